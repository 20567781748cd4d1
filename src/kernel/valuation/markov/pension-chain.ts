import { createValueError } from "../../refusal.ts";
import type { AgeVector, CohortRates } from "../../tables/basis.ts";
import { createEmptyAgeVector } from "../../tables/age-vector.ts";
import { checkAge } from "../../tables/cohort.ts";
import type { PresentValues } from "../present-values.ts";
import {
  solveThieleYear,
  type StateTransition,
  type StateYear,
  type ThieleStepOptions,
  type TransitionTime,
} from "./thiele.ts";

/**
 * The states of AVÖ 2018-P, sections 4.3.2 and 4.6: active, on Rehabilitationsgeld, invalid, the same three after
 * withdrawal with vested rights, pensioner, pensioner who was an invalid, and dead.
 */
export const CHAIN_STATES = ["a", "r", "i", "v", "vr", "vi", "p", "ip", "dead"] as const;
export type ChainState = (typeof CHAIN_STATES)[number];

const indexOf = (state: ChainState): number => CHAIN_STATES.indexOf(state);

/** The rates of section 4.6 that a table does not hold, by age. */
export interface AdditionalChainRates {
  /** The probability of withdrawal for those who are still active at the end of the year. */
  readonly withdrawal?: AgeVector;
  /** From active directly to invalid. If absent, the table's i is used. */
  readonly direct?: AgeVector;
  /** From active to Rehabilitationsgeld, and from there to active, to invalid and to dead. */
  readonly rehab?: AgeVector;
  readonly recovery?: AgeVector;
  readonly permanent?: AgeVector;
  readonly death?: AgeVector;
}

/** An active member's year of age, where the times of the exits are known. */
export interface ActiveYearTiming {
  /** The value of the year's instalments of 1 while active. */
  readonly instalments: number;
  readonly exits: Readonly<Partial<Record<ChainState, TransitionTime>>>;
}

/** Under variable retirement `ap` is a dependent exit during the year, and nobody is active from `activeUntil` on. */
export interface VariableRetirement {
  readonly activeUntil: number;
  /** If this is absent or returns undefined, the exits happen in mid-year. */
  readonly timedYear?: (age: number) => ActiveYearTiming | undefined;
}

export interface PensionChain {
  readonly cohort: CohortRates;
  readonly pensionAge: number;
  readonly invalidsRetire: boolean;
  readonly further?: AdditionalChainRates;
  /** The share of their rights that members keep when they withdraw. */
  readonly vesting?: number;
  readonly retiresDuringYear?: VariableRetirement;
}

export interface ChainExit {
  readonly to: ChainState;
  readonly probability: number;
}

/**
 * The exits from a state during a year of age, and where those who are in the state at the end of the year go next. The
 * probabilities in `atYearEnd` sum to 1, less any forfeited rights.
 */
export interface ChainYear {
  readonly exits: readonly ChainExit[];
  readonly atYearEnd: readonly ChainExit[];
}

export function computeChainYear(chain: PensionChain, state: ChainState, age: number): ChainYear {
  const { cohort, pensionAge, further = {}, retiresDuringYear } = chain;
  const exit = (to: ChainState, probability: number): ChainExit => ({ to, probability });
  const optional = (rates: AgeVector | undefined): number =>
    rates === undefined || age >= pensionAge ? 0 : rates[age];
  const own = (kind: "qa" | "qi" | "qp" | "i"): number => (cohort.has(kind) ? cohort.rates(kind)[age] : NaN);
  const [active, rehab, invalid] = state.startsWith("v") ? (["v", "vr", "vi"] as const) : (["a", "r", "i"] as const);
  const due = age + 1 >= pensionAge;

  if (state === active) {
    const ap = optional(cohort.has("ap") ? cohort.rates("ap") : undefined);
    const retiring = due || age + 1 >= (retiresDuringYear?.activeUntil ?? Infinity) ? 1 : retiresDuringYear ? 0 : ap;
    const leaving = state === "a" ? (1 - retiring) * optional(further.withdrawal) : 0;
    return {
      exits: [
        exit("dead", own("qa")),
        exit(invalid, further.direct?.[age] ?? own("i")),
        exit(rehab, optional(further.rehab)),
        exit("p", retiresDuringYear ? ap : 0),
      ],
      atYearEnd: [exit("p", retiring), exit("v", leaving * (chain.vesting ?? 1)), exit(state, 1 - retiring - leaving)],
    };
  }
  if (state === rehab) {
    return {
      exits: [
        exit("dead", further.death?.[age] ?? own("qi")),
        exit(active, optional(further.recovery)),
        exit(invalid, optional(further.permanent)),
      ],
      atYearEnd: [exit(due ? "p" : state, 1)],
    };
  }
  if (state === invalid) {
    return {
      exits: [exit("dead", own("qi")), exit(active, optional(cohort.has("r") ? cohort.rates("r") : undefined))],
      atYearEnd: [exit(due && chain.invalidsRetire ? "ip" : state, 1)],
    };
  }
  return { exits: state === "dead" ? [] : [exit("dead", own("qp"))], atYearEnd: [exit(state, 1)] };
}

