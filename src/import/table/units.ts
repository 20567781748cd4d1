// Finds the unit of a column, and checks that it gives plausible rates.

import { detectMortalityState, type SourceKind } from "../../cells/vocabulary/rate-kinds.ts";
import { detectRateUnits, type RateUnit, UNIT_DECIMAL_SHIFTS } from "../../cells/vocabulary/units.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { importNotes } from "../../messages/import-notes.ts";
import type { SelectedColumn, ValuesByAge } from "./selected-column.ts";
import { listColumnNumbers, type SourceColumn, type SourceColumnEntry } from "./layout.ts";
import { type ColumnTarget, formatTargetName } from "./target.ts";

/** From this age on a death rate is above 1 %, so figures below 1 cannot be in per cent or per mille. */
const AGE_OF_HIGH_RATES = 85;
const LOWEST_OLD_RATE = 0.01;
export const MAX_TREND_MAGNITUDE = 0.25;
const SMALLEST_TREND_IN_PERCENT = 0.1;
/** In any real table, h exceeds this share at some age. */
const COMMON_SHARE = 0.1;
const YOUNG = [15, 45];
/** No real table exceeds these rates at all young ages. Invalids and young pensioners may die at high rates. */
const HIGHEST_YOUNG_RATE: Partial<Record<SourceKind, number>> = {
  q: 0.02,
  qa: 0.02,
  qg: 0.02,
  qw: 0.02,
  i: 0.02,
  i_direct: 0.02,
  i_rehab: 0.02,
  qp: 0.2,
  qi: 0.2,
};
const HIGHEST_FACTOR = 10;
const MIN_PLAUSIBILITY_SAMPLES = 10;

/** Converts to a plain number by shifting the decimal exponent, since dividing would add a rounding error. */
export function convertFromUnit(value: number, unit: RateUnit): number {
  const [mantissa, exponent] = value.toExponential().split("e");
  return Number(`${mantissa}e${Number(exponent) - UNIT_DECIMAL_SHIFTS[unit]}`);
}

function isTooLarge({ cell }: SourceColumnEntry, { kind }: ColumnTarget): boolean {
  return (
    Math.abs(cell as number) > (kind === "trend" ? MAX_TREND_MAGNITUDE : kind === "select_factor" ? HIGHEST_FACTOR : 1)
  );
}

/** The units named in the column's header, or else in titles and footnotes (for a trend, only per cent there). */
function statedUnits({ layout, column, target }: SelectedColumn): RateUnit[] {
  const inHeader = detectRateUnits(column.headers.join(" "));
  const around = layout.unit ? [layout.unit] : detectRateUnits([...layout.titles, ...layout.footnotes].join(" "));
  return inHeader.length > 0 ? inHeader : around.filter((unit) => target.kind !== "trend" || unit === "percent");
}

/**
 * Whether the figures are surely plain numbers, although a unit is stated. That is so if they would be far too small in
 * that unit, or if they are a trend of the usual size.
 */
function provesPlain({ column, target: { kind } }: SelectedColumn, figures: ValuesByAge): boolean {
  if (kind === "trend") {
    return (
      detectRateUnits(column.headers.join(" ")).length === 0 &&
      Math.max(...figures.values()) < SMALLEST_TREND_IN_PERCENT
    );
  }
  return kind === "h" || kind === "select_factor"
    ? Math.max(...figures.values()) > COMMON_SHARE
    : /^(q|select)/.test(kind) && [...figures.keys()].some((age) => age >= AGE_OF_HIGH_RATES);
}

/** Whether the unit of the whole table applies to a column: not to a trend, a factor, or an h it makes too small. */
export function isCommonUnitApplicable(column: SourceColumn, { kind }: ColumnTarget, unit: RateUnit): boolean {
  return (
    kind !== "trend" &&
    kind !== "select_factor" &&
    (kind !== "h" || listColumnNumbers(column).some((value) => convertFromUnit(value, unit) > COMMON_SHARE))
  );
}

export function inferColumnUnit(chosen: SelectedColumn, figures: ValuesByAge): RateUnit {
  const { layout, column, target } = chosen;
  const values = [...figures.values()];
  const [stated, ...others] = statedUnits(chosen) as (RateUnit | undefined)[];
  const isFactor = target.kind === "trend" && values.every((value) => Math.abs(1 - value) < MAX_TREND_MAGNITUDE);
  const tooLarge = column.entries.find((entry) => isTooLarge(entry, target));
  const details = { place: layout.place, column: column.id, target: formatTargetName(target) };
  if (!tooLarge || (isFactor && !stated)) {
    if (stated && !provesPlain(chosen, figures)) {
      throw createValueError("importUnitDoubtful", { ...details, unit: importNotes.units[stated] });
    }
    return "plain";
  }
  if (others.length > 0) {
    throw createValueError("importUnitsDiffer", {
      ...details,
      units: statedUnits(chosen).map((unit) => importNotes.units[unit]),
    });
  }
  const closing =
    target.kind.startsWith("q") && values[values.length - 1] === 1000 && values[values.length - 2] > 1
      ? "permille"
      : undefined;
  const unit = stated ?? closing;
  if (!unit) {
    throw createValueError("importUnitNeeded", { ...details, cell: tooLarge.address, value: tooLarge.cell as number });
  }
  return unit;
}

/** Refuses rates that are off by a factor of ten or more, a sign of a wrong unit. Short columns are not checked. */
export function assertPlausibleRates({ layout, column, target }: SelectedColumn, rates: ValuesByAge): void {
  const { kind } = target;
  const stated = [...rates].filter(([, rate]) => rate > 0);
  // A plain q may be that of invalids, and mort.soa.org declares its figures to be plain.
  const state = column.declared ? "qi" : detectMortalityState(layout.titles.join(" "));
  const limit = HIGHEST_YOUNG_RATE[kind === "q" ? (state ?? kind) : kind] ?? Infinity;
  const young = stated.filter(([age]) => age >= YOUNG[0] && age <= YOUNG[1]);
  const tooHigh =
    young.length >= MIN_PLAUSIBILITY_SAMPLES && young.every(([, rate]) => rate > limit) ? young[0] : undefined;
  const old = kind.startsWith("q") ? stated.filter(([age]) => age >= AGE_OF_HIGH_RATES) : [];
  const tooLow =
    old.length >= MIN_PLAUSIBILITY_SAMPLES && old.every(([, rate]) => rate < LOWEST_OLD_RATE) ? old[0] : undefined;
  const [age, value] = tooHigh ?? tooLow ?? [];
  if (age !== undefined) {
    throw createValueError("importUnitImplausible", {
      place: layout.place,
      column: column.id,
      target: formatTargetName(target),
      age,
      value: value as number,
    });
  }
}
