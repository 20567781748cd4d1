import { toSerialDay } from "../../../src/kernel/calendar.ts";
import { runJobSync } from "../../../src/kernel/job.ts";
import { setLanguage } from "../../../src/messages/language.ts";
import { computeRunTotals } from "../../../src/report/create-report.ts";
import { YEAR_BOUND_TOPICS } from "../../../src/report/questions/index.ts";
import { getSettingValue } from "../../../src/report/settings.ts";
import { evaluatePersonProvision, type PersonRecord } from "../../functions/year-end/support.ts";
import { listQuestionKeys } from "../support.ts";
import {
  ANNA,
  BERND,
  CARL,
  changeStaff,
  createRecord,
  createRequest,
  DORA,
  findResult,
  formatFindings,
  formatQuestions,
  listTopics,
  runNextYear,
  runYear,
  serializeColumns,
  STAFF,
} from "./support.ts";

afterEach(() => setLanguage("en"));

const NEWCOMER = { id: 9, name: "Emil Neu", sex: "m", birthDate: "1978-02-11", status: "active", salary: 4000 };
const WIDOW = { id: 9, sex: "f", birthDate: "1953-01-09", status: "survivor", pension: 14400 };
const scaleField = (field: string, factor: number) =>
  STAFF.map((person) => (person[field] ? { ...person, [field]: factor * person[field] } : person));
const createEmployees = (count: number): PersonRecord[] =>
  Array.from({ length: count }, (_, index) => ({
    ...DORA,
    id: index + 1,
    name: `Person ${index + 1}`,
    birthDate: toSerialDay(1972, 1, 1) + 40 * index,
  }));

test.each([
  ["nothing", STAFF],
  ["a general raise", scaleField("salary", 1.09)],
  ["valorisation", scaleField("pension", 1.097)],
  ["a promotion", changeStaff(2, { salary: 7500, pension: 26000 })],
  ["half time", changeStaff(2, { salary: 2600, pension: 9000 })],
  ["a return to full time", changeStaff(4, { salary: 6200 })],
  ["retirement", changeStaff(2, { status: "retired", salary: "", pension: 15000 })],
  ["a vested exit", changeStaff(2, { status: "deferred", salary: "", pension: 7000 })],
  ["an exit date in place of a promise", changeStaff(2, { exitDate: "2026-03-31", pension: "" })],
  ["a move to Abfertigung neu", changeStaff(4, { scheme: "neu" })],
  ["a new name", changeStaff(1, { name: "Anna Verheiratet" })],
  ["a new layer", [...STAFF, { ...BERND, promiseDate: "2026-04-01", pension: 15000 }]],
  ["a new promise", changeStaff(4, { pension: 6000, promiseDate: "2026-04-01" })],
  ["an entrant", [...STAFF, { ...NEWCOMER, entryDate: "2026-04-01", pension: 6000 }]],
  ["an employee without a claim who is not in the record", [...STAFF, { ...NEWCOMER, entryDate: "2010-04-01" }]],
  ["a leaver without a promise", [ANNA, BERND, CARL]],
])("no question follows from %s", (_, after) => {
  const outcome = runNextYear(STAFF, after);
  expect(formatQuestions(outcome)).toBe("");
  expect(outcome.report!.isComplete).toBe(true);
});

