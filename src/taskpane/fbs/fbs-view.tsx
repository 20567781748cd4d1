import { type ReactElement, useMemo, useState } from "react";
import { calendarYearType } from "../../cells/value-types.ts";
import { toSerialDay } from "../../kernel/calendar.ts";
import { editionNotes, editionTexts, fbsBenefitTexts, fbsTexts as texts } from "../../messages/fbs.ts";
import { translate } from "../../messages/language.ts";
import { listViewTexts } from "../../messages/list-import.ts";
import { basisTexts, componentTexts, sexTexts } from "../../messages/pane.ts";
import { REVALUATION_YEAR } from "../../published/revaluation-2026.ts";
import { buildFbsSheets, computeFbsFactorTable, computeFbsPensionRows } from "../../sheets/fbs.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { ConsentField } from "../components/consent-field.tsx";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { NumberField, SelectField } from "../components/fields.tsx";
import { OutputModeField } from "../components/output-mode-field.tsx";
import { Columns, Disclosure, FieldGrid, Note, Section, Stack } from "../components/layout.tsx";
import { ErrorBar, Notice } from "../components/messages.tsx";
import { RangePicker } from "../ranges/range-picker.tsx";
import { useRange } from "../ranges/use-range.ts";
import { useFieldsValid } from "../components/validity.tsx";
import { createImportedListArgument } from "../lists/list-argument.ts";
import { ListCheck } from "../lists/list-check.tsx";
import { ListPicker } from "../lists/list-picker.tsx";
import { OpenQuestionsNote } from "../lists/list-questions.tsx";
import { useList } from "../lists/use-list.ts";
import { isConfidentialFile } from "../state/files.ts";
import { bindField, updateInput } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { tryOrError } from "../state/try-or-error.ts";
import { useWorkbook } from "../state/workbook.ts";
import { ContributionRows } from "./contribution-rows.tsx";
import { formInput, listInput, typedRowsInput } from "./fbs-inputs.ts";
import { FbsFactorTableView, FbsSupplementTables } from "./fbs-results.tsx";
import { createFactorFormula, createPensionFormulas } from "./formulas.ts";
import { renumberContributionError, toContributionGrid } from "./typed-contributions.ts";

