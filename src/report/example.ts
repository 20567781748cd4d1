// A made-up firm in two years. Its people, pay and interest rates are invented, and follow from a few simple rules.
import type { Cell, Grid } from "../cells/cell.ts";
import { createListInput } from "../cells/lists/input.ts";
import { checkStaff } from "../valuation/checks/staff-findings.ts";
import { toSerialDay } from "../kernel/calendar.ts";
import { type Job, runJobSync, scaleProgress } from "../kernel/job.ts";
import { AVOE1999P } from "../kernel/tables/avoe1999p/source.ts";
import { translate } from "../messages/language.ts";
import { reportTexts } from "../messages/report.ts";
import { createReport } from "./create-report.ts";
import { createReportTable, listBenefitsToCheck, type YearRecord } from "./inputs.ts";
import { createYearRecord, type YearEndReport } from "./report.ts";
import { resolveRun, type UserInput } from "./resolve-run.ts";
import { parseUserSettings } from "./settings.ts";

const YEAR = 2026;
const EMPLOYEES = 24;
const HEADER = ["id", "name", "sex", "birthDate", "status", "entryDate", "salary", "pension", "promiseDate", "endAge"];
/** The pensioner who has left a widow is missing from the later list. */
const ANSWERS = [{ question: "gone:129", choice: "keep" }];

type Row = Readonly<Record<string, Cell>>;

function employee(number: number, year: number): Row {
  const born = 1962 + Math.floor((number * number) / 18 + number / 4);
  const entered = Math.min(YEAR, born + 21 + ((5 * number) % 9));
  const rise = (1.025 + (number % 3) / 100) ** (year - YEAR);
  const isPromised = number % 3 === 1 && entered < 2016;
  return {
    sex: number % 2 === 0 && number > 4 ? "f" : "m",
    birthDate: toSerialDay(born, 1 + ((7 * number) % 12), 1 + ((11 * number) % 28)),
    status: "active",
    entryDate: toSerialDay(entered, 1 + ((5 * number) % 12), 1),
    salary: Math.round((3100 + 290 * ((7 * number) % 13)) * rise),
    pension: isPromised ? Math.round((9000 + 1500 * (number % 5)) * rise) : "",
    promiseDate: isPromised ? toSerialDay(entered + 8, 1, 1) : "",
  };
}

/** In the later year one employee has retired, one has left, one has joined, and a pensioner has left a widow. */
function staffOf(year: number): Grid {
  const isLater = year === YEAR;
  const indexed = (pension: number): number => Math.round(pension * (isLater ? 1.027 : 1));
  const promised = { sex: "m", birthDate: toSerialDay(1961, 5, 20) };
  const people: (Row | false)[] = [
    ...Array.from({ length: EMPLOYEES }, (_, index) => (index !== 17 || !isLater) && employee(index + 1, year)),
    isLater && {
      sex: "f",
      birthDate: toSerialDay(1996, 2, 9),
      status: "active",
      entryDate: toSerialDay(YEAR, 4, 1),
      salary: 3400,
    },
    isLater
      ? { ...promised, status: "retired", pension: 16800 }
      : {
          ...promised,
          status: "active",
          entryDate: toSerialDay(1988, 9, 1),
          salary: 6900,
          pension: 16500,
          promiseDate: toSerialDay(1999, 1, 1),
        },
    { sex: "m", birthDate: toSerialDay(1953, 10, 2), status: "retired", pension: indexed(21000) },
    { sex: "f", birthDate: toSerialDay(1957, 3, 17), status: "retired", pension: indexed(11200) },
    !isLater && { sex: "m", birthDate: toSerialDay(1942, 7, 30), status: "retired", pension: 14000 },
    isLater && { sex: "f", birthDate: toSerialDay(1945, 12, 5), status: "survivor", pension: 8600 },
    { sex: "m", birthDate: toSerialDay(1973, 8, 14), status: "deferred", pension: 4200 },
    { sex: "f", birthDate: toSerialDay(2013, 6, 3), status: "orphan", pension: indexed(2400), endAge: 18 },
  ];
  const rows = people.flatMap((person, index) => {
    const labels: Row = { id: 101 + index, name: translate(reportTexts.examplePerson, { number: index + 1 }) };
    const hasEntered = person && !(Number(person.entryDate) > toSerialDay(year, 12, 31));
    return hasEntered ? [HEADER.map((key) => labels[key] ?? person[key] ?? "")] : [];
  });
  return [HEADER, ...rows];
}

function createFirstYearInput(): UserInput {
  const settings = {
    "ugb.interest": 0.02,
    "ias19.interest": 0.036,
    method: "teilwert",
    salaryGrowth: 0.03,
    pastSalaryGrowth: 0.03,
    growth: 0.02,
    withdrawal: 0.02,
    invalidityShare: 1,
    survivorShare: 0.6,
    spouseAgeGap: 3,
    onCosts: 0.08,
    "jubilaeum.plan": "25=1, 35=2, 40=3",
  };
  return {
    firm: translate(reportTexts.exampleFirm),
    date: toSerialDay(YEAR - 1, 12, 31),
    table: createReportTable(AVOE1999P, ""),
    settings: parseUserSettings(Object.entries(settings)),
  };
}

function* buildYearReport(year: number, user: UserInput, record?: YearRecord): Job<YearEndReport> {
  const members = staffOf(year);
  const { date, settings, cases } = resolveRun({ user, record }, { fields: HEADER });
  const findings = runJobSync(checkStaff(createListInput(members), date, listBenefitsToCheck(settings, cases)));
  const source = translate(reportTexts.exampleFirm);
  const { report, missingKeys, questions } = yield* createReport({
    user,
    record,
    members,
    findings,
    source,
    answers: ANSWERS,
  });
  if (!report) throw new Error(`The example lacks ${missingKeys.length} settings and ${questions.length} answers.`);
  return report;
}

export function* buildExampleReport(): Job<YearEndReport> {
  const first = yield* scaleProgress(buildYearReport(YEAR - 1, createFirstYearInput()), 0, 0.4);
  const user = { settings: { "ugb.interest": 0.022, "ias19.interest": 0.039, withdrawal: 0.015 } };
  return yield* scaleProgress(buildYearReport(YEAR, user, { ...createYearRecord(first), isMadeUp: true }), 0.4, 1);
}
