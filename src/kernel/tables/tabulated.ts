import { createNotAvailableError, createValueError, Refusal } from "../refusal.ts";
import { type AgeVector, isDeathKind, type RateKind, REHAB_SPLIT_KINDS, type Sex } from "./basis.ts";
import { createAgeVector, createEmptyAgeVector } from "./age-vector.ts";
import {
  findAgeColumn,
  findRateGrid,
  findTableSeries,
  hasKind,
  listTableKeys,
  listYearGrids,
  type TableSeries,
  type TabulatedTable,
} from "./table-series.ts";
import { hasOpenColumn } from "./closure.ts";
import { extractRatesAlongPath, findGridGapError, isRateGrid, type LexisPath } from "./grid.ts";
import { ImprovementScale } from "./improvement.ts";
import { computeSelectRates, type SelectGrid } from "./selection.ts";
import type { MortalityProjection, RateSource, StatedRates } from "./source.ts";
import { applyMortalityTrend, DampedTimeCache } from "./trend.ts";

export type InvalidityDefinition = "permanent" | "rehab" | "statutory";

export interface TabulatedOptions {
  readonly baseYear?: number;
  readonly damping?: number;
  readonly period?: number;
  readonly invalidity?: InvalidityDefinition;
  /** True if the columns are laid over a base table. A plain `q` then does not set the invalidity rate to 0. */
  readonly isOverlay?: boolean;
}

/** Those born from this year on get Rehabilitationsgeld in place of a temporary invalidity pension (2.4). */
export const FIRST_REHAB_GENERATION = 1964;

/** Stands for the ultimate rates of a table that has select rates only. */
const NO_ULTIMATE = createEmptyAgeVector();

/** What a table has for one sex under one definition of invalidity. */
interface Variant {
  /** The figures that add up to a kind of rate. There are none if the table lacks it. */
  partsOf(kind: RateKind): readonly TableSeries[];
  /** Whether selection bears on a kind of rate. */
  isSelect(kind: RateKind): boolean;
  readonly trend: AgeVector | undefined;
  readonly improvement: ImprovementScale | undefined;
  readonly selection: SelectGrid | undefined;
}

function variantOf(table: TabulatedTable, sex: Sex, rehab: boolean, baseYear: number, isOverlay: boolean): Variant {
  const own = (kind: string): TableSeries | undefined => findTableSeries(table, kind, sex, rehab);
  const [scale, selectRates, factors] = (["improvement", "select", "select_factor"] as const).map((kind) =>
    findRateGrid(table, kind, sex, rehab),
  );
  const plain = own("q") ?? (selectRates && !own("qp") ? NO_ULTIMATE : undefined);
  const byState = ["qa", "qi", "qp"].some(own);

  /** Invalidity with Rehabilitationsgeld: the column i_rg, or else the sum of its two parts. */
  function wideInvalidity(): TableSeries[] {
    const stated = findTableSeries(table, "i_rg", sex, false);
    const split = REHAB_SPLIT_KINDS.flatMap((kind) =>
      [findTableSeries(table, kind, sex, false)].filter((part) => !!part),
    );
    return stated ? [stated] : split.length === 2 ? split : [];
  }

  function find(kind: RateKind): TableSeries[] {
    if (kind === "i" && rehab) return wideInvalidity();
    const stated = own(kind);
    if (stated || !plain) return stated ? [stated] : [];
    if (kind === "i") {
      return isOverlay || hasKind(table, "i") ? [] : [createAgeVector(table.firstAge, table.lastAge, () => 0)];
    }
    return isDeathKind(kind) && !(kind === "qg" && byState) ? [plain] : [];
  }

  const found: Partial<Record<RateKind, TableSeries[]>> = {};
  const grid = selectRates ?? factors;
  return {
    partsOf: (kind) => (found[kind] ??= find(kind)),
    // It is the member who was selected, and not the spouse who survives.
    isSelect: (kind) => kind === "qp" || (isDeathKind(kind) && kind !== "qw" && !own(kind)),
    trend: findAgeColumn(table, "trend", sex, rehab),
    improvement: scale && new ImprovementScale(scale, baseYear),
    selection: grid && { grid, areFactors: !selectRates },
  };
}

function checkOptions(table: TabulatedTable, options: TabulatedOptions): void {
  const hasTrend = hasKind(table, "trend");
  const isProjected = hasTrend || hasKind(table, "improvement");
  if (isProjected && (options.baseYear ?? table.baseYear) === undefined) throw createValueError("baseYearNeeded", {});
  const takes = { baseYear: isProjected, damping: hasTrend, period: hasTrend || listYearGrids(table).length > 0 };
  for (const key of ["baseYear", "damping", "period"] as const) {
    if (!takes[key] && options[key]) throw createValueError("optionNeedsTrend", { key, table: table.name });
  }
  const { invalidity = "permanent" } = options;
  if (
    invalidity !== "permanent" &&
    !hasKind(table, "i_rg") &&
    !REHAB_SPLIT_KINDS.every((kind) => hasKind(table, kind))
  ) {
    throw createValueError("optionNeedsRehab", { invalidity, table: table.name });
  }
}

