// What the user has entered for a report. Nothing from last year's record is stored here.
import * as v from "valibot";
import { parseOptionPairs } from "../../functions/runtime/options.ts";
import { getDefaultValuationDate } from "../../import/list/kinds.ts";
import type { SerialDay } from "../../kernel/calendar.ts";
import {
  ACCOUNTING_STANDARDS,
  type AccountingStandard,
  STAFF_BENEFITS,
  type StaffBenefit,
} from "../../kernel/obligation/valuation.ts";
import { getInheritedSettings } from "../../report/inherited-settings.ts";
import type { ResolvedRun, Selection, UserInput } from "../../report/resolve-run.ts";
import { parseUserSettings, type UserSettings } from "../../report/settings.ts";
import { defineListInput } from "../lists/list-input.ts";
import { type RangeSource, rangeSourceSchema } from "../ranges/range-source.ts";
import { type StoredFile, storedFileSchema } from "../state/files.ts";
import { defineInput, storeTogether, updateInput } from "../state/inputs.ts";

export interface YearEndForm {
  /** Last year's report. */
  readonly previous?: StoredFile;
  /** The id of last year's table if its report omits it, or "". */
  readonly previousTable: string;
  readonly firm?: string;
  readonly date?: SerialDay;
  /** The default on the day of the first input, so that stored work never moves to another year. */
  readonly defaultDate: SerialDay;
  /** The id of a `PaneTable`, or "" for no table. */
  readonly table?: string;
  readonly benefits: Selection<StaffBenefit>;
  readonly standards: Selection<AccountingStandard>;
  /** The values of the fields, by key. A plan is its text as typed, and `null` removes last year's value. */
  readonly settings: Readonly<Record<string, number | string | null>>;
  /** The settings that are ranges, by key. Each precedes the field of its key. */
  readonly ranges: Readonly<Record<string, RangeSource>>;
  /** Further settings, as text. */
  readonly further: string;
  /** The `id` of each `RepeatedInput` that the user has confirmed. */
  readonly confirmed: readonly string[];
}

const formSchema = v.object({
  previous: v.optional(storedFileSchema),
  previousTable: v.string(),
  firm: v.optional(v.string()),
  date: v.optional(v.number()),
  defaultDate: v.number(),
  table: v.optional(v.string()),
  benefits: v.record(v.picklist(STAFF_BENEFITS), v.boolean()),
  standards: v.record(v.picklist(ACCOUNTING_STANDARDS), v.boolean()),
  settings: v.record(v.string(), v.union([v.number(), v.string(), v.null()])),
  ranges: v.record(v.string(), rangeSourceSchema),
  further: v.string(),
  confirmed: v.array(v.string()),
});

export const formInput = defineInput<YearEndForm>("year-end.form", formSchema, {
  previousTable: "",
  defaultDate: getDefaultValuationDate(),
  benefits: {},
  standards: {},
  settings: {},
  ranges: {},
  further: "",
  confirmed: [],
});

export const staffInput = defineListInput("year-end.staff");
storeTogether(staffInput, formInput);

export function updateForm(change: Partial<YearEndForm>): void {
  updateInput(formInput, change);
}

export interface ResolvedFormProps {
  readonly form: YearEndForm;
  readonly run: ResolvedRun;
}

/** A field that no valuation takes is hidden, so its key is optional. A further setting must act. */
export function parseFormSettings(
  settings: UserSettings,
  further: string,
): Pick<UserInput, "settings" | "optionalKeys"> {
  const typed = parseOptionPairs(further).map(([key, value]) => [String(key), value] as const);
  const removed = Object.entries(settings).filter(([, value]) => value === null);
  const filled = Object.entries(settings).filter(([, value]) => value !== null);
  return {
    settings: { ...Object.fromEntries(removed), ...parseUserSettings([...filled, ...typed]) },
    optionalKeys: filled.map(([key]) => key),
  };
}

export function omitKeys<T>(record: Readonly<Record<string, T>>, keys: readonly string[]): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));
}

/** Discards the user's value for `key`, or its removal, so that last year's value holds again. */
export function resetSetting({ settings, ranges }: YearEndForm, key: string): Partial<YearEndForm> {
  return { settings: omitKeys(settings, [key]), ranges: omitKeys(ranges, [key]) };
}

/** An undefined `value` clears the setting, including a value from last year. */
export function updateSetting(
  { form, run }: ResolvedFormProps,
  key: string,
  value: number | string | undefined,
): Partial<YearEndForm> {
  if (value === undefined && !(key in getInheritedSettings(run.previous))) return resetSetting(form, key);
  return { settings: { ...form.settings, [key]: value ?? null } };
}

/** What the user has removed of a report, or confirmed against it, goes with it. The same file again keeps that. */
export function setPreviousReport(previous: StoredFile | undefined): void {
  const form = formInput.get();
  if (previous && previous.name === form.previous?.name) return updateForm({ previous });
  const filled = Object.entries(form.settings).filter(([, value]) => value !== null);
  updateInput(staffInput, { dropped: [] });
  updateForm({ previous, previousTable: "", settings: Object.fromEntries(filled), confirmed: [] });
}
