import { readReferenceGrid, toRowObjects } from "./data.ts";
import type { SimulatedWorkbook } from "./simulated/workbook.ts";

const REFERENCE_RATES = toRowObjects(readReferenceGrid("avoe1999p-rates.csv"));
const MEMBER_RATE_COLUMNS = { qa: "qa", i: "i", qi: "qi", qg: "qg", qp: "qp" };

/** Checks the sheet GrundW. `columns` gives the reference's column for each of the sheet's. */
export function expectReferenceRates(
  book: SimulatedWorkbook,
  sex: string,
  group: string,
  birthYear: number,
  columns: Record<string, string> = MEMBER_RATE_COLUMNS,
) {
  const expected = REFERENCE_RATES.filter(
    (row) => row.sex === sex && row.group === group && row.birth_year === birthYear,
  );
  const found = toRowObjects(book.values("GrundW!A5:G117"));
  expect(expected.length).toBeGreaterThan(3);
  for (const row of expected) {
    const atAge = found.find(({ age }) => age === row.age);
    for (const [column, kind] of Object.entries(columns)) {
      expect(Math.abs(atAge?.[column] / row[kind] - 1)).toBeLessThan(1e-7);
    }
  }
}
