// From the user's input and a clean list to a report, or to the settings and answers that it still needs.
import type { Grid } from "../cells/cell.ts";
import type { ListFinding } from "../cells/lists/findings.ts";
import type { StoredAnswer } from "../cells/lists/mapping.ts";
import { type Question, QuestionCollector } from "../cells/lists/questions.ts";
import { getCalendarYear } from "../kernel/calendar.ts";
import { type Job, scaleProgress } from "../kernel/job.ts";
import { Refusal } from "../kernel/refusal.ts";
import { translate } from "../messages/language.ts";
import { reportNotes } from "../messages/report.ts";
import { resolveUnusualSettings, reviewStaff } from "./questions/index.ts";
import type { YearEndReport } from "./report.ts";
import { openReportYears, type ReportYears } from "./report-years.ts";
import type { StaffNeeds } from "./required-settings.ts";
import { type ResolvedRun, resolveRun, type RunSources } from "./resolve-run.ts";
import { type CaseTotal, computeCaseTotals, runYearEnd } from "./run.ts";
import { listUsedSettingKeys } from "./settings.ts";
import { collectStaffNeeds } from "./staff-needs.ts";

export interface RunRequest extends RunSources {
  /** The clean list, and the text of the saved mapping by which it was read. */
  readonly members: Grid;
  readonly mapping?: string;
  /** The check of the list as its owner had it, and where that list came from. */
  readonly findings: readonly ListFinding[];
  readonly source: string;
  /** The answers to the questions of `RunOutcome`. */
  readonly answers?: readonly StoredAnswer[];
  /** The field of each open question about the list, or "". While there is one, the run gives no report. */
  readonly openFields?: readonly string[];
}

export interface RunOutcome {
  readonly needs?: StaffNeeds;
  readonly missingKeys: readonly string[];
  /** All open questions, even while a setting is missing. */
  readonly questions: readonly Question[];
  /** The `question` of each of the request's answers that was applied. */
  readonly usedAnswerKeys: readonly string[];
  /** Absent while a setting is missing or a question is open. */
  readonly report?: YearEndReport;
}

interface OpenedRun extends Pick<ResolvedRun, "missingKeys" | "refusal" | "origins" | "overriddenKeys"> {
  readonly years: ReportYears;
  readonly needs: StaffNeeds;
  readonly collector: QuestionCollector;
}

/** Resolves the settings, with the corrections that the answers choose, and reads both years. */
function* openRun(request: RunRequest): Job<OpenedRun> {
  const { members, mapping, answers = [] } = request;
  const fields = members[0].map(String);
  const { firm, isMadeUp, date, table, settings, cases, previous } = resolveRun(request, { fields });
  const collector = new QuestionCollector(answers, getCalendarYear(date));
  const usedKeys = listUsedSettingKeys(settings, cases);
  const usedSettings = Object.fromEntries(Object.entries(settings).filter(([key]) => usedKeys.has(key)));
  const corrections = resolveUnusualSettings(usedSettings, collector);
  const inputs = { firm, isMadeUp, date, table, settings: { ...settings, ...corrections }, cases, members, mapping };
  const years = yield* scaleProgress(openReportYears(inputs, previous), 0, 0.8);
  const needs = yield* scaleProgress(collectStaffNeeds(years.thisYear), 0.8, 1);
  const { missingKeys, refusal, origins, overriddenKeys } = resolveRun(request, { fields, needs });
  const settingOrigins = { ...origins.settings };
  for (const key of Object.keys(corrections)) settingOrigins[key] = "user";
  return {
    years,
    needs,
    collector,
    missingKeys,
    refusal,
    overriddenKeys,
    origins: { ...origins, settings: settingOrigins },
  };
}

function* reviewAndValue(request: RunRequest): Job<RunOutcome> {
  const run = yield* scaleProgress(openRun(request), 0, 0.05);
  const { years, needs, collector, missingKeys, refusal, origins, overriddenKeys } = run;
  const notes = yield* scaleProgress(reviewStaff(years, origins.date, collector), 0.05, 0.07);
  const { openFields = [] } = request;
  // An amount that is still in question may well look like a jump.
  const questions = collector.open.filter(({ key }) => openFields.every((field) => !key?.startsWith(`${field}-jump:`)));
  const outcome = { needs, missingKeys, questions, usedAnswerKeys: [...collector.usedKeys] };
  if (missingKeys.length > 0) return outcome;
  if (refusal) throw refusal;
  if (collector.open.length > 0 || openFields.length > 0) return outcome;
  const warnings = overriddenKeys.map((key): ListFinding => {
    return { level: "warning", topic: "valuation", message: translate(reportNotes.overridden, { key }) };
  });
  const findings = [...request.findings, ...warnings, ...collector.notes, ...notes];
  const report = yield* scaleProgress(runYearEnd({ origins, findings, source: request.source }, years), 0.07, 1);
  return { ...outcome, report };
}

/** A draft may be refused only because a question about it is open, so its refusal waits for the answers. */
export function* createReport(request: RunRequest): Job<RunOutcome> {
  try {
    return yield* reviewAndValue(request);
  } catch (error) {
    const isAboutList =
      error instanceof Refusal && error.reason !== "previousOtherDate" && error.reason !== "previousTableNeeded";
    if (!request.openFields?.length || !isAboutList) throw error;
    return { missingKeys: [], questions: [], usedAnswerKeys: [] };
  }
}

/**
 * The reported provision of each case under the request's answers. An open question counts as answered with "keep".
 * The result is empty if a setting is missing or a row is faulty.
 */
export function* computeRunTotals(request: RunRequest): Job<CaseTotal[]> {
  const { years, missingKeys, refusal } = yield* scaleProgress(openRun(request), 0, 0.4);
  if (missingKeys.length > 0) return [];
  if (refusal) throw refusal;
  return yield* scaleProgress(computeCaseTotals(years), 0.4, 1);
}