export default function FbsView(): ReactElement {
  const inExcel = useWorkbook() !== undefined;
  const valid = useFieldsValid();
  const [form, typedRows] = [useStore(formInput), useStore(typedRowsInput)];
  const { edition, birthYear, startYear, benefit, isLive } = form;
  const ownRange = useRange(edition === "own" ? form.ownFactors : undefined);
  const laterRange = useRange(form.laterFactors);
  const list = useList(
    listInput,
    "contributions",
    useMemo(() => ({ date: toSerialDay(startYear, 12, 31) }), [startYear]),
  );
  const [startsOpen] = useState({ list: list.hasSource, later: form.laterFactors !== undefined });

  const hasRevaluation = startYear !== REVALUATION_YEAR;
  const contributions = list.hasSource ? list.outcome?.clean?.rows : toContributionGrid(typedRows, hasRevaluation);
  const {
    outcome,
    picks: [{ picked }],
  } = list;
  const cells = {
    ownFactors: ownRange.picked,
    laterFactors: laterRange.picked,
    list: useMemo(() => createImportedListArgument("contributions", outcome, picked), [outcome, picked]),
  };
  const factorCase = { ...form, ownFactors: cells.ownFactors?.grid, laterFactors: cells.laterFactors?.grid };
  const hasFactors = edition !== "own" || cells.ownFactors !== undefined;
  const factors = hasFactors ? tryOrError(() => computeFbsFactorTable(factorCase)) : undefined;
  const own = valid && hasFactors && contributions ? { ...factorCase, contributions } : undefined;
  const lines = own && tryOrError(() => computeFbsPensionRows(own));

  return (
    <Columns>
      <Stack>
        <Section>
          <Note>{translate(texts.intro)}</Note>
          <FieldGrid>
            <SelectField
              label={translate(basisTexts.sex)}
              {...bindField(formInput, form, "sex")}
              choices={toSelectChoices({ m: sexTexts.m, f: sexTexts.f })}
            />
            <NumberField
              label={translate(basisTexts.birthYear)}
              {...bindField(formInput, form, "birthYear")}
              type={calendarYearType}
            />
            <NumberField
              label={translate(texts.start)}
              {...bindField(formInput, form, "startYear")}
              type={calendarYearType}
            />
            <SelectField
              label={translate(texts.benefit)}
              {...bindField(formInput, form, "benefit")}
              choices={toSelectChoices(fbsBenefitTexts)}
            />
          </FieldGrid>
          {benefit === "survivor" && <Note>{translate(texts.survivorHint)}</Note>}
        </Section>
        <Section title={translate(texts.contributions)}>
          {!list.hasSource && <ContributionRows hasRevaluation={hasRevaluation} />}
          <Note>
            {!list.hasSource && translate(texts.schilling)}{" "}
            {hasRevaluation && translate(texts.builtInRevaluation, { year: REVALUATION_YEAR })}
          </Note>
          <Disclosure title={translate(texts.fromList)} hasFields startsOpen={startsOpen.list}>
            <ListPicker list={list} label={translate(listViewTexts.list)} hint={translate(texts.listHint)} />
          </Disclosure>
          {list.outcome?.clean && <ListCheck findings={list.outcome.findings} />}
        </Section>
      </Stack>
      <Stack>
        <Section title={translate(texts.result)}>
          {!valid && <Note>{translate(componentTexts.correctFields)}</Note>}
          {valid &&
            !contributions &&
            (list.outcome ? (
              <OpenQuestionsNote />
            ) : (
              <Note>{translate(list.hasSource ? texts.listFirst : texts.enterFirst)}</Note>
            ))}
          {valid && !hasFactors && <Note>{translate(texts.factorsFirst)}</Note>}
          {lines instanceof Error && (
            <ErrorBar error={list.hasSource ? lines : renumberContributionError(lines, typedRows)} />
          )}
          {own && lines && !(lines instanceof Error) && (
            <>
              {edition === "1985-draft" && <Notice intent="warning">{translate(editionNotes[edition])}</Notice>}
              <FbsSupplementTables lines={lines} formulas={createPensionFormulas(own, cells, lines)} />
              <Note>{translate(texts.conventions)}</Note>
              {inExcel && (
                <OutputModeField isLive={isLive} fits onChange={(next) => updateInput(formInput, { isLive: next })} />
              )}
              <ExportSheetsButton
                fileName={translate(texts.title)}
                sheets={(taken) => buildFbsSheets(own, inExcel && isLive, taken.sheets)}
              />
            </>
          )}
        </Section>
        <Section title={translate(texts.factors)}>
          <SelectField
            label={translate(texts.edition)}
            {...bindField(formInput, form, "edition")}
            choices={toSelectChoices(editionTexts)}
            hint={translate(editionNotes[edition])}
          />
          {edition === "own" && (
            <RangePicker
              label={translate(texts.ownFactors)}
              hint={translate(texts.ownHint)}
              range={ownRange}
              onChange={(source) => updateInput(formInput, { ownFactors: source })}
            />
          )}
          <Disclosure title={translate(texts.laterTitle)} hasFields startsOpen={startsOpen.later}>
            <RangePicker
              label={translate(texts.laterFactors)}
              hint={`${translate(texts.laterHint)} ${translate(texts.ownHint)}`}
              range={laterRange}
              onChange={(source) => updateInput(formInput, { laterFactors: source })}
            />
          </Disclosure>
          {[ownRange, laterRange].some(({ source }) => source?.kind === "file" && isConfidentialFile(source.file)) && (
            <ConsentField />
          )}
          {factors instanceof Error && <ErrorBar error={factors} />}
          {factors && !(factors instanceof Error) && (
            <FbsFactorTableView
              key={[factors[0], startYear - birthYear, benefit].join()}
              factors={factors}
              pensionAge={startYear - birthYear}
              isStandalone={benefit === "standalone"}
              formula={createFactorFormula(form, cells, factors)}
            />
          )}
        </Section>
      </Stack>
    </Columns>
  );
}