export function computeChainStayProbability({ exits }: ChainYear, state: ChainState, age: number): number {
  const sum = exits.reduce((total, { probability }) => total + probability, 0);
  if (sum > 1 + 1e-12) throw createValueError("stateExitsAboveOne", { state, time: age, sum });
  return Math.max(0, 1 - sum);
}

/**
 * The state in which a life counts at this age. For example, an active counts as a pensioner from the pension age on.
 */
export function resolveStateAtAge(chain: PensionChain, state: ChainState, age: number): ChainState {
  if (state === "i" || state === "vi") return age >= chain.pensionAge && chain.invalidsRetire ? "ip" : state;
  const retired = age >= Math.min(chain.pensionAge, chain.retiresDuringYear?.activeUntil ?? Infinity);
  return retired && state !== "ip" && state !== "dead" ? "p" : state;
}

/** One kind of payment of 1 a year. */
export interface ChainBenefit {
  readonly paidIn?: readonly ChainState[];
  readonly stopsAtPensionAge?: boolean;
  /** Death in these states starts a survivor's pension. */
  readonly onDeathIn?: readonly ChainState[];
}

/** The benefit's value in every state at every age; NaN where the table lacks a rate. */
export function computeChainValues(
  chain: PensionChain,
  benefit: ChainBenefit,
  values: PresentValues,
  stepping: ThieleStepOptions,
): Record<ChainState, AgeVector> {
  const { cohort, pensionAge } = chain;
  checkAge(cohort, pensionAge, "pensionAge");
  const survivorPension = benefit.onDeathIn && values.survivorPension(cohort);
  const spouseDeath = benefit.onDeathIn && values.partner(cohort).mortality;

  function stateYear(state: ChainState, age: number): StateYear {
    // If nobody can be in the state at this age, its value is left as NaN, whatever the rates are.
    if (resolveStateAtAge(chain, state, age) !== state) return { payment: 0, stay: NaN, moves: [] };
    const year = computeChainYear(chain, state, age);
    const qw = state === "dead" ? 0 : (spouseDeath?.[age] ?? 0);
    const timed = state === "a" ? chain.retiresDuringYear?.timedYear?.(age) : undefined;
    function move({ to, probability }: ChainExit): StateTransition {
      const time = timed?.exits[to];
      return to === "dead"
        ? {
            to: indexOf(to),
            probability,
            time,
            payment: benefit.onDeathIn?.includes(state) ? survivorPension?.[age] : 0,
          }
        : { to: indexOf(to), probability: probability * (1 - qw * (time?.part ?? 0.5)), time };
    }
    return {
      payment: benefit.paidIn?.includes(state) && !(benefit.stopsAtPensionAge && age >= pensionAge) ? 1 : 0,
      instalments: timed?.instalments,
      stay: computeChainStayProbability(year, state, age) * (1 - qw),
      moves: year.exits.map(move),
      // Once the spouse has certainly died, nothing is left to value.
      atYearEnd: qw === 1 ? [] : year.atYearEnd.map(({ to, probability }) => ({ to: indexOf(to), probability })),
    };
  }

  const result = CHAIN_STATES.map(createEmptyAgeVector);
  const { paidIn = [], onDeathIn = [], stopsAtPensionAge } = benefit;
  // After the last age of an open-ended table, the value is unknown in each state that still pays.
  const unknownStates = cohort.isOpenEnded && !stopsAtPensionAge ? [...paidIn, ...onDeathIn] : [];
  let next = CHAIN_STATES.map((state): number => (unknownStates.includes(state) ? NaN : 0));
  for (let age = cohort.lastAge; age >= cohort.firstAge; age--) {
    const states = CHAIN_STATES.map((state) => stateYear(state, age));
    [next] = solveThieleYear({ interest: values.interest, states }, next, stepping);
    CHAIN_STATES.forEach(
      (state, index) => void (result[index][age] = next[indexOf(resolveStateAtAge(chain, state, age))]),
    );
  }
  return Object.fromEntries(CHAIN_STATES.map((state, index) => [state, result[index]])) as Record<
    ChainState,
    AgeVector
  >;
}
