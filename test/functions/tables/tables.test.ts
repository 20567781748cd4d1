import * as fc from "fast-check";
import {
  AVOE_ANNUITY,
  AVOE_EX,
  AVOE_QG,
  AVOE_QG_EXPOSURE,
  AVOE_QX,
  AVOE_RATES,
  AVOE_SURVIVAL,
} from "../../../src/functions/core/index.ts";
import { clearMemos, getMemoUsage, MEMO_BUDGET } from "../../../src/kernel/memo.ts";
import { toRowObjects } from "../../support/data.ts";
import {
  annuityCaseArbitrary,
  buildTestTable,
  expectClose,
  listIntegerRange,
  readSyntheticTable,
  sumNumbers,
  toColumnRange,
  withAgeColumns,
} from "../../support/tables.ts";

const PLAIN = [
  ["age", "q"],
  [60, 0.1],
  [61, 0.2],
  [62, 0.5],
  [63, 0.6],
];
const edited = (table, row, col, value) =>
  table.map((cells, r) => cells.map((cell, c) => (r === row && c === col ? value : cell)));

describe("a table range", () => {
  test("a plain table stands for every death rate, needs no birth year, and nobody survives its last age", () => {
    expect(AVOE_QX(PLAIN, "u", "", 61, [["qa", "qi", "qp", "qw", "qg", "i"]])).toEqual([[0.2, 0.2, 0.2, 0.2, 0.2, 0]]);
    expect(AVOE_QX(PLAIN, "m", 0, 63)).toBe(1);
    expectClose(AVOE_ANNUITY(PLAIN, "m", null, 60, 0), 1 + 0.9 + 0.72 + 0.36);
    expect(AVOE_ANNUITY(PLAIN, "m", null, 60, 0, "ai", 62)).toBe(0);
  });

  test.each([0, null, ""])("titles, settings, text numbers, notes and blanks as %p", (_) => {
    const table = [
      ["A made-up table", _, _, _, _],
      [_, _, _, _, _],
      ["Base year", "2000", _, _, _],
      [" ALTER", "Q_M", "trend", "# remark", _],
      [59, _, 0.02, _, _],
      [60, "10 %", 0.02, "x", _],
      ["61", "0,2", 0.02, _, _],
      [62, 0.5, 0.02, _, _],
      [_, _, _, _, _],
    ];
    expectClose(AVOE_QX(table, "m", 1950, 61), 0.2 * Math.exp(-0.02 * 11));
    expect(() => AVOE_ANNUITY(table, "m", 1950, 59, 0)).toRefuse("rateUndefined", {
      kind: "qp",
      sex: "m",
      age: 59,
      first: 60,
      last: 62,
    });
    expect(() => AVOE_QX(table, "f", 1950, 61)).toRefuse("sexNotInTable", { allowed: ["m"] });
  });

  test.each([
    [[["baseYear", 2008, "damping", 0.01]]],
    [
      [
        ["baseYear", 0, 2008],
        ["damping", "", 0.01],
        ["# loading", 2],
        ["damping", 0, "a remark"],
      ],
    ],
  ])("settings in %j", (rows) => {
    expectClose(
      AVOE_QX([...rows, ...withAgeColumns(PLAIN, { trend: () => 0.02 })], "m", 1968, 60),
      0.1 * Math.exp(-2 * Math.atan(0.2)),
    );
  });

  test("a column that stops in mid-life serves a temporary annuity but no life annuity", () => {
    const table = buildTestTable(60, 110, {
      qp_m: (x) => (x <= 70 ? 0.1 : 0),
      qp_f: (x) => (x <= 100 ? 0.1 : 0),
      qw: () => 0.1,
    });
    expect(() => AVOE_ANNUITY(table, "m", "", 60, 0)).toRefuse("tableOpenEnded", { lastAge: 70 });
    expectClose(AVOE_ANNUITY(table, "m", "", 60, 0, "p", 65, 1, "term=2"), 1.9);
    expectClose(AVOE_ANNUITY(table, "f", "", 99, 0), 1.9);
    expect(() => AVOE_ANNUITY(table, "f", "", 101, 0)).toRefuse("rateUndefined", { age: 101 });
  });

  test.each([
    [
      edited(PLAIN, 2, 1, 1.2),
      "inTableCell",
      { row: 3, column: "q", cause: expect.toBeRefusal("outOfRange", { name: "q(61)", value: 1.2, min: 0, max: 1 }) },
    ],
    [edited(PLAIN, 2, 1, -0.2), "inTableCell", { row: 3, column: "q", cause: expect.toBeRefusal("outOfRange") }],
    [
      edited(PLAIN, 2, 1, "n/a"),
      "inTableCell",
      { row: 3, column: "q", cause: expect.toBeRefusal("notANumber", { name: "q(61)", value: '"n/a"' }) },
    ],
    [
      edited(PLAIN, 2, 1, ""),
      "inTableCell",
      { row: 3, column: "q", cause: expect.toBeRefusal("missing", { name: "q(61)" }) },
    ],
    [
      edited(PLAIN, 2, 1, new Error("#DIV/0!")),
      "inTableCell",
      { row: 3, column: "q", cause: expect.toBeRefusal("errorValue", { name: "q(61)" }) },
    ],
    [
      edited(PLAIN, 3, 0, 63),
      "inTableCell",
      { row: 4, column: "age", cause: expect.toBeRefusal("agesNotConsecutive", { age: 63, expected: 62 }) },
    ],
    [edited(PLAIN, 2, 0, 60.5), "inTableCell", { row: 3, column: "age", cause: expect.toBeRefusal("notWhole") }],
    [
      edited(PLAIN, 0, 1, "trnd_m"),
      "inTableCell",
      { row: 1, column: 2, cause: expect.toBeRefusal("unknownColumn", { value: '"trnd_m"' }) },
    ],
    [withAgeColumns(PLAIN, { Q: () => 0.1 }), "repeatedHeader", { column: "q" }],
    [
      withAgeColumns(PLAIN, { i: () => 0.6 }),
      "inTableCell",
      { row: 4, column: "i", cause: expect.toBeRefusal("exitsAboveOne", { kinds: ["qa", "i"], sum: 1.1 }) },
    ],
    [withAgeColumns(PLAIN, { trend: () => 0.02 }), "baseYearNeeded", {}],
    [
      [["baseYear", 2008], ...withAgeColumns(PLAIN, { trend: () => 2 })],
      "inTableCell",
      { column: "trend", cause: expect.toBeRefusal("rateOutOfRange", { name: "trend(60)", value: 2 }) },
    ],
    ...[
      ["dampng", 0.005],
      ["damping η", 0, 0.005],
      ["damping=0.005"],
      ["loading", 1.2],
      ["ageShift", -3],
      ["Basis", "AVOE1999P"],
    ].map((row) => [[row, ...PLAIN], "unknownSetting", { value: `"${row[0]}"` }]),
    [[["base", "AT2008"], ["damping", 0.05], ...PLAIN], "settingNeedsTrend", {}],
    [
      [["baseYear", 2008], ...withAgeColumns(PLAIN, { trend_f: () => 0.02 })],
      "columnMissing",
      { kind: "trend", sex: "m" },
    ],
    [PLAIN.slice(1), "tableWithoutHeader", {}],
    [PLAIN.slice(0, 1), "tableWithoutRates", {}],
    [buildTestTable(60, 63, { qa: () => 0.1 }), "columnMissing", { kind: "qp", sex: "m" }],
    [Array(2001).fill([0, 0]), "tableTooLarge", { mostRows: 2000 }],
  ])("a fault is refused with row, column and reason (%#)", (table, reason, details) =>
    expect(() => AVOE_ANNUITY(table, "m", 1950, 60, 0.03)).toRefuse(reason, details),
  );

  test("a range of AVOE_RATES is itself a table", () => {
    const rates = AVOE_RATES("AVOE1999P", "m", 1977, "group=salaried-low") as any;
    // test/support/reference/avoe1999p-annuities.csv
    expect(AVOE_ANNUITY(rates, "m", "", 55, 0.025, "ap", 62, 12)).toBeCloseTo(13.2226732959, 7);
  });

  test("the qw column of AVOE_RATES is the spouse's", () => {
    const at70 = toRowObjects(AVOE_RATES(readSyntheticTable(), "m", 1950, "spouseBirthYear=1955")).find(
      (row) => row.age === 70,
    )!;
    expect(at70["qw (spouse)"]).toBe(AVOE_QX(readSyntheticTable(), "f", 1955, 70, "qw"));
  });
});

