import { type ReactElement, useMemo } from "react";
import * as v from "valibot";
import { getGridSize } from "../../cells/addresses.ts";
import type { Grid } from "../../cells/cell.ts";
import { EXAMPLE_RETIREMENT } from "../../functions/markov/retirement-range.ts";
import { formatInvalidityConvention, formatPaymentConvention } from "../../functions/tables/conventions.ts";
import { modelOptions } from "../../functions/tables/model-options.ts";
import { AVOE1999P } from "../../kernel/tables/avoe1999p/source.ts";
import { AVOE1999P_NOTE } from "../../messages/built-in-tables.ts";
import { annuityBenefitTexts, calculatorTexts } from "../../messages/calculator.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import { basisTexts, componentTexts, rateTexts } from "../../messages/pane.ts";
import { retirementTexts } from "../../messages/retirement.ts";
import {
  buildRetirementSheets,
  computeRetirementResults,
  createRetirementFormulas,
  type RetirementFigures,
  type RetirementSetup,
} from "../../sheets/retirement.ts";
import type { Formula } from "../../sheets/sheet.ts";
import { AnnuityOptionsPanel } from "../calculator/annuity-options.tsx";
import { VALUE_DECIMALS } from "../calculator/values.ts";
import { BasisFields } from "../components/basis-fields.tsx";
import { Chart, type PlotSeries } from "../components/chart.tsx";
import { DataTable, ResultTable } from "../components/data-table.tsx";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { CheckField } from "../components/fields.tsx";
import type { FigureSource } from "../components/figure-source.ts";
import { formatNumber } from "../components/format.ts";
import { FormulaList } from "../components/formula-list.tsx";
import { createRangeArgument, type RequiredRange } from "../components/formula-ranges.ts";
import { Columns, Note, Section, Stack } from "../components/layout.tsx";
import { ErrorBar, Notice } from "../components/messages.tsx";
import { useFieldsValid } from "../components/validity.tsx";
import { RangePicker } from "../ranges/range-picker.tsx";
import { rangeSourceSchema } from "../ranges/range-source.ts";
import { useRange } from "../ranges/use-range.ts";
import { resolveCallOptions, useAnnuityBasis } from "../state/annuity-options.ts";
import { defineInput } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { useTable } from "../state/tables.ts";
import { tryOrError } from "../state/try-or-error.ts";
import { useWorkbook } from "../state/workbook.ts";

const scheduleInput = defineInput("retirement.schedule", v.optional(rangeSourceSchema), undefined);
const earlySurchargeInput = defineInput("retirement.earlySurcharge", v.boolean(), false);

const VALUE_COLUMNS = ["fixed", "variable"] as const;
const [FIRST_SHOWN_AGE, LAST_SHOWN_AGE] = [45, 75];

function shownColumn(grid: Grid, name: string): number[] {
  const rows = grid.slice(1).filter(([age]) => Number(age) >= FIRST_SHOWN_AGE && Number(age) <= LAST_SHOWN_AGE);
  return rows.map((row) => row[grid[0].indexOf(name)] as number);
}

/** Two series in one colour for each column: the column itself and its `_fixed` counterpart. */
function createSeriesPairs(
  grid: Grid,
  formula: Formula,
  columns: Readonly<Record<string, LocalizedText>>,
): { series: PlotSeries[]; sources: FigureSource[] } {
  const series = Object.entries(columns).flatMap(([name, text], colour) =>
    VALUE_COLUMNS.toReversed().map((kind) => {
      const column = kind === "fixed" ? `${name}_fixed` : name;
      const label = `${translate(text)}, ${translate(retirementTexts[kind])}`;
      return { label, values: shownColumn(grid, column), colour, column };
    }),
  );
  return { series, sources: series.map(({ column }) => ({ formula, column })) };
}

interface FigureProps {
  readonly results: RetirementFigures<number, Grid>;
  readonly formulas: RetirementFigures<Formula>;
  /** What a formula that reads the schedule needs. */
  readonly ranges: readonly RequiredRange[];
}

function Charts({ results, formulas, ranges }: FigureProps): ReactElement {
  const { rates, stocks } = results;
  const renderFormula = (key: "rates" | "stocks"): ReactElement => (
    <FormulaList
      formulas={[
        { label: translate(retirementTexts[key]), formula: formulas[key], spill: getGridSize(results[key]), ranges },
      ]}
    />
  );
  // Use whole ages only: just before an age of certain retirement, a row's rates cover only part of a year.
  const ages = shownColumn(rates, "age");
  const shifts = shownColumn(rates, "ageShift").map((shift, row) => (Number.isInteger(ages[row]) ? Number(shift) : 0));
  const largest = shifts.indexOf(Math.min(...shifts));
  const axis = { xLabel: translate(basisTexts.age), readAt: 62 };
  return (
    <>
      <Section title={translate(retirementTexts.stocks)}>
        <Chart
          {...axis}
          label={translate(retirementTexts.stocks)}
          x={shownColumn(stocks, "age")}
          yLabel={translate(retirementTexts.lives)}
          format={(lives) => formatNumber(lives, 0)}
          {...createSeriesPairs(stocks, formulas.stocks, {
            La: retirementTexts.actives,
            Li: retirementTexts.invalids,
            Lp: retirementTexts.pensioners,
          })}
        />
        {renderFormula("stocks")}
        <Note>{translate(retirementTexts.invalidsForLife)}</Note>
      </Section>
      {shifts.length > 0 && (
        <Section title={translate(retirementTexts.rates)}>
          <Chart
            {...axis}
            log
            label={translate(retirementTexts.rates)}
            x={ages}
            yLabel={translate(calculatorTexts.probability)}
            {...createSeriesPairs(rates, formulas.rates, { qa: rateTexts.qa, i: rateTexts.i })}
          />
          {renderFormula("rates")}
          {shifts[largest] < 0 && (
            <Note>
              {translate(retirementTexts.largestShift, {
                years: formatNumber(-shifts[largest], 1),
                age: ages[largest],
              })}
            </Note>
          )}
        </Section>
      )}
    </>
  );
}

