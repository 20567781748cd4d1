// Who has lost a claim to Abfertigung during the year, and an estimate of what each was paid.
import type { SerialDay } from "../../calendar.ts";
import { tryOrUndefined } from "../../error-handling.ts";
import { getAustrianLaw } from "../../law.ts";
import { computeFirstOfMonthAtAge, computeStatutoryPensionAge } from "../../pension-age.ts";
import type { PersonMatch } from "../matching.ts";
import { findClaimant, toCoveredPeople } from "../movements.ts";
import type { Person } from "../person.ts";
import { AbfertigungPlan } from "../plans/abfertigung.ts";
import { DEFAULT_VALUATION_RULES } from "../valuation.ts";
import type { ValuationResult } from "./provisions.ts";

export interface AbfertigungExit {
  /** The row of last year's list. */
  readonly index: number;
  readonly cause: "retirement" | "invalidity" | "death" | "unknown";
  readonly amount: number;
}

/** Whether the earliest statutory pension can start on the day after `lastDay`. */
export function canRetireAfter({ sex, birth }: Pick<Person, "sex" | "birth">, lastDay: SerialDay): boolean {
  const age = tryOrUndefined(() => computeStatutoryPensionAge(sex, birth, "earliest", getAustrianLaw(lastDay)));
  return age !== undefined && computeFirstOfMonthAtAge(birth, age) <= lastDay + 1;
}

/** `rows` are the person's rows in this year's list. */
function findStatedCause(rows: readonly Person[], { hasSurvivor }: PersonMatch): AbfertigungExit["cause"] | undefined {
  if (rows.some(({ status }) => status === "retired")) return "retirement";
  if (rows.some(({ status }) => status === "invalid")) return "invalidity";
  return hasSurvivor || rows.some(({ exclusion }) => exclusion === "died") ? "death" : undefined;
}

/**
 * A member who was due to retire is paid as expected. Any other exit is taken in mid-year, with what the plan pays
 * for its cause. Without a stated cause, a member who has left at or after the earliest pension age has retired.
 */
export function listAbfertigungExits(
  previous: ValuationResult,
  current: ValuationResult,
  matches: readonly PersonMatch[],
): AbfertigungExit[] {
  const { valuation, figures, portfolio } = previous;
  const [lastYear, thisYear] = [toCoveredPeople(previous), toCoveredPeople(current)];
  const plan = new AbfertigungPlan(valuation);
  const { dependants = DEFAULT_VALUATION_RULES.dependants } = valuation.rules;
  const shares = { retirement: 1, invalidity: 1, death: dependants * plan.shareOnDeath, unknown: 0 };
  const matchesByRow = new Map<number, PersonMatch>();
  for (const match of matches) {
    if (findClaimant(lastYear, match.before) && !findClaimant(thisYear, match.after)) {
      for (const index of match.before) matchesByRow.set(index, match);
    }
  }
  return [...portfolio.claims].flatMap((claim): AbfertigungExit[] => {
    const { index } = claim;
    const match = matchesByRow.get(index);
    if (!match) return [];
    const rows = match.after.map((row) => thisYear.people[row] as Person);
    const statedCause = findStatedCause(rows, match);
    if (claim.projectedYears <= 1 && statedCause !== "death") {
      return [{ index, cause: statedCause ?? "retirement", amount: figures.payments[index] }];
    }
    const hasLeft = rows.every(({ exclusion }) => exclusion === "left" || exclusion === "notInService");
    const lastDay = rows.at(0)?.exit ?? current.valuation.date;
    const hasRetired = hasLeft && canRetireAfter(lastYear.people[index] as Person, lastDay);
    const cause = statedCause ?? (hasRetired ? "retirement" : "unknown");
    const fullAmount = plan.computeAmount(claim, claim.service + 6, Math.sqrt(1 + claim.salaryGrowth));
    return [{ index, cause, amount: shares[cause] * fullAmount }];
  });
}
