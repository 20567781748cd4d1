// The sheets that only the RG99Li10 workbook in Excel's own formulas has.
import { AVOE1999P_TITLE } from "./built-in-tables.ts";

export const SELECTION_TEXTS = {
  title: { en: `${AVOE1999P_TITLE.en}: chosen parameters`, de: `${AVOE1999P_TITLE.de}: gewählte Parameter` },
  note: {
    en: "Formulas: do not edit. They fetch the entries on {parameter} and {constants} for the chosen sex and group, and check them.",
    de: "Formeln: nicht ändern. Sie holen die Einträge aus {parameter} und {constants} für Geschlecht und Gruppe und prüfen sie.",
  },
  member: { en: "Member", de: "Versicherte Person" },
  spouse: { en: "Spouse: the other sex, the same group", de: "Ehepartner: anderes Geschlecht, dieselbe Gruppe" },
  ofSpouse: { en: "{key} of the spouse", de: "{key} des Ehepartners" },
  hasSpouse: { en: "The spouse's generation is given", de: "Die Generation des Ehepartners ist angegeben" },
  fromTo: { en: "{min} to {max}", de: "{min} bis {max}" },
  nuGrowth: { en: "Growth of ν from x1 to x2", de: "Anstieg von ν zwischen x1 und x2" },
  allowedNu: {
    en: "x1 below x2; nuMin and nuMax both 0, or neither",
    de: "x1 kleiner als x2; nuMin und nuMax beide 0 oder keines",
  },
  surchargeGrowth: { en: "Growth of the surcharge from 50 to 60", de: "Anstieg des Zuschlags zwischen 50 und 60" },
  allowedSurcharges: { en: "both surcharges 0, or neither", de: "beide Zuschläge 0 oder keiner" },
  excess: { en: "Invalids' excess mortality at 20", de: "Übersterblichkeit der Invaliden im Alter 20" },
  curves: { en: "Mortality curves", de: "Sterbeintensitäten" },
  curvesNote: {
    en:
      "μ(x) is atMin + bend·(x − xMin)² up to 37, at37·exp(growth·(x − 37)) up to 65, and then C·m^x. It must stay " +
      "above 0 and below 1000.",
    de:
      "μ(x) ist atMin + bend·(x − xMin)² bis 37, at37·exp(growth·(x − 37)) bis 65 und danach C·m^x. Es muss über 0 " +
      "und unter 1000 bleiben.",
  },
  solution: { en: "Solution of the differential equations", de: "Lösung der Differentialgleichungen" },
  inputsValid: { en: "All entries above are allowed", de: "Alle Einträge oben sind zulässig" },
  largestError: { en: "Largest error of a step", de: "Größter Fehler eines Schritts" },
  allowedError: {
    en: "up to 0.0000001; more means that an intensity is too high for the steps",
    de: "bis 0,0000001; mehr heißt, dass eine Intensität für die Schritte zu hoch ist",
  },
  solved: { en: "The rates can be used; otherwise they are #N/A", de: "Die Werte sind verwendbar; sonst sind sie #NV" },
  terms: { en: "Present values", de: "Barwerte" },
  beta: { en: "β(m), of order 1.5", de: "β(m), Ordnung 1,5" },
  seeSheet: { en: "; see the sheet {sheet}", de: "; siehe Blatt {sheet}" },
  quadrature: { en: "Gauss-Legendre quadrature on 0 to 1", de: "Gauß-Legendre-Quadratur auf 0 bis 1" },
  nodes: { en: "Nodes", de: "Knoten" },
  weights: { en: "Weights for the whole step", de: "Gewichte für den ganzen Schritt" },
  partialWeights: { en: "Weights up to node {node}", de: "Gewichte bis zum Knoten {node}" },
} as const;

export const CURVE_LABELS = {
  population: { en: "μ of the population", de: "μ der Bevölkerung" },
  active: { en: "μ of actives", de: "μ der Aktiven" },
  pensioner: { en: "μ of old-age pensioners", de: "μ der Alterspensionisten" },
  spouse_population: { en: "μ of the spouse's population", de: "μ der Bevölkerung des Ehepartners" },
  widow: { en: "μ of the surviving spouse", de: "μ des hinterbliebenen Ehepartners" },
} as const;

