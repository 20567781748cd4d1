import { isBlank, isEmpty } from "../../cells/blanks.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { hasNumericPrefix, parseCellNumber } from "../../cells/numbers.ts";
import { convertPercentCells } from "../../cells/percent-columns.ts";
import { readRows } from "../../cells/records.ts";
import { normalizeText } from "../../cells/text.ts";
import { createNumberType, yearlyRateType } from "../../cells/value-types.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { type SpotRate, YieldCurve } from "../../kernel/valuation/yield-curve.ts";

const MAX_SPOT_RATES = 2000;
const termType = createNumberType(0.001, 1000);

const isWords = (cell: Cell): boolean =>
  typeof cell === "string" && !isEmpty(cell) && Number.isNaN(parseCellNumber(cell)) && !hasNumericPrefix(cell);
const SHORTER_THAN_YEARS = /mon(at|th|s?\b)|\(m\)|tage|days|woche|week|quart/;
/** Under a header that says per cent, a figure above this is ambiguous: 0.12 is more likely 0.12 % than 12 %. */
const HIGHEST_USUAL_RATE = 0.1;

/**
 * Refuses terms that seem not to be in years: the header names a shorter unit, or all terms
 * above 12 are multiples of 12.
 */
function checkTermsAreYears(header: Cell, spots: readonly SpotRate[]): void {
  const words = normalizeText(header);
  const longer = spots.filter(({ term }) => term > 12);
  const goByTwelves = longer.length > 1 && longer.every(({ term }) => term % 12 === 0);
  if (!/jahr|year/.test(words) && (SHORTER_THAN_YEARS.test(words) || goByTwelves)) {
    throw createValueError("curveNotInYears", {});
  }
}

/**
 * Reads one rate, a row or column of spot rates for 1, 2, 3 … years, or two columns of terms and
 * rates. A header is allowed, and may say per cent.
 */
export function readYieldCurve(grid: Grid, name: string): YieldCurve {
  const [rows, columns] = [grid.length, grid[0].length];
  const wrongShape = createValueError("curveShape", { rows, columns, most: MAX_SPOT_RATES });
  if (Math.max(rows, columns) > MAX_SPOT_RATES + 1 || (rows > 1 && columns > 2)) throw wrongShape;
  // A single row of two cells is a term and a rate if the first is at least 0.5, since no rate can be that large.
  const hasTerms = columns === 2 && (rows > 1 || parseCellNumber(grid[0][0]) >= 0.5);
  const first = hasTerms ? grid[0] : [grid[0][0]];
  const startsWithRate = hasTerms && !isBlank(first[1]) && Math.abs(parseCellNumber(first[1])) < 1;
  const hasHeader = rows * columns > 1 && isWords(first[0]) && !startsWithRate;
  const [header, start] = hasHeader ? [first, 1] : [[], 0];
  const cells = (hasTerms ? grid.map((row) => row[1]) : grid.flat()).slice(start);
  const rates = convertPercentCells(header.at(-1), cells, name, yearlyRateType, HIGHEST_USUAL_RATE);
  const spots = hasTerms ? termsAndRates(grid, rates, name, start) : yearlyRates(rates, name);
  if (spots.length === 0) throw wrongShape;
  if (hasTerms) checkTermsAreYears(header[0], spots);
  return new YieldCurve(spots);
}

/** `rates` take the place of the second column, from `firstRow` on. */
function termsAndRates(grid: Grid, rates: readonly Cell[], name: string, firstRow: number): SpotRate[] {
  let previous = 0;
  return readRows(grid, name, firstRow, (row, rowNumber) => {
    const term = termType.read(row[0], "term");
    if (term <= previous) throw createValueError("termsNotAscending", { term, previous });
    previous = term;
    return { term, rate: yearlyRateType.read(rates[rowNumber - 1 - firstRow], name) };
  });
}

function yearlyRates(cells: Cell[], name: string): SpotRate[] {
  while (cells.length > 1 && isEmpty(cells[cells.length - 1])) cells.pop();
  if (cells[cells.length - 1] === 0 && cells.some((cell) => cell !== 0)) throw createValueError("curveEndsInZero", {});
  return cells.map((cell, year) => ({
    term: year + 1,
    rate: yearlyRateType.read(cell, cells.length > 1 ? `${name}(${year + 1})` : name),
  }));
}
