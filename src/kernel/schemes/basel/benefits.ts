import {
  BASEL_INTEREST_RATE,
  BASEL_PENSION_AGE,
  BASEL_STATUTE,
  BASEL_TAIL_SUMS,
} from "../../../published/basel-inputs.ts";
import { createNotAvailableError } from "../../refusal.ts";
import { findLastDefinedAge } from "../../tables/age-vector.ts";
import { withErrorContext } from "../../error-handling.ts";
import {
  BASEL_LAST_AGE,
  BASEL_PRINTED_INPUTS,
  type BaselInputKey,
  type BaselSex,
  getBaselInput,
  isAsPrinted,
  memoizeByAge,
  MIN_COMPLETE_TABLE_AGE,
  sumOverAges,
} from "./inputs.ts";
import type { BaselCommutation } from "./commutation.ts";

/** Pensions are paid quarterly in advance. */
const QUARTERLY_DEDUCTION = 0.375;

type Tail = "oldAge65_m" | "oldAge65_f" | "widow65" | "orphans65";

/** Each printed constant for the ages from 65 on, with the input columns from which it was computed. */
const PRINTED_TAILS: Readonly<Record<Tail, { sex: BaselSex; printed: number; columns: readonly BaselInputKey[] }>> = {
  oldAge65_m: { sex: "m", printed: BASEL_TAIL_SUMS.oldAgeMen, columns: ["l_m"] },
  oldAge65_f: { sex: "f", printed: BASEL_TAIL_SUMS.oldAgeWomen, columns: ["l_f", "unmarried_f"] },
  widow65: { sex: "m", printed: BASEL_TAIL_SUMS.widow, columns: ["l_m", "married_m"] },
  orphans65: { sex: "m", printed: BASEL_TAIL_SUMS.orphans, columns: ["l_m", "children", "childAge", "childAnnuity"] },
};

/** The values of the benefits at x + ½ (sections II.1 and II.2). */
export class BaselBenefits {
  private readonly lives: BaselCommutation;
  /** D^w: the discounted deaths of married men, each of which pays a widow's lump sum. */
  readonly widowClaims = memoizeByAge(
    (age) => this.lives.halfC("m", age) * getBaselInput(this.lives.inputs, "married_m", age),
  );
  /** D^k: the men's discounted deaths times the value of their orphans' annuities. */
  readonly orphanClaims = memoizeByAge((age) => this.lives.halfC("m", age) * this.orphanAnnuities(age));
  private readonly tails: Partial<Record<Tail, number>> = {};
  private readonly childAnnuities = new Map<number, number>();

  constructor(lives: BaselCommutation) {
    this.lives = lives;
  }

  /** The value of an old-age pension of 1 a year. A woman gets half of it while she is married. */
  oldAge(sex: BaselSex, age: number): number {
    return this.tail(`oldAge65_${sex}`, () => this.oldAgeFrom65(sex)) / this.lives.halfD(sex, age);
  }

  /** N^w: the sum of D^w from this age on. */
  widowClaimsFrom(age: number): number {
    const claims = this.widowClaims;
    return (
      sumOverAges(age, BASEL_LAST_AGE, claims) +
      this.tail("widow65", () => sumOverAges(BASEL_PENSION_AGE, BASEL_STATUTE.lastWidowAge, claims))
    );
  }

  widow(age: number): number {
    const { widowLumpSum } = this.lives.settings;
    return widowLumpSum === 0 ? 0 : (widowLumpSum * this.widowClaimsFrom(age)) / this.lives.halfD("m", age);
  }

  /** N^k: the sum of D^k from this age on. */
  orphanClaimsFrom(age: number): number {
    const claims = this.orphanClaims;
    const { children } = this.lives.inputs;
    // The column `children` is complete if it reaches 0 before 65 or continues past 65. The printed column does
    // neither, so the sum asks for age 66 and is refused.
    const lastAge = (): number =>
      children[BASEL_LAST_AGE] === 0 && !(children[BASEL_PENSION_AGE] > 0)
        ? BASEL_LAST_AGE
        : Math.max(BASEL_PENSION_AGE + 1, findLastDefinedAge(children));
    return (
      sumOverAges(age, BASEL_LAST_AGE, claims) +
      this.tail("orphans65", () => sumOverAges(BASEL_PENSION_AGE, lastAge(), claims))
    );
  }

  orphans(age: number): number {
    const { orphanPension } = this.lives.settings;
    return orphanPension === 0 ? 0 : (orphanPension * this.orphanClaimsFrom(age)) / this.lives.halfD("m", age);
  }

