import { createIntegerType } from "../../cells/value-types.ts";
import { MAX_RANKED_FITS } from "../../kernel/convention-search/search.ts";
import { type Job, scaleProgress } from "../../kernel/job.ts";
import type { Result } from "../runtime/arguments.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { defineScalarParameter } from "../runtime/parameters.ts";
import { SEARCH_PARAMETERS } from "./parameters.ts";
import { buildDifferenceRows, buildRankingRows, searchConventions } from "./search.ts";

/** Made up: monthly annuities of generation 1940, rounded to three decimals. */
const EXAMPLE = [
  "AVOE1999P",
  [
    ["age", "value"],
    [60, 11.07],
    [70, 8.582],
    [80, 5.925],
  ],
  "m",
  1940,
  0.06,
];

export const AVOE_RECONCILE = defineTabularFunction({
  name: "AVOE_RECONCILE",
  summary: {
    en: "Ranks the conventions that could have produced old present values",
    de: "Reiht die Konventionen, mit denen alte Barwerte gerechnet sein können",
  },
  remarks: {
    en:
      "Tries frequency, approximation, timing, age shifts up to 10 years, the generation and the periods 1950 to " +
      "2060, invalidsRetire and, for fractional ages, betweenAges; " +
      "what you state is not searched. oldResults may also have the columns sex, " +
      "birthYear, interest, benefit, pensionAge, spouseBirthYear and amount, which win over the arguments. verdict " +
      "is only fit, one of several or no fit, and note says the outcome in words. frequency and options go into " +
      "AVOE_ANNUITY. The example's old results are made up.",
    de:
      "Versucht Zahlungsweise, Näherung, Fälligkeit, Altersverschiebungen bis 10 Jahre, die Generation und die " +
      "Perioden 1950 bis 2060, invalidsRetire und bei gebrochenen Altern betweenAges; " +
      "was Sie angeben, wird nicht gesucht. oldResults darf auch die " +
      "Spalten sex, birthYear, interest, benefit, pensionAge, spouseBirthYear und amount haben, die den Argumenten " +
      "vorgehen. verdict ist only fit, one of several oder no fit; note nennt das Ergebnis in Worten. frequency und " +
      "options gehören in AVOE_ANNUITY. Die alten Werte des Beispiels sind erfunden.",
  },
  parameters: SEARCH_PARAMETERS,
  example: EXAMPLE,
  *compute(...args): Job<Result> {
    return buildRankingRows(yield* searchConventions(...args));
  },
});

export const AVOE_RECONCILE_ROWS = defineTabularFunction({
  name: "AVOE_RECONCILE_ROWS",
  summary: {
    en: "Old and new present values row by row, under the best convention",
    de: "Alte und neue Barwerte Zeile für Zeile, nach der besten Konvention",
  },
  remarks: {
    en:
      "Takes the arguments of AVOE_RECONCILE. row counts within oldResults, difference is new less old, and met says " +
      "whether it is within the tolerance. The example's old results are made up.",
    de:
      "Übernimmt die Argumente von AVOE_RECONCILE. row zählt innerhalb von oldResults, difference ist neu minus alt, " +
      "und met sagt, ob sie innerhalb der Toleranz liegt. Die alten Werte des Beispiels sind erfunden.",
  },
  parameters: [
    ...SEARCH_PARAMETERS,
    defineScalarParameter(
      "rank",
      {
        en: "The convention's rank in AVOE_RECONCILE; default 1",
        de: "Rang der Konvention in AVOE_RECONCILE; Standard 1",
      },
      createIntegerType(1, MAX_RANKED_FITS),
      1,
    ),
  ],
  example: EXAMPLE,
  *compute(table, oldResults, sex, birthYear, interest, benefit, pensionAge, frequency, options, rank): Job<Result> {
    const outcome = yield* scaleProgress(
      searchConventions(table, oldResults, sex, birthYear, interest, benefit, pensionAge, frequency, options),
      0,
      0.95,
    );
    return yield* scaleProgress(buildDifferenceRows(outcome, rank), 0.95, 1);
  },
});
