import type { Grid, Value } from "../../cells/cell.ts";
import { toHeaderKey } from "../../cells/text.ts";
import { createEnumType, createIntegerType } from "../../cells/value-types.ts";
import { listDistinctSorted } from "../../kernel/graduation/counts.ts";
import { fitPosterior, type Posterior } from "../../kernel/graduation/trend/posterior-mode.ts";
import {
  computeTrendTime,
  FIRST_SMOOTHED_AGE,
  PAPER_TREND_MODEL,
  type TrendModel,
  type TrendParameters,
} from "../../kernel/graduation/trend/model.ts";
import { samplePosterior, type SamplerOptions, type SampleSummary } from "../../kernel/graduation/trend/sampler.ts";
import { buildTrendColumns } from "../../kernel/graduation/trend/table.ts";
import { type Job, scaleProgress } from "../../kernel/job.ts";
import { createValueError } from "../../kernel/refusal.ts";
import type { AgeVector, Sex } from "../../kernel/tables/basis.ts";
import { findLastDefinedAge, listIntegers } from "../../kernel/tables/age-vector.ts";
import { findAgeColumn } from "../../kernel/tables/table-series.ts";
import { formatTableNameWithGloss } from "../../messages/built-in-tables.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { defineOption, defineOptionsParameter, type OptionValues } from "../runtime/options.ts";
import { defineRangeParameter, readRawGrid, toOptionalParameter } from "../runtime/parameters.ts";
import { appendSyntheticDataNote, EXAMPLE_FIT, EXAMPLE_YEARLY_COUNTS } from "./examples.ts";
import { confidenceLevelType, DEFAULT_CONFIDENCE_LEVEL, EXTENSION_OPTIONS } from "./options.ts";
import { type YearlyCountRow, yearlyCountsParameter } from "./readers/counts.ts";
import { readTrendFit, resolveCommonValue, type TrendFitWithSettings } from "./readers/fit.ts";
import { findAgeHeaderRow } from "./readers/rows.ts";
import { readTabulatedTable } from "./readers/tabulated-table.ts";
import { buildTableRangeRows } from "./results.ts";
import {
  computeBinomialCounts,
  createTrendModel,
  GAMMA_OPTIONS,
  TREND_DATA_OPTIONS,
  TREND_TIME_OPTIONS,
} from "./trend-options.ts";

export const DEFAULT_SWEEPS = 100_000;
/** The limit on sweeps times rows of data. It is ten times the work of the paper's run. */
const MAX_SAMPLER_OPERATIONS = 4e9;
const MIN_RETAINED_SWEEPS = 100;

export const SAMPLER_OPTIONS = {
  sweeps: defineOption(createIntegerType(200, 10_000_000), {
    en: "Sweeps of the sampler; default 100000",
    de: "Durchläufe des Samplers; Standard 100000",
  }),
  burnIn: defineOption(createIntegerType(1, 10_000_000), {
    en: "Sweeps that tune the sampler and are dropped; default half",
    de: "Durchläufe der Einschwingphase, die verworfen werden; Standard die Hälfte",
  }),
  seed: defineOption(createIntegerType(1, 2 ** 31 - 1), {
    en: "Seed of the sampler; default 1",
    de: "Startwert der Zufallszahlen; Standard 1",
  }),
  level: defineOption(confidenceLevelType, {
    en: "Probability between the sampler's low and high quantile; default 0.95",
    de: "Wahrscheinlichkeit zwischen unterem und oberem Quantil des Samplers; Standard 0,95",
  }),
} as const;

const TREND_OPTIONS = {
  method: defineOption(createEnumType({ mode: ["modus", "map"], mcmc: ["sampler"] }), {
    en: "mode (default), the posterior mode; or mcmc, the paper's sampler",
    de: "mode (Standard), der A-posteriori-Modus, oder mcmc, der Sampler der Dokumentation",
  }),
  ...TREND_TIME_OPTIONS,
  ...GAMMA_OPTIONS,
  ...SAMPLER_OPTIONS,
  ...TREND_DATA_OPTIONS,
} as const;

