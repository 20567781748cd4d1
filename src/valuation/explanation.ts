// One member's provision, year by year.
import { toSheetRowNumber } from "../cells/lists/parse-state.ts";
import { quoteCell } from "../cells/text.ts";
import { runJobSync } from "../kernel/job.ts";
import { ObligationEngine } from "../kernel/obligation/engine.ts";
import { ClaimValuer } from "../kernel/obligation/methods.ts";
import { findExclusionReason, type Person } from "../kernel/obligation/person.ts";
import type { Valuation } from "../kernel/obligation/valuation.ts";
import { explainClaims, type ProvisionStep } from "../kernel/obligation/views/explanation.ts";
import { createNotAvailableError, createValueError } from "../kernel/refusal.ts";
import type { Staff } from "./lists/staff.ts";
import { requireErrorFreeStaff, valueStaff } from "./provisions.ts";
import { createExclusionRemark, formatRemarks } from "./remarks.ts";

export interface ExplanationRow extends ProvisionStep {
  /** The number of the list's row on its sheet. */
  readonly row: number;
  readonly age: number;
  /** Undefined once the member is out of service. */
  readonly service: number | undefined;
  readonly presentValue: number;
  readonly provision: number;
}

export function sumExplanation(rows: readonly ExplanationRow[]): number {
  return rows.reduce((sum, { provision }) => sum + provision, 0);
}

/** Refuses an unknown `id`, a faulty member, and with the reason `noClaim` a member without a claim. */
export function explainStaffMember(staff: Staff, valuation: Valuation, id: string): ExplanationRow[] {
  const indices = new Set(staff.ids.flatMap((known, index) => (String(known).trim() === id ? [index] : [])));
  if (indices.size === 0) throw createValueError("idUnknown", { id: quoteCell(id) });
  const members = staff.members.map((person, index) => (indices.has(index) ? person : undefined));
  const refusals = new Map([...staff.refusals].filter(([index]) => indices.has(index)));
  const { portfolio } = requireErrorFreeStaff(runJobSync(valueStaff({ ...staff, members, refusals }, valuation)));
  const exclusions = [...indices].flatMap((index) => findExclusionReason(members[index] as Person, valuation) ?? []);
  if (exclusions.length === indices.size) {
    const why = formatRemarks([createExclusionRemark(exclusions[0], valuation.date)]);
    throw createNotAvailableError("noClaim", { id: quoteCell(id), why });
  }
  const valuer = new ClaimValuer(new ObligationEngine(valuation));
  const claimsByRow = Map.groupBy(portfolio.claims, (claim) => claim.index);
  return [...indices].flatMap((index) =>
    explainClaims(valuer, claimsByRow.get(index) ?? []).map((step): ExplanationRow => {
      const presentValue = step.probability * step.amount * step.factor * step.discount;
      const service = portfolio.facts.service[index] + step.time;
      return {
        ...step,
        row: toSheetRowNumber(staff.list, staff.list.header.end + index),
        age: portfolio.facts.age[index] + step.time,
        service: (step.state ?? "a") === "a" && service >= 0 ? service : undefined,
        presentValue,
        provision: presentValue * step.earned,
      };
    }),
  );
}
