import type { Value } from "../../cells/cell.ts";
import type { Result } from "../../functions/runtime/arguments.ts";
import { waitForDelay } from "../../functions/runtime/scheduler.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { checkWebResultSize, estimateResultBytes, isExcelOnWeb, reserveBatchDelayMs } from "./web-limit.ts";

type ExcelValue = Value | CustomFunctions.Error;
export type ExcelResult = ExcelValue[][];

/**
 * Converts an error to a `CustomFunctions.Error`, the only kind whose message Excel shows.
 * An error value that came in as an argument is returned unchanged.
 */
export function toExcelError(error: unknown): CustomFunctions.Error {
  if (error instanceof CustomFunctions.Error) return error;
  const known =
    error instanceof Refusal ? error : createValueError("internalFault", { cause: formatErrorMessage(error) });
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(known.code === "#N/A" ? notAvailable : invalidValue, formatErrorMessage(known));
}

function isError(value: Value): boolean {
  return typeof value === "object";
}

/** Rows with an error are copied, as the result may be cached. */
function withExcelErrors(rows: Value[][]): ExcelResult {
  return rows.map((row) => {
    if (!row.some(isError)) return row;
    return row.map((value) => (isError(value) ? toExcelError(value) : value));
  });
}

/** Every function is declared to return a matrix. On the web, a large one is refused or waits for its turn. */
export function toExcelResult(result: Result): ExcelResult | Promise<ExcelResult> {
  const rows = withExcelErrors(Array.isArray(result) ? result : [[result]]);
  if (!Array.isArray(result) || !isExcelOnWeb()) return rows;
  const bytes = estimateResultBytes(result);
  checkWebResultSize(bytes);
  const wait = reserveBatchDelayMs(bytes);
  return wait === 0 ? rows : waitForDelay(wait).then(() => rows);
}
