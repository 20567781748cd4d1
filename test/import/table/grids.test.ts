import { resolveTableMapping } from "../../../src/cli/import-mapping.ts";
import { AVOE_AUDIT } from "../../../src/functions/audit/index.ts";
import { AVOE_QX } from "../../../src/functions/core/index.ts";
import { readFileSheets } from "../../../src/import/read-file.ts";
import { buildTable } from "../../../src/import/table/build-table.ts";
import { findLayout } from "../../../src/import/table/find-layout.ts";
import { runCli } from "../../support/command.ts";
import { describeWithPublicFiles, getPublicFilePath, toRowObjects } from "../../support/data.ts";
import { listIntegerRange } from "../../support/tables.ts";
import { getRejectionMessage, importTableContent, toContentBytes } from "../support.ts";

// Made up. The digits of a rate tell its age and its year or duration.
const AGES = listIntegerRange(60, 71);
const rate = (age: number, step: number) => Number(`0.0${age}${step % 100}`.padEnd(6, "0"));
const lines = (...rows: unknown[][]) => rows.map((row) => row.join(";")).join("\n");
const YEARS = [2010, 2011, 2012];
const wide = (...head: unknown[][]) =>
  lines(...head, ...AGES.map((age) => [age, ...YEARS.map((year) => rate(age, year))]));
const at65 = ({ columns }) =>
  Object.fromEntries(Object.entries<any>(columns).map(([key, figures]) => [key, figures[65]]));
const gridAt65 = (prefix: string) => Object.fromEntries(YEARS.map((year) => [`${prefix} ${year}`, rate(65, year)]));

describe("rates by year", () => {
  test.each([
    [wide(["", "Geburtsjahr"], ["Alter", ...YEARS]), "q born"],
    [wide(["Alter \\ Jahrgang", ...YEARS]), "q born"],
    [wide(["Alter", ...YEARS.map((year) => `Jg. ${year}`)]), "q born"],
    [wide(["Sterbewahrscheinlichkeiten der Frauen nach Alter und Kalenderjahr"], ["Alter", ...YEARS]), "q_f year"],
    [wide(["age", ...YEARS.map((year) => `qp_m year ${year}`)]), "qp_m year"],
    [
      lines(["Jahrgang", "Alter", "qx"], ...YEARS.flatMap((year) => AGES.map((age) => [year, age, rate(age, year)]))),
      "q born",
    ],
    [
      lines(["Men"], ["Year of birth", ...AGES], ...YEARS.map((year) => [year, ...AGES.map((age) => rate(age, year))])),
      "q_m born",
    ],
  ])("a file that says what its years are, case %#", async (text, prefix) =>
    expect(at65(await importTableContent(text))).toEqual(gridAt65(prefix)),
  );

  test.each([
    wide(["Alter", ...YEARS]),
    wide(["", "Jahr"], ["Alter", ...YEARS]),
    wide(["Generationentafel"], ["Alter", ...YEARS]),
    wide(["Geburtsjahr", 1960], [], ["Alter", ...YEARS]),
    wide(["Nach Geburtsjahr"], ["", "Kalenderjahr"], ["Alter", ...YEARS]),
    lines(["Year", "Age", "qx"], ...YEARS.flatMap((year) => AGES.map((age) => [year, age, rate(age, year)]))),
  ])("any other is asked about, case %#", async (text) => {
    expect(["importAxisNeeded", "importYearOrAllNeeded"]).toContain(
      (await getRejectionMessage(importTableContent(text))).reason,
    );
    for (const across of ["born", "year"]) {
      expect(at65(await importTableContent(text, { across }))).toEqual(gridAt65(`q ${across}`));
    }
  });

  test("the sexes may alternate below each year", async () => {
    const text = lines(
      ["Jahrgang"],
      ["Alter", ...YEARS.flatMap((year) => [year, ""])],
      ["", ...YEARS.flatMap(() => ["Männer", "Frauen"])],
      ...AGES.map((age) => [age, ...YEARS.flatMap((year) => [rate(age, year), rate(age, year)])]),
    );
    expect(at65(await importTableContent(text))).toEqual({ ...gridAt65("q_m born"), ...gridAt65("q_f born") });
  });

  test("one unit holds for the whole grid", async () => {
    const text = lines(
      ["Sterblichkeit in Promille nach Geburtsjahr"],
      ["Alter", ...YEARS],
      [20, 1.5, 0.9, 0.5],
      [21, 1.6, 0.95, 0.6],
    );
    expect((await importTableContent(text)).columns["q born 2012"]).toEqual({ 20: 0.0005, 21: 0.0006 });
  });

  test("the last calendar year stands for later ones only if the user says so", async () => {
    const text = wide(["Alter", ...YEARS]);
    expect((await importTableContent(text, { across: "year" })).warnings.join()).toBeRefusal("yearOutsideGrid", {
      year: "2013",
    });
    const open = await importTableContent(text, { across: "year", openEnd: true });
    expect([Object.keys(open.columns).pop(), open.warnings]).toEqual([
      "q year 2012+",
      [expect.stringContaining("stop at age 71")],
    ]);
    expect(await getRejectionMessage(importTableContent(text, { across: "born", openEnd: true }))).toBeRefusal(
      "importNoCalendarYears",
    );
  });

  test("a fault is named by its own cell, also where the ages run across", async () => {
    const text = lines(
      ["Jahrgang", ...AGES],
      ...YEARS.map((year) => [
        year,
        ...AGES.map((age) => (age === 62 && year === 2011 ? "2 % p.a." : rate(age, year))),
      ]),
    );
    expect(await getRejectionMessage(importTableContent(text))).toBeRefusal("importNotAFigure", { cell: "D3" });
  });
});

