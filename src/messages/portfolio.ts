export const portfolioTexts = {
  members: { en: "Members", de: "Bestand" },
  membersHint: {
    en:
      "A header row with id, sex, birthDate, status and pension, then one row per promise. The example shows the " +
      "optional columns.",
    de:
      "Eine Kopfzeile mit id, Geschlecht, Geburtsdatum, Status und Jahrespension, dann eine Zeile je Zusage. Das " +
      "Beispiel zeigt die weiteren Spalten.",
  },
  exampleShown: {
    en: "Until you choose members, this shows six made-up promises.",
    de: "Solange Sie keinen Bestand wählen, sehen Sie sechs erfundene Zusagen.",
  },
  exampleTitle: { en: "Made-up example: no real people", de: "Erfundenes Beispiel: keine echten Personen" },
  insertExample: { en: "Insert the example", de: "Beispiel einfügen" },
  downloadExample: { en: "Download the example", de: "Beispiel herunterladen" },
  write: { en: "Write the valuation", de: "Bewertung einfügen" },
  valuationDate: { en: "Valuation date", de: "Bewertungsstichtag" },
  growth: { en: "Pension increase", de: "Pensionstrend" },
  withdrawal: { en: "Withdrawal", de: "Fluktuation" },
  options: { en: "Options", de: "Optionen" },
  totals: { en: "Totals", de: "Summen" },
  figure: { en: "Figure", de: "Größe" },
  amount: { en: "Amount", de: "Betrag" },
  faulty: {
    en: "Rows with a fault: {count}. The totals they belong to are left out.",
    de: "Fehlerhafte Zeilen: {count}. Die betroffenen Summen entfallen.",
  },
  row: { en: "Row", de: "Zeile" },
  reason: { en: "Reason", de: "Grund" },
  byMember: { en: "Show each member", de: "Einzelwerte anzeigen" },
  payments: { en: "Expected payments", de: "Erwartete Zahlungen" },
  year: { en: "Year", de: "Jahr" },
  duration: { en: "Duration: {years} years.", de: "Duration: {years} Jahre." },
  valuationSheet: { en: "Valuation", de: "Bewertung" },
  paymentsSheet: { en: "Payments", de: "Zahlungen" },
  exampleSheet: { en: "Made-up members", de: "Erfundener Bestand" },
  taxNote: {
    en: "§ 14 EStG requires the Gegenwartswert at 6 %.",
    de: "§ 14 EStG verlangt den Gegenwartswert mit 6 %.",
  },
} as const;

export const figureTexts = {
  oldAge: { en: "Old-age pensions", de: "Alterspensionen" },
  invalidity: { en: "Invalidity pensions", de: "Invaliditätspensionen" },
  survivor: { en: "Survivors' pensions", de: "Hinterbliebenenpensionen" },
  presentValue: { en: "Present value", de: "Barwert" },
  teilwert: { en: "Teilwert", de: "Teilwert" },
  gegenwartswert: { en: "Gegenwartswert", de: "Gegenwartswert" },
  obligation: { en: "Obligation (PUC)", de: "Verpflichtung (PUC)" },
  serviceCost: { en: "Service cost", de: "Dienstzeitaufwand" },
  interestCost: { en: "Interest cost", de: "Zinsaufwand" },
} as const;
