import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { AuditFinding } from "../../audit/figure.ts";
import { formatFindingLabels } from "../../audit/labels.ts";
import {
  auditColumnTexts,
  auditEvidenceTexts,
  auditSourceTexts,
  auditStatusTexts,
  auditTexts,
} from "../../messages/audit.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import { componentTexts } from "../../messages/pane.ts";
import { formatNumber, formatNumberInput } from "../components/format.ts";
import { Actions, Disclosure, Note } from "../components/layout.tsx";

const CARDS_AT_ONCE = 20;
const MIN_FIGURE_DECIMALS = 2;
const CONSTANT_DECIMALS = 8;

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyleType: "none", fontSize: tokens.fontSizeBase200, lineHeight: "17px" },
  card: { paddingBlock: "6px", borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  figures: {
    display: "grid",
    gridTemplateColumns: "repeat(3, minmax(0, 1fr))",
    columnGap: "6px",
    margin: "2px 0",
    "& dt": { color: tokens.colorNeutralForeground3 },
    "& dd": { margin: 0, fontWeight: tokens.fontWeightSemibold, fontVariantNumeric: "tabular-nums" },
  },
  // A constant of 15 digits is wider than a third of the pane.
  constants: { gridTemplateColumns: "repeat(auto-fit, minmax(170px, 1fr))" },
  differs: { color: tokens.colorStatusDangerForeground1 },
});

function formatPrinted({ printed, decimals }: AuditFinding): string {
  return decimals === undefined ? formatNumberInput(printed) : formatNumber(printed, decimals);
}

/** The computed figure has one decimal more than the printed one. Liebmann's constant a has up to 38 digits. */
function formatComputed({ computed, decimals = CONSTANT_DECIMALS }: AuditFinding): string {
  if (computed === undefined) return "–";
  return formatNumber(computed, Math.abs(computed) < 1e9 ? Math.max(decimals + 1, MIN_FIGURE_DECIMALS) : undefined);
}

function Card({ finding }: { readonly finding: AuditFinding }): ReactElement {
  const styles = useStyles();
  const { source, decimals, difference, tolerance, status, note, evidence } = finding;
  const { table, cell } = formatFindingLabels(finding);
  const figures = {
    printed: formatPrinted(finding),
    computed: formatComputed(finding),
    status: translate(auditStatusTexts[status]),
  };
  const size = (label: LocalizedText, value: number | undefined): string[] =>
    value === undefined ? [] : [`${translate(label)} ${formatNumber(Number(value.toPrecision(2)))}`];
  const sizes = [...size(auditColumnTexts.difference, difference), ...size(auditColumnTexts.tolerance, tolerance)];
  return (
    <li className={styles.card}>
      <strong>
        {translate(auditSourceTexts[source])} · {table}
      </strong>
      <div>{cell}</div>
      <dl
        className={mergeClasses(
          styles.figures,
          decimals === undefined && styles.constants,
          status === "differs" && styles.differs,
        )}
      >
        {Object.entries(figures).map(([key, shown]) => (
          <div key={key}>
            <dt>{translate(auditColumnTexts[key as keyof typeof figures])}</dt>
            <dd>{shown}</dd>
          </div>
        ))}
      </dl>
      <Disclosure title={translate(evidence ? auditEvidenceTexts[evidence] : auditColumnTexts.note)}>
        <Note>{`${sizes.join(", ")}. ${note}`}</Note>
      </Disclosure>
    </li>
  );
}

/** Each figure takes several lines, since a table of them would be many times as wide as the pane. */
export function FigureCards({ findings }: { readonly findings: readonly AuditFinding[] }): ReactElement {
  const [count, setCount] = useState(CARDS_AT_ONCE);
  return (
    <>
      <ul className={useStyles().list} aria-label={translate(auditTexts.figures)}>
        {findings.slice(0, count).map((finding, index) => (
          <Card key={index} finding={finding} />
        ))}
      </ul>
      {count < findings.length && (
        <Actions>
          <Button onClick={() => setCount(2 * count)}>{translate(componentTexts.showMore)}</Button>
        </Actions>
      )}
    </>
  );
}
