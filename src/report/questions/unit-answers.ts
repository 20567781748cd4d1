// The answers that give a column of amounts another unit.
import { AMOUNT_SCALES, type ColumnChoice, SALARY_BASES } from "../../cells/lists/mapping.ts";
import type { Answer } from "../../cells/lists/questions.ts";
import { quoteCell } from "../../cells/text.ts";
import { translate, translateKey } from "../../messages/language.ts";
import { runAnswerTexts, unitAnswerTexts } from "../../messages/run-questions.ts";

export type AmountFieldKey = "salary" | "pension";

/** For each group of units, the factor that each applies to the cells. The default unit has the factor 1. */
const UNIT_GROUPS: Readonly<Record<AmountFieldKey, readonly Readonly<Record<string, number>>[]>> = {
  salary: [SALARY_BASES, AMOUNT_SCALES],
  pension: [{ yearly: 1, x12: 12, x13: 13, x14: 14 }, AMOUNT_SCALES],
};

/** One answer for each other unit of a column that would multiply its amounts by a factor that `accepts` takes. */
export function listCorrectingUnitAnswers(
  field: AmountFieldKey,
  columns: readonly ColumnChoice[],
  accepts: (correction: number) => boolean,
): Answer[] {
  const groups = UNIT_GROUPS[field];
  return columns.flatMap(({ column, units, part }) => {
    // The factor of any other unit, such as `monthly`, is not known here.
    if (!units.every((unit) => groups.some((group) => unit in group))) return [];
    return groups.flatMap((group) => {
      const current = units.find((unit) => unit in group);
      const currentFactor = current === undefined ? 1 : group[current];
      return Object.keys(group)
        .filter((unit) => group[unit] !== currentFactor && accepts(group[unit] / currentFactor))
        .map((unit) => ({
          label: translate(runAnswerTexts.useUnit, {
            column: quoteCell(column),
            unit: translateKey(unitAnswerTexts, unit) ?? unit,
          }),
          choices: { columns: [{ part, column, field, units: [...units.filter((other) => other !== current), unit] }] },
        }));
    });
  });
}
