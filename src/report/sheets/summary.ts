// The one page for the balance sheet.
import { shiftBalanceSheetDate } from "../../kernel/obligation/movements.ts";
import type { AccountingStandard, StaffBenefit } from "../../kernel/obligation/valuation.ts";
import { findBuiltInTableTexts } from "../../messages/built-in-tables.ts";
import { formatLocalDate, type LocalizedText, translate } from "../../messages/language.ts";
import { lineTexts, reportTexts as texts } from "../../messages/report.ts";
import { staffBenefitTexts, standardTexts } from "../../messages/year-end.ts";
import { getAustrianLaw } from "../../kernel/law.ts";
import type { CellStyle, Sheet, SheetCell } from "../../sheets/sheet.ts";
import { PERCENT_FORMAT } from "../../sheets/styles.ts";
import { listCaseBenefits, listCaseStandards, type ReportTable } from "../inputs.ts";
import { getSettingLabel } from "../setting-declarations.ts";
import { formatSettingKey, type ValuationCase } from "../settings.ts";
import { getHeldBack, listScheduleDates, TAX_PENSION } from "../table-change.ts";
import type { ReportCellProvider } from "./cell-provider.ts";
import { createSumCell, createWeightedSumCell } from "./linked-cells.ts";
import { computePageColumnWidths, ReportPageWriter } from "./page-writer.ts";

export function getReportTableTitle(table: ReportTable | undefined): string {
  const builtIn = table && table.mark === table.name ? findBuiltInTableTexts(table.name) : undefined;
  return builtIn ? translate(builtIn.title) : (table?.name ?? translate(texts.noTable));
}

type FigureOf = (valuationCase: ValuationCase) => SheetCell;

class Summary {
  private readonly figures: ReportCellProvider;
  readonly page: ReportPageWriter;
  private readonly benefits: StaffBenefit[];
  private readonly standards: AccountingStandard[];

  constructor(figures: ReportCellProvider) {
    this.figures = figures;
    const { inputs } = figures.report;
    [this.benefits, this.standards] = [listCaseBenefits(inputs.cases), listCaseStandards(inputs.cases)];
    this.page = new ReportPageWriter(
      inputs,
      translate(texts.title, { date: formatLocalDate(inputs.date) }),
      computePageColumnWidths(this.standards.length),
    );
  }

  private header(label: string): void {
    this.page.header(
      label,
      this.standards.map((standard) => translate(standardTexts[standard])),
    );
  }

  /** The sum over some benefits for each standard. It is empty where one of them lacks the figure. */
  private row(
    label: LocalizedText,
    figureOf: FigureOf,
    benefits: readonly StaffBenefit[] = this.benefits,
    style?: CellStyle,
  ): void {
    const cells = this.standards.map((standard) => {
      const parts = benefits.map((benefit) => figureOf({ benefit, standard }));
      return parts.includes(null) ? null : createSumCell(parts);
    });
    if (cells.some((cell) => cell !== null)) this.page.figures(translate(label), cells, style);
  }

  private byBenefit(label: string, figureOf: FigureOf): void {
    this.header(label);
    for (const benefit of this.benefits) this.row(staffBenefitTexts[benefit], figureOf, [benefit]);
    if (this.benefits.length > 1) this.row(texts.total, figureOf, this.benefits, "total");
  }

  provisions(): void {
    const { figures } = this;
    const { inputs, previous } = figures.report;
    const now: FigureOf = (valuationCase) => figures.reported(valuationCase);
    this.byBenefit(translate(texts.provisionsAt, { date: formatLocalDate(inputs.date) }), now);
    if (!previous) return;
    const before: FigureOf = (valuationCase) => previous.provisions[formatSettingKey(valuationCase)] ?? null;
    this.byBenefit(translate(texts.provisionsAt, { date: formatLocalDate(previous.date) }), before);
    this.row(texts.changeInYear, (valuationCase) =>
      before(valuationCase) === null
        ? null
        : createWeightedSumCell([
            [1, now(valuationCase)],
            [-1, before(valuationCase)],
          ]),
    );
  }

  tableChange(): void {
    const { date, tableChanges = [] } = this.figures.report.inputs;
    if (tableChanges.length === 0) return;
    this.page.header(translate(texts.tableChange, { source: getAustrianLaw(date).tableChange.source }), [""]);
    this.page.figures(translate(texts.fullProvision), [this.figures.total(TAX_PENSION, "provision")]);
    for (const change of tableChanges) {
      this.page.figures(translate(texts.tableDifference, { date: formatLocalDate(change.date) }), [change.difference]);
    }
    for (const day of listScheduleDates(tableChanges, date)) {
      const heldBack = getHeldBack({ tableChanges, date: day }, TAX_PENSION);
      this.page.figures(translate(texts.heldBackAt, { date: formatLocalDate(day) }), [heldBack]);
    }
  }

