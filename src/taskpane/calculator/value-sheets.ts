import type { Cell, Value } from "../../cells/cell.ts";
import type { Job } from "../../kernel/job.ts";
import { listBuiltInTableRemarks } from "../../messages/built-in-tables.ts";
import { annuityBenefitTexts, calculatorTexts, stateTexts } from "../../messages/calculator.ts";
import { benefitLabels } from "../../messages/column-labels.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { translate } from "../../messages/language.ts";
import { basisTexts, groupTexts, sexTexts } from "../../messages/pane.ts";
import { buildResultSheet, type ResultBlock } from "../../sheets/result-block.ts";
import { RowWriter } from "../../sheets/row-writer.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import { PERCENT_FORMAT, RATE_FORMAT, VALUE_FORMAT } from "../../sheets/styles.ts";
import type { AnnuityBasis } from "../state/annuity-options.ts";
import { getBasisValuationYear, hasGroups, type SelectedBasis } from "../state/basis.ts";
import type { PaneTable } from "../state/tables.ts";
import {
  BENEFITS_BY_STATE,
  describeBasisConventions,
  evaluateAnnuityCall,
  evaluateRatesCall,
  type MainBenefit,
} from "./values.ts";

const BENEFITS = BENEFITS_BY_STATE.flatMap(([, benefits]) => benefits);

function byAgeSheet(
  name: string,
  basis: AnnuityBasis,
  table: PaneTable,
  block: Pick<ResultBlock, "grid" | "labels">,
  format: string,
): Sheet {
  const caption = [
    table.name,
    translate(sexTexts[basis.sex]),
    `${translate(basisTexts.birthYear)} ${basis.birthYear}`,
  ].join(" · ");
  return buildResultSheet(
    name,
    name,
    caption,
    { ...block, numberFormat: (_, column) => (column > 0 ? format : undefined) },
    11,
  );
}

/** `rates` is the result of `evaluateRatesCall`. */
export function buildRatesSheet(name: string, basis: AnnuityBasis, table: PaneTable, rates: readonly Value[][]): Sheet {
  const grid = rates.map((row) => row.map((value) => (value === "" || value instanceof Error ? null : value)));
  return byAgeSheet(name, basis, table, { grid }, RATE_FORMAT);
}

type Key = Exclude<keyof SelectedBasis, "table"> | "valuationYear";

/** Adds a label and a value for each of these choices. */
export function writeBasisRows(writer: RowWriter, basis: SelectedBasis, keys: readonly Key[]): void {
  const worded = {
    sex: translate(sexTexts[basis.sex]),
    group: translate(groupTexts[basis.group]),
    valuationYear: getBasisValuationYear(basis),
  };
  for (const key of keys) {
    writer.format(1, 1, { align: "left", numberFormat: key === "interest" ? PERCENT_FORMAT : undefined });
    writer.add([translate(basisTexts[key]), { ...basis, ...worded }[key] ?? "–"]);
  }
}

function basisSheet(basis: AnnuityBasis, table: PaneTable, reasons: readonly string[]): Sheet {
  const writer = new RowWriter()
    .add([translate(calculatorTexts.basis)], "title")
    .add([translate(basisTexts.table), table.name]);
  const group = hasGroups(table) ? (["group"] as const) : [];
  writeBasisRows(writer, basis, [
    "sex",
    "birthYear",
    ...group,
    "spouseBirthYear",
    "interest",
    "pensionAge",
    "frequency",
  ]);
  writer
    .add()
    .add([describeBasisConventions(basis, table)])
    .add();
  for (const [state, benefits] of BENEFITS_BY_STATE) {
    for (const benefit of benefits) {
      writer.add([benefit, `${translate(stateTexts[state])}: ${translate(annuityBenefitTexts[benefit])}`]);
    }
  }
  const gaps = reasons.length > 0 ? [translate(calculatorTexts.emptyCells), ...reasons] : [];
  writer.add();
  for (const note of [...listBuiltInTableRemarks(table.id), translate(calculatorTexts.notice), ...gaps]) {
    writer.add([note], "note");
  }
  return {
    name: translate(calculatorTexts.basisSheet),
    rows: writer.rows,
    formats: writer.formats,
    columnWidths: [22, 68],
  };
}

/** The generation's rates and present values as plain numbers, with the basis they come from. */
export function* buildCalculatorSheets(basis: AnnuityBasis, table: PaneTable): Job<Sheet[]> {
  const { result: rates } = evaluateRatesCall(basis, table);
  if (rates instanceof Error) throw rates;
  const firstFailures = new Map<MainBenefit, string>();
  const values: Cell[][] = [["age", ...BENEFITS]];
  for (const [age] of rates.slice(1) as number[][]) {
    values.push([
      age,
      ...BENEFITS.map((benefit) => {
        const { result } = evaluateAnnuityCall({ ...basis, age }, table, benefit);
        if (!(result instanceof Error)) return result;
        if (!firstFailures.has(benefit)) firstFailures.set(benefit, `${benefit}: ${formatErrorMessage(result)}`);
        return null;
      }),
    ]);
    yield values.length / rates.length;
  }
  const labels = [translate(basisTexts.age), ...BENEFITS.map((benefit) => translate(benefitLabels[benefit]))];
  return [
    basisSheet(basis, table, [...firstFailures.values()]),
    buildRatesSheet(translate(calculatorTexts.ratesSheet), basis, table, rates),
    byAgeSheet(translate(calculatorTexts.valuesSheet), basis, table, { grid: values, labels }, VALUE_FORMAT),
  ];
}
