// A file may hold several tables on the same ages: first and second order, smokers and others, one for each census.
import { normalizeText } from "../../cells/text.ts";
import { normalizeAndStripAccents } from "../../cells/vocabulary/accents.ts";
import { isStateOnlyHeader } from "../../cells/vocabulary/rate-kinds.ts";
import { stripSexWords } from "../../cells/vocabulary/sexes.ts";
import { stripUnitWords } from "../../cells/vocabulary/units.ts";
import type { ColumnAssignment } from "./assignment.ts";
import { formatSourceColumnLabel } from "./layout.ts";
import { getLowestHeader } from "./notation.ts";
import { type ColumnTarget, getTargetColumnKey, isDeathTarget } from "./target.ts";

/** One of those tables, with the columns of all sexes and states that belong to it. */
export interface TableVariant {
  /** No two variants have the same. */
  readonly name: string;
  readonly columns: readonly ColumnAssignment[];
}

const SYMBOL = /^(?:q(?:aa?|ii?|[pwg])?|[ihrl])[xyu]?(?![a-z])/;

function keyOf({ target }: ColumnAssignment): string {
  return getTargetColumnKey(target as ColumnTarget);
}

/** What tells a column from its rivals: its headers without sex, state, symbol and unit. */
function markOf({ column }: ColumnAssignment): string {
  return stripUnitWords(
    stripSexWords(normalizeAndStripAccents(`${column.caption ?? ""} ${formatSourceColumnLabel(column)}`)),
  )
    .split(/[^\p{L}\d]+/u)
    .map((word) => word.replace(SYMBOL, ""))
    .filter((word) => !/^[xy]?$/.test(word) && (/\d/.test(word) || !isStateOnlyHeader(word)))
    .join(" ");
}

function groupedBy<T>(items: readonly T[], key: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(key(item), [...(groups.get(key(item)) ?? []), item]);
  return groups;
}

/** The words that the columns' headers share, or else the headers themselves. */
function nameOf(columns: readonly ColumnAssignment[]): string {
  const words = columns.map(({ column }) => column.headers.map((header) => header.split(/[ ;]+/)));
  const isShared = (word: string): boolean => words.every((headers) => headers.flat().includes(word));
  const name = words[0]
    .map((header, row) => header.filter((word) => isShared(word) && !words[0].slice(0, row).flat().includes(word)))
    .filter((header) => header.length > 0)
    .map((header) => header.join(" "))
    .join(" · ");
  return name || [...new Set(columns.map(({ column }) => getLowestHeader(column) || column.id))].join(", ");
}

function isBeside(one: ColumnAssignment, other: ColumnAssignment): boolean {
  return one.layout === other.layout && one.column.block === other.column.block;
}

/** Rates that come after a rival and its trend may have been computed from the two. */
function mayBeDerived(rate: ColumnAssignment, trend: ColumnAssignment, all: readonly ColumnAssignment[]): boolean {
  const place = all.indexOf(trend);
  const isRival = (other: ColumnAssignment): boolean =>
    other.target !== undefined && keyOf(other) === keyOf(rate) && isBeside(other, trend);
  const fitsSex = !trend.target?.sex || trend.target.sex === rate.target?.sex;
  return fitsSex && all.indexOf(rate) > place && all.slice(0, place).some(isRival);
}

/**
 * The trends of a variant's rates: those of their own table on the sheet, or else of a table without death rates.
 * Undefined if there is a choice or a doubt, which only the user can settle.
 */
function trendsOf(
  rates: readonly ColumnAssignment[],
  all: readonly ColumnAssignment[],
): ColumnAssignment[] | undefined {
  const sexes = rates.map(({ target }) => target?.sex);
  const fitting = all.filter(
    ({ target }) =>
      target?.kind === "trend" && (!target.sex || sexes.includes(undefined) || sexes.includes(target.sex)),
  );
  const own = fitting.filter((trend) => rates.some((rate) => isBeside(rate, trend)));
  const free = fitting.filter((trend) => !all.some((other) => isDeathTarget(other.target) && isBeside(other, trend)));
  const found = own.length > 0 ? own : free;
  const marked = found.filter((trend) => markOf(trend).replace(/^trend[mfwu]? ?/, "") === markOf(rates[0]));
  const chosen = [found, marked].find(
    (trends) => new Set(trends.map(keyOf)).size === trends.length && (trends.length > 0 || found.length === 0),
  );
  return chosen?.some((trend) => rates.some((rate) => mayBeDerived(rate, trend, all))) ? undefined : chosen;
}

/** The variants, if several columns could be the same death rate. Those with a suspect column are not offered. */
export function findVariants(assignments: readonly ColumnAssignment[]): TableVariant[] {
  const all = assignments.filter(({ target }) => target !== undefined && target.kind !== "trend");
  const rivals = [...groupedBy(all, keyOf).values()].filter((group) => group.length > 1).flat();
  if (!rivals.some(({ target }) => isDeathTarget(target))) return [];
  const marks = new Map(all.map((one) => [one, markOf(one)]));
  const isPlainTaken = rivals.some((rival) => marks.get(rival) === "");
  const shared = all.filter(
    (one) => !rivals.includes(one) && (!isDeathTarget(one.target) || (marks.get(one) === "" && !isPlainTaken)),
  );
  // Columns with the very same headers go to different variants, in their order.
  const twins = groupedBy(all, (one) => `${marks.get(one)}|${keyOf(one)}`);
  const placeOf = (one: ColumnAssignment): string =>
    `${marks.get(one)}|${twins.get(`${marks.get(one)}|${keyOf(one)}`)?.indexOf(one)}`;
  const groups = [
    ...groupedBy(
      all.filter((one) => !shared.includes(one)),
      placeOf,
    ).values(),
  ];
  // A second candidate for i or h that goes with no death rates would be dropped unasked.
  if (groups.some((group) => !group.some(({ target }) => isDeathTarget(target)))) return [];
  const names = groups.map(nameOf);
  return groups.flatMap((group, index) => {
    const isUnique = names.indexOf(names[index]) === names.lastIndexOf(names[index]);
    const name = isUnique ? names[index] : `${names[index]} (${index + 1})`;
    const trends = trendsOf(group, assignments);
    const columns = assignments.filter((one) => group.includes(one) || shared.includes(one) || trends?.includes(one));
    return trends && !columns.some(({ isSuspect }) => isSuspect) ? [{ name, columns }] : [];
  });
}

/** Finds a variant by its name in any letter case, by its number from 1, or by words that only its name has. */
export function findVariantByName(variants: readonly TableVariant[], wanted: string): TableVariant | undefined {
  const only = (fits: (name: string) => boolean): TableVariant | undefined => {
    const found = variants.filter(({ name }) => fits(normalizeText(name)));
    return found.length === 1 ? found[0] : undefined;
  };
  return (
    only((name) => name === normalizeText(wanted)) ??
    variants[Number(wanted) - 1] ??
    only((name) => ` ${name} `.includes(` ${normalizeText(wanted)} `))
  );
}
