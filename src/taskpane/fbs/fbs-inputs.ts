// What the user has given for Höherversicherung.
import * as v from "valibot";
import { REVALUATION_YEAR } from "../../published/revaluation-2026.ts";
import { defineListInput } from "../lists/list-input.ts";
import { rangeSourceSchema } from "../ranges/range-source.ts";
import { defineInput } from "../state/inputs.ts";

/** Starts on a man who retires at 65 in the year whose revaluation factors are built in. */
export const formInput = defineInput(
  "fbs.form",
  v.object({
    edition: v.picklist(["1985", "1985-draft", "own"]),
    sex: v.picklist(["m", "f"]),
    birthYear: v.number(),
    startYear: v.number(),
    benefit: v.picklist(["own", "invalidity", "survivor", "standalone"]),
    ownFactors: v.optional(rangeSourceSchema),
    laterFactors: v.optional(rangeSourceSchema),
    isLive: v.boolean(),
  }),
  {
    edition: "1985",
    sex: "m",
    birthYear: REVALUATION_YEAR - 65,
    startYear: REVALUATION_YEAR,
    benefit: "own",
    isLive: true,
  },
);

const rowSchema = v.object({
  /** Never used again, so that a new row does not inherit the unreadable text of a removed one. */
  id: v.string(),
  /** A year or a date, as typed. */
  paid: v.string(),
  amount: v.optional(v.number()),
  revaluation: v.optional(v.number()),
});
export type TypedContribution = v.InferOutput<typeof rowSchema>;

/** They count only while `listInput` has no source. */
export const typedRowsInput = defineInput("fbs.typed", v.array(rowSchema), [{ id: "first", paid: "" }]);
export const listInput = defineListInput("fbs.contributions");
