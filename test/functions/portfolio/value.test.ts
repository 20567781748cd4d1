import * as fc from "fast-check";
import { AVOE_AGE, AVOE_ANNUITY, AVOE_QX } from "../../../src/functions/core/index.ts";
import { AVOE_CASHFLOWS, AVOE_VALUE } from "../../../src/functions/portfolio/index.ts";
import { toRowObjects } from "../../support/data.ts";
import {
  buildTestTable,
  expectClose,
  listIntegerRange,
  readSyntheticTable,
  sumNumbers,
  toColumnRange,
} from "../../support/tables.ts";

const table = readSyntheticTable();
const DATE = "2026-12-31";
const gridOf = (members) => {
  const header = [...new Set<string>(members.flatMap(Object.keys))];
  return [header, ...members.map((member) => header.map((key) => member[key] ?? ""))];
};
const value = (members, interest: any = 0.04, options = "", withdrawal: any = "") =>
  toRowObjects(AVOE_VALUE(table, gridOf(members), DATE, interest, options, withdrawal));
const ACTIVE = {
  id: 1,
  sex: "m",
  birthDate: "1976-12-01",
  status: "active",
  pension: 1000,
  entryDate: "2006-12-01",
  invalidityShare: 0.8,
  survivorShare: 0.6,
};

const anyMembers = fc
  .array(
    fc.record({
      sex: fc.constantFrom("m", "f"),
      born: fc.integer({ min: 1935, max: 2000 }),
      month: fc.integer({ min: 1, max: 12 }),
      status: fc.constantFrom("active", "active", "invalid", "retired", "survivor"),
      pension: fc.integer({ min: 1, max: 50000 }),
      pensionAge: fc.constantFrom(60, 62, 65),
      invalidityShare: fc.constantFrom(0, 0.5, 1),
      survivorShare: fc.constantFrom(0, 0.6),
      spouseYounger: fc.option(fc.integer({ min: -8, max: 10 }), { freq: 2 }),
      salaryGrowth: fc.constantFrom(0, 0.03),
    }),
    { minLength: 1, maxLength: 8 },
  )
  .map((members) =>
    members.map(({ born, month, spouseYounger, ...rest }, id) => ({
      id: id + 1,
      ...rest,
      birthDate: `15.${month}.${born}`,
      entryDate: `1.1.${born + 20}`,
      promiseDate: `1.7.${born + 25}`,
      spouseBirthDate: spouseYounger === null ? "" : `1.3.${born + spouseYounger}`,
    })),
  );
const anyOptions = fc.constantFrom(
  "",
  "frequency=12",
  "frequency=4; timing=arrears; invalidsRetire=false",
  "frequency=12; growth=0.02; approximation=exact",
  "spouseGeneration=exact; period=2030",
  "frequency=12; fractional=balducci",
  "frequency=4; timing=arrears; fractional=constant-force",
);

