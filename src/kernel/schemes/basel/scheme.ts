import { BASEL_FIRST_AGE, BASEL_LAST_ENTRY_AGE, BASEL_STATUTE } from "../../../published/basel-inputs.ts";
import { BaselBenefits } from "./benefits.ts";
import { type BaselInputs, type BaselSex, getBaselInput, isAsPrinted } from "./inputs.ts";
import { BaselCommutation } from "./commutation.ts";
import { type BaselOptions, type BaselSettings, resolveBaselSettings } from "./settings.ts";

/** The paper rounds a tie down. The margin of 1e-9 ensures that floating-point error does not hide a tie. */
export function roundTiesDown(value: number, stepsInOne: number): number {
  return Math.ceil(value * stepsInOne - 0.5 - 1e-9) / stepsInOne + 0;
}

export const PREMIUM_STEPS_PER_FRANC = 20;

/** The premiums of sections II.4 and II.5, for entry at x + ½. */
export class BaselScheme {
  readonly inputs: BaselInputs;
  readonly settings: BaselSettings;
  readonly lives: BaselCommutation;
  readonly benefits: BaselBenefits;

  constructor(inputs: BaselInputs, interest: number, options: BaselOptions) {
    this.inputs = inputs;
    this.settings = resolveBaselSettings(options);
    this.lives = new BaselCommutation(inputs, interest, this.settings);
    this.benefits = new BaselBenefits(this.lives);
  }

  pension(sex: BaselSex, entryAge: number): number {
    const asInText =
      sex === "m" &&
      entryAge === BASEL_LAST_ENTRY_AGE &&
      this.settings.lowestPension === "text" &&
      isAsPrinted(this.inputs, "pension_m");
    return asInText ? BASEL_STATUTE.lowestPensionMen : getBaselInput(this.inputs, `pension_${sex}`, entryAge);
  }

  /** Π: the value at `age` of the benefits of someone who entered at `entryAge`. */
  singlePremium(sex: BaselSex, entryAge: number, age: number = entryAge): number {
    const oldAge = this.pension(sex, entryAge) * this.benefits.oldAge(sex, age);
    return sex === "m" ? oldAge + this.benefits.widow(age) + this.benefits.orphans(age) : oldAge;
  }

  /** P¹: the premium with which each member pays for his or her own benefits. */
  individualPremium(sex: BaselSex, entryAge: number): number {
    return this.singlePremium(sex, entryAge) / this.lives.contributionAnnuity(sex, entryAge);
  }

  /** The value per man of a premium of 1 a year, including the reduced premiums of the unmarried women of his age. */
  groupAnnuity(entryAge: number): number {
    const weight = this.settings.womenPremiumShare * getBaselInput(this.inputs, "g", entryAge);
    const rounded = this.settings.rounding === "printed" ? roundTiesDown(weight, 100) : weight;
    return this.lives.contributionAnnuity("m", entryAge) + rounded * this.lives.unmarriedAnnuity(entryAge);
  }

  /** The men's P² before it is rounded to 5 centimes. */
  groupPremium(entryAge: number): number {
    return (
      (this.singlePremium("m", entryAge) +
        getBaselInput(this.inputs, "g", entryAge) * this.singlePremium("f", entryAge)) /
      this.groupAnnuity(entryAge)
    );
  }

  /** P²: the premium with which the men and unmarried women of an entry age pay for all members of that entry age. */
  netPremium(sex: BaselSex, entryAge: number): number {
    const premium =
      sex === "m" ? this.groupPremium(entryAge) : this.settings.womenPremiumShare * this.netPremium("m", entryAge);
    return this.settings.rounding === "printed" ? roundTiesDown(premium, PREMIUM_STEPS_PER_FRANC) : premium;
  }

  statutoryPremium(sex: BaselSex, entryAge: number): number {
    return getBaselInput(this.inputs, `premium_${sex}`, entryAge);
  }

  /** The Sicherheitszuschlag, as a share of P². */
  loading(sex: BaselSex, entryAge: number): number {
    return this.statutoryPremium(sex, entryAge) / this.netPremium(sex, entryAge) - 1;
  }

  /**
   * The deficit on a member of the first generation, who pays the premium of entry age 20. The canton pays the rest.
   */
  entryDeficit(sex: BaselSex, entryAge: number): number {
    const annuity = sex === "m" ? this.lives.contributionAnnuity("m", entryAge) : this.lives.unmarriedAnnuity(entryAge);
    return (this.statutoryPremium(sex, entryAge) - this.statutoryPremium(sex, BASEL_FIRST_AGE)) * annuity;
  }
}
