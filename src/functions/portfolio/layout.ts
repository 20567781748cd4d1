// The rows that AVOE_VALUE and AVOE_CASHFLOWS return.
import type { Value } from "../../cells/cell.ts";
import type { Job } from "../../kernel/job.ts";
import { PENSION_KINDS } from "../../kernel/obligation/exits.ts";
import { METHOD_FIGURES } from "../../kernel/obligation/views/all-methods.ts";
import type { YieldCurve } from "../../kernel/valuation/yield-curve.ts";
import type { LocalizedText } from "../../messages/language.ts";
import { sexLetters, shortStatusTexts, statusTexts } from "../../messages/lists.ts";
import { type PaymentYear, sumPaymentYears } from "../../valuation/disclosures.ts";
import type { MemberInputColumn } from "../../valuation/member-inputs.ts";
import type { MemberValueTable } from "../../valuation/member-values.ts";
import { formatRemarks } from "../../valuation/remarks.ts";
import { layOutFigureRows, layOutTotals } from "./figure-rows.ts";

export const MEMBER_VALUE_COLUMNS = ["id", "age", ...METHOD_FIGURES, "message"] as const;

const CODE_TEXTS: Readonly<Record<string, LocalizedText | undefined>> = {
  ...statusTexts,
  ...shortStatusTexts,
  ...sexLetters,
};
const CODE_KEYS: readonly MemberInputColumn["key"][] = ["sex", "status", "spouseSex"];

/** What a total says if it takes some members as married. */
export function formatTotalRemark({ remarks }: MemberValueTable): string {
  const married = remarks.find((own) => own?.some(({ kind }) => kind === "married"));
  return formatRemarks(married?.filter(({ kind }) => kind === "married") ?? []);
}

export interface MemberValueLayout {
  readonly total?: boolean;
  /** The language of the codes among the inputs. */
  readonly inputs?: "en" | "de";
}

/** `inputs` are added as the last columns. */
export function* layOutMemberValues(
  table: MemberValueTable,
  inputs: readonly MemberInputColumn[],
  layout: MemberValueLayout,
): Job<Value[][]> {
  const rows = yield* layOutFigureRows(table, ["age", ...METHOD_FIGURES]);
  for (const { key, values } of inputs) {
    const isTranslated = layout.inputs === "de" && CODE_KEYS.includes(key);
    values.forEach((value, index) => rows[index].push(isTranslated ? (CODE_TEXTS[value]?.de ?? value) : value));
  }
  rows.unshift([...MEMBER_VALUE_COLUMNS, ...inputs.map(({ key }) => key)]);
  if (!layout.total) return rows;
  const { totals, message } = layOutTotals(table, METHOD_FIGURES);
  const hasFaultyRow = totals[METHOD_FIGURES.indexOf("presentValue")] instanceof Error;
  const inputTotals = inputs.map(({ key, values }) =>
    key === "pension" && !hasFaultyRow ? values.reduce((sum: number, pension) => sum + Number(pension), 0) : "",
  );
  rows.push(["total", "", ...totals, message || formatTotalRemark(table), ...inputTotals]);
  return rows;
}

const AMOUNTS = [...PENSION_KINDS, "total"] as const;
export const CASH_FLOW_COLUMNS = ["year", ...AMOUNTS, "time", "discount", "presentValue", "duration"] as const;

export function layOutCashFlows(years: readonly PaymentYear[], curve: YieldCurve, withTotal: boolean): Value[][] {
  const rows = years.map((year) => [
    year.year,
    ...AMOUNTS.map((key) => year[key]),
    year.time,
    year.total > 0 ? year.presentValue / year.total : curve.discount(year.time),
    year.presentValue,
    year.duration,
  ]);
  const sum = (key: Parameters<typeof sumPaymentYears>[1]): number => sumPaymentYears(years, key);
  const totals = ["total", ...AMOUNTS.map(sum), "", "", sum("presentValue"), sum("duration")];
  return [[...CASH_FLOW_COLUMNS], ...rows, ...(withTotal ? [totals] : [])];
}
