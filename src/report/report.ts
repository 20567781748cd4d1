// A report's figures as plain data, which the sheets and the pane show.
import type { ListFinding } from "../cells/lists/findings.ts";
import type { HeadCounts } from "../kernel/obligation/movements.ts";
import type { StaffBenefit } from "../kernel/obligation/valuation.ts";
import type { ProvisionFigure } from "../kernel/obligation/views/provisions.ts";
import type { RollForward } from "../kernel/obligation/views/roll-forward.ts";
import type { PaymentYear, SensitivityTable } from "../valuation/disclosures.ts";
import { createMessageFormatter, type Figure } from "../valuation/figure-table.ts";
import type { ProvisionTable } from "../valuation/provisions.ts";
import type { RunOrigins, YearInputs, YearRecord } from "./inputs.ts";
import { type MemberUsage, RecordedMembers } from "./recorded-members.ts";
import { formatSettingKey, type ValuationCase } from "./settings.ts";

export interface ReportRequest {
  readonly origins: RunOrigins;
  /** The check of the list as its owner had it, and where that list came from. */
  readonly findings: readonly ListFinding[];
  readonly source: string;
}

export interface CaseResult extends ValuationCase {
  readonly provisions: ProvisionTable;
  readonly totals: Readonly<Record<ProvisionFigure, Figure>>;
  /** The part of the total provision that a change of table holds back. */
  readonly heldBack: number;
  readonly rollForward?: RollForward;
  readonly sensitivities?: SensitivityTable;
  readonly payments?: readonly PaymentYear[];
}

export interface BenefitResult {
  readonly benefit: StaffBenefit;
  /** The rows of the list, counted from 0 below its header, that have a claim or a fault. */
  readonly rows: readonly number[];
  /** Absent while a member is faulty. */
  readonly headCounts?: HeadCounts;
  readonly isRolledForward: boolean;
}

export interface YearEndReport extends ReportRequest {
  readonly inputs: YearInputs;
  readonly previous?: YearRecord;
  readonly benefits: readonly BenefitResult[];
  readonly results: readonly CaseResult[];
  /** What next year needs of the list, and what live formulas need of this year's list and of last year's. */
  readonly memberUsage: { readonly record: MemberUsage; readonly live: MemberUsage; readonly lastYear: MemberUsage };
  /** Whether every member has a figure in every valuation. */
  readonly isComplete: boolean;
}

/** The provision for the balance sheet, or the error that stands for it. */
export function getReportedProvision({ totals: { provision }, heldBack }: CaseResult): Figure {
  return typeof provision === "number" ? provision - heldBack : provision;
}

/** What a complete report keeps for the next one. */
export function createYearRecord({ inputs, results, memberUsage }: YearEndReport): YearRecord {
  return {
    ...inputs,
    members: new RecordedMembers(inputs, memberUsage.record).grid,
    provisions: Object.fromEntries(
      results.map((result) => [formatSettingKey(result), Number(getReportedProvision(result) ?? 0)]),
    ),
  };
}

/** Gives the message of a row by its index. A report says only once that everyone is taken as married. */
export function createRowMessageFormatter({ provisions }: CaseResult): (index: number) => string {
  return createMessageFormatter(provisions, ({ kind }) => kind !== "married");
}
