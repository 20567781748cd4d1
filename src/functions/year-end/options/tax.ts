// The options that apply only under tax law.
import { booleanType, createEnumType, createNumberType, dateType, yearlyRateType } from "../../../cells/value-types.ts";
import { defineYearEndOption } from "./declaration.ts";

const taxShareType = createNumberType(0.01, 1, "rateOutOfRange");

export const TAX_OPTIONS = {
  taxShare: defineYearEndOption(taxShareType, {
    label: { en: "Share of today's claim", de: "Anteil am heutigen Anspruch" },
    usualRange: { min: 0.4, max: 0.6 },
    meaning: {
      en: "The share of today's Abfertigung that tax law allows",
      de: "Steuerlicher Anteil am fiktiven Abfertigungsanspruch",
    },
    unit: "percent",
    default: (law) => law.abfertigungForTax.share,
    scope: "taxAbfertigung",
    change: "method",
  }),
  taxShareFrom50: defineYearEndOption(taxShareType, {
    label: { en: "The same from 50", de: "Derselbe ab 50" },
    usualRange: { min: 0.4, max: 0.6 },
    meaning: { en: "The same for those who have completed 50 years", de: "Derselbe ab dem vollendeten 50. Lebensjahr" },
    unit: "percent",
    default: (law) => law.abfertigungForTax.olderShare,
    scope: "taxAbfertigung",
    change: "method",
  }),
  taxStart: defineYearEndOption(createEnumType({ year: ["Wirtschaftsjahr"], date: ["Zusagedatum"] }), {
    label: { en: "Start of the Gegenwartswert", de: "Beginn des Gegenwartswerts" },
    meaning: {
      en: "The Gegenwartswert starts with the financial year of the promise (year), or on its date",
      de: "Der Gegenwartswert beginnt mit dem Wirtschaftsjahr der Zusage (year) oder mit ihrem Datum (date)",
    },
    choiceLabels: {
      year: { en: "year of promise", de: "Jahr der Zusage" },
      date: { en: "date of promise", de: "Tag der Zusage" },
    },
    default: "year",
    neutral: "year",
    scope: "taxPremiums",
    change: "method",
  }),
  taxWithdrawal: defineYearEndOption(booleanType, {
    label: { en: "Withdrawal allowed", de: "Fluktuation zugelassen" },
    meaning: { en: "true lets the Gegenwartswert take withdrawal", de: "true lässt Fluktuation im Gegenwartswert zu" },
    default: false,
    neutral: false,
    scope: "taxPremiums",
  }),
  pensionGrowthAgreed: defineYearEndOption(booleanType, {
    label: { en: "Increases in the list are agreed", de: "Pensionstrend der Liste vereinbart" },
    meaning: {
      en: "true: the column pensionGrowth holds agreed increases; false: it is an estimate, which tax law ignores",
      de: "true: Die Spalte Pensionstrend ist fest vereinbart; false: Sie ist geschätzt und zählt steuerlich nicht",
    },
    default: false,
    neutral: false,
    scope: "taxPension",
    change: "financial",
  }),
  pastSalaryGrowth: defineYearEndOption(yearlyRateType, {
    label: { en: "Past salary growth", de: "Bisheriger Gehaltstrend" },
    usualRange: { min: 0.001, max: 0.08, includesZero: true },
    meaning: {
      en: "For a Gegenwartswert without previousProvision: the yearly rise of pay since the promise. Each rise is a new promise",
      de: "Für einen Gegenwartswert ohne Rückstellung des Vorjahres: jährliche Gehaltssteigerung seit der Zusage. Jede Erhöhung ist eine neue Zusage",
    },
    unit: "percent",
    scope: "taxRises",
    requiredIn: "taxRises",
    change: "method",
    fields: [{}],
  }),
  jubileeDeduction: defineYearEndOption(createNumberType(0, 1, "rateOutOfRange"), {
    label: { en: "Deduction from the Teilwert", de: "Abschlag vom Teilwert" },
    usualRange: { min: 0.05, max: 0.3, includesZero: true },
    meaning: {
      en: "For tax law: values jubilees as a Teilwert less this share, such as 10%, in place of the Gegenwartswert",
      de: "Steuerlich: bewertet Jubiläumsgelder mit dem Teilwert abzüglich dieses Anteils, etwa 10%, statt mit dem Gegenwartswert",
    },
    unit: "percent",
    neutral: 0,
    scope: "taxJubilee",
    change: "method",
  }),
  jubileesSince: defineYearEndOption(dateType, {
    label: { en: "Jubilees first promised on", de: "Jubiläumsgelder zugesagt seit" },
    meaning: {
      en: "For tax law: the day on which jubilees were first promised, if some members entered before it",
      de: "Steuerlich: Tag der ersten Zusage von Jubiläumsgeldern, falls Personen davor eingetreten sind",
    },
    unit: "date",
    scope: "taxJubilee",
    change: "method",
  }),
} as const;
