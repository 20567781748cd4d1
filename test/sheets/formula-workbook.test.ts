import { version } from "../../package.json";
import { formatCellAddress } from "../../src/cells/addresses.ts";
import { AVOE_ANNUITY, AVOE_COMMUTATION } from "../../src/functions/core/index.ts";
import { BENEFIT_CODES } from "../../src/kernel/valuation/benefits.ts";
import { setLanguage } from "../../src/messages/language.ts";
import { buildFormulaWorkbook } from "../../src/sheets/formula-workbook/index.ts";
import { isFormula } from "../../src/sheets/sheet.ts";
import { serializeXlsx } from "../../src/sheets/xlsx.ts";
import { readReferenceGrid, toRowObjects } from "../support/data.ts";
import { describeWithLibreOffice, editXlsxCells, recalculateWithLibreOffice } from "../support/libreoffice.ts";
import { testSchemas } from "../support/schemas.ts";
import { listIntegerRange, withAgeColumns } from "../support/tables.ts";

const MADE_UP = readReferenceGrid("synthetic-table.csv");
const TREND = "baseYear=2008; damping=0.005";

/**
 * The made-up table as real ones come: actives up to 69, pensioners from 50 to 108, no partner before 20, widows closed
 * at 110.
 */
const WITH_GAPS = MADE_UP.map((row, index) =>
  row.map((cell, column) => {
    const [kind, age] = [MADE_UP[0][column].split("_")[0], row[0]];
    if (index === 0) return cell;
    if (kind === "h" && age < 20) return 0;
    const missing =
      (kind === "qa" && age > 69) ||
      (kind === "qp" && (age < 50 || age > 108)) ||
      (kind === "y" && age < 20) ||
      (kind === "qw" && age > 110);
    return missing ? "" : cell;
  }),
);

const LIEBMANN = {
  table: "AVOE1999P",
  sex: "m",
  birthYear: 1960,
  interest: 0.06,
  options: "group=workers; spouseBirthYear=1963",
};
const COLLECTIVE = { table: MADE_UP, sex: "m", birthYear: 1975, interest: 0.04, frequency: 12, options: TREND };

function refusalOf(request) {
  try {
    buildFormulaWorkbook(request);
  } catch (error) {
    return error;
  }
  return "not refused";
}

afterEach(() => setLanguage("en"));

