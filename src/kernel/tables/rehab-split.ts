// The rates under invalidity=modified: the _rg variant, with i_direct and i_rehab in place of i.
import { createNotAvailableError, createValueError, type Refusal } from "../refusal.ts";
import { type AgeVector, type RateKind, REHAB_SPLIT_KINDS, type Sex } from "./basis.ts";
import { createAgeVector } from "./age-vector.ts";
import type { RateSource, StatedRates } from "./source.ts";

/** What i_direct and i_rehab are derived from, for a table that lacks these columns. */
export interface RehabSplitDerivation {
  /** The same table under invalidity=permanent. */
  readonly permanentSource: RateSource;
  /** The share of the permanent rate i that came through Rehabilitationsgeld. */
  readonly rehabShare: number;
}

function isRehabSplitKind(kind: RateKind): boolean {
  return (REHAB_SPLIT_KINDS as readonly RateKind[]).includes(kind);
}

/** Adds i_direct = (1 − rehabShare)·i and i_rehab = i_rg − i_direct. Both are NaN where i_rg is below i. */
function deriveRehabSplit(rehab: StatedRates, permanent: StatedRates, rehabShare: number, sex: Sex): StatedRates {
  function getInvalidityRates(): [permanentRates: AgeVector, rehabRates: AgeVector] {
    if (!permanent.has("i")) throw createNotAvailableError("columnMissing", { kind: "i", sex });
    return [permanent.rates("i"), rehab.rates("i")];
  }
  return {
    ...rehab,
    has: (kind) => isRehabSplitKind(kind) || rehab.has(kind),
    rates(kind: RateKind): AgeVector {
      if (!isRehabSplitKind(kind)) return rehab.rates(kind);
      const [permanentRates, rehabRates] = getInvalidityRates();
      return createAgeVector(rehab.firstAge, rehab.lastAge, (age) => {
        if (rehabRates[age] < permanentRates[age]) return NaN;
        const direct = (1 - rehabShare) * permanentRates[age];
        return kind === "i_direct" ? direct : rehabRates[age] - direct;
      });
    },
    gapAt(kind: RateKind, age: number): Refusal | undefined {
      if (!isRehabSplitKind(kind)) return rehab.gapAt?.(kind, age);
      const [narrow, wide] = getInvalidityRates().map((rates) => rates[age]);
      if (wide < narrow) return createValueError("rehabBelowPermanent", { age, wide, narrow });
      return permanent.gapAt?.("i", age) ?? rehab.gapAt?.("i", age);
    },
  };
}

/**
 * `rehabSource` is the table under invalidity=rehab. The result refuses the kind i, because the rate of (6.2) depends
 * on the interest. No calculation can therefore use the unmodified rate unnoticed.
 */
export function createModifiedInvaliditySource(rehabSource: RateSource, derivation?: RehabSplitDerivation): RateSource {
  function getStatedRates(sex: Sex, birthYear: number | undefined, selectAge?: number): StatedRates {
    const rehab = rehabSource.stated(sex, birthYear, selectAge);
    const split = derivation
      ? deriveRehabSplit(rehab, derivation.permanentSource.stated(sex, birthYear), derivation.rehabShare, sex)
      : rehab;
    return {
      ...split,
      isInvalidityModified: true,
      rates(kind: RateKind): AgeVector {
        if (kind === "i") throw createValueError("modifiedNeedsInterest", {});
        return split.rates(kind);
      },
    };
  }
  return { ...rehabSource, stated: getStatedRates };
}
