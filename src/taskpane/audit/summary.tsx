import type { ReactElement } from "react";
import type { AuditFinding } from "../../audit/figure.ts";
import { countFindings, formatAuditSummaryIntro, groupFindingsBySource } from "../../audit/report.ts";
import {
  auditColumnTexts,
  auditEvidenceTexts,
  auditSourceTexts,
  auditStatusTexts,
  auditSummaryTexts,
  auditTexts,
} from "../../messages/audit.ts";
import { translate } from "../../messages/language.ts";
import { DataTable } from "../components/data-table.tsx";
import { formatNumber } from "../components/format.ts";
import { Note, Section } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";

interface Props {
  readonly findings: readonly AuditFinding[];
}

const LABELS = { ...auditEvidenceTexts, ...auditStatusTexts };
/** Every finding that is not independent is of exactly one of these kinds. */
const OTHER_KINDS = ["consistency", "known deviation", "differs", "needs table"] as const;

/** One line per kind, since five columns would not fit the pane. The independent count shows even if it is 0. */
function Counts({ findings }: Props): ReactElement {
  const line = (kind: keyof typeof LABELS): string =>
    `${translate(LABELS[kind])}: ${formatNumber(countFindings(findings, kind))}`;
  return (
    <>
      <strong>{line("independent")}</strong>
      {OTHER_KINDS.map((kind) => countFindings(findings, kind) > 0 && <div key={kind}>{line(kind)}</div>)}
    </>
  );
}

/** The notice never has the "success" style, as some sources print nothing that can be reproduced independently. */
export function AuditSummary({ findings }: Props): ReactElement {
  const differing = countFindings(findings, "differs");
  const columns = [translate(auditColumnTexts.source), translate(auditTexts.figures)];
  const rows = groupFindingsBySource(findings).map(([source, own]) => [
    translate(auditSourceTexts[source]),
    <Counts findings={own} />,
  ]);
  return (
    <Section title={translate(auditTexts.summary)}>
      <Notice intent={differing > 0 ? "warning" : "info"}>
        {formatAuditSummaryIntro(findings)} {differing > 0 && translate(auditTexts.someDiffer, { count: differing })}
      </Notice>
      <DataTable label={translate(auditTexts.summary)} columns={columns} rows={rows} maxHeight={640} />
      <Note>{translate(auditSummaryTexts.legend)}</Note>
    </Section>
  );
}
