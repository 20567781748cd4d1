// Separate from `list.ts`, which the add-in's first script must not load.
import type { Grid } from "../cell.ts";
import type { ListInput } from "./list.ts";
import type { ListSource } from "./source.ts";

/** `source` defaults to that of a formula's argument: origin A1, no mapping, not imported. */
export function createListInput(grid: Grid, source: Partial<ListSource> = {}): ListInput {
  return {
    grid,
    source: {
      origin: { row: 0, column: 0 },
      mapping: { columns: [], codes: [], answers: [] },
      isImported: false,
      ...source,
    },
  };
}

export function isListInput(value: unknown): value is ListInput {
  return typeof value === "object" && value !== null && "grid" in value && "source" in value;
}
