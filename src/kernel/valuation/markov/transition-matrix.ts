import {
  type ChainState,
  computeChainStayProbability,
  computeChainYear,
  type PensionChain,
  resolveStateAtAge,
} from "./pension-chain.ts";

/** The states of the matrix. It does not distinguish former invalids from other pensioners. */
export function listMatrixStates(chain: PensionChain): readonly ChainState[] {
  return chain.further ? ["a", "r", "i", "v", "vr", "vi", "p", "dead"] : ["a", "i", "p", "dead"];
}

/** One row of the matrix (4.1): from a state at this age to each of `listMatrixStates` a year later. */
export function computeTransitionRow(chain: PensionChain, from: ChainState, age: number): number[] {
  const states = listMatrixStates(chain);
  const row = states.map(() => 0);
  const state = resolveStateAtAge(chain, from, age);
  const year = computeChainYear(chain, state, age);
  for (const exit of [...year.exits, { to: state, probability: computeChainStayProbability(year, state, age) }]) {
    if (exit.probability === 0) continue;
    for (const { to, probability } of computeChainYear(chain, exit.to, age).atYearEnd) {
      if (probability > 0) row[states.indexOf(to === "ip" ? "p" : to)] += exit.probability * probability;
    }
  }
  return row;
}
