// Runs the recursions of AVÖ 2018-P, section 4.4, forward from the exits. The discounted payments therefore add up to
// exactly the present values.
import { type AgeVector, type CohortRates, MAX_TABLE_AGE } from "../../tables/basis.ts";
import { createConstantAgeVector } from "../../tables/age-vector.ts";
import { computeSurvivalWithinYear } from "../../tables/survival.ts";
import { BENEFIT_CODES, type BenefitCode } from "../../valuation/benefits.ts";
import { listInstalmentTimes } from "../../valuation/instalments.ts";
import type { PartnerModel } from "../../valuation/partner.ts";
import type { PresentValues } from "../../valuation/present-values.ts";
import { computeStayProbability } from "../../valuation/recursion.ts";
import type { PaymentSchedule } from "../../valuation/values-by-age.ts";
import { type ExitKind, PENSION_KINDS, type PensionKind } from "../exits.ts";
import type { PensionClass } from "../plans/pension-class.ts";

/**
 * The yearly amounts in payment, indexed by the half year in which a year of payments begins. `atStart` is the amount
 * at the start of that year, and `atEnd` is the part of it that is still paid at the end.
 */
export interface ProjectedPayments {
  readonly atStart: Float64Array;
  readonly atEnd: Float64Array;
  /**
   * If deaths are not uniform: for each instalment, how far the amount lies below the line from `atStart` to `atEnd`.
   */
  readonly shortfalls: Float64Array[];
}

/** Amounts that enter one benefit's state, by age, for lives who were `ageNow` at the valuation date. */
interface Stream {
  readonly values: PresentValues;
  readonly cohort: CohortRates;
  readonly benefit: BenefitCode;
  readonly kind: PensionKind;
  readonly pensionAge: number;
  readonly ageNow: number;
  readonly entries: AgeVector;
}

/** Enough half years for a member's whole life followed by a survivor's. */
const HALF_YEARS = 4 * (MAX_TABLE_AGE + 2);

const ZEROS = createConstantAgeVector(0);

/** The payments of pensions that grow alike and end at the same time. */
export class PensionProjection {
  readonly schedule: PaymentSchedule;
  readonly inPayment: Readonly<Record<PensionKind, ProjectedPayments>>;
  private readonly instalmentTimes: readonly number[];
  /** The streams of the latest cohort and pension age, by the values that serve them. */
  private readonly streams = new Map<PresentValues, Map<number, Stream>>();
  /** Many members leave survivors of the same cohort and age, so these are projected together at the end. */
  private readonly survivors = new Map<CohortRates, Stream[]>();
  private latest: PensionClass | undefined = undefined;

  constructor(schedule: PaymentSchedule) {
    this.schedule = schedule;
    this.instalmentTimes = listInstalmentTimes(schedule.frequency, schedule.conventions.timing);
    const createPayments = (): ProjectedPayments => ({
      atStart: new Float64Array(HALF_YEARS),
      atEnd: new Float64Array(HALF_YEARS),
      shortfalls: [],
    });
    this.inPayment = Object.fromEntries(PENSION_KINDS.map((kind) => [kind, createPayments()])) as typeof this.inPayment;
  }

  private getStream(template: Omit<Stream, "entries">, benefit: BenefitCode, ageNow: number): Stream {
    const { values, cohort, kind, pensionAge } = template;
    let streams = this.streams.get(values);
    if (!streams) this.streams.set(values, (streams = new Map()));
    const key = (2 * ageNow + 1) * BENEFIT_CODES.length + BENEFIT_CODES.indexOf(benefit);
    let stream = streams.get(key);
    if (!stream) {
      streams.set(key, (stream = { values, cohort, benefit, kind, pensionAge, ageNow, entries: ZEROS.slice() }));
    }
    return stream;
  }

