import * as fc from "fast-check";
import { AVOE_ANNUITY, AVOE_QX } from "../../../src/functions/core/index.ts";
import { AVOE_CASHFLOWS, AVOE_CHECK, AVOE_VALUE } from "../../../src/functions/portfolio/index.ts";
import { AVOE_PROVISION } from "../../../src/functions/year-end/index.ts";
import { toRowObjects } from "../../support/data.ts";
import { listIntegerRange, sumNumbers } from "../../support/tables.ts";
import {
  buildListFromRecords,
  buildProvisionArguments,
  evaluatePersonProvision,
  evaluateProvisionRows,
  evaluateProvisionTotal,
  TEST_FIRM_STAFF,
  TEST_JUBILEE_PLAN,
  YEAR_END_TEST_TABLE,
} from "./support.ts";

const EMPLOYEE = { sex: "m", birthDate: "1976-12-31", entryDate: "2002-01-01", salary: 5000 };
const PROMISE = { ...EMPLOYEE, status: "active", pension: 12000, invalidityShare: 1, survivorShare: 0.6 };
const IAS = { standard: "ias19", interest: 0.04 };
const [PENSION, ABFERTIGUNG, JUBILEE] = ["pension", "abfertigung", "jubilaeum"].map((benefit) => ({ ...IAS, benefit }));
const TAX = { benefit: "pension", standard: "tax" };
const annuity = (age, interest, benefit, frequency = 12) =>
  AVOE_ANNUITY(YEAR_END_TEST_TABLE, "m", 1976, age, interest, benefit, 65, frequency, "baseYear=2008") as number;
const CURVE = [
  [1, 0.02],
  [10, 0.035],
  [30, 0.042],
];

describe("a standard", () => {
  test.each<[object, RegExp]>([
    [{ ...TAX, interest: 0.06 }, "taxTakesNoInterest", { rate: 6 }],
    [
      { ...TAX, options: "salaryGrowth=0.02" },
      "optionOutOfPlace",
      { key: "salaryGrowth", benefit: "pension", standard: "tax" },
    ],
    [{ ...TAX, withdrawal: 0.02 }, "taxTakesNoWithdrawal", {}],
    [{ ...TAX, options: "method=puc" }, "optionOutOfPlace", { key: "method" }],
    [{ ...PENSION, standard: "ugb" }, "methodNeeded", {}],
    [
      { ...PENSION, options: "method=teilwert" },
      "optionOutOfPlace",
      { key: "method", benefit: "pension", standard: "ias19" },
    ],
    [{ ...PENSION, options: "premium=salary" }, "optionOutOfPlace", { key: "premium" }],
    [{ ...PENSION, options: "decrements=false" }, "optionOutOfPlace", { key: "decrements" }],
    [{ ...PENSION, interest: undefined }, "missing", { name: "interest" }],
    [{ ...PENSION, table: "" }, "missing", { name: "table" }],
    [{ ...PENSION, plan: TEST_JUBILEE_PLAN }, "planForPension", {}],
    [{ ...PENSION, standard: "ugb", options: "method=teilwert", interest: CURVE }, "teilwertOnCurve", {}],
    [{ ...ABFERTIGUNG, options: "onCosts=0.08" }, "optionOutOfPlace", { key: "onCosts" }],
    [{ ...ABFERTIGUNG, options: "growth=0.02" }, "optionOutOfPlace", { key: "growth" }],
    [{ ...ABFERTIGUNG, options: "attributionLast=25" }, "optionOutOfPlace", { key: "attributionLast" }],
    [{ ...JUBILEE, options: "attribution=25" }, "optionOutOfPlace", { key: "attribution" }],
    [{ ...JUBILEE, plan: "" }, "planNeeded", {}],
    [{ ...JUBILEE, plan: [...TEST_JUBILEE_PLAN, [25, 2]] }, "planYearsTwice", { years: 25 }],
    [
      {
        ...JUBILEE,
        plan: [
          ["years", "monts"],
          [25, 1],
        ],
      },
      "unknownHeader",
      { value: '"monts"' },
    ],
  ])("refuses %j", (asked, reason, details) => {
    expect(() => evaluatePersonProvision(PROMISE, asked as any)).toRefuse(reason, details);
  });

  test("is known by its German name, and tax law takes empty cells that arrive as 0", () => {
    const german = evaluatePersonProvision(EMPLOYEE, {
      benefit: "Jubiläumsgeld",
      standard: "Steuerrecht",
      interest: 0,
      withdrawal: 0,
      plan: [
        ["Jahre", "Monate"],
        [35, 2],
      ],
    });
    expect(german).toEqual(
      evaluatePersonProvision(EMPLOYEE, {
        benefit: "jubilaeum",
        standard: "tax",
        plan: [TEST_JUBILEE_PLAN[0], TEST_JUBILEE_PLAN[2]],
      }),
    );
    expect(german.provision).toBeGreaterThan(0);
  });

  test("of tax law passes over the column of salary growth", () => {
    expect(evaluatePersonProvision({ ...PROMISE, salaryGrowth: 0.03 }, TAX)).toEqual(
      evaluatePersonProvision(PROMISE, TAX),
    );
  });
});

