import { type ReactElement, useMemo } from "react";
import type { SexSpecificExperienceTable } from "../../functions/graduation/experience.ts";
import type { ExperienceTable } from "../../kernel/graduation/experience-table.ts";
import type { AgeVector } from "../../kernel/tables/basis.ts";
import { findFirstDefinedAge, findLastDefinedAge, listIntegers } from "../../kernel/tables/age-vector.ts";
import { formatColumnKey } from "../../kernel/tables/column-key.ts";
import { countsTexts, graduateTexts } from "../../messages/graduation.ts";
import { translate } from "../../messages/language.ts";
import { basisTexts } from "../../messages/pane.ts";
import type { Formula } from "../../sheets/sheet.ts";
import { Chart, type PlotSeries } from "../components/chart.tsx";
import type { FigureSource } from "../components/figure-source.ts";
import { formatNumber } from "../components/format.ts";
import { Note } from "../components/layout.tsx";

const GUIDE = 2;
const GUIDE_COLOUR = 7;
const RESIDUALS_HEIGHT = 150;

const twoDecimals = (value: number): string => formatNumber(value, 2);

function plotted({ q, raw, residual }: ExperienceTable): { x: number[]; rates: PlotSeries[]; residuals: PlotSeries[] } {
  const x = listIntegers(findFirstDefinedAge(q), findLastDefinedAge(q));
  const over = (values: AgeVector): number[] => x.map((age) => values[age]);
  return {
    x,
    rates: [
      { label: translate(graduateTexts.raw), values: over(raw), kind: "points", colour: 1 },
      { label: translate(graduateTexts.graduated), values: over(q), colour: 0 },
    ],
    residuals: [
      { label: translate(graduateTexts.residual), values: over(residual), kind: "points", colour: 1 },
      { label: translate(graduateTexts.upper), values: x.map(() => GUIDE), colour: GUIDE_COLOUR },
      { label: translate(graduateTexts.lower), values: x.map(() => -GUIDE), colour: GUIDE_COLOUR },
    ],
  };
}

export function formatFitQuality({ residual, degreesOfFreedom }: ExperienceTable): string {
  const observed = residual.filter((value) => !Number.isNaN(value));
  return translate(graduateTexts.quality, {
    outside: observed.filter((value) => Math.abs(value) > GUIDE).length,
    ages: observed.length,
    parameters: formatNumber(degreesOfFreedom, 1),
  });
}

interface Props {
  readonly table: SexSpecificExperienceTable;
  /** The call of GRAD_TABLE. */
  readonly formula: Formula;
}

export function GraduationCharts({ table, formula }: Props): ReactElement {
  const toSource = (kind: string): FigureSource => ({ formula, column: formatColumnKey({ kind, sex: table.sex }) });
  const { x, rates, residuals } = useMemo(() => plotted(table), [table]);
  const axis = {
    x,
    xLabel: translate(basisTexts.age),
    readAt: Math.round((findFirstDefinedAge(table.raw) + findLastDefinedAge(table.raw)) / 2),
  };
  return (
    <>
      <Chart
        label={translate(graduateTexts.ratesChart)}
        {...axis}
        series={rates}
        sources={["#raw", "q"].map(toSource)}
        log
        yLabel={translate(countsTexts.deathRate)}
      />
      <Chart
        label={translate(graduateTexts.residualsChart)}
        {...axis}
        series={residuals}
        sources={[toSource("#residual")]}
        height={RESIDUALS_HEIGHT}
        yLabel={translate(graduateTexts.residual)}
        format={twoDecimals}
      />
      <Note>
        {formatFitQuality(table)}
        {table.deaths.includes(0) && ` ${translate(graduateTexts.zeros)}`}
      </Note>
    </>
  );
}
