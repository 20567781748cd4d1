// What the pane stores, and what a second attempt in Year-end gives. The two provisions are the specification's.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "playwright-core";
import { VIEWS } from "../../src/taskpane/views.ts";
import { type PaneOptions, SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import { writeTempFile } from "../support/command.ts";
import { PLATFORMS } from "../support/fake-host.ts";
import {
  clickButton,
  fillFields,
  getFieldByLabel,
  getVisibleView,
  navigateToView,
  openPaneAtView,
  reloadPane,
} from "../support/pane.ts";
import { readStoredFileTexts } from "../support/stored-inputs.ts";
import {
  chooseSalaryUnit,
  dropCells,
  dropReport,
  getConsentField,
  getPicker,
  openStoragePanel,
  pickFile,
  pickReport,
  readProvisions,
  selectTaxOnly,
} from "../support/year-end-pane.ts";

const [AS_TWELFTH, AS_MONTH] = [75_600, 88_200];
const STAFF = "List of staff";
const ROWS = [
  ["PersNr", "Geschlecht", "Geburtsdatum", "Eintritt", "Monatsentgelt"],
  ["70011", "m", "15.03.1970", "01.09.1995", 4900],
  ["70022", "w", "22.07.1968", "01.02.1990", 5600],
];
const OTHER_ROWS = [
  ROWS[0],
  ["11", "w", "03.05.1975", "01.03.1996", 3000],
  ["12", "m", "09.11.1972", "01.06.1993", 4000],
];
/** Both have more than 25 years of service, like the first two, so the provision is in proportion to their pay. */
const OTHER_AS_TWELFTH = (AS_TWELFTH * (3000 + 4000)) / (4900 + 5600);
/** Digits before or after a match would belong to an id of a file or to a hash. */
const STAFF_DATA = /(?<![\da-f])(70011|70022|4900|5600|1970|1968)(?![\da-f])/;

const toCsv = (rows: unknown[][]) => rows.map((row) => row.join(";")).join("\n");
const LIST = writeTempFile("staff.csv", toCsv(ROWS));

const expectProvisions = (page: Page, ...expected: number[]) =>
  waitUntil(async () => expect(await readProvisions(page)).toEqual(expected));

async function openWithList(options: PaneOptions = {}, list = LIST) {
  const pane = await openPaneAtView("year-end", { width: 350, ...options });
  await selectTaxOnly(pane.page);
  await pickFile(pane.page, STAFF, list);
  await chooseSalaryUnit(pane.page, "twelfth");
  return pane;
}

/** Everything in the browser's storage, as text. */
async function readBrowserStorage(page: Page) {
  const fileTexts = await readStoredFileTexts(page);
  const entryTexts = await page.evaluate(() => [JSON.stringify(localStorage), JSON.stringify(sessionStorage)]);
  return [...entryTexts, ...fileTexts].join("\n");
}

describe("a second attempt", () => {
  test("a mended file keeps its unit, and another file says whose choices it gets", async () => {
    const faulty = writeTempFile("mended.csv", toCsv(ROWS).replace("01.09.1995", "31.02.1995"));
    const pane = await openWithList({}, faulty);
    const { page } = pane;
    await page.getByText("Faulty rows left out: 1.").waitFor();
    writeFileSync(faulty, toCsv(ROWS));
    await pickFile(page, STAFF, faulty);
    await expectProvisions(page, AS_TWELFTH);
    await dropCells(page, STAFF);
    await pickFile(page, STAFF, LIST);
    await expectProvisions(page, AS_TWELFTH);
    await page.getByText("that you chose for mended.csv apply here").waitFor();
    expect(await pane.problems()).toEqual([]);
    await clickButton(page, "Discard these choices");
    await expectProvisions(page, AS_MONTH);
    await pane.close();
  });

  test("another list under the same name is not read until its predecessor's choices are settled", async () => {
    const pane = await openWithList();
    const { page } = pane;
    await expectProvisions(page, AS_TWELFTH);
    await pickFile(page, STAFF, writeTempFile("export.csv", toCsv(OTHER_ROWS)));
    await page.getByText("This seems to be another list than staff.csv").waitFor();
    await expectProvisions(page);
    expect(await pane.problems()).toEqual([]);
    await clickButton(page, "Use them here too");
    await expectProvisions(page, OTHER_AS_TWELFTH);
    await pickFile(page, STAFF, writeTempFile("export.csv", toCsv(ROWS)));
    await page.getByText("This seems to be another list than export.csv").waitFor();
    await clickButton(page, "Discard these choices");
    await expectProvisions(page, AS_MONTH);
    await pane.close();
  });

  test("one of two files keeps its unit when it is dropped and added again", async () => {
    const pane = await openWithList();
    const { page } = pane;
    const expected = AS_TWELFTH + (OTHER_AS_TWELFTH * 14) / 12;
    await clickButton(page, "Add a sheet or file");
    await pickFile(page, "Further list 2", writeTempFile("graz.csv", toCsv(OTHER_ROWS)));
    await expectProvisions(page, expected);
    await dropCells(page, STAFF);
    await expectProvisions(page, expected - AS_TWELFTH);
    await clickButton(page, "Add a sheet or file");
    await pickFile(page, "Further list 2", LIST);
    await expectProvisions(page, expected);
    await pane.close();
  });

  test("the finished report as last year's asks for the new list and rates", async () => {
    const pane = await openWithList();
    const { page } = pane;
    await page.getByRole("checkbox", { name: "IAS 19" }).check();
    await fillFields(page, { "Interest, IAS 19": 3.9, "Salary growth": 3 });
    const { bytes } = await pane.download(() => clickButton(page, "Download the report"));
    await pickReport(page, writeTempFile("2026.xlsx", bytes));
    await page.getByText(/report at 2026-12-31: Valuation date; List of staff; Interest, IAS 19/).waitFor();
    await expectProvisions(page);
    expect(await pane.problems()).toEqual([]);
    await clickButton(page, "Clear them for 2027");
    await page.getByText("Still needed: List of staff; Interest, IAS 19.").waitFor();

    // Unchanged inputs are possible, but only once they are confirmed.
    await pickFile(page, STAFF, LIST);
    await fillFields(page, { "Interest, IAS 19": 3.9 });
    await page.getByText("Still as in last year's report: List of staff; Interest, IAS 19.").waitFor();
    await expectProvisions(page);
    await clickButton(page, "They hold for 2027 too");
    await page.getByText("Provisions at 2027-12-31").waitFor();
    expect((await readProvisions(page))[0]).toBe(AS_TWELFTH);

    await fillFields(page, { "Salary growth": 3.5 });
    await page.getByText("Last year: 3 %").waitFor();
    await clickButton(page, "Stop using the mapping");
    await page.getByText("You have dropped the mapping of 2026.xlsx").waitFor();
    await dropReport(page);
    await pickReport(page, writeTempFile("2026.xlsx", bytes));
    await page.getByText("The mapping 2026.xlsx is in use.").waitFor();
    await page.getByText("Still as in last year's report: List of staff; Interest, IAS 19.").waitFor();
    await pane.close();
  });

  test.each([
    ["2027-01-15", "2026-12-31"],
    ["2027-09-30", "2026-12-31"],
    ["2027-10-01", "2027-12-31"],
  ])("on %s the proposed date is %s, and it stays with stored work", async (today, expected) => {
    const pane = await openPaneAtView("year-end", { today });
    expect(await getFieldByLabel(pane.page, "Valuation date").inputValue()).toBe(expected);
    await fillFields(pane.page, { "Salary growth": 3 });
    await pane.page.clock.setSystemTime("2029-01-15T12:00");
    await reloadPane(pane.page, "year-end");
    expect(await getFieldByLabel(pane.page, "Valuation date").inputValue()).toBe(expected);
    await pane.close();
  });

  test("a title after the proposed date is asked about", async () => {
    const pane = await openPaneAtView("year-end", { today: "2027-08-02" });
    await pickFile(pane.page, STAFF, writeTempFile("june.csv", `Personal per 30.06.2027\n${toCsv(ROWS)}`));
    const question = pane.page.getByText("suggests a later valuation date than the proposed 2026-12-31");
    await question.waitFor();
    await fillFields(pane.page, { "Valuation date": "30.06.2027" });
    await question.waitFor({ state: "detached" });
    await pane.close();
  });
});

describe("a plain browser", () => {
  test("inputs and answers come back, staff data only with consent, and one button forgets all", async () => {
    const list = writeTempFile("twice.csv", toCsv([...ROWS, ROWS[2]]));
    const pane = await openWithList({}, list);
    const { page } = pane;
    await getVisibleView(page).getByRole("group", { name: "Question 1" }).getByRole("button").first().click();
    await expectProvisions(page, AS_TWELFTH);
    expect(await readBrowserStorage(page)).not.toMatch(STAFF_DATA);

    await reloadPane(page, "year-end");
    await page.getByText("Choose twice.csv again.").waitFor();
    await expectProvisions(page);
    expect(await pane.problems()).toEqual([]);
    await pickFile(page, STAFF, list);
    await expectProvisions(page, AS_TWELFTH);
    await page.getByRole("listitem").filter({ hasText: "Several salaries of 70022/" }).waitFor();

    await getConsentField(page).check();
    await reloadPane(page, "year-end");
    await expectProvisions(page, AS_TWELFTH);
    expect(await readBrowserStorage(page)).toMatch(STAFF_DATA);
    await getConsentField(page).uncheck();
    expect(await readBrowserStorage(page)).not.toMatch(STAFF_DATA);
    await getConsentField(page).check();
    await dropCells(page, STAFF);
    expect(await readBrowserStorage(page)).not.toMatch(STAFF_DATA);

    await getPicker(page, STAFF).getByLabel("Paste cells here").fill(toCsv(ROWS));
    await expectProvisions(page, AS_TWELFTH);
    await reloadPane(page, "year-end");
    await expectProvisions(page, AS_TWELFTH);
    expect(await getPicker(page, STAFF).getByLabel("Paste cells here").inputValue()).toBe(toCsv(ROWS));

    await openStoragePanel(page);
    expect(await pane.problems()).toEqual([]);
    await page.getByRole("button", { name: "Forget everything" }).click();
    await page.getByText("Everything is forgotten.").waitFor();
    await page.getByText("Still needed: List of staff; Interest, UGB").waitFor();
    expect(await readBrowserStorage(page)).toBe('{}\n{"pensionstafel.tab":""}');
    await pane.close();
  });

  test("a damaged entry, a newer one and a damaged file lose nothing else", async () => {
    const pane = await openWithList();
    const { page } = pane;
    await getConsentField(page).check();
    await readBrowserStorage(page);
    await page.evaluate(async () => {
      sessionStorage["pensionstafel.input.basis"] = '{"version":1,"value":{"interest":"6"';
      sessionStorage["pensionstafel.input.year-end.delivery"] = '{"version":2,"value":7}';
      const waitFor = (request: IDBRequest) =>
        new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await waitFor(indexedDB.open("pensionstafel.files"));
      const cursor = await waitFor(database.transaction("files", "readwrite").objectStore("files").openCursor());
      await waitFor(cursor.update({ ...cursor.value, bytes: cursor.value.bytes.slice(0, -1) }));
    });
    await reloadPane(page, "year-end");
    await page.getByText("damaged and are back at their defaults: shared inputs").waitFor();
    await page.getByText(/A newer version stored these inputs.*Year-end/).waitFor();
    await page.getByText("Choose staff.csv again.").waitFor();
    await pickFile(page, STAFF, LIST);
    await expectProvisions(page, AS_TWELFTH);
    expect(await page.evaluate(() => sessionStorage["pensionstafel.input.year-end.delivery"])).toContain('"version":2');
    expect(await pane.problems()).toEqual([]);
    await pane.close();
  });

  test("full storage is reported, and keeps what it has", async () => {
    const pane = await openWithList();
    const { page } = pane;
    await page.evaluate(() => {
      for (const storage of [localStorage, sessionStorage]) {
        for (let length = 2 ** 22; length >= 1; length /= 2) {
          try {
            storage.setItem("filler", (storage.filler ?? "") + "x".repeat(length));
          } catch {
            // The next length is shorter.
          }
        }
      }
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await fillFields(page, { Firm: "Made-up & Co" });
    await page.getByText(/storage is full or forbidden.*Year-end/).waitFor();
    await expectProvisions(page, AS_TWELFTH);
    await page.evaluate(() => localStorage.removeItem("filler"));
    await getConsentField(page).check();
    await page.getByText("choose these files again: staff.csv").waitFor();
    await reloadPane(page, "year-end");
    await pickFile(page, STAFF, LIST);
    await expectProvisions(page, AS_TWELFTH);
    await pane.close();
  });

  test("the pane works where storage is forbidden", async () => {
    const initScript = `for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, { get() { throw new DOMException("forbidden", "SecurityError"); } });
    }`;
    const pane = await openWithList({ initScript, offline: true });
    await expectProvisions(pane.page, AS_TWELFTH);
    await pane.page.getByText(/storage is full or forbidden.*Year-end/).waitFor();
    await pane.close();
  });

  test("another tab deletes no file that this one has", async () => {
    const pane = await openWithList();
    await getConsentField(pane.page).check();
    const tab = await pane.page.context().newPage();
    await tab.goto(pane.page.url());
    await expectProvisions(tab, AS_TWELFTH);
    await dropCells(tab, STAFF);
    await reloadPane(pane.page, "year-end");
    await expectProvisions(pane.page, AS_TWELFTH);
    await pane.close();
  });

  test("an answer about a heading is stored without its text, and holds after a reload", async () => {
    const heading = ["Muster Maria (Karenz 2026)", "", "", "", ""];
    const list = writeTempFile("heading.csv", toCsv([ROWS[0], ROWS[1], heading, ROWS[2]]));
    const { page, close } = await openWithList({}, list);
    await clickButton(page, /^value them like the others/);
    await expectProvisions(page, AS_TWELFTH);
    expect(await readBrowserStorage(page)).not.toMatch(/muster/i);
    await reloadPane(page, "year-end");
    await pickFile(page, STAFF, list);
    await expectProvisions(page, AS_TWELFTH);
    await close();
  });

  test("a new tab starts from the stored inputs, and a reload never brings another tab's", async () => {
    const pane = await openPaneAtView("calculator");
    await fillFields(pane.page, { Interest: 3 });
    const tab = await pane.page.context().newPage();
    await tab.goto(pane.page.url());
    expect(await getFieldByLabel(tab, "Interest").inputValue()).toBe("3");
    await fillFields(tab, { Interest: 4 });
    await reloadPane(pane.page, "calculator");
    expect(await getFieldByLabel(pane.page, "Interest").inputValue()).toBe("3");
    await pane.close();
  });
});

test("the inputs of format version 1 open whole, in a browser and in a workbook", async () => {
  const sample = JSON.parse(readFileSync(path.join(__dirname, "samples/stored-inputs-v1.json"), "utf8"));
  const entries = Object.entries(sample).map(([key, entry]) => [key, JSON.stringify(entry)]);
  const workbook = new SimulatedWorkbook();
  workbook.settings = { "pensionstafel.inputs": JSON.stringify(Object.fromEntries(entries)) };
  const initScript = `if (window === top) for (const [key, text] of ${JSON.stringify(entries)}) localStorage["pensionstafel.input." + key] = text`;
  for (const options of [{ initScript }, { workbook }]) {
    const { page, close, errors } = await openPaneAtView("calculator", options);
    expect(await getFieldByLabel(page, "Pension age").inputValue()).toBe("62");
    expect(await getFieldByLabel(page, "Further options").inputValue()).toBe("loading=0.9");
    // A view checks its entries when it loads.
    for (const { id } of VIEWS) await navigateToView(page, id);
    await navigateToView(page, "year-end");
    expect(await page.getByText(/were damaged|A newer version/).count()).toBe(0);
    await pickFile(page, STAFF, writeTempFile("twice.csv", toCsv([...ROWS, ROWS[2]])));
    await expectProvisions(page, AS_TWELFTH);
    expect(errors).toEqual([]);
    await close();
  }
});

describe("Excel", () => {
  test.each(PLATFORMS)("on %s the inputs belong to the workbook, and a file never does", async (platform) => {
    const workbook = new SimulatedWorkbook();
    const first = await openWithList({ workbook, platform });
    await getConsentField(first.page).check();
    await waitUntil(() => expect(JSON.stringify(workbook.settings)).toContain("twelfth"));
    expect(JSON.stringify(workbook.settings)).not.toMatch(STAFF_DATA);
    await reloadPane(first.page, "year-end");
    await expectProvisions(first.page, AS_TWELFTH);
    expect(await first.page.evaluate(() => Object.keys(localStorage).join())).not.toContain("pensionstafel.input");
    await first.close();

    // Another computer opens the workbook.
    const { page, close } = await openPaneAtView("year-end", { workbook, platform });
    await page.getByText("Choose staff.csv again.").waitFor();
    expect(await getConsentField(page).isChecked()).toBe(false);
    await pickFile(page, STAFF, LIST);
    await expectProvisions(page, AS_TWELFTH);
    await openStoragePanel(page);
    await page.getByRole("button", { name: "Forget everything" }).click();
    await waitUntil(() => expect(workbook.settings).toEqual({}));
    await close();
  });

  test("a selection is read again, unless its cells have changed", async () => {
    const workbook = new SimulatedWorkbook();
    workbook.addSheet("Staff", ROWS);
    workbook.select("Staff!A1:E3");
    const pane = await openPaneAtView("year-end", { workbook });
    const { page } = pane;
    const useSelection = () => getPicker(page, STAFF).getByRole("button", { name: "Use the selection" }).click();
    await selectTaxOnly(page);
    await useSelection();
    await chooseSalaryUnit(page, "twelfth");
    await expectProvisions(page, AS_TWELFTH);
    await reloadPane(page, "year-end");
    await expectProvisions(page, AS_TWELFTH);
    expect(JSON.stringify(workbook.settings)).not.toMatch(STAFF_DATA);

    workbook.type("Staff!E2", 9800);
    await reloadPane(page, "year-end");
    await page.getByText("The cells Staff!A1:E3 have changed").waitFor();
    await expectProvisions(page);
    await useSelection();
    await expectProvisions(page, (AS_TWELFTH * (9800 + 5600)) / (4900 + 5600));
    expect(await pane.problems()).toEqual([]);
    await pane.close();
  });

  test("unreadable text stays in its field, and gives no figure", async () => {
    const pane = await openPaneAtView("calculator", { workbook: new SimulatedWorkbook() });
    await getFieldByLabel(pane.page, "Interest").clear();
    await getFieldByLabel(pane.page, "Interest").pressSequentially("35");
    await reloadPane(pane.page, "calculator");
    await navigateToView(pane.page, "compare");
    expect(await getFieldByLabel(pane.page, "Interest").inputValue()).toBe("35");
    await getVisibleView(pane.page).getByText("Correct the marked field").waitFor();
    await pane.close();
  });
});
