import { Memo } from "../../memo.ts";
import { createNotAvailableError } from "../../refusal.ts";
import type { AgeVector, CohortRates, Sex } from "../../tables/basis.ts";
import type { FractionalAgeAssumption } from "../../tables/survival.ts";
import { type BenefitCode, getRecursionDefinition } from "../benefits.ts";
import { Model } from "../model.ts";
import type { PresentValues } from "../present-values.ts";
import { CHAIN_STATES, type ChainBenefit, computeChainValues, type VariableRetirement } from "./pension-chain.ts";
import { type ThieleStepOptions, toStepwiseConventions } from "./thiele.ts";

export interface ChainOptions {
  /** One step for each payment, in place of yearly steps with α(m) and β(m). */
  readonly stepwise?: boolean;
  /** How a year's exits are spread over the steps. */
  readonly fractional?: FractionalAgeAssumption;
}

export function createChainStepOptions(
  { frequency, conventions }: PresentValues,
  options: ChainOptions,
): ThieleStepOptions {
  const { approximation, timing, fractional } = conventions;
  return options.stepwise
    ? { steps: frequency, frequency: 1, midStep: false, fractional: options.fractional, timing }
    : { steps: 1, frequency, midStep: true, fractional, approximation, timing };
}

/** The model that values the survivors' pensions for a chain. These are valued as in section 4.4, without steps. */
export function resolveChainSurvivorModel(model: Model, { stepwise }: ChainOptions): Model {
  return stepwise ? new Model(model.basis, toStepwiseConventions(model.conventions)) : model;
}

export const CHAIN_PAYMENTS = {
  active: { paidIn: ["a"] },
  rehab: { paidIn: ["r", "vr"] },
  invalidity: { paidIn: ["i", "vi"] },
  oldAge: { paidIn: ["p", "ip"] },
  survivor: { onDeathIn: CHAIN_STATES },
} as const satisfies Record<string, ChainBenefit>;

const TO_PENSION_AGE: ChainBenefit = { ...CHAIN_PAYMENTS.invalidity, stopsAtPensionAge: true };

const CHAIN_BENEFITS: Readonly<Record<Exclude<BenefitCode, "p" | "w" | "pw">, ChainBenefit>> = {
  a: CHAIN_PAYMENTS.active,
  i: CHAIN_PAYMENTS.invalidity,
  ai: CHAIN_PAYMENTS.invalidity,
  "i(PA)": TO_PENSION_AGE,
  "ai(PA)": TO_PENSION_AGE,
  ap: CHAIN_PAYMENTS.oldAge,
  ip: CHAIN_PAYMENTS.oldAge,
  aw: CHAIN_PAYMENTS.survivor,
  iw: CHAIN_PAYMENTS.survivor,
  aaw: { onDeathIn: ["a"] },
  aiw: { onDeathIn: ["i", "ip"] },
  apw: { onDeathIn: ["p"] },
};

/** The benefit codes of the classical model, valued by Thiele's equation with reactivation and retirement. */
export class ChainModel {
  private readonly options: ChainOptions;
  private readonly retirement?: (cohort: CohortRates, values: PresentValues) => VariableRetirement;
  private readonly vectors = new Memo<string, AgeVector>();
  private readonly model: Model;

  constructor(
    model: Model,
    options: ChainOptions,
    retirement?: (cohort: CohortRates, values: PresentValues) => VariableRetirement,
  ) {
    this.options = options;
    this.retirement = retirement;
    this.model = resolveChainSurvivorModel(model, options);
  }

  annuity(
    sex: Sex,
    birthYear: number | undefined,
    age: number,
    interest: number,
    benefit: BenefitCode,
    pensionAge: number,
    frequency: number,
  ): number {
    const values = this.model.presentValues(interest, frequency);
    if (benefit === "w" && !this.options.stepwise) return values.at(sex, birthYear, benefit, pensionAge, age);
    const key = `${sex} ${birthYear} ${interest} ${benefit} ${pensionAge} ${frequency}`;
    const value = (this.vectors.get(key) ??
      this.vectors.set(key, this.solve(values, values.basis.cohort(sex, birthYear), benefit, pensionAge)))[age];
    if (value >= 0) return value;
    // The classical recursion can name a missing rate, so it is tried for its refusal. It needs fewer rates than
    // the chain and may succeed.
    values.at(sex, birthYear, benefit, pensionAge, age);
    throw createNotAvailableError("chainRateMissing", { age });
  }

  private solve(values: PresentValues, cohort: CohortRates, benefit: BenefitCode, pensionAge: number): AgeVector {
    const stepping = createChainStepOptions(values, this.options);
    const invalidsRetire = values.conventions.invalidsRetire ?? true;
    if (benefit === "p" || benefit === "pw" || benefit === "w") {
      const retired = {
        cohort: benefit === "w" ? asPensioner(cohort) : cohort,
        pensionAge: cohort.firstAge,
        invalidsRetire: true,
      };
      return computeChainValues(
        retired,
        benefit === "pw" ? CHAIN_PAYMENTS.survivor : CHAIN_PAYMENTS.oldAge,
        values,
        stepping,
      ).p;
    }
    const chain = { cohort, pensionAge, invalidsRetire, retiresDuringYear: this.retirement?.(cohort, values) };
    return computeChainValues(chain, CHAIN_BENEFITS[benefit], values, stepping)[
      getRecursionDefinition(benefit).state === "a" ? "a" : "i"
    ];
  }
}

/** A survivor has a single state, like a pensioner, and so is valued as a pensioner with qw in place of qp (4.3.3). */
function asPensioner(survivor: CohortRates): CohortRates {
  const { sex, birthYear, firstAge, lastAge, isOpenEnded } = survivor;
  return {
    sex,
    birthYear,
    firstAge,
    lastAge,
    isOpenEnded,
    gapAt: (kind, age) => survivor.gapAt(kind === "qp" ? "qw" : kind, age),
    has: (kind) => kind === "qp",
    rates: () => survivor.rates("qw"),
  };
}
