// The assumptions of each valuation, with the defaults that it has used and the origin of each value.
import { isEmpty } from "../../cells/blanks.ts";
import type { Grid } from "../../cells/cell.ts";
import { isPercentColumn } from "../../cells/percent-columns.ts";
import { yearlyRateType } from "../../cells/value-types.ts";
import { isGrid } from "../../functions/runtime/arguments.ts";
import { STAFF_LIST_SCHEMA, type StaffFieldKey } from "../../valuation/lists/staff-list.ts";
import type { AccountingStandard, StaffBenefit } from "../../kernel/obligation/valuation.ts";
import { listBuiltInTableRemarks } from "../../messages/built-in-tables.ts";
import { type LocalizedText, translate, translateKey } from "../../messages/language.ts";
import {
  originTexts,
  planTexts,
  reportSheetNames,
  reportTexts,
  runTexts,
  settingValueTexts,
} from "../../messages/report.ts";
import { methodTexts } from "../../messages/report-methods.ts";
import { staffBenefitTexts, standardTexts } from "../../messages/year-end.ts";
import type { Sheet, SheetCell } from "../../sheets/sheet.ts";
import { PERCENT_FORMAT } from "../../sheets/styles.ts";
import { type EffectiveSetting, getEffectiveSettings } from "../effective-settings.ts";
import { listCaseBenefits, listCaseStandards, type Origin } from "../inputs.ts";
import type { YearEndReport } from "../report.ts";
import { getSettingLabel, SETTING_DECLARATIONS } from "../setting-declarations.ts";
import { formatChoiceLabel, formatSettingLabel } from "../setting-labels.ts";
import { listUsedSettingKeys, parseReportSettingKey } from "../settings.ts";
import { getSettingNumberFormat, type InputsSheet } from "./inputs.ts";
import { createLinkedCell } from "./linked-cells.ts";
import { computePageColumnWidths, ReportPageWriter } from "./page-writer.ts";
import { getReportTableTitle } from "./summary.ts";

/** More rows than this would have to be printed too small. */
const MAX_ROWS_PER_PAGE = 80;
const ORIGINS = ["user", "record", "default", "prescribed"] as const;
const LABEL_COLUMN_WIDTH = 34;
const ORIGIN_COLUMN_WIDTH = 26;
/** The columns of the list that take precedence over a setting, by the setting's name. */
const OWN_COLUMNS: Readonly<Record<string, StaffFieldKey>> = {
  pensionAge: "pensionAge",
  salaryGrowth: "salaryGrowth",
  growth: "pensionGrowth",
  invalidityShare: "invalidityShare",
  survivorShare: "survivorShare",
  endAge: "endAge",
};

function createValueCell(sheet: InputsSheet, name: string, { key, value, isFixed }: EffectiveSetting): SheetCell {
  if (isGrid(value)) return translate(settingValueTexts.below);
  const at = key && !isFixed ? sheet.cellOf(key) : undefined;
  if (typeof value === "number") return createLinkedCell(value, at);
  const word = formatChoiceLabel(name, value);
  return createLinkedCell(word, at && `IF(${at}&""="${value}","${word}",${at})`);
}

/** The origin of a row: the most frequent one, followed by each standard that has another. */
function formatRowOrigin(origins: readonly (readonly [AccountingStandard, keyof typeof originTexts])[]): string {
  const countUses = (origin: string): number => origins.filter(([, other]) => other === origin).length;
  const [main] = ORIGINS.toSorted((a, b) => countUses(b) - countUses(a));
  const exceptions = origins
    .filter(([, origin]) => origin !== main)
    .map(([standard, origin]) => `${translate(standardTexts[standard])}: ${translate(originTexts[origin])}`);
  return [translate(originTexts[main]), ...exceptions].join("; ");
}

function writeBenefitTable(
  page: ReportPageWriter,
  report: YearEndReport,
  sheet: InputsSheet,
  benefit: StaffBenefit,
): void {
  const { inputs, origins, previous } = report;
  const standards = listCaseStandards(inputs.cases);
  const columns = standards.map((standard) => getEffectiveSettings(inputs, { benefit, standard }));
  const originColumn = standards.length + 1;
  page
    .add()
    .format(0, originColumn, { style: "header", align: "right" })
    .format(0, 0, { align: "left" })
    .format(originColumn, originColumn, { align: "indented" })
    .add(
      [staffBenefitTexts[benefit], ...standards.map((standard) => standardTexts[standard]), runTexts.origin].map(
        (text) => translate(text),
      ),
    );
  for (const name of Object.keys(SETTING_DECLARATIONS)) {
    const settings = columns.map((column) => column[name]);
    if (!settings.some(Boolean) || (name === "carryPremiums" && !previous)) continue;
    const cells = settings.map((setting, index) => {
      if (!setting) return "–";
      const isIgnored =
        name === "growth" && standards[index] === "tax" && columns[index].pensionGrowthAgreed?.value !== "true";
      const isInList =
        !setting.key && setting.value === 0 && !isIgnored && inputs.members[0].includes(OWN_COLUMNS[name]);
      return isInList ? translate(settingValueTexts.byList) : createValueCell(sheet, name, setting);
    });
    const rowOrigins = standards.flatMap((standard, index) => {
      const { key, value, isPrescribed } = settings[index] ?? {};
      if (value === undefined) return [];
      return [[standard, key ? origins.settings[key] : isPrescribed ? "prescribed" : "default"] as const];
    });
    page
      .format(1, standards.length, { numberFormat: getSettingNumberFormat(name), align: "right" })
      .format(originColumn, originColumn, { style: "note", align: "indented" })
      .add([translate(getSettingLabel(name)), ...cells, formatRowOrigin(rowOrigins)]);
  }
}

