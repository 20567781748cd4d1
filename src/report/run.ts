// Computes every figure of a report. The result is plain data, which the sheets and the pane show.
import { formatRowNumbers, type ListFinding } from "../cells/lists/findings.ts";
import { createCappedFindings, sortFindingsByLevel } from "../cells/lists/report.ts";
import { getAssumptionChangeKind } from "../functions/year-end/options.ts";
import { HALF_CENT } from "../kernel/money.ts";
import { type Job, runJobsSequentially, runJobSync, scaleProgress } from "../kernel/job.ts";
import { createValueError, Refusal } from "../kernel/refusal.ts";
import { sumColumn } from "../kernel/obligation/columns.ts";
import { computeHeadCounts } from "../kernel/obligation/movements.ts";
import { findExclusionReason } from "../kernel/obligation/person.ts";
import { STANDARD_RULES } from "../kernel/obligation/standards.ts";
import { isShareOfClaim, type StaffBenefit } from "../kernel/obligation/valuation.ts";
import { listAbfertigungExits } from "../kernel/obligation/views/abfertigung-exits.ts";
import { PROVISION_FIGURES } from "../kernel/obligation/views/provisions.ts";
import type { RollForward } from "../kernel/obligation/views/roll-forward.ts";
import { formatErrorMessage } from "../messages/errors/index.ts";
import { translate } from "../messages/language.ts";
import { reportNotes } from "../messages/report.ts";
import { staffBenefitTexts, standardTexts } from "../messages/year-end.ts";
import {
  computeStaffPayments,
  computeStaffRollForward,
  computeStaffSensitivities,
  withPreviousYearContext,
  wrapPreviousYearJob,
} from "../valuation/disclosures.ts";
import { computeTotal } from "../valuation/figure-table.ts";
import { createProvisionTable, requireErrorFreeStaff, type ValuedStaff } from "../valuation/provisions.ts";
import { isExclusion } from "../valuation/remarks.ts";
import { formatExitNotes } from "./exit-notes.ts";
import { createCaseValuation, getMainStandard, listCaseBenefits, type YearRecord } from "./inputs.ts";
import {
  type BenefitResult,
  type CaseResult,
  createRowMessageFormatter,
  type ReportRequest,
  type YearEndReport,
} from "./report.ts";
import { addRollForwardUsage, collectMemberUsage } from "./recorded-members.ts";
import { BOOKED_SETTING_NAMES } from "./setting-declarations.ts";
import { formatSettingKey, getSettingValue, resolveSettingKeys, type ValuationCase } from "./settings.ts";
import { hasCase, type MatchedLists, type ReportYears } from "./report-years.ts";
import {
  findTableChange,
  getHeldBack,
  isTaxPension,
  listOpenChanges,
  type TableChange,
  TAX_PENSION,
} from "./table-change.ts";
import type { YearValuationCache } from "./year-valuation-cache.ts";

/** The provision that a report states for one case. */
export interface CaseTotal extends ValuationCase {
  readonly provision: number;
}

function isErrorFree({ errors }: ValuedStaff): boolean {
  return errors.size === 0;
}

class ReportRun {
  private readonly thisYear: YearValuationCache;
  private readonly lastYear: YearValuationCache | undefined;
  private readonly previous: YearRecord | undefined;
  private readonly people: MatchedLists;
  private hasNotedExits = false;
  readonly findings: ListFinding[] = [];
  readonly tableChanges: TableChange[] = [];

  constructor({ thisYear, lastYear, previous, people }: ReportYears) {
    this.thisYear = thisYear;
    this.lastYear = lastYear;
    this.previous = previous;
    this.people = people;
  }

  private note(level: ListFinding["level"], { benefit, standard }: ValuationCase, message: string): void {
    const details = { benefit: staffBenefitTexts[benefit], standard: standardTexts[standard], message };
    this.findings.push({ level, topic: "valuation", message: translate(reportNotes.ofCase, details) });
  }

  /** A disclosure that cannot be computed is left out with a warning, since the provision itself stands. */
  private *optional<T>(valuationCase: ValuationCase, job: Job<T>): Job<T | undefined> {
    try {
      return yield* job;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.note("warning", valuationCase, translate(reportNotes.leftOut, { cause: formatErrorMessage(error) }));
      return undefined;
    }
  }

