import * as fc from "fast-check";
import { readFileSheets } from "../../src/import/read-file.ts";
import { Refusal } from "../../src/kernel/refusal.ts";
import { setLanguage } from "../../src/messages/language.ts";
import { isChangedFromPublished } from "../../src/migration/old-workbook/findings.ts";
import { readOldWorkbook } from "../../src/migration/old-workbook/read.ts";
import { computeRelativeChange, reconcileStoredRates } from "../../src/migration/reconciliation.ts";
import { buildMigrationSheets } from "../../src/migration/sheets.ts";
import { AVOE1999P_CONSTANTS, GROUP_PARAMETERS } from "../../src/published/avoe1999p.ts";
import { PERIOD_CONSTANTS } from "../../src/published/avoe1999p-period.ts";
import { buildRg99ValueSheets } from "../../src/sheets/rg99/index.ts";
import { serializeXlsx } from "../../src/sheets/xlsx.ts";
import { readReferenceGrid, toRowObjects } from "../support/data.ts";
import {
  buildOldWorkbookFile,
  buildOldWorkbookSheets,
  OLD_GROUP_HEADERS,
  PAPER_TEXT_GROUP_ORDER,
  putCellBlock,
} from "./old-workbook-fixture.ts";

const TERMS = { interest: 0.06, pensionAge: 65, frequency: 1 };
const PERSON = { sex: "f", birthYear: 1955, group: "salaried-high", spouseBirthYear: 1952 };
const EDITS = { "selection_f (salaried-high)": 0.58, const_d_f: 0.1305 };

const read = (sheets, answers?) => readOldWorkbook(sheets, "old.xls", answers);
const changes = ({ findings }) =>
  Object.fromEntries(findings.found.filter(isChangedFromPublished).map(({ key, value }) => [key, value]));
const openKeys = ({ findings }) => findings.open.map(({ key }) => key);
const evidenceOf = ({ findings }, key) => findings.found.find((finding) => finding.key === key).evidence;

function changed(options, sheet: number, at: string, rows) {
  const sheets = buildOldWorkbookSheets(options);
  putCellBlock(sheets[sheet].grid, at, rows);
  return sheets;
}

function refusalOf(sheets) {
  try {
    const { basis, stored } = read(sheets);
    reconcileStoredRates(basis!, stored, TERMS);
  } catch (error) {
    return error;
  }
  return "not refused";
}

function expectAllRead(old) {
  expect(old.basis).toMatchObject(PERSON);
  expect(changes(old)).toEqual(EDITS);
  expect(old.findings.warnings.filter((warning) => !warning.includes("nothing to reconcile"))).toEqual([]);
}

afterEach(() => setLanguage("en"));

