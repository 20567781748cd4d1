// The level premium of a Teilwert, and that of a Gegenwartswert from year to year.
import { checkAge } from "../tables/cohort.ts";
import { type Claim, computePremiumEnd, computePremiumStart } from "./claim.ts";
import { clampEntryAge } from "./decrements.ts";
import type { ObligationEngine } from "./engine.ts";
import type { ExitList } from "./exits.ts";
import type { Person } from "./person.ts";
import { getJubileeYears } from "./plans/jubilee.ts";
import { createSalaryGrowthRule, getValuationMethod, type Valuation } from "./valuation.ts";
import { COMING_YEAR, createYearColumn } from "./year-columns.ts";

const LAST_YEAR = -12;

/**
 * Whether `pastSalaryGrowth` acts on a promise. A growth of 0 marks a pension as a fixed amount, and the layers of an
 * amount state its rises themselves.
 */
export function hasPastRises(person: Person, { benefit, rules }: Pick<Valuation, "benefit" | "rules">): boolean {
  if (benefit !== "pension" || person.pensionShare !== undefined) return true;
  return person.firstPromise === undefined && (person.salaryGrowth ?? rules.salaryGrowth) !== 0;
}

/** Whether the list gives last year's tax provision, in either form. */
export function isContinued({ previousProvision, carried }: Person): boolean {
  return previousProvision !== undefined || carried !== undefined;
}

/** A row has two claims if its value is interpolated between two ages. */
function getLayerKey({ index, age }: Claim): number {
  return 2 * index + (age % 2);
}

/** The premiums of one valuation. Each is that of a whole coming year. */
export class PremiumCalculator {
  private readonly engine: ObligationEngine;
  private readonly valuation: Valuation;
  private readonly isGegenwartswert: boolean;
  private readonly getSalaryGrowth: (rate: number) => number;
  private readonly premiumsByYear = createYearColumn();
  private readonly valuesByYear = createYearColumn();
  private readonly survivorValuesByYear = createYearColumn();
  /** The premiums of the layers that have been computed with a sibling. */
  private readonly ofLayers = new Map<number, number>();

  constructor(engine: ObligationEngine, valuation: Valuation) {
    this.engine = engine;
    this.valuation = valuation;
    this.getSalaryGrowth = createSalaryGrowthRule(valuation);
    this.isGegenwartswert = getValuationMethod(valuation) === "gegenwartswert";
  }

  computePremium(claim: Claim): number {
    const { valuation } = this;
    if (computePremiumEnd(claim, valuation) <= 0) return 0;
    if (!this.isGegenwartswert || valuation.rules.jubileeDeduction) {
      return this.balance(claim, computePremiumStart(claim, valuation), 0);
    }
    if (!claim.siblings || valuation.benefit !== "pension") return Math.max(0, this.computeTaxPremium(claim));
    if (!this.ofLayers.has(getLayerKey(claim))) this.settleLayers(claim.siblings);
    return this.ofLayers.get(getLayerKey(claim)) as number;
  }

  private listExits(claim: Claim, from: number): ExitList {
    const cohort = from < 0 ? this.engine.getRates(claim, from)?.cohort : undefined;
    const name = this.isGegenwartswert ? "promiseAge" : "entryAge";
    if (cohort) checkAge(cohort, clampEntryAge(claim.age + Math.floor(from / 12), cohort), name);
    return this.engine.listExits(claim, from, this.getSalaryGrowth(claim.salaryGrowth));
  }

  /** The premiums of 1 that go with the latest exits. */
  listPremiums(claim: Claim): ExitList {
    const { valuation } = this;
    return this.engine.listPremiums(claim, computePremiumEnd(claim, valuation), valuation.rules.premium === "salary");
  }

  /** The premium with which `reserve` in the month `from` finances the claim: (A − V) / ä. */
  private balance(claim: Claim, from: number, reserve: number): number {
    const { presentValue } = this.listExits(claim, from);
    return (presentValue - reserve * this.engine.discounts.atMonth(from)) / this.listPremiums(claim).presentValue;
  }

