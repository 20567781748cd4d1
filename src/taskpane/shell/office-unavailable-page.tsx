import { Button, FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { OFFICE_JS_ORIGIN } from "../../excel/host.ts";
import { translate } from "../../messages/language.ts";
import { officeMissingTexts as texts } from "../../messages/pane.ts";
import { Actions, Code, Note, Stack } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import { appearanceStore, createFluentTheme } from "./theme.ts";

const useStyles = makeStyles({
  page: { boxSizing: "border-box", minHeight: "100vh", padding: "12px 8px" },
  title: { margin: 0, fontSize: tokens.fontSizeBase400 },
});

/** What the pane shows while Office.js does not start. */
export function OfficeUnavailablePage({ onGiveUp }: { onGiveUp(): void }): ReactElement {
  const styles = useStyles();
  return (
    <FluentProvider theme={createFluentTheme(appearanceStore.get())}>
      <main className={styles.page}>
        <Stack>
          <h1 className={styles.title}>{translate(texts.title)}</h1>
          <Notice intent="warning">{translate(texts.cause)}</Notice>
          <Code>{OFFICE_JS_ORIGIN}</Code>
          <Note>{translate(texts.remedy)}</Note>
          <Actions>
            <Button appearance="primary" onClick={() => location.reload()}>
              {translate(texts.reload)}
            </Button>
            <Button onClick={onGiveUp}>{translate(texts.without)}</Button>
          </Actions>
        </Stack>
      </main>
    </FluentProvider>
  );
}
