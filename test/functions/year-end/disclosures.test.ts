// Payments, explanation, sensitivities, roll-forward and head counts.
import { AVOE_EX, AVOE_QX } from "../../../src/functions/core/index.ts";
import {
  AVOE_HEADCOUNT,
  AVOE_PROVISION_EXPLAIN,
  AVOE_PROVISION_PAYMENTS,
  AVOE_ROLLFORWARD,
  AVOE_SENSITIVITY,
} from "../../../src/functions/year-end/index.ts";
import { toRowObjects } from "../../support/data.ts";
import { buildTestTable, expectClose, listIntegerRange, sumNumbers } from "../../support/tables.ts";
import {
  buildListFromRecords,
  buildProvisionArguments,
  evaluateProvisionRows,
  evaluateProvisionTotal,
  type PersonRecord,
  PROVISION_TEST_CASES,
  type ProvisionTestCase,
  TEST_FIRM_STAFF,
  TEST_JUBILEE_PLAN,
  YEAR_END_TEST_TABLE,
} from "./support.ts";

const CURVE = [
  [1, 0.02],
  [10, 0.035],
  [30, 0.042],
];
const ALL: ProvisionTestCase[] = [
  ...PROVISION_TEST_CASES,
  ...PROVISION_TEST_CASES.filter(({ standard }) => standard === "ias19").map((asked) => ({
    ...asked,
    interest: CURVE,
  })),
];
const PROJECTED = ALL.filter(({ benefit, standard }) => benefit !== "abfertigung" || standard !== "tax");
const withTotal = (asked: ProvisionTestCase) => ({ ...asked, options: `${asked.options ?? ""}; total=true` });
const IAS = { benefit: "pension", standard: "ias19", interest: 0.04, options: "salaryGrowth=0.03; growth=0.02" };

describe("the payments", () => {
  const payments = (people: PersonRecord[], asked: ProvisionTestCase) =>
    toRowObjects(
      AVOE_PROVISION_PAYMENTS(...buildProvisionArguments(buildListFromRecords(...people), withTotal(asked))),
    );

  test.each(PROJECTED)("of $benefit under $standard, $options are worth the provision", (asked) => {
    const years = payments(TEST_FIRM_STAFF, asked);
    expectClose(years.pop()!.presentValue, evaluateProvisionTotal(TEST_FIRM_STAFF, asked).provision, 10);
    expect(years.map(({ year }) => year)).toEqual(listIntegerRange(2027, 2026 + years.length));
  });

  test.each(PROVISION_TEST_CASES.filter(({ standard }) => standard === "ias19"))(
    "of $benefit have the duration that a change of interest shows",
    (asked) => {
      const at = (interest) => Math.log(evaluateProvisionTotal(TEST_FIRM_STAFF, { ...asked, interest }).provision);
      const byInterest = ((at(0.0379) - at(0.0381)) / 0.0002) * 1.038;
      expect(payments(TEST_FIRM_STAFF, asked).pop()!.duration).toBeCloseTo(byInterest, 2);
    },
  );

  test("go by financial year, and hold only what is earned", () => {
    const person = { sex: "m", birthDate: "1980-01-01", entryDate: "2003-07-01", salary: 1000 };
    const asked = {
      benefit: "jubilaeum",
      standard: "ias19",
      interest: 0.04,
      date: "2026-06-30",
      options: "decrements=false",
      plan: TEST_JUBILEE_PLAN.slice(0, 2),
    };
    const [first, second] = payments([person], asked);
    expect([first, second]).toMatchObject([
      { year: 2027, payments: 0 },
      { year: 2028, payments: expect.closeTo(920, 9), time: expect.closeTo(2, 9) },
    ]);
  });

  test("fail with one faulty member, by its row", () => {
    expect(() => payments([TEST_FIRM_STAFF[0], { ...TEST_FIRM_STAFF[2], sex: "?" }], IAS)).toRefuse("inRow", {
      row: 3,
      cause: expect.toBeRefusal("unknownCode"),
    });
  });
});

