// A promised pension: the same amount on retirement, a share of it on invalidity, and a share for a survivor.
import { countCompletedMonths } from "../../ages.ts";
import { getAustrianLaw } from "../../law.ts";
import { createValueError } from "../../refusal.ts";
import type { AgeVector } from "../../tables/basis.ts";
import { computeSurvivalWithinYear } from "../../tables/survival.ts";
import type { BenefitCode } from "../../valuation/benefits.ts";
import { type Claim, computePensionEnd, createClaim, type PersonFacts, setAccrualPeriod, UNLIMITED } from "../claim.ts";
import { defineExitKind, type ExitKind, type ExitList, type PensionKind } from "../exits.ts";
import { computeYearlyPension, resolveInvalidityShare, resolvePensionGrowth, resolveSurvivorShare } from "../person.ts";
import type { ServiceProjection } from "../service-projection.ts";
import type { Valuation } from "../valuation.ts";
import { COMING_YEAR, createYearColumn } from "../year-columns.ts";
import type { SurvivorExitValues } from "./couple-values.ts";
import { addOrphanPayments } from "./orphan.ts";
import { PensionClass } from "./pension-class.ts";
import { PensionValues } from "./pension-values.ts";
import type { BenefitPlan, ComingYear } from "./plan.ts";

const OLD_AGE_AFTER_INVALIDITY = defineExitKind("invalidity", "oldAge", "ip");
const INVALIDITY_PENSION = defineExitKind("invalidity", "invalidity", "i");
const SURVIVOR_AFTER_INVALIDITY = defineExitKind("invalidity", "survivor", "iw");
const SURVIVOR_ON_DEATH = defineExitKind("death", "survivor", "w");
const OLD_AGE_ON_RETIREMENT = defineExitKind("retirement", "oldAge", "p");
const SURVIVOR_AFTER_RETIREMENT = defineExitKind("retirement", "survivor", "pw");

function defineInPayment(...benefits: [PensionKind, BenefitCode][]): ExitKind[] {
  return benefits.map(([pension, benefit]) => defineExitKind(undefined, pension, benefit));
}

const OF_INVALID = defineInPayment(["oldAge", "ip"], ["invalidity", "i"], ["survivor", "iw"]);
const OF_PENSIONER = defineInPayment(["oldAge", "p"], ["survivor", "pw"]);
const OF_SURVIVOR = defineInPayment(["survivor", "w"]);

function isSurvivorExpectancy({ benefit }: ExitKind): boolean {
  return benefit === "pw" || benefit === "iw";
}

export class PensionPlan implements BenefitPlan {
  private readonly valuation: Valuation;
  private pensions: PensionValues;
  private latest: PensionClass | undefined = undefined;
  /** The probabilities of each year's exits that leave a spouse's cover. */
  private readonly coveredDeaths = createYearColumn();
  private readonly coveredInvalidities = createYearColumn();

  constructor(valuation: Valuation) {
    this.valuation = valuation;
    this.pensions = new PensionValues(valuation, valuation.rules.growth ?? 0, Infinity);
  }

  /** Under `betweenAges=interpolate`, a share of the pension is valued at each of the two whole ages. */
  addClaims(facts: PersonFacts, addClaim: (claim: Claim) => void): void {
    const pension = computeYearlyPension(facts.person, this.valuation.rules);
    if (Number.isInteger(facts.age)) return addClaim(this.createLayer(facts, pension));
    const age = Math.floor(facts.age);
    const part = facts.age - age;
    const isInterpolated = this.valuation.rules.betweenAges === "interpolate";
    const claim = this.createLayer({ ...facts, age }, isInterpolated ? (1 - part) * pension : pension);
    if (!isInterpolated) claim.partOfYear = part;
    addClaim(claim);
    if (isInterpolated) addClaim(this.createLayer({ ...facts, age: age + 1 }, part * pension));
  }

