export const staffBenefitTexts = {
  pension: { en: "Pensions", de: "Pensionen" },
  abfertigung: { en: "Abfertigung", de: "Abfertigungen" },
  jubilaeum: { en: "Jubilees", de: "Jubiläumsgelder" },
} as const;

export const standardTexts = {
  ugb: { en: "UGB", de: "UGB" },
  tax: { en: "Tax law", de: "EStG" },
  ias19: { en: "IAS 19", de: "IAS 19" },
} as const;

/** Why a row has no claim. */
export const exclusionTexts = {
  noPromise: { en: "No pension is promised.", de: "Keine Pensionszusage." },
  notInService: { en: "Not in service.", de: "Nicht im Dienststand." },
  left: { en: "Left by the valuation date.", de: "Bis zum Stichtag ausgetreten." },
  died: {
    en: "Died by the valuation date. A survivor needs a row of her own.",
    de: "Bis zum Stichtag verstorben. Hinterbliebene brauchen eine eigene Zeile.",
  },
  furtherRow: {
    en: "Valued in another row with this id.",
    de: "In einer anderen Zeile dieser Personalnummer bewertet.",
  },
  laterEntrant: {
    en: "Entered in {year} or later, so there is no Abfertigung alt.",
    de: "Eintritt ab {year}, daher keine Abfertigung alt.",
  },
  newScheme: { en: "Under Abfertigung neu.", de: "In der Abfertigung neu." },
} as const;

/** What a reader should know about one row's figure. */
export const remarkTexts = {
  unknownColumn: {
    en: "The unknown column {text} is not read.",
    de: "Die unbekannte Spalte {text} wird nicht gelesen.",
  },
  underHeading: {
    en: "Valued like the others, despite the heading {text}.",
    de: "Trotz der Überschrift {text} wie die anderen bewertet.",
  },
  aboveLimit: {
    en: "The pension is above {percent} % of pay, the limit of tax law. It is valued in full.",
    de: "Die Pension übersteigt die steuerliche Grenze von {percent} % des Bezugs. Sie wird voll bewertet.",
  },
  agreedGrowth: {
    en: "Anticipates increases of {percent} % a year, which tax law allows only if they are agreed.",
    de: "Nimmt Erhöhungen von {percent} % im Jahr vorweg, was steuerlich nur bei fester Vereinbarung zulässig ist.",
  },
  exitAhead: {
    en: "Taken to leave on {date} with a full claim.",
    de: "Austritt am {date} mit vollem Anspruch angenommen.",
  },
  exitIgnored: {
    en: "Valued as active to the pension age, despite the exit on {date}.",
    de: "Trotz Austritt am {date} bis zum Pensionsalter als aktiv bewertet.",
  },
  endAgeIgnored: {
    en: "endAge ends only an orphan's pension. The column endDate ends any other.",
    de: "Das Endalter gilt nur für Waisen. Andere Pensionen beendet die Spalte „befristet bis“.",
  },
  ended: { en: "The pension ended on {date}.", de: "Die Pension endete am {date}." },
  zeroOrBlank: {
    en: "{name} is empty or 0, so the option applies. Enter a true zero as the text '0.",
    de: "{name} ist leer oder 0; es gilt daher die Option. Geben Sie eine echte Null als Text '0 ein.",
  },
  largeSalary: {
    en: "The salary is taken as one month's, but looks like a year's.",
    de: "Das Gehalt wird als Monatsgehalt gelesen, sieht aber nach einem Jahresgehalt aus.",
  },
} as const;

/** Where an option applies. */
export const optionScopeTexts = {
  ugb: { en: "UGB", de: "das UGB" },
  teilwert: { en: "method=teilwert under UGB", de: "method=teilwert nach UGB" },
  notTax: { en: "UGB and IAS 19", de: "UGB und IAS 19" },
  discounted: { en: "all but Abfertigung under tax law", de: "alles außer der steuerlichen Abfertigungsrückstellung" },
  premiums: { en: "a Teilwert or Gegenwartswert", de: "Teilwert und Gegenwartswert" },
  notJubilee: { en: "pensions and Abfertigung", de: "Pensionen und Abfertigungen" },
  pension: { en: "pensions", de: "Pensionen" },
  lumpSums: { en: "Abfertigung and jubilees", de: "Abfertigung und Jubiläumsgeld" },
  jubilee: { en: "jubilees", de: "Jubiläumsgelder" },
  abfertigung: { en: "Abfertigung under UGB and IAS 19", de: "Abfertigungen nach UGB und IAS 19" },
  attributed: {
    en: "pensions and Abfertigung under UGB and IAS 19",
    de: "Pensionen und Abfertigungen nach UGB und IAS 19",
  },
  ownFormula: {
    en: "pensions, and an Abfertigung with a plan of its own, under UGB and IAS 19; a Teilwert starts at entry or promise",
    de: "Pensionen und Abfertigungen mit eigenem plan, nach UGB und IAS 19; ein Teilwert beginnt mit Eintritt oder Zusage",
  },
  taxAbfertigung: { en: "Abfertigung under tax law", de: "die steuerliche Abfertigungsrückstellung" },
  taxPension: { en: "pensions under tax law", de: "die steuerliche Pensionsrückstellung" },
  taxJubilee: { en: "jubilees under tax law", de: "die steuerliche Jubiläumsgeldrückstellung" },
  taxRises: {
    en: "pensions, and jubilees without jubileeDeduction, under tax law",
    de: "die steuerliche Pensionsrückstellung und, ohne jubileeDeduction, die für Jubiläumsgelder",
  },
  taxPremiums: {
    en: "pensions and jubilees under tax law",
    de: "die steuerliche Pensions- und Jubiläumsgeldrückstellung",
  },
} as const;

export const staffCheckTexts = {
  excluded: {
    en: "{benefit}, rows without a claim: {count}. {why}",
    de: "{benefit}, Zeilen ohne Anspruch: {count}. {why}",
  },
  salariesWithoutFaulty: {
    en: "{benefit}: count {count}, monthly salaries {sum}. Faulty rows left out: {faultyCount}.",
    de: "{benefit}: Anzahl {count}, Monatsgehälter {sum}. Nicht enthaltene fehlerhafte Zeilen: {faultyCount}.",
  },
  salaries: {
    en: "{benefit}: count {count}, monthly salaries {sum}.",
    de: "{benefit}: Anzahl {count}, Monatsgehälter {sum}.",
  },
} as const;
