import { readFileSheets } from "../../src/import/read-file.ts";
import { openPane, SimulatedWorkbook } from "../support/browser.ts";
import { readSyntheticTable } from "../support/tables.ts";

jest.setTimeout(120_000);

const suffix = "#view=audit";

test("in a plain browser one button audits everything, and the filtered figures download", async () => {
  const pane = await openPane({ suffix });
  const { page } = pane;
  await page.getByRole("button", { name: "Run the audit" }).click();
  const lead = /^Figures reproduced independently: 526 for Basel 1932\. None for AVÖ 1999-P part 2, /;
  await page.getByRole("status").getByText(lead).waitFor();
  await page.getByRole("row", { name: "Höherversicherung Independent: 0 Consistency only: 986" }).waitFor();
  await page.getByLabel("Evidence", { exact: true }).selectOption("independent");
  await page.getByText("526 of 6345 figures").waitFor();
  await page.getByLabel("Evidence", { exact: true }).selectOption("all");
  await page.getByLabel("Source", { exact: true }).selectOption("basel");
  await page.getByLabel("Status", { exact: true }).selectOption("explained");
  await page.getByLabel("Source, table, cell or note").fill("x=31");
  await page.getByText(/^5 of \d+ figures$/).waitFor();
  await page
    .getByRole("listitem")
    .filter({ hasText: /orphans' pensions, menage 31Printed292.254Computed292.956\dStatusExplainedKnown deviation/ })
    .waitFor();
  expect(await pane.problems()).toEqual([]);

  const file = await pane.download(() => page.getByRole("button", { name: /xlsx/ }).click());
  const [summary, { grid }] = await readFileSheets(file.bytes, file.name);
  expect(grid.find((row) => row[1] === "Value of orphans' pensions, men")!.slice(2, 8)).toEqual([
    "age 31",
    292.254,
    expect.closeTo(292.96, 2),
    expect.closeTo(0.7, 2),
    expect.any(Number),
    "Explained",
  ]);
  expect(summary.grid[1][0]).toMatch(lead);
  expect(grid.find((row) => row[1] === "Value of orphans' pensions, men")![9]).toBe("Known deviation");
  expect(grid.filter((row) => row[2] === "age 31")).toHaveLength(5);

  await page.getByLabel("Status", { exact: true }).selectOption("all");
  await page.getByLabel("Source, table, cell or note").fill("Basel, statutory, men, age 30");
  await page.getByText(/^1 of \d+ figures$/).waitFor();
  await page.getByRole("definition").getByText("78.00", { exact: true }).waitFor();
});

test("in German Excel a made-up table differs, is written to a sheet, and an unusable one is refused", async () => {
  const workbook = new SimulatedWorkbook();
  workbook.addSheet("Tafeln", readSyntheticTable());
  workbook.defineName("Erfunden", "Tafeln!A1:Q110");
  workbook.addSheet("Rest", [
    ["age", "h"],
    [20, 0.5],
  ]);
  workbook.defineName("Kurz", "Rest!A1:B2");
  const pane = await openPane({ workbook, suffix, language: "de-AT" });
  const { page } = pane;
  await page.getByLabel("Ihre AVÖ 2018-P").selectOption({ label: "Erfunden" });
  await page.getByText("Mischbestand für Abschnitt 5.4.3").click();
  await page.getByLabel("Mischbestand 2018-P").selectOption({ label: "Erfunden" });
  await page.getByRole("button", { name: "Prüfung starten" }).click();
  await page.getByRole("row", { name: /^AVÖ 2018-P Unabhängig: / }).waitFor();
  await page.getByText(/Abweichende Werte: \d+/).waitFor();
  expect(await page.getByLabel("Status", { exact: true }).inputValue()).toBe("differs");
  await page.getByLabel("Quelle, Tabelle, Zelle oder Anmerkung").fill("11.6: a, m");
  await page.getByRole("button", { name: "In ein Blatt schreiben" }).click();
  await page
    .getByRole("status")
    .getByText(/Prüfung/)
    .waitFor();
  expect(workbook.value("Prüfung!A2")).toMatch(/^Unabhängig reproduzierte Werte: /);
  expect(workbook.values("Prüfung!A6:B6")).toEqual([["Mischbestand 2018-P", "Erfunden"]]);
  expect(["B5", "C5", "D5", "H5"].map((cell) => workbook.value(`'Geprüfte Werte'!${cell}`))).toEqual([
    "Tabelle 11.6",
    "Aktiver: Aktivenrente (a), Männer, Alter 20, Zins 0 %",
    43.824,
    "Weicht ab",
  ]);
  expect(await pane.problems()).toEqual([]);

  await page.getByLabel("Ihre AVÖ 2018-P").selectOption({ label: "Kurz" });
  await page.getByText(/Abweichende Werte/).waitFor({ state: "detached" });
  await page.getByRole("button", { name: "Prüfung starten" }).click();
  await page
    .getByRole("alert")
    .getByText(/lässt sich kein Wert berechnen/)
    .waitFor();
  expect(await pane.problems()).toEqual([]);
});
