// Asks about the rows that a flag, a code or a remark sets apart.
import { createFieldAnswer, createIgnoreAnswer } from "../../cells/lists/answers.ts";
import type { ListColumn, ListParseState } from "../../cells/lists/parse-state.ts";
import { type Answer, createKeyedAnswer, formatKeySubject } from "../../cells/lists/questions.ts";
import { formatRecordNames } from "../../cells/lists/record-names.ts";
import { getCellText, quoteCell } from "../../cells/text.ts";
import { translate } from "../../messages/language.ts";
import { answerTexts, questionTexts } from "../../messages/questions.ts";
import type { PersonCells } from "./person-cells.ts";
import { addFormulaDoubt, formatValueKey, getGroupChoices, GROUP_CHOICES } from "./row-groups.ts";
import type { ValueGroup, ValueVerdict } from "./value-judgement.ts";
import { isAlarmingText } from "./vocabulary.ts";

/** A column with more doubtful values gets one question for all that are not alarming. */
const MAX_VALUE_QUESTIONS = 4;
const MAX_LISTED_VALUES = 20;
const MAX_STORED_VALUES = 100;

function formatValue(text: string): string | number {
  return text === "" ? translate(questionTexts.emptyValue) : quoteCell(text);
}

export function askAboutValues(people: PersonCells, column: ListColumn, { doubtful, usual }: ValueVerdict): void {
  const { draft } = people;
  const { collector } = draft;
  const isAnswered = ({ text }: ValueGroup): boolean =>
    collector.findChoice(formatValueKey(column.name, text), GROUP_CHOICES) !== undefined;
  if (doubtful.length === 0 || (usual && isAnswered(usual))) return;
  const formatMessage = (groups: readonly ValueGroup[]): string => {
    const rows = groups.flatMap((group) => group.rows).sort((a, b) => a - b);
    const value = [
      ...groups.slice(0, MAX_LISTED_VALUES).map(({ text }) => formatValue(text)),
      ...(groups.length > MAX_LISTED_VALUES ? ["…"] : []),
    ];
    const details = { column: quoteCell(column.name), value, rows: formatRecordNames(draft, rows) };
    const others = usual?.text ? ` ${translate(questionTexts.usualValue, { value: quoteCell(usual.text) })}` : "";
    return translate(questionTexts.valueOnRows, details) + others;
  };
  if (!draft.source.isImported) {
    return addFormulaDoubt(
      draft,
      column,
      doubtful.flatMap(({ rows }) => rows),
      formatMessage(doubtful),
    );
  }
  const isOwnQuestion = ({ text }: ValueGroup): boolean =>
    doubtful.length <= MAX_VALUE_QUESTIONS || isAlarmingText(text);
  const singles = new Set(doubtful.filter(isOwnQuestion).slice(0, MAX_LISTED_VALUES));
  const ignoreAnswers = column.field || column.isConfirmed ? [] : [createIgnoreAnswer(column)];
  const createSkipAnswer = ({ text }: ValueGroup): Answer =>
    createKeyedAnswer(
      formatValueKey(column.name, text),
      "skip",
      translate(answerTexts.skipValue, { value: formatValue(text) }),
    );
  const { status } = draft.kind.fields;
  const namesStatus =
    !people.fields.status &&
    !column.field &&
    doubtful.every(({ text }) => status.form === "code" && status.codeNamedBy(text));
  for (const group of [...singles].filter((each) => !isAnswered(each))) {
    const isLater = people.areActiveLaterEntrants(group.rows);
    collector.resolve({
      key: formatValueKey(column.name, group.text),
      message: `${formatMessage([group])} ${translate(questionTexts.whatOfRows)}`,
      choices: getGroupChoices(draft, isLater ? "old" : "new"),
      otherAnswers: [
        ...(usual && 3 * group.rows.length > usual.rows.length ? [createSkipAnswer(usual)] : []),
        ...(namesStatus ? [createFieldAnswer(draft.kind, column, "status")] : []),
        ...ignoreAnswers,
      ],
      column: column.name,
      concernsLaterEntrants: isLater && !usual?.text && !/abf|alt\b|sever/i.test(`${column.label} ${group.text}`),
    });
  }
  const rest = doubtful.filter((group) => !singles.has(group) && !isAnswered(group));
  if (rest.length === 0) return;
  // The key covers the rows that are left out too, so that it does not change with an answer about one value.
  const texts = new Set(draft.grid.slice(draft.header.end).map((row) => getCellText(row[column.index])));
  const choice = collector.resolve({
    key: `values:${column.name}:${formatKeySubject([...texts].sort())}`,
    message: `${formatMessage(rest)} ${translate(questionTexts.whatOfRows)}`,
    choices: { keep: answerTexts.keepRows },
    otherAnswers: [...rest.slice(0, MAX_LISTED_VALUES).map(createSkipAnswer), ...ignoreAnswers],
    column: column.name,
  });
  if (choice) storeValueAnswers(draft, column, rest, choice);
}

export function storeValueAnswers(
  { collector }: ListParseState,
  { name }: ListColumn,
  groups: readonly ValueGroup[],
  choice: string,
): void {
  const keys = groups.slice(0, MAX_STORED_VALUES).map(({ text }) => formatValueKey(name, text));
  collector.impliedAnswers.push(
    ...keys.filter((key) => !collector.findChoice(key, GROUP_CHOICES)).map((question) => ({ question, choice })),
  );
}
