import { FBS_FACTOR, FBS_NET_INTEREST, FBS_PENSION, FBS_TABLE } from "../../../src/functions/fbs/index.ts";
import { toRowObjects } from "../../support/data.ts";

/** Made up, and not the factors of 2016. */
const UNISEX = [
  ["Made-up factors"],
  ["age", "FBS60", "FBS65", "pension"],
  [20, 0.01, 0.02, 0.021],
  [55, 0.004, 0.006, 0.0061],
  [63, 0, 0.005, 0.0051],
];

describe("FBS_FACTOR", () => {
  test.each([
    ["1985", "m", 20, 60, 0.0142],
    [1985, "Männer", 40, 65, 0.01264],
    ["1985", "m", 61, 61, 0.00472],
    ["1985", "m", 65, 65, 0.00539],
    ["1985", "w", 30, 57, 0.00958],
    ["1985", "f", 60, 60, 0.00453],
    ["1985-draft", "m", 20, 60, 0.01267],
    [" 1985-DRAFT ", "m", 47, 63, 0.00824],
    ["1985-draft", "f", 58, 59, 0.0045],
    ["1985", "m", 16, 60, 0.0142],
    ["1985", "m", 40, 45, 0.00805],
    ["1985", "f", 40, 67, 0.00899],
  ])("edition %s, %s, %d, %d is the printed %d", (edition, sex, contributionAge, pensionAge, printed) => {
    expect(FBS_FACTOR(edition, sex, contributionAge, pensionAge)).toBe(printed);
  });

  test("a row against a column gives a grid, with an error in a blank cell of the table", () => {
    const grid = FBS_FACTOR("1985", "m", [[60], [61], [""]], [[60, 61]]);
    expect(grid).toEqual([
      [0.00458, 0.00502],
      [expect.any(Error), 0.00472],
      ["", ""],
    ]);
  });

  test.each([
    [["2016", "m", 40, 65], "unknownCode", { name: "edition", value: '"2016"', allowed: ["1985", "1985-draft"] }],
    [["", "m", 40, 65], "missing", { name: "edition" }],
    [["1985", "u", 40, 65], "fbsSexNotInEdition", { sex: "u", allowed: ["m", "f"] }],
    [["1985", "f", 61, 65], "fbsNoFactor", { age: 61, column: "FBS60", first: 20, last: 60 }],
    [["1985", "m", 58, 50], "fbsContributionAfterPensionAge", {}],
    [["1985", "m", 40.5, 65], "notWhole", {}],
    [["1985", "m", 0, 65], "notWhole", { name: "contributionAge", value: 0 }],
    [["1985", "m", 40, 0], "notWhole", { name: "pensionAge", value: 0 }],
    [[UNISEX, "m", 55, 62], "fbsNoColumn", { pensionAge: 62, pensionAges: [60, 65] }],
    [[UNISEX, "m", 30, 60], "fbsNoFactor", { age: 30 }],
    [
      [
        [
          ["age", "FBS60"],
          [40, 0.008],
        ],
        "m",
        30,
        60,
      ],
      "fbsNoFactor",
      { age: 30 },
    ],
    [
      [
        [
          ["age", "FBS60"],
          [40, 0.8],
        ],
        "m",
        40,
        60,
      ],
      "inRow",
      { row: 2, cause: expect.toBeRefusal("outOfRange", { name: "FBS60", value: 0.8 }) },
    ],
    [
      [
        [
          ["age", "FBS60"],
          [40, 0.008],
          [40, 0.007],
        ],
        "m",
        40,
        60,
      ],
      "inRow",
      { row: 3, cause: expect.toBeRefusal("ageRepeatedInRange", { age: 40 }) },
    ],
    [
      [
        [
          ["age", "FBS60", 60],
          [40, 0.008, 0.008],
        ],
        "m",
        40,
        60,
      ],
      "repeatedHeader",
      { column: "FBS60" },
    ],
    [
      [
        [
          ["age", "FBS60", ""],
          [40, 0.008, 0.009],
        ],
        "m",
        40,
        61,
      ],
      "fbsUnknownColumn",
      { column: 3 },
    ],
    [
      [
        [
          ["age", "FBS60", "FBS61"],
          [40, 0.008, 0],
        ],
        "m",
        40,
        61,
      ],
      "columnWithoutFigures",
      { column: "FBS61" },
    ],
    [[[[40, 0.008]], "m", 40, 60], "fbsRangeWithoutHeader", {}],
    [[Array(2001).fill([1, 2]), "m", 40, 60], "schemeRangeTooLarge", { mostRows: 2000 }],
  ])("refuses case %#", (args: any, reason, details) => {
    expect(() => FBS_FACTOR(...args)).toRefuse(reason, details);
  });

  test("a range serves every sex, unless a column names one", () => {
    expect(FBS_FACTOR(UNISEX, [["m", "f", "u"]], 55, 66)).toEqual([[0.006, 0.006, 0.006]]);
    const asInTheRegulation = [
      ["Alter", "60_w", "60.", "Quelle"],
      ["20. und früher", "0,01616", "0,01420", "RIS"],
      ["21.", "0,01569", "0,01378"],
    ];
    expect(FBS_FACTOR(asInTheRegulation, [["m", "f"]], [[18], [21]], 60)).toEqual([
      [0.0142, 0.01616],
      [0.01378, 0.01569],
    ]);
  });
});