describe("reading an old workbook", () => {
  test.each([
    [
      "an annotated age",
      "A49",
      [["65 (PA)"]],
      /Not compared: 156 of the cells with rates, the first of them GrundW!B49/,
    ],
    [
      "an error value",
      "F84",
      [[new Error("#ERROR")]],
      /Not compared: 1 of the cells with rates, the first of them GrundW!F84/,
    ],
  ])("%s in GrundW is warned of", (_, at, rows, warning) => {
    expect(read(changed({}, 2, at, rows)).findings.warnings).toEqual([expect.stringMatching(warning)]);
  });

  test("a copy of a sheet is not read in its place", () => {
    const copy = { ...changed({}, 0, "B3", [[1940]])[0], name: "Parameter alt" };
    const old = read([copy, ...buildOldWorkbookSheets()]);
    expect([old.basis!.birthYear, old.findings.warnings]).toEqual([
      1955,
      ['The sheet "Parameter" is read, and not "Parameter alt".'],
    ]);
  });

  test.each(["biff5", "biff8", "xlsx", "ods"] as const)("from %s", async (type) => {
    const old = read(await readFileSheets(buildOldWorkbookFile(buildOldWorkbookSheets(), type), "old"));
    expectAllRead(old);
    expect(Object.keys(old.stored)).toEqual(["qa", "i", "qi", "qg", "qp", "qw"]);
    expect(old.findings.found).toContainEqual({
      key: "selection_f (salaried-high)",
      value: 0.58,
      published: 0.52,
      place: "Parameter!G36",
      evidence: "label",
    });
  });

  test("by label where rows and columns were inserted and the sheet renamed", () => {
    const moved = buildOldWorkbookSheets().map(({ name, grid }) => ({
      name: name.replace("Parameter", "Eingabe"),
      grid: name === "Konstanten" ? grid : [[], [], [], ...grid.map((row) => [null, null, ...row])],
    }));
    expectAllRead(read(moved));
  });

  test.each([[undefined], [PAPER_TEXT_GROUP_ORDER]])(
    "by address without any label, with the columns in the order %j",
    (order) => {
      const old = read(buildOldWorkbookSheets({ labels: false, order }));
      expectAllRead(old);
      expect(["birthYear", "x1_m (mixed)", "qp"].map((key) => evidenceOf(old, key))).toEqual([
        "address",
        "address",
        "address",
      ]);
    },
  );

  test("with labels to the right, numbers as text, and a copy of the defaults below", () => {
    const sheets = changed({}, 0, "A2", [
      [null, "Frau", "Geschlecht"],
      [null, "1955", "Generation", 1900],
    ]);
    putCellBlock(sheets[0].grid, "G36", [["0,58"]]);
    putCellBlock(sheets[0].grid, "A50", buildOldWorkbookSheets()[0].grid.slice(23, 30));
    expectAllRead(read(sheets));
  });

  test.each(["en", "de"])("that this add-in made itself, in %s", async (language) => {
    setLanguage(language);
    const sheets = buildRg99ValueSheets({
      ...PERSON,
      ...TERMS,
      parameters: { f: { "salaried-high": { selection: 0.58 } } },
      constants: { f: { const_d: 0.1305 } },
    } as any);
    const old = read(await readFileSheets(await serializeXlsx(sheets), "new.xlsx"));
    expectAllRead(old);
    expect(reconcileStoredRates(old.basis!, old.stored, TERMS).largestInRates.map(computeRelativeChange)).toEqual([
      0, 0, 0, 0, 0, 0,
    ]);
  });

  test("with the constants as the paper prints them: the periods' too, and j and h as a second f and g", () => {
    const [m, f] = [AVOE1999P_CONSTANTS.m, { ...AVOE1999P_CONSTANTS.f, const_d: 0.1305 }];
    const gompertz = (heading, [a, b, k, d]) => [
      [heading, "a =", a, "k =", k],
      [null, "b =", b, "d =", d],
    ];
    const sheets = changed({}, 1, "A1", [
      ...gompertz("Männer", PERIOD_CONSTANTS.slice(0, 4) as any),
      ...gompertz("Frauen", PERIOD_CONSTANTS.slice(4) as any),
      ...gompertz("Männer", [m.const_a, m.const_b, m.const_k, m.const_d]),
      ...gompertz("Frauen", [f.const_a, f.const_b, f.const_k, f.const_d]),
      ["Männer", "f =", m.const_f, "g =", m.const_g],
      ["Frauen", "f =", f.const_f, "g =", f.const_g],
      ["Männer", "f =", m.const_j, "g =", m.const_h],
      ["Frauen", `f = ${String(f.const_j).replace(".", ",")}`, null, "g =", f.const_h],
    ]);
    expectAllRead(read(sheets));
  });

  test("with rates in per mille, and asks where nothing names the unit", () => {
    const inPerMille = buildOldWorkbookSheets({ scale: 1000 });
    expect(read(inPerMille).stored.qp![70]).toBeCloseTo(read(buildOldWorkbookSheets()).stored.qp![70], 8);
    const inPercent = buildOldWorkbookSheets({ scale: 100 });
    expect(openKeys(read(inPercent))).toEqual(["unit"]);
    expect(read(inPercent, { unit: "percent" }).stored.qp![70]).toBeCloseTo(
      read(buildOldWorkbookSheets()).stored.qp![70],
      8,
    );
  });

  test("with headers over two rows and in another order", () => {
    const sheets = changed({}, 2, "A2", [
      [null, "q", null, "q", "q", "q", "q"],
      ["x", "aa", "i x", "i", "g", "r", "w"],
    ]);
    sheets[2].grid = sheets[2].grid.map(([age, ...rates]) => [age, ...rates.reverse()]);
    expect(read(sheets).stored).toEqual(read(buildOldWorkbookSheets()).stored);
  });
});

