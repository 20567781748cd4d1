import { formatCellAddress, formatColumnLetters } from "../../cells/addresses.ts";
import type { AgeVector } from "../../kernel/tables/basis.ts";
import { listIntegers } from "../../kernel/tables/age-vector.ts";
import { quoteSheetName } from "../formula.ts";
import { createHeaderFormats, toSheetLabel } from "../labelled-header.ts";
import { type Formula, isFormula, type Sheet, type SheetCell, type SheetFormat } from "../sheet.ts";
import { getStepColumnLabel } from "./labels.ts";

/** All sheets by age start with a title, a note, a spare row, labels and a header, so that their ages line up. */
const HEADER_ROW = 4;
const ABOVE_ROW = 2;

/** Marks a value that the table does not define. Arithmetic fails on it, whereas an empty cell would count as 0. */
export const NO_VALUE_MARKER = "–";
export const NO_VALUE_LITERAL = `"${NO_VALUE_MARKER}"`;

/** A formula cell that stores the add-in's result as its value. */
export function createFormulaCell(formula: string, value: number | string): Formula {
  return { formula, value: typeof value === "string" || Number.isFinite(value) ? value : NO_VALUE_MARKER };
}

/** Passes the mark on, where a term of the formula has it. */
export function wrapInIfError(formula: string): string {
  return formula === NO_VALUE_LITERAL ? formula : `IFERROR(${formula},${NO_VALUE_LITERAL})`;
}

export function formatIsNumberFormula(cell: string): string {
  return `ISNUMBER(${cell})`;
}

export interface AgeSheetColumn {
  readonly header: string;
  readonly numberFormat: string;
  readonly isInput?: boolean;
  /** Whether an input can leave the column undefined at some ages, even if it is whole now. */
  readonly mayLack?: boolean;
  /** The cell above the header. */
  readonly above?: SheetCell;
  cell(age: number): SheetCell;
}

export function createInputColumn(header: string, values: AgeVector, numberFormat: string): AgeSheetColumn {
  return {
    header,
    numberFormat,
    isInput: true,
    cell: (age) => (Number.isNaN(values[age]) ? NO_VALUE_MARKER : values[age]),
  };
}

export function createFormulaColumn(
  header: string,
  numberFormat: string,
  formula: (age: number) => string,
  value: (age: number) => number,
): AgeSheetColumn {
  return { header, numberFormat, cell: (age) => createFormulaCell(formula(age), value(age)) };
}

/** The column positions of a sheet by age. They are fixed before any formula, as the sheets refer to each other. */
export class AgeLayout {
  readonly name: string;
  readonly firstAge: number;
  readonly lastAge: number;
  private readonly headers: readonly string[];
  private readonly prefix: string;

  constructor(name: string, firstAge: number, lastAge: number, headers: readonly string[]) {
    this.name = name;
    this.firstAge = firstAge;
    this.lastAge = lastAge;
    this.headers = ["age", ...headers];
    this.prefix = `${quoteSheetName(name)}!`;
  }

  ages(): number[] {
    return listIntegers(this.firstAge, this.lastAge);
  }

  has(header: string): boolean {
    return this.headers.includes(header);
  }

  /** A reference to a cell, for a formula on this sheet. The cell below the last age is empty and counts as 0. */
  own(header: string, age: number): string {
    if (!this.has(header)) return NO_VALUE_LITERAL;
    return `${header === "age" ? "$" : ""}${formatCellAddress(this.rowOf(age), this.headers.indexOf(header))}`;
  }

  /** A reference to a cell, for a formula on another sheet. */
  cell(header: string, age: number): string {
    return this.has(header) ? this.prefix + this.own(header, age) : NO_VALUE_LITERAL;
  }

  /** All ages of one column, or of the columns from `first` to `last`. */
  block(first: string, last: string = first): string {
    return this.span(first, last, this.rowOf(this.firstAge), this.rowOf(this.lastAge));
  }

  above(header: string): string {
    return this.aboveHeaders(header, header).split(":")[0];
  }

  aboveHeaders(first: string, last: string): string {
    return this.span(first, last, ABOVE_ROW, ABOVE_ROW);
  }

  /** A formula that looks up the column at `age`, itself a formula. It fails outside the table. */
  lookUp(header: string, age: string): string {
    return this.has(header) ? `INDEX(${this.block(header)},MATCH(${age},${this.block("age")},0))` : NO_VALUE_LITERAL;
  }

  /** Builds the sheet. Any of `columns` whose header is not in the layout is ignored. */
  sheet(
    title: string,
    note: string,
    columns: readonly AgeSheetColumn[],
    labelOf: (header: string) => string | undefined = getStepColumnLabel,
  ): Sheet {
    const ordered = this.headers
      .slice(1)
      .map((header) => columns.find((column) => column.header === header) as AgeSheetColumn);
    const body = ordered.map(({ numberFormat, isInput }, index): SheetFormat => ({
      range: `${formatCellAddress(this.rowOf(this.firstAge), index + 1)}:${formatCellAddress(this.rowOf(this.lastAge), index + 1)}`,
      numberFormat,
      style: isInput ? "input" : undefined,
    }));
    const cells = ordered.map((column) => this.cellsOf(column));
    return {
      name: this.name,
      rows: [
        [title],
        [note],
        [null, ...ordered.map((column) => column.above ?? null)],
        this.headers.map((header) => toSheetLabel(labelOf(header))),
        this.headers,
        ...this.ages().map((age, row) => [age, ...cells.map((own) => own[row])]),
      ],
      formats: [
        { range: "A1", style: "title" },
        { range: "A2", style: "note" },
        ...createHeaderFormats({ row: HEADER_ROW - 1, column: 0 }, this.headers.length),
        ...body,
      ],
      columnWidths: [6, ...ordered.map(() => 10)],
      frozenRows: HEADER_ROW + 1,
    };
  }

  /** Only a column with gaps gets guards, so that the others stay easy to read. */
  private cellsOf(column: AgeSheetColumn): SheetCell[] {
    const cells = this.ages().map((age) => column.cell(age));
    if (!column.mayLack && !cells.some((cell) => isFormula(cell) && cell.value === NO_VALUE_MARKER)) return cells;
    return cells.map((cell) => (isFormula(cell) ? { ...cell, formula: wrapInIfError(cell.formula) } : cell));
  }

  private rowOf(age: number): number {
    return HEADER_ROW + 1 + age - this.firstAge;
  }

  private span(first: string, last: string, top: number, bottom: number): string {
    const letters = (header: string): string => formatColumnLetters(this.headers.indexOf(header));
    return `${this.prefix}$${letters(first)}$${top + 1}:$${letters(last)}$${bottom + 1}`;
  }
}

/** A formula for `years` more than `start`. */
export function formatOffsetFormula(start: string | number, years: number): string {
  return `${start}${years < 0 ? "" : "+"}${years}`;
}
