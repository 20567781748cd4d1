import { formatMoneyAmount, type LocalizedText } from "./language.ts";

/** The questions about a list. `{rows}` names the first rows. */
export const questionTexts = {
  answered: { en: "{question} Your answer: {answer}.", de: "{question} Ihre Antwort: {answer}." },
  dates: {
    en: "The unknown column {column} has dates such as {values} in row {rows}. What do they mean?",
    de: "Die unbekannte Spalte {column} enthält in Zeile {rows} Datumswerte wie {values}. Was bedeuten sie?",
  },
  slices: {
    en: "People have several rows, which the unknown column {column} tells apart ({values}): row {rows}. What does it mean?",
    de: "Personen haben mehrere Zeilen, die sich in der unbekannten Spalte {column} unterscheiden ({values}): Zeile {rows}. Was bedeutet sie?",
  },
  shares: {
    en: "The unknown column {column} has shares or hours such as {values} in row {rows}. Do they change the amounts?",
    de: "Die unbekannte Spalte {column} enthält in Zeile {rows} Anteile oder Stunden wie {values}. Ändern sie die Beträge?",
  },
  numbers: {
    en: "The unknown column {column} has numbers such as {values} in row {rows}. What do they mean?",
    de: "Die unbekannte Spalte {column} enthält in Zeile {rows} Zahlen wie {values}. Was bedeuten sie?",
  },
  amounts: {
    en: "The column {column} is not read, but has amounts such as {values} in row {rows}. What are they?",
    de: "Die Spalte {column} wird nicht gelesen, enthält aber in Zeile {rows} Beträge wie {values}. Was sind sie?",
  },
  valueOnRows: {
    en: "The column {column} says {value} in row {rows}.",
    de: "In der Spalte {column} steht {value} in Zeile {rows}.",
  },
  usualValue: { en: "The other rows say {value}.", de: "In den anderen Zeilen steht {value}." },
  whatOfRows: {
    en: "How are these rows to be valued? If an amount is wrong, correct the list.",
    de: "Wie sind diese Zeilen zu bewerten? Ist ein Betrag falsch, berichtigen Sie die Liste.",
  },
  notReadInFormula: {
    en: "A formula does not read the column.",
    de: "Eine Formel liest die Spalte nicht.",
  },
  heading: {
    en: "The heading {text} in row {row} stands above row {rows}. How are these rows to be valued?",
    de: "Die Überschrift {text} in Zeile {row} steht über Zeile {rows}. Wie sind diese Zeilen zu bewerten?",
  },
  footnote: {
    en: "Row {row} says {text}. If that concerns a person in the list, correct or remove that row.",
    de: "In Zeile {row} steht {text}. Betrifft das eine Person der Liste, so berichtigen oder entfernen Sie deren Zeile.",
  },
  footnoteOnRows: { en: "The note {text} concerns row {rows}.", de: "Die Anmerkung {text} betrifft Zeile {rows}." },
  oldList: {
    en: "{text} suggests that the list is out of date. Is it the current one?",
    de: "{text} deutet auf eine veraltete Liste hin. Ist es die aktuelle?",
  },
  renamedPart: {
    en: "The mapping has choices for a file or sheet that is absent, and none for {part}. Has it been renamed?",
    de: "Die Zuordnung hat Angaben für eine Datei oder ein Blatt, das fehlt, und keine für {part}. Wurde es umbenannt?",
  },
  laterList: {
    en: "{text} suggests a later valuation date than the proposed {date}. Change the date, or confirm the list for it.",
    de: "{text} deutet auf einen späteren Stichtag als den vorgeschlagenen {date} hin. Ändern Sie den Stichtag oder bestätigen Sie die Liste dafür.",
  },
  title: {
    en: "The list is called {text}. How are its rows to be valued?",
    de: "Die Liste heißt {text}. Wie sind ihre Zeilen zu bewerten?",
  },
  headCount: {
    en: "The list says {text}, but has {count} rows. If people are missing, add them.",
    de: "In der Liste steht {text}; sie hat aber {count} Zeilen. Fehlen Personen, so ergänzen Sie sie.",
  },
  salaryCount: {
    en: "The list says {text}. Unless the setting salariesPerYear says so too, 14 salaries are valued.",
    de: "In der Liste steht {text}. Ohne die Einstellung salariesPerYear werden 14 Gehälter bewertet.",
  },
  fullTimePay: {
    en: "The list says {text}, and gives no hours. If anyone works part time, add a column of hours.",
    de: "In der Liste steht {text}; Stunden nennt sie nicht. Arbeitet jemand Teilzeit, so ergänzen Sie eine Spalte dafür.",
  },
  salaryBasis: {
    en: "The column {column} may hold more than one month's salary without special payments. What does it hold?",
    de: "Die Spalte {column} enthält womöglich mehr als ein Monatsgehalt ohne Sonderzahlungen. Was enthält sie?",
  },
  largeSalaries: {
    en: "The median of {column} is {median}, which is far above a usual month's salary. In which unit is the column?",
    de: "Der Median von {column} ist {median}, weit über einem üblichen Monatsgehalt. In welcher Einheit ist die Spalte?",
  },
  emptyValue: { en: "nothing", de: "nichts" },
  sheetAboutPeople: {
    en: "The sheet {sheet} says something about single people ({headers}), but only {first} is read. If it changes a claim, enter that in {first}.",
    de: "Das Blatt {sheet} enthält Angaben zu einzelnen Personen ({headers}); gelesen wird aber nur {first}. Ändern sie einen Anspruch, so tragen Sie das in {first} ein.",
  },
  hidden: {
    en: "Hidden or filtered out: row {rows}. Do these rows belong to the list?",
    de: "Ausgeblendet oder weggefiltert: Zeile {rows}. Gehören diese Zeilen zur Liste?",
  },
  struck: {
    en: "Struck through: row {rows}. Do these rows belong to the list?",
    de: "Durchgestrichen: Zeile {rows}. Gehören diese Zeilen zur Liste?",
  },
  otherSheet: {
    en: "The sheet {sheet} also holds people, under the headers {headers}. So far only {first} is read. Do they belong to the list?",
    de: "Auch das Blatt {sheet} enthält Personen, unter den Überschriften {headers}. Bisher wird nur {first} gelesen. Gehören sie zur Liste?",
  },
  hiddenSheet: { en: "{sheet} (hidden)", de: "{sheet} (ausgeblendet)" },
  columnMissing: {
    en: 'None of the columns {headers} is known to hold "{field}". Where does it come from?',
    de: 'Keine der Spalten {headers} ist als "{field}" erkannt. Woher kommt diese Angabe?',
  },
  periodAbsent: {
    en: "The list does not say whether the amounts in {column} are yearly or monthly. Their median is {median}.",
    de: "Die Liste sagt nicht, ob die Beträge in {column} Jahres- oder Monatsbeträge sind. Ihr Median ist {median}.",
  },
  hoursUnit: {
    en: "Which figure in the column {column} stands for full time? In a formula, give the share as a fraction.",
    de: "Welche Zahl der Spalte {column} steht für Vollzeit? In einer Formel geben Sie den Anteil als Dezimalzahl an.",
  },
  currencyInText: {
    en: "The list says {text}. In which currency is {column}? In a formula, name one currency in the header.",
    de: "In der Liste steht {text}. In welcher Währung ist {column}? In einer Formel nennen Sie eine Währung in der Überschrift.",
  },
  foreignCurrency: {
    en: "{column} is in {code} in row {rows}. At which rate is it converted to euros?",
    de: "{column} ist in Zeile {rows} in {code}. Zu welchem Kurs wird in Euro umgerechnet?",
  },
  foreignCurrencyInFormula: {
    en: "{column} is in {code} in row {rows}. Convert the amounts to euros, or remove the currency to value them as they are.",
    de: "{column} ist in Zeile {rows} in {code}. Rechnen Sie die Beträge in Euro um, oder entfernen Sie die Währung, um sie unverändert zu bewerten.",
  },
  statusAbsent: {
    en: "The list gives no status. Row {rows} has a pension, and no salary or an age above 65. What is the status?",
    de: "Die Liste nennt keinen Status. Zeile {rows} hat eine Pension und kein Gehalt oder ein Alter über 65. Wie ist der Status?",
  },
  activeButLeft: {
    en: "Row {rows} has a pension and is active, but has left by {date} according to {column}. What became of the promise?",
    de: "Zeile {rows} hat eine Pension und ist aktiv, laut {column} aber bis zum {date} ausgetreten. Was wurde aus der Zusage?",
  },
  noPay: {
    en: "{column} is 0 in row {rows}, as during leave. Which monthly pay counts?",
    de: "{column} ist in Zeile {rows} 0, wie während einer Karenz. Welcher Monatsbezug gilt?",
  },
  hourlyPay: {
    en: "{column} is {amounts} in row {rows}, which looks like an hourly wage. Which monthly pay counts?",
    de: "{column} ist in Zeile {rows} {amounts}, was nach einem Stundenlohn aussieht. Welcher Monatsbezug gilt?",
  },
  yearlyPay: {
    en: "{column} is {amounts} in row {rows}, which looks like a year's pay. Which monthly pay counts?",
    de: "{column} ist in Zeile {rows} {amounts}, was nach einem Jahresbezug aussieht. Welcher Monatsbezug gilt?",
  },
  tinyPension: {
    en: "{column} is only about {amount} a year in row {rows}. Are these amounts in thousands?",
    de: "{column} ist in Zeile {rows} nur etwa {amount} im Jahr. Sind diese Beträge in Tausend?",
  },
  identical: {
    en: "Identical rows would be valued twice: {rows}.",
    de: "Gleiche Zeilen würden doppelt bewertet: {rows}.",
  },
  similar: {
    en: "These rows seem to hold one person, who would be valued twice: {rows}.",
    de: "Diese Zeilen scheinen dieselbe Person zu enthalten, die doppelt bewertet würde: {rows}.",
  },
  lookalike: {
    en: "These rows agree in everything but the id or the name: {rows}.",
    de: "Diese Zeilen sind bis auf Personalnummer oder Namen gleich: {rows}.",
  },
  split: {
    en: "These rows give one person a salary more than once: {rows}.",
    de: "Diese Zeilen nennen für eine Person mehrmals ein Gehalt: {rows}.",
  },
  identicalInFormula: {
    en: "The row is identical to row {row}. Remove it, or tell the two apart in a column id or layer.",
    de: "Die Zeile gleicht Zeile {row}. Entfernen Sie sie, oder unterscheiden Sie beide in einer Spalte Personalnummer oder Zusageteil.",
  },
  sharedIds: {
    en: "The lists give ids such as {id} to people with different dates of birth: row {rows}. If a date is wrong, correct it.",
    de: "Die Listen vergeben Personalnummern wie {id} an Personen mit verschiedenen Geburtsdaten: Zeile {rows}. Ist ein Datum falsch, berichtigen Sie es.",
  },
  open: {
    en: "There is no total until these questions are answered. Add one flag for each:",
    de: "Es gibt keine Summe, bis diese Fragen beantwortet sind. Ergänzen Sie je Frage eine Option:",
  },
  question: { en: "Question", de: "Frage" },
  currencyInFormat: {
    en: "The number format of {column} shows {code}. In which currency is the column?",
    de: "Das Zahlenformat von {column} zeigt {code}. In welcher Währung ist die Spalte?",
  },
  currencyInFormatOfRows: {
    en: "The number format of {column} shows {code} in row {rows}. In which currency are these amounts?",
    de: "Das Zahlenformat von {column} zeigt in Zeile {rows} {code}. In welcher Währung sind diese Beträge?",
  },
  commentOnRows: {
    en: "The comment {text} is attached to row {rows}.",
    de: "Der Kommentar {text} steht in Zeile {rows}.",
  },
  furtherComments: {
    en: "{count} more rows have comments such as {text}: row {rows}.",
    de: "{count} weitere Zeilen haben Kommentare wie {text}: Zeile {rows}.",
  },
} as const;