describe("codes", () => {
  test.each([
    ["W", "f"],
    ["weiblich", "f"],
    ["Frauen", "f"],
    ["y", "f"],
    ["M", "m"],
    ["Männer", "m"],
    ["x", "m"],
  ])("sex %s is %s", (sex, expected) =>
    expect(read(buildOldWorkbookSheets({ sex, stored: false })).basis!.sex).toBe(expected),
  );

  test.each([
    [1, "workers"],
    [4, "salaried-low"],
    ["Arbeiter und Angestellte", "mixed"],
    ["Angestellte mit niedriger Invalidität", "salaried-low"],
  ])("group %s is %s", (group, expected) =>
    expect(read(buildOldWorkbookSheets({ group, stored: false })).basis!.group).toBe(expected),
  );

  test.each([2, 3, 0, "Angestellte"])("group %s and a numeric sex are questions, and answers settle them", (group) => {
    const sheets = buildOldWorkbookSheets({ sex: 2, group, stored: false });
    expect([openKeys(read(sheets)), read(sheets).basis]).toEqual([["sex", "group"], undefined]);
    expectAllRead(read(sheets, { sex: "w", group: "salaried-high" }));
  });

  test.each([0, 1])(
    "a heading further down does not stand in for an unclear choice, with %d rows inserted",
    (inserted) => {
      const sheets = changed({ group: "Angestellte", stored: false }, 0, "D24", [["Gruppe"]]);
      sheets[0].grid.unshift(...Array(inserted).fill([]));
      expect(openKeys(read(sheets))).toEqual(["group"]);
    },
  );

  test("another year does not stand in for a generation of two digits", () => {
    const sheets = changed({ stored: false }, 0, "B3", [[55]]);
    putCellBlock(sheets[0].grid, "A12", [["Bezugsgeneration", 1960]]);
    expect(openKeys(read(sheets))).toEqual(["birthYear"]);
  });

  test.each([
    [1, 2],
    [2, 3],
  ])("the stored rates settle sex %d and group %d", (sex, group) => {
    const old = read(buildOldWorkbookSheets({ sex, group }));
    expectAllRead(old);
    expect([evidenceOf(old, "sex"), evidenceOf(old, "group")]).toEqual(["rates", "rates"]);
  });

  test.each([
    [[["1 = Arbeiter, 2 = Ang. hohe Inv., 3 = Arb.+Ang., 4 = Ang. niedrige Inv."]]],
    [[["Arbeiter (1), Ang. hohe Inv. (2), Arb.+Ang. (3)"]]],
    [PAPER_TEXT_GROUP_ORDER.map((group, index) => [index + 1, OLD_GROUP_HEADERS[group]])],
    [[PAPER_TEXT_GROUP_ORDER.flatMap((group, index) => [OLD_GROUP_HEADERS[group], index + 1])]],
  ])("a legend settles group 2: %j", (legend) => {
    const sheets = changed({ sex: 1, group: 2, stored: false }, 0, "D5", legend);
    putCellBlock(sheets[0].grid, "A2", [["Geschlecht (Männer = 0, Frauen = 1)"]]);
    expectAllRead(read(sheets));
    expect(evidenceOf(read(sheets), "group")).toBe("legend");
  });

  test("a choice that the stored rates contradict is a question, and keeping it gives a warning", () => {
    const sheets = buildOldWorkbookSheets({ group: 1 });
    expect(read(sheets).findings.open).toEqual([
      expect.objectContaining({ key: "group", text: expect.stringMatching(/B5 holds 1.*those of salaried-high/) }),
    ]);
    expect(read(sheets, { group: "workers" }).findings.warnings).toEqual([expect.stringMatching(/more than 10 %/)]);
  });
});

