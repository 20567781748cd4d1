import { VIEWS } from "../../src/taskpane/views.ts";
import { openPane, type PaneOptions, SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import {
  fillFields,
  getFieldByLabel,
  navigateToView,
  openPaneAtView,
  readDisplayedValue,
  waitForView,
} from "../support/pane.ts";

test("every view has an id of its own", () => {
  expect(new Set(VIEWS.map(({ id }) => id)).size).toBe(VIEWS.length);
});

test.each<[string, PaneOptions]>([
  ["excel-en-light", { workbook: new SimulatedWorkbook() }],
  ["excel-de-dark", { workbook: new SimulatedWorkbook(), language: "de-AT", theme: "dark" }],
  ["browser-de-contrast", { language: "de-AT", theme: "contrast" }],
  ["browser-en-wide", { width: 1200 }],
])(
  "every view is free of errors, overflow and axe violations: %s",
  async (_, options) => {
    const pane = await openPane(options);
    const found: string[] = [];
    for (const { id, title } of VIEWS) {
      await navigateToView(pane.page, id);
      expect(await pane.page.getByRole("heading", { level: 1 }).textContent()).toBe(
        options.language ? title.de : title.en,
      );
      const alerts = await pane.page.getByRole("alert").allTextContents();
      found.push(...[...alerts.filter(Boolean), ...(await pane.problems())].map((problem) => `${id}: ${problem}`));
      pane.errors.length = 0;
    }
    expect(found).toEqual([]);
    await pane.close();
  },
  300_000,
);

test("in Excel the theme is Office's, whatever the system prefers", async () => {
  const pane = await openPaneAtView("calculator", { workbook: new SimulatedWorkbook(), theme: "dark" });
  const scheme = () => pane.page.evaluate(() => document.documentElement.style.colorScheme);
  await pane.page.emulateMedia({ colorScheme: "light" });
  await pane.page.evaluate(() => window.dispatchEvent(new Event("focus")));
  expect(await scheme()).toBe("dark");
  await pane.page.emulateMedia({ forcedColors: "active" });
  await waitUntil(async () => expect(await scheme()).toBe("light"));
  await pane.close();
});

test("views share the basis and keep their own state, also across the language switch", async () => {
  const pane = await openPaneAtView("compare");
  const { page } = pane;
  await fillFields(page, { Interest: "2.5", "Table B": "AVOE1999P", "Group B": "workers" });
  await page.getByRole("link", { name: "Value", exact: true }).click();
  await waitForView(page, "calculator");
  expect(await getFieldByLabel(page, "Interest").inputValue()).toBe("2.5");
  const value = await readDisplayedValue(page, "p");

  await page.getByRole("button", { name: "Deutsch" }).click();
  expect(await getFieldByLabel(page, "Rechnungszins").inputValue()).toBe("2,5");
  expect(await readDisplayedValue(page, "p")).toBe(value.replace(".", ","));
  await page.getByRole("link", { name: "Tafeln", exact: true }).click();
  await waitForView(page, "compare");
  expect(await getFieldByLabel(page, "Personengruppe B").inputValue()).toBe("workers");

  await page.reload();
  await waitForView(page, "compare");
  expect(await page.locator("html").getAttribute("lang")).toBe("de");
  await pane.close();
});

test("the keyboard alone changes the basis, inserts a value and reaches the help", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("calculator", { workbook });
  const { page } = pane;
  async function tabTo(target, key = "Tab") {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      if (presses > 40) throw new Error(`Not reached: ${target}`);
      await page.keyboard.press(key);
    }
  }
  await tabTo(getFieldByLabel(page, "Age"));
  await page.keyboard.type("40");
  await tabTo(getFieldByLabel(page, "Sex"));
  await page.keyboard.press("ArrowDown");
  await tabTo(page.locator('[data-benefit="ai"] > button'));
  await page.keyboard.press("Space");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await waitUntil(() => expect(workbook.formula("A1")).toContain(`"f",${new Date().getFullYear() - 40},40,0.06,"ai"`));

  await tabTo(page.getByRole("link", { name: "Help" }), "Shift+Tab");
  await page.keyboard.press("Enter");
  await waitForView(page, "functions");
  await tabTo(getFieldByLabel(page, "Search the functions"));
  await page.keyboard.type("avoe_qx");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "AVOE_QX" }).waitFor();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await waitUntil(async () =>
    expect(await page.evaluate(() => document.activeElement?.getAttribute("href"))).toBe("#function=AVOE_QX"),
  );
  await pane.close();
});

test("an unknown address shows the calculator, and a view that fails to load can be tried again", async () => {
  const pane = await openPaneAtView("calculator", { suffix: "#view=%E0%nothing" });
  const { page } = pane;
  await page.route("**/*.js", (route) => route.abort());
  await page.getByRole("link", { name: "Help" }).click();
  await page.getByText("This view could not be shown.").waitFor();
  await page.unroute("**/*.js");
  await page.getByRole("button", { name: "Try again" }).click();
  await getFieldByLabel(page, "Search the functions").waitFor();
  await pane.close();
});
