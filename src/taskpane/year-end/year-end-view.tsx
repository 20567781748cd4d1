import type { ReactElement } from "react";
import * as v from "valibot";
import { translate } from "../../messages/language.ts";
import { listViewTexts } from "../../messages/list-import.ts";
import { componentTexts } from "../../messages/pane.ts";
import { reportTexts } from "../../messages/report.ts";
import { yearEndTexts as texts } from "../../messages/year-end-view.ts";
import { listMissingSettingHints } from "../../report/setting-labels.ts";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { JobProgress } from "../components/job.tsx";
import { Columns, Note, Section, Stack } from "../components/layout.tsx";
import { ErrorBar } from "../components/messages.tsx";
import { useFieldsValid } from "../components/validity.tsx";
import { CorrectionNotices } from "../lists/list-answers.tsx";
import { ListCheck } from "../lists/list-check.tsx";
import { ListPicker } from "../lists/list-picker.tsx";
import { OpenQuestionsNote } from "../lists/list-questions.tsx";
import { defineInput } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { useWorkbook } from "../state/workbook.ts";
import { runInWorker } from "../worker/worker-client.ts";
import { AdditionalSettingFields } from "./additional-setting-fields.tsx";
import { AssumptionFields } from "./assumption-fields.tsx";
import { formatMissingLabel } from "./form-fields.ts";
import { formInput } from "./form.ts";
import { InheritedSettingList } from "./inherited-setting-list.tsx";
import { PreviousReportPicker } from "./previous-report-picker.tsx";
import { formatRepeatedInputs, RepeatedInputsNotice } from "./repeated-inputs-notice.tsx";
import { type ReportExportOptions, YearEndResultsPanel } from "./results.tsx";
import { useReport } from "./use-report.ts";

const deliveryInput = defineInput<ReportExportOptions>(
  "year-end.delivery",
  v.object({ isLive: v.boolean(), keepsTable: v.optional(v.boolean()), explained: v.string() }),
  { isLive: false, explained: "" },
  // An id is staff data.
  (delivery) => ({ ...delivery, explained: "" }),
);

export default function YearEndView(): ReactElement {
  const [form, delivery] = [useStore(formInput), useStore(deliveryInput)];
  const { list, run, table, fault, job, questions, measured, previous, ranges, unreadNames, repeated } =
    useReport(form);
  const [valid, inExcel] = [useFieldsValid(), useWorkbook() !== undefined];
  const { outcome } = list;
  const hasQuestions = Boolean((questions ?? outcome?.questions)?.length);
  const report = valid && outcome?.clean ? job.result?.report : undefined;
  // An unread file may well supply the missing settings.
  const missingKeys = unreadNames.length > 0 ? [] : run.missingKeys;
  const needed = [
    ...unreadNames,
    ...(list.parts ? [] : [translate(texts.list)]),
    ...missingKeys.map(formatMissingLabel),
  ];
  return (
    <Columns>
      <Stack>
        <Section>
          <Note>{translate(texts.intro)}</Note>
          <ExportSheetsButton
            appearance="secondary"
            label={translate(texts.insertExample)}
            downloadLabel={translate(texts.downloadExample)}
            fileName={translate(reportTexts.exampleFirm)}
            sheets={async (_, pacing) => ({
              kind: "report",
              cellCount: 0,
              report: await runInWorker("exampleReport", undefined, Infinity, pacing),
              layout: { isLive: inExcel },
            })}
          />
        </Section>
        <Section title={translate(texts.lastYear)}>
          <PreviousReportPicker form={form} previous={previous} />
          {previous.record && repeated.length > 0 && (
            <RepeatedInputsNotice repeated={repeated} previousDate={previous.record.date} list={list} />
          )}
        </Section>
        <Section title={translate(texts.staff)}>
          <ListPicker
            list={list}
            label={translate(texts.list)}
            hint={translate(texts.listHint)}
            review={{ questions, measured, usedKeys: job.result?.usedAnswerKeys }}
          />
        </Section>
        <Section title={translate(texts.assumptions)}>
          <AssumptionFields form={form} run={run} table={table} />
          <AdditionalSettingFields form={form} run={run} ranges={ranges} />
          <InheritedSettingList form={form} run={run} />
        </Section>
      </Stack>
      <Stack>
        {valid && outcome?.clean && (
          <Section title={translate(listViewTexts.check)}>
            <ListCheck findings={report?.findings ?? outcome.findings} />
          </Section>
        )}
        <Section title={translate(texts.report)}>
          {needed.length > 0 && <Note>{translate(texts.stillNeeded, { fields: needed.join("; ") })}</Note>}
          {listMissingSettingHints(missingKeys).map((hint) => (
            <Note key={hint}>{hint}</Note>
          ))}
          {repeated.length > 0 && (
            <Note>{translate(texts.stillRepeated, { inputs: formatRepeatedInputs(repeated) })}</Note>
          )}
          {hasQuestions && <OpenQuestionsNote />}
          <ErrorBar error={fault} />
          {valid ? <JobProgress job={job} /> : <Note>{translate(componentTexts.correctFields)}</Note>}
          {job.result && <CorrectionNotices list={list} usedKeys={job.result.usedAnswerKeys} />}
          {report && (
            <YearEndResultsPanel
              report={report}
              tableInWorkbook={table?.place && table.inFormula}
              delivery={delivery}
              onChange={deliveryInput.set}
            />
          )}
        </Section>
      </Stack>
    </Columns>
  );
}
