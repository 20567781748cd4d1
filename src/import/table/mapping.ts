import { detectSexInName, detectSexInText } from "../../cells/vocabulary/sexes.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import { clearAssignmentTarget, type ColumnAssignment } from "./assignment.ts";
import { guessColumns } from "./guess.ts";
import type { SourceColumn, TableLayout } from "./layout.ts";
import { hasTableRangeHeader } from "./notation.ts";
import { markProjectedRates } from "./projected-rates.ts";
import { type ColumnTarget, getTargetColumnKey, isDeathTarget } from "./target.ts";
import { findVariants, type TableVariant } from "./variants.ts";

export interface MappingProposal {
  /** One assignment for each column. */
  readonly mapping: readonly ColumnAssignment[];
  /** The tables to choose from, if columns compete. The mapping is then the first, marked as doubtful. */
  readonly variants: readonly TableVariant[];
}

/**
 * Whether an upper header further right may belong to this column too. A header centred over a block misses the block's
 * first column, and passes the wrong sex or state on to the next block.
 */
function lacksUpperHeader(
  { headers }: SourceColumn,
  { sex }: ColumnTarget,
  toTheRight: readonly SourceColumn[],
): boolean {
  return toTheRight.some(
    ({ headers: others }) =>
      others.length > headers.length &&
      (others[others.length - 1] === headers[headers.length - 1] ||
        (sex === undefined && detectSexInText(others.slice(0, -1).join(" ")) !== undefined)),
  );
}

/** The guesses for a sheet. Without `sex`, a column that names none gets that of the sheet's name. */
function guessesFor(layout: TableLayout, sex: Sex | undefined, isJoined: boolean): ColumnAssignment[] {
  const named = detectSexInName(layout.sheetName, { byLetter: isJoined });
  const guesses = guessColumns(layout);
  return guesses.map((guess, index) => {
    const [column, { target }] = [layout.columns[index], guess];
    const isMisplaced = target && lacksUpperHeader(column, target, layout.columns.slice(index + 1));
    return {
      ...guess,
      ...(isMisplaced && { isDoubtful: true, isSuspect: true }),
      layout,
      column,
      likelySex: sex ?? (isJoined || !hasTableRangeHeader(column) ? named : undefined),
    };
  });
}

/** Tables of mort.soa.org for different states of one sex become those states' rates. Alone, each is a plain table. */
function withStates(all: readonly ColumnAssignment[]): ColumnAssignment[] {
  const stateOf = ({ target, column }: ColumnAssignment): ColumnTarget["kind"] | undefined =>
    target?.kind === "q" ? column.declared?.state : undefined;
  const hasStates = all.some((one) =>
    all.some(
      (other) =>
        stateOf(one) && stateOf(other) && stateOf(one) !== stateOf(other) && one.target?.sex === other.target?.sex,
    ),
  );
  return all.map((one) => {
    const kind = stateOf(one);
    return hasStates && kind ? { ...one, target: { ...one.target, kind } } : one;
  });
}

/** Leaves out projected rates where the trend has others to go with, and otherwise the trend. */
function withoutDoubleTrend(all: readonly ColumnAssignment[]): ColumnAssignment[] {
  const bases = all.filter(({ target, isProjected }) => isDeathTarget(target) && !isProjected);
  const hasBase = ({ layout, target }: ColumnAssignment): boolean =>
    bases.some((base) => base.layout === layout && (!target?.sex || base.target?.sex === target.sex));
  const keepsProjected = all.some((one) => one.isProjected && !hasBase(one));
  return all.map((one) => {
    if (one.isProjected && hasBase(one)) return clearAssignmentTarget(one, { isDoubtful: false });
    return keepsProjected && one.target?.kind === "trend" ? clearAssignmentTarget(one, { isDoubtful: true }) : one;
  });
}

/** Weighs each guess against the others of its sheet. */
function weighed(sheet: readonly ColumnAssignment[]): ColumnAssignment[] {
  const targets = sheet.flatMap(({ target }) => (target ? [target] : []));
  const hasCertain = sheet.some(({ target, isDoubtful }) => target && target.kind !== "trend" && !isDoubtful);
  const hasBetter = ({ kind, sex }: ColumnTarget): boolean =>
    targets.some(
      (other) => other.sex === sex && (other.kind.startsWith("q") || (kind === "px" && other.kind === "lx")),
    );
  const isOddOneOut = ({ kind, sex }: ColumnTarget): boolean =>
    sex === undefined && targets.some((other) => other.kind === kind && other.sex !== undefined);
  const hasRival = (target: ColumnTarget): boolean =>
    targets.some((other) => other !== target && getTargetColumnKey(other) === getTargetColumnKey(target));
  return sheet.map((one) => {
    const { target, isDoubtful = false, isSuspect, column, likelySex } = one;
    if (!target) return one;
    const isSpare = (target.kind === "lx" || target.kind === "px") && hasBetter(target);
    const isStray = isDoubtful && hasCertain && !target.sex && (isSuspect || !hasRival(target));
    if (isSpare || isStray) return clearAssignmentTarget(one, { isDoubtful });
    const isUnsure = isDoubtful || (isOddOneOut(target) && !hasTableRangeHeader(column));
    return { ...one, target: { ...target, sex: target.sex ?? likelySex }, isDoubtful: isUnsure };
  });
}

/** Of several columns that fit the same target, proposes the first and marks all as doubtful. */
function withFirstOfRivals(all: readonly ColumnAssignment[], preferred: TableVariant | undefined): ColumnAssignment[] {
  const keys = all.map(({ target }) => target && getTargetColumnKey(target));
  return all.map((one, index) => {
    const key = keys[index];
    if (key === undefined) return one;
    const isTaken = preferred ? preferred.columns.includes(one) : keys.indexOf(key) === index;
    if (!isTaken) return clearAssignmentTarget(one, { isDoubtful: true });
    return keys.indexOf(key) === keys.lastIndexOf(key) ? one : { ...one, isDoubtful: true };
  });
}

/** Proposes what each column is to become. `sex` is for the columns that name none. */
export function proposeTableMapping(
  layouts: readonly TableLayout[],
  sex?: Sex,
  isJoined: boolean = layouts.length > 1,
): MappingProposal {
  const guesses = withStates(layouts.flatMap((layout) => guessesFor(layout, sex, isJoined)));
  const paired = withoutDoubleTrend(markProjectedRates(guesses));
  const all = layouts.flatMap((layout) => weighed(paired.filter((one) => one.layout === layout)));
  const variants = findVariants(all);
  return { mapping: withFirstOfRivals(all, variants[0]), variants };
}

/** The mapping that takes just the columns of one variant. */
export function createVariantMapping(
  { mapping, variants }: MappingProposal,
  { columns }: TableVariant,
): ColumnAssignment[] {
  const offered = new Set(variants.flatMap((variant) => variant.columns.map(({ column }) => column)));
  return mapping.map((one) => {
    const isPassedOver = one.isDoubtful && !offered.has(one.column);
    const taken = columns.find(({ column }) => column === one.column);
    return taken
      ? { ...taken, isDoubtful: false }
      : clearAssignmentTarget({ ...one, isPassedOver }, { isDoubtful: false });
  });
}
