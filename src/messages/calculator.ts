import { AVOE1999P_TITLE } from "./built-in-tables.ts";

export const stateTexts = {
  active: { en: "Active member", de: "Aktive" },
  pensioner: { en: "Old-age pensioner", de: "Pensionisten" },
  invalid: { en: "Invalid", de: "Invalide" },
  survivor: { en: "Widow or widower", de: "Witwen und Witwer" },
} as const;

const OLD_AGE = { en: "Future old-age pension", de: "Anwartschaft auf Alterspension" } as const;
const SURVIVOR = { en: "Future survivor's pension", de: "Anwartschaft auf Witwen- bzw. Witwerpension" } as const;

export const annuityBenefitTexts = {
  ap: OLD_AGE,
  ai: { en: "Future invalidity pension", de: "Anwartschaft auf Invaliditätspension" },
  aw: SURVIVOR,
  a: { en: "Annuity while active", de: "Aktivenrente" },
  p: { en: "Pension in payment", de: "Laufende Alterspension" },
  pw: SURVIVOR,
  i: { en: "Pension up to pension age", de: "Invaliditätspension bis zum Pensionsalter" },
  ip: OLD_AGE,
  iw: SURVIVOR,
  w: { en: "Survivor's pension in payment", de: "Laufende Witwen- bzw. Witwerpension" },
} as const;

export const calculatorTexts = {
  basis: { en: "Basis", de: "Rechnungsgrundlagen" },
  presentValues: { en: "Present value of 1 a year", de: "Barwert von jährlich 1" },
  timing: { en: "Paid", de: "Fälligkeit" },
  invalidsRetire: { en: "Invalids retire at the pension age", de: "Invalide gehen im Pensionsalter in Alterspension" },
  furtherOptions: { en: "Further options", de: "Weitere Optionen" },
  optionsShared: {
    en: "These options hold in every view that shows them.",
    de: "Diese Optionen gelten in jeder Ansicht, die sie zeigt.",
  },
  allOptions: { en: "All options, under AVOE_ANNUITY", de: "Alle Optionen, bei AVOE_ANNUITY" },
  survivorIsMember: {
    en: "Sex and age above are here the survivor's own.",
    de: "Geschlecht und Alter oben sind hier die der hinterbliebenen Person.",
  },
  retiredByNow: {
    en: "From the pension age on, actives and invalids count as old-age pensioners.",
    de: "Ab dem Pensionsalter gelten Aktive und Invalide als Alterspensionisten.",
  },
  unavailable: { en: "n/a", de: "n. v." },
  rates: { en: "One-year rates", de: "Grundwahrscheinlichkeiten" },
  ratesChart: {
    en: "One-year rates by age, on a log scale",
    de: "Grundwahrscheinlichkeiten nach Alter, logarithmisch",
  },
  probability: { en: "Probability (log scale)", de: "Wahrscheinlichkeit (log.)" },
  allDeaths: { en: "Death, in every state", de: "Tod, in jedem Zustand" },
  ratesFormula: { en: "Formula for all rates", de: "Formel für alle Wahrscheinlichkeiten" },
  downloadTitle: { en: "Download", de: "Herunterladen" },
  download: { en: "Download rates and values", de: "Werte herunterladen" },
  downloadNote: {
    en: "The rates and present values of this generation at every age, as plain numbers.",
    de: "Die Wahrscheinlichkeiten und Barwerte dieser Generation für jedes Alter, als feste Zahlen.",
  },
  basisSheet: { en: "Basis", de: "Grundlagen" },
  ratesSheet: { en: "Rates", de: "Wahrscheinlichkeiten" },
  valuesSheet: { en: "Present values", de: "Barwerte" },
  emptyCells: {
    en: "A cell is empty where the table cannot give the value:",
    de: "Eine Zelle ist leer, wo die Tafel den Wert nicht liefern kann:",
  },
  notice: {
    en: `${AVOE1999P_TITLE.en} is reconstructed here from its published constants, and commercial use of it needs a licence. Pensionstafel is not a product of the Aktuarvereinigung Österreichs (AVÖ).`,
    de: `${AVOE1999P_TITLE.de} ist hier aus den veröffentlichten Konstanten rekonstruiert; die kommerzielle Nutzung erfordert eine Lizenz. Pensionstafel ist kein Produkt der Aktuarvereinigung Österreichs (AVÖ).`,
  },
} as const;
