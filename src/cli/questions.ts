// Prints the open questions together, each answer with its flag and its totals.
import type { ListMapping } from "../cells/lists/mapping.ts";
import { createQuestionError, formatQuestionMessage, type Question } from "../cells/lists/questions.ts";
import { quoteCell } from "../cells/text.ts";
import { type EffectRequest, measureAnswerEffects, type TotalsMeasure } from "../import/list/answer-effects.ts";
import { createValueError } from "../kernel/refusal.ts";
import { formatErrorMessage } from "../messages/errors/index.ts";
import { translate } from "../messages/language.ts";
import { listTexts } from "../messages/lists.ts";
import { formatTotals, questionTexts, type Total } from "../messages/questions.ts";
import { type ListFlags, parseAnswerFlags } from "./list-flags.ts";
import { printNotes, runWithProgress } from "./output.ts";

/** Double quotes work in every shell, unless the text has a character that a POSIX shell expands inside them. */
function quoteArgument(text: string): string {
  return /["$`!\\]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

function formatChoiceFlags({ columns = [], codes = [], answers = [] }: Partial<ListMapping>): string {
  const formatFlag = (flag: string, value: string, part?: string): string =>
    `${flag} ${quoteArgument(part ? `${part}#${value}` : value)}`;
  return [
    ...columns.map(({ column, field, units, part }) =>
      formatFlag("--map", `${column}=${[field, ...units].join(":")}`, part),
    ),
    ...codes.map(({ field, written, code, part }) =>
      written === undefined
        ? formatFlag("--set", `${field}=${code}`, part)
        : formatFlag("--code", `${field}:${written}=${code}`, part),
    ),
    ...answers.map(({ question, choice }) => formatFlag("--answer", `${question}=${choice}`)),
  ].join(" ");
}

function formatQuestion(
  { refusal, answers, field, isColumnMissing }: Question,
  index: number,
  effects: readonly (readonly Total[])[],
): string {
  const lines = answers.map(({ label, choices }, position) => {
    const totals = effects[position].length > 0 ? ` → ${formatTotals(effects[position])}` : "";
    return `${formatChoiceFlags(choices)}\n       ${label}${totals}`;
  });
  if (isColumnMissing) lines.push(`--map "COLUMN=${field}"`);
  return [`${translate(questionTexts.question)} ${index + 1}: ${formatQuestionMessage({ refusal })}`, ...lines].join(
    "\n   ",
  );
}

export interface QuestionOptions {
  readonly measure?: TotalsMeasure;
  /** The command that takes the flags, if the running one does not. */
  readonly command?: string;
  /** Whether a question on which only some rows depend refuses the run too. */
  readonly refusesAny?: boolean;
  /** What else keeps the run from giving a total. It is printed after the questions. */
  readonly footer?: string;
}

/** Refuses the run if a question is open that all rows depend on, and prints any other. */
export async function reportOpenQuestions(
  request: EffectRequest,
  { measure, command, refusesAny, footer }: QuestionOptions = {},
): Promise<void> {
  const { questions } = request;
  if (questions.length === 0) return;
  const effects = await runWithProgress(measureAnswerEffects(request, measure));
  const intro = translate(questionTexts.open) + (command ? `\n${command}` : "");
  const text = [
    intro,
    ...questions.map((question, index) => formatQuestion(question, index, effects[index])),
    ...(footer ? [footer] : []),
  ].join("\n\n");
  if (refusesAny || questions.some(({ blocks }) => blocks)) throw createQuestionError(text);
  printNotes([text]);
}

/** One answer may make another needless. But rows that were meant to be left out must not stay in through a slip. */
export function checkAnswerFlags(flags: ListFlags, usedKeys: readonly string[]): void {
  for (const { question, choice } of parseAnswerFlags(flags).filter((answer) => !usedKeys.includes(answer.question))) {
    const error = createValueError("listAnswerUnused", { key: quoteCell(question) });
    if (/^rows:/i.test(question) && choice !== "keep") throw error;
    printNotes([`${translate(listTexts.warning)}: ${formatErrorMessage(error)}`]);
  }
}
