import { BASEL_PENSION_AGE } from "../../../published/basel-inputs.ts";
import { BASEL_LAST_AGE, type BaselInputs, type BaselSex, getBaselInput, memoizeByAge, sumOverAges } from "./inputs.ts";
import type { BaselSettings } from "./settings.ts";

/** The commutation columns that follow from survivors and interest alone. A name with "half" stands for x + ½. */
export class BaselCommutation {
  readonly inputs: BaselInputs;
  readonly interest: number;
  readonly settings: BaselSettings;
  readonly discount: number;
  /** A year's quarterly contributions, each due a month late, are worth a − b·q at the start of the year. */
  readonly a: number;
  readonly b: number;
  private readonly discountToBirth = memoizeByAge((age) => this.discount ** age);
  private readonly yearOfContributions = {
    m: memoizeByAge((age) => this.halfD("m", age) * (this.a - this.b * this.halfQ("m", age))),
    f: memoizeByAge((age) => this.halfD("f", age) * (this.a - this.b * this.halfQ("f", age))),
  };

  constructor(inputs: BaselInputs, interest: number, settings: BaselSettings) {
    this.inputs = inputs;
    this.interest = interest;
    this.settings = settings;
    this.discount = 1 / (1 + interest);
    const [month, halfYear] = [this.discountWithinYear(1 / 12), this.discountWithinYear(1 / 2)];
    this.a = (month * (1 + 3 * halfYear)) / 4;
    this.b = month * (halfYear / 2 - 1 / 24);
  }

  discountWithinYear(years: number): number {
    return this.settings.fractionalInterest === "linear" ? 1 - years * (1 - this.discount) : this.discount ** years;
  }

  l(sex: BaselSex, age: number): number {
    return getBaselInput(this.inputs, sex === "m" ? "l_m" : "l_f", age);
  }

  D(sex: BaselSex, age: number): number {
    return this.l(sex, age) * this.discountToBirth(age);
  }

  halfD(sex: BaselSex, age: number): number {
    if (this.settings.halfAges === "mean") return (this.D(sex, age) + this.D(sex, age + 1)) / 2;
    return ((this.l(sex, age) + this.l(sex, age + 1)) / 2) * this.discount ** (age + 0.5);
  }

  /** The deaths between x and x + 1, paid in mid-year. */
  halfC(sex: BaselSex, age: number): number {
    return (this.l(sex, age) - this.l(sex, age + 1)) * this.discountToBirth(age) * this.discountWithinYear(1 / 2);
  }

  halfQ(sex: BaselSex, age: number): number {
    return (this.q(sex, age) + this.q(sex, age + 1)) / 2;
  }

  /** D*: a year's contributions of 1, from x + ½. */
  contributions(sex: BaselSex, age: number): number {
    return this.yearOfContributions[sex](age);
  }

  /** D^u*: D* for the unmarried women only, since married women pay no contributions. */
  unmarriedContributions(age: number): number {
    return this.contributions("f", age) * getBaselInput(this.inputs, "unmarried_f", age);
  }

  /** N*: the sum of D* from this age on. */
  contributionsFrom(sex: BaselSex, age: number): number {
    return sumOverAges(age, BASEL_LAST_AGE, (x) => this.contributions(sex, x));
  }

  /** N^u*: the sum of D^u* from this age on. */
  unmarriedContributionsFrom(age: number): number {
    return sumOverAges(age, BASEL_LAST_AGE, (x) => this.unmarriedContributions(x));
  }

  contributionAnnuity(sex: BaselSex, age: number): number {
    return this.contributionsFrom(sex, age) / this.halfD(sex, age);
  }

  /** The value of the unmarried women's contributions of 1 a year, averaged over all women, married or not. */
  unmarriedAnnuity(age: number): number {
    const divisor = this.settings.unmarriedAnnuity === "printed" ? this.contributions("f", age) : this.halfD("f", age);
    return this.unmarriedContributionsFrom(age) / divisor;
  }

  /** The printed survivors end at 65, so the death rate at 65 is extrapolated linearly from those at 63 and 64. */
  private q(sex: BaselSex, age: number): number {
    if (age === BASEL_PENSION_AGE && Number.isNaN(this.inputs[`l_${sex}`][age + 1])) {
      return 2 * this.q(sex, age - 1) - this.q(sex, age - 2);
    }
    return 1 - this.l(sex, age + 1) / this.l(sex, age);
  }
}
