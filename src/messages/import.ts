import { rateTexts } from "./pane.ts";

export const importTexts = {
  source: { en: "Source", de: "Quelle" },
  intro: {
    en:
      "Turns a mortality or pension table into a range that every function takes. Reads .xlsx, .xls, .ods, CSV, TSV " +
      "and XTbML.",
    de:
      "Macht aus einer Sterbe- oder Pensionstafel einen Bereich, den jede Funktion annimmt. Gelesen werden .xlsx, " +
      ".xls, .ods, CSV, TSV und XTbML.",
  },
  join: { en: "Join the next file or selection to this one", de: "Nächste Datei oder Markierung dazunehmen" },
  remove: { en: "Remove", de: "Entfernen" },
  removeSource: { en: "Remove {name}", de: "{name} entfernen" },
  range: { en: "Only these cells", de: "Nur diese Zellen" },
  wholeSheet: { en: "all, or A1:D110", de: "alle oder A1:D110" },
  year: { en: "Year", de: "Jahr" },
  choose: { en: "Choose", de: "Bitte wählen" },
  joinSheets: { en: "Read as one table with the sheet {sheets}", de: "Mit dem Blatt {sheets} als eine Tafel lesen" },
  allYears: { en: "All: {axis}", de: "Alle: {axis}" },
  notStated: { en: "The file does not say.", de: "Die Datei sagt das nicht." },
  across: { en: "The years are", de: "Die Jahre sind" },
  partSex: { en: "The rates are for", de: "Die Werte gelten für" },
  sexesDiffer: {
    en: "The file's parts name different sexes.",
    de: "Die Teile der Datei nennen verschiedene Geschlechter.",
  },
  selectRows: { en: "The ages are", de: "Die Alter sind" },
  openEnd: {
    en: "The last calendar year stands for all later ones",
    de: "Das letzte Kalenderjahr gilt für alle späteren",
  },
  gridSpan: { en: "Years {first} to {last}", de: "Jahre {first} bis {last}" },
  columnsFromTo: { en: "Columns {id}", de: "Spalten {id}" },
  variant: { en: "Variant", de: "Variante" },
  preview: { en: "Cells of {name}", de: "Zellen aus {name}" },
  row: { en: "Row", de: "Zeile" },

  columns: { en: "Columns", de: "Spalten" },
  proposal: {
    en: "This is a proposal. Correct the kind and sex where they are wrong.",
    de: "Das ist ein Vorschlag. Korrigieren Sie Art und Geschlecht, wo sie nicht stimmen.",
  },
  doubts: {
    en: "The file leaves open which columns make the table. Check those marked as unclear.",
    de: "Die Datei lässt offen, welche Spalten die Tafel bilden. Prüfen Sie die als unklar markierten.",
  },
  unclear: { en: "unclear", de: "unklar" },
  column: { en: "Column {id}", de: "Spalte {id}" },
  span: { en: "Ages {first} to {last}: {from} … {to}", de: "Alter {first} bis {last}: {from} … {to}" },
  kind: { en: "Kind", de: "Art" },
  leaveOut: { en: "Leave out", de: "Weglassen" },
  withRehab: { en: "{kind}, with Rehabilitationsgeld", de: "{kind}, mit Rehabilitationsgeld" },
  everySex: { en: "Any", de: "Jedes" },
  unit: { en: "Unit", de: "Einheit" },
  asFound: { en: "Automatic", de: "Automatisch" },
  leftOut: { en: "Columns left out ({count})", de: "Weggelassene Spalten ({count})" },

  settings: { en: "Details", de: "Angaben" },
  name: { en: "Name", de: "Name" },
  unitOfAll: { en: "Unit of all probabilities", de: "Einheit aller Wahrscheinlichkeiten" },
  trendForm: { en: "Form of the trend", de: "Form des Trends" },
  baseYear: { en: "Base year", de: "Basisjahr" },
  damping: { en: "Damping η", de: "Abschwächung η" },

  result: { en: "Table", de: "Tafel" },
  assumed: { en: "How it was read", de: "So wurde gelesen" },
  probability: { en: "Probability", de: "Wahrscheinlichkeit" },
  probabilitiesChart: {
    en: "The imported probabilities by age",
    de: "Die importierten Wahrscheinlichkeiten nach Alter",
  },
  trendChart: { en: "The imported trend by age", de: "Der importierte Trend nach Alter" },
  scaleChart: { en: "The imported improvement scale by age", de: "Der importierte Trend nach Alter und Jahr" },
  reduction: { en: "Yearly reduction", de: "Jährliche Reduktion" },
  trend: { en: "Trend λ", de: "Trend λ" },
  partnerAgeChart: { en: "The partner's age by age", de: "Das Alter des Partners nach Alter" },
  write: { en: "Write as a named range", de: "Als benannten Bereich schreiben" },
  written: {
    en: "The pane now values with {name}. Give that name as table in a formula, or its handle {handle} if you fill the formula down.",
    de: "Der Aufgabenbereich bewertet nun mit {name}. Geben Sie diesen Namen in einer Formel als Tafel an, oder die Kennung {handle}, wenn Sie die Formel nach unten ausfüllen.",
  },
  use: { en: "Use in this page", de: "Auf dieser Seite verwenden" },
  keptInBrowser: {
    en: "The page now values with {name}. The table is stored in this browser.",
    de: "Die Seite bewertet nun mit {name}. Die Tafel ist in diesem Browser gespeichert.",
  },
  keptInPage: {
    en: "The page now values with {name}. The table lasts until you reload or close this page. Download it to keep it.",
    de: "Die Seite bewertet nun mit {name}. Die Tafel bleibt, bis Sie diese Seite neu laden oder schließen. Laden Sie die Tafel herunter, um sie zu behalten.",
  },
  licensed: { en: "This table is licensed", de: "Diese Tafel ist lizenzpflichtig" },
  nameInUse: {
    en: "A table with other rates is already called {name}. This one will be called {freeName}, unless you replace that one.",
    de: "Eine Tafel mit anderen Werten heißt bereits {name}. Diese erhält den Namen {freeName}, außer Sie ersetzen jene.",
  },
  replace: { en: "Replace {name}", de: "{name} ersetzen" },
  headingsChanged: {
    en: "The titles or headers differ from those for which you gave corrections and details. These are not applied.",
    de: "Titel oder Kopfzeilen weichen von jenen ab, für die Sie Korrekturen und Angaben gemacht haben. Diese werden nicht angewendet.",
  },
} as const;

