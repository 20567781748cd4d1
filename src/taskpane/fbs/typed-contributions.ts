// The typed contributions as the range that FBS_PENSION takes.
import type { Grid } from "../../cells/cell.ts";
import { CONTRIBUTION_LIST_SCHEMA, yearOrDateType } from "../../functions/fbs/contributions.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import type { TypedContribution } from "./fbs-inputs.ts";

/** The header is row 1 of the range. */
const FIRST_DATA_ROW = 2;

function isFilled({ paid, amount }: TypedContribution): boolean {
  return paid.trim() !== "" || amount !== undefined;
}

/** The rows as a clean range, or nothing while none is filled. A half-filled row stays, so that it is refused. */
export function toContributionGrid(rows: readonly TypedContribution[], hasRevaluation: boolean): Grid | undefined {
  const cells = rows.filter(isFilled).map(({ paid, amount = "", revaluation = "" }) => {
    const when = tryOrUndefined(() => yearOrDateType.read(paid, ""));
    return [when?.day ?? when?.year ?? paid.trim(), amount, revaluation];
  });
  const grid = [["year", "amount", "revaluation"], ...cells].map((row) => row.slice(0, hasRevaluation ? 3 : 2));
  return cells.length > 0 ? grid : undefined;
}

/** Restates an error about a row of `toContributionGrid(rows)` with the number that the row has on screen. */
export function renumberContributionError(error: Error, rows: readonly TypedContribution[]): Error {
  if (!(error instanceof Refusal) || error.reason !== "inRow") return error;
  const { name, row, cause } = error.details;
  const number = rows.indexOf(rows.filter(isFilled)[Number(row) - FIRST_DATA_ROW]) + 1;
  return name === CONTRIBUTION_LIST_SCHEMA.name && number > 0
    ? createValueError("inTypedContribution", { number, cause })
    : error;
}
