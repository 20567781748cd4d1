import { createIntegerType, probabilityType, sexType, yearlyRateType } from "../../cells/value-types.ts";
import { withNumericZeroRejected } from "../../cells/zero-or-blank.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { computeNetInterest, deriveFactors } from "../../kernel/schemes/fbs/factor-derivation.ts";
import { getEditionFactors, getFbsFactor } from "../../kernel/schemes/fbs/factors.ts";
import { FBS_SURVIVOR_SHARE } from "../../kernel/schemes/fbs/pension.ts";
import { defineElementwiseFunction, defineTabularFunction } from "../runtime/define-function.ts";
import { defineOption, defineOptionsParameter } from "../runtime/options.ts";
import { defineBroadcastParameter, defineScalarParameter, toScalarParameter } from "../runtime/parameters.ts";
import { birthYearParameter, interestParameter, sexParameter } from "../tables/member-parameters.ts";
import { LIEBMANN_OPTIONS, RATE_OPTIONS, VALUATION_OPTIONS } from "../tables/model-options.ts";
import { tableParameter } from "../tables/table-argument.ts";
import { buildFactorGrid, editionParameter, fbsAgeType } from "./edition.ts";

export const FBS_FACTOR = defineElementwiseFunction({
  name: "FBS_FACTOR",
  summary: {
    en: "Höherversicherung: the monthly amount that a contribution of 1 buys",
    de: "Höherversicherung: Faktor des besonderen Steigerungsbetrags je Beitrag 1",
  },
  remarks: {
    en:
      "The row of 20 also serves younger ages, the first column earlier pension ages and the last later ones. " +
      "Edition 1985 governs contributions paid from 1986 to 31 March 2016; the draft was never in force.",
    de:
      "Die Zeile 20 gilt auch für jüngere Alter, die erste Spalte für frühere und die letzte für spätere " +
      "Pensionsalter. Die Ausgabe 1985 gilt für Beiträge von 1986 bis 31. März 2016; der Entwurf war nie in Kraft.",
  },
  parameters: [
    editionParameter,
    sexParameter,
    {
      ...defineBroadcastParameter(
        "contributionAge",
        {
          en: "Age completed in the calendar year of the contribution",
          de: "Im Kalenderjahr des Beitrags vollendetes Lebensjahr",
        },
        fbsAgeType,
      ),
      member: true,
    },
    defineBroadcastParameter(
      "pensionAge",
      {
        en: "Age completed in the calendar year in which the pension starts",
        de: "Im Kalenderjahr des Stichtags vollendetes Lebensjahr",
      },
      fbsAgeType,
    ),
  ],
  example: ["1985", "m", 40, 65],
  prepare: (edition) => (sex, contributionAge, pensionAge) => getFbsFactor(edition, sex, contributionAge, pensionAge),
});

export const FBS_TABLE = defineTabularFunction({
  name: "FBS_TABLE",
  summary: { en: "Höherversicherung: all factors of an edition", de: "Höherversicherung: alle Faktoren einer Ausgabe" },
  remarks: {
    en:
      "One row per contribution age and one column per pension age and sex, such as FBS60_m. pension_m and pension_f " +
      "are the Höherversicherungspension. The result can serve as an edition.",
    de:
      "Eine Zeile je Beitragsalter und eine Spalte je Pensionsalter und Geschlecht, etwa FBS60_m. pension_m und " +
      "pension_f sind die Höherversicherungspension. Das Ergebnis kann als edition dienen.",
  },
  parameters: [
    editionParameter,
    defineScalarParameter(
      "sex",
      { en: "m, f or u; blank gives all that the edition has", de: "m, f oder u; leer liefert alle der Ausgabe" },
      sexType,
      undefined,
    ),
  ],
  example: ["1985", "f"],
  compute: (edition, sex) =>
    buildFactorGrid(sex === undefined ? edition.bySex : { [sex]: getEditionFactors(edition, sex) }),
});

const pensionAgeType = createIntegerType(21, 99);
const { spouseBirthYear, spouseAgeGap, spouseGeneration, approximation } = VALUATION_OPTIONS;

