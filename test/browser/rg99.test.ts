import * as XLSX from "@e965/xlsx";
import { readFileSync } from "node:fs";
import path from "node:path";
import { AVOE_QX } from "../../src/functions/core/index.ts";
import { buildRg99LiveSheets } from "../../src/sheets/rg99/index.ts";
import { openPane, type Pane, SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import { PROJECT_ROOT } from "../support/data.ts";
import { expectReferenceRates } from "../support/rg99.ts";
import { fillFields, navigateToView, openOptionsPanel, reloadPane } from "../support/pane.ts";

const SHEETS = ["Parameter", "GrundW", "q,mü,L", "Konstanten", "Barwerte"];
const SAVED = { sex: "f", birthYear: 1935, group: "workers", interest: 0.035, pensionAge: 60, frequency: 4 } as const;

let pane: Pane;
let book: SimulatedWorkbook;

const field = (label: string) => pane.page.getByLabel(label, { exact: true });
const press = (name: string) => pane.page.getByRole("button", { name, exact: true }).click();
const shows = (text: string | RegExp) => pane.page.getByText(text).waitFor();
const hides = (text: string | RegExp) => pane.page.getByText(text).waitFor({ state: "detached" });
const fieldIs = (label: string, value: string) =>
  waitUntil(async () => expect(await field(label).inputValue()).toBe(value));
const cellIs = (reference: string, value: unknown) => waitUntil(() => expect(book.value(reference)).toBe(value));
/** Longer than the pane waits before it writes. */
const settle = () => pane.page.waitForTimeout(700);

async function open(workbook: SimulatedWorkbook, options = {}) {
  await pane?.close();
  book = workbook;
  pane = await openPane({ workbook, ...options });
}

describe("a new workbook", () => {
  beforeAll(() => open(new SimulatedWorkbook()));

  test.each([
    ["structure is protected", { structureProtected: true }],
    ["cell is being edited", { editing: true }],
    ["cannot pass this much data", { mostPayload: 6000 }],
    [
      "already in use",
      { failWhen: (call, [name]) => call === "WorksheetCollection.Add" && name === "Barwerte" && "ItemAlreadyExists" },
    ],
    [
      "The Excel request failed",
      {
        failWhen: (call, [rows]) =>
          call === "Range.Formulas" && String(rows).includes("AVOE_ANNUITY") && "GeneralException",
      },
    ],
  ])("gets a plain message and no sheet when Excel refuses: %s", async (message, trouble) => {
    const before = Object.fromEntries(Object.keys(trouble).map((key) => [key, book[key]]));
    Object.assign(book, trouble);
    await press("Create workbook");
    await pane.page.getByRole("alert").filter({ hasText: message }).waitFor();
    Object.assign(book, before);
    expect([book.sheetNames(), book.names]).toEqual([["Sheet1"], []]);
  });

  test("gets no sheets for a generation that the table lacks", async () => {
    await field("Year of birth").fill("1850");
    await press("Create workbook");
    await pane.page.getByRole("alert").filter({ hasText: "Year of birth is 1850" }).last().waitFor();
    expect(book.sheetNames()).toEqual(["Sheet1"]);
  });

  test("is created from the pane's choices", async () => {
    await field("Year of birth").fill("1960");
    await field("Group").selectOption("salaried-low");
    await press("Create workbook");
    await shows('Keep in step with the sheet "Parameter"');
    expect(book.sheetNames()).toEqual(["Sheet1", ...SHEETS]);
    expect(book.activeSheet.name).toBe("Parameter");
    expect(book.format("B2", "Rule").list.source).toBe("male,female");
    expectReferenceRates(book, "m", "salaried-low", 1960);
    expect(await pane.problems()).toEqual([]);
  });

  test("follows B3: GrundW shows the reference values, and the pane the year", async () => {
    book.type("Parameter!B3", 1935);
    expectReferenceRates(book, "m", "salaried-low", 1935);
    await fieldIs("Year of birth", "1935");
    book.type("Parameter!B5", "Arb.+Ang.");
    book.type("Parameter!B7", null);
    await fieldIs("Group", "mixed");
    await fieldIs("Spouse born in", "");
    await settle();
    expect(book.value("Parameter!B5")).toBe("Arb.+Ang.");
  });

  test("follows the pane", async () => {
    await field("Sex").selectOption("f");
    await field("Interest").fill("2.5");
    await field("Spouse born in").fill("1960");
    await cellIs("Parameter!B7", 1960);
    expect(["B2", "B5", "B9"].map((cell) => book.value(`Parameter!${cell}`))).toEqual(["female", "Arb.+Ang.", 0.025]);
    expectReferenceRates(book, "f", "mixed", 1935);
    expectReferenceRates(book, "m", "mixed", 1960, { "qw (spouse)": "qp" });
  });

  test.each([
    ["Parameter!F36", 0.5],
    ["Konstanten!C5", 1e37],
  ])("recalculates when %s is edited, and restores the defaults only after asking", async (cell, value) => {
    const [published, before] = [book.value(cell), book.values("GrundW!F62")[0][0]];
    book.type(cell, value);
    expect(book.value("GrundW!F62")).toBeLessThan(0.95 * before);
    await shows("differ from the defaults");
    await press("Restore defaults");
    await press("Cancel");
    expect(book.value(cell)).toBe(value);
    await press("Restore defaults");
    await press("Overwrite");
    await shows("The defaults are restored.");
    expect([book.value(cell), book.value("Parameter!B9")]).toEqual([published, 0.025]);
    expectReferenceRates(book, "f", "mixed", 1935);
  });
});

describe("a reopened workbook", () => {
  beforeAll(async () => {
    const saved = new SimulatedWorkbook().load(buildRg99LiveSheets(SAVED));
    saved.renameSheet("Parameter", "Annahmen");
    saved.addSheet("Parameter", [["foreign"], [null, "mine"], [null, 7]]);
    await open(saved);
  });

  afterEach(() =>
    expect(book.sheetValues("Parameter")).toEqual([
      ["foreign", ""],
      ["", "mine"],
      ["", 7],
    ]),
  );

  test("gives the pane its choices, under whatever name", async () => {
    await fieldIs("Year of birth", "1935");
    expect(
      await Promise.all(
        ["Sex", "Group", "Interest", "Pension age", "Payment"].map((label) => field(label).inputValue()),
      ),
    ).toEqual(["f", "workers", "3.5", "60", "4"]);
    await field("Year of birth").fill("1960");
    await cellIs("Annahmen!B3", 1960);
  });

  test("names a cell that it cannot read, and leaves a formula alone", async () => {
    book.type("Annahmen!B3", "soon");
    await shows(/Annahmen!B3: Year of birth is "soon"/);
    book.type("Annahmen!B3", "=1900+50");
    await fieldIs("Year of birth", "1950");
    await field("Year of birth").fill("1970");
    await shows("Annahmen!B3 holds a formula");
    expect(book.formula("Annahmen!B3")).toBe("=1900+50");
    book.type("Annahmen!B3", 1955);
    await fieldIs("Year of birth", "1955");
    await hides("Pane and sheet differ");
  });

  test("says so while the sheet is protected or being edited, and catches up", async () => {
    book.sheet("Annahmen").protected = true;
    await field("Pension age").fill("62");
    await shows(/Pane and sheet differ.*is protected/);
    expect(await pane.problems()).toEqual([]);
    // A refresh that is still pending would succeed by itself and remove the button.
    await settle();
    const retryButton = await pane.page.getByRole("button", { name: "Try again" }).elementHandle();
    book.sheet("Annahmen").protected = false;
    await retryButton!.evaluate((button: HTMLElement) => button.click());
    await cellIs("Annahmen!B10", 62);

    book.editing = true;
    await field("Pension age").fill("63");
    await shows(/Pane and sheet differ.*being edited/);
    book.editing = false;
    await cellIs("Annahmen!B10", 63);
    await hides("Pane and sheet differ");
  });

  test("is left alone while the pane is on another table or switched off", async () => {
    await field("Table").selectOption("AT2008");
    await field("Year of birth").fill("1999");
    await shows("Paused");
    await field("Table").selectOption("AVOE1999P");
    await fieldIs("Year of birth", "1955");

    await pane.page.getByLabel("Keep in step").uncheck();
    await field("Year of birth").fill("1999");
    await settle();
    expect(book.value("Annahmen!B3")).toBe(1955);
    await pane.page.getByLabel("Keep in step").check();
    await fieldIs("Year of birth", "1955");
  });

  test("gets a second set under fresh names, which the pane then follows", async () => {
    await press("Create workbook");
    await shows('Keep in step with the sheet "Parameter (2)"');
    expect(book.sheetNames().slice(-5)).toEqual(SHEETS.map((name) => `${name} (2)`));
    await field("Year of birth").fill("1960");
    await cellIs("'Parameter (2)'!B3", 1960);
    expect(book.value("Annahmen!B3")).toBe(1955);
  });

  test("is not written to once rows have moved, nor in place of a deleted sheet", async () => {
    book.names.find(({ name }) => name === "Pensionstafel_Parameter_2")!.region!.rows++;
    await field("Year of birth").fill("1961");
    await shows("no longer reads or writes it");
    expect(book.value("'Parameter (2)'!B3")).toBe(1960);

    book.deleteSheet("Parameter (2)");
    book.deleteSheet("Annahmen");
    // The pane may notice the deletion by itself, and then removes the button.
    await pane.page.getByRole("button", { name: "Try again" }).evaluateAll((buttons) => buttons[0]?.click());
    await hides("no longer reads or writes it");
    await field("Year of birth").fill("1962");
    await settle();
    expect(await pane.page.getByText("Keep in step").count()).toBe(0);
  });
});

test("German Excel with a namespace gets German labels and working formulas", async () => {
  await open(new SimulatedWorkbook(), { language: "de-AT", namespace: "FIRMA", theme: "dark" });
  await field("Geburtsjahr").fill("1935");
  await press("Arbeitsmappe erstellen");
  await shows("Mit dem Blatt „Parameter“ abgleichen");
  expect(book.values("Parameter!A2:B2")).toEqual([["Geschlecht", "männlich"]]);
  expect(book.formula("GrundW!A5")).toMatch(/^=FIRMA\.AVOE_RATES\(/);
  expectReferenceRates(book, "m", "mixed", 1935);
  book.type("Konstanten!B13", 28);
  await shows("weichen von den Grundeinstellungen ab");
  await press("Auf Grundeinstellungen setzen");
  expect(await pane.problems()).toEqual([]);
});

test("a plain browser downloads the workbook in Excel's own formulas", async () => {
  await pane.close();
  pane = await openPane();
  await field("Year of birth").fill("1960");
  const { name, bytes } = await pane.download(() => press("Download workbook"));
  const file = XLSX.read(bytes);
  expect([name, file.SheetNames]).toEqual([
    "AVOE1999P-RG99-m-1960.xlsx",
    [...SHEETS, "Diagramme", "Berechnungen", "Auswahl"],
  ]);
  const read = new SimulatedWorkbook();
  read.addSheet("GrundW", XLSX.utils.sheet_to_json(file.Sheets.GrundW, { header: 1, blankrows: true }));
  expectReferenceRates(read, "m", "mixed", 1960);
  expect(await pane.problems()).toEqual([]);
});

test("sheets of version 1 calculate, stay in step, and get their defaults back where they have them", async () => {
  const stored = JSON.parse(readFileSync(path.join(PROJECT_ROOT, "test/sheets/samples/rg99-v1.json"), "utf8"));
  await open(new SimulatedWorkbook().load(stored));
  await fieldIs("Pension age", "62");
  expectReferenceRates(book, "m", "workers", 1960);
  expectReferenceRates(book, "f", "workers", 1935, { "qw (spouse)": "qp" });
  await field("Year of birth").fill("1935");
  await cellIs("Parameter!B3", 1935);

  const before = book.sheetValues("Konstanten");
  book.type("Konstanten!B16", 0.7);
  await shows(/differ from the defaults/);
  expect(() => expectReferenceRates(book, "m", "workers", 1935)).toThrow();
  await press("Restore defaults");
  await press("Overwrite");
  await shows("The defaults are restored.");
  expect(book.sheetValues("Konstanten")).toEqual(before);
  expectReferenceRates(book, "m", "workers", 1935);
});

describe("a choice that is changed in another view", () => {
  const interestShown = () => pane.page.locator("[data-view]:not([hidden])").getByLabel("Interest").inputValue();

  async function changeUnderPortfolio(interest: number) {
    await navigateToView(pane.page, "portfolio");
    await fillFields(pane.page, { Interest: interest });
    await pane.page.evaluate("dispatchEvent(new Event('focus'))");
    await settle();
    expect(await interestShown()).toBe(String(interest));
    await navigateToView(pane.page, "calculator");
    await shows("Changed in another view, and not on the sheet Parameter: Interest.");
    expect(await interestShown()).toBe(String(interest));
  }

  test("reaches the sheet only on request, even if the calculator is opened later", async () => {
    await open(new SimulatedWorkbook().load(buildRg99LiveSheets(SAVED)), { suffix: "#view=portfolio" });
    await changeUnderPortfolio(2);
    expect(book.value("Parameter!B9")).toBe(0.035);
    await press("Take from the sheet");
    await waitUntil(async () => expect(await interestShown()).toBe("3.5"));

    await changeUnderPortfolio(4);
    expect(book.value("Parameter!B9")).toBe(0.035);
    await press("Write to the sheet");
    await cellIs("Parameter!B9", 0.04);
    await hides(/Changed in another view/);
  });
});

test("the sheets take a parameter of the table from the options", async () => {
  await open(new SimulatedWorkbook());
  await openOptionsPanel(pane.page);
  await fillFields(pane.page, { "Further options": "selection=0.5" });
  await press("Create workbook");
  await shows("Keep in step");
  expect(book.sheetValues("GrundW").find(([age]) => age === 70)![5]).toBeCloseTo(
    AVOE_QX("AVOE1999P", "m", 1975, 70, "qp", "selection=0.5") as number,
    12,
  );
});

describe("restored inputs", () => {
  let cellsBefore: unknown;
  const readCells = () => book.values("Parameter!B2:B11");
  const countQuestions = () => pane.page.getByText(/Changed in another view/).count();

  beforeEach(async () => {
    await open(new SimulatedWorkbook().load(buildRg99LiveSheets(SAVED)));
    await fieldIs("Year of birth", "1935");
    await field("Interest").fill("2");
    await cellIs("Parameter!B9", 0.02);
    await settle();
    cellsBefore = readCells();
  });

  test("yield to a sheet that was edited while the pane was closed, without a question", async () => {
    const address = pane.page.url();
    await pane.page.goto(new URL("index.html", address).href);
    book.type("Parameter!B9", 0.045);
    await pane.page.goto(address);
    await fieldIs("Interest", "4.5");
    await settle();
    expect([book.value("Parameter!B9"), await countQuestions()]).toEqual([0.045, 0]);
  });

  test("keep an open question, and write nothing", async () => {
    await navigateToView(pane.page, "portfolio");
    await fillFields(pane.page, { Interest: 5 });
    await reloadPane(pane.page, "portfolio");
    await navigateToView(pane.page, "calculator");
    await shows("Changed in another view, and not on the sheet Parameter: Interest.");
    expect(readCells()).toEqual(cellsBefore);
  });

  test("keep the link switched off", async () => {
    await pane.page.getByLabel("Keep in step").uncheck();
    await field("Interest").fill("5");
    await reloadPane(pane.page, "calculator");
    expect(await pane.page.getByLabel("Keep in step").isChecked()).toBe(false);
    await settle();
    expect([await field("Interest").inputValue(), readCells()]).toEqual(["5", cellsBefore]);
  });

  test("are forgotten without a change to the sheet", async () => {
    await openOptionsPanel(pane.page);
    await field("Paid").selectOption("arrears");
    await pane.page.locator("main > details > summary").click();
    await press("Forget everything");
    await fieldIs("Paid", "advance");
    await fieldIs("Interest", "2");
    await settle();
    expect([readCells(), await countQuestions()]).toEqual([cellsBefore, 0]);
  });
});
