import { QuestionCollector } from "../../../src/cells/lists/questions.ts";
import { runJobSync } from "../../../src/kernel/job.ts";
import { computeRunTotals } from "../../../src/report/create-report.ts";
import { resolveUnusualSettings, YEAR_BOUND_TOPICS } from "../../../src/report/questions/index.ts";
import { createYearRecord } from "../../../src/report/report.ts";
import { SETTING_DECLARATIONS } from "../../../src/report/setting-declarations.ts";
import { evaluatePersonProvision } from "../../functions/year-end/support.ts";
import { listQuestionKeys } from "../support.ts";
import { CARL, changeStaff, createRequest, formatQuestions, listTopics, runYear, STAFF } from "./support.ts";

const BASIS = {
  "ias19.interest": 0.039,
  salaryGrowth: 0.03,
  growth: 0.02,
  pastSalaryGrowth: 0,
  "jubilaeum.plan": "25=1, 35=2, 40=3+500",
};
const runWith = (settings: object, options = {}) => runYear(STAFF, { settings: { ...BASIS, ...settings }, ...options });
const createCurve = (...rates: number[]) => rates.map((rate, index) => [1 + 4 * index, rate]);
const createWithdrawal = (...rates: number[]) => [
  ["service", "withdrawal"],
  ...rates.map((rate, index) => [index, rate]),
];

test.each([
  { "ias19.interest": "0.3%" },
  { "ias19.interest": createCurve(-0.003, 0.0002, 0.004, 0.009) },
  { growth: 0, salaryGrowth: 0, withdrawal: 0, onCosts: 0, survivorShare: 0 },
  { withdrawal: "12%", onCosts: "29.5%", pensionAge: 62, survivorShare: "60%", spouseAgeGap: 3, frequency: 14 },
  { withdrawal: createWithdrawal(0.3, 0.1, 0.0005, 0) },
  { pensionAge: "earliest", "abfertigung.plan": "3=2, 25=18" },
])("%j is usual", (settings) => {
  expect(formatQuestions(runWith(settings))).toBe("");
});

test.each([
  [{ withdrawal: 1 }, "is 100 %", "1%"],
  [{ "ias19.interest": "0.039%" }, "is 0.039 %", "3.9%"],
  [{ "ias19.interest": 0.2 }, "is 20 %", "0.2%"],
  [{ "ias19.growth": "0.02%", growth: "" }, "(ias19.growth)", "2%"],
  [{ salaryGrowth: -0.03 }, "is -3 %", undefined],
  [{ onCosts: 0.8 }, "is 80 %", "8%"],
  [{ survivorShare: "0.6%" }, "is 0.6 %", "60%"],
  [{ taxShare: "4.5%" }, "is 4.5 %", "45%"],
  [{ pensionAge: 99 }, "is 99; the usual range is 55 to 70", undefined],
  [{ frequency: 120 }, "is 120", undefined],
  [{ spouseAgeGap: 30 }, "is 30", undefined],
  [{ ageShift: -20 }, "is -20", undefined],
  [{ "jubilaeum.plan": "1=25, 2=35" }, "contains 1; 2 (years of service)", undefined],
  [{ "jubilaeum.plan": "25=1, 35=20" }, "contains 20 (months of pay)", undefined],
  [{ "ias19.interest": createCurve(0.0003, 0.00035, 0.0004) }, "contains 0.03 %", "x100"],
  [{ "ias19.interest": createCurve(0.03, 0.00035, 0.04) }, "contains 0.035 %", undefined],
  [{ withdrawal: createWithdrawal(1, 1, 0.5) }, "contains 100 %", "x0.01"],
])("%j is asked about", (settings, text, correction) => {
  const outcome = runWith(settings);
  expect([listTopics(outcome), outcome.report]).toEqual([["setting"], undefined]);
  expect(formatQuestions(outcome)).toContain(text);
  const choices = outcome.questions[0].answers.map((answer) => answer.choices.answers![0].choice);
  expect(choices).toEqual(correction ? ["keep", correction] : ["keep"]);
  const [question] = listQuestionKeys(outcome);
  for (const choice of choices) expect(runWith(settings, { answers: [{ question, choice }] }).report).toBeDefined();
});

test.each([
  ["0.039%", "3.9%", 0.039],
  [createCurve(0.0003, 0.0004), "x100", [["years", "rate"], ...createCurve(0.03, 0.04)]],
])("the correction of %j takes effect and is recorded", (interest, choice, expected) => {
  const settings = { "ias19.interest": interest, growth: 0 };
  const answers = listQuestionKeys(runYear([CARL], { settings })).map((question) => ({ question, choice }));
  expect(runYear([CARL], { settings, answers }).report!.inputs.settings["ias19.interest"]).toEqual(expected);
  const basis = { benefit: "pension", standard: "ias19", table: "AVOE1999P", date: "2025-12-31", interest: expected };
  const totals = runJobSync(computeRunTotals(createRequest([CARL], { settings, answers })));
  expect(totals[1].provision).toBeCloseTo(evaluatePersonProvision(CARL, basis).provision, 6);
});

test("a kept setting holds next year while its value is the same", () => {
  const answers = [{ question: "setting:pensionAge/72", choice: "keep" }];
  const record = createYearRecord(runYear(STAFF, { settings: { pensionAge: 72 }, answers }).report!);
  expect(YEAR_BOUND_TOPICS).not.toContain("setting");
  expect(runYear(STAFF, { record, answers })).toMatchObject({ questions: [], usedAnswerKeys: [answers[0].question] });
  expect(listQuestionKeys(runYear(STAFF, { record, answers, settings: { pensionAge: 73 } }))).toEqual([
    "setting:pensionAge/73",
  ]);
});

test.each([
  [2, { pensionAge: 99 }, ["unusual-pensionAge:2/99"]],
  [4, { pensionAge: 6.5 }, ["unusual-pensionAge:4/6.5"]],
  [3, { pensionAge: 99 }, []],
  [3, { pensionGrowth: 0.2 }, ["unusual-pensionGrowth:3/0.2"]],
  [2, { pensionAge: 62, salaryGrowth: 0.04 }, []],
])("member %d with %j gives the questions %j", (id, change, expected) => {
  expect(listQuestionKeys(runYear(changeStaff(id, change), { settings: BASIS }))).toEqual(expected);
});

test("every rate and every age among the settings declares its usual range", () => {
  const lacking = Object.entries(SETTING_DECLARATIONS).filter(
    ([, { unit, usualRange }]) => (unit === "percent" || unit === "years") && !usualRange,
  );
  expect(lacking).toEqual([]);
});

test("keys without a prefix are checked, and unknown ones skipped", () => {
  const collector = new QuestionCollector([{ question: "setting:interest/0.00039", choice: "3.9%" }], 2026);
  expect(resolveUnusualSettings({ interest: 0.00039, deferral: 3 }, collector)).toEqual({ interest: 0.039 });
});
