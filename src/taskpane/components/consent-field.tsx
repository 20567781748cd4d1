import type { ReactElement } from "react";
import { translate } from "../../messages/language.ts";
import { storageTexts } from "../../messages/storage.ts";
import { consentStore, setConsent } from "../state/files.ts";
import { useStore } from "../state/store.ts";
import { CheckField } from "./fields.tsx";

/** The one switch for confidential files. It stands wherever the user gives one. */
export function ConsentField(): ReactElement {
  return (
    <CheckField wide label={translate(storageTexts.consent)} value={useStore(consentStore)} onChange={setConsent} />
  );
}
