import { Claim } from "./claim.ts";
import { type PersonRows, STAFF_STATUSES } from "./person.ts";

const INTEGER_COUNT = 12;
const DOUBLE_COUNT = 6;
/** The size of a record in doubles. Its integers come first. */
const RECORD_SIZE = INTEGER_COUNT / 2 + DOUBLE_COUNT;

/**
 * The claims of a list, packed into one buffer. They are valued in another order than they are read, and objects
 * scattered over the heap would spend more time on cache misses and garbage collection than on the valuation.
 */
export class ClaimTable implements Iterable<Claim> {
  count = 0;
  private readonly people: PersonRows;
  private doubles: Float64Array;
  private integers: Int32Array;
  /** The record at each position. Undefined for the order in which they were added. */
  private order: Int32Array | undefined = undefined;
  private readonly siblingsByRecord = new Map<number, readonly Claim[]>();

  constructor(people: PersonRows) {
    this.people = people;
    this.doubles = new Float64Array(RECORD_SIZE * Math.max(1, people.length));
    this.integers = new Int32Array(this.doubles.buffer);
  }

  push(claim: Claim): void {
    const record = this.count++;
    if (RECORD_SIZE * this.count > this.doubles.length) {
      const longer = new Float64Array(2 * this.doubles.length);
      this.integers = new Int32Array(longer.buffer);
      this.integers.set(new Int32Array(this.doubles.buffer));
      this.doubles = longer;
    }
    const { integers, doubles } = this;
    let offset = 2 * RECORD_SIZE * record;
    integers[offset++] = claim.classId;
    integers[offset++] = claim.index;
    integers[offset++] = 2 * STAFF_STATUSES.indexOf(claim.status) + Number(claim.isAccruing);
    integers[offset++] = claim.cohortKey;
    integers[offset++] = claim.age;
    integers[offset++] = claim.pensionAge;
    integers[offset++] = claim.service;
    integers[offset++] = claim.finalService;
    integers[offset++] = claim.projectedYears;
    integers[offset++] = claim.vestingYears;
    integers[offset++] = claim.accrualStart;
    integers[offset++] = claim.accrualEnd;
    offset >>= 1;
    doubles[offset++] = claim.amount;
    doubles[offset++] = claim.fixedAmount;
    doubles[offset++] = claim.invalidityShare;
    doubles[offset++] = claim.survivorShare;
    doubles[offset++] = claim.salaryGrowth;
    doubles[offset] = claim.partOfYear;
    if (claim.siblings) this.siblingsByRecord.set(record, claim.siblings);
  }

  /** A new object for the claim at `position`. */
  get(position: number): Claim {
    const { integers, doubles, siblingsByRecord } = this;
    const record = this.order ? this.order[position] : position;
    let offset = 2 * RECORD_SIZE * record;
    const claim = new Claim(this.people, integers[offset + 1]);
    claim.classId = integers[offset];
    offset += 2;
    claim.status = STAFF_STATUSES[integers[offset] >> 1];
    claim.isAccruing = (integers[offset++] & 1) === 1;
    claim.cohortKey = integers[offset++];
    claim.age = integers[offset++];
    claim.pensionAge = integers[offset++];
    claim.service = integers[offset++];
    claim.finalService = integers[offset++];
    claim.projectedYears = integers[offset++];
    claim.vestingYears = integers[offset++];
    claim.accrualStart = integers[offset++];
    claim.accrualEnd = integers[offset++];
    offset >>= 1;
    claim.amount = doubles[offset++];
    claim.fixedAmount = doubles[offset++];
    claim.invalidityShare = doubles[offset++];
    claim.survivorShare = doubles[offset++];
    claim.salaryGrowth = doubles[offset++];
    claim.partOfYear = doubles[offset];
    if (siblingsByRecord.size > 0) claim.siblings = siblingsByRecord.get(record);
    return claim;
  }

  /** Orders the claims by class, with a counting sort. `classIds` lists every class once, in the order to take. */
  sortByClass(classIds: readonly number[]): void {
    const { integers, count } = this;
    const nextPositions = new Int32Array(classIds.length);
    for (let record = 0; record < count; record++) nextPositions[integers[2 * RECORD_SIZE * record]]++;
    let position = 0;
    for (const classId of classIds) {
      const size = nextPositions[classId];
      nextPositions[classId] = position;
      position += size;
    }
    const order = (this.order = new Int32Array(count));
    for (let record = 0; record < count; record++) order[nextPositions[integers[2 * RECORD_SIZE * record]]++] = record;
  }

  *[Symbol.iterator](): Iterator<Claim> {
    for (let position = 0; position < this.count; position++) yield this.get(position);
  }
}
