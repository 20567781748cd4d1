// The words of the year-end report. Its methods are in report-methods.ts.
export const reportSheetNames = {
  summary: { en: "Summary", de: "Übersicht" },
  assumptions: { en: "Assumptions", de: "Annahmen" },
  methods: { en: "Methods", de: "Verfahren" },
  check: { en: "Data check", de: "Datenprüfung" },
  rollForward: { en: "Roll-forward", de: "Überleitung" },
  headCounts: { en: "Head counts", de: "Bestandsbewegung" },
  sensitivities: { en: "Sensitivities", de: "Sensitivitäten" },
  payments: { en: "Payments", de: "Zahlungen" },
  pension: { en: "Pensions", de: "Pensionen" },
  abfertigung: { en: "Abfertigung", de: "Abfertigungen" },
  jubilaeum: { en: "Jubilees", de: "Jubiläumsgelder" },
  explanation: { en: "Explanation", de: "Herleitung" },
  inputs: { en: "Inputs", de: "Eingaben" },
  lastYear: { en: "Last year", de: "Vorjahr" },
  calculation: { en: "Calculation", de: "Berechnung" },
} as const;

export const recordPartTexts = {
  header: {
    en: "header (version, firm, valuationDate or a flag)",
    de: "Kopfdaten (version, firm, valuationDate oder ein Kennzeichen)",
  },
  mapping: { en: "mapping", de: "Spaltenzuordnung (mapping)" },
  settings: { en: "settings (#settings)", de: "Einstellungen (#settings)" },
  ranges: { en: "settings that are a range (#range)", de: "Einstellungen als Bereich (#range)" },
  provisions: { en: "provisions (#provisions)", de: "Rückstellungen (#provisions)" },
  tableChanges: { en: "changes of table (#tableChanges)", de: "Tafelwechsel (#tableChanges)" },
  table: { en: "table", de: "Tafel (table)" },
  members: { en: "members (#members)", de: "Personen (#members)" },
} as const;

