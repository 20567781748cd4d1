// The options that concern only pensions, or only lump sums.
import { createNumberType, probabilityType } from "../../../cells/value-types.ts";
import { defaultTrueBooleanType, withNumericZeroRejected } from "../../../cells/zero-or-blank.ts";
import { DEFAULT_VALUATION_RULES } from "../../../kernel/obligation/valuation.ts";
import { exactAgeType } from "../../../valuation/lists/field-types.ts";
import { PORTFOLIO_OPTIONS } from "../../portfolio/parameters.ts";
import { frequencyType } from "../../tables/member-parameters.ts";
import { MODEL_OPTIONS } from "../../tables/model-options.ts";
import { defineYearEndOption, extendOption } from "./declaration.ts";

/** One block of options can serve all benefits, so a function ignores these for a lump sum. */
const PENSION_ONLY = { scope: "pension", isIgnoredOutsideScope: true } as const;
const BENEFIT_SHARE = {
  ...PENSION_ONLY,
  unit: "percent",
  default: 0,
  change: "pastServiceCost",
  fields: [{ placeholder: { en: "as in the list", de: "laut Liste" } }],
} as const;

export const PENSION_OPTIONS = {
  growth: extendOption(MODEL_OPTIONS.growth, {
    label: { en: "Pension increase", de: "Pensionstrend" },
    usualRange: { min: 0.001, max: 0.06, includesZero: true },
    unit: "percent",
    default: 0,
    scope: "pension",
    requiredIn: "notTax",
    needsTaxPrefix: true,
    change: "financial",
    fields: [{}],
  }),
  frequency: defineYearEndOption(frequencyType, {
    ...PENSION_ONLY,
    label: { en: "Pension payments a year", de: "Pensionszahlungen pro Jahr" },
    usualRange: { min: 1, max: 14 },
    meaning: { en: "Pension payments a year", de: "Pensionszahlungen pro Jahr" },
    default: DEFAULT_VALUATION_RULES.frequency,
    change: "pastServiceCost",
  }),
  timing: extendOption(MODEL_OPTIONS.timing, {
    ...PENSION_ONLY,
    label: { en: "Payment", de: "Zahlungsweise" },
    choiceLabels: {
      advance: { en: "in advance", de: "vorschüssig" },
      arrears: { en: "in arrears", de: "nachschüssig" },
    },
    default: "advance",
    change: "pastServiceCost",
  }),
  invalidityShare: extendOption(PORTFOLIO_OPTIONS.invalidityShare, {
    ...BENEFIT_SHARE,
    label: { en: "Invalidity share", de: "Invaliditätsanteil" },
    usualRange: { min: 0.1, max: 1, includesZero: true },
  }),
  survivorShare: extendOption(PORTFOLIO_OPTIONS.survivorShare, {
    ...BENEFIT_SHARE,
    label: { en: "Survivor's share", de: "Hinterbliebenenanteil" },
    usualRange: { min: 0.1, max: 1, includesZero: true },
  }),
  spouseAgeGap: extendOption(MODEL_OPTIONS.spouseAgeGap, {
    ...PENSION_ONLY,
    label: { en: "All married, wife younger by", de: "Alle verheiratet, Ehefrau jünger um" },
    usualRange: { min: -10, max: 10 },
    unit: "years",
    fields: [{ label: { en: "Wife younger by", de: "Ehefrau jünger um" } }],
  }),
  spouseGeneration: extendOption(MODEL_OPTIONS.spouseGeneration, {
    ...PENSION_ONLY,
    label: { en: "Spouse's generation", de: "Generation des Ehepartners" },
    usualRange: { min: -10, max: 10 },
  }),
  invalidsRetire: extendOption(MODEL_OPTIONS.invalidsRetire, {
    ...PENSION_ONLY,
    label: { en: "Invalids retire at the pension age", de: "Invalide gehen in Alterspension" },
  }),
  approximation: extendOption(MODEL_OPTIONS.approximation, {
    ...PENSION_ONLY,
    label: { en: "Approximation of instalments", de: "Näherung der Ratenzahlung" },
    change: "method",
  }),
  fractional: extendOption(MODEL_OPTIONS.fractional, {
    ...PENSION_ONLY,
    label: { en: "Survival within a year", de: "Unterjährige Annahme" },
  }),
  growthCarriesOver: extendOption(PORTFOLIO_OPTIONS.growthCarriesOver, {
    ...PENSION_ONLY,
    label: { en: "Increases carry over", de: "Folgepension übernimmt Erhöhungen" },
    default: true,
    change: "pastServiceCost",
  }),
  endAge: defineYearEndOption(exactAgeType, {
    label: { en: "Orphans' end age", de: "Waisenendalter" },
    usualRange: { min: 18, max: 27 },
    meaning: {
      en: "The age at which an orphan's pension ends. A member's own comes first",
      de: "Alter, in dem eine Waisenpension endet. Das der Person geht vor",
    },
    unit: "years",
    scope: "pension",
    change: "pastServiceCost",
  }),
  vestingYears: defineYearEndOption(withNumericZeroRejected(createNumberType(0, 100)), {
    label: { en: "Years to vesting", de: "Jahre bis zur Unverfallbarkeit" },
    usualRange: { min: 0, max: 10 },
    meaning: {
      en: "Years from the promise of a pension until withdrawal no longer forfeits it",
      de: "Jahre von der Pensionszusage bis zur Unverfallbarkeit",
    },
    unit: "years",
    default: (law) => law.vesting.years,
    scope: "pension",
    defaultStatedIn: "notTax",
    change: "pastServiceCost",
  }),
} as const;

