import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { translate } from "../../messages/language.ts";
import { selfTestTexts } from "../../messages/self-test.ts";
import type { SelfTestOutcome } from "../../sheets/self-test/sheet.ts";
import { CopyButton } from "../components/insert-button.tsx";
import { JobProgress, useJob } from "../components/job.tsx";
import { Actions, Code, Note, Section } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import { useWorkbook } from "../state/workbook.ts";
import { formatSelfTestReport, formatSelfTestSummary } from "./report.ts";
import { runSelfTest } from "./run.ts";

function Verdict({ outcomes }: { readonly outcomes: readonly SelfTestOutcome[] }): ReactElement {
  return outcomes.every(({ passed }) => passed) ? (
    <Notice intent="success">{formatSelfTestSummary(outcomes)}</Notice>
  ) : (
    <Notice intent="error">
      {formatSelfTestSummary(outcomes)} {translate(selfTestTexts.advice)}
    </Notice>
  );
}

export default function SelfTestView(): ReactElement {
  const workbook = useWorkbook();
  const job = useJob<SelfTestOutcome[]>();
  const report = job.result && formatSelfTestReport(job.result);
  return (
    <>
      <Section title={translate(selfTestTexts.title)}>
        <Note>{translate(selfTestTexts.about)}</Note>
        {workbook ? (
          <Actions>
            <Button
              appearance="primary"
              disabledFocusable={job.running}
              onClick={() => job.start((pacing) => runSelfTest(workbook, pacing))}
            >
              {translate(selfTestTexts.run)}
            </Button>
          </Actions>
        ) : (
          <Notice>{translate(selfTestTexts.onlyInExcel)}</Notice>
        )}
        <JobProgress job={job} label={translate(selfTestTexts.waiting)} />
        {job.result && <Verdict outcomes={job.result} />}
      </Section>
      {report && (
        <Section title={translate(selfTestTexts.report)}>
          <Note>{translate(selfTestTexts.reportNote)}</Note>
          <CopyButton text={report} label={translate(selfTestTexts.copy)} />
          <Code>{report}</Code>
        </Section>
      )}
    </>
  );
}
