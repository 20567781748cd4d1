import { listSelectionFigures } from "../../src/audit/avoe1999p.ts";
import { evaluateFigure } from "../../src/audit/figure.ts";
import { listLifeExpectancyFigures } from "../../src/audit/population.ts";
import { AVOE_AUDIT } from "../../src/functions/audit/index.ts";
import { BASEL_INPUTS } from "../../src/functions/basel/index.ts";
import { FBS_TABLE } from "../../src/functions/fbs/index.ts";
import { getBuiltInTable } from "../../src/functions/tables/built-in-tables.ts";
import { setLanguage } from "../../src/messages/language.ts";
import { describeWithPublicFiles, getPublicFilePath, readCsvGrid, toRowObjects } from "../support/data.ts";
import { listIntegerRange, sumNumbers } from "../support/tables.ts";

const audited = (...args) => toRowObjects(AVOE_AUDIT(...args));
const named = (rows, status) => rows.filter((row) => row.status === status).map((row) => `${row.table}: ${row.cell}`);

/** A copy with one cell changed. */
function edited(grid: any, header: string, age: number, change: (value: number) => number) {
  return grid.map((row) =>
    row.map((cell, index) => (row[0] === age && grid[0][index] === header ? change(cell) : cell)),
  );
}

describe("with no table", () => {
  const rows = audited();

  test("every printed figure has a row of its own, and none differs", () => {
    expect(Object.keys(rows[0])).toEqual([
      "source",
      "table",
      "cell",
      "printed",
      "computed",
      "difference",
      "tolerance",
      "status",
      "note",
      "evidence",
    ]);
    expect(new Set(rows.map((row) => `${row.source} ${row.table} ${row.cell}`)).size).toBe(rows.length);
    expect(AVOE_AUDIT("", "", "result=summary")).toEqual([
      ["source", "match", "explained", "differs", "needs table", "independent", "consistency", "known deviation"],
      ["avoe1999p", 0, 6 + 8, 0, 0, 0, 14, 0],
      ["avoe2018p", 921, 1, 0, 2216 + 6, 0, 921, 1],
      ["avoe2008p", 216, 0, 0, 926 + 6, 0, 216, 0],
      ["population", 0, 15, 0, 0, 0, 0, 15],
      ["fbs", 176, 810, 0, 174, 0, 986, 0],
      ["basel", 734, 127, 0, 3, 526, 326, 9],
      ["total", 2047, 967, 0, 3331, 526, 2463, 25],
    ]);
  });

  test("a match lies within its tolerance, and every other status says why", () => {
    expect(
      rows.filter((row) =>
        row.status === "match" ? !(Math.abs(row.computed - row.printed) <= row.tolerance + 1e-12) : row.note === "",
      ),
    ).toEqual([]);
  });

  test("what is backed out of its own column is never a match", () => {
    const circular = rows.filter(
      (row) =>
        ["Dk, m", "Nk, m", "selection"].includes(row.table) ||
        row.cell.startsWith("FBS") ||
        (row.table === "P1, m" && row.cell !== "x=20"),
    );
    expect(circular.length).toBeGreaterThan(1000);
    expect(named(circular, "match")).toEqual([]);
  });

  test("inputs get no row: the first statutory premiums, and the draft's net interest", () => {
    expect(rows.filter((row) => row.table.startsWith("statutory") && row.cell === "x=20")).toEqual([]);
    expect(
      rows
        .filter((row) => row.table.includes("interest"))
        .map(({ printed, computed, tolerance }) => [printed, computed, tolerance]),
    ).toEqual([
      [6, expect.closeTo(102.75 * 1.0325 - 100, 10), 0.5],
      [7, expect.closeTo(102.75 * 1.0425 - 100, 10), 0.5],
    ]);
  });

  test("Basel's exceptions are these alone", () => {
    const basel = rows.filter((row) => row.source === "basel");
    expect(named(basel, "needs table")).toEqual(["C, m: x=65", "Dw, m: x=65", "Dk, m: x=65"]);
    expect(named(basel, "explained").filter((name) => !/^([DN]k|P1, m)/.test(name))).toEqual([
      "text: pension, m, x=49",
      "text: mean loading %",
      "text: age of lowest loading, f",
      "Dustar, f: x=64",
      "widow, m: x=27",
      "widow, m: x=53",
      "orphans, m: x=31",
      "P2, m: x=31",
    ]);
    expect(
      basel.filter((row) => row.table === "P1, m" && Math.abs(row.difference) > row.tolerance).map((row) => row.cell),
    ).toEqual(["x=31"]);
  });

  test("source and status select rows; notes follow the language and codes do not", () => {
    expect(audited("Basel", null, "status=needs table")).toEqual(
      rows.filter((row) => row.source === "basel" && row.status === "needs table"),
    );
    setLanguage("de");
    const [german] = audited("avoe2008p");
    setLanguage("en");
    expect(german).toMatchObject({
      status: "needs table",
      computed: "",
      note: expect.stringContaining("lizenzierte AVÖ 2008-P"),
    });
  });
});

