// Made-up files in the layouts of real publishers. Their rate at 65 is 0.014878 for men and 0.008927 for women.
import path from "node:path";
import { AVOE_ANNUITY, AVOE_QX } from "../../../src/index.ts";
import { runCli, runCliAsJson, writeTempFile } from "../../support/command.ts";
import { buildWorkbookBytes, getRejectionMessage, importTableContent, parseTableContents } from "../support.ts";

const [MEN, WOMEN] = [0.014878, 0.008927];
const sample = (name: string) => path.join(__dirname, "samples", name);
const at65 = ({ columns }) => Object.fromEntries(Object.keys(columns).map((key) => [key, columns[key][65]]));
const rateAt = (age: number) => 0.0001 * 1.08 ** age;

function rows(figures: (age: number) => unknown[], first = 60, last = 100) {
  const ages = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  return ages.map((age) => [age, ...figures(age)].join(",")).join("\n");
}

describe("samples", () => {
  test.each([
    ["blend.xml", [], { q_u: MEN }, /q_u is column B/],
    ["sex-in-description.xml", [], { q_m: MEN }, /q_m is column B/],
    ["group-life.xml", [], { q_m: MEN }, /q_m is column B/],
    ["disabled.xml", [], { q_m: 0.037878 }, /q_m is column B/],
    ["three-states.xml", [], { qa_m: 0.007439, qp_m: MEN, qi_m: 0.017854 }, /active members .* no column i/],
    ["select-and-ultimate.xml", ["--map", "B/2=q_m"], { q_m: MEN }, /Not taken .*: B-C/],
    ["wrong-max-age.xml", [], { q_f: MEN }, /ends at age 70, although its file declares ages up to 120/],
    ["ages-with-unit.csv", [], { q_m: MEN, q_f: WOMEN }, /those of 2030\/32/],
    ["space-separated.txt", [], { q_f: WOMEN }, /open age group from 70/],
    ["long-years.csv", ["--year", "2030"], { q_m: MEN, q_f: WOMEN }, /those of 2030/],
    ["base-row.csv", [], { q: MEN }, /read as per mille[^]*No sex is stated for: q/],
    ["smoker-factor.csv", [], { q: MEN }, /Not taken .*: B/],
    ["loaded-superscript-a.csv", ["--variant", "qbar_x^a"], { q: 0.016663 }, /q is column D/],
    ["cohort-beside-base.csv", ["--base-year", "2010"], { q_m: MEN, trend_m: 0.02 }, /trend in them already: E/],
    ["leading-zero-lx.csv", [], { q: expect.closeTo(MEN, 5) }, /derived from survivors/],
    ["generations-lx.csv", ["--map", "1960=lx_f"], { q_f: expect.closeTo(0.014509, 5) }, /q_f is column G/],
    ["generations-lx.csv", ["--variant", "1960"], { q: expect.closeTo(0.014509, 5) }, /q is column G/],
  ])("%s %j", async (name, flags, rates, note) => {
    const { stdout, stderr } = await runCli("import", sample(name), ...flags, "--json");
    expect(stderr).toMatch(note);
    expect(at65(parseTableContents(JSON.parse(stdout)))).toEqual(rates);
  });

  test("survivors stand under their own sex", async () => {
    const rates = at65(parseTableContents(await runCliAsJson("import", sample("eight-columns.csv"))));
    expect(Object.keys(rates).join(" ")).toBe("qa_f qp_f qi_f qw_f qa_m qp_m qi_m qw_m");
    expect([rates.qp_m, rates.qw_f]).toEqual([MEN, 0.010712]);
  });

  test("a scale that ends with 0 stays 0", async () => {
    const files = ["rates-to-120.xml", "scale-to-105.xml"].map(sample);
    const table = await runCliAsJson("import", ...files, "--base-year", "2012");
    expect(AVOE_QX(table, "m", 1960, 110)).toBe(0.4);
    expect(AVOE_ANNUITY(table, "m", 1960, 118, 0)).toBeCloseTo(1 + 0.6 + 0.36, 14);
  });

  test.each([
    [
      "interest-column.csv",
      [],
      "importWithFlags",
      {
        flags: expect.stringMatching(/^--map B=q\n/),
        cause: expect.toBeRefusal("importMappingNeeded", { columns: expect.stringMatching(/C +\? +0–100 +i$/) }),
      },
    ],
    ["loaded-superscript-a.csv", [], "importVariantNeeded", { variants: expect.stringMatching(/2 +q_x\^a +\(C=q\)/) }],
    ["loaded-superscript-a.csv", ["--variant", "4"], "importVariantUnknown", { value: "4" }],
    ["blend.xml", ["--variant", "1"], "importNoVariants", {}],
    [
      "long-years.csv",
      [],
      "importWithFlags",
      {
        flags: "--year YEAR | --across year | --across born",
        cause: expect.toBeRefusal("importYearOrAllNeeded", { years: ["2029", "2030"] }),
      },
    ],
    ["long-years.csv", ["--year", "2031"], "importYearUnknown", { year: "2031" }],
    ["space-separated.txt", ["--year", "2029"], "importYearUnknown", { year: "2029" }],
    ["generations-lx.csv", ["--year", "1960"], "importYearUnused", {}],
  ])("%s %j is refused", async (name, flags, reason, details) =>
    expect(await runCli("import", sample(name), ...flags)).toEqual({
      code: 1,
      stdout: "",
      stderr: expect.toBeRefusal(reason, details),
    }),
  );

  test("a constant i in a bare table range gets a warning", async () =>
    expect((await runCli("call", "AVOE_QX", `@${sample("interest-column.csv")}`, "m", "", "65")).stderr).toMatch(
      /Warning: column C .* interest rate/,
    ));
});

