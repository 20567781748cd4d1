// The rows that the functions of a year-end return. A live report finds its figures by these columns and lines.
import type { Value } from "../../cells/cell.ts";
import type { Job } from "../../kernel/job.ts";
import { HEAD_COUNT_MOVEMENTS, type HeadCounts, sumHeadCounts } from "../../kernel/obligation/movements.ts";
import { STAFF_STATUSES } from "../../kernel/obligation/person.ts";
import { ROW_FACTS } from "../../kernel/obligation/portfolio.ts";
import { PROVISION_FIGURES } from "../../kernel/obligation/views/provisions.ts";
import { ROLL_FORWARD_LINES, type RollForward } from "../../kernel/obligation/views/roll-forward.ts";
import { type PaymentYear, type SensitivityTable, sumPaymentYears } from "../../valuation/disclosures.ts";
import { type ExplanationRow, sumExplanation } from "../../valuation/explanation.ts";
import type { ProvisionTable } from "../../valuation/provisions.ts";
import { layOutFigureRows, layOutTotals } from "../portfolio/figure-rows.ts";

const SUMMED_KEYS = [...PROVISION_FIGURES, "pension"] as const;
export const PROVISION_COLUMNS = ["id", ...ROW_FACTS, ...SUMMED_KEYS, "interest", "message"] as const;

export function* layOutProvisions(table: ProvisionTable, withTotal: boolean): Job<Value[][]> {
  const interest = table.interest ?? "";
  const rows = yield* layOutFigureRows(table, [...ROW_FACTS, ...SUMMED_KEYS], [interest]);
  rows.unshift([...PROVISION_COLUMNS]);
  if (!withTotal) return rows;
  const { totals, message } = layOutTotals(table, SUMMED_KEYS);
  rows.push(["total", ...ROW_FACTS.map(() => ""), ...totals, interest, message]);
  return rows;
}

export const PAYMENT_COLUMNS = ["year", "payments", "time", "presentValue", "duration"] as const;

export function layOutPayments(years: readonly PaymentYear[], withTotal: boolean): Value[][] {
  const rows = years.map(({ year, total, time, presentValue, duration }) => [
    year,
    total,
    presentValue === 0 ? "" : time,
    presentValue,
    duration,
  ]);
  const sum = (key: Parameters<typeof sumPaymentYears>[1]): number => sumPaymentYears(years, key);
  const totals = ["total", sum("total"), "", sum("presentValue"), sum("duration")];
  return [[...PAYMENT_COLUMNS], ...rows, ...(withTotal ? [totals] : [])];
}

export const SENSITIVITY_COLUMNS = ["assumption", "change", "provision", "difference", "relative"] as const;

export function layOutSensitivities({ base, rows }: SensitivityTable): Value[][] {
  return [
    [...SENSITIVITY_COLUMNS],
    ["base", "", base, "", ""],
    ...rows.map((row) => SENSITIVITY_COLUMNS.map((key) => row[key] ?? "")),
  ];
}

export const ROLL_FORWARD_COLUMNS = ["item", "amount"] as const;

export function layOutRollForward(lines: RollForward): Value[][] {
  return [[...ROLL_FORWARD_COLUMNS], ...ROLL_FORWARD_LINES.map((line) => [line, lines[line] ?? ""])];
}

export const HEAD_COUNT_COLUMNS = ["movement", ...STAFF_STATUSES, "total"] as const;

export function layOutHeadCounts(counts: HeadCounts): Value[][] {
  const rows = HEAD_COUNT_MOVEMENTS.map((movement) => [
    movement,
    ...STAFF_STATUSES.map((status) => counts[movement][status] ?? 0),
    sumHeadCounts(counts, movement),
  ]);
  return [[...HEAD_COUNT_COLUMNS], ...rows];
}

const EXPLANATION_COLUMNS = [
  "row",
  "time",
  "age",
  "service",
  "event",
  "state",
  "probability",
  "amount",
  "factor",
  "discount",
  "presentValue",
  "earned",
  "provision",
] as const;

export function layOutExplanation(steps: readonly ExplanationRow[], withTotal: boolean): Value[][] {
  const rows = steps.map((step) => EXPLANATION_COLUMNS.map((key) => step[key] ?? ""));
  const totals = ["total", ...EXPLANATION_COLUMNS.slice(2).map(() => ""), sumExplanation(steps)];
  return [[...EXPLANATION_COLUMNS], ...rows, ...(withTotal ? [totals] : [])];
}
