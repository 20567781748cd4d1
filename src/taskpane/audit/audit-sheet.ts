import type { AuditFinding } from "../../audit/figure.ts";
import { formatFindingLabels } from "../../audit/labels.ts";
import { buildAuditSummaryRows, FINDING_COLUMNS, formatAuditSummaryIntro } from "../../audit/report.ts";
import { formatRangeAddress } from "../../cells/addresses.ts";
import {
  auditColumnTexts,
  auditEvidenceTexts,
  auditSourceTexts,
  auditStatusTexts,
  auditSummaryTexts,
  auditTexts,
} from "../../messages/audit.ts";
import { type LocalizedText, translate, translateKey } from "../../messages/language.ts";
import { reportTexts } from "../../messages/report.ts";
import { createHeaderFormats } from "../../sheets/labelled-header.ts";
import { toSheetCell } from "../../sheets/result-cells.ts";
import { RowWriter } from "../../sheets/row-writer.ts";
import type { Sheet, SheetFormat } from "../../sheets/sheet.ts";
import { VALUE_FORMAT } from "../../sheets/styles.ts";

const WORDS: Readonly<Record<string, LocalizedText | undefined>> = {
  ...auditColumnTexts,
  ...auditSourceTexts,
  ...auditStatusTexts,
  ...auditEvidenceTexts,
  total: reportTexts.total,
};

/** The word for a source, a status, a kind of evidence or a column. */
export function translateAuditCode(code: string): string {
  return translateKey(WORDS, code) ?? code;
}

function summarySheet(findings: readonly AuditFinding[], about: readonly (readonly string[])[]): Sheet {
  const writer = new RowWriter()
    .add([translate(auditTexts.title)], "title")
    .add([formatAuditSummaryIntro(findings)], "subtitle")
    .add();
  for (const row of about) writer.add(row);
  const [header, ...counts] = buildAuditSummaryRows(findings).map((row) =>
    row.map((cell) => (typeof cell === "string" ? translateAuditCode(cell) : cell)),
  );
  writer.section(header);
  counts.forEach((row, index) => writer.add(row, index === counts.length - 1 ? "total" : undefined));
  writer.add();
  for (const note of [auditTexts.legend, auditSummaryTexts.legend, auditTexts.sheetNote]) {
    writer.add([translate(note)], "note");
  }
  return {
    name: translate(auditTexts.sheet),
    rows: writer.rows,
    formats: writer.formats,
    columnWidths: [26, ...header.slice(1).map(() => 11)],
  };
}

/** Six decimals would show the differences of some constants as 0, and overflow the cell for others. */
function isExtreme({ tolerance }: AuditFinding): boolean {
  return tolerance > 1e4 || (tolerance > 0 && tolerance < 1e-6);
}

function getPrintedFormat({ decimals }: AuditFinding): string {
  return decimals === undefined ? "0.00000000000000E+00" : (0).toFixed(decimals);
}

/** One format for each run of rows with the same printed decimals. `first` is the cell of the first printed figure. */
function createPrintedFormats(
  findings: readonly AuditFinding[],
  first: { row: number; column: number },
): SheetFormat[] {
  const starts = findings.flatMap(({ decimals }, index) =>
    index === 0 || decimals !== findings[index - 1].decimals ? [index] : [],
  );
  return starts.map((start, run) => ({
    range: formatRangeAddress({
      row: first.row + start,
      rows: (starts[run + 1] ?? findings.length) - start,
      column: first.column,
      columns: 1,
    }),
    numberFormat: getPrintedFormat(findings[start]),
  }));
}

function figuresSheet(shown: readonly AuditFinding[]): Sheet {
  const writer = new RowWriter()
    .add([translate(auditTexts.figuresSheet)], "title")
    .add()
    .add(FINDING_COLUMNS.map(translateAuditCode));
  writer.formats.push(...createHeaderFormats({ row: 2, column: 0 }, FINDING_COLUMNS.length));
  const [printed, tolerance] = [FINDING_COLUMNS.indexOf("printed"), FINDING_COLUMNS.indexOf("tolerance")];
  const figures = {
    row: writer.add(FINDING_COLUMNS).rows.length,
    rows: shown.length,
    column: printed + 1,
    columns: tolerance - printed,
  };
  writer.formats.push(
    { range: formatRangeAddress(figures), numberFormat: VALUE_FORMAT },
    ...createPrintedFormats(shown, { row: figures.row, column: printed }),
  );
  for (const finding of shown) {
    const { source, status, evidence = "" } = finding;
    const worded = {
      ...finding,
      ...formatFindingLabels(finding),
      source: translateAuditCode(source),
      status: translateAuditCode(status),
      evidence: translateAuditCode(evidence),
    };
    if (isExtreme(finding)) writer.format(printed + 1, tolerance, { numberFormat: "0.0000E+00" });
    writer.add(FINDING_COLUMNS.map((column) => toSheetCell(worded[column])));
  }
  return {
    name: translate(auditTexts.figuresSheet),
    rows: writer.rows,
    formats: writer.formats,
    columnWidths: [17, 22, 38, shown.some(({ decimals }) => decimals === undefined) ? 22 : 11, 11, 11, 11, 12, 70, 19],
  };
}

/** One audit run: its conclusion with the tables used and the counts of all findings, and the figures shown. */
export function buildAuditSheets(
  findings: readonly AuditFinding[],
  shown: readonly AuditFinding[],
  about: readonly (readonly string[])[],
): Sheet[] {
  return [summarySheet(findings, about), figuresSheet(shown)];
}
