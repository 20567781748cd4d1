import { createEnumType, probabilityType } from "../../cells/value-types.ts";
import { computeDependentRate, computeIndependentRate } from "../../kernel/graduation/decrements.ts";
import {
  computeRawRate,
  computeRawRateFromMovements,
  computeRawRateFromStocks,
} from "../../kernel/graduation/raw-rates.ts";
import type { LocalizedText } from "../../messages/language.ts";
import { defineElementwiseFunction } from "../runtime/define-function.ts";
import { type BroadcastParameter, defineBroadcastParameter } from "../runtime/parameters.ts";
import { appendSyntheticDataNote } from "./examples.ts";
import { countType } from "./readers/rows.ts";

/** An argument that holds a count. Where all counts of a row are blank, the row's result is empty. */
function counted(name: string, description: LocalizedText): BroadcastParameter<number> {
  return { ...defineBroadcastParameter(name, description, countType), member: true };
}

const exits = counted("exits", {
  en: "Exits by the cause in question, such as deaths",
  de: "Abgänge aus der betrachteten Ursache, etwa Todesfälle",
});
const stock = counted("stock", { en: "Lives at the start of the year", de: "Bestand zu Jahresbeginn" });

export const GRAD_RAW = defineElementwiseFunction({
  name: "GRAD_RAW",
  summary: {
    en: "Raw one-year rate from deaths and exposure",
    de: "Rohe einjährige Wahrscheinlichkeit aus Todesfällen und Exposure",
  },
  remarks: appendSyntheticDataNote({
    en:
      "classical is d / (E + d/2), equation 3.1 of AVÖ 2018-P; constant-force is 1 − exp(−d/E). Without deaths and " +
      "exposure the result is empty.",
    de:
      "classical ist d / (E + d/2), Gleichung 3.1 der AVÖ 2018-P; constant-force ist 1 − exp(−d/E). Ohne Todesfälle " +
      "und Exposure bleibt das Ergebnis leer.",
  }),
  parameters: [
    counted("deaths", { en: "Deaths, or exits by another cause", de: "Todesfälle oder Abgänge aus anderer Ursache" }),
    counted("exposure", { en: "Years lived (central exposure)", de: "Verlebte Jahre (zentrale Exposure)" }),
    defineBroadcastParameter(
      "method",
      { en: "classical (default) or constant-force", de: "classical (Standard) oder constant-force" },
      createEnumType({ classical: ["klassisch"], "constant-force": ["constant"] }),
      "classical",
    ),
  ],
  example: [12, 994],
  prepare: () => computeRawRate,
});

export const GRAD_RAW_STOCKS = defineElementwiseFunction({
  name: "GRAD_RAW_STOCKS",
  summary: {
    en: "Raw one-year rate from the stocks at both ends of the year",
    de: "Rohe einjährige Wahrscheinlichkeit aus Anfangs- und Endbestand",
  },
  remarks: appendSyntheticDataNote({
    en:
      "exits / ((stock + endStock)/2 + exits/2), equation 3.1 of AVÖ 2018-P. It is also the 1985 study's rate once " +
      "unexplained changes count as entries or exits.",
    de:
      "exits / ((stock + endStock)/2 + exits/2), Gleichung 3.1 der AVÖ 2018-P. Das ist auch der Wert der Studie von " +
      "1985, wenn ungeklärte Änderungen als Zu- oder Abgänge zählen.",
  }),
  parameters: [
    exits,
    stock,
    counted("endStock", {
      en: "Lives at the end of the year, one year older",
      de: "Bestand am Jahresende, ein Jahr älter",
    }),
  ],
  example: [12, 1000, 968],
  prepare: () => computeRawRateFromStocks,
});

