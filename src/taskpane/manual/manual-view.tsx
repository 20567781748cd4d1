import { type ReactElement, useState } from "react";
import { getLanguage, translate } from "../../messages/language.ts";
import { manualTexts } from "../../messages/manual.ts";
import { TextField } from "../components/fields.tsx";
import { Section } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import { ListDetail } from "../help/list-detail.tsx";
import { formatManualLink, useViewRoute } from "../shell/route.ts";
import { Article } from "./article.tsx";
import { FileLoader } from "./file-loader.tsx";
import {
  type ContentsGroup,
  getContentsPath,
  getPagePath,
  getSearchPath,
  type ManualPage,
  type SearchSection,
} from "./manual-files.ts";
import { Contents, SearchResults } from "./page-lists.tsx";

const VIEW_ID = "manual";

export default function ManualView(): ReactElement {
  const route = useViewRoute(VIEW_ID);
  const [query, setQuery] = useState("");

  function renderList(groups: readonly ContentsGroup[]): ReactElement {
    return (
      <Section>
        <TextField
          label={translate(manualTexts.search)}
          placeholder={translate(manualTexts.searchExample)}
          value={query}
          onChange={setQuery}
        />
        {query.trim() === "" ? (
          <Contents groups={groups} route={route} />
        ) : (
          <FileLoader<SearchSection[]> path={getSearchPath(getLanguage())}>
            {(sections) => <SearchResults sections={sections} query={query} route={route} />}
          </FileLoader>
        )}
      </Section>
    );
  }

  function renderManual(groups: readonly ContentsGroup[]): ReactElement {
    const summary = groups.flatMap(({ pages }) => pages).find(({ name }) => name === route.page);
    return (
      <>
        {route.page !== undefined && !summary && (
          <Notice intent="warning">{translate(manualTexts.unknown, { name: route.page.slice(0, 60) })}</Notice>
        )}
        <ListDetail
          view={VIEW_ID}
          list={renderList(groups)}
          detailLink={summary && formatManualLink({ page: summary.name })}
          backLabel={translate(manualTexts.back)}
          placeholder={translate(manualTexts.choose)}
        >
          {summary && (
            <FileLoader<ManualPage> key={getPagePath(summary)} path={getPagePath(summary)}>
              {(page) => <Article page={page} route={route} />}
            </FileLoader>
          )}
        </ListDetail>
      </>
    );
  }

  return <FileLoader<ContentsGroup[]> path={getContentsPath(getLanguage())}>{renderManual}</FileLoader>;
}