describe("the explanation", () => {
  function explained(id, asked: ProvisionTestCase) {
    const args = buildProvisionArguments(buildListFromRecords(...TEST_FIRM_STAFF), asked);
    return toRowObjects(AVOE_PROVISION_EXPLAIN(...args.slice(0, 5), id, ...args.slice(5)));
  }

  test.each(ALL)("of $benefit under $standard, $options adds up to each member's provision", (asked) => {
    const rows = evaluateProvisionRows(TEST_FIRM_STAFF, asked).filter(({ provision }) => provision !== 0);
    expect(rows.length).toBeGreaterThan(2);
    for (const { id } of rows) {
      const steps = explained(id, asked);
      const parts = steps.map((step) => step.probability * step.amount * step.factor * step.discount * step.earned);
      expectClose(
        sumNumbers(parts),
        sumNumbers(rows.filter((row) => row.id === id).map(({ provision }) => provision)),
        10,
      );
      expectClose(sumNumbers(steps.map(({ provision }) => provision)), sumNumbers(parts));
    }
  });

  test("says why a member has no claim", () => {
    expect(() => explained(4, IAS)).toRefuse("noClaim", { id: '"4"', why: "No pension is promised." });
    expect(() => explained(99, IAS)).toRefuse("idUnknown");
  });
});

describe("the sensitivities", () => {
  const rowsOf = (people: PersonRecord[], asked: ProvisionTestCase) =>
    toRowObjects(AVOE_SENSITIVITY(...buildProvisionArguments(buildListFromRecords(...people), asked)));
  const found = (rows, assumption, change) =>
    rows.find((row) => row.assumption === assumption && row.change === change).provision;

  test("are valuations with one rate changed, a member's own included", () => {
    const rows = rowsOf(TEST_FIRM_STAFF, IAS);
    const shifted = (key, by) =>
      TEST_FIRM_STAFF.map((person) => (person[key] ? { ...person, [key]: person[key] + by } : person));
    expectClose(
      found(rows, "interest", -0.005),
      evaluateProvisionTotal(TEST_FIRM_STAFF, { ...IAS, interest: 0.035 }).provision,
    );
    expectClose(
      found(rows, "salaryGrowth", 0.005),
      evaluateProvisionTotal(shifted("salaryGrowth", 0.005), { ...IAS, options: "salaryGrowth=0.035; growth=0.02" })
        .provision,
    );
    expectClose(
      found(rows, "growth", -0.005),
      evaluateProvisionTotal(shifted("pensionGrowth", -0.005), { ...IAS, options: "salaryGrowth=0.03; growth=0.015" })
        .provision,
    );
  });

  test("leave a pension of a fixed amount untouched by pay", () => {
    const rows = rowsOf([TEST_FIRM_STAFF[0]], { ...IAS, options: "" });
    expect(found(rows, "salaryGrowth", 0.005)).toBe(rows[0].provision);
  });

  test("add one yearly payment for a year of life, where there is no interest", () => {
    const pensioners = ["m", "f"].map((sex) => ({ sex, birthDate: "1961-12-31", status: "retired", pension: 1000 }));
    const rows = rowsOf(pensioners, { ...IAS, interest: 0, options: "frequency=1" });
    expect(rows.slice(-2).map(({ difference }) => difference)).toEqual([
      expect.closeTo(2000, 5),
      expect.closeTo(-2000, 5),
    ]);
    expect(rows[0].provision).toBeCloseTo(
      1000 *
        sumNumbers(
          ["m", "f"].map((sex) => 1 + (AVOE_EX(YEAR_END_TEST_TABLE, sex, 1961, 65, "qp", "baseYear=2008") as number)),
        ),
      5,
    );
  });

  test("are refused under tax law", () => {
    expect(() => rowsOf(TEST_FIRM_STAFF, { benefit: "pension", standard: "tax" })).toRefuse("taxHasNoSensitivity");
  });
});

