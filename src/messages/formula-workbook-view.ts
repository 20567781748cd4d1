export const formulaViewTexts = {
  title: { en: "A workbook without the add-in", de: "Eine Arbeitsmappe ohne Add-In" },
  about: {
    en:
      "One cohort's rates, recursions and commutation columns in Excel's own formulas. Interest, pension age and " +
      "frequency are cells, so Goal Seek and data tables work.",
    de:
      "Grundwerte, Rekursionen und Kommutationszahlen einer Kohorte in Excel-eigenen Formeln. Rechnungszins, " +
      "Pensionsalter und Zahlungsweise stehen in Zellen; Zielwertsuche und Datentabellen funktionieren.",
  },
  contents: { en: "Contents", de: "Inhalt" },
  benefits: { en: "Benefits: {benefits}.", de: "Leistungen: {benefits}." },
  addSheets: { en: "Add to this workbook", de: "In diese Mappe einfügen" },
  fileName: { en: "formulas", de: "Formeln" },
} as const;