test("every row equals the single calls to AVOE_ANNUITY", async () => {
  await fc.assert(
    fc.property(anyMembers, anyOptions, fc.constantFrom("", "entryAge=birthday"), (drawn, options, entryOption) => {
      // No single call has growth without an invalidity pension: see the next test.
      const members = drawn.map((m) => ({
        ...m,
        invalidityShare: m.invalidityShare || (options.includes("growth") ? 0.25 : 0),
      }));
      value(members, 0.04, `${options}; ${entryOption}`).forEach((row, index) => {
        const m = members[index];
        const conventions = `${options.replace(/frequency=\d+/, "")}; growthCarriesOver=true; spouseBirthYear=${m.spouseBirthDate.slice(-4)}`;
        const annuity = (
          benefit,
          at,
          frequency = Number(/frequency=(\d+)/.exec(options)?.[1] ?? 1),
          given = conventions,
        ) =>
          AVOE_ANNUITY(
            table,
            m.sex,
            m.birthDate.slice(-4),
            at,
            0.04,
            benefit,
            m.pensionAge,
            frequency,
            given,
          ) as number;
        const parts = (at) => {
          const perUnit = {
            active: () => [
              annuity("ap", at),
              m.invalidityShare * annuity("ai", at),
              m.survivorShare && m.survivorShare * annuity("aw", at),
            ],
            invalid: () => [annuity("ip", at), annuity("i", at), m.survivorShare * annuity("iw", at)],
            retired: () => [annuity("p", at), 0, m.survivorShare * annuity("pw", at)],
            survivor: () => [0, 0, annuity("w", at)],
          };
          return perUnit[m.status]().map((part) => part * m.pension);
        };
        const age = AVOE_AGE(m.birthDate, DATE) as number;
        expect(row).toMatchObject({ id: m.id, age, message: "" });
        [row.oldAge, row.invalidity, row.survivor].forEach((ours, part) => expectClose(ours, parts(age)[part]));
        expectClose(row.presentValue, sumNumbers(parts(age)));

        const premiums = (at) => annuity("a", at, 1, options.includes("period") ? "period=2030" : "");
        const reserve = (start) =>
          sumNumbers(parts(age)) -
          (m.status === "active" ? (sumNumbers(parts(start)) / premiums(start)) * premiums(age) : 0);
        // From 1 January or 1 July to 1 January 2027, the service is whole or a half, which is rounded down.
        const computeStartAge = (date: string) =>
          entryOption
            ? AVOE_AGE(m.birthDate, date)
            : age - ((date.startsWith("1.1.") ? 2027 : 2026) - Number(date.slice(-4)));
        expectClose(row.gegenwartswert, reserve(computeStartAge(m.promiseDate)), 9);
        if (Number(m.spouseBirthDate.slice(-4)) - Number(m.birthDate.slice(-4)) < 5) {
          expectClose(row.teilwert, reserve(computeStartAge(m.entryDate)), 9);
        }
      });
    }),
    { numRuns: 40 },
  );
});

test("without an invalidity pension, the years as an invalid pass on no increases", () => {
  const annuity = (benefit, age, options) =>
    AVOE_ANNUITY(table, "m", 1976, age, 0.04, benefit, 65, 1, options) as number;
  const reaches65 = annuity("ap", 50, "") / annuity("p", 65, "");
  const widowsGain = annuity("pw", 65, "growth=0.02; growthCarriesOver=true") - annuity("pw", 65, "growth=0.02");
  const [unpaid, paid] = value(
    [
      { ...ACTIVE, invalidityShare: 0 },
      { ...ACTIVE, id: 2 },
    ],
    0.04,
    "growth=0.02",
  );
  expectClose(unpaid.oldAge, 1000 * reaches65 * annuity("p", 65, "growth=0.02"));
  expectClose(unpaid.survivor, 600 * (annuity("aw", 50, "growth=0.02") + reaches65 * widowsGain));
  expectClose(paid.oldAge, 1000 * annuity("ap", 50, "growth=0.02; growthCarriesOver=true"));
});

test("a term is refused, one of 0 too", () => {
  for (const term of [0, 5]) {
    expect(() => value([ACTIVE], 0.04, `term=${term}`)).toRefuse("optionNotHonoured", { key: "term" });
  }
});

test("the order of the rows does not matter, to the last digit of the totals", async () => {
  await fc.assert(
    fc.property(anyMembers, (members) => {
      const [forward, backward] = [members, [...members].reverse()].map((rows) =>
        value(rows, [[0.02, 0.03, 0.035]], "total=true"),
      );
      expect(backward.pop()).toEqual(forward.pop());
      expect(backward.reverse()).toEqual(forward);
    }),
    { numRuns: 15 },
  );
});

test.each([[0.06], [[[0.01, 0.02, 0.03]]]])(
  "Teilwert and obligation are zero at entry and the full value at the pension age (interest %j)",
  (interest) => {
    const [entering, due] = value(
      [
        { ...ACTIVE, entryDate: DATE },
        { ...ACTIVE, id: 2, birthDate: "1961-12-01" },
      ],
      interest,
      "frequency=12",
    );
    expect(entering).toMatchObject({ teilwert: 0, gegenwartswert: 0, obligation: 0 });
    expect(due).toMatchObject({
      age: 65,
      teilwert: due.presentValue,
      gegenwartswert: due.presentValue,
      obligation: due.presentValue,
      serviceCost: 0,
    });
    expect(due.presentValue).toBeGreaterThan(10000);
  },
);

