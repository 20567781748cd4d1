// What the user has given for a portfolio, besides the shared basis and options.
import * as v from "valibot";
import { getDefaultValuationDate } from "../../import/list/kinds.ts";
import { defineListInput } from "../lists/list-input.ts";
import { rangeSourceSchema } from "../ranges/range-source.ts";
import { defineInput, storeTogether } from "../state/inputs.ts";

export const membersInput = defineListInput("portfolio.members");

/** The options for members for whom the list has no value. Without a pension age, the statutory one applies. */
export const memberDefaultsInput = defineInput(
  "portfolio.defaults",
  v.object({
    pensionAge: v.optional(v.number()),
    invalidityShare: v.optional(v.number()),
    survivorShare: v.optional(v.number()),
    spouseAgeGap: v.optional(v.number()),
  }),
  {},
);

export const portfolioFormInput = defineInput(
  "portfolio.form",
  v.object({
    /** Absent until the user types one. */
    date: v.optional(v.number()),
    /** The default on the day of the first input, so that stored work never moves to another year. */
    defaultDate: v.number(),
    withdrawal: v.number(),
    /** The options that AVOE_ANNUITY does not take, as text. */
    options: v.string(),
    curve: v.optional(rangeSourceSchema),
    withdrawalScale: v.optional(rangeSourceSchema),
    isLive: v.boolean(),
  }),
  { defaultDate: getDefaultValuationDate(), withdrawal: 0, options: "", isLive: true },
);

storeTogether(membersInput, portfolioFormInput);
