// The longest task on the page's thread while the pane works on 100,000 members.
import * as XLSX from "@e965/xlsx";
import { writeFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "playwright-core";
import type { Cell } from "../src/cells/cell.ts";
import { type BenchRow, formatMeasurement } from "./measure.ts";
import { generateMemberList, generateStaffList } from "./workloads.ts";

const TARGET_MS = 100;
const MEMBER_COUNT = 100_000;
const OBSERVE_TASKS_SCRIPT = `window.longestTask = 0;
  window.observeTasks = () => new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) longestTask = Math.max(longestTask, duration);
  }).observe({ type: "longtask" })`;

interface PauseScenario {
  readonly view: string;
  readonly generateList: (count: number) => Cell[][];
  readonly fields: Readonly<Record<string, string>>;
  readonly changedLabel: string;
  readonly resultText: RegExp;
  readonly downloadLabel: string;
}

const SCENARIOS: readonly PauseScenario[] = [
  {
    view: "portfolio",
    generateList: generateMemberList,
    fields: { "Valuation date": "2026-12-31", "Wife younger by": "3" },
    changedLabel: "Interest",
    resultText: /^Duration/,
    downloadLabel: "Download .xlsx",
  },
  {
    view: "year-end",
    generateList: generateStaffList,
    fields: {
      "Valuation date": "2026-12-31",
      "Interest, IAS 19": "3.9",
      "Salary growth": "3",
      "Pension increase": "2",
      "Past salary growth": "3",
      "Wife younger by": "3",
    },
    changedLabel: "Interest, IAS 19",
    resultText: /^Provisions at/,
    downloadLabel: "Download the report",
  },
];

function writeList({ view, generateList }: PauseScenario): string {
  const [file, workbook] = [path.resolve(`.cache/bench-${view}.xlsx`), XLSX.utils.book_new()];
  XLSX.utils.book_append_sheet(workbook, XLSX.utils.aoa_to_sheet(generateList(MEMBER_COUNT)), "Members");
  writeFileSync(file, XLSX.write(workbook, { type: "buffer", bookType: "xlsx", compression: true }));
  return file;
}

/** A browser that reported no tasks would meet any target. */
async function assertTasksAreReported(page: Page): Promise<void> {
  await page.evaluate("setTimeout(() => { for (const end = Date.now() + 300; Date.now() < end; ); })");
  await page.waitForFunction(() => (window as unknown as { longestTask: number }).longestTask >= 290);
}

async function measureScenario(page: Page, scenario: PauseScenario): Promise<BenchRow[]> {
  const { view, fields, changedLabel, resultText, downloadLabel } = scenario;
  const [file, result] = [writeList(scenario), page.getByText(resultText)];
  if (view === "year-end") await page.getByRole("checkbox", { name: "UGB" }).uncheck();
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(text);
  await page.getByText("Stored inputs").click();
  await page.getByLabel("Keep staff data").check();
  await page.addInitScript(OBSERVE_TASKS_SCRIPT);
  await page.evaluate(`${OBSERVE_TASKS_SCRIPT}; observeTasks()`);

  async function waitForNewResult(): Promise<void> {
    await result.waitFor({ state: "detached" });
    await result.waitFor();
  }
  const steps: Readonly<Record<string, () => Promise<unknown>>> = {
    "choosing the .xlsx file": () =>
      page.getByRole("group").locator("input[type=file]").first().setInputFiles(file).then(waitForNewResult),
    "changing the interest": () => page.getByLabel(changedLabel, { exact: true }).fill("3.5").then(waitForNewResult),
    downloading: () =>
      Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: downloadLabel }).click()]),
    // The page's own start does not depend on the list.
    async reloading() {
      await page.reload();
      await page.getByLabel(changedLabel, { exact: true }).waitFor();
      await page.evaluate("new Promise((resolve) => setTimeout(resolve, 200)).then(observeTasks)");
      await result.waitFor();
    },
  };
  const rows: BenchRow[] = [];
  for (const [name, runStep] of Object.entries(steps)) {
    await page.evaluate("longestTask = 0");
    const start = performance.now();
    await runStep();
    const seconds = formatMeasurement((performance.now() - start) / 1000);
    await page.waitForTimeout(500);
    const longest = await page.evaluate<number>("longestTask");
    rows.push({
      work: `The pane, 100,000 members in \`${view}\`, ${name}: longest task`,
      target: `${TARGET_MS} ms`,
      measured: `${longest === 0 ? "under 50" : formatMeasurement(longest)} ms in ${seconds} s`,
      met: longest <= TARGET_MS,
    });
  }
  await assertTasksAreReported(page);
  return rows;
}

export async function measurePauses(openView: (id: string) => Promise<Page>): Promise<BenchRow[]> {
  const rows: BenchRow[] = [];
  for (const scenario of SCENARIOS) {
    const page = await openView(scenario.view);
    rows.push(...(await measureScenario(page, scenario)));
    await page.close();
  }
  return rows;
}
