// The sheets and files that make up one list, and the questions about them as a whole.
import { parseDate } from "../../cells/dates.ts";
import type { ListInput, ParsedList } from "../../cells/lists/list.ts";
import { type ListMapping, scopeListMapping } from "../../cells/lists/mapping.ts";
import type { QuestionCollector } from "../../cells/lists/questions.ts";
import { normalizeText, quoteCell } from "../../cells/text.ts";
import { formatIsoDate, getCalendarYear, type SerialDay } from "../../kernel/calendar.ts";
import { formatLocalDate, translate } from "../../messages/language.ts";
import { answerTexts, questionTexts, reviewNotes } from "../../messages/questions.ts";
import type { FileSheet } from "../file-sheet.ts";
import { isPersonList, type ListCheckSettings, type ListKindName } from "./kinds.ts";
import { createSheetListInput } from "./list-file.ts";
import { holdsBirthDates, outlineSheet } from "./list-sheets.ts";

const MAX_QUOTED_HEADERS = 6;
const TITLE_DATE = /\b(?:stand|stichtag|per|zum|as of|as at)\W{1,3}(\d\d?\. ?\d\d?\. ?\d{4}|\d{4}-\d\d-\d\d)/;
/** A name that ends in a year, as "Gehalt 2025" does. "Gehalt ab 2025" may still hold. */
const NAME_YEAR = /^(?!.*\b(?:ab|seit|since|from|lt|laut|gem|statut|vom)\b).*?\b(20[2-9]\d)\W*$/;
const SHEET_CHOICES = ["add", "only", "skip"];
/** A list may be drawn up some months before the valuation date. */
const MAX_LIST_AGE_DAYS = 300;
/** Or it is exported some weeks after it. */
const MAX_LIST_DELAY_DAYS = 120;

export interface LocatedSheet {
  readonly sheet: FileSheet;
  /** The file and sheet, for the user. */
  readonly location: string;
}

/** Plain data, so it can be passed to a worker. */
export interface ListPart extends LocatedSheet {
  readonly mapping: ListMapping;
  /** The other sheets of its file that may hold such a list, unless the user has named the sheet. */
  readonly otherSheets?: readonly LocatedSheet[];
  /** The filled sheets of its file that hold no such list. */
  readonly unreadSheetNames?: readonly string[];
}

/** Pass `input` to both the check and the valuation, so that they share one analysis. */
export interface OpenedListPart extends LocatedSheet {
  readonly input: ListInput;
}

/** By mapping and sheet. */
const openedInputs = new WeakMap<
  ListMapping,
  WeakMap<FileSheet, { readonly year: number; readonly input: ListInput }>
>();

/** The same sheet, mapping and year give the same input, and so keep its analysis. */
export function openListPart({ sheet, location }: LocatedSheet, mapping: ListMapping, date: SerialDay): OpenedListPart {
  const [inputs, year] = [openedInputs.get(mapping) ?? new WeakMap(), getCalendarYear(date)];
  const cached = inputs.get(sheet);
  const input =
    cached?.year === year ? cached.input : createSheetListInput(sheet, scopeListMapping(mapping, location, year));
  openedInputs.set(mapping, inputs.set(sheet, { year, input }));
  return { sheet, location, input };
}

/** Whether most dates of birth of a hidden sheet stand in the visible one, as with an earlier year's copy. */
function isOldCopy(hidden: FileSheet, visible: FileSheet, name: ListKindName): boolean {
  const { anchorCells } = outlineSheet(hidden, name);
  const missing = new Set(anchorCells);
  for (const row of visible.grid) for (const cell of row) missing.delete(cell);
  return 2 * missing.size < new Set(anchorCells).size;
}

