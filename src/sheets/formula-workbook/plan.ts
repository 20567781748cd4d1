import type { AgeVector, CohortRates, RateKind } from "../../kernel/tables/basis.ts";
import { createOpenEndError } from "../../kernel/tables/cohort.ts";
import { listIntegers } from "../../kernel/tables/age-vector.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import {
  type BenefitCode,
  type BenefitState,
  DEATH_KIND_BY_STATE,
  isSurvivorExpectancy,
} from "../../kernel/valuation/benefits.ts";
import { isIndividualMethod } from "../../kernel/valuation/conventions.ts";
import type { PartnerModel } from "../../kernel/valuation/partner.ts";
import { workbookTexts as texts } from "../../messages/formula-workbook.ts";
import { translate } from "../../messages/language.ts";
import { createUniqueRangeName, createUniqueSheetNames } from "../names.ts";
import { AgeLayout, formatOffsetFormula } from "./age-layout.ts";
import { listCommutationHeaders } from "./commutation-headers.ts";
import { createGenerationProjections, type GenerationProjections } from "./generations.ts";
import type { CohortValuation } from "./request.ts";

/** The names that the receiving workbook already uses. */
export interface NamesInUse {
  readonly sheets: readonly string[];
  readonly ranges: readonly string[];
}

const CELL_NAMES = [
  "interest",
  "pensionAge",
  "payments",
  "shownAge",
  "approximation",
  "timing",
  "invalidsRetire",
  "growthRate",
  "growthCarriesOver",
  "birthYear",
  "spouseBirthYear",
  "inputsValid",
  "v",
  "delta",
  "nominalInterest",
  "alpha",
  "beta",
  "increase",
  "carriedIncrease",
] as const;
export type CellName = (typeof CELL_NAMES)[number];

/** The data on partners that the survivors' benefits need. */
export interface SurvivorLayout {
  readonly partner: PartnerModel;
  readonly individual: boolean;
  /** The partners' cohorts by birth year. Under the collective method each age at death may need a different one. */
  readonly cohorts: readonly CohortRates[];
  readonly layout: AgeLayout;
  /** Whether the spouse's birth year is an input of its own. Otherwise it keeps its distance from the member's. */
  readonly hasOwnBirthYear: boolean;
  header(block: PartnerBlock, cohort: CohortRates): string;
}

type Partners = Pick<SurvivorLayout, "partner" | "cohorts">;

export interface FormulaWorkbookPlan extends CohortValuation {
  readonly names: Readonly<Record<CellName, string>>;
  readonly inputsSheet: string;
  readonly aboutSheet: string;
  readonly rates: AgeLayout;
  readonly steps: AgeLayout;
  readonly recursions: AgeLayout;
  readonly commutation: AgeLayout;
  readonly survivors?: SurvivorLayout;
  /** Set if the birth year is an input. */
  readonly generations?: GenerationProjections;
  /** Whether a term of the benefit is undefined at some age. Only then do its formulas need guards. */
  hasGaps(benefit: BenefitCode): boolean;
}

export const STEP_COLUMN_HEADERS = {
  stays: (state: BenefitState): string => `p(${state})`,
  midYear: (benefit: BenefitCode): string => `V(${benefit}, x+½)`,
  partnerAge: "y",
  partnerBirthYear: "G(y)",
  partnerDeath: "qw(y)",
  leavesPartner: "h(x+½)",
  partnerAnnuity: "V(w, y+½)",
  onDeath: "onDeath",
} as const;

const PARTNER_BLOCKS = ["qw", "w", "w(y+½)"] as const;
type PartnerBlock = (typeof PARTNER_BLOCKS)[number];

/** The benefits that an active member acquires on invalidity. */
export const BENEFITS_ON_INVALIDITY: readonly BenefitCode[] = ["i", "i(PA)", "ip", "iw"];

const MEMBER_RATES: readonly RateKind[] = ["qa", "i", "qi", "qp", "qw"];