describe("a perturbed input differs", () => {
  test.each([
    ["l_m", 40, (l) => l + 10, "D, m: x=40"],
    ["l_f", 64, (l) => l - 100, "Dustar, f: x=64"],
    ["married_m", 30, (share) => share + 0.001, "Dw, m: x=30"],
    ["children", 30, (k) => k + 0.001, "Dk, m: x=30"],
    ["unmarried_f", 30, (share) => share + 0.001, "Dustar, f: x=30"],
    ["g", 25, (g) => g + 0.01, "P2, m: x=25"],
    ["pension_m", 31, (francs) => francs + 2, "P1, m: x=31"],
    ["pension_m", 49, () => 197, "text: pension, m, x=49"],
    ["premium_m", 22, (francs) => francs + 1, "text: mean loading %"],
    ["premium_f", 40, (francs) => francs + 0.05, "statutory, f: x=40"],
  ])("Basel: %s at %d", (header, age, change, figure) => {
    expect(named(audited("basel", edited(BASEL_INPUTS(), header, age, change)), "differs")).toContain(figure);
  });

  test("a factor that is off by 0.00004", () => {
    expect(named(audited("fbs", FBS_TABLE("1985")), "differs")).toEqual([]);
    const slip = (header) =>
      named(
        audited(
          "fbs",
          edited(FBS_TABLE("1985"), header, 40, (factor) => factor + 0.00004),
        ),
        "differs",
      );
    expect(slip("FBS62_m")).toEqual(["table, m: FBS62, x=40", "table, m: FBS63, x=40"]);
    expect(slip("pension_f")).toEqual(["table, f: pension, x=40"]);
  });

  test("the end of selection in AVÖ 1999-P", () => {
    expect(
      named(
        listSelectionFigures({ selectionEnd: 115 }).map((figure) => evaluateFigure("avoe1999p", figure)),
        "differs",
      ),
    ).toHaveLength(6);
  });

  test.each([0.97, 1.03])("the population's mortality times %d, even where it comes closer to the print", (loading) => {
    const findings = listLifeExpectancyFigures(getBuiltInTable("AT2008").model({ loading }).basis, true).map((figure) =>
      evaluateFigure("population", figure),
    );
    expect(named(findings, "explained")).toEqual([]);
    expect(named(findings, "differs").length).toBeGreaterThan(10);
  });

  test("a figure that is no number", () => {
    expect(evaluateFigure("fbs", { table: "", cell: "", printed: 1, tolerance: 1, compute: () => NaN })).toMatchObject({
      status: "differs",
    });
  });
});

test("a unisex factor table is checked once", () => {
  expect(
    audited("fbs", [
      ["age", "FBS60", "FBS61"],
      [20, 0.01, 0.011],
      [21, 0.009, 0.0099],
    ]).map((row) => `${row.table} ${row.status}`),
  ).toEqual(["table, u needs table", "table, u needs table", "table, u explained", "table, u explained"]);
});

