import { normalizeText } from "../text.ts";

/** The units in which rates are printed, each with the number of places by which it moves the decimal mark. */
export const UNIT_DECIMAL_SHIFTS = { plain: 0, percent: 2, permille: 3, per10000: 4, per100000: 5 } as const;
export type RateUnit = keyof typeof UNIT_DECIMAL_SHIFTS;
export const RATE_UNITS = Object.keys(UNIT_DECIMAL_SHIFTS) as RateUnit[];

/** "Je 100 000 Lebendgeborene" gives the radix of the survivors and must not be read as the unit of the rates. */
const RADIX = "| (?:lebend|neu)?geb| (?:live )?b(?:irth|orn)";
const per = (number: string): RegExp =>
  new RegExp(
    `(?:per|je|pro|auf|pour|por|\\b1 ?/|[x×*·]) ?${number}(?![.,' ]?\\d${RADIX})|(?:^|[^\\d.,])${number} ?[x×*·]? ?(?=[qi](?![a-z]{4}))`,
    "g",
  );
const UNIT_WORDS: readonly [RateUnit, RegExp][] = [
  ["per100000", per("100[.,' ]?000")],
  ["per10000", per("10[.,' ]?000")],
  ["permille", per("1[.,' ]?000")],
  [
    "permille",
    /‰|%o\b|[o0]\/[o0]{2}\b|pro ?mille?|per[ -]?mille?|pour mille|por mil\b|per thousand|(?:je|pro|von) tausend/g,
  ],
  // A percent sign after a number belongs to an interest rate or a loading, and is not the unit.
  ["percent", /(?:^|[^\d ]) ?(?:%|prozent|per ?cent)/g],
];

export function detectRateUnits(text: string): RateUnit[] {
  const named = UNIT_WORDS.filter(([, pattern]) => normalizeText(text).search(pattern) >= 0);
  return [...new Set(named.map(([unit]) => unit))];
}

/** The unit in which a rate of 1 is this number, such as per mille for 1000. */
export function findRateUnitByBase(base: number): RateUnit | undefined {
  return RATE_UNITS.find((unit) => 10 ** UNIT_DECIMAL_SHIFTS[unit] === base);
}

/** Expects text from `normalizeText`. */
export function stripUnitWords(text: string): string {
  const withoutPercent = text.replace(/%|prozent|per ?cent/g, " ");
  return UNIT_WORDS.reduce((rest, [, pattern]) => rest.replace(pattern, " "), withoutPercent);
}
