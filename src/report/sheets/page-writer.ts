// What the printed sheets of a report have in common.
import { formatLocalDate, translate } from "../../messages/language.ts";
import { reportTexts } from "../../messages/report.ts";
import { RowWriter } from "../../sheets/row-writer.ts";
import type { CellStyle, PrintSetup, Sheet, SheetCell } from "../../sheets/sheet.ts";
import { MONEY_FORMAT } from "../../sheets/styles.ts";
import type { YearInputs } from "../inputs.ts";

/** A sheet that is written from the top down: a title, then tables with a label in each row, and prose. */
export class ReportPageWriter extends RowWriter {
  private readonly inputs: YearInputs;
  private readonly widths: readonly number[];

  constructor(inputs: YearInputs, title: string, widths: readonly number[]) {
    super();
    this.inputs = inputs;
    this.widths = widths;
    this.add([title], "title");
    this.add([this.caption()], inputs.isMadeUp ? "alert" : "subtitle");
  }

  private caption(): string {
    const { firm, date, isMadeUp } = this.inputs;
    return [isMadeUp ? translate(reportTexts.madeUp) : firm, formatLocalDate(date)].filter(Boolean).join(" · ");
  }

  /** The label is on the left, and the others stand over figures. */
  header(label: string, others: readonly string[]): this {
    this.add().format(0, others.length, { style: "header", align: "right" });
    return this.format(0, 0, { align: "left" }).add([label, ...others]);
  }

  figures(label: SheetCell, cells: readonly SheetCell[], style?: CellStyle, numberFormat: string = MONEY_FORMAT): this {
    if (style) this.format(0, cells.length, { style });
    return this.format(1, cells.length, { numberFormat, align: "right" }).add([label, ...cells]);
  }

  prose(text: string, style?: CellStyle): this {
    // A sign stays with its figure.
    return this.add([text.replace(/§ /g, "§\u00a0").replace(/ %/g, "\u00a0%")], style);
  }

  sheet(name: string, print: PrintSetup = {}): Sheet {
    const { rows, formats, widths: columnWidths } = this;
    return { name, rows, formats, columnWidths, hidesGrid: true, print: { ...print, footer: this.caption() } };
  }
}

/** A column of labels and one for each of `count` figures, which together fill the width of a page. */
export function computePageColumnWidths(count: number, figureWidth: number = 16): number[] {
  return [Math.max(30, 90 - count * figureWidth), ...Array<number>(count).fill(figureWidth)];
}
