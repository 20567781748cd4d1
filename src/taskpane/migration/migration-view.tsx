import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { importTexts } from "../../messages/import.ts";
import { getLanguage, translate } from "../../messages/language.ts";
import { migrationSheetTexts as headers, migrationViewTexts as texts } from "../../messages/migration.ts";
import { evidenceTexts } from "../../messages/old-workbook.ts";
import { componentTexts } from "../../messages/pane.ts";
import {
  isChangedFromPublished,
  type MigrationFinding,
  type MigrationQuestion,
} from "../../migration/old-workbook/findings.ts";
import { birthYearType } from "../../migration/old-workbook/person.ts";
import { translateMigrationCode } from "../../migration/labels.ts";
import { ConsentField } from "../components/consent-field.tsx";
import { DataTable } from "../components/data-table.tsx";
import { NumberField, SelectField } from "../components/fields.tsx";
import { FilePicker, readFileBytes } from "../components/file-picker.tsx";
import { formatNumberInput } from "../components/format.ts";
import { JobProgress } from "../components/job.tsx";
import { Actions, Columns, Disclosure, Note, Section, Stack } from "../components/layout.tsx";
import { ErrorBar, Notice } from "../components/messages.tsx";
import { SourceNotice } from "../components/source-notice.tsx";
import { useRanges } from "../ranges/use-range.ts";
import { storeFile } from "../state/files.ts";
import { useStore } from "../state/store.ts";
import { tryOrError } from "../state/try-or-error.ts";
import { getAnswerKey, oldWorkbookInput, readWithStoredAnswers, setAnswer } from "./migration-input.ts";
import { MigrationResult } from "./migration-result.tsx";

function worded(code: string | number): string {
  return typeof code === "number" ? formatNumberInput(code) : translateMigrationCode(code);
}

function QuestionField({ question }: { readonly question: MigrationQuestion }): ReactElement {
  const { key, text, choices } = question;
  const answer: string | number | undefined = useStore(oldWorkbookInput).answers[getAnswerKey(question)];
  const field = {
    label: worded(key),
    hint: text,
    onChange: (next: string | number | undefined): void => setAnswer(question, next),
  };
  if (!choices) {
    const inputKey = `${oldWorkbookInput.key}.${getAnswerKey(question)}`;
    return (
      <NumberField {...field} type={birthYearType} value={answer as number | undefined} inputKey={inputKey} optional />
    );
  }
  const listed = choices.map((value) => ({ value, label: worded(value) }));
  return (
    <SelectField
      {...field}
      value={answer ?? ""}
      choices={[{ value: "", label: translate(texts.choose), disabled: true }, ...listed]}
    />
  );
}

function FindingsTable({
  label,
  found,
}: {
  readonly label: string;
  readonly found: readonly MigrationFinding[];
}): ReactElement {
  const rows = found.map(({ key, value, place, evidence }) => [
    `${worded(key)}: ${worded(value)}`,
    `${place} (${translate(evidenceTexts[evidence])})`,
  ]);
  return (
    <DataTable
      label={label}
      columns={[translate(headers.value), translate(headers.place)]}
      rows={rows}
      maxHeight={420}
    />
  );
}

function chooseFile(picked: File): void {
  const { file, answers } = oldWorkbookInput.get();
  oldWorkbookInput.set({
    file: storeFile(picked.name, readFileBytes(picked), true),
    answers: file?.name === picked.name ? answers : {},
  });
}

export default function MigrationView(): ReactElement {
  const { file, answers } = useStore(oldWorkbookInput);
  const [range] = useRanges([file && { kind: "file", file }]);
  const sheets = range.file?.sheets;
  // The questions and warnings are translated while the file is read, so a new language means reading it again.
  const language = getLanguage();
  const old = useMemo(
    () => file && sheets && language && tryOrError(() => readWithStoredAnswers(sheets, file.name, answers)),
    [file, sheets, answers, language],
  );

  const read = old instanceof Error ? undefined : old;
  const { found = [], questions = [], warnings = [] } = read?.findings ?? {};
  return (
    <Columns>
      <Stack>
        <Section title={translate(texts.title)}>
          <Note>{translate(texts.about)}</Note>
          <FilePicker accept={[".xls", ".xlsx", ".xlsm", ".ods"]} onPick={chooseFile} />
          {file && (
            <>
              <Actions>
                <Button size="small" onClick={() => oldWorkbookInput.set(oldWorkbookInput.initial)}>
                  {translate(importTexts.removeSource, { name: file.name })}
                </Button>
              </Actions>
              <ConsentField />
            </>
          )}
          <JobProgress job={range.job} label={translate(componentTexts.reading)} />
          <SourceNotice error={range.error} />
          <ErrorBar error={old instanceof Error && old} />
        </Section>
        {questions.length > 0 && (
          <Section title={translate(texts.questions)}>
            {questions.map((question) => (
              <QuestionField key={question.key} question={question} />
            ))}
          </Section>
        )}
        {read && (
          <Section title={translate(texts.read)}>
            <FindingsTable label={translate(texts.read)} found={read.findings.notable} />
            <Note>{translate(texts.changed, { count: found.filter(isChangedFromPublished).length })}</Note>
            {warnings.map((warning) => (
              <Notice key={warning} intent="warning">
                {warning}
              </Notice>
            ))}
            <Disclosure title={translate(texts.all)}>
              <FindingsTable label={translate(texts.all)} found={found} />
            </Disclosure>
          </Section>
        )}
      </Stack>
      <Stack>
        {file && read?.basis && (
          <MigrationResult file={file.name} findings={read.findings} basis={read.basis} stored={read.stored} />
        )}
      </Stack>
    </Columns>
  );
}