type TrendOptions = OptionValues<typeof TREND_OPTIONS>;

/** The settings of the sampler, or undefined if only the mode is wanted. */
function samplingOf(options: TrendOptions, rows: number): SamplerOptions | undefined {
  if (options.method !== "mcmc") {
    const key = Object.keys(SAMPLER_OPTIONS).find((own) => own in options);
    if (key) throw createValueError("optionDoesNotApply", { key, setting: "method=mode" });
    return undefined;
  }
  const { sweeps = DEFAULT_SWEEPS, burnIn = sweeps >> 1, seed = 1, level = DEFAULT_CONFIDENCE_LEVEL } = options;
  if (sweeps * rows > MAX_SAMPLER_OPERATIONS) {
    throw createValueError("samplingTooLong", { sweeps, rows, most: Math.floor(MAX_SAMPLER_OPERATIONS / rows) });
  }
  if (burnIn > sweeps - MIN_RETAINED_SWEEPS) {
    throw createValueError("notWhole", { name: "burnIn", value: burnIn, min: 1, max: sweeps - MIN_RETAINED_SWEEPS });
  }
  return { sweeps, burnIn, seed, level };
}

/**
 * One statistic of α and β, such as the standard error: the suffix of its headers, and its values in the order α, β of
 * the first age, α, β of the second, and so on.
 */
type Figure = readonly [suffix: string, values: ArrayLike<number>];

const SAMPLED: readonly (readonly [string, keyof SampleSummary])[] = [
  ["", "mean"],
  ["Se", "deviation"],
  ["Low", "low"],
  ["Median", "median"],
  ["High", "high"],
  ["McError", "meanError"],
  ["Acceptance", "acceptance"],
];

function* figuresOf(posterior: Posterior, sampling: SamplerOptions | undefined): Job<Figure[]> {
  if (!sampling) {
    return [
      ["", posterior.mode],
      ["Se", posterior.standardErrors],
    ];
  }
  const summaries = yield* samplePosterior(posterior, sampling);
  return SAMPLED.map(([suffix, key]) => [suffix, summaries.map((summary) => summary[key])]);
}

/**
 * The last columns state the base year, damping and sex, so that a function that reads the fit cannot assume others.
 */
function* fitRows(counts: readonly YearlyCountRow[], model: TrendModel, options: TrendOptions): Job<Value[][]> {
  const sampling = samplingOf(options, counts.length);
  const posterior = yield* scaleProgress(fitPosterior(counts, model), 0, sampling ? 0 : 1);
  const figures = yield* figuresOf(posterior, sampling);
  const settings = { baseYear: model.baseYear, damping: model.damping, ...(counts[0].sex && { sex: counts[0].sex }) };
  const pairAt = (index: number): Value[] =>
    figures.flatMap(([, values]) => [values[2 * index], values[2 * index + 1]]);
  return [
    ["age", ...figures.flatMap(([suffix]) => [`alpha${suffix}`, `beta${suffix}`]), ...Object.keys(settings)],
    ...posterior.cellsByAge.map((_, index) => [
      posterior.firstAge + index,
      ...pairAt(index),
      ...Object.values(settings),
    ]),
  ];
}

const trendOptions = defineOptionsParameter(TREND_OPTIONS);

