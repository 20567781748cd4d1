export const migrationErrors = {
  notAnOldWorkbook: {
    en: "{file} is not laid out like RG99Li10.xls: no sheet is named Parameter or has labels for sex, generation and group. Its sheets are: {sheets}.",
    de: "{file} ist nicht wie RG99Li10.xls aufgebaut: Kein Blatt heißt Parameter oder hat Beschriftungen für Geschlecht, Generation und Personengruppe. Die Blätter sind: {sheets}.",
  },
  inOldWorkbook: { en: "{place}: {cause}", de: "{place}: {cause}" },
  oldWorkbookUnsettled: {
    en: "{file} has missing or ambiguous settings:\n{questions}",
    de: "{file} hat fehlende oder mehrdeutige Einstellungen:\n{questions}",
  },
  outputIsInput: {
    en: "Output file {file} is also an input file and cannot be overwritten. Choose another name.",
    de: "Die Ausgabedatei {file} ist auch Eingabedatei und kann nicht überschrieben werden. Wählen Sie einen anderen Namen.",
  },
} as const;
