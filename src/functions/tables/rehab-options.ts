// Checks invalidity=modified and rehabShare against a table's columns, and selects the rates for them.
import { createValueError } from "../../kernel/refusal.ts";
import { REHAB_SPLIT_KINDS } from "../../kernel/tables/basis.ts";
import { createModifiedInvaliditySource } from "../../kernel/tables/rehab-split.ts";
import type { RateSource } from "../../kernel/tables/source.ts";
import { hasKind, type TabulatedTable } from "../../kernel/tables/table-series.ts";
import type { InvalidityDefinition } from "../../kernel/tables/tabulated.ts";
import type { ModelOptions } from "./model-options.ts";

/** The options from which a table builds its rates, once invalidity=modified and rehabShare have been resolved. */
export type SourceOptions = Omit<ModelOptions, "invalidity" | "rehabShare"> & {
  readonly invalidity?: InvalidityDefinition;
};

export type RateSourceFactory = (options: SourceOptions) => RateSource;

/** Whether the table has i_direct or i_rehab. If it has only one, the other is refused when it is needed. */
function hasRehabSplit(figures: TabulatedTable | undefined): boolean {
  return figures !== undefined && REHAB_SPLIT_KINDS.some((kind) => hasKind(figures, kind));
}

/** Whether the table has any invalidity rate with Rehabilitationsgeld. A built-in table has no `figures`, and none. */
export function hasRehabColumns(figures: TabulatedTable | undefined): boolean {
  return figures !== undefined && (hasKind(figures, "i_rg") || hasRehabSplit(figures));
}

/** The rates of the table named `table` under `options`. */
export function resolveRateSource(
  table: string,
  figures: TabulatedTable | undefined,
  createSource: RateSourceFactory,
  { invalidity, rehabShare, ...options }: ModelOptions,
): RateSource {
  if (invalidity !== "modified") {
    if (rehabShare !== undefined) throw createValueError("rehabShareUnused", {});
    return createSource({ ...options, invalidity });
  }
  if (!hasRehabColumns(figures)) throw createValueError("rehabColumnsMissing", { table });
  if (hasRehabSplit(figures) === (rehabShare !== undefined)) {
    throw createValueError(rehabShare === undefined ? "rehabShareNeeded" : "rehabShareBesideColumns", { table });
  }
  return createModifiedInvaliditySource(
    createSource({ ...options, invalidity: "rehab" }),
    rehabShare === undefined ? undefined : { permanentSource: createSource(options), rehabShare },
  );
}
