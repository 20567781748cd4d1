import type { AgeVector } from "../tables/basis.ts";

/** Yearly rates of withdrawal, by the age or the completed years of service at the start of the year. */
export class WithdrawalRates {
  readonly by: "age" | "service";
  readonly rates: AgeVector;

  constructor(by: "age" | "service", rates: AgeVector) {
    this.by = by;
    this.rates = rates;
  }

  at(age: number, serviceYears: number): number {
    const index = this.by === "age" ? age : Math.max(0, serviceYears);
    return index >= 0 && index < this.rates.length ? this.rates[index] : 0;
  }
}