export const LUMP_SUM_OPTIONS = {
  dependants: defineYearEndOption(withNumericZeroRejected(probabilityType), {
    label: { en: "Deaths with entitled heirs", de: "Todesfälle mit berechtigten Erben" },
    usualRange: { min: 0.1, max: 1, includesZero: true },
    meaning: {
      en: "The share of deaths with heirs who get Abfertigung",
      de: "Anteil der Todesfälle mit Erben, denen Abfertigung gebührt",
    },
    unit: "percent",
    default: DEFAULT_VALUATION_RULES.dependants,
    neutral: DEFAULT_VALUATION_RULES.dependants,
    scope: "abfertigung",
  }),
  paidLeavers: defineYearEndOption(probabilityType, {
    label: { en: "Leavers with Abfertigung", de: "Austritte mit Abfertigung" },
    usualRange: { min: 0.02, max: 1, includesZero: true },
    meaning: { en: "The share of those withdrawing who get Abfertigung", de: "Anteil der Fluktuation mit Abfertigung" },
    unit: "percent",
    default: 0,
    neutral: 0,
    scope: "abfertigung",
  }),
  onCosts: defineYearEndOption(createNumberType(0, 1, "rateOutOfRange"), {
    label: { en: "Levies on jubilees", de: "Lohnnebenkosten" },
    usualRange: { min: 0.01, max: 0.35, includesZero: true },
    meaning: {
      en: "The employer's levies on a jubilee, as a share",
      de: "Lohnnebenkosten auf das Jubiläumsgeld, als Anteil",
    },
    unit: "percent",
    default: 0,
    neutral: 0,
    scope: "jubilee",
    change: "financial",
    fields: [{}],
  }),
  decrements: defineYearEndOption(defaultTrueBooleanType, {
    label: { en: "With death and invalidity", de: "Mit Tod und Invalidität" },
    meaning: {
      en: "false is the financial-mathematical method for a lump sum, without death, invalidity or table",
      de: "false rechnet eine Einmalzahlung finanzmathematisch, ohne Tod, Invalidität und Tafel",
    },
    default: true,
    neutral: true,
    scope: "lumpSums",
    defaultStatedIn: "discounted",
    change: "method",
    fields: [
      {
        standard: "ugb",
        label: { en: "Lump sums, UGB", de: "Einmalzahlungen UGB" },
        choiceLabels: {
          true: { en: "actuarial", de: "versicherungsmathematisch" },
          false: { en: "financial-mathematical", de: "finanzmathematisch" },
        },
      },
    ],
  }),
} as const;
