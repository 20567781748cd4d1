import type { Grid } from "../../cells/cell.ts";
import { booleanType, createEnumType, dateType, probabilityType } from "../../cells/value-types.ts";
import { defaultTrueBooleanType } from "../../cells/zero-or-blank.ts";
import type { SerialDay } from "../../kernel/calendar.ts";
import type { AgeVector } from "../../kernel/tables/basis.ts";
import { createConstantAgeVector } from "../../kernel/tables/age-vector.ts";
import { WithdrawalRates } from "../../kernel/obligation/withdrawal.ts";
import type { YieldCurve } from "../../kernel/valuation/yield-curve.ts";
import type { Argument } from "../runtime/arguments.ts";
import {
  defineOption,
  defineOptionsParameter,
  type OptionsParameter,
  type OptionValues,
  withOptionScope,
} from "../runtime/options.ts";
import {
  defineListParameter,
  defineRangeParameter,
  defineScalarParameter,
  readRawList,
  toOptionalParameter,
} from "../runtime/parameters.ts";
import { frequencyType } from "../tables/member-parameters.ts";
import { MODEL_OPTIONS, WINDOW_KEYS } from "../tables/model-options.ts";
import { readRatesByAge } from "../tables/rates-by-age.ts";
import type { Table } from "../tables/table.ts";
import { MEMBER_LIST_SCHEMA } from "../../valuation/lists/member-list.ts";
import { shareType } from "../../valuation/lists/field-types.ts";
import type { MemberAssumptions } from "../../valuation/member-values.ts";
import { ASSUMPTION_OPTIONS } from "../year-end/options/assumptions.ts";
import { TAX_OPTIONS } from "../year-end/options/tax.ts";
import { readYieldCurve } from "./spot-rates.ts";

export const PORTFOLIO_OPTIONS = {
  ...MODEL_OPTIONS,
  frequency: defineOption(frequencyType, {
    en: "Pension payments a year; default 1",
    de: "Pensionszahlungen pro Jahr; Standard 1",
  }),
  pensionAge: ASSUMPTION_OPTIONS.pensionAge,
  invalidityShare: defineOption(shareType, {
    en: "For members without one of their own; default 0",
    de: "Für Personen ohne eigenen Anteil; Standard 0",
  }),
  survivorShare: defineOption(shareType, {
    en: "For members without one of their own; default 0",
    de: "Für Personen ohne eigenen Anteil; Standard 0",
  }),
  ageMethod: defineOption(createEnumType({ nearest: [], last: [], calendar: [], exact: [] }), {
    en: "As in AVOE_AGE; default nearest, and exact with betweenAges",
    de: "Wie in AVOE_AGE; Standard nearest, mit betweenAges exact",
  }),
  entryAge: ASSUMPTION_OPTIONS.entryAge,
  taxStart: defineOption(TAX_OPTIONS.taxStart.type, {
    en: "The Gegenwartswert starts on the date of the promise (date, default here), or with its financial year (year), as in AVOE_PROVISION",
    de: "Der Gegenwartswert beginnt mit dem Datum der Zusage (date, hier Standard) oder wie in AVOE_PROVISION mit ihrem Wirtschaftsjahr (year)",
  }),
  betweenAges: defineOption(MODEL_OPTIONS.betweenAges.type, {
    en: "Values each member at the exact age: interpolate between the whole ages, or exact. exact takes no yield curve and gives no payments",
    de: "Bewertet jede Person im exakten Alter: interpolate (zwischen den ganzen Altern) oder exact. exact verträgt keine Zinskurve und liefert keine Zahlungen",
  }),
  projectSalaries: defineOption(booleanType, {
    en:
      "true: present values, Teilwert and payments anticipate salary growth too; false (default): only projected " +
      "unit credit does",
    de:
      "true: auch Barwerte, Teilwert und Zahlungen nehmen den Gehaltstrend vorweg; false (Standard): nur die " +
      "PUC-Methode",
  }),
  growthCarriesOver: defineOption(defaultTrueBooleanType, {
    en: "true (default here): a pension that follows another takes over its increases",
    de: "true (hier Standard): eine Folgepension übernimmt die Erhöhungen der vorangehenden",
  }),
  total: defineOption(booleanType, {
    en: "true adds a last row of totals",
    de: "true fügt eine letzte Zeile mit Summen an",
  }),
  inputs: defineOption(createEnumType({ en: ["true", "wahr"], de: [] }), {
    en: "en or de adds each member's inputs as last columns, with sex and status in that language",
    de: "de oder en fügt die Eingaben jeder Person als letzte Spalten an, Geschlecht und Status in dieser Sprache",
  }),
} as const;

