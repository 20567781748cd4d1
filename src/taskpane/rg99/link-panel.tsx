import { Button } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import type { Workbook } from "../../excel/workbook/workbook.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { translate } from "../../messages/language.ts";
import { basisTexts } from "../../messages/pane.ts";
import { rg99Texts } from "../../messages/rg99.ts";
import { CheckField } from "../components/fields.tsx";
import { OverwriteConfirmation } from "../components/insert-button.tsx";
import { JobProgress, useJob } from "../components/job.tsx";
import { Actions, Note, Stack } from "../components/layout.tsx";
import { Message, Notice, SuccessNotice } from "../components/messages.tsx";
import { useStore } from "../state/store.ts";
import { type LinkedSheets, restoreDefaults } from "./linked-sheets.ts";
import { linkEnabledInput, type SheetLink } from "./sheet-link.ts";

interface Props {
  readonly workbook: Workbook;
  readonly link: SheetLink;
}

function RestoreButton({
  workbook,
  link,
  sheets,
  departs,
}: Props & { readonly sheets: LinkedSheets; readonly departs?: boolean }): ReactElement {
  const [asking, setAsking] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const job = useJob<true>();

  function answer(overwrite: boolean, refocus: boolean): void {
    setAsking(false);
    if (refocus) button.current?.focus();
    if (!overwrite) return;
    void job.start(async (): Promise<true> => {
      await restoreDefaults(workbook, sheets);
      await link.refresh();
      return true;
    });
  }

  const names = sheets.constants === undefined ? [sheets.parameter] : [sheets.parameter, sheets.constants];
  return (
    <Stack>
      <Actions>
        <Button ref={button} disabledFocusable={job.running} onClick={() => setAsking(true)}>
          {translate(rg99Texts.restore)}
        </Button>
      </Actions>
      {asking && (
        <OverwriteConfirmation text={translate(rg99Texts.restoreQuestion, { sheets: names })} onAnswer={answer} />
      )}
      <JobProgress job={job} cancellable={false} />
      {job.result && !departs && !asking && <SuccessNotice>{translate(rg99Texts.restored)}</SuccessNotice>}
    </Stack>
  );
}

interface PanelProps extends Props {
  readonly paused: boolean;
  readonly hasOptions: boolean;
}

/** Shows which sheet the pane is linked to and why they differ, if they do. Offers to restore the defaults. */
export function LinkPanel({ workbook, link, paused, hasOptions }: PanelProps): ReactElement {
  const enabled = useStore(linkEnabledInput);
  const { sheets, departs, differing = [], fault } = useStore(link.state);
  return (
    <Stack>
      {sheets && (
        <CheckField
          label={translate(rg99Texts.keepInStep, { sheet: sheets.parameter })}
          value={enabled}
          onChange={(on) => link.setEnabled(on)}
        />
      )}
      {sheets && enabled && paused && <Note>{translate(rg99Texts.paused)}</Note>}
      {sheets && !paused && hasOptions && <Notice intent="warning">{translate(rg99Texts.withoutOptions)}</Notice>}
      {fault && (
        <Notice intent="warning">
          <Stack>
            <span>
              {sheets && `${translate(rg99Texts.outOfStep)} `}
              <Message text={formatErrorMessage(fault)} />
            </span>
            <Actions>
              <Button size="small" onClick={() => link.refresh()}>
                {translate(rg99Texts.retry)}
              </Button>
            </Actions>
          </Stack>
        </Notice>
      )}
      {sheets && differing.length > 0 && (
        <Notice intent="warning">
          <Stack>
            <span>
              {translate(rg99Texts.changedElsewhere, {
                choices: differing.map((key) => basisTexts[key]),
                sheet: sheets.parameter,
              })}
            </span>
            <Actions>
              <Button size="small" onClick={() => link.settle("pane")}>
                {translate(rg99Texts.writeToSheet)}
              </Button>
              <Button size="small" onClick={() => link.settle("sheet")}>
                {translate(rg99Texts.takeFromSheet)}
              </Button>
            </Actions>
          </Stack>
        </Notice>
      )}
      {departs && <Notice intent="warning">{translate(rg99Texts.departs)}</Notice>}
      {sheets && <RestoreButton workbook={workbook} link={link} sheets={sheets} departs={departs} />}
    </Stack>
  );
}
