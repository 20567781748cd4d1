export const portfolioErrors = {
  ageMethodAndBetweenAges: {
    en: "ageMethod is {ageMethod}. ageMethod=exact requires betweenAges=interpolate or betweenAges=exact; other age methods do not allow betweenAges.",
    de: "Altersbestimmung (ageMethod) ist {ageMethod}. ageMethod=exact erfordert betweenAges=interpolate oder betweenAges=exact; andere Werte erlauben kein betweenAges.",
  },
  exactAgesOnCurve: {
    en: "betweenAges=exact needs one interest rate. On a yield curve, use betweenAges=interpolate.",
    de: "betweenAges=exact erfordert einen einzigen Rechnungszins. Verwenden Sie mit einer Zinskurve betweenAges=interpolate.",
  },
  exactAgesInPayments: {
    en: "betweenAges=exact is not supported for expected payments. Use betweenAges=interpolate.",
    de: "betweenAges=exact wird für erwartete Zahlungen nicht unterstützt. Verwenden Sie betweenAges=interpolate.",
  },
  tooManyMembers: {
    en: "members has {rows} × {columns} cells. Allowed: {mostRows} rows and {mostColumns} columns.",
    de: "Bestand hat {rows} × {columns} Zellen. Erlaubt: {mostRows} Zeilen und {mostColumns} Spalten.",
  },
  dateAfterValuation: {
    en: "{name} is {date}, after the valuation date {valuationDate}.",
    de: "{name} ist {date}, also nach dem Bewertungsstichtag {valuationDate}.",
  },
  idConflict: {
    en: "Another row has the id {id} with a different sex or birth date.",
    de: "Eine andere Zeile hat die Personalnummer {id} mit anderem Geschlecht oder Geburtsdatum.",
  },
  startDateMissing: {
    en: "{name} is empty, so this active member has no {figures}.",
    de: "{name} ist leer; für diese aktive Person fehlt daher: {figures}.",
  },
  totalIncomplete: {
    en: "There is no total: {count} of the members lack this figure.",
    de: "Es gibt keine Summe: Bei {count} der Personen fehlt dieser Wert.",
  },
  exactAgesWithEndDate: {
    en: "betweenAges=exact cannot value a pension with an endDate. Use betweenAges=interpolate.",
    de: "betweenAges=exact kann keine befristete Pension bewerten. Verwenden Sie betweenAges=interpolate.",
  },
  survivorShareOpen: {
    en: "The row has a spouse's date of birth, but no {name}. Enter the share, or give it as the option survivorShare. 0 means no survivor's pension.",
    de: "Die Zeile nennt das Geburtsdatum des Ehepartners, aber keinen {name}. Tragen Sie den Anteil ein, oder geben Sie ihn als Option survivorShare an. 0 bedeutet keine Hinterbliebenenpension.",
  },
  invalidityNotInTable: {
    en: "invalidityShare requires invalidity rates, but the table has none. Use a table with the column i, or set the share to 0.",
    de: "Ein Invaliditätsanteil erfordert Invalidisierungswahrscheinlichkeiten, die der Tafel fehlen. Verwenden Sie eine Tafel mit der Spalte i, oder setzen Sie den Anteil auf 0.",
  },
  previousProvisionRepeated: {
    en: "Several rows of id {id} have the same previousProvision. Give the person's provision in one row, or each layer's own.",
    de: "Mehrere Zeilen der Personalnummer {id} haben dieselbe Rückstellung des Vorjahres. Geben Sie die Rückstellung der Person in einer Zeile an, oder je Schicht die eigene.",
  },
  curveShape: {
    en: "interest has {rows} × {columns} cells. Allowed: one rate, a row or column of spot rates for 1, 2, 3 … years, or two columns of terms and spot rates; at most {most} rates.",
    de: "Rechnungszins (interest) hat {rows} × {columns} Zellen. Erlaubt: ein Zinssatz, eine Zeile oder Spalte mit Kassazinssätzen für 1, 2, 3 … Jahre oder zwei Spalten mit Laufzeiten und Kassazinssätzen; höchstens {most} Sätze.",
  },
  curveEndsInZero: {
    en:
      "interest ends with 0, which Excel also sends for an empty cell. Select just the rates, or give their terms in " +
      "a first column.",
    de:
      "Rechnungszins (interest) endet mit 0, was Excel auch für eine leere Zelle übergibt. Markieren Sie nur die Zinssätze oder " +
      "geben Sie die Laufzeiten in einer ersten Spalte an.",
  },
  curveNotInYears: {
    en: 'The terms in interest look like months or days. Expected years. If they are years, use the header "years".',
    de: 'Die Laufzeiten der Zinskurve scheinen Monate oder Tage zu sein. Erwartet: Jahre. Sind es Jahre, verwenden Sie die Überschrift "Jahre".',
  },
  percentAmbiguous: {
    en: "{name} is headed {header} and holds {value}, which may be in per cent or a fraction. Give the rates as fractions or with a % sign, and remove the unit from the header.",
    de: "{name} hat die Überschrift {header} und enthält {value}, was in Prozent oder als Dezimalzahl gemeint sein kann. Geben Sie die Sätze als Dezimalzahlen oder mit %-Zeichen an und entfernen Sie die Einheit aus der Überschrift.",
  },
  termsNotAscending: {
    en: "term is {term}. It must exceed the previous term, {previous}.",
    de: "Die Laufzeit ist {term}. Sie muss größer sein als die vorangehende, {previous}.",
  },
} as const;
