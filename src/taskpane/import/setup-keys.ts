// The keys under which corrections and settings are stored. They outlast a mended figure, but not another heading.
import { computeJsonHash } from "../../cells/text-hash.ts";
import type { ColumnAssignment } from "../../import/table/assignment.ts";
import type { TableLayout } from "../../import/table/layout.ts";

const hashParts = (...parts: readonly unknown[]): string => computeJsonHash(parts);

/** The hash of the location, and after a dot that of the headings. Pass the layout before its grids are collapsed. */
export function getLayoutKey({ place, year, titles, columns }: TableLayout): string {
  const headers = columns.map((column) => column.headers);
  return `${hashParts(place, year)}.${hashParts(titles, headers)}`;
}

export function getTableKey(layoutKey: string, variantName: string | undefined): string {
  return `${layoutKey}.${hashParts(variantName)}`;
}

export function getColumnKey({ layout, column }: ColumnAssignment): string {
  return hashParts(layout.place, layout.year, column.id, column.headers);
}

/** Whether `storedKeys` has keys for the location of `layoutKey`, but only under other headings. */
export function hasChangedHeadings(layoutKey: string, storedKeys: readonly string[]): boolean {
  const [location] = layoutKey.split(".");
  return (
    storedKeys.some((key) => key.startsWith(`${location}.`)) && !storedKeys.some((key) => key.startsWith(layoutKey))
  );
}
