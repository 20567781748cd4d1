import { strFromU8, unzipSync } from "fflate";
import { AVOE_ANNUITY, AVOE_QX } from "../../src/functions/core/index.ts";
import { GROUP_ALIASES } from "../../src/functions/tables/model-options.ts";
import { readFileSheets } from "../../src/import/read-file.ts";
import { setLanguage } from "../../src/messages/language.ts";
import { checkSheets } from "../../src/sheets/validation.ts";
import { hasAddInCall } from "../../src/sheets/formula.ts";
import { buildRg99LiveSheets, buildRg99ValueSheets, createRg99Names } from "../../src/sheets/rg99/index.ts";
import { serializeXlsx } from "../../src/sheets/xlsx.ts";
import { readReferenceGrid, toRowObjects } from "../support/data.ts";
import { expectReferenceRates } from "../support/rg99.ts";
import { SimulatedWorkbook } from "../support/simulated/workbook.ts";

const INPUTS = {
  sex: "m",
  birthYear: 1960,
  group: "mixed",
  spouseBirthYear: 1963,
  interest: 0.06,
  pensionAge: 65,
  frequency: 12,
} as const;

const load = (inputs: object = {}) => new SimulatedWorkbook().load(buildRg99LiveSheets({ ...INPUTS, ...inputs }));
const at = (book, sheet, age) => toRowObjects(book.values(`${sheet}!A5:K117`)).find((row) => row.age === age)!;
const qx = (sex, birthYear, age, kind, options) => AVOE_QX("AVOE1999P", sex, birthYear, age, kind, options);

afterEach(() => setLanguage("en"));

test("every sheet names part 2, and the parameters say how it differs from part 1", () => {
  const book = load();
  const titles = book
    .sheetNames()
    .slice(1)
    .map((sheet) => String(book.value(`'${sheet}'!A1`)).split(":")[0]);
  expect(titles).toEqual(Array(5).fill("AVÖ 1999-P part 2"));
  expect(book.value("Parameter!A18")).toMatch(/continuous method.*part 1.*5 %/);
});

test("the cells are where the paper says, with its printed parameters", () => {
  setLanguage("de");
  const book = load();
  expect(book.sheetNames().slice(1)).toEqual(["Parameter", "GrundW", "q,mü,L", "Konstanten", "Barwerte"]);
  expect(["B2", "B3", "B5", "B7"].map((cell) => book.value(`Parameter!${cell}`))).toEqual([
    "männlich",
    1960,
    "Arbeiter und Angestellte",
    1963,
  ]);
  expect(book.values("Parameter!E25:H30")).toEqual([
    [0.78, 0.63, 0.46, 0.46],
    [26, 29, 23, 33],
    [0.0008, 0.0005, 0.0002, 0.0001],
    [60, 61, 62, 63],
    [0.07, 0.05, 0.03, 0.03],
    [0.015, 0.032, 0.07, 0.145],
  ]);
  expect(book.values("Parameter!E41:H41")).toEqual([[0.007, 0.011, 0.019, 0.024]]);
  expect(book.values("Parameter!J36:M41")).toEqual(book.values("Parameter!E36:H41"));
  expect(book.values("Parameter!A90:A103").flat().join()).toMatch(/^surcharge60_f,pensionerMin_m,.*,widow65_f,$/);
  expect(book.values("Konstanten!H28:I30")).toEqual([
    [0.88, 0.86],
    [0.79, 0.84],
    [0.5, 0.52],
  ]);
  expect(["H20:I22", "H49:I51"].flatMap((range) => book.values(`Konstanten!${range}`).flat())).toEqual(
    Array(12).fill(1),
  );
});

test.each(["en", "de"])(
  "every entry of the drop-downs gives the reference rates, and the spouse the other sex's (%s)",
  (language) => {
    setLanguage(language);
    const [sexes, groups] = buildRg99LiveSheets(INPUTS)[0].dropDowns!.map(({ choices }) => choices);
    const book = load({ spouseBirthYear: 1935 });
    ["workers", "mixed", "salaried-high", "salaried-low"].forEach((group, column) =>
      ["m", "f"].forEach((sex, index) => {
        book.type("Parameter!B2", sexes[index]);
        book.type("Parameter!B5", groups[column]);
        expectReferenceRates(book, sex, group, 1960);
        expectReferenceRates(book, sex === "m" ? "f" : "m", group, 1935, { "qw (spouse)": "qp" });
      }),
    );
  },
);

