import { AVOE1999P_TITLE } from "./built-in-tables.ts";

export const RG99_SHEET_TEXTS = {
  parameterTitle: { en: `${AVOE1999P_TITLE.en}: parameters`, de: `${AVOE1999P_TITLE.de}: Parameter` },
  ratesTitle: { en: `${AVOE1999P_TITLE.en}: one-year rates`, de: `${AVOE1999P_TITLE.de}: Grundwahrscheinlichkeiten` },
  intensitiesTitle: {
    en: `${AVOE1999P_TITLE.en}: intensities and stocks`,
    de: `${AVOE1999P_TITLE.de}: Intensitäten und Bestände`,
  },
  constantsTitle: { en: `${AVOE1999P_TITLE.en}: constants`, de: `${AVOE1999P_TITLE.de}: Konstanten` },
  valuesTitle: {
    en: `${AVOE1999P_TITLE.en}: present values of 1 a year, paid in advance`,
    de: `${AVOE1999P_TITLE.de}: Barwerte von jährlich 1, vorschüssig`,
  },
  reconstruction: {
    en:
      "Reconstructed by Pensionstafel from the published constants (F. G. Liebmann, Mitteilungen der AVÖ 12). Not an " +
      "AVÖ product.",
    de:
      "Von Pensionstafel aus den veröffentlichten Konstanten rekonstruiert (F. G. Liebmann, Mitteilungen der AVÖ " +
      "12). Kein Produkt der AVÖ.",
  },
  licence: {
    en: "Commercial use of AVÖ 1999-P needs a licence from its publisher.",
    de: "Die gewerbliche Nutzung der AVÖ 1999-P erfordert eine Lizenz des Herausgebers.",
  },
  editable: {
    en: "Edit the yellow cells: every sheet recalculates. This needs the Pensionstafel add-in.",
    de: "Ändern Sie die gelben Zellen: Alle Blätter rechnen neu. Dazu ist das Add-In Pensionstafel nötig.",
  },
  editableAlone: {
    en: "Edit the yellow cells: every sheet recalculates. This needs no add-in and no macros.",
    de: "Ändern Sie die gelben Zellen: Alle Blätter rechnen neu. Dazu sind weder Add-In noch Makros nötig.",
  },
  emptyIsDefault: {
    en: "An empty parameter or constant takes its default, shown on the right; 0 means zero.",
    de: "Für leere Parameter und Konstanten gilt die Grundeinstellung (rechts daneben); 0 bedeutet null.",
  },
  status: { en: "Check of all entries", de: "Prüfung aller Einträge" },
  helpers: { en: "For the formulas (do not edit)", de: "Für die Formeln (nicht ändern)" },
  factorCells: {
    en: "The factors stand where Liebmann's paper puts them. It prints none for pensioners and for spouses (H49:I51).",
    de: "Die Faktoren stehen an den Adressen aus Liebmanns Arbeit. Für Pensionisten und Ehepartner (H49:I51) druckt sie keine ab.",
  },
  valuesOnly: {
    en: "This file holds values only: changing a cell recalculates nothing.",
    de: "Diese Datei enthält nur Werte: Nach einer Änderung wird nichts neu berechnet.",
  },
  restoring: {
    en:
      "An empty parameter or constant takes its default, shown on the right; 0 means zero. The task pane restores " +
      "all defaults.",
    de:
      "Für leere Parameter und Konstanten gilt die Grundeinstellung (rechts daneben); 0 bedeutet null. Der " +
      "Aufgabenbereich stellt alle Grundeinstellungen wieder her.",
  },
  defaults: { en: "Defaults", de: "Grundeinstellungen" },
  defaultOf: { en: "Default: {sex}", de: "Grundeinstellung {sex}" },
  changed: { en: "changed", de: "geändert" },
  symbol: { en: "Symbol", de: "Symbol" },
  meaning: { en: "Meaning", de: "Bedeutung" },
  options: {
    en: "What the functions receive as options (formulas: do not edit)",
    de: "Was die Funktionen als options erhalten (Formeln: nicht ändern)",
  },
  groupColumn: { en: "Column of the chosen group", de: "Spalte der gewählten Gruppe" },
  spellings: { en: "Accepted in B5, with its column", de: "In B5 zulässig, mit zugehöriger Spalte" },
  key: { en: "Key", de: "Schlüssel" },
  value: { en: "Value", de: "Wert" },
  percent: { en: "{percent} %", de: "{percent} %" },
  age: { en: "Age", de: "Alter" },
  survivorsNote: {
    en:
      "Invalids become old-age pensioners at the pension age. Survivors' values need the spouse's generation, and " +
      "are empty where the spouse is not aged 14 to 125.",
    de:
      "Invalide gehen im Pensionsalter in Alterspension. Hinterbliebenenwerte brauchen die Generation des " +
      "Ehepartners und bleiben leer, wo dieser nicht 14 bis 125 Jahre alt ist.",
  },
} as const;

