// Asks about a currency that only the number format of some amounts names. It may be left over from a template.
import { translate } from "../../../messages/language.ts";
import { answerTexts, questionTexts } from "../../../messages/questions.ts";
import { isBlank } from "../../blanks.ts";
import { normalizeText, quoteCell } from "../../text.ts";
import { isMissingValueMarker } from "../cell-classification.ts";
import type { ListColumn, ListParseState } from "../parse-state.ts";
import { formatRecordNames, formatRecordSubject } from "../record-names.ts";

/** What a list says of a column's currency apart from number formats. */
export interface CurrencyContext {
  /** The currency of a row that states none. */
  readonly defaultCode: string;
  /** The currencies that another question about the whole column offers. */
  readonly offeredCodes: readonly string[];
  /** Whether the row's cell or a column of currencies names its currency. */
  hasStatedCurrency(row: number): boolean;
}

/** By row, the currency that the user has chosen for the amounts whose number format names one. */
export function resolveFormatCurrencies(
  draft: ListParseState,
  column: ListColumn,
  { defaultCode, offeredCodes, hasStatedCurrency }: CurrencyContext,
): Map<number, string> {
  const formatCodes = new Map<number, string>();
  for (const { column: index, firstRow, rowCount, code } of draft.source.currencyRuns ?? []) {
    if (index !== column.index || code === defaultCode) continue;
    for (let row = firstRow; row < firstRow + rowCount; row++) formatCodes.set(row, code);
  }
  const chosenCodes = new Map<number, string>();
  if (formatCodes.size === 0) return chosenCodes;
  const amountRows = draft.records.filter((row) => {
    const cell = draft.grid[row][column.index];
    return cell !== 0 && !isBlank(cell) && !isMissingValueMarker(cell);
  });
  const openRows = amountRows.filter((row) => formatCodes.has(row) && !hasStatedCurrency(row));
  for (const [code, rows] of Map.groupBy(openRows, (row) => formatCodes.get(row) as string)) {
    const isWholeColumn = rows.length === amountRows.length;
    if (isWholeColumn && offeredCodes.includes(code)) continue;
    const codesByChoice = new Map(["EUR", defaultCode, code].map((option) => [normalizeText(option), option]));
    const choice = draft.collector.resolve({
      key: `currency:${column.name}:${code}${isWholeColumn ? "" : `:${formatRecordSubject(draft, rows)}`}`,
      message: translate(isWholeColumn ? questionTexts.currencyInFormat : questionTexts.currencyInFormatOfRows, {
        column: quoteCell(column.name),
        code,
        rows: formatRecordNames(draft, rows),
      }),
      choices: Object.fromEntries(
        [...codesByChoice].map(([key, option]) => [key, translate(answerTexts.inCurrency, { code: option })]),
      ),
      field: column.field,
      column: column.name,
    });
    if (choice !== undefined) for (const row of rows) chosenCodes.set(row, codesByChoice.get(choice) as string);
  }
  return chosenCodes;
}
