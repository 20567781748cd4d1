// Reads what a report recorded for the next one. sheets/inputs.ts writes it.
import { isEmpty } from "../cells/blanks.ts";
import type { Cell } from "../cells/cell.ts";
import { dateType, readNumber } from "../cells/value-types.ts";
import { staffBenefitType, standardType } from "../functions/year-end/parameters.ts";
import { type FileSheet, toRectangularGrid } from "../import/file-sheet.ts";
import { createValueError, Refusal } from "../kernel/refusal.ts";
import { withErrorContext } from "../kernel/error-handling.ts";
import { translate } from "../messages/language.ts";
import { recordPartTexts } from "../messages/report.ts";
import { STAFF_LIST_SCHEMA, type StaffFieldKey } from "../valuation/lists/staff-list.ts";
import type { ReportTable, YearRecord } from "./inputs.ts";
import {
  getBlockPairs,
  getBlockRows,
  getMemberRows,
  RECORD_FORMAT,
  RECORD_VERSION,
  type RecordBlock,
  splitRecordBlocks,
} from "./record-blocks.ts";
import { findChangedParts, isLiveRecord, type RecordPart } from "./record-checksums.ts";
import { findInconsistentParts, withVersion1Defaults } from "./record-version-1.ts";
import { formatSettingKey, type ValuationCase, withSettings } from "./settings.ts";

const MAX_RECORD_TITLE_ROWS = 20;

function findFormatRow({ grid }: FileSheet): number {
  return grid.slice(0, MAX_RECORD_TITLE_ROWS).findIndex(([key, value]) => key === "format" && value === RECORD_FORMAT);
}

function findVersion({ grid }: FileSheet): Cell {
  return grid.find(([key]) => key === "version")?.[1];
}

function parseCase(key: string): ValuationCase {
  const [standard, benefit] = key.split(".");
  return { standard: standardType.read(standard, key), benefit: staffBenefitType.read(benefit, key) };
}

function assertUnchanged(changedParts: readonly RecordPart[], file: string): void {
  if (changedParts.length === 0) return;
  throw createValueError("recordEdited", { file, parts: changedParts.map((part) => translate(recordPartTexts[part])) });
}

/** Restores the members' true zeros as text, which an export as CSV has turned into numbers. */
function restoreTextZeros(block: RecordBlock): RecordBlock {
  if (block.marker !== "#members") return block;
  const keepsZero = (getMemberRows([block])[0] ?? []).map(
    (key) => key === "salary" || STAFF_LIST_SCHEMA.fields[key as StaffFieldKey]?.keepsZero,
  );
  return {
    ...block,
    rows: block.rows.map((row) => row.map((cell, column) => (cell === 0 && keepsZero[column] ? "0" : cell))),
  };
}

/** The blocks that have the stored checksums. */
function verifyBlocks(blocks: readonly RecordBlock[], file: string): readonly RecordBlock[] {
  if (!blocks.some(({ marker }) => marker === "#checksums")) {
    throw createValueError("recordDamaged", { file, cause: createValueError("missing", { name: "#checksums" }) });
  }
  const changedParts = findChangedParts(blocks);
  if (changedParts.length === 0) return blocks;
  const restored = blocks.map(restoreTextZeros);
  const stillChangedParts = findChangedParts(restored).filter((part) => changedParts.includes(part));
  assertUnchanged(stillChangedParts, file);
  return restored;
}

