export const conventionSearchErrors = {
  noOldResults: {
    en: "oldResults has no value other than 0. Give the ages and the old present values side by side.",
    de: "Bereich der Altwerte (oldResults) enthält keinen Wert außer 0. Geben Sie die Alter und die alten Barwerte nebeneinander an.",
  },
  oldResultsShape: {
    en: "oldResults has {columns} filled columns and no header with age. Give two columns, age and value, or include a header.",
    de: "Bereich der Altwerte (oldResults) hat {columns} gefüllte Spalten und keine Kopfzeile mit age oder Alter. Geben Sie zwei Spalten an, Alter und Wert, oder nehmen Sie eine Kopfzeile auf.",
  },
  tooManyOldResults: {
    en: "oldResults has {count} rows. Allowed: {most}; a few dozen are enough to find a convention.",
    de: "Bereich der Altwerte (oldResults) hat {count} Zeilen. Erlaubt: {most}; einige Dutzend genügen, um eine Konvention zu finden.",
  },
  birthYearAndValuationYear: {
    en: "birthYear and the option valuationYear both give the birth year. Give only one of them.",
    de: "Geburtsjahr (birthYear) und die Option valuationYear bestimmen beide das Geburtsjahr. Geben Sie nur eines an.",
  },
} as const;
