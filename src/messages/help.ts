export const familyTexts = {
  AVOE: { en: "Rates, present values and portfolios", de: "Wahrscheinlichkeiten, Barwerte, Bestände" },
  FBS: { en: "Höherversicherung", de: "Höherversicherung" },
  BASEL: { en: "Basel 1932", de: "Basel 1932" },
  GRAD: { en: "Building a table", de: "Tafeln herleiten" },
} as const;

export const functionListTexts = {
  search: { en: "Search the functions", de: "Funktionen durchsuchen" },
  searchExample: { en: "Such as widow, DBO or AVOE_QX", de: "Etwa Leibrente, DBO oder AVOE_QX" },
  everyday: { en: "For every day", de: "Für jeden Tag" },

  found: { en: "{count} of {total} functions", de: "{count} von {total} Funktionen" },
  unknown: { en: "There is no function {name}.", de: "Eine Funktion {name} gibt es nicht." },
  back: { en: "All functions", de: "Alle Funktionen" },
  choose: {
    en: "Choose a function to see its arguments and an example that runs.",
    de: "Wählen Sie eine Funktion, um ihre Argumente und ein lauffähiges Beispiel zu sehen.",
  },
  argument: { en: "Argument", de: "Argument" },
  option: { en: "Option", de: "Option" },
  arguments: { en: "Arguments", de: "Argumente" },
  optional: { en: "optional", de: "optional" },
  takesRange: { en: "cell or range", de: "Zelle oder Bereich" },
  options: { en: "Options ({count})", de: "Optionen ({count})" },
  refusedOptions: { en: "Refused here: {keys}.", de: "Hier abgelehnt: {keys}." },
  unrelatedOptions: {
    en: "A shared block of options may also hold these, on which this result does not depend: {keys}.",
    de: "Ein gemeinsamer Optionsblock darf auch diese enthalten, von denen das Ergebnis nicht abhängt: {keys}.",
  },
  example: { en: "Example", de: "Beispiel" },
  result: { en: "Result", de: "Ergebnis" },
  resultSize: { en: "Result: {rows} × {columns} cells", de: "Ergebnis: {rows} × {columns} Zellen" },
  exampleRange: { en: "{name} (example)", de: "{name} (Beispiel)" },
  madeUpRange: { en: "{name} (made-up example)", de: "{name} (erfundenes Beispiel)" },
  onNewSheet: { en: "On a new sheet", de: "In neuem Blatt" },
} as const;

export const basicsTexts = {
  formulas: { en: "Formulas", de: "Formeln" },
  rules: [
    {
      en: "A result depends on its arguments alone, so no choice in the pane changes a formula in a cell. The calculator does write its choices to linked RG99Li10 sheets, and says so.",
      de: "Ein Ergebnis hängt nur von seinen Argumenten ab; keine Auswahl im Aufgabenbereich ändert daher eine Formel in einer Zelle. Nur in abgeglichene RG99Li10-Blätter schreibt der Rechner seine Auswahl, und er zeigt das an.",
    },
    {
      en: "Pass whole ranges: one formula over a column of members is much faster than a formula in every row.",
      de:
        "Übergeben Sie ganze Bereiche: Eine Formel über eine Spalte von Personen ist viel schneller als eine Formel " +
        "je Zeile.",
    },
    {
      en: "Behind #VALUE! or #N/A stands a message. Select the cell and point at its warning sign.",
      de: "Hinter #WERT! oder #NV steht eine Meldung. Markieren Sie die Zelle und zeigen Sie auf ihr Warnsymbol.",
    },
    {
      en: "Goal Seek and data tables do not work on an add-in's functions.",
      de: "Zielwertsuche und Datentabellen funktionieren mit den Funktionen eines Add-Ins nicht.",
    },
  ],
  benefits: { en: "Benefit codes", de: "Leistungscodes" },
  benefitsNote: {
    en:
      "A code names the present state, then the state that is paid: a active, i invalid, p old-age pensioner, w " +
      "survivor.",
    de:
      "Ein Code nennt den heutigen Zustand, dann den Leistungszustand: a aktiv, i invalid, p in Alterspension, w " +
      "hinterblieben.",
  },
  code: { en: "Code", de: "Code" },
  about: { en: "About Pensionstafel", de: "Über Pensionstafel" },
  privacy: {
    en: "Everything is calculated on this computer. Your data is sent nowhere.",
    de: "Alles wird auf diesem Computer berechnet. Ihre Daten werden nirgendwohin gesendet.",
  },
  inBrowser: { en: "Version {version}, in a browser without Excel", de: "Version {version}, im Browser ohne Excel" },
  inExcel: {
    en: "Version {version}, in Excel {excel} ({platform})",
    de: "Version {version}, in Excel {excel} ({platform})",
  },
} as const;

export const benefitCodeTexts = {
  p: { en: "Old-age pension in payment", de: "Laufende Alterspension" },
  w: { en: "Survivor's pension in payment", de: "Laufende Witwen- oder Witwerpension" },
  a: { en: "Annuity while active, up to the pension age", de: "Aktivenrente bis zum Pensionsalter" },
  i: {
    en: "Invalidity pension in payment; for life with invalidsRetire=false",
    de: "Laufende Invaliditätspension; mit invalidsRetire=false lebenslang",
  },
  ai: { en: "An active member's expectancy of i", de: "Anwartschaft eines Aktiven auf i" },
  "i(PA)": { en: "As i, always up to the pension age", de: "Wie i, stets bis zum Pensionsalter" },
  "ai(PA)": { en: "An active member's expectancy of i(PA)", de: "Anwartschaft eines Aktiven auf i(PA)" },
  ap: { en: "An active member's expectancy of an old-age pension", de: "Anwartschaft eines Aktiven auf Alterspension" },
  ip: { en: "An invalid's expectancy of an old-age pension", de: "Anwartschaft eines Invaliden auf Alterspension" },
  aw: {
    en: "An active member's expectancy of a survivor's pension: aaw + aiw + apw",
    de: "Anwartschaft eines Aktiven auf Hinterbliebenenpension: aaw + aiw + apw",
  },
  aaw: { en: "Its part for a death while active", de: "Ihr Teil für den Tod als Aktiver" },
  aiw: { en: "Its part for a death after invalidity", de: "Ihr Teil für den Tod nach Invalidisierung" },
  apw: {
    en: "Its part for a death after retiring as an active member",
    de: "Ihr Teil für den Tod nach Pensionierung als Aktiver",
  },
  iw: {
    en: "An invalid's expectancy of a survivor's pension",
    de: "Anwartschaft eines Invaliden auf Hinterbliebenenpension",
  },
  pw: {
    en: "A pensioner's expectancy of a survivor's pension",
    de: "Anwartschaft eines Pensionisten auf Hinterbliebenenpension",
  },
} as const;
