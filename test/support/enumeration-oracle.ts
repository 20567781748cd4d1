// Present values by enumerating the quarter of a year in which each life dies, with uniform deaths. Times are counted
// in quarters, so every comparison is one of whole numbers.

import { listIntegerRange, sumNumbers } from "./tables.ts";

export const ENUMERATION_FIRST_AGE = 60;

/** The probability of dying in each quarter from an age, and the quarter's index is that of its start. */
export function computeQuarterlyDeaths(rates: readonly number[], age: number): number[] {
  const alive = (own: number) => {
    const whole = Math.floor(own) - ENUMERATION_FIRST_AGE;
    const reached = rates.slice(0, whole).reduce((product, rate) => product * (1 - rate), 1);
    return reached * (1 - (own % 1) * (rates[whole] ?? 0));
  };
  return listIntegerRange(0, 4 * (ENUMERATION_FIRST_AGE + rates.length - age) - 1).map(
    (quarter) => (alive(age + quarter / 4) - alive(age + (quarter + 1) / 4)) / alive(age),
  );
}

export interface ContractTerms {
  interest: number;
  frequency: number;
  arrears: boolean;
  deferral: number;
  term: number;
  guarantee: number;
  growth: number;
  increase: number;
}

/** A present value, given the quarter of each life's death. */
export type Payoff = (...deaths: number[]) => number;

const computeIndexedAmount = ({ growth, increase }: ContractTerms, year: number) =>
  (1 + growth) ** year + increase * year;

/** The instalments from `elapsed` years after the entry on, each with its quarter from then. */
function listContractInstalments(contract: ContractTerms, elapsed: number) {
  const { frequency, arrears, deferral, term, guarantee, interest } = contract;
  const step = 4 / frequency;
  return listIntegerRange(0, 20 * frequency)
    .map((number) => ({ number, due: (number + Number(arrears)) * step }))
    .filter(({ due }) => (arrears ? due <= 4 * term : due < 4 * term))
    .map(({ number, due }) => ({
      number,
      quarter: 4 * (deferral - elapsed) + due,
      isGuaranteed: arrears ? due <= 4 * guarantee : due < 4 * guarantee,
      value: (1 + interest) ** -(deferral - elapsed + due / 4) / frequency,
    }))
    .filter(({ quarter }) => (arrears ? quarter > 0 : quarter >= 0));
}

/** While a status holds that ends in the quarter `end`. */
export function createAnnuityPayoff(contract: ContractTerms, elapsed = 0): Payoff {
  const [all, first] = [listContractInstalments(contract, elapsed), 4 * (contract.deferral - elapsed)];
  return (end) =>
    sumNumbers(
      all
        .filter(({ quarter, isGuaranteed }) => (isGuaranteed ? first : quarter) <= end)
        .map(({ number, value }) => value * computeIndexedAmount(contract, Math.floor(number / contract.frequency))),
    );
}

/** To the second life after the first has died. Unless the increases carry over, it starts at 1. */
export function createReversionPayoff(contract: ContractTerms, carriesOver: boolean, elapsed = 0): Payoff {
  const all = listContractInstalments(contract, elapsed);
  return (first, second) => {
    const paid = all.filter(({ quarter }) => quarter > first && quarter <= second);
    const from = carriesOver ? 0 : paid[0]?.number;
    return sumNumbers(
      paid.map(
        ({ number, value }) => value * computeIndexedAmount(contract, Math.floor((number - from) / contract.frequency)),
      ),
    );
  };
}

export function createAssurancePayoff(
  contract: ContractTerms,
  cover: string,
  paid: "mid" | number,
  elapsed = 0,
): Payoff {
  const { interest, deferral, term } = contract;
  const discount = (years: number) => (1 + interest) ** -(deferral - elapsed + years);
  return (end) => {
    const covered = end / 4 + elapsed - deferral;
    if (covered >= term) {
      return cover === "death" || deferral + term < elapsed
        ? 0
        : computeIndexedAmount(contract, Math.ceil(term) - 1) * discount(term);
    }
    if (covered < 0 || cover === "survival") return 0;
    const year = Math.floor(covered);
    return (
      computeIndexedAmount(contract, year) *
      discount(paid === "mid" ? year + 0.5 : (Math.floor(covered * paid) + 1) / paid)
    );
  };
}

/** The mean and the variance of a present value on one or two independent lives. */
export function computePayoffMoments(payoff: Payoff, first: readonly number[], second: readonly number[] = [1]) {
  const outcomes = first.flatMap((own, x) => second.map((other, y) => ({ chance: own * other, value: payoff(x, y) })));
  const mean = sumNumbers(outcomes.map(({ chance, value }) => chance * value));
  return { mean, variance: sumNumbers(outcomes.map(({ chance, value }) => chance * (value - mean) ** 2)) };
}
