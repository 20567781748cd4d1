import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import type { Workbook } from "../../excel/workbook/workbook.ts";
import { translate } from "../../messages/language.ts";
import { shellTexts } from "../../messages/pane.ts";
import { useJob } from "../components/job.tsx";
import { Actions, Stack } from "../components/layout.tsx";
import { ErrorBar, Notice } from "../components/messages.tsx";

/** Excel reports no change of its mode. The user can change it only outside the pane, so it is read on her return. */
function useManualMode(workbook: Workbook): boolean {
  const [isManual, setManual] = useState(false);
  useEffect(() => {
    const check = (): void => void workbook.calculatesManually().then(setManual, console.warn);
    check();
    window.addEventListener("focus", check);
    return () => window.removeEventListener("focus", check);
  }, [workbook]);
  return isManual;
}

/** Stands above every view while Excel calculates manually. */
export function CalculationNotice({ workbook }: { readonly workbook: Workbook }): ReactElement | null {
  const job = useJob<void>();
  if (!useManualMode(workbook)) return null;
  return (
    <>
      <Notice intent="warning">
        <Stack>
          <span>{translate(shellTexts.manualCalculation)}</span>
          <Actions>
            <Button size="small" disabledFocusable={job.running} onClick={() => job.start(() => workbook.calculate())}>
              {translate(shellTexts.calculate)}
            </Button>
          </Actions>
        </Stack>
      </Notice>
      <ErrorBar error={job.error} />
    </>
  );
}
