import { SENSITIVITY_REFERENCE_AGE } from "../../kernel/obligation/views/sensitivities.ts";
import { translate } from "../../messages/language.ts";
import { reportSheetNames, reportTexts } from "../../messages/report.ts";
import { staffBenefitTexts, standardTexts } from "../../messages/year-end.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import { MONEY_FORMAT } from "../../sheets/styles.ts";
import { listCaseBenefits, listCaseStandards } from "../inputs.ts";
import { getSettingLabel } from "../setting-declarations.ts";
import type { ReportCellProvider } from "./cell-provider.ts";
import { computePageColumnWidths, ReportPageWriter } from "./page-writer.ts";

function labelOf(assumption: string, change: number): string {
  if (assumption === "base") return translate(reportTexts.asReported);
  const signed = (size: number): string =>
    `${change > 0 ? "+" : "−"}${translate({ en: "{size}", de: "{size}" }, { size })}`;
  if (assumption === "lifeExpectancy") return translate(reportTexts.oneYear, { change: signed(Math.abs(change)) });
  return translate(reportTexts.points, {
    assumption: getSettingLabel(assumption),
    change: signed(100 * Math.abs(change)),
  });
}

export function buildSensitivitiesSheet(figures: ReportCellProvider, name: string): Sheet | undefined {
  const { inputs, results } = figures.report;
  const all = results.filter(({ sensitivities }) => sensitivities);
  if (all.length === 0) return undefined;
  const page = new ReportPageWriter(
    inputs,
    translate(reportSheetNames.sensitivities),
    computePageColumnWidths(2 * listCaseStandards(all).length, 14),
  );
  for (const benefit of listCaseBenefits(all)) {
    const cases = all.filter((result) => result.benefit === benefit);
    page.header(
      translate(staffBenefitTexts[benefit]),
      cases.flatMap(({ standard }) => [translate(standardTexts[standard]), translate(reportTexts.relative)]),
    );
    // A valuation without decrements lacks the last rows.
    const longest = cases.map(({ sensitivities }) => sensitivities?.rows ?? []).sort((a, b) => b.length - a.length)[0];
    [{ assumption: "base", change: 0 }, ...longest].forEach(({ assumption, change }, position) => {
      const cells = cases.flatMap((result) =>
        (["provision", "relative"] as const).map((key) => figures.sensitivity(result, position - 1, key)),
      );
      if (position === 0) page.format(0, cells.length, { style: "total" });
      cells.forEach((_, index) =>
        page.format(1 + index, 1 + index, { numberFormat: index % 2 === 0 ? MONEY_FORMAT : "+0.0%;-0.0%;0.0%" }),
      );
      page.add([labelOf(assumption, change), ...cells]);
    });
  }
  page.add().prose(translate(reportTexts.sensitivityNote, { age: SENSITIVITY_REFERENCE_AGE }), "note");
  return page.sheet(name, { isOnePage: true });
}