describe("mort.soa.org", () => {
  const part = (description: string, ages = [60, 61]) =>
    `<Table><MetaData><TableDescription>${description}</TableDescription><AxisDef><AxisName>Age</AxisName></AxisDef></MetaData>
    <Values><Axis>${ages.map((age) => `<Y t="${age}">0.01</Y>`).join("")}</Axis></Values></Table>`;
  const xtbml = (name: string, ...parts: string[]) =>
    `<XTbML><ContentClassification><ContentType>Life Table</ContentType><TableName>${name}</TableName></ContentClassification>${parts.join("")}</XTbML>`;

  test.each([
    ["Toy", "Toy - Females", "q_f"],
    ["Tábua - Feminino", "", "q_f"],
    ["Tabla - Mujeres", "", "q_f"],
    ["Table - Hommes", "", "q_m"],
    ["Tavola - Maschi", "", "q_m"],
    ["Tafel - Vrouwen", "", "q_f"],
    ["Tabell - Män", "", "q_m"],
    ["Toy 80% Male", "", "q_u"],
    ["Toy - Male", "Toy, 50% Male / 50% Female", "q_u"],
    ["Toy", "Males and Females", "q_u"],
    ["Toy 100% Male", "", "q_m"],
    ["Toy - Male, smokers and non-smokers blended", "", "q_m"],
    ["Toy - Female", "Female rates, which are the male rates set back", "q_f"],
    ["Toy", "Toy", "q"],
  ])("%s, described as %j, is %s", async (name, description, key) =>
    expect(Object.keys((await importTableContent(xtbml(name, part(description)))).columns)).toEqual([key]),
  );

  test("a name and a description that disagree are asked about", async () =>
    expect(await getRejectionMessage(importTableContent(xtbml("Toy - Male", part("Toy - Female"))))).toBeRefusal(
      "importMappingNeeded",
      {
        columns: expect.stringContaining("q_m?"),
      },
    ));

  test("words that all tables of a file share name no state", async () => {
    const parts = ["Employee", "Healthy Retiree"].map((state) => part(`Toy Annuitant Study - Female ${state}`));
    expect(Object.keys((await importTableContent(xtbml("Toy", ...parts))).columns)).toEqual(["qa_f", "qp_f"]);
  });

  test("files for different states join", async () => {
    const files = ["Employee", "Retiree"].map((state) =>
      writeTempFile(`${state}.xml`, xtbml(`Toy Male ${state}`, part(""))),
    );
    expect(Object.keys(parseTableContents(await runCliAsJson("import", ...files)).columns)).toEqual(["qa_m", "qp_m"]);
  });

  test("abridged ages in two parts are refused by name", async () =>
    expect(
      await getRejectionMessage(importTableContent(xtbml("Toy", part("", [0, 1]), part("", [5, 10, 15])))),
    ).toBeRefusal("importAbridged"));

  test("a CSV file that ends before its declared last age may be cut off", async () =>
    expect(
      await getRejectionMessage(
        importTableContent("Table Name:,Toy\nTable #,1\nMaxScaleValue:,120\nRow\\Column,1\n60,0.01\n61,0.02"),
      ),
    ).toBeRefusal("importCutShort"));
});

