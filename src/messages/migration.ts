export const migrationViewTexts = {
  title: { en: "Take over RG99Li10.xls", de: "RG99Li10.xls übernehmen" },
  about: {
    en:
      "Reads the parameters and constants of your copy, builds the new sheets, and reconciles its stored rates with " +
      "ours. The file is not changed.",
    de:
      "Liest Parameter und Konstanten Ihrer Kopie, erstellt die neuen Blätter und leitet die gespeicherten " +
      "Grundwerte auf unsere über. Die Datei bleibt unverändert.",
  },
  questions: { en: "Please settle", de: "Bitte klären" },
  choose: { en: "Please choose", de: "Bitte wählen" },
  secondColumn: { en: "Second column", de: "Zweite Spalte" },
  unit: { en: "Unit", de: "Einheit" },
  permille: { en: "Per mille", de: "Promille" },
  percent: { en: "Per cent", de: "Prozent" },
  read: { en: "What was read", de: "Gelesen" },
  changed: {
    en: "Parameters and constants that differ from the published ones: {count}.",
    de: "Parameter und Konstanten, die von den veröffentlichten abweichen: {count}.",
  },
  all: { en: "Show everything", de: "Alles anzeigen" },
  reconciliation: { en: "New sheets and reconciliation", de: "Neue Blätter und Überleitung" },
  form: { en: "The new sheets hold", de: "Die neuen Blätter enthalten" },
  create: { en: "Create the sheets", de: "Blätter erstellen" },
  fileName: { en: "migrated", de: "übernommen" },
} as const;

export const migrationSheetTexts = {
  summarySheet: { en: "Migration", de: "Übernahme" },
  ratesSheet: { en: "Reconciliation", de: "Überleitung" },
  effectsSheet: { en: "Effects", de: "Auswirkung" },
  summaryTitle: { en: "Migration of {file}", de: "Übernahme von {file}" },
  summaryNote: {
    en: "A record made by Pensionstafel {version}. It does not follow later changes to the new sheets.",
    de: "Ein Protokoll von Pensionstafel {version}. Spätere Änderungen an den neuen Blättern gehen nicht ein.",
  },
  largestInRates: { en: "Largest relative difference in rates", de: "Größte relative Abweichung der Grundwerte" },
  largestInValues: { en: "Largest effect on present values", de: "Größte Auswirkung auf die Barwerte" },
  age: { en: "Age", de: "Alter" },
  old: { en: "old", de: "alt" },
  new: { en: "new", de: "neu" },
  difference: { en: "difference", de: "Differenz" },
  relative: { en: "relative", de: "relativ" },
  read: { en: "Read from the file", de: "Aus der Datei gelesen" },
  value: { en: "Value", de: "Wert" },
  published: { en: "Published", de: "Veröffentlicht" },
  changed: { en: "Changed", de: "Geändert" },
  yes: { en: "yes", de: "ja" },
  place: { en: "Cell", de: "Zelle" },
  evidence: { en: "Settled by", de: "Geklärt durch" },
  ratesTitle: { en: "GrundW, old against new", de: "GrundW, alt gegen neu" },
  ratesNote: {
    en: "The difference is new less old. qw is the spouse's rate at the spouse's age.",
    de: "Die Differenz ist neu minus alt. qw gilt für den Ehepartner in dessen Alter.",
  },
  effectsTitle: { en: "Effect on present values of 1 a year", de: "Auswirkung auf die Barwerte von jährlich 1" },
  effectsTerms: {
    en: "Interest {percent} %, pension age {pensionAge}, payments a year: {frequency}, in advance. Invalids retire. Individual method, spouse born in {spouseBirthYear}.",
    de: "Rechnungszins {percent} %, Pensionsalter {pensionAge}, Zahlungen pro Jahr: {frequency}, vorschüssig. Invalide gehen in Alterspension. Individualmethode, Ehepartner geboren {spouseBirthYear}.",
  },
  effectsNote: {
    en:
      "The same recursions on the old rates and on the new. At ages for which the file stores no rate, the new one " +
      "serves on both sides.",
    de:
      "Dieselben Rekursionen mit den alten und den neuen Grundwerten. Wo die Datei keinen Wert speichert, gilt auf " +
      "beiden Seiten der neue.",
  },
  spousesPension: {
    en: "The spouse's pension in payment, by the spouse's age",
    de: "Laufende Pension des Ehepartners, nach dessen Alter",
  },
} as const;

export const rg99FormTexts = {
  live: { en: "formulas that need the add-in", de: "Formeln, die das Add-In brauchen" },
  formulas: { en: "Excel's own formulas", de: "Excel-eigene Formeln" },
  values: { en: "values", de: "Werte" },
} as const;
