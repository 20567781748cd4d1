// Made-up payroll lists, each against the clean list that an actuary would make of it.
import { readFileSync } from "node:fs";
import path from "node:path";
import { PROJECT_ROOT } from "../support/data.ts";
import { runYearEnd } from "../support/questions.ts";

describe.each(["1", "2", "3"])("set %s", (set) => {
  const directory = path.join(PROJECT_ROOT, "test/support/payroll-lists", set);
  const lists = JSON.parse(readFileSync(path.join(directory, "index.json"), "utf8"));

  /** The names of the lists that give no total. Any total must be that of the clean list. */
  async function listStoppedNames(hasTrap: boolean) {
    const stoppedNames = [];
    for (const { name } of lists.filter(({ trap }) => Boolean(trap) === hasTrap)) {
      const { code, totals } = await runYearEnd(path.join(directory, `${name}.csv`));
      if (code !== 0) stoppedNames.push(name);
      else expect([name, totals]).toEqual([name, (await runYearEnd(path.join(directory, `${name}.clean.csv`))).totals]);
    }
    return stoppedNames;
  }

  test("no trap gives a wrong total", async () => {
    expect((await listStoppedNames(true)).length).toBeGreaterThan(0);
  }, 60_000);

  test("at most one harmless list in ten is asked about", async () => {
    expect((await listStoppedNames(false)).length).toBeLessThanOrEqual(2);
  }, 60_000);
});
