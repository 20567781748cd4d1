// The words in a file's headers and titles that tell what a column holds. All patterns expect
// `normalizeAndStripAccents` text.
import { COLUMN_KINDS } from "../../kernel/tables/column-key.ts";
import { normalizeText } from "../text.ts";
import { normalizeAndStripAccents } from "./accents.ts";
import { extractHeaderStem } from "./stems.ts";

/** The kinds of table column, two that are converted to `q` (survivors, survival probabilities), and selection. */
export const SOURCE_KINDS = [...COLUMN_KINDS, "lx", "px", "select", "select_factor"] as const;
export type SourceKind = (typeof SOURCE_KINDS)[number];

/** American tables give the rates of these under the survivor's own sex. */
const SURVIVOR = /contingent (?:survivor|annuitant)|surviving spouse/;

/** The first pattern that fits decides. `null` stands for a column that a table does not need. */
const KIND_WORDS: readonly [SourceKind | null, RegExp][] = [
  [
    null,
    /lebenserwartung|expectancy|expectation|gestorbene|todesfaelle|sterbefaelle|\bdeaths\b|exposure|stationaer|barwert|present value|annuity pv/,
  ],
  [null, /durchlebte|durchlebende|ueberlebenszeit|years lived|number dying|raucher\W*(?:anteil|faktor)|uebersterblich/],
  [null, /^(?:(?:rechnungs)?zins(?:satz)?|interest(?: rate)?|decessi|deces|defunciones|obitos)$/],
  [null, /anni vissuti|prospettive di|speranza di vita|esperance de vie|esperan[zc]a de vida|poblacion estacionaria/],
  ["trend", /trend|lamb?da|λ|improvement|projection|\bscale\b|verbesserung|reduktion|reduction/],
  ["px", /ueberlebenswahrsch|survival prob|probability of surviv/],
  ["qw", SURVIVOR],
  ["lx", /ueberlebende|\blebende|survivors\b|number (?:living|alive|surviving|of lives)/],
  ["lx", /sopravviventi|survivants|supervivientes|sobreviv[ie]+ntes/],
  ["r", /reaktivierung|reactivation|recovery/],
  [
    "i_direct",
    /\b(direkt|unmittelbar|direct)\w* (\w+ ){0,4}(invalid|disab)|(invalidisierung|disablement)\W+(direkt|unmittelbar|direct)/,
  ],
  ["i_rehab", /(zugang|eintritt|uebergang|entry) (ins? |zum |into )?(das )?reha|\breha\w*(zugang|eintritt)/],
  ["i", /invalidisierung|invalidierung|disablement|incidence|invaliditaetswahrsch/],
  ["ap", /pensionierung|retirement (?:rate|prob)/],
  ["y", /(?:alter|\bage\b).*(?:partner|spouse|witwe|gatt)|(?:partner|spouse|witwe|gatt).*(?:alter|\bage)$/],
  ["h", /verheirat|married|partnerwahrsch/],
  ["qw", /witwe|widow|hinterblieben/],
  ["qi", /invalide|\binvalids?\b|disabled|invaliditaetspensionist/],
  ["qa", /\baktive|\bactives?\b|employee/],
  ["qp", /pensionist|pensioner|rentner|annuitant|retiree/],
  ["qg", /gesamtsterblichkeit|gesamtbestand/],
  ["q", /sterbe|sterblich|mortality|death (?:rate|prob)|probabilit\w+ of (?:death|dying)|life table/],
  ["q", /(?:probabili\w+|riesgo) d[ei] (?:morte|muerte|deces)|\bmortali(?:t[ae]|dade?)\b|sterftekans|死亡率/],
];

