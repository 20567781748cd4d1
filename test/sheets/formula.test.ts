import * as fc from "fast-check";
import { toLocalizedFormula } from "../../src/excel/formulas.ts";
import { FUNCTION_CATALOG } from "../../src/functions/catalog.ts";
import { setLanguage } from "../../src/messages/language.ts";
import { checkSheets } from "../../src/sheets/validation.ts";
import { createAbsoluteReference, createCallFormula, prefixCalls } from "../../src/sheets/formula.ts";
import { createUniqueRangeName, createUniqueSheetNames } from "../../src/sheets/names.ts";
import { SimulatedWorkbook } from "../support/simulated/workbook.ts";

beforeAll(() => Object.assign(globalThis, { document: { querySelector: () => null } }));
afterEach(() => setLanguage("en"));

test("a call is written in English notation, with gaps kept and trailing ones dropped", () => {
  expect(
    createCallFormula(
      "F",
      'say "a"',
      1e-7,
      undefined,
      true,
      createAbsoluteReference("B2:C3", "q,mü,L"),
      [
        [1, "a"],
        [null, -2.5],
      ],
      null,
      undefined,
    ).formula,
  ).toBe(`F("say ""a""",1E-7,,TRUE,'q,mü,L'!$B$2:$C$3,{1,"a";"",-2.5})`);
});

test("a long text is parted into pieces that Excel accepts", () => {
  const text = 'x"'.repeat(300);
  const { formula } = createCallFormula("TRIM", text);
  expect(formula.split("&")).toHaveLength(3);
  expect(new SimulatedWorkbook().load([{ name: "Long", rows: [[{ formula }]] }]).value("Long!A1")).toBe(text);
});

test("every function of ours gets the namespace", () => {
  for (const {
    declaration: { name },
  } of FUNCTION_CATALOG) {
    expect(prefixCalls(`1+${name}(A1)`, "NS.")).toBe(`1+NS.${name}(A1)`);
  }
});

test.each([
  `"a""AVOE_QX("`,
  "'AVOE_QX(1)'!A1",
  "T[[#All],[AVOE_QX(1)]]",
  "NS.AVOE_QX(1)",
  "MY_AVOE_QX(1)",
  "AVOE_RATES+SUM(1)",
])("%s gets no namespace", (formula) => {
  expect(prefixCalls(formula, "NS.")).toBe(formula);
});

test.each([
  ["en-GB", `=AVOE_QX('a,1.5'!$A$1,"1.5,x",0.06,TRUE,{1.5,2;3,4},T[#All],T[[#Headers],[#Data]])`],
  ["de-AT", `=AVOE_QX('a,1.5'!$A$1;"1.5,x";0,06;WAHR;{1,5.2;3.4};T[#Alle];T[[#Kopfzeilen];[#Daten]])`],
  ["de-CH", `=AVOE_QX('a,1.5'!$A$1;"1.5,x";0.06;WAHR;{1.5,2;3,4};T[#Alle];T[[#Kopfzeilen];[#Daten]])`],
])("a formula is shown as a user in %s types it", (locale, shown) => {
  setLanguage(locale);
  expect(
    toLocalizedFormula(
      createCallFormula(
        "AVOE_QX",
        createAbsoluteReference("A1", "a,1.5"),
        "1.5,x",
        0.06,
        true,
        [
          [1.5, 2],
          [3, 4],
        ],
        { formula: "T[#All]" },
        { formula: "T[[#Headers],[#Data]]" },
      ),
      locale,
    ),
  ).toBe(shown);
});

test("any wish gives names that are valid and free", async () => {
  const wish = fc.oneof(
    fc.string({ unit: "grapheme", maxLength: 40 }),
    fc.string({ maxLength: 300, size: "max" }),
    fc.constantFrom("", "'", "History", "AT2008", "R1C1", "Z1S1", "wahr", "1 a"),
  );
  await fc.assert(
    fc.property(wish, (wanted) => {
      const [sheets, ranges]: string[][] = [[], []];
      for (let round = 0; round < 3; round++) {
        const [[name], rangeName] = [createUniqueSheetNames([wanted], sheets), createUniqueRangeName(wanted, ranges)];
        checkSheets([{ name, rows: [], names: [{ name: rangeName, range: "A1" }] }], sheets, ranges);
        expect(name.length).toBeLessThanOrEqual(31);
        expect(rangeName.length).toBeLessThanOrEqual(255);
        sheets.push(name);
        ranges.push(rangeName);
      }
    }),
    { numRuns: 300 },
  );
});

test("long names of one set stay distinct when they are cut", () => {
  const names = createUniqueSheetNames(
    ["A very long name of a mortality table: men", "A very long name of a mortality table: women"],
    [],
  );
  expect(new Set(names).size).toBe(2);
});
