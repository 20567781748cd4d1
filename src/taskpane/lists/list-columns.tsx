import { makeStyles, Select, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Cell } from "../../cells/cell.ts";
import type { FieldDefinition } from "../../cells/lists/schema.ts";
import { AMOUNT_PERIODS, IGNORE_CHOICE, isUnitInGroup, listUnitGroups } from "../../cells/lists/mapping.ts";
import { getCellText } from "../../cells/text.ts";
import { formatSerialAsIsoDate } from "../../cells/lists/cell-classification.ts";
import type { PreviewColumn } from "../../import/list/import-lists.ts";
import { localizeIsoDate, translate } from "../../messages/language.ts";
import { listViewTexts as texts } from "../../messages/list-import.ts";
import { getUnitText } from "../../messages/lists.ts";
import { type SelectChoice, SelectField } from "../components/fields.tsx";
import { formatNumberInput } from "../components/format.ts";
import { Disclosure, FieldGrid, Note } from "../components/layout.tsx";
import { assignColumnField, assignColumnUnit, assignFieldCode, type MappingEditor } from "./mapping-editor.ts";

const useStyles = makeStyles({
  column: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1fr)",
    alignItems: "center",
    gap: "0 8px",
    paddingBlock: "4px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  name: { fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
  samples: {
    color: tokens.colorNeutralForeground3,
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
  },
  select: { minWidth: 0, "& select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" } },
  details: { gridColumn: "1 / -1", ":empty": { display: "none" } },
});

function listFieldChoices({ kind }: MappingEditor): SelectChoice<string>[] {
  const fields = Object.entries(kind.fields).map(([value, { label }]) => ({ value, label: translate(label) }));
  return [{ value: IGNORE_CHOICE, label: translate(texts.ignored) }, ...fields];
}

function listFieldCodes(field: FieldDefinition | undefined): SelectChoice<string>[] {
  return field?.form === "code"
    ? Object.entries(field.codes).map(([value, text]) => ({ value, label: translate(text) }))
    : [];
}

function listCodeChoices(field: FieldDefinition): SelectChoice<string>[] {
  return [...listFieldCodes(field), { value: IGNORE_CHOICE, label: translate(texts.leftOut) }];
}

function sampleText(cell: Cell, field: FieldDefinition | undefined): string {
  if (typeof cell !== "number") return getCellText(cell);
  return localizeIsoDate((field?.form === "date" ? formatSerialAsIsoDate(cell) : undefined) ?? formatNumberInput(cell));
}

interface ColumnProps {
  readonly editor: MappingEditor;
  readonly column: PreviewColumn;
}

function UnitFields({ editor, column }: ColumnProps): ReactElement {
  const field = editor.kind.fields[column.field ?? ""];
  const labelOf = (group: readonly string[]): string =>
    translate(group === AMOUNT_PERIODS ? texts.period : field.form === "date" ? texts.order : texts.unit, {
      column: column.name,
    });
  return (
    <>
      {listUnitGroups(field).map((group) => (
        <SelectField
          key={group[0]}
          label={labelOf(group)}
          value={column.units.find((unit) => isUnitInGroup(group, unit)) ?? ""}
          choices={[
            { value: "", label: translate(texts.proposed) },
            ...group.map((value) => ({ value, label: translate(getUnitText(value, column.field)) })),
          ]}
          onChange={(unit) => assignColumnUnit(editor, column, group[0], unit)}
        />
      ))}
    </>
  );
}

function ColumnRow({ editor, column }: ColumnProps): ReactElement {
  const styles = useStyles();
  const field = editor.kind.fields[column.field ?? ""];
  return (
    <div className={styles.column}>
      <div>
        <div className={styles.name}>{column.name}</div>
        <div className={styles.samples}>{column.samples.map((cell) => sampleText(cell, field)).join(" · ")}</div>
      </div>
      <Select
        className={styles.select}
        size="small"
        aria-label={column.name}
        value={column.field ?? IGNORE_CHOICE}
        onChange={(_, { value }) => assignColumnField(editor, column.name, value)}
      >
        {listFieldChoices(editor).map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </Select>
      <div className={styles.details}>{column.how.length > 0 && <Note>{column.how.join(", ")}</Note>}</div>
    </div>
  );
}

/** Each column with some of its cells and its proposed meaning, which the user can correct. */
export function ListColumns({ editor }: { readonly editor: MappingEditor }): ReactElement {
  const { columns, codes } = editor.preview;
  const read = columns.filter(({ field }) => field !== undefined);
  const constants = editor.preview.decided.codes.filter(
    ({ field, written }) => written === undefined && !read.some((column) => column.field === field),
  );
  return (
    <>
      <Disclosure
        startsOpen
        title={translate(texts.columns, { read: read.length, ignored: columns.length - read.length })}
      >
        <div>
          {columns.map((column) => (
            <ColumnRow key={column.index} editor={editor} column={column} />
          ))}
        </div>
      </Disclosure>
      <Disclosure title={translate(texts.unitsAndCodes)}>
        <FieldGrid>
          {read.map((column) => (
            <UnitFields key={column.index} editor={editor} column={column} />
          ))}
          {[...codes, ...constants].map(({ field, written, code = "" }) => (
            <SelectField
              key={`${field} ${written}`}
              label={`${translate(editor.kind.fields[field].label)}${written === undefined ? "" : ` "${written}"`}`}
              value={code}
              choices={listCodeChoices(editor.kind.fields[field]).filter(
                ({ value }) => written !== undefined || value !== IGNORE_CHOICE,
              )}
              onChange={(chosen) => assignFieldCode(editor, field, written, chosen)}
            />
          ))}
        </FieldGrid>
      </Disclosure>
    </>
  );
}
