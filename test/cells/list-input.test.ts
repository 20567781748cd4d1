import { createListInput } from "../../src/cells/lists/input.ts";
import { analyzeList } from "../../src/cells/lists/list.ts";
import { AVOE_CHECK } from "../../src/functions/portfolio/index.ts";
import { runJobSync } from "../../src/kernel/job.ts";
import { getLanguage, setLanguage } from "../../src/messages/language.ts";
import { MEMBER_LIST_SCHEMA } from "../../src/valuation/lists/member-list.ts";

const GRID = [
  ["id", "sex", "birthDate", "status", "XY"],
  [1, "m", "1960-05-01", "retired", 12000],
  [2, "f", "unknown", "retired", 9000],
];
const SOURCE = {
  origin: { row: 10, column: 0 },
  mapping: { columns: [{ column: "XY", field: "pension", units: ["yearly"] }], codes: [], answers: [] },
  isImported: true,
};

test("a structured clone of a ListInput keeps its mapping and origin as a function's argument", () => {
  const input = structuredClone(createListInput(GRID, SOURCE));
  const findings = runJobSync<any>(AVOE_CHECK.start([input, "2026-12-31"]) as any);
  const faults = findings.filter(([level]) => level === "fault").map((finding) => finding.slice(1, 4));
  expect(faults).toEqual([["row", 13, "birthDate"]]);
});

test("analyzeList caches its result until the year or the language changes", () => {
  const input = createListInput(GRID, SOURCE);
  const analyzeForYear = (year: number) => runJobSync(analyzeList(input, MEMBER_LIST_SCHEMA, year));
  const first = analyzeForYear(2026);
  expect(analyzeForYear(2026)).toBe(first);
  const second = analyzeForYear(2027);
  expect(second).not.toBe(first);
  const language = getLanguage();
  try {
    setLanguage("de");
    expect(analyzeForYear(2027)).not.toBe(second);
  } finally {
    setLanguage(language);
  }
});
