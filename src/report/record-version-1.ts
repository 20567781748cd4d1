// What is particular to a record of format version 1, which has other defaults and no checksums. An edit
// shows only where the record contradicts the other sheets of its report.
import type { Cell, Grid } from "../cells/cell.ts";
import { isGrid } from "../functions/runtime/arguments.ts";
import type { FileSheet } from "../import/file-sheet.ts";
import { parseRecordedMapping } from "../import/list/saved-mapping.ts";
import { getCalendarYear } from "../kernel/calendar.ts";
import { HALF_CENT } from "../kernel/money.ts";
import { STAFF_BENEFITS, type StaffBenefit } from "../kernel/obligation/valuation.ts";
import type { LocalizedText } from "../messages/language.ts";
import { sexLetters, shortStatusTexts } from "../messages/lists.ts";
import { reportColumnTexts, reportSheetNames, reportTexts } from "../messages/report.ts";
import {
  computeTableMark,
  createValuationCases,
  listCaseBenefits,
  listCaseStandards,
  type YearRecord,
} from "./inputs.ts";
import { getBlockPairs, type RecordBlock } from "./record-blocks.ts";
import type { RecordPart } from "./record-checksums.ts";
import { getSettingLabel } from "./setting-declarations.ts";
import { formatSettingKey, getSettingValue, listUsedSettingKeys, parseReportSettingKey } from "./settings.ts";

/** The rates that the sheet of assumptions shows, and that are 0 unless they are stated. */
const RATE_NAMES = ["salaryGrowth", "growth", "withdrawal", "survivorShare", "invalidityShare", "onCosts"];
/** Spreadsheet programs may round to 15 digits. */
const RELATIVE_TOLERANCE = 1e-12;

/** The cells of the report's other sheets, as far as the file still has them. */
type ReportGrids = Partial<Record<keyof typeof reportSheetNames, Grid>>;

/**
 * `pensionGrowthAgreed` was true unless it was stated, and the premiums of a pension started at the age on the day of
 * entry.
 */
export function withVersion1Defaults(record: YearRecord): YearRecord {
  const implied: Record<string, string> = { "pension.entryAge": "birthday" };
  if (getSettingValue(record.settings, { benefit: "pension", standard: "tax" }, "pensionGrowthAgreed") === undefined) {
    implied.pensionGrowthAgreed = "true";
  }
  return { ...record, settings: { ...record.settings, ...implied }, impliedKeys: Object.keys(implied) };
}

function isText(cell: Cell, { en, de }: LocalizedText): boolean {
  return cell === en || cell === de;
}

function includesNumber(
  cells: readonly Cell[],
  number: number,
  tolerance: number = RELATIVE_TOLERANCE * Math.abs(number),
): boolean {
  return cells.some((cell) => cell !== null && Math.abs(Number(cell) - number) <= tolerance);
}

/** A report's sheets run from its summary to its record. */
function findReportGrids(precedingSheets: readonly FileSheet[]): ReportGrids {
  const summaryIndex = precedingSheets.findLastIndex(({ name }) => isText(name, reportSheetNames.summary));
  const sheets = summaryIndex < 0 ? [] : precedingSheets.slice(summaryIndex);
  return Object.fromEntries(
    Object.entries(reportSheetNames).map(([key, text]) => [key, sheets.find(({ name }) => isText(name, text))?.grid]),
  );
}

/** Each benefit with a sheet has a provision under each standard, which that sheet or the summary shows. */
function areProvisionsChanged({ cases, provisions }: YearRecord, grids: ReportGrids): boolean {
  const benefits = listCaseBenefits(cases);
  return (
    cases.length !== createValuationCases(benefits, listCaseStandards(cases)).length ||
    STAFF_BENEFITS.some((benefit) => grids[benefit] && !benefits.includes(benefit)) ||
    cases.some((valuationCase) => {
      const shownCells = [...(grids.summary ?? []), ...(grids[valuationCase.benefit]?.slice(-1) ?? [])].flat();
      const provision = provisions[formatSettingKey(valuationCase)];
      return shownCells.length > 0 && provision !== 0 && !includesNumber(shownCells, provision, HALF_CENT);
    })
  );
}

