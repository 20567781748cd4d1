import type { BenefitCode } from "../kernel/valuation/benefits.ts";
import type { LocalizedText } from "./language.ts";

export const workbookTexts = {
  inputsSheet: { en: "Inputs", de: "Eingaben" },
  ratesSheet: { en: "Rates", de: "Grundwerte" },
  partnerSheet: { en: "Partner", de: "Partner" },
  stepsSheet: { en: "Steps", de: "Hilfswerte" },
  recursionsSheet: { en: "Recursions", de: "Rekursionen" },
  commutationSheet: { en: "Commutation", de: "Kommutation" },
  baseSheet: { en: "Base table", de: "Basistafel" },
  aboutSheet: { en: "About", de: "Nachweis" },

  inputsTitle: { en: "Present values in Excel's own formulas", de: "Barwerte in Excel-eigenen Formeln" },
  cohort: {
    en: "Table {table}, sex {sex}, birth year {birthYear}. The sheet {sheet} records the options.",
    de: "Tafel {table}, Geschlecht {sex}, Geburtsjahr {birthYear}. Die Optionen stehen im Blatt {sheet}.",
  },
  anyCohort: {
    en: "Table {table}, sex {sex}. The sheet {sheet} records the options.",
    de: "Tafel {table}, Geschlecht {sex}. Die Optionen stehen im Blatt {sheet}.",
  },
  birthYearIsInput: {
    en: "This is the year at the time of export. It is an input, and the rates follow it.",
    de: "Das ist das Jahr beim Export. Es ist eine Eingabe, der die Grundwerte folgen.",
  },
  birthYearIsFixed: {
    en: "It is no input, since these rates do not follow from one base table and trend. For AVOE1999P, the workbook RG99Li10 has it live.",
    de: "Es ist keine Eingabe, da diese Werte nicht aus einer Basistafel mit Trend folgen. Für AVOE1999P lässt es sich in der Arbeitsmappe RG99Li10 ändern.",
  },
  spouseBirthYear: { en: "The spouse's birth year", de: "Geburtsjahr des Ehepartners" },
  input: { en: "Input", de: "Eingabe" },
  value: { en: "Value", de: "Wert" },
  check: { en: "Check", de: "Prüfung" },
  nameInFormulas: { en: "Name in formulas", de: "Name in Formeln" },
  allowed: { en: "Allowed", de: "Erlaubt" },
  notAllowed: { en: "NOT ALLOWED", de: "UNZULÄSSIG" },
  allowedRate: { en: "−5 % to 25 %", de: "−5 % bis 25 %" },
  allowedWhole: { en: "whole numbers from {min} to {max}", de: "ganze Zahlen von {min} bis {max}" },
  allowedSwitch: { en: "1 (yes) or 0 (no)", de: "1 (ja) oder 0 (nein)" },
  allowedApproximation: { en: "0, 1, 1.5, 2 or exact", de: "0; 1; 1,5; 2 oder exact" },
  allowedTiming: { en: "advance or arrears", de: "advance (vor-) oder arrears (nachschüssig)" },
  interest: { en: "Interest", de: "Rechnungszins" },
  pensionAge: { en: "Pension age", de: "Pensionsalter" },
  frequency: { en: "Payments a year, m", de: "Zahlungen pro Jahr, m" },
  shownAge: { en: "Age of the results below", de: "Alter für die Ergebnisse unten" },
  approximation: { en: "Order of α(m) and β(m)", de: "Ordnung von α(m) und β(m)" },
  timing: { en: "Timing", de: "Fälligkeit" },
  invalidsRetire: {
    en: "Invalids become old-age pensioners at the pension age",
    de: "Invalide gehen im Pensionsalter in Alterspension",
  },
  growth: { en: "Yearly increase of a pension in payment", de: "Jährliche Erhöhung einer laufenden Pension" },
  growthCarriesOver: {
    en: "A pension that follows another takes over its increases",
    de: "Eine Folgepension übernimmt die Erhöhungen",
  },
  results: { en: "Present value of 1 a year", de: "Barwert von jährlich 1" },
  byRecursion: { en: "Recursion", de: "Rekursion" },
  byCommutation: { en: "Commutation", de: "Kommutation" },
  someLeftOut: {
    en: "The table cannot give {benefits}. The sheet {sheet} says why.",
    de: "Die Tafel reicht nicht für {benefits}. Den Grund nennt das Blatt {sheet}.",
  },
  derived: { en: "Derived from the inputs", de: "Aus den Eingaben abgeleitet" },
  inputsValid: {
    en: "All inputs are allowed; otherwise the results are #N/A",
    de: "Alle Eingaben sind zulässig; sonst sind die Ergebnisse #NV",
  },
  discount: { en: "Discount factor v", de: "Abzinsungsfaktor v" },
  force: { en: "Force of interest δ", de: "Zinsintensität δ" },
  nominalInterest: { en: "Nominal interest i(m)", de: "Nomineller Zins i(m)" },
  alpha: { en: "α(m)", de: "α(m)" },
  beta: { en: "β(m), plus 1/m in arrears", de: "β(m), nachschüssig zuzüglich 1/m" },
  increase: { en: "Yearly factor on a pension in payment", de: "Jährlicher Faktor auf eine laufende Pension" },
  carriedIncrease: {
    en: "Yearly factor on the pension that follows it",
    de: "Jährlicher Faktor auf deren Folgepension",
  },

  ratesTitle: { en: "One-year rates", de: "Grundwahrscheinlichkeiten" },
  ratesNote: {
    en: "Inputs, after trend, loading and age shift. A dash marks an age for which the table has no rate.",
    de: "Eingaben, nach Trend, Faktor und Altersverschiebung. Ein Strich steht bei Altern, für die die Tafel keinen Wert hat.",
  },
  projectedNote: {
    en: "The death rates follow from the sheet {sheet} and the birth year, with loading and age shift. A dash marks an age without a rate.",
    de: "Die Sterblichkeiten folgen aus dem Blatt {sheet} und dem Geburtsjahr, mit Faktor und Altersverschiebung. Ein Strich steht bei Altern ohne Wert.",
  },
  baseTitle: { en: "Base table and trend", de: "Basistafel und Trend" },
  baseNote: {
    en: "AVÖ 2018-P (2.1). Above each rate stands its base year, and above each trend λ its damping.",
    de: "AVÖ 2018-P (2.1). Über jeder Sterblichkeit steht ihr Basisjahr, über jedem Trend λ seine Abschwächung.",
  },
  partnerTitle: { en: "The surviving partner, sex {sex}", de: "Hinterbliebene, Geschlecht {sex}" },
  partnerNote: {
    en: "By the partner's own age and birth year: death rates qw, the annuity w, and that annuity in " + "mid-year.",
    de:
      "Nach eigenem Alter und Geburtsjahr: Sterbewahrscheinlichkeiten qw, der Barwert w und dieser zur " +
      "Jahresmitte.",
  },
  stepsTitle: { en: "Steps that the recursions share", de: "Hilfswerte der Rekursionen" },
  stepsNote: { en: "The sheet {sheet} explains each column.", de: "Das Blatt {sheet} erklärt jede Spalte." },
  recursionsTitle: { en: "Present values of 1 a year", de: "Barwerte und Anwartschaften von jährlich 1" },
  recursionsNote: {
    en: "AVÖ 2018-P, section 4.4: each value is that of its own year plus the discounted value of the next age.",
    de:
      "AVÖ 2018-P, Abschnitt 4.4: Jeder Wert ist der des laufenden Jahres zuzüglich des abgezinsten Werts im " +
      "nächsten Alter.",
  },
  commutationTitle: { en: "Commutation columns", de: "Kommutationszahlen" },
  commutationNote: {
    en: "AVÖ 2018-P, section 4.5. Their quotients give the present values of level pensions. The sheet {sheet} explains each column.",
    de: "AVÖ 2018-P, Abschnitt 4.5. Ihre Quotienten ergeben die Barwerte gleichbleibender Pensionen. Das Blatt {sheet} erklärt jede Spalte.",
  },

  aboutTitle: { en: "What this workbook was made from", de: "Woraus diese Arbeitsmappe erstellt wurde" },
  basis: { en: "Basis", de: "Rechnungsgrundlage" },
  program: { en: "Program", de: "Programm" },
  table: { en: "Table", de: "Tafel" },
  tableOrigin: { en: "Read from", de: "Gelesen aus" },
  sex: { en: "Sex", de: "Geschlecht" },
  birthYear: { en: "Birth year", de: "Geburtsjahr" },
  method: { en: "Survivors", de: "Hinterbliebene" },
  individual: { en: "individual method", de: "Individualmethode" },
  collective: { en: "collective method", de: "Kollektivmethode" },
  options: { en: "Options", de: "Optionen" },
  noOptions: { en: "None; the defaults apply.", de: "Keine; es gelten die Standardwerte." },
  atExport: { en: "Inputs at export", de: "Eingaben beim Export" },
  leftOut: { en: "Benefits left out", de: "Ausgelassene Leistungen" },
  leftOutBecause: { en: "Left out: {benefits}. {reason}", de: "Ausgelassen: {benefits}. {reason}" },
  columns: { en: "Columns", de: "Spalten" },
  notes: { en: "Notes", de: "Hinweise" },
  reconstruction: {
    en:
      "AVOE1999P is a reconstruction from the published constants. Commercial use of AVÖ 1999-P needs a licence from " +
      "its publisher.",
    de:
      "AVOE1999P ist eine Rekonstruktion aus den veröffentlichten Konstanten. Die gewerbliche Nutzung der AVÖ 1999-P " +
      "erfordert eine Lizenz des Herausgebers.",
  },
} as const;

