// Which ages run down a select table, and the faults of published XTbML files. The made-up rates follow one formula.
import { readFileSync } from "node:fs";
import { AVOE_ANNUITY, AVOE_ASSURANCE, AVOE_QX } from "../../../src/index.ts";
import { runCli, runCliAsJson, writeTempFile } from "../../support/command.ts";
import { describeWithPublicFiles, getPublicFilePath } from "../../support/data.ts";
import { listIntegerRange } from "../../support/tables.ts";
import { getRejectionMessage, importTableContent, parseTableContents } from "../support.ts";

const AGES = listIntegerRange(30, 80);
const getUltimateRate = (age: number) => Number((0.0005 * 1.09 ** (age - 30)).toFixed(7));
/** From half of the ultimate rate in the first year to 95 % in the last. */
const getSelectRate = (selectAge: number, year: number, years: number) =>
  Number((getUltimateRate(selectAge + year - 1) * (0.5 + (0.45 * (year - 1)) / (years - 1))).toFixed(7));

/** A file's figures by row. `factor` distorts the ultimate rates. */
function createFigures(reading: string, years: number, factor = 1) {
  return {
    durations: listIntegerRange(1, years),
    getSelect: (row: number, year: number) => getSelectRate(reading === "attained" ? row - year + 1 : row, year, years),
    getUltimate: (row: number) => factor * getUltimateRate(reading === "both-selection" ? row + years : row),
  };
}
type Figures = ReturnType<typeof createFigures>;

const formatAxis = (name: string, steps: number[]) =>
  `<AxisDef><AxisName>${name}</AxisName><MinScaleValue>${steps[0]}</MinScaleValue><MaxScaleValue>${steps.at(-1)}</MaxScaleValue></AxisDef>`;
const formatValues = (steps: number[], getValue) =>
  `<Axis>${steps.map((step) => `<Y t="${step}">${getValue(step)}</Y>`).join("")}</Axis>`;
const formatPart = (description: string, axes: string, values: string) =>
  `<Table><MetaData><TableDescription>${description}</TableDescription>${axes}</MetaData><Values>${values}</Values></Table>`;
const formatColumnPart = (description: string, getValue) =>
  formatPart(description, formatAxis("Age", AGES), formatValues(AGES, getValue));
const formatGridPart = (description: string, [down, across]: string[], steps: number[], getValue) =>
  formatPart(
    description,
    formatAxis(down, AGES) + formatAxis(across, steps),
    AGES.map((age) => `<Axis t="${age}">${formatValues(steps, (step) => getValue(age, step))}</Axis>`).join(""),
  );
const formatFile = (name: string, ...parts: string[]) =>
  `<?xml version="1.0"?><XTbML><ContentClassification><ContentType>Insured Lives Mortality</ContentType><TableName>${name}</TableName></ContentClassification>${parts.join("")}</XTbML>`;

const formatXtbml = (figures: Figures, { select = "Select", ultimate = "Ultimate", axis = "Duration" } = {}) =>
  formatFile(
    "Made up",
    formatGridPart(select, ["Age", axis], figures.durations, figures.getSelect),
    formatColumnPart(ultimate, figures.getUltimate),
  );
const formatCsv = (...rows: unknown[][]) => rows.map((row) => row.join(",")).join("\n");
const listSelectRows = ({ durations, getSelect }: Figures) =>
  AGES.map((age) => [age, ...durations.map((year) => getSelect(age, year))]);
const formatSoaCsv = (figures: Figures) =>
  formatCsv(
    ["Table Name:", "Made up"],
    ["Content Type:", "Insured Lives Mortality"],
    [],
    ["Table #", 1],
    [],
    ["Row\\Column", ...figures.durations],
    ...listSelectRows(figures),
    [],
    ["Table #", 2],
    [],
    ["Row\\Column", 1],
    ...AGES.map((age) => [age, figures.getUltimate(age)]),
  );
