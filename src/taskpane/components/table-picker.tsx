import type { ReactElement } from "react";
import { findBuiltInTableTexts } from "../../messages/built-in-tables.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { translate } from "../../messages/language.ts";
import { basisTexts } from "../../messages/pane.ts";
import { useStore } from "../state/store.ts";
import { isTableLoading, type PaneTable, tableListErrorStore, useTable, useTables } from "../state/tables.ts";
import { type LabelProps, SelectField } from "./fields.tsx";

interface Props extends Partial<LabelProps> {
  /** The id of a `PaneTable`, which `useTable` turns into the table. With `none`, it may be "". */
  readonly value: string;
  /** The label of a choice that stands for no table. */
  readonly none?: string;
  onChange(id: string): void;
}

export function getPaneTableTitle({ id, name }: PaneTable): string {
  const texts = findBuiltInTableTexts(id);
  return texts ? translate(texts.title) : name;
}

/**
 * Lists the built-in tables, the workbook's table ranges and, in a plain browser, the imported tables.
 * If the chosen table is faulty, the reason is shown.
 */
export function TablePicker({ label = translate(basisTexts.table), wide = true, none, ...field }: Props): ReactElement {
  const tables = useTables();
  const chosen = useTable(field.value);
  const failure = useStore(tableListErrorStore);
  const isNone = none !== undefined && field.value === "";
  const listed = isNone || tables.includes(chosen) ? tables : [...tables, chosen];
  const choices = listed.map((table) => ({
    value: table.id,
    label:
      table.table instanceof Error && !isTableLoading(table)
        ? translate(basisTexts.unusable, { name: table.name })
        : getPaneTableTitle(table),
  }));
  if (none !== undefined) choices.unshift({ value: "", label: none });
  const fault = !isNone && chosen.table instanceof Error ? chosen.table : undefined;
  const texts = findBuiltInTableTexts(field.value);
  const usualHint = field.hint ?? (texts && translate(texts.hint ?? texts.note));
  const hint =
    failure && chosen.place ? translate(basisTexts.notReread, { cause: formatErrorMessage(failure) }) : usualHint;
  const status = fault && isTableLoading(chosen) ? { hint: formatErrorMessage(fault) } : { hint, error: fault };
  return <SelectField {...field} label={label} wide={wide} choices={choices} {...status} />;
}
