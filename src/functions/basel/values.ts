import { createEnumType, createIntegerType } from "../../cells/value-types.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import { BASEL_LAST_AGE, type BaselInputs, type BaselSex } from "../../kernel/schemes/basel/inputs.ts";
import { type BaselReserveYear, computeBaselReserves } from "../../kernel/schemes/basel/reserves.ts";
import type { BaselScheme } from "../../kernel/schemes/basel/scheme.ts";
import type { BaselOptions } from "../../kernel/schemes/basel/settings.ts";
import { tryOrRefusal } from "../../kernel/error-handling.ts";
import { BASEL_FIRST_AGE } from "../../published/basel-inputs.ts";
import { defineElementwiseFunction, defineTabularFunction } from "../runtime/define-function.ts";
import { withOptionScope } from "../runtime/options.ts";
import { defineBroadcastParameter, toScalarParameter } from "../runtime/parameters.ts";
import {
  BASEL_BENEFIT_OPTION_KEYS,
  BASEL_PREMIUM_OPTION_KEYS,
  BASEL_RESERVE_OPTION_KEYS,
  baselAgeParameter,
  baselEntryAgeParameter,
  baselInputsParameter,
  baselInterestParameter,
  baselOptions,
  baselSexParameter,
  createBaselScheme,
} from "./parameters.ts";

const MAX_CACHED_BASEL_RESULTS = 2000;

/** A list of members has few distinct cases, so each result or refusal is cached for the duration of the call. */
function remembering<T>(
  inputs: BaselInputs | undefined,
  given: BaselOptions,
): (interest: number, key: string, compute: (scheme: BaselScheme) => T) => T {
  const known = new Map<string, T | Refusal>();
  return (interest, key, compute) => {
    const wholeKey = `${interest} ${key}`;
    const outcome = known.get(wholeKey) ?? tryOrRefusal(() => compute(createBaselScheme(interest, inputs, given)));
    if (known.size >= MAX_CACHED_BASEL_RESULTS) known.clear();
    known.set(wholeKey, outcome);
    if (outcome instanceof Refusal) throw outcome;
    return outcome;
  };
}

const benefitType = createEnumType({
  contributions: ["Beiträge"],
  unmarried: ["unverheiratet", "ledig"],
  oldAge: ["old-age", "Altersrente"],
  widow: ["Witwenabfindung"],
  orphans: ["Waisenrenten"],
});

function presentValue(
  { lives, benefits }: BaselScheme,
  member: BaselSex,
  x: number,
  benefit: ReturnType<typeof benefitType.read>,
): number {
  if (benefit === "contributions") return lives.contributionAnnuity(member, x);
  if (benefit === "oldAge") return benefits.oldAge(member, x);
  const allowed = benefit === "unmarried" ? "f" : "m";
  if (member !== allowed) throw createValueError("baselBenefitOfOtherSex", { benefit, sex: member, allowed });
  return benefit === "unmarried" ? lives.unmarriedAnnuity(x) : benefits[benefit](x);
}

export const BASEL_VALUE = defineElementwiseFunction({
  name: "BASEL_VALUE",
  summary: {
    en: "Basel 1932: present value of contributions or of a benefit",
    de: "Basel 1932: Barwert der Beiträge oder einer Leistung",
  },
  remarks: {
    en:
      "contributions, unmarried (women who pay only while unmarried) and oldAge are for 1 a year. widow and orphans, " +
      "for men, are in francs, as printed.",
    de:
      "contributions, unmarried (Frauen, die nur unverheiratet zahlen) und oldAge gelten für jährlich 1. widow und " +
      "orphans, für Männer, lauten wie gedruckt auf Franken.",
  },
  parameters: [
    baselSexParameter,
    baselAgeParameter,
    defineBroadcastParameter(
      "benefit",
      {
        en: "contributions, unmarried, oldAge, widow or orphans",
        de: "contributions, unmarried, oldAge, widow oder orphans",
      },
      benefitType,
    ),
    baselInterestParameter,
    baselInputsParameter,
    withOptionScope(baselOptions, { unrelated: [...BASEL_PREMIUM_OPTION_KEYS, ...BASEL_RESERVE_OPTION_KEYS] }),
  ],
  example: ["m", 40, "oldAge"],
  prepare(inputs, options) {
    const once = remembering<number>(inputs, options);
    return (sex, age, benefit, interest) =>
      once(interest, `${sex} ${age} ${benefit}`, (scheme) => presentValue(scheme, sex, age, benefit));
  },
});

const PREMIUMS = {
  single: "singlePremium",
  P1: "individualPremium",
  P2: "netPremium",
  statutory: "statutoryPremium",
  loading: "loading",
} as const;
const premiumType = createEnumType({
  single: ["Einmalprämie"],
  P1: ["P¹", "individual", "individuell"],
  P2: ["P²", "net", "netto"],
  statutory: ["Pg", "gesetzlich"],
  loading: ["Sicherheitszuschlag"],
});

