/** The questions of a year-end about changes since last year. */
export const comparisonTexts = {
  salaryJump: {
    en: "The monthly salary has jumped since last year: {people}. If that is wrong, correct the salary in the list.",
    de: "Das Monatsgehalt hat sich seit dem Vorjahr sprunghaft geändert: {people}. Ist das falsch, berichtigen Sie das Gehalt in der Liste.",
  },
  pensionJump: {
    en: "The yearly pension has jumped since last year: {people}. If that is wrong, correct the pension in the list.",
    de: "Die Jahrespension hat sich seit dem Vorjahr sprunghaft geändert: {people}. Ist das falsch, berichtigen Sie die Pension in der Liste.",
  },
  columnJump: {
    en: "As read, all or most amounts in {column} are about {factor} times last year's: {people}. If the column has another unit this year, correct its unit in the mapping.",
    de: "So gelesen sind alle oder die meisten Beträge in {column} etwa das {factor}-Fache des Vorjahres: {people}. Hat die Spalte heuer eine andere Einheit, berichtigen Sie diese in der Zuordnung.",
  },
  changed: {
    en: "{field} differs from last year's report: {people}. If this year's is wrong, correct it in the list.",
    de: "{field} weicht vom Bericht des Vorjahres ab: {people}. Ist die heurige Angabe falsch, berichtigen Sie sie in der Liste.",
  },
  status: {
    en: "The status has changed since last year in a way that does not normally occur: {people}. If that is wrong, correct the status in the list.",
    de: "Der Status hat sich seit dem Vorjahr auf eine Weise geändert, die normalerweise nicht vorkommt: {people}. Ist das falsch, berichtigen Sie den Status in der Liste.",
  },
  gone: {
    en: "A pension or promise was valued last year for people who are missing from the list: {people}. If a claim remains, add the row to the list, or that of the survivor.",
    de: "Im Vorjahr wurde eine Pension oder Zusage für Personen bewertet, die in der Liste fehlen: {people}. Besteht noch ein Anspruch, ergänzen Sie die Zeile in der Liste, oder die der Hinterbliebenen.",
  },
  manyGone: {
    en: "{count} of last year's {total} employees with a claim to Abfertigung or jubilees are missing from the list: {people}. If the list is cut off or filtered, use the complete one.",
    de: "Von den {total} Beschäftigten des Vorjahres mit Anspruch auf Abfertigung oder Jubiläumsgeld fehlen {count} in der Liste: {people}. Ist die Liste abgeschnitten oder gefiltert, verwenden Sie die vollständige.",
  },
  promiseGone: {
    en: "Last year's pension promise is missing for people who are still in the list: {people}. If the promise still holds, enter its amount in the list.",
    de: "Die Pensionszusage des Vorjahres fehlt bei Personen, die noch in der Liste stehen: {people}. Gilt die Zusage noch, tragen Sie ihren Betrag in die Liste ein.",
  },
  newActive: {
    en: "These employees entered by {date}, but have a claim that last year's report lacks: {people}. If that is wrong, correct the entry or remove the row. For a new promise, give its date in the column promiseDate.",
    de: "Diese Beschäftigten sind bis zum {date} eingetreten, haben aber einen Anspruch, der im Bericht des Vorjahres fehlt: {people}. Ist das falsch, berichtigen Sie den Eintritt oder entfernen Sie die Zeile. Für eine neue Zusage geben Sie ihr Datum in der Spalte Zusagedatum an.",
  },
  newPension: {
    en: "These pensions follow from no pension or promise in last year's report: {people}. If that is wrong, correct or remove the row in the list.",
    de: "Diese Pensionen gehen auf keine Pension oder Zusage im Bericht des Vorjahres zurück: {people}. Ist das falsch, berichtigen oder entfernen Sie die Zeile in der Liste.",
  },
  dropped: {
    en: "Last year's report values benefits that this year's run leaves out: {benefits}. If they are still owed, include them among the benefits.",
    de: "Der Bericht des Vorjahres bewertet Leistungen, die heuer fehlen: {benefits}. Bestehen sie noch, wählen Sie sie unter den Leistungen aus.",
  },
} as const;