function sexesOf(table: TabulatedTable): Sex[] {
  const keys = listTableKeys(table);
  const [named, select] = [/^q/, /^select/].map((pattern) => keys.filter((key) => pattern.test(key)));
  const telling = [named, select, keys].find(({ length }) => length > 0) ?? [];
  return (["m", "f", "u"] as const).filter((sex) =>
    telling.some((key) => key.endsWith(`_${sex}`) || !/_[mfu]$/.test(key)),
  );
}

export function createTabulatedSource(table: TabulatedTable, options: TabulatedOptions): RateSource {
  checkOptions(table, options);
  const { period, invalidity = "permanent", isOverlay = false } = options;
  const { firstAge, lastAge } = table;
  const [hasTrend, hasScale, hasYears] = [
    hasKind(table, "trend"),
    hasKind(table, "improvement"),
    listYearGrids(table).length > 0,
  ];
  const baseYear = options.baseYear ?? table.baseYear ?? 0;
  const damping = options.damping ?? table.damping ?? 0;
  const dampedYears = new DampedTimeCache(baseYear, damping);
  const variants = new Map<string, Variant>();

  function stated(sex: Sex, birthYear: number | undefined, selectAge?: number): StatedRates {
    const rehab = invalidity === "rehab" || (invalidity === "statutory" && (birthYear ?? 0) < FIRST_REHAB_GENERATION);
    const key = rehab ? `${sex}_rg` : sex;
    const variant = variants.get(key) ?? variantOf(table, sex, rehab, baseYear, isOverlay);
    variants.set(key, variant);
    const { partsOf, isSelect, trend, improvement, selection } = variant;
    const path: LexisPath =
      period === undefined ? { year: birthYear as number, yearsByAge: 1 } : { year: period, yearsByAge: 0 };

    /** The ultimate rates before any trend or improvement. */
    function getBaseRates(kind: RateKind): AgeVector {
      const [first, second] = partsOf(kind).map((part) =>
        isRateGrid(part) ? extractRatesAlongPath(part, path, table, isDeathKind(kind)) : part,
      );
      if (!first) throw createNotAvailableError("columnMissing", { kind: `${kind}_rg`, sex });
      return second ? createAgeVector(firstAge, lastAge, (age) => first[age] + second[age]) : first;
    }

    /** The same with the select rates of `selectAge` in their place. */
    function getSelectedRates(kind: RateKind): AgeVector {
      const ultimate = getBaseRates(kind);
      if (selectAge === undefined || !isSelect(kind)) return ultimate;
      if (!selection) throw createNotAvailableError("columnMissing", { kind: "select", sex });
      return computeSelectRates(ultimate, selection, selectAge, lastAge);
    }

    return {
      firstAge,
      lastAge,
      // The base table's i never includes Rehabilitationsgeld. An overlay therefore claims to have i, so that a missing
      // i_rg is refused instead of being taken from the base.
      has: (kind) => partsOf(kind).length > 0 || (kind === "i" && rehab && isOverlay),
      getBaseRates,
      rates(kind: RateKind): AgeVector {
        const base = getSelectedRates(kind);
        if (!isDeathKind(kind) || !(hasTrend || hasScale)) return base;
        if (improvement) return improvement.applied(base, path, firstAge, lastAge);
        if (!trend) throw createNotAvailableError("columnMissing", { kind: hasScale ? "improvement" : "trend", sex });
        return applyMortalityTrend(table, base, trend, dampedYears, path);
      },
      projection(kind: RateKind): MortalityProjection | undefined {
        if (hasYears || selectAge !== undefined) return undefined;
        const base = partsOf(kind)[0] as AgeVector | undefined;
        if (!base || !hasTrend) return base && { base };
        return trend && period === undefined ? { base, trend: { byAge: trend, baseYear, damping } } : undefined;
      },
      gapAt(kind: RateKind, age: number): Refusal | undefined {
        if (age < firstAge || age > lastAge) return undefined;
        if (selectAge !== undefined && age < selectAge && isSelect(kind)) {
          return createNotAvailableError("beforeSelection", { kind, age, selectAge });
        }
        const parts = partsOf(kind);
        if (parts[0] === NO_ULTIMATE) return createNotAvailableError("noUltimateRates", {});
        const [gap] = parts.filter(isRateGrid).flatMap((grid) => findGridGapError(grid, path, age) ?? []);
        if (gap || !improvement || !isDeathKind(kind)) return gap;
        return Number.isNaN(getSelectedRates(kind)[age]) ? undefined : improvement.gapAt(path, age);
      },
    };
  }

  return {
    name: table.name,
    sexes: sexesOf(table),
    generational: ((hasTrend || hasYears) && period === undefined) || invalidity === "statutory",
    isSelect: hasKind(table, "select"),
    hasOpenColumn: hasOpenColumn(table),
    stated,
  };
}
