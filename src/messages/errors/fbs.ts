export const fbsErrors = {
  schemeRangeTooLarge: {
    en: "{name} is too large. Allowed: {mostRows} rows and {mostColumns} columns.",
    de: "{name} ist zu groß. Erlaubt: {mostRows} Zeilen und {mostColumns} Spalten.",
  },
  ageRepeatedInRange: {
    en: "Duplicate age {age}.",
    de: "Das Alter {age} kommt zweimal vor.",
  },
  columnWithoutFigures: {
    en: "{name} has no figure in the column {column}. Fill it or remove it.",
    de: "{name} hat in der Spalte {column} keinen Wert. Füllen oder entfernen Sie die Spalte.",
  },
  fbsRangeWithoutHeader: {
    en: "{name} needs a header with age and one column per pension age, such as FBS60 or FBS60_m. FBS_TABLE shows the layout.",
    de: "{name} braucht eine Kopfzeile mit age und einer Spalte je Pensionsalter, etwa FBS60 oder FBS60_m. FBS_TABLE zeigt den Aufbau.",
  },
  fbsUnknownColumn: {
    en: "{name} has the header {value} in column {column}. Allowed: age, a pension age such as FBS60, and pension; add _m, _f or _u for one sex.",
    de: "{name} hat in Spalte {column} die Überschrift {value}. Erlaubt: age, ein Pensionsalter wie FBS60 und pension; mit _m, _f oder _u für ein Geschlecht.",
  },
  fbsSexNotInEdition: {
    en: "sex is {sex}, for which the factor table ({edition}) has no factors. Allowed: {allowed}.",
    de: "Geschlecht (sex) ist {sex}, dafür hat die Faktorentabelle ({edition}) keine Faktoren. Erlaubt: {allowed}.",
  },
  fbsNoFactor: {
    en: "contributionAge is {age}, for which the factor table ({edition}) has no factor in {column}. That column runs from age {first} to {last}.",
    de: "Beitragsalter (contributionAge) ist {age}, dafür hat die Faktorentabelle ({edition}) in {column} keinen Faktor. Die Spalte reicht vom Alter {first} bis {last}.",
  },
  fbsNoColumn: {
    en: "pensionAge is {pensionAge}, for which the factor table ({edition}) has no column. It has: {pensionAges}.",
    de: "Pensionsalter (pensionAge) ist {pensionAge}, dafür hat die Faktorentabelle ({edition}) keine Spalte. Vorhanden: {pensionAges}.",
  },
  fbsNoStandalone: {
    en: "The factor table ({edition}) has no column pension, which the Höherversicherungspension needs.",
    de: "Die Faktorentabelle ({edition}) hat keine Spalte pension, die für die Höherversicherungspension nötig ist.",
  },
  fbsContributionAfterPensionAge: {
    en: "contributionAge is {contributionAge}, above the pensionAge of {pensionAge}. There is no factor for a contribution after the pension has started.",
    de: "Beitragsalter (contributionAge) ist {contributionAge} und liegt über dem Pensionsalter {pensionAge}. Für einen Beitrag nach dem Stichtag gibt es keinen Faktor.",
  },
  fbsPensionAgesOutOfOrder: {
    en: "lastPensionAge is {lastPensionAge}, below the firstPensionAge of {firstPensionAge}.",
    de: "lastPensionAge ist {lastPensionAge} und liegt unter dem firstPensionAge von {firstPensionAge}.",
  },
  fbsDateNeeded: {
    en: "The payment year 2016 is ambiguous: the factors changed after 31 March 2016. Specify the payment date.",
    de: "Das Zahlungsjahr 2016 ist mehrdeutig: Die Faktoren wurden nach dem 31. März 2016 geändert. Geben Sie das Zahlungsdatum an.",
  },
  fbsLaterFactorsNeeded: {
    en: "Edition {edition} ends on 31 March 2016, and this contribution is dated {paid}. Supply the unisex factors of BGBl. II 64/2016 as the range laterFactors.",
    de: "Die Ausgabe {edition} endet am 31. März 2016, dieser Beitrag stammt von {paid}. Übergeben Sie die Unisex-Faktoren aus BGBl. II 64/2016 als spätere Faktorentabelle (laterFactors).",
  },
  fbsLaterFactorsPrinted: {
    en: "laterFactors is {edition}, which ends on 31 March 2016. Give a range with the unisex factors of BGBl. II 64/2016.",
    de: "Spätere Faktorentabelle (laterFactors) ist {edition}, diese Ausgabe endet am 31. März 2016. Geben Sie einen Bereich mit den Unisex-Faktoren aus BGBl. II 64/2016 an.",
  },
  fbsRevaluationNeeded: {
    en: "The revaluation factor is missing. The built-in ones hold for a pension that starts in {builtIn}, not {startYear}; give that year's factors in the column revaluation.",
    de: "Der Aufwertungsfaktor fehlt. Die eingebauten gelten für Stichtage im Jahr {builtIn}, nicht {startYear}; geben Sie die Faktoren dieses Jahres in der Spalte revaluation an.",
  },
  fbsBefore1956: {
    en: "The contribution is dated {paid}. Those before 1956 count with the fixed amounts of annexes 3 and 4 to the ASVG, which are not built in.",
    de: "Der Beitrag stammt von {paid}. Beiträge vor 1956 zählen mit den festen Beträgen der Anlagen 3 und 4 zum ASVG, die nicht eingebaut sind.",
  },
  fbsStandaloneBefore1986: {
    en: "The contribution is dated {paid}. The factors of the Höherversicherungspension apply to contributions from 1986 on.",
    de: "Der Beitrag stammt von {paid}. Die Faktoren der Höherversicherungspension gelten für Beiträge ab 1986.",
  },
  fbsPaidBeforeBirth: {
    en: "The contribution is dated {paid}, not after the birth year {birthYear}.",
    de: "Der Beitrag stammt von {paid} und liegt nicht nach dem Geburtsjahr {birthYear}.",
  },
  fbsPaidAfterStart: {
    en: "The contribution is dated {paid}, after the pensionStart of {start}.",
    de: "Der Beitrag stammt von {paid} und liegt nach dem Stichtag (pensionStart) {start}.",
  },
  fbsStartImplausible: {
    en: "pensionStart is in {startYear}. Expected 1 to {oldest} years after the birth year {birthYear}.",
    de: "Stichtag (pensionStart) liegt im Jahr {startYear}. Erwartet: 1 bis {oldest} Jahre nach dem Geburtsjahr {birthYear}.",
  },
} as const;