function askAboutSheet(
  { sheet }: LocatedSheet,
  read: FileSheet,
  name: ListKindName,
  collector: QuestionCollector,
): string | undefined {
  const [key, quoted] = [`sheet:${sheet.name}`, quoteCell(sheet.name)];
  if (sheet.isHidden && !collector.findChoice(key, SHEET_CHOICES) && isOldCopy(sheet, read, name)) {
    collector.notes.push({
      level: "note",
      topic: "skipped",
      message: translate(reviewNotes.oldHiddenSheet, { sheet: quoted }),
    });
    return "skip";
  }
  const isList = !isPersonList(name) || holdsBirthDates(sheet, name);
  const message = translate(isList ? questionTexts.otherSheet : questionTexts.sheetAboutPeople, {
    sheet: sheet.isHidden ? translate(questionTexts.hiddenSheet, { sheet: quoted }) : quoted,
    headers: (sheet.grid.find((row) => row.filter(Boolean).length > 1) ?? sheet.grid.flat())
      .filter(Boolean)
      .slice(0, MAX_QUOTED_HEADERS)
      .map(quoteCell),
    first: quoteCell(read.name),
  });
  const choices = {
    ...(isList && isPersonList(name) && { add: answerTexts.addSheet }),
    ...(isList && { only: answerTexts.onlySheet }),
    skip: answerTexts.skipSheet,
  };
  return collector.resolve({ key, message, choices });
}

/** The part's own sheet, and those of its file that the user has added or chosen instead. */
export function selectPartSheets(
  part: ListPart,
  name: ListKindName,
  date: SerialDay,
  collector: QuestionCollector,
): OpenedListPart[] {
  const { otherSheets = [], unreadSheetNames = [] } = part;
  const replacement = otherSheets.find(
    ({ sheet }) => collector.findChoice(`sheet:${sheet.name}`, SHEET_CHOICES) === "only",
  );
  const choices = otherSheets.map((other) =>
    askAboutSheet(other, (other === replacement ? part : (replacement ?? part)).sheet, name, collector),
  );
  // Next year the sheet that is replaced may no longer come first.
  if (replacement) collector.impliedAnswers.push({ question: `sheet:${part.sheet.name}`, choice: "skip" });
  if (unreadSheetNames.length > 0) {
    const message = translate(reviewNotes.unreadSheets, { sheets: unreadSheetNames.map(quoteCell) });
    collector.notes.push({ level: "note", topic: "skipped", message });
  }
  const others = otherSheets.filter((_, index) => choices[index] === "add" || choices[index] === "only");
  return [...(replacement ? [] : [part]), ...others].map((located) => openListPart(located, part.mapping, date));
}

/**
 * Asks if the title, the sheet's name or the header of an amount dates a list long before the valuation date, or long
 * after one that is only a default.
 */
export function checkListDate(
  { headings, header, source, fields }: ParsedList,
  { date, isDateAssumed, isDateDefault }: ListCheckSettings,
  collector: QuestionCollector,
): void {
  const titles = headings.filter(({ row }) => row < header.first).map(({ text }) => text);
  const headers = [fields.salary, fields.pension].flatMap((field) => field?.columns.map(({ label }) => label) ?? []);
  const names = [source.sheetName ?? "", ...headers];
  const readDay = (text: string): SerialDay | undefined => {
    const year = names.includes(text) ? NAME_YEAR.exec(normalizeText(text))?.[1] : undefined;
    return parseDate(TITLE_DATE.exec(normalizeText(text))?.[1] ?? (year ? `${year}-12-31` : ""));
  };
  const [latest] = [...titles, ...names].filter(readDay).sort((a, b) => Number(readDay(b)) - Number(readDay(a)));
  // An import in January is mostly of the list for the December before.
  const maxAge = MAX_LIST_AGE_DAYS + (isDateAssumed ? 366 : 0);
  if (latest === undefined) return;
  const age = date - Number(readDay(latest));
  if (age <= maxAge && (!isDateDefault || -age <= MAX_LIST_DELAY_DAYS)) return;
  const [listDate, valuationDate] = [formatIsoDate(Number(readDay(latest))), formatIsoDate(date)];
  const message = translate(age > 0 ? questionTexts.oldList : questionTexts.laterList, {
    text: `"${latest}"`,
    date: formatLocalDate(date),
  });
  collector.resolve({ key: `date:${listDate}/${valuationDate}`, message, choices: { keep: answerTexts.listIsRight } });
}