describe("a pension", () => {
  const pensioners = TEST_FIRM_STAFF.filter(({ id }) => [6, 7, 8].includes(id)).map((person) => ({
    ...person,
    birthDate: person.birthDate.replace(/-.*/, "-12-31"),
  }));

  test("has the figures of AVOE_VALUE where their conventions agree", () => {
    const people = [{ ...PROMISE, id: 1, salaryGrowth: 0.03 }, ...pensioners].map((person) => ({
      ...person,
      pensionAge: 65,
    }));
    const options = "baseYear=2008; frequency=12; growth=0.01; projectSalaries=true";
    const theirs = toRowObjects(
      AVOE_VALUE(YEAR_END_TEST_TABLE, buildListFromRecords(...people), "2026-12-31", 0.04, options),
    );
    const puc = evaluateProvisionRows(people, { ...PENSION, options: "growth=0.01" });
    const teilwert = evaluateProvisionRows(people, {
      ...PENSION,
      standard: "ugb",
      options: "growth=0.01; method=teilwert",
    });
    theirs.forEach((row, index) => {
      expect(puc[index].provision).toBeCloseTo(row.obligation, 6);
      expect(puc[index].serviceCost).toBeCloseTo(row.serviceCost, 6);
      expect(puc[index].interestCost).toBeCloseTo(row.interestCost, 6);
      expect(teilwert[index].provision).toBeCloseTo(row.teilwert, 6);
    });
    // Half of the pensions that begin in mid-year are projected at the next age, which changes a second-order term.
    const [firstYear] = toRowObjects(
      AVOE_CASHFLOWS(YEAR_END_TEST_TABLE, buildListFromRecords(...people), "2026-12-31", 0.04, options),
    );
    expect(sumNumbers(puc.map(({ payments }) => payments))).toBeCloseTo(firstYear.total, 0);
  });

  test("is taxed in layers, and a carried premium gives what the layers give", () => {
    const layers = [
      { ...PROMISE, id: 1, promiseDate: "2010-05-01" },
      { ...PROMISE, id: 1, promiseDate: "2018-11-01", pension: 3000 },
      { ...PROMISE, id: 1, promiseDate: "2026-02-01", pension: -1000 },
    ];
    const promise = (age) => annuity(age, 0.06, "ap") + annuity(age, 0.06, "ai") + 0.6 * annuity(age, 0.06, "aw");
    const layer = (pension, start) =>
      pension * (promise(50) - (promise(start) * annuity(50, 0.06, "a", 1)) / annuity(start, 0.06, "a", 1));
    const expected = layer(12000, 33) + layer(3000, 41) + layer(-1000, 49);
    expect(evaluateProvisionTotal(layers, TAX).provision).toBeCloseTo(expected, 6);
    const before = evaluateProvisionTotal(layers.slice(0, 2), { ...TAX, date: "2025-12-31" });
    const carried = { ...layers[0], pension: 14000, previousPension: before.pension, previousPremium: before.premium };
    expect(evaluatePersonProvision(carried, TAX).provision).toBeCloseTo(expected, 6);
  });

  test("cannot be cut below 0", () => {
    const rows = evaluateProvisionRows(
      [
        { ...PROMISE, id: 1 },
        { ...PROMISE, id: 1, pension: -13000 },
        { ...PROMISE, id: 2, pension: -1 },
      ],
      TAX,
    );
    for (const { message } of rows) expect(message).toBeRefusal("cutTooDeep");
  });

  test("counts balance-sheet days in a financial year that ends in February", () => {
    const on = (promiseDate) =>
      evaluatePersonProvision({ ...PROMISE, promiseDate }, { ...TAX, date: "2027-02-28" }).provision;
    expect(on("2024-02-29")).toBe(on("2023-03-01"));
    expect(on("2024-03-01")).toBeLessThan(on("2024-02-29"));
  });

  test("is lost by withdrawal only until it vests, which its first layer decides", () => {
    const kept = (layers) =>
      evaluateProvisionTotal(layers, { ...PENSION, withdrawal: 0.1 }).presentValue /
      evaluateProvisionTotal(layers, PENSION).presentValue;
    const oldAge = (promiseDate) => ({ ...PROMISE, id: 1, invalidityShare: "", survivorShare: "", promiseDate });
    const options = "invalidsRetire=false";
    const share = (promiseDate) =>
      evaluatePersonProvision(oldAge(promiseDate), { ...PENSION, options, withdrawal: 0.1 }).provision /
      evaluatePersonProvision(oldAge(promiseDate), { ...PENSION, options }).provision;
    expect(["2025-01-01", "2025-02-01", "2026-12-31"].map(share)).toEqual(
      [1, 0.9, 0.81].map((figure) => expect.closeTo(figure, 12)),
    );
    expect(kept([oldAge("2010-01-01"), oldAge("2026-12-31")])).toBe(1);
  });

  test("of a deferred member has no premiums, no growth with pay and no invalidity pension", () => {
    const row = evaluatePersonProvision(
      { ...PROMISE, status: "ausgeschieden, unverfallbar" },
      { ...PENSION, options: "salaryGrowth=0.03", withdrawal: 0.1 },
    );
    const expected = 12000 * (annuity(50, 0.04, "ap") + 0.6 * annuity(50, 0.04, "aw"));
    expect(row).toMatchObject({
      provision: expect.closeTo(expected, 6),
      serviceCost: 0,
      interestCost: expect.closeTo(0.04 * expected, 6),
    });
  });

  test("of an orphan is an annuity certain", () => {
    const orphan = { sex: "f", birthDate: "2015-04-09", status: "Halbwaise", pension: 1200 };
    // From January 2027 to April 2033.
    const expected = sumNumbers(
      listIntegerRange(0, 75).map((month) => (100 * 1.02 ** Math.floor(month / 12)) / 1.04 ** (month / 12)),
    );
    const row = evaluatePersonProvision({ ...orphan, endAge: 18 }, { ...PENSION, options: "growth=0.02" });
    expect(row).toMatchObject({ provision: expect.closeTo(expected, 8), payments: expect.closeTo(1200, 8) });
    expect(evaluatePersonProvision(orphan, PENSION).message).toBeRefusal("endAgeMissing");
    expect(evaluatePersonProvision(orphan, { ...PENSION, options: "endAge=10" }).provision).toBe(0);
  });

  test("may be a share of final pay, and is flagged above 80 % of pay", () => {
    const byShare = evaluatePersonProvision({ ...PROMISE, pension: "", pensionShare: 0.9 }, TAX);
    expect(byShare.provision).toBeCloseTo(evaluatePersonProvision({ ...PROMISE, pension: 63000 }, TAX).provision, 6);
    expect(byShare.message).toMatch(/above 80 % of pay/);
    expect(evaluatePersonProvision({ ...PROMISE, pension: 56000 }, TAX).message).toBe("");
    expect(evaluatePersonProvision({ ...PROMISE, pensionShare: 0.2 }, TAX).message).toBeRefusal("pensionAndShare");
  });

  test("grows at the member's own rate, and a true 0 is text", () => {
    const at = (pensionGrowth, growth) =>
      evaluatePersonProvision({ ...pensioners[1], pensionGrowth }, { ...PENSION, options: `growth=${growth}` });
    expect(at(0.01, 0.03).provision).toBe(at("", 0.01).provision);
    expect(at("0", 0.03).provision).toBe(at("", 0).provision);
    expect(at(0, 0.03)).toMatchObject({
      provision: at("", 0.03).provision,
      message: expect.stringContaining("true zero"),
    });
  });

  test.each([
    ["attributionStart=35", 15 / 30],
    ["attributionStart=promise", 10 / 25],
    ["attributionEnd=55", 25 / 30],
    ["attribution=20", 1],
    ["attributionStart=30; attribution=25", 20 / 25],
    ["attributionLast=10", 0],
  ])("is earned by %s", (option, share) => {
    const person = { ...PROMISE, promiseDate: "2017-01-01", invalidityShare: "", survivorShare: "" };
    const row = evaluatePersonProvision(person, { ...PENSION, options: `invalidsRetire=false; ${option}` });
    expect(row.provision / row.presentValue).toBeCloseTo(share, 12);
  });

  test("is not promised to an employee whose row has none, but must be given for a pensioner", () => {
    const rows = evaluateProvisionRows(
      [
        PROMISE,
        EMPLOYEE,
        { ...EMPLOYEE, status: "retired" },
        { ...EMPLOYEE, promiseDate: "2010-01-01", status: "active" },
      ],
      PENSION,
    );
    expect(rows[1]).toMatchObject({ provision: 0, message: "No pension is promised." });
    expect(rows.slice(2).map(({ provision }) => provision instanceof Error)).toEqual([true, true]);
  });
});

