// The questions of a run: implausible values, and what has changed since last year.
import type { ListFinding } from "../../cells/lists/findings.ts";
import type { QuestionCollector } from "../../cells/lists/questions.ts";
import { type Job, scaleProgress } from "../../kernel/job.ts";
import { isShareOfClaim } from "../../kernel/obligation/valuation.ts";
import { listCaseBenefits, type Origin } from "../inputs.ts";
import type { ReportYears } from "../report-years.ts";
import { askAboutAmountJumps } from "./amount-jumps.ts";
import { askAboutChangedFields } from "./changed-fields.ts";
import { compareYears, readStaffByBenefit } from "./comparison.ts";
import { askAboutDroppedBenefits, askAboutLostClaims } from "./lost-claims.ts";
import { askAboutNewClaims } from "./new-claims.ts";
import { askAboutUnusualColumns } from "./unusual-columns.ts";
import { assertNoLaterEntries, assertSameFirm } from "./wrong-record.ts";

export { YEAR_BOUND_TOPICS } from "./topics.ts";
export { askAboutUnusualColumns } from "./unusual-columns.ts";
export { resolveUnusualSettings } from "./unusual-settings.ts";

/** Puts the questions about the list to `collector`, and returns the notes on changes that need no question. */
export function* reviewStaff(years: ReportYears, dateOrigin: Origin, collector: QuestionCollector): Job<ListFinding[]> {
  const { previous, lastYear, people: lists } = years;
  const { inputs } = years.thisYear;
  const thisYear = yield* scaleProgress(readStaffByBenefit(years.thisYear), 0, 0.4);
  // The valuation refuses a run without cases, and a list that it cannot read.
  if (inputs.cases.length === 0 || listCaseBenefits(inputs.cases).some((benefit) => !thisYear[benefit])) return [];
  const projectedBenefits = listCaseBenefits(inputs.cases.filter((each) => !isShareOfClaim(each)));
  askAboutUnusualColumns(
    projectedBenefits.flatMap((benefit) => thisYear[benefit] ?? []),
    lists.after,
    collector,
  );
  if (!previous || !lastYear) return [];

  const comparison = yield* scaleProgress(compareYears({ inputs, previous, lists, thisYear }, lastYear), 0.4, 0.8);
  assertSameFirm(comparison);
  if (dateOrigin === "record") assertNoLaterEntries(comparison);
  askAboutDroppedBenefits(comparison, collector);
  askAboutAmountJumps(comparison, collector);
  yield 0.85;
  const changeNotes = askAboutChangedFields(comparison, collector);
  yield 0.95;
  const leaverNotes = askAboutLostClaims(comparison, collector);
  askAboutNewClaims(comparison, collector);
  return [...changeNotes, ...leaverNotes];
}
