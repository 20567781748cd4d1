import type { Grid } from "../../cells/cell.ts";
import { createListInput } from "../../cells/lists/input.ts";
import { canProjectCashFlows } from "../../functions/portfolio/cash-flows.ts";
import { listPortfolioConventions } from "../../functions/portfolio/conventions.ts";
import {
  createMemberAssumptions,
  definePortfolioOptionsParameter,
  interestOrCurveParameter,
  withdrawalRatesParameter,
} from "../../functions/portfolio/parameters.ts";
import type { Argument } from "../../functions/runtime/arguments.ts";
import { tableParameter } from "../../functions/tables/table-argument.ts";
import type { TotalsMeasure } from "../../import/list/answer-effects.ts";
import { type ListPart, openListPart } from "../../import/list/list-parts.ts";
import { translate } from "../../messages/language.ts";
import { effectTexts } from "../../messages/questions.ts";
import type { SerialDay } from "../../kernel/calendar.ts";
import { type Job, scaleProgress } from "../../kernel/job.ts";
import type { PortfolioResults } from "../../sheets/portfolio.ts";
import { computeTotal } from "../../valuation/figure-table.ts";
import { readMembers } from "../../valuation/lists/staff.ts";
import { listMemberInputs } from "../../valuation/member-inputs.ts";
import { projectMemberPayments, valueMembers } from "../../valuation/member-values.ts";
import { reviewAssumptions } from "../../report/questions/portfolio-assumptions.ts";

export interface ValuationRequest {
  readonly interest: number | Grid;
  readonly withdrawal: number | Grid;
  readonly options: string;
  readonly table: Argument;
  /** A list is valued as its owner has it, so that a fault names her own header. Several are joined first. */
  readonly members: { readonly part: ListPart } | { readonly clean: Grid };
  readonly date: SerialDay;
}

/** Payments are projected only once every member has a present value. */
export function* computePortfolioResults(request: ValuationRequest): Job<PortfolioResults> {
  const { members, date } = request;
  const table = tableParameter.read(request.table);
  const options = definePortfolioOptionsParameter().read(request.options, "AVOE_VALUE");
  const curve = interestOrCurveParameter.read(request.interest);
  const withdrawal = withdrawalRatesParameter.read(request.withdrawal);
  const assumptions = createMemberAssumptions(table, date, curve, options, withdrawal);
  const input =
    "part" in members
      ? openListPart(members.part, members.part.mapping, date).input
      : createListInput(members.clean, { isReviewed: true });
  const staff = yield* scaleProgress(readMembers(input, date), 0, 0.2);
  const values = yield* scaleProgress(valueMembers(staff, assumptions), 0.2, 0.6);
  const results = {
    values,
    inputs: listMemberInputs(staff, assumptions),
    conventions: listPortfolioConventions(table, options),
  };
  if (typeof computeTotal(values, "presentValue") !== "number" || !canProjectCashFlows(request.options)) return results;
  return { ...results, payments: yield* scaleProgress(projectMemberPayments(staff, assumptions), 0.6, 1) };
}

export function createPresentValueMeasure(request: Omit<ValuationRequest, "members">): TotalsMeasure {
  return function* ({ rows }, { answers }) {
    const { assumptions } = reviewAssumptions(request, answers);
    const value = computeTotal(
      (yield* computePortfolioResults({ ...request, ...assumptions, members: { clean: rows } })).values,
      "presentValue",
    );
    return typeof value === "number" ? [{ label: translate(effectTexts.presentValue), value }] : [];
  };
}
