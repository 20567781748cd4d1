import type { RateUnit } from "../../cells/vocabulary/units.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import type { ColumnGuess } from "./guess.ts";
import type { SourceColumn, TableLayout } from "./layout.ts";

/** One column and what is to become of it. Without a target it is left out. */
export interface ColumnAssignment extends ColumnGuess {
  readonly layout: TableLayout;
  readonly column: SourceColumn;
  /** The unit, if the user states one. */
  readonly unit?: RateUnit;
  /** The sex to propose if the user takes a column that was left out. */
  readonly likelySex?: Sex;
  /** The column's rates have the trend of another column in them already. */
  readonly isProjected?: boolean;
  /** The column was unclear and belongs to no variant, so the choice of one left it out unasked. */
  readonly isPassedOver?: boolean;
}

export function clearAssignmentTarget(
  assignment: ColumnAssignment,
  { isDoubtful }: { isDoubtful: boolean },
): ColumnAssignment {
  return { ...assignment, target: undefined, likelySex: assignment.target?.sex ?? assignment.likelySex, isDoubtful };
}
