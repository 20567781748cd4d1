import type { Value } from "../../cells/cell.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import { type Job, scaleProgress } from "../../kernel/job.ts";
import { readMembers } from "../../valuation/lists/staff.ts";
import { projectMemberPayments } from "../../valuation/member-values.ts";
import type { Argument } from "../runtime/arguments.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { tableParameter } from "../tables/table-argument.ts";
import { layOutCashFlows } from "./layout.ts";
import {
  createMemberAssumptions,
  definePortfolioOptionsParameter,
  interestOrCurveParameter,
  membersParameter,
  PORTFOLIO_EXAMPLE,
  valuationDateParameter,
  withdrawalRatesParameter,
} from "./parameters.ts";

export const AVOE_CASHFLOWS = defineTabularFunction({
  name: "AVOE_CASHFLOWS",
  summary: {
    en: "A portfolio's expected payments by calendar year, with duration",
    de: "Erwartete Zahlungen eines Bestands je Kalenderjahr, mit Duration",
  },
  remarks: {
    en:
      "The arguments are those of AVOE_VALUE. time is the year's mean time of payment, in years from the valuation " +
      "date, and discount the factor for that time. presentValue sums to the portfolio's, and duration to its " +
      "Macaulay duration. One faulty member fails the whole call. The example's members are made up.",
    de:
      "Die Argumente sind die von AVOE_VALUE. time ist der mittlere Zahlungszeitpunkt des Jahres in Jahren ab dem " +
      "Stichtag, discount der Abzinsungsfaktor dazu. presentValue summiert sich zum Barwert des Bestands, duration " +
      "zu seiner Macaulay-Duration. Eine fehlerhafte Person lässt den ganzen Aufruf scheitern. Die Personen des " +
      "Beispiels sind erfunden.",
  },
  parameters: [
    tableParameter,
    membersParameter,
    valuationDateParameter,
    interestOrCurveParameter,
    definePortfolioOptionsParameter("inputs", "entryAge", "taxStart"),
    withdrawalRatesParameter,
  ],
  example: PORTFOLIO_EXAMPLE,
  *compute(table, members, valuationDate, curve, options, withdrawal): Job<Value[][]> {
    const assumptions = createMemberAssumptions(table, valuationDate, curve, options, withdrawal);
    const staff = yield* scaleProgress(readMembers(members, valuationDate), 0, 0.3);
    const years = yield* scaleProgress(projectMemberPayments(staff, assumptions), 0.3, 1);
    return layOutCashFlows(years, curve, options.total ?? false);
  },
});

/** Whether AVOE_CASHFLOWS takes these options of a valuation. Faulty ones are left for it to refuse. */
export function canProjectCashFlows(options: Argument): boolean {
  return tryOrUndefined(() => definePortfolioOptionsParameter().read(options))?.betweenAges !== "exact";
}