describe("years", () => {
  test.each([
    ["in a column", "year,age,qx\n2029,60,0.3\n2029,61,0.4\n2030,60,0.1\n2030,61,0.2", "2030"],
    ["in a first row only", "year,age,qx\n2029,60,0.3\n,61,0.4\n2030,60,0.1\n,61,0.2", "2030"],
    ["in headings", "age,qx\n2029/31\n60,0.3\n61,0.4\n2030/32\n60,0.1\n61,0.2", "2030/32"],
    ["in headers", "age,2029,2030\n60,0.3,0.1\n61,0.4,0.2", "2030"],
  ])("%s", async (_, text, year) =>
    expect((await importTableContent(text, { year })).columns).toEqual({ q: { 60: 0.1, 61: 0.2 } }),
  );

  test("a fault is named by the file's own row", async () =>
    expect(
      await getRejectionMessage(
        importTableContent("year,age,qx\n2029,60,0.3\n2029,61,0.4\n2030,60,0.1\n2030,61,o.2", { year: "2030" }),
      ),
    ).toBeRefusal("importNotAFigure", { cell: "C5" }));

  test("one generation, with a year for each age, is one table", async () =>
    expect((await importTableContent("year,age,qx\n2029,60,0.1\n2030,61,0.2")).columns).toEqual({
      q: { 60: 0.1, 61: 0.2 },
    }));
});

describe("trends and variants", () => {
  const projected = (age: number) => rateAt(age) * Math.exp(-0.02 * (age - 50));

  test("projected rates are told by their figures, also where they come first", async () => {
    const text = `Base year 2010\nx,qx,q,trend\n${rows((age) => [projected(age), rateAt(age), 0.02])}`;
    expect((await importTableContent(text)).columns.q[65]).toBe(rateAt(65));
  });

  test("the rates of one generation are not proposed with a trend, and mapping both gets a warning", async () => {
    const file = writeTempFile(
      "born.csv",
      `Base year 2010\nx,qx born 1960,trend\n${rows((age) => [projected(age), 0.02])}`,
    );
    expect((await runCli("import", file)).stderr).toBeRefusal("importWithFlags", {
      flags: expect.stringMatching(/^--map B=q\n/),
      cause: expect.toBeRefusal("importMappingNeeded"),
    });
    expect((await runCli("import", file, "--map", "B=q,C=trend")).stderr).toMatch(/Warning: .* count twice/);
  });

  test("rates that follow another column and its trend are no variant", async () => {
    const text = `baseYear,2010\nx,qx,trend,qx 2030\n${rows((age) => [rateAt(age), 0.02, rateAt(age) * 0.67])}`;
    expect(await getRejectionMessage(importTableContent(text))).toBeRefusal("importVariantNeeded", {
      variants: expect.stringMatching(/^ +1 +qx +\(B=q,C=trend\)$/),
    });
  });

  test("each variant takes the trend with its own mark", async () => {
    const text = `baseYear,2010\nx,qx 1. Ordnung,Trend 1. Ordnung,qx 2. Ordnung,Trend 2. Ordnung\n${rows((age) => [rateAt(age), 0.02, rateAt(age) / 2, 0.01])}`;
    expect(at65(await importTableContent(text, { variant: "2" }))).toEqual({
      q: rateAt(65) / 2,
      trend: 0.01,
    });
  });

  test("a variant takes the columns that all share, and warns of an unclear one", async () => {
    const text = `x,qx 1. Ordnung,qx 2. Ordnung,ix,Zuschlag\n${rows((age) => [rateAt(age), rateAt(age) / 2, 0.01, 101 - age])}`;
    const table = await importTableContent(text, { variant: "2" });
    expect(at65(table)).toEqual({ q: rateAt(65) / 2, i: 0.01 });
    expect(table.warnings).toEqual([expect.stringMatching(/unclear and were left out: E \(Zuschlag\)/)]);
  });

  test("central rates are no variant", async () => {
    const text = `x,Sterbewahrscheinlichkeit,Sterberate\n${rows((age) => [rateAt(age), rateAt(age)])}`;
    expect(await getRejectionMessage(importTableContent(text, { variant: "Sterberate" }))).toBeRefusal(
      "importNoVariants",
    );
  });
});

