import type { LocalizedText } from "./language.ts";

/** What the check of any list says. */
export const listTexts = {
  columnRead: { en: "{column} is read as {field}.", de: "{column} wird als {field} gelesen." },
  columnReadAs: { en: "{column} is read as {field}: {how}.", de: "{column} wird als {field} gelesen: {how}." },
  columnsIgnored: { en: "Ignored: {columns}.", de: "Ignoriert: {columns}." },
  byContent: { en: "known by its content", de: "am Inhalt erkannt" },
  shortYears: { en: "two-digit years are {first} to {last}", de: "zweistellige Jahre sind {first} bis {last}" },
  thousandsSeparator: {
    en: "a separator before three digits marks thousands",
    de: "ein Trennzeichen vor drei Ziffern trennt Tausender",
  },
  unknownCounts: {
    en: "counts that are marked as not known are left out ({count})",
    de: "als unbekannt gekennzeichnete Zahlen werden ausgelassen ({count})",
  },
  separatorAssumed: {
    en: "The file does not show its decimal mark. {value} is read as thousands, since money has at most two decimals.",
    de: "Die Datei lässt ihr Dezimalzeichen offen. {value} wird als Tausender gelesen, da Geld höchstens zwei Nachkommastellen hat.",
  },
  codeForAll: {
    en: "{field} is {code} in every row, as you chose.",
    de: "{field} ist nach Ihrer Wahl in allen Zeilen {code}.",
  },
  codeFromHeadings: {
    en: "No column gives {field}, so it is taken from the headings, the title or the sheet's name.",
    de: "Keine Spalte enthält {field}; es wird daher den Zwischenüberschriften, dem Titel oder dem Blattnamen entnommen.",
  },
  rowsLeftOut: {
    en: "Rows with {value} in {column} are left out, as you chose: {count}.",
    de: "Zeilen mit {value} in {column} werden nach Ihrer Wahl ausgelassen: {count}.",
  },
  textRow: { en: "Row {row} is text: {text}.", de: "Zeile {row} ist Text: {text}." },
  moreTextRows: { en: "Further rows of text: {rows}.", de: "Weitere Textzeilen: {rows}." },
  headersRepeated: {
    en: "The header is repeated in row {rows}.",
    de: "Die Kopfzeile wiederholt sich in Zeile {rows}.",
  },
  statistics: {
    en: "Counts and averages are passed over in row {rows}.",
    de: "Anzahlen und Durchschnitte in Zeile {rows} werden übergangen.",
  },
  totalsAgree: {
    en: "The total in row {rows} agrees with the rows that were read.",
    de: "Die Summe in Zeile {rows} stimmt mit den gelesenen Zeilen überein.",
  },
  totalsSkipped: { en: "Totals are passed over in row {rows}.", de: "Summen in Zeile {rows} werden übergangen." },
  totalDiffers: {
    en: "Row {row} gives {stated} as the total of {column}, but the rows above it add up to {sum}.",
    de: "Zeile {row} nennt {stated} als Summe von {column}; die Zeilen darüber ergeben aber {sum}.",
  },
  openAgeGroup: {
    en: "The open age group {value} is left out, since it is not one year of age: row {rows}.",
    de: "Die offene Altersgruppe {value} wird ausgelassen, da sie kein einzelnes Altersjahr ist: Zeile {rows}.",
  },
  schillingConverted: { en: "Schilling are divided by {rate}", de: "Schilling werden durch {rate} geteilt" },
  dateFromInsuranceNumber: {
    en: "The dates of birth are taken from the social insurance numbers in {column}. The date in such a number can be fictitious.",
    de: "Die Geburtsdaten stammen aus den Sozialversicherungsnummern in {column}. Das Datum in einer solchen Nummer kann fiktiv sein.",
  },
  mappedColumnAbsent: {
    en: "The mapping takes {field} from {column}, but this list has no such column.",
    de: "Die Zuordnung nimmt {field} aus {column}; diese Liste hat aber keine solche Spalte.",
  },
  yearlyDespiteText: {
    en: "{column} is read as yearly, as its header says, although the list also says {text}.",
    de: "{column} wird gemäß der Überschrift als jährlich gelesen, obwohl in der Liste auch {text} steht.",
  },
  monthlyByText: {
    en: "{column} is read as monthly, because the list says {text}.",
    de: "{column} wird als monatlich gelesen, weil in der Liste {text} steht.",
  },
  thousandsByText: {
    en: "{column} is read in thousands, because the list says {text}.",
    de: "{column} wird in Tausend gelesen, weil in der Liste {text} steht.",
  },
  datesMaybeSwapped: {
    en: "In {column}, every date with a day above 12 is text and every other is a date. A spreadsheet may have swapped day and month in those others.",
    de: "In {column} ist jedes Datum mit einem Tag über 12 Text und jedes andere ein Datum. Bei diesen kann eine Tabellenkalkulation Tag und Monat vertauscht haben.",
  },
  faultInRow: { en: "Row {row}: {cause}", de: "Zeile {row}: {cause}" },
  moreOfThese: { en: "Further rows like these: {count}.", de: "Weitere Zeilen dieser Art: {count}." },
  rowsRead: { en: "Rows read: {count}.", de: "Gelesene Zeilen: {count}." },
  fault: { en: "Fault", de: "Fehler" },
  warning: { en: "Warning", de: "Warnung" },
  note: { en: "Note", de: "Hinweis" },
} as const;