export const GRAD_TREND = defineTabularFunction({
  name: "GRAD_TREND",
  summary: {
    en: "Level α and trend β of mortality by age, as in AVÖ 2018-P",
    de: "Niveau α und Trend β der Sterblichkeit je Alter, wie in der AVÖ 2018-P",
  },
  remarks: appendSyntheticDataNote({
    en:
      "Equations 10.1 to 10.3: q = ½·exp(α + β·G(year − baseYear)). The result has age, alpha, beta and their " +
      "standard errors. mcmc gives posterior means, and adds quantiles, Monte Carlo errors and acceptance rates. " +
      "GRAD_TREND_TABLE makes a table of the result.",
    de:
      "Gleichungen 10.1 bis 10.3: q = ½·exp(α + β·G(year − baseYear)). Das Ergebnis enthält age, alpha, beta und " +
      "deren Standardfehler. mcmc liefert A-posteriori-Mittel, dazu Quantile, Monte-Carlo-Fehler und Akzeptanzraten. " +
      "GRAD_TREND_TABLE macht aus dem Ergebnis eine Tafel.",
  }),
  parameters: [yearlyCountsParameter, trendOptions],
  example: [EXAMPLE_YEARLY_COUNTS],
  compute: (counts, options) => fitRows(computeBinomialCounts(counts, options), createTrendModel(options), options),
});

/** Derives α and β from a table's `q` or `qp` and its trend. */
function fitOfTable(grid: Grid, sex: Sex | undefined): TrendFitWithSettings {
  const table = readTabulatedTable(grid);
  const column = (kind: "qp" | "q" | "trend"): AgeVector | undefined =>
    sex ? findAgeColumn(table, kind, sex, false) : table.columns.get(kind);
  const [q, trend] = [column("qp") ?? column("q"), column("trend")];
  if (!q || !trend) {
    throw sex
      ? createValueError("columnMissing", { kind: q ? "trend" : "qp", sex })
      : createValueError("countsNeedSex", {});
  }
  if (table.baseYear === undefined) throw createValueError("baseYearNeeded", {});
  const defined = listIntegers(table.firstAge, table.lastAge).filter(
    (age) => q[age] > 0 && q[age] < 1 && !Number.isNaN(trend[age]),
  );
  const span = listIntegers(defined[0], defined[defined.length - 1]);
  const alpha = span.map((age) => Math.log(2 * q[age]));
  return {
    firstAge: span[0],
    alpha,
    beta: span.map((age) => -trend[age]),
    baseYear: table.baseYear,
    damping: table.damping ?? 0,
  };
}

/** The reference with its α moved to the base year of the fit. */
function referenceFor(grid: Grid, counts: readonly YearlyCountRow[], model: TrendModel): TrendParameters {
  const isFit = grid[findAgeHeaderRow(grid, "reference")].map(toHeaderKey).includes("alpha");
  const {
    firstAge,
    alpha,
    beta,
    baseYear = model.baseYear,
    damping = model.damping,
  } = isFit ? readTrendFit(grid, "reference") : fitOfTable(grid, counts[0].sex);
  const present = listDistinctSorted(counts.map((count) => count.age));
  const age = listIntegers(Math.max(FIRST_SMOOTHED_AGE, present[0]), present[present.length - 1]).find(
    (own) => !Number.isFinite(alpha[own - firstAge]),
  );
  if (age !== undefined) throw createValueError("ageMissingInRange", { name: "reference", age });
  const time = computeTrendTime(model.baseYear, { baseYear, damping });
  return { firstAge, alpha: alpha.map((value, index) => value + beta[index] * time), beta };
}

