import { formatRangeAddress } from "../../src/cells/addresses.ts";
import { findCurrentRegion } from "../../src/import/current-region.ts";

const _ = null;
// prettier-ignore
const SHEET = [
  [_, "Pensions, monthly", _, _, _, _, _, _, _],
  [_, _, _, _, _, _, _, _, _],
  [_, "id", "born", "pension", _, _, _, _, "remark"],
  [_, 1, 27000, 1000, _, _, _, _, _],
  [_, 2, 25000, 2000, _, _, _, _, _],
  [_, _, _, _, _, _, _, _, _],
  [_, 3, 19000, 1500, _, _, _, _, _],
  [_, _, _, _, _, _, _, _, _],
  [_, "Paid 14 times a year", _, _, _, _, _, _, _],
  [_, _, _, _, _, _, _, _, _],
  [_, "age", "rate", _, _, _, _, _, _],
  [_, 60, 0.1, _, _, _, _, _, _],
];
const around = (row, column) => formatRangeAddress(findCurrentRegion(SHEET, { row, column }));

test.each([
  [0, 1],
  [2, 3],
  [6, 2],
])("the cell at %i, %i takes its list with the title, all groups and the footnote", (row, column) => {
  expect(around(row, column)).toBe("B1:D9");
});

test("another header starts another list, and an empty cell stands for itself", () => {
  expect([around(11, 1), around(9, 6)]).toEqual(["B9:C12", "G10"]);
});