describe("columns over a built-in table", () => {
  const partner = [
    ["base", "AVOE1999P"],
    ...buildTestTable(14, 120, { h: () => 0.7, y_m: (x) => Math.max(14, x - 3) }),
  ];

  test("h and y give AVÖ 1999-P survivors' benefits", () => {
    const v = 1 / 1.03;
    const widow = (y) =>
      y > 125 ? 0 : (AVOE_ANNUITY("AVOE1999P", "f", 1943, y, 0.03, "w", 65, 1, "group=workers") as number);
    let [value, alive] = [0, 1];
    for (const x of listIntegerRange(80, 125)) {
      const q = AVOE_QX("AVOE1999P", "m", 1940, x, "qp", "group=workers") as number;
      value += (alive * q * 0.7 * v ** (x - 79.5) * (widow(x - 3) + widow(x - 2))) / 2;
      alive *= 1 - q;
    }
    expectClose(AVOE_ANNUITY(partner, "m", 1940, 80, 0.03, "pw", 65, 1, "group=workers"), value);
  });

  test("the built-in invalidity does not stand in for a missing i_rg", () => {
    const table = [["base", "AVOE1999P"], ...buildTestTable(14, 70, { i: () => 0.001, i_rg_m: () => 0.002 })];
    expect(AVOE_QX(table, "m", 1970, 55, "i", "invalidity=rehab")).toBe(0.002);
    expect(() => AVOE_QX(table, "f", 1970, 55, "i", "invalidity=rehab")).toRefuse("columnMissing", {
      kind: "i_rg",
      sex: "f",
    });
  });

  test("a closing 1 holds under a loading", () => {
    expectClose(
      AVOE_ANNUITY(
        [
          ["base", "AT2008"],
          ["age", "q"],
          [89, 0.5],
          [90, 1],
        ],
        "f",
        1960,
        89,
        0,
        "p",
        65,
        1,
        "loading=0.8",
      ),
      1.6,
    );
  });

  test("a plain q leaves the built-in invalidity", () => {
    const table = [["base", "AVOE1999P"], ...buildTestTable(50, 100, { q: () => 0.01 })];
    expect(AVOE_QX(table, "m", 1970, 55, [["qa", "qi", "i"]])).toEqual([
      [0.01, 0.01, AVOE_QX("AVOE1999P", "m", 1970, 55, "i")],
    ]);
  });

  test("a column replaces the built-in one at its own ages only", () => {
    const table = [
      ["base", "AT2008"],
      ["age", "qp"],
      [60, 0.5],
      [61, 0.25],
    ];
    expect(AVOE_QX(table, "m", 1948, [[59, 60, 61, 62]])).toEqual([
      [AVOE_QX("AT2008", "m", 1948, 59), 0.5, 0.25, AVOE_QX("AT2008", "m", 1948, 62)],
    ]);
  });
});