function parseRecord(blocks: readonly RecordBlock[], file: string): YearRecord {
  const stated = Object.fromEntries(getBlockPairs(blocks, "").map(([key, value]) => [String(key), value]));
  const getText = (key: string): string => (isEmpty(stated[key]) ? "" : String(stated[key]));
  const [cells, members] = [getBlockRows(blocks, "#table"), getMemberRows(blocks)].map((rows) =>
    toRectangularGrid(rows, file),
  );
  const mark = getText("tableMark");
  const argument = cells.length > 0 ? cells : mark === getText("table") ? mark : undefined;
  const table: ReportTable | undefined = mark === "" ? undefined : { name: getText("table"), mark, argument };
  const ranges = blocks
    .filter(({ marker }) => marker === "#range")
    .map(({ key, rows }) => [key, toRectangularGrid(rows, file)] as const);
  const provisions = getBlockPairs(blocks, "#provisions").map(
    ([key, provision]) => [parseCase(String(key)), provision as number] as const,
  );
  if (provisions.length === 0 || members.length === 0) {
    throw createValueError("missing", { name: provisions.length === 0 ? "#provisions" : "#members" });
  }
  return {
    firm: getText("firm"),
    isMadeUp: getText("madeUp") === "true",
    date: dateType.read(stated.valuationDate, "valuationDate"),
    table,
    omitsTable: getText("omitTable") === "true" || (table !== undefined && argument === undefined),
    settings: withSettings({}, [
      ...getBlockPairs(blocks, "#settings").map(([key, value]) => [String(key), value] as const),
      ...ranges,
    ]),
    cases: provisions.map(([valuationCase]) => valuationCase),
    members,
    mapping: getText("mapping") || undefined,
    tableChanges: getBlockPairs(blocks, "#tableChanges").map(([date, difference]) => ({
      date: dateType.read(date, "#tableChanges"),
      difference: readNumber(difference, "#tableChanges"),
    })),
    provisions: Object.fromEntries(
      provisions.map(([valuationCase, provision]) => [formatSettingKey(valuationCase), provision]),
    ),
  };
}

function readSheetRecord(sheet: FileSheet, precedingSheets: readonly FileSheet[], file: string): YearRecord {
  const rows = sheet.grid.slice(findFormatRow(sheet));
  const version = findVersion(sheet);
  if (typeof version === "number" && version > RECORD_VERSION) {
    throw createValueError("recordTooNew", { file, version });
  }
  const withDamagedError = <T>(read: () => T): T =>
    withErrorContext(read, (cause) => createValueError("recordDamaged", { file, cause }));
  const blocks = withDamagedError(() => splitRecordBlocks(rows));
  const lacking = getBlockPairs(blocks, "#provisions").find(([, provision]) => typeof provision !== "number");
  if (lacking) throw createValueError("recordIncomplete", { file, key: String(lacking[0]) });

  const hasChecksums = blocks.some(({ marker }) => marker === "#checksums");
  if (withDamagedError(() => readNumber(version, "version")) === 1 && !hasChecksums) {
    const record = withDamagedError(() => parseRecord(blocks, file));
    assertUnchanged(findInconsistentParts(record, blocks, precedingSheets), file);
    return withVersion1Defaults(record);
  }
  const verified = verifyBlocks(blocks, file);
  return { ...withDamagedError(() => parseRecord(verified, file)), isLive: isLiveRecord(verified) };
}

/**
 * The sheets that `readYearRecord` needs. `readSheets` may leave those without `mark` empty. Only a record of version 1
 * is compared with the other sheets, unless they exceed a size limit.
 */
export async function loadRecordSheets(readSheets: (mark?: string) => Promise<FileSheet[]>): Promise<FileSheet[]> {
  const sheets = await readSheets(RECORD_FORMAT);
  const isVersion1 = (sheet: FileSheet): boolean => findFormatRow(sheet) >= 0 && findVersion(sheet) === 1;
  if (!sheets.some(isVersion1)) return sheets;
  try {
    return await readSheets();
  } catch (error) {
    if (error instanceof Refusal && ["fileUnpacksTooLarge", "fileTooManyCells"].includes(error.reason)) return sheets;
    throw error;
  }
}

/** Of several reports in one workbook, the latest is taken. */
export function readYearRecord(sheets: readonly FileSheet[], file: string): YearRecord {
  const recordSheets = sheets.filter((sheet) => findFormatRow(sheet) >= 0);
  const found = recordSheets.map((sheet, index) => {
    const preceding = sheets.slice(sheets.indexOf(recordSheets[index - 1]) + 1, sheets.indexOf(sheet));
    return { sheet, record: readSheetRecord(sheet, preceding, file) };
  });
  const latest = found.filter(({ record }) => found.every((other) => other.record.date <= record.date));
  if (latest.length === 0) throw createValueError("recordMissing", { file });
  if (latest.length > 1) {
    throw createValueError("recordTwice", { file, sheets: latest.map(({ sheet }) => `"${sheet.name}"`) });
  }
  return latest[0].record;
}
