export const selfTestTexts = {
  title: { en: "Does this Excel run the add-in as it should?", de: "Führt dieses Excel das Add-In richtig aus?" },
  about: {
    en:
      "Adds a small sheet whose formulas try what only Excel itself can show, and compares the results. You can " +
      "delete the sheet afterwards.",
    de:
      "Fügt ein kleines Blatt ein, dessen Formeln prüfen, was nur Excel selbst zeigen kann, und vergleicht die " +
      "Ergebnisse. Sie können das Blatt danach löschen.",
  },
  onlyInExcel: {
    en: "The self-test needs Excel. Open this pane there.",
    de: "Der Selbsttest braucht Excel. Öffnen Sie diesen Aufgabenbereich dort.",
  },
  run: { en: "Run self-test", de: "Selbsttest starten" },
  waiting: { en: "Waiting for Excel…", de: "Warten auf Excel …" },
  allPassed: { en: "All {count} checks passed.", de: "Alle {count} Prüfungen bestanden." },
  someFailed: { en: "{failed} of {count} checks failed.", de: "{failed} von {count} Prüfungen fehlgeschlagen." },
  advice: {
    en: "Do not rely on results in this workbook until the cause is known.",
    de: "Verlassen Sie sich nicht auf Ergebnisse in dieser Arbeitsmappe, bevor die Ursache geklärt ist.",
  },
  report: { en: "Report", de: "Bericht" },
  reportNote: {
    en: "For a bug report. It holds nothing from your own sheets.",
    de: "Für einen Fehlerbericht. Er enthält nichts aus Ihren eigenen Blättern.",
  },
  copy: { en: "Copy report", de: "Bericht kopieren" },
  sheet: { en: "Self-test", de: "Selbsttest" },
  heading: { en: "Pensionstafel self-test", de: "Pensionstafel Selbsttest" },
  environment: {
    en: "Add-in {version}; Excel {excel} on {platform}; languages {languages}; namespace {namespace}",
    de: "Add-In {version}; Excel {excel} auf {platform}; Sprachen {languages}; Namespace {namespace}",
  },
  none: { en: "none", de: "keiner" },
  check: { en: "Check", de: "Prüfung" },
  verdict: { en: "Outcome", de: "Ergebnis" },
  found: { en: "Found", de: "Erhalten" },
  expected: { en: "Expected", de: "Erwartet" },
  inputs: { en: "Inputs", de: "Eingaben" },
  madeUpTable: { en: "Made-up table", de: "Erfundene Tafel" },
  passed: { en: "passed", de: "bestanden" },
  failed: { en: "FAILED", de: "FEHLER" },
} as const;

export const selfTestCheckTexts = {
  name: { en: "Function name is known", de: "Funktionsname ist bekannt" },
  omitted: { en: "Last arguments left out", de: "Letzte Argumente weggelassen" },
  skipped: { en: "Middle argument left out", de: "Mittleres Argument ausgelassen" },
  blankCell: { en: "Empty cell as an argument", de: "Leere Zelle als Argument" },
  blankOptions: { en: "Empty cells in a range of options", de: "Leere Zellen in einem Optionsbereich" },
  blankMember: { en: "Empty cell among ages", de: "Leere Zelle zwischen Altersangaben" },
  spill: { en: "Result spills", de: "Ergebnis läuft über" },
  grid: { en: "A row against a column gives a grid", de: "Zeile und Spalte ergeben eine Matrix" },
  arrayArgument: { en: "Calculated array as an argument", de: "Berechnete Matrix als Argument" },
  nested: { en: "Result within another formula", de: "Ergebnis innerhalb einer anderen Formel" },
  errorOut: { en: "Error in one element of a result", de: "Fehler in einem Element des Ergebnisses" },
  errorIn: { en: "Error in one cell of an argument", de: "Fehler in einer Zelle eines Arguments" },
  notAvailable: { en: "Refusal shows as #N/A", de: "Ablehnung erscheint als #NV" },
  date: { en: "Dates (fails under the 1904 date system)", de: "Datumswerte (schlägt bei 1904-Datumswerten fehl)" },
  decimal: { en: "Decimal number in a formula", de: "Dezimalzahl in einer Formel" },
  numberText: { en: "Number as text, with a decimal comma", de: "Zahl als Text mit Dezimalkomma" },
  lazy: { en: "Function that loads on first use", de: "Funktion, die erst bei Bedarf geladen wird" },
  largeArgument: { en: "Argument of 20,000 cells", de: "Argument mit 20.000 Zellen" },
  largeResult: { en: "Result of 90,000 cells", de: "Ergebnis mit 90.000 Zellen" },
  handle: { en: "Handle of a table", de: "Kennung einer Tafel" },
  text: { en: "Text stays text", de: "Text bleibt Text" },
} as const;
