import { auditSourceTexts, auditSummaryTexts } from "../messages/audit.ts";
import { translate } from "../messages/language.ts";
import {
  AUDIT_STATUSES,
  type AuditFinding,
  type AuditSource,
  type AuditStatus,
  EVIDENCE_KINDS,
  type EvidenceKind,
} from "./figure.ts";

export const FINDING_COLUMNS = [
  "source",
  "table",
  "cell",
  "printed",
  "computed",
  "difference",
  "tolerance",
  "status",
  "note",
  "evidence",
] as const;

const COUNTED = [...AUDIT_STATUSES, ...EVIDENCE_KINDS];

type Row = (string | number)[];
type Result = "figures" | "summary";

export interface FindingFilter {
  readonly status?: AuditStatus;
  readonly evidence?: EvidenceKind;
}

export function matchesFindingFilter(finding: AuditFinding, { status, evidence }: FindingFilter): boolean {
  return (!status || finding.status === status) && (!evidence || finding.evidence === evidence);
}

export function countFindings(findings: readonly AuditFinding[], kind: AuditStatus | EvidenceKind): number {
  return findings.filter(({ status, evidence }) => status === kind || evidence === kind).length;
}

export function groupFindingsBySource(findings: readonly AuditFinding[]): [AuditSource, AuditFinding[]][] {
  const sources = [...new Set(findings.map(({ source }) => source))];
  return sources.map((source) => [source, findings.filter((finding) => finding.source === source)]);
}

/** A header and one row per figure. */
export function buildFindingRows(findings: readonly AuditFinding[]): Row[] {
  return [[...FINDING_COLUMNS], ...findings.map((finding) => FINDING_COLUMNS.map((column) => finding[column] ?? ""))];
}

/** A header, one row of counts per source, and a row of totals. */
export function buildAuditSummaryRows(findings: readonly AuditFinding[]): Row[] {
  const counts = (some: readonly AuditFinding[]): number[] => COUNTED.map((kind) => countFindings(some, kind));
  return [
    ["source", ...COUNTED],
    ...groupFindingsBySource(findings).map(([source, own]) => [source, ...counts(own)]),
    ["total", ...counts(findings)],
  ];
}

/** The opening of every written summary: how many figures were reproduced, and which sources are not confirmed. */
export function formatAuditSummaryIntro(findings: readonly AuditFinding[]): string {
  const sources = groupFindingsBySource(findings).map(([source, own]) => ({
    name: translate(auditSourceTexts[source]),
    count: countFindings(own, "independent"),
  }));
  const reproduced = sources
    .filter(({ count }) => count > 0)
    .map((source) => translate(auditSummaryTexts.inSource, source));
  const unconfirmed = sources.filter(({ count }) => count === 0).map(({ name }) => name);
  const lead = translate(auditSummaryTexts.reproduced, { counts: reproduced.length > 0 ? reproduced : 0 });
  return unconfirmed.length > 0
    ? `${lead} ${translate(auditSummaryTexts.unconfirmed, { sources: unconfirmed })}`
    : lead;
}

export function buildAuditReportRows(
  findings: readonly AuditFinding[],
  options: FindingFilter & { readonly result?: Result },
): Row[] {
  const shown = findings.filter((finding) => matchesFindingFilter(finding, options));
  return options.result === "summary" ? buildAuditSummaryRows(shown) : buildFindingRows(shown);
}