describe("select tables", () => {
  const ultimate = (age: number) => Number((0.01 * 1.1 ** (age - 60)).toFixed(6));
  const select = (age: number, year: number) => Number((ultimate(age + year - 1) * (0.5 + year / 25)).toFixed(6));
  const bySelection = (years: number, ...last: ((age: number) => unknown)[]) =>
    AGES.map((age) => [
      age,
      ...listIntegerRange(1, years).map((year) => select(age, year)),
      ...last.map((at) => at(age)),
    ]);
  const byAttained = AGES.map((age) => [age, select(age, 1), age > 60 ? select(age - 1, 2) : "", ultimate(age)]);

  test.each([
    [lines(["x", "q[x]", "q[x]+1", "qx+2"], ...bySelection(2, (age) => ultimate(age + 2))), {}],
    [
      lines(
        ["x", "q[x]", "q[x]+1", "qx+2", "x+2"],
        ...bySelection(
          2,
          (age) => ultimate(age + 2),
          (age) => age + 2,
        ),
      ),
      {},
    ],
    [lines(["x", "q[x]", "q[x-1]+1", "qx"], ...byAttained), {}],
    [
      lines(
        ["x", "qx+2", "q[x]+1", "q[x]"],
        ...AGES.map((age) => [age, ultimate(age + 2), select(age, 2), select(age, 1)]),
      ),
      {},
    ],
    [lines(["Age", "Duration 0", "Duration 1", "Durations 2+"], ...byAttained), { selectRows: "attained" }],
    [
      lines(
        ["", "Duration"],
        ["Issue Age", ...listIntegerRange(1, 3), "Ult.", "Att. Age"],
        ...bySelection(
          3,
          (age) => ultimate(age + 3),
          (age) => age + 3,
        ),
        ["", "", "", "", ultimate(75), 75],
      ),
      {},
    ],
  ])("layout %#", async (text, settings) =>
    expect(at65(await importTableContent(text, settings))).toMatchObject({
      q: ultimate(65),
      "select 1": select(65, 1),
      "select 2": select(65, 2),
    }),
  );

  test("a long select period shows which ages the ultimate rates beside it have", async () => {
    const text = (later: number) =>
      lines(
        ["Select table"],
        ["Issue Age", ...listIntegerRange(1, 10), "Ultimate"],
        ...bySelection(10, (age) => ultimate(age + later)),
      );
    for (const later of [0, 10]) expect((await importTableContent(text(later))).columns.q[71]).toBe(ultimate(71));
  });

  test.each([
    [lines(["Age", "Duration 0", "Duration 1", "Durations 2+"], ...byAttained), "importSelectJoinAmbiguous", {}],
    [
      lines(["Issue Age", "Duration 1", "Duration 2", "Ultimate"], ...bySelection(2, (age) => ultimate(age + 2))),
      "importSelectJoinAmbiguous",
      { years: 2 },
    ],
  ])("what a file leaves open is asked about, case %#", async (text, reason, details) =>
    expect(await getRejectionMessage(importTableContent(text))).toBeRefusal(reason, details),
  );
});

