import { AVOE_ANNUITY, AVOE_QX, AVOE_VALUE, GRAD_WHITTAKER } from "../../../src/index.ts";
import { EXAMPLE_MEMBERS } from "../../../src/functions/portfolio/parameters.ts";
import { readSyntheticTable, toColumnRange } from "../../support/tables.ts";

const [ROWS, COLUMNS] = [1_048_576, 16_384];

describe.each([0, null, ""])("with %j for an empty cell", (blank) => {
  function whole(grid: readonly (readonly any[])[], rows = ROWS) {
    const width = Math.max(...grid.map((row) => row.length));
    const empty = Array(width).fill(blank);
    return [...grid.map((row) => [...row, ...empty.slice(row.length)]), ...Array(rows - grid.length).fill(empty)];
  }

  test("a table, its options and a list end at their last filled row", () => {
    const table = [...readSyntheticTable(), [], ["#", "A note of the import"]];
    const options = [["spouseAgeGap", 3]];
    expect(AVOE_VALUE(whole(table), whole(EXAMPLE_MEMBERS), "2026-12-31", 0.04, whole(options))).toEqual(
      AVOE_VALUE(readSyntheticTable(), EXAMPLE_MEMBERS, "2026-12-31", 0.04, options),
    );
  });

  test("columns that broadcast end together, also from A2 down", () => {
    const [sexes, years, ages] = [
      ["m", "f", "m"],
      [1960, 1961, 1962],
      [65, 66],
    ].map((cells) => whole(toColumnRange(cells), ROWS - 1));
    expect(AVOE_ANNUITY("AVOE1999P", sexes, years, ages, 0.06)).toEqual(
      AVOE_ANNUITY(
        "AVOE1999P",
        toColumnRange(["m", "f", "m"]),
        toColumnRange([1960, 1961, 1962]),
        toColumnRange([65, 66, blank]),
        0.06,
      ),
    );
  });

  test("a column with one entry is not repeated for the rows of another", () => {
    const result = AVOE_QX("AVOE1999P", whole([["m"]]), 1960, toColumnRange([65, 66, 67])) as any[][];
    expect(result.map(([cell]) => typeof cell)).toEqual(["number", "object", "object"]);
  });

  test("a whole row ends at its last filled column", () =>
    expect(AVOE_QX("AVOE1999P", "m", 1960, [[65, 66, ...Array(COLUMNS - 2).fill(blank)]])).toEqual(
      AVOE_QX("AVOE1999P", "m", 1960, [[65, 66]]),
    ));

  test("weights that end in zeros keep the length of their values", () => {
    const [values, weights] = [
      [1, 3, 2, 5, 4, 7],
      [1, 1, 1, 1, 0, 0],
    ].map(toColumnRange);
    expect(GRAD_WHITTAKER(whole(values), whole(weights), 2)).toEqual(GRAD_WHITTAKER(values, weights, 2));
  });
});

test("a range that stops short of the sheet's edge keeps its empty rows", () =>
  expect(AVOE_QX("AVOE1999P", "m", 1960, toColumnRange([65, ...Array(19_999).fill("")]))).toHaveLength(20_000));
