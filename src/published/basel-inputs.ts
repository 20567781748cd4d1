// Source: K. Fuchs, "Die Rechnungsgrundlagen der baselstädtischen Alters- und Hinterlassenenversicherung" (1933).

export const BASEL_FIRST_AGE = 20;
export const BASEL_LAST_ENTRY_AGE = 49;
export const BASEL_PENSION_AGE = 65;
export const BASEL_INTEREST_RATE = 0.04;

/** By age from 20. All columns except the survivors l are for the age x + ½. */
// prettier-ignore
export const BASEL_INPUT_COLUMNS = {
  survivorsMen: [
    88068, 87561, 87062, 86574, 86092, 85616, 85140, 84659, 84159, 83638, 83098, 82557, 82018, 81484, 80934, 80363,
    79768, 79183, 78638, 78127, 77665, 77183, 76633, 76005, 75315, 74583, 73825, 73030, 72184, 71271, 70295, 69259,
    68172, 67008, 65740, 64322, 62760, 61089, 59357, 57638, 55915, 54165, 52358, 50450, 48431, 46347,
  ],
  survivorsWomen: [
    90294, 89885, 89477, 89075, 88690, 88313, 87931, 87534, 87124, 86712, 86306, 85910, 85520, 85139, 84767, 84401,
    84017, 83599, 83129, 82629, 82126, 81652, 81209, 80785, 80344, 79860, 79314, 78714, 78066, 77374, 76612, 75763,
    74812, 73786, 72717, 71643, 70561, 69446, 68252, 66944, 65516, 63989, 62411, 60810, 59179, 57451,
  ],
  marriedMen: [
    0.0059, 0.0195, 0.0438, 0.0905, 0.1588, 0.2265, 0.3016, 0.3902, 0.4720, 0.5468, 0.6049, 0.6528, 0.6936, 0.7307, 0.7587, 0.7760,
    0.7980, 0.8121, 0.8216, 0.8381, 0.8463, 0.8473, 0.8553, 0.8610, 0.8627, 0.8626, 0.8650, 0.8643, 0.8504, 0.8509, 0.8485, 0.8438,
    0.8491, 0.8452, 0.8398, 0.8247, 0.8163, 0.8192, 0.8193, 0.8128, 0.7900, 0.7818, 0.7801, 0.7729, 0.7707, 0.7607,
  ],
  unmarriedWomen: [
    0.937, 0.892, 0.833, 0.775, 0.710, 0.652, 0.590, 0.535, 0.483, 0.441, 0.407, 0.378, 0.354, 0.332, 0.316, 0.304,
    0.298, 0.293, 0.290, 0.288, 0.289, 0.291, 0.294, 0.298, 0.303, 0.310, 0.316, 0.325, 0.337, 0.351, 0.368, 0.386,
    0.405, 0.423, 0.442, 0.460, 0.480, 0.500, 0.519, 0.539, 0.559, 0.579, 0.600, 0.622, 0.644, 0.667,
  ],
  children: [
    0.0089, 0.0260, 0.0597, 0.0913, 0.1775, 0.2359, 0.3082, 0.3855, 0.4724, 0.5262, 0.6236, 0.7125, 0.7987, 0.9103, 1.0109, 1.1128,
    1.2225, 1.3255, 1.3716, 1.4273, 1.4447, 1.4640, 1.4605, 1.4723, 1.4829, 1.4362, 1.3608, 1.2718, 1.2661, 1.1338, 1.0817, 0.9904,
    0.8932, 0.7993, 0.6980, 0.6112, 0.5501, 0.4890, 0.4188, 0.3510, 0.2772, 0.2177, 0.1714, 0.1472, 0.1387, 0.1227,
  ],
  womenPerHundredMen: [
    130, 129, 128, 126, 125, 123, 122, 122, 121, 121, 122, 123, 124, 125, 126, 126, 126, 126, 126, 125, 124, 123, 122,
    122, 122, 123, 124, 125, 126, 125, 124, 122, 120, 118, 117, 116, 118, 120, 122, 125, 128, 132, 136, 141, 146,
  ],
} as const;

/** The paper prints no columns for the ages from 65 on, only these sums over them, discounted to age 0 at 4 %. */
export const BASEL_TAIL_SUMS = { oldAgeMen: 29557, oldAgeWomen: 35723.8, widow: 782.163, orphans: 271.878 } as const;

/**
 * The annuities at 4 % of a child aged ½, 1½ … 14½, each with the highest age of the father to which it applies. They
 * are not printed, but backed out of the column D^k.
 */
// prettier-ignore
export const CHILD_ANNUITIES: readonly (readonly [lastFatherAge: number, annuity: number])[] = [
  [22, 12.085], [27, 11.934], [30, 11.469], [32, 10.942], [33, 10.388], [34, 9.811], [36, 9.204], [37, 8.569],
  [39, 7.902], [41, 7.216], [43, 6.492], [47, 5.729], [54, 4.942], [58, 4.122], [64, 3.268],
];

/** In francs. Pensions and premiums are those of entry at 20, with their change for each later year of entry. */
// prettier-ignore
export const BASEL_STATUTE = {
  pension: { m: 720, f: 600 },
  pensionStep: { m: -18, f: -15 },
  /** The text's figure for men who enter at 49. The printed premiums follow the steps, which give 198. */
  lowestPensionMen: 196,
  premium: { m: 60, f: 50.4 },
  /** The yearly increases of the premium, which alternate between the two amounts. */
  premiumSteps: { m: [1.8, 1.8], f: [1.2, 1.8] },
  womenPremiumShare: 5 / 6,
  widowLumpSum: 500,
  orphanPension: 248,
  lastWidowAge: 71,
  orphanEndAge: 18,
} as const;
