import type { ReactElement } from "react";
import { calculatorTexts } from "../../messages/calculator.ts";
import { translate } from "../../messages/language.ts";
import { componentTexts } from "../../messages/pane.ts";
import { BasisFields } from "../components/basis-fields.tsx";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { Columns, Note, Section, Stack } from "../components/layout.tsx";
import { useFieldsValid } from "../components/validity.tsx";
import { Rg99Section } from "../rg99/rg99-section.tsx";
import { useAnnuityBasis } from "../state/annuity-options.ts";
import { useTable } from "../state/tables.ts";
import { useWorkbook } from "../state/workbook.ts";
import { AnnuityOptionsPanel } from "./annuity-options.tsx";
import { PresentValueList } from "./present-values.tsx";
import { RatesChart } from "./rates-chart.tsx";
import { buildCalculatorSheets } from "./value-sheets.ts";
import { evaluateRatesCall } from "./values.ts";

export default function CalculatorView(): ReactElement {
  const basis = useAnnuityBasis();
  const table = useTable(basis.table);
  const inExcel = useWorkbook() !== undefined;
  const ready = useFieldsValid() && !(table.table instanceof Error);
  const { result: rates, formula } = evaluateRatesCall(basis, table);
  const hasRates = ready && !(rates instanceof Error);
  return (
    <Columns>
      <Stack>
        <Section>
          <BasisFields />
        </Section>
        <Section title={translate(calculatorTexts.presentValues)}>
          {!ready && <Note>{translate(componentTexts.correctFields)}</Note>}
          <PresentValueList basis={basis} table={table} hidden={!ready} />
          <AnnuityOptionsPanel />
        </Section>
        <Rg99Section />
      </Stack>
      <Stack>
        {hasRates && (
          <Section title={translate(calculatorTexts.rates)}>
            <RatesChart rates={rates} formula={formula} table={table} age={basis.age} />
          </Section>
        )}
        {!inExcel && (
          <Section title={translate(calculatorTexts.downloadTitle)}>
            <Note>{translate(calculatorTexts.downloadNote)}</Note>
            <ExportSheetsButton
              appearance="secondary"
              downloadLabel={translate(calculatorTexts.download)}
              disabled={!hasRates}
              fileName={`${table.name}-${basis.sex}-${basis.birthYear}`}
              sheets={() => buildCalculatorSheets(basis, table)}
            />
          </Section>
        )}
        <Note>{translate(calculatorTexts.notice)}</Note>
      </Stack>
    </Columns>
  );
}
