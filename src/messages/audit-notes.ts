/** The notes beside the audited figures. */
export const auditNotes = {
  explainedWithin: { en: "{reason} Expected: {expected} ± {within}.", de: "{reason} Erwartet: {expected} ± {within}." },
  beyondExplanation: {
    en: "Outside {expected} ± {within}, which this would explain: {reason}",
    de: "Außerhalb von {expected} ± {within}, was so erklärbar wäre: {reason}",
  },

  selectionEnd: {
    en: "Agreement is no independent check: the paper omits ω − 1, and we chose 125 to meet these percentages.",
    de:
      "Die Übereinstimmung ist keine unabhängige Prüfung: Die Arbeit nennt ω − 1 nicht, und wir haben 125 passend zu " +
      "diesen Prozentsätzen gewählt.",
  },
  generationConstants: {
    en:
      "Fitted along the diagonals of the period constants. No independent check: the paper names no ages, and we " +
      "chose 60 to 85 to meet these constants.",
    de:
      "Aus den Diagonalen der Periodenkonstanten. Keine unabhängige Prüfung: Die Arbeit nennt keine Alter, und wir " +
      "haben 60 bis 85 passend zu diesen Konstanten gewählt.",
  },
  otherWindow: {
    en: "Table 10.1 comes from the trend since 1980, but appendix D.1 (AT2008) holds the trend since 1970.",
    de: "Tabelle 10.1 beruht auf dem Trend seit 1980, Anhang D.1 (AT2008) enthält aber den Trend seit 1970.",
  },
  extrapolation: {
    en: "The documentation does not give its extrapolation from age 85.",
    de: "Die Dokumentation gibt ihre Extrapolation ab dem Alter 85 nicht an.",
  },
  suspectDigit: {
    en: "Probably a wrong digit in our source: the figure does not fit its printed change.",
    de: "Vermutlich eine falsche Ziffer in unserer Vorlage: Der Wert passt nicht zu seiner gedruckten Veränderung.",
  },
  suspectNeighbour: {
    en: "Probably a wrong digit in our source: the value {printed} beside it should be about {expected}.",
    de: "Vermutlich eine falsche Ziffer in unserer Vorlage: Der Wert {printed} daneben müsste etwa {expected} sein.",
  },
  printedChange: {
    en: "Print against print: the change between the two values beside it.",
    de: "Druck gegen Druck: die Veränderung zwischen den beiden Werten daneben.",
  },
  repeated: {
    en: "Print against print: the same value of AVÖ 2008-P in table 11.1.",
    de: "Druck gegen Druck: derselbe Wert der AVÖ 2008-P in Tabelle 11.1.",
  },
  deathRisk: {
    en: "Of dying between 25 and 55, from qa in the calendar year 2016.",
    de: "Für den Tod zwischen 25 und 55, aus qa im Kalenderjahr 2016.",
  },
  needsMixed2018: {
    en: "Needs your licensed AVÖ 2018-P for the mixed population (mixed).",
    de: "Braucht Ihre lizenzierte AVÖ 2018-P für den Mischbestand (mixed).",
  },
  needsMixed2008: {
    en: "Needs your licensed AVÖ 2008-P for the mixed population (mixed2008).",
    de: "Braucht Ihre lizenzierte AVÖ 2008-P für den Mischbestand (mixed2008).",
  },
  needs2018: {
    en: "Needs your licensed AVÖ 2018-P for salaried employees.",
    de: "Braucht Ihre lizenzierte AVÖ 2018-P für Angestellte.",
  },
  needs2008: {
    en: "Needs your licensed AVÖ 2008-P for salaried employees (table2008).",
    de: "Braucht Ihre lizenzierte AVÖ 2008-P für Angestellte (table2008).",
  },
  needsPartners: {
    en: "Needs the population's h, which the documentation only charts (partners, columns h_{variant}_m and h_{variant}_f).",
    de: "Braucht das h der Bevölkerung, das die Dokumentation nur grafisch zeigt (partners, Spalten h_{variant}_m und h_{variant}_f).",
  },

  fbsRatesUnpublished: {
    en: "Needs the rates behind the factors; those of 1979–83 are not published.",
    de: "Braucht die Rechnungsgrundlagen der Faktoren; jene von 1979–83 sind nicht veröffentlicht.",
  },
  fbsRatio: {
    en: "The column to the left times their ratio in row {row}. The ratio is backed out of these columns, so this tests only that it is the same in every row.",
    de: "Die linke Nachbarspalte mal dem Verhältnis beider in Zeile {row}. Es ist aus diesen Spalten zurückgerechnet; geprüft wird nur, dass es in jeder Zeile gleich ist.",
  },
  fbsStandalone: {
    en: "Identity of two printed tables: the Höherversicherungspension is the last column of factors.",
    de: "Identität zweier gedruckter Tabellen: Die Höherversicherungspension ist die letzte Faktorenspalte.",
  },
  fbsGrossInterest: {
    en: "In per cent, printed whole; from the net interest of 2.75 %.",
    de: "In Prozent, ganzzahlig gedruckt; aus dem Nettozins von 2,75 %.",
  },

  baselLinear: { en: "With linear discounting within the year.", de: "Mit linearer unterjähriger Abzinsung." },
  baselChildAnnuity: {
    en: "Agreement is no independent check: the 15 child annuities are backed out of the column Dk.",
    de:
      "Die Übereinstimmung ist keine unabhängige Prüfung: Die 15 Kinderrenten sind " +
      "aus der Spalte Dk zurückgerechnet.",
  },
  baselUsesChildAnnuity: {
    en: "Uses the child annuities that are backed out of the column Dk.",
    de: "Verwendet die aus der Spalte Dk zurückgerechneten Kinderrenten.",
  },
  baselPensionStep: {
    en:
      "Agreement is no independent check: the pension's step of 18 francs a year is backed out of this column. The " +
      "text gives only 720 and 196.",
    de:
      "Die Übereinstimmung ist keine unabhängige Prüfung: Die Rentenstufe von 18 Franken je Jahr ist aus dieser " +
      "Spalte zurückgerechnet. Der Text nennt nur 720 und 196.",
  },
  baselExtrapolated: {
    en: "The death rate at 65 is not printed, and is extrapolated.",
    de: "Die Sterbewahrscheinlichkeit im Alter 65 ist nicht gedruckt und wird extrapoliert.",
  },
  baselUnmarried: {
    en: "As printed: divided by D*, where the text has D.",
    de: "Wie gedruckt: durch D* geteilt, wo der Text D hat.",
  },
  baselMisprint: {
    en: "Probably a misprint: the printed Nw and D give another figure.",
    de: "Vermutlich ein Druckfehler: Die gedruckten Nw und D ergeben einen anderen Wert.",
  },
  baselSlip: {
    en: "The author's slip: the printed Nk and D give another figure.",
    de: "Rechenfehler des Autors: Die gedruckten Nk und D ergeben einen anderen Wert.",
  },
  baselSlipCarried: {
    en: "The print carries on the slip in the orphans' value at 31.",
    de: "Der Druck führt den Fehler im Waisenbarwert des Alters 31 fort.",
  },
  baselUnrounded: {
    en:
      "Before rounding to 0.05. ⅚·g is rounded to two decimals, our reading of the print; the pensions come from P¹ " +
      "and the child annuities from Dk.",
    de:
      "Vor der Rundung auf 0,05. ⅚·g ist nach unserer Lesart des Drucks auf zwei Stellen gerundet; die Renten " +
      "stammen aus P¹, die Kinderrenten aus Dk.",
  },
  baselFromMen: {
    en: "⅚ of the men's printed P², rounded to 0.05.",
    de: "⅚ der gedruckten P² der Männer, auf 0,05 gerundet.",
  },
  baselStatutory: {
    en: "From the first premium and the steps in the text.",
    de: "Aus der ersten Prämie und den Stufen im Text.",
  },
  baselLowestPension: {
    en: "A misprint: the printed P¹ at 49 follows the steps of 18 francs.",
    de: "Ein Druckfehler: Die gedruckte P¹ im Alter 49 folgt den Stufen von 18 Franken.",
  },
  baselMeanLoading: {
    en: "Not reproduced: the paper does not say how it averages. This is the ratio of the men's sums, less 1.",
    de:
      "Nicht reproduziert: Die Arbeit sagt nicht, wie sie mittelt. Dies ist das Verhältnis der Summen der Männer " +
      "minus 1.",
  },
  baselLowestLoading: {
    en: "The paper's own premiums have their lowest loading at 33.",
    de: "Die Prämien der Arbeit selbst haben den niedrigsten Zuschlag im Alter 33.",
  },
} as const;
