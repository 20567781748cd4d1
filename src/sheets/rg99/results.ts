import { formatRangeAddress } from "../../cells/addresses.ts";
import type { Value } from "../../cells/cell.ts";
import type { Result } from "../../functions/runtime/arguments.ts";
import { AVOE_ANNUITY, AVOE_INTENSITIES, AVOE_RATES } from "../../functions/core/index.ts";
import { AVOE1999P_FIRST_AGE, AVOE1999P_LAST_AGE } from "../../kernel/tables/avoe1999p/parameters.ts";
import { AVOE1999P } from "../../kernel/tables/avoe1999p/source.ts";
import { listIntegers } from "../../kernel/tables/age-vector.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import { CHOICE_LABELS, RG99_SHEET_TEXTS as TEXTS } from "../../messages/rg99-sheets.ts";
import { createAbsoluteReference, createCallFormula } from "../formula.ts";
import type { Formula, SheetCell } from "../sheet.ts";
import { getRg99ChoiceCell } from "./input-sheets.ts";
import { buildRg99Options, type Rg99Choices, type Rg99Inputs } from "./inputs.ts";
import { CHOICE_CELLS, CHOICE_KEYS, OPTIONS_RANGE, type Rg99Names } from "./layout.ts";
import { SPOUSE_OPTION_CELL } from "./options-block.ts";

export const RG99_AGES = listIntegers(AVOE1999P_FIRST_AGE, AVOE1999P_LAST_AGE);
export const OWN_BENEFITS = ["a", "ai", "ap", "i", "ip", "p"] as const;
export const SURVIVOR_BENEFITS = ["aw", "iw", "pw"] as const;

/** On each sheet of results, the row of the functions' own headers. The ages follow below it. */
export const RG99_HEADER_ROW = 4;

/** The calculated cells of the sheets: one formula that spills, or its values. */
export interface Rg99Results {
  /** Names the sex, generation and group that the figures are for. */
  readonly caption: SheetCell;
  /** Like `caption`, plus interest, pension age and frequency. */
  readonly valuesCaption: SheetCell;
  readonly rates: SheetCell[][];
  readonly intensities: SheetCell[][];
  readonly ownValues: SheetCell[][];
  readonly survivorValues: SheetCell[][];
  /** Columns that the present values need, by their headings. */
  readonly helpers?: readonly (readonly [heading: LocalizedText, code: string, cells: readonly SheetCell[]])[];
}

type Key = keyof Rg99Choices;

const OF_RATES: readonly Key[] = ["sex", "birthYear", "group", "spouseBirthYear"];

export function createCaptionFormulas(
  names: Rg99Names,
  values: Rg99Results,
): Pick<Rg99Results, "caption" | "valuesCaption"> {
  function shown(key: Key): string {
    const cell = createAbsoluteReference(CHOICE_CELLS[key], names.parameter).formula;
    return key === "interest" ? `IF(ISNUMBER(${cell}),ROUND(100*${cell},8)&" %",${cell})` : cell;
  }
  const caption = (keys: readonly Key[], value: SheetCell): Formula => ({
    formula: keys.map((key) => `"${translate(CHOICE_LABELS[key])}: "&${shown(key)}`).join('&"; "&'),
    value: String(value),
  });
  return { caption: caption(OF_RATES, values.caption), valuesCaption: caption(CHOICE_KEYS, values.valuesCaption) };
}