export const GRAD_TREND_AROUND = defineTabularFunction({
  name: "GRAD_TREND_AROUND",
  summary: {
    en: "α and β of a small portfolio, drawn toward the shape of a reference trend",
    de: "α und β eines kleinen Bestands, angelehnt an die Form eines Referenztrends",
  },
  remarks: appendSyntheticDataNote({
    en:
      "The prior of section 10.4 of AVÖ 2018-P: it penalises departures from the reference's shape over the ages, " +
      "but not from its level. Otherwise as GRAD_TREND.",
    de:
      "A-priori-Verteilung aus Abschnitt 10.4 der AVÖ 2018-P: Sie bestraft Abweichungen von der Form der Referenz " +
      "über die Alter, nicht aber von ihrem Niveau. Sonst wie GRAD_TREND.",
  }),
  parameters: [
    yearlyCountsParameter,
    defineRangeParameter(
      "reference",
      {
        en: `A result of GRAD_TREND, ${formatTableNameWithGloss("AT2008").en} or a table range with a trend`,
        de: `Ein Ergebnis von GRAD_TREND, ${formatTableNameWithGloss("AT2008").de} oder ein Tafelbereich mit Trend`,
      },
      readRawGrid,
    ),
    trendOptions,
  ],
  example: [EXAMPLE_YEARLY_COUNTS, "AT2008", "sex=m"],
  compute(rows, reference, options) {
    const [counts, model] = [computeBinomialCounts(rows, options), createTrendModel(options)];
    return fitRows(counts, { ...model, reference: referenceFor(reference, counts, model) }, options);
  },
});

export const GRAD_TREND_TABLE = defineTabularFunction({
  name: "GRAD_TREND_TABLE",
  summary: { en: "A generation table from a trend fit", de: "Generationentafel aus einer Trendschätzung" },
  remarks: appendSyntheticDataNote({
    en:
      "Gives a table range with q = ½·exp(α), trend = −β and the fit's base year and damping. q is extended as by " +
      "GRAD_EXTEND; the trend goes on exponentially, or fades out if it is not positive and weakening. The options " +
      "baseYear and damping serve a fit that has them neither as columns nor as rows above its header.",
    de:
      "Liefert einen Tafelbereich mit q = ½·exp(α), trend = −β sowie Basisjahr und Trendabschwächung der Schätzung. " +
      "q wird wie bei GRAD_EXTEND fortgesetzt; der Trend läuft exponentiell weiter oder, wenn er nicht positiv und " +
      "abnehmend ist, linear aus. Die Optionen baseYear und damping dienen einer Schätzung, die beide weder als " +
      "Spalten noch als Zeilen über der Kopfzeile hat.",
  }),
  parameters: [
    defineRangeParameter(
      "fit",
      {
        en: "A result of GRAD_TREND: a range with the header age, alpha, beta",
        de: "Ein Ergebnis von GRAD_TREND: ein Bereich mit der Kopfzeile age, alpha, beta",
      },
      readTrendFit,
    ),
    toOptionalParameter(
      defineRangeParameter(
        "femaleFit",
        {
          en: "The fit for women, if the first is for men",
          de: "Die Schätzung für Frauen, wenn die erste für Männer gilt",
        },
        readTrendFit,
      ),
    ),
    defineOptionsParameter({ ...TREND_TIME_OPTIONS, ...EXTENSION_OPTIONS }),
  ],
  example: [EXAMPLE_FIT, "", "endAge=100"],
  *compute(fit, femaleFit, options) {
    const fits = femaleFit
      ? [
          { ...fit, sex: resolveCommonValue("sex", ["m", fit.sex]) },
          { ...femaleFit, sex: resolveCommonValue("sex", ["f", femaleFit.sex]) },
        ]
      : [fit];
    const setting = (key: "baseYear" | "damping"): number =>
      resolveCommonValue(key, [...fits.map((own) => own[key]), options[key]]) ?? PAPER_TREND_MODEL[key];
    const [baseYear, damping] = [setting("baseYear"), setting("damping")];
    const columns = new Map<string, AgeVector>();
    for (const own of fits) {
      const { q, trend } = yield* buildTrendColumns(own, options);
      const suffix = own.sex ? `_${own.sex}` : "";
      columns.set(`q${suffix}`, q).set(`trend${suffix}`, trend);
    }
    const firstAge = Math.min(...fits.map((own) => own.firstAge));
    return buildTableRangeRows({
      baseYear,
      damping,
      firstAge,
      lastAge: Math.max(...[...columns.values()].map(findLastDefinedAge)),
      columns,
    });
  },
});
