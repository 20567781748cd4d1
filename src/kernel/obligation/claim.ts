import { countCompletedMonths } from "../ages.ts";
import { getCalendarYear } from "../calendar.ts";
import { computeCohortKey } from "../tables/cohort.ts";
import {
  countFinancialYearsSince,
  countMonthsToAge,
  countMonthsUntil,
  countYearsSince,
  type DateRules,
  resolvePensionAge,
} from "./dates.ts";
import { findSalaryGrowth, type Person, type PersonRows, type StaffStatus } from "./person.ts";
import { getValuationMethod, type Valuation } from "./valuation.ts";

/** Where a person stands on the valuation date. */
export interface PersonFacts {
  readonly people: PersonRows;
  /** The row of `person` in `people`. */
  readonly index: number;
  readonly person: Person;
  /** Fractional only under `betweenAges`. */
  readonly age: number;
  /** The age at which service ends on the yearly grid. */
  readonly pensionAge: number;
  /** Completed months. */
  readonly service: number;
}

/** An unlimited number of months or years. Unlike Infinity, it fits an integer. */
export const UNLIMITED = 1_000_000;

/**
 * What is earned and financed as one: a layer of a pension, the Abfertigung, or a single jubilee. Months count from
 * the valuation date. A claim does not depend on the method, the table or the interest.
 */
export class Claim {
  readonly people: PersonRows;
  /** The row of `people` whose figures this claim adds to. */
  readonly index: number;
  /** The same for pensions that have the same values per unit. */
  classId = 0;
  status: StaffStatus = "active";
  /** False if everything is earned, so that every method gives the present value. */
  isAccruing = true;
  cohortKey = 0;
  age = 0;
  pensionAge = 0;
  service = 0;
  /** The most months of service that count for the amount. A jubilee falls due with them. */
  finalService = 0;
  /** The years for which service is projected. */
  projectedYears = 0;
  /** The years after which withdrawal no longer forfeits the claim. */
  vestingYears = UNLIMITED;
  /** The months between which the claim is earned. That ends early for an exit which falls due before. */
  accrualStart = 0;
  accrualEnd = UNLIMITED;
  /** A yearly pension, or the part of a lump sum that follows pay: a month's pay, or a jubilee's months of it. */
  amount = NaN;
  /** The part of a jubilee that does not follow pay. */
  fixedAmount = 0;
  /** The shares of a pension that an invalid and a survivor get. */
  invalidityShare = 0;
  survivorShare = 0;
  /** NaN if the amount does not follow pay. */
  salaryGrowth = NaN;
  /** Under `betweenAges=exact`: how much older than `age` the member is. */
  partOfYear = 0;
  /** All claims of the person, if they share a tax provision. */
  siblings: readonly Claim[] | undefined = undefined;

  constructor(people: PersonRows, index: number) {
    this.people = people;
    this.index = index;
  }

  get person(): Person {
    return this.people[this.index] as Person;
  }

  get birthYear(): number {
    return getCalendarYear(this.person.birth);
  }
}

/** A claim that is earned from the start of service on. */
export function createClaim(
  { people, index, person, age, pensionAge, service }: PersonFacts,
  valuation: Valuation,
  amount: number,
): Claim {
  const claim = new Claim(people, index);
  claim.status = person.status;
  claim.cohortKey = computeCohortKey(person.sex, claim.birthYear);
  claim.age = age;
  claim.pensionAge = pensionAge;
  claim.service = service;
  claim.accrualStart = 0 - service;
  claim.amount = amount;
  claim.salaryGrowth = findSalaryGrowth(person, valuation) ?? NaN;
  return claim;
}

/** Applies the options of attribution (IAS 19, paragraphs 70 to 74). Call it once `projectedYears` is set. */
export function setAccrualPeriod(claim: Claim, { date, rules }: Valuation): void {
  const { person } = claim;
  const { attribution = "exit", attributionStart, attributionEnd, attributionLast } = rules;
  let start = claim.accrualStart;
  if (attributionLast !== undefined) start = Math.max(start, 12 * (claim.projectedYears - attributionLast));
  if (typeof attributionStart === "number") start = Math.max(start, countMonthsToAge(person, date, attributionStart));
  if (attributionStart === "promise" && person.promise !== undefined) {
    start = Math.max(start, 0 - countCompletedMonths(person.promise, date + 1));
  }
  const byAge = attributionEnd === undefined ? UNLIMITED : countMonthsToAge(person, date, attributionEnd);
  claim.accrualStart = start;
  claim.accrualEnd = Math.min(byAge, attribution === "exit" ? UNLIMITED : start + 12 * attribution);
}

/** Projected unit credit: the share of an exit in `dueMonth` that is earned by `month`, between `start` and `end`. */
export function computeEarnedShare(start: number, end: number, dueMonth: number, month: number): number {
  const last = dueMonth < end ? dueMonth : end > start ? end : Math.min(dueMonth, start);
  return month >= last ? 1 : month <= start ? 0 : (month - start) / (last - start);
}

/** The month in which premiums begin. A pension has whole years, and a lump sum counts its months. */
export function computePremiumStart({ person }: Claim, valuation: Valuation): number {
  const { benefit, date, rules } = valuation;
  let start = person.serviceStart ?? date;
  if (getValuationMethod(valuation) === "gegenwartswert") {
    start = Math.min(date, Math.max(person.promise ?? date, rules.jubileesSince ?? 0));
    if (rules.taxStart !== "date") return 0 - 12 * countFinancialYearsSince(start, date);
  } else if (rules.attributionStart === "promise") start = Math.max(start, person.promise ?? start);
  const isInYears = benefit === "pension" || rules.entryAge === "birthday";
  return 0 - (isInYears ? 12 * countYearsSince(start, person, valuation) : countCompletedMonths(start, date + 1));
}

/**
 * The month in which a pension ends, or Infinity. The yearly grid moves the start of a future pension, so it moves the
 * end as well: the true dates decide for how long it is paid.
 */
export function computePensionEnd({ person, status, projectedYears }: Claim, valuation: DateRules): number {
  if (person.endDate === undefined) return Infinity;
  const end = Math.max(0, countMonthsUntil(person.endDate, valuation.date));
  if (status !== "active" && status !== "deferred") return end;
  const start = Math.max(0, countMonthsToAge(person, valuation.date, resolvePensionAge(person, valuation)));
  return end > start ? 12 * projectedYears + end - start : Math.min(end, 12 * projectedYears);
}

/** The month in which premiums end. */
export function computePremiumEnd(claim: Claim, valuation: Valuation): number {
  const { benefit } = valuation;
  if (benefit === "jubilaeum") return claim.finalService - claim.service;
  const months = Math.min(12 * claim.projectedYears, claim.accrualEnd);
  if (benefit !== "pension") return months;
  // No premium falls due in a year that starts after `endDate`.
  const coveredYears = Math.ceil(computePensionEnd(claim, valuation) / 12);
  return 12 * Math.min(Math.floor((months + 6) / 12), coveredYears);
}
