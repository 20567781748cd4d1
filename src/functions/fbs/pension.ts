import type { Value } from "../../cells/cell.ts";
import { type ListInput, readList, readRecords } from "../../cells/lists/list.ts";
import { createEnumType } from "../../cells/value-types.ts";
import { runJobSync } from "../../kernel/job.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { computeFbsPensionLine, type FbsClaim, type FbsPensionLine } from "../../kernel/schemes/fbs/pension.ts";
import { MAX_TABLE_AGE } from "../../kernel/tables/basis.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { defineOption, defineOptionsParameter } from "../runtime/options.ts";
import {
  defineListParameter,
  defineRangeParameter,
  defineScalarParameter,
  readRawList,
  toOptionalParameter,
  toScalarParameter,
} from "../runtime/parameters.ts";
import { checkRangeSize } from "../tables/age-range.ts";
import { sexParameter } from "../tables/member-parameters.ts";
import { CONTRIBUTION_LIST_SCHEMA, readContribution, yearOrDateType } from "./contributions.ts";
import { editionParameter, readLaterFactors } from "./edition.ts";

const MAX_CONTRIBUTION_ROWS = 10_000;
const MAX_CONTRIBUTION_COLUMNS = 50;

function linesOf(input: ListInput, claim: FbsClaim): FbsPensionLine[] {
  const { name } = CONTRIBUTION_LIST_SCHEMA;
  checkRangeSize(input.grid, name, MAX_CONTRIBUTION_ROWS, MAX_CONTRIBUTION_COLUMNS);
  const list = runJobSync(readList(input, CONTRIBUTION_LIST_SCHEMA, claim.start.year));
  if (list.records.length === 0) throw createValueError("missing", { name });
  return readRecords(list, (row) => computeFbsPensionLine(claim, readContribution(list, row)));
}

const COLUMNS = [
  "year",
  "age",
  "rule",
  "amount",
  "revaluation",
  "revalued",
  "factor",
  "share",
  "monthly",
  "yearly",
] as const;
type Column = (typeof COLUMNS)[number];

const benefitType = createEnumType({
  own: ["old-age", "Eigenpension", "Alterspension"],
  invalidity: ["Invalidität", "Invaliditätspension", "Berufsunfähigkeitspension"],
  survivor: ["widow", "widower", "Hinterbliebenenpension", "Witwenpension", "Witwerpension"],
  standalone: ["Höherversicherungspension"],
});

export const FBS_PENSION = defineTabularFunction({
  name: "FBS_PENSION",
  summary: {
    en: "Höherversicherung: the monthly amount that a list of contributions buys",
    de: "Höherversicherung: monatlicher besonderer Steigerungsbetrag aus einer Beitragsliste",
  },
  remarks: {
    en:
      "One row per contribution and a last row of totals, unrounded: monthly = amount × revaluation × factor × " +
      "share, and yearly is 14 times that. The revaluation factors for a start in 2026 are built in. For a survivor, " +
      "sex and birth are the insured person's, and pensionStart is the start of that person's pension, or the death " +
      "if there was none. The example's contributions are made up.",
    de:
      "Eine Zeile je Beitrag und eine Summenzeile, ungerundet: monthly = amount × revaluation × factor × share, " +
      "yearly ist das 14-Fache. Die Aufwertungsfaktoren für Stichtage im Jahr 2026 sind eingebaut. Bei " +
      "Hinterbliebenen sind sex und birth die der versicherten Person, und pensionStart ist deren Stichtag oder, " +
      "ohne eigene Pension, ihr Tod. Die Beiträge des Beispiels sind erfunden.",
  },
  parameters: [
    editionParameter,
    toScalarParameter(sexParameter),
    defineScalarParameter(
      "birth",
      {
        en: "Year or date of birth of the insured person",
        de: "Geburtsjahr oder Geburtsdatum der versicherten Person",
      },
      yearOrDateType,
    ),
    defineScalarParameter(
      "pensionStart",
      { en: "Year or date on which the pension starts", de: "Stichtag der Pension oder dessen Jahr" },
      yearOrDateType,
    ),
    defineListParameter(
      CONTRIBUTION_LIST_SCHEMA,
      {
        en: "Rows of year or date, amount and optionally revaluation factor",
        de: "Zeilen mit Jahr oder Datum, Betrag und wahlweise Aufwertungsfaktor",
      },
      readRawList,
    ),
    defineScalarParameter(
      "benefit",
      {
        en: "own (default), invalidity, survivor or standalone (Höherversicherungspension)",
        de: "own (Standard), invalidity, survivor oder standalone (Höherversicherungspension)",
      },
      benefitType,
      "own",
    ),
    toOptionalParameter(
      defineRangeParameter(
        "laterFactors",
        {
          en: "Range of factors for contributions after 31 March 2016",
          de: "Bereich mit den Faktoren für Beiträge nach dem 31. März 2016",
        },
        readLaterFactors,
      ),
    ),
    defineOptionsParameter({
      result: defineOption(createEnumType({ lines: ["Zeilen"], total: ["Summe"] }), {
        en: "lines (default), or total for the monthly total alone",
        de: "lines (Standard) oder total für die monatliche Summe allein",
      }),
    }),
  ],
  example: [
    "1985",
    "m",
    1961,
    2026,
    [
      ["year", "amount"],
      [1984, 500],
      [1995, 1000],
      [2010, 2000],
    ],
  ],
  compute(edition, sex, birth, start, contributions, benefit, laterEdition, options) {
    if (laterEdition?.printed) throw createValueError("fbsLaterFactorsPrinted", { edition: laterEdition.name });
    if (start.year <= birth.year || start.year - birth.year > MAX_TABLE_AGE) {
      throw createValueError("fbsStartImplausible", {
        startYear: start.year,
        birthYear: birth.year,
        oldest: MAX_TABLE_AGE,
      });
    }
    const lines = linesOf(contributions, { edition, laterEdition, sex, birthYear: birth.year, start, benefit });
    const sum = (column: "amount" | "revalued" | "monthly" | "yearly"): number =>
      lines.reduce((total, line) => total + line[column], 0);
    if (options.result === "total") return sum("monthly");
    const totals: Partial<Record<Column, Value>> = {
      year: "total",
      amount: sum("amount"),
      revalued: sum("revalued"),
      monthly: sum("monthly"),
      yearly: sum("yearly"),
    };
    const rowOf = (line: Partial<Record<Column, Value>>): Value[] => COLUMNS.map((column) => line[column] ?? "");
    return [[...COLUMNS], ...lines.map(rowOf), rowOf(totals)];
  },
});