test("the example of IAS 19, paragraph 68", () => {
  // A lump sum of 1 % of final salary for each of five years. As a table: nobody dies before 65, and the pension is
  // paid once.
  const lumpSum = buildTestTable(60, 65, { q: (age) => (age < 65 ? 1e-300 : 1) });
  const printed = [
    { interest: 0, service: 89, closing: 89 },
    { interest: 9, service: 98, closing: 196 },
    { interest: 20, service: 108, closing: 324 },
    { interest: 33, service: 119, closing: 476 },
    { interest: 48, service: 131, closing: 655 },
  ];
  const atEndOf = (year) => {
    const member = {
      id: 1,
      sex: "u",
      birthDate: "1960-12-31",
      status: "active",
      pension: 0.05 * 10000 * 1.07 ** (year - 1),
      entryDate: "2020-12-31",
      salaryGrowth: 0.07,
    };
    return toRowObjects(AVOE_VALUE(lumpSum, gridOf([member]), `${2020 + year}-12-31`, 0.1, "pensionAge=65"))[0];
  };
  printed.forEach(({ interest, service, closing }, year) => {
    const unit = (100 * 1.07 ** 4) / 1.1 ** (4 - year);
    const [opening, atEnd] = [atEndOf(year), atEndOf(year + 1)];
    const ours = [opening.interestCost, opening.serviceCost, atEnd.obligation];
    [(0.1 * year * unit) / 1.1, unit, (year + 1) * unit].forEach((exact, figure) => expectClose(ours[figure], exact));
    // The standard rounds the yearly unit of 131.08 to 131 and then adds up whole numbers, so it prints 89 for 89.53
    // and 196 for 196.96.
    [interest, service, closing].forEach((rounded, figure) => expect(Math.abs(ours[figure] - rounded)).toBeLessThan(1));
  });
});

test("projected unit credit, with salary growth and withdrawal, by a sum over the years of exit", () => {
  const [ours] = value([{ ...ACTIVE, survivorShare: 0, salaryGrowth: 0.03 }], 0.04, "invalidsRetire=false", 0.02);
  const annuity = (benefit, x) =>
    AVOE_ANNUITY(table, "m", 1976, x, 0.04, benefit, 65, 1, "invalidsRetire=false") as number;
  let [active, obligation, presentValue] = [1, 0, 0];
  for (const x of listIntegerRange(50, 64)) {
    const [[qa, i]] = AVOE_QX(table, "m", 1976, x, [["qa", "i"]]) as number[][];
    const part = (active * i * 800 * (annuity("i", x) + annuity("i", x + 1))) / 2 / 1.04 ** (x - 49.5);
    presentValue += part;
    obligation += (part * 1.03 ** (x - 49.5) * (20 + 1 / 12)) / (20 + 1 / 12 + x - 49.5);
    active *= (1 - qa - i) * (x < 64 ? 0.98 : 1);
  }
  const oldAge = (active * 1000 * annuity("p", 65)) / 1.04 ** 15;
  expectClose(ours.presentValue, presentValue + oldAge);
  expectClose(ours.obligation, obligation + (oldAge * 1.03 ** 15 * (20 + 1 / 12)) / (35 + 1 / 12));
  expect(value([ACTIVE], 0.04, "", buildTestTable(14, 70, { withdrawal: () => 0.02 }))).toEqual(
    value([ACTIVE], 0.04, "", "2 %"),
  );
});

test("a pensioner's obligation rolls forward: opening + interest cost − payments = expected closing", () => {
  const [row] = value(
    [{ ...ACTIVE, status: "retired", birthDate: "1950-12-01", survivorShare: 0 }],
    0.04,
    "frequency=12",
  );
  const q = AVOE_QX(table, "m", 1950, 76) as number;
  expectClose(
    row.obligation + row.interestCost - 1000 * (1 - (11 / 24) * q),
    (1 - q) * 1000 * (AVOE_ANNUITY(table, "m", 1950, 77, 0.04, "p", 65, 12) as number),
  );
});

