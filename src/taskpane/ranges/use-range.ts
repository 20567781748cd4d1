// The cells of a stored source.
import type { ListKindName } from "../../import/list/kinds.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import type { JobRunner } from "../components/job.tsx";
import { type LoadRequest, useLoaded } from "../components/use-loaded.ts";
import { useReportFieldError } from "../components/validity.tsx";
import { readStoredFile } from "../state/files.ts";
import { workbookStore } from "../state/workbook.ts";
import { readPickedFileSheets } from "../worker/read-input.ts";
import type { FileReadResult } from "../worker/tasks.ts";
import {
  type FileSource,
  getSourceName,
  type PickedRange,
  pickFileSheet,
  type RangeSource,
  readSelectionSource,
  type SelectionSource,
} from "./range-source.ts";

export interface RangeState {
  readonly source: RangeSource | undefined;
  /** Absent while the source is being read, and if it cannot be. It keeps its identity as long as `source` does. */
  readonly picked?: PickedRange;
  /** All sheets, if the source is a file. */
  readonly file?: FileReadResult;
  readonly error?: Error;
  readonly job: JobRunner<unknown>;
}

type ReadOutcome = PickedRange | FileReadResult;

const selectionKeys = new WeakMap<SelectionSource, string>();
let selectionCount = 0;
const pickedSheets = new WeakMap<FileReadResult, Map<string | undefined, PickedRange | undefined>>();

function createRequest(source: RangeSource, list: ListKindName | undefined): LoadRequest<ReadOutcome> {
  if (source.kind === "selection") {
    if (!selectionKeys.has(source)) selectionKeys.set(source, String(++selectionCount));
    return {
      key: selectionKeys.get(source) as string,
      async load() {
        const workbook = workbookStore.get();
        if (!workbook) throw createValueError("selectionChanged", { reference: getSourceName(source) });
        return readSelectionSource(workbook, source, list !== undefined);
      },
    };
  }
  const { file, decimal } = source;
  return {
    key: [file.id, decimal, list].join(),
    load: async (pacing) =>
      readPickedFileSheets({ name: file.name, bytes: await readStoredFile(file), list, decimal }, pacing),
  };
}

function getPickedSheet(source: FileSource, file: FileReadResult): PickedRange | undefined {
  const bySheet = pickedSheets.get(file) ?? new Map<string | undefined, PickedRange | undefined>();
  pickedSheets.set(file, bySheet);
  if (!bySheet.has(source.sheet)) bySheet.set(source.sheet, pickFileSheet(source, file));
  return bySheet.get(source.sheet);
}

function resolveOutcome(source: RangeSource, outcome: ReadOutcome | Error): Partial<RangeState> {
  if (outcome instanceof Error) {
    const isPasteLost = source.kind === "pasted" && outcome instanceof Refusal && outcome.reason === "fileNotStored";
    return { error: isPasteLost ? createValueError("pastedCellsNotStored", {}) : outcome };
  }
  return "sheets" in outcome
    ? { file: outcome, picked: getPickedSheet(source as FileSource, outcome) }
    : { picked: outcome };
}

/** `list` is the kind of list that the cells are expected to hold. */
export function useRanges(sources: readonly (RangeSource | undefined)[], list?: ListKindName): RangeState[] {
  const { outcomes, job } = useLoaded(sources.map((source) => source && createRequest(source, list)));
  return sources.map((source, index) => {
    const outcome = outcomes[index];
    const running = source !== undefined && outcome === undefined;
    return { source, ...(source && outcome && resolveOutcome(source, outcome)), job: { ...job, running } };
  });
}

/** A source without its cells counts as a faulty field, so that the view shows no figure that lacks them. */
export function useRange(source: RangeSource | undefined): RangeState {
  const [range] = useRanges([source]);
  useReportFieldError(source !== undefined && !range.picked);
  return range;
}
