import { Button, makeStyles, Textarea, tokens } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons/svg/dismiss";
import { SelectObject20Regular } from "@fluentui/react-icons/svg/select-object";
import { type ReactElement, useEffect, useState } from "react";
import type { Workbook } from "../../excel/workbook/workbook.ts";
import { Refusal } from "../../kernel/refusal.ts";
import { translate } from "../../messages/language.ts";
import { listViewTexts } from "../../messages/list-import.ts";
import { componentTexts, decimalMarkTexts } from "../../messages/pane.ts";
import { questionTexts } from "../../messages/questions.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { LabelledField, SelectField } from "../components/fields.tsx";
import { FilePicker, readFileBytes } from "../components/file-picker.tsx";
import { formatNumber } from "../components/format.ts";
import { JobProgress, useJob } from "../components/job.tsx";
import { Actions, Note } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import { SourceNotice } from "../components/source-notice.tsx";
import { useFaultDisclosure } from "../components/use-fault-disclosure.ts";
import { readStoredFile, type StoredFile, storeFile } from "../state/files.ts";
import { useWorkbook } from "../state/workbook.ts";
import { createSelectionSource, getSourceName, type PickedRange, type RangeSource } from "./range-source.ts";
import type { RangeState } from "./use-range.ts";

interface Props {
  readonly label: string;
  readonly hint?: string;
  readonly range: RangeState;
  /** Called with undefined if the user drops the cells. */
  onChange(source: RangeSource | undefined): void;
  /** Called in place of `onChange` for the button that drops the cells. */
  onClear?(): void;
  /** A list may come from a file in Excel too, and is confidential. */
  readonly isList?: boolean;
  /** Set if the cells may be staff data or licensed rates. */
  readonly isConfidential?: boolean;
  /** Cells that hold without a source, such as those of last year's report. */
  readonly fallback?: Pick<PickedRange, "grid" | "source">;
}

/** A workbook counts as confidential, since its other sheets may hold anything. */
const TEXT_FILE_NAME = /\.(csv|tsv|txt)$/i;

const useStyles = makeStyles({
  group: { display: "flex", flexDirection: "column", gap: "6px", minWidth: 0, gridColumn: "1 / -1" },
  label: {
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    fontWeight: tokens.fontWeightSemibold,
  },
  picked: {
    display: "flex",
    alignItems: "center",
    justifyContent: "space-between",
    paddingLeft: "8px",
    fontSize: tokens.fontSizeBase200,
    overflowWrap: "anywhere",
    backgroundColor: tokens.colorNeutralBackground3,
    borderRadius: tokens.borderRadiusMedium,
  },
  paste: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200, whiteSpace: "pre" },
});

/** Whether the sheet of the picked cells has been edited since, so that what the view shows may be out of date. */
function useEditedSince(workbook: Workbook, picked: PickedRange | undefined): boolean {
  const [outdated, setOutdated] = useState<PickedRange>();
  useEffect(() => {
    if (!picked?.reference) return undefined;
    const listening = workbook.onChanged(picked.sheet.name, () => setOutdated(picked)).catch(() => undefined);
    return () => void listening.then((stop) => stop?.());
  }, [workbook, picked]);
  return picked !== undefined && outdated === picked;
}

function SelectionButton({
  workbook,
  range,
  isList = false,
  onChange,
}: Props & { readonly workbook: Workbook }): ReactElement {
  const job = useJob<RangeSource>();
  const isEdited = useEditedSince(workbook, range.picked);
  // After a failure the old cells go, so that they are not mistaken for the new ones.
  const select = async (): Promise<void> =>
    onChange(await job.start((pacing) => createSelectionSource(workbook, isList, pacing)));
  return (
    <>
      <Actions>
        <Button icon={<SelectObject20Regular />} disabledFocusable={job.running} onClick={select}>
          {translate(componentTexts.useSelection)}
        </Button>
      </Actions>
      <JobProgress job={job} label={translate(componentTexts.reading)} cancellable={false} />
      {isEdited && <Notice intent="warning">{translate(componentTexts.editedSince)}</Notice>}
    </>
  );
}

