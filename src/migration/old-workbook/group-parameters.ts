import { isEmpty } from "../../cells/blanks.ts";
import { createEnumType } from "../../cells/value-types.ts";
import { LIEBMANN_OPTIONS } from "../../functions/tables/model-options.ts";
import type { LiebmannSex } from "../../kernel/tables/avoe1999p/parameters.ts";
import { translate } from "../../messages/language.ts";
import { oldWorkbookTexts as texts } from "../../messages/old-workbook.ts";
import { AVOE1999P_GROUPS, type Avoe1999pGroup, GROUP_PARAMETERS } from "../../published/avoe1999p.ts";
import { GROUP_KEYS, type GroupKey, RG99_SEXES } from "../../sheets/rg99/inputs.ts";
import { GROUP_BLOCKS } from "../../sheets/rg99/layout.ts";
import { parseLiebmannGroup, parseSexLabel } from "./codes.ts";
import {
  type FindingEvidence,
  isApproximatelyEqual,
  type MigrationFindings,
  parseOldWorkbookCell,
} from "./findings.ts";
import type { LabelCell, OldSheet } from "./old-sheet.ts";

export type GroupParameters = Record<LiebmannSex, Record<Avoe1999pGroup, Record<GroupKey, number>>>;

/** In the font Symbol, ν is stored as n. */
const LABELS: Readonly<Record<GroupKey, RegExp>> = {
  selection: /^(s$|s?sele[kc]tion)/,
  x1: /^x1|x1$/,
  nuMin: /^(n[uy]?e?|v|ν)min|[νv]min$/,
  x2: /^x2|x2$/,
  nuMax: /^(n[uy]?e?|v|ν)max|[νv]max$/,
  makeham: /^(b$|b?makeham|b20)/,
};
const HEADING_ROWS = 5;

/** The paper's tables and its text differ in which group is second. */
const ORDERS = {
  mixed: AVOE1999P_GROUPS,
  "salaried-high": ["workers", "salaried-high", "mixed", "salaried-low"],
} as const;
export const secondColumnType = createEnumType({ mixed: [], "salaried-high": [] });

interface Block {
  readonly sex: LiebmannSex;
  /** One for each of `GROUP_KEYS`. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** The group in each of `columns`, if headers name them. */
  readonly groups?: readonly Avoe1999pGroup[];
  readonly evidence: FindingEvidence;
}

/** The label cells of the two parameter blocks. Undefined unless each parameter has exactly two rows of figures. */
function labelledRows(sheet: OldSheet): LabelCell[][] | undefined {
  const byKey = GROUP_KEYS.map((key) => {
    const labels = sheet.labels.filter(
      (label) => LABELS[key].test(label.key) && numbersInRow(sheet, label).length >= 3,
    );
    return labels.filter((label, index) => label.row !== labels[index - 1]?.row);
  });
  return byKey.every((labels) => labels.length === 2)
    ? [0, 1].map((block) => byKey.map((labels) => labels[block]))
    : undefined;
}

function numbersInRow(sheet: OldSheet, label: LabelCell): number[] {
  return sheet
    .rightOf(label)
    .filter(({ row, column }) => !Number.isNaN(sheet.number(row, column)))
    .map(({ column }) => column);
}

/** The four group columns, found by the headers above a block. A header may span two rows. */
function headedColumns(sheet: OldSheet, top: number): Pick<Block, "columns" | "groups"> | undefined {
  const above = sheet.labels.filter(({ row }) => row < top && row >= top - HEADING_ROWS);
  const named = [...new Set(above.map(({ column }) => column))]
    .sort((a, b) => a - b)
    .flatMap((column): [number, Avoe1999pGroup][] => {
      const group = parseLiebmannGroup(
        above
          .filter((label) => label.column === column)
          .map(({ text }) => text)
          .join(" "),
      );
      return group ? [[column, group]] : [];
    })
    .slice(0, AVOE1999P_GROUPS.length);
  const groups = named.map(([, group]) => group);
  return new Set(groups).size === AVOE1999P_GROUPS.length
    ? { columns: named.map(([column]) => column), groups }
    : undefined;
}

