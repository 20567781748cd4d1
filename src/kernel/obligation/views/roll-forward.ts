// From last year's provision to this year's (IAS 19, paragraphs 140 and 141). The new list is first valued on the old
// basis. Then the plan, the demographic assumptions, the financial ones and the method become this year's, in turn.
import { type Job, scaleProgress } from "../../job.ts";
import { createFlatYieldCurve } from "../../valuation/yield-curve.ts";
import { applyAssumptionChange, ASSUMPTION_CHANGE_KINDS, type ChangeKindLookup } from "../assumption-changes.ts";
import { sumColumn, sumRows } from "../columns.ts";
import type { PersonMatch } from "../matching.ts";
import { findClaimant, toCoveredPeople } from "../movements.ts";
import { findSalaryGrowth, isSalaryLinked, type Person, type PersonRows, resolvePensionGrowth } from "../person.ts";
import { createPortfolio, type RowErrorFactory } from "../portfolio.ts";
import { STANDARD_RULES } from "../standards.ts";
import type { Valuation } from "../valuation.ts";
import { listAbfertigungExits } from "./abfertigung-exits.ts";
import { computeProvisionColumns, type ValuationResult } from "./provisions.ts";

/** They add up to the closing figure. Tax law has `change` in place of the costs, payments and experience. */
export const ROLL_FORWARD_PARTS = [
  "opening",
  "serviceCost",
  "interestCost",
  "benefitsPaid",
  "pastServiceCost",
  "transfers",
  "experience",
  "change",
  "demographic",
  "financial",
  "method",
] as const;
/** The first is part of the service cost, and the others make up the experience. */
export const ROLL_FORWARD_SOURCES = ["entrants", "payAndPensions", "movements"] as const;
export const ROLL_FORWARD_LINES = [...ROLL_FORWARD_PARTS, "closing", ...ROLL_FORWARD_SOURCES] as const;
export type RollForwardLine = (typeof ROLL_FORWARD_LINES)[number];
export type RollForward = Partial<Record<RollForwardLine, number>>;

/** What the books show for the year, and the lists cannot. */
export interface BookedAmounts {
  readonly benefitsPaid?: number;
  readonly transfers?: number;
  readonly pastServiceCost?: number;
}

/** Every member of both lists must be valid. */
export interface RollForwardInputs {
  readonly previous: ValuationResult;
  readonly current: ValuationResult;
  readonly matches: readonly PersonMatch[];
  readonly booked: BookedAmounts;
  readonly getChangeKind: ChangeKindLookup;
  /** For a row of this year's list, and of last year's. */
  readonly refuse: RowErrorFactory;
  readonly refusePrevious: RowErrorFactory;
}

/** `people` with some fields as `getFormer` takes them from last year's row. It is `people` itself if none differs. */
function withFormerFields(
  { previous, matches }: RollForwardInputs,
  people: PersonRows,
  getFormer: (was: Person, is: Person, hasSameLayers: boolean) => Partial<Person> | undefined,
): PersonRows {
  let changed: (Person | undefined)[] | undefined;
  for (const { before, after } of matches) {
    const formerLayers = before.map((index) => previous.portfolio.people[index] as Person);
    for (let layer = 0; layer < after.length; layer++) {
      const is = people[after[layer]] as Person;
      const sameDay =
        formerLayers.length > 1 ? formerLayers.filter((row) => !row.exclusion && row.promise === is.promise) : [];
      const was = sameDay.length === 1 ? sameDay[0] : (formerLayers[layer] ?? formerLayers[0]);
      if (!was || was.exclusion || is.exclusion || was.status !== is.status) continue;
      const former = getFormer(was, is, before.length === after.length || was.promise === is.promise);
      if (former) (changed ??= [...people])[after[layer]] = { ...is, ...former };
    }
  }
  return changed ?? people;
}

/** A member's own growth rates are financial assumptions. */
function getFormerGrowth({ salaryGrowth, pensionGrowth }: Person, is: Person): Partial<Person> | undefined {
  const isSame = salaryGrowth === is.salaryGrowth && pensionGrowth === is.pensionGrowth;
  return isSame ? undefined : { salaryGrowth, pensionGrowth };
}

