import { parseRangeAddress } from "../../src/cells/addresses.ts";
import { startAudit } from "../../src/functions/audit/request.ts";
import { runJobSync } from "../../src/kernel/job.ts";
import { setLanguage } from "../../src/messages/language.ts";
import { buildAuditSheets } from "../../src/taskpane/audit/audit-sheet.ts";
import { createFindingSearch } from "../../src/taskpane/audit/finding-search.ts";

const FINDINGS = runJobSync(startAudit({}).findings);
const listBySex = (sex: string) => FINDINGS.filter(({ table, cell }) => `${table}, ${cell}`.split(", ").includes(sex));
const search = (query: string) => createFindingSearch(FINDINGS)(query);

afterEach(() => setLanguage("en"));

test.each([
  ["en", "men", "m"],
  ["en", "women", "f"],
  ["de", "Männer", "m"],
  ["de", "Frauen", "f"],
])("in %s, a search for %s finds exactly the figures of the sex %s", (language, query, sex) => {
  setLanguage(language);
  expect(search(query).length).toBe(listBySex(sex).length);
  expect(new Set(search(query)).isSubsetOf(new Set(listBySex(sex)))).toBe(true);
});

test.each([
  ["Basel", "basel"],
  ["hoeherversicherung", "fbs"],
])("a search for %s finds the figures of that source", (query, expected) => {
  expect(search(query)).toEqual(FINDINGS.filter(({ source }) => source === expected));
});

test("a search takes words without commas, the start of a word, and words of a note", () => {
  expect(search("basel women")).toEqual(listBySex("f").filter(({ source }) => source === "basel"));
  expect(search("wom")).toHaveLength(listBySex("f").length);
  expect(search("Basel, widow, misprint").map(({ cell }) => cell)).toEqual(["x=27", "x=53"]);
  expect([search("").length, search("(.*").length]).toEqual([FINDINGS.length, 0]);
});

test("no printed figure has more decimals than it declares, and each column uses all of them", () => {
  const declared = FINDINGS.filter(({ decimals }) => decimals !== undefined);
  expect(FINDINGS.length - declared.length).toBe(8);
  expect(declared.filter(({ printed, decimals }) => Number(printed.toFixed(decimals)) !== printed)).toEqual([]);
  const padded = [...Map.groupBy(declared, ({ source, table, decimals }) => `${source} ${table} ${decimals}`)].filter(
    ([, column]) => column.every(({ printed, decimals }) => decimals! > 0 && printed.toFixed(decimals).endsWith("0")),
  );
  // The statutory premiums are multiples of 0.60 francs.
  expect(padded.map(([key]) => key)).toEqual(["basel statutory, m 2", "basel statutory, f 2"]);
});

test("the sheet gives every printed figure the number format of its decimals", () => {
  const [, sheet] = buildAuditSheets(FINDINGS, FINDINGS, []);
  const [firstRow, printedColumn] = [4, 3];
  const actual: string[] = [];
  for (const { range, numberFormat } of sheet.formats!) {
    const { row, rows, column, columns } = parseRangeAddress(range)!;
    if (!numberFormat || column > printedColumn || column + columns <= printedColumn) continue;
    for (let index = 0; index < rows; index++) actual[row + index - firstRow] = numberFormat;
  }
  const formats = ["0", "0.0", "0.00", "0.000", "0.0000", "0.00000"];
  expect(actual).toEqual(FINDINGS.map(({ decimals }) => formats[decimals!] ?? "0.00000000000000E+00"));
});
