import type { ReactElement } from "react";
import type { Value } from "../../cells/cell.ts";
import { calculatorTexts } from "../../messages/calculator.ts";
import { translate } from "../../messages/language.ts";
import { basisTexts, rateTexts } from "../../messages/pane.ts";
import type { Formula } from "../../sheets/sheet.ts";
import { Chart, type PlotSeries } from "../components/chart.tsx";
import { listTableRanges } from "../components/formula-ranges.ts";
import { FormulaBox } from "../components/insert-button.tsx";
import { Disclosure } from "../components/layout.tsx";
import type { PaneTable } from "../state/tables.ts";
import { splitRateColumns } from "./values.ts";

type Kind = keyof typeof rateTexts;

const OWN_DEATHS: readonly Kind[] = ["qa", "qi", "qg", "qp"];

/** Merges the four equal death rates of a plain life table, and omits all-zero rates, which a log scale cannot show. */
function createPlotSeries(columns: ReadonlyMap<string, Value[]>): (PlotSeries & { readonly column: Kind })[] {
  const valuesOf = (kind: Kind): Value[] => columns.get(kind) ?? [];
  const isPlain = OWN_DEATHS.every((kind) => valuesOf(kind).every((value, row) => value === valuesOf("qp")[row]));
  return (Object.keys(rateTexts) as Kind[]).flatMap((kind) => {
    const values = valuesOf(kind);
    if (!values.some((value) => Number(value) > 0)) return [];
    if (isPlain && OWN_DEATHS.includes(kind)) {
      return kind === "qa" ? [{ label: `${translate(calculatorTexts.allDeaths)} (q)`, values, column: kind }] : [];
    }
    return [{ label: `${translate(rateTexts[kind])} (${kind})`, values, column: kind }];
  });
}

export function RatesChart({
  rates,
  formula,
  table,
  age,
}: {
  readonly rates: Value[][];
  readonly formula: Formula;
  readonly table: PaneTable;
  readonly age: number;
}): ReactElement {
  const columns = splitRateColumns(rates);
  const series = createPlotSeries(columns);
  return (
    <>
      <Chart
        label={translate(calculatorTexts.ratesChart)}
        x={columns.get("age") as number[]}
        series={series}
        sources={series.map(({ column }) => ({ formula, column }))}
        log
        readAt={age}
        xLabel={translate(basisTexts.age)}
        yLabel={translate(calculatorTexts.probability)}
      />
      <Disclosure title={translate(calculatorTexts.ratesFormula)}>
        <FormulaBox
          formula={formula}
          spill={{ rows: rates.length, columns: rates[0].length }}
          ranges={listTableRanges(table)}
          appearance="secondary"
        />
      </Disclosure>
    </>
  );
}
