import { findDateColumns, formatDateColumns, type NormalizedList } from "../import/list/normalization.ts";
import { createDefaultCheckSettings, LIST_KINDS, type ListKindName } from "../import/list/kinds.ts";
import { buildListCheckSheet, buildListSheet } from "../import/list/list-sheet.ts";
import { readListFile } from "../import/list/list-file.ts";
import { findListSheets, outlineSheet } from "../import/list/list-sheets.ts";
import { translate } from "../messages/language.ts";
import { listNameTexts, listSheetTexts } from "../messages/list-import.ts";
import { sanitizeRangeName } from "../sheets/names.ts";
import type { ImportOutput } from "./import-output.ts";
import { addMappingOutput, formatFindingLines, formatListLocations, loadListFiles } from "./list-file.ts";
import { checkAnswerFlags, reportOpenQuestions } from "./questions.ts";
import { type ListFlags, loadMappingFile } from "./list-flags.ts";
import type { OutputContents } from "./output-files.ts";
import { getSourceFileName, readInputBytes, type SourceFileSpec } from "./source-file.ts";

/** The kind of list that a saved mapping is for, or that the file's header shows. */
export async function detectListName(
  source: SourceFileSpec,
  { mapping }: ListFlags,
): Promise<ListKindName | undefined> {
  if (mapping !== undefined) return (await loadMappingFile(mapping)).list;
  const read = await readInputBytes(source.path)
    .then((bytes) => readListFile(bytes, getSourceFileName(source), "members", source))
    .catch(() => undefined);
  const [first] = findListSheets(read?.sheets ?? [], "staff");
  const fields = first && outlineSheet(first, "staff").fields;
  if (fields?.has("salary") && !(fields.has("pension") && fields.has("status"))) return "staff";
  // Counts by age are left out, since a life table has such columns too.
  return (["members", "contributions"] as const).find((name) => findListSheets(read?.sheets ?? [], name).length > 0);
}

export async function importListFiles(
  sources: readonly SourceFileSpec[],
  name: ListKindName,
  flags: ListFlags,
  outputs: OutputContents,
): Promise<ImportOutput> {
  const opened = await loadListFiles(sources, name, flags, createDefaultCheckSettings());
  await reportOpenQuestions(opened.request);
  checkAnswerFlags(flags, opened.usedAnswerKeys);
  addMappingOutput(opened, name, flags, outputs);
  const [kind, { rows }, title] = [LIST_KINDS[name], opened.clean as NormalizedList, translate(listNameTexts[name])];
  if (opened.findings.some(({ level }) => level === "fault")) process.exitCode = 1;
  return {
    rows: formatDateColumns(rows, findDateColumns(kind, rows[0], true)),
    notes: formatFindingLines(opened.findings),
    sheets: () => [
      buildListSheet(kind, rows, title, sanitizeRangeName(title)),
      buildListCheckSheet(opened.findings, formatListLocations(opened), translate(listSheetTexts.checkSheet)),
    ],
  };
}