export type PortfolioOptions = OptionValues<typeof PORTFOLIO_OPTIONS>;

export const WITHDRAWAL_WORDS = { withdrawal: ["rate", "Fluktuation"] };

export function readWithdrawal(grid: Grid, name: string): WithdrawalRates {
  if (grid.length === 1 && grid[0].length === 1) {
    return new WithdrawalRates("age", createConstantAgeVector(probabilityType.read(grid[0][0], name)));
  }
  return new WithdrawalRates("age", readRatesByAge(grid, name, WITHDRAWAL_WORDS).withdrawal as AgeVector);
}

export const membersParameter = defineListParameter(
  MEMBER_LIST_SCHEMA,
  {
    en: "Range with the headers id, sex, birthDate, status, pension and optionally more",
    de: "Bereich mit den Überschriften id, Geschlecht, Geburtsdatum, Status, Jahrespension und wahlweise weiteren",
  },
  readRawList,
);

export const valuationDateParameter = defineScalarParameter(
  "valuationDate",
  { en: "Valuation date", de: "Bewertungsstichtag" },
  dateType,
);

/** One reader gives all these functions the same object for the same text, and so the same cached model. */
const sharedOptions = defineOptionsParameter(PORTFOLIO_OPTIONS);

/** `unrelated` are the options that have no bearing on the function's result. */
export function definePortfolioOptionsParameter(
  ...unrelated: (keyof PortfolioOptions)[]
): OptionsParameter<typeof PORTFOLIO_OPTIONS> {
  const refused = ["spouseBirthYear", "increase", ...WINDOW_KEYS] as const;
  return withOptionScope(sharedOptions, { refused, unrelated: unrelated.length > 0 ? unrelated : undefined });
}

export const interestOrCurveParameter = defineRangeParameter(
  "interest",
  { en: "One rate, or a range of spot rates", de: "Ein Rechnungszins oder ein Bereich mit Kassazinssätzen" },
  readYieldCurve,
);

export const withdrawalRatesParameter = toOptionalParameter(
  defineRangeParameter(
    "withdrawal",
    {
      en: "One yearly rate, or a range with the headers age and withdrawal",
      de: "Eine jährliche Fluktuationsrate oder ein Bereich mit den Überschriften age und withdrawal",
    },
    readWithdrawal,
  ),
);

export function createMemberAssumptions(
  table: Table,
  date: SerialDay,
  curve: YieldCurve,
  options: PortfolioOptions,
  withdrawal: WithdrawalRates | undefined,
): MemberAssumptions {
  return { date, basis: table.model(options).basis, curve, withdrawal, rules: options };
}

/** Made up. The second row is a later increase of the first promise. */
export const EXAMPLE_MEMBERS: Grid = [
  [
    "id",
    "sex",
    "birthDate",
    "status",
    "pension",
    "entryDate",
    "promiseDate",
    "pensionAge",
    "invalidityShare",
    "survivorShare",
    "spouseBirthDate",
    "salaryGrowth",
  ],
  ["made-up 1", "m", "1975-03-14", "active", 18000, "2001-09-01", "2005-01-01", 65, 1, 0.6, "1978-07-02", 0.025],
  ["made-up 1", "m", "1975-03-14", "active", 3000, "2001-09-01", "2020-01-01", 65, 1, 0.6, "1978-07-02", 0.025],
  ["made-up 2", "f", "1984-11-30", "active", 12000, "2015-04-01", "2015-04-01", 65, 0.8, "", "", 0.025],
  ["made-up 3", "f", "1969-06-21", "invalid", 9000, "", "", 62, "", 0.6, "1966-01-15", ""],
  ["made-up 4", "m", "1951-02-08", "retired", 24000, "", "", "", "", 0.6, "1954-10-27", ""],
  ["made-up 5", "f", "1946-08-19", "survivor", 10000, "", "", "", "", "", "", ""],
];

export const PORTFOLIO_EXAMPLE: readonly Argument[] = [
  "AVOE1999P",
  EXAMPLE_MEMBERS,
  "2026-12-31",
  0.06,
  "frequency=12",
];