describe("what cannot be read", () => {
  test("a year of two digits, unheaded columns of edited figures, and a constant given twice are questions", () => {
    const sheets = changed({ labels: false }, 0, "B3", [[55]]);
    for (const top of ["F25", "F36"]) {
      putCellBlock(sheets[0].grid, top, [
        [0.6, 0.5],
        [20, 21],
        [0.0003, 0.0004],
        [59, 58],
        [0.045, 0.035],
        [0.02, 0.025],
      ]);
    }
    putCellBlock(sheets[1].grid, "A13", [
      ["b alt", 0.97],
      ["b", 0.9797],
    ]);
    expect(openKeys(read(sheets))).toEqual(["birthYear", "secondColumn", "const_b_m"]);
    const { basis } = read(sheets, {
      birthYear: 1955,
      secondColumn: "salaried-high",
      const_b_m: 0.9797,
      sex: "f",
      group: "mixed",
    });
    expect([basis!.parameters.m["salaried-high"].x1, basis!.parameters.f.mixed.x1, basis!.constants.m.const_b]).toEqual(
      [20, 21, 0.9797],
    );
  });

  test("what is missing takes the published figure, with a warning", () => {
    const { basis, findings } = read([{ name: "Parameter", grid: buildOldWorkbookSheets()[0].grid.slice(0, 5) }]);
    expect([basis!.parameters, basis!.spouseBirthYear]).toEqual([GROUP_PARAMETERS, undefined]);
    expect(findings.warnings).toEqual([
      expect.stringMatching(/published figure is used.*70 in all/),
      expect.stringMatching(/nothing to reconcile/),
    ]);
  });

  test("a figure among the factors that is none is named", () => {
    const { basis, findings } = read(changed({}, 1, "H20", [[27, 25]]));
    expect(findings.warnings).toEqual([expect.stringMatching(/Konstanten!H20 should hold a factor/)]);
    expect(basis!.constants.m.pensionerMin).toBe(1);
  });

  test.each([
    [[{ name: "Tabelle1", grid: [["age", "q"]] }], "notAnOldWorkbook", { sheets: ['"Tabelle1"'] }],
    [
      changed({}, 0, "E27", [["viel"]]),
      "inOldWorkbook",
      { place: "Parameter!E27", cause: expect.toBeRefusal("notANumber", { name: "nuMin", value: '"viel"' }) },
    ],
    [
      changed({}, 0, "E25", [[78]]),
      "inOldWorkbook",
      { place: "Parameter!E25", cause: expect.toBeRefusal("outOfRange", { name: "selection", value: 78 }) },
    ],
    [changed({}, 0, "G37", [[63]]), "invalidityAgesOutOfOrder", {}],
    [
      changed({}, 2, "D10", [[-0.1]]),
      "inOldWorkbook",
      { place: "GrundW!D4", cause: expect.toBeRefusal("outOfRange", { name: "qi(26)", value: -0.1 }) },
    ],
  ])("is refused with its place, case %#", (sheets, reason, details) =>
    expect(refusalOf(sheets)).toBeRefusal(reason, details),
  );

  test("damaged cells give a result, a question or a message, never a crash", async () => {
    const cell = fc.oneof(
      fc.constantFrom<any>(
        null,
        "",
        true,
        new Error("#N/A"),
        "Männer",
        "s",
        "Alter",
        "a",
        "1 = Frau",
        0,
        1,
        2,
        -1,
        1e300,
      ),
      fc.string(),
      fc.double({ noNaN: true }),
    );
    await fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(2), fc.nat(42), fc.nat(8), cell), { maxLength: 12 }), (damage) => {
        const sheets = buildOldWorkbookSheets();
        for (const [sheet, row, column, value] of damage) {
          putCellBlock(sheets[sheet].grid, `${"ABCDEFGHI"[column]}${row + 1}`, [[value]]);
        }
        try {
          const { basis, stored, findings } = read(sheets);
          expect(basis === undefined).toBe(findings.open.length > 0);
          if (basis) reconcileStoredRates(basis, stored, TERMS);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
        }
      }),
      { numRuns: 40 },
    );
  });
});