function areSettingsChanged({ settings, cases }: YearRecord, assumptions: Grid = []): boolean {
  const usedKeys = listUsedSettingKeys(settings, cases);
  return ["interest", ...RATE_NAMES].some((name) => {
    const rows = assumptions.filter(([label]) => isText(label, getSettingLabel(name)));
    const shownRates = rows.flat().filter((cell) => typeof cell === "number");
    const keys = Object.keys(settings).filter((key) => parseReportSettingKey(key).name === name);
    if (keys.length === 0) return RATE_NAMES.includes(name) && shownRates.some(Boolean);
    const rates = keys.filter((key) => usedKeys.has(key)).map((key) => settings[key]);
    return shownRates.length > 0 && rates.some((rate) => typeof rate === "number" && !includesNumber(shownRates, rate));
  });
}

/** The input cells of each row of a benefit's sheet. They start with the id and end before the age. */
function listShownMembers(grid: Grid = []): Grid | undefined {
  const isAgeHeader = (cell: Cell): boolean => isText(cell, reportColumnTexts.age);
  const headerRow = grid.findIndex((row) => row.some(isAgeHeader));
  const totalRow = grid.findLastIndex(([first]) => isText(first, reportTexts.total));
  if (headerRow < 0 || totalRow < headerRow) return undefined;
  const ageColumn = grid[headerRow].findIndex(isAgeHeader);
  const rows = grid.slice(headerRow + 1, totalRow).map((row) => row.slice(0, ageColumn));
  return rows.filter(([id]) => id !== null);
}

/** Whether `recordedRow` has every number, and the sex and status, of `shownRow`. */
function isSameMember(shownRow: readonly Cell[], recordedRow: readonly Cell[]): boolean {
  const codes = Object.entries({ ...sexLetters, ...shortStatusTexts });
  return shownRow.slice(1).every((cell) => {
    if (typeof cell === "number") return cell === 0 || includesNumber(recordedRow, cell);
    const code = codes.find(([, text]) => isText(cell, text))?.[0];
    return code === undefined || recordedRow.includes(code) || recordedRow.includes(cell);
  });
}

function areMembersChanged({ members: [header, ...rows] }: YearRecord, benefit: StaffBenefit, grid?: Grid): boolean {
  const shownRows = listShownMembers(grid);
  if (!shownRows || header[0] !== "id") return false;
  const rowsById = Map.groupBy(rows, ([id]) => String(id));
  const shownIds = new Set(shownRows.map(([id]) => String(id)));
  const isAddedPension = (row: readonly Cell[]): boolean =>
    benefit === "pension" &&
    row[0] !== null &&
    Number(row[header.indexOf("pension")]) > 0 &&
    !shownIds.has(String(row[0]));
  return (
    rows.some(isAddedPension) ||
    shownRows.some((shownRow) => !rowsById.get(String(shownRow[0]))?.some((row) => isSameMember(shownRow, row)))
  );
}

/** The mark covers all digits, so it proves nothing once a program may have rounded the table to 15. */
function isTableChanged({ table }: YearRecord): boolean {
  if (!table || !isGrid(table.argument) || computeTableMark(table.argument) === table.mark) return false;
  return table.argument.flat().some((cell) => typeof cell === "number" && Number(cell.toPrecision(15)) !== cell);
}

/** The parts that contradict the rest of the report. */
export function findInconsistentParts(
  record: YearRecord,
  blocks: readonly RecordBlock[],
  precedingSheets: readonly FileSheet[],
): RecordPart[] {
  const grids = findReportGrids(precedingSheets);
  const settingKeys = getBlockPairs(blocks, "#settings").map(([key]) => key);
  const titleYear = /\d{4}/.exec(String(grids.summary?.[0]?.[0]))?.[0];
  const isChanged: Partial<Record<RecordPart, boolean>> = {
    header: titleYear !== undefined && Number(titleYear) !== getCalendarYear(record.date),
    mapping: record.mapping !== undefined && !parseRecordedMapping(record.mapping),
    settings: new Set(settingKeys).size < settingKeys.length || areSettingsChanged(record, grids.assumptions),
    provisions: areProvisionsChanged(record, grids),
    table: isTableChanged(record),
    members: STAFF_BENEFITS.some((benefit) => areMembersChanged(record, benefit, grids[benefit])),
  };
  return (Object.keys(isChanged) as RecordPart[]).filter((part) => isChanged[part]);
}