export function createFormulaWorkbookPlan(valuation: CohortValuation, inUse: NamesInUse): FormulaWorkbookPlan {
  const { cohort } = valuation;
  const wanted = [
    texts.inputsSheet,
    texts.ratesSheet,
    texts.partnerSheet,
    texts.stepsSheet,
    texts.recursionsSheet,
    texts.commutationSheet,
    texts.aboutSheet,
    texts.baseSheet,
  ];
  const [inputsSheet, rates, partner, steps, recursions, commutation, aboutSheet, base] = createUniqueSheetNames(
    wanted.map((name) => translate(name)),
    inUse.sheets,
  );
  const benefits = [...valuation.benefits.keys()];
  const layout = (name: string, headers: readonly string[]): AgeLayout =>
    new AgeLayout(name, cohort.firstAge, cohort.lastAge, headers);
  const partners = benefits.some(isSurvivorExpectancy) ? partnersOf(valuation) : undefined;
  // The formulas count every value after the last age as 0.
  for (const rates of [cohort, ...(partners?.cohorts ?? [])]) {
    if (rates.isOpenEnded) throw createOpenEndError(rates.sex, rates.lastAge);
  }
  const isCollective = partners !== undefined && !isIndividualMethod(valuation.options);
  const kinds = [...MEMBER_RATES, ...(isCollective ? (["h", "y"] as const) : [])].filter((kind) => cohort.has(kind));
  const generations = createGenerationProjections(valuation, kinds, partners?.cohorts[0], base);
  const survivors = partners && survivorsOf(valuation, partners, generations !== undefined, partner);
  const states = (["a", "i", "p", "w"] as const).filter(
    (state) => cohort.has(DEATH_KIND_BY_STATE[state]) && (state !== "a" || cohort.has("i")),
  );

  const isPartial = (values: AgeVector): boolean =>
    values.slice(cohort.firstAge, cohort.lastAge + 1).some(Number.isNaN);
  const memberGaps = MEMBER_RATES.some((kind) => !cohort.has(kind) || isPartial(cohort.rates(kind)));
  const survivorGaps = benefits.filter(isSurvivorExpectancy).some((benefit) => {
    const { onDeath, spouseDeath } = valuation.values.terms(cohort, benefit, valuation.pensionAge);
    return [onDeath, spouseDeath].some((values) => values !== undefined && isPartial(values));
  });

  return {
    ...valuation,
    names: Object.fromEntries(CELL_NAMES.map((name) => [name, createUniqueRangeName(name, inUse.ranges)])) as Record<
      CellName,
      string
    >,
    inputsSheet,
    aboutSheet,
    rates: layout(rates, kinds),
    steps: layout(steps, [
      ...states.map(STEP_COLUMN_HEADERS.stays),
      ...partnerSteps(survivors),
      ...BENEFITS_ON_INVALIDITY.filter((benefit) => benefits.includes(benefit) && states.includes("a")).map(
        STEP_COLUMN_HEADERS.midYear,
      ),
    ]),
    recursions: layout(recursions, benefits),
    commutation: layout(commutation, listCommutationHeaders(benefits, survivors?.individual === true)),
    survivors,
    generations,
    hasGaps: (benefit) =>
      memberGaps || ((survivorGaps || survivors?.hasOwnBirthYear === true) && isSurvivorExpectancy(benefit)),
  };
}

function partnerSteps(survivors: SurvivorLayout | undefined): string[] {
  if (!survivors) return [];
  const byMethod = survivors.individual
    ? [STEP_COLUMN_HEADERS.partnerDeath]
    : survivors.cohorts[0].birthYear === undefined
      ? []
      : [STEP_COLUMN_HEADERS.partnerBirthYear];
  return [
    STEP_COLUMN_HEADERS.partnerAge,
    ...byMethod,
    STEP_COLUMN_HEADERS.leavesPartner,
    STEP_COLUMN_HEADERS.partnerAnnuity,
    STEP_COLUMN_HEADERS.onDeath,
  ];
}

/** A partner generation that the table lacks gets no column; the ages that need it have no value. */
function partnersOf({ cohort, values }: CohortValuation): Partners | undefined {
  const found = new Map<number | undefined, CohortRates>();
  const partner = tryOrUndefined(() => values.partner(cohort));
  if (!partner) return undefined;
  for (const age of listIntegers(cohort.firstAge, cohort.lastAge)) {
    const survivor = Number.isNaN(partner.age[age]) ? undefined : tryOrUndefined(() => partner.cohortAt(age));
    if (survivor?.has("qw")) found.set(survivor.birthYear, survivor);
  }
  const cohorts = [...found.values()].sort((a, b) => (a.birthYear ?? 0) - (b.birthYear ?? 0));
  return cohorts.length === 0 ? undefined : { partner, cohorts };
}

/** With `isLive`, a header gives a partner's birth year by its distance from the member's, G. */
function survivorsOf(
  { cohort, options }: CohortValuation,
  partners: Partners,
  isLive: boolean,
  sheetName: string,
): SurvivorLayout {
  const { cohorts } = partners;
  const hasOwnBirthYear = isLive && options.spouseBirthYear !== undefined;
  function header(block: PartnerBlock, { birthYear }: CohortRates): string {
    if (birthYear === undefined || hasOwnBirthYear) return block;
    return `${block} ${isLive ? formatOffsetFormula("G", birthYear - (cohort.birthYear as number)) : birthYear}`;
  }
  const headers = PARTNER_BLOCKS.flatMap((block) => cohorts.map((survivor) => header(block, survivor)));
  const layout = new AgeLayout(sheetName, cohorts[0].firstAge, cohorts[0].lastAge, headers);
  return { ...partners, individual: isIndividualMethod(options), layout, hasOwnBirthYear, header };
}
