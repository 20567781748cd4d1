import { formatCellAddress } from "../../cells/addresses.ts";
import { getCalendarYear } from "../../kernel/calendar.ts";
import { translate } from "../../messages/language.ts";
import { reportTexts as texts } from "../../messages/report.ts";
import { staffBenefitTexts, standardTexts } from "../../messages/year-end.ts";
import type { CellStyle, Sheet, SheetCell } from "../../sheets/sheet.ts";
import { MAX_REPORT_PAYMENT_YEARS, type ReportCellProvider } from "./cell-provider.ts";
import { createSumCell } from "./linked-cells.ts";
import { computePageColumnWidths, ReportPageWriter } from "./page-writer.ts";

/** The last year of each band of maturity. */
const BANDS = [1, 5, 10, 20];
const YEARS_SHOWN = 30;
const CHART_ROWS = 15;

export function buildPaymentsSheet(figures: ReportCellProvider, name: string): Sheet | undefined {
  const { inputs, results } = figures.report;
  const cases = results.filter(({ payments }) => payments);
  if (cases.length === 0) return undefined;
  const title = translate(texts.paymentsTitle, { standard: standardTexts[cases[0].standard] });
  const page = new ReportPageWriter(inputs, title, computePageColumnWidths(cases.length + 1));
  const header = [...cases.map(({ benefit }) => translate(staffBenefitTexts[benefit])), translate(texts.total)];
  function band(label: SheetCell, first: number, last: number, style?: CellStyle): void {
    const cells = cases.map((result) => figures.paymentSum(result, "payments", first, last));
    page.format(0, 0, { align: "left" }).figures(label, [...cells, createSumCell(cells)], style);
  }

  page.prose(translate(texts.paymentsNote), "note");
  const place = `${page.next(0)}:${formatCellAddress(page.rows.length + CHART_ROWS - 1, header.length)}`;
  for (let row = 0; row < CHART_ROWS; row++) page.add();
  page.header(translate(texts.maturity), header);
  BANDS.forEach((last, index) => {
    const first = (BANDS[index - 1] ?? 0) + 1;
    band(translate(first === last ? texts.firstYear : texts.years, { first, last }), first, last);
  });
  band(translate(texts.later), BANDS[BANDS.length - 1] + 1, MAX_REPORT_PAYMENT_YEARS);
  band(translate(texts.total), 1, MAX_REPORT_PAYMENT_YEARS, "total");
  page.figures(
    translate(texts.duration),
    cases.map((result) => figures.paymentSum(result, "duration", 1, MAX_REPORT_PAYMENT_YEARS)),
    undefined,
    "0.0",
  );

  page.header(translate(texts.financialYear), header);
  const top = page.rows.length;
  const years = Math.max(1, Math.min(YEARS_SHOWN, Math.max(...cases.map(({ payments = [] }) => payments.length))));
  for (let year = 1; year <= years; year++) band(getCalendarYear(inputs.date) + year, year, year);
  band(translate(texts.later), years + 1, MAX_REPORT_PAYMENT_YEARS);
  const categories = `${formatCellAddress(top, 0)}:${formatCellAddress(top + years - 1, 0)}`;
  const series = `${formatCellAddress(top - 1, 1)}:${formatCellAddress(top + years - 1, cases.length)}`;
  return { ...page.sheet(name, { isOnePage: true }), charts: [{ kind: "columns", title, categories, series, place }] };
}