export const reportTexts = {
  title: { en: "Actuarial valuation at {date}", de: "Versicherungsmathematische Bewertung zum {date}" },
  fileName: { en: "Year-end {year}", de: "Jahresabschluss {year}" },
  exampleFirm: { en: "Made-up firm", de: "Erfundene Firma" },
  examplePerson: { en: "Made up {number}", de: "Erfunden {number}" },
  madeUp: {
    en: "Made-up example: no real people or rates",
    de: "Erfundenes Beispiel: keine echten Personen oder Sätze",
  },
  incomplete: {
    en: "Not complete: some members are faulty, so their totals are errors. See the data check.",
    de: "Unvollständig: Einige Personen sind fehlerhaft, ihre Summen fehlen. Siehe Datenprüfung.",
  },
  provisionsAt: { en: "Provisions at {date}", de: "Rückstellungen zum {date}" },
  total: { en: "Total", de: "Summe" },
  changeInYear: { en: "Change in the year", de: "Veränderung im Jahr" },
  pastYear: { en: "The past year", de: "Abgelaufenes Jahr" },
  comingYear: { en: "Expected for the coming year", de: "Erwartet für das Folgejahr" },
  remeasuredAfterEmployment: {
    en: "Losses (+) and gains: pensions, Abfertigung",
    de: "Verluste (+), Gewinne: Pension, Abfertigung",
  },
  remeasuredJubilees: { en: "Losses (+) and gains: jubilees", de: "Verluste (+), Gewinne: Jubiläumsgeld" },
  remeasurements: {
    en: "Under IAS 19, the gains and losses of pensions and Abfertigung go to other comprehensive income, and those of jubilees to profit or loss.",
    de: "Nach IAS 19 gehen Gewinne und Verluste aus Pensionen und Abfertigungen ins sonstige Ergebnis, jene aus Jubiläumsgeldern in die GuV.",
  },
  expectedPayments: { en: "Payments", de: "Zahlungen" },
  people: { en: "People with a claim", de: "Anspruchsberechtigte" },
  count: { en: "Count", de: "Anzahl" },
  securities: { en: "Securities for the pensions, {source}", de: "Wertpapierdeckung, {source}" },
  tableChange: { en: "Pensions: change of table, {source}", de: "Pensionen: Tafelwechsel, {source}" },
  fullProvision: { en: "Full tax provision on the new table", de: "Volle steuerliche Rückstellung, neue Tafel" },
  tableDifference: { en: "Difference on {date}", de: "Unterschiedsbetrag am {date}" },
  heldBackAt: { en: "Held back on {date}", de: "Noch nicht verteilt am {date}" },
  neededAt: { en: "Needed at {date}", de: "Erforderlich zum {date}" },
  basis: { en: "Table: {table}.", de: "Rechnungsgrundlage: {table}." },
  noTable: { en: "none", de: "keine" },
  checkResult: {
    en: "Faults in the data check: {faults}; warnings: {warnings}.",
    de: "Fehler in der Datenprüfung: {faults}; Warnungen: {warnings}.",
  },
  placeAndDate: { en: "Place and date", de: "Ort und Datum" },
  signature: { en: "Signature", de: "Unterschrift" },
  source: { en: "Source: {source}", de: "Quelle: {source}" },
  checkAsWritten: {
    en: "This is the check at the time of writing. It does not follow later changes.",
    de: "Dies ist die Prüfung beim Erstellen des Berichts. Späteren Änderungen folgt sie nicht.",
  },
  signs: { en: "A loss is positive, and a gain negative.", de: "Ein Verlust ist positiv, ein Gewinn negativ." },
  paidEstimated: {
    en: "Benefits paid are estimated. The setting {key} gives the actual amount.",
    de: "Die gezahlten Leistungen sind geschätzt. Die Einstellung {key} gibt den Istwert an.",
  },
  provision: { en: "Provision", de: "Rückstellung" },
  relative: { en: "Change", de: "Änderung" },
  asReported: { en: "As reported", de: "Wie ausgewiesen" },
  points: { en: "{assumption} {change} points", de: "{assumption} {change} Prozentpunkte" },
  oneYear: { en: "Life expectancy {change} year", de: "Lebenserwartung {change} Jahr" },
  sensitivityNote: {
    en: "One assumption changes at a time. A pension of a fixed amount does not follow pay. For life expectancy, all death rates of a sex get the factor that adds or takes a year for a pensioner of {age}.",
    de: "Es ändert sich jeweils eine Annahme. Eine Pension in fester Höhe folgt dem Gehalt nicht. Für die Lebenserwartung erhalten alle Sterbewahrscheinlichkeiten eines Geschlechts den Faktor, der sie mit {age} um ein Jahr ändert.",
  },
  paymentsTitle: {
    en: "Expected payments of what is earned, {standard}",
    de: "Erwartete Zahlungen aus Erdientem, {standard}",
  },
  paymentsNote: {
    en: "The payments are not discounted. They cover only what is earned so far, so their present value is the provision.",
    de: "Die Zahlungen sind nicht abgezinst. Sie umfassen nur das bisher Erdiente; ihr Barwert ist daher die Rückstellung.",
  },
  maturity: { en: "Maturity", de: "Fälligkeit" },
  firstYear: { en: "Year 1", de: "Jahr 1" },
  years: { en: "Years {first} to {last}", de: "Jahre {first} bis {last}" },
  later: { en: "Later", de: "Später" },
  duration: { en: "Duration in years", de: "Duration in Jahren" },
  financialYear: { en: "Financial year", de: "Wirtschaftsjahr" },
  note: { en: "Note", de: "Anm." },
  premium: { en: "Premium", de: "Prämie" },
  explained: { en: "{id}: {benefit}, {standard}", de: "{id}: {benefit}, {standard}" },
  explanationNote: {
    en: "The present value is probability × amount × factor × discount. For a pension, the factor is what the year pays or triggers for a pension of 1. These are the figures at the time of writing.",
    de: "Der Barwert ist Wahrscheinlichkeit × Betrag × Faktor × Abzinsung. Bei einer Pension ist der Faktor, was das Jahr für eine Pension von 1 zahlt oder auslöst. Die Zahlen gelten für den Stand beim Erstellen.",
  },
  inputsNote: {
    en: "Next year's report reads this sheet. Keep it with the report. Only these lines are printed.",
    de: "Der Bericht des nächsten Jahres liest dieses Blatt. Bewahren Sie es auf. Gedruckt werden nur diese Zeilen.",
  },
  holdsMembers: {
    en: "It holds only the people with a claim, with their names, and only the columns that next year needs for: {benefits}.",
    de: "Es enthält nur die Personen mit Anspruch, samt Namen, und nur die Spalten, die das nächste Jahr braucht für: {benefits}.",
  },
  holdsFormerMembers: {
    en: "For the formulas of the roll-forward, it also holds the people who had a claim last year.",
    de: "Für die Formeln der Überleitung enthält es auch die Personen, die im Vorjahr einen Anspruch hatten.",
  },
  inputsLive: {
    en: "The report follows changes to the yellow cells and to the members' cells. For other members or settings, write it anew.",
    de: "Der Bericht folgt Änderungen der gelben Zellen und der Personendaten. Für weitere Personen oder Einstellungen erstellen Sie ihn neu.",
  },
  holdsTable: {
    en: "This sheet holds your table. Mind its licence before you pass the file on.",
    de: "Dieses Blatt enthält Ihre Tafel. Beachten Sie deren Lizenz, bevor Sie die Datei weitergeben.",
  },
  fileHoldsTable: {
    en: "The report holds your table for next year's roll-forward. Mind its licence before you pass the file on, or leave it out with --omit-table.",
    de: "Der Bericht enthält Ihre Tafel für die nächste Überleitung. Beachten Sie deren Lizenz, bevor Sie die Datei weitergeben, oder lassen Sie sie mit --omit-table weg.",
  },
  servesFormulas: {
    en: "This sheet serves the report's formulas. Only these lines are printed.",
    de: "Dieses Blatt dient den Formeln des Berichts. Gedruckt werden nur diese Zeilen.",
  },
} as const;

