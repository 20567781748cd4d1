// What each control of a list's preview does to the user's choices.
import type { ListSchema } from "../../cells/lists/schema.ts";
import {
  IGNORE_CHOICE,
  isUnitInGroup,
  type ListMapping,
  listUnitGroups,
  mergeListMappings,
} from "../../cells/lists/mapping.ts";
import type { ListPreview, PreviewColumn } from "../../import/list/import-lists.ts";

export interface MappingEditor {
  readonly kind: ListSchema;
  readonly preview: ListPreview;
  readonly choices: ListMapping;
  /** Set if `choices` also serve other sheets: the one to which a new choice is limited. */
  readonly part?: string;
  onChange(choices: ListMapping): void;
}

/** Another column that was chosen for the field gives it up, unless the field can have several. */
export function assignColumnField(
  { kind, preview, choices, part, onChange }: MappingEditor,
  column: string,
  field: string,
): void {
  const declared = kind.fields[field];
  const isShared = !declared || declared.joins || (declared.form === "amount" && declared.isMoney);
  const rivals = preview.columns.filter(
    (other) => !isShared && other.isChosen && other.field === field && other.name !== column,
  );
  const columns = [
    ...rivals.map(({ name }) => ({ part, column: name, field: IGNORE_CHOICE, units: [] })),
    { part, column, field, units: [] },
  ];
  onChange(mergeListMappings(choices, { columns }));
}

/** An empty `unit` leaves the group to the list again. */
export function assignColumnUnit(
  { kind, choices, part, onChange }: MappingEditor,
  column: PreviewColumn,
  member: string,
  unit: string,
): void {
  const field = column.field ?? "";
  const group = listUnitGroups(kind.fields[field]).find((units) => isUnitInGroup(units, member)) ?? [];
  const units = [...column.units.filter((other) => !isUnitInGroup(group, other)), ...(unit === "" ? [] : [unit])];
  onChange(mergeListMappings(choices, { columns: [{ part, column: column.name, field, units }] }));
}

export function assignFieldCode(
  { choices, part, onChange }: MappingEditor,
  field: string,
  written: string | undefined,
  code: string,
): void {
  onChange(mergeListMappings(choices, { codes: [{ part, field, written, code }] }));
}
