// The sheets "GrundW" and "q,mü,L" in Excel's own formulas. Each cell stores the add-in's result as its value.
import { formatCellAddress } from "../../../cells/addresses.ts";
import { AVOE1999P_LAST_AGE } from "../../../kernel/tables/avoe1999p/parameters.ts";
import { createFormulaCell } from "../../formula-workbook/age-layout.ts";
import type { SheetCell } from "../../sheet.ts";
import type { Rg99Inputs } from "../inputs.ts";
import type { Rg99Names } from "../layout.ts";
import { createCaptionFormulas, RG99_AGES, RG99_HEADER_ROW, type Rg99Results } from "../results.ts";
import type { Rg99Calculation, StepColumn } from "./calculation.ts";
import {
  type CellNameResolver,
  formatInvalidityFormula,
  formatInvalidMortalityFormula,
  formatMortalityFormula,
} from "./curves.ts";
import { buildPresentValueFormulas } from "./present-values.ts";
import type { Rg99Selection } from "./selection.ts";

function rateFormulas({ year, start }: Rg99Calculation, age: number): string[] {
  // Nobody survives the table's last age.
  if (age === AVOE1999P_LAST_AGE) return ["1", "0", "1", "1", "1", "1"];
  const ofActives = (exit: StepColumn): string => `SUMPRODUCT(${year("share", age)},${year(exit, age)})`;
  const byHazard = (hazard: StepColumn): string => `1-EXP(-SUM(${year(hazard, age)}))`;
  const [now, next] = [age, age + 1].map((x) => `(${start("La", x)}+${start("Li", x)})`);
  return [
    ofActives("dies"),
    ofActives("disabled"),
    byHazard("H_i"),
    `IF(${now}>0,1-${next}/${now},1)`,
    byHazard("H_p"),
    byHazard("H_w"),
  ];
}

function intensityFormulas(name: CellNameResolver, { start }: Rg99Calculation, age: number): string[] {
  const [x, , active, , invalid, , , actives, invalids, total] = Array.from({ length: 10 }, (_, column) =>
    formatCellAddress(RG99_HEADER_ROW + 1 + age - RG99_AGES[0], column),
  );
  return [
    formatMortalityFormula(name, "population", x),
    formatMortalityFormula(name, "active", x),
    formatInvalidityFormula(name, x),
    formatInvalidMortalityFormula(name, x),
    `IF(${total}>0,(${active}*${actives}+${invalid}*${invalids})/${total},${invalid})`,
    formatMortalityFormula(name, "pensioner", x),
    start("La", age),
    start("Li", age),
    `${actives}+${invalids}`,
    start("Lp", age),
  ];
}

export function buildRg99FormulaResults(
  inputs: Rg99Inputs,
  sheets: Rg99Names,
  selection: Rg99Selection,
  calculation: Rg99Calculation,
  values: Rg99Results,
): Rg99Results {
  const { name } = selection;
  const byAge = ([header, ...rows]: SheetCell[][], formulas: (age: number) => string[]): SheetCell[][] => [
    header,
    ...RG99_AGES.map((age, row) => [
      age,
      ...formulas(age).map((formula, column) =>
        createFormulaCell(`IF(${name("solved")}=1,${formula},NA())`, rows[row][column + 1] as number),
      ),
    ]),
  ];
  return {
    ...createCaptionFormulas(sheets, values),
    rates: byAge(values.rates, (age) => rateFormulas(calculation, age)),
    intensities: byAge(values.intensities, (age) => intensityFormulas(name, calculation, age)),
    ...buildPresentValueFormulas(inputs, sheets, name, values),
  };
}
