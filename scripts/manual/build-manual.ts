// Builds the site's manual from docs/ and CHANGELOG.md.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Language } from "../../src/messages/language.ts";
import {
  getContentsPath,
  getPagePath,
  getSearchPath,
  MANUAL_DIRECTORY,
  type ManualPage,
  type PageSummary,
  type SearchSection,
} from "../../src/taskpane/manual/manual-files.ts";
import { PROJECT_ROOT } from "../build-fingerprint.ts";
import { resolveFile, resolveLink } from "./links.ts";
import { parsePage } from "./parse-page.ts";
import { renderHtml, type SiteImage } from "./render-html.ts";
import { listPageSources, type PageSource } from "./sources.ts";

const PNG_SIZE_OFFSETS = { width: 16, height: 20 } as const;

/** The files by their path on the site. `rootDirectory` holds docs/. */
export function buildManualFiles(rootDirectory: string = PROJECT_ROOT): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>();
  const sources = listPageSources(rootDirectory);
  const readSource = (file: string): Buffer => readFileSync(path.join(rootDirectory, file));

  function addImage(file: string): SiteImage {
    if (!file.endsWith(".png")) throw new Error(`Manual image ${file} must be a PNG file.`);
    const [src, bytes] = [`${MANUAL_DIRECTORY}/${file.replace(/^docs\//, "")}`, readSource(file)];
    files.set(src, bytes);
    return {
      src,
      width: bytes.readUInt32BE(PNG_SIZE_OFFSETS.width),
      height: bytes.readUInt32BE(PNG_SIZE_OFFSETS.height),
    };
  }

  function addPage(source: PageSource, language: Language): { summary: PageSummary; sections: SearchSection[] } {
    const { name } = source;
    const [file, twinFile] = [source.files[language]!, source.files[language === "en" ? "de" : "en"]];
    const { title, tokens, headings, sections } = parsePage(name, String(readSource(file)));
    const twinHeadings = twinFile ? parsePage(name, String(readSource(twinFile))).headings : [];
    const summary = { name, title, language };
    const page: ManualPage = {
      ...summary,
      headings: headings.map((heading, index) => ({ ...heading, twinAnchor: twinHeadings.at(index)?.anchor })),
      html: renderHtml(tokens, {
        language,
        resolveLink: (href) => resolveLink(href, file, sources),
        resolveImage: (href) => addImage(resolveFile(href, file)),
      }),
    };
    files.set(getPagePath(summary), JSON.stringify(page));
    return { summary, sections: sections.map((section) => ({ page: summary, ...section })) };
  }

  const pages = sources.map((source) => {
    const en = addPage(source, "en");
    return { group: source.group, en, de: source.files.de ? addPage(source, "de") : en };
  });
  for (const language of ["en", "de"] as const) {
    const contents = [...Map.groupBy(pages, ({ group }) => group)].map(([id, members]) => ({
      id,
      pages: members.map((page) => page[language].summary),
    }));
    files.set(getContentsPath(language), JSON.stringify(contents));
    files.set(getSearchPath(language), JSON.stringify(pages.flatMap((page) => page[language].sections)));
  }
  return files;
}