describe("XTbML", () => {
  const axis = (name, first, last) =>
    `<AxisDef><AxisName>${name}</AxisName><MinScaleValue>${first}</MinScaleValue><MaxScaleValue>${last}</MaxScaleValue></AxisDef>`;
  const values = (steps: number[], at) =>
    `<Axis>${steps.map((step) => `<Y t="${step}">${at(step)}</Y>`).join("")}</Axis>`;
  const table = (axes: string, body: string) => `<Table><MetaData>${axes}</MetaData><Values>${body}</Values></Table>`;
  const grid = (name: string, steps: number[], at = rate, stepsAt = (_: number) => steps) =>
    table(
      axis("Age", 60, 71) + axis(name, steps[0], steps.at(-1)),
      AGES.map((age) => `<Axis t="${age}">${values(stepsAt(age), (step) => at(age, step))}</Axis>`).join(""),
    );
  const flat = (duration: number) =>
    table(
      axis("Age", 60, 71) + axis("Duration", duration, duration),
      values(AGES, (age) => rate(age, duration)),
    );
  const file = (content: string, ...tables: string[]) =>
    `<?xml version="1.0"?><XTbML><ContentClassification><ContentType>${content}</ContentType><TableName>Made up - Male</TableName></ContentClassification>${tables.join("")}</XTbML>`;
  const LIVES = "Insured Lives Mortality";

  test.each([
    [
      file(LIVES, grid("Duration", [1, 2]), flat(3)),
      { q_m: rate(65, 3), "select_m 1": rate(65, 1), "select_m 2": rate(65, 2) },
    ],
    [file(LIVES, flat(0), flat(1)), { q_m: rate(65, 1), "select_m 1": rate(65, 0) }],
    [
      file(
        LIVES,
        grid("Duration", [1, 2], rate, (age) => (age < 67 ? [2] : [1, 2])),
      ),
      { "select_m 1": undefined, "select_m 2": rate(65, 2) },
    ],
    [file("Population Mortality", grid("Calendar Year", YEARS)), gridAt65("q_m year")],
    [
      file(
        "Population Mortality",
        table(
          axis("Year of Birth", 2010, 2012) + axis("Age", 60, 71),
          YEARS.map((year) => `<Axis t="${year}">${values(AGES, (age) => rate(age, year))}</Axis>`).join(""),
        ),
      ),
      gridAt65("q_m born"),
    ],
  ])("case %#", async (text, expected) => expect(at65(await importTableContent(text))).toEqual(expected));

  test("durations that each start a year later are by attained age", async () => {
    const text = file(
      LIVES,
      grid("Duration", [1, 2], rate, (age) => (age === 60 ? [1] : [1, 2])),
      flat(3),
    );
    expect(at65(await importTableContent(text))["select_m 2"]).toBe(rate(66, 2));
  });

  test("rates join a scale and select factors", async () => {
    const texts = [
      file(
        LIVES,
        table(
          axis("Age", 60, 71),
          values(AGES, () => 0.02),
        ),
      ),
      file("Projection Scale", grid("Year", YEARS)),
      file(
        "Selection Factors",
        grid("Duration", [1, 2], (_, year) => year / 4),
      ),
    ];
    const layouts = await Promise.all(
      texts.map(async (text) => findLayout((await readFileSheets(toContentBytes(text), "file"))[0], "file")),
    );
    const { rows } = buildTable(resolveTableMapping(layouts), { baseYear: 2011, openEnd: true });
    expect(AVOE_QX(rows, "m", 1950, 65, "", "selectAge=64")).toBeCloseTo(0.02 * 0.5 * (1 - rate(65, 2012)) ** 4, 15);
  });
});