test("any other spelling of a group finds its column; blank is mixed; nonsense is named", () => {
  const book = load();
  const cases = [
    [null, "mixed"],
    [0, "mixed"],
    [" ", "mixed"],
    [" arbeiter ", "workers"],
    ...Object.entries(GROUP_ALIASES).flatMap(([group, list]) => [
      [list[0], group],
      [list[2], group],
    ]),
  ];
  for (const [entry, group] of cases) {
    book.type("Parameter!B5", entry);
    expectReferenceRates(book, "m", group, 1960);
  }
  book.type("Parameter!B5", "Beamte");
  expect(book.message("GrundW!A5")).toBeRefusal("unknownCode", { name: "group", value: '"Beamte"' });
});

test("present values agree with the reference", () => {
  const cases = toRowObjects(readReferenceGrid("avoe1999p-annuities.csv"))
    .filter((row) => /^(a|ai|ap|i|ip|p)$/.test(row.benefit) && /^group=[a-z-]+$/.test(row.options))
    .slice(0, 12);
  expect(cases).toHaveLength(12);
  for (const row of cases) {
    const book = load({
      sex: row.sex,
      birthYear: row.birth_year,
      group: row.options.slice(6),
      interest: row.interest,
      pensionAge: row.pension_age,
      frequency: row.frequency,
    });
    expect(at(book, "Barwerte", row.age)[row.benefit]).toBeCloseTo(row.value, 6);
  }
});

test("survivors' values follow B7, and are empty without it or where the spouse is outside the table", () => {
  const book = load();
  expect(at(book, "Barwerte", 50).aw).toBe(
    AVOE_ANNUITY("AVOE1999P", "m", 1960, 50, 0.06, "aw", 65, 12, "spouseBirthYear=1963"),
  );
  expect([at(book, "Barwerte", 16).pw, typeof at(book, "Barwerte", 17).pw]).toEqual(["", "number"]);
  for (const blank of [null, 0]) {
    book.type("Parameter!B7", blank);
    expect(book.values("Barwerte!H6:J117").flat().join("")).toBe("");
    expectReferenceRates(book, "f", "mixed", 1960, { "qw (spouse)": "qp" });
  }
});

test.each([0, null] as const)(
  "an empty parameter takes its default and a 0 is zero, where blanks arrive as %s",
  (blank) => {
    const book = Object.assign(load(), { blank });
    book.type("Parameter!F25", [[null], [null], [null], [null], [null], [null]]);
    book.type("Konstanten!B5", null);
    expectReferenceRates(book, "m", "mixed", 1960);
    expect(book.value("Parameter!I30")).toBe("");

    book.type("Parameter!F27", [[0], [61], [0], [0]]);
    expect(at(book, "GrundW", 50).i).toBe(0);
    expect(at(book, "'q,mü,L'", 70).mu_i).toBeCloseTo(at(book, "'q,mü,L'", 70).mu, 14);
    expect(at(book, "'q,mü,L'", 50).mu_i).toBeLessThan(at(load(), "'q,mü,L'", 50).mu_i - 0.01);
    expect(book.value("Parameter!I30")).toBe("changed");

    book.type("Parameter!F25", 0);
    expect(book.message("GrundW!A5")).toBeRefusal("outOfRange", { name: "selection_m", value: 0 });
  },
);

test("an empty interest is an error, not 0 %", () => {
  const book = load();
  book.type("Parameter!B9", null);
  expect(book.message("Barwerte!B6")).toBeRefusal("missing", { name: "interest" });
  book.type("Parameter!B9", 0);
  expect(at(book, "Barwerte", 64).a).toBeCloseTo(1, 1);
});

test("an edit reaches only its own sex and group", () => {
  const book = load();
  book.type("Parameter!E25", 0.5);
  expectReferenceRates(book, "m", "mixed", 1960);
  book.type("Parameter!F36", 0.5);
  book.type("Konstanten!C5", 1e37);
  expectReferenceRates(book, "m", "mixed", 1960);
  expect(at(book, "GrundW", 70)["qw (spouse)"]).toBe(qx("f", 1963, 70, "qw", "selection=0.5; const_a=1e37"));
});