describe("the trial valuation", () => {
  test.each([
    ["x,qx,trend", (age) => [rateAt(age), age < 90 ? 0.01 : ""], /old-age pensions/, "rateUndefined", { age: 90 }],
    [
      "x,qx,qy,trend_m",
      (age) => [rateAt(age), rateAt(age), 0.01],
      /old-age pensions/,
      "columnMissing",
      { kind: "trend", sex: "f" },
    ],
    [
      "x,qx,qy,trend",
      (age) => [rateAt(age), age < 80 ? rateAt(age) : "", 0],
      /old-age pensions/,
      "tableOpenEnded",
      { sex: "f", lastAge: 79 },
    ],
    ["x,q,h,trend", (age) => [rateAt(age), 0.8, 0], /survivor's pension/, "partnerColumnsMissing", {}],
  ])("%s warns", async (header, figures, benefit, reason, details) => {
    const { warnings } = await importTableContent(`baseYear,2010\n${header}\n${rows(figures)}`);
    expect(warnings).toEqual([expect.stringMatching(benefit)]);
    expect(warnings[0]).toBeRefusal(reason, details);
  });

  test("a whole pension table has no warning", async () => {
    const figures = (age: number) => [rateAt(age), 0.01, rateAt(age), rateAt(age), 0.8, age, rateAt(age)];
    expect((await importTableContent(`x,qa,i,qi,qp,h,y,qw\n${rows(figures, 20)}`)).warnings).toEqual([]);
  });
});

describe("sheets for men and women", () => {
  const sheet = (rate: number) => [
    ["x", "qx"],
    [65, rate],
    [66, 1],
  ];

  test("are one table, in import and as an argument", async () => {
    const book = writeTempFile(
      "pair.xlsx",
      buildWorkbookBytes("xlsx", { Info: [["Toy"]], Männer: sheet(MEN), Frauen: sheet(WOMEN) }),
    );
    expect(at65(parseTableContents(await runCliAsJson("import", book)))).toEqual({ q_m: MEN, q_f: WOMEN });
    expect(at65(parseTableContents(await runCliAsJson("import", book, "--sheet", "Frauen")))).toEqual({ q_f: WOMEN });
    expect(await runCliAsJson("call", "AVOE_QX", `@${book}`, "f", "", "65")).toBe(WOMEN);
  });

  test("are offered if there are other tables too", async () => {
    const sheets = { "2020 M": sheet(MEN), "2010 F": sheet(0.1), "2020 F": sheet(WOMEN) };
    expect((await runCli("import", writeTempFile("more.xlsx", buildWorkbookBytes("xlsx", sheets)))).stderr).toBeRefusal(
      "importWithFlags",
      {
        flags: expect.stringMatching(/import ".*more.xlsx#2020 M" ".*more.xlsx#2020 F"\n/),
        cause: expect.toBeRefusal("importSheetsNeeded"),
      },
    );
  });
});
