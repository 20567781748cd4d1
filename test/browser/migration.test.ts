import { AVOE_ANNUITY } from "../../src/functions/core/index.ts";
import { readFileSheets } from "../../src/import/read-file.ts";
import {
  buildOldWorkbookFile,
  buildOldWorkbookSheets,
  OLD_ANNUITY_RESULTS,
} from "../migration/old-workbook-fixture.ts";
import { SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import {
  clickButton,
  fillFields,
  getVisibleView,
  INITIAL_PANE_AGE,
  openOptionsPanel,
  openPaneAtView,
  uploadFile,
} from "../support/pane.ts";

test("the formula workbook downloads, goes into a workbook that has its names, and refuses an option", async () => {
  const workbook = new SimulatedWorkbook();
  workbook.addSheet("Rates", [["mine"]]);
  workbook.defineName("interest", "Rates!A1");
  const pane = await openPaneAtView("formula-workbook", { workbook });
  const { page } = pane;
  const { name, bytes } = await pane.download(() => clickButton(page, "Download .xlsx"));
  expect(name).toBe("AVOE1999P-m-1975-formulas.xlsx");
  expect((await readFileSheets(bytes, name)).map((sheet) => sheet.name)).toEqual([
    "Inputs",
    "Rates",
    "Partner",
    "Steps",
    "Recursions",
    "Commutation",
    "About",
  ]);

  await fillFields(page, { "Spouse born in": "" });
  await page.getByText(/Left out: aw, aaw/).waitFor();
  await clickButton(page, "Add to this workbook");
  await page.getByText(/Added: Inputs \(2\)/).waitFor();
  workbook.type("'Inputs (2)'!B5", 0.03);
  await waitUntil(() =>
    expect(workbook.value("'Inputs (2)'!B16")).toBeCloseTo(
      AVOE_ANNUITY("AVOE1999P", "m", 1975, INITIAL_PANE_AGE, 0.03, "p", 65, 12) as number,
      8,
    ),
  );
  expect(workbook.value("Rates!A1")).toBe("mine");
  expect(await pane.problems()).toEqual([]);

  await fillFields(page, { "Further options": "term=10" });
  await page
    .getByRole("alert")
    .getByText(/does not support the option term/)
    .waitFor();
  expect(await getVisibleView(page).getByRole("button").count()).toBe(0);
  await pane.close();
});

test("the selection's convention is found and written out, and a change of input drops the result", async () => {
  const workbook = new SimulatedWorkbook();
  workbook.addSheet("Old", OLD_ANNUITY_RESULTS);
  workbook.select("Old!A1:B7");
  const pane = await openPaneAtView("convention", { workbook });
  const { page } = pane;
  await clickButton(page, "Use the selection");
  await fillFields(page, { "Year of birth": 1950, Tolerance: 0.007 });
  await clickButton(page, "Find the convention");
  await page.getByText(/meets? all 6 old results within 0.007/).waitFor();
  await page
    .getByText('=AVOE_ANNUITY("AVOE1999P","m",1950,60,0.06,"p",65,12,"group=mixed; approximation=0")')
    .waitFor();
  await clickButton(page, "Write to a new sheet");
  await page.getByText("Added: Convention, Row by row.").waitFor();
  expect(
    workbook
      .sheetValues("Row by row")
      .slice(-6)
      .map((row) => [row[3], row[5], row[9]]),
  ).toEqual(OLD_ANNUITY_RESULTS.slice(1).map((row) => [...row, "yes"]));
  await page.locator("summary", { hasText: "Ranking" }).click();
  expect(await pane.problems()).toEqual([]);

  await fillFields(page, { Benefit: "pw", "Spouse born in": "" });
  expect(await page.getByText(/all 6 old results/).count()).toBe(0);
  await clickButton(page, "Find the convention");
  await page
    .getByRole("alert")
    .getByText(/^Old results, row 2: .*“Spouse born in”/)
    .waitFor();
  await pane.close();
});

test("an old workbook's question is answered, and its new sheets calculate", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("old-workbook", { workbook });
  const { page } = pane;
  await uploadFile(page, "other.xls", buildOldWorkbookFile([{ name: "Tabelle1", grid: [[1]] }]));
  await page
    .getByRole("alert")
    .getByText(/not laid out like RG99Li10.xls/)
    .waitFor();

  await uploadFile(page, "RG99Li10.xls", buildOldWorkbookFile(buildOldWorkbookSheets({ sex: 2, group: 1 })));
  await page.getByText(/stored rates are those of salaried-high/).waitFor();
  expect(await page.getByRole("button", { name: "Create the sheets" }).count()).toBe(0);
  await getVisibleView(page).getByRole("combobox", { name: "Group" }).selectOption("salaried-high");
  await clickButton(page, "Create the sheets");
  await page.getByText(/Added: Migration, Reconciliation, Effects, Parameter, GrundW/).waitFor();
  const newInvalidRate = workbook.sheetValues("Reconciliation").find((row) => row[0] === 50)![10];
  await waitUntil(() =>
    expect(workbook.sheetValues("GrundW").find((row) => row[0] === 50)![3]).toBeCloseTo(newInvalidRate, 9),
  );
  expect(await pane.problems()).toEqual([]);
  await pane.close();
});