describe("AT2008", () => {
  test("follows (2.1) from appendix D.1, with the misprint at 77 corrected", () => {
    expect(AVOE_QX("AT2008", [["m", "f", "u"]], 1910, 98)).toEqual([[0.42306387, 0.37789063, 0.38771479]]);
    expectClose(AVOE_QX("AT2008", "m", 1971, 77), 0.04866911 * Math.exp(-0.02362976 * 200 * Math.atan(40 / 200)), 14);
  });

  test.each(["m", "f", "u"])("goes on smoothly to 120 for sex %s", (sex) => {
    const rates = (period) =>
      (
        AVOE_QX("AT2008", sex, "", toColumnRange(listIntegerRange(90, 120)), "qp", `period=${period}`) as number[][]
      ).flat();
    const [base, later] = [rates(2008), rates(2050)];
    for (let n = 1; n < 30; n++) {
      expect(base[n] / base[n - 1]).toBeGreaterThan(1);
      expect(base[n] / base[n - 1]).toBeLessThan(1.14);
      expect(later[n] / base[n]).toBeGreaterThan(later[n - 1] / base[n - 1]);
      expect(later[n]).toBeLessThan(base[n]);
    }
    expect(base[30]).toBe(1);
  });
});

describe("survival", () => {
  test.each([
    ["uniform", (0.9 / 0.95) * (1 - 0.25 * 0.2)],
    ["constant-force", 0.9 ** 0.5 * 0.8 ** 0.25],
    ["balducci", (1 - 0.5 * 0.1) * (0.8 / (1 - 0.75 * 0.2))],
  ])("from 60½ to 61¼, %s", (assumption, survival) =>
    expectClose(AVOE_SURVIVAL(PLAIN, "m", "", 60.5, 0.75, "", `fractional=${assumption}`), survival),
  );

  test("whole years, no years, and past the end", () => {
    expect((AVOE_SURVIVAL(PLAIN, "m", "", 60, [[0, 2, 3.5, 4, 50]]) as number[][])[0]).toEqual(
      [1, 0.72, 0.18, 0, 0].map((p) => expect.closeTo(p, 12)),
    );
    expectClose(AVOE_EX(PLAIN, "m", "", 60), 0.9 + 0.72 + 0.36);
  });
});

