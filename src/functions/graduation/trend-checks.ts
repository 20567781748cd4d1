import type { Value } from "../../cells/cell.ts";
import { calendarYearType, createEnumType, createIntegerType } from "../../cells/value-types.ts";
import { readOptional } from "../../cells/zero-or-blank.ts";
import { crossValidateModels, PAPER_FOLD_OPTIONS } from "../../kernel/graduation/trend/cross-validation.ts";
import { fitLeeCarter } from "../../kernel/graduation/trend/lee-carter.ts";
import { listObservedYears } from "../../kernel/graduation/trend/posterior-mode.ts";
import { PAPER_TREND_MODEL } from "../../kernel/graduation/trend/model.ts";
import { fitTrendBreaks, type TrendBreak } from "../../kernel/graduation/trend/trend-break.ts";
import { createNotAvailableError, createValueError } from "../../kernel/refusal.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { defineOption, defineOptionsParameter } from "../runtime/options.ts";
import { toOptionalParameter } from "../runtime/parameters.ts";
import { appendSyntheticDataNote, EXAMPLE_YEARLY_COUNTS } from "./examples.ts";
import { confidenceLevelType, DEFAULT_CONFIDENCE_LEVEL } from "./options.ts";
import { COUNT_FILTER_OPTIONS, filterSingleSexCounts, yearlyCountsParameter } from "./readers/counts.ts";
import { type CellSeries, defineSeriesParameter } from "./readers/series.ts";
import { toNumberOrEmpty } from "./results.ts";
import {
  computeBinomialCounts,
  createTrendModel,
  gammaType,
  TREND_DATA_OPTIONS,
  TREND_TIME_OPTIONS,
} from "./trend-options.ts";

export const GRAD_LEE_CARTER = defineTabularFunction({
  name: "GRAD_LEE_CARTER",
  summary: {
    en: "The Lee-Carter model and its trend, for comparison with GRAD_TREND",
    de: "Lee-Carter-Modell und sein Trend, zum Vergleich mit GRAD_TREND",
  },
  remarks: appendSyntheticDataNote({
    en:
      "ln μ = a + b·κ with Σ b = 1 and Σ κ = 0, by the Poisson likelihood. beta is b times the mean yearly change of " +
      "κ and compares with β (AVÖ 2018-P, section 10.5.3). The last two columns list κ by year.",
    de:
      "ln μ = a + b·κ mit Σ b = 1 und Σ κ = 0, nach der Poisson-Likelihood. beta ist b mal der mittleren jährlichen " +
      "Änderung von κ und mit β vergleichbar (AVÖ 2018-P, Abschnitt 10.5.3). Die letzten beiden Spalten nennen κ je " +
      "Jahr.",
  }),
  parameters: [yearlyCountsParameter, defineOptionsParameter(COUNT_FILTER_OPTIONS)],
  example: [EXAMPLE_YEARLY_COUNTS],
  *compute(counts, selection) {
    const { ages, years, a, b, kappa, drift } = yield* fitLeeCarter(filterSingleSexCounts(counts, selection));
    const rowAt = (_: unknown, index: number): Value[] =>
      [ages[index], a[index], b[index], b[index] * drift, years[index], kappa[index]].map(toNumberOrEmpty);
    return [
      ["age", "a", "b", "beta", "year", "kappa"],
      ...Array.from({ length: Math.max(ages.length, years.length) }, rowAt),
    ];
  },
});

const BREAK_COLUMNS = [
  "alpha",
  "beta",
  "betaChange",
  "betaChangeSe",
  "breakYear",
  "breakLow",
  "breakHigh",
  "likelihoodRatio",
] as const;

export const GRAD_TREND_BREAK = defineTabularFunction({
  name: "GRAD_TREND_BREAK",
  summary: {
    en: "Year and size of a break in the trend, by age",
    de: "Zeitpunkt und Stärke eines Trendbruchs je Alter",
  },
  remarks: appendSyntheticDataNote({
    en:
      "Section 10.5.2 of AVÖ 2018-P, by maximum likelihood for each age alone: from breakYear on the trend is beta + " +
      "betaChange. breakLow to breakHigh are the years that fit nearly as well. likelihoodRatio tests against no " +
      "break; because the year is searched for, only values above about 7 are significant at 5 %.",
    de:
      "Abschnitt 10.5.2 der AVÖ 2018-P, nach Maximum Likelihood für jedes Alter einzeln: Ab breakYear ist der Trend " +
      "beta + betaChange. breakLow bis breakHigh sind die fast ebenso gut passenden Jahre. likelihoodRatio testet " +
      "gegen das Modell ohne Bruch; weil das Jahr gesucht wird, sind erst Werte über etwa 7 zum Niveau 5 % " +
      "signifikant.",
  }),
  parameters: [
    yearlyCountsParameter,
    defineOptionsParameter({
      breakYear: defineOption(calendarYearType, {
        en: "Year of the break; by default the best for each age",
        de: "Jahr des Trendbruchs; Standard das beste je Alter",
      }),
      level: defineOption(confidenceLevelType, {
        en: "Confidence level of breakLow and breakHigh; default 0.95",
        de: "Konfidenzniveau von breakLow und breakHigh; Standard 0,95",
      }),
      baseYear: defineOption(calendarYearType, {
        en: "Base year; default the last year of the data",
        de: "Basisjahr; Standard das letzte Jahr der Daten",
      }),
      damping: TREND_TIME_OPTIONS.damping,
      ...TREND_DATA_OPTIONS,
    }),
  ],
  example: [
    [
      ["year", "age", "deaths", "exposure"],
      ...[2460, 2170, 1930, 1700, 1510, 1490, 1460, 1450].map((deaths, index) => [
        1992 + 4 * index,
        67,
        deaths,
        100000,
      ]),
    ],
  ],
  *compute(rows, options) {
    const counts = computeBinomialCounts(rows, options);
    const {
      breakYear,
      level = DEFAULT_CONFIDENCE_LEVEL,
      baseYear = Math.max(...listObservedYears(counts)),
      damping = PAPER_TREND_MODEL.damping,
    } = options;
    const { firstAge, breaks } = yield* fitTrendBreaks(counts, { breakYear, level, baseYear, damping });
    const rowOf = (found: TrendBreak | undefined, index: number): Value[] => [
      firstAge + index,
      ...BREAK_COLUMNS.map((key) => found?.[key] ?? createNotAvailableError("noBreakAtAge", { age: firstAge + index })),
    ];
    return [["age", ...BREAK_COLUMNS], ...breaks.map(rowOf)];
  },
});

