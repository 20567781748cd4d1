// Lays out figures by member as the rows that a function returns.
import type { Value } from "../../cells/cell.ts";
import type { Job } from "../../kernel/job.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { computeTotal, createMessageFormatter, type FigureTable, getFigure } from "../../valuation/figure-table.ts";

const ROWS_PER_STEP = 5000;

/** One row for each row of the list: the id, the figures of `keys`, `constants` if it is valid, and the message. */
export function* layOutFigureRows<Key extends string>(
  table: FigureTable<Key>,
  keys: readonly Key[],
  constants: readonly Value[] = [],
): Job<Value[][]> {
  const { ids, hasMember, errors } = table;
  const columns = keys.map((key) => table.columns[key]);
  const formatMessage = createMessageFormatter(table);
  const [emptyRow, validRow] = [constants.map(() => ""), constants].map((last): Value[] => [
    "",
    ...keys.map(() => ""),
    ...last,
    "",
  ]);
  const rows: Value[][] = [];

  function addRows(end: number): void {
    for (let index = rows.length; index < end; index++) {
      const row = (hasMember[index] && !errors[index] ? validRow : emptyRow).slice();
      rows.push(row);
      if (!hasMember[index]) continue;
      row[0] = ids[index];
      for (let column = 0; column < columns.length; column++) {
        const value = columns[column][index];
        if (!Number.isNaN(value)) row[column + 1] = value;
        else if (errors[index]) row[column + 1] = getFigure(table, keys[column], index) ?? "";
      }
      row[row.length - 1] = formatMessage(index);
    }
  }

  while (rows.length < ids.length) {
    addRows(Math.min(ids.length, rows.length + ROWS_PER_STEP));
    yield rows.length / ids.length;
  }
  return rows;
}

/** The totals of `keys`, and the message of the first one that is an error. */
export function layOutTotals<Key extends string>(
  table: FigureTable<Key>,
  keys: readonly Key[],
): { readonly totals: Value[]; readonly message: string } {
  const totals = keys.map((key) => computeTotal(table, key) ?? "");
  const error = totals.find((total) => total instanceof Error);
  return { totals, message: error ? formatErrorMessage(error) : "" };
}
