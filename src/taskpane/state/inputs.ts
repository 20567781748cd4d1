// The one store of what the user has given. Views derive all that they show from it, and keep no copy.
// docs/architecture.md describes the stored format.
import * as v from "valibot";
import type { EntryStorage } from "../storage/entry-storage.ts";
import { setStorageFault, storageFaultsStore } from "../storage/faults.ts";
import { deleteAllFiles, retainFiles } from "./files.ts";
import { createStore, type Store } from "./store.ts";
import { tryOrError } from "./try-or-error.ts";

const FORMAT_VERSION = 1;
/** Office has trouble with settings of about 1 MB in all. */
export const MAX_ENTRY_LENGTH = 100_000;

/** A part of the store, which is stored as one entry. */
export interface Input<T> extends Store<T> {
  /** The id of its view, if it belongs to one, and after a dot its name. It is part of the stored format. */
  readonly key: string;
  readonly initial: T;
}

const entrySchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ version: v.number(), value: v.optional(v.unknown()) }),
);

/** By key, also for the inputs of views that are not loaded yet. */
let entries = new Map<string, unknown>();
let storage: EntryStorage | undefined;
const restorers: (() => void)[] = [];

/** Counts how often everything was forgotten, so that the shell can discard what views have derived. */
export const resetCountStore = createStore(0);

function parseEntry<T>(key: string, schema: v.GenericSchema<unknown, T>): { readonly value: T } | undefined {
  if (!entries.has(key)) return undefined;
  const entry = v.safeParse(entrySchema, entries.get(key));
  const parsed = entry.success && entry.output.version === FORMAT_VERSION && v.safeParse(schema, entry.output.value);
  if (parsed && parsed.success) return { value: parsed.output };
  setStorageFault(key, entry.success && entry.output.version > FORMAT_VERSION ? "tooNew" : "damaged");
  return undefined;
}

function writeEntry(key: string, text: string): void {
  entries.set(key, text);
  retainFiles([...entries.values()].map(String));
  const fits = text.length <= MAX_ENTRY_LENGTH;
  storage?.write(key, fits ? text : undefined).then(
    () => setStorageFault(key, fits ? undefined : "notStored"),
    () => setStorageFault(key, "notStored"),
  );
}

/**
 * Declares an input. Its value must survive JSON, and holds no staff data or rates but as a `StoredFile`.
 * `toStored` removes what must not be stored. A field that is added to `schema` later has to be optional.
 */
export function defineInput<T>(
  key: string,
  schema: v.GenericSchema<unknown, T>,
  initial: NoInfer<T>,
  toStored: (value: T) => T = (value) => value,
): Input<T> {
  const { get, set, subscribe } = createStore(initial);
  const restore = (): void => set((parseEntry(key, schema) ?? { value: initial }).value);
  restorers.push(restore);
  restore();
  function setAndStore(value: T): void {
    if (Object.is(value, get())) return;
    writeEntry(key, JSON.stringify({ version: FORMAT_VERSION, value: toStored(value) }));
    set(value);
  }
  return { key, initial, get, set: setAndStore, subscribe };
}

export function updateInput<T extends object>(input: Input<T>, change: Partial<T>): void {
  input.set({ ...input.get(), ...change });
}

/** Stores `companion` as soon as `input` is stored, since its initial value depends on the day. */
export function storeTogether<T extends object>(input: Input<unknown>, companion: Input<T>): void {
  input.subscribe(() => {
    if (entries.has(input.key) && !entries.has(companion.key)) updateInput(companion, {});
  });
}

export interface FieldBinding<Value> {
  readonly value: Value;
  readonly inputKey: string;
  onChange(value: Value): void;
}

/** The props of a field that edits the member `name` of `input`. `current` is the result of `useStore(input)`. */
export function bindField<T extends object, Name extends keyof T & string>(
  input: Input<T>,
  current: T,
  name: Name,
): FieldBinding<T[Name]> {
  return {
    value: current[name],
    inputKey: `${input.key}.${name}`,
    onChange: (value) => input.set({ ...input.get(), [name]: value }),
  };
}

/** Call it before the first view renders. A storage that cannot be read counts as empty. */
export function restoreInputs(source: EntryStorage): void {
  storage = source;
  const stored = tryOrError(() => source.read());
  entries = stored instanceof Error ? new Map() : stored;
  retainFiles([...entries.values()].map(String));
  if (entries.has("")) setStorageFault("", "damaged");
  for (const restore of restorers) restore();
}

export async function forgetInputs(): Promise<void> {
  entries = new Map();
  storageFaultsStore.set([]);
  resetCountStore.set(resetCountStore.get() + 1);
  for (const restore of restorers) restore();
  const outcomes = await Promise.allSettled([storage?.clear(), deleteAllFiles()]);
  if (outcomes.some(({ status }) => status === "rejected")) setStorageFault("", "notDeleted");
}
