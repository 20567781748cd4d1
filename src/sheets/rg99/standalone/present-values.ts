// The sheet "Barwerte" in Excel's own formulas. It takes its recursions from the formula workbook.
import { formatCellAddress, formatRangeAddress } from "../../../cells/addresses.ts";
import { AVOE_ANNUITY } from "../../../functions/core/index.ts";
import { AVOE1999P_FIRST_AGE, AVOE1999P_LAST_AGE } from "../../../kernel/tables/avoe1999p/parameters.ts";
import { AVOE1999P } from "../../../kernel/tables/avoe1999p/source.ts";
import { getPartnerSex } from "../../../kernel/tables/basis.ts";
import { type BenefitCode, isSurvivorExpectancy } from "../../../kernel/valuation/benefits.ts";
import { HELPER_HEADINGS } from "../../../messages/rg99-formulas.ts";
import { createAbsoluteReference, quoteSheetName } from "../../formula.ts";
import { createFormulaCell } from "../../formula-workbook/age-layout.ts";
import { STEP_COLUMN_HEADERS } from "../../formula-workbook/plan.ts";
import { formatRecursionFormula } from "../../formula-workbook/recursions.ts";
import { computeMidYearMean, formatMidYearFormula, type RecursionCells } from "../../formula-workbook/terms.ts";
import type { SheetCell } from "../../sheet.ts";
import { buildRg99Options, type Rg99Inputs } from "../inputs.ts";
import type { Rg99Names } from "../layout.ts";
import { OWN_BENEFITS, RG99_AGES, RG99_HEADER_ROW, type Rg99Results, SURVIVOR_BENEFITS } from "../results.ts";
import type { CellNameResolver } from "./curves.ts";

const RATES = ["age", "qa", "i", "qi", "qg", "qp", "qw"];
/** `w` is by the spouse's own age, the others by the member's. */
const HELPERS = [
  STEP_COLUMN_HEADERS.partnerAge,
  STEP_COLUMN_HEADERS.partnerDeath,
  STEP_COLUMN_HEADERS.partnerAnnuity,
  "w",
] as const;
const COLUMNS: readonly string[] = ["age", ...OWN_BENEFITS, ...SURVIVOR_BENEFITS, ...HELPERS];

const rowOf = (age: number): number => RG99_HEADER_ROW + 1 + age - AVOE1999P_FIRST_AGE;
const at = (header: string, age: number): string => formatCellAddress(rowOf(age), COLUMNS.indexOf(header));

/** The column with the empty cell below it, for an age past the last. */
function column(headers: readonly string[], header: string, sheet?: string): string {
  const area = {
    row: rowOf(AVOE1999P_FIRST_AGE),
    column: headers.indexOf(header),
    rows: RG99_AGES.length + 1,
    columns: 1,
  };
  return createAbsoluteReference(formatRangeAddress(area), sheet).formula;
}

function recursionCells(sheets: Rg99Names, name: CellNameResolver): RecursionCells {
  const rate = (kind: string, age: number): string =>
    `${quoteSheetName(sheets.rates)}!${formatCellAddress(rowOf(age), RATES.indexOf(kind))}`;
  // A survivor's value is empty text once the spouse is past the last age, and then counts as 0.
  const value = (header: string, age: number): string =>
    (SURVIVOR_BENEFITS as readonly string[]).includes(header) ? `N(${at(header, age)})` : at(header, age);
  function step(header: string, age: number): string {
    const leavesPartner = `(1-${at(STEP_COLUMN_HEADERS.partnerDeath, age)}/2)`;
    const steps: Record<string, string> = {
      [STEP_COLUMN_HEADERS.stays("a")]: `(1-${rate("qa", age)}-${rate("i", age)})`,
      [STEP_COLUMN_HEADERS.partnerDeath]: at(STEP_COLUMN_HEADERS.partnerDeath, age),
      [STEP_COLUMN_HEADERS.leavesPartner]: leavesPartner,
      [STEP_COLUMN_HEADERS.onDeath]: `${leavesPartner}*${at(STEP_COLUMN_HEADERS.partnerAnnuity, age)}`,
    };
    for (const state of ["i", "p", "w"] as const) {
      steps[STEP_COLUMN_HEADERS.stays(state)] = `(1-${rate(`q${state}`, age)})`;
    }
    for (const benefit of ["i", "ip", "iw"] as const) {
      steps[STEP_COLUMN_HEADERS.midYear(benefit)] = formatMidYearFormula(
        value(benefit, age),
        value(benefit, age + 1),
        false,
      );
    }
    return steps[header];
  }
  return {
    names: { v: name("v"), alpha: name("alpha"), beta: name("beta"), pensionAge: name("pensionAge") },
    rates: { cell: rate },
    steps: { cell: step },
    recursions: { own: value },
    survivors: { individual: true },
    hasGaps: () => false,
  };
}

