import { BASEL_LAST_AGE, BASEL_PRINTED_INPUTS, type BaselSex, sumOverAges } from "../kernel/schemes/basel/inputs.ts";
import { BaselScheme } from "../kernel/schemes/basel/scheme.ts";
import { BASEL_FIRST_AGE, BASEL_INTEREST_RATE, BASEL_STATUTE } from "../published/basel-inputs.ts";
import { BASEL_RESULT_COLUMNS as PRINTED } from "../published/basel-results.ts";
import { computeQuotientError, getRoundingTolerance } from "./figure.ts";

// How far each printed column can lie from the exact value, through its own rounding and that of the
// columns it is computed from.
// The bounds use the printed inputs, so that a table given to the audit cannot widen a tolerance.

const scheme = new BaselScheme(BASEL_PRINTED_INPUTS, BASEL_INTEREST_RATE, {});
const { lives, benefits, inputs } = scheme;

const WHOLE = getRoundingTolerance(0);
const THREE_DECIMALS = getRoundingTolerance(3);
const FOUR_DECIMALS = getRoundingTolerance(4);
const CENTIMES = getRoundingTolerance(2);

/** The men's printed D was computed with v^x rounded to five decimals, and the women's with the exact power. */
export function computeDColumnError(sex: BaselSex, age: number): number {
  return WHOLE + (sex === "m" ? lives.l("m", age) * getRoundingTolerance(5) : 0);
}

export function computeContributionError(sex: BaselSex, age: number): number {
  return WHOLE + computeDColumnError(sex, age);
}

export function computeUnmarriedContributionError(age: number): number {
  return WHOLE + inputs.unmarried_f[age] * computeContributionError("f", age);
}

/** The error of a value that is a sum divided by D at x + ½. */
function perLife(value: number, errorOfSum: number, sex: BaselSex, age: number): number {
  return THREE_DECIMALS + computeQuotientError(value, errorOfSum, lives.halfD(sex, age), computeDColumnError(sex, age));
}

export function computeAnnuityError(sex: BaselSex, age: number): number {
  return perLife(
    lives.contributionAnnuity(sex, age),
    sumOverAges(age, BASEL_LAST_AGE, (x) => computeContributionError(sex, x)),
    sex,
    age,
  );
}

export function computeUnmarriedAnnuityError(age: number): number {
  const errorOfSum = sumOverAges(age, BASEL_LAST_AGE, computeUnmarriedContributionError);
  return (
    THREE_DECIMALS +
    computeQuotientError(
      lives.unmarriedAnnuity(age),
      errorOfSum,
      lives.contributions("f", age),
      computeContributionError("f", age),
    )
  );
}

/** The constant for the ages from 65 on is printed as a whole number for men, and to one decimal for women. */
export function computeOldAgeValueError(sex: BaselSex, age: number): number {
  return perLife(benefits.oldAge(sex, age), sex === "m" ? WHOLE : getRoundingTolerance(1), sex, age);
}

/** The printed C was also computed with v^x rounded to five decimals. */
function relativeErrorOfC(age: number): number {
  return getRoundingTolerance(5) / lives.discount ** age;
}

export function computeWidowClaimsError(age: number): number {
  return THREE_DECIMALS + lives.halfC("m", age) * FOUR_DECIMALS + benefits.widowClaims(age) * relativeErrorOfC(age);
}

export function computeOrphanClaimsError(age: number): number {
  return (
    THREE_DECIMALS + benefits.orphanClaims(age) * (THREE_DECIMALS / inputs.childAnnuity[age] + relativeErrorOfC(age))
  );
}

export function computeSumError(errorAt: (age: number) => number, age: number): number {
  return THREE_DECIMALS + sumOverAges(age, BASEL_LAST_AGE, errorAt);
}

/**
 * The error that a printed figure passes on to the columns computed from it. This is its actual error, capped at the
 * worst rounding error so that a misprint cannot widen a tolerance.
 */
function carried(printed: readonly number[], age: number, exact: number, worst: number): number {
  return Math.min(Math.abs(printed[age - BASEL_FIRST_AGE] - exact), worst);
}

/** The error of D at x + ½, which is the rounded mean of two printed values of D. */
function carriedByHalfD(age: number): number {
  const errorAt = (x: number): number => carried(PRINTED.dMen, x, lives.D("m", x), computeDColumnError("m", x));
  return WHOLE + (errorAt(age) + errorAt(age + 1)) / 2;
}

export function computeWidowValueError(age: number): number {
  const errorOfN = carried(
    PRINTED.nWidow,
    age,
    benefits.widowClaimsFrom(age),
    computeSumError(computeWidowClaimsError, age),
  );
  return (
    THREE_DECIMALS +
    computeQuotientError(
      benefits.widow(age),
      BASEL_STATUTE.widowLumpSum * errorOfN,
      lives.halfD("m", age),
      carriedByHalfD(age),
    )
  );
}

/** Uses the worst-case error, since N^k depends on child annuities that are not printed. */
export function computeOrphanValueError(age: number): number {
  return perLife(
    benefits.orphans(age),
    BASEL_STATUTE.orphanPension * computeSumError(computeOrphanClaimsError, age),
    "m",
    age,
  );
}

function errorOfSinglePremium(sex: BaselSex, age: number): number {
  const oldAge =
    scheme.pension(sex, age) *
    carried(
      sex === "m" ? PRINTED.oldAgeMen : PRINTED.oldAgeWomen,
      age,
      benefits.oldAge(sex, age),
      computeOldAgeValueError(sex, age),
    );
  if (sex === "f") return oldAge;
  return (
    oldAge +
    carried(PRINTED.widow, age, benefits.widow(age), computeWidowValueError(age)) +
    carried(PRINTED.orphans, age, benefits.orphans(age), computeOrphanValueError(age))
  );
}

/** The women's annuity is not printed, so its worst-case error is used. */
function carriedByAnnuity(sex: BaselSex, age: number): number {
  return sex === "m"
    ? carried(PRINTED.annuityMen, age, lives.contributionAnnuity("m", age), computeAnnuityError("m", age))
    : computeAnnuityError("f", age);
}

export function computeIndividualPremiumError(sex: BaselSex, age: number): number {
  return (
    CENTIMES +
    computeQuotientError(
      scheme.individualPremium(sex, age),
      errorOfSinglePremium(sex, age),
      lives.contributionAnnuity(sex, age),
      carriedByAnnuity(sex, age),
    )
  );
}

/** The men's P² is printed to 5 centimes. */
export function computeGroupPremiumError(age: number): number {
  const g = inputs.g[age];
  const errorOfBenefits = errorOfSinglePremium("m", age) + g * errorOfSinglePremium("f", age);
  const errorOfUnmarried = carried(
    PRINTED.annuityUnmarried,
    age,
    lives.unmarriedAnnuity(age),
    computeUnmarriedAnnuityError(age),
  );
  return (
    5 * CENTIMES +
    computeQuotientError(
      scheme.groupPremium(age),
      errorOfBenefits,
      scheme.groupAnnuity(age),
      carriedByAnnuity("m", age) + BASEL_STATUTE.womenPremiumShare * g * errorOfUnmarried,
    )
  );
}
