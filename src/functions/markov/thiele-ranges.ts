import { isBlank, isEmpty } from "../../cells/blanks.ts";
import type { Grid } from "../../cells/cell.ts";
import { readRows } from "../../cells/records.ts";
import { normalizeText, quoteCell } from "../../cells/text.ts";
import {
  createAmountType,
  createIntegerType,
  probabilityType,
  textType,
  type ValueType,
  yearlyRateType,
} from "../../cells/value-types.ts";
import { createValueError } from "../../kernel/refusal.ts";
import type { StateTransition, StateYear } from "../../kernel/valuation/markov/thiele.ts";

export const MAX_THIELE_STATES = 50;
export const MAX_THIELE_YEARS = 500;

const TIME_HEADERS = ["time", "t", "age", "year", "x", "zeit", "alter", "jahr"];
const timeType = createIntegerType(0, 3000);
const paymentType = createAmountType(-1e15);

export function readStates(grid: Grid, name: string): string[] {
  const states = grid
    .flat()
    .filter((cell) => !isBlank(cell))
    .map((cell) => textType.read(cell, name));
  if (states.length === 0 || states.length > MAX_THIELE_STATES) {
    throw createValueError("stateCount", { count: states.length, most: MAX_THIELE_STATES });
  }
  const keys = states.map(normalizeText);
  keys.forEach((key, index) => {
    if (keys.indexOf(key) !== index || /[>→]/.test(key)) {
      throw createValueError("badStateName", { value: quoteCell(states[index]) });
    }
  });
  return states;
}

/** A header `a` is a state, and `a>i` a move. */
interface Column {
  readonly index: number;
  readonly from: number;
  readonly to: number | undefined;
}

/** Figures by year, in columns for states and moves. */
interface Timetable {
  readonly columns: readonly Column[];
  readonly rows: ReadonlyMap<number, readonly number[]>;
}

function readTimetable(grid: Grid, name: string, states: readonly string[], type: ValueType<number>): Timetable {
  const [header] = grid;
  if (!TIME_HEADERS.includes(normalizeText(header[0]))) {
    throw createValueError("timeHeaderMissing", { name, value: quoteCell(header[0]) });
  }
  const columns: Column[] = [];
  header.forEach((cell, index) => {
    if (index === 0 || (isBlank(cell) && grid.every((row) => isBlank(row[index])))) return;
    const [from, to, ...more] = String(cell ?? "")
      .split(/-?>|→/)
      .map((state) => states.map(normalizeText).indexOf(normalizeText(state)));
    if (from < 0 || to < 0 || more.length > 0) {
      throw createValueError("unknownStateHeader", { name, value: quoteCell(cell), states });
    }
    if (columns.some((other) => other.from === from && other.to === to)) {
      throw createValueError("repeatedHeader", { name, column: String(cell) });
    }
    columns.push({ index, from, to });
  });
  const rows = new Map<number, number[]>();
  readRows(grid, name, 1, (row) => {
    const time = timeType.read(row[0], String(header[0]));
    if (rows.has(time)) throw createValueError("timeRepeated", { time });
    if (rows.size > MAX_THIELE_YEARS) throw createValueError("tooManyYears", { most: MAX_THIELE_YEARS });
    rows.set(
      time,
      columns.map(({ index }) => (isEmpty(row[index]) ? 0 : type.read(row[index], String(header[index])))),
    );
  });
  return { columns, rows };
}

export interface ThieleModel {
  readonly timeHeader: string;
  readonly firstTime: number;
  readonly years: readonly (readonly StateYear[])[];
  /** What each state pays once the last year is over. */
  readonly atEnd: readonly number[];
}

export function readThieleModel(states: readonly string[], transitionRange: Grid, paymentRange: Grid): ThieleModel {
  const transitions = readTimetable(transitionRange, "transitions", states, probabilityType);
  const payments = readTimetable(paymentRange, "payments", states, paymentType);
  const times = [...transitions.rows.keys()];
  if (times.length === 0 || times.length > MAX_THIELE_YEARS) {
    throw createValueError("tooManyYears", { most: MAX_THIELE_YEARS });
  }
  // A first row of zeros is skipped as blank. If time 1 follows, that row is time 0: a year without moves.
  const firstTime = Math.min(
    ...times,
    transitionRange[1].every((cell) => cell === 0) && transitions.rows.has(1) ? 0 : Infinity,
  );
  const endTime = Math.max(...times) + 1;
  for (const time of payments.rows.keys()) {
    if (time < firstTime || time > endTime) {
      throw createValueError("paymentOutsideModel", { time, first: firstTime, last: endTime });
    }
  }
  for (const { to, index } of transitions.columns) {
    if (to === undefined) throw createValueError("moveHeaderNeeded", { value: quoteCell(transitionRange[0][index]) });
  }
  for (const { from, to, index } of payments.columns) {
    const known =
      to === undefined || (from !== to && transitions.columns.some((move) => move.from === from && move.to === to));
    if (!known) throw createValueError("paymentWithoutMove", { value: quoteCell(paymentRange[0][index]) });
  }

  const paymentColumns = new Map(payments.columns.map(({ from, to }, column) => [`${from}>${to}`, column]));
  const payment = (time: number, from: number, to?: number): number =>
    payments.rows.get(time)?.[paymentColumns.get(`${from}>${to}`) ?? -1] ?? 0;

  function stateYear(time: number, from: number): StateYear {
    const row = transitions.rows.get(time) ?? (time === 0 ? transitions.columns.map(() => 0) : undefined);
    if (!row) throw createValueError("timeMissing", { time });
    const stated = transitions.columns.flatMap((column, index) =>
      column.from === from
        ? [{ to: column.to as number, probability: row[index], payment: payment(time, from, column.to) }]
        : [],
    );
    const moves = stated.filter(({ to }) => to !== from);
    const sum = (some: readonly StateTransition[]): number => some.reduce((total, move) => total + move.probability, 0);
    if (sum(moves) > 1 + 1e-9) {
      throw createValueError("stateExitsAboveOne", { state: states[from], time, sum: sum(moves) });
    }
    if (stated.length > moves.length && Math.abs(sum(stated) - 1) > 1e-9) {
      throw createValueError("stateRowNotOne", { state: states[from], time, sum: sum(stated) });
    }
    return { payment: payment(time, from), stay: Math.max(0, 1 - sum(moves)), moves };
  }

  return {
    timeHeader: String(transitionRange[0][0]).trim(),
    firstTime,
    years: Array.from({ length: endTime - firstTime }, (_, year) =>
      states.map((_state, from) => stateYear(firstTime + year, from)),
    ),
    atEnd: states.map((_, state) => payment(endTime, state)),
  };
}

/** One rate for all years, or a row or column with one for each. */
export function readInterestByYear(grid: Grid, years: number): number[] {
  const cells = grid.flat();
  if (cells.length !== 1 && (cells.length !== years || (grid.length > 1 && grid[0].length > 1))) {
    throw createValueError("interestCount", { count: cells.length, years });
  }
  return Array.from({ length: years }, (_, year) =>
    yearlyRateType.read(cells[cells.length === 1 ? 0 : year], "interest"),
  );
}
