// Reads a list from a file for any command, and tells the user how it was read.
import type { ListFinding } from "../cells/lists/findings.ts";
import {
  EMPTY_LIST_MAPPING,
  findMappedColumnIndex,
  type ListMapping,
  scopeListMapping,
} from "../cells/lists/mapping.ts";
import { normalizeText, quoteCell } from "../cells/text.ts";
import type { FileSheet } from "../import/file-sheet.ts";
import type { EffectRequest } from "../import/list/answer-effects.ts";
import { importLists, type OpenedList } from "../import/list/import-lists.ts";
import type { ListCheckSettings, ListKindName } from "../import/list/kinds.ts";
import { readListFile } from "../import/list/list-file.ts";
import type { ListPart, LocatedSheet } from "../import/list/list-parts.ts";
import { rankListSheets } from "../import/list/list-sheets.ts";
import { serializeMapping } from "../import/list/saved-mapping.ts";
import { chooseSheet, formatSheetLocation, listNonEmptySheets, sliceSheet } from "../import/sheet-choice.ts";
import { getCalendarYear } from "../kernel/calendar.ts";
import { createValueError } from "../kernel/refusal.ts";
import { translate } from "../messages/language.ts";
import { listTexts } from "../messages/lists.ts";
import { type ListFlags, parseMappingFlags, resolveListMapping } from "./list-flags.ts";
import { printNotes, runWithProgress } from "./output.ts";
import type { OutputContents } from "./output-files.ts";
import { getSourceFileName, readInputBytes, type SourceFileSpec } from "./source-file.ts";

/** Without a sheet's name, the likeliest visible sheet is read, and any other with such a list is asked about. */
async function readListPart(source: SourceFileSpec, name: ListKindName, mapping: ListMapping): Promise<ListPart> {
  const file = getSourceFileName(source);
  const { sheets, note } = await readListFile(await readInputBytes(source.path), file, name, source);
  if (note) printNotes([note]);
  const locate = (sheet: FileSheet): LocatedSheet => ({ sheet, location: formatSheetLocation(file, sheet, sheets) });
  const [first, ...others] = source.sheet === undefined && sheets.length > 1 ? rankListSheets(sheets, name) : [];
  // A range on one of several lists would be a guess.
  const isClear = first && !first.isHidden && (source.range === undefined || others.length === 0);
  const whole = isClear ? first : chooseSheet(sheets, file, source.sheet);
  const sheet = source.range === undefined ? whole : sliceSheet(whole, source.range, file);
  const unread = listNonEmptySheets(sheets).filter((other) => other !== whole && !others.includes(other));
  const unreadSheetNames = source.sheet === undefined ? unread.map((other) => other.name) : [];
  return { ...locate(whole), sheet, mapping, otherSheets: others.map(locate), unreadSheetNames };
}

export async function readListParts(
  sources: readonly SourceFileSpec[],
  name: ListKindName,
  flags: ListFlags,
): Promise<ListPart[]> {
  const mapping = await resolveListMapping(flags, name);
  const parts: ListPart[] = [];
  for (const source of sources) parts.push(await readListPart(source, name, mapping));
  return parts;
}

/** A flag must act on at least one of the lists. A saved mapping may name more than this year's list has. */
function checkFlagsAct({ columns, codes }: ListMapping, { sheets, previews }: OpenedList, year: number): void {
  const names = previews.flatMap((preview) => preview.columns.map(({ name }) => name));
  for (const choice of columns) {
    const acts = previews.some((preview, index) => {
      const { grid, origin } = sheets[index].sheet;
      const own = grid[0].map((_, at) => preview.columns.find((known) => known.index === at)?.name ?? "");
      const scoped = scopeListMapping({ ...EMPTY_LIST_MAPPING, columns: [choice] }, preview.location, year).columns;
      return scoped.some(({ column }) => own[findMappedColumnIndex(own, column, origin?.column ?? 0)]);
    });
    if (!acts) {
      const value = `"${choice.part ? `${choice.part}#` : ""}${choice.column}"`;
      throw createValueError("listColumnUnknown", { value, columns: [...new Set(names)].map(quoteCell) });
    }
  }
  const uses = previews.flatMap((preview) => preview.codes);
  for (const { field, written } of codes) {
    const holders = previews.flatMap((preview) => preview.columns.find((column) => column.field === field) ?? []);
    if (written === undefined && holders.length === previews.length) {
      throw createValueError("listSetBesideColumn", { field, column: quoteCell(holders[0].name) });
    }
    if (
      written === undefined ||
      uses.some((use) => use.field === field && normalizeText(use.written) === normalizeText(written))
    ) {
      continue;
    }
    throw createValueError("listCodeAbsent", { field, value: quoteCell(written) });
  }
}

/** Questions are left out, since `reportOpenQuestions` prints them with their flags. */
export function formatFindingLines(findings: readonly ListFinding[]): string[] {
  return findings
    .filter(({ topic }) => topic !== "question")
    .map(({ level, message }) => `${translate(listTexts[level])}: ${message}`);
}

export interface LoadedList extends OpenedList {
  /** What `measureAnswerEffects` needs to read the list again. */
  readonly request: EffectRequest;
}

export async function importListParts(
  parts: readonly ListPart[],
  name: ListKindName,
  flags: ListFlags,
  settings: ListCheckSettings,
): Promise<LoadedList> {
  const imported = await runWithProgress(importLists(name, parts, settings));
  checkFlagsAct(parseMappingFlags(flags, name), imported, getCalendarYear(settings.date));
  return { ...imported, request: { name, parts, settings, questions: imported.questions } };
}

export async function loadListFiles(
  sources: readonly SourceFileSpec[],
  name: ListKindName,
  flags: ListFlags,
  settings: ListCheckSettings,
): Promise<LoadedList> {
  return importListParts(await readListParts(sources, name, flags), name, flags, settings);
}

export function formatListLocations({ sheets }: LoadedList): string {
  return sheets.map(({ location }) => location).join(", ");
}

export function addMappingOutput(
  { previews }: LoadedList,
  name: ListKindName,
  { saveMapping }: ListFlags,
  outputs: OutputContents,
): void {
  if (saveMapping !== undefined) outputs.set(saveMapping, serializeMapping(name, previews));
}
