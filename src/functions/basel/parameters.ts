import type { Cell } from "../../cells/cell.ts";
import {
  createAmountType,
  createEnumType,
  createIntegerType,
  createNumberType,
  sexType,
  type ValueType,
  yearlyRateType,
} from "../../cells/value-types.ts";
import { withNumericZeroRejected } from "../../cells/zero-or-blank.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { BASEL_LAST_AGE, BASEL_PRINTED_INPUTS, type BaselInputs } from "../../kernel/schemes/basel/inputs.ts";
import { BaselScheme } from "../../kernel/schemes/basel/scheme.ts";
import type { BaselOptions } from "../../kernel/schemes/basel/settings.ts";
import { BASEL_FIRST_AGE, BASEL_INTEREST_RATE } from "../../published/basel-inputs.ts";
import { defineOption, defineOptionsParameter } from "../runtime/options.ts";
import { defineBroadcastParameter, defineRangeParameter, toOptionalParameter } from "../runtime/parameters.ts";
import { readBaselTable } from "./table-range.ts";

const baselSexType: ValueType<"m" | "f"> = {
  zeroIsValue: false,
  choices: ["m", "f"],
  read(cell: Cell, name: string): "m" | "f" {
    const found = sexType.read(cell, name);
    if (found === "u") throw createValueError("unknownCode", { name, value: found, allowed: ["m", "f"] });
    return found;
  },
};

const ageType = createIntegerType(BASEL_FIRST_AGE, BASEL_LAST_AGE);

export const baselSexParameter = {
  ...defineBroadcastParameter("sex", { en: "m or f", de: "m oder f (auch w)" }, baselSexType),
  member: true,
};
export const baselAgeParameter = {
  ...defineBroadcastParameter(
    "age",
    {
      en: "Completed age x, 20 to 64; the value is for x + ½",
      de: "Vollendetes Alter x, 20 bis 64; der Wert gilt für x + ½",
    },
    ageType,
  ),
  member: true,
};
export const baselEntryAgeParameter = {
  ...defineBroadcastParameter(
    "entryAge",
    {
      en: "Completed age at entry; the statute covers 20 to 49",
      de: "Vollendetes Eintrittsalter; das Gesetz deckt 20 bis 49 ab",
    },
    ageType,
  ),
  member: true,
};
export const baselInterestParameter = defineBroadcastParameter(
  "interest",
  { en: "Yearly interest rate; 4% if left out", de: "Rechnungszins; 4%, wenn er fehlt" },
  yearlyRateType,
  BASEL_INTEREST_RATE,
);

export const baselInputsParameter = toOptionalParameter(
  defineRangeParameter(
    "inputs",
    {
      en: "Own columns in the layout of BASEL_INPUTS; default the printed ones",
      de: "Eigene Spalten im Aufbau von BASEL_INPUTS; Standard sind die gedruckten",
    },
    readBaselTable,
  ),
);

const side = createEnumType({ printed: ["as printed", "gedruckt"], text: ["as the text says"] });
const francs = withNumericZeroRejected(createAmountType(0, 1e9));
const annuity = createNumberType(0.01, 200);
const valueAt65 = withNumericZeroRejected(createNumberType(0, 100));

