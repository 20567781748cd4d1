import { AVOE1999P_TITLE } from "./built-in-tables.ts";

export const templateKindTexts = {
  pension: { en: "Pension table with invalidity", de: "Pensionstafel mit Invalidität" },
  life: { en: "Plain life table", de: "Einfache Sterbetafel" },
  partners: { en: `h and y for ${AVOE1999P_TITLE.en}`, de: `h und y für ${AVOE1999P_TITLE.de}` },
} as const;

export const templateTexts = {
  title: { en: "Empty table to fill in", de: "Leere Tafel zum Ausfüllen" },
  kind: { en: "Kind of table", de: "Art der Tafel" },
  name: { en: "Name of the range", de: "Name des Bereichs" },
  defaultName: { en: "MyTable", de: "MeineTafel" },
  firstAge: { en: "First age", de: "Erstes Alter" },
  lastAge: { en: "Last age", de: "Letztes Alter" },
  trend: { en: "With a trend", de: "Mit Trend" },
  partnersNote: {
    en: `${AVOE1999P_TITLE.en} keeps its rates and gains your h and y, which the collective method for survivors needs.`,
    de: `${AVOE1999P_TITLE.de} behält ihre Werte und erhält Ihre Spalten h und y, die die Kollektivmethode für Hinterbliebene braucht.`,
  },
  insert: { en: "Add the template", de: "Vorlage einfügen" },
  download: { en: "Download the template", de: "Vorlage herunterladen" },
  fillIn: {
    en: "Fill in the shaded cells. In a formula, pass {name} as table, without quotation marks.",
    de: "Füllen Sie die hinterlegten Zellen aus. In einer Formel übergeben Sie {name} ohne Anführungszeichen als table.",
  },
  probabilities: {
    en: "Enter probabilities, not per mille. _m is for men, _f for women.",
    de: "Tragen Sie Wahrscheinlichkeiten ein, keine Promille. _m gilt für Männer, _f für Frauen.",
  },
  deleteUnused: {
    en: "Delete the columns that you leave unfilled: Excel may pass their empty cells as 0.",
    de: "Löschen Sie Spalten, die Sie nicht ausfüllen: Excel kann ihre leeren Zellen als 0 übergeben.",
  },
  trendSettings: {
    en: "baseYear is the year for which the rates hold. damping is η; leave it empty for a linear trend.",
    de: "baseYear ist das Jahr, für das die Werte gelten. damping ist η; leer bedeutet linearer Trend.",
  },
} as const;

export const templateColumnTexts = {
  q: { en: "Probability of death", de: "Sterbewahrscheinlichkeit" },
  qa: { en: "Death of an active member", de: "Aktivensterblichkeit" },
  i: { en: "Invalidity", de: "Invalidisierungswahrscheinlichkeit" },
  qi: { en: "Death of an invalid", de: "Invalidensterblichkeit" },
  qp: { en: "Death of an old-age pensioner", de: "Sterblichkeit der Alterspensionisten" },
  qw: {
    en: "Death of a surviving spouse: qw_m for widowers, qw_f for widows",
    de: "Sterblichkeit der Hinterbliebenen: qw_m für Witwer, qw_f für Witwen",
  },
  h: {
    en: "Probability of leaving a partner at death",
    de: "Wahrscheinlichkeit, im Todesfall einen Partner zu hinterlassen",
  },
  y: { en: "That partner's age", de: "Alter dieses Partners" },
  trend: {
    en: "Yearly improvement λ, positive when mortality falls",
    de: "Jährlicher Trend λ, positiv bei sinkender Sterblichkeit",
  },
} as const;
