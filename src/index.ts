export * from "./functions/all.ts";
export type { Cell, Grid, Value } from "./cells/cell.ts";
export type { Argument, Result } from "./functions/runtime/arguments.ts";
export type { Refusal } from "./kernel/refusal.ts";
export { setLanguage } from "./messages/language.ts";
