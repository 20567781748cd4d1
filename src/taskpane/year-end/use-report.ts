// Reads the list and computes the report, anew after each change of the form.
import { useEffect, useMemo, useState } from "react";
import type { Question } from "../../cells/lists/questions.ts";
import { getLanguage } from "../../messages/language.ts";
import type { RunOutcome } from "../../report/create-report.ts";
import { listBenefitsToCheck } from "../../report/inputs.ts";
import type { StaffNeeds } from "../../report/required-settings.ts";
import { type ResolvedRun, resolveRun } from "../../report/resolve-run.ts";
import { createRunRequest, getInheritedMapping } from "../../report/run-list.ts";
import { type JobRunner, useJob } from "../components/job.tsx";
import { type PickedList, useList } from "../lists/use-list.ts";
import { useBasis } from "../state/basis.ts";
import { type PaneTable, useTable } from "../state/tables.ts";
import { tryOrError } from "../state/try-or-error.ts";
import { countGridCells } from "../worker/read-input.ts";
import type { MeasuredValuation } from "../worker/tasks.ts";
import { runInWorker } from "../worker/worker-client.ts";
import { staffInput, type YearEndForm } from "./form.ts";
import { containsRecordedMembers, listRepeatedInputs, type RepeatedInput } from "./repeated-inputs.ts";
import { type FormSources, useRunSources } from "./use-run-sources.ts";

/** A report takes about as long as a single valuation of a list this many times as large. */
const EFFORT = 50;

export interface YearEndReportState extends Pick<FormSources, "previous" | "ranges" | "unreadNames"> {
  /** Those that the user has not confirmed. While there is one, there is no report. */
  readonly repeated: readonly RepeatedInput[];
  readonly list: PickedList;
  readonly run: ResolvedRun;
  /** This year's table, unless it comes from last year's record or there is none. */
  readonly table: PaneTable | undefined;
  /** Why the input cannot be used. */
  readonly fault: Error | undefined;
  readonly job: JobRunner<RunOutcome>;
  /** Those of the list and those of the run, or undefined until both are known. */
  readonly questions: readonly Question[] | undefined;
  readonly measured: MeasuredValuation;
}

export function useReport(form: YearEndForm): YearEndReportState {
  const basis = useBasis();
  // Until the user chooses a table, the default is the one that all views share.
  const [chosen, former] = [useTable(form.table || basis.table), useTable(form.previousTable)];
  const { sources, settingsError, previous, ranges, unreadNames } = useRunSources(form, chosen, former);
  const { user, record } = sources;
  // Both outlast the jobs that find them, so that the form does not change while a job runs.
  const [header, setHeader] = useState<string>();
  const [needs, setNeeds] = useState<StaffNeeds>();
  const run = useMemo(
    () => resolveRun(sources, header === undefined ? undefined : { fields: header.split(" "), needs }),
    [sources, header, needs],
  );
  const table = run.table && run.origins.table !== "record" ? chosen : undefined;
  const tableError = [table?.table, form.previousTable && former.table].find((each) => each instanceof Error);
  const fault = settingsError ?? tableError ?? (unreadNames.length > 0 ? undefined : run.refusal);

  // The list is checked anew only if something changes that the check depends on.
  const checked = tryOrError(() => listBenefitsToCheck(run.settings, run.cases));
  const checkKey = JSON.stringify({
    date: run.date,
    isDateDefault: run.origins.date === "default",
    benefits: checked instanceof Error ? [] : checked,
  });
  const previousName = form.previous?.name ?? "";
  const list = useList(
    staffInput,
    "staff",
    useMemo(() => JSON.parse(checkKey), [checkKey]),
    useMemo(() => {
      const mapping = getInheritedMapping(record);
      return mapping && { file: previousName, mapping };
    }, [record, previousName]),
  );
  const { outcome } = list;
  const listHeader = list.parts ? (outcome?.draft?.rows[0].join(" ") ?? header) : undefined;
  if (listHeader !== header) setHeader(listHeader);

  const rows = outcome?.draft?.rows;
  const isListRepeated = useMemo(
    () => Boolean(rows && record && containsRecordedMembers(rows, record.members)),
    [rows, record],
  );
  const repeated = (record ? listRepeatedInputs(user, record, isListRepeated) : []).filter(
    ({ id }) => !form.confirmed.includes(id),
  );

  const job = useJob<RunOutcome>();
  const { start, cancel, result } = job;
  if (result?.needs && JSON.stringify(result.needs) !== JSON.stringify(needs)) setNeeds(result.needs);
  const [isBlocked, language] = [fault !== undefined || unreadNames.length + repeated.length > 0, getLanguage()];
  useEffect(() => {
    if (!outcome?.draft || isBlocked) return cancel();
    const request = createRunRequest(sources, outcome.draft, outcome);
    void start((pacing) => runInWorker("createReport", request, EFFORT * countGridCells(request.members), pacing));
  }, [start, cancel, outcome, isBlocked, sources, language]);
  const isRunPending = outcome?.draft !== undefined && !isBlocked && !result && !job.error;
  const questions = useMemo(
    () => (outcome && !isRunPending ? [...outcome.questions, ...(result?.questions ?? [])] : undefined),
    [outcome, isRunPending, result],
  );
  const measured = useMemo(() => (isBlocked ? {} : { run: sources }), [isBlocked, sources]);

  return { list, run, table, fault, job, questions, measured, previous, ranges, unreadNames, repeated };
}
