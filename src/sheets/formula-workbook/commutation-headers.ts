import {
  type BenefitCode,
  type BenefitState,
  getRecursionDefinition,
  isSurvivorExpectancy,
} from "../../kernel/valuation/benefits.ts";

/** Individual method: the probability that the spouse is alive. */
export const SPOUSE_ALIVE_HEADER = "p(y)";

/**
 * The header of an expectancy's yearly column, or undefined if nothing falls due before the pension age.
 * As in AVOE_COMMUTATION, the yearly column of ap is called Daip.
 */
export function getYearlyColumnHeader(benefit: BenefitCode): string | undefined {
  const { onDeath, onInvalidity } = getRecursionDefinition(benefit);
  if (!onDeath && !onInvalidity) return undefined;
  return benefit === "ap" ? "Daip" : `D${benefit}`;
}

export function listBenefitStates(benefits: readonly BenefitCode[]): BenefitState[] {
  return (["a", "i", "p", "w"] as const).filter((state) =>
    benefits.some((benefit) => getRecursionDefinition(benefit).state === state),
  );
}

export function filterExpectancies(benefits: readonly BenefitCode[]): BenefitCode[] {
  return benefits.filter((benefit) => !getRecursionDefinition(benefit).pays);
}

export function listCommutationHeaders(benefits: readonly BenefitCode[], individual: boolean): string[] {
  const ofState = (state: BenefitState): string[] => [
    `l${state}`,
    `D${state}`,
    `N${state}`,
    ...(state === "a" || state === "i" ? [`N${state}(PA)`] : []),
  ];
  const ofExpectancy = (benefit: BenefitCode): string[] => [getYearlyColumnHeader(benefit) ?? [], `N${benefit}`].flat();
  const expectancies = filterExpectancies(benefits);
  return [
    ...listBenefitStates(benefits).flatMap(ofState),
    ...expectancies.filter((benefit) => !isSurvivorExpectancy(benefit)).flatMap(ofExpectancy),
    ...(individual ? [SPOUSE_ALIVE_HEADER] : []),
    ...expectancies.filter(isSurvivorExpectancy).flatMap(ofExpectancy),
  ];
}
