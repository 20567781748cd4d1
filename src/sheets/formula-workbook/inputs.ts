import { formatCellAddress } from "../../cells/addresses.ts";
import { type BenefitCode, getRecursionDefinition } from "../../kernel/valuation/benefits.ts";
import { findColumnLabel } from "../../messages/column-labels.ts";
import { BENEFIT_MEANINGS, workbookTexts as texts } from "../../messages/formula-workbook.ts";
import { translate } from "../../messages/language.ts";
import { RowWriter } from "../row-writer.ts";
import type { DropDown, NamedRange, Sheet, SheetCell } from "../sheet.ts";
import { VALUE_FORMAT } from "../styles.ts";
import { createFormulaCell, wrapInIfError } from "./age-layout.ts";
import { formatCommutationQuotient } from "./commutation.ts";
import { createDerivedCells, createInputCells, VALID_MARKER } from "./input-cells.ts";
import type { FormulaWorkbookPlan } from "./plan.ts";
import { getPlanPresentValue } from "./recursions.ts";
import { formatStopCondition } from "./terms.ts";

const NO_CHECK = "–";

/** The results are on the inputs sheet, since an Excel data table must be on the same sheet as its input cell. */
export function buildWorkbookInputsSheet(plan: FormulaWorkbookPlan): Sheet {
  const { cohort, values } = plan;
  const writer = new RowWriter();
  const names: NamedRange[] = [];
  const dropDowns: DropDown[] = [];
  writer.add([translate(texts.inputsTitle)], "title");
  writer.add(
    [
      translate(plan.generations ? texts.anyCohort : texts.cohort, {
        table: values.basis.name,
        sex: cohort.sex,
        birthYear: cohort.birthYear ?? NO_CHECK,
        sheet: plan.aboutSheet,
      }),
    ],
    "note",
  );

  writer.section([
    translate(texts.input),
    translate(texts.value),
    translate(texts.check),
    translate(texts.nameInFormulas),
    translate(texts.allowed),
  ]);
  const firstCheck = writer.next(2);
  for (const { name, label, value, numberFormat, choices, allowed, isValid } of createInputCells(plan)) {
    names.push({ name: plan.names[name], range: writer.next(1) });
    if (choices) dropDowns.push({ range: writer.next(1), choices });
    writer.format(1, 1, { style: "input", numberFormat }).format(3, 4, { style: "note" });
    writer.add([
      translate(label),
      value,
      createFormulaCell(`IF(${isValid},"${VALID_MARKER}","${translate(texts.notAllowed)}")`, VALID_MARKER),
      plan.names[name],
      allowed,
    ]);
  }
  const checks = `${firstCheck}:${formatCellAddress(writer.rows.length - 1, 2)}`;

  writer.section([
    translate(texts.results),
    translate(texts.byRecursion),
    translate(texts.byCommutation),
    findColumnLabel("benefit") ?? null,
    null,
  ]);
  for (const benefit of plan.benefits.keys()) {
    writer.format(1, 2, { numberFormat: VALUE_FORMAT }).add(resultRow(plan, benefit));
  }
  if (plan.leftOut.size > 0) {
    writer.add([translate(texts.someLeftOut, { benefits: [...plan.leftOut.keys()], sheet: plan.aboutSheet })], "note");
  }

  writer.section([translate(texts.derived), translate(texts.value), null, translate(texts.nameInFormulas), null]);
  for (const { name, label, cell } of createDerivedCells(plan, checks)) {
    names.push({ name: plan.names[name], range: writer.next(1) });
    writer
      .format(1, 1, { numberFormat: name === "inputsValid" ? "0" : "0.0000000000" })
      .format(3, 3, { style: "note" });
    writer.add([translate(label), cell, null, plan.names[name]]);
  }
  return {
    name: plan.inputsSheet,
    rows: writer.rows,
    formats: writer.formats,
    columnWidths: [50, 14, 14, 19, 28],
    print: { isOnePage: true },
    dropDowns,
    names,
  };
}

function resultRow(plan: FormulaWorkbookPlan, benefit: BenefitCode): SheetCell[] {
  const { names, options } = plan;
  const value = getPlanPresentValue(plan, benefit, plan.age);
  const ifValid = (formula: string): string => `IF(${names.inputsValid}=1,${formula},NA())`;
  const quotient = formatCommutationQuotient(plan, benefit);
  const skipped = [`${names.growthRate}<>0`, formatStopCondition(plan, benefit, names.shownAge) ?? []].flat();
  const isSkipped =
    Boolean(options.growth) ||
    (getRecursionDefinition(benefit, options.invalidsRetire).stopsAtPensionAge && plan.age >= plan.pensionAge);
  return [
    translate(BENEFIT_MEANINGS[benefit]),
    createFormulaCell(ifValid(plan.recursions.lookUp(benefit, names.shownAge)), value),
    createFormulaCell(
      `IF(OR(${skipped.join(",")}),"${NO_CHECK}",${plan.hasGaps(benefit) || Number.isNaN(value) ? ifValid(wrapInIfError(quotient)) : quotient})`,
      isSkipped ? NO_CHECK : value,
    ),
    benefit,
  ];
}