describe("the roll-forward", () => {
  function rolled(before: PersonRecord[], after: PersonRecord[], asked: ProvisionTestCase, previous: any[] = []) {
    const [table, members, ...others] = buildProvisionArguments(buildListFromRecords(...after), {
      ...asked,
      date: "2027-12-31",
    });
    return Object.fromEntries(
      (AVOE_ROLLFORWARD(table, members, buildListFromRecords(...before), ...others, ...previous) as any[][]).slice(1),
    );
  }
  const PARTS =
    "opening serviceCost interestCost benefitsPaid pastServiceCost transfers experience change demographic financial method".split(
      " ",
    );
  const NEXT_YEAR = [
    ...TEST_FIRM_STAFF.filter(({ id }) => id !== 8).map((person) => ({
      ...person,
      salary: person.salary && person.salary * 1.05,
    })),
    {
      id: 10,
      sex: "f",
      birthDate: "1999-05-05",
      status: "active",
      entryDate: "2027-03-01",
      salary: 3000,
      pension: 4000,
    },
  ];

  test.each(ALL)("of $benefit under $standard, $options adds up, whatever has changed", (asked) => {
    const isTax = asked.standard === "tax";
    const former = {
      ...asked,
      interest: isTax ? undefined : 0.03,
      withdrawal: undefined,
      options: `${asked.options ?? ""}; loading=1.1; pensionAge=64`,
    };
    const lines = rolled(TEST_FIRM_STAFF, NEXT_YEAR, asked, [
      "",
      former.interest,
      `baseYear=2008; ${former.options}`,
      "none",
    ]);
    expectClose(lines.opening, evaluateProvisionTotal(TEST_FIRM_STAFF, former).provision);
    expectClose(lines.closing, evaluateProvisionTotal(NEXT_YEAR, { ...asked, date: "2027-12-31" }).provision);
    expectClose(sumNumbers(PARTS.map((part) => Number(lines[part]))), lines.closing);
    if (!isTax) expectClose(lines.payAndPensions + lines.movements, lines.experience);
  });

  // Next to nobody dies or becomes invalid below 90, so that a year can go exactly as assumed.
  const rate = (age) => (age < 90 ? 1e-15 : 0.3);
  const CERTAIN = buildTestTable(0, 110, {
    qa: rate,
    qi: rate,
    qp: rate,
    qw: rate,
    i: () => 1e-15,
    h: () => 0.7,
    y: (age) => age + 1,
  });
  const assumed = (person: PersonRecord) => {
    const [pay, isPaid] = [1 + (person.salaryGrowth ?? 0.03), !["active", "deferred"].includes(person.status)];
    const rise = isPaid ? 1 + (person.pensionGrowth ?? 0.02) : person.status === "active" ? pay : 1;
    return {
      ...person,
      salary: person.salary && person.salary * pay,
      pension: person.pension && person.pension * rise,
    };
  };

  test.each(PROVISION_TEST_CASES.filter(({ standard }) => standard !== "tax"))(
    "of $benefit under $options shows no gain in a year that goes as assumed",
    (given) => {
      const options = `${given.options}; pensionAge=65${given.benefit === "pension" ? "; growth=0.02" : ""}`;
      const lines = rolled(TEST_FIRM_STAFF, TEST_FIRM_STAFF.map(assumed), {
        ...given,
        options,
        table: CERTAIN,
        withdrawal: undefined,
      });
      expect(lines.serviceCost).toBeGreaterThan(100);
      for (const part of [
        "experience",
        "payAndPensions",
        "movements",
        "pastServiceCost",
        "demographic",
        "financial",
        "method",
      ]) {
        expect([part, lines[part]]).toEqual([part, expect.closeTo(0, 6)]);
      }
    },
  );

  test("shows no gain if just the expected share of a pension has ended by death", () => {
    const widow = TEST_FIRM_STAFF.find(({ id }) => id === 8)!;
    const alive = 1 - (AVOE_QX(YEAR_END_TEST_TABLE, "f", 1946, 80, "qw", "baseYear=2008") as number);
    expect(rolled([widow], [{ ...widow, pension: widow.pension * 1.02 * alive }], IAS).experience).toBeCloseTo(0, 6);
  });

  test.each<[string, any[]]>([
    ["financial", ["", 0.03]],
    ["financial", ["", "", "baseYear=2008; method=puc; salaryGrowth=0.01"]],
    ["demographic", ["AVOE1999P", "", "method=puc"]],
    ["demographic", ["", "", "", 0.1]],
    ["demographic", ["", "", "baseYear=2008; method=puc; pensionAge=earliest"]],
    ["method", ["", "", "baseYear=2008; method=teilwert"]],
    ["pastServiceCost", ["", "", "", "", TEST_JUBILEE_PLAN.slice(0, 3)]],
  ])("shows a change under %s alone: %j", (part, previous) => {
    const lines = rolled(
      TEST_FIRM_STAFF,
      TEST_FIRM_STAFF,
      { benefit: "jubilaeum", standard: "ugb", interest: 0.04, options: "method=puc" },
      previous,
    );
    expect(
      ["pastServiceCost", "demographic", "financial", "method"].filter((line) => Math.abs(lines[line]) > 1e-9),
    ).toEqual([part]);
  });

  test("takes a member's own growth rate for a financial assumption", () => {
    const [before, after] = [0.04, 0.02].map((salaryGrowth) => [{ ...TEST_FIRM_STAFF[3], salaryGrowth }]);
    const [changed, same] = [rolled(before, after, IAS), rolled(before, before, IAS)];
    expect(changed.experience).toBe(same.experience);
    expectClose(changed.financial, changed.closing - same.closing);
  });

  test("sorts new rows into service cost, transfers and past service cost, unless the books say otherwise", () => {
    const newcomer = { sex: "m", birthDate: "1985-01-01", status: "active", pension: 5000 };
    const added = [
      { ...newcomer, id: 21, entryDate: "2027-02-01" },
      { ...newcomer, id: 22, entryDate: "2027-02-01", serviceDate: "2015-01-01" },
      { ...newcomer, id: 23, entryDate: "2010-01-01", promiseDate: "2027-06-01" },
      { ...TEST_FIRM_STAFF[0], promiseDate: "2027-06-01", pension: -500 },
    ];
    const own = evaluateProvisionRows([TEST_FIRM_STAFF[0], ...added], { ...IAS, date: "2027-12-31" }).map(
      ({ provision }) => provision,
    );
    const lines = rolled([TEST_FIRM_STAFF[0]], [TEST_FIRM_STAFF[0], ...added], IAS);
    expect([lines.entrants, lines.transfers, lines.pastServiceCost]).toEqual(
      [own[1], own[2], own[3] + own[4]].map((figure) => expect.closeTo(figure, 6)),
    );
    const booked = rolled([TEST_FIRM_STAFF[0]], [TEST_FIRM_STAFF[0], ...added], {
      ...IAS,
      options: `${IAS.options}; benefitsPaid=0; transfers=100`,
    });
    expect(booked).toMatchObject({ benefitsPaid: 0, transfers: 100, closing: lines.closing });
    expectClose(booked.experience, lines.experience + lines.benefitsPaid + lines.transfers - 100);
  });

  test("takes an Abfertigung as paid only to someone who has gone into retirement", () => {
    const asked = { benefit: "abfertigung", standard: "ias19", interest: 0.04, options: "decrements=false" };
    const due = { sex: "m", birthDate: "1962-12-31", entryDate: "1990-01-01", salary: 6000 };
    const young = { ...due, id: 2, birthDate: "1975-12-31", salary: 3000 };
    const paid = (after: PersonRecord[]) => rolled([due, young], after, asked).benefitsPaid;
    expect([paid([due, young]), paid([young]), paid([due]), paid([due, { ...young, status: "invalid" }])]).toEqual(
      [0, -84000, 0, -42000].map((figure) => expect.closeTo(figure, 6)),
    );
  });

  test("names the year of a faulty member", () => {
    expect(() => rolled([{ ...TEST_FIRM_STAFF[0], sex: "?" }], TEST_FIRM_STAFF, IAS)).toRefuse("inPreviousYear", {
      cause: expect.toBeRefusal("inRow", { row: 2, cause: expect.toBeRefusal("unknownCode") }),
    });
  });
});

test("head counts follow each person once, even where ids have changed hands", () => {
  const [active, , retiring, , , , , pensioner, widow] = TEST_FIRM_STAFF;
  const after = [
    { ...active, id: 40 },
    { ...TEST_FIRM_STAFF[1], id: 40 },
    { ...retiring, status: "retired", pension: 12000 },
    { ...widow, id: pensioner.id, birthDate: "1954-10-27" },
  ];
  const rows = toRowObjects(
    AVOE_HEADCOUNT(
      buildListFromRecords(...after),
      buildListFromRecords(active, TEST_FIRM_STAFF[1], retiring, pensioner),
      "2027-12-31",
      "pension",
    ),
  );
  expect(
    rows.map(({ movement, active, retired, survivor, total }) => [movement, active, retired, survivor, total]),
  ).toEqual([
    ["opening", 2, 1, 0, 3],
    ["joined", 0, 0, 1, 1],
    ["movedIn", 0, 1, 0, 1],
    ["movedOut", -1, 0, 0, -1],
    ["left", 0, -1, 0, -1],
    ["closing", 1, 1, 1, 3],
  ]);
});
