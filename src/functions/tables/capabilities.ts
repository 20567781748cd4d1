// What a table has, so that nothing is offered or claimed that it lacks.
import type { Basis, CohortRates } from "../../kernel/tables/basis.ts";
import { getSampleBirthYear, hasKind } from "../../kernel/tables/table-series.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import { Table } from "./table.ts";

/** Models are cached by the identity of their options, so the pane must not ask with a new object on each render. */
const NO_OPTIONS = {};

export function getDefaultBasis(table: Table): Basis {
  return table.model(NO_OPTIONS).basis;
}

/** Whether the table takes the option `group`: true for AVOE1999P and for a table range based on it. */
export function supportsGroupOption(table: Table): boolean {
  return tryOrUndefined(() => table.source({ group: "mixed" })) !== undefined;
}

/** Whether the table takes the option `selectAge`. */
export function supportsSelectAgeOption({ figures }: Table): boolean {
  return figures !== undefined && hasKind(figures, "select");
}

/** One cohort for each sex of the table. */
export function listSampleCohorts(table: Table): CohortRates[] {
  const basis = getDefaultBasis(table);
  return basis.sexes.map((sex) => basis.cohort(sex, getSampleBirthYear(table.figures)));
}

/** Whether the table has the columns h and y, which the collective method needs. */
export function hasPartnerColumns(table: Table): boolean {
  return tryOrUndefined(() => listSampleCohorts(table).some((cohort) => cohort.has("h") && cohort.has("y"))) ?? true;
}
