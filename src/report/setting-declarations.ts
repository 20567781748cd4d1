// Every setting of a report: its own, and the options of the functions that it calls.
import { booleanType, probabilityType, type ValueType, yearlyRateType } from "../cells/value-types.ts";
import { LABELLED_OPTIONS, YEAR_END_OPTIONS } from "../functions/year-end/options.ts";
import { BOOKED_OPTIONS } from "../functions/year-end/options/booked.ts";
import { defineYearEndOption, type SettingTraits, type UsualRange } from "../functions/year-end/options/declaration.ts";
import { UNSUPPORTED_YEAR_END_KEYS } from "../functions/year-end/parameters.ts";
import { isShareOfClaim, type PlanStep, type StaffBenefit } from "../kernel/obligation/valuation.ts";
import type { LocalizedText } from "../messages/language.ts";

export interface SettingDeclaration extends SettingTraits {
  /** Reads a single cell. A plan has none, since it is always a range. */
  readonly type?: ValueType<unknown>;
  /** For a plan, in place of `usualRange`: the usual range of each column. */
  readonly usualSteps?: Readonly<Partial<Record<StaffBenefit, Readonly<Record<keyof PlanStep, UsualRange>>>>>;
}

/** The settings that are no option of a function. */
export const REPORT_ONLY_SETTINGS = {
  interest: defineYearEndOption(yearlyRateType, {
    label: { en: "Interest", de: "Rechnungszins" },
    usualRange: { min: 0.001, max: 0.08 },
    meaning: {
      en: "One rate, or a range of spot rates",
      de: "Ein Rechnungszins oder ein Bereich mit Kassazinssätzen",
    },
    unit: "percent",
    scope: "notTax",
    requiredIn: "notTax",
    getPrescribedValue: (context, law) => (isShareOfClaim(context) ? undefined : law.taxInterest.rate),
    requiredPrefix: "standard",
    isSingleYear: true,
    change: "financial",
    fields: [
      { standard: "ugb" },
      { standard: "ias19" },
      {
        standard: "ias19",
        label: { en: "Yield curve for IAS 19", de: "Zinskurve für IAS 19" },
        rangeHint: { en: "Terms in years, and spot rates.", de: "Laufzeiten in Jahren und Kassazinssätze." },
      },
    ],
  }),
  withdrawal: defineYearEndOption(probabilityType, {
    label: { en: "Withdrawal", de: "Fluktuation" },
    usualRange: { min: 0.001, max: 0.2, includesZero: true, maxInGrid: 0.5 },
    meaning: {
      en: "One yearly rate, or a range of rates by age or service",
      de: "Eine jährliche Rate oder ein Bereich mit Raten nach Alter oder Dienstjahren",
    },
    unit: "percent",
    default: 0,
    scope: "discounted",
    defaultStatedIn: "notTax",
    needsTaxPrefix: true,
    change: "demographic",
    fields: [
      {},
      {
        label: { en: "Withdrawal by age or service", de: "Fluktuation nach Alter oder Dienstjahren" },
        rangeHint: {
          en: "With the headers age or service, and withdrawal.",
          de: "Mit den Überschriften Alter oder Dienstjahre, und Fluktuation.",
        },
      },
    ],
  }),
  plan: {
    label: { en: "Scale", de: "Staffel" },
    meaning: {
      en: "Years of service and months of pay, as a range or as text such as 25=1, 35=2, 40=3+500",
      de: "Dienstjahre und Monatsgehälter, als Bereich oder als Text wie 25=1; 35=2; 40=3+500",
    },
    usualSteps: {
      jubilaeum: {
        years: { min: 5, max: 50 },
        months: { min: 0.1, max: 6, includesZero: true },
        amount: { min: 20, max: 20_000, includesZero: true },
      },
      abfertigung: {
        years: { min: 0, max: 50 },
        months: { min: 0.1, max: 30, includesZero: true },
        amount: { min: 20, max: 500_000, includesZero: true },
      },
    },
    choiceLabels: { statutory: { en: "statutory", de: "gesetzlich" } },
    default: "statutory",
    scope: "lumpSums",
    defaultStatedIn: "notJubilee",
    requiredIn: "jubilee",
    requiredPrefix: "benefit",
    change: "pastServiceCost",
    fields: [
      {
        benefit: "jubilaeum",
        label: { en: "Years = months of pay", de: "Dienstjahre = Monatsgehälter" },
        placeholder: { en: "such as 25=1; 35=2; 40=3", de: "etwa 25=1; 35=2; 40=3" },
      },
      {
        benefit: "abfertigung",
        label: { en: "Abfertigung other than by law", de: "Abfertigung abweichend vom Gesetz" },
        rangeHint: { en: "With the headers years and months.", de: "Mit den Überschriften Jahre und Monate." },
      },
    ],
  },
  carryPremiums: defineYearEndOption(booleanType, {
    label: { en: "Continued from last year", de: "Fortführung aus dem Vorjahr" },
    meaning: {
      en: "false takes each tax premium anew from the dates of the promises, not from last year's report",
      de: "false ermittelt jede steuerliche Prämie neu aus den Zusagedaten statt aus dem Bericht des Vorjahres",
    },
    default: true,
    scope: "taxPremiums",
  }),
  acceptRecalculation: defineYearEndOption(booleanType, {
    label: { en: "Recalculation of last year accepted", de: "Neuberechnung des Vorjahres akzeptiert" },
    meaning: {
      en: "true accepts a live report of last year whose inputs no longer give its provisions",
      de: "true akzeptiert einen Vorjahresbericht mit Formeln, dessen Eingaben nicht mehr seine Rückstellungen ergeben",
    },
    isSingleYear: true,
  }),
} as const satisfies Record<string, SettingDeclaration>;

const { interest, withdrawal, plan, carryPremiums, acceptRecalculation } = REPORT_ONLY_SETTINGS;
const { method, premium, salaryGrowth, growth } = LABELLED_OPTIONS;
const LEADING_SETTINGS: object = { interest, method, premium, salaryGrowth, growth, withdrawal, plan };
const EXCLUDED_NAMES: readonly string[] = ["total", ...UNSUPPORTED_YEAR_END_KEYS];

/** By name, in the order in which a report and the pane show them. */
export const SETTING_DECLARATIONS: Readonly<Record<string, SettingDeclaration>> = Object.fromEntries(
  [LEADING_SETTINGS, LABELLED_OPTIONS, { carryPremiums, acceptRecalculation }, YEAR_END_OPTIONS, BOOKED_OPTIONS]
    .flatMap((settings) => Object.entries(settings))
    .filter(([name]) => !EXCLUDED_NAMES.includes(name)),
);

export const BOOKED_SETTING_NAMES: readonly string[] = Object.keys(BOOKED_OPTIONS);

/** A setting without a label goes by its name. */
export function getSettingLabel(name: string): LocalizedText {
  return SETTING_DECLARATIONS[name].label ?? { en: name, de: name };
}
