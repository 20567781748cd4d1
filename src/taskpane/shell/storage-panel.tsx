import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { translate } from "../../messages/language.ts";
import { storageFaultTexts, storageTexts as texts } from "../../messages/storage.ts";
import { ConsentField } from "../components/consent-field.tsx";
import { Actions, Disclosure, Note } from "../components/layout.tsx";
import { Notice, SuccessNotice } from "../components/messages.tsx";
import { forgetInputs } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { useWorkbook } from "../state/workbook.ts";
import { setStorageFault, type StorageFault, storageFaultsStore } from "../storage/faults.ts";
import { VIEWS } from "../views.ts";

function formatSubject({ kind, subject }: StorageFault): string {
  if (kind === "fileNotStored") return subject;
  return translate(VIEWS.find(({ id }) => id === subject.split(".")[0])?.title ?? texts.sharedInputs);
}

export function StorageFaultNotices(): ReactElement[] {
  return [...Map.groupBy(useStore(storageFaultsStore), ({ kind }) => kind)].map(([kind, faults]) => (
    <Notice key={kind} intent="warning">
      {translate(storageFaultTexts[kind], { subjects: [...new Set(faults.map(formatSubject))].join(", ") })}{" "}
      <Button size="small" onClick={() => faults.forEach(({ subject }) => setStorageFault(subject, undefined))}>
        {translate(texts.dismiss)}
      </Button>
    </Notice>
  ));
}

/** Stands below every view. */
export function StoragePanel(): ReactElement {
  const [forgetCount, setForgetCount] = useState(0);
  async function forget(): Promise<void> {
    await forgetInputs();
    if (storageFaultsStore.get().length === 0) setForgetCount(forgetCount + 1);
  }
  return (
    <Disclosure title={translate(texts.title)}>
      <Note>{translate(useWorkbook() ? texts.inWorkbook : texts.inBrowser)}</Note>
      <ConsentField />
      <Note>{translate(texts.consentHint)}</Note>
      <Actions>
        <Button onClick={forget}>{translate(texts.forget)}</Button>
      </Actions>
      <Note>{translate(texts.forgetHint)}</Note>
      {forgetCount > 0 && <SuccessNotice key={forgetCount}>{translate(texts.forgotten)}</SuccessNotice>}
    </Disclosure>
  );
}
