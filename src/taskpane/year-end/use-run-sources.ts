// Turns the form into the sources that `resolveRun` takes, as the command does with its flags.
import { useMemo } from "react";
import { trimGridMargins } from "../../import/margins.ts";
import { ACCOUNTING_STANDARDS } from "../../kernel/obligation/valuation.ts";
import { createReportTable, type ReportTable, type YearRecord } from "../../report/inputs.ts";
import type { RunSources } from "../../report/resolve-run.ts";
import type { UserSettings } from "../../report/settings.ts";
import type { JobRunner } from "../components/job.tsx";
import { useLoaded } from "../components/use-loaded.ts";
import { useStableArray } from "../components/use-stable-array.ts";
import { getSourceName } from "../ranges/range-source.ts";
import { type RangeState, useRanges } from "../ranges/use-range.ts";
import { readStoredFile, type StoredFile } from "../state/files.ts";
import type { PaneTable } from "../state/tables.ts";
import { tryOrError } from "../state/try-or-error.ts";
import { runInWorker } from "../worker/worker-client.ts";
import { parseFormSettings, type YearEndForm } from "./form.ts";
import { RANGE_FIELDS } from "./form-fields.ts";

export interface PreviousReportState {
  readonly record?: YearRecord;
  readonly error?: Error;
  readonly job: JobRunner<unknown>;
}

export interface FormSources {
  /** If the settings cannot be read together, it has the readable fields, so that these keep their values. */
  readonly sources: RunSources;
  readonly settingsError: Error | undefined;
  readonly previous: PreviousReportState;
  /** One for each of `RANGE_FIELDS`. */
  readonly ranges: readonly RangeState[];
  /** The names of the files and ranges that the form refers to and that are not read. `sources` lacks them. */
  readonly unreadNames: readonly string[];
}

/** An unreadable table has no cells here. Its error is reported separately. */
function toReportTable({ id, table, argument, name }: PaneTable): ReportTable | undefined {
  return table instanceof Error ? { name, mark: id } : createReportTable(argument, name);
}

function usePreviousReport(file: StoredFile | undefined): PreviousReportState {
  const { outcomes, job } = useLoaded<YearRecord>([
    file && {
      key: file.id,
      load: async (pacing) =>
        runInWorker("readRecord", { name: file.name, bytes: await readStoredFile(file) }, Infinity, pacing),
    },
  ]);
  return outcomes[0] instanceof Error ? { error: outcomes[0], job } : { record: outcomes[0], job };
}

function parseReadableSettings(settings: UserSettings): ReturnType<typeof parseFormSettings> {
  const isReadable = ([key, value]: [string, UserSettings[string]]): boolean =>
    !(tryOrError(() => parseFormSettings({ [key]: value }, "")) instanceof Error);
  return parseFormSettings(Object.fromEntries(Object.entries(settings).filter(isReadable)), "");
}

export function useRunSources(form: YearEndForm, chosen: PaneTable, former: PaneTable): FormSources {
  const table = useMemo(() => toReportTable(chosen), [chosen]);
  const previousTable = useMemo(() => toReportTable(former), [former]);
  const previous = usePreviousReport(form.previous);
  const { record } = previous;
  const ranges = useRanges(RANGE_FIELDS.map(({ key }) => form.ranges[key]));
  const grids = useStableArray(ranges.map(({ picked }) => picked?.grid));
  const resolved = useMemo(() => {
    const rangeEntries = grids.flatMap((grid, index) =>
      grid ? [[RANGE_FIELDS[index].key, trimGridMargins(grid)]] : [],
    );
    const settings: UserSettings = { ...form.settings, ...Object.fromEntries(rangeEntries) };
    const parsed = tryOrError(() => parseFormSettings(settings, form.further));
    const { firm, date, benefits, standards } = form;
    const user = {
      firm,
      date,
      benefits,
      standards,
      ...(parsed instanceof Error ? parseReadableSettings(settings) : parsed),
      table: form.table === "" ? null : form.table === undefined ? undefined : table,
      previousTable: form.previousTable === "" ? undefined : previousTable,
    };
    const defaults = { date: form.defaultDate, table, standards: ACCOUNTING_STANDARDS };
    return { sources: { user, record, defaults }, settingsError: parsed instanceof Error ? parsed : undefined };
  }, [form, grids, record, table, previousTable]);
  const unreadNames = [
    ...(form.previous && !record ? [form.previous.name] : []),
    ...ranges.flatMap(({ source, picked }) => (source && !picked ? [getSourceName(source)] : [])),
  ];
  return { ...resolved, previous, ranges, unreadNames };
}
