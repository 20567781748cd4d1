// What the user has given for the table import. It holds no cell of a source.
import * as v from "valibot";
import { RATE_UNITS } from "../../cells/vocabulary/units.ts";
import { YEAR_AXES } from "../../import/table/grids.ts";
import { SELECT_ROWS } from "../../import/table/select-readings.ts";
import { TREND_FORMS } from "../../import/table/target.ts";
import { getSourceName, type RangeSource, rangeSourceSchema } from "../ranges/range-source.ts";
import { defineInput, updateInput } from "../state/inputs.ts";

const choicesSchema = v.object({
  /** The name of the sheet. The other choices hold only for it. */
  sheet: v.optional(v.string()),
  /** Absent or empty for the whole sheet. */
  range: v.optional(v.string()),
  /** For a selection, whose numbers may be texts. A file has the decimal mark in its source. */
  decimal: v.optional(v.picklist(["point", "comma"])),
  year: v.optional(v.string()),
  across: v.optional(v.picklist([...YEAR_AXES, "one"])),
  selectRows: v.optional(v.picklist(SELECT_ROWS)),
  partSex: v.optional(v.picklist(["m", "f", "u", "separate"])),
  /** Whether the sheets for the other sexes are read with the chosen one. They are by default. */
  joinsSexes: v.optional(v.boolean()),
});
export type SourceChoices = v.InferOutput<typeof choicesSchema>;

const partSchema = v.object({ id: v.number(), source: rangeSourceSchema, choices: choicesSchema });
/** One file or selection of the table. */
export type ImportPart = v.InferOutput<typeof partSchema>;

const unitSchema = v.optional(v.picklist(RATE_UNITS));
const setupSchema = v.object({
  /** By `getColumnKey`. `target` is a name such as `lx_m`, or "" for a column that is left out. */
  corrections: v.record(v.string(), v.object({ target: v.string(), unit: unitSchema })),
  settings: v.object({
    name: v.optional(v.string()),
    source: v.optional(v.string()),
    unit: unitSchema,
    trendForm: v.optional(v.picklist(TREND_FORMS)),
    baseYear: v.optional(v.number()),
    damping: v.optional(v.number()),
    openEnd: v.optional(v.boolean()),
  }),
  isLicensed: v.optional(v.boolean()),
});
export type TableSetupInput = v.InferOutput<typeof setupSchema>;
export const EMPTY_SETUP: TableSetupInput = { corrections: {}, settings: {} };

export const sourcesInput = defineInput(
  "import.sources",
  v.object({ parts: v.array(partSchema), joinsNext: v.boolean() }),
  { parts: [], joinsNext: false },
);
/** The chosen variant of each layout, by `getLayoutKey`. */
export const variantsInput = defineInput("import.variants", v.record(v.string(), v.string()), {});
/** By `getTableKey`, so that a base year or unit given for one table never passes to another. */
export const setupsInput = defineInput("import.setups", v.record(v.string(), setupSchema), {});

/** A source with the name of a present one takes its place and its choices, unless it is to be joined. */
export function addImportSource(source: RangeSource): void {
  const { parts, joinsNext } = sourcesInput.get();
  const added = { id: (parts.at(-1)?.id ?? 0) + 1, source, choices: {} };
  const isNamesake = (part: ImportPart): boolean => getSourceName(part.source) === getSourceName(source);
  if (joinsNext) return sourcesInput.set({ parts: [...parts, added], joinsNext: false });
  if (parts.some(isNamesake)) {
    const renew = (part: ImportPart): ImportPart => ({
      ...part,
      source: source.kind === "selection" ? source : { ...part.source, ...source },
    });
    return updateInput(sourcesInput, { parts: parts.map((part) => (isNamesake(part) ? renew(part) : part)) });
  }
  updateInput(sourcesInput, { parts: [added] });
  variantsInput.set({});
  setupsInput.set({});
}

export function updateImportPart(id: number, change: Partial<ImportPart>): void {
  const parts = sourcesInput.get().parts.map((part) => (part.id === id ? { ...part, ...change } : part));
  updateInput(sourcesInput, { parts });
}

export function removeImportPart(id: number): void {
  const { parts, joinsNext } = sourcesInput.get();
  sourcesInput.set({ parts: parts.filter((part) => part.id !== id), joinsNext: joinsNext && parts.length > 1 });
}
