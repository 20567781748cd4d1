import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import type { Cell } from "../src/cells/cell.ts";
import { AVOE_PROVISION } from "../src/functions/year-end/index.ts";
import { STAFF_BENEFITS, type StaffBenefit } from "../src/kernel/obligation/valuation.ts";
import {
  assertAllMembersValued,
  type ColdWorkload,
  createScalingRow,
  formatResourceUsage,
  measureColdUsage,
} from "./cold-start.ts";
import type { BenchRow } from "./measure.ts";
import { generateStaffList, readBenchmarkTable, TABLE_OPTIONS } from "./workloads.ts";

const OUTPUT_DIRECTORY = ".cache/bench-year-end";
const JUBILEES = [
  ["years", "months"],
  [25, 1],
  [35, 2],
  [40, 3],
];

function provision(benefit: StaffBenefit): ColdWorkload {
  return (count) => {
    const plan = benefit === "jubilaeum" ? JUBILEES : undefined;
    const args = [
      readBenchmarkTable(),
      generateStaffList(count),
      "2026-12-31",
      benefit,
      "ias19",
      0.035,
      TABLE_OPTIONS,
      0.02,
      plan,
    ];
    return () => assertAllMembersValued(AVOE_PROVISION(...args));
  };
}

function saved(name: string, rows: Cell[][]): string {
  mkdirSync(OUTPUT_DIRECTORY, { recursive: true });
  writeFileSync(`${OUTPUT_DIRECTORY}/${name}`, rows.map((row) => row.join()).join("\n"));
  return `${OUTPUT_DIRECTORY}/${name}`;
}

function firstReport(count: number): string[] {
  return [
    saved("first.csv", generateStaffList(count)),
    ...["--table", saved("table.csv", readBenchmarkTable()), "--date", "2026-12-31", "--method", "teilwert"],
    ...["--ugb", "2%", "--ias19", "3.5%", "--growth", "2%", "--withdrawal", "2%", "--jubilees", "25=1, 35=2, 40=3"],
    ...["--salary-growth", "0", "--past-salary-growth", "3%"],
    ...["--options", TABLE_OPTIONS, "-o", `${OUTPUT_DIRECTORY}/first.xlsx`],
  ];
}

function nextReport(count: number): string[] {
  const flags = ["--previous", `${OUTPUT_DIRECTORY}/first.xlsx`, "--ugb", "2.2%", "--ias19", "3.9%"];
  const args = [saved("next.csv", generateStaffList(count, true)), ...flags, "-o", `${OUTPUT_DIRECTORY}/next.xlsx`];
  // An untimed run prints the questions about the people who have left.
  const { stderr } = spawnSync(process.execPath, ["src/cli/main.ts", "year-end", ...args, "--force"], {
    encoding: "utf8",
  });
  return [...args, ...[...stderr.matchAll(/--answer "(.*=keep)"/g)].flatMap(([, answer]) => ["--answer", answer])];
}

function reporting(argsFor: (count: number) => string[]): ColdWorkload {
  return (count) => {
    const args = ["year-end", ...argsFor(count), "--force"];
    return async () => {
      // Loaded only here, since the command's libraries would count towards the memory of the other work.
      const { runCommandLine } = await import("../src/cli/program.ts");
      process.exitCode = await runCommandLine(args);
    };
  };
}

export const YEAR_END_WORKLOADS: Readonly<Record<string, ColdWorkload>> = {
  ...Object.fromEntries(STAFF_BENEFITS.map((benefit) => [benefit, provision(benefit)])),
  firstReport: reporting(firstReport),
  nextReport: reporting(nextReport),
};

function provisionRows(benefit: StaffBenefit): BenchRow[] {
  const base = measureColdUsage(benefit, 100_000);
  return [
    {
      work: `AVOE_PROVISION, ${benefit}, 100,000 members, IAS 19, cold`,
      target: "0.5 s and 250 MB",
      measured: formatResourceUsage(base),
      met: base.milliseconds < 500 && base.megabytes < 250,
    },
    createScalingRow(base, measureColdUsage(benefit, 1_000_000, 1)),
  ];
}

export function benchmarkYearEnd(): BenchRow[] {
  const [first, next] = ["firstReport", "nextReport"].map((name) => measureColdUsage(name, 10_000));
  const [, tenfold] = ["firstReport", "nextReport"].map((name) => measureColdUsage(name, 100_000, 1));
  const reports = [
    { name: "A first report", usage: first, targetSeconds: 2.7 },
    { name: "The next, with its roll-forward", usage: next, targetSeconds: 4 },
  ];
  return [
    ...STAFF_BENEFITS.flatMap(provisionRows),
    ...reports.map(({ name, usage, targetSeconds }) => ({
      work: `${name}, 10,000 members, three benefits and standards, from file to file`,
      target: `${targetSeconds} s`,
      measured: formatResourceUsage(usage),
      met: usage.milliseconds < 1000 * targetSeconds,
    })),
    createScalingRow(next, tenfold),
  ];
}
