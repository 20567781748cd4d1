// Values a whole list for one benefit under one standard.
import { type Job, scaleProgress } from "../../job.ts";
import { createValueError, type Refusal } from "../../refusal.ts";
import { createFlatYieldCurve } from "../../valuation/yield-curve.ts";
import type { Claim } from "../claim.ts";
import { clearUnvaluedRows, type Columns, createColumns, sumColumn } from "../columns.ts";
import { ObligationEngine } from "../engine.ts";
import type { ExitList } from "../exits.ts";
import { ClaimValuer } from "../methods.ts";
import type { ComingYear } from "../plans/plan.ts";
import { assertNoErrors, type Portfolio, type RowErrorFactory, visitClaims } from "../portfolio.ts";
import type { Valuation } from "../valuation.ts";

/**
 * The costs, the payments and the premium are those of the coming year. `serviceCost` includes interest to its end.
 * `premium` is NaN for a member who has nothing left to earn, and under a method without premiums.
 */
export const PROVISION_FIGURES = [
  "presentValue",
  "provision",
  "serviceCost",
  "interestCost",
  "payments",
  "premium",
] as const;
export type ProvisionFigure = (typeof PROVISION_FIGURES)[number];

/** A list with its provisions. A row with an error or without a person has no figures. */
export interface ValuationResult {
  readonly valuation: Valuation;
  readonly portfolio: Portfolio;
  readonly figures: Columns<ProvisionFigure>;
  readonly errors: Map<number, Refusal>;
  /** The rate of service and interest cost. On a yield curve it is the one rate that gives the same total. */
  readonly interest: number;
}

/** Adds each claim's figures to the row of its person. */
export class ProvisionAccumulator {
  readonly figures: Columns<ProvisionFigure>;
  /** The rate of the coming year. */
  readonly interest: number;
  private readonly valuer: ClaimValuer;
  private readonly comingYear: ComingYear = { payments: 0, interestOnPayments: 0 };

  constructor(valuer: ClaimValuer, rowCount: number) {
    const { discounts, valuation } = valuer.engine;
    this.figures = createColumns(PROVISION_FIGURES, rowCount, 0);
    this.figures.premium.fill(NaN);
    this.interest = valuation.curve.level ?? 1 / discounts.atMonth(12) - 1;
    this.valuer = valuer;
  }

  /** `exits` are those on which the valuer has just valued `claim`. By default it does so now. */
  add(claim: Claim, exits: ExitList = this.valuer.valueClaim(claim)): void {
    const { valuer, comingYear, figures, interest } = this;
    const { index } = claim;
    valuer.engine.sumComingYear(claim, exits, comingYear);
    figures.presentValue[index] += exits.presentValue;
    figures.provision[index] += valuer.provision;
    figures.serviceCost[index] += valuer.earnedInYear * (1 + interest);
    figures.interestCost[index] += valuer.provision * interest - comingYear.interestOnPayments;
    figures.payments[index] += comingYear.payments;
    if (valuer.futurePremiums) figures.premium[index] = (figures.premium[index] || 0) + valuer.earnedInYear;
  }
}

/** The costs use the rate of the coming year. */
export function* computeProvisions(valuation: Valuation, portfolio: Portfolio): Job<ValuationResult> {
  const { people } = portfolio;
  const accumulator = new ProvisionAccumulator(new ClaimValuer(new ObligationEngine(valuation)), people.length);
  const errors = yield* visitClaims(portfolio, (claim) => accumulator.add(claim));
  const { figures, interest } = accumulator;
  clearUnvaluedRows(figures, people, errors);
  return { valuation, portfolio, figures, errors, interest };
}

/**
 * The provision of each row under each of `valuations`, which may differ only in `basis`, `curve` and
 * `shifts`. A faulty row refuses them all.
 */
export function* computeProvisionColumns(
  valuations: readonly Valuation[],
  portfolio: Portfolio,
  refuse: RowErrorFactory,
): Job<Float64Array[]> {
  const engines: ObligationEngine[] = [];
  for (const valuation of valuations) {
    const base = engines.find(
      (other) => other.valuation.basis === valuation.basis && other.valuation.curve === valuation.curve,
    );
    engines.push(new ObligationEngine(valuation, base ?? engines.at(0)));
  }
  const valuers = engines.map((engine) => new ClaimValuer(engine));
  const columns = valuations.map(() => new Float64Array(portfolio.people.length));
  const errors = yield* visitClaims(portfolio, (claim) => {
    for (let position = 0; position < valuers.length; position++) {
      valuers[position].valueClaim(claim);
      columns[position][claim.index] += valuers[position].provision;
    }
  });
  assertNoErrors(errors, refuse);
  return columns;
}

const MAX_SECANT_ITERATIONS = 20;

/** The valuation at the one rate at which the list has the total that it has on its curve, by the secant method. */
function* findSingleRate(valuation: Valuation, portfolio: Portfolio, total: number): Job<ValuationResult> {
  let [interest, previous] = [valuation.curve.discount(10) ** -0.1 - 1, { interest: NaN, gap: NaN }];
  for (let round = 0; round < MAX_SECANT_ITERATIONS; round++) {
    const job = computeProvisions({ ...valuation, curve: createFlatYieldCurve(interest) }, portfolio);
    const result = yield* scaleProgress(job, 1 - 0.8 ** round, 1 - 0.8 ** (round + 1));
    const gap = total === 0 ? 0 : Math.log(sumColumn(result.figures.provision) / total);
    if (Math.abs(gap) < 1e-12) return result;
    const step = round === 0 ? gap / 10 : (gap * (interest - previous.interest)) / (previous.gap - gap);
    previous = { interest, gap };
    interest += step;
  }
  throw createValueError("noSingleRate", {});
}

/** Like `computeProvisions`, but on a yield curve the costs use the one rate that gives the same total. */
export function* runYearEndValuation(valuation: Valuation, portfolio: Portfolio): Job<ValuationResult> {
  if (valuation.curve.level !== undefined) return yield* computeProvisions(valuation, portfolio);
  const result = yield* scaleProgress(computeProvisions(valuation, portfolio), 0, 0.3);
  const { provision, serviceCost, interestCost } = result.figures;
  const job = findSingleRate(valuation, { ...portfolio, errors: result.errors }, sumColumn(provision));
  const { figures, interest } = yield* scaleProgress(job, 0.3, 1);
  provision.forEach((own, index) => {
    if (Number.isNaN(own)) return;
    serviceCost[index] = figures.serviceCost[index];
    interestCost[index] = figures.interestCost[index] + interest * (own - figures.provision[index]);
  });
  return { ...result, interest };
}