export const sourceKindTexts = {
  q: { en: "Death", de: "Tod" },
  lx: { en: "Survivors", de: "Überlebende" },
  px: { en: "Survival", de: "Überleben" },
  trend: { en: "Trend", de: "Trend" },
  ...rateTexts,
  h: { en: "Leaves a partner", de: "Partnerwahrscheinlichkeit" },
  y: { en: "Partner's age", de: "Alter des Partners" },
  i_direct: { en: "Straight into the invalidity pension", de: "Direkt in die Invaliditätspension" },
  select: { en: "Select rates", de: "Selektionswerte" },
  select_factor: { en: "Select factors", de: "Selektionsfaktoren" },
  i_rehab: { en: "Into Rehabilitationsgeld", de: "Zugang ins Rehabilitationsgeld" },
} as const;

export const unitTexts = {
  "": importTexts.asFound,
  plain: { en: "Plain", de: "Ohne" },
  percent: { en: "Per cent", de: "Prozent" },
  permille: { en: "Per mille", de: "Promille" },
  per10000: { en: "Per 10 000", de: "Je 10 000" },
  per100000: { en: "Per 100 000", de: "Je 100 000" },
} as const;

export const trendFormTexts = {
  "": importTexts.asFound,
  lambda: { en: "λ in q·exp(−λ·t)", de: "λ in q·exp(−λ·t)" },
  beta: { en: "β in q·exp(β·t)", de: "β in q·exp(β·t)" },
  reduction: { en: "Reduction r in q·(1 − r)^t", de: "Reduktion r in q·(1 − r)^t" },
  factor: { en: "Factor f in q·f^t", de: "Faktor f in q·f^t" },
} as const;

export const acrossTexts = {
  born: { en: "Years of birth", de: "Geburtsjahre" },
  year: { en: "Calendar years", de: "Kalenderjahre" },
  one: { en: "Separate tables; take one", de: "Einzelne Tafeln; eine nehmen" },
} as const;

export const selectRowsTexts = {
  selection: { en: "Ages at selection", de: "Alter bei der Selektion" },
  attained: { en: "Attained ages", de: "Erreichte Alter" },
  "both-selection": {
    en: "Ages at selection, also for the ultimate rates",
    de: "Alter bei der Selektion, auch für die Schlusstafel",
  },
} as const;

export const partSexTexts = {
  m: { en: "Men", de: "Männer" },
  f: { en: "Women", de: "Frauen" },
  u: { en: "Unisex", de: "Unisex" },
  separate: { en: "The sex that each part names", de: "Das Geschlecht, das jeder Teil nennt" },
} as const;