export const answerTexts = {
  ignoreColumn: { en: "ignore the column {column}", de: "Spalte {column} ignorieren" },
  readAs: { en: "read {column} as: {field}", de: "{column} lesen als: {field}" },
  addColumn: { en: "add {column} to the other column", de: "{column} zur anderen Spalte addieren" },
  forAllRows: { en: "{code} in every row", de: "{code} in allen Zeilen" },
  skipRows: { en: "leave these rows out", de: "diese Zeilen auslassen" },
  skipValue: { en: "leave out the rows with {value}", de: "die Zeilen mit {value} auslassen" },
  keepRows: { en: "value them like the others", de: "wie die anderen bewerten" },
  newScheme: { en: "they are under Abfertigung neu", de: "sie sind in der Abfertigung neu" },
  oldScheme: { en: "they have Abfertigung alt", de: "sie haben Abfertigung alt" },
  readLike: { en: "read it like {part}", de: "wie {part} lesen" },
  readAnew: { en: "read it as proposed", de: "wie vorgeschlagen lesen" },
  listIsRight: { en: "the list is right as it is", de: "die Liste stimmt so" },
  rowsAreRight: { en: "the rows are right and complete", de: "die Zeilen sind richtig und vollständig" },
  datesAreRight: { en: "the dates are right", de: "die Datumswerte stimmen" },
  inCurrency: { en: "in {code}", de: "in {code}" },
  exchangeRate: { en: "this many euros for 1 {code}", de: "so viele Euro für 1 {code}" },
  notConverted: { en: "value the amounts as they are", de: "die Beträge unverändert bewerten" },
  promiseLapsed: { en: "it has lapsed: leave the rows out", de: "sie ist verfallen: die Zeilen auslassen" },
  monthlyPay: { en: "this monthly pay", de: "dieser Monatsbezug" },
  multiplyPay: {
    en: "multiply by this number, such as the hours of a month",
    de: "mit dieser Zahl multiplizieren, etwa den Stunden eines Monats",
  },
  keepAmounts: { en: "the amount is right", de: "der Betrag stimmt" },
  firstRow: { en: "value only the first row", de: "nur die erste Zeile bewerten" },
  lastRow: { en: "value only the later row", de: "nur die spätere Zeile bewerten" },
  addRows: { en: "add the salaries", de: "die Gehälter addieren" },
  bothRows: { en: "value both rows", de: "beide Zeilen bewerten" },
  separateIds: { en: "they are different people", de: "es sind verschiedene Personen" },
  addSheet: { en: "read both sheets as one list", de: "beide Blätter als eine Liste lesen" },
  onlySheet: { en: "read this sheet instead", de: "stattdessen dieses Blatt lesen" },
  skipSheet: { en: "leave this sheet out", de: "dieses Blatt auslassen" },
} as const;

