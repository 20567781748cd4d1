import { createEnumType, createIntegerType, createNumberType, type ValueType } from "../../cells/value-types.ts";
import { withZeroAsBlank } from "../../cells/zero-or-blank.ts";
import { defineOption } from "../runtime/options.ts";
import { defineScalarParameter } from "../runtime/parameters.ts";
import { ageType } from "../tables/member-parameters.ts";

// Parameters and options that several graduation functions share.

export const DEFAULT_LAMBDA = 1;
export const DEFAULT_DIFFERENCE_ORDER = 2;
export const DEFAULT_CONFIDENCE_LEVEL = 0.95;

export const lambdaType = createNumberType(1e-12, 1e15);
export const differenceOrderType = createIntegerType(1, 20);
export const confidenceLevelType = createNumberType(0.5, 0.999);
/** For an age that cannot sensibly be 0, so that the number 0 can be taken as an empty cell. */
export const nonZeroAgeType: ValueType<number> = withZeroAsBlank(ageType);

export const lambdaParameter = defineScalarParameter(
  "lambda",
  { en: "Weight of smoothness, above 0; default 1", de: "Gewicht der Glattheit, über 0; Standard 1" },
  lambdaType,
  DEFAULT_LAMBDA,
);
export const differenceOrderParameter = defineScalarParameter(
  "order",
  { en: "Order of the differences; default 2", de: "Ordnung der Differenzen; Standard 2" },
  differenceOrderType,
  DEFAULT_DIFFERENCE_ORDER,
);

export const MORTALITY_LAW_ALIASES = {
  gompertz: [],
  makeham: ["gompertz-makeham"],
  "heligman-pollard": ["heligman pollard", "heligmanpollard", "hp"],
  thiele: [],
};

export const EXTENSION_OPTIONS = {
  law: defineOption(createEnumType({ ...MORTALITY_LAW_ALIASES, none: ["keines"] }), {
    en: "Law for high ages: heligman-pollard (default), gompertz, makeham, thiele, or none to end with the data",
    de:
      "Sterbegesetz für hohe Alter: heligman-pollard (Standard), gompertz, makeham, thiele oder none für ein Ende " +
      "mit den Daten",
  }),
  fitFrom: defineOption(nonZeroAgeType, {
    en: "First age that the law is fitted to; default 80, or fitTo − 10 if that is lower",
    de: "Erstes Alter der Anpassung; Standard 80 oder, falls niedriger, fitTo − 10",
  }),
  fitTo: defineOption(nonZeroAgeType, {
    en: "Last age that the law is fitted to; default 99 or the last age of the data",
    de: "Letztes Alter der Anpassung; Standard 99 oder das letzte Alter der Daten",
  }),
  blendFrom: defineOption(nonZeroAgeType, {
    en: "Last age that keeps its own rate; default fitFrom",
    de: "Letztes Alter, das seinen Wert behält; Standard fitFrom",
  }),
  blendTo: defineOption(nonZeroAgeType, {
    en: "First age that takes the law's rate alone; default blendFrom + 10",
    de: "Erstes Alter, in dem allein das Sterbegesetz gilt; Standard blendFrom + 10",
  }),
  endAge: defineOption(nonZeroAgeType, {
    en: "Last age of the table, which nobody survives; default 120",
    de: "Endalter der Tafel, das niemand überlebt; Standard 120",
  }),
} as const;
