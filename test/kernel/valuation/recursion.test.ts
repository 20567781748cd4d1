import { createAgeVector } from "../../../src/kernel/tables/age-vector.ts";
import { createInterestYear } from "../../../src/kernel/valuation/instalments.ts";
import { solveRecursion } from "../../../src/kernel/valuation/recursion.ts";

// A made-up table of the ages 0 to 2. At 25 %, v is 0.8, so the sums can be done by hand.
const AGES = { firstAge: 0, lastAge: 2 };
const INTEREST = { yearFrom: () => createInterestYear(0.8, Math.sqrt(0.8), 0.25, 1, {}) };
const vector = (...values) => createAgeVector(0, 2, (age) => values[age]);
const solve = (pays, terms) =>
  solveRecursion({ recursion: { pays }, end: 3, increase: 1, death: vector(0.1, 0.5, 1), ...terms }, AGES, INTEREST);

test("an annuity is the sum of its discounted payments", () => {
  expect(solve(true, {})[0]).toBeCloseTo(1 + 0.8 * 0.9 + 0.64 * 0.45, 14);
  expect(solve(true, { increase: 1.1 })[0]).toBeCloseTo(1 + 0.88 * 0.9 + 0.88 ** 2 * 0.45, 14);
});

test("an expectancy sums what death and invalidity set off in mid-year, and what follows its end", () => {
  const values = solve(false, {
    end: 2,
    invalidity: vector(0.2, 0.1, 0),
    onDeath: vector(3, 2, NaN),
    onInvalidity: vector(5, 4, NaN),
    afterwards: vector(NaN, NaN, 10),
  });
  const inMidYear = 0.1 * 3 + 0.2 * 5 + 0.8 * 0.7 * (0.5 * 2 + 0.1 * 4);
  expect(values[0]).toBeCloseTo(Math.sqrt(0.8) * inMidYear + 0.64 * 0.7 * 0.4 * 10, 14);
});

test("a missing rate leaves undefined only the values that need it", () => {
  expect(solve(true, { death: vector(NaN, 0.5, 1) }).slice(0, 3)).toEqual([NaN, 1.4, 1]);
  expect(solve(true, { death: vector(1, NaN, 1) }).slice(0, 3)).toEqual([1, NaN, 1]);
});
