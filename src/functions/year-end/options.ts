// The options of a year-end. Each is declared once, in options/.
import { getAustrianLaw } from "../../kernel/law.ts";
import type { AssumptionChangeKind } from "../../kernel/obligation/assumption-changes.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { optionScopeTexts } from "../../messages/year-end.ts";
import { PORTFOLIO_OPTIONS } from "../portfolio/parameters.ts";
import { listOptionKeys, type OptionValues } from "../runtime/options.ts";
import { MODEL_OPTIONS } from "../tables/model-options.ts";
import { ASSUMPTION_OPTIONS } from "./options/assumptions.ts";
import { LUMP_SUM_OPTIONS, PENSION_OPTIONS } from "./options/benefits.ts";
import type { YearEndOption } from "./options/declaration.ts";
import { isInScope, type YearEndOptionContext } from "./options/scopes.ts";
import { TABLE_OPTIONS } from "./options/table.ts";
import { TAX_OPTIONS } from "./options/tax.ts";

/** The options with traits, in the order in which a report and the pane show them. */
export const LABELLED_OPTIONS = {
  ...ASSUMPTION_OPTIONS,
  ...PENSION_OPTIONS,
  ...LUMP_SUM_OPTIONS,
  ...TAX_OPTIONS,
} as const;

/** An option without traits describes the table: it applies everywhere, and its change is demographic. */
export const YEAR_END_OPTIONS = {
  ...MODEL_OPTIONS,
  ...TABLE_OPTIONS,
  ...LABELLED_OPTIONS,
  total: PORTFOLIO_OPTIONS.total,
} as const;

export type YearEndOptions = OptionValues<typeof YEAR_END_OPTIONS>;
export type YearEndKey = keyof YearEndOptions;

const OPTIONS_BY_KEY: Readonly<Record<string, YearEndOption | undefined>> = YEAR_END_OPTIONS;

export const TAX_OPTION_KEYS = listOptionKeys(TAX_OPTIONS);

/** The line of the roll-forward that a change of option `key` goes to. */
export function getAssumptionChangeKind(key: string): AssumptionChangeKind {
  return OPTIONS_BY_KEY[key]?.change ?? "demographic";
}

/** Refuses an option that the benefit or the standard does not take, unless its value has no effect. */
export function checkOptionsApply(context: YearEndOptionContext): void {
  const { benefit, standard, options } = context;
  for (const [key, value] of Object.entries(options)) {
    const { scope, neutral, isIgnoredOutsideScope, getPrescribedValue } = OPTIONS_BY_KEY[key] ?? {};
    if (!scope || isIgnoredOutsideScope || isInScope(scope, context)) continue;
    if (value === neutral || value === getPrescribedValue?.(context, getAustrianLaw())) continue;
    throw createValueError("optionOutOfPlace", { key, benefit, standard, place: optionScopeTexts[scope] });
  }
}
