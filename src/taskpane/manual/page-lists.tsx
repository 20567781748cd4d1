import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { getLanguage, translate } from "../../messages/language.ts";
import { manualGroupTexts, manualTexts } from "../../messages/manual.ts";
import { Note, Section } from "../components/layout.tsx";
import { LinkList } from "../help/link-list.tsx";
import { formatManualLink, type Route } from "../shell/route.ts";
import type { ContentsGroup, PageSummary, SearchSection } from "./manual-files.ts";
import { createExcerpt, createManualSearch } from "./search.ts";

const useStyles = makeStyles({
  language: {
    fontSize: tokens.fontSizeBase200,
    fontWeight: tokens.fontWeightRegular,
    color: tokens.colorNeutralForeground3,
  },
  match: { color: tokens.colorNeutralForeground1, backgroundColor: "transparent", fontWeight: tokens.fontWeightBold },
});

function PageTitle({ page, heading }: { readonly page: PageSummary; readonly heading?: string }): ReactElement {
  const styles = useStyles();
  return (
    <>
      <span lang={page.language}>{heading === undefined ? page.title : `${page.title} › ${heading}`}</span>{" "}
      {page.language !== getLanguage() && <span className={styles.language}>({translate(manualTexts.english)})</span>}
    </>
  );
}

interface ContentsProps {
  readonly groups: readonly ContentsGroup[];
  readonly route: Route;
}

export function Contents({ groups, route }: ContentsProps): ReactElement[] {
  return groups.map(({ id, pages }) => (
    <Section key={id} title={translate(manualGroupTexts[id])}>
      <LinkList
        entries={pages.map((page) => ({
          href: formatManualLink({ page: page.name }),
          title: <PageTitle page={page} />,
          isCurrent: page.name === route.page,
        }))}
      />
    </Section>
  ));
}

interface SearchResultsProps {
  readonly sections: readonly SearchSection[];
  readonly query: string;
  readonly route: Route;
}

export function SearchResults({ sections, query, route }: SearchResultsProps): ReactElement {
  const styles = useStyles();
  const searchManual = useMemo(() => createManualSearch(sections), [sections]);
  const hits = useMemo(
    () => searchManual(query).map((hit) => ({ ...hit.section, excerpt: createExcerpt(hit) })),
    [searchManual, query],
  );
  const entries = hits.map(({ page, heading, excerpt }) => {
    const href = formatManualLink({ page: page.name, section: heading?.anchor });
    return {
      href,
      isCurrent: href === route.hash,
      title: <PageTitle page={page} heading={heading?.title} />,
      description: (
        <span lang={page.language}>
          {excerpt.map(({ text, isMatch }, index) =>
            isMatch ? (
              <mark key={index} className={styles.match}>
                {text}
              </mark>
            ) : (
              text
            ),
          )}
        </span>
      ),
    };
  });
  return (
    <>
      <div role="status">
        <Note>{translate(manualTexts.found, { count: hits.length })}</Note>
      </div>
      <LinkList entries={entries} />
    </>
  );
}
