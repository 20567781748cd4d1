import type { Cell } from "../src/cells/cell.ts";
import { AVOE_CASHFLOWS, AVOE_VALUE } from "../src/functions/portfolio/index.ts";
import {
  assertAllMembersValued,
  type ColdWorkload,
  createScalingRow,
  formatResourceUsage,
  measureColdUsage,
} from "./cold-start.ts";
import type { BenchRow } from "./measure.ts";
import { generateMemberList, readBenchmarkTable, TABLE_OPTIONS } from "./workloads.ts";

const SPOT_RATES = [
  [1, 0.02],
  [5, 0.025],
  [10, 0.03],
  [30, 0.035],
];

function valuing(value: typeof AVOE_VALUE, interest: Cell | Cell[][]): ColdWorkload {
  return (count) => {
    const args = [
      readBenchmarkTable(),
      generateMemberList(count),
      "2026-12-31",
      interest,
      `${TABLE_OPTIONS}; frequency=12`,
      0.02,
    ];
    return () => assertAllMembersValued(value(...args));
  };
}

export const PORTFOLIO_WORKLOADS: Readonly<Record<string, ColdWorkload>> = {
  value: valuing(AVOE_VALUE, 0.035),
  curve: valuing(AVOE_VALUE, SPOT_RATES),
  cashflows: valuing(AVOE_CASHFLOWS, 0.035),
};

export function benchmarkPortfolio(): BenchRow[] {
  const base = measureColdUsage("value", 100_000);
  const plain = (work: string, name: string): BenchRow => ({
    work,
    target: "",
    measured: formatResourceUsage(measureColdUsage(name, 100_000)),
    met: true,
  });
  return [
    {
      work: "AVOE_VALUE, 100,000 members, all methods, cold",
      target: "1 s and 300 MB",
      measured: formatResourceUsage(base),
      met: base.milliseconds < 1000 && base.megabytes < 300,
    },
    createScalingRow(base, measureColdUsage("value", 1_000_000)),
    plain("100,000 members on a yield curve", "curve"),
    plain("AVOE_CASHFLOWS, 100,000 members", "cashflows"),
  ];
}
