// The words that say for which period, and in which multiple, the amounts of a list are given.
import { normalizeText } from "../text.ts";
import { CURRENCY_PATTERN } from "./currencies.ts";

/** `payment` is one instalment, however often it is paid. `other` is a quarter, a week or the like. */
export type AmountPeriod = "year" | "month" | "payment" | "other";

export interface AmountUnitInfo {
  readonly periods: readonly AmountPeriod[];
  /** The number of payments a year, as in "14 x jährlich". */
  readonly times?: number;
  readonly scale?: "thousands" | "cents" | "millions";
  readonly hasCurrency: boolean;
}

const YEARLY =
  "(?:jaehrlich|j(?:ae)?hrl\\b\\.?|(?:pro|im|je|per|an?|/) ?(?:jahr|year|annum)|p\\.? ?a\\b\\.?|annually|yearly)";
const TIMES = new RegExp(
  "(?:\\b(1[2-6]) ?(?:x(?![a-z])|×|-?mal\\w*|times|(?:monats|monthly )?(?:zahlungen|bezuege|raten|payments|instalments))" +
    `|(?:\\bx|[×*]) ?(1[2-6])\\b|\\b(zwoelf|vierzehn)mal\\w*)(?: ?${YEARLY})?`,
  "g",
);
const SPELT_TIMES: Readonly<Record<string, number>> = { zwoelf: 12, vierzehn: 14 };

/** In this order, since "vierteljährlich" holds "jährlich". */
const PERIOD_WORDS: readonly [AmountPeriod, RegExp][] = [
  [
    "other",
    /(?:viertel|halb)-?j(?:aehrl|ahr)\w*|quartals?|quarter\w*|half.?year\w*|semi.?annual\w*|woech\w*|wochen?|week\w*/g,
  ],
  ["payment", /(?:je|pro|per) (?:zahlung|rate|payment|instalment)/g],
  ["month", /monatl\w*|monat[se]?n?|\bm(?:on)?tl\b|\bmon\b|month(?:ly|s)?|\bmth(?:ly)?\b|\bp\.? ?m\b/g],
  ["year", /jaehrl\w*|\bj(?:ae)?hrl?\b|jahres|\bjahr\b|annual(?:ly)?|annum|yearly|\byear\b|\byr\b|\bp\.? ?[aj]\b/g],
];

const CURRENCY = new RegExp(CURRENCY_PATTERN, "g");
const THOUSAND = "1[.,' ]?000(?![.,' ]?\\d)";
const SCALE_WORDS: readonly [NonNullable<AmountUnitInfo["scale"]>, RegExp][] = [
  ["millions", /\bm(?:io|illion\w*|eur)\b/g],
  [
    "thousands",
    new RegExp(
      `\\b[tk] ?(?:eur\\w*|chf|usd|€)|(?:€|\\beur) ?k\\b|\\btsd\\b|tausend\\w*|thousands?|\\bin ${THOUSAND}|` +
        `(?:^|[([/x] ?)${THOUSAND}(?= ?(?:€|eur|[)\\]]|$))|(?:^|[^\\d.,])['’]?000s?\\b|(?:€|eur) ${THOUSAND}(?=[)\\]]|$)`,
      "g",
    ),
  ],
  ["cents", /\b(?:euro)?cents?\b/g],
];

function prepared(text: string): string {
  return normalizeText(text.replace(/([a-zäöü])([A-ZÄÖÜ])/g, "$1 $2").replace(/_/g, " ")).replace(/per cent/g, "%");
}

export function parseAmountUnits(text: string): AmountUnitInfo {
  const whole = prepared(text);
  const [first] = whole.matchAll(TIMES);
  let rest = whole.replace(TIMES, " ");
  const periods: AmountPeriod[] = [];
  for (const [period, pattern] of PERIOD_WORDS) {
    if (rest.search(pattern) >= 0) periods.push(period);
    rest = rest.replace(pattern, " ");
  }
  return {
    periods,
    times: first && (SPELT_TIMES[first[3]] ?? Number(first[1] ?? first[2])),
    scale: SCALE_WORDS.find(([, pattern]) => whole.search(pattern) >= 0)?.[0],
    hasCurrency: whole.search(CURRENCY) >= 0,
  };
}

/** The folded text that remains without these words. */
export function stripAmountWords(text: string): string {
  const patterns = [
    TIMES,
    ...[...SCALE_WORDS, ...PERIOD_WORDS].map(([, pattern]) => pattern),
    CURRENCY,
    /brutto|gross/g,
  ];
  return patterns.reduce((rest, pattern) => rest.replace(pattern, " "), prepared(text));
}
