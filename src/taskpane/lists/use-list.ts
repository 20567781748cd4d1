import { useEffect, useMemo, useState } from "react";
import { EMPTY_LIST_MAPPING, type ListMapping, mergeListMappings } from "../../cells/lists/mapping.ts";
import type { Answer, Question } from "../../cells/lists/questions.ts";
import type { ListPreview } from "../../import/list/import-lists.ts";
import type { ListCheckSettings, ListKindName } from "../../import/list/kinds.ts";
import type { ListPart } from "../../import/list/list-parts.ts";
import { getCalendarYear } from "../../kernel/calendar.ts";
import { getLanguage } from "../../messages/language.ts";
import { type JobRunner, useJob } from "../components/job.tsx";
import { useStableArray } from "../components/use-stable-array.ts";
import type { PickedRange, RangeSource } from "../ranges/range-source.ts";
import { type RangeState, useRanges } from "../ranges/use-range.ts";
import { type Input, updateInput } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { countPartCells } from "../worker/read-input.ts";
import type { ListImportResult } from "../worker/tasks.ts";
import { runInWorker } from "../worker/worker-client.ts";
import {
  hasChoices,
  hashRecordedEntries,
  isOtherList,
  type ListInputState,
  type ListPartInput,
  resolvePartMapping,
  resolveSavedMapping,
  type SavedMapping,
  stampChoices,
  withChoices,
  withSource,
} from "./list-input.ts";
import { type MappingEntry, rememberAnswer, removeMappingEntries } from "./stored-answers.ts";

const MAX_REMOVED_PARTS = 10;

export interface PickedPart extends ListPartInput {
  readonly range: RangeState;
  readonly picked?: PickedRange;
  /** Set if the choices were made for another list. It is not read until the user keeps or discards them. */
  readonly isOtherList: boolean;
}

interface ListActions {
  applyAnswer(question: Question, answer: Answer): void;
  /** Removes `entries` from the choices of every part, and from the saved mapping. */
  undoAnswer(entries: readonly MappingEntry[]): void;
  pick(id: number, source: RangeSource | undefined): void;
  choose(id: number, choices: ListMapping): void;
  add(): void;
  /** The last part loses only its source. */
  remove(id: number): void;
  /** Undefined drops the mapping in use. */
  load(saved: SavedMapping | undefined): void;
  /** Takes the recorded mapping whole again. */
  restoreMapping(): void;
}

export interface PickedList extends ListActions {
  readonly name: ListKindName;
  readonly settings: ListCheckSettings;
  readonly picks: readonly PickedPart[];
  readonly saved?: SavedMapping;
  /** The file of the recorded mapping, if the user has dropped any of it. */
  readonly droppedMappingFile?: string;
  /** Whether the user has given a source, even one that cannot be read or has to be picked again. */
  readonly hasSource: boolean;
  /** Absent until every part has its cells. */
  readonly parts?: readonly ListPart[];
  readonly job: JobRunner<unknown>;
  /** Absent while it is being computed, so it always belongs to `parts`. */
  readonly outcome?: ListImportResult;
  /** The last preview of each sheet of a part. It stays while a choice is applied, and after one that was refused. */
  getPreviews(part: PickedPart): readonly ListPreview[];
}

function createListParts(ranges: readonly PickedRange[], mappings: readonly ListMapping[]): ListPart[] {
  return ranges.map(({ sheet, source, otherSheets, unreadSheetNames }, index) => {
    // A sheet is asked about once, and not at all if the user has picked it too.
    const isOffered = (location: string): boolean =>
      ranges.some((range) => range.source === location) ||
      ranges.slice(0, index).some((earlier) => earlier.otherSheets?.some((other) => other.location === location));
    return {
      sheet,
      mapping: mappings[index],
      location: source,
      otherSheets: otherSheets?.filter(({ location }) => !isOffered(location)),
      unreadSheetNames,
    };
  });
}

