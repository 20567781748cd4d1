import { type ReactElement, useMemo } from "react";
import type { StoredRates } from "../../kernel/reconciliation.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import {
  migrationSheetTexts as headers,
  migrationViewTexts as texts,
  rg99FormTexts,
} from "../../messages/migration.ts";
import { computeRelativeChange, type LargestDifference, reconcileStoredRates } from "../../migration/reconciliation.ts";
import { buildMigrationSheets, formatEffectTerms, type Migration } from "../../migration/sheets.ts";
import { createDifferenceFormula } from "../../migration/formulas.ts";
import { formatComparisonLabel } from "../../migration/labels.ts";
import { BasisFields, toSelectChoices } from "../components/basis-fields.tsx";
import { DataTable } from "../components/data-table.tsx";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { SelectField } from "../components/fields.tsx";
import { formatPercent } from "../components/format.ts";
import { FormulaList, type LabelledFormula } from "../components/formula-list.tsx";
import { Note, Section } from "../components/layout.tsx";
import { ErrorBar } from "../components/messages.tsx";
import { useFieldsValid } from "../components/validity.tsx";
import { tryOrError } from "../state/try-or-error.ts";
import { useBasis } from "../state/basis.ts";
import { useStore } from "../state/store.ts";
import { useWorkbook } from "../state/workbook.ts";
import { sheetFormInput } from "./migration-input.ts";

function LargestTable({
  title,
  kind,
  rows,
  migration: { basis, terms },
}: {
  readonly title: LocalizedText;
  readonly kind: "rate" | "benefit";
  readonly rows: readonly LargestDifference[];
  readonly migration: Pick<Migration, "basis" | "terms">;
}): ReactElement | null {
  if (rows.length === 0) return null;
  const relative = {
    header: translate(headers.relative),
    format: (change: number): string => formatPercent(change, 3, true),
  };
  const formulas = rows.map((largest): LabelledFormula => ({
    label: formatComparisonLabel(largest.of, kind),
    formula: createDifferenceFormula(basis, largest, kind === "benefit" ? terms : undefined),
  }));
  return (
    <Section title={translate(title)}>
      <DataTable
        label={translate(title)}
        columns={["", translate(headers.age), relative]}
        rows={rows.map((largest) => [
          formatComparisonLabel(largest.of, kind),
          largest.age,
          computeRelativeChange(largest),
        ])}
        getSource={(row, column) => (column === 2 ? formulas[row] : undefined)}
      />
      <FormulaList formulas={formulas.filter((_, row) => computeRelativeChange(rows[row]) !== undefined)} />
    </Section>
  );
}

export function MigrationResult({
  file,
  findings,
  basis,
  stored,
}: Pick<Migration, "file" | "findings" | "basis"> & { readonly stored: StoredRates }): ReactElement {
  const { interest, pensionAge, frequency } = useBasis();
  const inExcel = useWorkbook() !== undefined;
  const valid = useFieldsValid();
  const form = useStore(sheetFormInput) ?? (inExcel ? "live" : "formulas");
  const terms = useMemo(() => ({ interest, pensionAge, frequency }), [interest, pensionAge, frequency]);
  const reconciliation = useMemo(
    () => tryOrError(() => reconcileStoredRates(basis, stored, terms)),
    [basis, stored, terms],
  );
  return (
    <Section title={translate(texts.reconciliation)}>
      <BasisFields fields={["interest", "pensionAge", "frequency"]} />
      {valid &&
        (reconciliation instanceof Error ? (
          <ErrorBar error={reconciliation} />
        ) : (
          <>
            <SelectField
              label={translate(texts.form)}
              wide
              value={form}
              choices={toSelectChoices(rg99FormTexts)}
              onChange={sheetFormInput.set}
            />
            <ExportSheetsButton
              label={translate(texts.create)}
              fileName={`${file.replace(/\.\w+$/, "")}-${translate(texts.fileName)}`}
              sheets={(taken) => buildMigrationSheets({ file, findings, basis, terms, reconciliation }, form, taken)}
            />
            <LargestTable
              title={headers.largestInRates}
              kind="rate"
              rows={reconciliation.largestInRates}
              migration={{ basis, terms }}
            />
            <LargestTable
              title={headers.largestInValues}
              kind="benefit"
              rows={reconciliation.largestInValues}
              migration={{ basis, terms }}
            />
            {reconciliation.largestInValues.length > 0 && <Note>{formatEffectTerms({ basis, terms })}</Note>}
          </>
        ))}
    </Section>
  );
}
