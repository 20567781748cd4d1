import type { ReactElement } from "react";
import { Refusal } from "../../kernel/refusal.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { ErrorBar, Notice } from "./messages.tsx";

const PICK_AGAIN_REASONS: readonly string[] = ["fileNotStored", "pastedCellsNotStored", "selectionChanged"];

/** Why a file or a range cannot be read. That it has to be picked again is no error. */
export function SourceNotice({ error }: { readonly error: Error | undefined }): ReactElement {
  return error instanceof Refusal && PICK_AGAIN_REASONS.includes(error.reason) ? (
    <Notice intent="warning">{formatErrorMessage(error)}</Notice>
  ) : (
    <ErrorBar error={error} />
  );
}
