export const fbsTexts = {
  title: { en: "Höherversicherung", de: "Höherversicherung" },
  intro: {
    en: "A voluntary contribution to the state pension buys a monthly supplement (§ 248 ASVG): the contribution, times its revaluation factor, times a factor for the ages at payment and at retirement.",
    de: "Ein freiwilliger Beitrag zur Pensionsversicherung ergibt einen besonderen Steigerungsbetrag (§ 248 ASVG): Beitrag mal Aufwertungsfaktor mal einem Faktor für das Alter bei Zahlung und Pensionsantritt.",
  },
  start: { en: "Pension starts in", de: "Jahr des Stichtags" },
  benefit: { en: "Benefit", de: "Leistung" },
  survivorHint: {
    en: "Sex, birth and start are the insured person's. Without a pension of their own, give the year of death.",
    de: "Geschlecht, Geburt und Stichtag sind die der versicherten Person. Ohne eigene Pension geben Sie das Todesjahr an.",
  },
  contributions: { en: "Contributions", de: "Beiträge" },
  paid: { en: "Year or date", de: "Jahr oder Datum" },
  amount: { en: "Euros", de: "Euro" },
  revaluation: { en: "Revaluation", de: "Aufwertung" },
  numbered: { en: "Contribution {number}", de: "Beitrag {number}" },
  add: { en: "Add a contribution", de: "Beitrag hinzufügen" },
  remove: { en: "Remove contribution {number}", de: "Beitrag {number} entfernen" },
  fromList: { en: "Take them from a list", de: "Aus einer Liste übernehmen" },
  listHint: {
    en: "A column of years or dates, one of amounts in euros, and optionally one of revaluation factors.",
    de: "Eine Spalte mit Jahren oder Daten, eine mit Beträgen in Euro und wahlweise eine mit Aufwertungsfaktoren.",
  },
  schilling: { en: "Divide Schilling by 13.7603.", de: "Teilen Sie Schilling durch 13,7603." },
  builtInRevaluation: {
    en: "Revaluation factors are built in for a start in {year}. For another year, give each contribution's.",
    de: "Aufwertungsfaktoren sind für Stichtage im Jahr {year} eingebaut. Für ein anderes Jahr geben Sie sie je Beitrag an.",
  },
  enterFirst: {
    en: "Enter a contribution to see the pension.",
    de: "Geben Sie einen Beitrag ein, um die Pension zu sehen.",
  },
  listFirst: {
    en: "The pension is shown once the list of contributions has been read.",
    de: "Die Pension erscheint, sobald die Liste der Beiträge gelesen ist.",
  },
  factorsFirst: {
    en: "Give your factors below to see the pension.",
    de: "Geben Sie unten Ihre Faktoren an, um die Pension zu sehen.",
  },
  result: { en: "Supplement", de: "Steigerungsbetrag" },
  monthly: { en: "Monthly, 14 times a year", de: "Monatlich, 14-mal im Jahr" },
  yearly: { en: "Yearly", de: "Jährlich" },
  lines: { en: "By contribution", de: "Je Beitrag" },
  factorTimesShare: { en: "Factor × share", de: "Faktor × Anteil" },
  conventions: {
    en: "The amount is that at the pension's start, unrounded and without later adjustments. The yearly cap on contributions is not checked.",
    de: "Der Betrag gilt zum Stichtag, ungerundet und ohne spätere Anpassungen. Der jährliche Höchstbeitrag wird nicht geprüft.",
  },
  factors: { en: "Factors", de: "Faktoren" },
  edition: { en: "Edition", de: "Ausgabe" },
  ownFactors: { en: "Your factors", de: "Ihre Faktoren" },
  ownHint: {
    en: "A header with age and a column for each pension age, such as FBS60 or 60.",
    de: "Eine Kopfzeile mit Alter und einer Spalte je Pensionsalter, etwa FBS60 oder 60.",
  },
  laterTitle: { en: "Contributions after 31 March 2016", de: "Beiträge nach dem 31. März 2016" },
  laterFactors: { en: "Later factors", de: "Spätere Faktoren" },
  laterHint: {
    en: "These fall under the unisex factors of BGBl. II 64/2016, which are not included.",
    de: "Für sie gelten die Unisex-Faktoren aus BGBl. II 64/2016, die nicht enthalten sind.",
  },
  column: { en: "Pension age of the table", de: "Pensionsalter der Tabelle" },
  pensionFrom: { en: "Pension from {age}", de: "Pension ab {age}" },
  contributionAge: { en: "Age at payment", de: "Alter bei Zahlung" },
  factorsNote: {
    en: "The monthly amount for a revalued contribution of 1. Ages are those reached in the calendar year. The first row and column also serve earlier ages, and the last column later ones.",
    de: "Der Monatsbetrag für einen aufgewerteten Beitrag von 1. Es gilt das im Kalenderjahr vollendete Lebensjahr. Die erste Zeile und Spalte gelten auch für frühere Alter, die letzte Spalte für spätere.",
  },
  factorsTitle: { en: "Factors: {edition}", de: "Faktoren: {edition}" },
} as const;

export const editionTexts = {
  "1985": { en: "1985, as enacted", de: "1985, wie kundgemacht" },
  "1985-draft": { en: "Draft of 1985", de: "Entwurf von 1985" },
  own: { en: "Your own factors", de: "Eigene Faktoren" },
} as const;

export const editionNotes = {
  "1985": {
    en: "The factors of BGBl. 577/1985 govern contributions paid from 1986 to 31 March 2016. Those from 1956 to 1985 earn a flat 1 % a month.",
    de: "Die Faktoren aus BGBl. 577/1985 gelten für Beiträge von 1986 bis 31. März 2016. Beiträge von 1956 bis 1985 bringen einheitlich 1 % im Monat.",
  },
  "1985-draft": {
    en: "The draft was never in force, so it gives no legal amount. The enacted factors are 2 to 13 % higher.",
    de: "Der Entwurf war nie in Kraft und ergibt daher keinen gesetzlichen Betrag. Die kundgemachten Faktoren sind um 2 bis 13 % höher.",
  },
  own: {
    en: "Your factors serve every contribution from 1986 on, unless you give later ones. Those from 1956 to 1985 earn a flat 1 % a month.",
    de: "Ihre Faktoren gelten für alle Beiträge ab 1986, soweit Sie keine späteren angeben. Beiträge von 1956 bis 1985 bringen einheitlich 1 % im Monat.",
  },
} as const;

export const fbsBenefitTexts = {
  own: { en: "Own pension", de: "Eigenpension" },
  invalidity: { en: "Invalidity pension", de: "Invaliditätspension" },
  survivor: { en: "Survivor's pension", de: "Hinterbliebenenpension" },
  standalone: { en: "Höherversicherungspension", de: "Höherversicherungspension" },
} as const;
