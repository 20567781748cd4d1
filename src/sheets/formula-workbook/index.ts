import type { Refusal } from "../../kernel/refusal.ts";
import type { BenefitCode } from "../../kernel/valuation/benefits.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { workbookTexts as texts } from "../../messages/formula-workbook.ts";
import { translate } from "../../messages/language.ts";
import type { Sheet } from "../sheet.ts";
import { buildAboutSheet } from "./about.ts";
import { buildCommutationSheet } from "./commutation.ts";
import { buildBaseTableSheet } from "./generations.ts";
import { buildWorkbookInputsSheet } from "./inputs.ts";
import { createFormulaWorkbookPlan, type NamesInUse } from "./plan.ts";
import { buildCohortRatesSheet, buildPartnerSheet } from "./rates.ts";
import { buildRecursionsSheet } from "./recursions.ts";
import { type FormulaWorkbookRequest, readFormulaWorkbookRequest } from "./request.ts";
import { buildStepsSheet } from "./steps.ts";

export interface FormulaWorkbook {
  readonly sheets: readonly Sheet[];
  /** The benefits that the table cannot give, each with the reason. */
  readonly leftOut: ReadonlyMap<BenefitCode, Refusal>;
}

/** One cohort's valuation using only Excel's built-in formulas. Each cell stores the add-in's result as its value. */
export function buildFormulaWorkbook(
  request: FormulaWorkbookRequest,
  inUse: NamesInUse = { sheets: [], ranges: [] },
): FormulaWorkbook {
  const plan = createFormulaWorkbookPlan(readFormulaWorkbookRequest(request), inUse);
  const sheets = [
    buildWorkbookInputsSheet(plan),
    buildCohortRatesSheet(plan),
    ...(plan.survivors ? [buildPartnerSheet(plan, plan.survivors)] : []),
    buildStepsSheet(plan),
    buildRecursionsSheet(plan),
    buildCommutationSheet(plan),
    ...(plan.generations ? [buildBaseTableSheet(plan.generations)] : []),
    buildAboutSheet(plan, request),
  ];
  return { sheets, leftOut: plan.leftOut };
}

/** One sentence for all the benefits that are left out for the same reason. */
export function formatOmittedBenefitNotes(leftOut: FormulaWorkbook["leftOut"]): string[] {
  const byReason = new Map<string, BenefitCode[]>();
  for (const [benefit, refused] of leftOut) {
    const reason = formatErrorMessage(refused);
    byReason.set(reason, [...(byReason.get(reason) ?? []), benefit]);
  }
  return [...byReason].map(([reason, benefits]) => translate(texts.leftOutBecause, { benefits, reason }));
}