test.each([1963, 1940, undefined])(
  "the values-only sheets hold what the live ones calculate (spouse %s)",
  (spouseBirthYear) => {
    const inputs = {
      ...INPUTS,
      spouseBirthYear,
      parameters: { m: { mixed: { makeham: 0 } }, f: { mixed: { selection: 0.7 } } },
      constants: { m: { const_g: 0.9838 } },
    };
    const [live, values] = [load(inputs), new SimulatedWorkbook().load(buildRg99ValueSheets(inputs))];
    for (const range of [
      "GrundW!A1:H118",
      "'q,mü,L'!A1:L118",
      "Barwerte!A1:K118",
      "Parameter!A23:M41",
      "Konstanten!A4:L51",
    ]) {
      expect(values.values(range)).toEqual(live.values(range));
    }
    expect(
      live
        .values("Barwerte!B6:J117")
        .flat()
        .filter((value) => typeof value !== "number" && value !== ""),
    ).toEqual([]);
    expect(
      buildRg99ValueSheets(inputs)
        .flatMap(({ rows }) => rows.flat())
        .filter((cell) => typeof cell === "object" && cell !== null),
    ).toEqual([]);
  },
);

test("no call of ours feeds another", () => {
  const calls = buildRg99LiveSheets(INPUTS).flatMap(({ name, rows }) =>
    rows
      .flat()
      .filter(hasAddInCall)
      .map((cell: any) => ({ name, formula: cell.formula })),
  );
  expect(calls.map(({ name }) => name)).toEqual(["GrundW", "q,mü,L", "Barwerte", "Barwerte"]);
  for (const { formula } of calls) {
    expect(formula.match(/AVOE_\w+\(/g)).toHaveLength(1);
    // What is left after the references to Parameter are the typed ages and benefit codes.
    expect(formula.replace(/Parameter![$\w:]+|\$A\$6:\$A\$117|\$[BH]\$5:\$[GJ]\$5/g, "")).not.toContain("$");
  }
});

test("a second set gets fresh names and refers only to itself", () => {
  const book = load();
  const taken = { sheets: ["grundw", "Parameter", "Konstanten (2)"], ranges: book.names.map(({ name }) => name) };
  const second = buildRg99LiveSheets({ ...INPUTS, sex: "f", birthYear: 1935 }, createRg99Names(taken));
  expect(second.map(({ name }) => name)).toEqual([
    "Parameter (3)",
    "GrundW (3)",
    "q,mü,L (3)",
    "Konstanten (3)",
    "Barwerte (3)",
  ]);
  checkSheets(second, taken.sheets, taken.ranges);
  book.load(second).type("Konstanten!C5", "broken");
  expect(at(book, "'GrundW (3)'", 70).qp).toBe(qx("f", 1935, 70, "qp", ""));
});

test("each factor on Konstanten reaches its own column of GrundW, and no other", () => {
  const plain = at(load(), "GrundW", 70);
  for (const [cell, columns] of [
    ["H22", ["qp"]],
    ["H30", ["qa", "i", "qg"]],
    ["I51", ["qw (spouse)"]],
    ["H51", []],
  ] as const) {
    const book = load();
    book.type(`Konstanten!${cell}`, 0.4);
    const edited = at(book, "GrundW", 70);
    expect([cell, Object.keys(plain).filter((key) => edited[key] !== plain[key])]).toEqual([cell, columns]);
  }
});

test("a file stores what the calls give, and has them under the add-in's namespace", async () => {
  const file = await serializeXlsx(buildRg99LiveSheets(INPUTS), { namespace: "PT" });
  const book = load();
  for (const { name, grid } of await readFileSheets(file, "live.xlsx")) {
    const calculated = book.sheetValues(name);
    const stored = calculated.map((row, down) => row.map((_, across) => grid[down]?.[across] ?? ""));
    expect([name, stored]).toEqual([name, calculated]);
  }
  expect(strFromU8(unzipSync(file)["xl/worksheets/sheet2.xml"])).toContain(
    '<f t="array" ref="A5:G117">_xldudf_PT_AVOE_RATES(',
  );
});
