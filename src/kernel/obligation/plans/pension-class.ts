// What a pension of 1 is worth on each exit, and what it pays in the coming year, for the claims of one class.
import type { CohortRates } from "../../tables/basis.ts";
import { getRateAtAge } from "../../tables/cohort.ts";
import { type BenefitCode, type BenefitState, DEATH_KIND_BY_STATE } from "../../valuation/benefits.ts";
import { computeClaimValue } from "../../valuation/claim.ts";
import {
  computeInstalmentShare,
  computeInstalmentValue,
  createInterestYear,
  limitInterestYear,
  listInstalmentTimes,
} from "../../valuation/instalments.ts";
import type { PresentValues } from "../../valuation/present-values.ts";
import type { RecursionTerms } from "../../valuation/recursion.ts";
import { createSingleLifeStatus } from "../../valuation/status/status.ts";
import type { Claim } from "../claim.ts";
import type { ExitKind, PensionKind } from "../exits.ts";
import type { CoupleValues, SurvivorExitValues } from "./couple-values.ts";
import type { PensionValues } from "./pension-values.ts";
import type { ComingYear } from "./plan.ts";

const ACTIVE_BENEFITS: Readonly<Record<PensionKind, BenefitCode>> = { oldAge: "ap", invalidity: "ai", survivor: "aw" };

/** Each figure is computed on first use, so that a table needs only the rates that a promise depends on. */
export class PensionClass {
  readonly classId: number;
  readonly sample: Claim;
  readonly pensions: PensionValues;
  readonly cohort: CohortRates;
  readonly ownValues: PresentValues;
  /** The state in which the member spends the coming year. */
  readonly state: BenefitState;
  private knownSurvivorValues: PresentValues | undefined = undefined;
  private oldAgeTerms: RecursionTerms | undefined = undefined;
  private invalidityTerms: RecursionTerms | undefined = undefined;
  private survivorExitValues: SurvivorExitValues | undefined = undefined;
  private instalments: ComingYear | undefined = undefined;
  private readonly valuesToday = [NaN, NaN, NaN];
  private deathRate = NaN;
  private paidToInvalid = NaN;
  private paidToSurvivor = NaN;

  /** `previous` lends the figures that it has in common with this class. */
  constructor(pensions: PensionValues, sample: Claim, previous: PensionClass | undefined) {
    const { status, age, pensionAge, projectedYears } = sample;
    this.classId = sample.classId;
    this.sample = sample;
    this.pensions = pensions;
    this.cohort =
      previous?.sample.cohortKey === sample.cohortKey
        ? previous.cohort
        : pensions.basis.cohort(sample.person.sex, sample.birthYear);
    this.ownValues = pensions.getOwnValues(sample);
    const isInvalid = status === "invalid" && (age < pensionAge || this.ownValues.conventions.invalidsRetire === false);
    this.state = status === "survivor" ? "w" : projectedYears > 0 ? "a" : isInvalid ? "i" : "p";
    if (previous?.ownValues !== this.ownValues || previous.cohort !== this.cohort) return;
    if (previous.sample.pensionAge !== pensionAge) return;
    this.oldAgeTerms = previous.oldAgeTerms;
    this.invalidityTerms = previous.invalidityTerms;
    if (previous.state === this.state && previous.sample.age === age) this.instalments = previous.instalments;
  }

  /** The values that serve a kind of pension. */
  getValues(kind: PensionKind): PresentValues {
    if (kind !== "survivor" || this.state === "w") return this.ownValues;
    return (this.knownSurvivorValues ??= this.pensions.getSurvivorValues(this.sample));
  }

  private buildTerms(kind: PensionKind): RecursionTerms {
    return this.getValues(kind).terms(this.cohort, ACTIVE_BENEFITS[kind], this.sample.pensionAge);
  }

  /** For a member in service: what invalidity and retirement are worth to her own pensions at each age. */
  getTerms(kind: "oldAge" | "invalidity"): RecursionTerms {
    return kind === "oldAge"
      ? (this.oldAgeTerms ??= this.buildTerms(kind))
      : (this.invalidityTerms ??= this.buildTerms(kind));
  }

  /** The same for the survivor's pension. */
  getSurvivorExitValues(): SurvivorExitValues {
    const { pensions, sample, cohort } = this;
    return (this.survivorExitValues ??=
      pensions.findCoupleValues(sample, cohort, cohort.firstAge, true) ?? this.buildTerms("survivor"));
  }

  /** For a member who is no longer in service. Undefined at an age outside the table. */
  private findCoupleToday(): CoupleValues | undefined {
    const { pensions, sample, cohort } = this;
    const isInTable = sample.age >= cohort.firstAge && sample.age <= cohort.lastAge;
    return isInTable && this.state !== "w"
      ? pensions.findCoupleValues(sample, cohort, sample.age, this.state === "i")
      : undefined;
  }

