// A scale of yearly reductions f by age and calendar year: q(x, y) = q(x, y − 1)·(1 − f(x, y)).

import { createNotAvailableError, createValueError, type Refusal } from "../refusal.ts";
import type { AgeVector } from "./basis.ts";
import { createConstantAgeVector, createEmptyAgeVector, isClosingAge } from "./age-vector.ts";
import { createOutsideGridError, getLastGridStep, type LexisPath, type RateGrid } from "./grid.ts";

const known = new WeakMap<RateGrid, readonly AgeVector[]>();

/** Entry n is the product of 1 − f over the scale's first n years. */
function productsOf(scale: RateGrid): readonly AgeVector[] {
  let products = known.get(scale);
  if (products) return products;
  let product = createConstantAgeVector(1);
  products = [
    product,
    ...scale.columns.map(
      (column) => (product = product.map((before, age) => before * (1 - (column as AgeVector)[age]))),
    ),
  ];
  known.set(scale, products);
  return products;
}

/** A scale together with the year of the rates that it starts from. */
export class ImprovementScale {
  private readonly scale: RateGrid;
  private readonly baseYear: number;
  private readonly products: readonly AgeVector[];

  constructor(scale: RateGrid, baseYear: number) {
    this.scale = scale;
    this.baseYear = baseYear;
    this.products = productsOf(scale);
    if (!this.reaches(baseYear)) {
      const [first, last] = [scale.first, getLastGridStep(scale)].map(String);
      throw createValueError("scaleMissesBaseYear", { baseYear: String(baseYear), first, last });
    }
  }

  /** The scale's first year leads on from the year before it. */
  private reaches(year: number): boolean {
    const { scale } = this;
    return (year >= scale.first - 1 || scale.isOpenBefore) && (year <= getLastGridStep(scale) || scale.isOpenAfter);
  }

  private productAt(age: number, year: number): number {
    const { scale, products } = this;
    const count = year - scale.first + 1;
    if (count >= 0 && count < products.length) return products[count][age];
    if (!this.reaches(year)) return NaN;
    const end = count < 0 ? 0 : products.length - 1;
    const yearly = 1 - (scale.columns[Math.max(0, end - 1)] as AgeVector)[age];
    return products[end][age] * Math.exp(Math.log(yearly) * (count - end));
  }

  /** The rate of a calendar year as a share of that of the base year. */
  factor(age: number, year: number): number {
    return this.productAt(age, year) / this.productAt(age, this.baseYear);
  }

  /** A rate of 1 that ends the column stays 1. */
  applied(base: AgeVector, { year, yearsByAge }: LexisPath, firstAge: number, lastAge: number): AgeVector {
    const rates = createEmptyAgeVector();
    for (let age = firstAge; age <= lastAge; age++) {
      rates[age] = isClosingAge(base, age) ? 1 : base[age] * this.factor(age, year + yearsByAge * age);
    }
    return rates;
  }

  gapAt({ year, yearsByAge }: LexisPath, age: number): Refusal | undefined {
    const reached = year + yearsByAge * age;
    if (!this.reaches(reached)) return createOutsideGridError(this.scale, reached);
    return Number.isNaN(this.factor(age, reached)) ? createNotAvailableError("ageOutsideScale", { age }) : undefined;
  }
}