test("all three views work in German in a plain browser", async () => {
  const old = await openPaneAtView("old-workbook", { language: "de-AT" });
  await uploadFile(old.page, "RG99Li10.xls", buildOldWorkbookFile(buildOldWorkbookSheets({ sex: 2, group: 1 })));
  await getVisibleView(old.page).getByRole("combobox", { name: "Personengruppe" }).selectOption("salaried-high");
  const { name, bytes } = await old.download(() => clickButton(old.page, "Als .xlsx herunterladen"));
  expect((await readFileSheets(bytes, name)).map((sheet) => sheet.name).slice(0, 3)).toEqual([
    "Übernahme",
    "Überleitung",
    "Auswirkung",
  ]);

  const convention = await openPaneAtView("convention", { language: "de-AT" });
  await getVisibleView(convention.page)
    .getByLabel("Zellen hier einfügen")
    .fill(OLD_ANNUITY_RESULTS.map((row) => row.join("\t").replace(".", ",")).join("\n"));
  await openOptionsPanel(convention.page);
  await fillFields(convention.page, { Rechnungszins: 3, "Weitere Optionen": "ageShift=0" });
  await clickButton(convention.page, "Konvention suchen");
  await convention.page.getByText(/Keine Konvention trifft alle 6 alten Werte/).waitFor();
  await convention.page.getByRole("table").waitFor();

  const formulas = await openPaneAtView("formula-workbook", { language: "de-AT" });
  for (const pane of [old, convention, formulas]) {
    expect(await pane.problems()).toEqual([]);
    await pane.close();
  }
});

test("an old workbook goes into the open one in Excel's own formulas, with its charts", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("old-workbook", { workbook });
  await uploadFile(pane.page, "RG99Li10.xls", buildOldWorkbookFile(buildOldWorkbookSheets()));
  await fillFields(pane.page, { "The new sheets hold": "formulas" });
  await clickButton(pane.page, "Create the sheets");
  await pane.page.getByText(/Added: .*Berechnungen/).waitFor({ timeout: 90_000 });
  expect(workbook.sheet("Diagramme").charts.map(({ Type, ScaleType }) => [Type, ScaleType])).toEqual([
    ["Line", "Logarithmic"],
    ["Line", undefined],
    ["Line", undefined],
  ]);
  expect([workbook.formula("GrundW!B6"), workbook.loadsAddIn]).toEqual([
    expect.stringContaining("Berechnungen!"),
    false,
  ]);
  await pane.close();
});