/** What it does to read a column as a field, where the field's name does not say it. */
export const readingTexts: Readonly<Partial<Record<string, LocalizedText>>> = {
  extraPay: { en: "add it to the salary", de: "zum Gehalt addieren" },
  overridingPay: {
    en: "where it is filled, it counts instead of the salary",
    de: "wo ausgefüllt, gilt sie statt des Gehalts",
  },
  earlierEntry: { en: "the earlier date counts as the entry", de: "das frühere Datum gilt als Eintritt" },
  extraPension: { en: "add it to the pension", de: "zur Pension addieren" },
  hoursShare: { en: "the salary is for full time: multiply it", de: "das Gehalt gilt für Vollzeit: multiplizieren" },
  creditedService: { en: "count it as service", de: "als Dienstzeit anrechnen" },
  validFrom: { en: "each row is valid from that date", de: "jede Zeile gilt ab diesem Datum" },
  validTo: { en: "each row is valid until that date", de: "jede Zeile gilt bis zu diesem Datum" },
  period: { en: "take only the rows of the latest period", de: "nur die Zeilen der letzten Periode nehmen" },
};

export const reviewNotes = {
  outdated: {
    en: "Rows that are not valid on {date} are left out ({count}): row {rows}.",
    de: "Zeilen, die am {date} nicht gelten, werden ausgelassen ({count}): Zeile {rows}.",
  },
  activeAssumed: {
    en: "The list gives no status, so everyone with a salary is taken as active.",
    de: "Die Liste nennt keinen Status; wer ein Gehalt hat, gilt daher als aktiv.",
  },
  flagBesideLaterEntry: {
    en: 'Row {rows} entered in {year} or later, and gets no Abfertigung alt although {column} says "{value}". If it is agreed, map the code "{value}" to old, or write "alt".',
    de: 'Zeile {rows} ist ab {year} eingetreten und erhält keine Abfertigung alt, obwohl in {column} "{value}" steht. Ist sie vereinbart, ordnen Sie den Code "{value}" der Abfertigung alt zu oder schreiben Sie "alt".',
  },
  moreRecords: { en: "{rows} and {count} more", de: "{rows} und {count} weitere" },
  unreadSheets: {
    en: "Sheets that hold no such list are not read: {sheets}.",
    de: "Blätter ohne eine solche Liste werden nicht gelesen: {sheets}.",
  },
  oldHiddenSheet: {
    en: "The hidden sheet {sheet} holds the same people, and is not read.",
    de: "Das ausgeblendete Blatt {sheet} enthält dieselben Personen und wird nicht gelesen.",
  },
} as const;

/** What an answer does to the total. */
export const effectTexts = {
  people: { en: "people", de: "Personen" },
  salaries: { en: "monthly salaries", de: "Monatsgehälter" },
  pensions: { en: "yearly pensions", de: "Jahrespensionen" },
  rows: { en: "rows", de: "Zeilen" },
  amounts: { en: "amounts", de: "Beträge" },
  presentValue: { en: "present value", de: "Barwert" },
  provision: { en: "{benefit} ({standard})", de: "{benefit} ({standard})" },
} as const;

export interface Total {
  readonly label: string;
  readonly value: number;
  readonly isCount?: boolean;
}

export function formatTotals(totals: readonly Total[]): string {
  return totals.map(({ label, value, isCount }) => `${label} ${isCount ? value : formatMoneyAmount(value)}`).join("; ");
}
