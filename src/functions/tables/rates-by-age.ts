import type { Grid } from "../../cells/cell.ts";
import { checkNoOtherColumns, findColumns } from "../../cells/headers.ts";
import { convertPercentProbabilities } from "../../cells/percent-columns.ts";
import { readRows } from "../../cells/records.ts";
import { probabilityType } from "../../cells/value-types.ts";
import { HEADER_WORDS } from "../../cells/vocabulary/columns.ts";
import { readOptional } from "../../cells/zero-or-blank.ts";
import { createValueError } from "../../kernel/refusal.ts";
import type { AgeVector } from "../../kernel/tables/basis.ts";
import { createConstantAgeVector } from "../../kernel/tables/age-vector.ts";
import { ageType } from "./member-parameters.ts";

/**
 * Reads columns of probabilities with one row per age and no gaps. They are 0 before the first age and after the last.
 * `index` names a column of other whole years that takes the place of the ages.
 */
export function readRatesByAge<const Column extends string>(
  range: Grid,
  name: string,
  spellings: Readonly<Record<Column, readonly string[]>>,
  [index, indexWords]: readonly [key: string, words: readonly string[]] = ["age", HEADER_WORDS.age],
): Partial<Record<Column, AgeVector>> {
  const grid = convertPercentProbabilities(range, name);
  const found = findColumns<string, string>(grid[0], name, { ...spellings, [index]: indexWords }, [index]);
  checkNoOtherColumns(grid, name, found, [index, ...Object.keys(spellings)]);
  const rates: Partial<Record<Column, AgeVector>> = {};
  let expected: number | undefined;
  readRows(grid, name, 1, (row) => {
    const age = ageType.read(row[found[index]], index);
    if (expected !== undefined && age !== expected) {
      throw index === "age"
        ? createValueError("agesNotConsecutive", { age, expected })
        : createValueError("yearsNotConsecutive", { name: index, value: age, expected });
    }
    expected = age + 1;
    for (const column of Object.keys(spellings) as Column[]) {
      if (column in found) {
        (rates[column] ??= createConstantAgeVector(0))[age] =
          readOptional(probabilityType, row[found[column]], column) ?? 0;
      }
    }
  });
  if (Object.keys(rates).length === 0) {
    throw createValueError("noRatesByAge", { name, columns: Object.keys(spellings) });
  }
  return rates;
}
