import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { formatColumnLetters } from "../src/cells/addresses.ts";
import type { Cell } from "../src/cells/cell.ts";
import { AVOE_ANNUITY } from "../src/functions/core/index.ts";
import { clearMemos } from "../src/kernel/memo.ts";
import type { Sheet, SheetCell } from "../src/sheets/sheet.ts";
import { serializeXlsx } from "../src/sheets/xlsx.ts";
import { assertMatchesBaseline, type BenchRow, formatMeasurement, measureMedianMs } from "./measure.ts";
import {
  BASE_YEAR,
  DAMPING,
  FIRST_BIRTH_YEAR,
  generateLifeColumns,
  GENERATION_COUNT,
  type LifeColumns,
  readBenchmarkTable,
  TABLE_OPTIONS,
} from "./workloads.ts";

const [COUNT, INTEREST, RUNS] = [10_000, 0.03, 200];
const WORK = "10,000 monthly annuities, 142 cohorts of a range, cold";

/** Debian's Python is the one that has python3-numpy and LibreOffice's bridge. */
const PYTHON = existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3";

/** Runs a Python script and returns its JSON output, or a text that says why it did not run. */
function python<T>(args: readonly string[], input: string = ""): T | string {
  const run = spawnSync(PYTHON, args, { input, encoding: "utf8", maxBuffer: 1e8, timeout: 300_000 });
  return run.status === 0
    ? (JSON.parse(run.stdout) as T)
    : `not run: ${run.error?.message ?? run.stderr.trim().split("\n").pop()}`;
}

/** One column of D and one of N for each cohort, and a look-up for each life. */
function commutationWorkbook(table: Cell[][], { sex, birthYear, age }: LifeColumns): Sheet[] {
  const ages = table.length - 1;
  const cohorts = Array.from({ length: 2 * GENERATION_COUNT }, (_, column) => ({
    own: formatColumnLetters(column),
    born: FIRST_BIRTH_YEAR + (column % GENERATION_COUNT),
    q: formatColumnLetters(table[0].indexOf(column < GENERATION_COUNT ? "qp_m" : "qp_f")),
    trend: formatColumnLetters(table[0].indexOf(column < GENERATION_COUNT ? "trend_m" : "trend_f")),
  }));
  const grid = (formula: (cohort: (typeof cohorts)[number], row: number) => string): SheetCell[][] =>
    Array.from({ length: ages }, (_, index) => cohorts.map((cohort) => ({ formula: formula(cohort, index + 1) })));
  const lookUp = (sheet: string, row: number): string =>
    `INDEX(${sheet}!$A$1:$${formatColumnLetters(cohorts.length - 1)}$${ages},C${row}-rates!$A$2+1,B${row}-${FIRST_BIRTH_YEAR - 1}+IF(A${row}="f",${GENERATION_COUNT},0))`;
  return [
    { name: "inputs", rows: [[INTEREST], [{ formula: "11/24+143/864*(A1-A1^2/2)" }]] },
    { name: "rates", rows: table as SheetCell[][] },
    {
      name: "discounted",
      rows: grid(({ own, born, q, trend }, row) =>
        row === 1
          ? "1"
          : `${own}${row - 1}*(1-MIN(1,rates!$${q}${row}*EXP(-rates!$${trend}${row}*ATAN(${DAMPING}*(rates!$A${row}+${born - BASE_YEAR}))/${DAMPING})))/(1+inputs!$A$1)`,
      ),
    },
    { name: "summed", rows: grid(({ own }, row) => `discounted!${own}${row}+${own}${row + 1}`) },
    {
      name: "lives",
      rows: sex.map(([own], index) => [
        own,
        birthYear[index][0],
        age[index][0],
        { formula: `${lookUp("summed", index + 1)}/${lookUp("discounted", index + 1)}-inputs!$A$2` },
      ]),
    },
  ];
}

function againstNumpy(table: Cell[][], group: LifeColumns, values: number[], ours: number): BenchRow[] {
  const job = JSON.stringify({
    table,
    ...group,
    interest: INTEREST,
    baseYear: BASE_YEAR,
    damping: DAMPING,
    runs: RUNS,
  });
  const numpy = python<{ version: string; values: number[]; arrays: number; rows: number }>(
    ["bench/annuities.py"],
    job,
  );
  if (typeof numpy === "string") return [{ work: WORK, target: "faster than NumPy", measured: numpy, met: false }];
  assertMatchesBaseline("NumPy", numpy.values, values);
  return (
    [
      ["rows", "with the same rows in and out"],
      ["arrays", "on ready arrays"],
    ] as const
  ).map(([form, how]) => ({
    work: WORK,
    target: `faster than NumPy ${numpy.version} ${how}`,
    measured: `${formatMeasurement(ours)} ms against ${formatMeasurement(numpy[form])} ms`,
    met: ours < numpy[form],
  }));
}

async function againstLibreOffice(
  table: Cell[][],
  group: LifeColumns,
  values: number[],
  ours: number,
): Promise<BenchRow> {
  const folder = mkdtempSync(path.join(tmpdir(), "pensionstafel-bench-"));
  try {
    const workbook = path.join(folder, "annuities.xlsx");
    writeFileSync(workbook, await serializeXlsx(commutationWorkbook(table, group)));
    const office = python<{ values: number[]; milliseconds: number }>([
      "bench/recalculate.py",
      workbook,
      String(COUNT),
    ]);
    const row = { work: WORK, target: "100 times faster than LibreOffice" };
    if (typeof office === "string") return { ...row, measured: office, met: false };
    assertMatchesBaseline("LibreOffice", office.values, values);
    return {
      ...row,
      measured: `${formatMeasurement(ours)} ms against ${formatMeasurement(office.milliseconds)} ms: ${formatMeasurement(office.milliseconds / ours)} times`,
      met: office.milliseconds >= 100 * ours,
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function benchmarkBaselines(): Promise<BenchRow[]> {
  const [table, group] = [readBenchmarkTable(), generateLifeColumns(COUNT)];
  const annuities = (): number[][] =>
    AVOE_ANNUITY(table, group.sex, group.birthYear, group.age, INTEREST, "p", 65, 12, TABLE_OPTIONS) as number[][];
  const ours = measureMedianMs(RUNS, annuities, clearMemos);
  const values = annuities().flat();
  return [
    { work: WORK, target: "5 ms", measured: `${formatMeasurement(ours)} ms`, met: ours < 5 },
    ...againstNumpy(table, group, values, ours),
    await againstLibreOffice(table, group, values, ours),
  ];
}
