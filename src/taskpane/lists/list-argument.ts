import { LIST_KINDS, type ListKindName } from "../../import/list/kinds.ts";
import { translate } from "../../messages/language.ts";
import { listNameTexts } from "../../messages/list-import.ts";
import { createListArgument, createRangeArgument, type RangeArgument } from "../components/formula-ranges.ts";
import type { PickedRange } from "../ranges/range-source.ts";
import type { ListImportResult } from "../worker/tasks.ts";

/** The clean list as a formula's argument. It refers to the cells of `picked` if a formula reads them alike. */
export function createImportedListArgument(
  name: ListKindName,
  outcome: ListImportResult | undefined,
  picked: PickedRange | undefined,
): RangeArgument | undefined {
  if (!outcome?.clean) return undefined;
  const title = translate(listNameTexts[name]);
  return outcome.isVerbatim && picked
    ? createRangeArgument(title, picked)
    : createListArgument(title, LIST_KINDS[name], outcome.clean.rows);
}
