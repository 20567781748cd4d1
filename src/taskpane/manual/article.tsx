import { type ReactElement, useEffect, useRef } from "react";
import { getLanguage, translate } from "../../messages/language.ts";
import { manualTexts } from "../../messages/manual.ts";
import { Disclosure, Note, Section } from "../components/layout.tsx";
import { LinkList } from "../help/link-list.tsx";
import { getSavedScrollOffset } from "../shell/route-memory.ts";
import { formatManualLink, type Route } from "../shell/route.ts";
import { useArticleStyles } from "./article-styles.ts";
import { findHeadingIndex, type ManualPage } from "./manual-files.ts";

interface Props {
  readonly page: ManualPage;
  readonly route: Route;
}

/** One page of the manual. It scrolls to the route's section and gives that heading the focus. */
export function Article({ page, route }: Props): ReactElement {
  const styles = useArticleStyles();
  const title = useRef<HTMLHeadingElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const headingIndex = route.section === undefined ? -1 : findHeadingIndex(page, route.section);

  useEffect(() => {
    function revealSection(): void {
      if (location.hash !== route.hash) return;
      const heading = body.current?.querySelectorAll<HTMLElement>("[data-heading]")[headingIndex];
      const savedOffset = getSavedScrollOffset(route);
      (heading ?? title.current)?.focus({ preventScroll: true });
      if (heading && savedOffset === undefined) heading.scrollIntoView();
      else window.scrollTo(0, savedOffset ?? 0);
    }
    // A link to the current route raises no `hashchange`.
    function revealOnRepeatedLink({ target }: MouseEvent): void {
      if (target instanceof Element && target.closest("a")?.hash === route.hash) revealSection();
    }
    revealSection();
    window.addEventListener("click", revealOnRepeatedLink);
    return () => window.removeEventListener("click", revealOnRepeatedLink);
  }, [route, headingIndex]);

  const entries = page.headings.map(({ level, title, anchor }, index) => ({
    href: formatManualLink({ page: page.name, section: anchor }),
    isCurrent: index === headingIndex,
    title: (
      <span lang={page.language} className={level > 2 ? styles.subsection : undefined}>
        {title}
      </span>
    ),
  }));
  return (
    <Section>
      <h2 ref={title} tabIndex={-1} lang={page.language} className={styles.title}>
        {page.title}
      </h2>
      {page.language !== getLanguage() && <Note>{translate(manualTexts.englishOnly)}</Note>}
      {entries.length > 1 && (
        <Disclosure title={translate(manualTexts.onThisPage)}>
          <LinkList entries={entries} />
        </Disclosure>
      )}
      <div ref={body} lang={page.language} className={styles.body} dangerouslySetInnerHTML={{ __html: page.html }} />
    </Section>
  );
}
