// A choice that is limited to a file or sheet would lapse unnoticed once that is renamed.
import type { ParsedList } from "../../cells/lists/list.ts";
import { findMappedColumnIndex, type ListMapping, toPartKey } from "../../cells/lists/mapping.ts";
import type { Answer, QuestionCollector } from "../../cells/lists/questions.ts";
import { quoteCell } from "../../cells/text.ts";
import { translate } from "../../messages/language.ts";
import { answerTexts, questionTexts } from "../../messages/questions.ts";

/** Asks about the sheet at `location` if `mapping` has no choices for it, but some for a part that is absent. */
export function askAboutRenamedPart(
  { list, location }: { readonly list: ParsedList; readonly location: string },
  mapping: ListMapping,
  allLocations: readonly string[],
  collector: QuestionCollector,
): void {
  const isSamePart = (a: string, b: string): boolean => toPartKey(a, list.year) === toPartKey(b, list.year);
  const scopes = [...new Set([...mapping.columns, ...mapping.codes].flatMap(({ part }) => part ?? []))];
  if (scopes.some((scope) => isSamePart(scope, location))) return;
  const names = list.columns.map(({ name }) => name);
  const otherAnswers = scopes
    .filter((scope) => !allLocations.some((other) => isSamePart(scope, other)))
    .flatMap((scope): Answer[] => {
      const columns = mapping.columns
        .filter(
          ({ part, column }) => part === scope && findMappedColumnIndex(names, column, list.source.origin.column) >= 0,
        )
        .map(({ column, field, units }) => ({ part: location, column, field, units }));
      const codes = mapping.codes.filter(({ part }) => part === scope).map((code) => ({ ...code, part: location }));
      const label = translate(answerTexts.readLike, { part: quoteCell(scope) });
      return columns.length + codes.length > 0 ? [{ label, choices: { columns, codes } }] : [];
    });
  if (otherAnswers.length === 0) return;
  const message = translate(questionTexts.renamedPart, { part: quoteCell(location) });
  collector.resolve({ key: `part:${location}`, message, choices: { keep: answerTexts.readAnew }, otherAnswers });
}
