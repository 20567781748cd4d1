// Import > Old workbook across a reload. The old workbooks are made up.
import { buildOldWorkbookFile, buildOldWorkbookSheets } from "../migration/old-workbook-fixture.ts";
import { SimulatedWorkbook } from "../support/browser.ts";
import { clickButton, getVisibleView, openPaneAtView, reloadPane, uploadFile } from "../support/pane.ts";
import { giveConsent, waitForText } from "../support/stored-inputs.ts";

const uploadOldWorkbook = (page, name: string, options: object) =>
  uploadFile(page, name, buildOldWorkbookFile(buildOldWorkbookSheets(options)));
/** The code of its group contradicts its stored rates. */
const CONTRADICTORY = { sex: 2, group: 1 };

test.each(["a plain browser", "Excel"])(
  "in %s, an answer returns with its file and its question only",
  async (host) => {
    const pane = await openPaneAtView("old-workbook", {
      workbook: host === "Excel" ? new SimulatedWorkbook() : undefined,
    });
    const { page } = pane;
    const group = getVisibleView(page).getByRole("combobox", { name: "Group" });
    await uploadOldWorkbook(page, "RG99Li10.xls", CONTRADICTORY);
    await group.selectOption("workers");
    await reloadPane(page, "old-workbook");
    await waitForText(page, "Choose RG99Li10.xls again.");
    expect(await getVisibleView(page).getByRole("table").count()).toBe(0);
    await uploadOldWorkbook(page, "RG99Li10.xls", CONTRADICTORY);
    expect(await group.inputValue()).toBe("workers");
    await giveConsent(page);
    await reloadPane(page, "old-workbook");
    await waitForText(page, "Group: Workers");
    expect(await pane.problems()).toEqual([]);

    await uploadOldWorkbook(page, "RG99Li10.xls", {});
    await waitForText(page, /Group: Salaried/);
    await uploadOldWorkbook(page, "other.xls", CONTRADICTORY);
    expect(await group.inputValue()).toBe("");
    await clickButton(page, "Remove other.xls");
    expect(await getVisibleView(page).getByRole("table").count()).toBe(0);
    await pane.close();
  },
);
