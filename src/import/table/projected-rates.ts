// Finds death rates that have the trend in them already. Paired with that trend, they would count it twice.
import { hasBaseRateKeyword, hasProjectedRateKeyword } from "../../cells/vocabulary/rate-kinds.ts";
import type { ColumnAssignment } from "./assignment.ts";
import { formatSourceColumnLabel, type SourceColumn } from "./layout.ts";
import { isDeathTarget } from "./target.ts";

const SAMPLED_AGES = 10;
const MIN_TREND_SAMPLES = 4;
/** Below this the rounding of the rates hides the trend. */
const SMALLEST_TREND = 0.004;
/** From one age to the next a generation gains one year of trend, or less if the trend is damped. */
const [MIN_TREND_YEARS_PER_AGE, MAX_TREND_YEARS_PER_AGE] = [0.4, 1.15];

function figureAt({ entries }: SourceColumn, age: number): number {
  const entry = entries[age - entries[0].age];
  return entry?.age === age && typeof entry.cell === "number" ? entry.cell : NaN;
}

/** Whether the rates are base·exp(−trend·t), with a t that grows with the age as it does in a generation. */
function followsTrend(rates: SourceColumn, base: SourceColumn, trend: SourceColumn): boolean {
  const years = (age: number): number =>
    figureAt(trend, age) < SMALLEST_TREND
      ? NaN
      : Math.log(figureAt(base, age) / figureAt(rates, age)) / figureAt(trend, age);
  // The middle ages have the most digits.
  const start = Math.max(0, (rates.entries.length - SAMPLED_AGES) >> 1);
  const steps = rates.entries
    .slice(start, start + SAMPLED_AGES)
    .map(({ age }) => years(age + 1) - years(age))
    .filter(Number.isFinite);
  return (
    steps.length >= MIN_TREND_SAMPLES &&
    steps.every((step) => step > MIN_TREND_YEARS_PER_AGE && step < MAX_TREND_YEARS_PER_AGE)
  );
}

function fitsSex(first: ColumnAssignment, second: ColumnAssignment): boolean {
  return !first.target?.sex || !second.target?.sex || first.target.sex === second.target.sex;
}

/** Marks the projected rates, by their headers, the titles or their figures, if there is a trend. */
export function markProjectedRates(all: readonly ColumnAssignment[]): ColumnAssignment[] {
  const trends = all.filter(({ target }) => target?.kind === "trend");
  const rates = trends.length === 0 ? [] : all.filter(({ target }) => isDeathTarget(target));
  function isProjected(own: ColumnAssignment): boolean {
    const { column, layout } = own;
    if (column.across || hasProjectedRateKeyword(`${formatSourceColumnLabel(column)} ${column.caption ?? ""}`)) {
      return true;
    }
    const rivals = rates.filter(
      (other) =>
        other !== own && other.layout === layout && other.target?.kind === own.target?.kind && fitsSex(own, other),
    );
    // With several candidates on the sheet, its title does not tell which is meant.
    if (rivals.length === 0) {
      return !hasBaseRateKeyword(formatSourceColumnLabel(column)) && layout.titles.some(hasProjectedRateKeyword);
    }
    return trends.some(
      (trend) =>
        !trend.column.across &&
        fitsSex(own, trend) &&
        rivals.some((base) => followsTrend(column, base.column, trend.column)),
    );
  }
  return all.map((one) => (rates.includes(one) && isProjected(one) ? { ...one, isProjected: true } : one));
}