const formatGrid = (figures: Figures, ageHeader = "Age") =>
  formatCsv(
    [ageHeader, ...figures.durations.map((year) => `Duration ${year}`), "Ultimate"],
    ...listSelectRows(figures).map((row) => [...row, figures.getUltimate(row[0])]),
  );

function expectRates({ columns }, years: number, suffix = "") {
  expect(columns[`q${suffix}`][65]).toBe(getUltimateRate(65));
  for (const year of [1, years]) expect(columns[`select${suffix} ${year}`][50]).toBe(getSelectRate(50, year, years));
}

describe.each([
  ["XTbML", formatXtbml],
  ["the CSV of mort.soa.org", formatSoaCsv],
  ["an ordinary grid", formatGrid],
])("%s", (_name, format) => {
  test.each(["selection", "attained", "both-selection"])("a long select period shows the reading %s", async (reading) =>
    expectRates(await importTableContent(format(createFigures(reading, 15))), 15),
  );

  test.each(["attained", "both-selection"])("a period of 5 years, %s, is asked about", async (selectRows) => {
    const text = format(createFigures(selectRows, 5));
    expect(await getRejectionMessage(importTableContent(text))).toBeRefusal("importSelectJoinAmbiguous");
    expectRates(await importTableContent(text, { selectRows }), 5);
  });

  test("rates that join under no reading are quoted, and one flag answers", async () => {
    const figures = createFigures("selection", 5, 10);
    const { row, selectRate, ultimateRow, ultimateRate } = (
      await getRejectionMessage(importTableContent(format(figures)))
    ).details;
    expect([selectRate, ultimateRow, ultimateRate]).toEqual([
      figures.getSelect(row, 5),
      row + 4,
      figures.getUltimate(row + 4),
    ]);
    const file = writeTempFile("select.txt", format(figures));
    for (const args of [
      ["import", file],
      ["call", "AVOE_QX", `@${file}`, "m", "", "65"],
    ]) {
      const { code, stdout, stderr } = await runCli(...args);
      expect([code, stdout, stderr]).toEqual([1, "", expect.stringMatching(/do not join[^]*--select-rows/)]);
    }
    const { columns } = parseTableContents(await runCliAsJson("import", file, "--select-rows", "selection"));
    expect(columns.q[65]).toBe(figures.getUltimate(65));
  });
});

test("a description settles the reading", async () =>
  expectRates(
    await importTableContent(formatXtbml(createFigures("attained", 2), { select: "values of q[x-t]+t" })),
    2,
  ));

test("a header that the figures contradict is asked about", async () => {
  const text = formatGrid(createFigures("selection", 15), "Attained age");
  expect(await getRejectionMessage(importTableContent(text))).toBeRefusal("importSelectNotJoined");
  expectRates(await importTableContent(text, { selectRows: "selection" }), 15);
});

test("--select-rows is refused where the file settles the reading", async () => {
  const imported = importTableContent(formatXtbml(createFigures("selection", 15)), { selectRows: "attained" });
  expect(await getRejectionMessage(imported)).toBeRefusal("importSelectRowsUnused");
});

test("ultimate rates from another file must join too", async () => {
  const figures = createFigures("selection", 5);
  const header = ["Issue Age", ...figures.durations.map((year) => `Duration ${year}`)];
  const select = writeTempFile("select.csv", formatCsv(header, ...listSelectRows(figures)));
  const writeUltimate = (factor: number) =>
    writeTempFile("ultimate.csv", formatCsv(["age", "q"], ...AGES.map((age) => [age, factor * getUltimateRate(age)])));
  expectRates(parseTableContents(await runCliAsJson("import", select, writeUltimate(1))), 5);
  expect((await runCli("import", select, writeUltimate(4))).stderr).toContain("do not join");
  expect((await runCli("import", select, writeUltimate(4), "--select-rows", "selection")).code).toBe(0);
});

