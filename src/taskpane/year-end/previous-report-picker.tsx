import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatLocalDate, translate } from "../../messages/language.ts";
import { componentTexts } from "../../messages/pane.ts";
import { yearEndTexts as texts } from "../../messages/year-end-view.ts";
import { FilePicker, readFileBytes } from "../components/file-picker.tsx";
import { JobProgress } from "../components/job.tsx";
import { Actions } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import { SourceNotice } from "../components/source-notice.tsx";
import { TablePicker } from "../components/table-picker.tsx";
import { storeFile } from "../state/files.ts";
import { setPreviousReport, updateForm, type YearEndForm } from "./form.ts";
import type { PreviousReportState } from "./use-run-sources.ts";

interface Props {
  readonly form: YearEndForm;
  readonly previous: PreviousReportState;
}

export function PreviousReportPicker({ form, previous: { record, error, job } }: Props): ReactElement {
  const dropButton = (
    <Button size="small" onClick={() => setPreviousReport(undefined)}>
      {translate(texts.dropPrevious)}
    </Button>
  );
  if (!record) {
    return (
      <>
        <FilePicker
          label={translate(texts.choosePrevious)}
          hint={translate(texts.previousHint)}
          accept={[".xlsx", ".xlsm", ".ods"]}
          onPick={(file) => setPreviousReport(storeFile(file.name, readFileBytes(file), true))}
        />
        <JobProgress job={job} label={translate(componentTexts.reading)} />
        <SourceNotice error={error} />
        {error && <Actions>{dropButton}</Actions>}
      </>
    );
  }
  return (
    <>
      <Notice title={form.previous?.name}>
        {translate(texts.previousRead, { date: formatLocalDate(record.date) })} {dropButton}
      </Notice>
      {record.table && record.table.argument === undefined && (
        <TablePicker
          label={translate(texts.previousTable)}
          none={translate(texts.sameTable)}
          value={form.previousTable}
          onChange={(previousTable) => updateForm({ previousTable })}
        />
      )}
    </>
  );
}
