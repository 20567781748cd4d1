// The site's start page in both languages, with the workbook that it offers. Every link is relative, so the site works
// at any address.
import { START_PAGE_GENERATOR_TAG } from "../src/cli/hosting/site.ts";
import { AVOE1999P_NOTE } from "../src/messages/built-in-tables.ts";
import { getLanguage, type Language, type LocalizedText, setLanguage, translate } from "../src/messages/language.ts";
import { shellTexts } from "../src/messages/pane.ts";
import { RG99_SHEET_TEXTS } from "../src/messages/rg99-sheets.ts";
import { INSTALL_STEPS, startPageTexts as texts } from "../src/messages/start-page.ts";
import { BROWSER_REQUIREMENT, MIN_BROWSER_VERSIONS } from "../src/messages/startup.ts";
import { buildRg99FormulaSheets } from "../src/sheets/rg99/index.ts";
import { readRg99Request } from "../src/sheets/rg99/request.ts";
import { serializeXlsx } from "../src/sheets/xlsx.ts";
import { escapeXml } from "../src/sheets/xlsx/xml.ts";
import { formatViewLink } from "../src/taskpane/shell/route.ts";

const START_PAGE_FILE_NAMES = {
  en: { page: "index.html", workbook: "RG99Li10.xlsx" },
  de: { page: "de.html", workbook: "RG99Li10-de.xlsx" },
} as const;

const START_PAGE_CSS = `
  :root { color-scheme: light dark; --brand: #0f548c; --card: #fff; --page: #f5f5f5; --text: #242424; --soft: #595959; }
  @media (prefers-color-scheme: dark) {
    :root { --brand: #77b7f7; --card: #292929; --page: #141414; --text: #fff; --soft: #c8c8c8; }
  }
  body { margin: 0 auto; max-width: 52rem; padding: 1rem; background: var(--page); color: var(--text);
    font: 16px/1.5 "Segoe UI", -apple-system, Roboto, Arial, sans-serif; }
  header { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: baseline; gap: 1rem; }
  h1, h2, h3 { line-height: 1.25; }
  h1 { margin: 1rem 0 0; }
  h2 { margin: 0; font-size: 1.25rem; }
  h3 { margin: 1.25rem 0 0.25rem; font-size: 1rem; }
  section { margin: 1rem 0; padding: 1.25rem; border-radius: 8px; background: var(--card); }
  ol { margin: 0; padding-left: 1.25rem; }
  a { color: var(--brand); }
  code { overflow-wrap: anywhere; font-size: 0.9em; }
  .button { display: inline-block; padding: 0.5rem 1rem; border-radius: 4px; background: var(--brand);
    color: var(--card); font-weight: 600; text-decoration: none; }
  .note { margin-bottom: 0; color: var(--soft); font-size: 0.875rem; }`;

const translateToHtml = (text: LocalizedText): string =>
  escapeXml(translate(text)).replace(/`([^`]+)`/g, "<code>$1</code>");

function renderLinkSection(
  title: LocalizedText,
  about: LocalizedText,
  link: string,
  label: LocalizedText,
  more: string = "",
): string {
  return `<section><h2>${translateToHtml(title)}</h2><p>${translateToHtml(about)}</p><a class="button" ${link}>${translateToHtml(label)}</a>${more}</section>`;
}

function renderStartPage(own: Language): string {
  const other = own === "en" ? "de" : "en";
  const paneUrl = `taskpane.html?lang=${own}`;
  const note = (...parts: LocalizedText[]): string => `<p class="note">${parts.map(translateToHtml).join(" ")}</p>`;
  const steps = INSTALL_STEPS.map(
    ({ title, steps }) =>
      `<h3>${translateToHtml(title)}</h3><ol>${steps.map((step) => `<li>${translateToHtml(step)}</li>`).join("")}</ol>`,
  );
  const browsers = `<p class="note">${escapeXml(translate(BROWSER_REQUIREMENT, MIN_BROWSER_VERSIONS))}</p>`;
  const rights = note(AVOE1999P_NOTE, RG99_SHEET_TEXTS.reconstruction, RG99_SHEET_TEXTS.licence);
  return `<!DOCTYPE html>
<html lang="${own}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src 'self'">
<meta name="viewport" content="width=device-width, initial-scale=1">
${START_PAGE_GENERATOR_TAG}
<title>Pensionstafel</title>
<link rel="icon" href="assets/icon-32.png">
<style>${START_PAGE_CSS}
</style>
</head>
<body>
<header><h1>Pensionstafel</h1><a href="${START_PAGE_FILE_NAMES[other].page}" lang="${other}">${shellTexts.languageName[other]}</a></header>
<main>
<p>${translateToHtml(texts.lead)}</p>
${renderLinkSection(texts.calculator, texts.calculatorAbout, `href="${paneUrl}"`, texts.open)}
${renderLinkSection(texts.manual, texts.manualAbout, `href="${paneUrl}${formatViewLink("manual")}"`, texts.openManual)}
${renderLinkSection(texts.workbook, texts.workbookAbout, `href="${START_PAGE_FILE_NAMES[own].workbook}" download`, texts.download, rights)}
${renderLinkSection(texts.addIn, texts.addInAbout, 'href="manifest.xml" download', texts.manifest, steps.join("") + browsers + note(texts.untried))}
</main>
<footer><a href="licences.txt">${translateToHtml(texts.licences)}</a></footer>
</body>
</html>
`;
}

/** By their names on the site. */
export async function buildStartPageFiles(): Promise<Map<string, string | Uint8Array>> {
  const [files, before] = [new Map<string, string | Uint8Array>(), getLanguage()];
  for (const own of ["en", "de"] as const) {
    setLanguage(own);
    files.set(START_PAGE_FILE_NAMES[own].page, renderStartPage(own));
    files.set(
      START_PAGE_FILE_NAMES[own].workbook,
      await serializeXlsx(buildRg99FormulaSheets(readRg99Request({ options: "spouseBirthYear=1963" }))),
    );
  }
  setLanguage(before);
  return files;
}
