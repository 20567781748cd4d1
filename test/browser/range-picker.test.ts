// The shared picker, in the portfolio's view.
import * as XLSX from "@e965/xlsx";
import { serializeXlsx } from "../../src/sheets/xlsx.ts";
import { SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import { fillFields, getFieldByLabel, openPaneAtView, pasteCells, uploadFile } from "../support/pane.ts";

const MEMBERS = [
  ["id", "sex", "birthDate", "status", "pension"],
  ["A", "m", "1951-02-08", "retired", 24000],
];

test("a selection is taken, reported as out of date after an edit, and dropped when the next one fails", async () => {
  const workbook = new SimulatedWorkbook();
  workbook.type("A1", MEMBERS);
  workbook.select("A1:E2");
  const pane = await openPaneAtView("portfolio", { workbook });
  const { page } = pane;
  const [take, picked, warning] = [
    page.getByRole("button", { name: "Use the selection" }),
    page.getByText("A1:E2: 2 × 5 cells"),
    page.getByText("The sheet has been edited"),
  ];
  await take.click();
  await picked.waitFor();
  // The pane starts to listen a moment after it has read.
  await waitUntil(async () => {
    workbook.type("E2", 12000);
    expect(await warning.count()).toBe(1);
  });
  expect(await pane.problems()).toEqual([]);
  await take.click();
  await warning.waitFor({ state: "detached" });

  workbook.select("A1:B2", "D1:E2");
  await take.click();
  await page.getByText("Select one block of cells").waitFor();
  expect(await picked.count()).toBe(0);
  await pane.close();
});

test("in a browser it takes a file's sheet, offers the choice of an unclear decimal mark, and can be cleared", async () => {
  const pane = await openPaneAtView("portfolio");
  const { page } = pane;
  const buffer = Buffer.from(
    await serializeXlsx([
      { name: "Notes", rows: [["x"]] },
      { name: "Staff", rows: MEMBERS },
    ]),
  );
  await page
    .getByRole("group", { name: "Members" })
    .locator("input[type=file]")
    .setInputFiles({ name: "staff.xlsx", mimeType: "application/octet-stream", buffer });
  await fillFields(page, { Sheet: 1 });
  await page.getByText("staff.xlsx, Staff: 2 × 5 cells").waitFor();

  await pasteCells(page, "Members", "id;sex;birthDate;status;pension\nA;m;1951-02-08;retired;24.000");
  await page.getByText('"24.000" is read as thousands').waitFor();
  await fillFields(page, { "Decimal mark": "comma" });
  await page.getByText("Pasted cells: 2 × 5 cells").waitFor();
  await page.getByRole("button", { name: "Stop using these cells" }).click();
  expect(await page.getByLabel("Paste cells here").first().inputValue()).toBe("");
  await pane.close();
});

test("a hidden sheet is not preselected even if no other sheet is filled", async () => {
  const book = XLSX.utils.book_new();
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet([]), "Empty");
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(MEMBERS), "Old");
  XLSX.utils.book_set_sheet_visibility(book, "Old", 1);
  const pane = await openPaneAtView("portfolio");
  const { page } = pane;
  await uploadFile(page, "staff.xlsx", XLSX.write(book, { type: "buffer", bookType: "xlsx" }));
  const field = getFieldByLabel(page, "Sheet");
  expect(await field.locator("option:checked").textContent()).toBe("Choose…");
  expect(await page.getByText("2 × 5 cells").count()).toBe(0);
  await field.selectOption({ label: "Old (hidden)" });
  await page.getByText("staff.xlsx, Old: 2 × 5 cells").waitFor();
  await pane.close();
});
