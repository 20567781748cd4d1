import type { Grid, Value } from "../../cells/cell.ts";
import { calendarYearType, createNumberType } from "../../cells/value-types.ts";
import { type ConventionCandidate, DEFAULT_CONVENTION } from "../../kernel/convention-search/conventions.ts";
import { inferRoundingTolerance, isWithinTolerance } from "../../kernel/convention-search/old-results.ts";
import {
  computeValuesForConvention,
  type ConventionRanking,
  type ConventionSearchInput,
  rankConventions,
} from "../../kernel/convention-search/search.ts";
import type { Job } from "../../kernel/job.ts";
import { createValueError } from "../../kernel/refusal.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import type { BenefitCode } from "../../kernel/valuation/benefits.ts";
import { checkSpouseOptions } from "../../kernel/valuation/conventions.ts";
import { verdictTexts as texts } from "../../messages/convention-search.ts";
import { translate } from "../../messages/language.ts";
import {
  defineOption,
  defineOptionsParameter,
  formatOptions,
  type OptionValues,
  withOptionScope,
} from "../runtime/options.ts";
import { MODEL_OPTIONS, type ModelOptions } from "../tables/model-options.ts";
import type { Table } from "../tables/table.ts";
import { readOldResults } from "./old-results.ts";

const SEARCH_OPTIONS = {
  ...MODEL_OPTIONS,
  valuationYear: defineOption(calendarYearType, {
    en: "Each row's birth year is this year less its completed age",
    de: "Das Geburtsjahr jeder Zeile ist dieses Jahr minus ihr vollendetes Alter",
  }),
  tolerance: defineOption(createNumberType(1e-12, 1e9), {
    en: "Largest difference at which a row is met; default half a unit of the old results' last decimal",
    de:
      "Größte Abweichung, bei der eine Zeile als getroffen gilt; Standard ist eine halbe Einheit der letzten " +
      "Dezimalstelle",
  }),
} as const;

/** The search assumes that every value is α·A − β·B. That fails with a guarantee, or if deaths are not uniform. */
export const searchOptions = withOptionScope(defineOptionsParameter(SEARCH_OPTIONS), {
  refused: ["guarantee", "fractional"],
});

/** The parsed arguments of AVOE_RECONCILE. */
export type SearchArguments = [
  table: Table,
  oldResults: Grid,
  sex: Sex | undefined,
  birthYear: number | undefined,
  interest: number | undefined,
  benefit: BenefitCode,
  pensionAge: number,
  frequency: number | undefined,
  options: OptionValues<typeof searchOptions.options>,
];

export interface SearchOutcome extends ConventionRanking {
  readonly search: ConventionSearchInput;
  readonly options: ModelOptions;
  readonly ignoredColumns: readonly string[];
}

export function* searchConventions(
  ...[table, grid, sex, birthYear, interest, benefit, pensionAge, frequency, given]: SearchArguments
): Job<SearchOutcome> {
  const { valuationYear, tolerance, ...options } = given;
  if (valuationYear !== undefined && birthYear !== undefined) throw createValueError("birthYearAndValuationYear", {});
  checkSpouseOptions(options);
  const { approximation, timing, period, ageShift, invalidsRetire, betweenAges, spouseBirthYear } = options;
  const { results, ignored } = readOldResults(grid, {
    sex,
    birthYear,
    interest,
    benefit,
    pensionAge,
    spouseBirthYear,
    valuationYear,
  });
  const search: ConventionSearchInput = {
    table: {
      options,
      isInvalidityModified: options.invalidity === "modified",
      source: (year) => table.source({ ...options, period: year }),
    },
    results,
    known: { frequency, approximation, timing, period, ageShift, invalidsRetire, betweenAges },
    tolerance: tolerance ?? inferRoundingTolerance(results.map((result) => result.value)),
  };
  return { ...(yield* rankConventions(search)), search, options, ignoredColumns: ignored };
}

/** The user's options together with those of the convention, as text for AVOE_ANNUITY. */
export function formatConventionOptions({ options }: SearchOutcome, convention: ConventionCandidate): string {
  const found = (["approximation", "timing", "period", "ageShift", "invalidsRetire", "betweenAges"] as const)
    .filter((key) => convention[key] !== DEFAULT_CONVENTION[key] && !(key in options))
    .filter((key) => key !== "approximation" || convention.betweenAges !== "exact")
    .map((key) => [key, convention[key]]);
  return formatOptions(Object.fromEntries([...Object.entries(options), ...found]));
}

/** The outcome in a few sentences. */
export function formatSearchVerdict({
  fits: [best],
  fitting,
  open,
  lacksBirthYears,
  ignoredColumns,
  search,
}: SearchOutcome): string {
  const details = {
    rows: search.results.length,
    tolerance: search.tolerance,
    count: fitting,
    open: open.map((aspect) => texts[aspect]),
    met: best.rowsMet,
    largest: Number(best.largestDifference.toPrecision(2)),
    columns: ignoredColumns,
  };
  const isNearMiss = best.rowsMet > search.results.length / 2;
  return [
    fitting === 0 ? texts.noneFits : fitting === 1 ? texts.oneFits : texts.severalFit,
    ...(fitting === 0 ? [isNearMiss ? texts.checkRows : texts.checkBasis] : []),
    ...(lacksBirthYears ? [texts.generationNotTried] : []),
    ...(ignoredColumns.length > 0 ? [texts.columnsIgnored] : []),
  ]
    .map((text) => translate(text, details))
    .join(" ");
}

export function buildRankingRows(outcome: SearchOutcome): Value[][] {
  const fitsAs = outcome.fitting === 1 ? "only fit" : "one of several";
  return [
    ["rank", "verdict", "frequency", "options", "rowsMet", "meanDifference", "largestDifference", "note"],
    ...outcome.fits.map(({ convention, meetsAll, rowsMet, meanDifference, largestDifference }, index) => [
      index + 1,
      meetsAll ? fitsAs : "no fit",
      convention.frequency,
      formatConventionOptions(outcome, convention),
      rowsMet,
      meanDifference,
      largestDifference,
      index === 0 ? formatSearchVerdict(outcome) : "",
    ]),
  ];
}

export function* buildDifferenceRows({ fits, search }: SearchOutcome, rank: number): Job<Value[][]> {
  if (rank > fits.length) throw createValueError("notWhole", { name: "rank", value: rank, min: 1, max: fits.length });
  const values = yield* computeValuesForConvention(search.table, fits[rank - 1].convention, search.results);
  return [
    ["row", "sex", "birthYear", "age", "benefit", "old", "new", "difference", "relative", "met"],
    ...search.results.map(({ row, sex, birthYear, age, benefit, value }, index) => {
      const difference = values[index] - value;
      return [
        row,
        sex,
        birthYear ?? "",
        age,
        benefit,
        value,
        values[index],
        difference,
        value === 0 ? "" : difference / value,
        isWithinTolerance(difference, search.tolerance),
      ];
    }),
  ];
}
