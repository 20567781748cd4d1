import type { Cell } from "../cell.ts";
import { normalizeText } from "../text.ts";

const YES = /^(j|ja|y|yes|x|1|true|wahr|✓|✔)$/;
const NO = /^(n|nein|no|0|false|falsch|-|–)$/;

/** Whether a cell says yes or no. Undefined for any other cell. */
export function parseFlag(cell: Cell): boolean | undefined {
  const text = normalizeText(cell);
  return YES.test(text) ? true : NO.test(text) ? false : undefined;
}