export const CALCULATION_TEXTS = {
  title: { en: `${AVOE1999P_TITLE.en}: differential equations`, de: `${AVOE1999P_TITLE.de}: Differentialgleichungen` },
  equations: {
    en: "dLa/dx = −(μa + ν)·La,  dLi/dx = ν·La − μi·Li,  dLp/dx = −μp·Lp. Formulas: do not edit.",
    de: "dLa/dx = −(μa + ν)·La,  dLi/dx = ν·La − μi·Li,  dLp/dx = −μp·Lp. Formeln: nicht ändern.",
  },
  method: {
    en: "Each year has three steps, cut at x1 and x2. Each integral is a weighted sum over the six nodes on the right. The names are on the sheet {sheet}.",
    de: "Jedes Jahr hat drei Schritte, geteilt bei x1 und x2. Jedes Integral ist eine gewichtete Summe über die sechs Knoten rechts. Die Namen stehen im Blatt {sheet}.",
  },
} as const;

/** The columns of a step, in their order. */
export const STEP_HEADINGS = {
  age: { en: "Age", de: "Alter" },
  from: { en: "Start of the step", de: "Beginn des Schritts" },
  h: { en: "Length", de: "Länge" },
  La: { en: "Actives at the start", de: "Aktive zu Beginn" },
  Li: { en: "Invalids at the start", de: "Invalide zu Beginn" },
  Lp: { en: "Pensioners at the start", de: "Pensionisten zu Beginn" },
  share: { en: "Still active since the whole age", de: "Seit dem vollen Alter noch aktiv" },
  H_a: { en: "∫ (μa + ν)", de: "∫ (μa + ν)" },
  H_i: { en: "∫ μi", de: "∫ μi" },
  H_p: { en: "∫ μp", de: "∫ μp" },
  H_w: { en: "∫ μ of the spouse", de: "∫ μ des Ehepartners" },
  dies: { en: "An active dies", de: "Aktiver stirbt" },
  disabled: { en: "An active becomes invalid", de: "Aktiver wird invalid" },
  invalid: { en: "An active is an invalid at the end", de: "Aktiver ist am Ende invalid" },
  error: { en: "Staying and leaving, less 1", de: "Verbleib und Abgang minus 1" },
} as const;

/** Each of these has a column for every node. */
export const NODE_HEADINGS = {
  t: { en: "Age at the node", de: "Alter am Knoten" },
  mu_a: { en: "μ actives", de: "μ Aktive" },
  nu: { en: "ν with surcharge", de: "ν mit Zuschlag" },
  mu_i: { en: "μ invalids", de: "μ Invalide" },
  active: { en: "Active from the start to the node", de: "Aktiv vom Beginn bis zum Knoten" },
  survives: { en: "Invalid lives from the node to the end", de: "Invalider lebt vom Knoten bis zum Ende" },
} as const;

export const HELPER_HEADINGS = [
  { en: "The spouse's age", de: "Alter des Ehepartners" },
  { en: "Death, spouse, at that age", de: "Tod Ehepartner in diesem Alter" },
  { en: "Survivor's pension half a year later", de: "Hinterbliebenenpension ein halbes Jahr später" },
  { en: "Survivor's pension at the age in column A", de: "Hinterbliebenenpension im Alter der Spalte A" },
] as const;

export const CHART_TEXTS = {
  title: { en: `${AVOE1999P_TITLE.en}: charts`, de: `${AVOE1999P_TITLE.de}: Diagramme` },
  allRates: { en: "One-year rates by age, logarithmic", de: "Grundwahrscheinlichkeiten nach Alter, logarithmisch" },
  beforePension: {
    en: "Death of actives, invalidity, death of invalids",
    de: "Tod Aktive, Invalidisierung, Tod Invalide",
  },
  stocks: { en: "Stocks by age, from 100,000 at 14", de: "Bestände nach Alter, aus 100.000 im Alter 14" },
} as const;
