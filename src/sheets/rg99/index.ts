import type { Formula, Sheet } from "../sheet.ts";
import { buildRg99ConstantsSheet, buildRg99ParameterSheet } from "./input-sheets.ts";
import type { Rg99Inputs } from "./inputs.ts";
import { createRg99Names, type Rg99Form, type Rg99Names } from "./layout.ts";
import { buildRg99IntensitiesSheet, buildRg99PresentValuesSheet, buildRg99RatesSheet } from "./result-sheets.ts";
import { buildRg99LiveResults, computeRg99Results, type Rg99Results } from "./results.ts";
import { buildRg99Calculation } from "./standalone/calculation.ts";
import { buildRg99ChartsSheet } from "./standalone/charts.ts";
import { buildRg99FormulaResults } from "./standalone/results.ts";
import { buildRg99Selection } from "./standalone/selection.ts";

export {
  type ConstantKey,
  type GroupKey,
  type Rg99Choices,
  type Rg99Inputs,
  buildRg99Options,
  type Rg99Overrides,
} from "./inputs.ts";
export { type Rg99Form, type Rg99Names, createRg99Names } from "./layout.ts";

function sheetsOf(
  inputs: Rg99Inputs,
  names: Rg99Names,
  form: Rg99Form,
  results: Rg99Results,
  status?: Formula,
): Sheet[] {
  return [
    buildRg99ParameterSheet(inputs, names, form, status),
    buildRg99RatesSheet(names.rates, results),
    buildRg99IntensitiesSheet(names.intensities, results),
    buildRg99ConstantsSheet(inputs, names, form),
    buildRg99PresentValuesSheet(names.values, results),
  ];
}

/**
 * The rg99 sheets with live formulas, for Excel. They refer to each other by name, so pass free names:
 * `rg99Names(await workbook.takenNames())`. Every form refuses inputs that the functions refuse.
 */
export function buildRg99LiveSheets(inputs: Rg99Inputs, names: Rg99Names = createRg99Names()): Sheet[] {
  return sheetsOf(inputs, names, "live", buildRg99LiveResults(names, computeRg99Results(inputs)));
}

/** The same sheets as values. */
export function buildRg99ValueSheets(inputs: Rg99Inputs, names: Rg99Names = createRg99Names()): Sheet[] {
  return sheetsOf(inputs, names, "values", computeRg99Results(inputs));
}

/** The same sheets in Excel's own formulas, with those that solve the differential equations, and charts. */
export function buildRg99FormulaSheets(inputs: Rg99Inputs, names: Rg99Names = createRg99Names()): Sheet[] {
  const values = computeRg99Results(inputs);
  const selection = buildRg99Selection(inputs, names);
  const calculation = buildRg99Calculation(selection, names);
  const results = buildRg99FormulaResults(inputs, names, selection, calculation, values);
  return [
    ...sheetsOf(inputs, names, "formulas", results, selection.status),
    buildRg99ChartsSheet(names, results.caption),
    calculation.sheet,
    selection.sheet(calculation.errors),
  ];
}

export const RG99_SHEET_BUILDERS: Readonly<Record<Rg99Form, typeof buildRg99LiveSheets>> = {
  live: buildRg99LiveSheets,
  formulas: buildRg99FormulaSheets,
  values: buildRg99ValueSheets,
};