describeWithPublicFiles("publishers' files", () => {
  async function tableOf(...words: string[]) {
    const args = words.map((word) => (/\.(csv|xlsx?|xml|txt)/.test(word) ? getPublicFilePath(word) : word));
    const { stdout, stderr } = await runCli("import", ...args, "--json");
    if (stdout === "") throw new Error(stderr);
    return JSON.parse(stdout);
  }

  test("the French generation tables", async () => {
    const table = await tableOf("TGF05-TGH05.xls");
    expect(AVOE_QX(table, "f", 1960, 65)).toBeCloseTo(0.00319412, 8);
    expect(() => AVOE_QX(table, "m", 2006, 65)).toRefuse("generationOutsideGrid", { first: "1900", last: "2005" });
  });

  test("RP-2014 with a scale by age and year", async () => {
    const table = await tableOf(
      "USA_PensionPlans_RP2014.csv",
      "USA_PensionPlans_MP2014_Male.csv",
      "--map",
      "1:B=qa_m,1:C=qp_m",
      "--base-year",
      "2014",
    );
    expect(AVOE_QX(table, "m", 1960, 65)).toBeCloseTo(0.0103454479, 10);
    // The row "<= 20" serves age 18, with the file's 0.0288 for 2015.
    expect(AVOE_QX(table, "m", 1997, 18, "qa")).toBeCloseTo(0.000328 * (1 - 0.0288), 14);
  });

  test("the select table 1002 of mort.soa.org", async () => {
    const table = await tableOf("soa-t1002.xml");
    expect(AVOE_QX(table, "m", "", [[45, 47]], "", "selectAge=45")).toEqual([[0.00034, 0.00076]]);
    expect(AVOE_QX(table, "m", "", 65)).toBe(0.00939);
  });

  test("DAV 2004 R with its select factors gives the rates that its workbook computes", async () => {
    const sheets = ["Basistafeln", "Trends", "Selektionsfaktoren"].map(
      (sheet) => `Germany_Annuities_DAV_2004R.xlsx#${sheet}`,
    );
    const table = await tableOf(...sheets, "--map", "1:J=q_m,1:K=q_f,2:J=trend_m,2:K=trend_f");
    const stored = {
      60: 0.00417550984321742,
      61: 0.00583481766746386,
      64: 0.00674505548153521,
      65: 0.00805668375819001,
    };
    for (const [age, expected] of Object.entries(stored)) {
      expect(AVOE_QX(table, "m", 1945, age, "", "selectAge=60")).toBeCloseTo(expected, 15);
    }
  });

  test("all years of a file that has them one below the other", async () => {
    expect(AVOE_QX(await tableOf("fltper_1x1.txt", "--across", "year"), "f", 1953, 65)).toBe(0.00828);
    expect(AVOE_QX(await tableOf("Sterbetafeln_1947_bis_2024.csv", "--across", "year"), "m", 1959, 65)).toBe(0.01277);
  }, 30_000);

  test("α and β of the window from 1970 give appendix D.1, and those from 1980 table 10.1", async () => {
    const older = await tableOf("Austria_Population_MCMC2018.csv", "--variant", "1970");
    for (const sex of ["m", "f", "u"]) {
      expect(AVOE_QX(older, sex, 1960, 70)).toBeCloseTo(AVOE_QX("AT2008", sex, 1960, 70) as number, 7);
    }
    const rows = toRowObjects(
      AVOE_AUDIT("population", await tableOf("Austria_Population_MCMC2018.csv", "--variant", "1980")),
    );
    expect(rows).toHaveLength(15);
    expect(Math.max(...rows.map(({ difference }) => Math.abs(difference)))).toBeLessThan(0.2);
  });
});
