import { AVOE_ANNUITY } from "../../src/index.ts";
import { readFileSheets } from "../../src/import/read-file.ts";
import { buildWorkbookBytes } from "../import/support.ts";
import { openPane, type Pane, SimulatedWorkbook, waitUntil } from "../support/browser.ts";

const AGES = Array.from({ length: 41 }, (_, offset) => 60 + offset);
const perMille = (age: number, level: number) => Number((level * 1.1 ** (age - 60)).toFixed(2));
const TITLE = "=Made-up <b>table</b>";
const FOREIGN = [
  [TITLE],
  [],
  ["Alter", "Männer in ‰", "Frauen in ‰", "+Spalte <i>X</i>"],
  ...AGES.map((age) => [age === 100 ? "100 und älter" : age, perMille(age, 9), perMille(age, 5), (110 - age) / 2000]),
];

async function pick({ page }: Pane, name: string, content: string | Uint8Array) {
  await page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

test("in Excel: a workbook's sheet is mapped, corrected and written as a named range", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPane({ workbook, suffix: "#view=import" });
  const { page } = pane;
  await pick(pane, "licensed.xlsx", buildWorkbookBytes("xlsx", { "Read me": [["Made up"]], Rates: FOREIGN }));
  await page.getByText("The file leaves open").waitFor();
  expect(await page.getByLabel("Sheet").inputValue()).toBe("1");
  expect(await page.getByRole("group", { name: "Column C" }).getByLabel("Sex").inputValue()).toBe("f");

  const unclear = page.getByRole("group", { name: "Column D" });
  expect(await unclear.textContent()).toContain("+Spalte <i>X</i>");
  await unclear.getByLabel("Kind").selectOption("trend");
  await page.getByText("State the form of the trend").waitFor();
  await page.getByLabel("Form of the trend").selectOption("lambda");
  await page.getByText("Give the base year").waitFor();
  await page.getByLabel("Base year").fill("2020");
  await page.getByLabel("Damping η").fill("0.005");
  await page.getByRole("slider", { name: "The imported trend by age" }).waitFor();
  await page.getByRole("button", { name: "Write as a named range" }).click();
  const name = (await page.getByText(/as table in a formula/).textContent())!.match(/with (.+?)\. Give/)![1];

  const written = workbook.values(name);
  expect(written.slice(0, 7)).toEqual([
    ["name", TITLE, "", ""],
    ["source", "licensed.xlsx#Rates", "", ""],
    ["baseYear", 2020, "", ""],
    ["damping", 0.005, "", ""],
    ["#", "Death, men", "Death, women", "Trend"],
    ["age", "q_m", "q_f", "trend"],
    [60, 0.009, 0.005, 0.025],
  ]);
  expect(written.at(-1)).toEqual([100, 1, 1, 0.005]);
  workbook.type("Sheet1!A1", `=AVOE_ANNUITY(${name},"f",1960,65,0.03)`);
  expect(workbook.value("Sheet1!A1")).toBeCloseTo(AVOE_ANNUITY(written, "f", 1960, 65, 0.03) as number, 9);
  expect(await page.locator("main b, main i").count()).toBe(0);
  expect(await pane.problems()).toEqual([]);

  await page.getByRole("button", { name: "Write as a named range" }).click();
  await waitUntil(() => expect(workbook.values(`${name}_2`)).toEqual(written));
});

test("in German Excel: two selections join, and a fault is named by its cell", async () => {
  const workbook = new SimulatedWorkbook();
  workbook.addSheet("Daten", [
    [],
    [null, "x", "Männer", null, "x", "Frauen"],
    ...AGES.map((age) => [
      null,
      age,
      perMille(age, 9) / 1000,
      null,
      age,
      age === 70 ? "fehlt" : perMille(age, 5) / 1000,
    ]),
  ]);
  const pane = await openPane({ workbook, language: "de-AT", theme: "dark", suffix: "#view=import" });
  const { page } = pane;
  async function take(range: string) {
    workbook.select(`Daten!${range}`);
    await page.getByRole("button", { name: "Markierung übernehmen" }).click();
    await page.getByRole("heading", { name: `Daten!${range}` }).waitFor();
  }
  await take("B2:C43");
  await page.getByLabel("Nächste Datei oder Markierung dazunehmen").check();
  await take("E2:F43");
  expect(await page.getByRole("alert").textContent()).toMatch(/Zelle F13: "fehlt" ist keine Zahl/);
  expect(await page.getByRole("button", { name: "Als benannten Bereich schreiben" }).count()).toBe(0);

  workbook.type("Daten!F13", 0.013);
  await page.getByRole("button", { name: "Daten!E2:F43 entfernen" }).click();
  await page.getByLabel("Nächste Datei oder Markierung dazunehmen").check();
  await take("E2:F43");
  await page.getByLabel("Name", { exact: true }).fill("Erfunden");
  await page.getByRole("button", { name: "Als benannten Bereich schreiben" }).click();
  await page.getByText("bewertet nun mit Erfunden.").waitFor();
  expect(
    workbook
      .values("Erfunden")
      .slice(1, 5)
      .filter(([first]) => first !== "#"),
  ).toEqual([
    ["source", "Daten!B2:C43; Daten!E2:F43", ""],
    ["age", "q_m", "q_f"],
    [60, 0.009, 0.005],
  ]);
  expect(await pane.problems()).toEqual([]);
});

