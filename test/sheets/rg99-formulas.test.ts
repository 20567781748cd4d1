import { strFromU8, unzipSync } from "fflate";
import { formatCellAddress } from "../../src/cells/addresses.ts";
import { AVOE_ANNUITY, AVOE_INTENSITIES, AVOE_QX } from "../../src/functions/core/index.ts";
import { setLanguage } from "../../src/messages/language.ts";
import { hasAddInCall } from "../../src/sheets/formula.ts";
import { buildRg99FormulaSheets, buildRg99LiveSheets, createRg99Names } from "../../src/sheets/rg99/index.ts";
import { isFormula } from "../../src/sheets/sheet.ts";
import { serializeXlsx } from "../../src/sheets/xlsx.ts";
import { readReferenceGrid, toRowObjects } from "../support/data.ts";
import { describeWithLibreOffice, editXlsxCells, recalculateWithLibreOffice } from "../support/libreoffice.ts";
import { testSchemas } from "../support/schemas.ts";

const INPUTS = {
  sex: "m",
  birthYear: 1960,
  group: "mixed",
  spouseBirthYear: 1963,
  interest: 0.06,
  pensionAge: 65,
  frequency: 1,
} as const;
const sheets = buildRg99FormulaSheets(INPUTS);
const formulas = sheets.flatMap(({ rows }) => rows.flat().filter(isFormula));

let file: Uint8Array;
beforeAll(async () => {
  file = await serializeXlsx(sheets);
});

testSchemas("the workbook without the add-in", () => file);
testSchemas("the workbook with calls of the add-in", () =>
  serializeXlsx(buildRg99LiveSheets(INPUTS), { namespace: "PT" }),
);