function helperColumns(
  inputs: Rg99Inputs,
  sheets: Rg99Names,
  name: CellNameResolver,
  values: Rg99Results,
): Rg99Results["helpers"] {
  const { birthYear, spouseBirthYear, interest, frequency } = inputs;
  const spouse = [AVOE1999P, getPartnerSex(inputs.sex), spouseBirthYear ?? birthYear, [RG99_AGES]];
  const [annuities] = AVOE_ANNUITY(
    ...spouse,
    interest,
    "w",
    undefined,
    frequency,
    buildRg99Options(inputs),
  ) as number[][];
  const cells = recursionCells(sheets, name);

  /** `formula` gets the spouse's age as a position in a column, and `value` as an index. */
  const ofSpouse = (formula: (position: string) => string, value: (index: number) => number): SheetCell[] =>
    RG99_AGES.map((age) => {
      const [y, index] = [
        at(STEP_COLUMN_HEADERS.partnerAge, age),
        RG99_AGES.indexOf(age + birthYear - (spouseBirthYear ?? NaN)),
      ];
      return createFormulaCell(
        `IF(${y}="","",${formula(`${y}-${AVOE1999P_FIRST_AGE - 1}`)})`,
        index < 0 ? "" : value(index),
      );
    });
  const spouseAges = RG99_AGES.map((age) => {
    const y = `${at("age", age)}+${name("generation")}-${name("spouse_generation")}`;
    const own = age + birthYear - (spouseBirthYear ?? NaN);
    const isCovered = `AND(${name("hasSpouse")}=1,${y}>=${AVOE1999P_FIRST_AGE},${y}<=${AVOE1999P_LAST_AGE})`;
    return createFormulaCell(`IF(${isCovered},${y},"")`, RG99_AGES.includes(own) ? own : "");
  });
  const annuityAt = (position: string): string => `INDEX(${column(COLUMNS, "w")},${position})`;
  const columns = [
    spouseAges,
    ofSpouse(
      (position) => `INDEX(${column(RATES, "qw", sheets.rates)},${position})`,
      (index) => values.rates[index + 1][RATES.indexOf("qw")] as number,
    ),
    ofSpouse(
      (position) => formatMidYearFormula(annuityAt(position), annuityAt(`${position}+1`), false),
      (index) => computeMidYearMean(annuities[index], annuities[index + 1]),
    ),
    RG99_AGES.map((age, index) => createFormulaCell(formatRecursionFormula(cells, "w", age), annuities[index])),
  ];
  return HELPERS.map((code, index) => [HELPER_HEADINGS[index], code, columns[index]]);
}

export function buildPresentValueFormulas(
  inputs: Rg99Inputs,
  sheets: Rg99Names,
  name: CellNameResolver,
  values: Rg99Results,
): Pick<Rg99Results, "ownValues" | "survivorValues" | "helpers"> {
  const cells = recursionCells(sheets, name);
  const byAge = (benefits: readonly BenefitCode[], known: SheetCell[][]): SheetCell[][] =>
    RG99_AGES.map((age, row) =>
      benefits.map((benefit, index) => {
        const formula = formatRecursionFormula(cells, benefit, age);
        const guarded = isSurvivorExpectancy(benefit)
          ? `IF(${at(STEP_COLUMN_HEADERS.partnerAge, age)}="","",${formula})`
          : formula;
        return createFormulaCell(guarded, known[row][index] as number | string);
      }),
    );
  return {
    ownValues: byAge(OWN_BENEFITS, values.ownValues),
    survivorValues: byAge(SURVIVOR_BENEFITS, values.survivorValues),
    helpers: helperColumns(inputs, sheets, name, values),
  };
}
