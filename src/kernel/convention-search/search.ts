import { type Job, scaleProgress } from "../job.ts";
import { createValueError, Refusal } from "../refusal.ts";
import { listIntegers } from "../tables/age-vector.ts";
import { tryOrUndefined, withErrorContext } from "../error-handling.ts";
import {
  CONVENTION_KEYS,
  type ConventionCandidate,
  type ConventionKey,
  DEFAULT_CONVENTION,
  FIRST_PERIOD,
  LAST_PERIOD,
  listCandidateAgeShifts,
  listPaymentVariants,
  type RateVariant,
} from "./conventions.ts";
import { compareConventionFits, type ConventionFit, ConventionFitter } from "./fit.ts";
import type { OldResult } from "./old-results.ts";
import { type ConventionSearchTable, EvaluatorFactory } from "./evaluator.ts";

export interface ConventionSearchInput {
  readonly table: ConventionSearchTable;
  readonly results: readonly OldResult[];
  /** The aspects that the user has stated. They are not searched. */
  readonly known: Partial<ConventionCandidate>;
  /** The largest difference at which a row counts as met. */
  readonly tolerance: number;
}

export interface ConventionRanking {
  /** The best first. */
  readonly fits: readonly ConventionFit[];
  /** How many conventions meet every row, including those that are not listed in `fits`. */
  readonly fitting: number;
  /** The aspects in which the conventions that meet every row differ from each other. */
  readonly open: readonly ConventionKey[];
  /** True if the table has generations but they could not be tried, because a row has no birth year. */
  readonly lacksBirthYears: boolean;
}

export const MAX_RANKED_FITS = 10;
const SAMPLE_ROWS = 16;
const CLOSEST_READINGS = 25;

/**
 * First tries every reading on a sample of the rows. The readings that met the whole sample, and the closest of the
 * others, are then tried on all rows. So no convention that meets every row can be missed.
 */
export function* rankConventions({ table, results, known, tolerance }: ConventionSearchInput): Job<ConventionRanking> {
  const valuers = new EvaluatorFactory(table);
  const lacksBirthYears =
    table.source(known.period).generational && results.some((result) => result.birthYear === undefined);
  const periods = periodsToTry(table, known.period, lacksBirthYears);
  const payments = listPaymentVariants(
    known,
    results.some(({ age }) => !Number.isInteger(age)),
  );
  if (payments.length === 0) {
    throw createValueError("seriesBesideExact", {
      approximation: String(known.approximation),
      option: "betweenAges=exact",
    });
  }
  const first: ConventionCandidate = {
    ...DEFAULT_CONVENTION,
    betweenAges: payments[0].betweenAges,
    period: periods[0],
    ageShift: known.ageShift ?? 0,
    invalidsRetire: known.invalidsRetire ?? true,
  };
  // A grid may start later than the first period.
  const canValue = (period?: number): boolean =>
    tryOrUndefined(() => valuers.of({ ...first, period })(first)(results[0])) !== undefined;
  const plain = lacksBirthYears ? { ...first, period: periods.find(canValue) ?? periods[0] } : first;
  // If the default reading cannot value a row, the search is refused so that the user can correct that row.
  const plainValues = yield* scaleProgress(computeValuesForConvention(table, plain, results), 0, 0.02);
  const tryBoth =
    known.invalidsRetire === undefined &&
    (yield* scaleProgress(retirementMatters(table, plain, results, plainValues), 0.02, 0.04));
  const retirements = tryBoth ? [true, false] : [plain.invalidsRetire];
  const readings = periods.flatMap((period) =>
    listCandidateAgeShifts(known.ageShift).flatMap((ageShift) =>
      retirements.map((invalidsRetire) => ({ period, ageShift, invalidsRetire })),
    ),
  );

  const fitter = new ConventionFitter(valuers, payments, tolerance);
  const promising = yield* scaleProgress(screen(fitter, readings, sampleOf(results)), 0.04, 0.8);
  // The default reading can value every row, so including it ensures that the ranking is never empty.
  const finalists = [plain, ...promising.filter((reading) => !isSameReading(reading, plain))];
  const done = (count: number): number => 0.8 + (0.2 * count) / finalists.length;
  const fits: ConventionFit[] = [];
  for (const [index, reading] of finalists.entries()) {
    fits.push(...(yield* scaleProgress(fitter.fits(reading, results), done(index), done(index + 1))));
  }
  const fitting = fits.filter((fit) => fit.meetsAll);
  const open = CONVENTION_KEYS.filter((aspect) =>
    fitting.some(({ convention }) => convention[aspect] !== fitting[0].convention[aspect]),
  );
  return {
    fits: fits.sort(compareConventionFits).slice(0, MAX_RANKED_FITS),
    fitting: fitting.length,
    open,
    lacksBirthYears,
  };
}

