import { type Job, runJobsSequentially } from "../kernel/job.ts";
import { quoteCell } from "../cells/text.ts";
import { createValueError, Refusal } from "../kernel/refusal.ts";
import { explainStaffMember, type ExplanationRow } from "../valuation/explanation.ts";
import { createCaseValuation, type YearInputs } from "./inputs.ts";
import type { ValuationCase } from "./settings.ts";
import { YearValuationCache } from "./year-valuation-cache.ts";

export interface ProvisionExplanation extends ValuationCase {
  readonly id: string;
  readonly steps: readonly ExplanationRow[];
}

/** One explanation for each case in which the member has a claim. */
export function* explainMember(inputs: YearInputs, id: string): Job<ProvisionExplanation[]> {
  const year = new YearValuationCache(inputs);
  const explained = yield* runJobsSequentially(inputs.cases, function* (valuationCase): Job<ProvisionExplanation[]> {
    const valuation = createCaseValuation(inputs, valuationCase);
    const staff = yield* year.read(valuation);
    try {
      return [{ ...valuationCase, id, steps: explainStaffMember(staff, valuation, id.trim()) }];
    } catch (error) {
      if (error instanceof Refusal && error.reason === "noClaim") return [];
      throw error;
    }
  });
  if (explained.flat().length === 0) throw createValueError("noClaim", { id: quoteCell(id), why: "" });
  return explained.flat();
}
