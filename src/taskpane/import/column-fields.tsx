import { Badge, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { SourceKind } from "../../cells/vocabulary/rate-kinds.ts";
import type { ColumnAssignment } from "../../import/table/assignment.ts";
import { formatSourceColumnLabel } from "../../import/table/layout.ts";
import { formatTargetName, isSelectKind, parseTarget } from "../../import/table/target.ts";
import { formatGridStep, hasRehabVariant } from "../../kernel/tables/column-key.ts";
import { importTexts, sourceKindTexts, unitTexts } from "../../messages/import.ts";
import { translate } from "../../messages/language.ts";
import { basisTexts, sexTexts } from "../../messages/pane.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { type SelectChoice, SelectField } from "../components/fields.tsx";
import { formatCell } from "../components/format.ts";
import { FieldGrid, Note } from "../components/layout.tsx";

const useStyles = makeStyles({
  column: {
    display: "flex",
    flexDirection: "column",
    gap: "4px",
    paddingTop: "8px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    overflowWrap: "anywhere",
  },
  heading: { fontSize: tokens.fontSizeBase200, lineHeight: "18px" },
});

function kindChoices(): SelectChoice<string>[] {
  const kinds = Object.keys(sourceKindTexts) as SourceKind[];
  const withRehab = kinds.filter(
    (kind) => kind !== "lx" && kind !== "px" && !isSelectKind(kind) && hasRehabVariant(kind),
  );
  return [
    { value: "", label: translate(importTexts.leaveOut) },
    ...kinds.map((kind) => ({ value: kind, label: `${translate(sourceKindTexts[kind])} (${kind})` })),
    ...withRehab.map((kind) => ({
      value: `${kind}_rg`,
      label: `${translate(importTexts.withRehab, { kind: sourceKindTexts[kind] })} (${kind}_rg)`,
    })),
  ];
}

interface Props {
  readonly assignment: ColumnAssignment;
  /** True if several sources are joined, so that the column's file and sheet must be shown. */
  readonly showsPlace: boolean;
  onChange(assignment: ColumnAssignment): void;
}

/** One column of the source, and what it is to become. */
export function ColumnFields({ assignment, showsPlace, onChange }: Props): ReactElement {
  const styles = useStyles();
  const { layout, column, target, unit, isDoubtful } = assignment;
  const [first, last] = [column.entries[0], column.entries[column.entries.length - 1]];
  const steps = column.across?.parts.map(formatGridStep);
  const title =
    translate(column.id.includes("-") ? importTexts.columnsFromTo : importTexts.column, { id: column.id }) +
    (showsPlace ? `, ${layout.place}` : "");
  const change = (changed: Partial<ColumnAssignment>): void =>
    onChange({ ...assignment, ...changed, isDoubtful: false });

  function chooseKind(name: string): void {
    const chosen = parseTarget(name);
    change({ target: chosen && { ...chosen, sex: target ? target.sex : assignment.likelySex } });
  }

  return (
    <div className={styles.column} role="group" aria-label={title}>
      <div className={styles.heading}>
        <strong>{title}</strong> {formatSourceColumnLabel(column)}{" "}
        {isDoubtful && (
          <Badge appearance="outline" color="important" size="small">
            {translate(importTexts.unclear)}
          </Badge>
        )}
      </div>
      <Note>
        {translate(importTexts.span, {
          first: first.age,
          last: last.age,
          from: formatCell(first.cell),
          to: formatCell(last.cell),
        })}
      </Note>
      {steps && <Note>{translate(importTexts.gridSpan, { first: steps[0], last: steps[steps.length - 1] })}</Note>}
      <FieldGrid>
        <SelectField
          label={translate(importTexts.kind)}
          wide
          value={target ? formatTargetName({ ...target, sex: undefined }) : ""}
          choices={kindChoices()}
          onChange={chooseKind}
        />
        {target && (
          <SelectField
            label={translate(basisTexts.sex)}
            value={target.sex ?? ""}
            choices={toSelectChoices({ "": importTexts.everySex, ...sexTexts })}
            onChange={(sex) => change({ target: { ...target, sex: sex || undefined } })}
          />
        )}
        {target && target.kind !== "lx" && target.kind !== "y" && (
          <SelectField
            label={translate(importTexts.unit)}
            value={unit ?? ""}
            choices={toSelectChoices(unitTexts)}
            onChange={(chosen) => change({ unit: chosen || undefined })}
          />
        )}
      </FieldGrid>
    </div>
  );
}
