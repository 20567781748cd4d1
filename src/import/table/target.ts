import { normalizeText } from "../../cells/text.ts";
import { SOURCE_KINDS, type SourceKind } from "../../cells/vocabulary/rate-kinds.ts";
import { type ColumnKeyParts, formatColumnKey, parseColumnKey } from "../../kernel/tables/column-key.ts";

/** How a rate q changes in t years: q·e^(−λt), q·e^(βt), q·(1 − r)^t or q·f^t. */
export const TREND_FORMS = ["lambda", "beta", "reduction", "factor"] as const;
export type TrendForm = (typeof TREND_FORMS)[number];

/** What a column of a file is to become. */
export type ColumnTarget = ColumnKeyParts<SourceKind>;

/** Such as `lx_m` or `i_rg_f`. */
export const formatTargetName: (target: ColumnTarget) => string = formatColumnKey;

/** The header in the finished table. */
export function getTargetColumnKey(target: ColumnTarget): string {
  return formatTargetName(target.kind === "lx" || target.kind === "px" ? { ...target, kind: "q" } : target);
}

/** Whether a column becomes death rates. */
export function isDeathTarget(target: ColumnTarget | undefined): boolean {
  return target !== undefined && getTargetColumnKey(target).startsWith("q");
}

export function parseTarget(name: string): ColumnTarget | undefined {
  return parseColumnKey(normalizeText(name), SOURCE_KINDS);
}

export function isSelectKind(kind: SourceKind): boolean {
  return kind === "select" || kind === "select_factor";
}