/** The questions of a year-end about implausible values. */
export const unusualValueTexts = {
  setting: {
    en: "{setting} is {value}; the usual range is {min} to {max}. If that is wrong, correct the setting.",
    de: "{setting} ist {value}; üblich sind {min} bis {max}. Ist das falsch, berichtigen Sie die Einstellung.",
  },
  grid: {
    en: "{setting} contains {value}; the usual range is {min} to {max}. If that is wrong, correct the setting.",
    de: "{setting} enthält {value}; üblich sind {min} bis {max}. Ist das falsch, berichtigen Sie die Einstellung.",
  },
  column: {
    en: "{field} is outside the usual range of {min} to {max}: {people}. If that is wrong, correct it in the list.",
    de: "{field} liegt außerhalb des üblichen Bereichs von {min} bis {max}: {people}. Ist das falsch, berichtigen Sie die Liste.",
  },
} as const;

export const planColumnTexts = {
  years: { en: "years of service", de: "Dienstjahre" },
  months: { en: "months of pay", de: "Monatsgehälter" },
  amount: { en: "amount", de: "Betrag" },
} as const;

export const runAnswerTexts = {
  keep: { en: "keep it as it is", de: "unverändert übernehmen" },
  useValue: { en: "use {value}", de: "{value} verwenden" },
  multiply: { en: "multiply all rates by {factor}", de: "alle Sätze mit {factor} multiplizieren" },
  useUnit: { en: "read {column} as: {unit}", de: "{column} lesen als: {unit}" },
} as const;

/** The units that an answer can give a column of pensions or salaries. */
export const unitAnswerTexts = {
  yearly: { en: "yearly amounts", de: "Jahresbeträge" },
  x12: { en: "paid 12 times a year", de: "12-mal im Jahr gezahlt" },
  x13: { en: "paid 13 times a year", de: "13-mal im Jahr gezahlt" },
  x14: { en: "paid 14 times a year", de: "14-mal im Jahr gezahlt" },
  month: { en: "one month's salary", de: "ein Monatsgehalt" },
  of14: { en: "a year's pay of 14 salaries", de: "Jahresbezug aus 14 Gehältern" },
  of12: { en: "a year's pay of 12 salaries", de: "Jahresbezug aus 12 Gehältern" },
  twelfth: { en: "a twelfth of 14 salaries", de: "ein Zwölftel von 14 Gehältern" },
  plain: { en: "euros", de: "Euro" },
  thousands: { en: "thousands of euros", de: "Tausend Euro" },
  cents: { en: "cents", de: "Cent" },
} as const;

export const personTexts = {
  id: { en: "id {id}", de: "Personalnummer {id}" },
  row: { en: "row {id}", de: "Zeile {id}" },
  change: { en: "from {before} to {after}", de: "von {before} auf {after}" },
  more: { en: "and {count} more", de: "und {count} weitere" },
} as const;

export const comparisonNotes = {
  derivedDate: {
    en: "Valuation date: {date}, one year after the report {file} for {previous}.",
    de: "Stichtag: {date}, ein Jahr nach dem Bericht {file} zum {previous}.",
  },
  unnamedFirm: { en: "without a firm's name", de: "ohne Firmennamen" },
  birthCorrected: {
    en: "Taken as the same person as last year, with a corrected date of birth: {people}.",
    de: "Als dieselbe Person wie im Vorjahr behandelt, mit berichtigtem Geburtsdatum: {people}.",
  },
  left: {
    en: "Valued last year, and taken to have left or to have no further claim: {people}.",
    de: "Im Vorjahr bewertet; heuer als ausgeschieden oder ohne weiteren Anspruch behandelt: {people}.",
  },
} as const;

/** What the roll-forward takes as paid to those who have lost a claim to Abfertigung, by cause. */
export const exitNoteTexts = {
  retirement: {
    en: "Estimated as paid on retirement: {people}.",
    de: "Als bei Pensionsantritt gezahlt geschätzt: {people}.",
  },
  invalidity: {
    en: "Estimated as paid on invalidity: {people}.",
    de: "Als bei Invalidität gezahlt geschätzt: {people}.",
  },
  death: { en: "Estimated as paid on death: {people}.", de: "Als im Todesfall gezahlt geschätzt: {people}." },
  unknown: {
    en: "The list shows no retirement, invalidity or death, so nothing is taken as paid to: {people}. The setting abfertigung.benefitsPaid gives the actual amount.",
    de: "Die Liste zeigt weder Pensionsantritt noch Invalidität oder Tod; daher gilt nichts als gezahlt an: {people}. Die Einstellung abfertigung.benefitsPaid gibt den Istwert an.",
  },
} as const;