describe("total mortality", () => {
  const table = buildTestTable(60, 64, { qa: () => 0.01, i: () => 0.1, qi: () => 0.2, qp: () => 0.05 });

  test("(8.1) is the fall of the sum of the stocks", () => {
    const stocks = [
      [1, 0],
      [0.89, 0.09],
      [0.89 ** 2, 0.09 * 0.8 + 0.89 * 0.09],
    ].map(sumNumbers);
    expectClose(AVOE_QG(table, "m", "", 61, 63), 1 - stocks[2] / stocks[1]);
    expectClose(AVOE_QG(table, "m", "", 63, 63), 0.05);
    expect(AVOE_QG(table, "m", "", 63, 63, "invalidsRetire=false")).toBeGreaterThan(0.07);
    expect(AVOE_QX(table, "m", "", 61, "qg")).toBe(AVOE_QG(table, "m", "", 61));
  });

  test("(8.2) weights by exposures", () =>
    expectClose(AVOE_QG_EXPOSURE(table, "m", "", 61, 700, 200, 100), (7 + (200 + 35) * 0.2 + 5) / 1000));
});

describe("caches", () => {
  test("a cached answer equals a fresh one, also after one cell of the table is edited in place", async () => {
    const table = readSyntheticTable();
    await fc.assert(
      fc.property(
        annuityCaseArbitrary,
        fc.integer({ min: 30, max: 90 }),
        fc.constantFrom(1, 3, 4, 5, 8, 9, 12, 13),
        (c, row, col) => {
          const value = () =>
            AVOE_ANNUITY(table, c.sex, c.birthYear, c.age, c.interest, c.benefit, c.pensionAge, c.frequency, c.options);
          value();
          table[row][col] *= 0.99;
          const cached = value();
          clearMemos();
          expect(cached).toBe(value());
        },
      ),
    );
  });

  test("stay within their budget after 100,000 interest rates, and stay right", () => {
    const values = AVOE_ANNUITY(
      PLAIN,
      "m",
      "",
      62,
      toColumnRange(listIntegerRange(1, 100_000).map((n) => n / 1e6)),
    ) as number[][];
    expect(getMemoUsage()).toBeLessThanOrEqual(MEMO_BUDGET);
    expect(values.filter(([value], n) => Math.abs(value - (1 + 0.5 / (1 + (n + 1) / 1e6))) > 1e-14)).toEqual([]);
  });
});
