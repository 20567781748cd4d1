import { type Job, scaleProgress } from "../kernel/job.ts";
import { createValueError } from "../kernel/refusal.ts";
import { BASEL_PRINTED_INPUTS, type BaselInputs } from "../kernel/schemes/basel/inputs.ts";
import { BaselScheme } from "../kernel/schemes/basel/scheme.ts";
import { FBS_EDITIONS, type FbsEdition } from "../kernel/schemes/fbs/factors.ts";
import { getAt2008Table } from "../kernel/tables/at2008.ts";
import type { Basis } from "../kernel/tables/basis.ts";
import { createBasis } from "../kernel/tables/cohort.ts";
import { createTabulatedSource } from "../kernel/tables/tabulated.ts";
import { BASEL_INTEREST_RATE } from "../published/basel-inputs.ts";
import { listGenerationConstantFigures, listSelectionFigures } from "./avoe1999p.ts";
import { listBaselFigures } from "./basel.ts";
import { listPrintedChangeFigures, listPrintedComparisons, listRepeatedFigures } from "./chapter-11.ts";
import { listDeathRiskFigures } from "./death-risk.ts";
import { listFactorFigures, listGrossInterestFigures } from "./fbs.ts";
import { type AuditFigure, type AuditFinding, type AuditSource, evaluateFigure, evaluateFigures } from "./figure.ts";
import { type LicensedTables, listComparisonFigures, listPartnerFigures } from "./licensed-tables.ts";
import { listLifeExpectancyFigures } from "./population.ts";

/** The tables that the user supplies. Where one is absent, the audit uses what is built in. */
export interface AuditTables extends LicensedTables {
  readonly population?: Basis;
  readonly fbs?: FbsEdition;
  readonly basel?: BaselInputs;
}

const FIGURES: Readonly<Record<AuditSource, (supplied: AuditTables) => AuditFigure[]>> = {
  avoe1999p: () => listSelectionFigures(),
  avoe2018p: (supplied) => [...listPartnerFigures(supplied), ...listComparisonFigures("avoe2018p", supplied)],
  avoe2008p: (supplied) => listComparisonFigures("avoe2008p", supplied),
  population: ({ population }) =>
    listLifeExpectancyFigures(
      population ?? createBasis(createTabulatedSource(getAt2008Table(), {})),
      population === undefined,
    ),
  fbs: ({ fbs }) =>
    fbs
      ? listFactorFigures(fbs)
      : [...Object.values(FBS_EDITIONS).flatMap(listFactorFigures), ...listGrossInterestFigures()],
  basel: ({ basel = BASEL_PRINTED_INPUTS }) => listBaselFigures(new BaselScheme(basel, BASEL_INTEREST_RATE, {})),
};

/**
 * These quick checks are listed after the main figures of all sources, because workbooks refer to the rows of the
 * main figures by position.
 */
const FURTHER_FIGURES: Readonly<Partial<Record<AuditSource, (supplied: AuditTables) => AuditFigure[]>>> = {
  avoe1999p: () => [...listGenerationConstantFigures("m"), ...listGenerationConstantFigures("f")],
  avoe2018p: (supplied) => [
    ...listDeathRiskFigures("avoe2018p", supplied),
    ...listPrintedChangeFigures(listPrintedComparisons()),
  ],
  avoe2008p: (supplied) => [
    ...listDeathRiskFigures("avoe2008p", supplied),
    ...listRepeatedFigures(listPrintedComparisons()),
  ],
};

/** Refuses a table that yields no figure at all, which would otherwise look like an audit in which nothing differs. */
function checkUsable(source: AuditSource, findings: readonly AuditFinding[]): void {
  if (findings.some((finding) => finding.status !== "needs table")) return;
  const cause =
    source === "fbs"
      ? createValueError("auditFactorsTooFew", {})
      : findings.find((finding) => finding.refusal !== undefined)?.refusal;
  if (cause) throw createValueError("auditTableUnusable", { source, cause });
}

export function* runAudit(sources: readonly AuditSource[], supplied: AuditTables): Job<AuditFinding[]> {
  const findings: AuditFinding[] = [];
  for (const [index, source] of sources.entries()) {
    const found = yield* scaleProgress(
      evaluateFigures(source, FIGURES[source](supplied)),
      index / sources.length,
      (index + 1) / sources.length,
    );
    checkUsable(source, found);
    findings.push(...found);
  }
  const further = sources.flatMap((source) =>
    (FURTHER_FIGURES[source]?.(supplied) ?? []).map((figure) => evaluateFigure(source, figure)),
  );
  return [...findings, ...further];
}
