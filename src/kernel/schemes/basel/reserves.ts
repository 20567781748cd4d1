import { BASEL_LAST_AGE, type BaselSex, getBaselInput } from "./inputs.ts";
import type { BaselScheme } from "./scheme.ts";

/**
 * The reserves of one entry age after some years (section II.6). Amounts without the suffix `_m` or `_f` are
 * per man alive at that time.
 */
export interface BaselReserveYear {
  readonly years: number;
  readonly age: number;
  readonly case: 1 | 2 | 3;
  readonly reserve_m: number;
  readonly reserve_f: number;
  /** The reserve that results from the individual premium P¹. */
  readonly individual_m: number;
  readonly individual_f: number;
  readonly womenPerMan: number;
  /** The women's individual reserves. */
  readonly alpha: number;
  /** The unmarried women's premiums, accumulated. */
  readonly beta: number;
  /** The men's P² − P¹, accumulated. */
  readonly gamma: number;
  /** The group's past premiums less its past claims. */
  readonly retrospective: number;
  /** The group's future benefits less its future premiums. */
  readonly prospective: number;
}

/**
 * The amount that is moved from the men's surplus γ to fill the women's reserves. The conditions of the paper's three
 * cases overlap, so the order of the tests matters.
 */
function transfer(alpha: number, beta: number, gamma: number): { case: 1 | 2 | 3; amount: number } {
  if (alpha <= beta) return { case: 1, amount: 0 };
  return alpha - beta >= gamma ? { case: 2, amount: gamma } : { case: 3, amount: alpha - beta };
}

/** The reserves for each year from entry to age 64½. Running sums are discounted to age 0, like commutation columns. */
export function computeBaselReserves(scheme: BaselScheme, entryAge: number): BaselReserveYear[] {
  const { lives, benefits, inputs, settings } = scheme;
  const individualPremium = { m: scheme.individualPremium("m", entryAge), f: scheme.individualPremium("f", entryAge) };
  const netPremium = { m: scheme.netPremium("m", entryAge), f: scheme.netPremium("f", entryAge) };

  /** The factor that scales the women's commutation columns to l′, the number of women in the men's group. */
  function womenScale(age: number): number {
    const counted = settings.sexRatio === "entry" ? entryAge : age;
    return (getBaselInput(inputs, "g", counted) * lives.halfD("m", counted)) / lives.halfD("f", counted);
  }

  function deaths(age: number): number {
    return settings.deathCosts === "printed"
      ? lives.halfC("m", age)
      : lives.halfD("m", age) * lives.halfQ("m", age) * Math.sqrt(lives.discount);
  }

  const years: BaselReserveYear[] = [];
  let [menPaid, womenPaid, claims] = [0, 0, 0];
  for (let age = entryAge; age <= BASEL_LAST_AGE; age++) {
    const men = lives.halfD("m", age);
    const womenPerMan = (womenScale(age) * lives.halfD("f", age)) / men;
    const toCome = (sex: BaselSex, premium: number): number =>
      scheme.singlePremium(sex, entryAge, age) - premium * lives.contributionAnnuity(sex, age);
    const individual_m = (individualPremium.m * menPaid - claims) / men;
    const individual_f = age === entryAge ? 0 : toCome("f", individualPremium.f);
    const alpha = womenPerMan * individual_f;
    const beta = (netPremium.f * womenPaid) / men;
    const gamma = ((netPremium.m - individualPremium.m) * menPaid) / men + 0;
    const moved = transfer(alpha, beta, gamma);
    const womenToCome =
      scheme.singlePremium("f", entryAge, age) -
      (netPremium.f * lives.unmarriedContributionsFrom(age)) / lives.halfD("f", age);
    years.push({
      years: age - entryAge,
      age,
      case: moved.case,
      reserve_m: individual_m + gamma - moved.amount,
      reserve_f: (beta + moved.amount) / womenPerMan,
      individual_m,
      individual_f,
      womenPerMan,
      alpha,
      beta,
      gamma,
      retrospective: (netPremium.m * menPaid + netPremium.f * womenPaid - claims) / men,
      prospective: toCome("m", netPremium.m) + womenPerMan * womenToCome,
    });
    menPaid += lives.contributions("m", age);
    womenPaid += womenScale(age) * lives.unmarriedContributions(age);
    claims += deaths(age) * benefits.costOfDeath(age);
  }
  return years;
}
