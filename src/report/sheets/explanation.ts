import { formatRangeAddress } from "../../cells/addresses.ts";
import type { Cell } from "../../cells/cell.ts";
import { translate } from "../../messages/language.ts";
import { eventTexts, reportSheetNames, reportTexts, stepTexts } from "../../messages/report.ts";
import { staffBenefitTexts, standardTexts } from "../../messages/year-end.ts";
import { toSheetCell } from "../../sheets/result-cells.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import { MONEY_FORMAT, VALUE_FORMAT } from "../../sheets/styles.ts";
import { sumExplanation } from "../../valuation/explanation.ts";
import type { ProvisionExplanation } from "../explanation.ts";
import type { YearInputs } from "../inputs.ts";
import { ReportPageWriter } from "./page-writer.ts";

type StepColumn = keyof typeof stepTexts;

/** The width and the format of each column. */
const COLUMNS: Readonly<Record<StepColumn, readonly [number, string]>> = {
  event: [18, "General"],
  time: [7, "0.00"],
  age: [7, "0.00"],
  probability: [11, VALUE_FORMAT],
  amount: [12, MONEY_FORMAT],
  factor: [10, VALUE_FORMAT],
  discount: [10, VALUE_FORMAT],
  presentValue: [13, MONEY_FORMAT],
  earned: [9, "0.00%"],
  provision: [13, MONEY_FORMAT],
};

export function formatExplanationTitle({ id, benefit, standard }: ProvisionExplanation): string {
  return translate(reportTexts.explained, {
    id,
    benefit: staffBenefitTexts[benefit],
    standard: standardTexts[standard],
  });
}

/** Some columns of the steps, with each event in words. The last row is the total. */
export function buildExplanationRows({ steps }: ProvisionExplanation, columns: readonly StepColumn[]): Cell[][] {
  const totals: Partial<Record<StepColumn, Cell>> = {
    event: translate(reportTexts.total),
    provision: sumExplanation(steps),
  };
  return [
    ...steps.map((step) => columns.map((key) => (key === "event" ? translate(eventTexts[step.event]) : step[key]))),
    columns.map((key) => totals[key] ?? ""),
  ];
}

export function buildExplanationSheet(
  inputs: YearInputs,
  explanations: readonly ProvisionExplanation[],
  name: string,
): Sheet | undefined {
  if (explanations.length === 0) return undefined;
  const keys = Object.keys(COLUMNS) as StepColumn[];
  const page = new ReportPageWriter(
    inputs,
    translate(reportSheetNames.explanation),
    keys.map((key) => COLUMNS[key][0]),
  );
  page.prose(translate(reportTexts.explanationNote), "note");
  const [label, ...others] = keys.map((key) => translate(stepTexts[key]));
  const headerRow = page.header(label, others).rows.length;
  for (const explanation of explanations) {
    const rows = buildExplanationRows(explanation, keys).map((row) => row.map(toSheetCell));
    page.add().add([formatExplanationTitle(explanation)], "subtitle");
    rows.forEach((row, place) => page.add(row, place === rows.length - 1 ? "total" : undefined));
  }
  keys.forEach((key, column) => {
    page.formats.push({
      range: formatRangeAddress({ row: headerRow, column, rows: page.rows.length - headerRow, columns: 1 }),
      numberFormat: COLUMNS[key][1],
    });
  });
  return { ...page.sheet(name, { titleRows: [headerRow, headerRow] }), frozenRows: headerRow };
}
