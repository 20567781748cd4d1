import type { AgeVector } from "../../kernel/tables/basis.ts";
import { type BenefitCode, getRecursionDefinition, hasGrowthInState } from "../../kernel/valuation/benefits.ts";
import { workbookTexts as texts } from "../../messages/formula-workbook.ts";
import { translate } from "../../messages/language.ts";
import type { Sheet } from "../sheet.ts";
import { VALUE_FORMAT } from "../styles.ts";
import { createFormulaColumn } from "./age-layout.ts";
import { getBenefitColumnLabel } from "./labels.ts";
import { type FormulaWorkbookPlan, STEP_COLUMN_HEADERS } from "./plan.ts";
import {
  formatAnnuityYearTerm,
  formatExpectancyYearTerm,
  formatPensionAgeBranch,
  formatWeightedTerm,
  needsSpouseAlive,
  type RecursionCells,
} from "./terms.ts";

/** V(x) = the year's value + v·increase·p(x)·V(x + 1). */
export function formatRecursionFormula(plan: RecursionCells, benefit: BenefitCode, age: number): string {
  const { names, steps, recursions } = plan;
  const recursion = getRecursionDefinition(benefit);
  const memberStays = steps.cell(STEP_COLUMN_HEADERS.stays(recursion.state), age);
  const stays = needsSpouseAlive(plan, benefit)
    ? `${memberStays}*(1-${steps.cell(STEP_COLUMN_HEADERS.partnerDeath, age)})`
    : memberStays;
  const year = recursion.pays ? formatAnnuityYearTerm(plan, stays) : formatExpectancyYearTerm(plan, benefit, age);
  const increase = hasGrowthInState(recursion)
    ? names.increase
    : hasGrowthInState(recursion, true) && names.carriedIncrease;
  const next = formatWeightedTerm(stays, recursions.own(benefit, age + 1), plan.hasGaps(benefit));
  const later = [names.v, increase, next].filter(Boolean).join("*");
  const running = year === undefined ? later : `${year}+${later}`;
  return formatPensionAgeBranch(plan, benefit, recursions.own("age", age), running, (next) =>
    recursions.own(next, age),
  );
}

/** A benefit with no successor is 0 once it stops at the pension age, even at ages that the spouse cannot reach. */
export function getPlanPresentValue(plan: FormulaWorkbookPlan, benefit: BenefitCode, age: number): number {
  const { stopsAtPensionAge, atPensionAge } = getRecursionDefinition(benefit, plan.options.invalidsRetire);
  const hasLapsed = stopsAtPensionAge && !atPensionAge && age >= plan.pensionAge;
  return hasLapsed ? 0 : (plan.benefits.get(benefit) as AgeVector)[age];
}

export function buildRecursionsSheet(plan: FormulaWorkbookPlan): Sheet {
  const columns = [...plan.benefits.keys()].map((benefit) => ({
    ...createFormulaColumn(
      benefit,
      VALUE_FORMAT,
      (age) => formatRecursionFormula(plan, benefit, age),
      (age) => getPlanPresentValue(plan, benefit, age),
    ),
    mayLack: plan.hasGaps(benefit),
  }));
  return plan.recursions.sheet(
    translate(texts.recursionsTitle),
    translate(texts.recursionsNote),
    columns,
    getBenefitColumnLabel,
  );
}