const MAX_GAMMA_CANDIDATES = 30;

/** The values of γ to try: those given, or else the paper's value and two powers of ten on either side of it. */
function candidates(given: CellSeries | undefined, paper: number): number[] {
  if (!given) return [paper / 100, paper / 10, paper, paper * 10, paper * 100];
  const values = given.read((cell) => readOptional(gammaType, cell, "gamma") ?? []).flat();
  if (values.length === 0) throw createValueError("missing", { name: given.name });
  return [...new Set(values)];
}

const years = createIntegerType(1, 200);

export const GRAD_TREND_GAMMA = defineTabularFunction({
  name: "GRAD_TREND_GAMMA",
  summary: {
    en: "The choice of both γ of GRAD_TREND by cross-validation",
    de: "Wahl der beiden γ von GRAD_TREND durch Kreuzvalidierung",
  },
  remarks: appendSyntheticDataNote({
    en:
      "Section 10.3.4 of AVÖ 2018-P: each pair is fitted to earlier years and judged on those that follow. One row a " +
      "pair, the best first. squaredError is the paper's criterion and is ruled by the highest ages; deviance weighs " +
      "all ages by their deaths. folds says how many windows the data allowed.",
    de:
      "Abschnitt 10.3.4 der AVÖ 2018-P: Jedes Paar wird an frühere Jahre angepasst und an den folgenden gemessen. " +
      "Eine Zeile je Paar, das beste zuerst. squaredError ist das Kriterium der Dokumentation und wird von den " +
      "höchsten Altern bestimmt; deviance gewichtet alle Alter nach ihren Todesfällen. folds nennt die Zahl der " +
      "möglichen Zeitfenster.",
  }),
  parameters: [
    yearlyCountsParameter,
    toOptionalParameter(
      defineSeriesParameter(
        "gammaAlpha",
        {
          en: "Values to try; default 2 to 20000 in powers of ten",
          de: "Zu prüfende Werte; Standard 2 bis 20000 in Zehnerpotenzen",
        },
        MAX_GAMMA_CANDIDATES,
      ),
    ),
    toOptionalParameter(
      defineSeriesParameter(
        "gammaBeta",
        {
          en: "Values to try; default 30000 to 300000000 in powers of ten",
          de: "Zu prüfende Werte; Standard 30000 bis 300000000 in Zehnerpotenzen",
        },
        MAX_GAMMA_CANDIDATES,
      ),
    ),
    defineOptionsParameter({
      criterion: defineOption(createEnumType({ squaredError: ["squared"], deviance: [] }), {
        en: "Sort by squaredError (default) or deviance",
        de: "Sortierung nach squaredError (Standard) oder deviance",
      }),
      window: defineOption(createIntegerType(2, 200), {
        en: "Years in each fit; default 21",
        de: "Jahre je Anpassung; Standard 21",
      }),
      horizon: defineOption(years, {
        en: "Years forecast after each fit; default 9",
        de: "Vorhergesagte Jahre nach jeder Anpassung; Standard 9",
      }),
      step: defineOption(years, {
        en: "Years between the windows; default 10",
        de: "Abstand der Zeitfenster in Jahren; Standard 10",
      }),
      folds: defineOption(createIntegerType(1, 20), {
        en: "Most windows, counted back from the last year; default 3",
        de: "Höchstzahl der Zeitfenster, vom letzten Jahr zurück; Standard 3",
      }),
      ...TREND_TIME_OPTIONS,
      ...TREND_DATA_OPTIONS,
    }),
  ],
  example: [EXAMPLE_YEARLY_COUNTS, [[20, 200]], [[30000, 3000000]], "window=11; horizon=10"],
  *compute(rows, alphas, betas, options) {
    const models = candidates(alphas, PAPER_TREND_MODEL.gammaAlpha).flatMap((gammaAlpha) =>
      candidates(betas, PAPER_TREND_MODEL.gammaBeta).map((gammaBeta) =>
        createTrendModel({ ...options, gammaAlpha, gammaBeta }),
      ),
    );
    const scores = yield* crossValidateModels(computeBinomialCounts(rows, options), models, {
      ...PAPER_FOLD_OPTIONS,
      ...options,
    });
    const { criterion = "squaredError" } = options;
    const header = ["gammaAlpha", "gammaBeta", "squaredError", "deviance", "folds"] as const;
    scores.sort((a, b) => a[criterion] - b[criterion]);
    return [[...header], ...scores.map((score) => header.map((key) => score[key]))];
  },
});
