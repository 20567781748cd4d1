// What the user can say about a group of rows that a heading or a value marks.
import { addListWarning, type ListColumn, type ListParseState } from "../../cells/lists/parse-state.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import { answerTexts, questionTexts } from "../../messages/questions.ts";

export const GROUP_CHOICES = ["skip", "new", "old", "keep"];
/** In place of a value in a key: any date up to the valuation date. */
export const PAST_DATES = "past";
/** In place of a value in a key: any value. */
export const ANY_VALUE = "filled";
const MAX_KEY_LENGTH = 120;

/** The rows for each of `GROUP_CHOICES`. */
export type ChosenRows = Record<string, number[]>;

/** `scheme` is the law of Abfertigung that the rows are not under so far. */
export function getGroupChoices(
  { columns }: ListParseState,
  scheme: "old" | "new" = "new",
): Record<string, LocalizedText> {
  const hasSalary = columns.some(({ field }) => field === "salary");
  return {
    skip: answerTexts.skipRows,
    ...(hasSalary && { [scheme]: answerTexts[`${scheme}Scheme`] }),
    keep: answerTexts.keepRows,
  };
}

/** The key of the rows that have `text` in a column. */
export function formatValueKey(column: string, text: string): string {
  return `rows:${column}:${text}`;
}

export function askAboutGroup(
  draft: ListParseState,
  chosen: ChosenRows,
  { key, message, rows }: { readonly key: string; readonly message: string; readonly rows: readonly number[] },
): void {
  const choice = draft.collector.resolve({
    key: key.slice(0, MAX_KEY_LENGTH).trim(),
    message,
    choices: getGroupChoices(draft),
  });
  if (choice) chosen[choice] = chosen[choice].concat(rows);
}

/** A formula cannot ask, so it names the column beside the rows. */
export function addFormulaDoubt(
  draft: ListParseState,
  column: ListColumn,
  rows: readonly number[],
  message: string,
): void {
  draft.doubts.push({ kind: "unknownColumn", text: column.name, rows });
  addListWarning(draft, "ignored", `${message} ${translate(questionTexts.notReadInFormula)}`, column);
}