test.each([
  ["salary-jump:2/5200/52000", changeStaff(2, { salary: 52000 }), "Bernd Beispiel (id 2), from 5,200.00 to 52,000.00"],
  ["salary-jump:4/3000/310", changeStaff(4, { salary: 310 }), "Dora Probe"],
  ["pension-jump:3/24000/28000", changeStaff(3, { pension: 28000 }), "Carl Muster"],
  ["pension-jump:2/18000/1800", changeStaff(2, { status: "deferred", pension: 1800 }), "1,800.00"],
  ["pension-jump:1/12000/120000", changeStaff(1, { pension: 120000 }), "Anna"],
  ["birth-changed:2/1972-03-04/1973-03-04", changeStaff(2, { birthDate: "1973-03-04" }), "Date of birth"],
  ["birth-changed:2/1972-03-04/1972-08-04", changeStaff(2, { birthDate: "1972-08-04" }), "Bernd"],
  ["sex-changed:3/m/f", changeStaff(3, { sex: "f" }), "Carl"],
  ["entry-changed:2/1996-09-01/1998-09-01", changeStaff(2, { entryDate: "1998-09-01" }), "to 1998-09-01"],
  ["entry-changed:4/1995-01-01/2005-01-01", changeStaff(4, { entryDate: "2005-01-01" }), "Dora"],
  ["service-changed:4/1995-01-01/1993-01-01", changeStaff(4, { abfertigungDate: "1993-01-01" }), "Dora"],
  ["promise-changed:2/1996-09-01/2010-01-01", changeStaff(2, { promiseDate: "2010-01-01" }), "Bernd"],
  [
    "status-changed:3/retired/active",
    changeStaff(3, { status: "active", entryDate: "1980-04-01", salary: 5000 }),
    "from retired to active",
  ],
  ["gone:3", [ANNA, BERND, DORA], "Carl Muster (id 3), retired, 24,000.00"],
  ["gone:3", [ANNA, BERND, DORA, WIDOW], "Carl"],
  ["gone:1", [BERND, CARL, DORA], "Anna"],
  ["promise-gone:2", changeStaff(2, { pension: "" }), "Bernd Beispiel (id 2), active, 18,000.00"],
  ["new-claim:9/2001-04-01/abfertigung", [...STAFF, { ...NEWCOMER, entryDate: "2001-04-01" }], "Emil Neu (id 9)"],
  ["new-claim:4/1995-01-01/pension", changeStaff(4, { pension: 6000 }), "promiseDate"],
  ["new-pension:9/24000", [...STAFF, { ...CARL, id: 9, name: "", birthDate: "1944-12-01" }], "id 9, retired"],
  ["new-pension:9/14400", [...STAFF, WIDOW], "14,400.00"],
])("%s is asked, and keep settles it", (key, after, text) => {
  const record = createRecord(STAFF);
  const outcome = runYear(after, { record });
  expect(listQuestionKeys(outcome)).toEqual([key]);
  expect(YEAR_BOUND_TOPICS).toContain(listTopics(outcome)[0]);
  expect(formatQuestions(outcome)).toContain(text);
  expect(outcome.report).toBeUndefined();
  const answered = runYear(after, {
    record,
    answers: [key, "gone:77"].map((question) => ({ question, choice: "keep" })),
  });
  expect(answered).toMatchObject({ questions: [], usedAnswerKeys: [key] });
  expect(formatFindings(answered)).toContain(text);
});

test("all questions come together, also while a setting is missing, and keys are the same in German", () => {
  const after = [{ ...ANNA, salary: 41000 }, { ...BERND, sex: "f" }, DORA];
  const run = () => runNextYear(STAFF, after, { settings: { "ias19.interest": "0.039%" } }, {});
  const english = run();
  expect(listTopics(english)).toEqual(["setting", "salary-jump", "sex-changed", "gone"]);
  expect(english.missingKeys).toEqual(["salaryGrowth", "growth"]);
  setLanguage("de");
  expect(listQuestionKeys(run())).toEqual(listQuestionKeys(english));
  expect(formatQuestions(run())).toContain("Anna Erfunden (Personalnummer 1), von 4.100,00 auf 41.000,00");
});