export const GRAD_RAW_MOVEMENTS = defineElementwiseFunction({
  name: "GRAD_RAW_MOVEMENTS",
  summary: {
    en: "Raw one-year rate from a stock and its movements",
    de: "Rohe einjährige Wahrscheinlichkeit aus Bestand, Zu- und Abgängen",
  },
  remarks: appendSyntheticDataNote({
    en:
      "exits / (stock + (entries − otherExits)/2), as in AVÖ 2018-P (3.1) and section 3.1 of the 1985 study. It is " +
      "an independent rate.",
    de:
      "exits / (stock + (entries − otherExits)/2), wie in AVÖ 2018-P (3.1) und Abschnitt 3.1 der Studie von 1985. Es " +
      "ist eine unabhängige Wahrscheinlichkeit.",
  }),
  parameters: [
    exits,
    stock,
    {
      ...defineBroadcastParameter(
        "entries",
        { en: "Entries during the year; default 0", de: "Zugänge während des Jahres; Standard 0" },
        countType,
        0,
      ),
      member: true,
    },
    {
      ...defineBroadcastParameter(
        "otherExits",
        { en: "Exits by all other causes; default 0", de: "Abgänge aus allen anderen Ursachen; Standard 0" },
        countType,
        0,
      ),
      member: true,
    },
  ],
  example: [12, 1000, 30, 50],
  prepare: () => computeRawRateFromMovements,
});

const competition = defineBroadcastParameter(
  "method",
  { en: "1985 (default), uniform or constant-force", de: "1985 (Standard), uniform oder constant-force" },
  createEnumType({ "1985": [1985], uniform: ["udd", "linear"], "constant-force": ["constant"] }),
  "1985",
);

const COMPETITION_REMARKS = appendSyntheticDataNote({
  en:
    "With * for independent rates: 1985 is that study's system q = q*·(1 − i/2), i = i*·(1 − q/2); uniform is q = " +
    "q*·(1 − i*/2); constant-force shares the exits by their intensities. qa and i of a table are dependent rates.",
  de:
    "Mit * für unabhängige Werte: 1985 ist das System q = q*·(1 − i/2), i = i*·(1 − q/2) jener Studie; uniform ist q " +
    "= q*·(1 − i*/2); constant-force teilt die Abgänge nach den Intensitäten. qa und i einer Tafel sind abhängige " +
    "Wahrscheinlichkeiten.",
});

export const GRAD_DEPENDENT = defineElementwiseFunction({
  name: "GRAD_DEPENDENT",
  summary: {
    en: "Dependent rate of one cause of exit from two independent rates",
    de: "Abhängige Ausscheidewahrscheinlichkeit aus zwei unabhängigen",
  },
  remarks: COMPETITION_REMARKS,
  parameters: [
    defineBroadcastParameter(
      "rate",
      {
        en: "Independent rate of the cause in question",
        de: "Unabhängige Wahrscheinlichkeit der betrachteten Ursache",
      },
      probabilityType,
    ),
    defineBroadcastParameter(
      "otherRate",
      { en: "Independent rate of the competing cause", de: "Unabhängige Wahrscheinlichkeit der anderen Ursache" },
      probabilityType,
    ),
    competition,
  ],
  example: [0.008, 0.05],
  prepare: () => computeDependentRate,
});

export const GRAD_INDEPENDENT = defineElementwiseFunction({
  name: "GRAD_INDEPENDENT",
  summary: {
    en: "Independent rate of one cause of exit from two dependent rates",
    de: "Unabhängige Ausscheidewahrscheinlichkeit aus zwei abhängigen",
  },
  remarks: COMPETITION_REMARKS,
  parameters: [
    defineBroadcastParameter(
      "rate",
      { en: "Dependent rate of the cause in question", de: "Abhängige Wahrscheinlichkeit der betrachteten Ursache" },
      probabilityType,
    ),
    defineBroadcastParameter(
      "otherRate",
      { en: "Dependent rate of the competing cause", de: "Abhängige Wahrscheinlichkeit der anderen Ursache" },
      probabilityType,
    ),
    competition,
  ],
  example: [0.008, 0.05],
  prepare: () => computeIndependentRate,
});
