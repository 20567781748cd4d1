import type { Cell, Grid, Value } from "../../cells/cell.ts";
import type { AgeVector } from "../../kernel/tables/basis.ts";
import type { BroadcastArgument } from "./broadcast-argument.ts";

/** Takes the arguments of one element and returns the results at all ages. Only entries of 0 or more are used. */
export type AgeVectorFunction = (...values: unknown[]) => AgeVector;

interface KnownCohort {
  readonly sex: string;
  readonly birthYear: number;
  readonly values: AgeVector;
}

const SLOTS = 512;
const MIN_FAST_PATH_ROWS = 100;

/** The initials m, f and w differ modulo 3, as do M, F and W. If two cohorts share a slot, it only costs time. */
function slotOf(sex: string, birthYear: number): number {
  return (3 * birthYear + (sex.charCodeAt(0) % 3)) & (SLOTS - 1);
}

function onlyCell(cells: readonly Cell[]): Cell {
  return Array.isArray(cells) && cells.length === 1 ? cells[0] : undefined;
}

/**
 * A fast path for the most common call: columns of sex, birth year and age, with single values for all other arguments.
 * It does no parsing or validation. It answers for a cohort only after the general path in broadcast.ts has accepted
 * exactly the same sex and birth year.
 */
export class MemberColumnFastPath {
  private readonly sexes: Grid;
  private readonly birthYears: Grid;
  private readonly ages: Grid;
  private readonly atAllAges: AgeVectorFunction;
  private readonly known = new Array<KnownCohort | undefined>(SLOTS).fill(undefined);

  private constructor(sexes: Grid, birthYears: Grid, ages: Grid, atAllAges: AgeVectorFunction) {
    this.sexes = sexes;
    this.birthYears = birthYears;
    this.ages = ages;
    this.atAllAges = atAllAges;
  }

  static of(
    spreads: readonly BroadcastArgument[],
    atAllAges: AgeVectorFunction | undefined,
  ): MemberColumnFastPath | undefined {
    const [{ rows }] = spreads;
    if (
      !atAllAges ||
      rows < MIN_FAST_PATH_ROWS ||
      spreads.map(({ parameter }) => parameter.name).join() !== "sex,birthYear,age"
    ) {
      return undefined;
    }
    const areColumns = spreads.every((spread) => spread.rows === rows && spread.columns === 1);
    return areColumns
      ? new MemberColumnFastPath(spreads[0].grid, spreads[1].grid, spreads[2].grid, atAllAges)
      : undefined;
  }

  /** Fills the rows from `from` on. Returns the first row that it cannot answer, or `to` if it answered all. */
  fill(result: Value[][], from: number, to: number): number {
    const { sexes, birthYears, ages, known } = this;
    for (let row = from; row < to; row++) {
      const sex = onlyCell(sexes[row]);
      const birthYear = onlyCell(birthYears[row]);
      const age = onlyCell(ages[row]);
      if (typeof sex !== "string" || typeof birthYear !== "number" || typeof age !== "number") return row;
      const cohort = known[slotOf(sex, birthYear)];
      if (cohort === undefined || cohort.sex !== sex || cohort.birthYear !== birthYear) return row;
      const value = cohort.values[age];
      if (!(value >= 0 && value < Infinity)) return row;
      result[row] = [value];
    }
    return to;
  }

  /**
   * Remembers the cohort of a row for which the general path returned a number. `values` are
   * the row's parsed arguments.
   */
  learn(row: number, values: readonly unknown[]): void {
    const [sex, birthYear] = [this.sexes[row][0], this.birthYears[row][0]];
    if (typeof sex === "string" && typeof birthYear === "number") {
      this.known[slotOf(sex, birthYear)] = { sex, birthYear, values: this.atAllAges(...values) };
    }
  }
}
