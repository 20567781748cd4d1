// Changes one kind of assumption at a time, for a roll-forward.
import type { Valuation, ValuationRules } from "./valuation.ts";

/** In the order in which a roll-forward applies them. */
export const ASSUMPTION_CHANGE_KINDS = ["pastServiceCost", "demographic", "financial", "method"] as const;
export type AssumptionChangeKind = (typeof ASSUMPTION_CHANGE_KINDS)[number];

/** The line of the roll-forward that a change of an option goes to. */
export type ChangeKindLookup = (key: keyof ValuationRules) => AssumptionChangeKind;

/** `from` with one kind of assumption as in `to`. It is `from` itself if they do not differ in that. */
export function applyAssumptionChange(
  from: Valuation,
  to: Valuation,
  change: AssumptionChangeKind,
  getChangeKind: ChangeKindLookup,
): Valuation {
  const allKeys = Object.keys({ ...from.rules, ...to.rules }) as (keyof ValuationRules)[];
  const keys = allKeys.filter((key) => getChangeKind(key) === change);
  const { plan, basis, withdrawal, curve } = to;
  const parts = {
    pastServiceCost: { plan },
    // To start or stop using a table is a change of method.
    demographic: { withdrawal, basis: from.basis && (basis ?? from.basis) },
    financial: { curve },
    method: { basis: from.basis && basis ? from.basis : basis },
  }[change];
  const isSame = ([key, part]: [string, unknown]): boolean =>
    key === "basis" ? part === from.basis : JSON.stringify(part) === JSON.stringify(from[key as keyof Valuation]);
  if (Object.entries(parts).every(isSame) && keys.every((key) => from.rules[key] === to.rules[key])) return from;
  return {
    ...from,
    ...parts,
    rules: { ...from.rules, ...Object.fromEntries(keys.map((key) => [key, to.rules[key]])) },
  };
}