/** One sentence for each origin, with the parts of the run that it has supplied. */
function formatRunOrigins({ inputs, origins }: YearEndReport): string {
  const parts: [LocalizedText, Origin | undefined][] = [
    [runTexts.date, origins.date],
    [runTexts.firm, inputs.firm ? origins.firm : undefined],
    [runTexts.table, inputs.table && origins.table],
    ...listCaseBenefits(inputs.cases).map((code): [LocalizedText, Origin | undefined] => [
      staffBenefitTexts[code],
      origins.benefits[code],
    ]),
    ...listCaseStandards(inputs.cases).map((code): [LocalizedText, Origin | undefined] => [
      standardTexts[code],
      origins.standards[code],
    ]),
  ];
  const sentences = (["user", "record", "default"] as const).flatMap((origin) => {
    const labels = parts.filter(([, own]) => own === origin).map(([label]) => label);
    return labels.length > 0 ? translate(runTexts[origin], { parts: labels }) : [];
  });
  return sentences.join(" ");
}

function rangeTable(page: ReportPageWriter, sheet: InputsSheet, key: string, grid: Grid): void {
  const { name } = parseReportSettingKey(key);
  // A curve in one row is stated from the top down, like the others.
  const isRow = grid.length === 1;
  const rows = isRow ? grid[0].map((cell) => [cell]) : grid;
  const holdsFractions = rows[0].map((header, column) => {
    const cells = rows.map((row) => row[column]);
    return name !== "plan" && !isPercentColumn(header, cells, yearlyRateType);
  });
  page.add().add([formatSettingLabel(key)], "subtitle");
  rows.forEach((cells, row) => {
    const isHeader = row === 0 && cells.every((cell) => typeof cell === "string" && !/^[\d-]/.test(cell));
    page.format(0, cells.length - 1, { align: "right", style: isHeader ? "header" : undefined });
    cells.forEach((cell, column) => {
      if (
        holdsFractions[column] &&
        typeof cell === "number" &&
        Math.abs(cell) < 0.5 &&
        (column > 0 || cells.length === 1)
      ) {
        page.format(column, column, { numberFormat: PERCENT_FORMAT });
      }
    });
    const at = (column: number): string | undefined =>
      isRow ? sheet.cellOf(key, 0, row) : sheet.cellOf(key, row, column);
    page.add(
      cells.map((cell, column) =>
        isHeader
          ? (translateKey(planTexts, String(cell)) ?? String(cell))
          : isEmpty(cell)
            ? null
            : createLinkedCell(cell, at(column)),
      ),
    );
  });
}

export function buildAssumptionsSheet(report: YearEndReport, sheet: InputsSheet, name: string): Sheet {
  const { inputs } = report;
  const page = new ReportPageWriter(inputs, translate(reportSheetNames.assumptions), [
    ...computePageColumnWidths(listCaseStandards(inputs.cases).length, 15).with(0, LABEL_COLUMN_WIDTH),
    ORIGIN_COLUMN_WIDTH,
  ]);
  const remarks =
    inputs.table && inputs.table.mark === inputs.table.name ? listBuiltInTableRemarks(inputs.table.name) : [];
  page
    .add()
    .prose(
      translate(reportTexts.basis, { table: remarks[0]?.replace(/\.$/, "") ?? getReportTableTitle(inputs.table) }),
    );
  page.prose(formatRunOrigins(report));
  const own = Object.values(OWN_COLUMNS)
    .filter((key) => inputs.members[0].includes(key))
    .map((key) => STAFF_LIST_SCHEMA.fields[key].label);
  if (own.length > 0) page.prose(translate(methodTexts.ownFirst, { fields: own }));
  for (const benefit of listCaseBenefits(inputs.cases)) writeBenefitTable(page, report, sheet, benefit);
  const taken = listUsedSettingKeys(inputs.settings, inputs.cases);
  for (const [key, value] of Object.entries(inputs.settings)) {
    if (isGrid(value) && taken.has(key)) rangeTable(page, sheet, key, value);
  }
  return page.sheet(name, { isOnePage: page.rows.length <= MAX_ROWS_PER_PAGE });
}
