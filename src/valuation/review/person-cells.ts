// What the review needs to know of each record. A cell that cannot be read counts as absent: the row's reader names it.
import type { Cell } from "../../cells/cell.ts";
import { parseDate } from "../../cells/dates.ts";
import { ListField } from "../../cells/lists/list.ts";
import type { ListColumn, ListParseState } from "../../cells/lists/parse-state.ts";
import type { FieldCellReader } from "../../cells/lists/readers/reader.ts";
import { normalizeText } from "../../cells/text.ts";
import { type SerialDay, toSerialDay } from "../../kernel/calendar.ts";
import { getAustrianLaw } from "../../kernel/law.ts";
import { Refusal } from "../../kernel/refusal.ts";
import { filterCollidingRows, hashCell } from "./row-hashing.ts";

export class PersonCells {
  readonly draft: ListParseState;
  readonly fields: Partial<Record<string, ListField>>;
  /** The valuation date. */
  readonly date: SerialDay;
  /** Whoever entered on this day or later has no Abfertigung alt, unless the list says so. */
  readonly firstNewSchemeDay: SerialDay;
  private repeated?: { readonly records: readonly number[]; readonly groups: number[][] };

  constructor(draft: ListParseState, fields: Partial<Record<string, ListField>>, date: SerialDay) {
    this.draft = draft;
    this.fields = fields;
    this.date = date;
    this.firstNewSchemeDay = toSerialDay(getAustrianLaw(date).abfertigungEntry.beforeYear, 1, 1);
  }

  getCell(key: string, row: number): Cell {
    try {
      return this.fields[key]?.cell(row);
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }

  getDay(key: string, row: number): SerialDay | undefined {
    const cell = this.getCell(key, row);
    return typeof cell === "number" ? cell || undefined : typeof cell === "string" ? parseDate(cell) : undefined;
  }

  /** 0 for an empty cell. */
  getAmount(key: string, row: number): number {
    const cell = this.getCell(key, row);
    return typeof cell === "number" ? cell : 0;
  }

  isActive(row: number): boolean {
    return (this.getCell("status", row) || "active") === "active";
  }

  isDead(row: number): boolean {
    return (this.getDay("deathDate", row) ?? Infinity) <= this.date;
  }

  /** Whether the row's status is active although its date of exit has passed. */
  hasLeft(row: number): boolean {
    return (this.getDay("exitDate", row) ?? Infinity) <= this.date && this.isActive(row);
  }

  hasPension(row: number): boolean {
    return this.getAmount("pension", row) !== 0 || this.getAmount("pensionShare", row) !== 0;
  }

  /** Whether only jubilees, or Abfertigung by a plan of the user's, can depend on the row. */
  isLaterEntrant(row: number): boolean {
    const scheme = this.getCell("scheme", row);
    if (this.hasPension(row) || scheme === "old" || this.getDay("frozenDate", row) !== undefined) return false;
    return scheme === "new" || (this.getDay("entryDate", row) ?? 0) >= this.firstNewSchemeDay;
  }

  areActiveLaterEntrants(rows: readonly number[]): boolean {
    return rows.every((row) => this.isActive(row) && this.isLaterEntrant(row));
  }

  /** In a joined list, the index of the row's part. Otherwise 0. */
  getPartIndex(row: number): number {
    return this.draft.source.joinedRows?.[row - 1].partIndex ?? 0;
  }

  /** The keys of the people who have a record that `matches`. */
  collectPersonKeys(matches: (row: number) => boolean): Set<Cell> {
    return new Set(this.draft.records.filter(matches).map((row) => this.getPersonKey(row)));
  }

  /** The same for all rows of one person. */
  getPersonKey(row: number): Cell {
    const id = this.getCell("id", row);
    if (id) return id;
    const name = normalizeText(this.getCell("name", row));
    return `${name}|${this.getCell("birthDate", row)}|${name === "" ? this.getCell("entryDate", row) : ""}`;
  }

  /** The rows of each person who has several. */
  groupRepeatedPersons(): number[][] {
    const { records } = this.draft;
    if (this.repeated?.records !== records) {
      const getHash = (row: number): number => hashCell(this.getCell("id", row) || this.getCell("birthDate", row));
      const groups = Map.groupBy(filterCollidingRows(records, getHash), (row) => this.getPersonKey(row));
      this.repeated = { records, groups: [...groups.values()].filter((rows) => rows.length > 1) };
    }
    return this.repeated.groups;
  }

  /** Replaces a field's reader, or adds the field. `columns` are what messages name if the field is new. */
  setField(key: string, read: FieldCellReader, columns: readonly ListColumn[] = []): void {
    this.fields[key] = new ListField(key, this.draft.kind, this.fields[key]?.columns ?? columns, read);
  }

  /** Gives some rows another value in a field. */
  overrideCells(key: string, cells: ReadonlyMap<number, Cell>): void {
    if (key === "id") this.repeated = undefined;
    const original = this.fields[key];
    if (cells.size > 0) this.setField(key, (row) => cells.get(row) ?? original?.cell(row) ?? null);
  }
}
