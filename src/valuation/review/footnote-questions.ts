// Asks about a footnote that concerns some of the people: by a mark in their rows, by their name, or by its words.
import { type ListHeading, type ListParseState, toSheetRowNumber } from "../../cells/lists/parse-state.ts";
import { computeTextHash } from "../../cells/text-hash.ts";
import { formatRecordNames, formatRecordSubject } from "../../cells/lists/record-names.ts";
import { getCellText, normalizeText } from "../../cells/text.ts";
import { translate } from "../../messages/language.ts";
import { answerTexts, questionTexts } from "../../messages/questions.ts";
import { askAboutGroup, type ChosenRows } from "./row-groups.ts";
import { isAlarmingText, isHarmlessText, isNegatedText, tellsOfEvent } from "./vocabulary.ts";

/** A footnote's mark, or a remark in brackets, at the end of a cell. */
const MARK = /(\*+\)?|[¹²³⁴]+[)⁾]?|\([^()]+\)|(?<=\s)\d\)|\[\d\])$/;
const MARK_END_CODES = new Set([..."*)]¹²³⁴⁾"].map((character) => character.charCodeAt(0)));
/** These belong to a name. */
const NAME_SUFFIX = /^\((geb\b|nee\b|née|vorm|fh\)|jun|sen|[mwf]\))/i;
/** Whoever signs a list may well be in it. */
const SIGNATURE =
  /erstellt|gedruckt|ausgewertet|richtigkeit|rueckfrage|bearbeit|kontakt|ansprech|prepared|printed|created|contact/;
const PERSON_REFERENCE = /\b(?:herrn?|frau|hr|fr|mrs?|ms|nr|persnr|personalnummer|id)\b\W*([\p{L}\d-]+)/gu;
const MAX_FOOTNOTES = 20;
/** Nobody keeps a longer list by hand, with notes on single people below it. */
const MAX_SEARCHED_ROWS = 5000;

/** The rows for each mark in a column of ids, names or amounts. */
function groupMarkedRows({ columns, kind, grid, records }: ListParseState): Map<string, number[]> {
  const rowsByMark = new Map<string, number[]>();
  for (const { field = "", index } of columns) {
    if (field !== "id" && field !== "name" && kind.fields[field]?.form !== "amount") continue;
    for (const row of records) {
      const cell = grid[row][index];
      const mark =
        typeof cell === "string" && MARK_END_CODES.has(cell.charCodeAt(cell.length - 1))
          ? MARK.exec(getCellText(cell))?.[0]
          : undefined;
      if (mark && !NAME_SUFFIX.test(mark) && !rowsByMark.get(mark)?.push(row)) rowsByMark.set(mark, [row]);
    }
  }
  return rowsByMark;
}

/** The rows whose full name stands in `text`, or whose id or surname follows "Nr.", "Herr" or the like. */
function findNamedRows({ columns, grid, records }: ListParseState, text: string): number[] {
  const words = normalizeText(text);
  if (SIGNATURE.test(words)) return [];
  const references = new Set([...words.matchAll(PERSON_REFERENCE)].map(([, reference]) => reference));
  const [ids, names] = ["id", "name"].map((key) => columns.filter(({ field }) => field === key));
  const noteWords = new Set(words.split(/[^\p{L}\d-]+/u));
  return records.filter((row) => {
    const parts = names.flatMap(({ index }) => normalizeText(grid[row][index]).split(/[^\p{L}\d-]+/u)).filter(Boolean);
    const isReferenced = [...parts, ...ids.map(({ index }) => normalizeText(grid[row][index]))].some((part) =>
      references.has(part),
    );
    return isReferenced || (parts.length > 1 && parts.every((part) => noteWords.has(part)));
  });
}

export function askAboutFootnotes(draft: ListParseState, footnotes: readonly ListHeading[], chosen: ChosenRows): void {
  const askAboutRows = (rows: readonly number[], text: string): void => {
    const message = translate(questionTexts.footnoteOnRows, {
      rows: formatRecordNames(draft, rows),
      text: `"${text}"`,
    });
    askAboutGroup(draft, chosen, {
      key: `note:${formatRecordSubject(draft, rows)}:${computeTextHash(text)}`,
      message: `${message} ${translate(questionTexts.whatOfRows)}`,
      rows,
    });
  };
  const remaining = new Set(footnotes.slice(0, MAX_FOOTNOTES));
  for (const [mark, rows] of [...groupMarkedRows(draft)].slice(0, MAX_FOOTNOTES)) {
    const footnote = draft.headings.find(({ text }) => text.startsWith(mark.replace(/\)$/, "")));
    for (const other of remaining) if (other.row === footnote?.row) remaining.delete(other);
    // A name with such a remark is asked about as a value of its column.
    if (!footnote && isAlarmingText(mark)) continue;
    const text = footnote?.text ?? mark;
    if (new Set(rows).size < draft.records.length && !isHarmlessText(text)) askAboutRows([...new Set(rows)], text);
  }
  for (const { row, text } of remaining) {
    const rows = draft.records.length <= MAX_SEARCHED_ROWS ? findNamedRows(draft, text) : [];
    if (rows.length > 0) askAboutRows(rows, text);
    else if (tellsOfEvent(text) && !isNegatedText(text)) {
      const message = translate(questionTexts.footnote, { row: toSheetRowNumber(draft, row), text: `"${text}"` });
      draft.collector.resolve({
        key: `note:${computeTextHash(text)}`,
        message,
        choices: { keep: answerTexts.listIsRight },
      });
    }
  }
}