test("projectSalaries puts salary growth into the present value but never into the Gegenwartswert", () => {
  const member = { ...ACTIVE, invalidityShare: 0, survivorShare: 0, salaryGrowth: 0.03 };
  const [[plain], [projected]] = ["", "projectSalaries=true"].map((option) =>
    value([member], 0.06, `invalidsRetire=false; ${option}`),
  );
  expectClose(projected.presentValue, plain.presentValue * 1.03 ** 15);
  expectClose(projected.teilwert, plain.teilwert * 1.03 ** 15);
  expectClose(projected.gegenwartswert, plain.gegenwartswert);
});

describe("spot rates", () => {
  const retired = { ...ACTIVE, status: "retired", birthDate: "1950-12-01", survivorShare: 0 };

  test("discount each payment at the rate of its term, and the last rate holds on", () => {
    const spots = [0.01, 0.015, 0.03];
    let alive = 1;
    const expected = sumNumbers(
      listIntegerRange(0, 44).map((year) => {
        const part = (1000 * alive) / (1 + spots[Math.min(Math.max(year - 1, 0), 2)]) ** year;
        alive *= 1 - (AVOE_QX(table, "m", 1950, 76 + year) as number);
        return part;
      }),
    );
    const columns = ["Zins in %", "31.12.2026", "7-Jahres-Durchschnitt"].map((header) =>
      toColumnRange([header, ...spots, ""]),
    );
    for (const curve of [
      [spots],
      ...columns,
      [
        ["term", "rate (month-end)"],
        [1, "1 %"],
        [2, 0.015],
        [3, 0.03],
        [0, 0],
      ],
    ]) {
      expectClose(value([retired], curve)[0].presentValue, expected);
    }
  });

  test("a curve that is level in all but the last digits gives the values of one rate", () => {
    const members = [ACTIVE, { ...ACTIVE, id: 2, spouseBirthDate: "1980-01-01" }];
    const [level, curved] = [0.04, [[0.04, 0.04 + 1e-15]]].map((interest) => value(members, interest, "frequency=12"));
    level.forEach((row, index) =>
      ["presentValue", "teilwert", "obligation", "serviceCost"].forEach((figure) =>
        expectClose(curved[index][figure], row[figure], 10),
      ),
    );
  });

  test.each([
    [[[0.02], [0.03], [0]], "curveEndsInZero", {}],
    [[[2], [3]], "rateOutOfRange", { name: "interest(1)", value: 2 }],
    [
      [
        [5, 0.02],
        [1, 0.03],
      ],
      "inRow",
      { row: 2, cause: expect.toBeRefusal("termsNotAscending", { term: 1 }) },
    ],
    [
      [
        [1, 2, 3],
        [1, 2, 3],
      ],
      "curveShape",
      { rows: 2, columns: 3 },
    ],
    [
      [
        ["Laufzeit (Monate)", "Zins"],
        [6, 0.02],
        [18, 0.03],
      ],
      "curveNotInYears",
      {},
    ],
    [
      [
        ["term_months", "rate"],
        [6, 0.02],
      ],
      "curveNotInYears",
      {},
    ],
    [
      [
        [1, 0.01],
        [12, 0.02],
        [60, 0.03],
        [120, 0.03],
      ],
      "curveNotInYears",
      {},
    ],
    [toColumnRange(["Zins in %", 0.05, 0.12, 0.2]), "percentAmbiguous", { value: 0.12 }],
    [
      [
        ["1 Jahr", 0.02],
        [2, 0.03],
      ],
      "notANumber",
      { name: "term", value: '"1 Jahr"' },
    ],
    [
      [
        ["Jahr 1", "2 %"],
        [2, 0.03],
      ],
      "notANumber",
      { name: "term", value: '"Jahr 1"' },
    ],
    [toColumnRange(["2 % p.a.", 0.03]), "notANumber", { name: "interest(1)" }],
  ])("a faulty curve is refused (%#)", (curve, reason, details) =>
    expect(() => value([retired], curve)).toRefuse(reason, details),
  );
});

