import {
  makeStyles,
  MessageBar,
  MessageBarBody,
  type MessageBarIntent,
  MessageBarTitle,
} from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { createStore } from "../state/store.ts";
import { useMessageLabels } from "./message-labels.ts";

const useStyles = makeStyles({
  bar: { minWidth: 0, width: "100%", boxSizing: "border-box" },
  body: { minWidth: 0, overflowWrap: "anywhere", fontSize: "13px" },
});

interface NoticeProps {
  readonly intent?: MessageBarIntent;
  readonly title?: string;
  readonly children: ReactNode;
}

/** Counts the errors that have been shown. */
const errorCount = createStore(0);

/** An error has the role `alert`, anything else `status`. */
export function Notice({ intent = "info", title, children }: NoticeProps): ReactElement {
  const styles = useStyles();
  useEffect(() => {
    if (intent === "error") errorCount.set(errorCount.get() + 1);
  }, [intent]);
  return (
    <MessageBar
      className={styles.bar}
      intent={intent}
      layout="multiline"
      role={intent === "error" ? "alert" : "status"}
      aria-labelledby={undefined}
    >
      <MessageBarBody className={styles.body}>
        {title && <MessageBarTitle>{title}</MessageBarTitle>}
        {children}
      </MessageBarBody>
    </MessageBar>
  );
}

/** Reports what an action did. It goes with the user's next step or the next error, as it may no longer hold. */
export function SuccessNotice({ children }: { readonly children: ReactNode }): ReactElement | null {
  const [isPast, setPast] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const end = (): void => setPast(true);
    // React must first have handled the step. Rendering before that would reset the field that was changed.
    const endSoon = (): void => void setTimeout(end);
    for (const step of ["input", "drop"]) document.addEventListener(step, endSoon, options);
    document.addEventListener("click", ({ target }) => (target as Element).closest("button") && endSoon(), options);
    const unsubscribe = errorCount.subscribe(end);
    return () => {
      listening.abort();
      unsubscribe();
    };
  }, []);
  return isPast ? null : <Notice intent="success">{children}</Notice>;
}

/** A message of the functions or of a list's check, with the view's labels in place of keys. */
export function Message({ text }: { readonly text: string }): string {
  return useMessageLabels()(text);
}

/** The message of anything thrown; nothing while there is none. */
export function ErrorBar({ error, title }: { readonly error: unknown; readonly title?: string }): ReactElement | null {
  return error ? (
    <Notice intent="error" title={title}>
      <Message text={formatErrorMessage(error)} />
    </Notice>
  ) : null;
}
