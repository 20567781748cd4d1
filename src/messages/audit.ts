import { AVOE1999P_TITLE } from "./built-in-tables.ts";

export const auditTexts = {
  title: { en: "Printed against computed", de: "Gedruckt gegen berechnet" },
  intro: {
    en:
      "Checks the published figures as far as their inputs are known. Those of AVÖ 2018-P and 2008-P need your own " +
      "licensed table for salaried employees; import it first.",
    de:
      "Prüft die veröffentlichten Werte, soweit ihre Grundlagen bekannt sind. Jene der AVÖ 2018-P und 2008-P " +
      "brauchen Ihre eigene lizenzierte Tafel für Angestellte; importieren Sie diese zuerst.",
  },
  table2018: { en: "Your AVÖ 2018-P", de: "Ihre AVÖ 2018-P" },
  table2008: { en: "Your AVÖ 2008-P", de: "Ihre AVÖ 2008-P" },
  mixedTitle: { en: "Mixed tables for section 5.4.3", de: "Mischbestand für Abschnitt 5.4.3" },
  mixed2018: { en: "Mixed AVÖ 2018-P", de: "Mischbestand 2018-P" },
  mixed2008: { en: "Mixed AVÖ 2008-P", de: "Mischbestand 2008-P" },
  none: { en: "None", de: "Keine" },
  partnersTitle: {
    en: "Other partner probabilities for chapter 9",
    de: "Weitere Partnerwahrscheinlichkeiten für Kapitel 9",
  },
  partners: { en: "The population's h", de: "h der Bevölkerung" },
  partnersHint: {
    en: "A header with age and columns such as h_197x_m and h_197x_f, for 197x to 201x and marriages.",
    de: "Eine Kopfzeile mit age und Spalten wie h_197x_m und h_197x_f, für 197x bis 201x und marriages (Ehen).",
  },
  run: { en: "Run the audit", de: "Prüfung starten" },
  summary: { en: "Summary", de: "Übersicht" },
  someDiffer: { en: "Figures that differ: {count}.", de: "Abweichende Werte: {count}." },
  legend: {
    en:
      "Status match: within the rounding of the print. Explained: missed for a known reason and within its bound, or " +
      "met without being an independent check.",
    de:
      "Status stimmt: innerhalb der Rundung des Drucks. Erklärt: aus bekanntem Grund und innerhalb seiner Schranke " +
      "verfehlt, oder getroffen, ohne eine unabhängige Prüfung zu sein.",
  },
  figures: { en: "Figures", de: "Werte" },
  all: { en: "All", de: "Alle" },
  search: { en: "Source, table, cell or note", de: "Quelle, Tabelle, Zelle oder Anmerkung" },
  searchExample: { en: "11.4, women, age 65", de: "11.4, Frauen, Alter 65" },
  figuresSheet: { en: "Audited figures", de: "Geprüfte Werte" },

  shown: { en: "{count} of {total} figures", de: "{count} von {total} Werten" },
  write: { en: "Write to sheet", de: "In ein Blatt schreiben" },
  sheet: { en: "Audit", de: "Prüfung" },
  sheetNote: {
    en: "Values, not formulas: run the audit again after changing a table.",
    de: "Werte, keine Formeln: Starten Sie die Prüfung nach einer Änderung der Tafel neu.",
  },
  filter: { en: "Filter", de: "Filter" },
} as const;

export const auditSummaryTexts = {
  reproduced: { en: "Figures reproduced independently: {counts}.", de: "Unabhängig reproduzierte Werte: {counts}." },
  inSource: { en: "{count} for {name}", de: "{count} für {name}" },
  unconfirmed: { en: "None for {sources}.", de: "Keiner für {sources}." },
  others: {
    en: "Only consistent: {consistent}. Known deviations: {known}.",
    de: "Nur stimmig: {consistent}. Bekannte Abweichungen: {known}.",
  },
  statuses: {
    en: "By status: {match} match, {explained} explained, {differs} differ, {needsTable} need a table.",
    de: "Nach Status: {match} stimmen, {explained} sind erklärt, {differs} weichen ab, {needsTable} brauchen eine Tafel.",
  },
  legend: {
    en:
      "Independent: computed without the figure or its column, and met. Consistency only: the print agrees with " +
      "itself, or with something fitted to it. Known deviation: missed for the reason in the note.",
    de:
      "Unabhängig: ohne den Wert und seine Spalte berechnet und getroffen. Nur stimmig: Der Druck passt zu sich " +
      "selbst oder zu etwas, das an ihn angepasst wurde. Bekannte Abweichung: aus dem Grund in der Anmerkung " +
      "verfehlt.",
  },
} as const;

export const auditColumnTexts = {
  source: { en: "Source", de: "Quelle" },
  table: { en: "Table", de: "Tabelle" },
  cell: { en: "Figure", de: "Wert" },

  printed: { en: "Printed", de: "Gedruckt" },
  computed: { en: "Computed", de: "Berechnet" },
  difference: { en: "Difference", de: "Differenz" },
  tolerance: { en: "Tolerance", de: "Toleranz" },
  status: { en: "Status", de: "Status" },
  evidence: { en: "Evidence", de: "Nachweis" },
  note: { en: "Note", de: "Anmerkung" },
} as const;

export const auditSourceTexts = {
  avoe1999p: AVOE1999P_TITLE,
  avoe2018p: { en: "AVÖ 2018-P", de: "AVÖ 2018-P" },
  avoe2008p: { en: "AVÖ 2008-P", de: "AVÖ 2008-P" },
  population: { en: "Population", de: "Bevölkerung" },
  fbs: { en: "Höherversicherung", de: "Höherversicherung" },
  basel: { en: "Basel 1932", de: "Basel 1932" },
} as const;

export const auditEvidenceTexts = {
  independent: { en: "Independent", de: "Unabhängig" },
  consistency: { en: "Consistency only", de: "Nur stimmig" },
  "known deviation": { en: "Known deviation", de: "Bekannte Abweichung" },
} as const;

export const auditStatusTexts = {
  match: { en: "Match", de: "Stimmt" },
  explained: { en: "Explained", de: "Erklärt" },
  differs: { en: "Differs", de: "Weicht ab" },
  "needs table": { en: "Needs table", de: "Tafel fehlt" },
} as const;