const UNIT_TEXTS: Readonly<Record<string, LocalizedText>> = {
  yearly: { en: "yearly", de: "jährlich" },
  monthly: { en: "monthly, times the column of payments", de: "monatlich, mal Spalte der Zahlungen" },
  month: { en: "one month's, without special payments", de: "monatlich, ohne Sonderzahlungen" },
  of14: { en: "yearly, divided by 14", de: "jährlich, geteilt durch 14" },
  of12: { en: "yearly, divided by 12", de: "jährlich, geteilt durch 12" },
  twelfth: { en: "a twelfth of 14 salaries, times 12/14", de: "ein Zwölftel von 14 Gehältern, mal 12/14" },
  plain: { en: "as written", de: "wie geschrieben" },
  thousands: { en: "in thousands", de: "in Tausend" },
  cents: { en: "in cents", de: "in Cent" },
  percent: { en: "in per cent", de: "in Prozent" },
  dmy: { en: "day, month, year", de: "Tag, Monat, Jahr" },
  mdy: { en: "month, day, year", de: "Monat, Tag, Jahr" },
  ymd: { en: "year, month, day", de: "Jahr, Monat, Tag" },
  years: { en: "in years before the entry", de: "in Jahren vor dem Eintritt" },
  months: { en: "in months before the entry", de: "in Monaten vor dem Eintritt" },
  total: { en: "in years, the whole service so far", de: "in Jahren, die ganze bisherige Dienstzeit" },
};

/** The words for a unit of a mapping, such as `thousands` or `x14`. */
export function getUnitText(unit: string, field?: string): LocalizedText {
  if (field === "hoursShare" && unit.startsWith("of")) {
    const hours = unit.slice("of".length);
    return { en: `${hours} hours are full time`, de: `${hours.replace(".", ",")} Stunden sind Vollzeit` };
  }
  return UNIT_TEXTS[unit] ?? { en: `paid ${unit.slice(1)} times a year`, de: `${unit.slice(1)}-mal im Jahr gezahlt` };
}