function PasteField({ range: { source }, isList, isConfidential, onChange }: Props): ReactElement {
  const styles = useStyles();
  const file = source?.kind === "pasted" ? source.file : undefined;
  const [decoded, setDecoded] = useState<{ readonly file?: StoredFile; readonly text: string }>({ text: "" });
  const isCurrent = decoded.file === file;
  useEffect(() => {
    if (!file || isCurrent) return;
    const decode = (bytes: Uint8Array): void =>
      setDecoded((known) => (known.file ? known : { file, text: new TextDecoder().decode(bytes) }));
    readStoredFile(file).then(decode, () => undefined);
  }, [file, isCurrent]);

  function paste(text: string): void {
    const [name, bytes] = [translate(componentTexts.pastedCells), new TextEncoder().encode(text)];
    const pasted = text.trim() === "" ? undefined : storeFile(name, bytes, Boolean(isList || isConfidential));
    setDecoded({ file: pasted, text });
    onChange(
      pasted && { kind: "pasted", file: pasted, decimal: source?.kind === "pasted" ? source.decimal : undefined },
    );
  }
  return (
    <LabelledField label={translate(componentTexts.pasteHere)}>
      <Textarea
        value={isCurrent ? decoded.text : ""}
        onChange={({ target }) => paste(target.value)}
        resize="vertical"
        spellCheck={false}
        textarea={{ className: styles.paste }}
      />
    </LabelledField>
  );
}

/** How the file is read, as far as that is open. */
function FileFields({ range: { source, file, picked, error }, onChange }: Props): ReactElement | null {
  if (!source || source.kind === "selection") return null;
  const isMarkOpen =
    error instanceof Refusal && (error.reason === "fileNumberAmbiguous" || error.reason === "fileCommaAmbiguous");
  return (
    <>
      {(isMarkOpen || source.decimal || file?.note) && (
        <SelectField
          label={translate(componentTexts.decimalMark)}
          value={source.decimal ?? ""}
          choices={toSelectChoices(decimalMarkTexts)}
          onChange={(mark) => onChange({ ...source, decimal: mark || undefined })}
        />
      )}
      {file && (file.sheets.length > 1 || !picked) && (
        <SelectField
          label={translate(componentTexts.sheet)}
          value={picked ? file.sheets.indexOf(picked.sheet) : -1}
          onChange={(index) => onChange({ ...source, sheet: file.sheets[index].name })}
          choices={[
            ...(picked ? [] : [{ value: -1, label: translate(listViewTexts.choose), disabled: true }]),
            ...file.sheets.map(({ name, grid, isHidden }, index) => ({
              value: index,
              label: isHidden ? translate(questionTexts.hiddenSheet, { sheet: name }) : name,
              disabled: grid.length === 0,
            })),
          ]}
        />
      )}
    </>
  );
}

/** Cells to work on: the selection in Excel, and pasted text or a file in a plain browser. */
export function RangePicker(props: Props): ReactElement {
  const { label, hint, range, isList, isConfidential, fallback, onChange, onClear } = props;
  const { source, picked, error, job } = range;
  const styles = useStyles();
  const workbook = useWorkbook();
  const element = useFaultDisclosure<HTMLDivElement>(error);

  function open(chosen: File): void {
    const { name } = chosen;
    const file = storeFile(
      name,
      readFileBytes(chosen),
      Boolean(isList || isConfidential || !TEXT_FILE_NAME.test(name)),
    );
    // The same file again keeps its sheet and its decimal mark.
    onChange({ ...(source?.kind === "file" && source.file.name === name && source), kind: "file", file });
  }
  const cells = source ? picked : fallback;
  const summary = cells
    ? translate(componentTexts.picked, {
        source: cells.source,
        rows: formatNumber(cells.grid.length, 0),
        columns: cells.grid[0]?.length ?? 0,
      })
    : source && getSourceName(source);
  return (
    <div ref={element} className={styles.group} role="group" aria-label={label}>
      <div className={styles.label}>{label}</div>
      {hint && <Note>{hint}</Note>}
      {workbook ? <SelectionButton {...props} workbook={workbook} /> : <PasteField {...props} />}
      {(!workbook || isList) && <FilePicker onPick={open} />}
      <JobProgress job={job} label={translate(componentTexts.reading)} />
      <SourceNotice error={error} />
      <FileFields {...props} />
      {summary && (
        <div className={styles.picked}>
          <span role={cells && "status"}>{summary}</span>
          <Button
            appearance="subtle"
            size="small"
            icon={<Dismiss16Regular />}
            aria-label={translate(componentTexts.clear)}
            title={translate(componentTexts.clear)}
            onClick={() => (onClear ? onClear() : onChange(undefined))}
          />
        </div>
      )}
      {picked?.notes?.map((note) => (
        <Notice key={note} intent="warning">
          {note}
        </Notice>
      ))}
    </div>
  );
}
