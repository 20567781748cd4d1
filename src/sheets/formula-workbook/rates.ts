import { RATE_KINDS } from "../../kernel/tables/basis.ts";
import { workbookTexts as texts } from "../../messages/formula-workbook.ts";
import { translate } from "../../messages/language.ts";
import type { Sheet } from "../sheet.ts";
import { RATE_FORMAT, VALUE_FORMAT } from "../styles.ts";
import { createFormulaCell, createFormulaColumn, createInputColumn, formatOffsetFormula } from "./age-layout.ts";
import { createProjectedColumn, PARTNER_BASE_HEADER } from "./generations.ts";
import type { FormulaWorkbookPlan, SurvivorLayout } from "./plan.ts";
import { computeMidYearMean, formatAnnuityYearTerm, formatMidYearFormula, formatWeightedTerm } from "./terms.ts";

export function buildCohortRatesSheet(plan: FormulaWorkbookPlan): Sheet {
  const { cohort, rates, generations, names } = plan;
  const cap = (age: number): string | undefined =>
    rates.has("i") && cohort.rates("i")[age] > 0 ? `1-${rates.own("i", age)}` : undefined;
  const columns = RATE_KINDS.filter((kind) => rates.has(kind)).map((kind) => {
    if (!generations?.projections.has(kind)) {
      return createInputColumn(kind, cohort.rates(kind), kind === "y" ? "0.0" : RATE_FORMAT);
    }
    const column = { header: kind, base: kind, cohort, kind, birthYear: names.birthYear };
    return createProjectedColumn(plan, generations, kind === "qa" ? { ...column, cap } : column);
  });
  const note = generations
    ? translate(texts.projectedNote, { sheet: generations.layout.name })
    : translate(texts.ratesNote);
  return rates.sheet(translate(texts.ratesTitle), note, columns);
}

/** For each partner generation, by the partner's age: the death rate, the annuity and the annuity at mid-year. */
export function buildPartnerSheet(
  plan: FormulaWorkbookPlan,
  { cohorts, layout, header, hasOwnBirthYear }: SurvivorLayout,
): Sheet {
  const { generations, names } = plan;
  const columns = cohorts.flatMap((survivor) => {
    const [death, annuity] = [header("qw", survivor), header("w", survivor)];
    const values = plan.values.byAge(survivor.sex, survivor.birthYear, "w", plan.pensionAge);
    const hasGaps = values.slice(survivor.firstAge, survivor.lastAge + 1).some(Number.isNaN);
    function recursion(age: number): string {
      const stays = `(1-${layout.own(death, age)})`;
      return `${formatAnnuityYearTerm(plan, stays)}+${plan.names.v}*${plan.names.increase}*${formatWeightedTerm(stays, layout.own(annuity, age + 1), hasGaps)}`;
    }
    const midYear = createFormulaColumn(
      header("w(y+½)", survivor),
      VALUE_FORMAT,
      (age) => formatMidYearFormula(layout.own(annuity, age), layout.own(annuity, age + 1), hasGaps),
      (age) => computeMidYearMean(values[age], values[age + 1]),
    );
    const younger = (survivor.birthYear as number) - (plan.cohort.birthYear as number);
    const birthYear = hasOwnBirthYear ? names.spouseBirthYear : formatOffsetFormula(names.birthYear, younger);
    const column = { header: death, base: PARTNER_BASE_HEADER, cohort: survivor, kind: "qw", birthYear } as const;
    return [
      generations
        ? createProjectedColumn(plan, generations, column)
        : createInputColumn(death, survivor.rates("qw"), RATE_FORMAT),
      createFormulaColumn(annuity, VALUE_FORMAT, recursion, (age) => values[age]),
      {
        ...midYear,
        above: generations ? createFormulaCell(birthYear, survivor.birthYear as number) : survivor.birthYear,
      },
    ];
  });
  return layout.sheet(translate(texts.partnerTitle, { sex: cohorts[0].sex }), translate(texts.partnerNote), columns);
}
