// Excel on the desktop passes an empty cell of a range as the number 0. These helpers deal with that ambiguity.
import { createValueError } from "../kernel/refusal.ts";
import { isAbsent, isBlank } from "./blanks.ts";
import type { Cell } from "./cell.ts";
import { booleanType, type ValueType } from "./value-types.ts";

/** Whether a cell selects the default. An empty cell does, and so does 0 unless 0 is a value of the type. */
export function shouldUseDefault(type: ValueType<unknown>, cell: Cell): boolean {
  return isAbsent(cell, type.zeroIsValue);
}

/** The same type, with the number 0 taken for an empty cell. A true zero must then be written as text. */
export function withZeroAsBlank<T>(type: ValueType<T>): ValueType<T> {
  return { ...type, zeroIsValue: false };
}

/**
 * For a value that may be 0 but whose default is not 0. The number 0 could mean zero or an empty cell, so it is
 * refused, and a true zero must be written as text.
 */
export function withNumericZeroRejected<T>(
  type: ValueType<T>,
  reason: "zeroAsNumber" | "zeroOrBlank" | "zeroOptionOrBlank" = "zeroAsNumber",
): ValueType<T> {
  return {
    choices: type.choices,
    zeroIsValue: true,
    read(cell: Cell, name: string): T {
      if (cell === 0) throw createValueError(reason, { name, key: name });
      return type.read(cell, name);
    },
  };
}

/** A flag whose default is true. The number 0 could mean false or an empty cell, so it is refused. */
export const defaultTrueBooleanType: ValueType<boolean> = withNumericZeroRejected(booleanType, "zeroOrBlank");

/** Reads a field that may be left out. An empty cell and the number 0 both give undefined. */
export function readOptional<T>(type: ValueType<T>, cell: Cell, name: string): T | undefined {
  return isBlank(cell) ? undefined : type.read(cell, name);
}

/** Reads a field that must be filled. The number 0 is refused like an empty cell. */
export function readRequired<T>(type: ValueType<T>, cell: Cell, name: string): T {
  if (isBlank(cell)) throw createValueError("missing", { name });
  return type.read(cell, name);
}
