import { type ReactElement, useMemo, useState } from "react";
import { getGridSize } from "../../cells/addresses.ts";
import type { CountRow } from "../../functions/graduation/readers/counts.ts";
import { readTableRange } from "../../functions/tables/table-range.ts";
import { computeTrendRate } from "../../kernel/graduation/trend/model.ts";
import { listIntegers } from "../../kernel/tables/age-vector.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import { formatColumnKey } from "../../kernel/tables/column-key.ts";
import { countsTexts, trendTexts } from "../../messages/graduation.ts";
import { translate } from "../../messages/language.ts";
import { basisTexts } from "../../messages/pane.ts";
import { createCallFormula } from "../../sheets/formula.ts";
import type { Formula } from "../../sheets/sheet.ts";
import { Chart, type PlotSeries } from "../components/chart.tsx";
import { ResultTable } from "../components/data-table.tsx";
import { SelectField } from "../components/fields.tsx";
import type { FigureSource } from "../components/figure-source.ts";
import { formatPercent } from "../components/format.ts";
import { FormulaList } from "../components/formula-list.tsx";
import { Disclosure, FieldGrid, Note, Section } from "../components/layout.tsx";
import { ErrorBar } from "../components/messages.tsx";
import { useFieldsValid, ValidationScope } from "../components/validity.tsx";
import { useStore } from "../state/store.ts";
import { tryOrError } from "../state/try-or-error.ts";
import type { PickedCounts } from "./counts-section.tsx";
import { TREND_INPUTS } from "./graduation-inputs.ts";
import { type DerivedTable, SaveTableSection } from "./save-table-section.tsx";
import { ExtensionFields, formatExtensionOptions, toSexChoices } from "./settings.tsx";
import { buildTableFromTrendFits, findTrendFitColumn, type TrendFitOutput } from "./trend-fit.ts";

interface TrendSeries {
  readonly x: number[];
  readonly trend: PlotSeries[];
  readonly level: PlotSeries[];
}

const NORMAL_QUANTILE = 1.96;

/**
 * The chart series. The bounds are the sampler's quantiles, or else come from the mode's standard errors.
 * The improvement is −β, so the lower bound of β gives the upper bound of the improvement.
 */
function createFitSeries(fit: TrendFitOutput): TrendSeries {
  const [x, alpha, beta, errors, [year]] = ["age", "alpha", "beta", "betaSe", "baseYear"].map(
    (name) => findTrendFitColumn(fit, name) ?? [],
  );
  const bound = (name: string, sign: number): number[] =>
    findTrendFitColumn(fit, name) ?? beta.map((value, index) => value + sign * NORMAL_QUANTILE * errors[index]);
  const improvement = (label: string, values: number[]): PlotSeries => ({
    label,
    values: values.map((value) => -value),
    colour: values === beta ? 0 : 7,
  });
  return {
    x,
    trend: [
      improvement(translate(trendTexts.improvement), beta),
      improvement(translate(trendTexts.upper), bound("betaLow", -1)),
      improvement(translate(trendTexts.lower), bound("betaHigh", 1)),
    ],
    level: [
      { label: translate(trendTexts.level, { year }), values: alpha.map((value) => computeTrendRate(value, 0, 0)) },
    ],
  };
}

/** Adds the table's rates and trend as the first series. They go on beyond the ages of the fit. */
function addExtensionSeries(series: TrendSeries, { rows }: DerivedTable, sex: Sex | undefined): TrendSeries {
  const table = readTableRange(rows);
  const x = listIntegers(series.x[0], table.lastAge);
  const extend = (fitted: readonly PlotSeries[], kind: "q" | "trend"): PlotSeries[] => {
    const column = table.columns.get(formatColumnKey({ kind, sex }));
    return [
      { label: translate(trendTexts.finishedTable), values: x.map((age) => column?.[age] ?? NaN), colour: 1 },
      ...fitted.map((line) => ({ colour: 0, ...line, values: x.map((_, index) => line.values[index] ?? NaN) })),
    ];
  };
  return { x, trend: extend(series.trend, "trend"), level: extend(series.level, "q") };
}

const percent = (value: number): string => formatPercent(value);

interface ChartProps {
  readonly fit: TrendFitOutput;
  readonly table?: DerivedTable;
  readonly formulas: Readonly<Record<"fit" | "table", Formula>>;
}

