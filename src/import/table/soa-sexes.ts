// A file of mort.soa.org holds the rates of one sex. If its parts name different ones, a description may be mistyped.
import { detectSexInText } from "../../cells/vocabulary/sexes.ts";
import { createValueError } from "../../kernel/refusal.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import type { TableLayout } from "./layout.ts";

/** The user's answer: one sex for the whole file, or `separate` for the sex that each part names. */
export type PartSex = Sex | "separate";

/** Whether the parts of a file name different sexes, and its name does not announce a table for each. */
export function hasConflictingSexes({ columns, titles }: TableLayout): boolean {
  const sexes = new Set(columns.flatMap(({ declared }) => declared?.partSex ?? []));
  return sexes.size > 1 && detectSexInText(titles.join(" ")) !== "both";
}

/** Applies `answer` to a file with conflicting sexes. Without one, each of its columns carries the question. */
export function resolvePartSexes(layout: TableLayout, answer: PartSex | undefined): TableLayout {
  if (!hasConflictingSexes(layout)) return layout;
  const parts = layout.columns.flatMap(({ id, declared }) => (declared?.partSex ? [`${id}: ${declared.partSex}`] : []));
  const question = createValueError("importSexesDiffer", { place: layout.place, parts });
  const columns = layout.columns.map((column) => {
    const { declared } = column;
    if (answer === undefined || !declared) return { ...column, question };
    const sex = answer === "separate" ? (declared.partSex ?? declared.sex) : answer;
    return { ...column, declared: { ...declared, sex, isSexUnclear: false } };
  });
  return { ...layout, columns };
}
