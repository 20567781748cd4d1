import { formatRangeAddress } from "../../cells/addresses.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import {
  BENEFIT_HEADINGS,
  INTENSITY_HEADINGS,
  RATE_HEADINGS,
  RG99_SHEET_TEXTS as TEXTS,
} from "../../messages/rg99-sheets.ts";
import { SheetBuilder } from "../sheet-builder.ts";
import { createHeaderFormats } from "../labelled-header.ts";
import type { Sheet, SheetCell } from "../sheet.ts";
import { RATE_FORMAT } from "../styles.ts";
import { OWN_BENEFITS, RG99_AGES, RG99_HEADER_ROW, type Rg99Results, SURVIVOR_BENEFITS } from "./results.ts";

const AGE_WIDTH = 7;
/** The last columns of AVOE_INTENSITIES count lives. */
const STOCK_COLUMNS = 4;

/** Starts a sheet with its title, caption and translated headings, above the header row that formulas rely on. */
function framed(
  title: LocalizedText,
  caption: SheetCell,
  headings: readonly LocalizedText[],
  numberFormat: string,
): SheetBuilder {
  const canvas = new SheetBuilder();
  canvas.put("A1", [[translate(title)]], { style: "title" });
  canvas.put("A2", [[caption]]);
  canvas.put({ row: RG99_HEADER_ROW - 1, column: 0 }, [[TEXTS.age, ...headings].map((heading) => translate(heading))]);
  canvas.addFormats(createHeaderFormats({ row: RG99_HEADER_ROW - 1, column: 0 }, headings.length + 1));
  canvas.format(figures(1, headings.length), { numberFormat });
  return canvas;
}

function figures(column: number, columns: number): string {
  return formatRangeAddress({ row: RG99_HEADER_ROW + 1, column, rows: RG99_AGES.length, columns });
}

function sheetOf(name: string, canvas: SheetBuilder, columns: number, width: number): Sheet {
  return {
    name,
    ...canvas.contents(),
    columnWidths: [AGE_WIDTH, ...new Array<number>(columns).fill(width)],
    frozenRows: RG99_HEADER_ROW + 1,
  };
}

export function buildRg99RatesSheet(name: string, { caption, rates }: Rg99Results): Sheet {
  const canvas = framed(TEXTS.ratesTitle, caption, RATE_HEADINGS, RATE_FORMAT);
  canvas.put({ row: RG99_HEADER_ROW, column: 0 }, rates);
  return sheetOf(name, canvas, RATE_HEADINGS.length, 15);
}

export function buildRg99IntensitiesSheet(name: string, { caption, intensities }: Rg99Results): Sheet {
  const canvas = framed(TEXTS.intensitiesTitle, caption, INTENSITY_HEADINGS, RATE_FORMAT);
  canvas.put({ row: RG99_HEADER_ROW, column: 0 }, intensities);
  canvas.format(figures(1 + INTENSITY_HEADINGS.length - STOCK_COLUMNS, STOCK_COLUMNS), { numberFormat: "#,##0.00" });
  return sheetOf(name, canvas, INTENSITY_HEADINGS.length, 11);
}

export function buildRg99PresentValuesSheet(
  name: string,
  { valuesCaption, ownValues, survivorValues, helpers = [] }: Rg99Results,
): Sheet {
  const benefits = [...OWN_BENEFITS, ...SURVIVOR_BENEFITS];
  const canvas = framed(
    TEXTS.valuesTitle,
    valuesCaption,
    [...benefits.map((benefit) => BENEFIT_HEADINGS[benefit]), ...helpers.map(([heading]) => heading)],
    "0.00000",
  );
  canvas.put("A3", [[translate(TEXTS.survivorsNote)]], { style: "note" });
  canvas.put({ row: RG99_HEADER_ROW, column: 0 }, [["age", ...benefits], ...RG99_AGES.map((age) => [age])]);
  canvas.put({ row: RG99_HEADER_ROW + 1, column: 1 }, ownValues);
  canvas.put({ row: RG99_HEADER_ROW + 1, column: 1 + OWN_BENEFITS.length }, survivorValues);
  helpers.forEach(([, code, cells], index) => {
    const column = 1 + benefits.length + index;
    canvas.put({ row: RG99_HEADER_ROW, column }, [[code], ...cells.map((cell) => [cell])]);
    canvas.format(figures(column, 1), { style: "note", numberFormat: index === 0 ? "0" : undefined });
  });
  return sheetOf(name, canvas, benefits.length + helpers.length, 12);
}
