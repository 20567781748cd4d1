import { POPULATION_2008, POPULATION_2008_MISPRINT } from "../../published/population-2008.ts";
import type { AgeVector } from "./basis.ts";
import { createAgeVector, listIntegers } from "./age-vector.ts";
import type { TabulatedTable } from "./table-series.ts";

const LAST_PRINTED_AGE = 98;
const LAST_AGE = 120;
const BLEND_YEARS = 10;

/** The least-squares line through `valueAt` from `firstAge` to the last printed age. */
function fittedLine(firstAge: number, valueAt: (age: number) => number): (age: number) => number {
  const fitted = listIntegers(firstAge, LAST_PRINTED_AGE);
  const centre = (firstAge + LAST_PRINTED_AGE) / 2;
  const sum = (term: (age: number) => number): number => fitted.reduce((total, age) => total + term(age), 0);
  const mean = sum(valueAt) / fitted.length;
  const slope = sum((age) => (age - centre) * valueAt(age)) / sum((age) => (age - centre) ** 2);
  return (age) => mean + slope * (age - centre);
}

/**
 * The printed values, continued by a line that is fitted on the scale of `link`. The gap between the printed value and
 * the line at the last printed age fades out linearly.
 */
function extended(
  printed: (age: number) => number,
  firstFittedAge: number,
  link: (value: number) => number,
  inverse: (value: number) => number,
): AgeVector {
  const line = fittedLine(firstFittedAge, (age) => link(printed(age)));
  const gap = link(printed(LAST_PRINTED_AGE)) - line(LAST_PRINTED_AGE);
  return createAgeVector(0, LAST_AGE, (age) =>
    age <= LAST_PRINTED_AGE
      ? printed(age)
      : inverse(line(age) + gap * Math.max(0, 1 - (age - LAST_PRINTED_AGE) / BLEND_YEARS)),
  );
}

function build(): TabulatedTable {
  const columns = new Map<string, AgeVector>();
  (["m", "f", "u"] as const).forEach((sex, index) => {
    const q = (age: number): number => POPULATION_2008[age][1 + index];
    const beta = (age: number): number =>
      sex === "m" && age === POPULATION_2008_MISPRINT.age
        ? POPULATION_2008_MISPRINT.betaMale
        : POPULATION_2008[age][4 + index];
    // Section 3.5. From age 80 only the last term of Heligman-Pollard matters: q/p = G·H^x, a line in the log odds.
    columns.set(
      `q_${sex}`,
      extended(
        q,
        80,
        (rate) => Math.log(rate / (1 - rate)),
        (logOdds) => 1 / (1 + Math.exp(-logOdds)),
      ),
    );
    // Section 10.3.2: the trend λ = −β is continued exponentially.
    columns.set(
      `trend_${sex}`,
      extended((age) => -beta(age), 89, Math.log, Math.exp),
    );
  });
  return { name: "AT2008", firstAge: 0, lastAge: LAST_AGE, baseYear: 2008, damping: 0.005, columns };
}

let table: TabulatedTable | undefined;

export function getAt2008Table(): TabulatedTable {
  return (table ??= build());
}