function FitCharts({ fit, table, formulas }: ChartProps): ReactElement {
  const { x, trend, level } = useMemo(
    () => (table ? addExtensionSeries(createFitSeries(fit), table, fit.sex) : createFitSeries(fit)),
    [fit, table],
  );
  const readAt = findTrendFitColumn(fit, "age")?.at(fit.rows.length >> 1);
  const listSources = (kind: "q" | "trend"): FigureSource[] =>
    table ? [{ formula: formulas.table, column: formatColumnKey({ kind, sex: fit.sex }) }] : [];
  const accepted = ["alphaAcceptance", "betaAcceptance"].flatMap((name) => findTrendFitColumn(fit, name) ?? []);
  return (
    <>
      <Chart
        label={translate(trendTexts.trendChart)}
        x={x}
        series={trend}
        sources={listSources("trend")}
        readAt={readAt}
        xLabel={translate(basisTexts.age)}
        yLabel={translate(trendTexts.improvement)}
        format={percent}
      />
      <Chart
        label={translate(trendTexts.levelChart)}
        x={x}
        series={level}
        sources={listSources("q")}
        readAt={readAt}
        log
        xLabel={translate(basisTexts.age)}
        yLabel={translate(countsTexts.deathRate)}
      />
      {accepted.length > 0 && (
        <Note>
          {translate(trendTexts.acceptance, {
            low: formatPercent(Math.min(...accepted), 0),
            high: formatPercent(Math.max(...accepted), 0),
          })}
        </Note>
      )}
      <Disclosure title={translate(trendTexts.parameters)}>
        <ResultTable
          label={translate(trendTexts.fitSheet)}
          grid={fit.rows}
          getSource={(row, column) =>
            column === 0
              ? undefined
              : { formula: formulas.fit, row: fit.rows[row + 1][0] as number, column: String(fit.rows[0][column]) }
          }
        />
      </Disclosure>
    </>
  );
}

export function TrendResult({
  fits,
  picked,
  usedCounts,
}: {
  readonly fits: readonly TrendFitOutput[];
  readonly picked: PickedCounts;
  readonly usedCounts: readonly CountRow[];
}): ReactElement {
  const valid = useFieldsValid();
  const sexes = fits.flatMap((fit) => (fit.sex ? [fit.sex] : []));
  const [shownSex, setShownSex] = useState(sexes[0]);
  const extension = formatExtensionOptions(useStore(TREND_INPUTS.extension));
  const { source } = picked;
  const built = useMemo(
    () => tryOrError(() => buildTableFromTrendFits(fits, extension, source)),
    [fits, extension, source],
  );
  const table = valid && !(built instanceof Error) ? built : undefined;
  const shownFit = fits.find((fit) => fit.sex === shownSex) ?? fits[0];
  const toFormula = ({ options }: TrendFitOutput): Formula => createCallFormula("GRAD_TREND", picked.argument, options);
  const [firstFit, femaleFit] = fits.map(toFormula);
  const formulas = {
    fit: toFormula(shownFit),
    table: createCallFormula("GRAD_TREND_TABLE", firstFit, femaleFit, extension),
  };
  const { ranges } = picked;
  const labelledFormulas = [
    ...(table
      ? [{ label: translate(basisTexts.table), formula: formulas.table, spill: getGridSize(table.rows), ranges }]
      : []),
    { label: translate(trendTexts.fitSheet), formula: formulas.fit, spill: getGridSize(shownFit.rows), ranges },
  ];
  return (
    <>
      <Section title={translate(trendTexts.result)}>
        {sexes.length > 1 && (
          <FieldGrid>
            <SelectField
              label={translate(countsTexts.shownSex)}
              choices={toSexChoices(sexes)}
              value={shownSex}
              onChange={setShownSex}
            />
          </FieldGrid>
        )}
        <FitCharts fit={shownFit} table={table} formulas={formulas} />
        <FieldGrid>
          <ExtensionFields input={TREND_INPUTS.extension} />
        </FieldGrid>
        <ErrorBar error={valid && built instanceof Error && built} />
        <FormulaList formulas={labelledFormulas} />
      </Section>
      {table && (
        <ValidationScope>
          <SaveTableSection input={TREND_INPUTS.table} built={table} picked={picked} usedCounts={usedCounts} />
        </ValidationScope>
      )}
    </>
  );
}
