import { formatCellAddress, formatColumnLetters } from "../../cells/addresses.ts";
import { parseAgeCell } from "../../cells/ages.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { parseStatisticalCell } from "../../cells/numbers.ts";
import { getCellText, normalizeText } from "../../cells/text.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { listIntegers } from "../../kernel/tables/age-vector.ts";
import { findAbridgedStartAge, sortAndTrimEntries } from "./entries.ts";
import type { SourceColumn, SourceColumnEntry, TableLayout } from "./layout.ts";
import {
  describesRowsAsAttainedAges,
  detectSelectRole,
  inferSexFromDescriptions,
  inferStatesFromDescriptions,
  parseSoaContentType,
} from "./soa-description.ts";

/** The last row of a converted XTbML file. Well-formed XML is complete, while a CSV file may be cut off unnoticed. */
export const END_OF_XTBML = "End of XTbML";

/** One table of a file. */
interface Part {
  readonly id: string;
  readonly rows: Grid;
  readonly firstRow: number;
}

function labelOf(row: readonly Cell[]): string {
  return normalizeText(getCellText(row[0])).replace(/^.*->/, "").replace(/[\s:]/g, "");
}

function valuesOf(rows: Grid, label: string): string[] {
  const row = rows.find((candidate) => labelOf(candidate) === label) ?? [];
  return row
    .slice(1)
    .map((cell) => String(cell ?? "").trim())
    .filter(Boolean);
}

function startsOfTables(grid: Grid): number[] {
  return grid.flatMap((row, index) => (labelOf(row) === "table#" ? [index] : []));
}

/** Whether the grid has the layout of the CSV files of mort.soa.org, which `readXtbml` also produces. */
export function isSoaLayout(grid: Grid): boolean {
  return startsOfTables(grid).length > 0 && grid.some((row) => labelOf(row) === "row\\column");
}

/** A table's figures, with the ages down them, and the name of the axis that runs across if there is one. */
interface Figures {
  readonly across: string | undefined;
  /** The place of the ages among the table's axes. */
  readonly ageAxis: number;
  readonly series: readonly { readonly id: string; readonly step: string; readonly entries: SourceColumnEntry[] }[];
}

/** A row's age is below this, and a year is above it. */
const MIN_YEAR = 1000;

/** The names of a table's axes, with two faults of published files corrected: a misspelt name, and swapped names. */
function readAxisNames(rows: Grid): string[] {
  const names = valuesOf(rows, "axisname")
    .map(getCellText)
    .map((name) => (isMisspeltDuration(name) ? "Duration" : name));
  const minima = valuesOf(rows, "minscalevalue").map(Number);
  const [ageAxis, yearAxis] = [/age/i, /year/i].map((pattern) => names.findIndex((name) => pattern.test(name)));
  return minima[ageAxis] > MIN_YEAR && minima[yearAxis] < MIN_YEAR ? names.toReversed() : names;
}

/** Whether `name` is "Duration" but for one letter that is missing, extra or wrong, or two that are swapped. */
function isMisspeltDuration(name: string): boolean {
  const [written, correct] = [name.toLowerCase(), "duration"];
  const start = [...correct].findIndex((letter, index) => written[index] !== letter);
  const [rest, expected] = [written.slice(start), correct.slice(start)];
  const swapped = expected[1] + expected[0] + expected.slice(2);
  return (
    start >= 0 &&
    ([rest, rest.slice(1)].some((text) => [expected, expected.slice(1)].includes(text)) || rest === swapped)
  );
}

function readDescription({ rows }: Part): string {
  return valuesOf(rows, "tabledescription")[0] ?? "";
}

/** With a select period of one year, both tables are by age alone, and only their descriptions tell them apart. */
function isOneYearSelect(part: Part, parts: readonly Part[]): boolean {
  const roles = parts.map((other) => detectSelectRole(readDescription(other)));
  return (
    parts.length === 2 &&
    parts.every(({ rows }) => readAxisNames(rows).length < 2 && valuesOf(rows, "row\\column").length < 2) &&
    roles[parts.indexOf(part)] === "select" &&
    roles.includes("ultimate")
  );
}

/** The first and last duration that a table declares. Both are NaN if it has no such axis. */
function durationsOf(part: Part | undefined): number[] {
  const axis = readAxisNames(part?.rows ?? []).findIndex((name) => /duration/i.test(name));
  return ["minscalevalue", "maxscalevalue"].map((label) => Number(valuesOf(part?.rows ?? [], label)[axis]));
}

/** The British tables give their ultimate rates, by attained age, as the one duration after the select ones. */
function isUltimate(part: Part, before: Part | undefined): boolean {
  const [first, last] = durationsOf(part);
  return first === last && first === durationsOf(before)[1] + 1;
}