  /** `amounts` are the expected pensions that start with an exit of `kind`, by the age in the year of the exit. */
  addExits(pensionClass: PensionClass, { cause, pension, benefit }: ExitKind, amounts: AgeVector): void {
    const { cohort, sample } = pensionClass;
    const { age: ageNow, pensionAge } = sample;
    if (cohort !== this.latest?.cohort || pensionAge !== this.latest.sample.pensionAge) this.runMembers();
    this.latest = pensionClass;
    const values = pensionClass.getValues(pension as PensionKind);
    const template = {
      values,
      cohort,
      benefit: benefit as BenefitCode,
      kind: pension as PensionKind,
      pensionAge,
      ageNow,
    };
    if (cause === "death") {
      const partner = values.partner(cohort);
      for (let age = ageNow; age < pensionAge; age++) this.leaveSurvivors(partner, ageNow, age, amounts[age]);
    } else if (cause === "invalidity") {
      // A value at x + ½ is the mean of those at x and x + 1, so half of the new invalids continue from each age.
      const [younger, older] = [-0.5, 0.5].map(
        (shift) => this.getStream(template, template.benefit, ageNow + shift).entries,
      );
      const spouseDeath = pension === "survivor" ? values.partner(cohort).mortality : undefined;
      for (let age = ageNow; age < pensionAge; age++) {
        const half = amounts[age] && (amounts[age] * (1 - (spouseDeath?.[age] ?? 0) / 2)) / 2;
        younger[age] += half;
        older[age + 1] += half;
      }
    } else {
      const age = cause === "retirement" ? pensionAge : ageNow;
      this.getStream(template, template.benefit, ageNow).entries[age] += amounts[age];
    }
  }

  private run(stream: Stream): void {
    const { values, cohort, pensionAge, ageNow, entries } = stream;
    const terms = values.terms(cohort, stream.benefit, pensionAge);
    const { pays, onDeath, atPensionAge } = terms.recursion;
    const partner = onDeath ? values.partner(cohort) : undefined;
    const payments = this.inPayment[stream.kind];
    let amount = 0;
    for (let age = cohort.firstAge; age <= cohort.lastAge; age++) {
      amount += entries[age];
      if (amount === 0) continue;
      if (age >= terms.end) {
        if (atPensionAge) this.getStream(stream, atPensionAge, ageNow).entries[age] += amount;
        amount = 0;
        continue;
      }
      const stay = computeStayProbability(terms, age);
      // A NaN means that the column has ended with certain death at an earlier age, so the amount is dropped.
      if (pays && stay >= 0) this.pay(payments, 2 * (age - ageNow), amount, stay);
      if (partner && stay >= 0) this.leaveSurvivors(partner, ageNow, age, amount * terms.death[age]);
      amount = stay >= 0 ? amount * stay * terms.increase : 0;
    }
  }

  private pay({ atStart, atEnd, shortfalls }: ProjectedPayments, halfYear: number, amount: number, stay: number): void {
    atStart[halfYear] += amount;
    atEnd[halfYear] += amount * stay;
    const { fractional = "uniform" } = this.schedule.conventions;
    if (fractional === "uniform") return;
    const shortfall = (shortfalls[halfYear] ??= new Float64Array(this.instalmentTimes.length));
    this.instalmentTimes.forEach((part, index) => {
      shortfall[index] += amount * (1 - part * (1 - stay) - computeSurvivalWithinYear(1 - stay, 0, part, fractional));
    });
  }

  private leaveSurvivors(partner: PartnerModel, ageNow: number, age: number, dying: number): void {
    const half = (dying * partner.atDeath[age]) / 2;
    if (!half) return;
    const [cohort, partnerAge] = [partner.cohortAt(age), partner.age[age]];
    if (partnerAge > cohort.lastAge) return;
    let streams = this.survivors.get(cohort);
    if (!streams) this.survivors.set(cohort, (streams = []));
    for (let entryAge = partnerAge; entryAge <= partnerAge + 1; entryAge++) {
      const survivorAgeNow = entryAge - (age - ageNow + 0.5);
      const stream = (streams[2 * (survivorAgeNow + MAX_TABLE_AGE + 1)] ??= {
        values: (this.latest as PensionClass).ownValues,
        cohort,
        benefit: "w",
        kind: "survivor",
        pensionAge: 0,
        ageNow: survivorAgeNow,
        entries: ZEROS.slice(),
      });
      stream.entries[entryAge] += half;
    }
  }

  /** Invalids come first, since they go on as pensioners. */
  private runMembers(): void {
    for (const streams of this.streams.values()) {
      for (const stream of [...streams.values()]) if (stream.benefit.startsWith("i")) this.run(stream);
      for (const stream of streams.values()) if (!stream.benefit.startsWith("i")) this.run(stream);
    }
    this.streams.clear();
  }

  /** Completes `inPayment`. */
  finish(): void {
    this.runMembers();
    for (const streams of this.survivors.values()) streams.forEach((stream) => this.run(stream));
    this.survivors.clear();
  }
}
