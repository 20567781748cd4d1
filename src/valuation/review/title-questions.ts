// Asks about a title, a sheet's name or a closing line that changes what the whole list means.
import type { ListParseState } from "../../cells/lists/parse-state.ts";
import { computeTextHash } from "../../cells/text-hash.ts";
import { ABOUT_PAY } from "../../cells/lists/readers/amount-units.ts";
import { joinRowText } from "../../cells/lists/rows.ts";
import { normalizeText } from "../../cells/text.ts";
import { parseAmountUnits } from "../../cells/vocabulary/amount-words.ts";
import { DEFAULT_VALUATION_RULES } from "../../kernel/obligation/valuation.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import { answerTexts, questionTexts } from "../../messages/questions.ts";
import { askAboutGroup, type ChosenRows } from "./row-groups.ts";
import { isNegatedText, statesFullTimePay, tellsOfEvent } from "./vocabulary.ts";

const PEOPLE = "(?:personen|mitarbeiter\\w*|dienstnehmer\\w*|koepfe|datensaetze|people|employees|records)";
const HEAD_COUNT = new RegExp(
  `(?:^anzahl(?: ${PEOPLE})?|${PEOPLE}(?: gesamt)?:)\\W*(\\d+)$|^(?:gesamt|summe|total)?\\W*(\\d+) ${PEOPLE}`,
);
/** A title with these words names only a part of the list. */
const PARTIAL = /\b(inkl\w*|incl\w*|mit|samt|und|and|with)\b|[/+&]/;
const MAX_CLOSING_ROWS = 5;

function confirmText(draft: ListParseState, text: string, question: LocalizedText, details: object = {}): void {
  const message = translate(question, { text: `"${text}"`, ...details });
  draft.collector.resolve({
    key: `note:${computeTextHash(text)}`,
    message,
    choices: { keep: answerTexts.listIsRight },
  });
}

/** A count below that of the rows may be a group's, so only a larger one is asked about. */
function checkHeadCount(draft: ListParseState): void {
  const { grid, records } = draft;
  const end = (records.at(-1) ?? grid.length) + 1;
  const text = grid
    .slice(end)
    .slice(0, MAX_CLOSING_ROWS)
    .map(joinRowText)
    .find((line) => {
      const [, after, before] = HEAD_COUNT.exec(normalizeText(line)) ?? [];
      return (
        Number(after ?? before) >
        records.length + (draft.source.hiddenRows?.length ?? 0) + (draft.source.struckRows?.length ?? 0)
      );
    });
  if (text) confirmText(draft, text, questionTexts.headCount, { count: records.length });
}

function checkPayTexts(draft: ListParseState): void {
  const { columns, prose } = draft;
  if (!columns.some(({ field }) => field === "salary")) return;
  // An unread column may hold the hours, and is asked about in its own right.
  const mayHaveHours = columns.some(({ field, label }) => field === "hoursShare" || (!field && label !== ""));
  for (const text of new Set(prose.filter((line) => ABOUT_PAY.test(normalizeText(line))))) {
    const { times = 0 } = parseAmountUnits(text);
    if (times > DEFAULT_VALUATION_RULES.salariesPerYear) confirmText(draft, text, questionTexts.salaryCount);
    else if (statesFullTimePay(text) && !mayHaveHours) confirmText(draft, text, questionTexts.fullTimePay);
  }
}

export function askAboutTitles(draft: ListParseState, chosen: ChosenRows): void {
  const { headings, header, source, columns, records } = draft;
  const hasEndDates = columns.some(({ field }) => field === "exitDate" || field === "deathDate" || field === "scheme");
  const titles = [source.sheetName ?? "", ...headings.filter(({ row }) => row < header.first).map(({ text }) => text)];
  const title = titles.find((text) => tellsOfEvent(text) && !isNegatedText(text) && !PARTIAL.test(normalizeText(text)));
  if (title && !hasEndDates) {
    const message = translate(questionTexts.title, { text: `"${title}"`, count: records.length });
    askAboutGroup(draft, chosen, { key: `heading:${title}`, message, rows: records });
  }
  checkPayTexts(draft);
  checkHeadCount(draft);
}
