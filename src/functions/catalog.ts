import * as all from "./all.ts";
import type { WorksheetFunction } from "./runtime/define-function.ts";

/** Every worksheet function, by name. */
export const FUNCTION_CATALOG: readonly WorksheetFunction[] = Object.values<WorksheetFunction>(all).sort((a, b) =>
  a.declaration.name < b.declaration.name ? -1 : 1,
);

export function findFunction(name: string): WorksheetFunction | undefined {
  return FUNCTION_CATALOG.find((candidate) => candidate.declaration.name === name.trim().toUpperCase());
}