const LOOKALIKE =
  /\bm[_(]?[xy]\b|[μµ]|[cz]entral|force of|hazard|intensit|sterbe(rate|ziffer)|fa[ck]tor|\blog|\bln\b|fehler|error|abweichung|deviation|[ck]onfiden|verhaeltnis|\bratio\b|\bindex|differen|unterschied|(un|nicht |not )(verheirat|married)/;
const OTHER_EVENT = new RegExp(
  [
    "wahrsch|probab|haeufig|frequen|quote|anteil|share|anzahl|ausscheid|(ab|zu|ueber)gang|(aus|an)tritt|fluktu|storno|kuendig|heirat|invaliditaet\\b|unfaehig",
    "marri|\\bexit|withdraw|turnover|decrement|termination|disability",
  ].join("|"),
);
/** The words that the stem of a header may contain if the header names only a state. */
const STATE_WORDS = new RegExp(
  [
    "aktive[nr]?|actives?|employees?|(alters|invaliditaets)?pensionist(en|innen|in)?|invalide[nr]?|invalids?|disabled|pensioners?|rentner(innen|in)?|annuitants?|retirees?",
    "(contingent)?survivors?|contingent|survivingspouses?",
    "witwe[nr]?|widow(er)?s?|hinterbliebene[nr]?|gesamtbestand|total|healthy|oldage|members?|rates?|q[xy]?|ohne|mit|inkl|exkl|reha(bilitations)?(geld)?|rg|[mfwu]$",
  ].join("|"),
  "g",
);

/**
 * Whether a header names a quantity that could be mistaken for a table column, such as a central rate, a
 * factor or an age difference.
 */
export function hasSimilarQuantityKeyword(text: string): boolean {
  return LOOKALIKE.test(normalizeText(text));
}

export function hasDeathKeyword(text: string): boolean {
  return /sterb|ableben|\btod|mortali|death|dying|morte|muerte|deces|sterfte|死亡/.test(normalizeAndStripAccents(text));
}

/**
 * Whether a header names only a state, and so means the death rate of that state. "Witwenwahrscheinlichkeit" and
 * "Abgang der Aktiven" name a state but mean something else.
 */
export function isStateOnlyHeader(header: string): boolean {
  return extractHeaderStem(header).replace(STATE_WORDS, "") === "";
}

/** Whether a title or an upper header speaks of an event other than death, such as marriage or withdrawal. */
export function hasOtherEventKeyword(text: string): boolean {
  return OTHER_EVENT.test(normalizeText(text));
}

export function hasSurvivorKeyword(text: string): boolean {
  return SURVIVOR.test(normalizeText(text));
}

/** Whether a header names the rates from which a trend starts. */
export function hasBaseRateKeyword(text: string): boolean {
  return /\b(basis(tafel|werte?)?|base( rates?| table)?|ausgangstafel)\b/.test(normalizeText(text));
}

const BIRTH =
  "jahrgang|geburtsjahr|geboren|kohorte|\\byob|\\bborn|year of birth|birth year|cohort|generation|naissance";

/** Whether a text speaks of years of birth, which are no calendar years. */
export function hasBirthYearKeyword(text: string): boolean {
  return new RegExp(BIRTH).test(normalizeAndStripAccents(text));
}

/** Whether a text says that rates have their trend in them already: those of one generation, or projected ones. */
export function hasProjectedRateKeyword(text: string): boolean {
  const pattern = `(${BIRTH})\\w{0,5}\\W{0,5}(in )?(19|20)\\d\\d|\\bprojected|\\bprojiziert|\\bav grundtafel|altersverschiebung`;
  return new RegExp(pattern).test(normalizeAndStripAccents(text));
}

/** The one state whose death rates a description names. A disabled retiree is an invalid. */
export function detectMortalityState(text: string): SourceKind | undefined {
  const plain = normalizeAndStripAccents(text)
    .replace(/-/g, " ")
    .replace(/\bnon ?disabled/g, "");
  const states = KIND_WORDS.filter(([kind, pattern]) => /^q[aipw]$/.test(kind ?? "") && pattern.test(plain));
  const kinds = [...new Set(states.map(([kind]) => kind as SourceKind))];
  const telling = kinds.includes("qi") || kinds.includes("qw") ? kinds.filter((kind) => kind !== "qp") : kinds;
  return telling.length === 1 ? telling[0] : undefined;
}

export function hasRehabKeyword(text: string): boolean {
  return /\brg\b|reha(b|-?geld|\b)/.test(normalizeText(text).replace(/\b(ohne|exkl\w*|without|excl\w*)\W+\w+/g, ""));
}

export function detectSourceKind(text: string): SourceKind | null | undefined {
  const plain = normalizeAndStripAccents(text)
    .replace(/\bnon[ -]?disabled/g, "healthy")
    .replace(/([a-z])-(?=[a-z])/g, "$1");
  return KIND_WORDS.find(([, pattern]) => pattern.test(plain))?.[0];
}
