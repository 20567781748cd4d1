import type { Value } from "../../cells/cell.ts";
import { BASEL_INPUT_KEYS, BASEL_PRINTED_INPUTS, type BaselSex } from "../../kernel/schemes/basel/inputs.ts";
import type { BaselScheme } from "../../kernel/schemes/basel/scheme.ts";
import { listIntegers } from "../../kernel/tables/age-vector.ts";
import { tryOrRefusal } from "../../kernel/error-handling.ts";
import { BASEL_FIRST_AGE, BASEL_PENSION_AGE } from "../../published/basel-inputs.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { withOptionScope } from "../runtime/options.ts";
import { toScalarParameter } from "../runtime/parameters.ts";
import { buildRowsByAge } from "../tables/columns.ts";
import {
  BASEL_BENEFIT_OPTION_KEYS,
  BASEL_PREMIUM_OPTION_KEYS,
  BASEL_RESERVE_OPTION_KEYS,
  baselInputsParameter,
  baselInterestParameter,
  baselOptions,
  baselSexParameter,
  createBaselScheme,
} from "./parameters.ts";

export const BASEL_INPUTS = defineTabularFunction({
  name: "BASEL_INPUTS",
  summary: {
    en: "Basel 1932: the printed inputs, to edit and pass back as inputs",
    de: "Basel 1932: die gedruckten Grundlagen, zum Ändern und Übergeben als inputs",
  },
  remarks: {
    en:
      "Survivors, the shares of married men and unmarried women, women per man, children per man, and the pension " +
      "and statutory premium by entry age. childAge and childAnnuity are not printed: we backed them out of the " +
      "column Dk, and childAnnuity holds at 4 % only.",
    de:
      "Überlebende, Anteile der verheirateten Männer und unverheirateten Frauen, Frauen je Mann, Kinder je Mann " +
      "sowie Rente und gesetzliche Prämie je Eintrittsalter. childAge und childAnnuity sind nicht gedruckt, sondern " +
      "von uns aus der Spalte Dk zurückgerechnet; childAnnuity gilt nur für 4 %.",
  },
  parameters: [],
  example: [],
  compute: () =>
    buildRowsByAge(
      BASEL_FIRST_AGE,
      BASEL_PENSION_AGE,
      BASEL_INPUT_KEYS.map((column) => [column, BASEL_PRINTED_INPUTS[column]]),
    ),
});

interface Column {
  readonly header: string;
  /** Whether the column has a value at 65. Otherwise it ends at 64. */
  readonly at65?: boolean;
  valueAt(age: number): number;
}

function columnsOf({ lives, benefits }: BaselScheme, member: BaselSex): Column[] {
  const shared: Column[] = [
    { header: "l", at65: true, valueAt: (age) => lives.l(member, age) },
    { header: "D", at65: true, valueAt: (age) => lives.D(member, age) },
    { header: "Dhalf", valueAt: (age) => lives.halfD(member, age) },
    { header: "C", valueAt: (age) => lives.halfC(member, age) },
    { header: "Dstar", valueAt: (age) => lives.contributions(member, age) },
    { header: "Nstar", valueAt: (age) => lives.contributionsFrom(member, age) },
  ];
  const women: Column[] = [
    { header: "Dustar", valueAt: (age) => lives.unmarriedContributions(age) },
    { header: "Nustar", valueAt: (age) => lives.unmarriedContributionsFrom(age) },
  ];
  const men: Column[] = [
    { header: "Dw", valueAt: (age) => benefits.widowClaims(age) },
    { header: "Nw", at65: true, valueAt: (age) => benefits.widowClaimsFrom(age) },
    { header: "Dk", valueAt: (age) => benefits.orphanClaims(age) },
    { header: "Nk", at65: true, valueAt: (age) => benefits.orphanClaimsFrom(age) },
  ];
  return [...shared, ...(member === "m" ? men : women)];
}

/** A figure that cannot be computed at this interest is an error in its cell only, so the other columns still show. */
function cellOf(column: Column, age: number): Value {
  return age === BASEL_PENSION_AGE && !column.at65 ? "" : tryOrRefusal(() => column.valueAt(age));
}

export const BASEL_COMMUTATION = defineTabularFunction({
  name: "BASEL_COMMUTATION",
  summary: {
    en: "Basel 1932: commutation columns, one row per age",
    de: "Basel 1932: Kommutationszahlen, eine Zeile je Alter",
  },
  remarks: {
    en:
      "l and D are for the age x, all others for x + ½. Dstar and Nstar value contributions, Dustar and Nustar those " +
      "of unmarried women, Dw and Nw the widow's lump sum, Dk and Nk orphans' pensions. At another interest than 4 " +
      "%, Nw, Dk and Nk need more than the printed inputs.",
    de:
      "l und D gelten für das Alter x, alle anderen für x + ½. Dstar und Nstar bewerten die Beiträge, Dustar und " +
      "Nustar die der unverheirateten Frauen, Dw und Nw die Witwenabfindung, Dk und Nk die Waisenrenten. Bei einem " +
      "anderen Zins als 4 % brauchen Nw, Dk und Nk mehr als die gedruckten Grundlagen.",
  },
  parameters: [
    toScalarParameter(baselSexParameter),
    toScalarParameter(baselInterestParameter),
    baselInputsParameter,
    withOptionScope(baselOptions, {
      unrelated: [
        "reading",
        "unmarriedAnnuity",
        ...BASEL_BENEFIT_OPTION_KEYS,
        ...BASEL_PREMIUM_OPTION_KEYS,
        ...BASEL_RESERVE_OPTION_KEYS,
      ],
    }),
  ],
  example: ["m"],
  compute(sex, interest, inputs, options) {
    const columns = columnsOf(createBaselScheme(interest, inputs, options), sex);
    return [
      ["age", ...columns.map(({ header }) => header)],
      ...listIntegers(BASEL_FIRST_AGE, BASEL_PENSION_AGE).map((age) => [
        age,
        ...columns.map((column) => cellOf(column, age)),
      ]),
    ];
  },
});
