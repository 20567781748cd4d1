import { tryOrUndefined } from "../error-handling.ts";
import { createValueError } from "../refusal.ts";
import type { AgeVector, CohortRates, Sex } from "../tables/basis.ts";
import { createEmptyAgeVector } from "../tables/age-vector.ts";
import { checkAge } from "../tables/cohort.ts";
import {
  type BenefitCode,
  DEATH_KIND_BY_STATE,
  getRecursionDefinition,
  hasGrowthInState,
  isSurvivorExpectancy,
} from "./benefits.ts";
import type { ValuationConventions } from "./conventions.ts";
import type { PartnerModel } from "./partner.ts";
import {
  computeMidYearValue,
  computeValueOnDeath,
  computeValueOnInvalidity,
  type RecursionTerms,
} from "./recursion.ts";

/** Where the terms of one benefit get the values of other benefits, such as the invalid's annuity for `ai`. */
export interface BenefitValueProvider {
  readonly conventions: ValuationConventions;
  byAge(sex: Sex, birthYear: number | undefined, benefit: BenefitCode, pensionAge: number): AgeVector;
  invalidityRates(cohort: CohortRates, pensionAge: number): AgeVector;
  partner(cohort: CohortRates): PartnerModel;
  survivorPension(cohort: CohortRates): AgeVector;
  /** The values for a life that reaches each age `years` later. They differ from these only on a yield curve. */
  later(years: number): BenefitValueProvider;
}

/** Gathers the rates and the values of other benefits that one benefit's recursion needs. */
export function buildRecursionTerms(
  values: BenefitValueProvider,
  cohort: CohortRates,
  benefit: BenefitCode,
  pensionAge: number,
): RecursionTerms {
  const { invalidsRetire, growth = 0, increase = 0, growthCarriesOver, invalidsUnpaid } = values.conventions;
  const recursion = getRecursionDefinition(benefit, invalidsRetire);
  const { state, stopsAtPensionAge, onInvalidity, onDeath, atPensionAge } = recursion;
  if (stopsAtPensionAge && pensionAge > cohort.lastAge && !cohort.isOpenEnded) {
    checkAge(cohort, pensionAge, "pensionAge");
  }
  const spouseDeath = isSurvivorExpectancy(benefit) ? values.partner(cohort).mortality : undefined;
  const end = stopsAtPensionAge ? pensionAge : cohort.lastAge + 1;
  const grows = hasGrowthInState(recursion, growthCarriesOver && !(invalidsUnpaid && state === "i"));
  if (grows && increase !== 0 && !recursion.pays) throw createValueError("increaseCarriedOver", {});
  return {
    recursion,
    end,
    spouseDeath,
    onInvalidity: onInvalidity && invalidsBenefit(values, cohort, onInvalidity, pensionAge, spouseDeath),
    death: cohort.rates(DEATH_KIND_BY_STATE[state]),
    invalidity: state === "a" ? values.invalidityRates(cohort, pensionAge) : undefined,
    increase: grows ? 1 + growth : 1,
    step: grows ? increase : 0,
    onDeath: onDeath ? values.survivorPension(cohort) : undefined,
    afterwards: atPensionAge && values.byAge(cohort.sex, cohort.birthYear, atPensionAge, pensionAge),
  };
}

/** What becoming invalid is worth at each age below the pension age. */
function invalidsBenefit(
  values: BenefitValueProvider,
  cohort: CohortRates,
  benefit: BenefitCode,
  pensionAge: number,
  spouseDeath: AgeVector | undefined,
): AgeVector {
  // The mean at x + ½ is over two lives: one reaches x half a year after the member, and the other reaches x + 1 half a
  // year before the member. On a yield curve their interest differs.
  const behind = values.later(0.5).byAge(cohort.sex, cohort.birthYear, benefit, pensionAge);
  const ahead = values.later(-0.5).byAge(cohort.sex, cohort.birthYear, benefit, pensionAge);
  const qi = cohort.rates("qi");
  const amounts = createEmptyAgeVector();
  for (let age = cohort.firstAge; age < pensionAge; age++) {
    const qw = spouseDeath ? spouseDeath[age] : 0;
    amounts[age] = computeValueOnInvalidity(
      computeMidYearValue(behind[age], ahead[age + 1], Math.max(qi[age], qw)),
      qw,
    );
  }
  return amounts;
}

interface SurvivorAnnuities {
  /** The age that nobody survives. Infinity for an open-ended table. */
  readonly lastAge: number;
  readonly behind: AgeVector;
  readonly ahead: AgeVector;
  readonly death: AgeVector;
}

/**
 * The annuities of the partner of a member who dies at `age`, and who is older by `younger` years. Undefined if the
 * table lacks them, since this age may never be needed. If it is, `assertNoMissingRate` finds the cause again.
 */
function findSurvivorAnnuities(
  values: BenefitValueProvider,
  partner: PartnerModel,
  age: number,
  younger: number,
): SurvivorAnnuities | undefined {
  return tryOrUndefined(() => {
    const survivor = partner.cohortAt(age);
    const getAnnuity = (shift: number): AgeVector =>
      values.later(younger + shift).byAge(survivor.sex, survivor.birthYear, "w", 0);
    return {
      lastAge: survivor.isOpenEnded ? Infinity : survivor.lastAge,
      behind: getAnnuity(0.5),
      ahead: getAnnuity(-0.5),
      death: survivor.rates("qw"),
    };
  });
}

/** What the member's death is worth at each age, for a survivor's pension of 1. */
export function computeSurvivorPensionValues(values: BenefitValueProvider, cohort: CohortRates): AgeVector {
  const partner = values.partner(cohort);
  const { atDeath, age: partnerAges } = partner;
  const amounts = createEmptyAgeVector();
  // The partner's cohort follows from the difference in age, so the latest annuities serve while that stays the same.
  let annuities: SurvivorAnnuities | undefined;
  let younger = NaN;
  for (let age = cohort.firstAge, lastAge = cohort.lastAge; age <= lastAge; age++) {
    if (atDeath[age] === 0) amounts[age] = 0;
    if (!(atDeath[age] > 0 && partnerAges[age] >= 0)) continue;
    const y = partnerAges[age] | 0;
    if (age - y !== younger) annuities = findSurvivorAnnuities(values, partner, age, (younger = age - y));
    if (!annuities) continue;
    const { lastAge: partnerLastAge, behind, ahead, death } = annuities;
    amounts[age] =
      y > partnerLastAge
        ? 0
        : computeValueOnDeath(atDeath[age], computeMidYearValue(behind[y], ahead[y + 1], death[y]));
  }
  return amounts;
}
