// The words and signs for currencies.
import type { Cell } from "../cell.ts";
import { normalizeText } from "../text.ts";

const ALIASES: Readonly<Record<string, string>> = {
  "€": "EUR",
  euro: "EUR",
  euros: "EUR",
  schilling: "ATS",
  oes: "ATS",
  ös: "ATS",
  sfr: "CHF",
  franken: "CHF",
  $: "USD",
  dollar: "USD",
  "£": "GBP",
  forint: "HUF",
};
const CODES = "eur ats chf usd gbp czk huf pln sek dkk nok jpy".split(" ");
const WORDS = [...Object.keys(ALIASES).filter((alias) => alias.length > 1), ...CODES].join("|");

/** The source of a pattern for any currency, in lower case. */
export const CURRENCY_PATTERN = `[€$£]|(?<![a-zäöü])(?:${WORDS})(?![a-zäöü])`;
const CURRENCIES = new RegExp(CURRENCY_PATTERN, "g");
const ONLY_CURRENCY = new RegExp(`^(?:${CURRENCY_PATTERN})$`);

/** The ISO codes of the currencies that a text names. */
export function listCurrencies(text: string): string[] {
  const words = normalizeText(text.replace(/([a-z])([A-Z]{3})/g, "$1 $2")).match(CURRENCIES) ?? [];
  return [...new Set(words.map((word) => ALIASES[word] ?? word.toUpperCase()))];
}

/** The ISO code of a cell that holds nothing but a currency. */
export function parseCurrencyCell(cell: Cell): string | undefined {
  return typeof cell === "string" && ONLY_CURRENCY.test(normalizeText(cell)) ? listCurrencies(cell)[0] : undefined;
}