test("in a plain browser: a damaged file, an open decimal mark, then the table in the page and as a download", async () => {
  const pane = await openPane({ suffix: "#view=import", width: 1100 });
  const { page } = pane;
  await pick(pane, "cut.xlsx", buildWorkbookBytes("xlsx", { Rates: FOREIGN }).subarray(0, 900));
  await page.getByText("cut.xlsx is damaged or incomplete").waitFor();

  await pick(pane, "Made up.csv", "x;lx\n60;100.000\n61;80.000\n62;20.000");
  await page.getByLabel("Decimal mark").selectOption("comma");
  await page.getByRole("button", { name: "Use in this page" }).click();
  const file = await pane.download(() => page.getByRole("button", { name: "Download .xlsx" }).click());
  expect((await readFileSheets(file.bytes, file.name))[0].grid.slice(3, 7)).toEqual([
    ["age", "q"],
    [60, 0.2],
    [61, 0.75],
    [62, 1],
  ]);
  expect(await pane.problems()).toEqual([]);

  await page.evaluate("location.hash = '#view=calculator'");
  await page.getByRole("option", { name: "Made up" }).first().waitFor({ state: "attached" });
});

test("sheets for men and women, a year and a variant are chosen from lists", async () => {
  const sheet = (level: number) => [
    ["Jahr", "Alter", "qx 1. Ordnung", "qx 2. Ordnung"],
    ...[2029, 2030].flatMap((year) =>
      AGES.map((age) => [year, age, ...[1, 2].map((order) => (perMille(age, level) * (year - 2028)) / order / 1000)]),
    ),
  ];
  const workbook = new SimulatedWorkbook();
  const pane = await openPane({ workbook, suffix: "#view=import", width: 350 });
  const { page } = pane;
  await pick(pane, "years.xlsx", buildWorkbookBytes("xlsx", { Männer: sheet(9), Frauen: sheet(5) }));
  await page.getByText("holds the tables of several years: 2029, 2030").waitFor();
  await page.getByLabel("Year", { exact: true }).selectOption("2030");
  await page.getByLabel("Variant").selectOption("qx 2. Ordnung");
  await page.getByLabel("Name", { exact: true }).fill("Both");
  await page.getByRole("button", { name: "Write as a named range" }).click();
  await waitUntil(() =>
    expect(workbook.values("Both").slice(3, 5)).toEqual([
      ["age", "q_m", "q_f"],
      [60, 0.009, 0.005],
    ]),
  );
  expect(await pane.problems()).toEqual([]);

  await page.getByLabel("Read as one table with the sheet Frauen").uncheck();
  await page.getByRole("group", { name: "Column D" }).getByLabel("Kind").selectOption("qa");
  await page.getByText("active members cannot all be valued").waitFor();
});

test("select rates that do not join give no table until one choice answers", async () => {
  const pane = await openPane({ suffix: "#view=import" });
  const { page } = pane;
  const rows = AGES.map((age) => [age, ...[1, 1.2, 1.4, 9].map((level) => perMille(age, level) / 1000)].join(","));
  await pick(pane, "select.csv", ["Issue Age,Duration 1,Duration 2,Duration 3,Ultimate", ...rows].join("\n"));
  await page.getByText("the select rates do not join the ultimate rates").waitFor();
  const useButton = page.getByRole("button", { name: "Use in this page" });
  expect(await useButton.count()).toBe(0);
  await page.getByLabel("The ages are").selectOption("selection");
  await useButton.waitFor();
  expect(await pane.problems()).toEqual([]);
});

test("an XTbML file whose parts name different sexes gives no table until one choice answers", async () => {
  const pane = await openPane({ suffix: "#view=import" });
  const { page } = pane;
  const values = AGES.map((age) => `<Y t="${age}">${perMille(age, 9) / 1000}</Y>`).join("");
  const parts = ["Male", "Female"].map(
    (sex) =>
      `<Table><MetaData><TableDescription>${sex}</TableDescription></MetaData><Values><Axis>${values}</Axis></Values></Table>`,
  );
  const classification =
    "<ContentClassification><ContentType>Annuitant Mortality</ContentType></ContentClassification>";
  await pick(pane, "sexes.xml", `<?xml version="1.0"?><XTbML>${classification}${parts.join("")}</XTbML>`);
  await page.getByText("The parts of sexes.xml name different sexes").waitFor();
  const useButton = page.getByRole("button", { name: "Use in this page" });
  expect(await useButton.count()).toBe(0);
  await page.getByLabel("The rates are for").selectOption("separate");
  await useButton.waitFor();
  expect(await pane.problems()).toEqual([]);
});
