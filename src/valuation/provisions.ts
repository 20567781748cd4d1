// Values a list of staff for one benefit under one standard.
import { type Job, scaleProgress } from "../kernel/job.ts";
import { createColumns } from "../kernel/obligation/columns.ts";
import { computeYearlyPension } from "../kernel/obligation/person.ts";
import { assertNoErrors, createPortfolio, type Portfolio, type RowFact } from "../kernel/obligation/portfolio.ts";
import { STANDARD_RULES } from "../kernel/obligation/standards.ts";
import { hasPremiums, isShareOfClaim, type Valuation } from "../kernel/obligation/valuation.ts";
import {
  PROVISION_FIGURES,
  type ProvisionFigure,
  runYearEndValuation,
  type ValuationResult,
} from "../kernel/obligation/views/provisions.ts";
import { createFigureTable, type FigureTable } from "./figure-table.ts";
import { findCoverErrors } from "./lists/cover.ts";
import { createRowErrorFactory } from "./lists/member-rows.ts";
import type { Staff } from "./lists/staff.ts";

export interface ValuedStaff extends ValuationResult {
  readonly staff: Staff;
}

/**
 * The claims of a list, with the errors of its faulty rows. Last year's list can no longer be corrected, so with
 * `isPastYear` its cover is taken as it stands.
 */
export function* createStaffPortfolio(staff: Staff, valuation: Valuation, isPastYear: boolean = false): Job<Portfolio> {
  const coverErrors = isPastYear ? new Map() : findCoverErrors(staff, valuation);
  const portfolio = yield* createPortfolio(valuation, staff.members);
  return { ...portfolio, errors: new Map([...portfolio.errors, ...coverErrors, ...staff.refusals]) };
}

export function* valueStaff(staff: Staff, valuation: Valuation, isPastYear: boolean = false): Job<ValuedStaff> {
  const portfolio = yield* scaleProgress(createStaffPortfolio(staff, valuation, isPastYear), 0, 0.2);
  return { ...(yield* scaleProgress(runYearEndValuation(valuation, portfolio), 0.2, 1)), staff };
}

/** Refuses the first faulty row, for a result that needs every member. */
export function requireErrorFreeStaff(valued: ValuedStaff): ValuedStaff {
  assertNoErrors(valued.errors, createRowErrorFactory(valued.staff));
  return valued;
}

export type ProvisionKey = RowFact | ProvisionFigure | "pension";

export interface ProvisionTable extends FigureTable<ProvisionKey> {
  /** The rate of the costs. Undefined if nothing is discounted. */
  readonly interest: number | undefined;
}

function hasFigure(valuation: Valuation, figure: ProvisionFigure): boolean {
  if (isShareOfClaim(valuation)) return figure === "provision";
  if (figure === "premium") return hasPremiums(valuation);
  return STANDARD_RULES[valuation.standard].hasCosts || (figure !== "serviceCost" && figure !== "interestCost");
}

/** A figure that the standard does not have is NaN in every row. */
export function createProvisionTable({
  staff,
  valuation,
  portfolio,
  figures,
  errors,
  interest,
}: ValuedStaff): ProvisionTable {
  const { people, facts } = portfolio;
  const absentKeys = PROVISION_FIGURES.filter((key) => !hasFigure(valuation, key));
  const columns = { ...facts, ...figures, ...createColumns([...absentKeys, "pension"], people.length, NaN) };
  if (valuation.benefit === "pension") {
    people.forEach((person, index) => {
      if (person && !person.exclusion) columns.pension[index] = computeYearlyPension(person, valuation.rules);
    });
  }
  if (valuation.benefit === "jubilaeum" && hasPremiums(valuation)) {
    // A member with no jubilee left has no claim that would set the premium.
    columns.premium = figures.premium.map((premium, index) => {
      const person = people[index];
      return person && !person.exclusion && !errors.has(index) ? premium || 0 : premium;
    });
  }
  const resultKeys = PROVISION_FIGURES.filter((key) => hasFigure(valuation, key));
  return {
    ...createFigureTable<ProvisionKey>(staff, valuation, columns, resultKeys, errors),
    interest: isShareOfClaim(valuation) ? undefined : interest,
  };
}
