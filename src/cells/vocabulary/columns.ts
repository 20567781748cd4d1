import type { Cell } from "../cell.ts";
import { getCellText, normalizeText, toHeaderKey } from "../text.ts";

/**
 * The alternative headers of each column, valid in every list that has the column. They are compared by `toHeaderKey`.
 */
export const HEADER_WORDS = {
  // Any list
  age: ["Alter", "x"],
  sex: ["gender", "Geschlecht", "Geschl"],
  year: ["calendar year", "Jahr", "Kalenderjahr"],
  birthYear: ["year of birth", "generation", "Geburtsjahr", "Jahrgang"],
  pensionAge: ["retirement age", "Pensionsalter", "Pensionsantrittsalter"],

  // Members
  id: ["member id", "Nr", "Nummer", "Personalnummer", "PersNr", "Kennung"],
  birthDate: ["date of birth", "born", "Geburtsdatum", "geboren"],
  status: ["Zustand"],
  pension: ["yearly pension", "annual pension", "Jahrespension", "Jahresrente", "Rente"],
  entryDate: ["entry", "date of entry", "Eintritt", "Eintrittsdatum", "Diensteintritt"],
  promiseDate: ["promise", "date of promise", "Zusage", "Zusagedatum"],
  invalidityShare: ["Invaliditätsanteil", "Invalidenanteil"],
  survivorShare: ["survivor's share", "Hinterbliebenenanteil", "Witwenanteil"],
  spouseBirthDate: ["spouse's birth date", "Geburtsdatum Ehepartner", "Geburtsdatum Partner", "Partnergeburtsdatum"],
  salaryGrowth: ["Gehaltstrend", "Gehaltssteigerung"],

  // Counts and rates to graduate
  deaths: ["death", "dx", "Tote", "Todesfälle", "Sterbefälle", "Gestorbene"],
  exposure: ["exposures", "person years", "Personenjahre", "Risikojahre"],
  weight: ["weights", "Gewicht"],
  partnerAge: ["y", "Partneralter", "Witwenalter"],

  // Retirement by age
  rho: ["ρ", "intensity", "Intensität"],
  probability: ["Wahrscheinlichkeit"],
  dependent: ["abhängig"],

  // Contributions
  amount: ["Betrag"],
  revaluation: ["revaluation factor", "factor", "Aufwertung", "Aufwertungsfaktor", "Faktor"],

  // Old results
  value: [
    "present value",
    "old",
    "old value",
    "result",
    "factor",
    "Wert",
    "Barwert",
    "Anwartschaft",
    "alt",
    "alter Wert",
    "Ergebnis",
    "Faktor",
  ],
  interest: ["Zins", "Zinssatz", "Rechnungszins"],
  benefit: ["Leistung"],
  spouseBirthYear: ["Geburtsjahr Ehepartner", "Geburtsjahr Partner"],

  // The settings of a table, in rows above it or in columns of a trend fit
  name: [],
  baseYear: ["Basisjahr"],
  damping: ["Trendabschwächung"],
  base: [],
  source: ["Quelle"],
} as const;

export type KnownColumn = keyof typeof HEADER_WORDS;

/** For each column of a list, the headers that it may have besides its own name. */
export type HeaderAliases<Column extends string> = Readonly<Record<Column, readonly string[]>>;

/** The words for the columns of one kind of list. `also` adds words that mean the column in that list only. */
export function getHeaderAliases<const Column extends KnownColumn>(
  columns: readonly Column[],
  also: Partial<HeaderAliases<NoInfer<Column>>> = {},
): HeaderAliases<Column> {
  const spellings = {} as Record<Column, readonly string[]>;
  for (const column of columns) spellings[column] = [...HEADER_WORDS[column], ...(also[column] ?? [])];
  return spellings;
}

const AGE_KEYS = ["age", ...HEADER_WORDS.age].map(toHeaderKey);

/** Whether a cell is the header of the age column in a range. There the header must be the word alone. */
export function isAgeHeader(cell: Cell): boolean {
  return typeof cell === "string" && AGE_KEYS.includes(toHeaderKey(cell));
}

const AGE_LABEL =
  /^(genaues |vollendetes |erreichtes |exact |attained |issue |entry |select )?([aâ]ges?|età|edad|idade|leeftijd|年齢|(lebens|eintritts|beitritts|selektions|bewertungs)?alter(sjahre?)?|x|anb|alb|row\\column)($|[^a-z_])/;

/**
 * Whether a cell heads the member's ages in a publisher's file, where the header may be longer, such as
 * "Genaues Alter in Jahren".
 */
export function isAgeLabel(cell: Cell): boolean {
  const text = typeof cell === "string" ? normalizeText(getCellText(cell)) : "";
  return AGE_LABEL.test(text) && !/partner|spouse|witw|widow|gatt|shift|verschieb|differen|^x ?[(−-] ?y/.test(text);
}

const IGNORED_HEADER = /^(#|(notes?|comments?|anmerkung(en)?|qw \(spouse\))$)/;

/** Whether a column beside a table's rates holds remarks or other figures that are not read. */
export function isIgnoredHeader(cell: Cell): boolean {
  return IGNORED_HEADER.test(normalizeText(cell));
}