/** No call of the add-in reads the result of another, because waiting for that result would double the delay. */
export function buildRg99LiveResults(names: Rg99Names, values: Rg99Results): Rg99Results {
  const choice = (key: Key): Formula => createAbsoluteReference(CHOICE_CELLS[key], names.parameter);
  const [sex, birthYear, options] = [
    choice("sex"),
    choice("birthYear"),
    createAbsoluteReference(OPTIONS_RANGE, names.parameter),
  ];
  const spouse = createAbsoluteReference(SPOUSE_OPTION_CELL, names.parameter).formula;
  // An empty cell would arrive as an interest of 0.
  const interest = createCallFormula("IF", createCallFormula("ISBLANK", choice("interest")), "", choice("interest"));
  const age = createAbsoluteReference(
    formatRangeAddress({ row: RG99_HEADER_ROW + 1, column: 0, rows: RG99_AGES.length, columns: 1 }),
  );
  const spouseAge = `${age.formula}+${birthYear.formula}-${spouse}`;
  const ageWithSpouse = {
    formula: `IF((${spouseAge}>=${AVOE1999P_FIRST_AGE})*(${spouseAge}<=${AVOE1999P_LAST_AGE}),${age.formula},"")`,
  };
  const annuities = (atAges: Formula, column: number, columns: number): Formula => {
    const benefits = createAbsoluteReference(formatRangeAddress({ row: RG99_HEADER_ROW, column, rows: 1, columns }));
    return createCallFormula(
      "AVOE_ANNUITY",
      AVOE1999P,
      sex,
      birthYear,
      atAges,
      interest,
      benefits,
      choice("pensionAge"),
      choice("frequency"),
      options,
    );
  };
  const spilling = (formula: Formula, cells: SheetCell[][]): Formula[][] => [
    [{ ...formula, spill: cells as (number | string)[][] }],
  ];
  const survivors = annuities(ageWithSpouse, 1 + OWN_BENEFITS.length, SURVIVOR_BENEFITS.length);
  return {
    ...createCaptionFormulas(names, values),
    rates: spilling(createCallFormula("AVOE_RATES", AVOE1999P, sex, birthYear, options), values.rates),
    intensities: spilling(
      createCallFormula("AVOE_INTENSITIES", AVOE1999P, sex, birthYear, options),
      values.intensities,
    ),
    ownValues: spilling(annuities(age, 1, OWN_BENEFITS.length), values.ownValues),
    survivorValues: spilling(
      createCallFormula("IF", { formula: `${spouse}=""` }, "", survivors),
      values.survivorValues,
    ),
  };
}

function cellsOf(result: Result): SheetCell[][] {
  return (result as Value[][]).map((row) =>
    row.map((value) => {
      if (value instanceof Error) throw value;
      return value;
    }),
  );
}

export function computeRg99Results(inputs: Rg99Inputs): Rg99Results {
  const { sex, birthYear, spouseBirthYear, interest, pensionAge, frequency } = inputs;
  const options = buildRg99Options(inputs);
  const annuities = (atAges: readonly (number | "")[], benefits: readonly string[]): SheetCell[][] =>
    cellsOf(
      AVOE_ANNUITY(
        AVOE1999P,
        sex,
        birthYear,
        atAges.map((age) => [age]),
        interest,
        [benefits],
        pensionAge,
        frequency,
        options,
      ),
    );
  const hasSpouse = (age: number): boolean =>
    spouseBirthYear !== undefined && RG99_AGES.includes(age + birthYear - spouseBirthYear);
  const shown = (key: Key): SheetCell =>
    key === "interest" ? translate(TEXTS.percent, { percent: 100 * interest }) : getRg99ChoiceCell(inputs, key);
  const caption = (keys: readonly Key[]): string =>
    keys.map((key) => `${translate(CHOICE_LABELS[key])}: ${shown(key) ?? ""}`).join("; ");
  return {
    caption: caption(OF_RATES),
    valuesCaption: caption(CHOICE_KEYS),
    rates: cellsOf(AVOE_RATES(AVOE1999P, sex, birthYear, options)),
    intensities: cellsOf(AVOE_INTENSITIES(AVOE1999P, sex, birthYear, options)),
    ownValues: annuities(RG99_AGES, OWN_BENEFITS),
    survivorValues: annuities(
      RG99_AGES.map((age) => (hasSpouse(age) ? age : "")),
      SURVIVOR_BENEFITS,
    ),
  };
}
