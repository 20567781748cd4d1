export const SPREADSHEETML_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONSHIPS_NAMESPACE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Characters to write as `_xHHHH_`: those that XML forbids or alters, and a `_` that looks like such an escape. */
const NEEDS_CODE = /(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]|_(?=x[\dA-Fa-f]{4}_)/gu;

/** A quick test for the common text that needs no escape. */
const PLAIN_TEXT = /^[ !#-%'-;=?-^`-~\u00a0-\ud7ff]*$/;

export function escapeXml(text: string): string {
  if (PLAIN_TEXT.test(text)) return text;
  return text
    .replace(NEEDS_CODE, (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`)
    .replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** An element around its children, or nothing if there are none: Excel reports an empty list as a damaged file. */
export function formatXmlListElement(name: string, children: readonly string[]): string {
  return children.length === 0 ? "" : `<${name}>${children.join("")}</${name}>`;
}
