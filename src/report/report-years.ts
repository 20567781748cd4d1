// The two years of a report, with last year's tax provisions carried into this year's list.
import { planParameter } from "../functions/year-end/parameters.ts";
import { parseRecordedMapping } from "../import/list/saved-mapping.ts";
import { formatIsoDate } from "../kernel/calendar.ts";
import { type Job, runJobsSequentially, scaleProgress, tryJobOrUndefined } from "../kernel/job.ts";
import { type IdentityList, matchPeople, type PersonMatch } from "../kernel/obligation/matching.ts";
import { shiftBalanceSheetDate } from "../kernel/obligation/movements.ts";
import { createValueError } from "../kernel/refusal.ts";
import { withPreviousYearContext, wrapPreviousYearJob } from "../valuation/disclosures.ts";
import { readIdentities } from "../valuation/identities.ts";
import type { StaffScope } from "../valuation/lists/person-reader.ts";
import type { Staff } from "../valuation/lists/staff.ts";
import { requireErrorFreeStaff } from "../valuation/provisions.ts";
import { carryForwardProvisions, withCarriedColumns } from "./carry-forward.ts";
import type { YearInputs, YearRecord } from "./inputs.ts";
import { formatSettingKey, getSettingValue, type ValuationCase } from "./settings.ts";
import { YearValuationCache } from "./year-valuation-cache.ts";

/** A longer report could exceed the size of the files that are read. */
const MAX_REPORT_ROWS = 100_000;
const NO_PEOPLE: IdentityList = { people: [], hasIds: false };

/** The people of both lists. Rows match alike for every benefit and standard. */
export interface MatchedLists {
  readonly before: IdentityList;
  readonly after: IdentityList;
  readonly matches: readonly PersonMatch[];
}

export interface ReportYears {
  readonly thisYear: YearValuationCache;
  /** Last year's record, with its table even if the record omits it. */
  readonly previous: YearRecord | undefined;
  readonly lastYear: YearValuationCache | undefined;
  readonly people: MatchedLists;
}

export function hasCase(year: YearInputs | undefined, valuationCase: ValuationCase): boolean {
  return year?.cases.some((known) => formatSettingKey(known) === formatSettingKey(valuationCase)) ?? false;
}

export function createStaffScope(
  { date, settings }: YearInputs,
  valuationCase: ValuationCase,
): StaffScope & ValuationCase {
  return { ...valuationCase, date, plan: planParameter.read(getSettingValue(settings, valuationCase, "plan")) };
}

/** Undefined if the list cannot be read for `valuationCase`, which the valuation then refuses. */
export function* tryReadStaff(year: YearValuationCache, valuationCase: ValuationCase): Job<Staff | undefined> {
  // The scope is built inside the job, since its plan may be refused too.
  function* readStaff(): Job<Staff> {
    return yield* year.read(createStaffScope(year.inputs, valuationCase));
  }
  return yield* tryJobOrUndefined(readStaff());
}

/** A clean list always has ids. Only its mapping shows that they are row numbers. */
function hasIdColumn({ mapping }: YearInputs): boolean {
  return parseRecordedMapping(mapping)?.columns.some(({ field }) => field === "id") ?? true;
}

/** Any case identifies the rows. Those of `preferredCases` are read anyway. */
function* identifyPeople(year: YearValuationCache, preferredCases: readonly ValuationCase[]): Job<IdentityList> {
  for (const valuationCase of [...preferredCases, ...year.inputs.cases]) {
    const staff = yield* tryReadStaff(year, valuationCase);
    if (!staff) continue;
    const { people, hasIds } = readIdentities(staff);
    return { people, hasIds: hasIds && hasIdColumn(year.inputs) };
  }
  return NO_PEOPLE;
}

function checkPreviousYear(inputs: YearInputs, previous: YearRecord): YearRecord {
  if (shiftBalanceSheetDate(previous.date, 1) !== inputs.date) {
    throw createValueError("previousOtherDate", {
      previous: formatIsoDate(previous.date),
      date: formatIsoDate(inputs.date),
    });
  }
  if (!previous.table || previous.table.argument !== undefined) return previous;
  if (previous.table.mark !== inputs.table?.mark) {
    throw createValueError("previousTableNeeded", { name: previous.table.name });
  }
  return { ...previous, table: inputs.table };
}

export function* openReportYears(inputs: YearInputs, record: YearRecord | undefined): Job<ReportYears> {
  const rows = inputs.members.length - 1;
  if (rows > MAX_REPORT_ROWS) throw createValueError("reportTooLong", { rows, most: MAX_REPORT_ROWS });
  const asGiven = new YearValuationCache(inputs);
  if (!record) {
    const after = yield* identifyPeople(asGiven, []);
    const people = { before: NO_PEOPLE, after, matches: matchPeople(NO_PEOPLE, after, inputs.date) };
    return { thisYear: asGiven, previous: undefined, lastYear: undefined, people };
  }
  const previous = checkPreviousYear(inputs, record);
  const lastYear = withPreviousYearContext(() => new YearValuationCache(previous, true));
  const cases = (["pension", "jubilaeum"] as const)
    .map((benefit): ValuationCase => ({ benefit, standard: "tax" }))
    .filter((taxCase) => hasCase(inputs, taxCase) && hasCase(previous, taxCase))
    .filter((taxCase) => getSettingValue(inputs.settings, taxCase, "carryPremiums") !== "false");
  const before = yield* scaleProgress(identifyPeople(lastYear, cases), 0, 0.2);
  const after = yield* scaleProgress(identifyPeople(asGiven, cases), 0.2, 0.4);
  const matches = matchPeople(before, after, previous.date);
  const carrying = runJobsSequentially(cases, function* (taxCase) {
    const valued = yield* scaleProgress(wrapPreviousYearJob(lastYear.value(taxCase)), 0, 0.7);
    withPreviousYearContext(() => requireErrorFreeStaff(valued));
    const staff = yield* scaleProgress(asGiven.read(createStaffScope(inputs, taxCase)), 0.7, 1);
    return carryForwardProvisions(staff, valued, matches);
  });
  const columns = yield* scaleProgress(carrying, 0.4, 1);
  const members = withCarriedColumns(inputs.members, columns);
  return {
    thisYear: members === inputs.members ? asGiven : new YearValuationCache({ ...inputs, members }),
    previous,
    lastYear,
    people: { before, after, matches },
  };
}
