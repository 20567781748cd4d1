// Arguments and codes have English names in every language. A German message gives the German word with them.
import type { Refusal, RefusalDetail, RefusalReasons } from "../../kernel/refusal.ts";

/** A list is never typed by its name, so the word alone will do. */
const LISTS = new Map(
  Object.entries({
    members: "Bestand",
    previousMembers: "Vorjahresbestand",
    contributions: "Beitragsliste",
  }),
);

const ARGUMENTS = new Map(
  Object.entries({
    table: "Tafel",
    previousTable: "Vorjahrestafel",
    sex: "Geschlecht",
    birthYear: "Geburtsjahr",
    birthDate: "Geburtsdatum",
    birth: "Geburt",
    age: "Alter",
    sex2: "Zweites Geschlecht",
    birthYear2: "Zweites Geburtsjahr",
    age2: "Zweites Alter",
    interest: "Rechnungszins",
    previousInterest: "Vorjahreszins",
    benefit: "Leistung",
    pensionAge: "Pensionsalter",
    frequency: "Zahlungsweise",
    kind: "Art",
    date: "Datum",
    valuationDate: "Bewertungsstichtag",
    method: "Verfahren",
    years: "Anzahl der Jahre",
    withdrawal: "Fluktuation",
    plan: "Staffel",
    retirement: "Pensionsantritt",
    edition: "Ausgabe",
    contributionAge: "Beitragsalter",
    pensionStart: "Stichtag",
    laterFactors: "Spätere Faktorentabelle",
    entryAge: "Eintrittsalter",
    data: "Datenbereich",
    baseYear: "Basisjahr",
    ageShift: "Altersverschiebung",
    loading: "Zu- oder Abschlag",
    growth: "Pensionstrend",
    salaryGrowth: "Gehaltstrend",
    timing: "Fälligkeit",
    term: "Laufzeit",
    deferral: "Aufschub",
    guarantee: "Garantiezeit",
    increase: "Feste Erhöhung",
    selectAge: "Selektionsalter",
    rehabShare: "Rehageld-Anteil",
    premiumTerm: "Prämienzahlungsdauer",
    group: "Personengruppe",
    spouseBirthYear: "Jahrgang Ehepartner",
    spouseAgeGap: "Altersabstand",
    invalidityShare: "Invaliditätsanteil",
    survivorShare: "Hinterbliebenenanteil",
    ageMethod: "Altersbestimmung",
    options: "Optionsangabe",
    oldResults: "Bereich der Altwerte",
    deaths: "Zahl der Todesfälle",
    exposure: "Zahl der Risikojahre",
  }),
);

const CODES = new Map(
  Object.entries({
    m: "männlich",
    f: "weiblich",
    u: "unisex",
    active: "aktiv",
    retired: "in Alterspension",
    survivor: "hinterblieben",
    deferred: "unverfallbar",
    orphan: "Waise",
    nearest: "versicherungstechnisch",
    calendar: "Kalenderjahr",
    exact: "exakt",
    advance: "vorschüssig",
    arrears: "nachschüssig",
    true: "ja",
    false: "nein",
    mixed: "gemischt",
    workers: "Arbeiter",
    "salaried-high": "Angestellte hoch",
    "salaried-low": "Angestellte niedrig",
    permanent: "dauernd",
    rehab: "mit Rehabilitationsgeld",
    statutory: "gesetzlich",
    modified: "modifiziert",
    uniform: "gleichverteilt",
    earliest: "frühestens",
    tax: "Steuerrecht",
    level: "gleichbleibend",
    salary: "gehaltsabhängig",
    own: "Eigenpension",
    invalidity: "Invalidität",
    standalone: "Höherversicherungspension",
    lines: "Zeilen",
    total: "Summe",
    "1985-draft": "Entwurf",
    oldAge: "Alterspension",
    widow: "Witwe",
    orphans: "Waisen",
    joint: "verbunden",
    reversionary: "Überlebensrente",
  }),
);

type DetailName = { [Reason in keyof RefusalReasons]: keyof RefusalReasons[Reason] }[keyof RefusalReasons];

/**
 * The placeholders that hold codes, which get a German gloss. Option keys and column names can be spelt like codes,
 * so they use other placeholders, such as `{keys}` and `{columns}`.
 */
const CODE_DETAILS: readonly string[] = ["allowed", "sex", "sexes"] satisfies DetailName[];

function formatGermanArgumentName(name: string): string {
  return LISTS.get(name) ?? (ARGUMENTS.has(name) ? `${ARGUMENTS.get(name)} (${name})` : name);
}

function addGermanGloss(detail: RefusalDetail): RefusalDetail {
  if (Array.isArray(detail)) return detail.map(addGermanGloss);
  return typeof detail === "string" && CODES.has(detail) ? `${detail} (${CODES.get(detail)})` : detail;
}

export function translateDetailsToGerman({ details }: Refusal): Refusal["details"] {
  const worded = Object.entries(details).map(([key, detail]) => {
    if (key === "name" && typeof detail === "string") return [key, formatGermanArgumentName(detail)];
    return [key, CODE_DETAILS.includes(key) ? addGermanGloss(detail) : detail];
  });
  return Object.fromEntries(worded);
}
