// What the user has given for one list: its sources, her choices and answers, and a mapping that she has loaded.
import * as v from "valibot";
import type { Grid } from "../../cells/cell.ts";
import {
  type ColumnChoice,
  EMPTY_LIST_MAPPING,
  IGNORE_CHOICE,
  type ListMapping,
  mergeListMappings,
  type StoredAnswer,
} from "../../cells/lists/mapping.ts";
import { toAnonymousKey, toYearIndependentKey } from "../../cells/lists/questions.ts";
import { computeJsonHash } from "../../cells/text-hash.ts";
import { isLastingAnswer, isTypedPay } from "../../report/run-list.ts";
import { getSourceName, type RangeSource, rangeSourceSchema } from "../ranges/range-source.ts";
import { defineInput, type Input } from "../state/inputs.ts";
import { areSketchesSimilar, computeListSketch } from "./list-sketch.ts";
import { type MappingEntry, removeMappingEntries } from "./stored-answers.ts";

/** One sheet or file of the list. */
export interface ListPartInput {
  readonly id: number;
  readonly source?: RangeSource;
  /** They outlast the source, so that a mended file is read as before. */
  readonly choices: ListMapping;
  /** The name and the sketch of the source at the time of the last choice. */
  readonly choicesSourceName?: string;
  readonly choicesSketch?: readonly number[];
}

export interface SavedMapping {
  readonly file: string;
  readonly mapping: ListMapping;
}

export interface ListInputState {
  readonly parts: readonly ListPartInput[];
  /** The choices of the parts that were removed last, for a source of the same name. */
  readonly removedParts?: readonly ListPartInput[];
  readonly loaded?: SavedMapping;
  /** The hashes of what the user has dropped of a recorded mapping: the whole of it, or single entries. */
  readonly dropped: readonly string[];
}

const part = v.optional(v.string());
const columnSchema = v.object({
  part,
  column: v.string(),
  field: v.string(),
  units: v.array(v.string()),
  origin: v.optional(v.picklist(["saved", "assumed"])),
  context: v.optional(v.string()),
});
const mappingSchema = v.object({
  columns: v.array(columnSchema),
  codes: v.array(v.object({ part, field: v.string(), written: v.optional(v.string()), code: v.string() })),
  answers: v.array(v.object({ question: v.string(), choice: v.string(), year: v.optional(v.number()) })),
});
const partSchema = v.object({
  id: v.number(),
  source: v.optional(rangeSourceSchema),
  choices: mappingSchema,
  choicesSourceName: v.optional(v.string()),
  choicesSketch: v.optional(v.array(v.number())),
});
const listSchema = v.object({
  parts: v.pipe(v.array(partSchema), v.nonEmpty()),
  removedParts: v.optional(v.array(partSchema)),
  loaded: v.optional(v.object({ file: v.string(), mapping: mappingSchema })),
  dropped: v.array(v.string()),
});

export const EMPTY_LIST_INPUT: ListInputState = { parts: [{ id: 1, choices: EMPTY_LIST_MAPPING }], dropped: [] };

function removePersonalData(mapping: ListMapping): ListMapping {
  const answers = mapping.answers.filter((answer) => !isTypedPay(answer));
  const toStoredKey = ({ question, year }: StoredAnswer): string =>
    toAnonymousKey(year ? toYearIndependentKey(question, year) : question);
  return { ...mapping, answers: answers.map((answer) => ({ ...answer, question: toStoredKey(answer) })) };
}

export function defineListInput(key: string): Input<ListInputState> {
  const toStoredPart = (each: ListPartInput): ListPartInput => ({ ...each, choices: removePersonalData(each.choices) });
  return defineInput<ListInputState>(key, listSchema, EMPTY_LIST_INPUT, ({ parts, removedParts, loaded, dropped }) => ({
    parts: parts.map(toStoredPart),
    removedParts: removedParts?.map(toStoredPart),
    loaded: loaded && { ...loaded, mapping: removePersonalData(loaded.mapping) },
    dropped,
  }));
}

