import { booleanType } from "../../cells/value-types.ts";
import { defineOption } from "../runtime/options.ts";
import { MODEL_OPTIONS, SINGLE_VALUE_KEYS } from "../tables/model-options.ts";

export const stepFractionalOption = defineOption(MODEL_OPTIONS.fractional.type, {
  en:
    "How a year's exits spread over its steps (default constant-force) or, without steps, over its instalments " +
    "(default uniform); also balducci",
  de:
    "Verteilung der Abgänge eines Jahres auf seine Schritte (Standard constant-force) oder, ohne Schritte, auf seine " +
    "Raten (Standard uniform); auch balducci",
});

export const CHAIN_OPTIONS = {
  ...MODEL_OPTIONS,
  fractional: stepFractionalOption,
  stepwise: defineOption(booleanType, {
    en: "true: one step for each payment; false (default): yearly steps with α(m), β(m) and moves in mid-year",
    de: "true: ein Schritt je Zahlung; false (Standard): Jahresschritte mit α(m), β(m) und Übergängen zur Jahresmitte",
  }),
} as const;

/** These options make a payment depend on the time since a start, which a Markov state does not record. */
export const DURATION_KEYS = ["growth", ...SINGLE_VALUE_KEYS] as const;

export const CHAIN_SCOPE = { refused: DURATION_KEYS, unrelated: ["growthCarriesOver"] } as const;
