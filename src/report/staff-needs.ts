// Finds out which growth rates would act on the people of a list.
import type { Job } from "../kernel/job.ts";
import { shiftBalanceSheetDate } from "../kernel/obligation/movements.ts";
import { findExclusionReason, type Person } from "../kernel/obligation/person.ts";
import { hasPastRises, isContinued } from "../kernel/obligation/premiums.ts";
import type { StaffBenefit } from "../kernel/obligation/valuation.ts";
import { needsSalary, type StaffScope } from "../valuation/lists/person-reader.ts";
import { listCaseBenefits } from "./inputs.ts";
import { createStaffScope, tryReadStaff } from "./report-years.ts";
import { type BenefitNeeds, isSettingOpen, type StaffNeeds } from "./required-settings.ts";
import { listPensionSalaryGrowthKeys, type ValuationCase } from "./settings.ts";
import type { YearValuationCache } from "./year-valuation-cache.ts";

/** Whether a person with a claim satisfies `predicate`. False for an unreadable list, which the valuation refuses. */
function* hasClaimant(
  cache: YearValuationCache,
  valuationCase: ValuationCase,
  predicate: (person: Person, scope: StaffScope) => boolean,
): Job<boolean> {
  const scope = createStaffScope(cache.inputs, valuationCase);
  const members = (yield* tryReadStaff(cache, valuationCase))?.members ?? [];
  return members.some((person) => person && !findExclusionReason(person, scope) && predicate(person, scope));
}

function lacksSalaryGrowth({ status, salaryGrowth }: Person, scope: StaffScope): boolean {
  return status === "active" && salaryGrowth === undefined && (scope.benefit === "pension" || needsSalary(scope));
}

/** Whether a promise follows pay, is older than the financial year and lacks last year's provision. */
function* needsPastSalaryGrowth(cache: YearValuationCache, valuationCase: ValuationCase): Job<boolean> {
  const { date, settings } = cache.inputs;
  const previousDate = shiftBalanceSheetDate(date, -1);
  const hasStatedGrowth = listPensionSalaryGrowthKeys(settings, valuationCase).some((key) => settings[key] !== 0);
  return yield* hasClaimant(cache, valuationCase, (person, scope) => {
    const { status, promise, pensionShare, salaryGrowth } = person;
    if (status !== "active" || isContinued(person) || (promise ?? -Infinity) > previousDate) return false;
    if (scope.benefit !== "pension") return needsSalary(scope);
    const followsPay = pensionShare !== undefined || Boolean(salaryGrowth ?? hasStatedGrowth);
    return followsPay && hasPastRises(person, { benefit: scope.benefit, rules: {} });
  });
}

/** The list is read only for a rate that is not stated, and `cache` keeps the people for the valuation. */
export function* collectStaffNeeds(cache: YearValuationCache): Job<StaffNeeds> {
  const { settings, cases } = cache.inputs;
  const needs: Partial<Record<StaffBenefit, BenefitNeeds>> = {};
  for (const benefit of listCaseBenefits(cases)) {
    const [salaryCase, growthCase, pastCase] = ["salaryGrowth", "growth", "pastSalaryGrowth"].map((name) =>
      cases.find((each) => each.benefit === benefit && isSettingOpen(name, settings, each)),
    );
    needs[benefit] = {
      needsSalaryGrowth: salaryCase ? yield* hasClaimant(cache, salaryCase, lacksSalaryGrowth) : false,
      needsGrowth: growthCase
        ? yield* hasClaimant(cache, growthCase, ({ pensionGrowth }) => pensionGrowth === undefined)
        : false,
      needsPastSalaryGrowth: pastCase ? yield* needsPastSalaryGrowth(cache, pastCase) : false,
    };
  }
  return needs;
}