test("a question names five people, and its key follows the figures but not the order of rows", () => {
  const record = createRecord(createEmployees(8));
  const scale = (factor: number) => createEmployees(8).map((person) => ({ ...person, salary: 3000 * factor }));
  const outcome = runYear(scale(14 / 12), { record });
  expect(formatQuestions(outcome)).toMatch(
    /about 1.17 times .*Person 5 \(id 5\), from 3,000.00 to 3,500.00; and 3 more/,
  );
  expect(listQuestionKeys(runYear(scale(14 / 12).toReversed(), { record }))).toEqual(listQuestionKeys(outcome));
  expect(listQuestionKeys(runYear(scale(12 / 14), { record }))).not.toEqual(listQuestionKeys(outcome));
});

test.each([
  ["pension", ["x14"], 14 * 1.02, [["yearly"]]],
  ["pension", ["x14"], 100, [["x14", "cents"]]],
  ["pension", [], 1.02 / 12, [["x12"], ["x13"]]],
  ["salary", [], 14 * 1.03, [["of14"]]],
  ["salary", [], 0.001, [["thousands"]]],
  ["salary", [], 40, []],
])("a %s column in %j that is %d times off is offered the units %j", (field, units, factor, expected) => {
  const outcome = runNextYear(STAFF, scaleField(field, factor), {
    mapping: serializeColumns(["Nr", "id"], ["Betrag", field, ...units]),
  });
  expect(formatQuestions(outcome)).toMatch(/amounts in "Betrag" are about .* correct its unit in the mapping/);
  expect(outcome.questions[0].answers.slice(1).map(({ choices }) => choices.columns)).toEqual(
    expected.map((each) => [{ column: "Betrag", field, units: each }]),
  );
});

describe("missing people", () => {
  test("are named in a note if they had no promise", () => {
    expect(formatFindings(runNextYear(STAFF, [ANNA, BERND, CARL]))).toContain("Dora Probe (id 4)");
  });

  test.each([
    [{ status: "orphan", birthDate: "2008-05-01", endAge: 18 }, []],
    [{ status: "orphan", birthDate: "2009-05-01", endAge: 18 }, ["gone"]],
    [{ endDate: "2026-06-30" }, []],
    [{ endDate: "2027-06-30" }, ["gone"]],
    [{ status: "deferred", birthDate: "1980-01-01" }, ["gone"]],
  ])("with %j give the questions %j", (change, expected) => {
    expect(listTopics(runNextYear(changeStaff(3, change), [ANNA, BERND, DORA]))).toEqual(expected);
  });

  test.each([
    ["every tenth", (index: number) => index % 10 !== 0, []],
    ["every third", (index: number) => index % 3 !== 0, ["many-gone"]],
    ["the last six", (index: number) => index < 34, ["many-gone"]],
  ])("who are %s of 40", (_, stays, expected) => {
    const before = createEmployees(40);
    expect(
      listTopics(
        runNextYear(
          before,
          before.filter((_, index) => stays(index)),
        ),
      ),
    ).toEqual(expected);
  });

  test.each([[{ salary: "x" }], [{ birthDate: "x" }]])("exclude a row with the fault %j", (change) => {
    expect(runNextYear(STAFF, changeStaff(2, change))).toMatchObject({ questions: [], report: { isComplete: false } });
  });
});

test("a dropped benefit is asked about", () => {
  const outcome = runNextYear(STAFF, STAFF, { user: { benefits: { pension: false } } }, {});
  expect(listQuestionKeys(outcome)).toEqual(["dropped:pension"]);
});

test("a benefit that is new this year is valued without a question", () => {
  const salariesOnly = [ANNA, BERND].map(({ status: _, pension: __, ...person }) => person);
  const outcome = runNextYear(salariesOnly, [ANNA, BERND, CARL]);
  const expected = [ANNA, BERND, CARL].map(
    (person) => evaluatePersonProvision(person, { benefit: "pension", standard: "tax", table: "AVOE1999P" }).provision,
  );
  expect(findResult(outcome, "pension").totals.provision).toBeCloseTo(expected[0] + expected[1] + expected[2], 6);
});

