// The columns of a table range that a grid of a file becomes.
import { createValueError } from "../../kernel/refusal.ts";
import { MAX_TABLE_AGE } from "../../kernel/tables/basis.ts";
import { listIntegers } from "../../kernel/tables/age-vector.ts";
import { formatGridHeader, formatGridStep, type GridStep } from "../../kernel/tables/column-key.ts";
import type { RateGridAxis } from "../../kernel/tables/grid.ts";
import { importNotes } from "../../messages/import-notes.ts";
import { translate } from "../../messages/language.ts";
import type { SelectedColumn, ValuesByAge } from "./selected-column.ts";
import { convertColumnValues, findClosingAge, resolveColumnEncoding } from "./column-values.ts";
import { type GridPart, listColumnNumbers, type SourceColumn } from "./layout.ts";
import { formatTargetName, getTargetColumnKey, isSelectKind, type TrendForm } from "./target.ts";

export interface GridSettings {
  readonly trendForm?: TrendForm;
  /** The last calendar year also stands for all later ones, although the file does not say so. */
  readonly openEnd?: boolean;
}

export function isImportedAsGrid({ column, target }: SelectedColumn): boolean {
  return column.across !== undefined || isSelectKind(target.kind);
}

/** The key of a chosen column in the table. A trend by calendar year is an improvement scale. */
export function getSelectedColumnKey({ column, target }: SelectedColumn): string {
  return column.across ? getTargetColumnKey(target).replace("trend", "improvement") : getTargetColumnKey(target);
}

function atAllAges(value: number): ValuesByAge {
  return new Map(listIntegers(0, MAX_TABLE_AGE).map((age) => [age, value]));
}

/** One column is either the select rates of the first year, or a list of factors by duration for every age. */
function selectionOfColumn(chosen: SelectedColumn, key: string, notes: string[]): [string, ValuesByAge][] {
  const figures = convertColumnValues(chosen, resolveColumnEncoding(chosen, undefined, key, notes));
  const header = (step: number): string => formatGridHeader(key, "duration", { step });
  if (chosen.target.kind === "select") return [[header(1), figures]];
  if (Math.min(...figures.keys()) > 1) {
    throw createValueError("importFactorsByDuration", { place: chosen.layout.place, column: chosen.column.id });
  }
  notes.push(translate(importNotes.factorList, { name: key, years: figures.size }));
  return [...figures.values()].map((factor, index) => [header(index + 1), atAllAges(factor)]);
}

/** A scale's first row may stand for all lower ages. Its last does for all higher ones if it says so, or is 0. */
function withOpenAges(
  figures: ValuesByAge,
  { coversYounger, openAge }: SourceColumn,
  endsWithZero: boolean,
): ValuesByAge {
  const [first, last] = [Math.min(...figures.keys()), Math.max(...figures.keys())];
  const extended = listIntegers(coversYounger ? 0 : first, openAge === last || endsWithZero ? MAX_TABLE_AGE : last);
  return new Map(extended.map((age) => [age, figures.get(Math.min(last, Math.max(first, age))) as number]));
}

export function readGridValues(
  chosen: SelectedColumn,
  { trendForm, openEnd }: GridSettings,
  notes: string[],
): [string, ValuesByAge][] {
  const { layout, column, target } = chosen;
  const name = getSelectedColumnKey(chosen);
  if (!column.across) return selectionOfColumn(chosen, name, notes);
  const { parts } = column.across;
  const axis = column.across.axis as RateGridAxis;
  if ((axis === "duration") !== isSelectKind(target.kind) || (target.kind === "trend" && axis !== "year")) {
    throw createValueError("importKindOffAxis", {
      place: layout.place,
      column: column.id,
      target: formatTargetName(target),
      axis: importNotes.axes[axis],
    });
  }
  const ofPart = ({ column: own }: GridPart): SelectedColumn => ({
    ...chosen,
    column: { ...own, headers: column.headers, across: column.across },
  });
  // One unit holds for the whole grid, and shows best in its largest figure.
  const sizes = parts.map((part) => Math.max(...listColumnNumbers(part.column).map(Math.abs)));
  const reading = resolveColumnEncoding(ofPart(parts[sizes.indexOf(Math.max(...sizes))]), trendForm, name, notes);
  const all = parts.map((part) => convertColumnValues(ofPart(part), reading));
  const endsWithZero = all.every((figures) => [...figures.values()].pop() === 0);
  const steps = parts.map(({ step, open }, index): GridStep => ({
    step,
    open: openEnd && axis === "year" && index === parts.length - 1 ? "after" : open,
  }));
  const span = { name, first: formatGridStep(steps[0]), last: formatGridStep(steps[steps.length - 1]) };
  notes.push(translate(importNotes.grid, { ...span, axis: importNotes.axes[axis] }));
  if (target.kind === "lx") notes.push(translate(importNotes.gridFromSurvivors, { name }));
  if (reading.form) {
    notes.push(translate(reading.form === "reduction" ? importNotes.scale : importNotes.scaleConverted, { name }));
  }
  const age = findClosingAge(ofPart(parts[0]), all[0]);
  if (age !== undefined) notes.push(translate(importNotes.openGroup, { name, age }));
  return all.map((figures, index) => [
    formatGridHeader(name, axis, steps[index]),
    reading.form ? withOpenAges(figures, parts[index].column, endsWithZero) : figures,
  ]);
}
