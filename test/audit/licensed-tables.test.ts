import { listDeathRiskFigures } from "../../src/audit/death-risk.ts";
import { evaluateFigure } from "../../src/audit/figure.ts";
import { listComparisonFigures } from "../../src/audit/licensed-tables.ts";
import { AVOE_AUDIT } from "../../src/functions/audit/index.ts";
import { readTable } from "../../src/functions/tables/table-argument.ts";
import { COMPARISON_TABLES } from "../../src/published/avoe2018p-chapter-11.ts";
import { readReferenceGrid, toRowObjects } from "../support/data.ts";
import { createForwardSumValuer } from "../support/forward-sum-oracle.ts";
import { buildTestTable, listIntegerRange, readSyntheticTable, withAgeColumns } from "../support/tables.ts";

const RATES = toRowObjects(readReferenceGrid("synthetic-table.csv"));
const rate = (header) => (age) => RATES[age - 14][header];

// The made-up table has a damping, which both chapters must ignore.
const MADE_UP = readSyntheticTable();
const withSameRehab = withAgeColumns(MADE_UP, { i_rg_m: rate("i_m"), i_rg_f: rate("i_f") });

/** A second made-up table, which differs in h alone. */
const otherH = (age) => 0.3 + age / 400;
const OTHER = withAgeColumns(
  MADE_UP.map((row) => row.filter((_, index) => index < 2 || !/^h_/.test(MADE_UP[2][index]))),
  { h: otherH },
);
const decadeH = (age) => 0.7 - age / 300;

const inChapters = (rows) => rows.filter((row) => /^(9|11)\.\d$/.test(row.table));

const known = new Map();
function expected(row, h?) {
  const [, benefit, sex, age, percent] = /^(\w+).*, ([mf]), x=(\d+), i=([\d.]+)%$/.exec(row.cell)!;
  const inChapter9 = row.table.startsWith("9");
  const born = inChapter9 ? 1965 : 2018 - Number(age);
  const key = `${sex} ${born} ${percent} ${inChapter9} ${h}`;
  if (!known.has(key)) known.set(key, createForwardSumValuer(sex, born, Number(percent) / 100, h)(65, !inChapter9));
  return known.get(key)[benefit](Number(age));
}

test("chapters 9 and 11 agree with forward sums on made-up tables", () => {
  const partners = buildTestTable(14, 120, { h_198x_m: decadeH, h_198x_f: decadeH });
  const rows = inChapters(toRowObjects(AVOE_AUDIT("", withSameRehab, "", OTHER, partners)));
  const computed = rows.filter((row) => row.computed !== "");
  const misses = computed.filter((row) => {
    const percent = (after, before) => 100 * (after / before - 1);
    const value =
      row.source === "avoe2008p"
        ? expected(row, otherH)
        : row.cell.includes("vs 2008p")
          ? percent(expected(row), expected(row, otherH))
          : row.cell.includes("with h")
            ? percent(expected(row, row.cell.includes("2008p") ? otherH : decadeH), expected(row))
            : expected(row);
    return !(Math.abs(row.computed - value) < 1e-8);
  });
  expect(misses.slice(0, 5)).toEqual([]);
  const open = rows.filter((row) => row.status === "needs table");
  expect(open).toHaveLength(5 * (14 + 16 + 16));
  expect(
    open.every(
      (row) => /with h (marriages|197x|199x|200x|201x)/.test(row.cell) && /partners, columns h_/.test(row.note),
    ),
  ).toBe(true);
  expect(computed.length + open.length).toBe(rows.length);
});

test("the made-up table passed as AVÖ 2018-P differs, and what it lacks is named", () => {
  const rows = inChapters(toRowObjects(AVOE_AUDIT("avoe2018p", readReferenceGrid("synthetic-table.csv"))));
  const values = rows.filter((row) => !/ (vs|with) /.test(row.cell));
  expect(values.filter((row) => row.status === "differs").length).toBeGreaterThan(700);
  expect(values.find((row) => row.table === "11.1")!.computed).toBeCloseTo(
    expected({ table: "11.1", cell: "ai, m, x=20, i=0%" }),
    10,
  );
  expect(
    values.filter((row) => row.table === "11.2").every((row) => row.status === "needs table" && /_rg/.test(row.note)),
  ).toBe(true);
  expect(
    rows
      .filter((row) => row.cell.includes("2008p"))
      .every((row) => row.status === "needs table" && /AVÖ 2008-P/.test(row.note)),
  ).toBe(true);
});

test("only table 11.2 of AVÖ 2018-P counts Rehabilitationsgeld", () => {
  const noInvalidity = withAgeColumns(MADE_UP, { i_rg: () => 0 });
  const tablesWithoutInvalidity = (source) =>
    new Set(
      toRowObjects(AVOE_AUDIT(source, noInvalidity))
        .filter((row) => row.cell.startsWith("ai,") && row.computed === 0)
        .map((row) => row.table),
    );
  expect([tablesWithoutInvalidity("avoe2018p"), tablesWithoutInvalidity("avoe2008p")]).toEqual([
    new Set(["11.2"]),
    new Set(),
  ]);
});

