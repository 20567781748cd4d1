import { type CellPosition, formatRangeAddress, getGridSize, type GridSize } from "../cells/addresses.ts";
import type { Grid } from "../cells/cell.ts";
import { isGrid, type Result } from "../functions/runtime/arguments.ts";
import type { FunctionDeclaration } from "../functions/runtime/define-function.ts";
import { functionListTexts } from "../messages/help.ts";
import { translate } from "../messages/language.ts";
import { SheetBuilder } from "./sheet-builder.ts";
import { createCallFormula } from "./formula.ts";
import { createHeaderFormats, createLabelRow } from "./labelled-header.ts";
import { toSpillValues } from "./result-block.ts";
import { toSheetCell } from "./result-cells.ts";
import type { Formula, Sheet, SheetCell } from "./sheet.ts";

export function getResultSize(result: Result): GridSize {
  return Array.isArray(result) ? { rows: result.length, columns: result[0].length } : { rows: 1, columns: 1 };
}

export function formatExampleRangeLabel({ remarks, parameters }: FunctionDeclaration, position: number): string {
  return translate(
    /made.up/i.test(remarks?.en ?? "") ? functionListTexts.madeUpRange : functionListTexts.exampleRange,
    {
      name: parameters[position].name,
    },
  );
}

/** The function's example as a formula. `refer` returns the reference to use for a range argument. */
export function createExampleFormula(
  { name, example }: FunctionDeclaration,
  refer: (grid: Grid, position: number) => string,
): Formula {
  return createCallFormula(
    name,
    ...example.map((argument, position) =>
      isGrid(argument) ? { formula: refer(argument, position) } : toSheetCell(argument),
    ),
  );
}

/** The example's cells: the formula at `origin`, and each range argument with a label to the right of the result. */
export function buildExampleCells(
  declaration: FunctionDeclaration,
  spill: GridSize,
  origin: CellPosition,
): Sheet["rows"] {
  const canvas = new SheetBuilder();
  let left = spill.columns + 1;
  const formula = createExampleFormula(declaration, (grid, position) => {
    const block = grid.map((row) => row.map(toSheetCell));
    const size = getGridSize(block);
    canvas.put({ row: 0, column: left }, [[formatExampleRangeLabel(declaration, position)], ...block]);
    const range = formatRangeAddress({ row: origin.row + 1, column: origin.column + left, ...size });
    left += size.columns + 1;
    return range;
  });
  canvas.put("A1", [[formula]]);
  return canvas.contents().rows;
}

export function buildFunctionExampleSheet(declaration: FunctionDeclaration, result: Grid): Sheet {
  const { name, summary, remarks } = declaration;
  const spill = getResultSize(result as Result);
  const hasHeader = result.length > 1 && result[0].every((cell) => typeof cell === "string");
  // The same letter is a rate in one result and a benefit in another, so labels are given for all headers or none.
  const labels = createLabelRow(result[0]);
  const isLabelled = hasHeader && !labels.includes(null);
  const head: SheetCell[][] = [
    [name],
    [translate(summary)],
    remarks ? [translate(remarks)] : [],
    isLabelled ? labels : [],
  ];
  const [[formula, ...beside], ...below] = buildExampleCells(declaration, spill, { row: head.length, column: 0 });
  const headers = createHeaderFormats({ row: head.length - 1, column: 0 }, spill.columns);
  return {
    name,
    rows: [...head, [{ ...(formula as Formula), spill: toSpillValues(result) }, ...beside], ...below],
    columnWidths: Array<number>(getGridSize([result[0].map(() => null), [null, ...beside], ...below]).columns).fill(13),
    formats: [
      { range: "A1", style: "title" },
      { range: "A2:A3", style: "note" },
      // An argument may have dates as text between its figures.
      ...(beside.length > 0
        ? [
            {
              range: formatRangeAddress({ row: head.length + 1, column: spill.columns, ...getGridSize(below) }),
              align: "right" as const,
            },
          ]
        : []),
      ...(isLabelled ? headers : hasHeader ? [{ ...headers[1], style: "header" as const }] : []),
    ],
  };
}
