// The pane keeps its inputs from one year to the next. This finds those that still are last year's.
import { isEmpty } from "../../cells/blanks.ts";
import type { Grid } from "../../cells/cell.ts";
import { computeJsonHash } from "../../cells/text-hash.ts";
import { parseOptionPairs } from "../../functions/runtime/options.ts";
import type { YearRecord } from "../../report/inputs.ts";
import type { UserInput } from "../../report/resolve-run.ts";
import { SETTING_DECLARATIONS } from "../../report/setting-declarations.ts";
import { formatSettingKey, parseReportSettingKey } from "../../report/settings.ts";
import { omitKeys, type YearEndForm } from "./form.ts";

const COMPARED_FIELDS: readonly unknown[] = ["id", "sex", "birthDate", "status", "entryDate", "salary", "pension"];

export interface RepeatedInput {
  readonly kind: "date" | "list" | "setting";
  /** The key of a setting, or else `kind`. */
  readonly key: string;
  /** Differs from report to report. */
  readonly id: string;
}

/** Whether `members` has every row of `recorded`, in order. A record omits the rows and cells that it does not need. */
export function containsRecordedMembers(members: Grid, recorded: Grid): boolean {
  const columns = recorded[0].flatMap((field, index) =>
    COMPARED_FIELDS.includes(field) ? [[index, members[0].indexOf(field)]] : [],
  );
  let matchedCount = 1;
  for (let index = 1; index < members.length && matchedCount < recorded.length; index++) {
    const [row, former] = [members[index], recorded[matchedCount]];
    if (columns.every(([from, to]) => isEmpty(former[from]) || String(former[from]) === String(row[to]))) {
      matchedCount++;
    }
  }
  return matchedCount === recorded.length;
}

/** The user's inputs that hold for one year only and equal those of `record`. */
export function listRepeatedInputs(user: UserInput, record: YearRecord, isListRepeated: boolean): RepeatedInput[] {
  const create = (kind: RepeatedInput["kind"], key: string = kind): RepeatedInput[] => [
    { kind, key, id: `${computeJsonHash([record.date, record.provisions])}:${key}` },
  ];
  const settings = Object.entries(user.settings ?? {}).filter(
    ([key, value]) =>
      SETTING_DECLARATIONS[parseReportSettingKey(key).name].isSingleYear &&
      JSON.stringify(value) === JSON.stringify(record.settings[key]),
  );
  return [
    ...(user.date === record.date ? create("date") : []),
    ...(isListRepeated ? create("list") : []),
    ...settings.flatMap(([key]) => create("setting", key)),
  ];
}

export function removeRepeatedInputs(form: YearEndForm, repeated: readonly RepeatedInput[]): Partial<YearEndForm> {
  const keys = repeated.map(({ key }) => key);
  const pairs = parseOptionPairs(form.further);
  const kept = pairs.filter(([key]) => !keys.includes(formatSettingKey(parseReportSettingKey(String(key)))));
  return {
    date: keys.includes("date") ? undefined : form.date,
    settings: omitKeys(form.settings, keys),
    ranges: omitKeys(form.ranges, keys),
    further: kept.length === pairs.length ? form.further : kept.map((pair) => pair.join("=")).join("; "),
  };
}