function createListActions(
  input: Input<ListInputState>,
  ranges: readonly RangeState[],
  year: number,
  recorded?: SavedMapping,
): ListActions {
  const mapParts = (change: (part: ListPartInput, index: number) => ListPartInput): void =>
    updateInput(input, { parts: input.get().parts.map(change) });
  const pick: ListActions["pick"] = (id, source) =>
    mapParts((part) => (part.id === id ? withSource(part, source, input.get().removedParts) : part));
  return {
    pick,
    applyAnswer(question: Question, { label, choices }: Answer): void {
      const stampedChoices = input.get().parts.map((part) => stampChoices(choices, part, year));
      rememberAnswer(question, label, stampedChoices);
      mapParts((part, index) =>
        withChoices(part, mergeListMappings(part.choices, stampedChoices[index]), ranges[index]?.picked?.grid),
      );
    },
    undoAnswer(entries: readonly MappingEntry[]): void {
      const { parts, loaded, dropped } = input.get();
      updateInput(input, {
        parts: parts.map((part) => ({ ...part, choices: removeMappingEntries(part.choices, entries) })),
        loaded: loaded && { ...loaded, mapping: removeMappingEntries(loaded.mapping, entries) },
        dropped: recorded ? [...dropped, ...hashRecordedEntries(recorded, entries)] : dropped,
      });
    },
    choose: (id, choices) =>
      mapParts((part, index) =>
        part.id === id ? withChoices(part, stampChoices(choices, part, year), ranges[index]?.picked?.grid) : part,
      ),
    add(): void {
      const { parts } = input.get();
      updateInput(input, { parts: [...parts, { id: parts[parts.length - 1].id + 1, choices: EMPTY_LIST_MAPPING }] });
    },
    remove(id: number): void {
      const { parts, removedParts = [] } = input.get();
      if (parts.length === 1) return pick(id, undefined);
      const removed = parts.filter((part) => part.id === id && hasChoices(part.choices));
      updateInput(input, {
        parts: parts.filter((part) => part.id !== id),
        removedParts: [...removedParts, ...removed.map((part) => withSource(part, undefined))].slice(
          -MAX_REMOVED_PARTS,
        ),
      });
    },
    restoreMapping: () => updateInput(input, { dropped: [] }),
    load(next: SavedMapping | undefined): void {
      const { loaded, dropped } = input.get();
      if (next || loaded || !recorded) updateInput(input, { loaded: next });
      else updateInput(input, { dropped: [...dropped, ...hashRecordedEntries(recorded, [undefined])] });
    },
  };
}

/**
 * The list of `input`, imported anew after each change. `recorded` holds unless the user loads another mapping or drops
 * it. `settings` and `recorded` must keep their identity between renders.
 */
export function useList(
  input: Input<ListInputState>,
  name: ListKindName,
  settings: ListCheckSettings,
  recorded?: SavedMapping,
): PickedList {
  const { parts: partInputs, loaded, dropped } = useStore(input);
  const saved = useMemo(() => resolveSavedMapping({ loaded, dropped }, recorded), [loaded, dropped, recorded]);
  const ranges = useRanges(
    partInputs.map(({ source }) => source),
    name,
  );
  const pickedRanges = useStableArray(ranges.flatMap(({ picked }) => picked ?? []));
  const year = getCalendarYear(settings.date);
  const parts = useMemo(() => {
    const mappings = partInputs.map((part) => resolvePartMapping(saved, part, year));
    const isReady =
      pickedRanges.length === mappings.length &&
      !partInputs.some((part, index) => isOtherList(part, pickedRanges[index].grid));
    return isReady ? createListParts(pickedRanges, mappings) : undefined;
  }, [partInputs, pickedRanges, saved, year]);

  const [previews] = useState(() => new WeakMap<PickedRange, readonly ListPreview[]>());
  const job = useJob<{
    readonly parts: unknown;
    readonly settings: ListCheckSettings;
    readonly outcome: ListImportResult;
  }>();
  const { start, cancel, result } = job;
  const language = getLanguage();
  useEffect(() => {
    if (!parts) return cancel();
    const isInWorkbook = pickedRanges.length === 1 && pickedRanges[0].reference !== undefined;
    void start(async (pacing) => {
      const request = { name, parts, settings, isInWorkbook };
      const outcome = await runInWorker("importLists", request, countPartCells(parts), pacing);
      pacing.signal?.throwIfAborted();
      const previewsByPart = Map.groupBy(outcome.previews, ({ partIndex }) => partIndex);
      pickedRanges.forEach((picked, index) => previews.set(picked, previewsByPart.get(index) ?? []));
      return { parts, settings, outcome };
    });
  }, [start, cancel, name, pickedRanges, parts, settings, previews, language]);

  return {
    ...createListActions(input, ranges, year, recorded),
    name,
    settings,
    picks: partInputs.map((part, index) => {
      const { picked } = ranges[index];
      return { ...part, range: ranges[index], picked, isOtherList: picked ? isOtherList(part, picked.grid) : false };
    }),
    saved,
    droppedMappingFile: !loaded && JSON.stringify(saved) !== JSON.stringify(recorded) ? recorded?.file : undefined,
    hasSource: partInputs.some(({ source }) => source),
    parts,
    job,
    outcome: result && result.parts === parts && result.settings === settings ? result.outcome : undefined,
    getPreviews: ({ picked }) => (picked && previews.get(picked)) ?? [],
  };
}

/** The files and sheets of a list, for the user. */
export function formatListSources({ picks, outcome }: PickedList): string {
  return (outcome?.previews.map(({ location }) => location) ?? picks.map(({ picked }) => picked?.source)).join(", ");
}
