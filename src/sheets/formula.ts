import { type Formula, isFormula, type SheetCell } from "./sheet.ts";

/** A value, a reference or nested formula, or an array constant. `null` and `undefined` leave the argument out. */
export type FormulaArgument = SheetCell | undefined | readonly (readonly (number | string | boolean | null)[])[];

/** Excel refuses a longer text inside a formula. */
const MAX_FORMULA_LITERAL_LENGTH = 255;

/** Matches what rewriting must not touch: a string, a quoted sheet name, or part of a structured reference. */
const VERBATIM = /("(?:[^"]|"")*"|'(?:[^']|'')*'|\[(?:[^[\]']|'.)*\])/;

const OUR_CALL = /(?<![\p{L}\d_.!])(?:AVOE|BASEL|FBS|GRAD)_[A-Z\d_]+(?=\()/giu;

function literal(value: number | string | boolean): string {
  if (typeof value !== "string") return String(value).toUpperCase();
  if (value.length > MAX_FORMULA_LITERAL_LENGTH) {
    return `${literal(value.slice(0, MAX_FORMULA_LITERAL_LENGTH))}&${literal(value.slice(MAX_FORMULA_LITERAL_LENGTH))}`;
  }
  return `"${value.replace(/"/g, '""')}"`;
}

function written(argument: FormulaArgument): string {
  if (argument === null || argument === undefined) return "";
  if (typeof argument !== "object") return literal(argument);
  if ("formula" in argument) return argument.formula;
  return `{${argument.map((row) => row.map((value) => literal(value ?? "")).join(",")).join(";")}}`;
}

/**
 * Builds a call, as in `call("AVOE_QX", "AVOE1999P", "m", reference("B3"), 65)`.
 * Omitted arguments at the end are dropped.
 */
export function createCallFormula(name: string, ...args: readonly FormulaArgument[]): Formula {
  const parts = args.map(written);
  while (parts[parts.length - 1] === "") parts.pop();
  return { formula: `${name}(${parts.join(",")})` };
}

/** A sheet's name as a formula needs it. */
export function quoteSheetName(sheet: string): string {
  const isPlain = /^[A-Z][A-Z_]{3,}$/i.test(sheet) && !/^(true|false)$/i.test(sheet);
  return isPlain ? sheet : `'${sheet.replace(/'/g, "''")}'`;
}

/** An absolute reference to `B2` or `B2:D9`, on the formula's own sheet unless another is given. */
export function createAbsoluteReference(range: string, sheet?: string): Formula {
  const absolute = range.replace(/\$?([A-Z]+)\$?(\d+)/g, "$$$1$$$2");
  return { formula: sheet === undefined ? absolute : `${quoteSheetName(sheet)}!${absolute}` };
}

/**
 * Applies `rewrite` to the parts of a formula outside strings, quoted sheet names and structured references.
 * Each of those is passed whole to `rewriteOther`.
 */
export function rewriteCode(
  formula: string,
  rewrite: (code: string) => string,
  rewriteOther: (part: string) => string = String,
): string {
  return formula
    .split(VERBATIM)
    .map((part, index) => (index % 2 === 0 ? rewrite(part) : rewriteOther(part)))
    .join("");
}

/** Puts `prefix` before the name of each of our functions that the formula calls. */
export function prefixCalls(formula: string, prefix: string): string {
  return rewriteCode(formula, (code) => code.replace(OUR_CALL, (name) => prefix + name));
}

export function hasAddInCall(cell: SheetCell | undefined): boolean {
  return isFormula(cell) && prefixCalls(cell.formula, "_") !== cell.formula;
}
