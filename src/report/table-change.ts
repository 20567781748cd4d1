// Tax law spreads a change of table over years (§ 14 (13) EStG). For a member who still pays premiums, the change
// counts as a new promise. For everyone else, a falling part of the difference is held back.
import { HALF_CENT } from "../kernel/money.ts";
import { getCalendarYear, type SerialDay } from "../kernel/calendar.ts";
import type { Job } from "../kernel/job.ts";
import { getAustrianLaw } from "../kernel/law.ts";
import { ObligationEngine } from "../kernel/obligation/engine.ts";
import { ClaimValuer } from "../kernel/obligation/methods.ts";
import { shiftBalanceSheetDate } from "../kernel/obligation/movements.ts";
import { visitClaims } from "../kernel/obligation/portfolio.ts";
import type { ValuedStaff } from "../valuation/provisions.ts";
import type { ValuationCase } from "./settings.ts";

export const TAX_PENSION: ValuationCase = { benefit: "pension", standard: "tax" };

export interface TableChange {
  /** The first valuation date with the new table. */
  readonly date: SerialDay;
  /** The provision on the new table less that on the old one, on that date. */
  readonly difference: number;
}

function getRemainingShare({ date: first }: TableChange, date: SerialDay): number {
  const elapsedYears = getCalendarYear(date) - getCalendarYear(first) + 1;
  return Math.max(0, 1 - elapsedYears / getAustrianLaw(first).tableChange.years);
}

export function isTaxPension({ benefit, standard }: ValuationCase): boolean {
  return benefit === TAX_PENSION.benefit && standard === TAX_PENSION.standard;
}

/** The part of `tableChanges` that the provision of `valuationCase` on `date` must not yet hold. */
export function getHeldBack(
  { tableChanges = [], date }: { readonly tableChanges?: readonly TableChange[]; readonly date: SerialDay },
  valuationCase: ValuationCase,
): number {
  if (!isTaxPension(valuationCase)) return 0;
  return tableChanges.reduce((sum, change) => sum + change.difference * getRemainingShare(change, date), 0);
}

/** The changes that still hold something back on `date`. */
export function listOpenChanges(changes: readonly TableChange[] = [], date: SerialDay): TableChange[] {
  return changes.filter((change) => getRemainingShare(change, date) > 0);
}

/** The valuation dates from `date` to the first on which nothing is held back. */
export function listScheduleDates(changes: readonly TableChange[], date: SerialDay): SerialDay[] {
  const dates = [date];
  while (listOpenChanges(changes, dates[dates.length - 1]).length > 0) {
    dates.push(shiftBalanceSheetDate(date, dates.length));
  }
  return dates;
}

/** Both are tax valuations of pensions. A member whom the old table cannot value has no difference. */
export function* findTableChange(previous: ValuedStaff, current: ValuedStaff): Job<TableChange | undefined> {
  const { valuation, portfolio, figures } = current;
  const { basis } = previous.valuation;
  if (basis === valuation.basis) return undefined;
  const valuer = new ClaimValuer(new ObligationEngine({ ...valuation, basis }));
  let difference = 0;
  yield* visitClaims(portfolio, (claim) => {
    if (!claim.isAccruing) difference += figures.provision[claim.index] - valuer.listExits(claim).presentValue || 0;
  });
  return Math.abs(difference) < HALF_CENT ? undefined : { date: valuation.date, difference };
}