test("this year's general growth replaces last year's for IAS 19", () => {
  const basis = { "ias19.interest": 0.035, salaryGrowth: 0 };
  const outcome = runNextYear(
    [CARL],
    [CARL],
    { settings: { ...basis, growth: "3%" } },
    { settings: { ...basis, "ias19.growth": "1%" } },
  );
  const ias19 = { benefit: "pension", standard: "ias19" } as const;
  expect(getSettingValue(outcome.report!.inputs.settings, ias19, "growth")).toBe(0.03);
  const { provision } = evaluatePersonProvision(CARL, {
    ...ias19,
    table: "AVOE1999P",
    interest: 0.035,
    options: "growth=0.03",
  });
  expect(findResult(outcome, "pension", "ias19").totals.provision).toBeCloseTo(provision, 6);
});

describe("an earlier report", () => {
  const STRANGERS = createEmployees(8).map((person) => ({ ...person, entryDate: "1992-03-01", pension: "" }));

  test.each([
    [STRANGERS, 0],
    [[...STRANGERS.slice(1), ANNA], 1],
  ])("of another firm is refused: %#", (after, matched) => {
    const before = [
      ...STAFF,
      { ...CARL, id: 20, birthDate: "1940-01-01" },
      { ...CARL, id: 21, birthDate: "1941-02-02" },
    ];
    expect(() => runNextYear(before, after)).toRefuse("previousOtherFirm", { firm: "Made up", count: 6, matched });
  });

  test("of another firm is refused although many birth dates agree by chance", () => {
    const before = createEmployees(30).map(({ name: _, ...person }) => person);
    const after = before.map((person, index) => ({
      ...person,
      id: 100 + index,
      entryDate: "1992-03-01",
      birthDate: person.birthDate + 80,
    }));
    expect(() => runNextYear(before, after)).toRefuse("previousOtherFirm", { matched: 0 });
  });

  test("is accepted if its only member has left a widow", () => {
    expect(listTopics(runNextYear([CARL], [WIDOW]))).toEqual(["gone"]);
  });

  test("is refused if an entry follows the date that it implies, even without a claim", () => {
    const after = [...STAFF, { ...NEWCOMER, entryDate: "2027-03-01" }];
    const benefits = { abfertigung: false };
    expect(() => runNextYear(STAFF, after, { user: { benefits } })).toRefuse("entryAfterDerivedDate", {
      date: "2026-12-31",
      people: "Emil Neu (id 9), 2027-03-01",
    });
    const stated = runNextYear(
      STAFF,
      after,
      { user: { benefits, date: toSerialDay(2026, 12, 31) } },
      { user: { benefits } },
    );
    expect(stated.report!.isComplete).toBe(true);
  });
});

describe("computeRunTotals", () => {
  const computeTotals = (people: PersonRecord[], options = {}) =>
    runJobSync(computeRunTotals(createRequest(people, options)));

  test("takes an open question as kept", () => {
    const totals = computeTotals([{ ...DORA, salary: 30000 }], { record: createRecord([DORA]) });
    expect(totals).toEqual([
      { benefit: "abfertigung", standard: "tax", provision: expect.closeTo(0.6 * 14 * 30000, 6) },
    ]);
  });

  test("holds back two thirds of a change of table", () => {
    const [oldValue, newValue] = ["AVOE1999P", "AT2008"].map(
      (table) => evaluatePersonProvision(CARL, { benefit: "pension", standard: "tax", table }).provision,
    );
    const user = { table: { name: "AT2008", argument: "AT2008", mark: "AT2008" } };
    const [{ provision }] = computeTotals([CARL], { record: createRecord([CARL]), user });
    expect(provision).toBeCloseTo(oldValue + (newValue - oldValue) / 3, 4);
  });

  test("is empty for a missing setting or a faulty row", () => {
    expect(computeTotals(STAFF, { settings: { "ias19.interest": 0.03 } })).toEqual([]);
    expect(computeTotals(changeStaff(2, { salary: "x" }))).toEqual([]);
  });
});
