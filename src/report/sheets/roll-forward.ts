import { HALF_CENT } from "../../kernel/money.ts";
import { STAFF_STATUSES } from "../../kernel/obligation/person.ts";
import { HEAD_COUNT_MOVEMENTS } from "../../kernel/obligation/movements.ts";
import { ROLL_FORWARD_LINES, ROLL_FORWARD_SOURCES } from "../../kernel/obligation/views/roll-forward.ts";
import type { StaffBenefit } from "../../kernel/obligation/valuation.ts";
import { translate } from "../../messages/language.ts";
import { shortStatusTexts, staffStatusTexts } from "../../messages/lists.ts";
import { lineTexts, movementTexts, reportSheetNames, reportTexts } from "../../messages/report.ts";
import { staffBenefitTexts, standardTexts } from "../../messages/year-end.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import { listCaseBenefits, listCaseStandards, type YearRecord } from "../inputs.ts";
import { formatSettingKey, resolveSettingKeys, type ValuationCase } from "../settings.ts";
import { getHeldBack } from "../table-change.ts";
import type { ReportCellProvider } from "./cell-provider.ts";
import { createSumCell, createWeightedSumCell, getSheetCellNumber } from "./linked-cells.ts";
import { computePageColumnWidths, ReportPageWriter } from "./page-writer.ts";

function amounts(page: ReportPageWriter, figures: ReportCellProvider, cases: readonly ValuationCase[]): void {
  const { inputs, previous } = figures.report;
  const reported = cases.map((valuationCase) => (previous as YearRecord).provisions[formatSettingKey(valuationCase)]);
  const heldBackBefore = cases.map((valuationCase) => getHeldBack(previous as YearRecord, valuationCase));
  const released = cases.map(
    (valuationCase, index) => heldBackBefore[index] - getHeldBack(inputs, valuationCase) || null,
  );
  const differences = cases.map((valuationCase, index) =>
    createWeightedSumCell([
      [1, figures.line(valuationCase, "opening")],
      [-1, reported[index] + heldBackBefore[index]],
    ]),
  );
  page.header(
    translate(staffBenefitTexts[cases[0].benefit]),
    cases.map(({ standard }) => translate(standardTexts[standard])),
  );
  page.figures(translate(lineTexts.opening), reported, "total");
  if (differences.some((cell) => Math.abs(getSheetCellNumber(cell) ?? 0) > HALF_CENT)) {
    page.figures(translate(lineTexts.recalculation), differences);
  }
  for (const line of ROLL_FORWARD_LINES.slice(1)) {
    if (line === "closing" && released.some(Boolean)) page.figures(translate(lineTexts.tableChange), released);
    const cells = cases.map((valuationCase) => {
      const heldBack = line === "closing" ? getHeldBack(inputs, valuationCase) : 0;
      return heldBack
        ? createSumCell([figures.line(valuationCase, line), -heldBack])
        : figures.line(valuationCase, line);
    });
    const style =
      line === "closing" ? "total" : (ROLL_FORWARD_SOURCES as readonly string[]).includes(line) ? "note" : undefined;
    if (cells.some((cell) => getSheetCellNumber(cell) !== undefined)) {
      page.figures(translate(lineTexts[line]), cells, style);
    }
  }
  const estimated = cases.find(
    (valuationCase) =>
      valuationCase.standard !== "tax" && !resolveSettingKeys(inputs.settings, valuationCase).benefitsPaid,
  );
  if (estimated) page.prose(translate(reportTexts.paidEstimated, { key: `${estimated.benefit}.benefitsPaid` }), "note");
}

function headCounts(page: ReportPageWriter, figures: ReportCellProvider, benefit: StaffBenefit): void {
  const statuses = benefit === "pension" ? STAFF_STATUSES : [];
  page.header(translate(staffBenefitTexts[benefit]), [
    ...statuses.map((status) => translate({ ...staffStatusTexts, ...shortStatusTexts }[status])),
    translate(reportTexts.total),
  ]);
  HEAD_COUNT_MOVEMENTS.forEach((movement) => {
    if (benefit !== "pension" && movement.startsWith("moved")) return;
    const style = movement === "opening" || movement === "closing" ? "total" : undefined;
    page.figures(
      translate(movementTexts[movement]),
      [...statuses, "total" as const].map((status) => figures.headCount(benefit, movement, status)),
      style,
      "#,##0",
    );
  });
}

export function buildRollForwardSheet(figures: ReportCellProvider, name: string): Sheet | undefined {
  const { inputs, results } = figures.report;
  const rolled = results.filter(({ rollForward }) => rollForward);
  if (rolled.length === 0) return undefined;
  const page = new ReportPageWriter(
    inputs,
    translate(reportSheetNames.rollForward),
    computePageColumnWidths(listCaseStandards(rolled).length),
  );
  page.prose(translate(reportTexts.signs), "note");
  for (const benefit of listCaseBenefits(rolled)) {
    amounts(
      page,
      figures,
      rolled.filter((result) => result.benefit === benefit),
    );
  }
  return page.sheet(name, { isOnePage: true });
}

export function buildHeadCountsSheet(figures: ReportCellProvider, name: string): Sheet | undefined {
  const { inputs, benefits } = figures.report;
  const rolled = benefits.filter((result) => result.isRolledForward && result.headCounts);
  if (rolled.length === 0) return undefined;
  const page = new ReportPageWriter(
    inputs,
    translate(reportSheetNames.headCounts),
    computePageColumnWidths(STAFF_STATUSES.length + 1, 9),
  );
  for (const { benefit } of rolled) headCounts(page, figures, benefit);
  return page.sheet(name, { isOnePage: true });
}
