import { Button } from "@fluentui/react-components";
import { ArrowClockwise16Regular } from "@fluentui/react-icons/svg/arrow-clockwise";
import { type ReactElement, useEffect } from "react";
import { tableListTexts } from "../../messages/basis.ts";
import { translate } from "../../messages/language.ts";
import { Actions, Columns, Note, Section, Stack } from "../components/layout.tsx";
import { ErrorBar } from "../components/messages.tsx";
import { useStore } from "../state/store.ts";
import { refreshTables, tableListErrorStore, useTables } from "../state/tables.ts";
import { useWorkbook } from "../state/workbook.ts";
import { TableList } from "./table-list.tsx";
import { TemplateForm } from "./template-form.tsx";

export default function TablesView(): ReactElement {
  const inExcel = useWorkbook() !== undefined;
  const tables = useTables();
  const failure = useStore(tableListErrorStore);
  const own = tables.filter(({ origin }) => origin !== "built-in");
  useEffect(() => void refreshTables(), []);
  return (
    <Columns>
      <Section title={translate(tableListTexts.builtIn)}>
        <TableList tables={tables.filter(({ origin }) => origin === "built-in")} />
      </Section>
      <Stack>
        <Section title={translate(inExcel ? tableListTexts.inWorkbook : tableListTexts.imported)}>
          <ErrorBar error={failure} />
          {own.length > 0 ? (
            <TableList tables={own} />
          ) : (
            <Note>{translate(inExcel ? tableListTexts.noneInWorkbook : tableListTexts.noneImported)}</Note>
          )}
          {own.length === 0 && <Note>{translate(tableListTexts.licensed)}</Note>}
          {inExcel && (
            <Actions>
              <Button size="small" icon={<ArrowClockwise16Regular />} onClick={refreshTables}>
                {translate(tableListTexts.refresh)}
              </Button>
            </Actions>
          )}
        </Section>
        <TemplateForm />
      </Stack>
    </Columns>
  );
}
