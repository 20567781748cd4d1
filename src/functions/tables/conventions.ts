// States the conventions of a value in words, the defaults included.
import { isIndividualMethod } from "../../kernel/valuation/conventions.ts";
import { findBuiltInTableTexts } from "../../messages/built-in-tables.ts";
import { conventionSentences as texts } from "../../messages/conventions.ts";
import { translate } from "../../messages/language.ts";
import { groupTexts } from "../../messages/pane.ts";
import { formatOptions } from "../runtime/options.ts";
import { hasPartnerColumns, supportsGroupOption } from "./capabilities.ts";
import type { ModelOptions } from "./model-options.ts";
import { Table } from "./table.ts";

const STATED_KEYS = [
  "timing",
  "approximation",
  "growth",
  "increase",
  "invalidsRetire",
  "group",
  "spouseBirthYear",
  "spouseAgeGap",
];

export function formatPaymentConvention(frequency: number, options: ModelOptions): string {
  const { timing = "advance", approximation, fractional = "uniform", growth = 0, increase = 0 } = options;
  const isExact =
    approximation === "exact" ||
    (approximation === undefined && (fractional !== "uniform" || options.betweenAges === "exact"));
  const order = translate(isExact ? texts.exact : texts.order, { order: Number(approximation ?? 1.5) });
  return translate(texts.payment, {
    frequency: translate(frequency === 1 ? texts.yearly : frequency === 12 ? texts.monthly : texts.times, {
      frequency,
    }),
    timing: texts[timing],
    approximation: frequency === 1 ? "" : order,
    growth:
      increase !== 0
        ? translate(texts.stepping, { percent: 100 * increase })
        : growth === 0
          ? texts.level
          : translate(texts.growing, { percent: 100 * growth }),
  });
}

export function formatInvalidityConvention({ invalidsRetire = true }: ModelOptions): string {
  return translate(invalidsRetire ? texts.invalidsRetire : texts.invalidsStay);
}

/** The table with its group, and every option that neither these sentences nor `statedElsewhere` cover. */
export function formatTableConvention(
  table: Table,
  options: ModelOptions,
  statedElsewhere: readonly string[] = [],
): string {
  const others = Object.entries(options).filter(([key]) => ![...STATED_KEYS, ...statedElsewhere].includes(key));
  return [
    translate(texts.table, { table: findBuiltInTableTexts(table.name)?.title ?? table.name }),
    supportsGroupOption(table) && translate(texts.group, { group: groupTexts[options.group ?? "mixed"] }),
    others.length > 0 && translate(texts.further, { options: formatOptions(Object.fromEntries(others)) }),
  ]
    .filter(Boolean)
    .join(" ");
}

/** For a value of AVOE_ANNUITY. */
export function formatAnnuityConventions(table: Table, frequency: number, options: ModelOptions): string[] {
  const { spouseAgeGap: gap } = options;
  const method = gap !== undefined ? texts.married : isIndividualMethod(options) ? texts.individual : texts.collective;
  const hasSurvivors = method !== texts.collective || hasPartnerColumns(table);
  return [
    formatTableConvention(table, options),
    formatPaymentConvention(frequency, options),
    formatInvalidityConvention(options),
    ...(hasSurvivors ? [translate(method, { gap: gap ?? 0 })] : []),
  ];
}
