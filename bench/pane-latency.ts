// The time from a changed input to the frame that shows its result, for one person.
import type { Page } from "playwright-core";
import { type BenchRow, computeSampleMedian, formatMeasurement } from "./measure.ts";

const TARGET_MS = 100;
const CHANGE_COUNT = 15;
const ONE_MEMBER =
  "id;sex;birthDate;status;entryDate;salary;pension;invalidityShare;survivorShare;spouseBirthDate\n" +
  "1;m;1972-03-14;active;1996-09-01;5200;18000;100%;60%;1975-05-02";

interface LatencyScenario {
  readonly view: string;
  /** Typed in this order. */
  readonly fields?: Readonly<Record<string, string>>;
  readonly changedLabel: string;
  /** Selects the elements with the figures. */
  readonly selector?: string;
}

const SCENARIOS: readonly LatencyScenario[] = [
  { view: "calculator", changedLabel: "Interest", selector: "[data-benefit] > button" },
  { view: "compare", changedLabel: "Interest" },
  { view: "retirement", changedLabel: "Interest" },
  { view: "fbs", fields: { "Year or date": "2000", Euros: "1" }, changedLabel: "Euros" },
  { view: "portfolio", fields: { "Paste cells here": ONE_MEMBER }, changedLabel: "Interest" },
  {
    view: "year-end",
    fields: {
      "Paste cells here": ONE_MEMBER,
      "Interest, UGB": "2",
      "Interest, IAS 19": "3.9",
      "Salary growth": "3",
      "Pension increase": "2",
      "Past salary growth": "3",
    },
    changedLabel: "Interest, UGB",
  },
];

/** Runs in the page. A result counts once there are as many figures as before, and they differ. */
async function measureChange(field: HTMLElement, [text, selector]: readonly string[]): Promise<number> {
  const readFigures = (): string[] =>
    [...document.querySelectorAll(`[data-view]:not([hidden]) :is(${selector})`)].map((cell) => cell.textContent);
  const before = readFigures();
  const start = performance.now();
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")?.set?.call(field, text);
  field.dispatchEvent(new Event("input", { bubbles: true }));
  for (;;) {
    await new Promise(requestAnimationFrame);
    const figures = readFigures();
    if (figures.length === before.length && figures.join() !== before.join()) break;
    if (performance.now() - start > 10_000) throw new Error(`No figure has changed with the text ${text}.`);
  }
  // A timer runs after the frame is painted.
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}

async function measureScenario(page: Page, scenario: LatencyScenario): Promise<number[]> {
  const { view, fields = {}, changedLabel, selector = "td" } = scenario;
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).first().fill(text);
  if (view === "year-end") await page.getByLabel("Method, UGB").selectOption("puc");
  const durations: number[] = [];
  for (let index = 0; index < CHANGE_COUNT; index++) {
    await page.waitForTimeout(index === 0 ? 2000 : 300);
    const field = page.getByLabel(changedLabel, { exact: true });
    durations.push(await field.evaluate(measureChange, [(2.1 + index / 5).toFixed(1), selector]));
  }
  return durations;
}

export async function measureInputLatencies(openView: (id: string) => Promise<Page>): Promise<BenchRow[]> {
  const rows: BenchRow[] = [];
  for (const scenario of SCENARIOS) {
    const page = await openView(scenario.view);
    const durations = await measureScenario(page, scenario);
    await page.close();
    const [median, slowest] = [computeSampleMedian(durations), Math.max(...durations)];
    rows.push({
      work: `The pane, one person in \`${scenario.view}\`: from a changed input to its result`,
      target: `${TARGET_MS} ms`,
      measured: `${formatMeasurement(median)} ms, at most ${formatMeasurement(slowest)}`,
      met: slowest <= TARGET_MS,
    });
  }
  return rows;
}
