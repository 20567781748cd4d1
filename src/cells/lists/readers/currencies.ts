// The currency of each amount: from its cell, else the header, else a column of currencies, else the user's answer
// about its number format or the text around it.
import { translate } from "../../../messages/language.ts";
import { fieldTexts, listTexts } from "../../../messages/lists.ts";
import { answerTexts, questionTexts } from "../../../messages/questions.ts";
import { isBlank } from "../../blanks.ts";
import type { Cell } from "../../cell.ts";
import { getCellText, quoteCell } from "../../text.ts";
import { listCurrencies } from "../../vocabulary/currencies.ts";
import { isMissingValueMarker } from "../cell-classification.ts";
import { formatRowNumbers } from "../findings.ts";
import { formatRowName, type ListColumn, listFieldColumns, type ListParseState } from "../parse-state.ts";
import { NUMBER_PLACEHOLDER, parseChoiceNumber } from "../questions.ts";
import type { PlainField } from "../schema.ts";
import { resolveFormatCurrencies } from "./format-currencies.ts";

/** The field serves the amounts and is not passed on. */
export const CURRENCY_FIELD_KEY = "currency";
export const CURRENCY_FIELD: PlainField = {
  form: "text",
  label: fieldTexts.currency,
  headers: [/^(waehrung|waehr|whg|whrg|currency|curr|ccy)(s?(code|kz|schluessel))?$/],
};

/** Fixed by Council Regulation (EC) No 2866/98. */
const SCHILLING_PER_EURO = 13.7603;
const EURO = "EUR";
/** A text with only these characters is in euros or names no currency. */
const NO_FOREIGN_CURRENCY = /^(?:EUR)?[\d\s.,'’€-]*(?:EUR)?$/;

interface ColumnCurrency {
  /** Undefined if neither the header nor an answer gives it. */
  readonly code?: string;
  readonly isInHeader?: boolean;
  /** The currencies that the question about the column offers, if there is one. */
  readonly offeredCodes?: readonly string[];
}

/** The currency of the rows that state none. A title may speak of other figures, so it only raises the question. */
function resolveColumnCurrency(draft: ListParseState, column: ListColumn, hasCurrencyColumn: boolean): ColumnCurrency {
  const own = listCurrencies(column.label);
  if (own.length === 1) return { code: own[0], isInHeader: true };
  if (hasCurrencyColumn) return {};
  const key = `currency:${column.name}`;
  const isForeign = (text: string): boolean => listCurrencies(text).some((code) => code !== EURO);
  // A title such as "Schilling GmbH" names no amounts.
  const text =
    own.length > 1
      ? column.label
      : draft.prose.find((line) => isForeign(line) && !/^(?!.*\bin\b).*(gmbh|\bag\b|\bkg\b)/i.test(line));
  if (text === undefined) return { code: draft.collector.findChoice(key, ["eur", "ats"])?.toUpperCase() };
  const codes = [EURO, ...listCurrencies(text).filter((code) => code !== EURO)];
  const choice = draft.collector.resolve({
    key,
    message: translate(questionTexts.currencyInText, {
      column: quoteCell(column.name),
      text: `"${text.slice(0, 120)}"`,
    }),
    choices: Object.fromEntries(codes.map((code) => [code.toLowerCase(), translate(answerTexts.inCurrency, { code })])),
    field: column.field,
    column: column.name,
  });
  return { code: choice?.toUpperCase(), offeredCodes: codes };
}

/** Euros for one unit of `code`. */
function resolveExchangeRate(draft: ListParseState, column: ListColumn, code: string, rows: readonly number[]): number {
  if (code === EURO) return 1;
  if (code === "ATS") {
    column.how.push(translate(listTexts.schillingConverted, { rate: SCHILLING_PER_EURO }));
    return 1 / SCHILLING_PER_EURO;
  }
  const details = {
    column: quoteCell(column.name),
    code,
    rows: formatRowNumbers(rows.map((row) => formatRowName(draft, row))),
  };
  const choice = draft.collector.resolve({
    key: `rate:${code}/${draft.year}`,
    message: translate(
      draft.source.isImported ? questionTexts.foreignCurrency : questionTexts.foreignCurrencyInFormula,
      details,
    ),
    choices: { [NUMBER_PLACEHOLDER]: translate(answerTexts.exchangeRate, { code }), keep: answerTexts.notConverted },
    field: column.field,
    column: column.name,
  });
  return parseChoiceNumber(choice, NUMBER_PLACEHOLDER) ?? 1;
}

/** Gives the euros that one unit of a row's amount is worth. Undefined if every amount is in euros. */
export function createExchangeRateReader(
  draft: ListParseState,
  column: ListColumn,
): ((row: number) => number) | undefined {
  const { grid, records } = draft;
  const [currencyColumn] = listFieldColumns(draft, CURRENCY_FIELD_KEY);
  const {
    code: usual,
    isInHeader,
    offeredCodes = [],
  } = resolveColumnCurrency(draft, column, currencyColumn !== undefined);
  const codesByCell = new Map<Cell, string>();
  function readCurrencyColumn(row: number): string {
    const cell = grid[row][currencyColumn.index];
    if (!codesByCell.has(cell)) {
      const text = isBlank(cell) || isMissingValueMarker(cell) ? EURO : getCellText(cell);
      codesByCell.set(cell, listCurrencies(text)[0] ?? text.toUpperCase());
    }
    return codesByCell.get(cell) as string;
  }
  function hasStatedCurrency(row: number): boolean {
    const cell = grid[row][column.index];
    if (typeof cell === "string" && listCurrencies(cell).length > 0) return true;
    const currencyCell = currencyColumn ? grid[row][currencyColumn.index] : null;
    return !isBlank(currencyCell) && !isMissingValueMarker(currencyCell);
  }
  const formatCodes = isInHeader
    ? new Map<number, string>()
    : resolveFormatCurrencies(draft, column, { defaultCode: usual ?? EURO, offeredCodes, hasStatedCurrency });
  const isEuroByDefault = formatCodes.size === 0 && (usual === EURO || (usual === undefined && !currencyColumn));
  const rowsByCode = new Map<string, number[]>();
  for (let position = 0; position < records.length; position++) {
    const row = records[position];
    const cell = grid[row][column.index];
    const isPlain = typeof cell !== "string" || (isEuroByDefault && NO_FOREIGN_CURRENCY.test(cell));
    if ((isPlain && isEuroByDefault) || isBlank(cell)) continue;
    const own = isPlain ? undefined : listCurrencies(cell as string)[0];
    const code = own ?? formatCodes.get(row) ?? usual ?? (currencyColumn ? readCurrencyColumn(row) : EURO);
    if (code !== EURO && !rowsByCode.get(code)?.push(row)) rowsByCode.set(code, [row]);
  }
  if (rowsByCode.size === 0) return undefined;
  const rates = new Float64Array(grid.length).fill(1);
  for (const [code, rows] of rowsByCode) {
    const rate = resolveExchangeRate(draft, column, code, rows);
    for (const row of rows) rates[row] = rate;
  }
  return (row) => rates[row];
}
