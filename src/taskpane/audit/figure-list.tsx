import { type ReactElement, useMemo, useState } from "react";
import type { AuditFinding, AuditSource, AuditStatus, EvidenceKind } from "../../audit/figure.ts";
import { countFindings, matchesFindingFilter } from "../../audit/report.ts";
import {
  auditColumnTexts,
  auditEvidenceTexts,
  auditSourceTexts,
  auditStatusTexts,
  auditTexts,
} from "../../messages/audit.ts";
import { translate } from "../../messages/language.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { SelectField, TextField } from "../components/fields.tsx";
import { FieldGrid, Note, Section } from "../components/layout.tsx";
import { buildAuditSheets, translateAuditCode } from "./audit-sheet.ts";
import { FigureCards } from "./figure-cards.tsx";
import { createFindingSearch } from "./finding-search.ts";

interface Props {
  readonly findings: readonly AuditFinding[];
  /** The tables that the audit ran on, in rows of labels and names. */
  readonly supplied: readonly (readonly string[])[];
}

/** The filter starts on the figures that differ, if any. Only the filtered figures are written to the sheet. */
export function FigureList({ findings, supplied }: Props): ReactElement {
  const [source, setSource] = useState<AuditSource | "all">("all");
  const [status, setStatus] = useState<AuditStatus | "all">(countFindings(findings, "differs") > 0 ? "differs" : "all");
  const [evidence, setEvidence] = useState<EvidenceKind | "all">("all");
  const [search, setSearch] = useState("");
  const searchFindings = useMemo(() => createFindingSearch(findings), [findings]);
  const kinds = { status: status === "all" ? undefined : status, evidence: evidence === "all" ? undefined : evidence };
  const shown = searchFindings(search).filter(
    (finding) => (source === "all" || finding.source === source) && matchesFindingFilter(finding, kinds),
  );
  const count = translate(auditTexts.shown, { count: shown.length, total: findings.length });
  const filter = [
    ...[source, status, evidence].flatMap((part) => (part === "all" ? [] : translateAuditCode(part))),
    search.trim(),
  ]
    .filter(Boolean)
    .join("; ");
  return (
    <Section title={translate(auditTexts.figures)}>
      <FieldGrid>
        <SelectField
          label={translate(auditColumnTexts.source)}
          value={source}
          choices={toSelectChoices({ all: auditTexts.all, ...auditSourceTexts })}
          onChange={setSource}
        />
        <SelectField
          label={translate(auditColumnTexts.status)}
          value={status}
          choices={toSelectChoices({ all: auditTexts.all, ...auditStatusTexts })}
          onChange={setStatus}
        />
        <SelectField
          label={translate(auditColumnTexts.evidence)}
          value={evidence}
          onChange={setEvidence}
          wide
          choices={toSelectChoices({ all: auditTexts.all, ...auditEvidenceTexts })}
        />
        <TextField
          label={translate(auditTexts.search)}
          placeholder={translate(auditTexts.searchExample)}
          value={search}
          onChange={setSearch}
          wide
        />
      </FieldGrid>
      <div role="status">
        <Note>{count}</Note>
      </div>
      <Note>{translate(auditTexts.legend)}</Note>
      <ExportSheetsButton
        label={translate(auditTexts.write)}
        fileName="audit"
        disabled={shown.length === 0}
        sheets={() =>
          buildAuditSheets(findings, shown, [
            ...supplied,
            [translate(auditTexts.filter), filter === "" ? count : `${count} (${filter})`],
          ])
        }
      />
      {shown.length > 0 && <FigureCards key={filter} findings={shown} />}
    </Section>
  );
}
