import { BASEL_STATUTE } from "../../../published/basel-inputs.ts";

type Side = "printed" | "text";

/** The points on which the paper's printed tables differ from its text. */
export interface BaselInterpretation {
  /** The printed column divides by D*, the text by D. */
  readonly unmarriedAnnuity: Side;
  /** The printed tables round ⅚·g to two decimals and P² to 5 centimes. The text rounds neither. */
  readonly rounding: Side;
  /** Men who enter at 49 get 198 in the printed premiums and 196 in the text. */
  readonly lowestPension: Side;
  /** The reserves take the deaths from the printed column C, or from l·q as the text does. */
  readonly deathCosts: Side;
  /** The reserves count g women per man at each attained age, as the text does, or at entry only. */
  readonly sexRatio: "attained" | "entry";
}

/** Only under `consistent` do retrospective and prospective reserves agree. */
const READINGS = {
  printed: {
    unmarriedAnnuity: "printed",
    rounding: "printed",
    lowestPension: "printed",
    deathCosts: "printed",
    sexRatio: "attained",
  },
  text: { unmarriedAnnuity: "text", rounding: "text", lowestPension: "text", deathCosts: "text", sexRatio: "attained" },
  consistent: {
    unmarriedAnnuity: "text",
    rounding: "text",
    lowestPension: "printed",
    deathCosts: "printed",
    sexRatio: "entry",
  },
} as const satisfies Record<string, BaselInterpretation>;

export interface BaselSettings extends BaselInterpretation {
  /** The discount within a year: v^t is approximated by 1 − t·d (`linear`) or is exact (`compound`). */
  readonly fractionalInterest: "linear" | "compound";
  /** D at x + ½: the mean of D at x and x + 1 (`mean`), or the mean of l times v^(x + ½) (`discounted`). */
  readonly halfAges: "mean" | "discounted";
  readonly widowLumpSum: number;
  readonly orphanPension: number;
  readonly womenPremiumShare: number;
  /** Values at 65 that replace the table's ages from 65 on: the two old-age annuities, N^w / D and N^k / D. */
  readonly oldAge65_m?: number;
  readonly oldAge65_f?: number;
  readonly widow65?: number;
  readonly orphans65?: number;
}

export type BaselOptions = Partial<BaselSettings> & { readonly reading?: keyof typeof READINGS };

export function resolveBaselSettings({ reading = "printed", ...given }: BaselOptions): BaselSettings {
  const { widowLumpSum, orphanPension, womenPremiumShare } = BASEL_STATUTE;
  return {
    ...READINGS[reading],
    fractionalInterest: "linear",
    halfAges: "mean",
    widowLumpSum,
    orphanPension,
    womenPremiumShare,
    ...given,
  };
}
