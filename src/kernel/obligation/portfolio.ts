// The claims of a whole list, in the order in which they share the most work.
import type { Job } from "../job.ts";
import { Refusal } from "../refusal.ts";
import { DEFAULT_PENSION_AGE } from "../tables/cohort.ts";
import { tryOrUndefined } from "../error-handling.ts";
import type { Claim } from "./claim.ts";
import { ClaimTable } from "./claim-table.ts";
import { type Columns, createColumns } from "./columns.ts";
import { computeModelExitAge, computeModelPensionAge, computeValuationAge, countServiceMonths } from "./dates.ts";
import { createBenefitPlan } from "./engine.ts";
import { findExclusionReason, needsPensionAge, type Person, type PersonRows } from "./person.ts";
import { PensionClassIndex } from "./plans/pension-classes.ts";
import { isShareOfClaim, type Valuation } from "./valuation.ts";

const ROWS_PER_STEP = 2000;
const CLAIMS_PER_STEP = 128;

/** All in years. */
export const ROW_FACTS = ["age", "service", "pensionAge"] as const;
export type RowFact = (typeof ROW_FACTS)[number];

export interface Portfolio {
  readonly people: PersonRows;
  readonly facts: Columns<RowFact>;
  readonly claims: ClaimTable;
  /** The faulty rows, by index. Their claims are not valued. */
  readonly errors: ReadonlyMap<number, Refusal>;
}

/** Today's Abfertigung does not depend on the pension age, so a member may lack one. */
function findEndAge(person: Person, valuation: Valuation): number | undefined {
  return tryOrUndefined(() => computeModelExitAge(person, valuation));
}

export function* createPortfolio(valuation: Valuation, people: PersonRows): Job<Portfolio> {
  const { benefit, date } = valuation;
  const plan = createBenefitPlan(valuation);
  const facts = createColumns(ROW_FACTS, people.length, NaN);
  const claims = new ClaimTable(people);
  const errors = new Map<number, Refusal>();
  const classes = benefit === "pension" ? new PensionClassIndex(valuation) : undefined;
  const layersByPerson = new Map<string, Claim[]>();
  const computeEndAge = benefit === "abfertigung" ? computeModelExitAge : computeModelPensionAge;
  const isEndAgeOptional = isShareOfClaim(valuation);

  function addClaim(claim: Claim): void {
    if (classes) claim.classId = classes.getClassId(claim);
    if (claim.person.firstPromise !== undefined && claim.isAccruing) {
      const key = `${claim.age} ${claim.person.id}`;
      const layers = layersByPerson.get(key) ?? [];
      layersByPerson.set(key, layers);
      layers.push(claim);
      claim.siblings = layers;
    }
    claims.push(claim);
  }

  function addPerson(person: Person, index: number): void {
    const age = (facts.age[index] = computeValuationAge(person, valuation));
    const service = countServiceMonths(person, date);
    if (person.serviceStart !== undefined && !person.exclusion) facts.service[index] = service / 12;
    if (findExclusionReason(person, valuation)) return;
    let pensionAge = DEFAULT_PENSION_AGE;
    if (needsPensionAge(person)) {
      const endAge = isEndAgeOptional ? findEndAge(person, valuation) : computeEndAge(person, valuation);
      facts.pensionAge[index] = endAge ?? NaN;
      pensionAge = endAge ?? pensionAge;
    }
    plan.addClaims({ people, index, person, age, pensionAge, service }, addClaim);
  }

  function addRows(first: number, end: number): void {
    for (let index = first; index < end; index++) {
      const person = people[index];
      try {
        if (person) addPerson(person, index);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        errors.set(index, error);
      }
    }
  }

  for (let first = 0; first < people.length; first += ROWS_PER_STEP) {
    addRows(first, Math.min(people.length, first + ROWS_PER_STEP));
    yield first / people.length;
  }
  if (classes) claims.sortByClass(classes.listInOrder());
  return { people, facts, claims, errors };
}

function visitStep(
  { claims, errors: known }: Portfolio,
  first: number,
  visit: (claim: Claim) => void,
  errors: Map<number, Refusal>,
): void {
  // Loading a step's claims in one loop lets their cache misses overlap.
  const step: Claim[] = [];
  for (let position = first, end = Math.min(claims.count, first + CLAIMS_PER_STEP); position < end; position++) {
    step.push(claims.get(position));
  }
  for (const claim of step) {
    try {
      if (known.size === 0 || !known.has(claim.index)) visit(claim);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      errors.set(claim.index, error);
    }
  }
}

/** Calls `visit` for the claims of valid rows. A refusal fails only its row; the result holds all refusals by row. */
export function* visitClaims(portfolio: Portfolio, visit: (claim: Claim) => void): Job<Map<number, Refusal>> {
  const { count } = portfolio.claims;
  const errors = new Map(portfolio.errors);
  for (let first = 0; first < count; first += CLAIMS_PER_STEP) {
    visitStep(portfolio, first, visit, errors);
    yield first / count;
  }
  return errors;
}

/** Turns the refusal of one row, by index, into that of a figure which needs every row. */
export type RowErrorFactory = (index: number, cause: Refusal) => Refusal;

/** Refuses the first faulty row. */
export function assertNoErrors(errors: ReadonlyMap<number, Refusal>, refuse: RowErrorFactory): void {
  if (errors.size === 0) return;
  const index = [...errors.keys()].reduce((first, other) => Math.min(first, other));
  throw refuse(index, errors.get(index) as Refusal);
}