/** The names of the fields of all lists. */
export const fieldTexts = {
  id: { en: "Id", de: "Personalnummer" },
  name: { en: "Name", de: "Name" },
  sex: { en: "Sex", de: "Geschlecht" },
  birthDate: { en: "Date of birth", de: "Geburtsdatum" },
  status: { en: "Status", de: "Status" },
  pension: { en: "Pension", de: "Pension" },
  payments: { en: "Payments a year", de: "Zahlungen pro Jahr" },
  entryDate: { en: "Date of entry", de: "Eintrittsdatum" },
  promiseDate: { en: "Date of the promise", de: "Zusagedatum" },
  pensionAge: { en: "Pension age", de: "Pensionsalter" },
  invalidityShare: { en: "Invalidity share", de: "Invaliditätsanteil" },
  survivorShare: { en: "Survivor's share", de: "Hinterbliebenenanteil" },
  spouseBirthDate: { en: "Spouse's date of birth", de: "Geburtsdatum Ehepartner" },
  spouseSex: { en: "Spouse's sex", de: "Geschlecht Ehepartner" },
  endDate: { en: "Paid until", de: "Befristet bis" },
  salaryGrowth: { en: "Salary growth", de: "Gehaltstrend" },
  salary: { en: "Monthly salary", de: "Monatsgehalt" },
  serviceDate: { en: "Service counts from", de: "Dienstzeit ab" },
  abfertigungDate: { en: "Service for Abfertigung from", de: "Abfertigungsstichtag" },
  jubileeDate: { en: "Service for jubilees from", de: "Jubiläumsstichtag" },
  scheme: { en: "Abfertigung alt or neu", de: "Abfertigung alt oder neu" },
  frozenDate: { en: "Frozen on", de: "Teilübertritt" },
  exitDate: { en: "Date of exit", de: "Austrittsdatum" },
  deathDate: { en: "Date of death", de: "Sterbedatum" },
  layer: { en: "Layer of the promise", de: "Zusageteil" },
  validFrom: { en: "Row valid from", de: "Zeile gültig ab" },
  validTo: { en: "Row valid until", de: "Zeile gültig bis" },
  period: { en: "Year or month of the row", de: "Jahr oder Monat der Zeile" },
  extraPay: { en: "Addition to the salary", de: "Zusatz zum Gehalt" },
  overridingPay: { en: "Substitute for the salary", de: "Ersatz für das Gehalt" },
  earlierEntry: { en: "Substitute for the entry", de: "Ersatz für den Eintritt" },
  extraPension: { en: "Addition to the pension", de: "Zusatz zur Pension" },
  hoursShare: { en: "Factor on the salary", de: "Faktor auf das Gehalt" },
  creditedService: { en: "Addition to the service", de: "Zusatz zur Dienstzeit" },
  currency: { en: "Currency", de: "Währung" },
  endAge: { en: "Orphan's end age", de: "Waisenendalter" },
  pensionGrowth: { en: "Pension increase", de: "Pensionstrend" },
  pensionShare: { en: "Share of final pay", de: "Pensionsprozentsatz" },
  previousPension: { en: "Last year's pension", de: "Jahrespension Vorjahr" },
  previousPremium: { en: "Last year's tax premium", de: "Gegenwartsprämie Vorjahr" },
  previousProvision: { en: "Last year's tax provision", de: "Steuerliche Rückstellung Vorjahr" },
  previousJubileeProvision: { en: "Last year's jubilee provision", de: "Jubiläumsrückstellung Vorjahr" },
  paid: { en: "Year or date", de: "Jahr oder Datum" },
  amount: { en: "Amount", de: "Betrag" },
  revaluation: { en: "Revaluation factor", de: "Aufwertungsfaktor" },
  year: { en: "Year", de: "Jahr" },
  age: { en: "Age", de: "Alter" },
  deaths: { en: "Deaths", de: "Todesfälle" },
  exposure: { en: "Exposure", de: "Risikojahre" },
} as const;

export const listSexTexts = {
  m: { en: "men", de: "Männer" },
  f: { en: "women", de: "Frauen" },
  u: { en: "unisex", de: "unisex" },
} as const;

export const statusTexts = {
  active: { en: "active", de: "aktiv" },
  invalid: { en: "invalid", de: "invalid" },
  retired: { en: "retired", de: "in Alterspension" },
  survivor: { en: "survivor", de: "hinterblieben" },
} as const;

export const staffStatusTexts = {
  ...statusTexts,
  deferred: { en: "deferred", de: "unverfallbar" },
  orphan: { en: "orphan", de: "Waise" },
} as const;

export const schemeTexts = { old: { en: "old", de: "alt" }, new: { en: "new", de: "neu" } } as const;

/** For the narrow columns of a list of members. */
export const shortStatusTexts = {
  retired: { en: "retired", de: "Pension" },
  survivor: { en: "survivor", de: "Witwe(r)" },
  deferred: { en: "deferred", de: "unverf." },
} as const;

export const sexLetters = { m: { en: "m", de: "m" }, f: { en: "f", de: "w" } } as const;
