import type { Cell, Grid } from "../src/cells/cell.ts";
import { type Argument, isGrid, type Result } from "../src/functions/runtime/arguments.ts";
import type { WorksheetFunction } from "../src/functions/runtime/define-function.ts";

/** The result of a function's example, or the error that it throws. A test checks that no example fails. */
export function evaluateExample(known: WorksheetFunction): Result {
  try {
    return known(...known.declaration.example);
  } catch (error) {
    return error as Error;
  }
}

function formatFormulaConstant(cell: Cell): string {
  if (typeof cell === "string") return `"${cell.replace(/"/g, '""')}"`;
  return typeof cell === "boolean" ? String(cell).toUpperCase() : String(cell ?? "");
}

const MAX_CELLS_IN_FORMULA = 12;

/** Whether the argument is too large to write into the formula, which then refers to it by name. */
export function isTooLargeToInline(argument: Argument): argument is Grid {
  return isGrid(argument) && argument.flat().length > MAX_CELLS_IN_FORMULA;
}

/** The example as a formula of English Excel. */
export function formatExampleFormula({ declaration }: WorksheetFunction): string {
  const args = declaration.example.map((argument, position) => {
    if (!isGrid(argument)) return formatFormulaConstant(argument);
    const rows = argument.map((row) => row.map((cell) => formatFormulaConstant(cell ?? "")).join(","));
    return isTooLargeToInline(argument) ? declaration.parameters[position].name : `{${rows.join(";")}}`;
  });
  return `=${declaration.name}(${args.join(", ")})`;
}
