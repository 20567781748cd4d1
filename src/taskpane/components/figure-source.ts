// Links a figure on the screen to the formula that gives it. test/browser/formulas.test.ts follows these links.
import type { Formula } from "../../sheets/sheet.ts";

export interface FigureSource {
  /** The view has to offer it in a `FormulaBox`. */
  readonly formula: Formula;
  /** In a result that spills, the first cell of the figure's row. Rows that share it are linked in their order. */
  readonly row?: string | number;
  /** In a result that spills, the header of the figure's column, or its first word. */
  readonly column?: string;
}

/** The attributes of an element whose whole text is the figure. */
export function toFigureAttributes(source: FigureSource | undefined): Record<string, string | number | undefined> {
  return { "data-figure": source?.formula.formula, "data-row": source?.row, "data-column": source?.column };
}