export const reportNotes = {
  ofCase: { en: "{benefit}, {standard}: {message}", de: "{benefit}, {standard}: {message}" },
  ofMembers: {
    en: "{benefit}, {standard}, id {ids} (rows: {count}): {message}",
    de: "{benefit}, {standard}, Personalnummer {ids} (Zeilen: {count}): {message}",
  },
  leftOut: { en: "A part of the report is left out. {cause}", de: "Ein Teil des Berichts entfällt. {cause}" },
  recalculated: {
    en: "Last year's report states {reported}, but its inputs now give {again}. The roll-forward shows the difference.",
    de: "Der Bericht des Vorjahres nennt {reported}; seine Eingaben ergeben heute {again}. Die Überleitung weist den Unterschied aus.",
  },
  overridden: {
    en: "Last year's setting {key} is overridden by this year's more general one. To keep it, give it again.",
    de: "Die Einstellung {key} des Vorjahres wird von der heurigen, allgemeineren ersetzt. Um sie beizubehalten, geben Sie sie erneut an.",
  },
  dropped: {
    en: "{benefit}, {standard} was valued last year, and is not valued now.",
    de: "{benefit}, {standard} wurde im Vorjahr bewertet, heuer aber nicht.",
  },
} as const;

/** For the list of missing settings. */
export const missingSettingTexts = {
  zeroAllowed: { en: "0 is a valid growth rate.", de: "0 ist als Trend zulässig." },
  previousProvision: {
    en: "More accurate than past salary growth: each member's tax provision of last year, in the list's column previousProvision, and for jubilees previousJubileeProvision.",
    de: "Genauer als der bisherige Gehaltstrend: die steuerliche Rückstellung des Vorjahres je Person, in der Spalte previousProvision der Liste, für Jubiläumsgelder in previousJubileeProvision.",
  },
} as const;

export const lineTexts = {
  opening: { en: "At the start of the year", de: "Stand zu Jahresbeginn" },
  recalculation: { en: "Recalculation of last year", de: "Neuberechnung des Vorjahres" },
  tableChange: { en: "Change of table, spread over years", de: "Verteilung des Tafelwechsels" },
  serviceCost: { en: "Service cost", de: "Dienstzeitaufwand" },
  interestCost: { en: "Interest cost", de: "Zinsaufwand" },
  benefitsPaid: { en: "Benefits paid", de: "Gezahlte Leistungen" },
  pastServiceCost: { en: "Past service cost", de: "Nachzuverrechnender Dienstzeitaufwand" },
  transfers: { en: "Transfers", de: "Übertragungen" },
  experience: { en: "Experience", de: "Erfahrungsbedingte Anpassungen" },
  change: { en: "Change under tax law", de: "Steuerliche Zuführung oder Auflösung" },
  demographic: { en: "Demographic assumptions", de: "Demografische Annahmen" },
  financial: { en: "Financial assumptions", de: "Finanzielle Annahmen" },
  method: { en: "Change of method", de: "Wechsel des Verfahrens" },
  closing: { en: "At the end of the year", de: "Stand am Jahresende" },
  entrants: { en: "Of service cost: the year's entrants", de: "Vom Dienstzeitaufwand: Neueintritte" },
  payAndPensions: { en: "Of experience: pay and pensions", de: "Von den Anpassungen: Gehälter, Pensionen" },
  movements: { en: "Of experience: deaths, exits and other", de: "Von den Anpassungen: Tod, Austritt, Sonstiges" },
} as const;

export const movementTexts = {
  opening: lineTexts.opening,
  joined: { en: "Joined", de: "Zugänge" },
  movedIn: { en: "From another status", de: "Aus anderem Status" },
  movedOut: { en: "To another status", de: "In anderen Status" },
  left: { en: "Left or died", de: "Abgänge" },
  closing: lineTexts.closing,
} as const;

