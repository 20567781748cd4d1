export const tableListTexts = {
  grids: {
    born: { en: "born {first} to {last}", de: "Jahrgänge {first} bis {last}" },
    year: { en: "calendar years {first} to {last}", de: "Kalenderjahre {first} bis {last}" },
    improvement: { en: "improvement from {first} to {last}", de: "Trend von {first} bis {last}" },
    duration: { en: "select period of {count} years", de: "Selektionsdauer {count} Jahre" },
  },
  builtIn: { en: "Built in", de: "Eingebaut" },
  inWorkbook: { en: "In this workbook", de: "In dieser Arbeitsmappe" },
  imported: { en: "Imported", de: "Importiert" },
  noneInWorkbook: {
    en: "None yet. A table is a named range or an Excel table with the column age and at least one column of rates.",
    de:
      "Noch keine. Eine Tafel ist ein benannter Bereich oder eine Excel-Tabelle mit der Spalte age und mindestens " +
      "einer Spalte mit Wahrscheinlichkeiten.",
  },
  noneImported: {
    en: "None yet. Tables that you import or build are listed here.",
    de: "Noch keine. Hier stehen die Tafeln, die Sie importieren oder erstellen.",
  },
  licensed: {
    en: "AVÖ 2018-P and 2008-P are licensed and not included. Import your own copy, or paste it into a template.",
    de:
      "AVÖ 2018-P und 2008-P sind lizenzpflichtig und nicht enthalten. Importieren Sie Ihre eigene Kopie oder fügen " +
      "Sie sie in eine Vorlage ein.",
  },
  ages: { en: "Ages {first} to {last}", de: "Alter {first} bis {last}" },
  generational: { en: "by generation", de: "Generationentafel" },
  period: { en: "the same for every generation", de: "Periodentafel" },
  chosen: { en: "Chosen", de: "Gewählt" },
  use: { en: "Value with it", de: "Damit bewerten" },
  show: { en: "Show", de: "Anzeigen" },
  refresh: { en: "Look again", de: "Neu suchen" },
  about: {
    AVOE1999P: {
      en:
        "Austrian pension table for four groups, reconstructed from its published constants. Commercial use needs a " +
        "licence.",
      de:
        "Österreichische Pensionstafel für vier Personengruppen, aus den veröffentlichten Konstanten rekonstruiert. " +
        "Die kommerzielle Nutzung erfordert eine Lizenz.",
    },
    AT2008: {
      en: "Base year 2008; the trend is damped. One death rate and no invalidity.",
      de: "Basisjahr 2008; der Trend ist abgeschwächt. Eine Sterbewahrscheinlichkeit, keine Invalidisierung.",
    },
  },
} as const;

export const compareTexts = {
  table: { en: "Table {side}", de: "Tafel {side}" },
  group: { en: "Group {side}", de: "Personengruppe {side}" },
  changes: { en: "Present values, from A to B", de: "Barwerte, von A nach B" },
  benefit: { en: "Benefit", de: "Leistung" },
  change: { en: "Change", de: "Änderung" },
  rate: { en: "Rate", de: "Wahrscheinlichkeit" },
  ratesChart: {
    en: "{rate} of both tables by age, on a log scale",
    de: "{rate} beider Tafeln nach Alter, logarithmisch",
  },
  ratio: { en: "B as a share of A", de: "B im Verhältnis zu A" },
  noRates: { en: "Neither table has this rate.", de: "Keine der beiden Tafeln enthält diese Wahrscheinlichkeit." },
  sheet: { en: "Comparison", de: "Vergleich" },
} as const;

export const handleTexts = {
  title: { en: "Handle of {table}", de: "Kennung von {table}" },
  use: {
    en: "In formulas, give {name} as table. It names the cell below, and is quick when filled down.",
    de: "Geben Sie in Formeln {name} als table an. So heißt die Zelle darunter; ausgefüllte Formeln bleiben schnell.",
  },
  offer: {
    en: "Filled down, this formula would send the whole table from every cell. With a handle it is sent once.",
    de:
      "Nach unten ausgefüllt würde diese Formel aus jeder Zelle die ganze Tafel übertragen. Mit einer Kennung " +
      "geschieht das nur einmal.",
  },
  add: { en: "Add a sheet with the handle", de: "Blatt mit der Kennung einfügen" },
} as const;
