import type { Cell, Grid } from "../cells/cell.ts";
import type { Argument } from "../functions/runtime/arguments.ts";
import { readTable } from "../functions/tables/table-argument.ts";
import { trimGridMargins } from "../import/margins.ts";
import { chooseSheet, sliceSheet } from "../import/sheet-choice.ts";
import { buildTable } from "../import/table/build-table.ts";
import { findLayout } from "../import/table/find-layout.ts";
import type { TableLayout } from "../import/table/layout.ts";
import { listInterestWarnings } from "../import/table/source-notes.ts";
import { Refusal } from "../kernel/refusal.ts";
import { tryOrUndefined } from "../kernel/error-handling.ts";
import { importNotes } from "../messages/import-notes.ts";
import { translate } from "../messages/language.ts";
import { resolveTableMapping } from "./import-mapping.ts";
import { selectTableSheets } from "./import-sheets.ts";
import { printNotes } from "./output.ts";
import { createArgumentErrorHints, withErrorHints } from "./error-hints.ts";
import { getSourceFileName, parseSourceFileSpec, readSourceFileSheets, type SourceFileSpec } from "./source-file.ts";

/**
 * After these import refusals, a valid table range is passed on unchanged, because `options` or the rules of the
 * functions can supply what is missing.
 */
const LEFT_TO_FUNCTIONS: readonly Refusal["reason"][] = [
  "importBaseYearNeeded",
  "importDampingNeeded",
  "importMappingNeeded",
  "importVariantNeeded",
  "importNoAges",
];

/** A word that is a plain number becomes one, as when it is typed into a cell. */
function cellOf(word: string): Cell {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(word.trim()) ? Number(word) : word;
}

async function rangeIn(source: SourceFileSpec): Promise<Grid> {
  const sheet = chooseSheet(await readSourceFileSheets(source), getSourceFileName(source), source.sheet);
  return source.range === undefined
    ? trimGridMargins(sheet.grid)
    : sliceSheet(sheet, source.range, getSourceFileName(source)).grid;
}

/**
 * Reads a table from a file. A plain table range is passed on unchanged. Anything else goes through the importer,
 * because titles and extra header rows may name a unit, a state or a sex.
 */
async function tableIn(source: SourceFileSpec): Promise<Grid> {
  const sheets = selectTableSheets(source, await readSourceFileSheets(source));
  const { grid } = sheets[0].sheet;
  const asRange = sheets.length === 1 ? tryOrUndefined(() => readTable(grid)) : undefined;
  // The headers of a grid leave nothing open, and it may be wider than a sheet that is searched.
  if (asRange?.figures?.grids) return grid;
  let layouts: TableLayout[] = [];
  const isRange = (): boolean =>
    asRange !== undefined && !layouts[0]?.columns.some(({ headers }) => headers.length > 1);
  try {
    layouts = sheets.map(({ sheet, place }) => findLayout(sheet, place, source));
    if (layouts[0].titles.length > 0 || !isRange()) {
      const { rows, notes, warnings } = buildTable(resolveTableMapping(layouts));
      printNotes([...notes, ...warnings]);
      return rows;
    }
  } catch (error) {
    if (!(error instanceof Refusal && LEFT_TO_FUNCTIONS.includes(error.reason) && isRange())) throw error;
    // The function itself refuses a missing base year, but accepts a missing damping, so warn about the damping.
    if (error.reason === "importDampingNeeded") printNotes([translate(importNotes.dampingOpen)]);
  }
  printNotes(layouts.flatMap(listInterestWarnings));
  return grid;
}

/**
 * Reads one argument. `@file[#sheet][#range][#decimal=comma]` is a range read from that file; any other word is one
 * cell. `parameter` is the name of the function's parameter that receives the argument.
 */
export async function readCliArgument(word: string, parameter?: string): Promise<Argument> {
  if (!word.startsWith("@")) return cellOf(word);
  const source = parseSourceFileSpec(word.slice(1));
  return withErrorHints(createArgumentErrorHints(word.slice(1)), () =>
    parameter === "table" ? tableIn(source) : rangeIn(source),
  );
}

/** The file that `--table` names, if any. A file needs no @, as no built-in table has a dot or slash in its name. */
export function parseTableFilePath(word: string): string | undefined {
  return /^@|[./\\]/.test(word) ? word.replace(/^@/, "") : undefined;
}

/** The path of the file that `word` names as `@file`, if it does. */
export function findArgumentPath(word: string | undefined): string | undefined {
  return word?.startsWith("@") ? parseSourceFileSpec(word.slice(1)).path : undefined;
}

/** The path of an argument that can only be a file, so the leading @ is optional. */
export function getFileArgumentPath(word: string): string {
  return parseSourceFileSpec(word.replace(/^@/, "")).path;
}

/** The path of the file that `--table` names, if it does. */
export function findTablePath(word: string | undefined): string | undefined {
  return word === undefined || parseTableFilePath(word) === undefined ? undefined : getFileArgumentPath(word);
}

export function readTableFlag(word: string): Promise<Argument> {
  return parseTableFilePath(word) === undefined ? readCliArgument(word) : readFileArgument(word, "table");
}

/** Reads an argument that can only be a file, so the leading @ is optional. */
export function readFileArgument(word: string, parameter?: string): Promise<Argument> {
  return readCliArgument(word.startsWith("@") ? word : `@${word}`, parameter);
}
