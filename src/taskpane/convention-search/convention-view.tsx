import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo } from "react";
import * as v from "valibot";
import { calendarYearType } from "../../cells/value-types.ts";
import { searchOptions, type SearchOutcome } from "../../functions/convention-search/search.ts";
import { BENEFIT_CODES } from "../../kernel/valuation/benefits.ts";
import { conventionTexts as texts } from "../../messages/convention-search.ts";
import { BENEFIT_MEANINGS } from "../../messages/formula-workbook.ts";
import { translate } from "../../messages/language.ts";
import { AnnuityOptionsPanel } from "../calculator/annuity-options.tsx";
import { BasisFields } from "../components/basis-fields.tsx";
import { NumberField, SelectField } from "../components/fields.tsx";
import { JobProgress, useJob } from "../components/job.tsx";
import { Actions, Columns, FieldGrid, Note, Section, Stack } from "../components/layout.tsx";
import { getPaneTableTitle } from "../components/table-picker.tsx";
import { useFieldsValid } from "../components/validity.tsx";
import { RangePicker } from "../ranges/range-picker.tsx";
import { rangeSourceSchema } from "../ranges/range-source.ts";
import { useRange } from "../ranges/use-range.ts";
import { useAnnuityBasis } from "../state/annuity-options.ts";
import { bindField, defineInput } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { useTable } from "../state/tables.ts";
import { ConventionResult } from "./convention-result.tsx";
import { createSearchRequest, runSearch, type SearchSettings } from "./search-request.ts";

const oldResultsInput = defineInput("convention.oldResults", v.optional(rangeSourceSchema), undefined);
const settingsInput = defineInput<SearchSettings>(
  "convention.settings",
  v.object({
    benefit: v.picklist(BENEFIT_CODES),
    valuationYear: v.optional(v.number()),
    tolerance: v.optional(v.number()),
  }),
  { benefit: "p" },
);

function formatAgeGapNote(gap: number): string {
  return translate(gap < 0 ? texts.wifeOlder : texts.wifeYounger, { years: Math.abs(gap) });
}

export default function ConventionView(): ReactElement {
  const basis = useAnnuityBasis();
  const table = useTable(basis.table);
  const valid = useFieldsValid();
  const settings = useStore(settingsInput);
  const range = useRange(useStore(oldResultsInput));
  const { picked } = range;
  const request = useMemo(
    () => createSearchRequest(basis, table, settings, picked?.grid),
    [basis, table, settings, picked],
  );
  const job = useJob<SearchOutcome>();
  const { cancel } = job;
  // Discard the result as soon as an input changes.
  useEffect(cancel, [cancel, request]);

  const benefits = BENEFIT_CODES.map((value) => ({
    value,
    label: `${value}: ${translate(BENEFIT_MEANINGS[value]).trim()}`,
  }));
  const personFields = [
    ...(settings.valuationYear === undefined || request.hasSpouse ? (["birthYear"] as const) : []),
    ...(request.hasSpouse ? (["spouseBirthYear"] as const) : []),
  ];
  return (
    <Columns>
      <Section title={translate(texts.title)}>
        <Note>{translate(texts.about)}</Note>
        <RangePicker
          label={translate(texts.oldResults)}
          hint={translate(texts.oldResultsHint)}
          range={range}
          onChange={oldResultsInput.set}
          isConfidential
        />
        <BasisFields fields={["table", "sex", ...personFields, "group", "selectAge", "interest", "pensionAge"]} />
        {request.spouseAgeGap !== undefined && <Note>{formatAgeGapNote(request.spouseAgeGap)}</Note>}
        <FieldGrid>
          <SelectField
            {...bindField(settingsInput, settings, "benefit")}
            label={translate(texts.benefit)}
            choices={benefits}
            wide
          />
          <NumberField
            {...bindField(settingsInput, settings, "valuationYear")}
            label={translate(texts.valuationYear)}
            hint={translate(texts.valuationYearHint)}
            type={calendarYearType}
            optional
          />
          <NumberField
            {...bindField(settingsInput, settings, "tolerance")}
            label={translate(texts.tolerance)}
            hint={translate(texts.toleranceHint)}
            type={searchOptions.options.tolerance.type}
            optional
          />
        </FieldGrid>
        <AnnuityOptionsPanel />
        {basis.options !== "" && <Note>{translate(texts.optionsNotSearched)}</Note>}
        <Actions>
          <Button
            appearance="primary"
            disabled={!picked || !valid}
            disabledFocusable={job.running}
            onClick={() => picked && job.start(() => runSearch(request, picked.grid))}
          >
            {translate(texts.search)}
          </Button>
        </Actions>
        <JobProgress job={job} label={translate(texts.searching)} />
      </Section>
      <Stack>
        {job.result && picked && valid && (
          <ConventionResult
            outcome={job.result}
            request={request}
            oldResults={picked}
            basis={translate(texts.basis, {
              source: picked.source,
              table: getPaneTableTitle(table),
              percent: 100 * basis.interest,
              pensionAge: basis.pensionAge,
            })}
          />
        )}
      </Stack>
    </Columns>
  );
}