describe("on a yield curve", () => {
  test.each([PENSION, ABFERTIGUNG, JUBILEE])(
    "the costs of $benefit are at the one rate that gives the same total",
    (asked) => {
      const onCurve = evaluateProvisionTotal(TEST_FIRM_STAFF, { ...asked, interest: CURVE });
      const atOneRate = evaluateProvisionTotal(TEST_FIRM_STAFF, { ...asked, interest: onCurve.interest });
      expect(onCurve.interest).toBeGreaterThan(0.02);
      for (const key of ["provision", "serviceCost", "interestCost"]) {
        expect(onCurve[key]).toBeCloseTo(atOneRate[key], 4);
      }
    },
  );
});

describe("a lump sum", () => {
  const anyMember = fc.record({
    sex: fc.constantFrom("m", "f"),
    birthDate: fc.integer({ min: 23000, max: 30000 }),
    entryDate: fc.integer({ min: 35900, max: 37600 }),
    salary: fc.constant(4000),
  });
  const anyMethod = fc.constantFrom("method=puc", "method=teilwert", "method=teilwert; premium=salary");

  test("with its costs and less its payments is what is expected of it a year later", async () => {
    await fc.assert(
      fc.property(
        anyMember,
        anyMethod,
        fc.constantFrom("", "attribution=25", "paidLeavers=0.4", "jubilee"),
        (person, method, more) => {
          const benefit = more === "jubilee" ? "jubilaeum" : "abfertigung";
          const asked = {
            benefit,
            standard: "ugb",
            interest: 0.03,
            withdrawal: 0.05,
            options: `${method}; salaryGrowth=0.02; ${more.replace("jubilee", "")}`,
          };
          const now = evaluatePersonProvision(person, asked);
          const later = evaluatePersonProvision({ ...person, salary: 4080 }, { ...asked, date: "2027-12-31" });
          const birthYear = new Date((person.birthDate - 25569) * 864e5).getUTCFullYear();
          const rate = (kind) =>
            AVOE_QX(YEAR_END_TEST_TABLE, person.sex, birthYear, now.age, kind, "baseYear=2008") as number;
          const stays = now.pensionAge - now.age > 1 ? (1 - rate("qa") - rate("i")) * 0.95 : 0;
          expect(now.provision + now.serviceCost + now.interestCost - now.payments).toBeCloseTo(
            stays * later.provision,
            6,
          );
        },
      ),
    );
  });

  test("takes withdrawal by completed years of service", () => {
    const byService = [["Dienstjahre", "Fluktuation"], ...listIntegerRange(0, 27).map((years) => [years, years / 100])];
    const person = { ...EMPLOYEE, entryDate: "2001-06-01" };
    const at = (withdrawal) =>
      evaluatePersonProvision(person, { ...JUBILEE, options: "decrements=false", withdrawal }).provision;
    expect(at(byService) / at("")).toBeCloseTo(0.75 * 0.74 * 0.73, 12);
    expect(() => at([byService[0], [0, 0.1], [5, 0.05]])).toRefuse("yearsNotConsecutive");
  });

  test.each<[object, string]>([
    [{ entryDate: "2003-01-01" }, "Entered in 2003 or later, so there is no Abfertigung alt."],
    [{ entryDate: "2003-01-01", salary: "" }, "Entered in 2003 or later, so there is no Abfertigung alt."],
    [{ Abfertigung: "neu" }, "Under Abfertigung neu."],
    [{ status: "Pensionist", salary: "" }, "Not in service."],
    [{ exitDate: "2026-12-31" }, "Left by the valuation date."],
  ])("is 0 for %j", (change, message) => {
    expect(evaluatePersonProvision({ ...EMPLOYEE, ...change }, ABFERTIGUNG)).toMatchObject({ provision: 0, message });
  });

  test("is due to a later entrant under a plan, or where the list says alt", () => {
    const later = { ...EMPLOYEE, entryDate: "2010-01-01" };
    const tax = { benefit: "abfertigung", standard: "tax" };
    expect(
      evaluatePersonProvision(later, {
        ...tax,
        plan: [
          ["years", "months"],
          [10, 3],
        ],
      }).provision,
    ).toBeCloseTo(0.6 * 3 * 5000 * (14 / 12), 8);
    expect(evaluatePersonProvision({ ...later, Abfertigungssystem: "alt" }, tax).provision).toBeCloseTo(
      0.6 * 6 * 5000 * (14 / 12),
      8,
    );
  });

  test("counts credited service, from the date of its own benefit", () => {
    const credited = { ...EMPLOYEE, serviceDate: "2000-01-01", jubileeDate: "1998-01-01" };
    expect([ABFERTIGUNG, JUBILEE].map((asked) => evaluatePersonProvision(credited, asked).service)).toEqual([27, 29]);
  });

  test("ends with an exit that is already known", () => {
    const leaving = { ...EMPLOYEE, exitDate: "2028-12-31" };
    const row = evaluatePersonProvision(leaving, { ...ABFERTIGUNG, options: "decrements=false" });
    expect(row).toMatchObject({
      presentValue: expect.closeTo(70000 / 1.04 ** 2, 6),
      message: expect.stringContaining("2028-12-31"),
    });
    expect(evaluatePersonProvision(leaving, JUBILEE).provision).toBe(0);
    expect(evaluatePersonProvision({ ...EMPLOYEE, exitDate: "31.12.9999" }, JUBILEE)).toEqual(
      evaluatePersonProvision(EMPLOYEE, JUBILEE),
    );
  });

  test("is due once to a person with several rows", () => {
    const layers = [
      { ...PROMISE, id: 7, salary: "" },
      { ...PROMISE, id: 7 },
      { ...PROMISE, id: 7 },
    ];
    expect(evaluateProvisionTotal(layers, ABFERTIGUNG).provision).toBe(
      evaluatePersonProvision(EMPLOYEE, ABFERTIGUNG).provision,
    );
    expect(
      evaluateProvisionTotal([...layers, { ...PROMISE, id: 7, salary: 4000 }], ABFERTIGUNG).provision,
    ).toBeInstanceOf(Error);
  });

  test("under tax law takes the date of a promise only from a row without a pension", () => {
    const jubilee = (person, options?) =>
      evaluatePersonProvision(person, { benefit: "jubilaeum", standard: "tax", options }).provision;
    expect(jubilee({ ...PROMISE, promiseDate: "2015-06-01" })).toBe(jubilee(EMPLOYEE));
    expect(jubilee({ ...EMPLOYEE, promiseDate: "2015-06-01" })).toBe(jubilee(EMPLOYEE, "jubileesSince=2015-01-01"));
    expect(jubilee({ ...EMPLOYEE, promiseDate: "2015-06-01" })).toBeLessThan(jubilee(EMPLOYEE));
  });
});

