// Source: F. G. Liebmann, "Rechnungsgrundlagen für die Pensionsversicherung AVÖ 1999 P",
// Mitteilungen der AVÖ 12 (2003).

/**
 * a, b, k and d of the period tables, first for men and then for women. The paper uses the same letters for
 * the generation constants.
 */
// prettier-ignore
export const PERIOD_CONSTANTS: readonly number[] = [
  3.6529994415419e13, 0.97970224977907, 1.795289743456e-4, 0.73802433298518,
  1.4404561723713e39, 0.94995669992869, 5.3500487583731e-4, 0.058059160221753,
];
