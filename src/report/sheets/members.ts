// One benefit's members, with their inputs beside their results.
import { formatRangeAddress } from "../../cells/addresses.ts";
import { isEmpty } from "../../cells/blanks.ts";
import type { Cell } from "../../cells/cell.ts";
import type { ProvisionKey } from "../../valuation/provisions.ts";
import type { ProvisionFigure } from "../../kernel/obligation/views/provisions.ts";
import { isFieldUsedByBenefit } from "../../valuation/lists/staff.ts";
import { STAFF_LIST_SCHEMA, type StaffFieldKey } from "../../valuation/lists/staff-list.ts";
import type { Job } from "../../kernel/job.ts";
import type { StaffBenefit } from "../../kernel/obligation/valuation.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import { sexLetters, shortStatusTexts } from "../../messages/lists.ts";
import { reportColumnTexts, reportTexts } from "../../messages/report.ts";
import { staffBenefitTexts, standardTexts } from "../../messages/year-end.ts";
import type { Sheet, SheetCell } from "../../sheets/sheet.ts";
import { getFieldNumberFormat, MONEY_FORMAT } from "../../sheets/styles.ts";
import { getMainStandard } from "../inputs.ts";
import { type BenefitResult, type CaseResult, createRowMessageFormatter } from "../report.ts";
import type { ReportCellProvider } from "./cell-provider.ts";
import type { InputsSheet } from "./inputs.ts";
import { createLinkedCell, getSheetCellNumber } from "./linked-cells.ts";
import { ReportPageWriter } from "./page-writer.ts";

const ROWS_A_STEP = 1000;
const MAX_TEXT_COLUMN_WIDTH = 34;

interface Column {
  readonly header: string;
  readonly width: number;
  /** A column without one holds text. */
  readonly numberFormat?: string;
  readonly total?: SheetCell;
  cellOf(row: number): SheetCell;
}

/** The list's columns that bear on a benefit. Texts come first, so that none stands right after a figure. */
function keysFor(benefit: StaffBenefit, header: readonly Cell[]): StaffFieldKey[] {
  const passedOver =
    benefit !== "pension"
      ? ["status", "promiseDate", "previousProvision", "previousJubileeProvision"]
      : header.includes("pensionShare")
        ? []
        : ["salary"];
  const keys = new Set(["id", "name", "sex", "status", "scheme", ...header.map(String)]);
  return [...keys].filter(
    (key) => header.includes(key) && isFieldUsedByBenefit(benefit, key) && !passedOver.includes(key),
  ) as StaffFieldKey[];
}

function inputColumn(
  figures: ReportCellProvider,
  sheet: InputsSheet,
  rows: readonly number[],
  key: StaffFieldKey,
): Column | undefined {
  const { members } = figures.report.inputs;
  const [column, field] = [members[0].indexOf(key), STAFF_LIST_SCHEMA.fields[key]];
  const cellIn = (row: number): Cell => sheet.members.getUsedCell(row, column);
  if (rows.every((row) => isEmpty(cellIn(row)))) return undefined;
  const header = translate((reportColumnTexts as Readonly<Record<string, LocalizedText>>)[key] ?? field.label);
  if (field.form === "text" || field.form === "code") {
    const words: Readonly<Record<string, LocalizedText>> =
      key === "sex" || key === "spouseSex"
        ? sexLetters
        : field.form === "code"
          ? { ...field.codes, ...shortStatusTexts }
          : {};
    const worded = (cell: Cell): Cell => (Object.hasOwn(words, String(cell)) ? translate(words[String(cell)]) : cell);
    const longest = rows.reduce((most, row) => Math.max(most, String(worded(cellIn(row)) ?? "").length), 0);
    const at = (row: number): string | undefined =>
      isEmpty(cellIn(row)) ? undefined : sheet.findMemberCellFormula(row, key);
    function cellOf(row: number): SheetCell {
      const [cell, word, place] = [cellIn(row), worded(cellIn(row)), at(row)];
      return createLinkedCell(word, place && (word === cell ? place : `IF(${place}="${cell}","${word}",${place})`));
    }
    return { header, width: Math.min(MAX_TEXT_COLUMN_WIDTH, Math.max(key === "id" ? 7 : 4, longest + 1)), cellOf };
  }
  const isMoney = field.form === "amount" || key.startsWith("previous");
  const numberFormat = isMoney ? MONEY_FORMAT : (getFieldNumberFormat(field) ?? "General");
  const cellOf = (row: number): SheetCell =>
    isEmpty(cellIn(row))
      ? null
      : createLinkedCell(cellIn(row) === "0" ? 0 : cellIn(row), sheet.findMemberCellFormula(row, key));
  return { header, width: isMoney ? 11 : field.form === "date" ? 10 : key === "endAge" ? 5 : 9, numberFormat, cellOf };
}

