import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect } from "react";
import * as v from "valibot";
import type { AuditFinding } from "../../audit/figure.ts";
import { startAudit } from "../../functions/audit/request.ts";
import type { Job } from "../../kernel/job.ts";
import { auditTexts } from "../../messages/audit.ts";
import { getLanguage, translate } from "../../messages/language.ts";
import { FormulaList } from "../components/formula-list.tsx";
import { JobProgress, useJob } from "../components/job.tsx";
import { Actions, Columns, Disclosure, FieldGrid, Note, Section, Stack } from "../components/layout.tsx";
import { RangePicker } from "../ranges/range-picker.tsx";
import { useFieldsValid } from "../components/validity.tsx";
import { rangeSourceSchema } from "../ranges/range-source.ts";
import { useRange } from "../ranges/use-range.ts";
import { bindField, defineInput, updateInput } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { TablePicker } from "../components/table-picker.tsx";
import { type PaneTable, useTable } from "../state/tables.ts";
import { FigureList } from "./figure-list.tsx";
import { createAuditFormula } from "./formula.ts";
import { AuditSummary } from "./summary.tsx";

interface TableChoice {
  readonly table?: PaneTable;
  readonly label: string;
  readonly picker: ReactElement;
}

const formSchema = v.object({
  table2018: v.string(),
  table2008: v.string(),
  mixed2018: v.string(),
  mixed2008: v.string(),
  partners: v.optional(rangeSourceSchema),
});
const formInput = defineInput("audit.form", formSchema, { table2018: "", table2008: "", mixed2018: "", mixed2008: "" });

function useTableChoice(name: "table2018" | "table2008" | "mixed2018" | "mixed2008"): TableChoice {
  const { value: id, onChange } = bindField(formInput, useStore(formInput), name);
  const table = useTable(id);
  const label = translate(auditTexts[name]);
  const picker = <TablePicker label={label} none={translate(auditTexts.none)} value={id} onChange={onChange} />;
  return { table: id === "" ? undefined : table, label, picker };
}

export default function AuditView(): ReactElement {
  const newer = useTableChoice("table2018");
  const older = useTableChoice("table2008");
  const newerMixed = useTableChoice("mixed2018");
  const olderMixed = useTableChoice("mixed2008");
  const tables = [newer, older, newerMixed, olderMixed].map(({ table }) => table);
  const [table2018, table2008, mixed, mixed2008] = tables;
  const partnersSource = useStore(formInput).partners;
  const partnersRange = useRange(table2018 && partnersSource);
  const partners = partnersRange.picked;
  const job = useJob<AuditFinding[]>();

  // Discard the findings when a table changes, or when the language does, as their notes are in the run's language.
  const { cancel } = job;
  const notesLanguage = getLanguage();
  useEffect(cancel, [cancel, table2018, table2008, mixed, mixed2008, partners, notesLanguage]);

  const run = (): Job<AuditFinding[]> =>
    startAudit({
      table: table2018?.argument,
      table2008: table2008?.argument,
      partners: partners?.grid,
      mixed: mixed?.argument,
      mixed2008: mixed2008?.argument,
    }).findings;
  const hasFault = !useFieldsValid() || tables.some((chosen) => chosen?.table instanceof Error);
  const none = translate(auditTexts.none);
  const named = ({ label, table }: TableChoice): string[] => [label, table?.name ?? none];
  const supplied = [
    ...[newer, older, newerMixed, olderMixed].map(named),
    [translate(auditTexts.partners), partners?.source ?? none],
  ];

  return (
    <Columns>
      <Stack>
        <Section title={translate(auditTexts.title)}>
          <Note>{translate(auditTexts.intro)}</Note>
          <FieldGrid>
            {newer.picker}
            {older.picker}
          </FieldGrid>
          {table2018 && (
            <Disclosure hasFields title={translate(auditTexts.partnersTitle)}>
              <RangePicker
                label={translate(auditTexts.partners)}
                hint={translate(auditTexts.partnersHint)}
                isConfidential
                range={partnersRange}
                onChange={(source) => updateInput(formInput, { partners: source })}
              />
            </Disclosure>
          )}
          <Disclosure title={translate(auditTexts.mixedTitle)}>
            <FieldGrid>
              {newerMixed.picker}
              {olderMixed.picker}
            </FieldGrid>
          </Disclosure>
          <Actions>
            <Button
              appearance="primary"
              disabled={hasFault}
              disabledFocusable={job.running}
              onClick={() => job.start(run)}
            >
              {translate(auditTexts.run)}
            </Button>
          </Actions>
          <JobProgress job={job} />
        </Section>
        {job.result && <AuditSummary findings={job.result} />}
        {job.result && <FormulaList formulas={[createAuditFormula(tables, partners, job.result)]} />}
      </Stack>
      <Stack>{job.result && <FigureList findings={job.result} supplied={supplied} />}</Stack>
    </Columns>
  );
}