export const BASEL_PREMIUM = defineElementwiseFunction({
  name: "BASEL_PREMIUM",
  summary: {
    en: "Basel 1932: single, individual, net or statutory premium",
    de: "Basel 1932: Einmalprämie, individuelle, Netto- oder gesetzliche Prämie",
  },
  remarks: {
    en:
      "In francs. P1 covers one's own benefits. With P2 the men and unmarried women of an entry age cover the " +
      "benefits of all of that age. loading is statutory / P2 − 1.",
    de:
      "In Franken. P1 deckt die eigenen Leistungen. Mit P2 decken die Männer und unverheirateten Frauen eines " +
      "Eintrittsalters die Leistungen aller Gleichaltrigen. loading ist statutory / P2 − 1.",
  },
  parameters: [
    baselSexParameter,
    baselEntryAgeParameter,
    defineBroadcastParameter(
      "kind",
      { en: "P2 (default), P1, single, statutory or loading", de: "P2 (Standard), P1, single, statutory oder loading" },
      premiumType,
      "P2",
    ),
    baselInterestParameter,
    baselInputsParameter,
    withOptionScope(baselOptions, { unrelated: BASEL_RESERVE_OPTION_KEYS }),
  ],
  example: ["m", 30, "P1"],
  prepare(inputs, options) {
    const once = remembering<number>(inputs, options);
    return (sex, entryAge, kind, interest) =>
      once(interest, `${sex} ${entryAge} ${kind}`, (scheme) => scheme[PREMIUMS[kind]](sex, entryAge));
  },
});

export const BASEL_ENTRY_DEFICIT = defineElementwiseFunction({
  name: "BASEL_ENTRY_DEFICIT",
  summary: {
    en: "Basel 1932: the deficit on a member who pays the premium of age 20",
    de: "Basel 1932: Eintrittsdefizit einer Person, die die Prämie des Alters 20 zahlt",
  },
  remarks: {
    en:
      "In francs per man, or per woman whether married or not. It rests on the statutory premiums, which inputs can " +
      "change, and not on the benefits.",
    de:
      "In Franken je Mann oder je Frau, ob verheiratet oder nicht. Es beruht auf den gesetzlichen Prämien, die " +
      "inputs ändern kann, und nicht auf den Leistungen.",
  },
  parameters: [
    baselSexParameter,
    baselEntryAgeParameter,
    baselInterestParameter,
    baselInputsParameter,
    withOptionScope(baselOptions, {
      unrelated: [
        ...BASEL_BENEFIT_OPTION_KEYS,
        "widow65",
        "orphans65",
        ...BASEL_PREMIUM_OPTION_KEYS,
        ...BASEL_RESERVE_OPTION_KEYS,
      ],
    }),
  ],
  example: ["m", 40],
  prepare(inputs, options) {
    const once = remembering<number>(inputs, options);
    return (sex, entryAge, interest) =>
      once(interest, `${sex} ${entryAge}`, (scheme) => scheme.entryDeficit(sex, entryAge));
  },
});

export const BASEL_RESERVE = defineElementwiseFunction({
  name: "BASEL_RESERVE",
  summary: {
    en: "Basel 1932: the net reserve of a member",
    de: "Basel 1932: Nettodeckungskapital einer versicherten Person",
  },
  remarks: {
    en: "In francs, up to age 64½. BASEL_RESERVE_TABLE shows how it comes about.",
    de: "In Franken, bis zum Alter 64½. BASEL_RESERVE_TABLE zeigt die Herleitung.",
  },
  parameters: [
    baselSexParameter,
    baselEntryAgeParameter,
    defineBroadcastParameter(
      "years",
      { en: "Whole years since entry", de: "Ganze Jahre seit dem Eintritt" },
      createIntegerType(0, BASEL_LAST_AGE - BASEL_FIRST_AGE),
    ),
    baselInterestParameter,
    baselInputsParameter,
    baselOptions,
  ],
  example: ["f", 30, 20],
  prepare(inputs, options) {
    const once = remembering<BaselReserveYear[]>(inputs, options);
    return (sex, entryAge, years, interest) => {
      if (entryAge + years > BASEL_LAST_AGE) {
        throw createValueError("baselYearsPastLastAge", { years, entryAge, most: BASEL_LAST_AGE - entryAge });
      }
      return once(interest, `${entryAge}`, (scheme) => computeBaselReserves(scheme, entryAge))[years][`reserve_${sex}`];
    };
  },
});

const RESERVE_COLUMNS = [
  "years",
  "age",
  "case",
  "reserve_m",
  "reserve_f",
  "individual_m",
  "individual_f",
  "womenPerMan",
  "alpha",
  "beta",
  "gamma",
  "retrospective",
  "prospective",
] as const;

export const BASEL_RESERVE_TABLE = defineTabularFunction({
  name: "BASEL_RESERVE_TABLE",
  summary: {
    en: "Basel 1932: the reserves of one entry age year by year, with their case",
    de: "Basel 1932: Deckungskapitalien eines Eintrittsalters Jahr für Jahr, mit Grenzfall",
  },
  remarks: {
    en:
      "alpha (the women's individual reserves), beta (their accumulated premiums), gamma (the men's accumulated P² − " +
      "P¹) and the two totals are per man. reserve_m + womenPerMan × reserve_f = retrospective, which equals " +
      "prospective under reading=consistent.",
    de:
      "alpha (individuelle Deckungskapitalien der Frauen), beta (ihre aufgezinsten Prämien), gamma (aufgezinstes P² " +
      "− P¹ der Männer) und die beiden Summen gelten je Mann. reserve_m + womenPerMan × reserve_f = retrospective, " +
      "bei reading=consistent gleich prospective.",
  },
  parameters: [
    toScalarParameter(baselEntryAgeParameter),
    toScalarParameter(baselInterestParameter),
    baselInputsParameter,
    baselOptions,
  ],
  example: [45],
  compute: (entryAge, interest, inputs, options) => [
    [...RESERVE_COLUMNS],
    ...computeBaselReserves(createBaselScheme(interest, inputs, options), entryAge).map((year) =>
      RESERVE_COLUMNS.map((column) => year[column]),
    ),
  ],
});
