import { createValueError } from "../refusal.ts";
import { type AgeVector, getPartnerSex, MAX_TABLE_AGE, type Sex } from "../tables/basis.ts";
import { createAgeVector, isClosingAge } from "../tables/age-vector.ts";
import { END_OF_LIFE, MIN_CLOSING_RATE } from "../tables/closure.ts";
import {
  type ColumnKeyParts,
  type ColumnKind,
  formatColumnKey,
  type GridKind,
  listGridColumns,
  parseColumnKey,
  TABLE_KINDS,
} from "../tables/column-key.ts";
import {
  findAgeColumn,
  findRateGrid,
  findTableSeries,
  hasKind,
  listTableKeys,
  listTableSeries,
  mapSeriesColumns,
  type TableSeries,
  type TabulatedTable,
  withTableSeries,
} from "../tables/table-series.ts";
import { isRateGrid, type RateGrid } from "../tables/grid.ts";
import { ImprovementScale } from "../tables/improvement.ts";
import { computeSurvivalWithinYear, type FractionalAgeAssumption } from "../tables/survival.ts";
import { computeDampedTime } from "../tables/trend.ts";

/**
 * For each definition of age, how far the mean exact age of those who count as x on 1 January lies above x − ½
 * (AVÖ 2018-P, section 3.6).
 */
const AGE_OFFSETS = { calendar: 0, nearest: 0.5, last: 1 } as const;

export type AgeDefinition = keyof typeof AGE_OFFSETS;

/** The kinds that are no rates of exit. */
const NO_EXITS: readonly string[] = ["h", "y", "trend", "improvement", "select_factor"];

/** The cast is safe, because every column key of a table can be parsed. */
function partsOf(key: string): ColumnKeyParts<ColumnKind | GridKind> {
  return parseColumnKey(key, TABLE_KINDS) as ColumnKeyParts<ColumnKind | GridKind>;
}

/**
 * Converts a table to another definition of age (section 3.6). Rates of exit follow (3.3). h, y and the trend are
 * interpolated, and y is also shifted because it is itself an age.
 */
export function convertAgeDefinition(
  table: TabulatedTable,
  from: AgeDefinition,
  to: AgeDefinition,
  assumption: FractionalAgeAssumption,
): TabulatedTable {
  const shift = AGE_OFFSETS[to] - AGE_OFFSETS[from];
  const firstAge = Math.max(0, Math.ceil(table.firstAge - shift));
  const lastAge = Math.min(MAX_TABLE_AGE, Math.floor(table.lastAge - shift));
  if (lastAge < firstAge) throw createValueError("tooFewPoints", { count: 1, needed: 2 });
  function valueAt(kind: ColumnKind | GridKind, values: AgeVector, age: number): number {
    const [below, above] = [values[Math.floor(age + shift)], values[Math.ceil(age + shift)]];
    if (NO_EXITS.includes(kind)) return (below + above) / 2 - (kind === "y" ? shift : 0);
    if (Number.isInteger(shift)) return below;
    return (
      1 - computeSurvivalWithinYear(below, 0.5, 1, assumption) * computeSurvivalWithinYear(above, 0, 0.5, assumption)
    );
  }
  const converted = listTableSeries(table).map(([key, figures]): [string, TableSeries] => {
    const { kind } = partsOf(key);
    return [
      key,
      mapSeriesColumns(figures, (values) => createAgeVector(firstAge, lastAge, (age) => valueAt(kind, values, age))),
    ];
  });
  return withTableSeries({ ...table, firstAge, lastAge }, converted);
}

/**
 * Moves the death rates to another base year by (2.1) and keeps the trend. Without damping the result is
 * equivalent to the original table.
 */