export const CHOICE_LABELS = {
  sex: { en: "Sex", de: "Geschlecht" },
  birthYear: { en: "Generation", de: "Generation" },
  group: { en: "Group", de: "Personengruppe" },
  spouseBirthYear: { en: "Spouse's generation", de: "Generation des Ehepartners" },
  interest: { en: "Interest", de: "Rechnungszins" },
  pensionAge: { en: "Pension age", de: "Pensionsalter" },
  frequency: { en: "Payments a year", de: "Zahlungen pro Jahr" },
} as const;

export const CHOICE_HINTS = {
  birthYear: { en: "Year of birth, 1880 to 2050", de: "Geburtsjahr, 1880 bis 2050" },
  group: { en: "If empty: mixed", de: "Wenn leer: Arbeiter und Angestellte" },
  spouseBirthYear: {
    en: "If empty: qw of the same generation, and no survivors' values",
    de: "Wenn leer: qw derselben Generation, keine Hinterbliebenenwerte",
  },
  pensionAge: { en: "If empty: 65", de: "Wenn leer: 65" },
  frequency: { en: "If empty: 1", de: "Wenn leer: 1" },
} as const;

/** The entries for the cells B2 (sex) and B5 (group). Each is a spelling that the functions accept. */
export const SEX_ENTRIES = { m: { en: "male", de: "männlich" }, f: { en: "female", de: "weiblich" } } as const;
export const GROUP_ENTRIES = {
  workers: { en: "workers", de: "Arbeiter" },
  mixed: { en: "mixed", de: "Arbeiter und Angestellte" },
  "salaried-high": { en: "salaried-high", de: "Angestellte hohe Invalidität" },
  "salaried-low": { en: "salaried-low", de: "Angestellte niedrige Invalidität" },
} as const;

export const SEX_HEADINGS = { m: { en: "Men", de: "Männer" }, f: { en: "Women", de: "Frauen" } } as const;

export const FACTOR_HEADINGS = {
  pensioners: { en: "Mortality of old-age pensioners", de: "Sterblichkeit der Alterspensionisten" },
  actives: { en: "Mortality of actives", de: "Sterblichkeit der Aktiven" },
  widows: { en: "Mortality of surviving spouses", de: "Sterblichkeit der Hinterbliebenen" },
} as const;

/** Above the columns of AVOE_RATES. */
export const RATE_HEADINGS = [
  { en: "Death, actives", de: "Tod Aktive" },
  { en: "Invalidity", de: "Invalidisierung" },
  { en: "Death, invalids", de: "Tod Invalide" },
  { en: "Death, actives and invalids", de: "Tod Gesamtbestand" },
  { en: "Death, old-age pensioners", de: "Tod Alterspensionisten" },
  { en: "Death, spouse", de: "Tod Ehepartner" },
] as const;

/** Above the columns of AVOE_INTENSITIES. */
export const INTENSITY_HEADINGS = [
  { en: "μ population", de: "μ Bevölkerung" },
  { en: "μ actives", de: "μ Aktive" },
  { en: "ν invalidity", de: "ν Invalidisierung" },
  { en: "μ invalids", de: "μ Invalide" },
  { en: "μ actives and invalids", de: "μ Gesamtbestand" },
  { en: "μ old-age pensioners", de: "μ Alterspensionisten" },
  { en: "L actives", de: "L Aktive" },
  { en: "L invalids", de: "L Invalide" },
  { en: "L actives and invalids", de: "L Gesamtbestand" },
  { en: "L old-age pensioners", de: "L Alterspensionisten" },
] as const;

export const BENEFIT_HEADINGS = {
  a: { en: "Annuity while active", de: "Aktivenrente" },
  ai: { en: "Active: expectancy of invalidity pension", de: "Aktive: Anwartschaft Invaliditätspension" },
  ap: { en: "Active: expectancy of old-age pension", de: "Aktive: Anwartschaft Alterspension" },
  i: { en: "Invalidity pension", de: "Invaliditätspension" },
  ip: { en: "Invalid: expectancy of old-age pension", de: "Invalide: Anwartschaft Alterspension" },
  p: { en: "Old-age pension", de: "Alterspension" },
  aw: { en: "Active: expectancy of survivor's pension", de: "Aktive: Anwartschaft Witwen-/Witwerpension" },
  iw: { en: "Invalid: expectancy of survivor's pension", de: "Invalide: Anwartschaft Witwen-/Witwerpension" },
  pw: { en: "Pensioner: expectancy of survivor's pension", de: "Pensionisten: Anwartschaft Witwen-/Witwerpension" },
} as const;
