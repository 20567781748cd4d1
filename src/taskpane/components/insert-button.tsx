import { Button, type ButtonProps } from "@fluentui/react-components";
import { Copy20Regular } from "@fluentui/react-icons/svg/copy";
import { TableCellEdit20Regular } from "@fluentui/react-icons/svg/table-cell-edit";
import { type ReactElement, useEffect, useRef } from "react";
import { formatRangeAddress, type GridSize } from "../../cells/addresses.ts";
import { toLocalizedFormula } from "../../excel/formulas.ts";
import type { InsertionResult, RangeLocation, UsedWorkbookNames, Workbook } from "../../excel/workbook/workbook.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { translate } from "../../messages/language.ts";
import { componentTexts } from "../../messages/pane.ts";
import { isNameInUse } from "../../sheets/names.ts";
import type { Formula, Sheet } from "../../sheets/sheet.ts";
import { localeStore } from "../shell/locale.ts";
import { useWorkbook } from "../state/workbook.ts";
import { ExportSheetsButton } from "./export-sheets-button.tsx";
import type { RequiredRange } from "./formula-ranges.ts";
import { useJob } from "./job.tsx";
import { Actions, Code, Note, Stack } from "./layout.tsx";
import { ErrorBar, Notice, SuccessNotice } from "./messages.tsx";
import { useFieldsValid } from "./validity.tsx";

interface ButtonLook {
  readonly label?: string;
  readonly appearance?: ButtonProps["appearance"];
  readonly disabled?: boolean;
}

function placeName(place: RangeLocation): string {
  return `${place.sheet}!${formatRangeAddress(place)}`;
}

/** Asks before overwriting. Moving to another control answers no, so the inputs cannot change before the write. */
export function OverwriteConfirmation({
  text,
  onAnswer,
}: {
  readonly text: string;
  onAnswer(overwrite: boolean, refocus: boolean): void;
}): ReactElement {
  const question = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const leave = ({ target }: FocusEvent): void =>
      question.current?.contains(target as Node) ? undefined : onAnswer(false, false);
    document.addEventListener("focusin", leave);
    return () => document.removeEventListener("focusin", leave);
  }, [onAnswer]);
  return (
    <div
      ref={question}
      role="alertdialog"
      aria-label={text}
      onKeyDown={({ key }) => (key === "Escape" ? onAnswer(false, true) : undefined)}
    >
      <Notice intent="warning">
        <Stack>
          <span>{text}</span>
          <Actions>
            <Button size="small" onClick={() => onAnswer(true, true)}>
              {translate(componentTexts.overwrite)}
            </Button>
            <Button size="small" autoFocus onClick={() => onAnswer(false, true)}>
              {translate(componentTexts.cancel)}
            </Button>
          </Actions>
        </Stack>
      </Notice>
    </div>
  );
}

/** Writes at the selection, and asks before overwriting. Renders nothing in a plain browser. */
export function InsertButton({
  insert,
  label,
  appearance = "primary",
  disabled,
}: ButtonLook & { insert(workbook: Workbook): Promise<InsertionResult> }): ReactElement | null {
  const workbook = useWorkbook();
  const valid = useFieldsValid();
  const job = useJob<InsertionResult>();
  const button = useRef<HTMLButtonElement>(null);
  if (!workbook) return null;
  const outcome = job.result;

  function answer(overwrite: boolean, refocus: boolean): void {
    if (refocus) button.current?.focus();
    if (!overwrite || outcome?.status !== "occupied") return job.cancel();
    void job.start(async () => {
      await outcome.overwrite();
      return { status: "inserted", place: outcome.place };
    });
  }

  return (
    <Stack>
      <Actions>
        <Button
          ref={button}
          appearance={appearance}
          icon={<TableCellEdit20Regular />}
          disabled={disabled || !valid}
          disabledFocusable={job.running}
          onClick={() => job.start(() => insert(workbook))}
        >
          {label ?? translate(componentTexts.insert)}
        </Button>
      </Actions>
      {outcome?.status === "occupied" && (
        <OverwriteConfirmation
          text={translate(componentTexts.occupied, { place: placeName(outcome.place) })}
          onAnswer={answer}
        />
      )}
      {outcome?.status === "inserted" && (
        <SuccessNotice>{translate(componentTexts.inserted, { place: placeName(outcome.place) })}</SuccessNotice>
      )}
      <ErrorBar error={job.error} />
    </Stack>
  );
}

export function CopyButton({
  text,
  label = translate(componentTexts.copy),
  appearance,
  disabled,
}: ButtonLook & { readonly text: string }): ReactElement {
  const job = useJob<string>();
  async function copy(): Promise<string> {
    try {
      await navigator.clipboard.writeText(text);
      return text;
    } catch {
      throw createValueError("clipboardRefused", {});
    }
  }
  return (
    <Stack>
      <Actions>
        <Button appearance={appearance} icon={<Copy20Regular />} disabled={disabled} onClick={() => job.start(copy)}>
          {label}
        </Button>
      </Actions>
      {job.result === text && <SuccessNotice>{translate(componentTexts.copied)}</SuccessNotice>}
      <ErrorBar error={job.error} />
    </Stack>
  );
}

/** The formula as the user would type it in their locale. */
export function formatFormulaForLocale(formula: Formula): string {
  const { numbers, separators } = localeStore.get();
  return toLocalizedFormula(formula, numbers, separators?.decimal);
}

/** Names the ranges that a formula needs, and offers sheets with those that the workbook lacks. */
function RequiredRanges({ ranges }: { readonly ranges: readonly RequiredRange[] }): ReactElement {
  const names = ranges.map(({ name }) => name);
  function buildSheets(taken: UsedWorkbookNames): Sheet[] {
    const missing = ranges.filter(({ name }) => !isNameInUse(name, taken.ranges));
    if (missing.length === 0) throw createValueError("rangesExist", { names });
    return missing.map((range) => range.buildSheet(range.title));
  }
  return (
    <>
      <Note>{translate(componentTexts.needsRanges, { names })}</Note>
      <ExportSheetsButton
        appearance="secondary"
        label={translate(componentTexts.addRanges)}
        downloadLabel={translate(componentTexts.downloadRanges)}
        fileName={names[0]}
        sheets={buildSheets}
      />
    </>
  );
}

export interface ShownFormula {
  readonly formula: Formula;
  /** The size of its result. */
  readonly spill?: GridSize;
  /** The named ranges that it refers to and that the workbook may lack. */
  readonly ranges?: readonly RequiredRange[];
  readonly note?: string;
}

/** Shows a formula with buttons to copy it and, in Excel, to insert it. Figures link to it by a `FigureSource`. */
export function FormulaBox(props: ButtonLook & ShownFormula): ReactElement {
  const { formula, spill, ranges = [], note, label, appearance, disabled } = props;
  const inExcel = useWorkbook() !== undefined;
  const valid = useFieldsValid();
  const text = formatFormulaForLocale(formula);
  return (
    <div data-formula={formula.formula}>
      <Stack>
        <Code>{text}</Code>
        {note && <Note>{note}</Note>}
        <Actions>
          <InsertButton
            key={formula.formula}
            label={label}
            appearance={appearance}
            disabled={disabled}
            insert={(workbook) => workbook.insertFormula(formula, spill)}
          />
          <CopyButton
            text={text}
            label={translate(inExcel ? componentTexts.copy : componentTexts.copyFormula)}
            disabled={disabled || !valid}
          />
        </Actions>
        {ranges.length > 0 && <RequiredRanges key={ranges.map(({ name }) => name).join()} ranges={ranges} />}
      </Stack>
    </div>
  );
}