function resultColumns(figures: ReportCellProvider, cases: readonly CaseResult[]): Column[] {
  const main = cases.find(({ standard }) => standard === getMainStandard(cases)) as CaseResult;
  function column(
    caseResult: CaseResult,
    key: ProvisionKey,
    header: string,
    width: number,
    numberFormat: string,
    total?: SheetCell,
  ): Column {
    // A total needs room for its digits, their separators and the cents.
    const needed = total ? Math.ceil((4 * Math.round(getSheetCellNumber(total) ?? 0).toString().length) / 3) + 4 : 0;
    return {
      header,
      width: Math.max(width, needed),
      numberFormat,
      total,
      cellOf: figures.createMemberCells(caseResult, key),
    };
  }
  const money = (caseResult: CaseResult, key: ProvisionFigure, figure: LocalizedText): Column =>
    column(
      caseResult,
      key,
      `${translate(figure)}\n${translate(standardTexts[caseResult.standard])}`,
      key === "provision" ? 13 : 11,
      MONEY_FORMAT,
      figures.total(caseResult, key),
    );
  const taxPension = cases.filter(({ benefit, standard }) => benefit === "pension" && standard === "tax");
  return [
    column(main, "age", translate(reportColumnTexts.age), 5, "0"),
    column(main, "service", translate(reportColumnTexts.service), 8, "0.00"),
    column(main, "pensionAge", translate(reportColumnTexts.retires), 8, "0"),
    ...cases.map((caseResult) => money(caseResult, "provision", reportTexts.provision)),
    ...(main.standard === "tax" ? [] : [money(main, "serviceCost", reportColumnTexts.serviceCost)]),
    ...taxPension.map((caseResult) => money(caseResult, "premium", reportTexts.premium)),
  ];
}

export function* buildMembersSheet(
  figures: ReportCellProvider,
  sheet: InputsSheet,
  { benefit, rows }: BenefitResult,
  name: string,
): Job<Sheet> {
  const { inputs, results } = figures.report;
  const cases = results.filter((result) => result.benefit === benefit);
  const notes = new Map<string, number>();
  const formatters = cases.map(createRowMessageFormatter);
  function notesOf(row: number): SheetCell {
    if (formatters.every((format) => format(row) === "")) return null;
    const remarks = new Set(formatters.map((format) => format(row)).filter(Boolean));
    for (const remark of remarks) if (!notes.has(remark)) notes.set(remark, notes.size + 1);
    return [...remarks].map((remark) => `(${notes.get(remark)})`).join(" ");
  }
  const columns: Column[] = [
    ...keysFor(benefit, inputs.members[0]).flatMap((key) => inputColumn(figures, sheet, rows, key) ?? []),
    ...resultColumns(figures, cases),
    { header: translate(reportTexts.note), width: 6, numberFormat: "General", cellOf: notesOf },
  ];

  const page = new ReportPageWriter(
    inputs,
    translate(staffBenefitTexts[benefit]),
    columns.map(({ width }) => width),
  );
  const headerRow = page.add().rows.length;
  page.add(
    columns.map(({ header }) => header),
    "header",
  );
  for (const [place, row] of rows.entries()) {
    page.rows.push(columns.map((column) => column.cellOf(row)));
    if (place % ROWS_A_STEP === 0) yield place / rows.length;
  }
  page.add(
    columns.map(({ total }, index) => total ?? (index === 0 ? translate(reportTexts.total) : null)),
    "total",
  );
  columns.forEach(({ numberFormat }, column) => {
    const range = formatRangeAddress({ row: headerRow, column, rows: rows.length + 2, columns: 1 });
    page.formats.push({ range, numberFormat, align: numberFormat ? "right" : "left" });
  });
  if (notes.size > 0) page.add();
  for (const [remark, number] of notes) page.prose(`(${number}) ${remark}`, "note");
  const laidOut = page.sheet(name, { isLandscape: true, titleRows: [headerRow + 1, headerRow + 1] });
  return { ...laidOut, hidesGrid: false, frozenRows: headerRow + 1 };
}
