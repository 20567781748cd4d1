// Compares the totals that a list states with the sums of its rows.
import { formatMoneyAmount, translate } from "../../messages/language.ts";
import { listTexts } from "../../messages/lists.ts";
import { answerTexts } from "../../messages/questions.ts";
import type { AmountField } from "./schema.ts";
import { isBlank } from "../blanks.ts";
import type { Cell } from "../cell.ts";
import { normalizeText, quoteCell } from "../text.ts";
import { isMissingValueMarker, isNonNumericText, parseWrittenAmount } from "./cell-classification.ts";
import { type ListColumn, type ListParseState, toSheetRowNumber } from "./parse-state.ts";
import { formatRowNumbers } from "./findings.ts";

const MAX_SUBTOTAL_GROUPS = 50;
const MAX_TOTAL_WARNINGS = 20;

function readFigure(cell: Cell): number {
  return parseWrittenAmount(cell) || 0;
}

/** Each row of an export may be rounded to a cent, while its total is not. */
function agree(stated: number, sum: number, rows: number): boolean {
  return Math.abs(stated - sum) <= 0.011 + 0.005 * Math.sqrt(rows) + 1e-12 * Math.abs(sum);
}

/** The number of records, and the sum of each amount column, up to some row. */
interface Mark {
  readonly count: number;
  readonly sums: readonly number[];
}

export class ListTotalsChecker {
  private readonly draft: ListParseState;
  private readonly columns: ListColumn[];
  /** Where a group may have begun: the top of the list, and the latest headings and totals. */
  private readonly starts: Mark[];
  private readonly unmatched: { readonly row: number; readonly sinceLast: readonly number[] }[] = [];
  private readonly rows: number[] = [];
  private now: Mark;

  constructor(draft: ListParseState) {
    this.draft = draft;
    this.columns = draft.columns.filter(({ field }) => field && draft.kind.fields[field].form === "amount");
    this.now = { count: 0, sums: this.columns.map(() => 0) };
    this.starts = [this.now];
  }

  /** Sums are brought up to date only when one is needed, since most lists have no totals. */
  private mark(): Mark {
    const { grid, records } = this.draft;
    const added = records.slice(this.now.count);
    const sums = this.columns.map(({ index }, at) =>
      added.reduce((sum, row) => sum + readFigure(grid[row][index]), this.now.sums[at]),
    );
    return (this.now = { count: records.length, sums });
  }

  private stated(row: number): [position: number, figure: number][] {
    const figures = this.columns.map(({ index }) => readFigure(this.draft.grid[row][index]));
    return figures.flatMap((figure, position) => (figure === 0 ? [] : [[position, figure]]));
  }

  private matches(row: number, fewestRows: number): boolean {
    const [{ count, sums }, stated] = [this.mark(), this.stated(row)];
    return this.starts.some(
      (start) =>
        count - start.count >= fewestRows &&
        stated.every(([position, figure]) => agree(figure, sums[position] - start.sums[position], count - start.count)),
    );
  }

  isSumOfRowsAbove(row: number): boolean {
    return this.stated(row).length > 0 && this.matches(row, 2);
  }

  startGroup(): void {
    if (this.starts.length > MAX_SUBTOTAL_GROUPS) this.starts.splice(1, 1);
    if (this.draft.records.length > this.starts[this.starts.length - 1].count) this.starts.push(this.mark());
  }

  addTotal(row: number): void {
    this.rows.push(row);
    if (!this.matches(row, 0)) {
      const { count, sums } = this.now;
      const start = this.starts.filter((mark) => mark.count < count).pop() ?? this.starts[0];
      this.unmatched.push({ row, sinceLast: sums.map((sum, position) => sum - start.sums[position]) });
    }
    this.startGroup();
  }

  /** The sums of the whole list and of each code, since a total may stand first or be that of one status. */
  private otherSums(position: number): number[] {
    const { grid, records, columns, kind } = this.draft;
    const sums = new Map<string, number>();
    for (const { index, field } of columns) {
      if (!field || kind.fields[field].form !== "code") continue;
      for (const row of records) {
        const key = `${index} ${normalizeText(grid[row][index])}`;
        sums.set(key, (sums.get(key) ?? 0) + readFigure(grid[row][this.columns[position].index]));
      }
    }
    return [this.mark().sums[position], ...[...sums.values()].slice(0, MAX_SUBTOTAL_GROUPS)];
  }

  report(): void {
    const { draft } = this;
    if (this.rows.length === 0) return;
    const others = this.unmatched.length === 0 ? [] : this.columns.map((_, position) => this.otherSums(position));
    // An unreadable cell is a fault of its row, which explains the difference.
    const isUnreadable = (cell: Cell): boolean => isNonNumericText(cell) && !isMissingValueMarker(cell);
    const hasFault = this.columns.map(
      ({ index }) => this.unmatched.length > 0 && draft.records.some((row) => isUnreadable(draft.grid[row][index])),
    );
    const wrong = this.unmatched.flatMap(({ row, sinceLast }) =>
      this.stated(row)
        .filter(([index]) => !hasFault[index])
        .filter(([position, figure]) => !others[position].some((sum) => agree(figure, sum, draft.records.length)))
        .filter(([position, figure]) => !agree(figure, sinceLast[position], draft.records.length))
        .map(([position, stated]) => ({ row, column: this.columns[position].name, stated, sum: sinceLast[position] })),
    );
    for (const { row, column, stated, sum } of wrong.slice(0, MAX_TOTAL_WARNINGS)) {
      const details = {
        row: toSheetRowNumber(draft, row),
        column: quoteCell(column),
        stated: formatMoneyAmount(stated),
        sum: formatMoneyAmount(sum),
      };
      const message = translate(listTexts.totalDiffers, details);
      const { field = "" } = this.columns.find(({ name }) => name === column) ?? {};
      if ((draft.kind.fields[field] as AmountField).isMoney) {
        const key = `total:${column}:${stated}/${Math.round(100 * sum) / 100}`;
        draft.collector.resolve({ key, message, choices: { keep: answerTexts.rowsAreRight }, field, column });
      } else draft.findings.push({ level: "warning", topic: "total", row: details.row, column, sum, message });
    }
    const isCompared = (row: number): boolean => this.columns.some(({ index }) => !isBlank(draft.grid[row][index]));
    const text =
      wrong.length === 0 && !hasFault.includes(true) && this.rows.some(isCompared)
        ? listTexts.totalsAgree
        : listTexts.totalsSkipped;
    const message = translate(text, { rows: formatRowNumbers(this.rows.map((row) => toSheetRowNumber(draft, row))) });
    draft.findings.push({ level: "note", topic: "skipped", count: this.rows.length, message });
  }
}
