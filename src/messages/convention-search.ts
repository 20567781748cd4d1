/** The verdict of the convention search. */
export const verdictTexts = {
  oneFits: {
    en: "One convention meets all {rows} old results within {tolerance}.",
    de: "Genau eine Konvention trifft alle {rows} alten Werte bis auf {tolerance}.",
  },
  severalFit: {
    en: "{count} conventions meet all {rows} old results within {tolerance}, so these figures cannot settle: {open}. The plainest is first; more decimals or ages may decide.",
    de: "{count} Konventionen treffen alle {rows} alten Werte bis auf {tolerance}; offen bleibt daher: {open}. Die einfachste steht zuerst; mehr Dezimalstellen oder Alter können entscheiden.",
  },
  noneFits: {
    en: "No convention meets all {rows} old results within {tolerance}. The closest meets {met} and is off by up to {largest}.",
    de: "Keine Konvention trifft alle {rows} alten Werte bis auf {tolerance}. Die nächstliegende trifft {met} und weicht um bis zu {largest} ab.",
  },
  checkRows: { en: "Look at the rows that it misses.", de: "Prüfen Sie die Zeilen, die sie verfehlt." },
  checkBasis: {
    en:
      "Check table, group, sex, birth year, interest, benefit and pension age. If the old workbook rounded its " +
      "rates, allow more with the option tolerance.",
    de:
      "Prüfen Sie Tafel, Personengruppe, Geschlecht, Geburtsjahr, Rechnungszins, Leistung und Pensionsalter. Hat die " +
      "alte Mappe ihre Grundwerte gerundet, lassen Sie mit der Option tolerance mehr zu.",
  },
  generationNotTried: {
    en: "Without birth years only period tables were tried.",
    de: "Ohne Geburtsjahre wurden nur Periodentafeln versucht.",
  },
  columnsIgnored: { en: "Columns not read: {columns}.", de: "Nicht gelesene Spalten: {columns}." },

  frequency: { en: "payments a year", de: "Zahlungen pro Jahr" },
  approximation: { en: "approximation", de: "Näherung" },
  timing: { en: "timing", de: "Fälligkeit" },
  period: { en: "period or generation", de: "Periode oder Generation" },
  betweenAges: { en: "the method between whole ages", de: "Verfahren zwischen ganzen Altern" },
  ageShift: { en: "age shift", de: "Altersverschiebung" },
  invalidsRetire: { en: "whether invalids retire", de: "ob Invalide in Alterspension gehen" },
} as const;

export const conventionTexts = {
  title: { en: "Which convention fits?", de: "Welche Konvention passt?" },
  about: {
    en: "Finds the frequency, approximation, timing, age shift and period behind old present values.",
    de: "Sucht Zahlungsweise, Näherung, Fälligkeit, Altersverschiebung und Periode hinter alten Barwerten.",
  },
  oldResults: { en: "Old results", de: "Alte Ergebnisse" },
  oldResultsHint: {
    en:
      "Two columns, age and value. Under a header, sex, birthYear, interest, benefit, pensionAge, spouseBirthYear " +
      "and amount may be given by row.",
    de:
      "Zwei Spalten, Alter und Wert. Mit Kopfzeile dürfen Geschlecht, Geburtsjahr, Zins, Leistung, Pensionsalter, " +
      "Geburtsjahr Ehepartner und Betrag je Zeile stehen.",
  },
  benefit: { en: "Benefit", de: "Leistung" },
  valuationYear: { en: "Valuation year", de: "Bewertungsjahr" },
  valuationYearHint: {
    en: "If given, the year of birth is this less the age.",
    de: "Falls angegeben, ist das Geburtsjahr dieses Jahr minus Alter.",
  },
  tolerance: { en: "Tolerance", de: "Toleranz" },
  toleranceHint: {
    en: "If empty, half a unit of the last decimal.",
    de: "Falls leer, eine halbe Einheit der letzten Stelle.",
  },
  wifeYounger: {
    en: "The two years of birth give the age gap: in every row without a spouse's year, the wife is {years} years younger than her husband.",
    de: "Die beiden Jahrgänge geben den Altersabstand: In jeder Zeile ohne Jahrgang des Ehepartners ist die Ehefrau {years} Jahre jünger als ihr Mann.",
  },
  wifeOlder: {
    en: "The two years of birth give the age gap: in every row without a spouse's year, the wife is {years} years older than her husband.",
    de: "Die beiden Jahrgänge geben den Altersabstand: In jeder Zeile ohne Jahrgang des Ehepartners ist die Ehefrau {years} Jahre älter als ihr Mann.",
  },
  optionsNotSearched: {
    en: "What the options state is taken as known, and is not searched.",
    de: "Was die Optionen angeben, gilt als bekannt und wird nicht gesucht.",
  },
  search: { en: "Find the convention", de: "Konvention suchen" },
  searching: { en: "Trying conventions…", de: "Konventionen werden geprüft …" },
  result: { en: "Result", de: "Ergebnis" },
  shown: { en: "Convention", de: "Konvention" },
  inFormula: { en: "As a formula, for the first row:", de: "Als Formel, für die erste Zeile:" },
  ranking: { en: "Ranking", de: "Reihung" },
  rank: { en: "Rank", de: "Rang" },
  rowsMet: { en: "Rows met", de: "Treffer" },
  largest: { en: "Largest difference", de: "Größte Differenz" },
  rowsOfRank: { en: "Row by row under rank {rank}", de: "Zeile für Zeile nach Rang {rank}" },
  row: { en: "Row", de: "Zeile" },
  met: { en: "Met", de: "Trifft" },
  yes: { en: "yes", de: "ja" },
  no: { en: "no", de: "nein" },
  payments: { en: "{frequency} × a year", de: "{frequency} × jährlich" },
  advance: { en: "in advance", de: "vorschüssig" },
  arrears: { en: "in arrears", de: "nachschüssig" },
  order: { en: "order {order}", de: "Ordnung {order}" },
  exact: { en: "exact", de: "exakt" },
  period: { en: "period {period}", de: "Periode {period}" },
  shift: { en: "age {shift}", de: "Alter {shift}" },
  interpolated: { en: "ages interpolated", de: "Alter interpoliert" },
  fromExactAge: { en: "from the exact age", de: "ab dem exakten Alter" },
  invalidsStay: { en: "invalids for life", de: "lebenslang invalid" },
  sheet: { en: "Convention", de: "Konvention" },
  rowsSheet: { en: "Row by row", de: "Zeile für Zeile" },
  sheetTitle: { en: "Old results against ours", de: "Alte Ergebnisse gegen unsere" },
  basis: {
    en: "{source} against {table}. Where a row does not say otherwise: interest {percent} %, pension age {pensionAge}.",
    de: "{source} gegen {table}. Soweit eine Zeile nichts anderes angibt: Rechnungszins {percent} %, Pensionsalter {pensionAge}.",
  },
} as const;
