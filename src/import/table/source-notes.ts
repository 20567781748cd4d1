// What an import says about the parts of its sources that it did not take, or took with a doubt.
import { importNotes, importWarnings } from "../../messages/import-notes.ts";
import { translate } from "../../messages/language.ts";
import type { ColumnAssignment } from "./assignment.ts";
import { isPossibleInterestColumn } from "./guess.ts";
import type { TableLayout } from "./layout.ts";
import { getLowestHeader } from "./notation.ts";
import { getTargetColumnKey, isDeathTarget } from "./target.ts";

/** Of more columns than this, only the first and the last are named. */
const MAX_LISTED_SOURCE_COLUMNS = 16;

function listed(assignments: readonly ColumnAssignment[]): string[] {
  const names = assignments.map(({ column }) => {
    const header = getLowestHeader(column);
    return header === "" ? column.id : `${column.id} (${header})`;
  });
  return names.length > MAX_LISTED_SOURCE_COLUMNS ? [names[0], "…", names[names.length - 1]] : names;
}

export function listSourceNotes(mapping: readonly ColumnAssignment[]): string[] {
  const notes: string[] = [];
  for (const layout of new Set(mapping.map((one) => one.layout))) {
    const { place, year } = layout;
    const left = mapping.filter((one) => one.layout === layout && !one.target);
    const projected = left.filter(({ isProjected }) => isProjected).map(({ column }) => column.id);
    if (year !== undefined) notes.push(translate(importNotes.year, { place, year }));
    notes.push(...(layout.notes?.() ?? []));
    if (left.length > 0) notes.push(translate(importNotes.leftOut, { place, columns: listed(left) }));
    if (projected.length > 0) notes.push(translate(importNotes.projected, { place, columns: projected }));
  }
  for (const { target, column } of mapping) {
    if (target && column.ultimateAfter) {
      notes.push(
        translate(importNotes.ultimateLater, { name: getTargetColumnKey(target), years: column.ultimateAfter }),
      );
    }
    if (target && column.across?.isByAttainedAge) {
      notes.push(translate(importNotes.selectByAttainedAge, { name: getTargetColumnKey(target) }));
    }
    const declared = column.declared?.lastAge;
    if (!target || declared === undefined) continue;
    const { age } = column.entries[column.entries.length - 1];
    notes.push(translate(importNotes.endsEarly, { name: getTargetColumnKey(target), age, declared }));
  }
  const rates = mapping.flatMap(({ target }) => (target && isDeathTarget(target) ? [target] : []));
  const names = rates.filter(({ sex }) => !sex).map(getTargetColumnKey);
  if (names.length > 0) notes.push(translate(importNotes.noSex, { names }));
  return notes;
}

/** For a table range that is taken as it stands, where nobody is asked about a column. */
export function listInterestWarnings(layout: TableLayout): string[] {
  return layout.columns
    .filter((column) => isPossibleInterestColumn(column, layout))
    .map(({ id }) => translate(importWarnings.mayBeInterest, { column: id, place: layout.place }));
}

/** Warns of unclear columns that a variant left out, and of projected rates that the user has paired with a trend. */
export function listMappingWarnings(mapping: readonly ColumnAssignment[]): string[] {
  const hasTrend = mapping.some(({ target }) => target?.kind === "trend");
  const passedOver = mapping.filter(({ target, isPassedOver }) => isPassedOver && !target);
  return [
    ...(passedOver.length > 0 ? [translate(importWarnings.passedOver, { columns: listed(passedOver) })] : []),
    ...mapping
      .filter(({ target, isProjected }) => hasTrend && isProjected && isDeathTarget(target))
      .map(({ column, layout }) => translate(importWarnings.trendTwice, { column: column.id, place: layout.place })),
  ];
}