test("it calls neither the add-in nor a function that Excel 2003 lacks", () => {
  expect(formulas.filter(hasAddInCall)).toEqual([]);
  const called = new Set(
    formulas.flatMap(({ formula }) => formula.replace(/"[^"]*"/g, "").match(/[A-Z_.]+(?=\()/g) ?? []),
  );
  expect([...called].sort().join(" ")).toBe(
    "ABS AND CHOOSE COUNTIF EXP IF INDEX ISERROR ISNUMBER LN MATCH MAX MEDIAN MIN MOD N NA OR ROUND SQRT SUM SUMPRODUCT TRIM",
  );
});

test("Parameter, GrundW and Konstanten have their cells where the workbook with the add-in has them", () => {
  const live = buildRg99LiveSheets(INPUTS);
  expect(sheets.map(({ name }) => name)).toEqual([
    ...live.map(({ name }) => name),
    "Diagramme",
    "Berechnungen",
    "Auswahl",
  ]);
  expect(sheets[0].rows.slice(0, 11)).toEqual(live[0].rows.slice(0, 11));
  expect(sheets[0].rows.slice(20, 41)).toEqual(live[0].rows.slice(20, 41));
  expect(sheets[3].rows.slice(2)).toEqual(live[3].rows.slice(2));
  const shown = sheets[1].rows.slice(4).map((row) => row.map((cell) => (isFormula(cell) ? cell.value : cell)));
  expect(shown).toEqual((live[1].rows[4][0] as any).spill);
});

test("its charts draw the cells of GrundW", () => {
  const chart = strFromU8(unzipSync(file)["xl/charts/chart6_1.xml"]);
  expect(chart.match(/<c:val><c:numRef><c:f>[^<]+/g)!.map((found) => found.split(">").pop())).toEqual(
    [..."BCDEFG"].map((column) => `GrundW!$${column}$6:$${column}$92`),
  );
  expect(chart).toContain("<c:logBase");
});

test("it avoids the names that a workbook already uses", () => {
  const [selection] = buildRg99FormulaSheets(
    INPUTS,
    createRg99Names({ sheets: ["Berechnungen"], ranges: ["Interest"] }),
  ).slice(-1);
  expect(selection.name).toBe("Auswahl (2)");
  expect(selection.names!.map(({ name }) => name)).toContain("interest_2");
});

/** `edits` are made in the file, with Konstanten as sheet 4; the rest is what they amount to for the functions. */
const CASES: any[] = [
  {
    edits: { B2: "weiblich", B3: 1935, B5: "Arbeiter", E36: 0.55 },
    sex: "f",
    birthYear: 1935,
    options: "group=workers; selection_f=0.55",
  },
  {
    edits: { B2: " W ", B3: 2050, B5: 4, B7: 1990, B9: 0, B10: 60, B11: 12 },
    sex: "f",
    birthYear: 2050,
    spouse: 1990,
    terms: [0, 60, 12],
    options: "group=salaried-low",
  },
  {
    edits: { B3: 1880, B5: "", B7: "", F25: "", "4!B5": "", B10: "", B11: "" },
    birthYear: 1880,
    spouse: "",
    options: "",
  },
  {
    edits: { F26: 40.25, F27: 0.3, F28: 40.75, F29: 0.9, B10: 125 },
    terms: [0.06, 125, 1],
    options: "x1_m=40.25; nuMin_m=0.3; x2_m=40.75; nuMax_m=0.9",
  },
  {
    edits: { F26: 22.9, F28: 58.1, F30: 0.4, "4!B13": 21.5, B7: 1930 },
    spouse: 1930,
    options: "x1_m=22.9; x2_m=58.1; makeham_m=0.4; xMin_m=21.5",
  },
  {
    edits: { F27: 0, F29: 0, F30: 0, "4!B15": 0, "4!B16": 0 },
    options: "nuMin_m=0; nuMax_m=0; makeham_m=0; surcharge50_m=0; surcharge60_m=0",
  },
  {
    edits: {
      "4!H20": 1.3,
      "4!H21": 1.2,
      "4!H22": 0.9,
      "4!H28": 0.7,
      "4!H30": 0.6,
      "4!I49": 1.5,
      "4!I50": 1.4,
      "4!I51": 1.1,
      "4!H51": 3,
      "4!C8": 0.131,
      "4!B14": 110,
    },
    options:
      "pensionerMin_m=1.3; pensioner37_m=1.2; pensioner65_m=0.9; activeMin_m=0.7; active65_m=0.6; widowMin_f=1.5; widow37_f=1.4; widow65_f=1.1; const_d_f=0.131; selectionEnd_m=110",
  },
].map((one) => ({ sex: "m", birthYear: 1960, spouse: 1963, terms: [0.06, 65, 1], ...one }));

const MISTAKES: [Record<string, number | string>, string][] = [
  [{ B2: "x" }, "Sex (Parameter!B2)"],
  [{ B3: 60 }, "Generation (Parameter!B3)"],
  [{ B5: "Beamte" }, "Group (Parameter!B5)"],
  [{ F25: 63 }, "selection"],
  [{ F26: 62 }, "Growth of ν"],
  [{ "4!C6": "viel" }, "const_b of the spouse"],
  [{ "4!B8": 7 }, "μ of the population"],
  [{ F29: 5, "4!B16": 10 }, "Largest error of a step"],
];

describeWithLibreOffice("the workbook without the add-in in LibreOffice", () => {
  let changed, mistaken, unchanged, badInterest;
  const byAge = (grid) => toRowObjects(grid.slice(4));
  const relative = (value, expected) => (value === expected ? 0 : Math.abs(value / expected - 1));

  beforeAll(async () => {
    setLanguage("de");
    const german = await serializeXlsx(buildRg99FormulaSheets(INPUTS));
    setLanguage("en");
    const books = await recalculateWithLibreOffice([
      editXlsxCells(file, {}),
      editXlsxCells(file, { B9: 6 }),
      ...CASES.map(({ edits }, index) => editXlsxCells(index === 0 ? german : file, edits)),
      ...MISTAKES.map(([edits]) => editXlsxCells(file, edits)),
    ]);
    [unchanged, badInterest] = books;
    [changed, mistaken] = [books.slice(2, 2 + CASES.length), books.slice(2 + CASES.length)];
  }, 400_000);

  test("every stored value is what its formula gives", () => {
    const cells = sheets.flatMap(({ name, rows }) =>
      rows.flatMap((row, r) =>
        row.flatMap((cell, c) =>
          isFormula(cell)
            ? [{ at: `${name}!${formatCellAddress(r, c)}`, stored: cell.value, value: unchanged[name][r][c] ?? "" }]
            : [],
        ),
      ),
    );
    expect(cells.length).toBeGreaterThan(15_000);
    const agrees = ({ stored, value }) =>
      typeof stored === "number" ? relative(value, stored) < 1e-9 : value === stored;
    expect(cells.filter((cell) => !agrees(cell)).slice(0, 10)).toEqual([]);
  });

  test("the rates are those of the independent implementation", () => {
    const expected = toRowObjects(readReferenceGrid("avoe1999p-rates.csv")).filter(
      (row) => row.sex === "m" && row.group === "mixed" && row.birth_year === 1960,
    );
    expect(expected.length).toBeGreaterThan(3);
    for (const row of expected) {
      const found = byAge(unchanged.GrundW).find(({ age }) => age === row.age)!;
      for (const kind of ["qa", "i", "qi", "qg", "qp"]) expect(relative(found[kind], row[kind])).toBeLessThan(1e-7);
    }
  });

  describe.each(CASES.map((one, index) => ({ ...one, index })))(
    "after the edits $edits",
    ({ index, sex, birthYear, spouse, terms, options }) => {
      test("GrundW agrees with AVOE_QX within 1e-9 at every age", () => {
        const differences = byAge(changed[index].GrundW).flatMap((row) => [
          ...["qa", "i", "qi", "qg", "qp"].map((kind) =>
            relative(row[kind], AVOE_QX("AVOE1999P", sex, birthYear, row.age, kind, options)),
          ),
          relative(
            row["qw (spouse)"],
            AVOE_QX("AVOE1999P", sex === "m" ? "f" : "m", spouse || birthYear, row.age, "qw", options),
          ),
        ]);
        expect(differences).toHaveLength(6 * 112);
        expect(Math.max(...differences)).toBeLessThan(1e-9);
        expect(changed[index].Parameter[11][1]).toBe("ok");
      });

      test("the intensities and stocks agree with AVOE_INTENSITIES", () => {
        const [, ...expected] = AVOE_INTENSITIES("AVOE1999P", sex, birthYear, options) as any[][];
        const found = changed[index]["q,mü,L"].slice(5);
        expect(
          Math.max(...expected.flatMap((row, r) => row.map((value, c) => relative(found[r][c], value)))),
        ).toBeLessThan(1e-9);
      });

      test("Barwerte agrees with AVOE_ANNUITY, and is empty where there is no spouse", () => {
        const [interest, pensionAge, frequency] = terms;
        for (const row of byAge(changed[index].Barwerte)) {
          const spouseAge = spouse ? row.age + birthYear - spouse : NaN;
          for (const benefit of ["a", "ai", "ap", "i", "ip", "p", "aw", "iw", "pw"]) {
            if (benefit.endsWith("w") && !(spouseAge >= 14 && spouseAge <= 125)) expect(row[benefit] ?? "").toBe("");
            else {
              const all = `${options}; spouseBirthYear=${spouse}`;
              expect(row[benefit]).toBeCloseTo(
                AVOE_ANNUITY(
                  "AVOE1999P",
                  sex,
                  birthYear,
                  row.age,
                  interest,
                  benefit,
                  pensionAge,
                  frequency,
                  all,
                ) as number,
                9,
              );
            }
          }
        }
      });
    },
  );

  test.each(MISTAKES.map(([edits, named], index) => ({ edits, named, index })))(
    "$edits is named, and gives no rate",
    ({ named, index }) => {
      expect(mistaken[index].Parameter[11][1]).toContain(`NOT ALLOWED: ${named}`);
      const rates = mistaken[index].GrundW.slice(5).flatMap((row) => row.slice(1));
      expect(rates.filter((rate) => !(rate instanceof Error))).toEqual([]);
    },
  );

  test("6 typed for 6 % leaves the rates, and gives no present value", () => {
    expect(badInterest.Parameter[11][1]).toContain("Interest");
    expect(badInterest.GrundW).toEqual(unchanged.GrundW);
    expect(badInterest.Barwerte[40].slice(1, 10).filter((value) => !(value instanceof Error))).toEqual([]);
  });
});
