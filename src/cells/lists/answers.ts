// The answers that map a column or a code.
import { type LocalizedText, translate } from "../../messages/language.ts";
import { getUnitText } from "../../messages/lists.ts";
import { answerTexts } from "../../messages/questions.ts";
import { IGNORE_CHOICE } from "./mapping.ts";
import type { ListColumn } from "./parse-state.ts";
import type { Answer } from "./questions.ts";
import type { CodeField, ListSchema } from "./schema.ts";

export function createIgnoreAnswer({ name }: ListColumn): Answer {
  return {
    label: translate(answerTexts.ignoreColumn, { column: `"${name}"` }),
    choices: { columns: [{ column: name, field: IGNORE_CHOICE, units: [] }] },
  };
}

/** Without `text`, the label names the column and the field. */
export function createFieldAnswer(
  { fields }: ListSchema,
  { name }: ListColumn,
  field: string,
  units: readonly string[] = [],
  text: LocalizedText = answerTexts.readAs,
): Answer {
  const label = translate(text, { column: `"${name}"`, field: fields[field].label });
  return {
    label: [label, ...units.map((unit) => translate(getUnitText(unit, field)))].join(", "),
    choices: { columns: [{ column: name, field, units }] },
  };
}

/** One answer for each of `units`. The column keeps the units that are already chosen, unless `isReplaced`. */
export function listUnitAnswers(
  { name, field = "", units: chosen }: ListColumn,
  units: readonly string[],
  isReplaced: (unit: string) => boolean = () => false,
): Answer[] {
  const kept = chosen.filter((unit) => !isReplaced(unit));
  return units.map((unit) => ({
    label: translate(getUnitText(unit, field)),
    choices: { columns: [{ column: name, field, units: [...kept, unit] }] },
  }));
}

/** Without `written`, each answer gives its code to every row. */
export function listCodeAnswers(key: string, { codes }: CodeField, written?: string): Answer[] {
  const answers = Object.entries(codes).map(([code, label]) => ({
    code,
    label: written === undefined ? translate(answerTexts.forAllRows, { code: label }) : translate(label),
  }));
  if (written !== undefined) answers.push({ code: IGNORE_CHOICE, label: translate(answerTexts.skipRows) });
  return answers.map(({ code, label }) => ({ label, choices: { codes: [{ field: key, written, code }] } }));
}
