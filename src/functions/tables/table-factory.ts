import { createValueError } from "../../kernel/refusal.ts";
import { hasKind, listTableKeys, listYearGrids } from "../../kernel/tables/table-series.ts";
import { createOverlaySource } from "../../kernel/tables/overlay.ts";
import { createTabulatedSource } from "../../kernel/tables/tabulated.ts";
import { getBuiltInTable } from "./built-in-tables.ts";
import { createValidatedRateSource, Table } from "./table.ts";
import type { TableRange } from "./table-range.ts";

export function createTableFromRange(range: TableRange): Table {
  if (range.base === undefined) {
    return new Table(range.name, (options) => createValidatedRateSource(range, options), range);
  }
  const base = getBuiltInTable(range.base);
  const ownTrend = hasKind(range, "trend") || hasKind(range, "improvement");
  const ownYears = ownTrend || listYearGrids(range).length > 0;
  if (ownTrend && !listTableKeys(range).some((key) => key.startsWith("q"))) {
    throw createValueError("trendWithoutRates", {});
  }
  // If the range has no trend, such a setting is ambiguous: it could be meant for the range or for the base table.
  for (const key of ["baseYear", "damping"] as const) {
    if (!ownTrend && range[key]) throw createValueError("settingNeedsTrend", { key, table: base.name });
  }
  // Base year and damping go to the range if it has a trend, and otherwise to the base table.
  return new Table(
    range.name,
    (options) => {
      const { baseYear, damping, invalidity, ...shared } = options;
      const trend = { baseYear, damping };
      const lower = base.source(ownTrend ? shared : { ...shared, ...trend });
      return createOverlaySource(
        lower,
        createTabulatedSource(range, {
          ...(ownTrend && trend),
          ...(ownYears && { period: options.period }),
          invalidity,
          isOverlay: true,
        }),
      );
    },
    range,
  );
}