function formatContext({ source }: ListPartInput, year: number): string {
  return `${year} ${source ? getSourceName(source) : ""}`;
}

/** Notes on each new entry of `choices` what it was chosen for. The others keep their identity. */
export function stampChoices(choices: Partial<ListMapping>, input: ListPartInput, year: number): ListMapping {
  const { columns = [], codes = [], answers = [] } = choices;
  return {
    columns: columns.map((choice) => (choice.context ? choice : { ...choice, context: formatContext(input, year) })),
    codes,
    answers: answers.map((answer) => (answer.year ? answer : { ...answer, year })),
  };
}

export function hasChoices({ columns, codes, answers }: ListMapping): boolean {
  return columns.length + codes.length + answers.length > 0;
}

/** `grid` holds the cells of the part's source. */
export function withChoices(input: ListPartInput, choices: ListMapping, grid: Grid | undefined): ListPartInput {
  const choicesSourceName = input.source && getSourceName(input.source);
  return { ...input, choices, choicesSourceName, choicesSketch: grid ? computeListSketch(grid) : input.choicesSketch };
}

/** A part without choices gets those of a removed part whose source had the same name. */
export function withSource(
  input: ListPartInput,
  source: RangeSource | undefined,
  removedParts: readonly ListPartInput[] = [],
): ListPartInput {
  const removed = source && removedParts.findLast((each) => each.choicesSourceName === getSourceName(source));
  return { ...(removed && !hasChoices(input.choices) ? removed : input), id: input.id, source };
}

/** Whether the part's choices were made for cells that have little in common with `grid`. */
export function isOtherList({ choices, choicesSketch }: ListPartInput, grid: Grid): boolean {
  return (
    hasChoices(choices) && choicesSketch !== undefined && !areSketchesSimilar(choicesSketch, computeListSketch(grid))
  );
}

/** Tells the entries of two reports apart, so that dropping one report's does not drop the next one's. */
export function hashRecordedEntries(recorded: SavedMapping, entries: readonly (MappingEntry | undefined)[]): string[] {
  const mappingHash = computeJsonHash(recorded);
  return entries.map((entry) => `${mappingHash}.${entry ? computeJsonHash(entry) : ""}`);
}

/** The loaded mapping, or else what the user has left of `recorded`. */
export function resolveSavedMapping(
  { loaded, dropped }: Omit<ListInputState, "parts">,
  recorded: SavedMapping | undefined,
): SavedMapping | undefined {
  if (loaded || !recorded) return loaded;
  const { columns, codes, answers } = recorded.mapping;
  const entries = [...columns, ...codes, ...answers];
  const [whole, ...hashes] = hashRecordedEntries(recorded, [undefined, ...entries]);
  if (dropped.includes(whole)) return undefined;
  const undone = entries.filter((_, index) => dropped.includes(hashes[index]));
  return { ...recorded, mapping: removeMappingEntries(recorded.mapping, undone) };
}

/**
 * An answer about one year's list holds only for the valuation year in which it was clicked. A column that was ignored
 * in another list counts as saved, so that new alarming values in it are asked about.
 */
export function resolvePartMapping(saved: SavedMapping | undefined, input: ListPartInput, year: number): ListMapping {
  const { columns, codes, answers } = input.choices;
  const isCarriedOver = ({ field, context }: ColumnChoice): boolean =>
    field === IGNORE_CHOICE && context !== formatContext(input, year);
  return mergeListMappings(saved?.mapping ?? EMPTY_LIST_MAPPING, {
    columns: columns.map((choice) => (isCarriedOver(choice) ? { ...choice, origin: "saved" } : choice)),
    codes,
    answers: answers.filter((answer) => answer.year === year || isLastingAnswer(answer)),
  });
}
