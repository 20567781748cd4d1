// Source: R. Kainhofer, J. Hirz, A. Schubert, "AVÖ 2018-P: Rechnungsgrundlagen für die Pensionsversicherung",
// section 5.4.3.
// Check values for the audit only. The documentation permits no other use:
// never base a valuation on them or fit a table to them.

/**
 * In per cent, for the calendar year 2016: the probability that an active member of 25 dies before 55,
 * in the mixed table and in that for salaried employees, and the second relative to the first.
 */
// prettier-ignore
export const DEATH_RISKS = {
  avoe2018p: { m: { mixed: 3.11, salaried: 2.61, relative: 84 }, f: { mixed: 1.3, salaried: 1.23, relative: 95 } },
  avoe2008p: { m: { mixed: 4.07, salaried: 4.03, relative: 99 }, f: { mixed: 1.69, salaried: 1.63, relative: 97 } },
} as const;
