import { Button, makeStyles, mergeClasses } from "@fluentui/react-components";
import { ArrowLeft16Regular } from "@fluentui/react-icons/svg/arrow-left";
import { type MouseEvent, type ReactElement, type ReactNode, useEffect, useRef } from "react";
import { Note, Section, Stack, WIDE_MEDIA_QUERY } from "../components/layout.tsx";
import { openView } from "../shell/route.ts";

const useStyles = makeStyles({
  columns: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    alignItems: "start",
    [WIDE_MEDIA_QUERY]: { gridTemplateColumns: "minmax(0, 1fr) minmax(0, 2fr)", gap: "14px" },
  },
  list: { [WIDE_MEDIA_QUERY]: { position: "sticky", top: "62px", maxHeight: "calc(100vh - 74px)", overflowY: "auto" } },
  detail: { outlineStyle: "none" },
  wideOnly: { display: "none", [WIDE_MEDIA_QUERY]: { display: "block" } },
  back: { alignSelf: "flex-start", [WIDE_MEDIA_QUERY]: { display: "none" } },
});

interface Props {
  /** The id of the view, whose own route shows the list alone. */
  readonly view: string;
  readonly list: ReactNode;
  /** The link to the open entry; undefined if none is open. */
  readonly detailLink: string | undefined;
  readonly backLabel: string;
  /** Shown in a wide window while no entry is open. */
  readonly placeholder: string;
  readonly children: ReactNode;
}

/** A list and its open entry: side by side in a wide window, otherwise one of the two. The focus follows the entry. */
export function ListDetail({ view, list, detailLink, backLabel, placeholder, children }: Props): ReactElement {
  const styles = useStyles();
  const listElement = useRef<HTMLDivElement>(null);
  const detailElement = useRef<HTMLDivElement>(null);
  const clickedLink = useRef<HTMLElement>(null);
  const previousLink = useRef<string>(undefined);
  const isOpen = detailLink !== undefined;

  useEffect(() => {
    if (detailLink !== undefined) {
      const hasFocus = detailElement.current?.contains(document.activeElement);
      if (!hasFocus) detailElement.current?.focus({ preventScroll: true });
    } else if (previousLink.current !== undefined) {
      const entryLink = listElement.current?.querySelector<HTMLElement>(`a[href="${previousLink.current}"]`);
      (clickedLink.current?.isConnected ? clickedLink.current : entryLink)?.focus();
    }
    previousLink.current = detailLink;
  }, [detailLink]);

  function saveClickedLink({ target }: MouseEvent): void {
    clickedLink.current = (target as Element).closest("a");
  }

  return (
    <div className={styles.columns}>
      <div ref={listElement} className={mergeClasses(styles.list, isOpen && styles.wideOnly)} onClick={saveClickedLink}>
        {list}
      </div>
      <div ref={detailElement} tabIndex={-1} className={mergeClasses(styles.detail, !isOpen && styles.wideOnly)}>
        {isOpen ? (
          <Stack>
            <Button
              className={styles.back}
              appearance="subtle"
              size="small"
              icon={<ArrowLeft16Regular />}
              onClick={() => openView(view)}
            >
              {backLabel}
            </Button>
            {children}
          </Stack>
        ) : (
          <Section>
            <Note>{placeholder}</Note>
          </Section>
        )}
      </div>
    </div>
  );
}
