import { FIRST_CONTRIBUTION_AGE } from "../../../published/fbs-1985.ts";
import type { AgeVector, Sex } from "../../tables/basis.ts";
import { createAgeVector } from "../../tables/age-vector.ts";
import type { BenefitCode } from "../../valuation/benefits.ts";
import type { Model } from "../../valuation/model.ts";
import type { FbsFactorTable } from "./factors.ts";
import { FBS_PAYMENTS_PER_YEAR } from "./pension.ts";

/** The study values the 14 payments as 12 equal instalments (5.4). */
const INSTALMENTS = 12;

export interface FbsTariff {
  readonly sex: Sex;
  readonly birthYear: number | undefined;
  readonly interest: number;
  readonly firstPensionAge: number;
  readonly lastPensionAge: number;
  readonly survivorShare: number;
}

/**
 * Derives the factors as in section 6 of the study by Ettl and Pagler. The study pays the invalidity pension for life,
 * so `model` must have `invalidsRetire` set to false.
 */
export function deriveFactors(model: Model, tariff: FbsTariff): FbsFactorTable {
  const { sex, birthYear, interest, firstPensionAge, lastPensionAge, survivorShare } = tariff;

  /** The value of all benefits of 1 a year for an active member. At the pension age it is a pensioner's value. */
  function benefits(age: number, pensionAge: number): number {
    const value = (benefit: BenefitCode): number =>
      model.annuity(sex, birthYear, age, interest, benefit, pensionAge, INSTALMENTS);
    return value("ai") + value("ap") + (survivorShare === 0 ? 0 : survivorShare * value("aw"));
  }
  const bought = (age: number, pensionAge: number): number => 1 / benefits(age, pensionAge) / FBS_PAYMENTS_PER_YEAR;

  let column = createAgeVector(FIRST_CONTRIBUTION_AGE, firstPensionAge, (age) => bought(age, firstPensionAge));
  const columns = new Map<number, AgeVector>([[firstPensionAge, column]]);
  for (let pensionAge = firstPensionAge + 1; pensionAge <= lastPensionAge; pensionAge++) {
    // A member who could retire but works a year longer gets a higher pension with the same present value.
    const increase = benefits(pensionAge - 1, pensionAge - 1) / benefits(pensionAge - 1, pensionAge);
    const earlier = column;
    column = createAgeVector(FIRST_CONTRIBUTION_AGE, pensionAge, (age) =>
      age < pensionAge ? earlier[age] * increase : bought(age, pensionAge),
    );
    columns.set(pensionAge, column);
  }
  return { columns, standalone: column };
}

/** The gross interest less the effect of revaluing contributions and adjusting pensions. All three are yearly rates. */
export function computeNetInterest(gross: number, revaluation: number, adjustment: number): number {
  return (1 + gross) / (1 + (revaluation + adjustment) / 2) - 1;
}
