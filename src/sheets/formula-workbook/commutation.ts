import type { AgeVector } from "../../kernel/tables/basis.ts";
import { createAgeVector, createEmptyAgeVector, findFirstDefinedAge } from "../../kernel/tables/age-vector.ts";
import { type BenefitCode, type BenefitState, getRecursionDefinition } from "../../kernel/valuation/benefits.ts";
import { type CommutationColumn, computeCommutationColumns } from "../../kernel/valuation/commutation.ts";
import { weightByProbability } from "../../kernel/valuation/recursion.ts";
import { workbookTexts as texts } from "../../messages/formula-workbook.ts";
import { translate } from "../../messages/language.ts";
import type { Sheet } from "../sheet.ts";
import { RATE_FORMAT } from "../styles.ts";
import { type AgeSheetColumn, createFormulaColumn, formatIsNumberFormula, NO_VALUE_LITERAL } from "./age-layout.ts";
import {
  filterExpectancies,
  getYearlyColumnHeader,
  listBenefitStates,
  SPOUSE_ALIVE_HEADER,
} from "./commutation-headers.ts";
import { getCommutationColumnLabel } from "./labels.ts";
import { type FormulaWorkbookPlan, STEP_COLUMN_HEADERS } from "./plan.ts";
import { formatExpectancyYearTerm, formatPensionAgeBranch, formatWeightedTerm, needsSpouseAlive } from "./terms.ts";

const FORMAT = "#,##0.0000";

type KernelColumns = Partial<Record<CommutationColumn, AgeVector>>;

/** Commutation columns (4.5). An expectancy's N includes what follows at the pension age, so its value is N / D. */
export function buildCommutationSheet(plan: FormulaWorkbookPlan): Sheet {
  const benefits = [...plan.benefits.keys()];
  const known = computeCommutationColumns(plan.values, plan.cohort, plan.pensionAge);
  const spouseAlive = spouseSurvival(plan);
  const columns = [
    ...listBenefitStates(benefits).flatMap((state) => stateColumns(plan, state, known)),
    spouseColumn(plan, spouseAlive),
    ...filterExpectancies(benefits).flatMap((benefit) => expectancyColumns(plan, benefit, known, spouseAlive)),
  ];
  return plan.commutation.sheet(
    translate(texts.commutationTitle),
    translate(texts.commutationNote, { sheet: plan.aboutSheet }),
    columns,
    getCommutationColumnLabel,
  );
}

/** The probability that the spouse is alive, starting with 1 at the first age with a defined death rate. */
function spouseSurvival({ cohort, survivors }: FormulaWorkbookPlan): AgeVector {
  const alive = createEmptyAgeVector();
  const mortality = survivors?.partner.mortality;
  if (!mortality) return alive;
  for (let age = findFirstDefinedAge(mortality), survival = 1; age <= cohort.lastAge; age++) {
    alive[age] = survival;
    survival = weightByProbability(survival, 1 - mortality[age]);
  }
  return alive;
}

/** If the spouse's birth year is an input, so is the age at which this column starts. */
function spouseColumn(plan: FormulaWorkbookPlan, alive: AgeVector): AgeSheetColumn {
  const { cohort, commutation, steps } = plan;
  const stays = (age: number): string => `(1-${steps.cell(STEP_COLUMN_HEADERS.partnerDeath, age)})`;
  if (!plan.survivors?.hasOwnBirthYear) return orderColumn(plan, SPOUSE_ALIVE_HEADER, RATE_FORMAT, alive, stays, true);
  function formula(age: number): string {
    const start = `IF(${formatIsNumberFormula(steps.cell(STEP_COLUMN_HEADERS.partnerDeath, age))},1,${NO_VALUE_LITERAL})`;
    const before = commutation.own(SPOUSE_ALIVE_HEADER, age - 1);
    return age === cohort.firstAge
      ? start
      : `IF(${formatIsNumberFormula(before)},${formatWeightedTerm(before, stays(age - 1), true)},${start})`;
  }
  return { ...createFormulaColumn(SPOUSE_ALIVE_HEADER, RATE_FORMAT, formula, (age) => alive[age]), mayLack: true };
}

/** A column of survivors: a constant at its first age, then multiplied each year by the probability `stays`. */
function orderColumn(
  { commutation }: FormulaWorkbookPlan,
  header: string,
  numberFormat: string,
  lives: AgeVector,
  stays: (age: number) => string,
  hasGaps: boolean,
): AgeSheetColumn {
  const firstAge = findFirstDefinedAge(lives);
  const formula = (age: number): string =>
    age < firstAge ? NO_VALUE_LITERAL : formatWeightedTerm(commutation.own(header, age - 1), stays(age - 1), hasGaps);
  const column = createFormulaColumn(header, numberFormat, formula, (age) => lives[age]);
  return { ...column, cell: (age) => (age === firstAge ? lives[age] : column.cell(age)) };
}

