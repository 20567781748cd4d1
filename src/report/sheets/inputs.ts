// The sheet of a year's inputs. It is the record for next year, and what the formulas of a live report read.
import { type CellArea, formatCellAddress, formatRangeAddress, getGridSize } from "../../cells/addresses.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { isGrid } from "../../functions/runtime/arguments.ts";
import { STAFF_LIST_SCHEMA, type StaffFieldKey } from "../../valuation/lists/staff-list.ts";
import { ERROR_CELL } from "../../import/file-sheet.ts";
import { findDateColumns } from "../../import/list/normalization.ts";
import { translate } from "../../messages/language.ts";
import { reportTexts } from "../../messages/report.ts";
import { staffBenefitTexts } from "../../messages/year-end.ts";
import { createAbsoluteReference, type FormulaArgument, quoteSheetName } from "../../sheets/formula.ts";
import { createHeaderFormats } from "../../sheets/labelled-header.ts";
import { toSheetCell } from "../../sheets/result-cells.ts";
import { type Formula, isFormula, type Sheet, type SheetCell } from "../../sheets/sheet.ts";
import { getDateNumberFormat, MONEY_FORMAT, PERCENT_FORMAT } from "../../sheets/styles.ts";
import type { YearInputs } from "../inputs.ts";
import { RECORD_FORMAT, RECORD_VERSION, splitRecordBlocks } from "../record-blocks.ts";
import { computeRecordChecksums, formatChecksumKey, RECORD_PARTS } from "../record-checksums.ts";
import { type MemberUsage, RecordedMembers } from "../recorded-members.ts";
import { SETTING_DECLARATIONS } from "../setting-declarations.ts";
import { parseReportSettingKey } from "../settings.ts";
import { ReportPageWriter } from "./page-writer.ts";

const WIDTHS = [26, ...Array<number>(29).fill(14)];
/** A cell holds no more than this. */
const MAX_MAPPING_LENGTH = 32_000;

export function getSettingNumberFormat(name: string): string {
  const { unit } = SETTING_DECLARATIONS[name];
  return unit
    ? { percent: PERCENT_FORMAT, money: MONEY_FORMAT, date: getDateNumberFormat(), years: "General" }[unit]
    : "General";
}

/** The cell as a reader of the file gets it. */
function toStoredCell(cell: SheetCell): Cell {
  return isFormula(cell) ? (cell.value ?? ERROR_CELL) : cell;
}

export interface InputsLayout {
  readonly name: string;
  readonly isLive: boolean;
  /** False for last year's inputs, which are there for the formulas alone. */
  readonly isRecord: boolean;
  readonly keepsTable: boolean;
  readonly memberUsage: MemberUsage;
  /** Whether `memberUsage` includes the people who had a claim last year. */
  readonly hasFormerMembers?: boolean;
}

export class InputsSheet {
  readonly members: RecordedMembers;
  private readonly inputs: YearInputs;
  private readonly layout: InputsLayout;
  /** Where each setting, `valuationDateParameter`, `table` and `members` stand. */
  private readonly ranges = new Map<string, CellArea>();
  private readonly page: ReportPageWriter;
  private readonly printedRows: number;
  private readonly provisionsRow: number;
  private readonly checksumsRow: number;

