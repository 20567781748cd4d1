// The recursion of AVÖ 2018-P, section 4.4. Every benefit's value V at age x has this form:
//
//   annuity (4.4.2)            V(x) = α(m) − β(m)·(1 − v·p(x))                         + v·p(x)·V(x + 1)
//   expectancy (4.4.3, 4.4.4)  V(x) = √v·(q(x)·onDeath(x) + i(x)·onInvalidity(x))      + v·p(x)·V(x + 1)
//
// benefits.ts lists which terms each benefit has. A rate that the table lacks is NaN, and so is each value needing it.
import type { AgeVector } from "../tables/basis.ts";
import { createEmptyAgeVector } from "../tables/age-vector.ts";
import { computeSurvivalWithinYear, type FractionalAgeAssumption } from "../tables/survival.ts";
import type { RecursionDefinition } from "./benefits.ts";
import { computeInstalmentValue, type InterestYear } from "./instalments.ts";

/** The terms of one benefit's recursion for one cohort. All vectors are by the member's age. */
export interface RecursionTerms {
  readonly recursion: RecursionDefinition;
  /** The recursion runs below this age: the pension age PA, or the final age ω. */
  readonly end: number;
  /** q(x) in the member's state. */
  readonly death: AgeVector;
  /** i(x), for an active member. */
  readonly invalidity?: AgeVector;
  /** The spouse's death rate, under the individual method. */
  readonly spouseDeath?: AgeVector;
  /** The factor by which the pension grows each year, or 1. */
  readonly increase: number;
  /** A fixed amount by which a pension in payment rises each year. */
  readonly step?: number;
  /** What a death in mid-year is worth at that time: see `computeValueOnDeath`. */
  readonly onDeath?: AgeVector;
  /** What an invalidity in mid-year is worth at that time: see `computeValueOnInvalidity`. */
  readonly onInvalidity?: AgeVector;
  /** V from `end` on, such as the old-age annuity from the pension age. Without it V is 0 there. */
  readonly afterwards?: AgeVector;
}

/** Probability times amount. If the probability is 0 the result is 0, even where the table cannot give the amount. */
export function weightByProbability(probability: number, amount: number): number {
  return probability === 0 ? 0 : probability * amount;
}

/** p(x) of 4.4.1: the member is in the same state a year later. Under the individual method the spouse is alive too. */
export function computeStayProbability({ death, invalidity, spouseDeath }: RecursionTerms, age: number): number {
  const member = invalidity ? Math.max(0, 1 - death[age] - invalidity[age]) : 1 - death[age];
  return spouseDeath ? member * (1 - spouseDeath[age]) : member;
}

/** The value at x + ½ is the mean of those at x and x + 1 (4.4.2). If nobody reaches x + 1, that one counts as 0. */
export function computeMidYearValue(atStart: number, atEnd: number, death: number): number {
  return (atStart + (death === 1 && Number.isNaN(atEnd) ? 0 : atEnd)) / 2;
}

/** The invalid's benefit at x + ½ (4.4.3). Under the individual method the spouse must live through the half year. */
export function computeValueOnInvalidity(invalidsBenefit: number, spouseDeath: number): number {
  return (1 - spouseDeath / 2) * invalidsBenefit;
}

/** h(x + ½) times the survivor's annuity at y(x) + ½ (4.4.4). */
export function computeValueOnDeath(partnerProbability: number, survivorsAnnuity: number): number {
  return partnerProbability * survivorsAnnuity;
}

/** The first summand of the recursion: the value, at the start of the year, of what the year pays or triggers. */
export function computeYearValue(terms: RecursionTerms, age: number, year: InterestYear): number {
  if (terms.recursion.pays) return computeInstalmentValue(year, computeStayProbability(terms, age));
  return year.halfDiscount * triggered(terms, age);
}

/** The expected value, in mid-year, of the pensions that the year's deaths and invalidities start. */
function triggered({ death, invalidity, onDeath, onInvalidity }: RecursionTerms, age: number): number {
  const byDeath = onDeath ? weightByProbability(death[age], onDeath[age]) : 0;
  return byDeath + (onInvalidity && invalidity ? weightByProbability(invalidity[age], onInvalidity[age]) : 0);
}

/** V where the recursion no longer runs, such as V(PA). It is NaN at ages that the spouse's rates do not cover. */
function finalValue({ afterwards, spouseDeath }: RecursionTerms, age: number): number {
  if (spouseDeath && Number.isNaN(spouseDeath[age])) return NaN;
  return afterwards ? afterwards[age] : 0;
}

/** V at every age of a table, in one pass from the oldest age to the youngest. Beyond the last age V is unknown. */
export function solveRecursion(
  terms: RecursionTerms,
  { firstAge, lastAge }: { readonly firstAge: number; readonly lastAge: number },
  interest: { yearFrom(age: number): InterestYear },
): AgeVector {
  const values = createEmptyAgeVector();
  for (let age = Math.max(terms.end, firstAge); age <= lastAge; age++) values[age] = finalValue(terms, age);
  // An open-ended table may stop just before the pension age.
  if (terms.end > lastAge && terms.recursion.stopsAtPensionAge) values[terms.end] = finalValue(terms, terms.end);

  let next = interest.yearFrom(terms.end).isAfterEnd ? 0 : values[terms.end];
  const { step = 0 } = terms;
  // A step raises all later years alike, so it is worth that much of the level pension from the next year on.
  for (let age = terms.end - 1, level = 0; age >= firstAge; age--) {
    const year = interest.yearFrom(age);
    if (year.isAfterEnd) {
      next = values[age] = 0;
      continue;
    }
    const stay = computeStayProbability(terms, age);
    const own = computeYearValue(terms, age, year);
    next = values[age] = own + year.discount * terms.increase * weightByProbability(stay, next + step * level);
    if (step !== 0) level = own + year.discount * weightByProbability(stay, level);
  }
  return values;
}

/** The step of an expectancy's recursion from a fractional age to the next birthday. */
export interface PartialYearStep {
  /** The factor on the year's rates of death and invalidity that gives those of its rest. */
  readonly share: number;
  readonly stay: number;
  readonly spouseDeath: number;
  /** What the rest of the year triggers, valued at its start. */
  readonly value: number;
}

/** Exits happen in the middle of the rest, and each is worth what it is worth in that year of age. */
export function computePartialYearStep(
  terms: RecursionTerms,
  age: number,
  interest: number,
  assumption: FractionalAgeAssumption = "uniform",
): PartialYearStep {
  const whole = Math.floor(age);
  const exit = 1 - computeStayProbability({ ...terms, spouseDeath: undefined }, whole);
  const [member, spouse] = [exit, terms.spouseDeath?.[whole] ?? 0].map((rate) =>
    computeSurvivalWithinYear(rate, age - whole, 1, assumption),
  );
  const share = exit === 0 ? 0 : (1 - member) / exit;
  const value = share * (1 + interest) ** ((age - whole - 1) / 2) * triggered(terms, whole);
  return { share, stay: member * spouse, spouseDeath: 1 - spouse, value };
}