  /** A deferred member is valued as an active one who has earned everything, and has no invalidity pension. */
  private createLayer(facts: PersonFacts, amount: number): Claim {
    const { date, rules, withdrawal } = this.valuation;
    const { person, age, pensionAge } = facts;
    const { status } = person;
    const claim = createClaim(facts, this.valuation, amount);
    claim.invalidityShare = resolveInvalidityShare(person, rules);
    claim.survivorShare = resolveSurvivorShare(person, rules);
    claim.projectedYears = status === "active" || status === "deferred" ? Math.max(0, pensionAge - age) : 0;
    claim.isAccruing = status === "active" && claim.projectedYears > 0;
    claim.vestingYears = -UNLIMITED;
    if (!claim.isAccruing) return claim;
    setAccrualPeriod(claim, this.valuation);
    if (!withdrawal) return claim;
    const promisedYears = countCompletedMonths(person.firstPromise ?? person.promise ?? date, date + 1) / 12;
    const vestingYears = Math.min(UNLIMITED, rules.vestingYears ?? getAustrianLaw(date).vesting.years);
    claim.vestingYears = Math.ceil(vestingYears - promisedYears) | 0;
    return claim;
  }

  /** The class of `claim`. Claims that come in order of their classes share the most work. */
  getClass(claim: Claim): PensionClass {
    return this.latest?.classId === claim.classId ? this.latest : this.createClass(claim);
  }

  private createClass(sample: Claim): PensionClass {
    const { latest, valuation } = this;
    const growth = resolvePensionGrowth(sample.person, valuation);
    const endMonth = computePensionEnd(sample, valuation);
    if (growth !== this.pensions.growth || endMonth !== this.pensions.endMonth) {
      this.pensions = new PensionValues(valuation, growth, endMonth);
    }
    return (this.latest = new PensionClass(this.pensions, sample, latest));
  }

  addExits(claim: Claim, service: ServiceProjection, exits: ExitList): void {
    const { amount, status } = claim;
    if (status === "orphan") return addOrphanPayments(claim, this.valuation, service.discountFactors, exits);
    if (amount === 0) return;
    const pensionClass = this.getClass(claim);
    if (claim.partOfYear > 0 && pensionClass.pensions.endMonth < Infinity) {
      throw createValueError("exactAgesWithEndDate", {});
    }
    if (claim.projectedYears > 0) return this.addExitsFromService(claim, pensionClass, service, exits);
    const kinds = status === "invalid" ? OF_INVALID : status === "survivor" ? OF_SURVIVOR : OF_PENSIONER;
    for (let index = 0; index < kinds.length; index++) {
      const kind = kinds[index];
      const share = isSurvivorExpectancy(kind) ? claim.survivorShare : 1;
      if (share) exits.add(kind, 0, 0, 1, share * amount, pensionClass.getValueToday(kind, claim.partOfYear));
    }
  }

