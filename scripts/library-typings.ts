// Generates dist/index.d.ts from the functions' declarations. TypeScript's own output would give every function the
// same vague type, (...args: Argument[]) => Result.
import type { WorksheetFunction } from "../src/functions/runtime/define-function.ts";
import type { FunctionParameter } from "../src/functions/runtime/parameters.ts";
import { FUNCTION_CATALOG } from "../src/functions/catalog.ts";
import { evaluateExample, formatExampleFormula } from "./examples.ts";

const COMMON_TYPINGS = `/** What a cell can hold. A date is a serial number, or text such as "2026-12-31". */
export type Cell = number | string | boolean | null | undefined | Error;
/** A range: an array of rows. */
export type Grid = readonly (readonly Cell[])[];
export type Argument = Cell | Grid;
/** One of these codes, or another spelling of one. */
export type Code<Codes extends string> = Codes | (string & {}) | number | boolean;

/** One cell of a result. An element that failed is a \`Refusal\` in its place. */
export type Value = number | string | boolean | Error;
/** A single result is a scalar, any other an array of rows. */
export type Result = Value | Value[][];

/** What a failed call throws. */
export interface Refusal extends Error {
  /** #VALUE! for wrong input, #N/A where no figure exists. */
  readonly code: "#VALUE!" | "#N/A";
}

/** Sets the language of messages from a tag such as "de-AT". Anything but German gives English. */
export function setLanguage(tag: string | undefined): void;
`;

function formatParameterType({ choices, broadcast, optional }: FunctionParameter, oneCase: boolean): string {
  const code = choices && `Code<${choices.map((choice) => JSON.stringify(choice)).join(" | ")}>`;
  if (oneCase && broadcast) return `${code ?? "number | string"}${optional ? " | null" : ""}`;
  return code ? `${code} | Exclude<Argument, string>` : "Argument";
}

function formatDocComment({ declaration }: WorksheetFunction, formula: string): string {
  const lines = [
    `${declaration.summary.en}.`,
    ...(declaration.remarks ? ["", declaration.remarks.en] : []),
    ...declaration.parameters.map(({ name, description }) => `@param ${name} ${description.en}`),
    `@example ${formula}`,
  ];
  return `/**\n${lines.map((line) => ` * ${line.replace(/\*\//g, "* /")}\n`).join("")} */\n`;
}

/**
 * The overloads of one function, with result types inferred from its example. A function that broadcasts numbers
 * returns a number for scalar arguments. A function whose example has a header row always returns rows.
 */
function formatFunctionTyping(known: WorksheetFunction): string {
  const { name, parameters } = known.declaration;
  const result = evaluateExample(known);
  const rows = Array.isArray(result) ? result : [[result]];
  const lastRequired = parameters.findLastIndex(({ optional }) => optional === false);
  function overload(oneCase: boolean, resultType: string): string {
    const list = parameters.map(
      (parameter, position) =>
        `${parameter.name}${position > lastRequired ? "?" : ""}: ${formatParameterType(parameter, oneCase)}`,
    );
    return `${formatDocComment(known, formatExampleFormula(known))}export function ${name}(${list.join(", ")}): ${resultType};\n`;
  }
  if (!parameters.some(({ broadcast }) => broadcast)) {
    const hasHeader = rows.length > 1 && rows[0].every((value) => typeof value === "string");
    return overload(false, hasHeader ? "Value[][]" : "Result");
  }
  const givesNumbers = rows.flat().every((value) => typeof value === "number");
  return overload(true, givesNumbers ? "number" : "Value") + overload(false, "Result");
}

export function buildLibraryTypings(): string {
  return [COMMON_TYPINGS, ...FUNCTION_CATALOG.map(formatFunctionTyping)].join("\n");
}
