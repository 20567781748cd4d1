// Runs of two years for made-up people.
import { toSerialDay } from "../../../src/kernel/calendar.ts";
import { runJobSync } from "../../../src/kernel/job.ts";
import { formatErrorMessage } from "../../../src/messages/errors/index.ts";
import { createReport, type RunOutcome, type RunRequest } from "../../../src/report/create-report.ts";
import { createReportTable } from "../../../src/report/inputs.ts";
import { createYearRecord } from "../../../src/report/report.ts";
import { parseUserSettings } from "../../../src/report/settings.ts";
import { buildListFromRecords, type PersonRecord } from "../../functions/year-end/support.ts";
import { createConfirmedReport, listQuestionKeys } from "../support.ts";

export const ANNA = {
  id: 1,
  name: "Anna Erfunden",
  sex: "f",
  birthDate: "1969-11-22",
  status: "active",
  entryDate: "1999-02-01",
  salary: 4100,
  pension: 12000,
};
export const BERND = {
  id: 2,
  name: "Bernd Beispiel",
  sex: "m",
  birthDate: "1972-03-04",
  status: "active",
  entryDate: "1996-09-01",
  salary: 5200,
  pension: 18000,
};
export const CARL = {
  id: 3,
  name: "Carl Muster",
  sex: "m",
  birthDate: "1950-06-05",
  status: "retired",
  pension: 24000,
};
export const DORA = {
  id: 4,
  name: "Dora Probe",
  sex: "f",
  birthDate: "1975-08-17",
  status: "active",
  entryDate: "1995-01-01",
  salary: 3000,
};
export const STAFF: PersonRecord[] = [ANNA, BERND, CARL, DORA];

export interface YearOptions extends Partial<Pick<RunRequest, "answers" | "mapping" | "record">> {
  settings?: object;
  user?: object;
}

export function createRequest(
  people: PersonRecord[],
  { settings = {}, user, ...others }: YearOptions = {},
): RunRequest {
  const firstYear = { date: toSerialDay(2025, 12, 31), table: createReportTable("AVOE1999P", ""), firm: "Made up" };
  return {
    user: { ...(others.record ? {} : firstYear), settings: parseUserSettings(Object.entries(settings)), ...user },
    members: buildListFromRecords(...people),
    findings: [],
    source: "",
    ...others,
  };
}

export const runYear = (people: PersonRecord[], options?: YearOptions) =>
  runJobSync(createReport(createRequest(people, options)));

/** The record of 2025. */
export const createRecord = (people: PersonRecord[], options?: YearOptions) =>
  createYearRecord(createConfirmedReport(createRequest(people, options)).report!);

/** The run of 2026. */
export const runNextYear = (
  before: PersonRecord[],
  after: PersonRecord[],
  options: YearOptions = {},
  previousOptions: YearOptions = options,
) => runYear(after, { ...options, record: createRecord(before, previousOptions) });

/** `STAFF` with changes to one person. */
export const changeStaff = (id: number, change: PersonRecord) =>
  STAFF.map((person) => (person.id === id ? { ...person, ...change } : person));

export const serializeColumns = (...columns: [column: string, field: string, ...units: string[]][]) =>
  JSON.stringify({
    format: "pensionstafel-mapping",
    version: 1,
    list: "staff",
    columns: columns.map(([column, field, ...units]) => ({ column, field, units })),
    codes: [],
  });

export const listTopics = (outcome: RunOutcome) => listQuestionKeys(outcome).map((key) => key.split(":")[0]);
export const formatQuestions = ({ questions }: RunOutcome) =>
  questions.map(({ refusal }) => formatErrorMessage(refusal)).join("\n");
export const formatFindings = ({ report }: RunOutcome) => report!.findings.map(({ message }) => message).join("\n");
export const findResult = ({ report }: RunOutcome, benefit: string, standard: string = "tax") =>
  report!.results.find((result) => result.benefit === benefit && result.standard === standard)!;
