import {
  Button,
  FluentProvider,
  makeStaticStyles,
  makeStyles,
  mergeClasses,
  Spinner,
  tokens,
} from "@fluentui/react-components";
import { type ComponentType, lazy, type ReactElement, Suspense, useEffect, useState } from "react";
import { getHostEnvironment } from "../../excel/host.ts";
import { translate } from "../../messages/language.ts";
import { shellTexts } from "../../messages/pane.ts";
import { HIDDEN_VISUALLY, Stack, WIDE_MEDIA_QUERY } from "../components/layout.tsx";
import { ValidationScope } from "../components/validity.tsx";
import { resetCountStore } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { useWorkbook } from "../state/workbook.ts";
import { type View, VIEWS } from "../views.ts";
import { CalculationNotice } from "./calculation-notice.tsx";
import { ErrorBoundary } from "./error-boundary.tsx";
import { localeStore, switchLanguage } from "./locale.ts";
import { listSectionViews, SectionBar, ViewBar } from "./navigation.tsx";
import { useRouteMemory } from "./route-memory.ts";
import { formatViewLink, useRoute } from "./route.ts";
import { StorageFaultNotices, StoragePanel } from "./storage-panel.tsx";
import { appearanceStore, createFluentTheme } from "./theme.ts";

const PRODUCT = "Pensionstafel";
const PAGE_WIDTH = { boxSizing: "border-box", width: "100%", maxWidth: "1040px", marginInline: "auto" } as const;

// The padding keeps a control that gets the focus clear of the sticky header.
const usePageStyles = makeStaticStyles({ body: { margin: 0 }, html: { scrollPaddingTop: "96px" } });

const useStyles = makeStyles({
  page: { minHeight: "100vh", backgroundColor: tokens.colorNeutralBackground3, overflowWrap: "break-word" },
  header: {
    position: "sticky",
    top: 0,
    zIndex: 3,
    backgroundColor: tokens.colorNeutralBackground1,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  bar: {
    ...PAGE_WIDTH,
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    [WIDE_MEDIA_QUERY]: { flexWrap: "nowrap", columnGap: "16px", paddingInline: "24px" },
  },
  brand: {
    display: "flex",
    alignItems: "center",
    justifyContent: "space-between",
    boxSizing: "border-box",
    width: "100%",
    padding: "6px 4px 0 12px",
    fontSize: tokens.fontSizeBase400,
    fontWeight: tokens.fontWeightSemibold,
    [WIDE_MEDIA_QUERY]: { display: "contents" },
  },
  language: { order: 1, marginLeft: "auto" },
  main: {
    ...PAGE_WIDTH,
    display: "flex",
    flexDirection: "column",
    gap: "10px",
    padding: "10px 8px 24px",
    [WIDE_MEDIA_QUERY]: { gap: "16px", padding: "20px 24px 48px" },
  },
  title: {
    margin: "2px 4px 0",
    fontSize: tokens.fontSizeBase400,
    fontWeight: tokens.fontWeightSemibold,
    [WIDE_MEDIA_QUERY]: { fontSize: tokens.fontSizeBase500 },
  },
  hidden: HIDDEN_VISUALLY,
  loading: { paddingBlock: "48px" },
});

/** The product name and language switch. Not shown in Excel, which shows the name and sets the language itself. */
function Brand(): ReactElement {
  const styles = useStyles();
  const other = useStore(localeStore).language === "de" ? "en" : "de";
  return (
    <div className={styles.brand}>
      <span>{PRODUCT}</span>
      <Button
        className={styles.language}
        appearance="subtle"
        size="small"
        lang={other}
        onClick={() => switchLanguage(other)}
      >
        {shellTexts.languageName[other]}
      </Button>
    </div>
  );
}

/** A view stays mounted once opened, so it keeps its state and its jobs run on. */
function ViewFrame({ view, shown }: { readonly view: View; readonly shown: boolean }): ReactElement {
  const styles = useStyles();
  const load = (): ComponentType => lazy(view.load);
  const [Content, setContent] = useState(load);
  return (
    <div hidden={!shown} data-view={view.id}>
      <ErrorBoundary onRetry={() => setContent(load)}>
        <Suspense fallback={<Spinner className={styles.loading} size="small" label={translate(shellTexts.loading)} />}>
          <ValidationScope>
            <Stack>
              <Content />
            </Stack>
          </ValidationScope>
        </Suspense>
      </ErrorBoundary>
    </div>
  );
}

export function App(): ReactElement {
  usePageStyles();
  const styles = useStyles();
  const appearance = useStore(appearanceStore);
  const { language } = useStore(localeStore);
  const workbook = useWorkbook();
  const resetCount = useStore(resetCountStore);
  const route = useRoute();
  const current = VIEWS.find((view) => view.id === route.view) ?? VIEWS[0];
  const [visited, setVisited] = useState<readonly View[]>([current]);
  if (visited.at(-1) !== current) setVisited([...visited.filter((view) => view !== current), current]);
  useRouteMemory(route, formatViewLink(VIEWS[0].id));
  useEffect(() => {
    document.title = `${translate(current.title)} – ${PRODUCT}`;
  }, [current, language]);

  return (
    <FluentProvider theme={createFluentTheme(appearance)}>
      <div className={styles.page}>
        <header className={styles.header}>
          <div className={styles.bar}>
            {!getHostEnvironment().inExcel && <Brand />}
            <SectionBar visited={visited} />
          </div>
        </header>
        <main className={styles.main}>
          <ViewBar current={current} />
          <StorageFaultNotices />
          {workbook && <CalculationNotice workbook={workbook} />}
          <h1 className={mergeClasses(styles.title, listSectionViews(current.section).length > 1 && styles.hidden)}>
            {translate(current.title)}
          </h1>
          {VIEWS.filter((view) => visited.includes(view)).map((view) => (
            <ViewFrame key={`${view.id} ${resetCount}`} view={view} shown={view === current} />
          ))}
          <StoragePanel />
        </main>
      </div>
    </FluentProvider>
  );
}