  private *rollForward(valuationCase: ValuationCase, valued: ValuedStaff): Job<RollForward | undefined> {
    if (!this.lastYear || !this.previous || !hasCase(this.previous, valuationCase)) return undefined;
    const previous = yield* scaleProgress(wrapPreviousYearJob(this.lastYear.value(valuationCase)), 0, 0.25);
    const reported = this.previous.provisions[formatSettingKey(valuationCase)];
    const { figures } = withPreviousYearContext(() => requireErrorFreeStaff(previous));
    const again = sumColumn(figures.provision) - getHeldBack(this.previous, valuationCase);
    if (Math.abs(again - reported) > HALF_CENT) {
      const amounts = { reported: Math.round(100 * reported) / 100, again: Math.round(100 * again) / 100 };
      const isAccepted =
        getSettingValue(this.thisYear.inputs.settings, valuationCase, "acceptRecalculation") === "true";
      if (this.previous.isLive && !isAccepted) {
        throw createValueError("recordNotReproduced", { key: formatSettingKey(valuationCase), ...amounts });
      }
      this.note("warning", valuationCase, translate(reportNotes.recalculated, amounts));
    }
    const { settings } = this.thisYear.inputs;
    const choice = resolveSettingKeys(settings, valuationCase);
    const booked = Object.fromEntries(BOOKED_SETTING_NAMES.map((name) => [name, settings[choice[name]]]));
    const { matches } = this.people;
    const isEstimated = STANDARD_RULES[valuationCase.standard].hasCosts && booked.benefitsPaid === undefined;
    if (valuationCase.benefit === "abfertigung" && isEstimated && !this.hasNotedExits) {
      this.hasNotedExits = true;
      const exits = listAbfertigungExits(previous, valued, matches);
      for (const message of formatExitNotes(exits, this.people.before)) this.note("note", valuationCase, message);
    }
    const inputs = { matches, booked, getChangeKind: getAssumptionChangeKind };
    return yield* scaleProgress(
      this.optional(valuationCase, computeStaffRollForward(previous, valued, inputs)),
      0.25,
      1,
    );
  }

  /** The rows' remarks and faults, with one finding for each text. The check of the list has the faults of reading. */
  private noteRows(result: CaseResult, { staff }: ValuedStaff): void {
    const { ids, errors, remarks } = result.provisions;
    const formatMessage = createRowMessageFormatter(result);
    const idsOf = new Map<string, { readonly level: ListFinding["level"]; readonly ids: string[] }>();
    ids.forEach((id, index) => {
      const message = formatMessage(index);
      if (message === "" || !staff.members[index] || remarks[index]?.some(isExclusion)) return;
      const known = idsOf.get(message) ?? { level: errors[index] ? "fault" : "warning", ids: [] };
      idsOf.set(message, known);
      known.ids.push(String(id));
    });
    const details = { benefit: staffBenefitTexts[result.benefit], standard: standardTexts[result.standard] };
    this.findings.push(
      ...createCappedFindings([...idsOf], ([message, { level, ids }]) => ({
        level,
        topic: "valuation",
        message: translate(reportNotes.ofMembers, {
          ...details,
          ids: formatRowNumbers(ids),
          count: ids.length,
          message,
        }),
      })),
    );
  }

  private *collectTableChanges(valued: ValuedStaff): Job<void> {
    this.tableChanges.push(...listOpenChanges(this.previous?.tableChanges, valued.valuation.date));
    if (!this.lastYear || !hasCase(this.previous, TAX_PENSION)) return;
    const previous = runJobSync(wrapPreviousYearJob(this.lastYear.value(TAX_PENSION)));
    const change = yield* findTableChange(previous, valued);
    if (change) this.tableChanges.push(change);
  }

  private *computeHeldBack(valuationCase: ValuationCase, valued: ValuedStaff): Job<number> {
    if (isTaxPension(valuationCase)) yield* this.collectTableChanges(valued);
    return getHeldBack({ tableChanges: this.tableChanges, date: valued.valuation.date }, valuationCase);
  }

  /** Undefined if a row is faulty. */
  *computeCaseTotal(valuationCase: ValuationCase): Job<CaseTotal | undefined> {
    const valued = yield* scaleProgress(this.thisYear.value(valuationCase), 0, 0.9);
    if (!isErrorFree(valued)) return undefined;
    const heldBack = yield* scaleProgress(this.computeHeldBack(valuationCase, valued), 0.9, 1);
    return { ...valuationCase, provision: sumColumn(valued.figures.provision) - heldBack };
  }

  *caseResult(valuationCase: ValuationCase): Job<CaseResult> {
    const valued = yield* scaleProgress(this.thisYear.value(valuationCase), 0, 0.1);
    const provisions = createProvisionTable(valued);
    const totals = Object.fromEntries(PROVISION_FIGURES.map((key) => [key, computeTotal(provisions, key)]));
    const heldBack = yield* scaleProgress(this.computeHeldBack(valuationCase, valued), 0.1, 0.12);
    const result = { ...valuationCase, provisions, totals: totals as CaseResult["totals"], heldBack };
    this.noteRows(result, valued);
    if (!isErrorFree(valued)) return result;
    const isMain =
      valuationCase.standard === getMainStandard(this.thisYear.inputs.cases) && !isShareOfClaim(valuationCase);
    return {
      ...result,
      rollForward: yield* scaleProgress(this.rollForward(valuationCase, valued), 0.12, 0.4),
      sensitivities: STANDARD_RULES[valuationCase.standard].anticipatesGrowth
        ? yield* scaleProgress(this.optional(valuationCase, computeStaffSensitivities(valued)), 0.4, 0.9)
        : undefined,
      payments: isMain
        ? yield* scaleProgress(this.optional(valuationCase, computeStaffPayments(valued)), 0.9, 1)
        : undefined,
    };
  }

