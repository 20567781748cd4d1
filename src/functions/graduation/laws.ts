import type { Grid, Value } from "../../cells/cell.ts";
import { createListInput } from "../../cells/lists/input.ts";
import { readRows } from "../../cells/records.ts";
import { normalizeText } from "../../cells/text.ts";
import { createEnumType, createNumberType } from "../../cells/value-types.ts";
import { poolCountsByAge } from "../../kernel/graduation/counts.ts";
import { computeLawRate, extendRatesToHighAges } from "../../kernel/graduation/extension.ts";
import {
  createCountObservation,
  createRateObservation,
  fitLaw,
  type HazardObservation,
} from "../../kernel/graduation/law-fit.ts";
import { createLawHazard, type LawName, type LawParameters, MORTALITY_LAWS } from "../../kernel/graduation/laws.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { MAX_TABLE_AGE } from "../../kernel/tables/basis.ts";
import { createAgeVector, findLastDefinedAge } from "../../kernel/tables/age-vector.ts";
import { defineElementwiseFunction, defineTabularFunction } from "../runtime/define-function.ts";
import { defineOptionsParameter } from "../runtime/options.ts";
import {
  defineBroadcastParameter,
  defineRangeParameter,
  defineScalarParameter,
  readRawGrid,
} from "../runtime/parameters.ts";
import { buildRowsByAge } from "../tables/columns.ts";
import { appendSyntheticDataNote, EXAMPLE_COUNTS } from "./examples.ts";
import { EXTENSION_OPTIONS, MORTALITY_LAW_ALIASES } from "./options.ts";
import {
  COUNT_FILTER_OPTIONS,
  type CountFilter,
  filterSingleSexCounts,
  hasDeathsColumn,
  readCounts,
} from "./readers/counts.ts";
import { assertPositiveRates, type RateRow, readDeathRates, readSingleRateColumn } from "./readers/rates.ts";
import { sortByConsecutiveAge } from "./readers/rows.ts";
import { toNumberOrEmpty } from "./results.ts";

const law = defineScalarParameter(
  "law",
  { en: "gompertz, makeham, heligman-pollard or thiele", de: "gompertz, makeham, heligman-pollard oder thiele" },
  createEnumType(MORTALITY_LAW_ALIASES),
);

function countsToFit(data: Grid, selection: CountFilter): HazardObservation[] {
  return poolCountsByAge(filterSingleSexCounts(readCounts(createListInput(data), "data"), selection))
    .filter((count) => count.exposure > 0)
    .map(createCountObservation);
}

/** A rate of 1 marks the end of a table and is not an observation, so it is left out of the fit. */
function ratesToFit(data: Grid, selection: CountFilter): HazardObservation[] {
  const { firstAge = 0, lastAge = MAX_TABLE_AGE, ...others } = selection;
  const [key] = Object.keys(others);
  if (key) throw createValueError("optionDoesNotApply", { key, setting: "q" });
  const rates = readDeathRates(data, "data").rows.filter(
    ({ age, q, weight }) => age >= firstAge && age <= lastAge && weight > 0 && q < 1,
  );
  assertPositiveRates(rates, "data");
  return rates.map(({ age, q, weight }) => createRateObservation(age, q, weight));
}

export const GRAD_FIT = defineTabularFunction({
  name: "GRAD_FIT",
  summary: {
    en: "Parameters of a law of mortality, fitted to counts or rates",
    de: "Parameter eines Sterbegesetzes, angepasst an Zählungen oder Wahrscheinlichkeiten",
  },
  remarks: appendSyntheticDataNote({
    en:
      "Counts are fitted by the Poisson likelihood and get standard errors; rates by weighted least squares on the " +
      "logarithm of the intensity. The childhood term is fitted only to data that start by age 5, the accident hump " +
      "by 20; se says bound where a parameter ended on a limit, such as Makeham's A on 0. A fit that does not " +
      "converge is an error. GRAD_LAW gives the formulas and takes the result.",
    de:
      "Zählungen werden über die Poisson-Likelihood angepasst und erhalten Standardfehler, Wahrscheinlichkeiten über " +
      "gewichtete kleinste Quadrate im Logarithmus der Intensität. Der Kindheitsterm wird nur bei Daten ab höchstens " +
      "Alter 5 angepasst, der Unfallbuckel ab höchstens 20; endet ein Parameter an einer Grenze, etwa Makehams A bei " +
      "0, steht bound in se. Eine Anpassung ohne Konvergenz ist ein Fehler. GRAD_LAW nennt die Formeln und übernimmt " +
      "das Ergebnis.",
  }),
  parameters: [
    defineRangeParameter(
      "data",
      {
        en: "Range with the header age, deaths, exposure, or age, q and optionally weight",
        de: "Bereich mit der Kopfzeile age, deaths, exposure oder age, q und wahlweise weight",
      },
      readRawGrid,
    ),
    law,
    defineOptionsParameter(COUNT_FILTER_OPTIONS),
  ],
  example: [EXAMPLE_COUNTS, "gompertz"],
  *compute(data, law, selection) {
    const counted = hasDeathsColumn(data);
    const { parameters, standardErrors, atBound } = yield* fitLaw(
      law,
      counted ? countsToFit(data, selection) : ratesToFit(data, selection),
    );
    const errorOf = (key: string): Value => (counted ? toNumberOrEmpty(standardErrors[key]) : "");
    const rowOf = (key: string): Value[] => [key, parameters[key], atBound.includes(key) ? "bound" : errorOf(key)];
    return [["parameter", "value", "se"], ["law", law], ...Object.keys(parameters).sort().map(rowOf)];
  },
});

