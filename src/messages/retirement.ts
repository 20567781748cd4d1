import { AVOE1999P_TITLE } from "./built-in-tables.ts";

export const retirementTexts = {
  intro: {
    en: `${AVOE1999P_TITLE.en} with a fixed pension age against retirement spread over several ages.`,
    de: `${AVOE1999P_TITLE.de} mit festem Pensionsalter im Vergleich zu einem über mehrere Alter verteilten Pensionsantritt.`,
  },
  schedule: { en: "Retirement by age", de: "Pensionierung nach Alter" },
  scheduleHint: {
    en: "The header age, then probability or the intensity rho. A value holds until the next age listed.",
    de:
      "Die Überschrift age, dann probability oder die Intensität rho. Ein Wert gilt bis zum nächsten angeführten " +
      "Alter.",
  },
  exampleShown: {
    en: "Until you choose your own, this shows made-up probabilities.",
    de: "Solange Sie keine eigenen wählen, sehen Sie erfundene Wahrscheinlichkeiten.",
  },
  madeUp: { en: "Made-up retirement probabilities", de: "Erfundene Pensionierungswahrscheinlichkeiten" },
  stocks: { en: "Stocks", de: "Bestände" },
  lives: { en: "Of 100,000 actives at 14", de: "Von 100.000 Aktiven im Alter 14" },
  rates: { en: "Exits of actives", de: "Abgänge der Aktiven" },
  expectancies: { en: "Present values of an active member", de: "Barwerte einer aktiven Person" },
  benefit: { en: "Benefit", de: "Leistung" },
  fixed: { en: "fixed", de: "fest" },
  variable: { en: "variable", de: "variabel" },
  actives: { en: "Actives", de: "Aktive" },
  invalids: { en: "Invalids", de: "Invalide" },
  pensioners: { en: "Pensioners", de: "Pensionisten" },
  largestShift: {
    en: "The actives' death rate falls by as much as an age shift of {years} years, at age {age}.",
    de: "Die Aktivensterblichkeit sinkt um bis zu einer Altersverschiebung von {years} Jahren, im Alter {age}.",
  },
  earlySurcharge: { en: "Keep the early-retirement surcharge", de: "Frühpensionszuschlag beibehalten" },
  withoutSurcharge: {
    en: "The fixed column's invalidity includes a surcharge for early retirement. The variable column omits it, since retirement is an exit of its own there. The columns therefore differ even if everyone retires at the pension age.",
    de: "Die Invalidisierung der festen Spalte enthält einen Zuschlag für Frühpensionen. In der variablen Spalte entfällt er, weil die Pensionierung dort ein eigener Abgang ist. Die Spalten weichen daher auch voneinander ab, wenn alle im Pensionsalter in Pension gehen.",
  },
  latestAge: {
    en: "Whoever is still active at the pension age retires then.",
    de: "Wer im Pensionsalter noch aktiv ist, geht dann in Pension.",
  },
  invalidsForLife: {
    en: "The stocks count invalids as invalids for life.",
    de: "Die Bestände zählen Invalide lebenslang als Invalide.",
  },
  yes: { en: "yes", de: "ja" },
  no: { en: "no", de: "nein" },
  tablesSheet: { en: "Exits and stocks", de: "Abgänge und Bestände" },
  sheet: { en: "Variable retirement", de: "Variabler Pensionsantritt" },
} as const;
