// Pensions of one class have the same values per unit. Classes are valued in an order that shares cached values.
import { computeCohortKey } from "../../tables/cohort.ts";
import { type Claim, computePensionEnd } from "../claim.ts";
import type { DateRules } from "../dates.ts";
import { type Person, STAFF_STATUSES } from "../person.ts";

const SPOUSE_KEY_COUNT = 1 << 14;

/** Whether a member in service would draw nothing as an invalid before the pension age. */
export function lacksInvalidityPension({ projectedYears, invalidityShare }: Claim): boolean {
  return projectedYears > 0 && invalidityShare === 0;
}

/** 0 if nothing is known about the spouse. */
export function computeSpouseKey({ spouseBirthYear = 0, spouseSex }: Person): number {
  return 4 * spouseBirthYear + (spouseSex === undefined ? 0 : 1 + computeCohortKey(spouseSex, 0));
}

/** Tells the classes of one cohort apart. Its ages differ by less than 4, so the key is a small integer. */
function computeClassKey(claim: Claim): number {
  const own = 2 * claim.pensionAge + Number(lacksInvalidityPension(claim));
  const couple = own * SPOUSE_KEY_COUNT + computeSpouseKey(claim.person);
  return (4 * couple + (claim.age & 3)) * 8 + STAFF_STATUSES.indexOf(claim.status);
}

/** The ids of classes by cohort and key. */
type ClassIds = Map<number, Map<number, number>>;

/** Numbers the classes of one list from 0. */
export class PensionClassIndex {
  private readonly valuation: DateRules;
  /** For pensions without an end or a growth of their own, and for each of the others. */
  private readonly usual: ClassIds = new Map();
  private readonly others = new Map<string, ClassIds>();
  private count = 0;

  constructor(valuation: DateRules) {
    this.valuation = valuation;
  }

  private getGroup(claim: Claim): ClassIds {
    const { pensionGrowth, endDate } = claim.person;
    if (pensionGrowth === undefined && endDate === undefined) return this.usual;
    const key = `${pensionGrowth} ${computePensionEnd(claim, this.valuation)}`;
    if (!this.others.has(key)) this.others.set(key, new Map());
    return this.others.get(key) as ClassIds;
  }

  getClassId(claim: Claim): number {
    const group = this.getGroup(claim);
    let ids = group.get(claim.cohortKey);
    if (!ids) group.set(claim.cohortKey, (ids = new Map()));
    const key = computeClassKey(claim);
    let id = ids.get(key);
    if (id === undefined) ids.set(key, (id = this.count++));
    return id;
  }

  /** By growth and end, then by cohort, pension age and spouse. */
  listInOrder(): number[] {
    const ordered: number[] = [];
    for (const group of [this.usual, ...this.others.values()]) {
      for (const ids of group.values()) {
        for (const key of Int32Array.from(ids.keys()).sort()) ordered.push(ids.get(key) as number);
      }
    }
    return ordered;
  }
}
