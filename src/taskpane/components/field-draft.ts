// The text of a field while it differs from the field's value.
import { useEffect, useRef, useState } from "react";
import * as v from "valibot";
import { defineInput } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { tryOrError } from "../state/try-or-error.ts";

const draftSchema = v.object({ text: v.string(), value: v.optional(v.unknown()) });
/** It holds as long as the field has `value`. */
type Draft = v.InferOutput<typeof draftSchema>;

/** The unreadable texts, by the `inputKey` of their fields. */
const faultyDraftsInput = defineInput("fields", v.record(v.string(), draftSchema), {});

function setFaultyDraft(inputKey: string, draft: Draft | undefined): void {
  const { [inputKey]: stored, ...others } = faultyDraftsInput.get();
  if (stored || draft) faultyDraftsInput.set(draft ? { ...others, [inputKey]: draft } : others);
}

interface DraftOptions<T> {
  readonly value: T;
  readonly inputKey: string | undefined;
  read(text: string): T;
  onChange(value: T): void;
}

interface FieldDraft {
  /** Undefined while the field shows its value. */
  readonly text?: string;
  readonly fault?: Error;
  change(text: string): void;
  /** Ends a draft that can be read. */
  commit(): void;
}

export function useFieldDraft<T>({ value, inputKey, read, onChange }: DraftOptions<T>): FieldDraft {
  const [local, setLocal] = useState<Draft>();
  if (local && !Object.is(local.value, value)) setLocal(undefined);
  function findFault(draft: Draft | undefined): Error | undefined {
    const outcome = draft && Object.is(draft.value, value) && tryOrError(() => read(draft.text));
    return outcome instanceof Error ? outcome : undefined;
  }
  const stored: Draft | undefined = useStore(faultyDraftsInput)[inputKey ?? ""];
  // Other separators can make a stored text readable. It was never passed on, so it is not shown.
  const isStoredShown = findFault(stored) !== undefined;
  // A value that is still loading differs too, so a text is dropped only after the field has shown it.
  const wasStoredShown = useRef(false);
  useEffect(() => {
    if (inputKey && wasStoredShown.current && !isStoredShown) setFaultyDraft(inputKey, undefined);
    wasStoredShown.current = isStoredShown;
  }, [inputKey, isStoredShown]);
  const draft = isStoredShown ? stored : local;
  const fault = findFault(draft);

  function change(text: string): void {
    const next = tryOrError(() => read(text));
    if (inputKey) setFaultyDraft(inputKey, next instanceof Error ? { text, value } : undefined);
    if (next instanceof Error) return setLocal(inputKey ? undefined : { text, value });
    setLocal({ text, value: next });
    onChange(next);
  }
  return { text: draft?.text, fault, change, commit: () => setLocal(fault && local) };
}
