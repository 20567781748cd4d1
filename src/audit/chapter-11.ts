import type { Sex } from "../kernel/tables/basis.ts";
import type { BenefitCode } from "../kernel/valuation/benefits.ts";
import { auditNotes } from "../messages/audit-notes.ts";
import { translate } from "../messages/language.ts";
import { COMPARISON_INTEREST, COMPARISON_TABLES, type ComparisonTable } from "../published/avoe2018p-chapter-11.ts";
import { type AuditFigure, computeQuotientError, getRoundingTolerance } from "./figure.ts";

// Chapter 11 of the AVÖ 2018-P documentation as printed, and what can be checked in it without the licensed tables.

/** Which present value a printed figure is. */
export interface PresentValueKey {
  readonly benefit: BenefitCode;
  readonly sex: Sex;
  readonly age: number;
  readonly interest: number;
}

/** One value under AVÖ 2008-P and under 2018-P, and its change in per cent. null marks a figure lost in the scan. */
export interface PrintedComparison extends PresentValueKey {
  readonly table: string;
  readonly rehab: boolean;
  readonly older: number | null;
  readonly newer: number | null;
  readonly change: number | null;
}

/** The one value that does not fit the two figures beside it: 6.811 and +5.8 % give 7.206 ± 0.004. */
export const SUSPECTED_MISPRINT = {
  table: "11.2",
  cell: "ap, f, x=45, i=4%",
  printed: 7.201,
  expected: 7.206,
  within: 0.004,
};

/** The decimals of a present value, and of a change in per cent, in chapters 9 and 11. */
export const VALUE_DECIMALS = 3;
export const CHANGE_DECIMALS = 1;
const VALUE_ROUNDING = getRoundingTolerance(VALUE_DECIMALS);

export function formatFigureCell(what: string, { sex, age, interest }: PresentValueKey): string {
  return `${what}, ${sex}, x=${age}, i=${Number((100 * interest).toFixed(1))}%`;
}

export function isSuspectedMisprint(table: string, place: PresentValueKey, printed: number): boolean {
  return (
    table === SUSPECTED_MISPRINT.table &&
    formatFigureCell(place.benefit, place) === SUSPECTED_MISPRINT.cell &&
    printed === SUSPECTED_MISPRINT.printed
  );
}

function comparisonsOf(
  { number, rehab, benefits, ages, ...blocks }: ComparisonTable,
  sex: "m" | "f",
): PrintedComparison[] {
  return COMPARISON_INTEREST.flatMap((interest, block) =>
    ages.flatMap((age, row) =>
      benefits.map((benefit, column) => {
        const [older, newer, change] = blocks[sex][block][row].slice(3 * column);
        return { table: number, rehab, benefit, sex, age, interest, older, newer, change };
      }),
    ),
  );
}

export function listPrintedComparisons(): PrintedComparison[] {
  return COMPARISON_TABLES.flatMap((table) => [...comparisonsOf(table, "m"), ...comparisonsOf(table, "f")]);
}

/** Checks each printed change against the two printed values beside it. */
export function listPrintedChangeFigures(comparisons: readonly PrintedComparison[]): AuditFigure[] {
  const note = translate(auditNotes.printedChange);
  return comparisons.flatMap(({ table, older, newer, change, ...place }) => {
    if (older === null || newer === null || change === null) return [];
    // The divisor is taken at its lower bound, since some values are hardly larger than their rounding error.
    const fromValues =
      100 * computeQuotientError(newer / older, VALUE_ROUNDING, older - VALUE_ROUNDING, VALUE_ROUNDING);
    const misprint = {
      reason: translate(auditNotes.suspectNeighbour, SUSPECTED_MISPRINT),
      expected: change,
      within: 2 * getRoundingTolerance(CHANGE_DECIMALS),
    };
    return {
      table: `${table} changes`,
      cell: formatFigureCell(`${place.benefit} %`, place),
      printed: change,
      decimals: CHANGE_DECIMALS,
      note,
      tolerance: getRoundingTolerance(CHANGE_DECIMALS) + fromValues,
      compute: () => 100 * (newer / older - 1),
      explanation: isSuspectedMisprint(table, place, newer) ? misprint : undefined,
    };
  });
}

/**
 * Tables 11.1 and 11.2 differ only in Rehabilitationsgeld. AVÖ 2008-P has none, so its columns must
 * be the same in both tables.
 */
export function listRepeatedFigures(comparisons: readonly PrintedComparison[]): AuditFigure[] {
  const olderIn = (number: string): [string, number][] =>
    comparisons.flatMap(({ table, older, ...place }) =>
      table === number && older !== null ? [[formatFigureCell(place.benefit, place), older]] : [],
    );
  const first = new Map(olderIn("11.1"));
  const note = translate(auditNotes.repeated);
  return olderIn("11.2").flatMap(([cell, printed]) => {
    const earlier = first.get(cell);
    if (earlier === undefined) return [];
    return {
      table: "11.2 vs 11.1",
      cell,
      printed,
      decimals: VALUE_DECIMALS,
      tolerance: 0,
      note,
      compute: () => earlier,
    };
  });
}
