/** How much all memos together may hold. One unit is about a kilobyte, the size of one vector by age. */
export const MEMO_BUDGET = 48_000;

const filled = new Set<Memo<unknown, unknown>>();
let spent = 0;

/**
 * A cache. All memos share one budget and are emptied together when it runs out, so the memory stays bounded
 * even if memos are nested.
 */
export class Memo<K, V> {
  private readonly cost: number;
  private readonly entries = new Map<K, V>();
  private load = 0;

  /** `cost` is what one entry counts against the budget. */
  constructor(cost: number = 1) {
    this.cost = cost;
  }

  get(key: K): V | undefined {
    return this.entries.get(key);
  }

  set(key: K, value: V, cost: number = this.cost): V {
    if (spent + cost > MEMO_BUDGET) clearMemos();
    spent += cost;
    if (this.entries.size === 0) filled.add(this);
    this.load += cost;
    this.entries.set(key, value);
    return value;
  }

  clear(): void {
    spent -= this.load;
    this.load = 0;
    this.entries.clear();
    filled.delete(this);
  }
}

export function clearMemos(): void {
  for (const memo of filled) memo.clear();
}

export function getMemoUsage(): number {
  return spent;
}
