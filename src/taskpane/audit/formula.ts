import type { AuditFinding } from "../../audit/figure.ts";
import { buildAuditReportRows } from "../../audit/report.ts";
import { auditTexts } from "../../messages/audit.ts";
import { translate } from "../../messages/language.ts";
import { createCallFormula } from "../../sheets/formula.ts";
import type { LabelledFormula } from "../components/formula-list.tsx";
import { createRangeArgument, listTableRanges } from "../components/formula-ranges.ts";
import type { PickedRange } from "../ranges/range-source.ts";
import type { PaneTable } from "../state/tables.ts";

/** `tables` are those of 2018 and 2008, and then their mixed ones. */
export function createAuditFormula(
  tables: readonly (PaneTable | undefined)[],
  partnersRange: PickedRange | undefined,
  findings: readonly AuditFinding[],
): LabelledFormula {
  const [table2018, table2008, mixed2018, mixed2008] = tables.map((table) => table?.inFormula);
  const partners = partnersRange && createRangeArgument(translate(auditTexts.partners), partnersRange);
  const args = [table2018, undefined, table2008, partners?.argument, mixed2018, mixed2008];
  const ranges = [...new Set(tables)].flatMap((table) => (table ? listTableRanges(table) : []));
  return {
    label: translate(auditTexts.figures),
    formula: createCallFormula("AVOE_AUDIT", "all", ...args),
    spill: { rows: findings.length + 1, columns: buildAuditReportRows([], {})[0].length },
    ranges: [...ranges, ...(partners?.ranges ?? [])],
  };
}
