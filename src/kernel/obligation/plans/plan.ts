import type { Claim, PersonFacts } from "../claim.ts";
import type { ExitList } from "../exits.ts";
import type { ServiceProjection } from "../service-projection.ts";

/** What the coming year is expected to pay, and the interest that this would have earned by the year's end. */
export interface ComingYear {
  payments: number;
  interestOnPayments: number;
}

/** What a benefit pays on each exit. */
export interface BenefitPlan {
  addClaims(facts: PersonFacts, addClaim: (claim: Claim) => void): void;
  /** `service` holds the projection of `claim`. */
  addExits(claim: Claim, service: ServiceProjection, exits: ExitList): void;
  /** Adds what the rows of pensions pay in the coming year. */
  addPensionPayments?(claim: Claim, exits: ExitList, year: ComingYear): void;
}