  constructor(inputs: YearInputs, layout: InputsLayout) {
    this.inputs = inputs;
    this.layout = layout;
    const { firm, isMadeUp, date, table, settings, cases, mapping = "" } = inputs;
    this.members = new RecordedMembers(inputs, layout.memberUsage);
    const members = this.members.grid;
    const cells = layout.keepsTable && isGrid(table?.argument) ? table.argument : undefined;
    const page = (this.page = new ReportPageWriter(inputs, layout.name, WIDTHS));
    const benefits = layout.memberUsage.benefits.map((benefit) => translate(staffBenefitTexts[benefit]));
    const notes = [
      translate(layout.isRecord ? reportTexts.inputsNote : reportTexts.servesFormulas),
      layout.isRecord && translate(reportTexts.holdsMembers, { benefits }),
      layout.hasFormerMembers && translate(reportTexts.holdsFormerMembers),
      layout.isRecord && layout.isLive && translate(reportTexts.inputsLive),
      cells && translate(reportTexts.holdsTable),
    ];
    for (const note of notes) if (note) page.add([note], "note");
    this.printedRows = page.rows.length;
    page.add();
    if (layout.isRecord) {
      const stated = {
        format: RECORD_FORMAT,
        version: RECORD_VERSION,
        firm,
        madeUp: String(isMadeUp),
        live: String(layout.isLive),
        omitTable: String(!layout.keepsTable),
      };
      const ofTable = {
        table: table?.name,
        tableMark: table?.mark,
        mapping: mapping.length > MAX_MAPPING_LENGTH ? "" : mapping,
      };
      for (const [key, value] of Object.entries({ ...stated, ...ofTable })) {
        page.format(1, 1, { align: "left" }).add([key, value || null]);
      }
    }
    this.ranges.set("valuationDate", this.nextValue());
    page.format(1, 1, { numberFormat: getDateNumberFormat(), align: "left" }).add(["valuationDate", date]);

    this.marker("#settings");
    for (const [key, value] of Object.entries(settings)) {
      if (isGrid(value)) continue;
      this.ranges.set(key, this.nextValue());
      const style = layout.isLive && layout.isRecord ? "input" : undefined;
      const { name } = parseReportSettingKey(key);
      const { label } = SETTING_DECLARATIONS[name];
      page.format(1, 1, { numberFormat: getSettingNumberFormat(name), style, align: "right" });
      page.format(2, 2, { style: "note", align: "indented" }).add([key, value, label ? translate(label) : null]);
    }
    for (const [key, value] of Object.entries(settings)) {
      if (isGrid(value)) this.marker("#range", key).block(key, value, true);
    }
    if (layout.isRecord) this.marker("#provisions");
    this.provisionsRow = page.rows.length;
    if (layout.isRecord) cases.forEach(() => page.format(1, 1, { numberFormat: MONEY_FORMAT }).add());
    if (layout.isRecord && inputs.tableChanges?.length) {
      this.marker("#tableChanges");
      for (const change of inputs.tableChanges) {
        page.format(0, 0, { numberFormat: getDateNumberFormat(), align: "left" });
        page.format(1, 1, { numberFormat: MONEY_FORMAT }).add([change.date, change.difference]);
      }
    }
    if (layout.isRecord) this.marker("#checksums");
    this.checksumsRow = page.rows.length;
    if (layout.isRecord) RECORD_PARTS.forEach(() => page.add());
    if (cells) this.marker("#table").block("table", cells, false);
    // The labels share the marker's row, so that the record keeps its format.
    page
      .add()
      .add([
        "#members",
        ...members[0].slice(1).map((key) => translate(STAFF_LIST_SCHEMA.fields[key as StaffFieldKey].label)),
      ]);
    page.formats.push(...createHeaderFormats({ row: page.rows.length - 1, column: 0 }, members[0].length));
    for (const column of findDateColumns(STAFF_LIST_SCHEMA, members[0], true)) {
      const range = formatRangeAddress({ row: page.rows.length, column, rows: members.length, columns: 1 });
      page.formats.push({ range, numberFormat: getDateNumberFormat() });
    }

    this.block("members", members, false);
    this.marker("#end");
  }

  private nextValue(): CellArea {
    return { row: this.page.rows.length, column: 1, rows: 1, columns: 1 };
  }

  private marker(...cells: string[]): this {
    this.page.add().add(cells, "subtitle");
    return this;
  }

  private block(key: string, grid: Grid, isInput: boolean): void {
    const { page, layout } = this;
    const area = { row: page.rows.length, column: 0, ...getGridSize(grid) };
    this.ranges.set(key, area);
    if (isInput && layout.isLive && layout.isRecord) {
      page.formats.push({ range: formatRangeAddress(area), style: "input" });
    }
    for (const row of grid) page.rows.push(row.map(toSheetCell));
  }

  /** A reference to a setting, or to `valuationDateParameter` or `members`. */
  at(key: string | undefined): Formula | undefined {
    const area = this.ranges.get(key ?? "");
    return area && createAbsoluteReference(formatRangeAddress(area), this.layout.name);
  }

  /** The formula for one cell of a setting or range, or nothing in a report of values. */
  cellOf(key: string, row: number = 0, column: number = 0): string | undefined {
    const area = this.layout.isLive ? this.ranges.get(key) : undefined;
    return area && `${quoteSheetName(this.layout.name)}!${formatCellAddress(area.row + row, area.column + column)}`;
  }

  /** The formula for a cell of the full list, whose rows below the header `index` counts. */
  findMemberCellFormula(index: number, key: StaffFieldKey): string | undefined {
    const [row, column] = [this.members.findRecordedIndex(index), this.members.grid[0].indexOf(key)];
    return row === undefined || column < 0 ? undefined : this.cellOf("members", row + 1, column);
  }

  private writeChecksums(): void {
    const { rows } = this.page;
    const storedRows = rows.slice(this.printedRows + 1).map((row) => row.map(toStoredCell));
    const checksums = computeRecordChecksums(splitRecordBlocks(storedRows));
    RECORD_PARTS.forEach(
      (part, index) => (rows[this.checksumsRow + index] = [formatChecksumKey(part), checksums[part]]),
    );
  }

  /** `elsewhere` refers to a table that this sheet does not hold. */
  table(elsewhere: FormulaArgument): FormulaArgument {
    const argument = this.inputs.table?.argument;
    return this.at("table") ?? (isGrid(argument) ? elsewhere : ((argument ?? "") as string));
  }

  /** `provisions` are the key and the total of each case. They come last, since their formulas refer to this sheet. */
  sheet(provisions: readonly (readonly SheetCell[])[] = []): Sheet {
    provisions.forEach((cells, index) => (this.page.rows[this.provisionsRow + index] = [...cells]));
    if (this.layout.isRecord) this.writeChecksums();
    return { ...this.page.sheet(this.layout.name, { area: `A1:H${this.printedRows}` }), hidesGrid: false };
  }
}