  /** What one man's death costs, in francs. */
  costOfDeath(age: number): number {
    const { widowLumpSum, orphanPension } = this.lives.settings;
    return (
      widowLumpSum * getBaselInput(this.lives.inputs, "married_m", age) +
      (orphanPension === 0 ? 0 : orphanPension * this.orphanAnnuities(age))
    );
  }

  /**
   * The discounted sum over the ages from 65 on. A value given by the user comes first. The printed constant
   * is used only with the printed interest and input columns. Otherwise the sum comes from the table, which
   * must then continue past 65.
   */
  private tail(key: Tail, fromTable: () => number): number {
    return (this.tails[key] ??= this.findTail(key, fromTable));
  }

  private findTail(key: Tail, fromTable: () => number): number {
    const { inputs, interest, settings } = this.lives;
    const { sex, printed, columns } = PRINTED_TAILS[key];
    const given = settings[key];
    if (given !== undefined) return given * this.lives.D(sex, BASEL_PENSION_AGE);
    if (interest === BASEL_INTEREST_RATE && columns.every((column) => isAsPrinted(inputs, column))) return printed;
    return withErrorContext(fromTable, (cause) => createNotAvailableError("baselTailNeeded", { key, interest, cause }));
  }

  private oldAgeFrom65(sex: BaselSex): number {
    const { inputs } = this.lives;
    // Married women get half. The share of unmarried women at age x is the mean of those at x − ½ and x + ½.
    const share = (age: number): number =>
      sex === "m"
        ? 1
        : (1 + (getBaselInput(inputs, "unmarried_f", age - 1) + getBaselInput(inputs, "unmarried_f", age)) / 2) / 2;
    const paid = (age: number): number => this.lives.D(sex, age) * share(age);
    const lastAge = findLastDefinedAge(inputs[`l_${sex}`]);
    if (lastAge < MIN_COMPLETE_TABLE_AGE) {
      throw createNotAvailableError("baselLifeTableShort", {
        column: `l_${sex}`,
        lastAge,
        needed: MIN_COMPLETE_TABLE_AGE,
      });
    }
    return sumOverAges(BASEL_PENSION_AGE, lastAge, paid) - QUARTERLY_DEDUCTION * paid(BASEL_PENSION_AGE);
  }

  /** The number of children times the annuity of each. */
  private orphanAnnuities(age: number): number {
    const children = getBaselInput(this.lives.inputs, "children", age);
    return children === 0 ? 0 : children * this.childAnnuity(age);
  }

  /**
   * The annuity of one child. A figure entered by the user comes first. Otherwise it is computed from the children's
   * age if the life table starts at birth, and failing that it is the figure backed out of the printed tables.
   */
  private childAnnuity(fatherAge: number): number {
    const { inputs, interest } = this.lives;
    // Each cell is checked separately, because a partly edited column still holds printed figures, valid only at 4 %.
    if (Object.is(inputs.childAnnuity[fatherAge], BASEL_PRINTED_INPUTS.childAnnuity[fatherAge])) {
      if (inputs.l_m[0] > 0 && inputs.l_f[0] > 0) {
        return this.annuityOfChild(getBaselInput(inputs, "childAge", fatherAge));
      }
      if (interest !== BASEL_INTEREST_RATE || !isAsPrinted(inputs, "childAge")) {
        throw createNotAvailableError("baselChildAnnuityNeeded", { interest });
      }
    }
    return getBaselInput(inputs, "childAnnuity", fatherAge);
  }

  /** A child's annuity up to age 18, with the mean death rate of boys and girls. D and N are interpolated linearly. */
  private annuityOfChild(childAge: number): number {
    const known = this.childAnnuities.get(childAge);
    if (known !== undefined) return known;
    const { lives } = this;
    const end = BASEL_STATUTE.orphanEndAge;
    const survival = (age: number): number =>
      (lives.l("m", age + 1) / lives.l("m", age) + lives.l("f", age + 1) / lives.l("f", age)) / 2;
    const D = [1];
    for (let age = 0; age < end; age++) D.push(D[age] * lives.discount * survival(age));
    const payments = (age: number): number =>
      sumOverAges(age, end - 1, (z) => D[z]) - QUARTERLY_DEDUCTION * (D[age] - D[end]);
    const below = Math.min(Math.floor(childAge), end - 1);
    const between = (valueAt: (age: number) => number): number =>
      valueAt(below) + (childAge - below) * (valueAt(below + 1) - valueAt(below));
    const annuity = between(payments) / between((age) => D[age]);
    this.childAnnuities.set(childAge, annuity);
    return annuity;
  }
}