export const BENEFIT_MEANINGS: Readonly<Record<BenefitCode, LocalizedText>> = {
  p: { en: "Old-age pension in payment", de: "Laufende Alterspension" },
  w: {
    en: "Survivor's pension in payment, to a person of this sex and birth year",
    de: "Laufende Hinterbliebenenpension einer Person dieser Kohorte",
  },
  a: { en: "Annuity while active, up to the pension age", de: "Aktivenrente bis zum Pensionsalter" },
  i: { en: "Invalidity pension in payment", de: "Laufende Invaliditätspension" },
  ai: { en: "Active: expectancy of an invalidity pension", de: "Aktive: Anwartschaft auf Invaliditätspension" },
  "i(PA)": {
    en: "Invalidity pension in payment, up to the pension age",
    de: "Laufende Invaliditätspension bis zum Pensionsalter",
  },
  "ai(PA)": {
    en: "Active: expectancy of an invalidity pension up to the pension age",
    de: "Aktive: Anwartschaft auf Invaliditätspension bis zum Pensionsalter",
  },
  ap: { en: "Active: expectancy of an old-age pension", de: "Aktive: Anwartschaft auf Alterspension" },
  ip: { en: "Invalid: expectancy of an old-age pension", de: "Invalide: Anwartschaft auf Alterspension" },
  aw: { en: "Active: expectancy of a survivor's pension", de: "Aktive: Anwartschaft auf Hinterbliebenenpension" },
  aaw: { en: "   of which on death while active", de: "   davon bei Tod in der Aktivzeit" },
  aiw: { en: "   of which on death after invalidity", de: "   davon bei Tod nach Invalidisierung" },
  apw: {
    en: "   of which on death after retiring as an active",
    de: "   davon bei Tod nach Pensionsantritt aus der Aktivität",
  },
  iw: { en: "Invalid: expectancy of a survivor's pension", de: "Invalide: Anwartschaft auf Hinterbliebenenpension" },
  pw: {
    en: "Pensioner: expectancy of a survivor's pension",
    de: "Alterspensionisten: Anwartschaft auf Hinterbliebenenpension",
  },
};