  /** May be negative for a cut. */
  private computeTaxPremium(claim: Claim): number {
    const { previousProvision, carried } = claim.person;
    if (typeof previousProvision === "object") {
      return this.balance(claim, LAST_YEAR, previousProvision[getJubileeYears(claim)] ?? 0);
    }
    if (previousProvision !== undefined) {
      const share = this.valuation.benefit === "pension" ? 1 : this.computeJubileeShare(claim);
      return this.balance(claim, LAST_YEAR, share * previousProvision);
    }
    if (carried) {
      if (claim.amount === 0) return 0;
      return carried.premium + (1 - carried.pension / claim.amount) * this.balance(claim, LAST_YEAR, 0);
    }
    const start = computePremiumStart(claim, this.valuation);
    const { pastSalaryGrowth } = this.valuation.rules;
    return pastSalaryGrowth && hasPastRises(claim.person, this.valuation)
      ? this.rebuildPastRises(claim, start, pastSalaryGrowth)
      : this.balance(claim, start, 0);
  }

  /**
   * Each financial year since `start` has raised the promise, and has added the premium A / ä of that time for the
   * rise. A and ä are the rows from that year on, so one listing serves all years.
   */
  private rebuildPastRises(claim: Claim, start: number, growth: number): number {
    const exits = this.listExits(claim, start);
    const { first, spouseAlive } = this.engine.service;
    const last = Math.max(first, COMING_YEAR - 1);
    const ownValues = this.valuesByYear.fill(0, first, last + 1);
    const survivorValues = this.survivorValuesByYear.fill(0, first, last + 1);
    const annuities = this.premiumsByYear.fill(0, first, last + 1);
    exits.forEach(({ kind, year, value }) => {
      (kind.pension === "survivor" ? survivorValues : ownValues)[Math.min(last, COMING_YEAR + year)] += value;
    });
    this.listPremiums(claim).forEach(({ year, value }) => (annuities[Math.min(last, COMING_YEAR + year)] += value));
    for (let index = last - 1; index >= first; index--) {
      ownValues[index] += ownValues[index + 1];
      survivorValues[index] += survivorValues[index + 1];
      annuities[index] += annuities[index + 1];
    }
    const payShare = claim.fixedAmount === 0 ? 1 : claim.amount / (claim.amount + claim.fixedAmount);
    let pay = (1 + growth) ** (first - last);
    let premium = 0;
    let financed = 0;
    for (let index = first; index <= last && annuities[index] > 0; index++, pay *= 1 + growth) {
      const value = ownValues[index] + (survivorValues[index] && survivorValues[index] / spouseAlive[index]);
      const level = 1 - payShare + payShare * pay;
      premium += ((level - financed) * value) / annuities[index];
      if (claim.amount >= 0) premium = Math.max(0, premium);
      financed = level;
    }
    return premium;
  }

  /** A cut uses up the premiums of the earlier layers, and no more: the provision never exceeds the present value. */
  private settleLayers(layers: readonly Claim[]): void {
    const { valuation } = this;
    const premiums = layers.map((claim) => ({
      claim,
      start: isContinued(claim.person) ? LAST_YEAR : computePremiumStart(claim, valuation),
      premium: computePremiumEnd(claim, valuation) > 0 ? this.computeTaxPremium(claim) : 0,
    }));
    let total = 0;
    for (const { claim, premium } of premiums.sort((a, b) => a.start - b.start || b.premium - a.premium)) {
      const limited = Math.max(premium, 0 - total);
      this.ofLayers.set(getLayerKey(claim), limited);
      total += limited;
    }
  }

  /** One figure for all of a person's jubilees is split in proportion to their Teilwerte a year ago. */
  private computeJubileeShare(claim: Claim): number {
    const { engine, valuation } = this;
    const jubilees = claim.siblings as readonly Claim[];
    const start = Math.min(computePremiumStart(claim, valuation), 2 * LAST_YEAR);
    const reserves = jubilees.map((jubilee) => {
      const premium = this.balance(jubilee, start, 0);
      const { presentValue } = engine.listExits(jubilee, LAST_YEAR, 0);
      return presentValue - premium * this.listPremiums(jubilee).presentValue;
    });
    const total = reserves.reduce((sum, reserve) => sum + reserve);
    return total > 0
      ? reserves[jubilees.findIndex(({ finalService }) => finalService === claim.finalService)] / total
      : 0;
  }
}
