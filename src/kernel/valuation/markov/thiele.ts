import { computeSurvivalWithinYear } from "../../tables/survival.ts";
import { computeInstalmentValue, createInterestYear, type PaymentConventions } from "../instalments.ts";
import { weightByProbability } from "../recursion.ts";

/** When a move happens, on average. */
export interface TransitionTime {
  /** The fraction of the step that has passed. */
  readonly part: number;
  /** The discount factor from the time of the move back to the start of the step. */
  readonly discount: number;
}

/** A change of state. States are identified by their index. */
export interface StateTransition {
  readonly to: number;
  readonly probability: number;
  /** An amount that is paid when the move happens. */
  readonly payment?: number;
  /** With yearly steps and moves in mid-year: the time of the move, if it is known more precisely. */
  readonly time?: TransitionTime;
}

/** The payments and moves of one year, for a life that begins the year in a given state. */
export interface StateYear {
  /** A year's payments while in the state. */
  readonly payment: number;
  /** For yearly steps: the value of the year's instalments of 1, if it cannot be derived accurately from `stay`. */
  readonly instalments?: number;
  /** The probability of making no move. If it and the moves sum to less than 1, the rest leaves without a payment. */
  readonly stay: number;
  readonly moves: readonly StateTransition[];
  /** Moves for those in the state at the end of the year, such as retirement on a birthday. If absent, they stay. */
  readonly atYearEnd?: readonly StateTransition[];
}

export interface MarkovYear {
  readonly interest: number;
  readonly states: readonly StateYear[];
}

export interface ThieleStepOptions extends PaymentConventions {
  /** The number of steps per year. */
  readonly steps: number;
  /** The number of payments per step. */
  readonly frequency: number;
  /** Whether a move takes effect in the middle of its step, as in section 4.3.4, or at the end, as in (4.3). */
  readonly midStep: boolean;
}

/**
 * The conventions for instalments in a model with steps. There `fractional` spreads a year's exits over the steps, so
 * it applies to the instalments only if the approximation is `exact`.
 */
export function toStepwiseConventions<Payment extends PaymentConventions>(payment: Payment): Payment {
  return payment.approximation === "exact" ? payment : { ...payment, fractional: undefined };
}

/** Each pass of the iteration cuts the error to about half or less, so this many passes reach full precision. */
const MAX_THIELE_ITERATIONS = 80;

/**
 * Thiele's difference equation (4.3) over one year. From the values by state at the end of the year, it computes the
 * values by state at the start of each step.
 */
export function solveThieleYear(year: MarkovYear, atEnd: readonly number[], stepping: ThieleStepOptions): number[][] {
  const values: number[][] = [];
  let next = year.states.map(({ atYearEnd }, state) =>
    atYearEnd
      ? atYearEnd.reduce((sum, move) => sum + weightByProbability(move.probability, atEnd[move.to]), 0)
      : atEnd[state],
  );
  for (let step = stepping.steps - 1; step >= 0; step--) values[step] = next = thieleStep(year, step, next, stepping);
  return values;
}

function thieleStep(year: MarkovYear, step: number, next: readonly number[], stepping: ThieleStepOptions): number[] {
  const { steps, frequency, midStep, timing, fractional = "constant-force" } = stepping;
  const interest = steps === 1 ? year.interest : (1 + year.interest) ** (1 / steps) - 1;
  const v = 1 / (1 + interest);
  const payments = createInterestYear(
    v,
    Math.sqrt(v),
    interest,
    frequency,
    steps === 1 ? stepping : toStepwiseConventions(stepping),
  );
  const usualTime: TransitionTime = midStep ? { part: 0.5, discount: payments.halfDiscount } : { part: 1, discount: v };
  // In arrears an instalment is due at the end of the step. A life that moves then gets the new state's instalment.
  const onArrival = timing === "arrears" && !midStep ? 1 / (steps * frequency) : 0;

  // By state, the step's probability of exit divided by the year's. All moves of the state are scaled by this factor.
  const shares: number[] = [];
  const known = year.states.map((state, index) => {
    const stay =
      steps === 1
        ? state.stay
        : computeSurvivalWithinYear(1 - state.stay, step / steps, (step + 1) / steps, fractional) || 0;
    shares[index] = steps === 1 || state.stay === 1 ? 1 : (1 - stay) / (1 - state.stay);
    let value = v * weightByProbability(stay, next[index]);
    if (state.payment !== 0) {
      value += (state.payment / steps) * (state.instalments ?? computeInstalmentValue(payments, stay));
    }
    for (const { to, probability, payment = 0, time = usualTime } of state.moves) {
      const acquired = payment + onArrival * year.states[to].payment + time.part * next[to];
      value += time.discount * weightByProbability(shares[index] * probability, acquired);
    }
    return value;
  });
  if (!midStep) return known;

  // A move within the step leads to a mix of the new state's values at the start and the end of the step. This makes
  // the equations implicit, so they are solved by iteration.
  const values = [...known];
  for (let pass = 0, settled = false; pass < MAX_THIELE_ITERATIONS && !settled; pass++) {
    settled = true;
    year.states.forEach((state, index) => {
      let value = known[index];
      for (const { to, probability, time = usualTime } of state.moves) {
        value += time.discount * weightByProbability(shares[index] * probability, (1 - time.part) * values[to]);
      }
      settled &&= Object.is(value, values[index]);
      values[index] = value;
    });
  }
  return values;
}