  pastYear(): void {
    const { figures, benefits, standards } = this;
    if (!figures.report.results.some(({ rollForward, standard }) => rollForward && standard !== "tax")) return;
    const lines =
      (...names: Parameters<ReportCellProvider["line"]>[1][]): FigureOf =>
      (valuationCase) =>
        valuationCase.standard === "tax" ? null : createSumCell(names.map((name) => figures.line(valuationCase, name)));
    this.header(translate(texts.pastYear));
    for (const name of ["serviceCost", "pastServiceCost", "interestCost", "benefitsPaid", "transfers"] as const) {
      this.row(lineTexts[name], lines(name));
    }
    const remeasured = lines("experience", "demographic", "financial");
    this.row(
      texts.remeasuredAfterEmployment,
      remeasured,
      benefits.filter((benefit) => benefit !== "jubilaeum"),
    );
    this.row(
      texts.remeasuredJubilees,
      remeasured,
      benefits.filter((benefit) => benefit === "jubilaeum"),
    );
    this.row(lineTexts.method, lines("method"));
    if (standards.includes("ias19")) this.page.prose(translate(texts.remeasurements), "note");
  }

  comingYear(): void {
    if (this.standards.every((standard) => standard === "tax")) return;
    const total =
      (column: "serviceCost" | "interestCost" | "payments"): FigureOf =>
      (valuationCase) =>
        valuationCase.standard === "tax" ? null : (this.figures.total(valuationCase, column) ?? 0);
    this.header(translate(texts.comingYear));
    this.row(lineTexts.serviceCost, total("serviceCost"));
    this.row(lineTexts.interestCost, total("interestCost"));
    this.row(texts.expectedPayments, total("payments"));
  }

  interest(): void {
    this.header(translate(getSettingLabel("interest")));
    for (const benefit of this.benefits) {
      const rates = this.standards.map((standard) => this.figures.interest({ benefit, standard }));
      this.page.figures(translate(staffBenefitTexts[benefit]), rates, undefined, PERCENT_FORMAT);
    }
  }

  people(): void {
    this.page.header(translate(texts.people), [translate(texts.count)]);
    for (const benefit of this.benefits) {
      const count = this.figures.headCount(benefit, "closing", "total");
      this.page.figures(translate(staffBenefitTexts[benefit]), [count ?? "–"], undefined, "#,##0");
    }
  }

  securities(): void {
    const { inputs, previous } = this.figures.report;
    const valuationCase = TAX_PENSION;
    if (!this.figures.resultOf(valuationCase)) return;
    const { share, source } = getAustrianLaw(inputs.date).securities;
    const needed = (date: number, provision: SheetCell): void => {
      if (provision !== null) {
        this.page.figures(translate(texts.neededAt, { date: formatLocalDate(date) }), [
          createWeightedSumCell([[share, provision]]),
        ]);
      }
    };
    this.page.header(translate(texts.securities, { source }), [""]);
    needed(inputs.date, previous?.provisions[formatSettingKey(valuationCase)] ?? null);
    needed(shiftBalanceSheetDate(inputs.date, 1), this.figures.reported(valuationCase));
  }
}

export function buildReportSummarySheet(figures: ReportCellProvider, name: string): Sheet {
  const { inputs, findings, isComplete } = figures.report;
  const summary = new Summary(figures);
  const { page } = summary;
  if (!isComplete) page.prose(translate(texts.incomplete), "alert");
  for (const part of [
    "provisions",
    "tableChange",
    "pastYear",
    "comingYear",
    "interest",
    "people",
    "securities",
  ] as const) {
    summary[part]();
  }
  const [faults, warnings] = ["fault", "warning"].map(
    (level) => findings.filter((finding) => finding.level === level).length,
  );
  page
    .add()
    .prose(
      `${translate(texts.basis, { table: getReportTableTitle(inputs.table) })} ${translate(texts.checkResult, { faults, warnings })}`,
    );
  page.add().add();
  page.add(["_".repeat(28), "_".repeat(listCaseStandards(inputs.cases).length > 1 ? 28 : 14)]);
  page.add([translate(texts.placeAndDate), translate(texts.signature)], "note");
  return page.sheet(name, { isOnePage: true });
}