export const SYMBOL_LABELS = {
  "p(a)": { en: "Stays active", de: "Bleibt aktiv" },
  "p(i)": { en: "Invalid survives", de: "Invalider überlebt" },
  "p(p)": { en: "Pensioner survives", de: "Pensionist überlebt" },
  "p(w)": { en: "Survivor survives", de: "Witwe(r) überlebt" },
  "p(y)": { en: "Spouse is alive", de: "Ehepartner lebt" },
  "G(y)": { en: "Partner's year of birth", de: "Jahrgang des Partners" },
  "qw(y)": { en: "Partner's death", de: "Tod des Partners" },
  "h(x+½)": { en: "Leaves a partner", de: "Hinterlässt Partner" },
  "V(w, y+½)": { en: "Partner's annuity", de: "Rente des Partners" },
  onDeath: { en: "Value on death", de: "Wert im Todesfall" },
  w: { en: "Annuity", de: "Renten\u00adbarwert" },
  "w(y+½)": { en: "Annuity in mid-year", de: "Barwert zur Jahresmitte" },
  λ: { en: "Trend", de: "Trend" },
  midYear: { en: "{benefit}; mid-year", de: "{benefit}; Jahresmitte" },
  l: { en: "lives", de: "Lebende" },
  D: { en: "discounted", de: "diskontiert" },
  N: { en: "sum", de: "Summe" },
  "N(PA)": { en: "sum to pension age", de: "Summe bis Pensionsalter" },
  year: { en: "one year", de: "ein Jahr" },
} as const;

export const STATE_LABELS = {
  a: { en: "Actives", de: "Aktive" },
  i: { en: "Invalids", de: "Invalide" },
  p: { en: "Pensioners", de: "Pensionisten" },
  w: { en: "Survivors", de: "Witwe(r)n" },
} as const;

