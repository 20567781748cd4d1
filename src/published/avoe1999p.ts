// Source: F. G. Liebmann, "Rechnungsgrundlagen für die Pensionsversicherung AVÖ 1999 P",
// Mitteilungen der AVÖ 12 (2003).

/** In the order of the paper's tables. */
export const AVOE1999P_GROUPS = ["workers", "mixed", "salaried-high", "salaried-low"] as const;
export type Avoe1999pGroup = (typeof AVOE1999P_GROUPS)[number];

/** The generation constants, the age of lowest mortality, and the factors for actives at that age, at 37 and at 65. */
// prettier-ignore
export const AVOE1999P_CONSTANTS = {
  m: {
    const_a: 1.19182107977743e13, const_b: 0.979839071973722, const_k: 1.75872666843022e-4, const_d: 0.748645555634496,
    const_f: 1.39912812773483e11, const_g: 0.983873353963361, const_j: 2.53160094001735e13, const_h: 0.981048966323383,
    xMin: 27, activeMin: 0.88, active37: 0.79, active65: 0.5,
  },
  f: {
    const_a: 1.25992509602053e37, const_b: 0.951077720538848, const_k: 5.07927331088054e-4, const_d: 0.130061950907856,
    const_f: 2.40556994271241e16, const_g: 0.977454709279545, const_j: 5.12237770587575e22, const_h: 0.969860775445466,
    xMin: 25, activeMin: 0.86, active37: 0.84, active65: 0.52,
  },
} as const;

/** s, x1, ν_min, x2, ν_max and B. */
// prettier-ignore
export const GROUP_PARAMETERS = {
  m: {
    "workers": { selection: 0.78, x1: 26, nuMin: 0.0008, x2: 60, nuMax: 0.07, makeham: 0.015 },
    "mixed": { selection: 0.63, x1: 29, nuMin: 0.0005, x2: 61, nuMax: 0.05, makeham: 0.032 },
    "salaried-high": { selection: 0.46, x1: 23, nuMin: 0.0002, x2: 62, nuMax: 0.03, makeham: 0.07 },
    "salaried-low": { selection: 0.46, x1: 33, nuMin: 0.0001, x2: 63, nuMax: 0.03, makeham: 0.145 },
  },
  f: {
    "workers": { selection: 0.73, x1: 15, nuMin: 0.0002, x2: 60, nuMax: 0.05, makeham: 0.007 },
    "mixed": { selection: 0.64, x1: 16, nuMin: 0.00015, x2: 61, nuMax: 0.04, makeham: 0.011 },
    "salaried-high": { selection: 0.52, x1: 17, nuMin: 0.0001, x2: 62, nuMax: 0.03, makeham: 0.019 },
    "salaried-low": { selection: 0.52, x1: 21, nuMin: 0.0001, x2: 63, nuMax: 0.03, makeham: 0.024 },
  },
} as const;

/** The surcharges on the invalidity intensity up to age 50 and from age 60. The second also covers early retirement. */
export const INVALIDITY_SURCHARGES = { surcharge50: 0.2, surcharge60: 1 } as const;

/** Check values: pensioners' mortality in per cent of the population's, at 65, generation 1935. */
export const SELECTION_PERCENTAGES = {
  m: { workers: 88, mixed: 80, "salaried-high": 69 },
  f: { workers: 86, mixed: 81, "salaried-high": 73 },
} as const;
