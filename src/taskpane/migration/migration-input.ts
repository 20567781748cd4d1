// The old workbook that the user has chosen, and her answers about it.
import * as v from "valibot";
import { computeJsonHash } from "../../cells/text-hash.ts";
import type { FileSheet } from "../../import/file-sheet.ts";
import type { MigrationAnswers, MigrationQuestion } from "../../migration/old-workbook/findings.ts";
import { type OldWorkbook, readOldWorkbook } from "../../migration/old-workbook/read.ts";
import { storedFileSchema } from "../state/files.ts";
import { defineInput } from "../state/inputs.ts";

/** By `getAnswerKey`. */
const answersSchema = v.record(v.string(), v.union([v.string(), v.number()]));
type StoredAnswers = v.InferOutput<typeof answersSchema>;

export const oldWorkbookInput = defineInput(
  "old-workbook.source",
  v.object({ file: v.optional(storedFileSchema), answers: answersSchema }),
  { answers: {} },
);

/** Undefined selects the host's default. */
export const sheetFormInput = defineInput(
  "old-workbook.form",
  v.optional(v.picklist(["live", "formulas", "values"])),
  undefined,
);

export function getAnswerKey({ key, facts }: MigrationQuestion): string {
  return `${key}.${computeJsonHash(facts)}`;
}

export function setAnswer(question: MigrationQuestion, answer: string | number | undefined): void {
  const { file, answers } = oldWorkbookInput.get();
  const others = Object.fromEntries(Object.entries(answers).filter(([key]) => key !== getAnswerKey(question)));
  oldWorkbookInput.set({
    file,
    answers: answer === undefined ? others : { ...others, [getAnswerKey(question)]: answer },
  });
}

/**
 * An answer overrides the file, and copies of the old workbook share one name. An answer is therefore applied only if
 * the file raises its question with the same facts. Applying it may raise further questions.
 */
export function readWithStoredAnswers(
  sheets: readonly FileSheet[],
  fileName: string,
  stored: StoredAnswers,
  applied: MigrationAnswers = {},
): OldWorkbook {
  const workbook = readOldWorkbook(sheets, fileName, applied);
  const answers = workbook.findings.open
    .filter((question) => getAnswerKey(question) in stored)
    .map((question) => [question.key, stored[getAnswerKey(question)]]);
  if (answers.length === 0) return workbook;
  return readWithStoredAnswers(sheets, fileName, stored, { ...applied, ...Object.fromEntries(answers) });
}