  private addExitsFromService(
    claim: Claim,
    pensionClass: PensionClass,
    service: ServiceProjection,
    exits: ExitList,
  ): void {
    const { amount, pensionAge, invalidityShare, survivorShare } = claim;
    const { first, end, payIndex, finalPayIndex, finalMonth: month } = service;
    const { invalidity, inService } = service.decrements;
    const year = claim.projectedYears - 1;
    const discount = service.discountFactors.atMonth(month);
    const retiring = inService[end];
    const oldAge = pensionClass.getTerms("oldAge");
    if (oldAge.onInvalidity) {
      exits.addSeries(OLD_AGE_AFTER_INVALIDITY, invalidity, payIndex, amount, oldAge.onInvalidity);
    }
    const annuity = (oldAge.afterwards as AgeVector)[pensionAge];
    exits.add(OLD_AGE_ON_RETIREMENT, year, month, retiring, amount * finalPayIndex, discount * annuity);
    if (invalidityShare) {
      const values = pensionClass.getTerms("invalidity").onInvalidity as AgeVector;
      exits.addSeries(INVALIDITY_PENSION, invalidity, payIndex, invalidityShare * amount, values);
    }
    if (survivorShare) {
      const terms = pensionClass.getSurvivorExitValues();
      const pension = survivorShare * amount;
      this.projectSpouse(claim, terms, service);
      exits.addSeries(SURVIVOR_ON_DEATH, this.coveredDeaths, payIndex, pension, terms.onDeath as AgeVector);
      const values = terms.onInvalidity as AgeVector;
      exits.addSeries(SURVIVOR_AFTER_INVALIDITY, this.coveredInvalidities, payIndex, pension, values);
      const value = discount * (terms.afterwards as AgeVector)[pensionAge];
      const probability = service.spouseAlive[end] * retiring;
      exits.add(SURVIVOR_AFTER_RETIREMENT, year, month, probability, pension * finalPayIndex, value);
    }
    if (Number.isFinite(exits.presentValue)) return;
    pensionClass.checkRates("oldAge", service.ages[first]);
    if (invalidityShare) pensionClass.checkRates("invalidity", service.ages[first]);
    if (survivorShare) pensionClass.checkRates("survivor", claim.age);
  }

  /** Under the individual method, an exit leaves a survivor's cover only while the spouse is alive. */
  private projectSpouse({ partOfYear }: Claim, terms: SurvivorExitValues, service: ServiceProjection): void {
    const { first, end, ages, spouseAlive } = service;
    const { death, invalidity, fractional } = service.decrements;
    const { coveredDeaths, coveredInvalidities } = this;
    const { onDeath, onInvalidity, spouseDeath } = terms as Required<SurvivorExitValues>;
    let alive = 1;
    for (let index = first; index < end; index++) {
      const age = ages[index];
      // A past year in which the partner was below the table's first age has no survivor's cover.
      const lacksCover =
        index < COMING_YEAR && Number.isNaN(onDeath[age] + (invalidity[index] > 0 ? onInvalidity[age] : 0));
      spouseAlive[index] = alive;
      coveredDeaths[index] = lacksCover ? 0 : alive * death[index];
      coveredInvalidities[index] = lacksCover ? 0 : alive * invalidity[index];
      if (lacksCover || alive === 0 || !spouseDeath) continue;
      alive *=
        index === first && partOfYear > 0
          ? computeSurvivalWithinYear(spouseDeath[age], partOfYear, 1, fractional)
          : 1 - spouseDeath[age];
    }
    spouseAlive[end] = alive;
  }

  /** The pension in payment, and the first instalments of pensions that begin through death or invalidity. */
  addPensionPayments(claim: Claim, exits: ExitList, comingYear: ComingYear): void {
    if (claim.amount === 0 || claim.status === "orphan") return;
    const pensionClass = this.getClass(claim);
    if (pensionClass.state !== "a") {
      const { payments, interestOnPayments } = pensionClass.getInstalments(claim);
      comingYear.payments += claim.amount * payments;
      comingYear.interestOnPayments += claim.amount * interestOnPayments;
    }
    for (let row = 0; row < exits.count; row++) {
      const kind = exits.kinds[row];
      if (kind.cause !== undefined || !isSurvivorExpectancy(kind)) continue;
      comingYear.payments +=
        exits.getExpectedAmount(row) * pensionClass.getDeathRate() * pensionClass.getPaidToNewSurvivor();
    }
    for (let position = 0; position < exits.seriesCount; position++) {
      const { kind, probabilities, amounts, scale } = exits.series[position];
      const expected = probabilities[COMING_YEAR] * scale * amounts[COMING_YEAR];
      if (expected === 0) continue;
      if (kind === INVALIDITY_PENSION) comingYear.payments += expected * pensionClass.getPaidToNewInvalid();
      if (kind === SURVIVOR_ON_DEATH) comingYear.payments += expected * pensionClass.getPaidToNewSurvivor();
    }
  }
}
