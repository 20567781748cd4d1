// The formulas behind the figures that the view shows. Unlike those of a live report, they state their assumptions.
import type { Grid } from "../../cells/cell.ts";
import { type Argument, isGrid } from "../../functions/runtime/arguments.ts";
import { joinOptions } from "../../functions/runtime/options.ts";
import { formatIsoDate } from "../../kernel/calendar.ts";
import { translate } from "../../messages/language.ts";
import { listNameTexts } from "../../messages/list-import.ts";
import { getAssumptionArguments, type YearInputs } from "../../report/inputs.ts";
import { getSettingLabel } from "../../report/setting-declarations.ts";
import type { ValuationCase } from "../../report/settings.ts";
import { createCallFormula, type FormulaArgument } from "../../sheets/formula.ts";
import { STAFF_LIST_SCHEMA } from "../../valuation/lists/staff-list.ts";
import { createListArgument, createRangeArgument, type RangeArgument } from "../components/formula-ranges.ts";
import type { ShownFormula } from "../components/insert-button.tsx";

/** Returns AVOE_PROVISION for a case, or with an `id` AVOE_PROVISION_EXPLAIN. Both end in a row of totals. */
export type CaseFormulaFactory = (valuationCase: ValuationCase, id?: string) => ShownFormula;

function toRangeArgument(title: string, argument: Argument): RangeArgument {
  return isGrid(argument)
    ? createRangeArgument(title, { grid: argument as Grid })
    : { argument: argument as FormulaArgument, ranges: [] };
}

/** `tableInWorkbook` refers to the table of `inputs`, if the workbook has it. */
export function createCaseFormulaFactory(inputs: YearInputs, tableInWorkbook: FormulaArgument): CaseFormulaFactory {
  const table = tableInWorkbook
    ? { argument: tableInWorkbook, ranges: [] }
    : toRangeArgument(inputs.table?.name ?? "", inputs.table?.argument ?? "");
  const members = createListArgument(translate(listNameTexts.members), STAFF_LIST_SCHEMA, inputs.members);
  return (valuationCase, id) => {
    const [givenInterest, options, givenWithdrawal, givenPlan] = getAssumptionArguments(inputs.settings, valuationCase);
    const [interest, withdrawal, plan] = Object.entries({
      interest: givenInterest,
      withdrawal: givenWithdrawal,
      plan: givenPlan,
    }).map(([name, argument]) => toRangeArgument(translate(getSettingLabel(name)), argument));
    const formula = createCallFormula(
      id === undefined ? "AVOE_PROVISION" : "AVOE_PROVISION_EXPLAIN",
      table.argument,
      members.argument,
      formatIsoDate(inputs.date),
      valuationCase.benefit,
      valuationCase.standard,
      ...(id === undefined ? [] : [id]),
      interest.argument,
      joinOptions(options, "total=true"),
      withdrawal.argument,
      plan.argument,
    );
    return { formula, ranges: [table, members, interest, withdrawal, plan].flatMap(({ ranges }) => ranges) };
  };
}