describe("the reconciliation", () => {
  const old = read(buildOldWorkbookSheets());
  const reconciliation = reconcileStoredRates(old.basis!, old.stored, TERMS);

  test("a coarser solver's rates are within 1 % of ours, and zeros at the end are no rates", () => {
    const largest = Object.fromEntries(
      reconciliation.largestInRates.map((row) => [row.of, Math.abs(computeRelativeChange(row)!)]),
    );
    for (const kind of ["qa", "i", "qi", "qp", "qw"]) {
      expect([kind, largest[kind] > 0 && largest[kind] < 0.01]).toEqual([kind, true]);
    }
    expect(reconciliation.rates.get("qa")!.at(-1)!.age).toBe(70);
  });

  test("its new rates are the independent reference values", () => {
    const { basis, stored } = read(changed({ sex: "m", group: 1 }, 0, "B3", [[1935]]), { sex: "m", group: "workers" });
    const { rates } = reconcileStoredRates(basis!, stored, TERMS);
    const cases = toRowObjects(readReferenceGrid("avoe1999p-rates.csv")).filter(
      (row) => row.sex === "m" && row.group === "workers" && row.birth_year === 1935 && row.age <= 70,
    );
    expect(cases.length).toBeGreaterThan(4);
    for (const row of cases) {
      for (const kind of ["qa", "i", "qi", "qg", "qp"] as const) {
        expect(rates.get(kind)!.find(({ age }) => age === row.age)!.ours / row[kind]).toBeCloseTo(1, 6);
      }
    }
  });

  test("the effect on an annuity is what a plain sum over the stored rates gives", () => {
    const sheets = changed({}, 2, "F84", [[1, 1]]);
    const { basis, stored } = read(sheets);
    const { effects } = reconcileStoredRates(basis!, stored, TERMS);
    for (const [benefit, column] of [
      ["p", 5],
      ["w", 6],
    ] as const) {
      let [sum, alive] = [0, 1];
      for (const row of sheets[2].grid.filter(([age]) => age >= 70)) {
        [sum, alive] = [sum + alive * 1.06 ** (70 - row[0]), alive * (1 - row[column])];
      }
      const effect = effects.find((one) => one.benefit === benefit && one.age === 70)!;
      expect(effect.stored).toBeCloseTo(sum, 10);
      expect(effect.ours).toBeGreaterThan(effect.stored);
    }
  });

  test("its sheets hold old, new and difference, and the new sheets hold what was read", async () => {
    const sheets = buildMigrationSheets(
      { file: "=old.xls", findings: old.findings, basis: old.basis!, terms: TERMS, reconciliation },
      "values",
      { sheets: ["Effects", "GrundW"], ranges: [] },
    );
    const book = Object.fromEntries(
      (await readFileSheets(await serializeXlsx(sheets), "new.xlsx")).map(({ name, grid }) => [
        name.replace(" (2)", ""),
        grid,
      ]),
    );
    expect(sheets.map(({ name }) => name.endsWith(" (2)"))).toEqual(Array(8).fill(true));
    const at50 = toRowObjects(book.Reconciliation.slice(3)).find((row) => row.Age === 50)!;
    expect(at50["qi old"]).toBe(buildOldWorkbookSheets()[2].grid[33][3]);
    expect(at50["qi new"]).toBe(book.GrundW.find((row) => row[0] === 50)![3]);
    expect(at50["qi difference"]).toBeCloseTo(at50["qi new"] - at50["qi old"], 15);
    expect(toRowObjects(book.Effects.slice(4)).find((row) => row.Benefit === "aw" && row.Age === 40)!.new).toBe(
      toRowObjects(book.Barwerte.slice(4)).find((row) => row.age === 40)!.aw,
    );
    expect(book.Parameter[35][6]).toBe(0.58);
    expect(book.Migration).toContainEqual([
      "const_d_f",
      0.1305,
      AVOE1999P_CONSTANTS.f.const_d,
      "yes",
      "Konstanten!C7",
      "its label",
    ]);
  });
});

describe("the factors for pensioners and spouses", () => {
  const sheets = changed({}, 1, "H49", [
    [1.1, 1.05],
    [1, 1],
    [0.98, 1],
  ]);
  putCellBlock(sheets[1].grid, "H21", [[1, 1.02]]);
  const { basis, findings, stored } = read(sheets);

  test("are read at the paper's addresses, with a warning that the rows are our reading", () => {
    expect(basis!.constants.m).toMatchObject({ widowMin: 1.1, widow37: 1, widow65: 0.98, pensioner37: 1 });
    expect(basis!.constants.f).toMatchObject({ widowMin: 1.05, widow65: 1, pensioner37: 1.02, activeMin: 0.86 });
    expect(findings.warnings).toEqual([expect.stringContaining("H20:I22"), expect.stringContaining("H49:I51")]);
  });

  test.each(["live", "formulas", "values"] as const)("go into the new sheets as %s, and back", async (form) => {
    const migration = {
      file: "old.xls",
      findings,
      basis: basis!,
      terms: TERMS,
      reconciliation: reconcileStoredRates(basis!, stored, TERMS),
    };
    const file = await readFileSheets(await serializeXlsx(buildMigrationSheets(migration, form)), "new.xlsx");
    const { grid } = file.find(({ name }) => name === "Konstanten")!;
    expect([grid[20].slice(7, 9), grid[48].slice(7, 9)]).toEqual([
      [1, 1.02],
      [1.1, 1.05],
    ]);
    const again = read(file as any);
    expect(again.basis).toEqual(basis);
    expect(again.findings.warnings).toEqual([]);
  });
});