/** Whether a positive amount has fallen although the salary has not. Pay does not explain that. */
function isCutAtSamePay(was: Person, is: Person): boolean {
  const former = was.pension ?? 0;
  return former > 0 && (is.pension ?? NaN) < former && (is.salary ?? NaN) >= (was.salary ?? NaN);
}

/**
 * The terms of a promise, whose change is past service cost (IAS 19, paragraphs 102 to 104). Pay, indexation and a
 * spouse who has come or gone are experience.
 */
function getFormerTerms(
  was: Person,
  is: Person,
  isSameLayer: boolean,
  valuation: Valuation,
): Partial<Person> | undefined {
  const { invalidityShare, frozen, scheme } = was;
  const survivorShare = was.spouseBirthYear === is.spouseBirthYear ? was.survivorShare : is.survivorShare;
  const isFixed = is.status === "active" && (!isSalaryLinked(was, valuation) || isCutAtSamePay(was, is));
  const isShare = was.pensionShare !== undefined && is.salary !== undefined;
  const { pension, pensionShare } = isSameLayer && (isFixed || isShare) ? was : is;
  const isSame =
    invalidityShare === is.invalidityShare &&
    survivorShare === is.survivorShare &&
    frozen === is.frozen &&
    pension === is.pension &&
    pensionShare === is.pensionShare;
  return isSame ? undefined : { invalidityShare, survivorShare, frozen, scheme, pension, pensionShare };
}

/** Last year's row a year on, with pay and pension as they were assumed to grow. */
function growAsAssumed(person: Person, valuation: Valuation): Person {
  const { status, salary, pension } = person;
  const payRise = 1 + (findSalaryGrowth(person, valuation) ?? 0);
  const rise = status === "active" || status === "deferred" ? payRise : 1 + resolvePensionGrowth(person, valuation);
  return { ...person, salary: salary && salary * payRise, pension: pension && pension * rise };
}

/** Pensions and jubilees are taken as they were expected. An Abfertigung is paid only to someone who has gone. */
function estimateBenefitsPaid({ previous, current, matches }: RollForwardInputs): number {
  if (previous.valuation.benefit !== "abfertigung") return sumColumn(previous.figures.payments);
  return listAbfertigungExits(previous, current, matches).reduce((paid, { amount }) => paid + amount, 0);
}

function* valuePeople(valuation: Valuation, people: PersonRows, refuse: RowErrorFactory): Job<Float64Array> {
  const portfolio = yield* scaleProgress(createPortfolio(valuation, people), 0, 0.2);
  return (yield* scaleProgress(computeProvisionColumns([valuation], portfolio, refuse), 0.2, 1))[0];
}

/** Sorts `provisions`, those of `people` on last year's `valuation`, by where they come from. */
function* sumSources(
  { previous, matches, refusePrevious }: RollForwardInputs,
  valuation: Valuation,
  people: PersonRows,
  provisions: Float64Array,
): Job<Record<"entrants" | "transfers" | "amendments" | "payAndPensions", number>> {
  const sums = { entrants: 0, transfers: 0, amendments: 0, payAndPensions: 0 };
  const isInYear = (day: number | undefined): boolean => day !== undefined && day > previous.valuation.date;
  // A new layer may record a rise in pay. It amends the plan unless it raises an amount that follows pay.
  const isAmendment = (layer: Person): boolean =>
    isInYear(layer.promise) &&
    (!(layer.pension !== undefined && layer.pension >= 0) || !isSalaryLinked(layer, valuation));
  const [lastYear, thisYear] = [toCoveredPeople(previous), { people, valuation }];
  const stayers = new Array<Person | undefined>(lastYear.people.length).fill(undefined);
  for (const { before, after } of matches) {
    const [was, is] = [findClaimant(lastYear, before), findClaimant(thisYear, after)];
    const provision = sumRows(provisions, after);
    if (is && !was && is.status === "active") {
      if (isInYear(is.entry)) sums[isInYear(is.serviceStart) ? "entrants" : "transfers"] += provision;
      else if (isInYear(is.promise)) sums.amendments += provision;
    }
    if (!was || was.status !== is?.status) continue;
    const layers = after.length > before.length ? after.filter((index) => isAmendment(people[index] as Person)) : [];
    sums.amendments += sumRows(provisions, layers);
    sums.payAndPensions += provision - sumRows(provisions, layers);
    for (const index of before) stayers[index] = growAsAssumed(lastYear.people[index] as Person, previous.valuation);
  }
  sums.payAndPensions -= sumColumn(yield* valuePeople(valuation, stayers, refusePrevious));
  return sums;
}