  /** Call this when every case has been valued. */
  collectMemberUsage(): YearEndReport["memberUsage"] {
    const { thisYear, lastYear } = this;
    const { cases, members } = thisYear.inputs;
    const valued = cases.map((valuationCase) => runJobSync(thisYear.value(valuationCase)));
    const pairs = valued.flatMap((current) => {
      const formerCases = lastYear?.inputs.cases.filter(({ benefit }) => benefit === current.valuation.benefit) ?? [];
      const formerCase =
        formerCases.find(({ standard }) => standard === current.valuation.standard) ?? formerCases.at(0);
      const previous = formerCase && lastYear && runJobSync(lastYear.value(formerCase));
      return previous ? [{ previous, current, matches: this.people.matches }] : [];
    });
    const record = collectMemberUsage(valued, members.length - 1);
    return {
      record,
      live: addRollForwardUsage(record, pairs),
      lastYear: collectMemberUsage(
        pairs.map(({ previous }) => previous),
        (lastYear?.inputs.members.length ?? 1) - 1,
      ),
    };
  }

  benefitResult(benefit: StaffBenefit): BenefitResult {
    const valuedIn = (year: YearValuationCache | undefined): ValuedStaff[] => {
      const cases = year?.inputs.cases.filter((valuationCase) => valuationCase.benefit === benefit) ?? [];
      return year ? cases.map((valuationCase) => runJobSync(year.value(valuationCase))) : [];
    };
    const all = valuedIn(this.thisYear);
    const hasClaim = ({ staff: { members }, errors, valuation }: ValuedStaff, index: number): boolean =>
      (members[index] !== undefined && !findExclusionReason(members[index], valuation)) || errors.has(index);
    const rows = [...all[0].staff.members.keys()].filter((index) => all.some((valued) => hasClaim(valued, index)));
    const previous = withPreviousYearContext(() => valuedIn(this.lastYear)).at(0);
    const [lastYear, thisYear] = [previous, all[0]].map((valued) => ({
      people: valued?.staff.members ?? [],
      valuation: (valued ?? all[0]).valuation,
    }));
    const headCounts = all.every(isErrorFree) ? computeHeadCounts(lastYear, thisYear, this.people.matches) : undefined;
    return { benefit, rows, headCounts, isRolledForward: previous !== undefined };
  }
}

/** Empty if a row is faulty. */
export function* computeCaseTotals(years: ReportYears): Job<CaseTotal[]> {
  const run = new ReportRun(years);
  const { cases } = years.thisYear.inputs;
  const totals = yield* runJobsSequentially(cases, (valuationCase) => run.computeCaseTotal(valuationCase));
  return totals.every((total) => total !== undefined) ? totals : [];
}

export function* runYearEnd(request: ReportRequest, years: ReportYears): Job<YearEndReport> {
  const { previous, thisYear } = years;
  const { inputs } = thisYear;
  const { cases } = inputs;
  if (cases.length === 0) throw createValueError("nothingToValue", {});
  // Settings are checked first, so that a slip does not show only after a long wait.
  for (const valuationCase of cases) createCaseValuation(inputs, valuationCase);
  const run = new ReportRun(years);
  const effort = ({ benefit, standard }: ValuationCase): number =>
    (benefit === "pension" ? 4 : 1) * (standard === "tax" ? 1 : 3);
  const caseResults = yield* runJobsSequentially(cases, (valuationCase) => run.caseResult(valuationCase), effort);
  const dropped = (previous?.cases ?? []).filter((valuationCase) => !hasCase(inputs, valuationCase));
  const droppedFindings = dropped.map(({ benefit, standard }): ListFinding => {
    const message = translate(reportNotes.dropped, {
      benefit: staffBenefitTexts[benefit],
      standard: standardTexts[standard],
    });
    return { level: "warning", topic: "valuation", message };
  });
  return {
    ...request,
    inputs: { ...inputs, tableChanges: run.tableChanges },
    previous,
    findings: sortFindingsByLevel([...request.findings, ...run.findings, ...droppedFindings]),
    benefits: listCaseBenefits(cases).map((benefit) => run.benefitResult(benefit)),
    results: caseResults,
    memberUsage: run.collectMemberUsage(),
    isComplete: caseResults.every(({ totals }) => !(totals.provision instanceof Refusal)),
  };
}
