// The currency that a number format names, unless it is the euro.
import { listCurrencies } from "../../cells/vocabulary/currencies.ts";

/** Excel shows these built-in formats in the currency of the reader's locale, whatever code the file stores. */
const LOCALE_FORMAT_IDS: ReadonlySet<number> = new Set([5, 6, 7, 8, 41, 42, 43, 44]);
/** Symbols that are too short to count in running text. One that several currencies share is its own code. */
const CODES_BY_SYMBOL: ReadonlyMap<string, string> = new Map(
  Object.entries({ S: "ATS", Fr: "CHF", DM: "DEM", Kč: "CZK", Ft: "HUF", zł: "PLN", lei: "RON", kr: "KR", "¥": "¥" }),
);
/** Groups: 1 a quoted literal, 2 the symbol of `[$symbol-locale]`, 3 an escaped character, 4 a bare literal. */
const FORMAT_TOKEN = /"([^"]*)"|\[\$([^[\]-]*)[^[\]]*\]|\[[^[\]]*\]|[_*].|\\(.)|([^\d#?@;,])|./gu;

/** `literal` is text that a format shows beside the number. A prefix for thousands, as in `TCHF`, is ignored. */
function parseLiteralCurrency(literal: string): string | undefined {
  const symbol = literal.replace(/^[\s.(+-]+|[\s.)-]+$/g, "").replace(/^[Tk](?=[A-Z]{3}$|öS$)/, "");
  const codes = listCurrencies(symbol);
  if (codes.length > 0) return codes.find((code) => code !== "EUR") ?? "EUR";
  const isIsoCode = /^[A-Z]{3}$/.test(symbol) && Intl.supportedValuesOf("currency").includes(symbol);
  return isIsoCode ? symbol : CODES_BY_SYMBOL.get(symbol);
}

/**
 * The code of the first currency other than the euro. `symbols` are declared as currencies, so an unknown one is its
 * own code. `literals` count only if they are known.
 */
export function findForeignCurrency(symbols: readonly string[], literals: readonly string[]): string | undefined {
  return [
    ...symbols.map((symbol) => parseLiteralCurrency(symbol) ?? symbol.trim().toUpperCase()),
    ...literals.map(parseLiteralCurrency),
  ].find((code) => code && code !== "EUR");
}

/** The currency other than the euro that the Excel number format `formatCode`, stored under `formatId`, names. */
export function parseFormatCurrency(formatCode: string, formatId: number): string | undefined {
  if (LOCALE_FORMAT_IDS.has(formatId)) return undefined;
  const symbols: string[] = [];
  const literals = [""];
  for (const [, quoted, symbol, escaped, bare] of formatCode.replace(/general/gi, "0").matchAll(FORMAT_TOKEN)) {
    const text = quoted ?? escaped ?? bare;
    if (symbol) symbols.push(symbol);
    if (text === undefined) literals.push("");
    else literals[literals.length - 1] += text;
  }
  return findForeignCurrency(symbols, literals);
}
