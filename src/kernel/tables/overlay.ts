import { Refusal } from "../refusal.ts";
import { type AgeVector, isDeathKind, type RateKind, type Sex } from "./basis.ts";
import { createAgeVector, findLastDefinedAge, isClosingAge } from "./age-vector.ts";
import type { RateSource, StatedRates } from "./source.ts";

/** Replaces the rates of `base` by those of `top` wherever `top` defines them. The range of ages is that of `base`. */
export function createOverlaySource(base: RateSource, top: RateSource): RateSource {
  function stated(sex: Sex, birthYear: number | undefined, selectAge?: number): StatedRates {
    const lower = base.stated(sex, birthYear);
    const upper = top.stated(sex, birthYear, selectAge);
    const gapAt = (kind: RateKind, age: number): Refusal | undefined =>
      upper.has(kind) ? upper.gapAt?.(kind, age) : undefined;
    // Once qa, i, qi or qp is replaced, the base's qg no longer fits. It is dropped, and the cohort derives a new qg.
    const staleTotal = (["qa", "i", "qi", "qp"] as const).some((kind) => upper.has(kind));
    const below = (kind: RateKind): boolean => lower.has(kind) && !(kind === "qg" && staleTotal);
    return {
      firstAge: lower.firstAge,
      lastAge: lower.lastAge,
      has: (kind) => upper.has(kind) || below(kind),
      projection: (kind) => (!upper.has(kind) ? lower : below(kind) ? undefined : upper)?.projection?.(kind),
      gapAt,
      rates(kind: RateKind): AgeVector {
        if (!upper.has(kind)) return lower.rates(kind);
        const own = upper.rates(kind);
        if (!below(kind) && (isDeathKind(kind) || kind === "h" || kind === "y")) return own;
        // At ages that `top` does not cover nobody gets Rehabilitationsgeld, so i_direct is the base's i.
        const restKind = kind === "i_direct" ? "i" : kind;
        const rest = below(restKind) ? lower.rates(restKind) : undefined;
        const end = findLastDefinedAge(own);
        // A column that ends with a rate of 1 is not continued from the base, or a loading could lower that rate.
        const lastAge = isDeathKind(kind) && isClosingAge(own, end) ? Math.min(end, lower.lastAge) : lower.lastAge;
        // The base does not stand in for a year that a grid lacks.
        return createAgeVector(lower.firstAge, lastAge, (age) =>
          Number.isNaN(own[age]) && !gapAt(kind, age) ? (rest?.[age] ?? 0) : own[age],
        );
      },
    };
  }
  return {
    name: top.name,
    sexes: base.sexes,
    generational: base.generational || top.generational,
    isSelect: top.isSelect,
    stated,
  };
}
