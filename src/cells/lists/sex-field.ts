import { tryOrUndefined } from "../../kernel/error-handling.ts";
import { fieldTexts, listSexTexts } from "../../messages/lists.ts";
import type { Cell } from "../cell.ts";
import { getCellText, normalizeText } from "../text.ts";
import { sexType } from "../value-types.ts";
import { HEADER_WORDS } from "../vocabulary/columns.ts";
import type { CodeField } from "./schema.ts";

const SALUTATIONS = {
  m: /^(sehr geehrter |lieber |dear )?(herrn?|hr|mr|maennl(ich)?|masc)\b|^h$/,
  f: /^(sehr geehrte |liebe |dear )?(frau|fr|frl|mrs|ms|miss|weibl(ich)?|fem)\b/,
} as const;

function codeOf(cell: Cell): string | undefined {
  const text = normalizeText(getCellText(cell));
  const saluted = (["m", "f"] as const).find((code) => SALUTATIONS[code].test(text));
  // "Herr und Frau" is no sex.
  return /\b(und|and|u)\b|[&/]/.test(text.slice(2))
    ? undefined
    : (tryOrUndefined(() => sexType.read(cell, "sex")) ?? saluted);
}

export const SEX_FIELD: CodeField = {
  form: "code",
  label: fieldTexts.sex,
  codes: listSexTexts,
  spellings: HEADER_WORDS.sex,
  headers: [/^(geschl(echt)?s?|gesch|sex|gender)(code|schluessel|kennz(eichen)?|kz|key)?$|^m[wf][dx]?$/],
  codeOf,
  codeNamedBy: (text) => (/^[ud]$/i.test(text) ? undefined : codeOf(text)),
  // ISO/IEC 5218. A column of ones alone, or with zeros, may as well mean "is a woman".
  numbered: (written) => (written.has("2") && !written.has("0") ? { 1: "m", 2: "f" } : undefined),
};
