import { Button, Spinner } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useEffect, useReducer, useState } from "react";
import { translate } from "../../messages/language.ts";
import { manualTexts } from "../../messages/manual.ts";
import { shellTexts } from "../../messages/pane.ts";
import { Actions } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";

const contentByPath = new Map<string, unknown>();

async function loadFile(path: string): Promise<void> {
  // The names have no hash, so a cached file is revalidated.
  const response = await fetch(path, { cache: "no-cache" });
  if (!response.ok) throw new Error(`Request for ${path} failed with status ${response.status}.`);
  contentByPath.set(path, await response.json());
}

interface Props<T> {
  readonly path: string;
  children(content: T): ReactNode;
}

/** Fetches a JSON file of the manual once, and renders `children` with it. A failed request can be repeated. */
export function FileLoader<T>({ path, children }: Props<T>): ReactElement {
  const [failedPath, setFailedPath] = useState<string>();
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const [content, hasFailed] = [contentByPath.get(path), failedPath === path];
  useEffect(() => {
    if (content === undefined && !hasFailed) loadFile(path).then(rerender, () => setFailedPath(path));
  }, [path, content, hasFailed]);

  if (content !== undefined) return <>{children(content as T)}</>;
  if (!hasFailed) return <Spinner size="small" label={translate(shellTexts.loading)} />;
  return (
    <>
      <Notice intent="warning">{translate(manualTexts.loadFailed, { file: path })}</Notice>
      <Actions>
        <Button onClick={() => setFailedPath(undefined)}>{translate(shellTexts.retry)}</Button>
      </Actions>
    </>
  );
}
