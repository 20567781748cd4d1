import type { Job } from "../kernel/job.ts";
import { Refusal } from "../kernel/refusal.ts";
import { tryOrRefusal } from "../kernel/error-handling.ts";
import { auditNotes } from "../messages/audit-notes.ts";
import { formatErrorMessage } from "../messages/errors/index.ts";
import { translate } from "../messages/language.ts";

export const AUDIT_SOURCES = ["avoe1999p", "avoe2018p", "avoe2008p", "population", "fbs", "basel"] as const;
export type AuditSource = (typeof AUDIT_SOURCES)[number];

export const AUDIT_STATUSES = ["match", "explained", "differs", "needs table"] as const;
export type AuditStatus = (typeof AUDIT_STATUSES)[number];

export const EVIDENCE_KINDS = ["independent", "consistency", "known deviation"] as const;
export type EvidenceKind = (typeof EVIDENCE_KINDS)[number];

/**
 * A known reason why the computed figure differs from the printed one. It applies only if the computed figure is no
 * further than `within` from `expected`.
 */
export interface KnownDeviation {
  readonly reason: string;
  readonly expected: number;
  readonly within: number;
}

/** One printed figure and how to compute it. */
export interface AuditFigure {
  readonly table: string;
  readonly cell: string;
  readonly printed: number;
  /** The number of decimals in print. Undefined for a constant that is printed to 15 significant digits. */
  readonly decimals: number | undefined;
  readonly tolerance: number;
  /** A function that computes the figure, or else a note that says which table is needed. */
  readonly compute: (() => number) | string;
  readonly note?: string;
  /** The computation uses the column that it is compared with, so agreement is not a match. `note` explains how. */
  readonly circular?: boolean;
  /**
   * True if no input is taken from the figure's column or fitted to the printed figures. If false,
   * agreement shows only consistency.
   */
  readonly independent?: boolean;
  readonly explanation?: KnownDeviation;
}

export interface AuditFinding {
  readonly source: AuditSource;
  readonly table: string;
  readonly cell: string;
  readonly printed: number;
  readonly decimals: AuditFigure["decimals"];
  readonly computed?: number;
  readonly difference?: number;
  readonly tolerance: number;
  readonly status: AuditStatus;
  readonly note: string;
  /** Undefined if the figure is unchecked or differs. */
  readonly evidence?: EvidenceKind;
  /** Why the given table could not yield the figure. */
  readonly refusal?: Refusal;
}

/** Half a unit of the last printed digit. */
export function getRoundingTolerance(decimals: number): number {
  return 0.5 / 10 ** decimals;
}

/** The error of a quotient whose two parts are each known within an error, to first order. */
export function computeQuotientError(
  quotient: number,
  numeratorError: number,
  divisor: number,
  divisorError: number,
): number {
  return (numeratorError + Math.abs(quotient) * divisorError) / divisor;
}

/** The small margin allows for decimal figures having no exact binary form. The result is false for NaN. */
function isNear(value: number, target: number, tolerance: number): boolean {
  return Math.abs(value - target) <= tolerance + 1e-12 * Math.abs(target);
}

function verdict(figure: AuditFigure, computed: number): Pick<AuditFinding, "status" | "note" | "evidence"> {
  const { printed, tolerance, note = "", circular, independent, explanation } = figure;
  if (isNear(computed, printed, tolerance)) {
    if (circular) return { status: "explained", note, evidence: "consistency" };
    return { status: "match", note, evidence: independent ? "independent" : "consistency" };
  }
  if (!explanation) return { status: "differs", note };
  const details = {
    reason: explanation.reason,
    expected: explanation.expected,
    within: Number(explanation.within.toPrecision(2)),
  };
  return isNear(computed, explanation.expected, explanation.within)
    ? { status: "explained", note: translate(auditNotes.explainedWithin, details), evidence: "known deviation" }
    : { status: "differs", note: translate(auditNotes.beyondExplanation, details) };
}

export function evaluateFigure(source: AuditSource, figure: AuditFigure): AuditFinding {
  const { table, cell, printed, decimals, tolerance, compute } = figure;
  const stated = { source, table, cell, printed, decimals, tolerance };
  if (typeof compute === "string") return { ...stated, status: "needs table", note: compute };
  const computed = tryOrRefusal(compute);
  if (computed instanceof Refusal) {
    return { ...stated, status: "needs table", note: formatErrorMessage(computed), refusal: computed };
  }
  const finite = Number.isFinite(computed) ? { computed, difference: computed - printed } : {};
  return { ...stated, ...finite, ...verdict(figure, computed) };
}

export function* evaluateFigures(source: AuditSource, figures: readonly AuditFigure[]): Job<AuditFinding[]> {
  const findings: AuditFinding[] = [];
  for (const figure of figures) {
    findings.push(evaluateFigure(source, figure));
    if (typeof figure.compute !== "string") yield findings.length / figures.length;
  }
  return findings;
}