const parameterType = createNumberType(0, 1e6);

/**
 * Reads a law's parameters as keys and values, as GRAD_FIT returns them. The childhood or hump term may be left out.
 */
function readParameters(grid: Grid, law: LawName): LawParameters {
  const known = MORTALITY_LAWS[law].terms.flatMap((term) => term.parameters);
  const keyType = createEnumType(Object.fromEntries(known.map((key) => [key, []])));
  const parameters: Record<string, number> = {};
  readRows(grid, "parameters", 0, ([written, cell]) => {
    if (normalizeText(written) === "parameter") return;
    if (normalizeText(written) === "law") {
      if (createEnumType(MORTALITY_LAW_ALIASES).read(cell, "law") !== law) {
        throw createValueError("fitsDisagree", { key: "law", value: String(cell), other: law });
      }
      return;
    }
    const key = keyType.read(written, "parameter");
    if (key in parameters) throw createValueError("lawParameterRepeated", { key });
    parameters[key] = (law === "makeham" && key === "A" ? createNumberType(-1, 1) : parameterType).read(cell, key);
  });
  const needed = MORTALITY_LAWS[law].terms.filter(
    (term) => !["childhood", "hump"].includes(term.role) || term.parameters.some((key) => key in parameters),
  );
  const key = needed.flatMap((term) => term.parameters).find((own) => !(own in parameters));
  if (key !== undefined) throw createValueError("lawParameterMissing", { key, law });
  return parameters;
}

export const GRAD_LAW = defineElementwiseFunction({
  name: "GRAD_LAW",
  summary: {
    en: "One-year death rate under a law of mortality",
    de: "Einjährige Sterbewahrscheinlichkeit nach einem Sterbegesetz",
  },
  remarks: appendSyntheticDataNote({
    en:
      "gompertz: μ = B·c^x. makeham: μ = A + B·c^x. thiele: μ = A·exp(−B·x) + C·exp(−½·D·(x − E)²) + F·exp(G·x). For " +
      "these, q = 1 − exp(−∫μ) over the year. heligman-pollard: q/p = A^((x + B)^C) + D·exp(−E·ln²(x/F)) + G·H^x.",
    de:
      "gompertz: μ = B·c^x. makeham: μ = A + B·c^x. thiele: μ = A·exp(−B·x) + C·exp(−½·D·(x − E)²) + F·exp(G·x). " +
      "Dabei ist q = 1 − exp(−∫μ) über das Jahr. heligman-pollard: q/p = A^((x + B)^C) + D·exp(−E·ln²(x/F)) + G·H^x.",
  }),
  parameters: [
    law,
    defineRangeParameter(
      "parameters",
      {
        en: "Range of names and values, such as a result of GRAD_FIT",
        de: "Bereich mit Namen und Werten, etwa ein Ergebnis von GRAD_FIT",
      },
      readRawGrid,
    ),
    defineBroadcastParameter(
      "age",
      { en: "Exact age at the start of the year", de: "Exaktes Alter zu Beginn des Jahres" },
      createNumberType(0, MAX_TABLE_AGE),
    ),
  ],
  example: [
    "makeham",
    [
      ["A", 0.0003],
      ["B", 0.00001],
      ["c", 1.11],
    ],
    65,
  ],
  prepare(law, grid) {
    const parameters = readParameters(grid, law);
    const hazard = createLawHazard(law, parameters);
    return (age) => {
      // With B = 0 the childhood term at age 0 is 1, whatever A and C are, which would give q = ½.
      if (law === "heligman-pollard" && age === 0 && parameters.B === 0) {
        throw createValueError("lawWithoutInfancy", {});
      }
      return computeLawRate(hazard, age);
    };
  },
});

export const GRAD_EXTEND = defineTabularFunction({
  name: "GRAD_EXTEND",
  summary: {
    en: "Death rates extended to high ages by a fitted law",
    de: "Sterbewahrscheinlichkeiten, mit einem Sterbegesetz zu hohen Altern fortgesetzt",
  },
  remarks: appendSyntheticDataNote({
    en:
      "Section 3.5 of AVÖ 2018-P by default: Heligman-Pollard is fitted at 80 to 99, takes over linearly between 80 " +
      "and 90, and runs to 120. The result is a table range.",
    de:
      "Standard ist Abschnitt 3.5 der AVÖ 2018-P: Heligman-Pollard wird an 80 bis 99 angepasst, übernimmt linear " +
      "zwischen 80 und 90 und reicht bis 120. Das Ergebnis ist ein Tafelbereich.",
  }),
  parameters: [
    defineRangeParameter(
      "data",
      {
        en: "Range with the header age, q and optionally weight",
        de: "Bereich mit der Kopfzeile age, q und wahlweise weight",
      },
      readSingleRateColumn,
    ),
    defineOptionsParameter(EXTENSION_OPTIONS),
  ],
  example: [
    [
      ["age", "q"],
      [86, 0.11],
      [87, 0.123],
      [88, 0.138],
      [89, 0.153],
      [90, 0.171],
    ],
    "endAge=100",
  ],
  *compute({ column, rows }, options) {
    assertPositiveRates(sortByConsecutiveAge(rows, "data"), "data");
    const at = (age: number): RateRow => rows[age - rows[0].age];
    const q = yield* extendRatesToHighAges(
      createAgeVector(rows[0].age, rows[rows.length - 1].age, (age) => at(age).q),
      options,
      (age) => at(age).weight,
    );
    return buildRowsByAge(rows[0].age, findLastDefinedAge(q), [[column, q]]);
  },
});