  /** Refuses, naming the rate, if the table cannot value a kind of pension for someone in service at `age`. */
  checkRates(kind: PensionKind, age: number): void {
    this.getValues(kind).at(this.cohort.sex, this.cohort.birthYear, ACTIVE_BENEFITS[kind], this.sample.pensionAge, age);
  }

  /** The value today of a benefit of someone who is no longer in service. */
  getValueToday({ pension, benefit }: ExitKind, partOfYear: number): number {
    const kind = pension as PensionKind;
    const slot = kind === "oldAge" ? 0 : kind === "invalidity" ? 1 : 2;
    if (partOfYear === 0 && this.valuesToday[slot] >= 0) return this.valuesToday[slot];
    const { cohort } = this;
    const { pensionAge, age } = this.sample;
    const couple = kind === "survivor" && partOfYear === 0 ? this.findCoupleToday() : undefined;
    const ofCouple = couple ? (this.state === "i" ? couple.ofInvalid : couple.afterwards)[age] : NaN;
    // `PresentValues` names the rate that a missing value lacks.
    if (ofCouple >= 0) return (this.valuesToday[slot] = ofCouple);
    const values = this.getValues(kind);
    const code = benefit as BenefitCode;
    if (partOfYear > 0) return computeClaimValue({ values, cohort, benefit: code, pensionAge, age: age + partOfYear });
    return (this.valuesToday[slot] = values.at(cohort.sex, cohort.birthYear, code, pensionAge, age));
  }

  getDeathRate(): number {
    if (this.deathRate >= 0) return this.deathRate;
    return (this.deathRate = getRateAtAge(this.cohort, DEATH_KIND_BY_STATE[this.state], this.sample.age));
  }

  /** The coming year of the member's own pension in payment (IAS 19, paragraph 123). */
  getInstalments({ age, partOfYear }: Claim): ComingYear {
    if (partOfYear > 0) return this.computeInstalmentsAtAge(age + partOfYear);
    if (this.instalments) return this.instalments;
    const { schedule } = this.pensions;
    const { frequency, conventions, endTime } = schedule;
    const [year, stay] = [schedule.getYear(0), 1 - this.getDeathRate()];
    const undiscounted = createInterestYear(1, 1, 0, frequency, conventions);
    const payments = computeInstalmentValue(limitInterestYear(undiscounted, endTime, frequency, conventions), stay);
    const interestOnPayments = computeInstalmentValue(year, stay) / year.discount - payments;
    return (this.instalments = { payments, interestOnPayments });
  }

  private computeInstalmentsAtAge(exactAge: number): ComingYear {
    const { frequency, conventions, interest } = this.ownValues;
    const life = createSingleLifeStatus(this.cohort, DEATH_KIND_BY_STATE[this.state], exactAge, conventions.fractional);
    const year = { payments: 0, interestOnPayments: 0 };
    for (const part of listInstalmentTimes(frequency, conventions.timing)) {
      year.payments += life.lasts(part) / frequency;
      year.interestOnPayments += (life.lasts(part) * ((1 + interest) ** (1 - part) - 1)) / frequency;
    }
    return year;
  }

  /** What a pension that starts in the middle of the coming year pays by its end. */
  private sumSecondHalf(deathRate: number): number {
    const { frequency, conventions, endTime } = this.pensions.schedule;
    const late = conventions.timing === "arrears" ? 1 : 0;
    let sum = 0;
    for (let index = 0; 2 * (index + late) < frequency + late; index++) {
      sum += computeInstalmentShare(index, frequency, endTime - 0.5) * (1 - (deathRate * (index + late)) / frequency);
    }
    return sum / frequency;
  }

  getPaidToNewInvalid(): number {
    if (this.paidToInvalid >= 0) return this.paidToInvalid;
    return (this.paidToInvalid = this.sumSecondHalf(getRateAtAge(this.cohort, "qi", this.sample.age)));
  }

  /** Includes the probability that a member who dies leaves a partner. */
  getPaidToNewSurvivor(): number {
    if (this.paidToSurvivor >= 0) return this.paidToSurvivor;
    const { age } = this.sample;
    const couple = this.state === "a" ? this.getSurvivorExitValues() : this.findCoupleToday();
    const spouseDeath = couple?.spouseDeath?.[age];
    if (spouseDeath !== undefined) {
      return (this.paidToSurvivor = (1 - spouseDeath / 2) * this.sumSecondHalf(spouseDeath) || 0);
    }
    const partner = this.getValues("survivor").partner(this.cohort);
    const deathRate = partner.atDeath[age] === 0 ? NaN : partner.cohortAt(age).rates("qw")[partner.age[age]];
    return (this.paidToSurvivor = deathRate >= 0 ? partner.atDeath[age] * this.sumSecondHalf(deathRate) : 0);
  }
}
