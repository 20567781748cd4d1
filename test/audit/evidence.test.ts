import { listGenerationConstantFigures } from "../../src/audit/avoe1999p.ts";
import { listPrintedChangeFigures, listPrintedComparisons, listRepeatedFigures } from "../../src/audit/chapter-11.ts";
import { evaluateFigure } from "../../src/audit/figure.ts";
import { AVOE_AUDIT } from "../../src/functions/audit/index.ts";
import { FBS_TABLE } from "../../src/functions/fbs/index.ts";
import { AVOE1999P_CONSTANTS } from "../../src/published/avoe1999p.ts";
import { BASEL_RESULT_COLUMNS } from "../../src/published/basel-results.ts";
import { toRowObjects } from "../support/data.ts";

const audited = (...args) => toRowObjects(AVOE_AUDIT(...args));
const distinct = (values) => [...new Set(values)];
const ROWS = audited();
const withEvidence = (evidence, rows = ROWS) => rows.filter((row) => row.evidence === evidence);
const differing = (figures) =>
  figures
    .map((figure) => evaluateFigure("avoe2018p", figure))
    .filter(({ status }) => status === "differs")
    .map(({ cell }) => cell);

test("agreement is independent or consistency, an explained miss a known deviation, and the rest proves nothing", () => {
  const kindOf = ({ status, difference, tolerance, evidence }) =>
    `${status}, ${difference !== "" && Math.abs(difference) <= tolerance + 1e-12 ? "met" : "not met"}: ${evidence}`;
  expect(distinct(ROWS.map(kindOf as any)).sort()).toEqual([
    "explained, met: consistency",
    "explained, not met: known deviation",
    "match, met: consistency",
    "match, met: independent",
    "needs table, not met: ",
  ]);
});

test("only what follows from Fuchs's own inputs is independent", () => {
  const independent = withEvidence("independent");
  expect(distinct(independent.map((row) => row.source))).toEqual(["basel"]);
  expect(distinct(independent.map((row) => (row.table === "text" ? row.cell : row.table)))).toEqual([
    "a",
    "b",
    "D, m",
    "C, m",
    "Dstar, m",
    "Dw, m",
    "D, f",
    "Dustar, f",
    "contributions, m",
    "unmarried, f",
    "oldAge, m",
    "oldAge, f",
    "widow, m",
    "P1, f",
  ]);
  expect(audited("", "", "evidence=independent")).toEqual(independent);
});

test("doubling any printed column of Basel moves no independent figure, and fails those of that column", () => {
  const independent = withEvidence("independent");
  const caught = Object.values(BASEL_RESULT_COLUMNS).flatMap((column: any) => {
    const printed = [...column];
    column.forEach((figure, index) => (column[index] = 2 * figure));
    const rows = new Map(audited("basel").map((row) => [row.table + row.cell, row]));
    Object.assign(column, printed);
    const after = independent.map((row) => rows.get(row.table + row.cell)!);
    expect(after.map((row) => row.computed)).toEqual(independent.map((row) => row.computed));
    return after.filter((row, index) => row.printed !== independent[index].printed && row.status === "differs");
  });
  // a and b stand in the text.
  expect(caught).toHaveLength(independent.length - 2);
});

test("a doubled row of factors passes, and so no factor is ever independent", () => {
  const double = (row) => row.map((cell, index) => (index > 0 && typeof cell === "number" ? 2 * cell : cell));
  const rows = audited(
    "fbs",
    (FBS_TABLE("1985") as any).map((row) => (row[0] === 40 ? double(row) : row)),
  );
  const doubled = rows.filter((row) => row.cell.endsWith("x=40") && row.status !== "needs table");
  expect(doubled.find((row) => row.table === "table, m" && row.cell === "FBS65, x=40")!.printed).toBe(2 * 0.01264);
  expect(withEvidence("consistency", doubled).length).toBeGreaterThan(10);
  expect(withEvidence("independent", rows)).toEqual([]);
});

test("the further checks follow the 5,187 rows of the six sources", () => {
  expect([0, 5186].map((index) => `${ROWS[index].table}: ${ROWS[index].cell}`)).toEqual([
    "selection: m, workers",
    "statutory, f: x=49",
  ]);
  expect(distinct(ROWS.slice(5187).map((row) => row.table.replace(/^11\.\d changes/, "changes")))).toEqual([
    "generation constants",
    "5.4.3",
    "changes",
    "11.2 vs 11.1",
  ]);
});

describe("chapter 11 against itself", () => {
  const corrupted = (table, change) =>
    listPrintedComparisons().map((printed) => {
      const isChosen = `${printed.benefit} ${printed.sex} ${printed.age} ${printed.interest}` === "ap f 45 0.04";
      return isChosen && printed.table === table ? { ...printed, ...change(printed) } : printed;
    });

  test("921 changes and 216 repeated values are consistent, and the change beside 7.201 is known to miss", () => {
    const changes = ROWS.filter((row) => row.table.endsWith("changes"));
    expect(withEvidence("consistency", changes)).toHaveLength(921);
    expect(changes.filter((row) => row.evidence !== "consistency")).toMatchObject([
      {
        table: "11.2 changes",
        cell: "ap %, f, x=45, i=4%",
        printed: 5.8,
        computed: expect.closeTo(5.726, 3),
        status: "explained",
        evidence: "known deviation",
        note: expect.stringContaining("7.201"),
      },
    ]);
    expect(
      withEvidence(
        "consistency",
        ROWS.filter((row) => row.table === "11.2 vs 11.1"),
      ),
    ).toHaveLength(216);
  });

  test.each([
    ["11.1", "older", 0.02],
    ["11.1", "newer", -0.02],
    ["11.1", "change", 0.2],
    ["11.2", "newer", -0.001],
    ["11.2", "older", 0.02],
  ])("in table %s, a wrong %s differs", (table, key, slip) => {
    const comparisons = corrupted(table, (printed) => ({ [key]: printed[key] + slip }));
    expect(differing(listPrintedChangeFigures(comparisons))).toEqual(["ap %, f, x=45, i=4%"]);
  });

  test("a repeated value differs by its last digit", () => {
    expect(differing(listRepeatedFigures(corrupted("11.2", () => ({ older: 6.812 }))))).toEqual(["ap, f, x=45, i=4%"]);
  });
});

describe.each(["m", "f"] as const)("Liebmann's generation constants, %s", (sex) => {
  test("follow from his period constants, which is consistency only", () => {
    const rows = ROWS.filter((row) => row.table === "generation constants" && row.cell.endsWith(sex));
    expect(rows.map((row) => [row.printed, row.evidence])).toEqual(
      ["a", "b", "k", "d"].map((name) => [AVOE1999P_CONSTANTS[sex][`const_${name}`], "consistency"]),
    );
  });

  test.each([
    ["a", 1.002],
    ["b", 1.0001],
    ["k", 1.002],
    ["d", 1.0001],
  ])("%s times %d differs", (name, factor) => {
    const key = `const_${name}`;
    expect(differing(listGenerationConstantFigures(sex, { [key]: factor * AVOE1999P_CONSTANTS[sex][key] }))).toContain(
      `${name}, ${sex}`,
    );
  });
});
