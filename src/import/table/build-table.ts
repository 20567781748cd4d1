import type { RateUnit } from "../../cells/vocabulary/units.ts";
import { checkTableSize } from "../../functions/tables/table-argument.ts";
import { createTableFromRange } from "../../functions/tables/table-factory.ts";
import { readTableRange, type TableRange } from "../../functions/tables/table-range.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import { listIntegers } from "../../kernel/tables/age-vector.ts";
import { MIN_CLOSING_RATE } from "../../kernel/tables/closure.ts";
import { importNotes } from "../../messages/import-notes.ts";
import { translate } from "../../messages/language.ts";
import type { ColumnAssignment } from "./assignment.ts";
import type { SelectedColumn, ValuesByAge } from "./selected-column.ts";
import { readColumnValues } from "./column-values.ts";
import { getSelectedColumnKey, type GridSettings, isImportedAsGrid, readGridValues } from "./grid-values.ts";
import { formatSourceColumnLabel, type TableLayout } from "./layout.ts";
import { hasTableRangeHeader } from "./notation.ts";
import { assertSelectRatesJoin } from "./select-readings.ts";
import { listMappingWarnings, listSourceNotes } from "./source-notes.ts";
import { createDefaultTableName } from "./table-name.ts";
import { resolveTrendSettings, type TrendSettings } from "./trend-settings.ts";
import { runTrialValuation } from "./trial-valuation.ts";
import { isCommonUnitApplicable } from "./units.ts";

/** Settings from the user. Each overrides what the files say. */
export interface ImportSettings extends TrendSettings, GridSettings {
  readonly name?: string;
  readonly source?: string;
  /** The unit of the probability columns for which the user gave no separate unit. */
  readonly unit?: RateUnit;
}

export interface ImportedTable {
  /** A table range: settings, header and one row per age, all of one width. An empty cell is `""`. */
  readonly rows: (string | number)[][];
  readonly table: TableRange;
  /** What was assumed or converted, in the current language. */
  readonly notes: readonly string[];
  /** What cannot be valued on the table, or would be valued wrongly. */
  readonly warnings: readonly string[];
}

/** A column of death rates that stops before this age is taken to be partial, and is not closed with q = 1. */
const OLD_AGE = 90;

function lastAgeOf(figures: ValuesByAge): number {
  return Math.max(...figures.keys());
}

/**
 * Appends q = 1 to each column of death rates that ends before the others. Only the table's last age is closed
 * automatically. A column whose last rate is below `MIN_CLOSING_RATE` stays open-ended.
 */
function closeColumns(columns: ReadonlyMap<string, ValuesByAge>, lastAge: number, notes: string[]): void {
  const unclosed = new Set<string>();
  for (const [name, figures] of columns) {
    const age = Math.max(...[...figures.keys()].filter((stated) => figures.get(stated) !== 0));
    if (!/^q(?!a)/.test(name) || figures.get(age) === 1 || (figures.get(age) ?? 0) < MIN_CLOSING_RATE) continue;
    // A column of a grid may end with the last year observed, and so is left as it is.
    const [key, ...step] = name.split(" ");
    if (age === lastAge) unclosed.add(key);
    else if (age >= OLD_AGE && step.length === 0) {
      for (const later of listIntegers(age + 1, lastAge)) figures.delete(later);
      figures.set(age + 1, 1);
      notes.push(translate(importNotes.closed, { name, age, next: age + 1 }));
      const trend = columns.get(name.replace(/^[a-z]+/, "trend"));
      if (trend && lastAgeOf(trend) === age) trend.set(age + 1, 0);
    }
  }
  if (unclosed.size > 0) notes.push(translate(importNotes.lastAge, { age: lastAge, names: [...unclosed] }));
}

/** A trend that has come down to 0 stays there, up to the table's last age. */
function continueTrends(columns: ReadonlyMap<string, ValuesByAge>, lastAge: number, notes: string[]): void {
  for (const [name, figures] of columns) {
    const age = lastAgeOf(figures);
    if (!name.startsWith("trend") || age >= lastAge || figures.get(age) !== 0) continue;
    for (const later of listIntegers(age + 1, lastAge)) figures.set(later, 0);
    notes.push(translate(importNotes.trendStaysZero, { name, age }));
  }
}

/** Only the rates set the range of ages: a longer trend must not move the table's last age, nor must select rates. */
function spanOfAges(columns: ReadonlyMap<string, ValuesByAge>): [first: number, last: number] {
  const rates = [...columns].filter(([name]) => !/^(trend|improvement|select_factor)/.test(name));
  if (rates.length === 0) throw createValueError("importOnlyTrend", {});
  const ultimate = rates.filter(([name]) => !name.startsWith("select"));
  return [
    Math.min(...rates.map(([, figures]) => Math.min(...figures.keys()))),
    Math.max(...(ultimate.length > 0 ? ultimate : rates).map(([, figures]) => lastAgeOf(figures))),
  ];
}

