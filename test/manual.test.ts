import { existsSync } from "node:fs";
import path from "node:path";
import * as library from "../src/index.ts";
import { PROJECT_ROOT, toRowObjects } from "./support/data.ts";
import { ENGLISH_PAGES, GERMAN_PAGES, readProjectFile, toEnglishFormula } from "./support/manual.ts";

const PAGES = ["README.md", "CHANGELOG.md", "NOTICE.md", ...ENGLISH_PAGES, ...GERMAN_PAGES];

const anchorsOf = (file: string) =>
  [...readProjectFile(file).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replace(/ /g, "-"),
  );

test.each([
  ["README.md", 3],
  ["docs/hoeherversicherung.md", 1],
  ["docs/de/hoeherversicherung.md", 1],
])("the formulas in %s give the results that it prints", (page, formulaCount) => {
  // A formula and its result stand in a table row or on one line of a code block.
  const formulas = readProjectFile(page)
    .split("\n")
    .map((line) => (GERMAN_PAGES.includes(page) ? toEnglishFormula(line) : line))
    .flatMap((line) => [...line.matchAll(/^(?:\| `)?=(\w+)\((.*)\)(?:` \|)? +(\d+\.(\d+))(?: \||$)/g)]);
  expect(formulas).toHaveLength(formulaCount);
  for (const [, name, args, printed, decimals] of formulas) {
    expect(library[name](...JSON.parse(`[${args}]`)).toFixed(decimals.length)).toBe(printed);
  }
});

test("docs/gegenwartswert.md prints the figures that AVOE_PROVISION gives for its example", () => {
  const page = readProjectFile("docs/gegenwartswert.md");
  function computeFigures(date: string, pension: number, previousProvision: number | "", options = "") {
    const members = [
      ["sex", "birthDate", "status", "entryDate", "pension", "previousProvision"],
      ["m", "1977-01-01", "active", "2006-01-01", pension, previousProvision],
    ];
    return toRowObjects(library.AVOE_PROVISION("AVOE1999P", members, date, "pension", "tax", undefined, options))[0];
  }
  const formatAmount = (amount: number, maximumFractionDigits = 0) =>
    amount.toLocaleString("en", { maximumFractionDigits });

  const previousProvision = computeFigures("2025-12-31", 12000, "").provision;
  expect(page).toContain(`at the end of 2025 is ${formatAmount(previousProvision, 2)}.`);
  for (const pension of [12000, 13000, 6000]) {
    const { presentValue, premium, provision } = computeFigures("2026-12-31", pension, previousProvision);
    const cells = [pension, presentValue, premium, provision].map((amount) => formatAmount(amount));
    expect(page).toContain(`| ${cells.join(" | ")} |`);
  }
  const { provision } = computeFigures("2026-12-31", 12000, "", "pastSalaryGrowth=3%");
  expect(page).toContain(`the provision is ${formatAmount(provision)},`);
});

test("the README lists every page of the manual", () => {
  expect(ENGLISH_PAGES.filter((page) => !readProjectFile("README.md").includes(`](${page})`))).toEqual([]);
});

test.each(PAGES)("every link and function name in %s exists", (page) => {
  const broken = [...readProjectFile(page).matchAll(/\]\((?!https:)([^)#\s]*)(?:#([^)\s]*))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file === "" ? page : path.join(path.dirname(page), file);
      return (
        !existsSync(path.join(PROJECT_ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor))
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
  expect(
    (readProjectFile(page).match(/\b(AVOE|FBS|BASEL|GRAD)_[A-Z][A-Z_]*/g) ?? []).filter((name) => !(name in library)),
  ).toEqual([]);
});
