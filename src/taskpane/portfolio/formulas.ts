// The formulas behind the figures that the view shows.
import type { Grid } from "../../cells/cell.ts";
import { CASH_FLOW_COLUMNS, MEMBER_VALUE_COLUMNS } from "../../functions/portfolio/layout.ts";
import { formatIsoDate } from "../../kernel/calendar.ts";
import { translate } from "../../messages/language.ts";
import { portfolioTexts as texts } from "../../messages/portfolio.ts";
import { createCallFormula } from "../../sheets/formula.ts";
import { getLocalizedExampleMembers, type PortfolioResults, type PortfolioSetup } from "../../sheets/portfolio.ts";
import { MEMBER_LIST_SCHEMA } from "../../valuation/lists/member-list.ts";
import type { LabelledFormula } from "../components/formula-list.tsx";
import {
  createListArgument,
  createRangeArgument,
  listTableRanges,
  type RangeArgument,
} from "../components/formula-ranges.ts";
import { createImportedListArgument } from "../lists/list-argument.ts";
import type { PickedRange } from "../ranges/range-source.ts";
import type { PaneTable } from "../state/tables.ts";
import type { ListImportResult } from "../worker/tasks.ts";

export interface PortfolioFormulas {
  readonly values: LabelledFormula;
  readonly payments: LabelledFormula;
}

export interface PortfolioCells {
  readonly members: RangeArgument;
  readonly curve?: PickedRange;
  readonly withdrawalScale?: PickedRange;
}

/** The header and the row of totals. */
const EXTRA_ROWS = 2;

/** The list of `outcome`, or else the example. */
export function createMembersArgument(
  outcome: ListImportResult | undefined,
  picked: PickedRange | undefined,
): RangeArgument {
  return (
    createImportedListArgument("members", outcome, picked) ??
    createListArgument(translate(texts.members), MEMBER_LIST_SCHEMA, getLocalizedExampleMembers())
  );
}

export function createPortfolioFormulas(
  setup: PortfolioSetup,
  table: PaneTable,
  cells: PortfolioCells,
  results: PortfolioResults,
): PortfolioFormulas {
  const { members } = cells;
  function createRatesArgument(key: "curve" | "withdrawalScale", rate: number | Grid | undefined): RangeArgument {
    const picked = cells[key];
    return picked ? createRangeArgument(translate(texts[key]), picked) : { argument: rate as number, ranges: [] };
  }
  const interest = createRatesArgument("curve", setup.interest);
  const withdrawal = createRatesArgument("withdrawalScale", setup.withdrawal || undefined);
  const date = formatIsoDate(setup.valuationDate);
  const args = [setup.table, members.argument, date, interest.argument, setup.options, withdrawal.argument];
  const ranges = [...listTableRanges(table), ...members.ranges, ...interest.ranges, ...withdrawal.ranges];
  return {
    values: {
      label: translate(texts.totalsAndMembers),
      formula: createCallFormula("AVOE_VALUE", ...args),
      spill: {
        rows: results.values.ids.length + EXTRA_ROWS,
        columns: MEMBER_VALUE_COLUMNS.length + results.inputs.length,
      },
      ranges,
    },
    payments: {
      label: translate(texts.payments),
      formula: createCallFormula("AVOE_CASHFLOWS", ...args),
      spill: { rows: (results.payments?.length ?? 0) + EXTRA_ROWS, columns: CASH_FLOW_COLUMNS.length },
      ranges,
    },
  };
}