function findBlocks(sheet: OldSheet): Block[] {
  const labelled = labelledRows(sheet);
  const blocks = RG99_SEXES.map((sex, index): Block => {
    const rows = GROUP_KEYS.map((_, offset) => labelled?.[index][offset].row ?? GROUP_BLOCKS[sex].row + offset);
    const filled = labelled ? numbersInRow(sheet, labelled[index][1]) : [];
    const columns =
      filled.length === AVOE1999P_GROUPS.length
        ? filled
        : AVOE1999P_GROUPS.map((_, offset) => GROUP_BLOCKS[sex].column + offset);
    return { sex, rows, columns, ...headedColumns(sheet, Math.min(...rows)), evidence: labelled ? "label" : "address" };
  });
  const [first, second] = blocks.map(({ rows }) =>
    sheet.labels
      .filter(({ row }) => row <= Math.min(...rows) && row >= Math.min(...rows) - HEADING_ROWS)
      .map(({ text }) => parseSexLabel(text))
      .filter(Boolean)
      .pop(),
  );
  return first === "f" && second === "m"
    ? [
        { ...blocks[0], sex: "f" },
        { ...blocks[1], sex: "m" },
      ]
    : blocks;
}

/** The order of the groups' columns: from the headers, or else from where the published figures still stand. */
function columnOrder(
  sheet: OldSheet,
  blocks: readonly Block[],
  findings: MigrationFindings,
): readonly Avoe1999pGroup[] {
  const place = sheet.place({ row: blocks[0].rows[0], column: blocks[0].columns[1] });
  const matches = (order: readonly Avoe1999pGroup[]): number =>
    blocks.flatMap(({ sex, rows, columns }) =>
      GROUP_KEYS.flatMap((key, row) =>
        order.filter((group, column) =>
          isApproximatelyEqual(sheet.number(rows[row], columns[column]), GROUP_PARAMETERS[sex][group][key]),
        ),
      ),
    ).length;
  const lead = matches(ORDERS.mixed) - matches(ORDERS["salaried-high"]);
  const byFigures = Math.abs(lead) >= 3 ? ORDERS[lead > 0 ? "mixed" : "salaried-high"] : undefined;
  const settled = blocks[0].groups ?? blocks[1].groups ?? byFigures;
  if (!settled) {
    findings.questions.push({
      key: "secondColumn",
      text: translate(texts.askSecondColumn, { place }),
      facts: [place],
      choices: secondColumnType.choices,
    });
  }
  const answer = findings.answer("secondColumn", secondColumnType, place);
  return answer ? ORDERS[answer] : (settled ?? AVOE1999P_GROUPS);
}

/** s, x1, ν_min, x2, ν_max and B for both sexes and all four groups. */
export function readGroupParameters(sheet: OldSheet, findings: MigrationFindings): GroupParameters {
  const parameters = JSON.parse(JSON.stringify(GROUP_PARAMETERS)) as GroupParameters;
  const blocks = findBlocks(sheet);
  const hasFigures = blocks.some(({ rows, columns }) =>
    rows.some((row) => !Number.isNaN(sheet.number(row, columns[0]))),
  );
  const order = hasFigures ? columnOrder(sheet, blocks, findings) : AVOE1999P_GROUPS;
  for (const { sex, rows, columns, groups = order, evidence } of blocks) {
    groups.forEach((group, index) =>
      GROUP_KEYS.forEach((name, offset) => {
        const at = { row: rows[offset], column: columns[index] };
        const [key, published, cell] = [
          `${name}_${sex} (${group})`,
          GROUP_PARAMETERS[sex][group][name],
          sheet.cell(at.row, at.column),
        ];
        parameters[sex][group][name] =
          !hasFigures || isEmpty(cell)
            ? findings.add({ key, value: published, place: "", evidence: "default", published })
            : findings.add({
                key,
                value: parseOldWorkbookCell(sheet.place(at), LIEBMANN_OPTIONS[name].type, cell, name),
                place: sheet.place(at),
                evidence,
                published,
              });
      }),
    );
  }
  return parameters;
}
