import type { Workbook } from "../../excel/workbook/workbook.ts";
import { createStore, useStore } from "./store.ts";

/** Set before the first view renders. */
export const workbookStore = createStore<Workbook | undefined>(undefined);

/** Undefined in a plain browser. */
export function useWorkbook(): Workbook | undefined {
  return useStore(workbookStore);
}