describe("FBS_TABLE", () => {
  test("lays out both sexes with the Höherversicherungspension", () => {
    const rows = toRowObjects(FBS_TABLE("1985"));
    expect(rows.map((row) => row.age)).toEqual(Array.from({ length: 46 }, (_, n) => 20 + n));
    expect(rows[0]).toMatchObject({ FBS60_m: 0.0142, pension_m: 0.0223, FBS55_f: 0.01137, pension_f: 0.01616 });
    expect(rows[41]).toMatchObject({ FBS60_m: "", FBS61_m: 0.00472, pension_m: 0.00676, pension_f: "" });
  });

  test("can be passed back as an edition, but not for the other sex", () => {
    expect(FBS_TABLE(FBS_TABLE("1985-draft"))).toEqual(FBS_TABLE("1985-draft"));
    expect(() => FBS_FACTOR(FBS_TABLE("1985", "m"), "f", 40, 60)).toRefuse("fbsSexNotInEdition", { sex: "f" });
  });
});

describe("FBS_PENSION", () => {
  const total = (
    contributions,
    { start = 2026 as any, benefit = "", later = "" as any, edition = "1985" as any } = {},
  ) => FBS_PENSION(edition, "m", "15.3.1961", start, contributions, benefit, later, "result=total") as number;

  test("lists each contribution and the total", () => {
    const lines = toRowObjects(
      FBS_PENSION("1985", "m", 1961, "2026-04-01", [
        ["Jahr", "Betrag", "Notiz"],
        [1985, 500, "a"],
        [0, 0, 0],
        [1986, 1000, ""],
        ["31.3.2016", 2000, ""],
      ]),
    );
    const monthly = [500 * 2.517 * 0.01, 1000 * 2.463 * 0.01923, 2000 * 1.334 * 0.00846];
    const sum = monthly[0] + monthly[1] + monthly[2];
    expect(lines).toMatchObject([
      {
        year: 1985,
        age: 24,
        rule: "1956-1985",
        revaluation: 2.517,
        factor: 0.01,
        monthly: expect.closeTo(monthly[0], 10),
      },
      { year: 1986, age: 25, rule: "1985", revalued: 2463, factor: 0.01923, monthly: expect.closeTo(monthly[1], 10) },
      { year: 2016, age: 55, rule: "1985", factor: 0.00846, monthly: expect.closeTo(monthly[2], 10) },
      { year: "total", amount: 3500, monthly: expect.closeTo(sum, 10), yearly: expect.closeTo(14 * sum, 9) },
    ]);
  });

  test("an early invalidity pension takes the first column, and a survivor 60 % of it", () => {
    expect(total([[2001, 1000, 1.1]], { start: 2006, benefit: "invalidity" })).toBeCloseTo(1100 * 0.00805, 10);
    expect(total([[2001, 1000, 1.1]], { start: 2006, benefit: "survivor" })).toBeCloseTo(0.6 * 1100 * 0.00805, 10);
    expect(total([[2001, 1000, 1.1]], { start: 2023 })).toBeCloseTo(1100 * 0.00968, 10);
    expect(total([[2001, 1000, 1.1]], { start: 2023, benefit: "standalone" })).toBeCloseTo(1100 * 0.01264, 10);
  });

  test("a user's range serves contributions after 31 March 2016 in the same call", () => {
    const contributions = [
      ["2016-03-31", 1000],
      ["2016-04-01", 1000],
      [2024, 1000],
    ];
    expect(total(contributions, { later: UNISEX })).toBeCloseTo(1334 * 0.00846 + 1334 * 0.006 + 1046 * 0.005, 10);
    expect(total([[2016, 1000]], { edition: UNISEX })).toBeCloseTo(1334 * 0.006, 10);
  });

  test("later factors marked unisex serve a man, unless he has his own", () => {
    expect(
      total([[2024, 1000]], {
        later: [
          ["age", "FBS65_u"],
          [63, 0.005],
        ],
      }),
    ).toBeCloseTo(1046 * 0.005, 10);
    expect(
      total([[2024, 1000]], {
        later: [
          ["age", "FBS65_u", "FBS65_m"],
          [63, 0.005, 0.006],
        ],
      }),
    ).toBeCloseTo(1046 * 0.006, 10);
    expect(
      total([[2024, 1000]], {
        later: [
          ["age", "FBS64", "FBS65_u"],
          [63, 0.004, 0.005],
        ],
      }),
    ).toBeCloseTo(1046 * 0.005, 10);
  });

  test("a contribution in the year of the start is not revalued", () => {
    expect(
      total([[2026, 1000]], {
        later: [
          ["age", "FBS65"],
          [65, 0.004],
        ],
      }),
    ).toBeCloseTo(4, 10);
  });

  test.each([
    [[["2016-04-01", 1]], {}, "inRow", { row: 1, cause: expect.toBeRefusal("fbsLaterFactorsNeeded") }],
    [[[2017, 1]], { edition: "1985-draft" }, "fbsLaterFactorsNeeded", {}],
    [[[2017, 1]], { later: "1985" }, "fbsLaterFactorsPrinted", { edition: "1985" }],
    [[[2016, 1]], { later: UNISEX }, "fbsDateNeeded", {}],
    [[[2000, 1]], { start: 2025 }, "fbsRevaluationNeeded", {}],
    [[[1955, 1]], {}, "fbsBefore1956", {}],
    [[[1960, 1]], {}, "fbsPaidBeforeBirth", { birthYear: 1961 }],
    [[[1984, 1]], { benefit: "standalone" }, "fbsStandaloneBefore1986", {}],
    [[["2010-06-02", 1, 1]], { start: "2010-06-01" }, "fbsPaidAfterStart", {}],
    [[[2000, 1]], { start: 65 }, "notWhole", { name: "pensionStart", value: 65 }],
    [[[2000, -1]], {}, "outOfRange", { name: "amount", value: -1 }],
    [[[2000, "1.000"]], {}, "ambiguousNumber", {}],
    [[[2000, 1, 175.3]], {}, "outOfRange", { name: "revaluation", value: 175.3 }],
    [
      [
        ["year", "amount", "Aufw."],
        [2000, 1, 1.5],
      ],
      {},
      "listHeaderMisspelt",
      { row: 2, column: 3 },
    ],
    [
      [
        [1999, 5],
        ["year", "amount"],
        [2000, 1],
      ],
      {},
      "listRecordAboveHeader",
      { row: 1, column: 2 },
    ],
    [[["year", "amount"]], {}, "missing", { name: "contributions" }],
    [Array(10_001).fill([2000, 1]), {}, "schemeRangeTooLarge", { mostRows: 10000 }],
  ])("refuses case %#", (contributions, settings, reason, details) => {
    expect(() => total(contributions, settings)).toRefuse(reason, details);
  });
});

test("FBS_NET_INTEREST divides by the mean of revaluation and adjustment", () => {
  expect(FBS_NET_INTEREST("6,5 %", 0.04, 0.035)).toBeCloseTo(0.0265060241, 10);
  expect(FBS_NET_INTEREST(0.03, 0, 0)).toBeCloseTo(0.03, 15);
  expect(() => FBS_NET_INTEREST(0.065, 1.04, 0.035)).toRefuse("rateOutOfRange", { name: "revaluation", value: 1.04 });
});
