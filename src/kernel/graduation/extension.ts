import type { Job } from "../job.ts";
import { createValueError } from "../refusal.ts";
import type { AgeVector } from "../tables/basis.ts";
import { createAgeVector, findFirstDefinedAge, findLastDefinedAge, listIntegers } from "../tables/age-vector.ts";
import { toDecrementRate } from "./counts.ts";
import { createRateObservation, fitLaw } from "./law-fit.ts";
import { createLawHazard, type LawName } from "./laws.ts";

export interface ExtensionOptions {
  readonly law?: LawName | "none";
  readonly fitFrom?: number;
  readonly fitTo?: number;
  readonly blendFrom?: number;
  readonly blendTo?: number;
  readonly endAge?: number;
}

export const DEFAULT_END_AGE = 120;
const [FIT_FROM, FIT_TO, BLEND_YEARS] = [80, 99, 10];

function checkSpan(name: string, from: number, to: number, first: number, last: number): void {
  if (from < first || to > last || from > to) {
    throw createValueError("spanOutsideData", { name, from, to, first, last });
  }
}

/**
 * Extends the rates to high ages (AVÖ 2018-P, section 3.5): a law is fitted at ages 80 to 99 and blended in linearly
 * between 80 and 90. If the rates end before 90, their last eleven ages serve for both the fit and the blend.
 * `weightAt` gives an age's weight in the fit.
 */
export function* extendRatesToHighAges(
  rates: AgeVector,
  options: ExtensionOptions,
  weightAt: (age: number) => number = () => 1,
): Job<AgeVector> {
  const [first, last] = [findFirstDefinedAge(rates), findLastDefinedAge(rates)];
  const {
    law = "heligman-pollard",
    endAge = Math.max(last, DEFAULT_END_AGE),
    fitTo = Math.min(FIT_TO, last),
  } = options;
  if (law === "none") {
    const key = (["fitFrom", "fitTo", "blendFrom", "blendTo", "endAge"] as const).find(
      (known) => options[known] !== undefined,
    );
    if (key) throw createValueError("optionDoesNotApply", { key, setting: "law=none" });
    return rates;
  }
  const { fitFrom = Math.max(first, Math.min(FIT_FROM, fitTo - BLEND_YEARS)) } = options;
  const { blendFrom = Math.min(fitFrom, options.blendTo ?? fitFrom) } = options;
  const { blendTo = Math.min(blendFrom + BLEND_YEARS, last) } = options;
  checkSpan("fitFrom, fitTo", fitFrom, fitTo, first, last);
  checkSpan("blendFrom, blendTo", blendFrom, blendTo, first, last);
  if (endAge < blendTo) throw createValueError("endBeforeBlend", { endAge, blendTo });

  // A rate of 1 marks the end of a table and is not an observation, so it is left out of the fit.
  const fitted = listIntegers(fitFrom, fitTo).filter((age) => weightAt(age) > 0 && rates[age] < 1);
  const { parameters } = yield* fitLaw(
    law,
    fitted.map((age) => createRateObservation(age, rates[age], weightAt(age))),
  );
  const hazard = createLawHazard(law, parameters);
  if (!(hazard(fitTo + 1) > hazard(fitTo))) throw createValueError("extensionFalls", { law, from: fitFrom, to: fitTo });
  return createAgeVector(first, endAge, (age) => {
    if (age <= blendFrom) return rates[age];
    const modelled = computeLawRate(hazard, age);
    return age >= blendTo
      ? modelled
      : rates[age] + ((age - blendFrom) / (blendTo - blendFrom)) * (modelled - rates[age]);
  });
}

/** The death rate under a law. A negative intensity, which a user's negative Makeham constant can cause, is refused. */
export function computeLawRate(hazard: (age: number) => number, age: number): number {
  if (hazard(age) < 0) throw createValueError("lawNegative", { age });
  return toDecrementRate(hazard(age));
}