export function* computeRollForward(inputs: RollForwardInputs): Job<RollForward> {
  const { previous, current, booked, getChangeKind, refuse } = inputs;
  const [opening, closing] = [sumColumn(previous.figures.provision), sumColumn(current.figures.provision)];
  // On a yield curve, last year's costs were at its single rate, so the year is expected to go at that rate.
  const oldBasis = {
    ...previous.valuation,
    date: current.valuation.date,
    curve: createFlatYieldCurve(previous.interest),
  };
  const { hasCosts } = STANDARD_RULES[oldBasis.standard];
  const withOldGrowth = withFormerFields(inputs, current.portfolio.people, getFormerGrowth);
  const withOldTerms = hasCosts
    ? withFormerFields(inputs, withOldGrowth, (was, is, isSameLayer) => getFormerTerms(was, is, isSameLayer, oldBasis))
    : withOldGrowth;

  const steps = [{ valuation: oldBasis as Valuation, people: withOldTerms }];
  for (const change of ASSUMPTION_CHANGE_KINDS) {
    const valuation = applyAssumptionChange(
      steps[steps.length - 1].valuation,
      current.valuation,
      change,
      getChangeKind,
    );
    const isEarly = change === "pastServiceCost" || change === "demographic";
    steps.push({ valuation, people: isEarly ? withOldGrowth : current.portfolio.people });
  }
  const columns: Float64Array[] = [];
  for (const [position, { valuation, people }] of steps.entries()) {
    const isLike = (other: number): boolean =>
      steps.at(other)?.valuation === valuation && steps.at(other)?.people === people;
    if (isLike(-1)) columns.push(current.figures.provision);
    else if (position > 0 && isLike(position - 1)) columns.push(columns[position - 1]);
    else columns.push(yield* scaleProgress(valuePeople(valuation, people, refuse), position / 5, (position + 1) / 5));
  }
  const totals = columns.map(sumColumn);
  const changes = Object.fromEntries(
    ASSUMPTION_CHANGE_KINDS.map((kind, step) => [kind, totals[step + 1] - totals[step]]),
  );
  const movement = totals[0] - opening;
  if (!hasCosts) return { opening, change: movement, ...changes, closing };

  const sources = yield* scaleProgress(sumSources(inputs, oldBasis, withOldTerms, columns[0]), 0.8, 1);
  const serviceCost = sumColumn(previous.figures.serviceCost) + sources.entrants;
  const interestCost = sumColumn(previous.figures.interestCost);
  const benefitsPaid = 0 - (booked.benefitsPaid ?? estimateBenefitsPaid(inputs));
  const transfers = booked.transfers ?? sources.transfers;
  // A booked amount stands for all that the list shows: new promises and layers, and changed terms.
  const ofTerms =
    booked.pastServiceCost === undefined || withOldTerms === withOldGrowth
      ? 0
      : sumColumn(yield* valuePeople(oldBasis, withOldGrowth, refuse)) - totals[0];
  const amendments = (booked.pastServiceCost ?? sources.amendments) - ofTerms;
  const experience = movement - serviceCost - interestCost - benefitsPaid - amendments - transfers;
  const payAndPensions = sources.payAndPensions + sources.amendments - amendments;
  return {
    ...changes,
    opening,
    serviceCost,
    interestCost,
    benefitsPaid,
    pastServiceCost: amendments + changes.pastServiceCost,
    transfers,
    experience,
    closing,
    entrants: sources.entrants,
    payAndPensions,
    movements: experience - payAndPensions,
  };
}
