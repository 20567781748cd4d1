import { Refusal } from "../refusal.ts";
import type { AgeVector, CohortRates } from "../tables/basis.ts";
import { createAgeVector, createEmptyAgeVector, findFirstDefinedAge } from "../tables/age-vector.ts";
import type { BenefitCode, BenefitState } from "./benefits.ts";
import type { PresentValues } from "./present-values.ts";
import { computeStayProbability, type RecursionTerms, weightByProbability } from "./recursion.ts";

export const RADIX = 100_000;

/** The columns of section 4.5 and then those of the deaths, in the order they are shown. */
export const COMMUTATION_COLUMNS = [
  "la",
  "Da",
  "Na",
  "Na(PA)",
  "li",
  "Di",
  "Ni",
  "Ni(PA)",
  "lp",
  "Dp",
  "Np",
  "lw",
  "Dw",
  "Nw",
  "Dai",
  "Nai",
  "Dai(PA)",
  "Nai(PA)",
  "Daip",
  "Naip",
  "Daaw",
  "Naaw",
  "Daiw",
  "Naiw",
  "Napw",
  "Diw",
  "Niw",
  "Dpw",
  "Npw",
  "Ca",
  "Ma",
  "Ci",
  "Mi",
  "Cp",
  "Mp",
  "Cw",
  "Mw",
] as const;
export type CommutationColumn = (typeof COMMUTATION_COLUMNS)[number];

/**
 * Columns for which the table lacks the rates are left out. Commutation columns exist only for the collective method.
 */
export function computeCommutationColumns(
  values: PresentValues,
  cohort: CohortRates,
  pensionAge: number,
): Partial<Record<CommutationColumn, AgeVector>> {
  const columns: Partial<Record<CommutationColumn, AgeVector>> = {};
  const { firstAge, lastAge } = cohort;

  function termsIfAvailable(benefit: BenefitCode): RecursionTerms | undefined {
    try {
      return values.terms(cohort, benefit, pensionAge);
    } catch (error) {
      if (error instanceof Refusal && error.code === "#N/A") return undefined;
      throw error;
    }
  }

  /** For each age, the sum of `column` from that age to `end` − 1, plus `tail`. */
  function summed(column: AgeVector, end: number, tail: number = 0): AgeVector {
    const sums = createEmptyAgeVector();
    for (let age = Math.min(end, lastAge + 1), sum = tail; age >= firstAge; age--) {
      sums[age] = age < end ? (sum += column[age]) : sum;
    }
    return sums;
  }

  /** What a lifelong sum lacks after the last age: 0, or NaN if lives remain in the state. */
  const lifelongTails: Partial<Record<BenefitState, number>> = {};
  for (const state of ["a", "i", "p", "w"] as const) {
    const terms = termsIfAvailable(state);
    if (!terms) continue;
    const lives = createEmptyAgeVector();
    let alive = RADIX;
    for (let age = findFirstDefinedAge(terms.death); age <= lastAge; age++) {
      lives[age] = alive;
      alive = weightByProbability(alive, computeStayProbability(terms, age));
    }
    const tail = (lifelongTails[state] = weightByProbability(alive, NaN));
    const discounted = createAgeVector(firstAge, lastAge, (age) => lives[age] * values.discount ** age);
    columns[`l${state}`] = lives;
    columns[`D${state}`] = discounted;
    columns[`N${state}`] = summed(discounted, lastAge + 1, tail);
    const deaths = createAgeVector(
      firstAge,
      lastAge,
      (age) => values.discount * weightByProbability(discounted[age], terms.death[age]),
    );
    columns[`C${state}`] = deaths;
    columns[`M${state}`] = summed(deaths, lastAge + 1, tail);
    if (state === "a" || state === "i") columns[`N${state}(PA)`] = summed(discounted, pensionAge);
  }

  for (const [name, benefit] of [
    ["ai", "ai"],
    ["ai(PA)", "ai(PA)"],
    ["aip", "ap"],
    ["aaw", "aaw"],
    ["aiw", "aiw"],
    ["iw", "iw"],
    ["pw", "pw"],
    ["apw", "apw"],
  ] as const) {
    const terms = termsIfAvailable(benefit);
    const discounted = terms && columns[`D${terms.recursion.state}`];
    if (!terms || !discounted) continue;
    const yearly = createAgeVector(firstAge, terms.end - 1, (age) =>
      weightByProbability(discounted[age], values.yearValue(terms, age)),
    );
    if (name !== "apw") columns[`D${name}`] = yearly;
    // Naip covers only the old-age pension reached through invalidity. Direct retirement needs no column.
    const tail = terms.afterwards && name !== "aip" ? discounted[terms.end] * terms.afterwards[terms.end] : 0;
    columns[`N${name}`] = summed(
      yearly,
      terms.end,
      terms.recursion.stopsAtPensionAge ? tail : lifelongTails[terms.recursion.state],
    );
  }
  return columns;
}
