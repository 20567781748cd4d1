import { type Job, runJobsSequentially } from "../../kernel/job.ts";
import { translate } from "../../messages/language.ts";
import { reportSheetNames } from "../../messages/report.ts";
import type { FormulaArgument } from "../../sheets/formula.ts";
import { createUniqueSheetNames } from "../../sheets/names.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import type { ProvisionExplanation } from "../explanation.ts";
import type { YearEndReport } from "../report.ts";
import { formatSettingKey } from "../settings.ts";
import { buildAssumptionsSheet } from "./assumptions.ts";
import { buildReportCheckSheet } from "./check.ts";
import { buildExplanationSheet } from "./explanation.ts";
import { ReportCellProvider } from "./cell-provider.ts";
import { InputsSheet } from "./inputs.ts";
import { buildMembersSheet } from "./members.ts";
import { buildMethodsSheet } from "./methods.ts";
import { buildPaymentsSheet } from "./payments.ts";
import { buildHeadCountsSheet, buildRollForwardSheet } from "./roll-forward.ts";
import { buildSensitivitiesSheet } from "./sensitivities.ts";
import { buildReportSummarySheet } from "./summary.ts";

export interface ReportLayout {
  /** Whether the figures are formulas that follow the sheet of inputs. */
  readonly isLive?: boolean;
  /** Whether a table of the user's own is left out of the record, for its licence. By default as last year. */
  readonly omitsTable?: boolean;
  /** What live formulas then call that table. */
  readonly table?: FormulaArgument;
  readonly explanations?: readonly ProvisionExplanation[];
  readonly takenSheets?: readonly string[];
}

type SheetKey = keyof typeof reportSheetNames;

export function* buildReportSheets(report: YearEndReport, layout: ReportLayout = {}): Job<Sheet[]> {
  const { inputs, previous, memberUsage } = report;
  const { isLive = false, omitsTable = previous?.omitsTable, table, explanations = [], takenSheets = [] } = layout;
  const keys = Object.keys(reportSheetNames) as SheetKey[];
  const free = createUniqueSheetNames(
    keys.map((key) => translate(reportSheetNames[key])),
    takenSheets,
  );
  const names = Object.fromEntries(keys.map((key, index) => [key, free[index]])) as Record<SheetKey, string>;

  const thisYear = new InputsSheet(inputs, {
    name: names.inputs,
    isLive,
    isRecord: true,
    keepsTable: !omitsTable,
    memberUsage: isLive ? memberUsage.live : memberUsage.record,
    hasFormerMembers: isLive && previous !== undefined,
  });
  const hadOtherTable = previous?.table?.mark !== inputs.table?.mark;
  const lastYear =
    isLive && previous
      ? new InputsSheet(previous, {
          name: names.lastYear,
          isLive,
          isRecord: false,
          keepsTable: hadOtherTable,
          memberUsage: memberUsage.lastYear,
        })
      : undefined;
  const figures = new ReportCellProvider(
    report,
    isLive ? { name: names.calculation, thisYear, lastYear, table } : undefined,
  );
  const sheets = [
    buildReportSummarySheet(figures, names.summary),
    buildAssumptionsSheet(report, thisYear, names.assumptions),
    buildMethodsSheet(report, names.methods),
    buildReportCheckSheet(report, names.check, isLive),
    buildRollForwardSheet(figures, names.rollForward),
    buildHeadCountsSheet(figures, names.headCounts),
    buildSensitivitiesSheet(figures, names.sensitivities),
    buildPaymentsSheet(figures, names.payments),
    ...(yield* runJobsSequentially(report.benefits, (result) =>
      buildMembersSheet(figures, thisYear, result, names[result.benefit]),
    )),
    buildExplanationSheet(inputs, explanations, names.explanation),
    thisYear.sheet(
      inputs.cases.map((valuationCase) => [formatSettingKey(valuationCase), figures.reported(valuationCase) ?? 0]),
    ),
    lastYear?.sheet(),
    figures.calculationSheet(),
  ];
  return sheets.filter((sheet) => sheet !== undefined);
}