describe("the formula workbook", () => {
  test("uses only functions that Excel 2007 has", () => {
    const sheets = [LIEBMANN, COLLECTIVE, { ...COLLECTIVE, table: WITH_GAPS }].flatMap(
      (request) => buildFormulaWorkbook(request).sheets,
    );
    const formulas = sheets.flatMap(({ rows }) => rows.flat().filter(isFormula));
    const called = new Set(formulas.flatMap(({ formula }) => formula.match(/[A-Z_.]+(?=\()/g) ?? []));
    expect([...called].sort()).toEqual([
      "ABS",
      "AND",
      "ATAN",
      "COUNTIF",
      "EXP",
      "IF",
      "IFERROR",
      "INDEX",
      "ISNUMBER",
      "LN",
      "MATCH",
      "MAX",
      "MIN",
      "MOD",
      "N",
      "NA",
      "NOT",
      "OR",
      "ROUND",
      "ROWS",
      "SINH",
      "SQRT",
    ]);
  });

  test("records table, options and version, and keeps a table's title as text", () => {
    const about = buildFormulaWorkbook({
      ...COLLECTIVE,
      table: [["=made up"], ...MADE_UP],
      tableOrigin: "own.csv",
    }).sheets.at(-1)!;
    expect(about.rows).toEqual(
      expect.arrayContaining([
        ["Program", `Pensionstafel ${version}`],
        ["Read from", "own.csv"],
        [null, "=made up"],
        ["Birth year", "1975"],
        ["damping", "0.005"],
        ["Survivors", "collective method"],
        ["payments", "12"],
      ]),
    );
  });

  test("leaves out what the table cannot give, with the reason", () => {
    const { sheets, leftOut } = buildFormulaWorkbook({ ...LIEBMANN, options: "" });
    expect([...leftOut.keys()]).toEqual(["aw", "aaw", "aiw", "apw", "iw", "pw"]);
    expect(sheets.find(({ name }) => name === "Recursions")!.rows[4]).toEqual(["age", ...BENEFIT_CODES.slice(0, 9)]);
    expect(sheets.at(-1)!.rows).toContainEqual(["pw", expect.stringContaining("spouseBirthYear")]);
  });

  test.each([
    [{ options: "term=10" }, "notInFormulaWorkbook", { key: "term" }],
    [{ options: "term=0" }, "notInFormulaWorkbook", { key: "term" }],
    [{ options: "deferral=3" }, "notInFormulaWorkbook", { key: "deferral" }],
    [{ options: "guarantee=5" }, "notInFormulaWorkbook", { key: "guarantee" }],
    [{ options: "fractional=balducci" }, "notInFormulaWorkbook", { key: "fractional" }],
    [{ options: "grup=workers" }, "unknownOption", {}],
    [
      { options: "spouseBirthYear=1800" },
      "aboutSpouse",
      { cause: expect.toBeRefusal("birthYearOutsideTable", { birthYear: 1800 }) },
    ],
    [{ interest: 6 }, "rateOutOfRange", {}],
    [{ pensionAge: 130 }, "ageOutsideTable", { name: "pensionAge", age: 130 }],
    [{ age: 5 }, "ageOutsideTable", { name: "age", age: 5 }],
    [{ birthYear: undefined }, "birthYearNeeded", {}],
    [
      {
        table: [
          ["age", "h"],
          [20, 0.5],
          [21, 0.5],
        ],
        options: "",
        pensionAge: 21,
      },
      "columnMissing",
      { kind: "qp" },
    ],
  ])("refuses %j", (change, reason, details) =>
    expect(refusalOf({ ...LIEBMANN, ...change })).toBeRefusal(reason, details),
  );

  test("has the birth year as an input only where the rates follow it", () => {
    const allowed = (request) =>
      buildFormulaWorkbook(request).sheets[0].rows.find((row) => row[3] === "birthYear")?.[4];
    const withRehab = withAgeColumns(MADE_UP, { i_rg: (age) => (age < 65 ? 0.1 : 0) });
    expect(allowed(COLLECTIVE)).toBe("whole numbers from 1700 to 2300");
    expect(allowed({ ...COLLECTIVE, table: withRehab, options: `${TREND}; invalidity=statutory` })).toMatch(
      /1964 to 2300/,
    );
    expect(allowed({ ...COLLECTIVE, options: `${TREND}; period=2020` })).toBeUndefined();
    expect(allowed(LIEBMANN)).toBeUndefined();
  });

  test("avoids the names that a workbook already uses", () => {
    const { sheets } = buildFormulaWorkbook(LIEBMANN, { sheets: ["rates"], ranges: ["V"] });
    expect(sheets.map(({ name }) => name)).toContain("Inputs (2)");
    expect((sheets[4].rows[5][1] as any).formula).toBe(
      "alpha-beta*(1-v_2*'Steps (2)'!D6)+v_2*increase*'Steps (2)'!D6*B7",
    );
  });
});

testSchemas("the formula workbook's file", () => serializeXlsx(buildFormulaWorkbook(COLLECTIVE).sheets));

/** `edits` are made in the written file; `then` is what they amount to for AVOE_ANNUITY. */
const CASES: {
  title: string;
  request: any;
  edits: Record<string, number | string>;
  then?: any;
  options?: string;
  language?: string;
}[] = [
  { title: "individual method, interest changed", request: LIEBMANN, edits: { interest: 0.025 } },
  {
    title: "individual method, pension age and frequency changed, 0 %",
    request: LIEBMANN,
    edits: { interest: 0, pensionAge: 60, payments: 12 },
  },
  {
    title: "collective method, interest, pension age and frequency changed",
    request: COLLECTIVE,
    edits: { interest: 0.0125, pensionAge: 62, payments: 4 },
  },
  {
    title: "14 payments at 0 % from an early pension age",
    request: COLLECTIVE,
    edits: { interest: 0, pensionAge: 20, payments: 14 },
  },
  {
    title: "a pension age at the table's last age",
    request: LIEBMANN,
    edits: { interest: 0.03, pensionAge: 125, payments: 2 },
  },
  {
    title: "collective method at 0 %, exact",
    request: { ...COLLECTIVE, options: `${TREND}; approximation=exact; spouseGeneration=3` },
    edits: { interest: 0 },
  },
  {
    title: "exact at a tiny rate, in arrears, invalids stay",
    request: { ...LIEBMANN, sex: "f", frequency: 12, options: "spouseBirthYear=1952" },
    edits: { interest: 0.00006, approximation: "exact", timing: "arrears", invalidsRetire: 0 },
    then: "approximation=exact; timing=arrears; invalidsRetire=false",
  },
  {
    title: "growth that carries over, second order, period table, loading and shift",
    request: { ...COLLECTIVE, birthYear: undefined, options: `${TREND}; period=2020; loading=0.9; ageShift=-2` },
    edits: { interest: -0.01, growthRate: 0.02, growthCarriesOver: 1, approximation: 2 },
    then: "growth=0.02; growthCarriesOver=true; approximation=2",
  },
  {
    title: "a table with gaps, collective",
    request: { ...COLLECTIVE, table: WITH_GAPS, options: `${TREND}; spouseGeneration=same` },
    edits: { pensionAge: 67, approximation: 1 },
    then: "approximation=1",
  },
  {
    title: "a table with gaps, individual, in German",
    request: { ...COLLECTIVE, table: WITH_GAPS, options: `${TREND}; spouseBirthYear=1970; growth=0.01` },
    edits: { interest: 0.03, approximation: 0 },
    then: "approximation=0",
    language: "de",
  },
  {
    title: "a plain life table, exact",
    request: {
      table: "AT2008",
      sex: "u",
      birthYear: 1980,
      interest: 0.06,
      frequency: 12,
      options: "approximation=exact",
    },
    edits: { interest: 0.25 },
  },
  { title: "the birth year changed, collective", request: COLLECTIVE, edits: { birthYear: 1941 } },
  {
    title: "the birth year changed, with loading, shift, gaps and an age gap",
    request: {
      ...COLLECTIVE,
      sex: "f",
      table: WITH_GAPS,
      options: `${TREND}; loading=1.8; ageShift=3; spouseAgeGap=4`,
    },
    edits: { birthYear: 1925 },
  },
  {
    title: "both birth years changed, without damping",
    request: { ...COLLECTIVE, options: "baseYear=2008; spouseBirthYear=1972" },
    edits: { birthYear: 1958, spouseBirthYear: 1966 },
    options: "baseYear=2008; spouseBirthYear=1966",
  },
  {
    title: "the birth year changed, with h and y over a built-in table",
    request: {
      ...COLLECTIVE,
      table: [
        ["base", "AT2008"],
        ["age", "h", "y"],
        ...listIntegerRange(0, 110).map((age) => [age, 0.5, Math.max(1, age - 3)]),
      ],
      options: "",
    },
    edits: { birthYear: 2001 },
  },
];

const UNCHANGED = [
  LIEBMANN,
  { ...COLLECTIVE, table: WITH_GAPS, options: `${TREND}; invalidsRetire=false` },
  {
    ...COLLECTIVE,
    table: WITH_GAPS,
    age: 70,
    options: `${TREND}; spouseBirthYear=1970; growth=0.02; growthCarriesOver=true; approximation=exact; timing=arrears`,
  },
];

describeWithLibreOffice("the formula workbook in LibreOffice", () => {
  let changed, unchanged, mistyped;
  const byAge = (grid) => toRowObjects(grid.slice(4));
  const close = (value, expected, tolerance) => typeof value === "number" && Math.abs(value - expected) <= tolerance;

  async function fileOf(request, edits = {}, language = "en") {
    setLanguage(language);
    const { sheets } = buildFormulaWorkbook(request);
    const cellOf = (name) => sheets[0].names!.find((named) => named.name === name)!.range;
    return editXlsxCells(
      await serializeXlsx(sheets),
      Object.fromEntries(Object.entries<any>(edits).map(([name, value]) => [cellOf(name), value])),
    );
  }

  beforeAll(async () => {
    const books = await recalculateWithLibreOffice(
      await Promise.all([
        ...CASES.map(({ request, edits, language }) => fileOf(request, edits, language)),
        ...UNCHANGED.map((request) => fileOf(request)),
        fileOf(LIEBMANN, { interest: 6 }),
      ]),
    );
    [changed, unchanged, mistyped] = [books.slice(0, CASES.length), books.slice(CASES.length, -1), books.at(-1)];
  }, 400_000);

  test.each(CASES.map((one, index) => ({ ...one, index })))(
    "agrees with AVOE_ANNUITY within 1e-9: $title",
    ({ request, edits, then, options = request.options, index }) => {
      const { table, sex, birthYear } = { ...request, ...edits };
      const rows = byAge(changed[index].Recursions ?? changed[index].Rekursionen);
      const benefits = BENEFIT_CODES.filter((benefit) => benefit in rows[0]);
      expect(benefits).toHaveLength(table === "AT2008" ? 9 : 15);
      const [interest, pensionAge, frequency] = [
        edits.interest ?? request.interest,
        edits.pensionAge ?? 65,
        edits.payments ?? request.frequency,
      ];
      const expected = AVOE_ANNUITY(
        table,
        sex,
        birthYear,
        rows.map(({ age }) => [age]),
        interest,
        [benefits],
        pensionAge,
        frequency,
        `${options}; ${then ?? ""}`,
      );
      const cells = rows.flatMap((row, r) =>
        benefits.map((benefit, c) => ({ age: row.age, benefit, value: row[benefit], expected: expected[r][c] })),
      );
      const [given, refused] = [
        cells.filter((cell) => typeof cell.expected === "number"),
        cells.filter((cell) => typeof cell.expected !== "number"),
      ];
      expect(given.length).toBeGreaterThan(0.8 * cells.length);
      expect(given.filter((cell) => !close(cell.value, cell.expected, 1e-9))).toEqual([]);
      // Where the add-in refuses, the workbook has a dash, or the 0 of a benefit that has ended.
      expect(refused.filter(({ value, age }) => !(value === "–" || (value === 0 && age >= pensionAge)))).toEqual([]);
    },
  );

  test("the commutation columns give the same values as the recursions", () => {
    const compared = changed.flatMap((book) =>
      (book.Inputs ?? book.Eingaben).filter((row) => BENEFIT_CODES.includes(row[3]) && row[2] !== "–"),
    );
    // Past the pension age, only p, w and pw have a quotient. In one case four values lack a rate.
    expect(compared.length).toBe(11 * 15 + 9 + 3 - 4);
    expect(compared.filter((row) => !close(row[2], row[1], 1e-9))).toEqual([]);
  });

  test("no cell shows an error, whatever the table or the spouse lacks", () => {
    const errors = [...changed, ...unchanged].flatMap((book) =>
      Object.entries<any>(book).flatMap(([name, grid]) =>
        grid.flat().some((cell) => cell instanceof Error) ? [name] : [],
      ),
    );
    expect(errors).toEqual([]);
  });

  test("the commutation columns are those of AVOE_COMMUTATION", () => {
    const expected = toRowObjects(AVOE_COMMUTATION(MADE_UP, "m", 1975, 0.0125, 62, 4, TREND));
    // The workbook values pensions only, and so has no C and M.
    const cells = byAge(changed[2].Commutation).flatMap((row, index) =>
      Object.entries(expected[index])
        .filter(([column, value]) => column !== "Naip" && !/^[CM]/.test(column) && value !== "")
        .map(([column, value]) => ({ age: row.age, column, value: row[column], expected: value })),
    );
    expect(new Set(cells.map(({ column }) => column)).size).toBe(29);
    expect(cells.filter((cell) => !close(cell.value, cell.expected, 1e-11 * cell.expected))).toEqual([]);
  });

  test.each(UNCHANGED.map((request, index) => ({ request, index })))(
    "every stored value is what its formula gives, case $index",
    ({ request, index }) => {
      const cells = buildFormulaWorkbook(request).sheets.flatMap(({ name, rows }) =>
        rows.flatMap((row, r) =>
          row.flatMap((cell, c) =>
            isFormula(cell)
              ? [{ at: `${name}!${formatCellAddress(r, c)}`, stored: cell.value, value: unchanged[index][name][r][c] }]
              : [],
          ),
        ),
      );
      expect(cells.length).toBeGreaterThan(5000);
      const agrees = ({ stored, value }) =>
        typeof stored === "number"
          ? close(value, stored, 1e-11 * Math.max(1, Math.abs(stored)))
          : stored === undefined
            ? value instanceof Error
            : value === stored;
      expect(cells.filter((cell) => !agrees(cell)).slice(0, 10)).toEqual([]);
    },
  );

  test("6 typed for 6 % is marked, and no result shows a number", () => {
    expect(mistyped.Inputs.find((row) => row[3] === "interest")[2]).toBe("NOT ALLOWED");
    const results = mistyped.Inputs.filter((row) => BENEFIT_CODES.includes(row[3])).flatMap((row) => row.slice(1, 3));
    expect(results.map((value) => value instanceof Error)).toEqual(Array(30).fill(true));
  });
});
