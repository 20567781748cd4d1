import { formatRangeAddress } from "../../../cells/addresses.ts";
import { type LocalizedText, translate } from "../../../messages/language.ts";
import { CHART_TEXTS as TEXTS } from "../../../messages/rg99-formulas.ts";
import type { Sheet, SheetCell, SheetChart } from "../../sheet.ts";
import type { Rg99Names } from "../layout.ts";
import { RG99_AGES, RG99_HEADER_ROW } from "../results.ts";

const [FIRST_ROW, CHART_ROWS, CHART_COLUMNS] = [3, 19, 9];

export function buildRg99ChartsSheet(names: Rg99Names, caption: SheetCell): Sheet {
  const lines = (
    title: LocalizedText,
    source: string,
    column: number,
    columns: number,
    lastAge: number,
  ): Omit<SheetChart, "place"> => {
    const rows = RG99_AGES.indexOf(lastAge) + 1;
    return {
      kind: "lines",
      title: translate(title),
      source,
      categories: formatRangeAddress({ row: RG99_HEADER_ROW + 1, column: 0, rows, columns: 1 }),
      series: formatRangeAddress({ row: RG99_HEADER_ROW, column, rows: rows + 1, columns }),
    };
  };
  const charts = [
    { ...lines(TEXTS.allRates, names.rates, 1, 6, 100), isLogarithmic: true, numberFormat: "General" },
    { ...lines(TEXTS.beforePension, names.rates, 1, 3, 70), numberFormat: "0.00" },
    lines(TEXTS.stocks, names.intensities, 7, 4, 110),
  ].map((chart, index) => ({
    ...chart,
    place: formatRangeAddress({
      row: FIRST_ROW + index * (CHART_ROWS + 1),
      column: 0,
      rows: CHART_ROWS,
      columns: CHART_COLUMNS,
    }),
  }));
  return {
    name: names.charts,
    rows: [[translate(TEXTS.title)], [caption]],
    formats: [{ range: "A1", style: "title" }],
    columnWidths: Array<number>(CHART_COLUMNS).fill(12),
    hidesGrid: true,
    print: { isOnePage: true },
    charts,
  };
}
