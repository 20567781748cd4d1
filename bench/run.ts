import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { benchmarkCalls } from "./calls.ts";
import { COLD_FLAG, reportColdUsage } from "./cold-start.ts";
import { benchmarkEntryBundleSize } from "./entry-bundle-size.ts";
import { benchmarkGraduation } from "./graduation.ts";
import type { BenchRow } from "./measure.ts";
import { benchmarkBaselines } from "./baselines.ts";
import { benchmarkPortfolio, PORTFOLIO_WORKLOADS } from "./portfolio.ts";
import { benchmarkYearEnd, YEAR_END_WORKLOADS } from "./year-end.ts";

const PARTS: Readonly<Record<string, () => readonly BenchRow[] | Promise<BenchRow[]>>> = {
  office: async () => (await import("./office.ts")).benchmarkOffice(),
  calls: benchmarkCalls,
  peers: benchmarkBaselines,
  portfolio: benchmarkPortfolio,
  "year-end": benchmarkYearEnd,
  // Loaded only here, since the browser's driver would count towards the memory of the other parts.
  pane: async () => (await import("./pane.ts")).benchmarkPane(),
  lists: async () => (await import("./lists.ts")).benchmarkLists(),
  graduation: benchmarkGraduation,
  script: benchmarkEntryBundleSize,
};
const PART_FLAG = "--one-part";

async function reportPart(name: string): Promise<void> {
  for (const { work, target, measured, met } of await PARTS[name]()) {
    console.log(`| ${work} | ${target} | ${measured} | ${target === "" ? "" : met ? "yes" : "**no**"} |`);
  }
}

/** Runs each part in a separate process, like the baselines, so that no part inherits the heap of another. */
function report(names: readonly string[]): void {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model.trim()}\n\n| Work | Target | Measured | Met |\n|---|---|---|---|`,
  );
  for (const name of names) {
    if (spawnSync(process.execPath, [process.argv[1], PART_FLAG, name], { stdio: "inherit" }).status !== 0) {
      process.exitCode = 1;
    }
  }
}

const args = process.argv.slice(2);
if (args[0] === COLD_FLAG) {
  void reportColdUsage({ ...PORTFOLIO_WORKLOADS, ...YEAR_END_WORKLOADS }[args[1]](Number(args[2])));
} else if (args[0] === PART_FLAG) void reportPart(args[1]);
else if (args.every((name) => name in PARTS)) report(args.length > 0 ? args : Object.keys(PARTS));
else throw new Error(`Usage: npm run bench -- [${Object.keys(PARTS).join(" | ")}]…`);
