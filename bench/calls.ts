import type { Cell } from "../src/cells/cell.ts";
import type { Argument } from "../src/functions/runtime/arguments.ts";
import { AVOE_ANNUITY, AVOE_QX } from "../src/functions/core/index.ts";
import type { ModelOptions } from "../src/functions/tables/model-options.ts";
import { readTable } from "../src/functions/tables/table-argument.ts";
import { clearMemos } from "../src/kernel/memo.ts";
import { listIntegers } from "../src/kernel/tables/age-vector.ts";
import {
  type BenchRow,
  computeSampleMedian,
  formatMeasurement,
  measureDurationMs,
  measureMedianMs,
} from "./measure.ts";
import {
  FIRST_BIRTH_YEAR,
  generateLifeColumns,
  GENERATION_COUNT,
  type LifeColumns,
  readBenchmarkTable,
  TABLE_OPTIONS,
} from "./workloads.ts";

/** A lower bound for the time of any function of three columns: it only reads them and builds a result column. */
function readAndBuild({ sex, birthYear, age }: LifeColumns, interest: number): number[][] {
  const result = new Array<number[]>(sex.length);
  for (let row = 0; row < sex.length; row++) {
    result[row] = [(sex[row][0] === "m" ? 1 : 2) + birthYear[row][0] + age[row][0] + interest];
  }
  return result;
}

function manyAnnuities(): BenchRow {
  const group = generateLifeColumns(500_000);
  const [ours, floor]: number[][] = [[], []];
  // The two are timed alternately, so that both run on the same state of the heap.
  for (let run = 0; run < 40; run++) {
    const interest = 0.02 + run / 1e4;
    ours.push(measureDurationMs(() => AVOE_ANNUITY("AVOE1999P", group.sex, group.birthYear, group.age, interest)));
    floor.push(measureDurationMs(() => readAndBuild(group, interest)));
  }
  const [time, floorTime] = [computeSampleMedian(ours.slice(10)), computeSampleMedian(floor.slice(10))];
  return {
    work: "500,000 annuities in one call, rates cached, a new interest rate",
    target: "3 times a loop that only reads and builds",
    measured: `${formatMeasurement(time)} ms against ${formatMeasurement(floorTime)} ms: ${formatMeasurement(time / floorTime)} times`,
    met: time <= 3 * floorTime,
  };
}

/** Each call has its own copy of every argument, wrapped as a range, as in Excel. */
function oneCellAtATime(work: string, table: Cell[][], options: string, limit: number): BenchRow {
  const { sex, birthYear, age } = generateLifeColumns(500);
  const calls = sex.map(
    (_, row) =>
      JSON.parse(
        JSON.stringify([
          table,
          [sex[row]],
          [birthYear[row]],
          [age[row]],
          [[0.03]],
          [["p"]],
          [[65]],
          [[12]],
          [[options]],
        ]),
      ) as Argument[],
  );
  const microseconds =
    (1000 * measureMedianMs(40, () => calls.forEach((args) => AVOE_ANNUITY(...args)))) / calls.length;
  return {
    work,
    target: `${limit} µs a call`,
    measured: `${formatMeasurement(microseconds)} µs`,
    met: microseconds < limit,
  };
}

function oneCohort(): BenchRow {
  const time = measureMedianMs(
    200,
    (run) => AVOE_QX("AVOE1999P", "mf"[run % 2], FIRST_BIRTH_YEAR + (run % GENERATION_COUNT), 65),
    clearMemos,
  );
  return {
    work: "One AVÖ 1999-P cohort, cold",
    target: "0.5 ms",
    measured: `${formatMeasurement(time)} ms`,
    met: time < 0.5,
  };
}

/** The cold cost of one cohort's rates and annuities on a table that has been read. */
function cohortMicroseconds(range: Cell[][], options: ModelOptions = {}): number {
  const table = readTable(range);
  const time = measureMedianMs(
    200,
    () => {
      const model = table.model(options);
      for (let born = FIRST_BIRTH_YEAR; born < FIRST_BIRTH_YEAR + GENERATION_COUNT; born++) {
        model.annuity("m", born, 70, 0.03, "p", 65, 12);
      }
    },
    clearMemos,
  );
  return (1000 * time) / GENERATION_COUNT;
}

/** Made-up tables of the ages 0 to 120, with a trend and with each second axis. */
function gridCohorts(): BenchRow[] {
  const rate = (age: number): number => 0.0002 * 1.07 ** age;
  const range = (columns: [string, (age: number) => number][]): Cell[][] => [
    ["baseYear", 2010],
    ["age", ...columns.map(([header]) => header)],
    ...listIntegers(0, 120).map((age) => [age, ...columns.map(([, at]) => at(age))]),
  ];
  const across = (
    name: string,
    steps: number[],
    at: (age: number) => number,
    end: string = "",
  ): [string, typeof at][] =>
    steps.map((step, index) => [`${name} ${step}${index === steps.length - 1 ? end : ""}`, at]);
  const withTrend: [string, typeof rate][] = [
    ["q", rate],
    ["trend", () => 0.01],
  ];
  const cases: [string, Cell[][], ModelOptions?][] = [
    ["rates by year of birth", range(across("q born", listIntegers(1900, 2020), rate))],
    ["rates by calendar year", range(across("q year", listIntegers(1900, 2150), rate))],
    ["an improvement scale", range([["q", rate], ...across("improvement", listIntegers(1951, 2032), () => 0.01, "+")])],
    [
      "select rates with a trend",
      range([...withTrend, ...across("select", listIntegers(1, 25), rate)]),
      { selectAge: 60 },
    ],
  ];
  return cases.map(([name, cells, options]) => {
    const [own, trend] = [cohortMicroseconds(cells, options), cohortMicroseconds(range(withTrend))];
    return {
      work: `One cohort from ${name}, cold`,
      target: "2 times one from a trend table",
      measured: `${formatMeasurement(own)} µs against ${formatMeasurement(trend)} µs: ${formatMeasurement(own / trend)} times`,
      met: own <= 2 * trend,
    };
  });
}

export function benchmarkCalls(): BenchRow[] {
  return [
    manyAnnuities(),
    oneCellAtATime("One cell at a time, built-in table, cached", [["AVOE1999P"]], "group=workers", 3),
    oneCellAtATime("One cell at a time, a range of 107 × 17, cached", readBenchmarkTable(), TABLE_OPTIONS, 30),
    oneCohort(),
    ...gridCohorts(),
  ];
}