function figuresOf(part: Part, parts: readonly Part[], place: string): Figures {
  const { id, rows, firstRow } = part;
  const [scaling = "0"] = valuesOf(rows, "scalingfactor");
  if (Number(scaling) !== 0) throw createValueError("importScalingFactor", { place, value: getCellText(scaling) });
  const axes = readAxisNames(rows);
  const header = rows.findIndex((row) => labelOf(row) === "row\\column");
  const width = valuesOf(rows, "row\\column").length;
  const ageAxis = axes.length === 0 ? 0 : axes.findIndex((name) => /age/i.test(name));
  const across =
    axes.length < 2 ? (width > 1 || isOneYearSelect(part, parts) ? "Duration" : undefined) : axes[1 - ageAxis];
  if (ageAxis < 0 || axes.length > 2 || (across && !/duration|year/i.test(across))) {
    throw createValueError("importNotByAge", { place, axes });
  }

  const isTurned = ageAxis === 1;
  const block = rows.slice(header);
  const cellAt = (down: number, right: number): Cell => (isTurned ? block[right][down] : block[down][right]);
  const addressOf = (down: number, right: number): string =>
    isTurned ? formatCellAddress(firstRow + header + right, down) : formatCellAddress(firstRow + header + down, right);
  const entriesOf = (right: number): SourceColumnEntry[] =>
    listIntegers(1, isTurned ? width : block.length - 1).flatMap((down) => {
      const [age, cell] = [parseAgeCell(cellAt(down, 0))?.age, parseStatisticalCell(cellAt(down, right))];
      if (age === undefined && typeof cell === "number") {
        throw createValueError("importAgeUnreadable", {
          place,
          cell: addressOf(down, 0),
          value: getCellText(cellAt(down, 0)),
        });
      }
      return age === undefined ? [] : [{ age, cell, address: addressOf(down, right) }];
    });
  const steps = listIntegers(1, isTurned ? block.length - 1 : Math.max(1, width)).filter(
    (right) => !isTurned || typeof cellAt(0, right) === "number",
  );
  const series = steps.map((right) => ({
    id: id.replace("B", formatColumnLetters(right)),
    step:
      steps.length === 1 && durationsOf(part)[0] >= 0 ? String(durationsOf(part)[0]) : getCellText(cellAt(0, right)),
    entries: entriesOf(right),
  }));
  return { across: isUltimate(part, parts[parts.indexOf(part) - 1]) ? undefined : across, ageAxis, series };
}

/** The last age that a table declares, if its rows end earlier. */
function missedLastAge(table: Grid, ageAxis: number, entries: readonly SourceColumnEntry[]): number | undefined {
  const lastAge = Number(valuesOf(table, "maxscalevalue")[ageAxis]);
  return entries.every(({ age }) => age < lastAge) ? lastAge : undefined;
}

/** Refuses ages in steps, lest a first part with the ages 0 and 1 be taken for the table. */
function checkNotAbridged(columns: readonly SourceColumn[], place: string): void {
  const lastAge = Math.max(...columns.map(({ entries }) => entries[entries.length - 1].age));
  const longest = columns.filter(({ entries }) => entries[entries.length - 1].age === lastAge);
  const starts = longest.map(({ entries }) => findAbridgedStartAge(entries));
  if (starts[0] !== undefined && !starts.includes(undefined)) {
    throw createValueError("importAbridged", { place, age: starts[0] });
  }
}

export function readSoaLayout(grid: Grid, place: string, sheetName: string): TableLayout {
  const starts = startsOfTables(grid);
  const head = grid.slice(0, starts[0]);
  const about = (label: string): string => valuesOf(head, label).join(" ");
  const [content, name, description] = [
    about("contenttype"),
    getCellText(about("tablename")),
    about("tabledescription"),
  ];
  const parts = starts.map((firstRow, index) => ({
    id: index === 0 ? "B" : `B/${index + 1}`,
    rows: grid.slice(firstRow, starts[index + 1]),
    firstRow,
  }));
  const figures = parts.map((part) => figuresOf(part, parts, place));
  const selectParts = figures.filter(({ across }) => /duration/i.test(across ?? "")).length;
  // Select rates and their ultimate rates are one table.
  const isAlone = selectParts <= 1 && parts.length - selectParts <= 1;
  const descriptions = parts.map((part) => getCellText(readDescription(part)));
  const states = inferStatesFromDescriptions(isAlone ? parts.map(() => name) : descriptions);
  const columns = parts
    .flatMap(({ rows }, index): SourceColumn[] => {
      const { across, ageAxis, series } = figures[index];
      const entries = series[0]?.entries ?? [];
      const lastAge = missedLastAge(rows, ageAxis, entries);
      if (entries.length === 0 || (lastAge !== undefined && grid[grid.length - 1][0] !== END_OF_XTBML)) {
        throw createValueError("importCutShort", { place, age: lastAge ?? "?" });
      }
      const own = descriptions[index];
      // The name of a file with several tables speaks for one of them only if that says nothing itself.
      const ownSex = inferSexFromDescriptions([own]);
      const partSex = ownSex.isSexUnclear ? undefined : ownSex.sex;
      const selectRows = describesRowsAsAttainedAges(`${name} ${description} ${readDescription(parts[index])}`)
        ? "attained"
        : undefined;
      const sex = !isAlone && ownSex.sex ? ownSex : inferSexFromDescriptions([name, own, getCellText(description)]);
      // Durations that do not start with the first are no select table that we know how to read.
      const isKnown = !/duration/i.test(across ?? "") || Number(series[0].step) <= 1;
      return series.map(({ id, step, entries: stated }) => ({
        id,
        headers: [isAlone ? name : own, ...(across ? [`${across} ${step}`] : [])],
        entries: sortAndTrimEntries(stated),
        declared: {
          kind: isKnown ? parseSoaContentType(content) : null,
          state: states[index],
          lastAge,
          partSex,
          selectRows,
          ...sex,
        },
      }));
    })
    .filter(({ entries }) => entries.length > 0);
  checkNotAbridged(
    columns.filter(({ headers }) => !/^duration/i.test(headers[1] ?? "")),
    place,
  );
  const identity = about("tableidentity");
  return {
    place,
    sheetName,
    footnotes: [],
    titles: [name],
    commentary: `${description} ${about("comments")}`,
    settings: identity ? { source: getCellText(`${about("providerdomain")} ${identity}`) } : {},
    columns,
  };
}
