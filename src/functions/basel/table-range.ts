import type { Cell, Grid } from "../../cells/cell.ts";
import { quoteCell, toHeaderKey } from "../../cells/text.ts";
import {
  createAmountType,
  createIntegerType,
  createNumberType,
  probabilityType,
  type ValueType,
} from "../../cells/value-types.ts";
import { createValueError } from "../../kernel/refusal.ts";
import {
  BASEL_INPUT_KEYS,
  BASEL_PRINTED_INPUTS,
  type BaselInputKey,
  type BaselInputs,
  MIN_COMPLETE_TABLE_AGE,
} from "../../kernel/schemes/basel/inputs.ts";
import { type AgeVector, MAX_TABLE_AGE } from "../../kernel/tables/basis.ts";
import { createEmptyAgeVector, findFirstDefinedAge, findLastDefinedAge } from "../../kernel/tables/age-vector.ts";
import { BASEL_FIRST_AGE, BASEL_PENSION_AGE, BASEL_STATUTE } from "../../published/basel-inputs.ts";
import { readAgeRange } from "../tables/age-range.ts";

const RADIX = 100_000;

type RangeColumn = BaselInputKey | "q_m" | "q_f";

const francs = createAmountType(0, 1e9);
const ageType = createIntegerType(0, MAX_TABLE_AGE);

const TYPES: Readonly<Record<RangeColumn, ValueType<number>>> = {
  l_m: createAmountType(),
  l_f: createAmountType(),
  q_m: probabilityType,
  q_f: probabilityType,
  married_m: probabilityType,
  unmarried_f: probabilityType,
  g: createNumberType(0, 10),
  children: createNumberType(0, 20),
  childAge: createNumberType(0, BASEL_STATUTE.orphanEndAge),
  childAnnuity: createNumberType(0, 40),
  pension_m: francs,
  pension_f: francs,
  premium_m: francs,
  premium_f: francs,
};
const RANGE_COLUMNS = Object.keys(TYPES) as RangeColumn[];

/** In these columns a 0 at the ages 20 to 65 is a real value. Any other 0 is taken as an empty cell from Excel. */
const MAY_BE_ZERO: readonly RangeColumn[] = ["married_m", "unmarried_f", "children"];

function readColumns(grid: Grid, name: string): Map<RangeColumn, AgeVector> {
  const columns = readAgeRange(grid, name, {
    column(header: Cell, number: number): RangeColumn {
      const column = RANGE_COLUMNS.find((known) =>
        [known, known.replace(/_f$/, "_w")].map(toHeaderKey).includes(toHeaderKey(header)),
      );
      if (!column) {
        throw createValueError("baselUnknownColumn", {
          name,
          column: number,
          value: quoteCell(header),
          columns: RANGE_COLUMNS,
        });
      }
      return column;
    },
    age: (cell) => ageType.read(cell, "age"),
    value(cell: Cell, column: RangeColumn, age: number): number {
      const value = TYPES[column].read(cell, column);
      return value > 0 || (MAY_BE_ZERO.includes(column) && age >= BASEL_FIRST_AGE && age <= BASEL_PENSION_AGE)
        ? value
        : NaN;
    },
  });
  if (columns.size === 0) throw createValueError("baselRangeWithoutHeader", { name, columns: RANGE_COLUMNS });
  // The number of children does fall to 0 with age. In any other column, trailing zeros mean that it ends early.
  for (const [column, values] of columns) {
    for (let age = findLastDefinedAge(values); column !== "children" && values[age] === 0; age--) values[age] = NaN;
  }
  return columns;
}

/**
 * The survivors from death rates. In a complete life table nobody survives the last age. An excerpt also gives the
 * survivors at the age after its last.
 */
function survivorsOf(q: AgeVector, column: string): AgeVector {
  const [first, last] = [findFirstDefinedAge(q), findLastDefinedAge(q)];
  const survivors = createEmptyAgeVector();
  survivors[first] = RADIX;
  for (let age = first; age < (last >= MIN_COMPLETE_TABLE_AGE ? last : last + 1) && q[age] !== 1; age++) {
    if (Number.isNaN(q[age])) throw createValueError("baselInputMissing", { column, age });
    survivors[age + 1] = survivors[age] * (1 - q[age]);
  }
  return survivors;
}

function checkFalling(survivors: AgeVector, column: string): void {
  const age = survivors.findIndex((value, x) => value > survivors[x - 1]);
  if (age >= 0) {
    throw createValueError("baselSurvivorsRise", { column, age, value: survivors[age], before: survivors[age - 1] });
  }
}

/** Each column in the range replaces the whole printed column. The other columns stay as printed. */
export function readBaselTable(grid: Grid, name: string): BaselInputs {
  const columns = readColumns(grid, name);
  const inputs = { ...BASEL_PRINTED_INPUTS };
  for (const column of BASEL_INPUT_KEYS) inputs[column] = columns.get(column) ?? inputs[column];
  for (const sex of ["m", "f"] as const) {
    const q = columns.get(`q_${sex}`);
    if (q && columns.has(`l_${sex}`)) throw createValueError("baselSurvivorsTwice", { name, sex });
    if (q) inputs[`l_${sex}`] = survivorsOf(q, `q_${sex}`);
    checkFalling(inputs[`l_${sex}`], `l_${sex}`);
  }
  return inputs;
}