/** Our figure for each old result, valued as AVOE_ANNUITY does. */
export function* computeValuesForConvention(
  table: ConventionSearchTable,
  convention: ConventionCandidate,
  results: readonly OldResult[],
): Job<number[]> {
  const valuer = new EvaluatorFactory(table).of(convention)(convention);
  const values: number[] = [];
  for (const result of results) {
    yield values.length / results.length;
    values.push(
      withErrorContext(
        () => valuer(result),
        (cause) => createValueError("inRow", { name: "oldResults", row: result.row, cause }),
      ),
    );
  }
  return values;
}

function isSameReading(a: RateVariant, b: RateVariant): boolean {
  return a.period === b.period && a.ageShift === b.ageShift && a.invalidsRetire === b.invalidsRetire;
}

function periodsToTry(
  table: ConventionSearchTable,
  known: number | undefined,
  lacksBirthYears: boolean,
): (number | undefined)[] {
  if (known !== undefined || !tryOrUndefined(() => table.source(FIRST_PERIOD))) return [known];
  return [...(lacksBirthYears ? [] : [undefined]), ...listIntegers(FIRST_PERIOD, LAST_PERIOD)];
}

/** Whether `invalidsRetire` changes any row. If not, trying both settings would list every convention twice. */
function* retirementMatters(
  table: ConventionSearchTable,
  plain: ConventionCandidate,
  results: readonly OldResult[],
  plainValues: readonly number[],
): Job<boolean> {
  try {
    const values = yield* computeValuesForConvention(table, { ...plain, invalidsRetire: false }, results);
    return values.some((value, index) => Math.abs(value - plainValues[index]) > 1e-12 * value);
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** A sample of rows, evenly spread from the first to the last. */
function sampleOf(results: readonly OldResult[]): readonly OldResult[] {
  if (results.length <= SAMPLE_ROWS) return results;
  return listIntegers(0, SAMPLE_ROWS - 1).map(
    (step) => results[Math.round((step * (results.length - 1)) / (SAMPLE_ROWS - 1))],
  );
}

/** The readings worth trying on all rows. They keep their order, so each period's rates are computed only once. */
function* screen(
  fitter: ConventionFitter,
  readings: readonly RateVariant[],
  sample: readonly OldResult[],
): Job<RateVariant[]> {
  const bests = new Map<RateVariant, ConventionFit>();
  for (const [index, reading] of readings.entries()) {
    const fits = yield* scaleProgress(
      fitter.fits(reading, sample),
      index / readings.length,
      (index + 1) / readings.length,
    );
    if (fits.length > 0) {
      bests.set(
        reading,
        fits.reduce((best, fit) => (compareConventionFits(fit, best) < 0 ? fit : best)),
      );
    }
  }
  const closest = new Set(
    [...bests.values()]
      .filter((fit) => !fit.meetsAll)
      .sort(compareConventionFits)
      .slice(0, CLOSEST_READINGS),
  );
  return [...bests].filter(([, fit]) => fit.meetsAll || closest.has(fit)).map(([reading]) => reading);
}
