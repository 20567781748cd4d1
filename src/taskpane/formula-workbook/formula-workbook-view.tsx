import { type ReactElement, useMemo } from "react";
import type { UsedWorkbookNames } from "../../excel/workbook/workbook.ts";
import { formatAnnuityConventions } from "../../functions/tables/conventions.ts";
import { Table } from "../../functions/tables/table.ts";
import { formulaViewTexts as texts } from "../../messages/formula-workbook-view.ts";
import { translate } from "../../messages/language.ts";
import { componentTexts } from "../../messages/pane.ts";
import { buildFormulaWorkbook, formatOmittedBenefitNotes } from "../../sheets/formula-workbook/index.ts";
import { readFormulaWorkbookRequest } from "../../sheets/formula-workbook/request.ts";
import { AnnuityOptionsPanel } from "../calculator/annuity-options.tsx";
import { BasisFields } from "../components/basis-fields.tsx";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { Columns, Note, Section } from "../components/layout.tsx";
import { ErrorBar, Message, Notice } from "../components/messages.tsx";
import { useFieldsValid } from "../components/validity.tsx";
import { tryOrError } from "../state/try-or-error.ts";
import { resolveCallOptions, useAnnuityBasis } from "../state/annuity-options.ts";
import { useTable } from "../state/tables.ts";
import { useWorkbook } from "../state/workbook.ts";

export default function FormulaWorkbookView(): ReactElement {
  const basis = useAnnuityBasis();
  const table = useTable(basis.table);
  const inExcel = useWorkbook() !== undefined;
  const valid = useFieldsValid();
  const request = useMemo(
    () => ({
      ...basis,
      table: table.argument,
      tableOrigin: table.origin === "built-in" ? undefined : table.name,
      options: resolveCallOptions(basis, table, true),
    }),
    [basis, table],
  );
  const valuation = useMemo(
    () => (table.table instanceof Error ? table.table : tryOrError(() => readFormulaWorkbookRequest(request))),
    [table, request],
  );
  const delivery = {
    fileName: `${table.name}-${basis.sex}-${basis.birthYear}-${translate(texts.fileName)}`,
    sheets: (taken: UsedWorkbookNames) => buildFormulaWorkbook(request, taken).sheets,
  };
  return (
    <Columns>
      <Section title={translate(texts.title)}>
        <Note>{translate(texts.about)}</Note>
        <BasisFields />
        <AnnuityOptionsPanel startsOpen />
      </Section>
      <Section title={translate(texts.contents)}>
        {!valid && <Note>{translate(componentTexts.correctFields)}</Note>}
        {valid &&
          (valuation instanceof Error ? (
            <ErrorBar error={valuation} />
          ) : (
            <>
              <Note>
                {formatAnnuityConventions(table.table as Table, basis.frequency, valuation.options).join(" ")}
              </Note>
              <Note>{translate(texts.benefits, { benefits: [...valuation.benefits.keys()] })}</Note>
              {formatOmittedBenefitNotes(valuation.leftOut).map((note) => (
                <Notice key={note} intent="warning">
                  <Message text={note} />
                </Notice>
              ))}
              <ExportSheetsButton {...delivery} alwaysDownload />
              {inExcel && (
                <ExportSheetsButton {...delivery} appearance="secondary" label={translate(texts.addSheets)} />
              )}
            </>
          ))}
      </Section>
    </Columns>
  );
}
