import { createValueError, Refusal } from "../refusal.ts";
import { type AgeVector, type Basis, type CohortRates, getPartnerSex, type Sex } from "../tables/basis.ts";
import { createAgeVector, createEmptyAgeVector } from "../tables/age-vector.ts";
import { checkAge, getRateAtAge } from "../tables/cohort.ts";
import { withErrorContext } from "../error-handling.ts";
import type { ValuationConventions } from "./conventions.ts";

/** The partner whom a member leaves behind. All vectors are indexed by the member's age. */
export interface PartnerModel {
  /** The probability that a member who dies during the year leaves a partner. */
  readonly atDeath: AgeVector;
  /** The partner's age at the start of that year. */
  readonly age: AgeVector;
  /** Individual method only: the spouse's death rate, which reduces the value of all later years. */
  readonly mortality?: AgeVector;
  cohortAt(memberAge: number): CohortRates;
  /** Refuses if the table lacks a rate that is needed to value a death at this age. */
  check(memberAge: number): void;
}

export function createPartnerModel(basis: Basis, member: CohortRates, conventions: ValuationConventions): PartnerModel {
  const younger = yearsYounger(member, conventions);
  const sex = conventions.spouseSex ?? getPartnerSex(member.sex);
  return younger === undefined
    ? collectivePartner(basis, member, sex, conventions.spouseGeneration ?? "exact")
    : individualPartner(basis, member, sex, younger);
}

/** The years by which the spouse is younger than the member. Undefined under the collective method. */
function yearsYounger({ sex, birthYear }: CohortRates, conventions: ValuationConventions): number | undefined {
  const { spouseBirthYear, spouseAgeGap, spouseSex } = conventions;
  if (spouseBirthYear !== undefined) {
    if (birthYear === undefined) throw createValueError("birthYearNeededForSpouse", {});
    return spouseBirthYear - birthYear;
  }
  if (spouseAgeGap === undefined) return undefined;
  // The gap is that between a husband and a wife.
  return spouseSex === sex && sex !== "u" ? 0 : computeSpouseAgeOffset(sex, spouseAgeGap);
}

/** A man's wife is younger by the gap, and a woman's husband older. A unisex life is neither wife nor husband. */
export function computeSpouseAgeOffset(sex: Sex, spouseAgeGap: number): number {
  if (sex === "u" && spouseAgeGap !== 0) throw createValueError("spouseAgeGapUnisex", { gap: spouseAgeGap });
  return sex === "f" ? -spouseAgeGap : spouseAgeGap;
}

/**
 * The spouse is alive at the valuation date. A spouse who is alive at the start of a year is still alive at the
 * member's death in mid-year with probability 1 − qw/2.
 */
function individualPartner(basis: Basis, member: CohortRates, sex: Sex, younger: number): PartnerModel {
  const spouseBirthYear = member.birthYear === undefined ? undefined : member.birthYear + younger;
  const spouse = withSpouseErrorContext(() => basis.cohort(sex, spouseBirthYear));
  const qw = withSpouseErrorContext(() => spouse.rates("qw"));
  const mortality = createEmptyAgeVector();
  const atDeath = createEmptyAgeVector();
  const age = createEmptyAgeVector();
  for (let x = member.firstAge, lastAge = member.lastAge; x <= lastAge; x++) {
    age[x] = x - younger;
    if (x < younger || x - younger >= qw.length) continue;
    mortality[x] = qw[x - younger];
    atDeath[x] = 1 - qw[x - younger] / 2;
  }
  return {
    atDeath,
    age,
    mortality,
    cohortAt: () => spouse,
    check: (x) => void withSpouseErrorContext(() => getRateAtAge(spouse, "qw", x - younger)),
  };
}

/** The partner is aged y(x), rounded. h at x + ½ is the mean of h at x and x + 1. */
function collectivePartner(
  basis: Basis,
  member: CohortRates,
  sex: Sex,
  generation: "exact" | "same" | number,
): PartnerModel {
  const [h, y] = [member.rates("h"), member.rates("y")];
  const atDeath = createAgeVector(member.firstAge, member.lastAge, (x) =>
    x < member.lastAge || member.isOpenEnded ? (h[x] + h[x + 1]) / 2 : h[x],
  );
  // In the year before h first exceeds 0, a table may not state y yet. It is then taken as y(x + 1) − 1.
  const age = createAgeVector(member.firstAge, member.lastAge, (x) =>
    Math.round(h[x] === 0 && Number.isNaN(y[x]) ? y[x + 1] - 1 : y[x]),
  );
  function cohortAt(x: number): CohortRates {
    const younger = generation === "exact" ? x - age[x] : generation === "same" ? 0 : generation;
    return basis.cohort(
      sex,
      basis.generational && member.birthYear !== undefined ? member.birthYear + younger : undefined,
    );
  }
  function check(x: number): void {
    if (atDeath[x] === 0) return;
    getRateAtAge(member, "h", x);
    getRateAtAge(member, "h", member.isOpenEnded ? x + 1 : Math.min(x + 1, member.lastAge));
    if (Number.isNaN(age[x])) getRateAtAge(member, "y", x);
    withSpouseErrorContext(() => {
      const survivor = cohortAt(x);
      if (age[x] <= survivor.lastAge || survivor.isOpenEnded) checkAge(survivor, age[x]);
    });
  }
  return { atDeath, age, mortality: undefined, cohortAt, check };
}

/** Marks a refusal as being about the spouse. */
export function withSpouseErrorContext<T>(find: () => T): T {
  return withErrorContext(find, (cause) => new Refusal("aboutSpouse", { cause }, cause.code));
}
