// Text files whose columns are set apart by spaces, as the Human Mortality Database writes them.
import { parseAgeCell } from "../../cells/ages.ts";
import { parseNumber, parseStatisticalCell } from "../../cells/numbers.ts";
import { parseSexCell } from "../../cells/vocabulary/stems.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { checkCellCount } from "../file-sheet.ts";

/** A piece of a line, from its first character to the one after its last. */
interface Field {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const SAMPLE_CHARACTERS = 30_000;
const WORD = /\S+/g;
/** Words with single spaces between them. */
const PHRASE = /\S+(?: \S+)*/g;
const RULER = /^[\s=_-]*$/;

function fieldsOf(line: string, pattern: RegExp, offset: number = 0): Field[] {
  return [...line.matchAll(pattern)].map(({ 0: text, index }) => ({
    text,
    start: offset + index,
    end: offset + index + text.length,
  }));
}

/** `31.` is part of a date, and `60,` is followed by a comma that separates fields. */
function isNumber(text: string): boolean {
  return Number.isFinite(parseNumber(text)) && !/[.,]$/.test(text);
}

function isFigure(text: string): boolean {
  return (
    isNumber(text) ||
    parseStatisticalCell(text) === null ||
    parseAgeCell(text) !== undefined ||
    /^\d+[-–/]\d+$|^\d+[+-]$/.test(text)
  );
}

/** The fields of a row of figures. Where wider gaps part the columns, `100 000` and `90 and over` stay whole. */
function figureFields(line: string): Field[] {
  const phrases = fieldsOf(line, PHRASE);
  if (phrases.length === 1) return fieldsOf(line, WORD);
  const isAgeInWords = (text: string): boolean =>
    !/\d\D+\d+[.,]\d|\+ \d/.test(text) && parseAgeCell(text) !== undefined;
  return phrases.flatMap((phrase) =>
    !phrase.text.includes(" ") || isNumber(phrase.text) || isAgeInWords(phrase.text)
      ? [phrase]
      : fieldsOf(phrase.text, WORD, phrase.start),
  );
}

/** Whether these are two or more figures. A sex may stand among them, and among three or more any one word. */
function areFigures(fields: readonly Field[]): boolean {
  const words = fields.filter(({ text }) => !isFigure(text));
  const figures = fields.length - words.length;
  const others = words.filter(({ text }) => parseSexCell(text) === undefined);
  const isCode = ({ text }: Field): boolean => /^\p{L}+$/u.test(text);
  return figures >= 2 && (others.length === 0 || (figures >= 3 && others.length === 1 && isCode(others[0])));
}

/** Whether most lines are rows of figures with nothing but spaces between them. */
export function isSpaceAligned(text: string): boolean {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .split("\n")
    .filter((line) => !RULER.test(line));
  const isOneValue = (line: string): boolean =>
    typeof parseStatisticalCell(line.trim()) === "number" && !/\S {2}\s*\S/.test(line);
  const hasOnlySpaceSeparators = (line: string): boolean => /\s/.test(line) && !/[\t;|]/.test(line);
  const rows = lines.filter(
    (line) => hasOnlySpaceSeparators(line) && !isOneValue(line) && areFigures(figureFields(line)),
  );
  return rows.length >= 2 && rows.length > lines.length / 2;
}

/** Where each column stands in the rows that have every field. */
function spansOf(fullRows: readonly Field[][]): Field[] {
  return fullRows.reduce((spans, row) =>
    spans.map((span, column) => ({
      ...span,
      start: Math.min(span.start, row[column].start),
      end: Math.max(span.end, row[column].end),
    })),
  );
}

/** The fields under the columns that they overlap. Undefined if a field overlaps none, or several, or shares one. */
function placed(fields: readonly Field[], spans: readonly Field[]): string[] | undefined {
  const cells = spans.map(() => "");
  let first = 0;
  for (const { text, start, end } of fields) {
    while (first < spans.length && spans[first].end <= start) first++;
    const overlaps = (column: number): boolean => column < spans.length && spans[column].start < end;
    if (!overlaps(first) || overlaps(first + 1) || cells[first] !== "") return undefined;
    cells[first] = text;
  }
  return cells;
}

/** A header or a row with a faulty figure, if it has one phrase or one word for each column. */
function fitted(line: string, width: number): string[] | undefined {
  return [fieldsOf(line, PHRASE), fieldsOf(line, WORD)]
    .find((fields) => fields.length === width)
    ?.map(({ text }) => text);
}

/** The first line of the headers: the lines above the figures, up to an empty line or one with a tab. */
function headerStart(lines: readonly string[], firstRow: number): number {
  let start = firstRow;
  while (start > 0 && RULER.test(lines[start - 1])) start--;
  while (start > 0 && lines[start - 1].trim() !== "" && !lines[start - 1].includes("\t")) start--;
  return start;
}

/** Splits the rows of figures and their headers into fields. A title or footnote stays one field. */
export function parseSpaceAlignedRows(text: string, file: string): string[][] {
  const lines = text.split("\n");
  const rows = lines.map(figureFields).map((fields) => (areFigures(fields) ? fields : undefined));
  const width = rows.reduce((most, row) => Math.max(most, row?.length ?? 0), 0);
  checkCellCount(lines.length * width, file);
  const spans = spansOf(rows.filter((row): row is Field[] => row?.length === width));
  const firstRow = rows.findIndex(Boolean);
  const firstHeader = headerStart(lines, firstRow);

  return lines.map((line, index) => {
    const row = rows[index];
    if (row?.length === width) return row.map((field) => field.text);
    if (row) {
      // Only its place on the line tells which field is missing.
      const cells = placed(row, spans) ?? placed(fieldsOf(line, WORD), spans);
      if (!cells) {
        throw createValueError("fileRowNotAligned", { file, line: index + 1, fields: row.length, columns: width });
      }
      return cells;
    }
    if (RULER.test(line)) return [];
    const isHeader = index >= firstHeader && index < firstRow;
    const mayBeRow = index > firstRow && /\d/.test(line);
    const cells = isHeader || mayBeRow ? (fitted(line, width) ?? placed(fieldsOf(line, PHRASE), spans)) : undefined;
    return cells ?? [line.replace(/\s+/g, " ")];
  });
}