export const COLUMN_MEANINGS: readonly (readonly [header: string, meaning: LocalizedText])[] = [
  [
    "qa, qi, qp, qw",
    {
      en: "Probability of death of an active member, an invalid, an old-age pensioner, a survivor",
      de: "Sterbewahrscheinlichkeit der Aktiven, Invaliden, Alterspensionisten und Hinterbliebenen",
    },
  ],
  [
    "i",
    { en: "Among the rates: probability of invalidity", de: "Bei den Grundwerten: Invalidisierungswahrscheinlichkeit" },
  ],
  [
    "h, y",
    {
      en: "Probability of leaving a partner at death, and that partner's age",
      de: "Partnerwahrscheinlichkeit im Tod und Alter des Partners",
    },
  ],
  [
    "p(a), p(i), p(p), p(w)",
    {
      en: "Probability of being in the same state a year on",
      de: "Wahrscheinlichkeit, ein Jahr später im selben Zustand zu sein",
    },
  ],
  [
    "G(y), qw(y)",
    {
      en: "The partner's birth year (collective method) and probability of death (individual method)",
      de: "Geburtsjahr (Kollektivmethode) und Sterbewahrscheinlichkeit (Individualmethode) des Partners",
    },
  ],
  [
    "h(x+½)",
    {
      en: "Probability of leaving a partner in mid-year: the mean of two h, or 1 − qw(y)/2 under the individual method",
      de: "Partnerwahrscheinlichkeit zur Jahresmitte: das Mittel zweier h, bei der Individualmethode 1 − qw(y)/2",
    },
  ],
  [
    "V(…, x+½)",
    {
      en: "A present value in mid-year: the mean of those at x and x + 1",
      de: "Ein Barwert zur Jahresmitte: das Mittel der Barwerte in x und x + 1",
    },
  ],
  [
    "onDeath",
    {
      en: "What a death in mid-year is then worth: h(x+½) · V(w, y+½)",
      de: "Der Wert eines Todesfalls zur Jahresmitte: h(x+½) · V(w, y+½)",
    },
  ],
  [
    "l, D, N",
    {
      en:
        "Lives in a state, l · v^x, and the sum of D from x on; N(PA) stops before the pension age. An annuity is α " +
        "· N / D − β",
      de:
        "Bestand eines Zustands, l · v^x und die Summe der D ab x; N(PA) endet vor dem Pensionsalter. Eine Leibrente " +
        "ist α · N / D − β",
    },
  ],
  [
    "Dai, Nai … Dpw, Npw",
    {
      en:
        "An expectancy's year, times D of its state, and the sum of these with what follows at the pension age. The " +
        "expectancy is N / D of the state",
      de:
        "Das Jahr einer Anwartschaft mal D ihres Zustands und die Summe davon samt dem Barwert im Pensionsalter. Die " +
        "Anwartschaft ist N / D des Zustands",
    },
  ],
  [
    "p(y)",
    {
      en: "Individual method: probability that the spouse is alive. In the survivors' columns it multiplies D",
      de:
        "Individualmethode: Überlebenswahrscheinlichkeit des Ehepartners. In den Hinterbliebenenspalten wird D damit " +
        "multipliziert",
    },
  ],
];

export const WORKBOOK_NOTES: readonly LocalizedText[] = [
  {
    en:
      "Each present value equals AVOE_ANNUITY for the same table, cohort, inputs and options. The workbook needs no " +
      "add-in.",
    de:
      "Jeder Barwert entspricht AVOE_ANNUITY für dieselbe Tafel, Kohorte, dieselben Eingaben und Optionen. Die " +
      "Arbeitsmappe benötigt kein Add-In.",
  },
  {
    en: "The pension age is fixed and invalids do not return to work, so a table's columns r and ap play no part.",
    de:
      "Das Pensionsalter ist fest und Invalide werden nicht reaktiviert; die Spalten r und ap einer Tafel gehen " +
      "daher nicht ein.",
  },
  {
    en: "A dash marks a value that needs a rate which the table lacks, such as that of a spouse below its first age.",
    de:
      "Ein Strich kennzeichnet Werte, für die der Tafel etwas fehlt, etwa die Sterblichkeit eines Ehepartners unter ihrem " +
      "ersten Alter.",
  },
  {
    en: "The workbook contains the table's rates. Pass it on only as far as your licence for the table allows.",
    de:
      "Die Arbeitsmappe enthält die Werte der Tafel. Geben Sie sie nur weiter, soweit Ihre Lizenz für die Tafel es " +
      "erlaubt.",
  },
];
