import { getLanguage } from "../messages/language.ts";
import { prefixCalls, rewriteCode } from "../sheets/formula.ts";
import type { Formula } from "../sheets/sheet.ts";

/** The namespace that the site was built with, or "" for bare names. */
export function getFunctionNamespace(): string {
  return document.querySelector<HTMLMetaElement>('meta[name="pensionstafel-namespace"]')?.content.trim() ?? "";
}

/** The formula as `range.formulas` takes it in any language of Excel: English notation, with `=` and namespace. */
export function toInvariantFormula({ formula }: Formula, prefix: string = getFunctionNamespace()): string {
  return `=${prefix === "" ? formula : prefixCalls(formula, `${prefix}.`)}`;
}

const GERMAN_WORDS: Readonly<Record<string, string>> = {
  TRUE: "WAHR",
  FALSE: "FALSCH",
  "[#All]": "[#Alle]",
  "[#Headers]": "[#Kopfzeilen]",
  "[#Data]": "[#Daten]",
};
const LOCAL_TOKEN = /[{},]|(?<![\p{L}\d_.])(?:\d+\.\d+|(?:TRUE|FALSE)\b)/gu;

/**
 * The formula as a user with this locale would type it, such as `=AVOE_ANNUITY("AVOE1999P";"m";1960;65;0,06)` in
 * `de-AT`. `decimal` is Excel's own separator, where it is known. The names of Excel's functions are not translated.
 */
export function toLocalizedFormula(formula: Formula, locale: string = getLanguage(), decimal?: string): string {
  const decimalComma = (decimal ?? (0.5).toLocaleString(locale)).includes(",");
  const betweenArguments = decimalComma || /-(CH|LI)$/i.test(locale) ? ";" : ",";
  const betweenColumns = decimalComma ? "." : ",";
  const translated = (word: string): string => (getLanguage() === "de" ? (GERMAN_WORDS[word] ?? word) : word);
  let inArray = false;

  function localToken(token: string): string {
    if (token === "{" || token === "}") inArray = token === "{";
    if (token === ",") return inArray ? betweenColumns : betweenArguments;
    return translated(decimalComma ? token.replace(".", ",") : token);
  }

  return rewriteCode(toInvariantFormula(formula), (code) => code.replace(LOCAL_TOKEN, localToken), translated);
}
