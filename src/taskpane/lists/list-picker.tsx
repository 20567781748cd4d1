import type { Question } from "../../cells/lists/questions.ts";
import { Button } from "@fluentui/react-components";
import { Fragment, type ReactElement, useMemo } from "react";
import { LIST_KINDS } from "../../import/list/kinds.ts";
import { readMapping, serializeMapping } from "../../import/list/saved-mapping.ts";
import { translate } from "../../messages/language.ts";
import { listViewTexts as texts } from "../../messages/list-import.ts";
import { ConsentField } from "../components/consent-field.tsx";
import { canDownload, downloadFile } from "../components/download.ts";
import { FilePicker, readFileBytes } from "../components/file-picker.tsx";
import { CopyButton } from "../components/insert-button.tsx";
import { JobProgress, useJob } from "../components/job.tsx";
import { Actions, Disclosure, Note, Stack } from "../components/layout.tsx";
import { ErrorBar, Notice } from "../components/messages.tsx";
import { RangePicker } from "../ranges/range-picker.tsx";
import { useWorkbook } from "../state/workbook.ts";
import type { MeasuredValuation } from "../worker/tasks.ts";
import type { MappingEditor } from "./mapping-editor.ts";
import { EarlierChoicesNotice } from "./earlier-choices-notice.tsx";
import { ListColumns } from "./list-columns.tsx";
import { ListQuestions } from "./list-questions.tsx";
import type { PickedList, PickedPart } from "./use-list.ts";

function createEditors(list: PickedList, part: PickedPart): MappingEditor[] {
  const { id, choices } = part;
  const onChange: MappingEditor["onChange"] = (next) => list.choose(id, next);
  const [kind, previews] = [LIST_KINDS[list.name], list.getPreviews(part)];
  return previews.map((preview) => ({
    kind,
    preview,
    choices,
    onChange,
    part: previews.length > 1 ? preview.location : undefined,
  }));
}

function MappingFile({ list }: { readonly list: PickedList }): ReactElement {
  const { name, outcome } = list;
  const text = useMemo(() => serializeMapping(name, outcome?.previews ?? []), [name, outcome]);
  const loading = useJob();
  function load(file: File): void {
    void loading.start(async () => {
      list.load({ file: file.name, mapping: readMapping(await readFileBytes(file), file.name, name).mapping });
    });
  }
  return (
    <Disclosure title={translate(texts.mapping)}>
      {canDownload() ? (
        <Actions>
          <Button
            disabled={!outcome?.clean}
            onClick={() => downloadFile(translate(texts.mappingFile), text, "application/json")}
          >
            {translate(texts.saveMapping)}
          </Button>
        </Actions>
      ) : (
        <>
          <CopyButton text={text} label={translate(texts.copyMapping)} disabled={!outcome?.clean} />
          <Note>{translate(texts.pasteMapping, { file: texts.mappingFile })}</Note>
        </>
      )}
      <FilePicker label={translate(texts.loadMapping)} accept={[".json"]} onPick={load} />
      <ErrorBar error={loading.error} />
    </Disclosure>
  );
}

interface Props {
  readonly list: PickedList;
  readonly label: string;
  readonly hint?: string;
  /** Set by a view that values the list. `questions` and `measured` must keep their identity between renders. */
  readonly review?: {
    /** Those of the list and of its valuation, or undefined while they are computed. */
    readonly questions: readonly Question[] | undefined;
    readonly measured: MeasuredValuation;
    /** The keys of the answers that the valuation has applied. */
    readonly usedKeys?: readonly string[];
  };
}

/** Takes a list from the selection or from files, shows how it is read, and lets the user correct that. */
export function ListPicker({ list, label, hint, review }: Props): ReactElement {
  const inExcel = useWorkbook() !== undefined;
  const firstHint = [hint, inExcel && translate(texts.hint)].filter(Boolean).join(" ");
  const editors = list.picks.flatMap((part) => createEditors(list, part).map((editor) => ({ part, editor })));
  return (
    <Stack>
      {list.picks.map((part, index) => (
        <Fragment key={part.id}>
          <RangePicker
            label={index === 0 ? label : `${translate(texts.further)} ${index + 1}`}
            hint={index === 0 ? firstHint : undefined}
            isList
            range={part.range}
            onChange={(source) => list.pick(part.id, source)}
            onClear={() => list.remove(part.id)}
          />
          <EarlierChoicesNotice list={list} part={part} />
          {!part.source && list.picks.length > 1 && (
            <Actions>
              <Button size="small" onClick={() => list.remove(part.id)}>
                {translate(texts.removePart)}
              </Button>
            </Actions>
          )}
        </Fragment>
      ))}
      {list.picks.some(({ source }) => source && source.kind !== "selection") && <ConsentField />}
      {list.parts && (
        <Actions>
          <Button size="small" onClick={list.add}>
            {translate(texts.addPart)}
          </Button>
        </Actions>
      )}
      <ListQuestions
        list={list}
        questions={(review ?? list.outcome)?.questions}
        measured={review?.measured}
        usedKeys={review?.usedKeys}
      />
      {editors.map(({ part, editor }) => (
        <Fragment key={`${part.id} ${editor.preview.location}`}>
          {(editors.length > 1 || editor.preview.location !== part.picked?.source) && (
            <Note>{editor.preview.location}</Note>
          )}
          <ListColumns editor={editor} />
        </Fragment>
      ))}
      {list.parts && <MappingFile list={list} />}
      {list.saved && (
        <Notice>
          {translate(texts.mappingInUse, { file: list.saved.file })}{" "}
          <Button size="small" onClick={() => list.load(undefined)}>
            {translate(texts.dropMapping)}
          </Button>
        </Notice>
      )}
      {list.droppedMappingFile && (
        <Notice>
          {translate(texts.mappingDropped, { file: list.droppedMappingFile })}{" "}
          <Button size="small" onClick={list.restoreMapping}>
            {translate(texts.restoreMapping)}
          </Button>
        </Notice>
      )}
      <JobProgress job={list.job} />
    </Stack>
  );
}
