/** What a cell can hold. An object is an error value. */
export type Cell = number | string | boolean | null | undefined | Error;
export type Grid = readonly (readonly Cell[])[];

/** What a function can put into a cell. */
export type Value = number | string | boolean | Error;

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;
