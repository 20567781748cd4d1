import type { Job } from "../job.ts";
import { createValueError } from "../refusal.ts";
import type { AgeVector } from "../tables/basis.ts";
import { createAgeVector } from "../tables/age-vector.ts";
import { withErrorContext } from "../error-handling.ts";
import { type DeathCount, poolCountsByAge, toDecrementRate, toHazard } from "./counts.ts";
import { extendRatesToHighAges, type ExtensionOptions } from "./extension.ts";
import { computeRawRate } from "./raw-rates.ts";
import { computeDevianceResidual } from "./statistics.ts";
import { fitWhittaker, fitWhittakerToCounts, type GraduationResult, type SmoothingParameters } from "./whittaker.ts";

/** `log` and `linear` graduate the raw rates (3.1) with the exposures as weights, as AVÖ 2018-P does. */
export type GraduationMethod = "likelihood" | "log" | "linear";

export interface ExperienceTable {
  readonly q: AgeVector;
  readonly deaths: AgeVector;
  readonly exposure: AgeVector;
  /** The raw rate (3.1), at ages with exposure. It exceeds 1 if the deaths are more than twice the years lived. */
  readonly raw: AgeVector;
  /** The deviance residual against q. */
  readonly residual: AgeVector;
  readonly degreesOfFreedom: number;
}

function rawForGraduation({ age, deaths, exposure }: DeathCount, method: GraduationMethod): number {
  if (exposure === 0) return NaN;
  if (method === "log" && deaths === 0) throw createValueError("logWithoutDeaths", { age });
  return withErrorContext(
    () => computeRawRate(deaths, exposure, "classical"),
    (cause) => createValueError("atCountedAge", { age, cause }),
  );
}

function graduated(
  counts: readonly DeathCount[],
  smoothness: SmoothingParameters,
  method: GraduationMethod,
): GraduationResult {
  if (method === "likelihood") {
    const fit = fitWhittakerToCounts(counts, smoothness);
    return { ...fit, values: fit.values.map(Math.exp).map(toDecrementRate) };
  }
  const raw = counts.map((count) => rawForGraduation(count, method));
  const fit = fitWhittaker(
    method === "log" ? raw.map(Math.log) : raw,
    counts.map((count) => count.exposure),
    smoothness,
  );
  return method === "log" ? { ...fit, values: fit.values.map(Math.exp) } : fit;
}

/** Infant mortality lies on no smooth curve through the ages that follow, so age 0 keeps its raw rate. */
function graduatedAfterInfancy(
  counts: readonly DeathCount[],
  smoothness: SmoothingParameters,
  method: GraduationMethod,
): GraduationResult {
  const [first, ...later] = counts;
  if (first.age > 0 || first.deaths === 0) return graduated(counts, smoothness, method);
  const { values, degreesOfFreedom } = graduated(later, smoothness, method);
  return {
    values: Float64Array.of(rawForGraduation(first, method), ...values),
    degreesOfFreedom: degreesOfFreedom + 1,
  };
}

/** From counts with exposure to death rates: pooled over the years, graduated (3.4) and extended to high ages (3.5). */
export function* buildExperienceTable(
  observed: readonly DeathCount[],
  smoothness: SmoothingParameters,
  method: GraduationMethod,
  extension: ExtensionOptions,
): Job<ExperienceTable> {
  const counts = poolCountsByAge(observed);
  const [first, last] = [counts[0].age, counts[counts.length - 1].age];
  const { values, degreesOfFreedom } = graduatedAfterInfancy(counts, smoothness, method);
  const outside = values.findIndex((rate) => !(rate > 0 && rate <= 1));
  if (outside >= 0) throw createValueError("graduatedOutsideRange", { age: first + outside, value: values[outside] });

  const smooth = createAgeVector(first, last, (age) => values[age - first]);
  const q = yield* extendRatesToHighAges(smooth, extension, (age) => counts[age - first].exposure * smooth[age]);
  const column = (valueOf: (count: DeathCount) => number): AgeVector =>
    createAgeVector(first, last, (age) => (counts[age - first].exposure > 0 ? valueOf(counts[age - first]) : NaN));
  return {
    q,
    deaths: column(({ deaths }) => deaths),
    exposure: column(({ exposure }) => exposure),
    raw: column(({ deaths, exposure }) => deaths / (exposure + deaths / 2)),
    residual: column(({ age, deaths, exposure }) => computeDevianceResidual(deaths, exposure * toHazard(q[age]))),
    degreesOfFreedom,
  };
}