export const stepTexts = {
  time: { en: "In years", de: "In Jahren" },
  age: { en: "Age", de: "Alter" },
  event: { en: "Event", de: "Ereignis" },
  probability: { en: "Probability", de: "Wahrsch." },
  amount: { en: "Amount", de: "Betrag" },
  factor: { en: "Factor", de: "Faktor" },
  discount: { en: "Discount", de: "Abzinsung" },
  presentValue: { en: "Present value", de: "Barwert" },
  earned: { en: "Earned", de: "Erdient" },
  provision: { en: "Provision", de: "Rückstellung" },
} as const;

export const eventTexts = {
  death: { en: "Death", de: "Tod" },
  invalidity: { en: "Invalidity", de: "Invalidität" },
  withdrawal: { en: "Withdrawal", de: "Austritt" },
  retirement: { en: "Retirement", de: "Pensionsantritt" },
  jubilee: { en: "Jubilee", de: "Jubiläum" },
  orphan: { en: "Orphan's pension", de: "Waisenpension" },
  premium: { en: "Premium", de: "Prämie" },
  oldAge: { en: "Old-age pension", de: "Alterspension" },
  survivor: { en: "Survivor's pension", de: "Hinterbliebene" },
  claimToday: { en: "Claim today", de: "Heutiger Anspruch" },
} as const;

/** The values that any setting can show. The labels of a setting's own codes stand with its declaration. */
export const settingValueTexts = {
  true: { en: "yes", de: "ja" },
  false: { en: "no", de: "nein" },
  byList: { en: "as in the list", de: "laut Liste" },
  below: { en: "see below", de: "siehe unten" },
} as const;

export const originTexts = {
  user: { en: "given", de: "Eingabe" },
  record: { en: "last year", de: "Vorjahr" },
  default: { en: "default", de: "Standardwert" },
  prescribed: { en: "prescribed", de: "vorgegeben" },
} as const;

/** The parts of a run other than its settings, and their origins. */
export const runTexts = {
  date: { en: "Valuation date", de: "Stichtag" },
  firm: { en: "Firm", de: "Firma" },
  table: { en: "Table", de: "Tafel" },
  origin: { en: "Origin", de: "Herkunft" },
  user: { en: "Given for this report: {parts}.", de: "Für diesen Bericht eingegeben: {parts}." },
  record: { en: "From last year's report: {parts}.", de: "Aus dem Bericht des Vorjahres: {parts}." },
  default: { en: "By default: {parts}.", de: "Voreingestellt: {parts}." },
} as const;

export const planTexts = {
  years: { en: "Years of service", de: "Dienstjahre" },
  months: { en: "Months of pay", de: "Monatsbezüge" },
  amount: { en: "Fixed amount", de: "Fixbetrag" },
} as const;

/** Short headers for the members' sheets. A hyphen lets a long word break. */
export const reportColumnTexts = {
  id: { en: "Id", de: "Nr." },
  sex: { en: "Sex", de: "m/w" },
  birthDate: { en: "Born", de: "Geboren" },
  entryDate: { en: "Entry", de: "Eintritt" },
  promiseDate: { en: "Promise", de: "Zusage" },
  pension: { en: "Yearly pension", de: "Jahres- pension" },
  salary: { en: "Monthly salary", de: "Monats- gehalt" },
  pensionAge: { en: "Own pension age", de: "Pensions- alter" },
  invalidityShare: { en: "Invalid. share", de: "Anteil Invalid." },
  survivorShare: { en: "Survivor share", de: "Anteil Hinterbl." },
  spouseBirthDate: { en: "Spouse born", de: "Partner geboren" },
  salaryGrowth: { en: "Salary growth", de: "Gehalts- trend" },
  pensionGrowth: { en: "Pension increase", de: "Pensions- trend" },
  pensionShare: { en: "Share of pay", de: "Anteil Gehalt" },
  abfertigungDate: { en: "Service from", de: "Stichtag" },
  jubileeDate: { en: "Service from", de: "Stichtag" },
  scheme: { en: "Law", de: "Recht" },
  frozenDate: { en: "Frozen on", de: "Teil- übertritt" },
  exitDate: { en: "Exit", de: "Austritt" },
  endAge: { en: "End age", de: "bis Alter" },
  previousPension: { en: "Last year's pension", de: "Pension Vorjahr" },
  previousProvision: { en: "Last year's tax provision", de: "Rückstellung Vorjahr EStG" },
  spouseSex: { en: "Spouse", de: "m/w Partner" },
  previousPremium: { en: "Last year's premium", de: "Prämie Vorjahr" },
  age: { en: "Age", de: "Alter" },
  service: { en: "Service", de: "Dienst- jahre" },
  retires: { en: "Retires at", de: "Antritts- alter" },
  serviceCost: { en: "Service cost", de: "Dienstzeit- aufwand" },
} as const;
