import { type ReactElement, useEffect, useRef, useState } from "react";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { translate } from "../../messages/language.ts";
import { rg99Texts } from "../../messages/rg99.ts";
import { buildRg99FormulaSheets, buildRg99LiveSheets, createRg99Names } from "../../sheets/rg99/index.ts";
import { readRg99Request } from "../../sheets/rg99/request.ts";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { Note, Section } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import { resolveCallOptions, useAnnuityBasis } from "../state/annuity-options.ts";
import { useTable } from "../state/tables.ts";
import { tryOrError } from "../state/try-or-error.ts";
import { useWorkbook } from "../state/workbook.ts";
import { LinkPanel } from "./link-panel.tsx";
import { SheetLink, toRg99Choices } from "./sheet-link.ts";

/** The "Create workbook" button and, once the rg99 sheets exist, their link with the pane. */
export function Rg99Section(): ReactElement {
  const workbook = useWorkbook();
  const basis = useAnnuityBasis();
  const choices = toRg99Choices(basis);
  const options = resolveCallOptions(basis, useTable(basis.table), true);
  const request = choices && tryOrError(() => readRg99Request({ ...choices, options }));
  const inputs = request instanceof Error ? undefined : request;
  const section = useRef<HTMLDivElement>(null);
  const [link] = useState(
    // eslint-disable-next-line react-hooks/refs -- SheetLink calls this function only after it has started
    () => workbook && new SheetLink(workbook, () => section.current?.closest("[hidden]") === null),
  );
  useEffect(() => link?.start(), [link]);
  const fileName = `AVOE1999P-RG99-${choices?.sex}-${choices?.birthYear}`;
  return (
    <div ref={section}>
      <Section title={translate(rg99Texts.title)}>
        {!choices && <Note>{translate(rg99Texts.needsTable)}</Note>}
        {request instanceof Error && <Notice intent="warning">{formatErrorMessage(request)}</Notice>}
        {workbook && (
          <>
            <Note>{translate(rg99Texts.inExcel)}</Note>
            <ExportSheetsButton
              label={translate(rg99Texts.create)}
              fileName={fileName}
              disabled={!inputs}
              sheets={(taken) => (inputs ? buildRg99LiveSheets(inputs, createRg99Names(taken)) : [])}
              onDelivered={() => link?.refresh()}
            />
          </>
        )}
        {workbook && link && (
          <LinkPanel workbook={workbook} link={link} paused={!choices} hasOptions={basis.options !== ""} />
        )}
        <Note>{translate(workbook ? rg99Texts.alsoAlone : rg99Texts.inBrowser)}</Note>
        <ExportSheetsButton
          alwaysDownload
          downloadLabel={translate(rg99Texts.download)}
          fileName={fileName}
          appearance="secondary"
          disabled={!inputs}
          sheets={() => (inputs ? buildRg99FormulaSheets(inputs) : [])}
        />
      </Section>
    </div>
  );
}
