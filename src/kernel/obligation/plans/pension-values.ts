// The values of a pension of 1, which claims of one class share.
import { createValueError } from "../../refusal.ts";
import type { Basis, CohortRates } from "../../tables/basis.ts";
import { checkSpouseOptions, type ValuationConventions } from "../../valuation/conventions.ts";
import type { PresentValues } from "../../valuation/present-values.ts";
import { PaymentSchedule, PresentValuesByAge } from "../../valuation/values-by-age.ts";
import { type Claim, UNLIMITED } from "../claim.ts";
import { DEFAULT_VALUATION_RULES, type Valuation } from "../valuation.ts";
import { CoupleValues } from "./couple-values.ts";
import { computeSpouseKey, lacksInvalidityPension } from "./pension-classes.ts";

/** The present values of all pensions that grow alike and end at the same time. */
export class PensionValues {
  readonly growth: number;
  readonly endMonth: number;
  readonly basis: Basis;
  readonly schedule: PaymentSchedule;
  private readonly conventions: ValuationConventions;
  /** Without and with `invalidsUnpaid`. */
  private readonly own: PresentValuesByAge[];
  private couple: PresentValuesByAge | undefined = undefined;
  private coupleKey = 0;
  private readonly coupleValues = new CoupleValues();
  /** The claim for which `coupleValues` was solved, and from which age on for a pensioner and for an invalid. */
  private solved: Claim | undefined = undefined;
  private pensionerFromAge = 0;
  private invalidFromAge = 0;

  constructor({ basis, curve, rules }: Valuation, growth: number, endMonth: number) {
    const { invalidsRetire, spouseAgeGap, spouseGeneration, approximation, timing, fractional, betweenAges } = rules;
    this.growth = growth;
    this.endMonth = endMonth;
    this.basis = basis as Basis;
    // Every key is set, so that the conventions of all couples have one object shape.
    this.conventions = {
      ...{ invalidsRetire, spouseAgeGap, spouseGeneration, approximation, timing, fractional, betweenAges, growth },
      growthCarriesOver: rules.growthCarriesOver ?? true,
      invalidsUnpaid: false,
      spouseBirthYear: undefined,
      spouseSex: undefined,
    };
    const frequency = rules.frequency ?? DEFAULT_VALUATION_RULES.frequency;
    this.schedule = new PaymentSchedule(curve, frequency, this.conventions, endMonth / 12);
    // Conflicting conventions are refused here, once for the whole valuation and not for each member.
    this.schedule.getYear(0);
    checkSpouseOptions(rules);
    if (betweenAges === "exact" && curve.level === undefined) throw createValueError("exactAgesOnCurve", {});
    const paid = new PresentValuesByAge(this.basis, this.conventions, this.schedule);
    // Without growth `invalidsUnpaid` has no effect.
    const unpaid = new PresentValuesByAge(this.basis, { ...this.conventions, invalidsUnpaid: true }, this.schedule);
    this.own = [paid, growth === 0 ? paid : unpaid];
  }

  private getFamily(claim: Claim): PresentValuesByAge {
    return this.own[Number(lacksInvalidityPension(claim))];
  }

  /** For the member's own pensions. */
  getOwnValues(claim: Claim): PresentValues {
    return this.getFamily(claim).getValues(claim.age);
  }

  /**
   * The values of a couple from `fromAge` on, with or without those for an invalid. The next call overwrites them.
   * Undefined without a spouse's year of birth, or if the years of payment are not all alike.
   */
  findCoupleValues(
    claim: Claim,
    cohort: CohortRates,
    fromAge: number,
    needsInvalid: boolean,
  ): CoupleValues | undefined {
    const { person, pensionAge } = claim;
    if (person.spouseBirthYear === undefined || !this.schedule.isLevel || pensionAge > cohort.lastAge) return undefined;
    const { solved, coupleValues } = this;
    const values = this.getOwnValues(claim);
    const isSameCouple =
      solved?.cohortKey === claim.cohortKey && computeSpouseKey(solved.person) === computeSpouseKey(person);
    this.solved = undefined;
    if (!isSameCouple || fromAge < this.pensionerFromAge) {
      coupleValues.solveForPensioner(values, cohort, person, (this.pensionerFromAge = fromAge));
      this.invalidFromAge = UNLIMITED;
    } else if (solved.pensionAge !== pensionAge || lacksInvalidityPension(solved) !== lacksInvalidityPension(claim)) {
      this.invalidFromAge = UNLIMITED;
    }
    if (needsInvalid && fromAge !== this.invalidFromAge) {
      coupleValues.solveForInvalid(values, cohort, pensionAge, (this.invalidFromAge = fromAge));
    }
    this.solved = claim;
    return coupleValues;
  }

  /** For the pension that the member leaves to a survivor. Only the latest couple's values stay cached. */
  getSurvivorValues(claim: Claim): PresentValues {
    const { spouseBirthYear, spouseSex } = claim.person;
    const own = this.getFamily(claim);
    if (spouseBirthYear === undefined && spouseSex === undefined) return own.getValues(claim.age);
    const key = 2 * computeSpouseKey(claim.person) + Number(own !== this.own[0]);
    if (!this.couple || key !== this.coupleKey) {
      this.couple?.clear();
      const conventions = { ...own.conventions, spouseBirthYear, spouseSex };
      this.couple = new PresentValuesByAge(this.basis, conventions, this.schedule, this.own[0]);
      this.coupleKey = key;
    }
    return this.couple.getValues(claim.age);
  }
}
