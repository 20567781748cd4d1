export const listErrors = {
  listInColumn: { en: "Column {column}: {cause}", de: "Spalte {column}: {cause}" },
  listWithoutHeader: {
    en: "{name} has no header row. Expected a header with the column {column}.",
    de: "{name} hat keine Kopfzeile. Erwartet: eine Kopfzeile mit der Spalte {column}.",
  },
  listColumnTwice: {
    en: "{name} has the column {field} twice: {first} and {second}. Choose one, or start the other's header with #.",
    de: "{name} enthält die Spalte {field} zweimal: {first} und {second}. Wählen Sie eine, oder beginnen Sie die Überschrift der anderen mit #.",
  },
  listHeaderMisspelt: {
    en: "{name} has the unknown header {value}, which may mean {field}, above a figure in row {row}, column {column}. Map the column, or have it ignored. In a formula, correct the header or start it with #.",
    de: "{name} hat die unbekannte Überschrift {value}, die {field} bedeuten kann, über einer Zahl in Zeile {row}, Spalte {column}. Ordnen Sie die Spalte zu oder lassen Sie sie ignorieren. In einer Formel korrigieren Sie die Überschrift oder beginnen sie mit #.",
  },
  listHeaderAssumption: {
    en: "{name} has the unknown header {value}, which looks like an assumption that cannot be set per row. Ignore the column. In a formula, start its header with #.",
    de: "{name} hat die unbekannte Überschrift {value}, offenbar eine Annahme, die nicht je Zeile gesetzt werden kann. Ignorieren Sie die Spalte. In einer Formel beginnen Sie die Überschrift mit #.",
  },
  listRecordAboveHeader: {
    en: "{name} has a figure in row {row}, column {column}, above its header, that would not be read. Select the list from its header on.",
    de: "{name} hat in Zeile {row}, Spalte {column}, über der Kopfzeile, eine Zahl, die nicht gelesen würde. Markieren Sie die Liste ab ihrer Kopfzeile.",
  },
  listSecondHeader: {
    en: "{name}, row {row}: another list starts here, with other columns or units. Take each list as a range of its own.",
    de: "{name}, Zeile {row}: Hier beginnt eine weitere Liste mit anderen Spalten oder Einheiten. Nehmen Sie jede Liste als eigenen Bereich.",
  },
  listSideBySide: {
    en: "Another list with the same headers starts in column {column}. Take each list as a range of its own.",
    de: "In Spalte {column} beginnt eine weitere Liste mit denselben Überschriften. Nehmen Sie jede Liste als eigenen Bereich.",
  },
  listPeriodOpen: {
    en: 'Column {column} has an ambiguous payment period: the list says {text}. Specify the period. In a formula, add "yearly" or, for example, "monthly, 14 x" to the header.',
    de: "Spalte {column} hat einen mehrdeutigen Zahlungszeitraum: In der Liste steht {text}. Geben Sie den Zeitraum an. In einer Formel ergänzen Sie die Überschrift um „jährlich“ oder etwa „monatlich, 14 x“.",
  },
  listSalaryOpen: {
    en: 'Column {column} has an ambiguous salary basis: the list says {text}. Specify the basis. In a formula, use the header "salary" for a monthly salary without special payments.',
    de: 'Spalte {column} hat eine mehrdeutige Gehaltsbasis: In der Liste steht {text}. Geben Sie die Basis an. In einer Formel steht die Überschrift "salary" für ein Monatsgehalt ohne Sonderzahlungen.',
  },
  listPaymentsOpen: {
    en: 'Column {column} has no number of payments per year. Specify it. In a formula, add, for example, "monthly, 14 x" to the header.',
    de: 'Für die Spalte {column} fehlt die Zahl der Zahlungen pro Jahr. Geben Sie sie an. In einer Formel ergänzen Sie die Überschrift etwa um "monatlich, 14 x".',
  },
  listScaleOpen: {
    en: "Column {column} has an ambiguous unit: the list says {text}. Specify the unit. In a formula, exclude that text from the range and state thousands in the header.",
    de: "Spalte {column} hat eine mehrdeutige Einheit: In der Liste steht {text}. Geben Sie die Einheit an. In einer Formel lassen Sie diesen Text außerhalb des Bereichs und nennen Tausender in der Überschrift.",
  },
  listPercentOpen: {
    en: "Column {column} has an ambiguous unit. Specify fraction or percent.",
    de: "Spalte {column} hat eine mehrdeutige Einheit. Geben Sie Dezimalzahl oder Prozent an.",
  },
  listDateOrderOpen: {
    en: "Column {column} has ambiguous dates, such as {value}. Specify the order of day, month and year. In a formula, add DD/MM/YYYY or MM/DD/YYYY to the header.",
    de: "Spalte {column} hat mehrdeutige Datumswerte, etwa {value}. Geben Sie die Reihenfolge von Tag, Monat und Jahr an. In einer Formel ergänzen Sie die Überschrift um TT/MM/JJJJ oder MM/TT/JJJJ.",
  },
  listDateInOtherOrder: {
    en: "Invalid date {value}. Expected the column's order: {order}.",
    de: "Ungültiges Datum {value}. Erwartet: die Reihenfolge der Spalte, {order}.",
  },
  listCodeUnknown: {
    en: "Column {column} has the unknown code {value} (rows: {count}). Map it to one of {allowed}, or skip these rows.",
    de: "Spalte {column} enthält den unbekannten Code {value} (Zeilen: {count}). Ordnen Sie ihn zu ({allowed}) oder lassen Sie diese Zeilen aus.",
  },
  listFieldUnknown: { en: "{name} is {value}. Allowed: {keys}.", de: "{name} ist {value}. Erlaubt: {keys}." },
  listAmountTwice: {
    en: "More than one of the columns {columns} holds an amount.",
    de: "Mehr als eine der Spalten {columns} enthält einen Betrag.",
  },
  listZeroOrBlank: {
    en: "{name} is empty or 0, which a formula cannot tell apart. Enter a true zero as the text '0, or import the list.",
    de: "{name} ist leer oder 0, was eine Formel nicht unterscheiden kann. Geben Sie eine echte Null als Text '0 ein oder importieren Sie die Liste.",
  },
  listSetBesideColumn: {
    en: "{field} is set both for all rows and by the column {column}. Ignore the column or remove the setting.",
    de: "{field} ist sowohl für alle Zeilen als auch durch die Spalte {column} gesetzt. Ignorieren Sie die Spalte oder entfernen Sie die Einstellung.",
  },
  listUnitUnknown: {
    en: "{field} cannot take the unit {value} here. Allowed, one of each group: {units}.",
    de: "{field} kann hier nicht die Einheit {value} haben. Erlaubt ist je Gruppe eine von: {units}.",
  },
  listInsuranceNumberInvalid: {
    en: "The social insurance number {value} has a wrong check digit or holds no date of birth.",
    de: "Die Sozialversicherungsnummer {value} hat eine falsche Prüfziffer oder enthält kein Geburtsdatum.",
  },
  listEmpty: { en: "{name} has no rows below its header.", de: "{name} hat keine Zeilen unter der Kopfzeile." },
  listColumnUnknown: {
    en: "The list has no column {value}. Its columns are: {columns}.",
    de: "Die Liste hat keine Spalte {value}. Ihre Spalten sind: {columns}.",
  },
  listColumnMappedTwice: {
    en: "Column {column} is mapped to both {first} and {second}.",
    de: "Spalte {column} ist sowohl {first} als auch {second} zugeordnet.",
  },
  listQuestionsOpen: { en: "{questions}", de: "{questions}" },
  listAnswerUnused: {
    en: "The answer {key} matches no question and no rows.",
    de: "Die Antwort {key} passt zu keiner Frage und keiner Zeile.",
  },
  listCodeAbsent: {
    en: "No row has {value} as its {field}.",
    de: "Keine Zeile hat {value} als {field}.",
  },
  listJoinedTwice: {
    en: "Two of the lists give {field} for {keys}.",
    de: "Zwei der Listen enthalten {field} für {keys}.",
  },
  listKeysDiffer: {
    en: "The lists cannot be joined: one has the columns {first} and another {second}.",
    de: "Die Listen lassen sich nicht verbinden: Eine hat die Spalten {first}, eine andere {second}.",
  },
  mappingUnreadable: {
    en: "{file} is not a saved mapping of a list.",
    de: "{file} ist keine gespeicherte Zuordnung einer Liste.",
  },
  mappingTooNew: {
    en: "{file} was saved by a later version of Pensionstafel (format {version}).",
    de: "{file} stammt aus einer neueren Version von Pensionstafel (Format {version}).",
  },
  mappingOfOtherList: {
    en: "{file} is a mapping of {saved}, not of {expected}.",
    de: "{file} ist eine Zuordnung für {saved}, nicht für {expected}.",
  },
} as const;
