// What the notes show beside a provision. Each needs every member, so a faulty row refuses it.
import { getCalendarYear } from "../kernel/calendar.ts";
import { withErrorContext } from "../kernel/error-handling.ts";
import { type Job, wrapJobSteps } from "../kernel/job.ts";
import { sumColumn } from "../kernel/obligation/columns.ts";
import type { CashFlows, CashFlowYear } from "../kernel/obligation/views/cash-flows.ts";
import { projectEarnedPayments } from "../kernel/obligation/views/payments.ts";
import {
  computeRollForward,
  type RollForward,
  type RollForwardInputs,
} from "../kernel/obligation/views/roll-forward.ts";
import { computeSensitivities, type Sensitivity } from "../kernel/obligation/views/sensitivities.ts";
import { createValueError } from "../kernel/refusal.ts";
import { createRowErrorFactory } from "./lists/member-rows.ts";
import { requireErrorFreeStaff, type ValuedStaff } from "./provisions.ts";

export function withPreviousYearContext<T>(compute: () => T): T {
  return withErrorContext(compute, (cause) => createValueError("inPreviousYear", { cause }));
}

export function wrapPreviousYearJob<T>(job: Job<T>): Job<T> {
  return wrapJobSteps(job, withPreviousYearContext);
}

export interface PaymentYear extends CashFlowYear {
  readonly year: number;
  /** The year's part of the Macaulay duration. */
  readonly duration: number;
}

export function listPaymentYears(flows: CashFlows, firstYear: number): PaymentYear[] {
  const years = flows.listYears();
  const whole = years.reduce((sum, { presentValue }) => sum + presentValue, 0);
  return years.map((flow, index) => ({
    ...flow,
    year: firstYear + index,
    duration: whole === 0 ? 0 : (flow.time * flow.presentValue) / whole,
  }));
}

export function sumPaymentYears(
  years: readonly PaymentYear[],
  key: Exclude<keyof PaymentYear, "year" | "time">,
): number {
  return years.reduce((sum, year) => sum + year[key], 0);
}

/** `year` is the calendar year in which the financial year ends. */
export function* computeStaffPayments(valued: ValuedStaff): Job<PaymentYear[]> {
  const flows = yield* projectEarnedPayments(requireErrorFreeStaff(valued), createRowErrorFactory(valued.staff));
  return listPaymentYears(flows, getCalendarYear(valued.valuation.date) + 1);
}

export interface SensitivityRow extends Sensitivity {
  readonly difference: number;
  /** Undefined if the provision is 0. */
  readonly relative: number | undefined;
}

export interface SensitivityTable {
  readonly base: number;
  readonly rows: readonly SensitivityRow[];
}

export function* computeStaffSensitivities(valued: ValuedStaff): Job<SensitivityTable> {
  const base = sumColumn(requireErrorFreeStaff(valued).figures.provision);
  const rows = (yield* computeSensitivities(valued, createRowErrorFactory(valued.staff))).map((row) => ({
    ...row,
    difference: row.provision - base,
    relative: base === 0 ? undefined : row.provision / base - 1,
  }));
  return { base, rows };
}

export function* computeStaffRollForward(
  previous: ValuedStaff,
  current: ValuedStaff,
  inputs: Pick<RollForwardInputs, "matches" | "booked" | "getChangeKind">,
): Job<RollForward> {
  withPreviousYearContext(() => requireErrorFreeStaff(previous));
  const refuseInPrevious = createRowErrorFactory(previous.staff);
  return yield* computeRollForward({
    ...inputs,
    previous,
    current: requireErrorFreeStaff(current),
    refuse: createRowErrorFactory(current.staff),
    refusePrevious: (index, cause) => createValueError("inPreviousYear", { cause: refuseInPrevious(index, cause) }),
  });
}
