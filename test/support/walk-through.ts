// Follows a walk-through of the manual in the pane. Each step must be the page's next label in bold.
import { readFileSync } from "node:fs";
import path from "node:path";
import { openPane, type SimulatedWorkbook } from "./browser.ts";
import { PROJECT_ROOT } from "./data.ts";
import { clickButton, fillFields, getFieldByLabel, getVisibleView, uploadFile } from "./pane.ts";

export async function startWalkThrough(name: string, workbook: SimulatedWorkbook) {
  const text = readFileSync(path.join(PROJECT_ROOT, `docs/${name}.md`), "utf8");
  const labels = [...text.matchAll(/\*\*(.+?)\*\*/g)].map(([, label]) => label);
  const pane = await openPane({ workbook, width: 350, height: 620 });
  const { page } = pane;
  const step = (label: string) => expect(label).toBe(labels.shift());

  return {
    ...pane,
    async open(view: string) {
      step(view);
      for (const part of view.split(" > ")) await page.getByRole("link", { name: part, exact: true }).click();
      await getVisibleView(page).locator("section").first().waitFor();
    },
    async press(label: string) {
      step(label);
      await clickButton(page, label);
    },
    async unfold(label: string) {
      step(label);
      await getVisibleView(page).locator("summary", { hasText: label }).click();
    },
    async choose(file: string, content: Uint8Array | string) {
      step("Choose a file");
      await uploadFile(page, file, content);
    },
    async enter(values: Record<string, string | number>) {
      Object.keys(values).forEach(step);
      await fillFields(page, values);
    },
    valueOf: (label: string) => getFieldByLabel(page, label).inputValue(),
    /** Both the pane and the page show this. */
    async sees(shown: string) {
      expect(text).toContain(shown);
      await getVisibleView(page).getByText(shown).first().waitFor();
    },
    /** With the variable PICTURES set, this renews the page's picture, which starts at the text `from`. */
    async picture(picture: string, from?: string) {
      expect(text).toContain(`](images/${picture}.png)`);
      expect(await pane.problems()).toEqual([]);
      if (!process.env.PICTURES) return;
      const top = from
        ? await getVisibleView(page)
            .getByText(from, { exact: true })
            .first()
            .evaluate((element) => element.getBoundingClientRect().top + scrollY - 76)
        : 0;
      await page.evaluate((y) => scrollTo(0, y), top);
      await page.mouse.move(0, 0);
      await page.screenshot({ path: path.join(PROJECT_ROOT, `docs/images/${picture}.png`) });
    },
    async end() {
      expect(labels).toEqual([]);
      await pane.close();
    },
  };
}