export function rebaseTable(table: TabulatedTable, baseYear: number): TabulatedTable {
  const change = hasKind(table, "improvement") ? "improvement" : "trend";
  if (!hasKind(table, change)) throw createValueError("optionNeedsTrend", { key: "baseYear", table: table.name });
  const from = table.baseYear;
  if (from === undefined) throw createValueError("baseYearNeeded", {});
  const years = computeDampedTime(baseYear - from, table.damping ?? 0);
  const keys = listTableKeys(table);
  const trendSexes = (["m", "f", "u"] as const).filter(
    (sex) => keys.includes(`${change}_${sex}`) || keys.includes(`${change}_rg_${sex}`),
  );

  function moved(key: string, figures: TableSeries, sex: Sex, rehab: boolean): [string, TableSeries] {
    const [trend, scale] = [findAgeColumn(table, "trend", sex, rehab), findRateGrid(table, "improvement", sex, rehab)];
    const improvement = scale && new ImprovementScale(scale, from as number);
    // A select rate is that of an age `later` years after its row's.
    const column = (values: AgeVector, later: number): AgeVector =>
      createAgeVector(table.firstAge, table.lastAge, (row) => {
        if (Number.isNaN(values[row]) || isClosingAge(values, row)) return values[row];
        const age = Math.min(row + later, table.lastAge);
        const factor = improvement?.factor(age, baseYear) ?? Math.exp(-(trend?.[age] ?? NaN) * years);
        if (Number.isNaN(factor)) {
          throw (
            improvement?.gapAt({ year: baseYear, yearsByAge: 0 }, age) ??
            createValueError("trendMissingAtAge", { column: key, age })
          );
        }
        const rate = Math.min(1, values[row] * factor);
        // A last rate that closes the column must still close it in the new base year.
        const isLastRate =
          key.startsWith("q") && row >= Math.min(table.lastAge, END_OF_LIFE) && Number.isNaN(values[row + 1]);
        return isLastRate && values[row] >= MIN_CLOSING_RATE && rate < MIN_CLOSING_RATE ? 1 : rate;
      });
    return [key, mapSeriesColumns(figures, column)];
  }
  // A column shared by several sexes or both definitions of invalidity is split if they have separate trends.
  function variants([key, values]: [string, TableSeries]): [string, TableSeries][] {
    const { kind, rehab = false, sex } = partsOf(key);
    if (!kind.startsWith("q") && kind !== "select") return [[key, values]];
    const sexes = sex
      ? [sex]
      : [...trendSexes, ...(keys.includes(change) || trendSexes.length === 0 ? [undefined] : [])];
    const definitions = !rehab && hasKind(table, `${change}_rg`) ? [false, true] : [rehab];
    return definitions.flatMap((withRehab) =>
      sexes.flatMap((own) => {
        const served = own ?? (["m", "f", "u"] as const).find((other) => !trendSexes.includes(other));
        if (served === undefined || findTableSeries(table, kind, served, withRehab) !== values) return [];
        return [moved(formatColumnKey({ kind, rehab: withRehab, sex: own }), values, served, withRehab)];
      }),
    );
  }
  return withTableSeries({ ...table, baseYear }, listTableSeries(table).flatMap(variants));
}

/**
 * Adds a `_u` column for each pair of columns for men and women. Rates are weighted by exposure. h and the trend
 * describe deaths, so they are weighted by expected deaths. y is weighted by the expected number of partners, and qw by
 * the partners that the other sex leaves behind. `maleShare` is the men's share of the exposure at each age.
 */
export function withUnisexColumns(table: TabulatedTable, maleShare: (age: number) => number): TabulatedTable {
  function weightOf(kind: ColumnKind | GridKind, sex: Sex, rehab: boolean, age: number): number {
    if (kind === "qw") return weightOf("y", getPartnerSex(sex), rehab, age);
    const share = sex === "m" ? maleShare(age) : 1 - maleShare(age);
    if (!NO_EXITS.includes(kind)) return share;
    const deathRate = (["qg", "q", "qp", "qa"] as const)
      .map((death) => findAgeColumn(table, death, sex, rehab)?.[age] ?? NaN)
      .find((rate) => rate > 0);
    return share * (deathRate ?? NaN) * (kind === "y" ? (findAgeColumn(table, "h", sex, rehab)?.[age] ?? 1) : 1);
  }
  const columns = new Map(listTableSeries(table));
  let mixed = false;
  // A plain q also serves as qw. Survivors are mixed with other weights, so they then need a separate column qw_u.
  const has = (key: string): boolean => columns.has(key);
  const leavesSurvivors = hasKind(table, "h") && !["qw", "qw_m", "qw_f"].some(has) && ["q_m", "q_f"].some(has);
  for (const key of [...listTableKeys(table), ...(leavesSurvivors ? ["qw_m"] : [])]) {
    const { kind, rehab = false, sex } = partsOf(key);
    if (sex !== "m" && sex !== "f") continue;
    const [men, women] = (["m", "f"] as const).map((own) =>
      findTableSeries(table, leavesSurvivors && kind === "qw" ? "q" : kind, own, rehab),
    );
    if (!men || !women) throw createValueError("unisexNeedsBoth", { column: key });
    mixed = true;
    const mix = (his: AgeVector, hers: AgeVector): AgeVector =>
      createAgeVector(table.firstAge, table.lastAge, (age) => {
        const [male, female] = [weightOf(kind, "m", rehab, age), weightOf(kind, "f", rehab, age)];
        const byExposure = kind === "qw" ? 1 - maleShare(age) : maleShare(age);
        return hers[age] + (male + female > 0 ? male / (male + female) : byExposure) * (his[age] - hers[age]);
      });
    columns.set(`${key.slice(0, -1)}u`, pairwise(key, men, women, mix));
  }
  if (!mixed) throw createValueError("unisexNeedsBoth", { column: listTableKeys(table)[0] });
  return withTableSeries(table, columns);
}

/** Mixes two columns, or two grids column by column. */
function pairwise(
  key: string,
  men: TableSeries,
  women: TableSeries,
  mix: (his: AgeVector, hers: AgeVector) => AgeVector,
): TableSeries {
  if (!isRateGrid(men) && !isRateGrid(women)) return mix(men, women);
  const headersOf = (own: TableSeries): string =>
    isRateGrid(own)
      ? listGridColumns(key, own)
          .map(([header]) => header)
          .join()
      : "";
  if (headersOf(men) !== headersOf(women)) throw createValueError("unisexGridsDiffer", { column: key });
  return mapSeriesColumns(men, (his, index) => mix(his, (women as RateGrid).columns[index] as AgeVector));
}