/** Compares each select grid that came without ultimate rates with those that the table got from elsewhere. */
function checkSelectJoins(chosen: readonly SelectedColumn[], columns: ReadonlyMap<string, ValuesByAge>): void {
  for (const selected of chosen) {
    const { layout, column, target } = selected;
    if (!column.across?.needsJoinCheck || target.kind !== "select") continue;
    const key = getSelectedColumnKey(selected);
    const durations = [...columns].filter(([name]) => name.startsWith(`${key} `)).map(([, rates]) => rates);
    const ultimateKeys = [key.replace("select", "qp"), key.replace("select", "q"), "qp", "q"];
    const ultimate = ultimateKeys.map((name) => columns.get(name)).find(Boolean);
    assertSelectRatesJoin({ place: layout.place, durations, ultimate });
  }
}

function validated(rows: ImportedTable["rows"]): TableRange {
  try {
    checkTableSize(rows.length, rows[0].length);
    const table = readTableRange(rows);
    createTableFromRange(table);
    return table;
  } catch (error) {
    // Report column and age instead of the row number, which refers to a table that the user has not seen.
    if (!(error instanceof Refusal && error.reason === "inTableCell")) throw error;
    const { row, column, cause } = error.details;
    throw createValueError("importValueRefused", { column, age: rows[(row as number) - 1][0], cause });
  }
}

function settingRows(chosen: readonly SelectedColumn[], given: ImportSettings, notes: string[]): (string | number)[][] {
  const layouts = [...new Set(chosen.map(({ layout }) => layout))];
  const { layout: main, column } =
    chosen.find(({ target }) => target.kind !== "trend" && target.kind !== "select_factor") ?? chosen[0];
  const hasTrend = chosen.some(({ target }) => target.kind === "trend");
  if (!hasTrend && (given.baseYear !== undefined || given.damping)) throw createValueError("importNoTrend", {});
  const sourceOf = (layout: TableLayout): string => {
    const taken = chosen.filter((candidate) => candidate.layout === layout).map(({ column }) => column.id);
    const details = [...(layout.year ? [layout.year] : []), ...(taken.length < layout.columns.length ? taken : [])];
    return layout.settings.source ?? (details.length > 0 ? `${layout.place} (${details.join(", ")})` : layout.place);
  };
  const settings = {
    name: given.name?.trim() || createDefaultTableName(main, column),
    source: given.source?.trim() || layouts.map(sourceOf).join("; "),
    base: layouts.map((layout) => layout.settings.base).find(Boolean),
    ...(hasTrend ? resolveTrendSettings(chosen, given, notes) : {}),
  };
  return Object.entries(settings).filter((setting): setting is [string, string | number] => setting[1] !== undefined);
}

function originNote({ column, layout }: SelectedColumn, name: string): string {
  const label = formatSourceColumnLabel(column);
  const [headed, unheaded] = column.across
    ? [importNotes.gridTaken, importNotes.gridUnheaded]
    : [importNotes.taken, importNotes.takenUnheaded];
  return translate(label ? headed : unheaded, { name, column: column.id, place: layout.place, label });
}

/** Builds the table range from a mapping, and validates it with the reader that the worksheet functions use. */
export function buildTable(mapping: readonly ColumnAssignment[], settings: ImportSettings = {}): ImportedTable {
  const chosen = mapping.flatMap(({ target, unit, layout, column }) =>
    target
      ? [
          {
            layout,
            column,
            target,
            unit:
              unit ??
              (settings.unit && isCommonUnitApplicable(column, target, settings.unit) ? settings.unit : undefined),
          },
        ]
      : [],
  );
  if (chosen.length === 0) throw createValueError("importNothingChosen", {});
  const notes: string[] = [];
  const columns = new Map<string, ValuesByAge>();
  const names = new Set<string>();
  if (settings.openEnd && !chosen.some(({ column }) => column.across?.axis === "year" || column.question)) {
    throw createValueError("importNoCalendarYears", {});
  }
  // Grids stand after the columns by age alone, where they are not in the way.
  for (const one of chosen.toSorted(
    (first, second) => Number(isImportedAsGrid(first)) - Number(isImportedAsGrid(second)),
  )) {
    if (one.column.question) throw one.column.question;
    const name = getSelectedColumnKey(one);
    if (names.has(name)) throw createValueError("importChosenTwice", { name });
    names.add(name);
    if (formatSourceColumnLabel(one.column).toLowerCase() !== name) notes.push(originNote(one, name));
    if (!isImportedAsGrid(one)) columns.set(name, readColumnValues(one, settings.trendForm, name, notes));
    else for (const [header, figures] of readGridValues(one, settings, notes)) columns.set(header, figures);
  }
  checkSelectJoins(chosen, columns);
  if ([...names].some((name) => name.startsWith("select"))) notes.push(translate(importNotes.selectAge));

  const [firstAge, lastAge] = spanOfAges(columns);
  const isTableRange = chosen.every(({ layout, column }) => layout === chosen[0].layout && hasTableRangeHeader(column));
  continueTrends(columns, lastAge, notes);
  if (!isTableRange) closeColumns(columns, lastAge, notes);

  const header = ["age", ...columns.keys()];
  const rows = [
    ...settingRows(chosen, settings, notes).map((row) => header.map((_, column) => row[column] ?? "")),
    header,
    ...listIntegers(firstAge, lastAge).map((age) => [
      age,
      ...[...columns.values()].map((figures) => figures.get(age) ?? ""),
    ]),
  ];
  const table = validated(rows);
  const warnings = [...listMappingWarnings(mapping), ...runTrialValuation(table)];
  return { rows, table, notes: [...notes, ...listSourceNotes(mapping)], warnings };
}
