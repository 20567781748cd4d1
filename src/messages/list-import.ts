import { answerTexts } from "./questions.ts";

export const listSheetTexts = {
  title: { en: "Check of the list at its import", de: "Prüfung der Liste beim Import" },
  source: { en: "Source", de: "Quelle" },
  checkSheet: { en: "Check", de: "Prüfung" },
} as const;

export const listNameTexts = {
  members: { en: "Members", de: "Bestand" },
  contributions: { en: "Contributions", de: "Beiträge" },
  counts: { en: "Deaths and exposures", de: "Todesfälle und Risikojahre" },
  staff: { en: "Staff for a year-end", de: "Personal zum Jahresabschluss" },
} as const;

export const listViewTexts = {
  intro: {
    en: "Reads a list as it is, and writes it as a clean range for formulas. Your own sheet is not changed.",
    de: "Liest eine Liste, wie sie ist, und schreibt sie als sauberen Bereich für Formeln. Ihr Blatt bleibt unverändert.",
  },
  kind: { en: "The list holds", de: "Die Liste enthält" },
  list: { en: "List", de: "Liste" },
  hint: {
    en: "One selected cell takes the list around it.",
    de: "Eine markierte Zelle nimmt die Liste um sie herum.",
  },
  further: { en: "Further list", de: "Weitere Liste" },
  addPart: { en: "Add a sheet or file", de: "Blatt oder Datei ergänzen" },
  columns: { en: "Columns: {read} read, {ignored} ignored", de: "Spalten: {read} gelesen, {ignored} ignoriert" },
  ignored: { en: "(ignored)", de: "(ignoriert)" },
  leftOut: { en: "(leave these rows out)", de: "(diese Zeilen auslassen)" },
  choose: { en: "Choose…", de: "Bitte wählen …" },
  proposed: { en: "as the list says", de: "laut Liste" },
  period: { en: "{column}: period", de: "{column}: Zeitraum" },
  unit: { en: "{column}: unit", de: "{column}: Einheit" },
  order: { en: "{column}: order", de: "{column}: Reihenfolge" },
  applyNumber: { en: "Apply", de: "Übernehmen" },
  chooseBelow: {
    en: "Any other column can be chosen in the list of columns below.",
    de: "Jede andere Spalte können Sie unten in der Liste der Spalten wählen.",
  },
  unitsAndCodes: { en: "Units and codes", de: "Einheiten und Codes" },
  mapping: { en: "Mapping for next time", de: "Zuordnung für das nächste Mal" },
  mappingInUse: { en: "The mapping {file} is in use.", de: "Die Zuordnung {file} wird verwendet." },
  dropMapping: { en: "Stop using it", de: "Nicht mehr verwenden" },
  removePart: { en: "Remove", de: "Entfernen" },
  copyMapping: { en: "Copy the mapping", de: "Zuordnung kopieren" },
  pasteMapping: {
    en: "Excel for Mac saves no file from here. Paste the mapping into a plain text file, such as {file}.",
    de: "Excel für Mac speichert von hier keine Datei. Fügen Sie die Zuordnung in eine reine Textdatei ein, etwa {file}.",
  },
  saveMapping: { en: "Save the mapping", de: "Zuordnung speichern" },
  loadMapping: { en: "Load a mapping", de: "Zuordnung laden" },
  mappingFile: { en: "mapping.json", de: "Zuordnung.json" },
  check: { en: "Check", de: "Prüfung" },
  answerFirst: { en: "Answer the open questions first.", de: "Beantworten Sie zuerst die offenen Fragen." },
  goToQuestions: { en: "Go to the questions", de: "Zu den Fragen" },
  questionsAndAnswers: { en: "Questions and answers", de: "Fragen und Antworten" },
  storedAnswers: { en: "Your answers ({count})", de: "Ihre Antworten ({count})" },
  undoAnswer: { en: "Take back", de: "Zurücknehmen" },
  correctedAssumption: { en: "Corrected assumption", de: "Berichtigte Annahme" },
  constantCode: { en: "{field}, in sheets without that column", de: "{field}, in Blättern ohne diese Spalte" },
  severalSubjects: { en: "({count} in all)", de: "(insgesamt {count})" },
  noFindings: { en: "No faults and no warnings.", de: "Keine Fehler und keine Warnungen." },
  faults: { en: "Faults", de: "Fehler" },
  warnings: { en: "Warnings", de: "Warnungen" },
  moreFindings: { en: "Show all ({count})", de: "Alle anzeigen ({count})" },
  howRead: { en: "How the list was read", de: "Wie die Liste gelesen wurde" },
  byStatus: { en: "Counts and sums by status", de: "Anzahl und Summe je Status" },
  status: { en: "Status", de: "Status" },
  count: { en: "Count", de: "Anzahl" },
  pensions: { en: "Yearly pensions", de: "Jahres\u00adpensionen" },
  all: { en: "All", de: "Alle" },
  cleanRange: { en: "Clean range", de: "Sauberer Bereich" },
  firstRows: { en: "Show its first rows", de: "Erste Zeilen anzeigen" },
  write: { en: "Write the clean range", de: "Sauberen Bereich einfügen" },
  named: { en: "Formulas can refer to it as {name}.", de: "Formeln erreichen ihn als {name}." },
} as const;

/** By the topic of a stored answer's key. The key's subject follows the text. */
export const answerTopicTexts = {
  rows: { en: "Rows with", de: "Zeilen mit" },
  values: { en: "Values in the column", de: "Werte der Spalte" },
  heading: { en: "Rows under the heading", de: "Zeilen unter der Überschrift" },
  note: { en: "Footnote:", de: "Fußnote:" },
  sheet: { en: "Sheet", de: "Blatt" },
  hidden: { en: "Hidden rows:", de: "Ausgeblendete Zeilen:" },
  struck: { en: "Rows struck through:", de: "Durchgestrichene Zeilen:" },
  identical: { en: "Identical rows:", de: "Gleiche Zeilen:" },
  similar: { en: "Rows that seem to hold one person:", de: "Zeilen mit scheinbar derselben Person:" },
  lookalike: { en: "Rows identical but for the id:", de: "Bis auf die Personalnummer gleiche Zeilen:" },
  ids: { en: "Shared ids:", de: "Mehrfach vergebene Personalnummern:" },
  status: { en: "No status:", de: "Kein Status:" },
  left: { en: "Active with a pension, but has left:", de: "Aktiv mit Pension, aber ausgetreten:" },
  pay: { en: "Monthly pay of", de: "Monatsbezug von" },
  currency: { en: "Currency of the column", de: "Währung der Spalte" },
  rate: { en: "Exchange rate of", de: "Wechselkurs für" },
  swap: { en: "Day and month in the column", de: "Tag und Monat in der Spalte" },
  total: { en: "Total that disagrees with its rows:", de: "Summe, die von ihren Zeilen abweicht:" },
  date: { en: "Date of the list:", de: "Stand der Liste:" },
  setting: { en: "Unusual assumption:", de: "Ungewöhnliche Annahme:" },
} as const;

/** By the choice of a stored answer, whatever its topic. */
export const answerChoiceTexts = {
  keep: { en: "take as it is", de: "unverändert übernehmen" },
  skip: { en: "leave out", de: "auslassen" },
  new: answerTexts.newScheme,
  add: answerTexts.addSheet,
  only: answerTexts.onlySheet,
  first: answerTexts.firstRow,
  last: answerTexts.lastRow,
  separate: answerTexts.separateIds,
} as const;
