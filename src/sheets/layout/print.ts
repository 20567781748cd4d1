import { VERSION } from "../../messages/version.ts";
import type { PrintSetup, Sheet } from "../sheet.ts";
import { getDisplayedValue } from "./text-metrics.ts";
import type { SheetTable } from "./tables.ts";

export interface ResolvedPrintSetup extends PrintSetup {
  /** More than 1 only where one page would be too small to read. Each page then repeats column A. */
  readonly pagesWide: number;
  /** The two halves of the footer, in Excel's codes. */
  readonly leftFooter: string;
  readonly rightFooter: string;
}

/** In inches. */
export const PAGE_MARGINS = { left: 0.5, right: 0.5, top: 0.7, bottom: 0.75, header: 0.3, footer: 0.35 } as const;

/** In digits: what A4 holds upright at full size and at 70 %, and on its side at half size. */
export const PAGE_WIDTH = 90;
const WIDEST_PORTRAIT = 130;
const WIDEST_LANDSCAPE = 265;

/** Excel takes 255 characters for the whole footer, and an ampersand counts twice. */
const MAX_FOOTER_LENGTH = 90;
/** A shorter table below others stays on one page. */
const LONG_TABLE_ROWS = 25;

/** The table whose header is repeated and frozen. Only the lowest can be, since a header holds for all below it. */
export function findMainTable(tables: readonly SheetTable[]): SheetTable | undefined {
  const lowest = tables.at(-1);
  const isAlone = tables.every(({ body }) => body.row === lowest?.body.row);
  return lowest && (isAlone || lowest.body.rows >= LONG_TABLE_ROWS) ? lowest : undefined;
}

function footerText(text: string): string {
  const letters = [...text.replace(/\s+/g, " ")];
  const cut = letters.length > MAX_FOOTER_LENGTH ? [...letters.slice(0, MAX_FOOTER_LENGTH - 1), "…"] : letters;
  // The space keeps a leading digit from being read as part of the font's size.
  return `&8 ${cut.join("").replaceAll("&", "&&")}`;
}

export function resolvePrintSetup(
  { print = {}, rows, formats = [] }: Sheet,
  width: number,
  main: SheetTable | undefined,
): ResolvedPrintSetup {
  const hasTitle = formats.some(({ range, style }) => style === "title" && /^A1(:|$)/.test(range));
  return {
    isLandscape: width > WIDEST_PORTRAIT,
    titleRows: main && [main.header.row + 1, main.body.row],
    ...print,
    pagesWide: Math.ceil(width / WIDEST_LANDSCAPE),
    leftFooter: footerText(print.footer ?? (hasTitle ? String(getDisplayedValue(rows[0][0]) ?? "") : "")),
    rightFooter: `&8 Pensionstafel ${VERSION} · &A · &P/&N`,
  };
}