describeWithPublicFiles("table 10.1", () => {
  /** q = ½·exp(α + β·G). As section 10.5.1 says, α and β go on along their lines from age 85. */
  function trendTable(window: number) {
    const grid = readCsvGrid(getPublicFilePath("Austria_Population_MCMC2018.csv"));
    const header = grid.find((row) => row[0] === "Parameter")!;
    const parameter = (name, sex) => {
      const values = grid.filter((row) => row[0] === name).map((row) => row[header.indexOf(`${sex}, ${window}`)]);
      const [fitted, centre] = [listIntegerRange(85, 98), 91.5];
      const mean = sumNumbers(fitted.map((age) => values[age])) / fitted.length;
      const slope =
        sumNumbers(fitted.map((age) => (age - centre) * values[age])) /
        sumNumbers(fitted.map((age) => (age - centre) ** 2));
      return (age) => values[age] ?? mean + slope * (age - centre);
    };
    const sexes = ["Mann", "Frau", "Unisex"].map((sex) => ({
      alpha: parameter("alpha", sex),
      beta: parameter("beta", sex),
    }));
    return [
      ["baseYear", 2008],
      ["damping", 0.005],
      ["age", "q_m", "trend_m", "q_f", "trend_f", "q_u", "trend_u"],
      ...listIntegerRange(0, 120).map((age) => [
        age,
        ...sexes.flatMap(({ alpha, beta }) => [Math.min(1, Math.exp(alpha(age)) / 2), Math.max(0, -beta(age))]),
      ]),
    ];
  }

  test("is met within 0.2 years by the parameters of the 1980 window", () => {
    const rows = audited("population", trendTable(1980));
    expect(rows).toHaveLength(15);
    expect(Math.max(...rows.map((row) => Math.abs(row.difference)))).toBeLessThan(0.2);
    expect(named(rows, "differs")).toEqual([]);
    const isMet = (row) => Math.abs(row.difference) <= 0.05;
    expect(rows.map((row) => row.evidence)).toEqual(
      rows.map((row) => (isMet(row) ? "independent" : "known deviation")),
    );
  });

  test("is missed by about a year by those of the 1970 window", () => {
    const rows = audited("population", trendTable(1970));
    expect(named(rows, "differs").length).toBeGreaterThan(10);
    expect(Math.min(...rows.map((row) => row.difference))).toBeLessThan(-1);
  });
});

test.each([
  [["2018"], "unknownCode", { name: "source", value: '"2018"' }],
  [["avoe1999p", "AVOE1999P"], "auditArgumentUnused", { name: "table" }],
  [["basel", null, "baseYear=2008"], "auditArgumentUnused", { name: "baseYear" }],
  [["fbs", null, null, "AT2008"], "auditArgumentUnused", { name: "table2008" }],
  [
    [
      null,
      null,
      null,
      null,
      [
        ["age", "h_197x_m"],
        [20, 0.5],
      ],
    ],
    "auditArgumentUnused",
    { name: "partners" },
  ],
  [
    [
      null,
      "AT2008",
      null,
      null,
      [
        ["age", "h_1970_m"],
        [20, 0.5],
      ],
    ],
    "auditUnknownPartners",
    { value: '"h_1970_m"' },
  ],
  [
    [
      null,
      "AT2008",
      null,
      null,
      [
        ["age", "h_197x_m"],
        [20, 50],
      ],
    ],
    "auditInArgument",
    {
      name: "partners (197x)",
      cause: expect.toBeRefusal("inTableCell", { row: 2, cause: expect.toBeRefusal("outOfRange") }),
    },
  ],
  [
    [
      null,
      null,
      null,
      [
        ["age", "q"],
        [20, 2],
      ],
    ],
    "auditInArgument",
    { name: "table2008", cause: expect.toBeRefusal("inTableCell", { cause: expect.toBeRefusal("outOfRange") }) },
  ],
  [["avoe2018p", "AVOE2018P"], "licensedTable", {}],
  [
    [
      "avoe2018p",
      [
        ["age", "h"],
        [20, 0.5],
      ],
    ],
    "auditTableUnusable",
    { cause: expect.toBeRefusal("ageOutsideTable") },
  ],
  [
    [
      "fbs",
      [
        ["age", "FBS60"],
        [20, 0.01],
        [21, 0.009],
      ],
    ],
    "auditTableUnusable",
    { cause: expect.toBeRefusal("auditFactorsTooFew") },
  ],
  [["basel", null, null, null, null, "AT2008"], "auditArgumentUnused", { name: "mixed" }],
  [["avoe2018p", null, null, null, null, null, "AT2008"], "auditArgumentUnused", { name: "mixed2008" }],
  [
    [
      null,
      null,
      null,
      null,
      null,
      [
        ["age", "h"],
        [20, 0.5],
      ],
    ],
    "auditInArgument",
    { name: "mixed", cause: expect.toBeRefusal("ageOutsideTable") },
  ],
  [
    [
      null,
      null,
      null,
      null,
      null,
      null,
      [
        ["age", "q"],
        [40, 0.01],
        [41, 0.02],
      ],
    ],
    "auditInArgument",
    { name: "mixed2008", cause: expect.toBeRefusal("ageOutsideTable", { age: 25 }) },
  ],
  [[null, null, "evidence=good"], "unknownCode", { name: "evidence", value: '"good"' }],
  [
    [
      "avoe2008p",
      [
        ["age", "q", "trend"],
        [20, 0.5, 0.01],
      ],
    ],
    "baseYearNeeded",
    {},
  ],
])("refuses case %#", (args: any, reason, details) => {
  expect(() => AVOE_AUDIT(...args)).toRefuse(reason, details);
});