test("a figure printed from the given table matches, and one that is 0.0015 off differs", () => {
  const figures = listComparisonFigures("avoe2018p", { avoe2018p: () => readTable(MADE_UP).source({ damping: 0 }) });
  const figure = figures.find(({ table, cell }) => table === "11.4" && cell === "p, m, x=65, i=6%")!;
  expect(figure.printed).toBe(11.924);
  const printed = Number(expected(figure).toFixed(3));
  const findings = [printed, printed + 0.0015].map((value) =>
    evaluateFigure("avoe2018p", { ...figure, printed: value }),
  );
  expect(findings.map(({ status, evidence }) => [status, evidence])).toEqual([
    ["match", "independent"],
    ["differs", undefined],
  ]);
});

test("the allowance for rounded rates is at most 0.0001, and covers seven decimals", () => {
  const rounded = readSyntheticTable().map((row) =>
    row.map((cell) => (typeof cell === "number" ? Number(cell.toFixed(7)) : cell)),
  );
  const [exact, fromRounded] = [readSyntheticTable(), rounded].map((table) =>
    inChapters(toRowObjects(AVOE_AUDIT("avoe2008p", table))),
  );
  expect(Math.max(...exact.map((row) => row.tolerance))).toBeCloseTo(0.0006, 12);
  const moved = exact
    .map((row, index) => Math.abs(row.computed - fromRounded[index].computed) / Math.min(1e-5 * row.computed, 1e-4))
    .filter((share) => share > 0);
  expect(moved.length).toBeGreaterThan(800);
  expect(Math.max(...moved)).toBeLessThan(1);
});

test("the transcribed changes of chapter 11 fit the transcribed values, but for one that the audit knows", () => {
  const triples = COMPARISON_TABLES.flatMap((table) =>
    [...table.m, ...table.f]
      .flat()
      .flatMap((row) => table.benefits.map((_, n) => row.slice(3 * n, 3 * n + 3) as number[])),
  );
  const complete = triples.filter((triple) => !triple.includes(null as any));
  expect([triples.length, complete.length]).toEqual([928, 922]);
  const fits = ([older, newer, change]) =>
    change + 0.05 >= 100 * ((newer - 0.0005) / (older + 0.0005) - 1) &&
    change - 0.05 <= 100 * ((newer + 0.0005) / (older - 0.0005) - 1);
  expect(complete.filter((triple: any) => !fits(triple))).toEqual([[6.811, 7.201, 5.8]]);
  expect(
    listComparisonFigures("avoe2018p", {})
      .filter((figure) => figure.explanation)
      .map((figure) => figure.printed),
  ).toEqual([7.201]);
});

describe("section 5.4.3", () => {
  const inSection = (...args) => toRowObjects(AVOE_AUDIT(...args)).filter((row) => row.table === "5.4.3");

  /** The sum of each year's deaths, in per cent, with the made-up rates of 2016. */
  function deaths(sex, factor = 1) {
    let [alive, dead] = [100, 0];
    for (const age of listIntegerRange(25, 54)) {
      const dying = alive * factor * rate(`qa_${sex}`)(age) * Math.exp(-8 * rate(`trend_${sex}`)(age));
      [alive, dead] = [alive - dying, dead + dying];
    }
    return dead;
  }
  const heavier = (factor) =>
    buildTestTable(
      20,
      60,
      Object.fromEntries(
        ["m", "f"].flatMap((sex) => [
          [`qa_${sex}`, (age) => factor * rate(`qa_${sex}`)(age)],
          [`trend_${sex}`, rate(`trend_${sex}`)],
        ]),
      ),
    );

  test("agrees with the sum of the deaths on made-up tables", () => {
    const rows = inSection("", MADE_UP, "", OTHER, "", heavier(1.25), [["baseYear", 2008], ...heavier(1.5)]);
    const sums = [1.25, 1.5].flatMap((factor) =>
      ["m", "f"].flatMap((sex) => [deaths(sex, factor), deaths(sex), (100 * deaths(sex)) / deaths(sex, factor)]),
    );
    expect(rows.map((row) => row.computed)).toEqual(sums.map((value) => expect.closeTo(value, 10)));
    expect(rows.map((row) => row.printed)).toEqual([3.11, 2.61, 84, 1.3, 1.23, 95, 4.07, 4.03, 99, 1.69, 1.63, 97]);
  });

  test("without the mixed table only the salaried figures are computed", () => {
    const open = inSection("avoe2018p", MADE_UP).filter((row) => row.status === "needs table");
    expect(open.map((row) => row.cell)).toEqual([
      "death risk %, mixed, m",
      "relative risk %, m",
      "death risk %, mixed, f",
      "relative risk %, f",
    ]);
    expect(open.filter((row) => !row.note.endsWith("(mixed)."))).toEqual([]);
  });

  test("a figure printed from the given table is independent, and one that is 0.02 off differs", () => {
    const [, figure] = listDeathRiskFigures("avoe2018p", {
      avoe2018p: () => readTable(MADE_UP).source({ damping: 0 }),
    });
    const printed = Number(deaths("m").toFixed(2));
    expect(evaluateFigure("avoe2018p", { ...figure, printed }).evidence).toBe("independent");
    expect(evaluateFigure("avoe2018p", { ...figure, printed: printed + 0.02 }).status).toBe("differs");
  });
});
