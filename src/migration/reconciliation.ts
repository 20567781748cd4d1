import {
  compareRates,
  computePresentValueEffects,
  type PresentValueEffect,
  type PresentValueEffectOptions,
  STORED_RATE_KINDS,
  type StoredRateKind,
  type StoredRates,
  type StoredValueComparison,
} from "../kernel/reconciliation.ts";
import { createBasis } from "../kernel/tables/cohort.ts";
import type { BenefitCode } from "../kernel/valuation/benefits.ts";
import { createOldBasisSource, getOldBasisCouple, type OldBasis } from "./old-workbook/old-basis.ts";

/** The largest relative difference of one rate or benefit. */
export interface LargestDifference extends StoredValueComparison {
  readonly of: StoredRateKind | BenefitCode;
}

/** An old workbook's stored rates against ours. Empty if it has stored none. */
export interface Reconciliation {
  readonly rates: ReadonlyMap<StoredRateKind, readonly StoredValueComparison[]>;
  readonly effects: readonly PresentValueEffect[];
  readonly largestInRates: readonly LargestDifference[];
  readonly largestInValues: readonly LargestDifference[];
}

/** New over old, less 1; undefined where the old figure is 0. */
export function computeRelativeChange({ stored, ours }: StoredValueComparison): number | undefined {
  return stored === 0 ? undefined : (ours - stored) / stored;
}

function largestOf(of: LargestDifference["of"], comparisons: readonly StoredValueComparison[]): LargestDifference[] {
  const size = (comparison: StoredValueComparison): number => Math.abs(computeRelativeChange(comparison) ?? 0);
  const [largest] = comparisons.toSorted((a, b) => size(b) - size(a));
  return largest ? [{ ...largest, of }] : [];
}

export function reconcileStoredRates(
  basis: OldBasis,
  stored: StoredRates,
  terms: PresentValueEffectOptions,
): Reconciliation {
  const [source, couple] = [createOldBasisSource(basis), getOldBasisCouple(basis)];
  const ours = createBasis(source);
  // Constants that give no table are refused here, before any sheet is built on them.
  ours.cohort(couple.sex, couple.birthYear);
  const kinds = STORED_RATE_KINDS.filter((kind) => stored[kind] !== undefined);
  const rates = new Map(kinds.map((kind) => [kind, compareRates(ours, couple, stored, kind)]));
  const effects = kinds.length === 0 ? [] : computePresentValueEffects(source, couple, stored, terms);
  const benefits = [...new Set(effects.map(({ benefit }) => benefit))];
  return {
    rates,
    effects,
    largestInRates: [...rates].flatMap(([kind, comparisons]) => largestOf(kind, comparisons)),
    largestInValues: benefits.flatMap((benefit) =>
      largestOf(
        benefit,
        effects.filter((effect) => effect.benefit === benefit),
      ),
    ),
  };
}
