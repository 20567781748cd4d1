// The HTML of a page's Markdown tokens.
import { Marked, Renderer, type Token } from "marked";
import type { Language } from "../../src/messages/language.ts";
import { manualTexts } from "../../src/messages/manual.ts";
import { escapeXml } from "../../src/sheets/xlsx/xml.ts";
import type { LinkTarget } from "./links.ts";

/** A cell with more characters gets a minimum width, so that its table scrolls instead of growing tall. */
const MAX_SHORT_CELL_LENGTH = 40;

export interface SiteImage {
  readonly src: string;
  readonly width: number;
  readonly height: number;
}

export interface RenderContext {
  readonly language: Language;
  resolveLink(href: string): LinkTarget;
  resolveImage(href: string): SiteImage;
}

/** Raw HTML in the Markdown is shown as text, so the pane can insert the result as it is. */
export function renderHtml(tokens: Token[], { language, resolveLink, resolveImage }: RenderContext): string {
  const marked = new Marked({
    renderer: {
      html: ({ text }) => escapeXml(text),
      // The view's name is the level 1 heading, so each heading moves one level down.
      heading({ depth, tokens }) {
        return `<h${depth + 1} tabindex="-1" data-heading>${this.parser.parseInline(tokens)}</h${depth + 1}>\n`;
      },
      link({ href, tokens }) {
        const [target, label] = [resolveLink(href), this.parser.parseInline(tokens)];
        if (target.kind === "source") {
          const file = `<code>${escapeXml(target.file)}</code>`;
          return `${label} (${manualTexts.sourceFile[language].replace("{file}", file)})`;
        }
        const attributes = target.kind === "external" ? ' target="_blank" rel="noreferrer"' : "";
        return `<a href="${escapeXml(target.href)}"${attributes}>${label}</a>`;
      },
      // With its size stated, an image that loads late does not move the section that a link has scrolled to.
      image({ href, text }) {
        const { src, width, height } = resolveImage(href);
        return `<img src="${escapeXml(src)}" alt="${escapeXml(text)}" width="${width}" height="${height}" loading="lazy">`;
      },
      // Code blocks and tables scroll sideways, so the keyboard must reach them.
      code: ({ text }) => `<pre tabindex="0" translate="no"><code>${escapeXml(text)}</code></pre>\n`,
      table(token) {
        return `<figure tabindex="0">${Renderer.prototype.table.call(this, token)}</figure>\n`;
      },
      tablecell({ header, align, text, tokens }) {
        const tag = header && text !== "" ? "th" : "td";
        const attributes = [align && ` align="${align}"`, text.length > MAX_SHORT_CELL_LENGTH && " data-long"];
        return `<${tag}${attributes.filter(Boolean).join("")}>${this.parser.parseInline(tokens)}</${tag}>`;
      },
    },
  });
  return marked.parser(tokens);
}
