// Which field a header names.
import { normalizeText, toHeaderKey } from "../text.ts";
import { type AmountPeriod, parseAmountUnits, stripAmountWords } from "../vocabulary/amount-words.ts";
import type { FieldDefinition, ListSchema } from "./schema.ts";

export interface HeaderMatch {
  readonly field: string;
  /** Of two columns that name one field, the lower rank is taken. */
  readonly rank: number;
}

const BRACKETS = /\([^)]*\)|\[[^\]]*\]/g;
/** Date formats, lists of codes such as `m/w`, and legends such as `1 = m`. */
const FORMATS = /\b(?:(?:tt|dd|mm|jjjj|yyyy|jj|yy)[./ -]?){3}|\b[mwf] ?\/ ?[mwf](?: ?\/ ?[dxu])?\b|\w+ ?= ?\w+/g;
const FILLERS = /\b(?:in (?:jahren|years)|am|per|pro|je|zum|in|im|of|the|des|der|on|at|as|prozent|percent)\b/g;
const SPOUSE =
  /(?:ehe|lebens)?partner(?:in|s)?|(?:ehe)?gatt(?:in|en?)|ehefrau|ehemann|spouse(?:'?s)?|wife|husband|witwer?n?|hinterbl\w*|\bep\b/g;
/** These make it another person's or another year's figure. */
const FOREIGN =
  /netto|\bnet\b|vorjahr|\bvj\b|previous|prior|last year|\bkind(?:es|er)?\b|child|waise|asvg|gesetzl|\bstate\b/;

const RANKS = { pattern: 20, otherPeriod: 4, notInFull: 8, notExact: 1 } as const;

function letters(text: string): string {
  return text
    .replace(FORMATS, " ")
    .replace(FILLERS, " ")
    .replace(/[^\p{L}]/gu, "");
}

/** A header's letters without formats and filler words: "Geb.-Datum (TT.MM.JJJJ)" is `gebdatum`. */
export function extractHeaderLetters(text: string): string {
  return letters(normalizeText(text).replace(/_/g, " "));
}

/** Whether a text holds only a unit or a format, as "EUR p.a." and "TT.MM.JJJJ" do. */
export function isUnitText(text: string): boolean {
  return /[\p{L}€$£%]/u.test(text) && /^(jahre|years)?$/.test(letters(stripAmountWords(text)));
}

function isSpelt(key: string, { spellings = [] }: FieldDefinition, headerKey: string): boolean {
  return [key, ...spellings].some((spelling) => toHeaderKey(spelling) === headerKey);
}

/** An amount for the field's own period comes before one that names no period, and that before any other. */
function periodRank(text: string, own: AmountPeriod): number {
  const { periods } = parseAmountUnits(text);
  if (periods.length === 0) return RANKS.otherPeriod / 2;
  return periods.every((period) => period === own) ? 0 : RANKS.otherPeriod;
}

export function hasPercentMarker(text: string): boolean {
  return /%|prozent|per ?cent/.test(normalizeText(text));
}

/** "Pension %" is no amount, and "Zusage (EUR)" is no date. */
function contradicts(text: string, { form }: FieldDefinition): boolean {
  return form === "amount"
    ? text.includes("%")
    : (form === "date" || form === "rate") && parseAmountUnits(text).hasCurrency;
}

function ownMeaning(kind: ListSchema, text: string, mayBeVague: boolean): HeaderMatch | undefined {
  const [plain, bare] = [extractHeaderLetters(text), letters(stripAmountWords(text))];
  const [headerKey, isPercent] = [toHeaderKey(text), hasPercentMarker(text)];
  const meanings = Object.entries(kind.fields).flatMap(([key, field]) => {
    const isMoney = field.form === "amount" && field.isMoney;
    const written = field.form === "amount" || field.form === "rate" ? [plain, bare] : [plain];
    const inPercent = field.form === "rate" && isPercent ? field.inPercent : undefined;
    const patterns = [...field.headers, ...[field.vague ?? inPercent].flatMap((pattern) => pattern ?? [])];
    const place = patterns.findIndex((pattern) => written.some((candidate) => pattern.test(candidate)));
    const isExact = isSpelt(key, field, headerKey);
    const isVague = place === field.headers.length && !inPercent;
    if ((place < 0 && !isExact) || (isVague && !mayBeVague) || contradicts(text, field)) return [];
    const rank =
      RANKS.pattern * Math.max(0, place) + (isMoney ? periodRank(text, field.isSalary ? "month" : "year") : 0);
    return [{ field: key, rank: rank + (isExact ? 0 : RANKS.notExact) }];
  });
  return meanings.sort((a, b) => a.rank - b.rank)[0];
}

function withOrWithoutBrackets(kind: ListSchema, text: string, mayBeVague: boolean): HeaderMatch | undefined {
  const inFull = ownMeaning(kind, text, mayBeVague);
  const shorter = inFull ? undefined : ownMeaning(kind, text.replace(BRACKETS, " "), mayBeVague);
  if (!shorter || contradicts(text, kind.fields[shorter.field])) return inFull;
  return { ...shorter, rank: shorter.rank + RANKS.notInFull };
}

export function hasSpouseKeyword(text: string): boolean {
  return normalizeText(text).search(SPOUSE) >= 0;
}

/** The spouse's counterpart of a member's field, if the list has one. */
export function toSpouseHeaderMatch(kind: ListSchema, meaning: HeaderMatch | undefined): HeaderMatch | undefined {
  const field = meaning && Object.keys(kind.fields).find((key) => kind.fields[key].spouseOf === meaning.field);
  return field ? { field, rank: meaning.rank } : undefined;
}

/** `parts` are the texts of a column's header rows, from the top. */
export function matchHeaderToField(kind: ListSchema, parts: readonly string[]): HeaderMatch | undefined {
  const label = parts.join(" ");
  if (label === "" || parts.some((part) => part.startsWith("#"))) return undefined;
  if (FOREIGN.test(normalizeText(label))) {
    const field = Object.keys(kind.fields).find((key) => isSpelt(key, kind.fields[key], toHeaderKey(label)));
    return field === undefined ? undefined : { field, rank: 0 };
  }
  const named = parts.filter((part) => !isUnitText(part));
  const [lowest, units] = [named[named.length - 1] ?? "", parts.filter(isUnitText)];
  if (hasSpouseKeyword(label)) {
    const own =
      ownMeaning(kind, label, true) ?? (hasSpouseKeyword(lowest) ? ownMeaning(kind, lowest, true) : undefined);
    const members = (text: string): HeaderMatch | undefined =>
      withOrWithoutBrackets(kind, normalizeText(text).replace(SPOUSE, " "), true);
    return own ?? toSpouseHeaderMatch(kind, members(label) ?? members(lowest));
  }
  // An upper header such as "Zusage" may only name a group, so the lowest header is tried first.
  const alone = named.length > 1 ? withOrWithoutBrackets(kind, [lowest, ...units].join(" "), false) : undefined;
  return alone ?? withOrWithoutBrackets(kind, label, true);
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let row = 1; row <= a.length; row++) {
    const line = [row];
    for (let column = 1; column <= b.length; column++) {
      const change = a[row - 1] === b[column - 1] ? 0 : 1;
      line.push(Math.min(above[column] + 1, line[column - 1] + 1, above[column - 1] + change));
    }
    above = line;
  }
  return above[b.length];
}

const MIN_FUZZY_MATCH_LENGTH = 7;
const MAX_EDIT_DISTANCE = 2;

/** Whether a header is a field's name with a slip or two. */
export function isMisspelling(label: string, key: string, { spellings = [] }: FieldDefinition): boolean {
  const written = extractHeaderLetters(label);
  const isNear = (name: string): boolean =>
    name.length >= MIN_FUZZY_MATCH_LENGTH &&
    Math.abs(name.length - written.length) <= MAX_EDIT_DISTANCE &&
    editDistance(name, written) <= MAX_EDIT_DISTANCE;
  return [key, ...spellings].map(extractHeaderLetters).some(isNear);
}

/** Whether a header is a misspelling of a field's name, or speaks of the same thing. */
export function isSimilarHeader(label: string, key: string, field: FieldDefinition): boolean {
  if (field.form === "date" && contradicts(label, field)) return false;
  return Boolean(field.resembles?.test(extractHeaderLetters(label))) || isMisspelling(label, key, field);
}