function stateColumns(plan: FormulaWorkbookPlan, state: BenefitState, known: KernelColumns): AgeSheetColumn[] {
  const { commutation, names, steps } = plan;
  const [lives, discounted, summed] = [`l${state}`, `D${state}`, `N${state}`] as const;
  const valueOf =
    (header: CommutationColumn) =>
    (age: number): number =>
      (known[header] as AgeVector)[age];
  const sum = (header: string, age: number): string =>
    `${commutation.own(discounted, age)}+${commutation.own(header, age + 1)}`;
  const columns = [
    orderColumn(
      plan,
      lives,
      FORMAT,
      known[lives] as AgeVector,
      (age) => steps.cell(STEP_COLUMN_HEADERS.stays(state), age),
      plan.hasGaps(state),
    ),
    createFormulaColumn(
      discounted,
      FORMAT,
      (age) => `${commutation.own(lives, age)}*${names.v}^${commutation.own("age", age)}`,
      valueOf(discounted),
    ),
    createFormulaColumn(summed, FORMAT, (age) => sum(summed, age), valueOf(summed)),
  ];
  if (state !== "a" && state !== "i") return columns;
  const temporary = `N${state}(PA)` as const;
  return [
    ...columns,
    createFormulaColumn(
      temporary,
      FORMAT,
      (age) => `IF(${commutation.own("age", age)}>=${names.pensionAge},0,${sum(temporary, age)})`,
      (age) => (age >= plan.pensionAge ? 0 : valueOf(temporary)(age)),
    ),
  ];
}

function expectancyColumns(
  plan: FormulaWorkbookPlan,
  benefit: BenefitCode,
  known: KernelColumns,
  spouseAlive: AgeVector,
): AgeSheetColumn[] {
  const { cohort, commutation, recursions } = plan;
  const terms = plan.values.terms(cohort, benefit, plan.pensionAge);
  const [yearly, summed] = [getYearlyColumnHeader(benefit), `N${benefit}`];
  const discounted = `D${terms.recursion.state}` as const;
  const isJoint = needsSpouseAlive(plan, benefit);
  const hasGaps = plan.hasGaps(benefit);

  const weight = (age: number): string =>
    commutation.own(discounted, age) + (isJoint ? `*${commutation.own(SPOUSE_ALIVE_HEADER, age)}` : "");
  const weights = createAgeVector(
    cohort.firstAge,
    cohort.lastAge,
    (age) => (known[discounted] as AgeVector)[age] * (isJoint ? spouseAlive[age] : 1),
  );
  const yearValues = createAgeVector(cohort.firstAge, cohort.lastAge, (age) =>
    age < terms.end && yearly ? weightByProbability(weights[age], plan.values.yearValue(terms, age)) : 0,
  );
  const sums = createEmptyAgeVector();
  for (let age = cohort.lastAge, sum = 0; age >= cohort.firstAge; age--) {
    if (age < terms.end) sum += yearValues[age];
    else sum = terms.afterwards ? weightByProbability(weights[age], terms.afterwards[age]) : 0;
    sums[age] = sum;
  }

  function yearFormula(age: number): string {
    return formatPensionAgeBranch(
      plan,
      benefit,
      commutation.own("age", age),
      formatWeightedTerm(weight(age), formatExpectancyYearTerm(plan, benefit, age) as string, hasGaps),
    );
  }
  function sumFormula(age: number): string {
    const running = [...(yearly ? [commutation.own(yearly, age)] : []), commutation.own(summed, age + 1)].join("+");
    return formatPensionAgeBranch(plan, benefit, commutation.own("age", age), running, (next) =>
      formatWeightedTerm(weight(age), recursions.cell(next, age), hasGaps),
    );
  }
  return [
    ...(yearly ? [createFormulaColumn(yearly, FORMAT, yearFormula, (age) => yearValues[age])] : []),
    createFormulaColumn(summed, FORMAT, sumFormula, (age) => sums[age]),
  ].map((column) => ({ ...column, mayLack: hasGaps }));
}

/**
 * A benefit at the shown age as a quotient of commutation values (section 4.5).
 * It holds only for level pensions, and only before the benefit's recursion stops.
 */
export function formatCommutationQuotient(plan: FormulaWorkbookPlan, benefit: BenefitCode): string {
  const { commutation, names } = plan;
  const { state, pays } = getRecursionDefinition(benefit);
  const at = (header: string, age: string = names.shownAge): string => commutation.lookUp(header, age);
  const discounted = at(`D${state}`);
  if (!pays) {
    return `${at(`N${benefit}`)}/${discounted}${needsSpouseAlive(plan, benefit) ? `/${at(SPOUSE_ALIVE_HEADER)}` : ""}`;
  }
  const forLife = `${names.alpha}*${at(`N${state}`)}/${discounted}-${names.beta}`;
  const temporary = `${names.alpha}*${at(`N${state}(PA)`)}/${discounted}-${names.beta}*(1-${at(`D${state}`, names.pensionAge)}/${discounted})`;
  if (!getRecursionDefinition(benefit).stopsAtPensionAge) return forLife;
  return getRecursionDefinition(benefit, false).stopsAtPensionAge
    ? temporary
    : `IF(${names.invalidsRetire}=1,${temporary},${forLife})`;
}
