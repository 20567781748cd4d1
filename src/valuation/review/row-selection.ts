// Leaves out the rows that the user has marked by a value, a heading or a footnote.
import type { ListParseState } from "../../cells/lists/parse-state.ts";
import { formatRecordNames, removeRecords } from "../../cells/lists/record-names.ts";
import { getCellText, quoteCell } from "../../cells/text.ts";
import type { SerialDay } from "../../kernel/calendar.ts";
import { translate } from "../../messages/language.ts";
import { answerTexts, questionTexts } from "../../messages/questions.ts";
import { hasValue, parseCellDay } from "./column-profile.ts";
import { askAboutComments } from "./comment-questions.ts";
import { askAboutHeadings, restoreNameOnlyRows } from "./heading-questions.ts";
import { askAboutFootnotes } from "./footnote-questions.ts";
import { askAboutTitles } from "./title-questions.ts";
import { ANY_VALUE, type ChosenRows, formatValueKey, GROUP_CHOICES, PAST_DATES } from "./row-groups.ts";

function applyValueAnswers(draft: ListParseState, date: SerialDay, chosen: ChosenRows): void {
  const { collector, grid } = draft;
  for (const column of draft.columns) {
    const { name, index } = column;
    if (!collector.hasAnswersWithPrefix(formatValueKey(name, ""))) continue;
    const [isByDate, isByAny] = [PAST_DATES, ANY_VALUE].map(
      (text) => collector.findChoice(formatValueKey(name, text), GROUP_CHOICES) !== undefined,
    );
    // An answer about all past dates, or all values, settles the column.
    column.isConfirmed ||= isByDate || isByAny;
    function getValue(row: number): string {
      const cell = grid[row][index];
      if (isByDate && (parseCellDay(cell, draft.year) ?? Infinity) <= date) return PAST_DATES;
      return isByAny && hasValue(cell) ? ANY_VALUE : getCellText(cell);
    }
    for (const [text, rows] of Map.groupBy(draft.records, getValue)) {
      const choice = collector.findChoice(formatValueKey(name, text), GROUP_CHOICES);
      if (choice === undefined) continue;
      chosen[choice] = chosen[choice].concat(rows);
      const details = {
        column: quoteCell(name),
        value: quoteCell(text),
        rows: formatRecordNames(draft, rows),
      };
      const message = translate(questionTexts.answered, {
        question: translate(questionTexts.valueOnRows, details),
        answer:
          { skip: answerTexts.skipRows, new: answerTexts.newScheme, old: answerTexts.oldScheme }[choice] ??
          answerTexts.keepRows,
      });
      draft.findings.push({ level: "note", topic: "answer", column: name, count: rows.length, message });
    }
  }
}

/** Returns the rows that the user has put under Abfertigung alt or neu, each with that code. */
export function selectPersonRows(draft: ListParseState, date: SerialDay): Map<number, string> {
  const chosen: ChosenRows = { skip: [], new: [], old: [], keep: [] };
  restoreNameOnlyRows(draft);
  const footnotes = askAboutHeadings(draft, chosen);
  if (draft.source.isImported) {
    askAboutTitles(draft, chosen);
    askAboutFootnotes(draft, footnotes, chosen);
  }
  applyValueAnswers(draft, date, chosen);
  askAboutComments(draft, chosen);
  removeRecords(draft, chosen.skip);
  return new Map(["new", "old"].flatMap((scheme) => chosen[scheme].map((row) => [row, scheme])));
}