describe("parts that name different sexes", () => {
  const COLUMN_PARTS = ["Male", "Female"].map((sex) => formatColumnPart(sex, getUltimateRate));

  test("a select table is asked about, and --sex answers", async () => {
    const text = formatXtbml(createFigures("selection", 15), { select: "Male, Select", ultimate: "Female, Ultimate" });
    expect(await getRejectionMessage(importTableContent(text))).toBeRefusal("importSexesDiffer");
    expectRates(await importTableContent(text, { sex: "f" }), 15, "_f");
  });

  test("two plain tables are asked about, and --map answers", async () => {
    const file = writeTempFile("sexes.xml", formatFile("Made up", ...COLUMN_PARTS));
    expect((await runCli("import", file)).stderr).toContain("name different sexes");
    const { columns } = parseTableContents(await runCliAsJson("import", file, "--map", "B=q_m,B/2=q_f"));
    expect(Object.keys(columns)).toEqual(["q_m", "q_f"]);
  });

  test("a file whose name announces both sexes is read", async () => {
    const { columns } = await importTableContent(formatFile("Males and Females", ...COLUMN_PARTS));
    expect(Object.keys(columns)).toEqual(["q_m", "q_f"]);
  });
});

describe("irregular XTbML", () => {
  test.each(["Duation", "Duraton", "Durration", "Duartion", "Durasion"])("the axis %s", async (axis) =>
    expectRates(await importTableContent(formatXtbml(createFigures("selection", 15), { axis })), 15),
  );

  test("a select period of one year", async () => {
    const select = formatColumnPart("Minimum Select Age: 30", (age) => 0.75 * getUltimateRate(age));
    const ultimate = formatColumnPart("Minimum Ultimate Age: 30", getUltimateRate);
    const { columns } = await importTableContent(formatFile("Made up", select, ultimate));
    expect([columns["select 1"][65], columns.q[65]]).toEqual([0.75 * getUltimateRate(65), getUltimateRate(65)]);
  });

  test("survivors out of 1 by generation, under swapped axis names", async () => {
    const getSurvivors = (age: number, born: number) => (born + age < 1990 ? "" : 0.8 ** (born + age - 1990));
    const part = formatGridPart("Male", ["Year", "Age"], [1950, 1951, 1952], getSurvivors);
    const { columns } = await importTableContent(formatFile("Made up", part));
    expect(columns["q_m born 1951"][45]).toBeCloseTo(0.2, 12);
  });
});

describeWithPublicFiles("files of mort.soa.org", () => {
  const importFile = (number: number) => runCliAsJson("import", getPublicFilePath(`soa-t${number}.xml`));

  test("3601 has its ultimate rows at the ages at selection", async () => {
    const table = await importFile(3601);
    expect(AVOE_QX(table, "m", "", 65)).toBe(0.0195);
    expect(AVOE_ANNUITY(table, "m", "", 50, 0.03, "p", 65, 1, "selectAge=50")).toBeCloseTo(19.157, 3);
  });

  test("2363 has its select rows at attained ages", async () =>
    expect(AVOE_ASSURANCE(await importFile(2363), "f", "", 60, 0.03, "", "", "selectAge=60; term=5")).toBeCloseTo(
      0.022403,
      6,
    ));

  test.each([
    [842, 64, 0.020053, 65, 0.022903],
    [1041, 18, 0.00059, 43, 0.00177],
  ])("%d gives the rates in its file", async (number, selectAge, selectRate, age, ultimateRate) => {
    const table = await importFile(number);
    expect(AVOE_QX(table, "m", "", [[selectAge, age]], "", `selectAge=${selectAge}`)).toEqual([
      [selectRate, ultimateRate],
    ]);
  });

  test("1577 is a grid of survivors by generation", async () => {
    const text = readFileSync(getPublicFilePath("soa-t1577.xml"), "utf8");
    const readSurvivors = (age: number) =>
      Number(new RegExp(`<Axis t="${age}">[^]*?<Y t="1960">([^<]+)`).exec(text)![1]);
    expect(AVOE_QX(await importFile(1577), "f", 1960, 65)).toBeCloseTo(1 - readSurvivors(66) / readSurvivors(65), 14);
  });
});
