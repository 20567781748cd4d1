// Decides whether death rates end because life ends, or only because the table stops.
import { tryOrUndefined } from "../error-handling.ts";
import { DEATH_KINDS, type DeathKind } from "./basis.ts";
import { findLastDefinedAge } from "./age-vector.ts";
import { isRateGrid } from "./grid.ts";
import type { StatedRates } from "./source.ts";
import { listTableSeries, type TabulatedTable } from "./table-series.ts";

/** A column of death rates whose last rate is below this is open-ended: lives remain after its last age. */
export const MIN_CLOSING_RATE = 0.1;

/** A column that stops before the table's last age must reach this age to be taken as complete. */
export const END_OF_LIFE = 99;

/** The death rates that apply for life. `qa` and `qi` may rightly end at the pension age. */
export const LIFELONG_KINDS: readonly string[] = ["qp", "qw", "qg"];

interface ColumnEnd {
  readonly kind: DeathKind;
  readonly age: number;
  readonly rate: number;
}

/** The last rate before trend and loading, so that all generations of a trend table are closed alike. */
export function findColumnEnd(stated: StatedRates, kind: DeathKind): ColumnEnd | undefined {
  const rates = stated.has(kind) ? tryOrUndefined(() => stated.getBaseRates?.(kind)) : undefined;
  const age = rates ? findLastDefinedAge(rates) : -1;
  return rates && age >= 0 ? { kind, age, rate: rates[age] } : undefined;
}

/** Whether lives remain after the table's last age. Of the columns that reach furthest, the lifelong ones decide. */
export function detectOpenEnd(stated: StatedRates): boolean {
  const ends = DEATH_KINDS.flatMap((kind) => findColumnEnd(stated, kind) ?? []);
  const oldestAge = Math.max(...ends.map(({ age }) => age));
  const longest = ends.filter(({ age }) => age === oldestAge);
  const lifelong = longest.filter(({ kind }) => LIFELONG_KINDS.includes(kind));
  const stopsEarly = oldestAge < Math.min(stated.lastAge, END_OF_LIFE);
  return (lifelong.length > 0 ? lifelong : longest).some(
    ({ kind, age, rate }) => rate < (stopsEarly ? 1 : MIN_CLOSING_RATE) && !stated.gapAt?.(kind, age + 1),
  );
}

/** Whether the option `closeTable` can change a rate of `table`, for any sex or generation. */
export function hasOpenColumn(table: TabulatedTable): boolean {
  return listTableSeries(table).some(
    ([key, series]) =>
      key.startsWith("q") &&
      (isRateGrid(series) ? series.columns : [series]).some((rates = []) => {
        const age = findLastDefinedAge(rates);
        if (age >= Math.min(table.lastAge, END_OF_LIFE)) return rates[age] < MIN_CLOSING_RATE;
        return rates[age] < 1 && !/^q[ai]/.test(key);
      }),
  );
}