describe("faulty members", () => {
  test.each([
    [{ sex: "x" }, "unknownCode", { name: "sex", value: '"x"' }],
    [{ birthDate: "30.02.1970" }, "notADate", { name: "birthDate" }],
    [{ birthDate: "2027-01-01" }, "dateAfterValuation", {}],
    [{ birthDate: "020251" }, "notADate", { name: "birthDate", value: '"020251"' }],
    [{ birthDate: 19021951 }, "notADate", { name: "birthDate", value: 19021951 }],
    [{ pension: "€ 12.000" }, "ambiguousNumber", {}],
    [{ status: "ausgetreten" }, "unknownCode", { name: "status" }],
    [{ pension: 0 }, "listZeroOrBlank", { name: "pension" }],
    [{ pension: "12.000" }, "ambiguousNumber", {}],
    [{ pension: -5 }, "outOfRange", { name: "pension", value: -5 }],
    [{ survivorShare: 60 }, "rateOutOfRange", { name: "survivorShare", value: 60 }],
    [{ entryDate: "1970-01-01" }, "dateBeforeBirth", {}],
    [{ entryDate: "1980-01-01" }, "ageOutsideTable", { name: "entryAge", age: 3 }],
    [{ birthDate: "2020-01-01", entryDate: DATE }, "ageOutsideTable", { name: "age", age: 7 }],
    [{ pensionAge: 130 }, "outOfRange", { name: "pensionAge", value: 130 }],
  ])("%j gets a message in its own row, the others are valued, and there is no total", (fault, reason, details) => {
    const [good, bad, total] = value([ACTIVE, { ...ACTIVE, id: "=bad", ...fault }], 0.04, "total=true");
    expect(good).toEqual(value([ACTIVE])[0]);
    expect(bad).toMatchObject({
      id: "=bad",
      presentValue: expect.any(Error),
      teilwert: expect.any(Error),
      message: expect.toBeRefusal(reason, details),
    });
    expect(total).toMatchObject({
      id: "total",
      presentValue: expect.any(Error),
      message: expect.toBeRefusal("totalIncomplete", { count: 1 }),
    });
    if (details.name !== "entryAge") {
      expect(() => AVOE_CASHFLOWS(table, gridOf([ACTIVE, { ...ACTIVE, id: 2, ...fault }]), DATE, 0.04)).toRefuse(
        "inRow",
        { name: "members", row: 3, cause: expect.toBeRefusal(reason, details) },
      );
    }
  });

  test("an active member without an entry date has a present value, and errors for the rest", () => {
    const [, undated] = value([ACTIVE, { ...ACTIVE, id: 2, entryDate: 0 }]);
    expect(undated).toMatchObject({
      presentValue: value([ACTIVE])[0].presentValue,
      teilwert: expect.any(Error),
      message: expect.toBeRefusal("startDateMissing", { name: "entryDate" }),
    });
  });

  test("without the column, those figures are empty for pensioners too", () => {
    expect(value([{ id: 1, sex: "m", birthDate: "1950-01-01", status: "retired", pension: 1 }])[0]).toMatchObject({
      teilwert: "",
      gegenwartswert: "",
      obligation: "",
      message: "",
    });
  });

  test.each([[["", 0.6]], [[0, "1980-01-01"]], [[undefined, 0.6]]])(
    "a filled column without a header is refused (%j)",
    ([header, cell]) => {
      const [names, row] = gridOf([ACTIVE]);
      const withColumn = (content) =>
        AVOE_VALUE(table, [header === undefined ? names : [...names, header], [...row, content]], DATE, 0.04);
      expect(() => withColumn(cell)).toRefuse("cellWithoutHeader", { row: 2, column: 9 });
      expect(toRowObjects(withColumn(0))).toEqual(value([ACTIVE]));
    },
  );

  test("row numbers under no header are passed over", () => {
    const [names, row] = gridOf([ACTIVE]);
    expect(
      toRowObjects(
        AVOE_VALUE(
          table,
          [
            ["", ...names],
            [1, ...row],
          ],
          DATE,
          0.04,
        ),
      ),
    ).toEqual(value([ACTIVE]));
  });

  test.each([
    { birthDate: 19761201 },
    { birthDate: "01.12.1976 00:00:00" },
    { birthDate: "1976-12-01 00:00:00.000" },
    { pension: "€ 1.000,00" },
    { pension: "1000 EUR" },
    { status: "Anwärterin" },
  ])("a payroll system's %j is no fault", (written) =>
    expect(value([{ ...ACTIVE, ...written }])).toEqual(value([ACTIVE])),
  );

  test("one id for two people marks both rows", () => {
    expect(value([ACTIVE, { ...ACTIVE, sex: "f" }]).map((row) => row.message)).toEqual(
      Array(2).fill(expect.toBeRefusal("idConflict", { id: 1 })),
    );
  });

  test("a mistyped header is refused, and a blank row stays blank", () => {
    expect(() => value([{ ...ACTIVE, survivorShar: 0.6 }])).toRefuse("listHeaderMisspelt", { value: '"survivorShar"' });
    expect((AVOE_VALUE(table, [...gridOf([ACTIVE]), Array(8).fill(0)], DATE, 0.04) as any)[2]).toEqual(
      Array(12).fill(""),
    );
  });
});