function Expectancies({ results, formulas, ranges }: FigureProps): ReactElement {
  const labels = results.values.map(({ benefit }) => `${translate(annuityBenefitTexts[benefit])} (${benefit})`);
  return (
    <>
      <DataTable
        label={translate(retirementTexts.expectancies)}
        columns={[
          translate(retirementTexts.benefit),
          ...VALUE_COLUMNS.map((kind) => ({ header: translate(retirementTexts[kind]), decimals: VALUE_DECIMALS })),
        ]}
        rows={results.values.map(({ fixed, variable }, row) => [labels[row], fixed, variable])}
        getSource={(row, column) => ({ formula: formulas.values[row][VALUE_COLUMNS[column - 1]] })}
      />
      <FormulaList
        formulas={formulas.values.flatMap((calls, row) =>
          VALUE_COLUMNS.map((kind) => ({
            label: `${translate(retirementTexts[kind])}: ${labels[row]}`,
            formula: calls[kind],
            ranges: kind === "variable" ? ranges : [],
          })),
        )}
      />
    </>
  );
}

function formatConventions({ frequency, options }: RetirementSetup): string {
  const values = modelOptions.read(options);
  return [
    formatPaymentConvention(frequency, values),
    formatInvalidityConvention(values),
    translate(retirementTexts.latestAge),
  ].join(" ");
}

export default function RetirementView(): ReactElement {
  const basis = useAnnuityBasis();
  const table = useTable(AVOE1999P);
  const live = useWorkbook() !== undefined;
  const valid = useFieldsValid();
  const earlySurcharge = useStore(earlySurchargeInput);
  const range = useRange(useStore(scheduleInput));
  const { source, picked } = range;
  const setup = useMemo<RetirementSetup>(
    () => ({
      ...basis,
      options: resolveCallOptions(basis, table),
      earlySurcharge,
      schedule: picked?.grid ?? EXAMPLE_RETIREMENT,
      madeUp: !picked,
    }),
    [basis, table, earlySurcharge, picked],
  );
  const results = useMemo(() => tryOrError(() => computeRetirementResults(setup)), [setup]);
  const { argument, ranges } = createRangeArgument(
    translate(retirementTexts.schedule),
    picked ?? { grid: EXAMPLE_RETIREMENT },
  );
  const figures = valid &&
    !(results instanceof Error) && { results, formulas: createRetirementFormulas(setup, argument), ranges };
  return (
    <Columns>
      <Stack>
        <Section>
          <Note>
            {translate(retirementTexts.intro)} {translate(AVOE1999P_NOTE)}
          </Note>
          <BasisFields tables={[table]} fields={["years", "sex", "group", "pensionAge", "interest", "frequency"]} />
          <AnnuityOptionsPanel />
          <RangePicker
            label={translate(retirementTexts.schedule)}
            hint={translate(retirementTexts.scheduleHint)}
            range={range}
            onChange={scheduleInput.set}
          />
          {!source && <Notice>{translate(retirementTexts.exampleShown)}</Notice>}
          {!source && <ResultTable label={translate(retirementTexts.madeUp)} grid={EXAMPLE_RETIREMENT} />}
          <CheckField
            label={translate(retirementTexts.earlySurcharge)}
            value={earlySurcharge}
            onChange={earlySurchargeInput.set}
          />
          {valid && results instanceof Error && <ErrorBar error={results} />}
          {!valid && <Note>{translate(componentTexts.correctFields)}</Note>}
        </Section>
        {figures && (
          <Section title={translate(retirementTexts.expectancies)}>
            <Expectancies {...figures} />
            <Note>{formatConventions(setup)}</Note>
            {!earlySurcharge && <Note>{translate(retirementTexts.withoutSurcharge)}</Note>}
            <ExportSheetsButton
              fileName={translate(retirementTexts.sheet)}
              sheets={(taken) => buildRetirementSheets(setup, live, taken.sheets)}
            />
          </Section>
        )}
      </Stack>
      <Stack>{figures && <Charts {...figures} />}</Stack>
    </Columns>
  );
}
