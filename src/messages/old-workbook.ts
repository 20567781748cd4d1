export const oldWorkbookTexts = {
  sex: { en: "sex", de: "Geschlecht" },
  group: { en: "group", de: "Personengruppe" },
  birthYear: { en: "year of birth", de: "Geburtsjahr" },
  spouseBirthYear: { en: "spouse's year of birth", de: "Geburtsjahr des Ehepartners" },

  askYear: {
    en: "{place} holds {value}, which is no year from 1880 to 2050. Please give the {what}.",
    de: "{place} enthält {value}, also kein Jahr von 1880 bis 2050. Bitte geben Sie an: {what}.",
  },
  askCode: {
    en: "{place} holds {value}, and neither a label nor the stored rates tell what that means. Please give the {what}.",
    de: "{place} enthält {value}; weder eine Beschriftung noch die gespeicherten Werte klären die Bedeutung. Bitte geben Sie an: {what}.",
  },
  askContradiction: {
    en: "{place} holds {value}, but the stored rates are those of {byRates}. Please give the {what}.",
    de: "{place} enthält {value}, die gespeicherten Werte passen aber zu {byRates}. Bitte geben Sie an: {what}.",
  },
  askSecondColumn: {
    en: "The parameters' columns have no headers, and the paper lists the groups in two orders. Which group is in the second column, from {place} down?",
    de: "Die Spalten der Parameter haben keine Überschriften, und die Veröffentlichung reiht die Gruppen auf zwei Arten. Welche Gruppe steht in der zweiten Spalte, ab {place}?",
  },
  askConstant: {
    en: "Which figure is {key}? It could be in {places}; the published one is {published}.",
    de: "Welcher Wert ist {key}? In Frage kommt {places}; veröffentlicht ist {published}.",
  },
  askUnit: {
    en: "The rates on {sheet} go up to {largest}. Are they in per mille or in per cent?",
    de: "Die Werte in {sheet} reichen bis {largest}. Sind es Promille oder Prozent?",
  },

  someDefaults: {
    en: "Not found in the file, so the published figure is used: {keys} ({count} in all).",
    de: "In der Datei nicht gefunden, daher gilt der veröffentlichte Wert: {keys} (insgesamt {count}).",
  },
  factorsByAddress: {
    en: "{place} holds factors other than 1. The paper does not say which row is which; they are taken as {keys}. Check this in the reconciliation.",
    de: "{place} enthält von 1 verschiedene Faktoren. Die Veröffentlichung erklärt die Zeilen nicht; sie gelten als {keys}. Prüfen Sie das in der Überleitung.",
  },
  factorNotRead: {
    en: "{place} should hold a factor on mortality from 0.01 to 10, and does not. 1 is used.",
    de: "{place} sollte einen Faktor auf die Sterblichkeit von 0,01 bis 10 enthalten. Verwendet wird 1.",
  },
  columnTwice: {
    en: "Both {place} and {other} are headed {kind}. The first is used.",
    de: "Sowohl {place} als auch {other} ist mit {kind} überschrieben. Verwendet wird die erste Spalte.",
  },
  ratesUnread: {
    en: "Not compared: {count} of the cells with rates, the first of them {place}. They hold no number, or their ages do not follow on one by one.",
    de: "Nicht verglichen: {count} der Zellen mit Werten, als erste {place}. Sie enthalten keine Zahl, oder ihre Alter schließen nicht lückenlos an.",
  },
  sheetTwice: {
    en: "The sheet {name} is read, and not {others}.",
    de: "Gelesen wird das Blatt {name}, nicht {others}.",
  },
  noStoredRates: {
    en: "No sheet GrundW with stored rates was found, so there is nothing to reconcile.",
    de: "Es wurde kein Blatt GrundW mit gespeicherten Werten gefunden; eine Überleitung entfällt daher.",
  },
  someStoredRates: {
    en: "GrundW has no column that could be read as {missing}.",
    de: "GrundW hat keine Spalte, die sich als {missing} lesen ließe.",
  },
  farFromStored: {
    en:
      "The stored rates differ from ours by more than 10 % on average. Check what was read, and whether the old " +
      "workbook was recalculated before it was saved.",
    de:
      "Die gespeicherten Werte weichen im Mittel um mehr als 10 % von unseren ab. Prüfen Sie das Gelesene und ob die " +
      "alte Mappe vor dem Speichern neu berechnet wurde.",
  },
} as const;

export const evidenceTexts = {
  label: { en: "its label", de: "Beschriftung" },
  address: { en: "the paper's layout", de: "Aufbau laut Veröffentlichung" },
  legend: { en: "the sheet's legend", de: "Legende des Blatts" },
  rates: { en: "the stored rates", de: "gespeicherte Werte" },
  answer: { en: "your answer", de: "Ihre Antwort" },
  default: { en: "not found: published figure", de: "nicht gefunden: veröffentlichter Wert" },
} as const;
