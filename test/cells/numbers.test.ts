import { parseNumber, parseStatisticalCell } from "../../src/cells/numbers.ts";

test.each([
  ["2,5 %", 0.025],
  ["2.9%", 0.029],
  ["0.025", 0.025],
  ["-0,5\u00a0%", -0.005],
  ["3 ‰", 0.003],
  ["1,5E-3", 0.0015],
  ["1.234,5", 1234.5],
  ["1,234.5", 1234.5],
  ["1.234.567", 1234567],
  ["12 000", 12000],
  ["1'000", 1000],
  ["", NaN],
  ["1,2,3", NaN],
  ["0x10", NaN],
  ["Infinity", NaN],
  ["6 Prozent", NaN],
  ["1.23,4", NaN],
])("the text %p is %p", (text, value) => expect(parseNumber(text)).toBe(value));

test.each([
  ["0,010 123 45", 0.01012345],
  ["0,5*", 0.5],
  ["–", null],
  ["k. A.", null],
  ["12.000", "12.000"],
])("a publisher's cell %p holds %p", (cell, figure) => expect(parseStatisticalCell(cell)).toBe(figure));