const derivationOptions = defineOptionsParameter({
  firstPensionAge: defineOption(pensionAgeType, {
    en: "Pension age of the first column; default 55 for women, else 60",
    de: "Pensionsalter der ersten Spalte; Standard 55 für Frauen, sonst 60",
  }),
  lastPensionAge: defineOption(pensionAgeType, {
    en: "Pension age of the last column; default five years after the first",
    de: "Pensionsalter der letzten Spalte; Standard fünf Jahre nach der ersten",
  }),
  survivorShare: defineOption(withNumericZeroRejected(probabilityType), {
    en: "The survivor's share of the pension; default 0.6",
    de: "Anteil der Hinterbliebenenpension; Standard 0,6",
  }),
  spouseBirthYear,
  spouseAgeGap,
  spouseGeneration,
  approximation,
  ...RATE_OPTIONS,
  ...LIEBMANN_OPTIONS,
});

export const FBS_DERIVE = defineTabularFunction({
  name: "FBS_DERIVE",
  summary: {
    en: "Höherversicherung: a factor table derived from any table and interest",
    de: "Höherversicherung: Faktoren, hergeleitet aus beliebiger Tafel und Zins",
  },
  remarks: {
    en:
      "Sections 5 and 6 of the 1985 study, in the layout of FBS_TABLE. The table needs h and y, or the option " +
      "spouseBirthYear or spouseAgeGap. The result is no legal table: the rates behind the printed factors are not " +
      "published.",
    de:
      "Abschnitte 5 und 6 der Untersuchung von 1985, im Aufbau von FBS_TABLE. Die Tafel braucht h und y oder die " +
      "Option spouseBirthYear oder spouseAgeGap. Das Ergebnis ist keine amtliche Tabelle: Die Rechnungsgrundlagen " +
      "der kundgemachten Faktoren sind nicht veröffentlicht.",
  },
  parameters: [
    tableParameter,
    toScalarParameter(sexParameter),
    toScalarParameter(birthYearParameter),
    toScalarParameter(interestParameter),
    derivationOptions,
  ],
  example: ["AVOE1999P", "m", 1960, 0.03, "spouseBirthYear=1963"],
  compute(table, sex, birthYear, interest, options) {
    const {
      firstPensionAge = sex === "f" ? 55 : 60,
      lastPensionAge = firstPensionAge + 5,
      survivorShare = FBS_SURVIVOR_SHARE,
      ...modelOptions
    } = options;
    if (lastPensionAge < firstPensionAge) {
      throw createValueError("fbsPensionAgesOutOfOrder", { firstPensionAge, lastPensionAge });
    }
    const model = table.model({ ...modelOptions, invalidsRetire: false });
    return buildFactorGrid({
      [sex]: deriveFactors(model, { sex, birthYear, interest, firstPensionAge, lastPensionAge, survivorShare }),
    });
  },
});

export const FBS_NET_INTEREST = defineElementwiseFunction({
  name: "FBS_NET_INTEREST",
  summary: {
    en: "Höherversicherung: net interest after revaluation and adjustment",
    de: "Höherversicherung: Nettozins nach Aufwertung und Anpassung",
  },
  remarks: {
    en: "(1 + grossInterest) / (1 + (revaluation + adjustment) / 2) − 1. All three are rates, not factors.",
    de: "(1 + grossInterest) / (1 + (revaluation + adjustment) / 2) − 1. Alle drei sind Prozentsätze, keine Faktoren.",
  },
  parameters: [
    defineBroadcastParameter(
      "grossInterest",
      { en: "Yearly gross interest, such as 6.5%", de: "Jährlicher Bruttozins, etwa 6,5%" },
      yearlyRateType,
    ),
    defineBroadcastParameter(
      "revaluation",
      { en: "Yearly revaluation of contributions, such as 4%", de: "Jährliche Aufwertung der Beiträge, etwa 4%" },
      yearlyRateType,
    ),
    defineBroadcastParameter(
      "adjustment",
      { en: "Yearly adjustment of pensions, such as 3.5%", de: "Jährliche Anpassung der Pensionen, etwa 3,5%" },
      yearlyRateType,
    ),
  ],
  example: [0.065, 0.04, 0.035],
  prepare: () => computeNetInterest,
});