describe("a faulty member", () => {
  const FAULTS = [
    { sex: "x" },
    { birthDate: "" },
    { birthDate: "2020-01-01" },
    { entryDate: "" },
    { entryDate: "2027-02-01" },
    { exitDate: "1990-01-01" },
    { pensionAge: 400 },
  ];

  test.each(
    [PENSION, ABFERTIGUNG, JUBILEE].flatMap((asked) => FAULTS.map((fault) => [asked.benefit, fault, asked] as const)),
  )("has errors for %s with %j, and so has the total", (_, fault, asked) => {
    const [sound, faulty, total] = evaluateProvisionRows([PROMISE, { ...PROMISE, ...fault }], {
      ...asked,
      options: "total=true",
    });
    expect(sound.provision).toBe(evaluatePersonProvision(PROMISE, asked).provision);
    for (const key of ["presentValue", "provision", "serviceCost", "interestCost", "payments"]) {
      expect([faulty[key], total[key]]).toEqual([expect.any(Error), expect.any(Error)]);
    }
    expect(faulty.message).not.toBe("");
  });

  test("is sound for a benefit that does not need the faulty cell", () => {
    expect(evaluatePersonProvision({ ...PROMISE, survivorShare: "?" }, ABFERTIGUNG).provision).toBeGreaterThan(0);
    expect(evaluatePersonProvision({ ...PROMISE, frozenDate: "?" }, PENSION).provision).toBeGreaterThan(0);
  });

  test("is one who has left and is still active", () => {
    expect(evaluatePersonProvision({ ...PROMISE, exitDate: "2026-06-30" }, PENSION).message).toBeRefusal(
      "activeButLeft",
    );
  });

  test("is named by AVOE_CHECK with the option benefit", () => {
    const list = buildListFromRecords(EMPLOYEE, { ...EMPLOYEE, salary: "" }, { ...EMPLOYEE, entryDate: "2010-01-01" });
    const findings = toRowObjects(AVOE_CHECK(list, "2026-12-31", "benefit=abfertigung"));
    expect(findings.filter(({ level }) => level === "fault").map(({ row }) => row)).toEqual([3]);
    expect(findings.find(({ topic }) => topic === "salaries")).toMatchObject({ count: 1, sum: 5000 });
    expect(findings.find(({ topic }) => topic === "excluded")).toMatchObject({ count: 1 });
  });
});

describe("a column of pay", () => {
  const valued = (header: string, pay: number) => {
    const list = [
      ["Pers.Nr.", "Geschl.", "Geb.Dat.", "Eintritt", header],
      [1, "m", "31.12.1976", "01.01.2002", pay],
    ];
    return toRowObjects(
      AVOE_PROVISION(...buildProvisionArguments(list, { benefit: "abfertigung", standard: "tax" })),
    )[0].provision;
  };

  test.each([
    ["Monatsgehalt", 5000],
    ["Gehalt brutto (14x)", 5000],
    ["Bruttobezug mtl. EUR", 5000],
    ["Monatsbrutto", 5000],
    ["Monthly salary", 5000],
    ["Jahresgehalt, 14 x", 70000],
  ])("headed %s is read as one month's", (header, pay) => {
    expect(valued(header, pay)).toBeCloseTo(42000, 6);
  });

  test.each([
    ["Jahresgehalt", 70000],
    ["Salary", 70000],
    ["Monatsentgelt (inkl. SZ)", 5833.33],
  ])("headed %s is asked about", (header, pay) => {
    expect(() => valued(header, pay)).toRefuse("listSalaryOpen");
  });
});
