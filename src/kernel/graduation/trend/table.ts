import type { Job } from "../../job.ts";
import { createValueError } from "../../refusal.ts";
import type { AgeVector } from "../../tables/basis.ts";
import { createAgeVector, findLastDefinedAge, listIntegers } from "../../tables/age-vector.ts";
import { extendRatesToHighAges, type ExtensionOptions } from "../extension.ts";
import { fitLine } from "../statistics.ts";
import { computeTrendRate, type TrendParameters } from "./model.ts";

const FITTED_AGES = 10;

/**
 * Continues the trend past the last age. Section 10.3.2 does so exponentially, which needs a positive trend that
 * weakens with age. Any other trend falls linearly to 0 at `endAge`.
 */
function continuation(
  trendAt: (age: number) => number,
  firstAge: number,
  lastAge: number,
  endAge: number,
): (age: number) => number {
  const fitted = listIntegers(Math.max(firstAge, lastAge - FITTED_AGES + 1), lastAge);
  const { slope } = fitLine(fitted, fitted.map(trendAt).map(Math.log));
  const remaining = (age: number): number =>
    slope < 0 ? Math.exp(slope * (age - lastAge)) : (endAge - age) / (endAge - lastAge);
  return (age) => (age <= lastAge ? trendAt(age) : trendAt(lastAge) * remaining(age));
}

/** The columns of a table: q = ½·exp(α) in the base year and the trend λ = −β, both extended to high ages. */
export function* buildTrendColumns(
  { firstAge, alpha, beta }: TrendParameters,
  extension: ExtensionOptions,
): Job<{ q: AgeVector; trend: AgeVector }> {
  const lastAge = firstAge + alpha.length - 1;
  const fitted = createAgeVector(firstAge, lastAge, (age) => computeTrendRate(alpha[age - firstAge], 0, 0));
  const impossible = fitted.findIndex((rate) => rate > 1);
  if (impossible >= 0) throw createValueError("graduatedOutsideRange", { age: impossible, value: fitted[impossible] });
  const q = yield* extendRatesToHighAges(fitted, extension);
  const endAge = findLastDefinedAge(q);
  return {
    q,
    trend: createAgeVector(
      firstAge,
      endAge,
      continuation((age) => 0 - beta[age - firstAge], firstAge, lastAge, endAge),
    ),
  };
}
