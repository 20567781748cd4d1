import { type AgeVector, RATE_KINDS, REHAB_SPLIT_KINDS, type Sex } from "./basis.ts";
import type { RateGrid, RateGridAxis } from "./grid.ts";

export const COLUMN_KINDS = ["q", ...RATE_KINDS, "trend"] as const;
export type ColumnKind = (typeof COLUMN_KINDS)[number];

/** The parts of a column's key `<kind>[_rg][_m|_f|_u]`. Without a sex the column serves every sex. */
export interface ColumnKeyParts<Kind extends string = ColumnKind> {
  readonly kind: Kind;
  readonly rehab?: boolean;
  readonly sex?: Sex;
}

export function formatColumnKey({ kind, rehab, sex }: ColumnKeyParts<string>): string {
  return `${kind}${rehab ? "_rg" : ""}${sex ? `_${sex}` : ""}`;
}

/** Whether the kind can differ between the two definitions of invalidity. */
export function hasRehabVariant(kind: string): boolean {
  return !(REHAB_SPLIT_KINDS as readonly string[]).includes(kind);
}

/** Reads a key in lower case, with `qx` for `q` and `_w` for `_f`. Undefined unless it names one of `kinds`. */
export function parseColumnKey<Kind extends string>(
  key: string,
  kinds: readonly Kind[],
): ColumnKeyParts<Kind> | undefined {
  const [, stem, rehab, letter] = /^([a-z_]+?)(_rg)?(?:_([mfuw]))?$/.exec(key) ?? [];
  const kind = kinds.find((known) => known === (stem === "qx" ? "q" : stem));
  if (kind === undefined || (rehab && !hasRehabVariant(kind))) return undefined;
  return { kind, rehab: rehab !== undefined, sex: letter === "w" ? "f" : (letter as Sex | undefined) };
}

/** The kinds that exist only as a grid, each with its axis. */
export const GRID_KINDS = { improvement: "year", select: "duration", select_factor: "duration" } as const;
export type GridKind = keyof typeof GRID_KINDS;

/** Every kind that a table range may have. */
export const TABLE_KINDS = [...COLUMN_KINDS, ...(Object.keys(GRID_KINDS) as GridKind[])];

export function isGridKind(kind: string): kind is GridKind {
  return Object.hasOwn(GRID_KINDS, kind);
}

/** One column's place across a grid. */
export interface GridStep {
  /** A year, or a duration. */
  readonly step: number;
  /** Set if the column also stands for all years before or after it. */
  readonly open?: "before" | "after";
}

export function formatGridStep({ step, open }: GridStep): string {
  return open === "before" ? `<=${step}` : open === "after" ? `${step}+` : String(step);
}

/** Such as `q_m born 1960` or `improvement_f 2032+`. A kind that has only one axis does not name it. */
export function formatGridHeader(key: string, axis: RateGridAxis, step: GridStep): string {
  return `${key} ${/^(improvement|select)/.test(key) ? "" : `${axis} `}${formatGridStep(step)}`;
}

/** A grid as the columns of a range, each with its header. */
export function listGridColumns(
  key: string,
  { axis, first, columns, isOpenBefore, isOpenAfter }: RateGrid,
): [string, AgeVector][] {
  return columns.flatMap((column, index): [string, AgeVector][] => {
    const open =
      isOpenAfter && index === columns.length - 1 ? "after" : isOpenBefore && index === 0 ? "before" : undefined;
    return column ? [[formatGridHeader(key, axis, { step: first + index, open }), column]] : [];
  });
}