test("German headers, codes and dates", () => {
  const german = [
    [
      "Personalnummer",
      "Name",
      "Geschlecht",
      "Geburtsdatum",
      "Status",
      "Jahrespension",
      "Eintrittsdatum",
      "Invaliditätsanteil",
      "Hinterbliebenenanteil",
    ],
    [1, "made up", "männlich", "01.12.1976", "Aktiv", "1.000,00", 39052, "80 %", "0,6"],
  ];
  expect(toRowObjects(AVOE_VALUE(table, german, "31.12.2026", "4 %"))).toEqual(value([ACTIVE]));
});

describe("expected payments", () => {
  test("discounted, they equal the present value", async () => {
    const anyInterest = fc.constantFrom<any>(0, 0.04, [[0.01, 0.02, 0.025, 0.03]]);
    await fc.assert(
      fc.property(
        anyMembers,
        anyOptions,
        anyInterest,
        fc.constantFrom(0, 0.03),
        fc.constantFrom(DATE, "2026-09-30"),
        fc.boolean(),
        (members, given, interest, withdrawal, date, project) => {
          const args = [table, gridOf(members), date, interest, `${given}; projectSalaries=${project}`, withdrawal];
          const presentValue = sumNumbers(toRowObjects(AVOE_VALUE(...args)).map((row) => row.presentValue));
          const flows = toRowObjects(AVOE_CASHFLOWS(...args));
          expectClose(sumNumbers(flows.map((flow) => flow.total * flow.discount)), presentValue);
          if (typeof interest !== "number") return;
          expectClose(sumNumbers(flows.map((flow) => flow.total / (1 + interest) ** flow.time)), presentValue, 10);
          if (date === DATE) {
            flows
              .slice(0, 40)
              .forEach((flow) => expect(Math.abs(flow.time - (flow.year - 2027 + 0.5))).toBeLessThan(0.51));
          }
        },
      ),
      { numRuns: 60 },
    );
  });

  const pensioner = gridOf([{ id: 1, sex: "m", birthDate: "1966-11-01", status: "retired", pension: 1200 }]);
  const toy = buildTestTable(60, 62, { q: () => 0.5 });

  test("by calendar year, with the Macaulay duration", () => {
    const flows = toRowObjects(AVOE_CASHFLOWS(toy, pensioner, DATE, 0.25, "total=true"));
    expect(flows.map((flow) => [flow.year, flow.oldAge, flow.time])).toEqual([
      [2027, 1200, 0],
      [2028, 600, 1],
      [2029, 300, 2],
      ["total", 2100, ""],
    ]);
    expectClose(flows[3].duration, (480 + 2 * 192) / (1200 + 480 + 192));
  });

  test("a valuation in the course of a year leaves it the remaining instalments", () => {
    const [first] = toRowObjects(AVOE_CASHFLOWS(toy, pensioner, "2026-09-30", 0, "frequency=12"));
    expect(first).toMatchObject({ year: 2026, total: expect.closeTo(100 * (3 - (0.5 * (0 + 1 + 2)) / 12), 9) });
  });
});
