import * as fc from "fast-check";
import {
  formatNumber,
  formatNumberInput,
  formatPercent,
  parseNumberInput,
} from "../../src/taskpane/components/format.ts";
import { localeStore } from "../../src/taskpane/shell/locale.ts";

const inLocale = (numbers: string) => localeStore.set({ language: "en", numbers });

test.each([
  ["en-US", 1975, undefined, "1975"],
  ["en-US", 0.00123456789, undefined, "0.00123457"],
  ["en-US", 1234567.8, undefined, "1,234,568"],
  ["en-US", 1.5e-9, undefined, "1.5E-9"],
  ["de-DE", 1234.5, 2, "1.234,50"],
  ["de-AT", 13.67304, 4, "13,6730"],
  ["de-CH", 0.5, undefined, "0.5"],
])("in %s, %p to %p decimals shows as %s", (locale, value, decimals, shown) => {
  inLocale(locale);
  expect(formatNumber(value, decimals)).toBe(shown);
});

test("a change has its sign", () => {
  inLocale("en-US");
  expect([0.181, -0.024, 0].map((change) => formatPercent(change, 1, true))).toEqual(["+18.1%", "-2.4%", "0.0%"]);
});

test.each([
  ["de-AT", "2,5", true, 0.025],
  ["de-AT", "2.125", true, 0.02125],
  ["en-US", "2.9 %", true, 0.029],
  ["de-AT", "12,345", false, 12.345],
  ["en-US", "12.345", false, 12.345],
  ["de-AT", "1.234,5", false, 1234.5],
  ["en-US", "0,025", false, 0.025],
])("in %s, %p typed (percent: %p) is %p", (locale, typed, percent, value) => {
  inLocale(locale);
  expect(parseNumberInput(typed, "field", percent)).toBe(value);
});

test.each([
  ["de-AT", "100.000"],
  ["en-US", "100,000"],
])("in %s, %p is not taken for a hundred", (locale, typed) => {
  inLocale(locale);
  expect(() => parseNumberInput(typed, "field")).toRefuse("ambiguousTyping");
});

test("what a field shows reads back as the same number", async () => {
  await fc.assert(
    fc.property(
      fc.constantFrom("en-US", "de-AT", "de-CH", "fr-FR", "ar-EG"),
      fc.integer({ min: -1e9, max: 1e9 }),
      fc.integer({ min: -12, max: 6 }),
      (locale, digits, power) => {
        inLocale(locale);
        const value = Number(`${digits}e${power}`);
        expect(parseNumberInput(formatNumberInput(value), "field")).toBe(value);
      },
    ),
  );
});