export const baselOptions = defineOptionsParameter({
  reading: defineOption(
    createEnumType({
      printed: ["as printed", "gedruckt"],
      text: ["as the text says"],
      consistent: ["konsistent"],
    }),
    {
      en:
        "Sets the next five: printed (default) follows the tables, text the formulas, and consistent makes " +
        "retrospective and prospective reserves agree",
      de:
        "Setzt die nächsten fünf: printed (Standard) folgt den Tabellen, text den Formeln, bei consistent stimmen " +
        "retrospektives und prospektives Deckungskapital überein",
    },
  ),
  unmarriedAnnuity: defineOption(side, {
    en: "The unmarried women's annuity divides by D* (printed) or by D (text)",
    de: "Die Beitragsrente der Unverheirateten teilt durch D* (printed) oder durch D (text)",
  }),
  rounding: defineOption(side, {
    en: "P² rounds ⅚·g to two decimals and itself to 0.05 (printed), or nothing (text)",
    de: "P² rundet ⅚·g auf zwei Stellen und sich selbst auf 0,05 (printed) oder nichts (text)",
  }),
  lowestPension: defineOption(side, {
    en: "Men who enter at 49 get 198 (printed) or 196 (text)",
    de: "Männer mit Eintrittsalter 49 erhalten 198 (printed) oder 196 (text)",
  }),
  deathCosts: defineOption(side, {
    en: "Reserves charge deaths by the column C (printed) or by l·q (text)",
    de: "Das Deckungskapital rechnet Todesfälle mit der Spalte C (printed) oder mit l·q (text)",
  }),
  sexRatio: defineOption(createEnumType({ attained: [], entry: [] }), {
    en: "Reserves count g women per man at each attained age (printed and text), or at entry only",
    de:
      "Das Deckungskapital zählt g Frauen je Mann in jedem erreichten Alter (attained, bei printed und text) oder " +
      "nur beim Eintritt (entry)",
  }),
  fractionalInterest: defineOption(createEnumType({ linear: [], compound: [] }), {
    en: "Discounting within a year in a, b and C: linear (default) or compound",
    de: "Unterjährige Abzinsung in a, b und C: linear (Standard) oder compound (exponentiell)",
  }),
  halfAges: defineOption(createEnumType({ mean: [], discounted: [] }), {
    en: "D at x + ½: the mean of its neighbours (default), or discounted for the mean l times v^(x + ½)",
    de: "D im Alter x + ½: mean, das Mittel der Nachbarwerte (Standard), oder discounted, das mittlere l mal v^(x + ½)",
  }),
  widowLumpSum: defineOption(francs, { en: "The widow's lump sum; default 500", de: "Witwenabfindung; Standard 500" }),
  orphanPension: defineOption(francs, {
    en: "The mean yearly pension of an orphan; default 248",
    de: "Mittlere jährliche Waisenrente je Kind; Standard 248",
  }),
  womenPremiumShare: defineOption(withNumericZeroRejected(createNumberType(0, 2)), {
    en: "An unmarried woman's P² as a share of a man's; default 5/6",
    de: "P² einer unverheirateten Frau als Anteil an der des Mannes; Standard 5/6",
  }),
  oldAge65_m: defineOption(annuity, {
    en: "Value at 65 of a man's pension of 1 a year, paid quarterly",
    de: "Barwert der vierteljährlichen Altersrente 1 eines Mannes im Alter 65",
  }),
  oldAge65_f: defineOption(annuity, {
    en: "The same for a woman, halved while she is married",
    de: "Dasselbe für eine Frau, während der Ehe halbiert",
  }),
  widow65: defineOption(valueAt65, {
    en: "Value at 65 of a widow's lump sum of 1: N^w / D",
    de: "Anwartschaft auf die Witwenabfindung 1 im Alter 65: N^w / D",
  }),
  orphans65: defineOption(valueAt65, {
    en: "Value at 65 of orphans' pensions of 1 a year: N^k / D",
    de: "Anwartschaft auf Waisenrenten von jährlich 1 im Alter 65: N^k / D",
  }),
});

// Groups of keys, for a function to say which options its result does not depend on.
export const BASEL_RESERVE_OPTION_KEYS = ["deathCosts", "sexRatio"] as const;
export const BASEL_PREMIUM_OPTION_KEYS = ["rounding", "lowestPension", "womenPremiumShare"] as const;
export const BASEL_BENEFIT_OPTION_KEYS = ["widowLumpSum", "orphanPension", "oldAge65_m", "oldAge65_f"] as const;

export function createBaselScheme(interest: number, own: BaselInputs | undefined, given: BaselOptions): BaselScheme {
  return new BaselScheme(own ?? BASEL_PRINTED_INPUTS, interest, given);
}
