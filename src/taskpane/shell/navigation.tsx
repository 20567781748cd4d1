import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ArrowImport20Regular } from "@fluentui/react-icons/svg/arrow-import";
import { BookOpen16Regular } from "@fluentui/react-icons/svg/book-open";
import { Calculator20Regular } from "@fluentui/react-icons/svg/calculator";
import { ClipboardTaskListLtr20Regular } from "@fluentui/react-icons/svg/clipboard-task-list-ltr";
import { DataScatter20Regular } from "@fluentui/react-icons/svg/data-scatter";
import { QuestionCircle20Regular } from "@fluentui/react-icons/svg/question-circle";
import { Table20Regular } from "@fluentui/react-icons/svg/table";
import type { ReactElement } from "react";
import { translate } from "../../messages/language.ts";
import { sectionTexts, shellTexts } from "../../messages/pane.ts";
import { FOCUS_RING, FORCED_COLORS_MEDIA_QUERY, WIDE_MEDIA_QUERY } from "../components/layout.tsx";
import { type SectionId, type View, VIEWS } from "../views.ts";
import { getResumeLink } from "./route-memory.ts";
import { formatManualLink, formatViewLink } from "./route.ts";

const ICONS: Readonly<Record<SectionId, ReactElement>> = {
  value: <Calculator20Regular />,
  basis: <Table20Regular />,
  import: <ArrowImport20Regular />,
  build: <DataScatter20Regular />,
  audit: <ClipboardTaskListLtr20Regular />,
  help: <QuestionCircle20Regular />,
};

const useStyles = makeStyles({
  sections: { display: "flex", flexGrow: 1, [WIDE_MEDIA_QUERY]: { flexGrow: 0 } },
  section: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    justifyContent: "center",
    flex: "1 1 auto",
    gap: "1px",
    padding: "7px 2px 5px",
    fontSize: "11px",
    lineHeight: "16px",
    color: tokens.colorNeutralForeground2,
    textDecorationLine: "none",
    borderBottom: "3px solid transparent",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover, color: tokens.colorNeutralForeground2Hover },
    ":focus-visible": { ...FOCUS_RING, outlineOffset: "-2px" },
    [WIDE_MEDIA_QUERY]: {
      flexDirection: "row",
      gap: "6px",
      padding: "14px 12px 11px",
      fontSize: tokens.fontSizeBase300,
    },
    [FORCED_COLORS_MEDIA_QUERY]: { borderBottomColor: "Canvas" },
  },
  currentSection: {
    color: tokens.colorBrandForeground1,
    fontWeight: tokens.fontWeightSemibold,
    borderBottomColor: tokens.colorCompoundBrandStroke,
    [FORCED_COLORS_MEDIA_QUERY]: { borderBottomColor: "Highlight" },
  },
  views: { display: "flex", flexWrap: "wrap", gap: "6px" },
  view: {
    padding: "3px 10px",
    borderRadius: tokens.borderRadiusCircular,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    fontSize: tokens.fontSizeBase200,
    lineHeight: "18px",
    color: tokens.colorNeutralForeground2,
    backgroundColor: tokens.colorNeutralBackground1,
    textDecorationLine: "none",
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover, color: tokens.colorNeutralForeground1Hover },
    ":focus-visible": FOCUS_RING,
    [WIDE_MEDIA_QUERY]: { padding: "5px 14px", fontSize: tokens.fontSizeBase300 },
  },
  currentView: {
    color: tokens.colorNeutralForegroundOnBrand,
    backgroundColor: tokens.colorBrandBackground,
    border: `1px solid ${tokens.colorBrandBackground}`,
    fontWeight: tokens.fontWeightSemibold,
    ":hover": { backgroundColor: tokens.colorBrandBackgroundHover, color: tokens.colorNeutralForegroundOnBrand },
    [FORCED_COLORS_MEDIA_QUERY]: { border: "2px solid Highlight" },
  },
  guide: {
    display: "flex",
    alignItems: "center",
    gap: "4px",
    marginLeft: "auto",
    padding: "4px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: "18px",
    color: tokens.colorBrandForegroundLink,
    textDecorationLine: "none",
    ":hover": { textDecorationLine: "underline" },
    ":focus-visible": FOCUS_RING,
    [WIDE_MEDIA_QUERY]: { fontSize: tokens.fontSizeBase300 },
  },
});

export function listSectionViews(section: SectionId): View[] {
  return VIEWS.filter((view) => view.section === section);
}

/** Another view reopens its function or page. The current view closes it. */
function getNavigationLink(target: View, current: View): string {
  return target === current ? formatViewLink(target.id) : getResumeLink(target.id);
}

/** Each section links to the view last opened in it. `visited` ends with the current view. */
export function SectionBar({ visited }: { readonly visited: readonly View[] }): ReactElement {
  const styles = useStyles();
  const latestFirst = visited.toReversed();
  return (
    <nav className={styles.sections} aria-label={translate(shellTexts.sections)}>
      {(Object.keys(ICONS) as SectionId[]).map((section) => {
        const target = [...latestFirst, ...VIEWS].find((view) => view.section === section);
        const isCurrent = section === latestFirst[0].section;
        return (
          target && (
            <a
              key={section}
              href={getNavigationLink(target, latestFirst[0])}
              data-resume
              aria-current={isCurrent}
              className={mergeClasses(styles.section, isCurrent && styles.currentSection)}
            >
              {ICONS[section]}
              {translate(sectionTexts[section])}
            </a>
          )
        );
      })}
    </nav>
  );
}

/** The views of the current section, and the link to the current view's page of the manual. */
export function ViewBar({ current }: { readonly current: View }): ReactElement {
  const styles = useStyles();
  const views = listSectionViews(current.section);
  return (
    <nav className={styles.views} aria-label={translate(sectionTexts[current.section])}>
      {views.length > 1 &&
        views.map((view) => (
          <a
            key={view.id}
            href={getNavigationLink(view, current)}
            data-resume
            aria-current={view === current && "page"}
            className={mergeClasses(styles.view, view === current && styles.currentView)}
          >
            {translate(view.title)}
          </a>
        ))}
      <a href={formatManualLink(current.manual)} className={styles.guide} title={translate(shellTexts.guideHint)}>
        <BookOpen16Regular />
        {translate(shellTexts.guide)}
      </a>
    </nav>
  );
}
