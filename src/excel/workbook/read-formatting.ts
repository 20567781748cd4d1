// Reads which rows of a range are hidden and which cells are struck through. Excel gives one value for a whole range,
// or null if it is mixed, so only the mixed parts are read in detail.
import { getExcelRange } from "./range-references.ts";
import { type ExcelContext, mapSequentially, runExcelBatch } from "./run-batch.ts";
import type { RangeFormatting, RangeLocation } from "./workbook.ts";

/** Consecutive rows, counted from the first row of the range. */
interface RowSpan {
  readonly offset: number;
  readonly rowCount: number;
}

/** Null stands for a mixed value. */
interface SpanFormat extends RowSpan {
  readonly isHidden: boolean | null;
  readonly isStruck: boolean | null;
}

/** Queues a request, and returns the function that reads its result after the sync. */
type SpanRequest<T> = (range: Excel.Range, span: RowSpan) => () => T[];

const BLOCK_ROW_COUNT = 500;
/** These keep a request and its response well below the 5 MB that Excel on the web allows. */
const MAX_ITEMS_PER_SYNC = 25_000;
const MAX_SPANS_PER_SYNC = 500;
const STRIKETHROUGH = { format: { font: { strikethrough: true } } } as const;

function requestSpanFormat(range: Excel.Range, span: RowSpan): () => SpanFormat[] {
  const font = range.load("rowHidden").format.font.load("strikethrough");
  return () => [{ ...span, isHidden: range.rowHidden, isStruck: font.strikethrough }];
}

function requestRowFormats(range: Excel.Range, { offset }: RowSpan): () => SpanFormat[] {
  const rows = range.getRowProperties({ rowHidden: true, ...STRIKETHROUGH });
  return () =>
    rows.value.map(({ rowHidden, format }, index) => ({
      offset: offset + index,
      rowCount: 1,
      isHidden: rowHidden ?? null,
      isStruck: format?.font?.strikethrough ?? null,
    }));
}

/** Excel does not tell how much of a cell's text is struck through, so any part counts. */
function requestStruckColumns(range: Excel.Range, { offset }: RowSpan): () => [number, Set<number>][] {
  const cells = range.getCellProperties(STRIKETHROUGH);
  return () =>
    cells.value.map((row, index) => [
      offset + index,
      new Set([...row.keys()].filter((column) => row[column].format?.font?.strikethrough !== false)),
    ]);
}

/** `itemsPerRow` is the number of values that the response has for each row of a span. */
async function readSpans<T>(
  context: ExcelContext,
  location: RangeLocation,
  spans: readonly RowSpan[],
  itemsPerRow: number,
  request: SpanRequest<T>,
): Promise<T[]> {
  const batches: RowSpan[][] = [];
  let itemCount = Infinity;
  for (const span of spans) {
    itemCount += span.rowCount * itemsPerRow;
    if (itemCount > MAX_ITEMS_PER_SYNC || batches[batches.length - 1].length === MAX_SPANS_PER_SYNC) {
      batches.push([]);
      itemCount = span.rowCount * itemsPerRow;
    }
    batches[batches.length - 1].push(span);
  }
  const results = await mapSequentially(batches, async (batch) => {
    const readers = batch.map((span) =>
      request(getExcelRange(context, { ...location, row: location.row + span.offset, rows: span.rowCount }), span),
    );
    await context.sync();
    return readers.flatMap((readResult) => readResult());
  });
  return results.flat();
}

function listSpanRows({ offset, rowCount }: RowSpan): number[] {
  return Array.from({ length: rowCount }, (_, index) => offset + index);
}

/** Groups ascending `rows` into spans of at most `maxRowCount` consecutive rows. */
function groupIntoSpans(rows: readonly number[], maxRowCount: number): RowSpan[] {
  const spans: { offset: number; rowCount: number }[] = [];
  for (const row of rows) {
    const last = spans.at(-1);
    if (last && last.offset + last.rowCount === row && last.rowCount < maxRowCount) last.rowCount++;
    else spans.push({ offset: row, rowCount: 1 });
  }
  return spans;
}

function isMixed({ isHidden, isStruck }: SpanFormat): boolean {
  return isHidden === null || isStruck === null;
}

/** Spans that cover the range. Only one of a single row can be mixed. */
async function readSpanFormats(context: ExcelContext, location: RangeLocation): Promise<SpanFormat[]> {
  const whole = { offset: 0, rowCount: location.rows };
  let blocks = await readSpans(context, location, [whole], 0, requestSpanFormat);
  if (blocks.some(isMixed) && location.rows > BLOCK_ROW_COUNT) {
    const spans = groupIntoSpans(listSpanRows(whole), BLOCK_ROW_COUNT);
    blocks = await readSpans(context, location, spans, 0, requestSpanFormat);
  }
  const rows = await readSpans(context, location, blocks.filter(isMixed), 1, requestRowFormats);
  return [...blocks.filter((block) => !isMixed(block)), ...rows];
}

export function readRangeFormatting(location: RangeLocation): Promise<RangeFormatting> {
  return runExcelBatch(async (context) => {
    const formats = await readSpanFormats(context, location);
    const listRows = (matches: (format: SpanFormat) => boolean): number[] =>
      formats.filter(matches).flatMap(listSpanRows);
    const mixedSpans = groupIntoSpans(
      listRows(({ isStruck }) => isStruck === null),
      Math.ceil(MAX_ITEMS_PER_SYNC / location.columns),
    );
    const allColumns = new Set(Array.from({ length: location.columns }, (_, column) => column));
    return {
      hiddenRows: new Set(listRows(({ isHidden }) => isHidden !== false)),
      struckCells: new Map([
        ...listRows(({ isStruck }) => isStruck === true).map((row) => [row, allColumns] as const),
        ...(await readSpans(context, location, mixedSpans, location.columns, requestStruckColumns)),
      ]),
    };
  });
}
