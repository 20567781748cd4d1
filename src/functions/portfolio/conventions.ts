import { DEFAULT_VALUATION_RULES } from "../../kernel/obligation/valuation.ts";
import { conventionSentences as texts } from "../../messages/conventions.ts";
import { translate } from "../../messages/language.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { hasPartnerColumns } from "../tables/capabilities.ts";
import { formatInvalidityConvention, formatPaymentConvention, formatTableConvention } from "../tables/conventions.ts";
import type { Table } from "../tables/table.ts";
import { tableParameter } from "../tables/table-argument.ts";
import { resolveAgeMethod } from "../../valuation/member-values.ts";
import { definePortfolioOptionsParameter, type PortfolioOptions } from "./parameters.ts";

export function listPortfolioConventions(table: Table, options: PortfolioOptions): string[] {
  // Options that the table cannot honour are refused here as in the valuation.
  table.model(options);
  const { frequency = 1, pensionAge = DEFAULT_VALUATION_RULES.pensionAge, betweenAges, spouseAgeGap: gap } = options;
  const ageMethod = resolveAgeMethod(options);
  const survivors = gap !== undefined ? texts.married : hasPartnerColumns(table) ? texts.byList : texts.onlyByList;
  return [
    formatTableConvention(table, options, [
      "frequency",
      "pensionAge",
      "ageMethod",
      "entryAge",
      "betweenAges",
      "total",
      "inputs",
    ]),
    formatPaymentConvention(frequency, options),
    translate(texts.ages, {
      pensionAge: typeof pensionAge === "number" ? pensionAge : texts.pensionAges[pensionAge],
      entryAge: options.entryAge === "birthday" ? texts.entryOnBirthday : "",
      ageMethod: ageMethod === "exact" ? texts.between[betweenAges ?? "exact"] : texts[ageMethod],
    }),
    formatInvalidityConvention(options),
    translate(survivors, { gap: gap ?? 0 }),
  ];
}

export const AVOE_CONVENTIONS = defineTabularFunction({
  name: "AVOE_CONVENTIONS",
  summary: {
    en: "The conventions behind a portfolio's value, in words",
    de: "Die Konventionen hinter der Bewertung eines Bestands, in Worten",
  },
  remarks: {
    en:
      "Give it the table and the options of your AVOE_VALUE. The five rows also state the defaults, such as yearly " +
      "payment, and are in the language of Office.",
    de:
      "Übergeben Sie Tafel und Optionen Ihres AVOE_VALUE. Die fünf Zeilen nennen auch die Standardwerte, etwa die " +
      "jährliche Zahlung, und sind in der Sprache von Office.",
  },
  parameters: [tableParameter, definePortfolioOptionsParameter("total", "inputs")],
  example: ["AVOE1999P", "frequency=12; growth=2%"],
  compute: (table, options) => listPortfolioConventions(table, options).map((sentence) => [sentence]),
});
