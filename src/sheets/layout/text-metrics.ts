// Estimates the room that a cell needs. Widths are counted in digits of the plain font, and heights in points.
import { isFormula, type SheetCell } from "../sheet.ts";
import { DEFAULT_STYLE, type StyleDefinition } from "../styles.ts";

export const DEFAULT_COLUMN_WIDTH = 8.43;
export const INDENT_WIDTH = 1.5;

/** The widths of letters in Calibri, a little rounded up. Any other letter is as wide as a digit. */
const LETTER_WIDTHS = new Map(
  Object.entries({ " .,:;'ijlI|": 0.5, "ftr()-/J": 0.7, cksvxyz: 0.9, ABCDGHKNOQRUVÄÖÜ: 1.25, "mwMW%": 1.6 }).flatMap(
    ([letters, width]) => [...letters].map((letter) => [letter, width] as const),
  ),
);
const BOLD_WIDTH = 1.04;
const LINE_SPACING = 1.37;
const MAX_ROW_HEIGHT = 409;
const DATE_WIDTH = 10.5;

/** What a cell shows, as far as that is known before Excel has calculated. */
export function getDisplayedValue(cell: SheetCell | undefined): string | number | boolean | undefined {
  return (isFormula(cell) ? cell.value : cell) ?? undefined;
}

export function estimateTextWidth(text: string, { bold, size }: StyleDefinition): number {
  let width = 0;
  for (const letter of text) width += LETTER_WIDTHS.get(letter) ?? 1;
  return (width * (bold ? BOLD_WIDTH : 1) * size) / DEFAULT_STYLE.size;
}

/** Excel breaks a line after a space or a hyphen. */
function wordsOf(line: string): string[] {
  return line.split(/(?<=[ \n-])/);
}

export function estimateMaxWordWidth(text: string, look: StyleDefinition): number {
  return Math.max(...wordsOf(text).map((word) => estimateTextWidth(word.trim(), look)));
}

/**
 * Returns a function that gives the width of a figure in `numberFormat`, with a gap to its neighbour. Without a format,
 * Excel drops decimals until the figure fits.
 */
export function createNumberWidthEstimator(numberFormat: string = "General"): (figure: number) => number {
  if (numberFormat.includes("yy")) return () => DATE_WIDTH;
  const [format] = numberFormat.split(";");
  const scale = format.includes("%") ? 100 : 1;
  const isScientific = format.includes("E+");
  const hasSeparators = format.includes(",");
  const isSigned = format.startsWith("+");
  const decimals = /\.(.*)/.exec(format)?.[1].length ?? 0;
  return (figure) => {
    const size = Math.abs(scale * figure);
    if (isScientific || size >= 1e15) return format.length + 1;
    const digits = size < 10 ? 1 : Math.floor(Math.log10(size)) + 1;
    const separators = hasSeparators ? Math.floor((digits - 1) / 3) : 0;
    return digits + decimals + separators / 2 + (figure < 0 || isSigned ? 2 : 1.5);
  };
}

/** The height of a text that wraps at `width`. */
export function estimateTextHeight(text: string, width: number, look: StyleDefinition): number {
  let lines = 0;
  for (const line of text.split("\n")) {
    let used = 0;
    for (const word of wordsOf(line)) {
      const own = estimateTextWidth(word.trimEnd(), look);
      if (used > 0 && used + own > width) [lines, used] = [lines + 1, 0];
      // A word that is too wide for a line of its own is broken anywhere.
      lines += Math.max(0, Math.ceil(own / width) - 1);
      used += estimateTextWidth(word, look);
    }
    lines++;
  }
  return Math.min(MAX_ROW_HEIGHT, Math.ceil(lines * look.size * LINE_SPACING));
}
