import { Refusal } from "../kernel/refusal.ts";
import type { Sex } from "../kernel/tables/basis.ts";
import { checkAge, createBasis, getRateAtAge } from "../kernel/tables/cohort.ts";
import { tryOrRefusal } from "../kernel/error-handling.ts";
import { auditNotes } from "../messages/audit-notes.ts";
import { translate } from "../messages/language.ts";
import { DEATH_RISKS } from "../published/avoe2018p-section-5-4-3.ts";
import { type AuditFigure, computeQuotientError, getRoundingTolerance } from "./figure.ts";
import {
  formatMissingTableNotes,
  type LicensedSource,
  type LicensedTable,
  type LicensedTables,
} from "./licensed-tables.ts";

const YEAR = 2016;
const FIRST_AGE = 25;
const END_AGE = 55;

/** The largest error, in per cent, that rounding the rates to seven decimals can cause over the ages 25 to 54. */
const RATE_ROUNDING = 100 * (END_AGE - FIRST_AGE) * getRoundingTolerance(7);

/**
 * The probability in per cent of dying between 25 and 55, with death as the only exit. Each age uses the rate of the
 * generation that reaches it in 2016.
 */
function deathRisk(table: LicensedTable, sex: Sex): number {
  const basis = createBasis(table("permanent"), {});
  let survival = 1;
  for (let age = FIRST_AGE; age < END_AGE; age++) {
    const cohort = basis.cohort(sex, YEAR - age);
    checkAge(cohort, age);
    survival *= 1 - getRateAtAge(cohort, "qa", age);
  }
  return 100 * (1 - survival);
}

/** A table for the mixed population is used only for section 5.4.3, so it is refused if it yields no figure there. */
export function checkMixedTable(table: LicensedTable): void {
  const risks = (["m", "f"] as const).map((sex) => tryOrRefusal(() => deathRisk(table, sex)));
  if (risks.every((risk) => risk instanceof Refusal)) throw risks[0];
}

/** The figures of section 5.4.3, the only ones that also need the table for the mixed population. */
export function listDeathRiskFigures(source: LicensedSource, tables: LicensedTables): AuditFigure[] {
  const isNewer = source === "avoe2018p";
  const [salariedTable, mixedTable] = [tables[source], isNewer ? tables.mixed : tables.mixed2008];
  const needsSalaried = translate(isNewer ? auditNotes.needs2018 : auditNotes.needs2008);
  const needsMixed = translate(isNewer ? auditNotes.needsMixed2018 : auditNotes.needsMixed2008);
  const shared = { table: "5.4.3", decimals: 2, independent: true, note: translate(auditNotes.deathRisk) };
  const tolerance = getRoundingTolerance(2) + RATE_ROUNDING;

  return (["m", "f"] as const).flatMap((sex) => {
    const printed = DEATH_RISKS[source][sex];
    const mixed = mixedTable ? (): number => deathRisk(mixedTable, sex) : needsMixed;
    const salaried = salariedTable ? (): number => deathRisk(salariedTable, sex) : needsSalaried;
    const hasBoth = typeof mixed !== "string" && typeof salaried !== "string";
    const ratioRounding =
      100 * computeQuotientError(printed.relative / 100, RATE_ROUNDING, printed.mixed, RATE_ROUNDING);
    return [
      { ...shared, cell: `death risk %, mixed, ${sex}`, printed: printed.mixed, tolerance, compute: mixed },
      { ...shared, cell: `death risk %, salaried, ${sex}`, printed: printed.salaried, tolerance, compute: salaried },
      {
        ...shared,
        cell: `relative risk %, ${sex}`,
        printed: printed.relative,
        decimals: 0,
        tolerance: getRoundingTolerance(0) + ratioRounding,
        compute: hasBoth ? () => (100 * salaried()) / mixed() : formatMissingTableNotes([salaried, mixed]),
      },
    ];
  });
}
