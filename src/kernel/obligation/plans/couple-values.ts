// The survivor's pension under the individual method at one interest rate, for one couple after the other. It gives
// the vectors of the benefits pw, iw and aw in one pass into the same buffers. A list has thousands of couples, for
// which `PresentValues` would spend most of a valuation's time on vectors that serve a single member.
import { type AgeVector, type CohortRates, getPartnerSex } from "../../tables/basis.ts";
import { createEmptyAgeVector } from "../../tables/age-vector.ts";
import { getRecursionDefinition, hasGrowthInState } from "../../valuation/benefits.ts";
import { withSpouseErrorContext } from "../../valuation/partner.ts";
import type { PresentValues } from "../../valuation/present-values.ts";
import {
  computeMidYearValue,
  computeValueOnDeath,
  computeValueOnInvalidity,
  weightByProbability,
} from "../../valuation/recursion.ts";
import type { Person } from "../person.ts";

/** What the member's exits are worth to a survivor's pension of 1, by the member's age: see `RecursionTerms`. */
export interface SurvivorExitValues {
  readonly onDeath?: AgeVector;
  readonly onInvalidity?: AgeVector;
  readonly spouseDeath?: AgeVector;
  /** The benefit pw. */
  readonly afterwards?: AgeVector;
}

export class CoupleValues implements SurvivorExitValues {
  readonly onDeath = createEmptyAgeVector();
  readonly onInvalidity = createEmptyAgeVector();
  readonly spouseDeath = createEmptyAgeVector();
  readonly afterwards = createEmptyAgeVector();
  /** The benefit iw. */
  readonly ofInvalid = createEmptyAgeVector();

  /** Fills `spouseDeath`, `onDeath` and pw from `fromAge` on. `values` are those of the member's own life. */
  solveForPensioner(
    values: PresentValues,
    cohort: CohortRates,
    { spouseSex, spouseBirthYear }: Person,
    fromAge: number,
  ): void {
    const sex = spouseSex ?? getPartnerSex(cohort.sex);
    const qw = withSpouseErrorContext(() => values.basis.cohort(sex, spouseBirthYear).rates("qw"));
    const annuity = values.byAge(sex, spouseBirthYear, "w", 0);
    const younger = (spouseBirthYear as number) - (cohort.birthYear as number);
    const { onDeath, spouseDeath } = this;
    for (let age = fromAge, lastAge = cohort.lastAge; age <= lastAge; age++) {
      const y = age - younger;
      const isInTable = y >= 0 && y + 1 < qw.length;
      spouseDeath[age] = isInTable ? qw[y] : NaN;
      onDeath[age] = isInTable
        ? computeValueOnDeath(1 - qw[y] / 2, computeMidYearValue(annuity[y], annuity[y + 1], qw[y]))
        : NaN;
    }
    // The value past the last age is unknown. On a closed table nobody reaches it.
    this.solve(values, "pw", cohort.rates("qp"), fromAge, cohort.lastAge + 1, NaN, this.afterwards);
  }

  /** Then fills iw and `onInvalidity` from `fromAge` on. */
  solveForInvalid(values: PresentValues, cohort: CohortRates, pensionAge: number, fromAge: number): void {
    const { ofInvalid, onInvalidity, spouseDeath, afterwards } = this;
    const qi = cohort.rates("qi");
    const retires = values.conventions.invalidsRetire !== false;
    const end = retires ? Math.max(fromAge, pensionAge) : cohort.lastAge + 1;
    this.solve(values, "iw", qi, fromAge, end, (ofInvalid[end] = retires ? afterwards[end] : NaN), ofInvalid);
    for (let age = fromAge; age < pensionAge; age++) {
      const inMidYear = computeMidYearValue(ofInvalid[age], ofInvalid[age + 1], Math.max(qi[age], spouseDeath[age]));
      onInvalidity[age] = computeValueOnInvalidity(inMidYear, spouseDeath[age]);
    }
  }

  /** The recursion of an expectancy, from `valueAtEnd` at the age `end` down to `fromAge`. */
  private solve(
    { conventions, discount }: PresentValues,
    benefit: "pw" | "iw",
    death: AgeVector,
    fromAge: number,
    end: number,
    valueAtEnd: number,
    result: AgeVector,
  ): void {
    const { growth = 0, growthCarriesOver, invalidsUnpaid } = conventions;
    const grows = hasGrowthInState(
      getRecursionDefinition(benefit),
      growthCarriesOver && !(invalidsUnpaid && benefit === "iw"),
    );
    const carry = grows ? discount * (1 + growth) : discount;
    const halfDiscount = Math.sqrt(discount);
    const { onDeath, spouseDeath } = this;
    for (let age = end - 1, next = valueAtEnd; age >= fromAge; age--) {
      const stay = (1 - death[age]) * (1 - spouseDeath[age]);
      next = result[age] =
        halfDiscount * weightByProbability(death[age], onDeath[age]) + carry * weightByProbability(stay, next);
    }
  }
}
