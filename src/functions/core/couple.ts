// The arguments of a second life, and the statuses that they give.

import { calendarYearType, createEnumType, sexType } from "../../cells/value-types.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import { getRateAtAge } from "../../kernel/tables/cohort.ts";
import { listWeightedAges } from "../../kernel/valuation/between-ages.ts";
import type { ValuationConventions } from "../../kernel/valuation/conventions.ts";
import { Model } from "../../kernel/valuation/model.ts";
import { withSpouseErrorContext } from "../../kernel/valuation/partner.ts";
import type { Annuity } from "../../kernel/valuation/status/annuity.ts";
import {
  createLifeStatus,
  createSingleLifeStatus,
  createTwoLifeStatus,
  type JointStatus,
  type LifeStatus,
} from "../../kernel/valuation/status/status.ts";
import { createPaymentWindow } from "../../kernel/valuation/status/payment-window.ts";
import { defineBroadcastParameter } from "../runtime/parameters.ts";
import { fractionalAgeType } from "../tables/member-parameters.ts";

export const secondSexParameter = {
  ...defineBroadcastParameter("sex2", { en: "Sex of the second life", de: "Geschlecht der zweiten Person" }, sexType),
  member: true,
};

export const secondBirthYearParameter = {
  ...defineBroadcastParameter(
    "birthYear2",
    { en: "Year of birth of the second life", de: "Geburtsjahr der zweiten Person" },
    calendarYearType,
    undefined,
  ),
  optional: false,
  member: true,
};

export const secondAgeParameter = {
  ...defineBroadcastParameter(
    "age2",
    { en: "Age of the second life", de: "Alter der zweiten Person" },
    fractionalAgeType,
  ),
  member: true,
};

export const LAST_SURVIVOR_ALIASES = ["last-survivor", "last survivor"];
export const jointStatusType = createEnumType({ joint: [], last: LAST_SURVIVOR_ALIASES, reversionary: [] });

export type LifeArguments = readonly [sex: Sex, birthYear: number | undefined, age: number];

/** One of the pairs of ages at which a couple is valued. */
export interface WeightedCouple {
  readonly age: number;
  readonly weight: number;
  /** Both lives as they were `younger` years ago. */
  lives(younger: number): [LifeStatus, LifeStatus];
}

/** Interpolation takes the whole ages on both sides of each life. Both lives were selected on the same day. */
export function createWeightedCouples(
  { basis, conventions }: Model,
  [sex, birthYear, age]: LifeArguments,
  [sex2, birthYear2, age2]: LifeArguments,
): WeightedCouple[] {
  const { betweenAges, fractional } = conventions;
  const secondBasis = basis.olderBy(Math.floor(age2) - Math.floor(age));
  const [member, spouse] = [
    basis.cohort(sex, birthYear),
    withSpouseErrorContext(() => secondBasis.cohort(sex2, birthYear2)),
  ];
  const rates = withSpouseErrorContext(() => spouse.rates("qp"));
  const secondRate = (own: number): number =>
    rates[own] >= 0 ? rates[own] : withSpouseErrorContext(() => getRateAtAge(spouse, "qp", own));
  return listWeightedAges(age, betweenAges).flatMap(([first, weight]) =>
    listWeightedAges(age2, betweenAges, "age2").map(([second, weight2]): WeightedCouple => ({
      age: first,
      weight: weight * weight2,
      lives: (younger) => [
        createSingleLifeStatus(member, "qp", first - younger, fractional),
        createLifeStatus(secondRate, second - younger, fractional),
      ],
    })),
  );
}

export function createJointAnnuity(
  lives: [LifeStatus, LifeStatus],
  status: JointStatus,
  interest: number,
  frequency: number,
  conventions: ValuationConventions,
  elapsed: number = 0,
): Annuity {
  return {
    status: createTwoLifeStatus(...lives, status),
    window: createPaymentWindow(conventions, elapsed),
    interest,
    frequency,
    conventions,
  };
}
