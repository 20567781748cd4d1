import { formatRangeAddress } from "../cells/addresses.ts";
import { createValueError } from "../kernel/refusal.ts";
import { AVOE1999P_FIRST_AGE, AVOE1999P_LAST_AGE } from "../kernel/tables/avoe1999p/parameters.ts";
import { AVOE1999P } from "../kernel/tables/avoe1999p/source.ts";
import { listIntegers } from "../kernel/tables/age-vector.ts";
import { listBuiltInTableRemarks } from "../messages/built-in-tables.ts";
import { translate } from "../messages/language.ts";
import { templateColumnTexts, templateTexts } from "../messages/table-template.ts";
import { createHeaderFormats, createTableLabelRow } from "./labelled-header.ts";
import { sanitizeSheetName } from "./names.ts";
import type { Sheet, SheetCell } from "./sheet.ts";

type Kind = keyof typeof templateColumnTexts;

export const TABLE_TEMPLATES = {
  pension: { kinds: ["qa", "i", "qi", "qp", "qw", "h", "y"], firstAge: 14, lastAge: 120 },
  life: { kinds: ["q"], firstAge: 0, lastAge: 120 },
  partners: { kinds: ["h", "y"], firstAge: AVOE1999P_FIRST_AGE, lastAge: AVOE1999P_LAST_AGE },
} as const;

export interface TableTemplate {
  readonly kind: keyof typeof TABLE_TEMPLATES;
  /** A valid name for a range. */
  readonly name: string;
  readonly firstAge: number;
  readonly lastAge: number;
  /** Ignored for `partners`, since that template has no death rates. */
  readonly trend: boolean;
}

/** An empty table as a named range from A1, with instructions to its right. */
export function buildTemplateSheet({ kind, name, firstAge, lastAge, trend }: TableTemplate): Sheet {
  if (firstAge >= lastAge) throw createValueError("templateAgesOutOfOrder", { firstAge, lastAge });
  const hasTrend = trend && kind !== "partners";
  const kinds: Kind[] = [...TABLE_TEMPLATES[kind].kinds, ...(hasTrend ? ["trend" as const] : [])];
  const header = ["age", ...["m", "f"].flatMap((sex) => kinds.map((column) => `${column}_${sex}`))];
  const settings: SheetCell[][] = [["name", name], ["source"]];
  if (kind === "partners") settings.push(["base", AVOE1999P]);
  if (hasTrend) settings.push(["baseYear"], ["damping"]);
  const table: SheetCell[][] = [
    ...settings,
    createTableLabelRow(header),
    header,
    ...listIntegers(firstAge, lastAge).map((age) => [age]),
  ];

  const notes = [
    translate(templateTexts.fillIn, { name }),
    translate(templateTexts.probabilities),
    translate(templateTexts.deleteUnused),
    ...(hasTrend ? [translate(templateTexts.trendSettings)] : []),
    null,
    ...kinds.map((column) => `${column}: ${translate(templateColumnTexts[column])}`),
    ...(kind === "partners" ? [null, ...listBuiltInTableRemarks(AVOE1999P)] : []),
  ];
  const [headerRow, columns] = [settings.length + 1, header.length];
  const range = formatRangeAddress({ row: 0, column: 0, rows: table.length, columns });
  const rows = Array.from({ length: Math.max(table.length, notes.length) }, (_, row) => {
    const cells = table[row] ?? [];
    return notes[row] ? [...cells, ...Array<null>(columns + 1 - cells.length).fill(null), notes[row]] : cells;
  });
  return {
    name: sanitizeSheetName(name),
    rows,
    names: [{ name, range }],
    print: { area: range, footer: name },
    frozenRows: headerRow + 1,
    columnWidths: [10, ...Array<number>(columns - 1).fill(12), 3],
    formats: [
      { range: formatRangeAddress({ row: 0, column: 1, rows: settings.length, columns: 1 }), style: "input" },
      ...createHeaderFormats({ row: settings.length, column: 0 }, columns),
      {
        range: formatRangeAddress({
          row: headerRow + 1,
          column: 1,
          rows: lastAge - firstAge + 1,
          columns: columns - 1,
        }),
        style: "input",
        align: "right",
      },
      { range: formatRangeAddress({ row: 0, column: columns + 1, rows: notes.length, columns: 1 }), style: "note" },
    ],
  };
}
