export const manualGroupTexts = {
  start: { en: "Getting started", de: "Einstieg" },
  valuing: { en: "Valuing", de: "Bewerten" },
  data: { en: "Tables, lists and workbooks", de: "Tafeln, Listen und Mappen" },
  methods: { en: "Methods and sources", de: "Methoden und Quellen" },
  reference: { en: "Reference", de: "Nachschlagen" },
} as const;

export const manualTexts = {
  search: { en: "Search the manual", de: "Handbuch durchsuchen" },
  searchExample: { en: "Such as roll-forward or jubilee", de: "Etwa Abfertigung oder Vorjahr" },
  found: { en: "Sections found: {count}", de: "Gefundene Abschnitte: {count}" },
  back: { en: "Contents and search", de: "Inhalt und Suche" },
  choose: { en: "Choose a page, or search all of them.", de: "Wählen Sie eine Seite oder durchsuchen Sie alle." },
  onThisPage: { en: "On this page", de: "Auf dieser Seite" },
  english: { en: "English", de: "Englisch" },
  englishOnly: { en: "This page exists in English only.", de: "Diese Seite gibt es nur auf Englisch." },
  unknown: { en: "The manual has no page {name}.", de: "Das Handbuch hat keine Seite {name}." },
  loadFailed: {
    en: "Failed to load {file}. Check the connection to the add-in's site.",
    de: "{file} konnte nicht geladen werden. Prüfen Sie die Verbindung zur Website des Add-Ins.",
  },
  sourceFile: { en: "in the source code: {file}", de: "im Quellcode: {file}" },
} as const;
