// The clean range of a list: one header of field names, and one row for each record in plain units.
import { isBlank } from "../../cells/blanks.ts";
import type { Cell } from "../../cells/cell.ts";
import { formatSerialAsIsoDate } from "../../cells/lists/cell-classification.ts";
import { toSheetRowNumber } from "../../cells/lists/parse-state.ts";
import type { ListSchema } from "../../cells/lists/schema.ts";
import type { ListField, ParsedList } from "../../cells/lists/list.ts";
import { getCellText } from "../../cells/text.ts";
import type { Job } from "../../kernel/job.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import { tryOrRefusal } from "../../kernel/error-handling.ts";
import { DATING_FIELDS } from "../../valuation/review/dated-rows.ts";

export type NormalizedCell = number | string | boolean;

export interface NormalizedList {
  /** The header, then the records. An empty cell is "", and a date is a serial number. */
  readonly rows: NormalizedCell[][];
  /** For each record, its row on the sheet that it came from. */
  readonly sheetRows: number[];
}

const ROWS_PER_STEP = 5000;

/** A cell that could not be converted is marked, so that it cannot be read in the wrong unit later. */
function cleanCell(list: ParsedList, field: ListField, row: number): NormalizedCell {
  const cell: Cell = tryOrRefusal(() => field.cell(row));
  if (typeof cell !== "object" || cell === null) return cell ?? "";
  if (!(cell instanceof Refusal)) return "? #ERROR";
  return `? ${field.columns.map(({ index }) => getCellText(list.grid[row][index])).join(" ")}`;
}

/**
 * Until the valuation date is known, the list keeps all time slices with their dates. A list without ids gets its row
 * numbers, after `idPrefix`.
 */
export function* normalizeList(
  list: ParsedList,
  { isDateAssumed }: { readonly isDateAssumed?: boolean },
  idPrefix: string = "",
): Job<NormalizedList> {
  const fields = Object.keys(list.kind.fields).flatMap((key) =>
    list.fields[key] && (isDateAssumed || !DATING_FIELDS.includes(key)) ? [{ key, field: list.fields[key] }] : [],
  );
  const records = isDateAssumed ? [...list.records, ...list.outdatedRecords].sort((a, b) => a - b) : list.records;
  const lacksId = "id" in list.kind.fields && !list.fields.id;
  const rows: NormalizedCell[][] = [[...(lacksId ? ["id"] : []), ...fields.map(({ key }) => key)]];
  const sheetRows = records.map((row) => toSheetRowNumber(list, row));
  for (const row of records) {
    if (rows.length % ROWS_PER_STEP === 0) yield rows.length / records.length;
    const cells = fields.map(({ field }) => cleanCell(list, field, row));
    if (lacksId) cells.unshift(idPrefix === "" ? sheetRows[rows.length - 1] : idPrefix + sheetRows[rows.length - 1]);
    rows.push(cells);
  }
  return { rows, sheetRows };
}

/** Lists with keys are matched by them, as a file of deaths is with one of exposures. Others follow each other. */
export function joinLists(kind: ListSchema, lists: readonly NormalizedList[]): NormalizedList {
  if (lists.length === 1) return lists[0];
  const headers = lists.map(({ rows }) => rows[0]);
  const header = Object.keys(kind.fields).filter((key) => headers.some((own) => own.includes(key)));
  const keysIn = (own: readonly NormalizedCell[]): string[] => (kind.keys ?? []).filter((key) => own.includes(key));
  const other = headers.find((own) => keysIn(own).join() !== keysIn(headers[0]).join());
  if (other) throw createValueError("listKeysDiffer", { first: keysIn(headers[0]), second: keysIn(other) });
  const keyColumns = keysIn(header).map((key) => header.indexOf(key));
  const joined: NormalizedList = { rows: [header], sheetRows: [] };
  const byKey = new Map<string, NormalizedCell[]>();
  for (const { rows, sheetRows } of lists) {
    const places = header.map((key) => rows[0].indexOf(key));
    rows.slice(1).forEach((own, record) => {
      const row = places.map((place) => own[place] ?? "");
      const key = keyColumns.map((column) => `${header[column]} ${row[column]}`).join(", ");
      const earlier = byKey.get(key);
      if (earlier) return fillIn(earlier, row, header, keyColumns, key);
      if (keyColumns.length > 0) byKey.set(key, row);
      joined.rows.push(row);
      joined.sheetRows.push(sheetRows[record]);
    });
  }
  return joined;
}

function fillIn(
  earlier: NormalizedCell[],
  row: readonly NormalizedCell[],
  header: readonly string[],
  keyColumns: readonly number[],
  keys: string,
): void {
  row.forEach((cell, column) => {
    if (keyColumns.includes(column) || isBlank(cell)) return;
    if (!isBlank(earlier[column])) throw createValueError("listJoinedTwice", { field: header[column], keys });
    earlier[column] = cell;
  });
}

/** The columns that hold nothing but dates. One that may hold years cannot be formatted as dates. */
export function findDateColumns(kind: ListSchema, header: readonly Cell[], orYears: boolean): number[] {
  return header.flatMap((key, column) => {
    const field = kind.fields[String(key)];
    return field.form === "date" && (orYears || !field.orYear) ? [column] : [];
  });
}

export function formatDateColumns(rows: readonly NormalizedCell[][], columns: readonly number[]): NormalizedCell[][] {
  return rows.map((row) =>
    row.map((cell, column) => (columns.includes(column) ? (formatSerialAsIsoDate(cell) ?? cell) : cell)),
  );
}
