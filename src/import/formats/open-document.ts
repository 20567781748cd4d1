import type { FileEntry } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { createValueError } from "../../kernel/refusal.ts";
import { checkCellCount, type FileSheet } from "../file-sheet.ts";
import { OPEN_DOCUMENT_ROW_SYNTAX } from "./empty-rows.ts";
import { readOpenDocumentFormatting } from "./open-document-formatting.ts";
import { readOpenDocumentParts } from "./sheetjs.ts";
import { ZipTextExtractor } from "./zip.ts";

/** The parts needed to read values. Macros and embedded objects are not decompressed. */
const VALUE_PARTS = /^(mimetype|(content|styles)\.xml|META-INF\/manifest\.xml)$/i;
const TAG = /<(\/?)(?:[\w.-]+:)?([\w.-]+)(?=[\s/>])([^<>]*)>/g;

/** A cell without a value that has an end tag. The parser would create an object for each of its repeats. */
const EMPTY_CELL =
  /(<table:table-cell(?![^<>]*(?:value|formula))[^<>]*(?<!\/))>\s*(?:<text:p\/>\s*)?<\/table:table-cell>/g;

function countIn(attributes: string, name: RegExp): number {
  return Math.max(1, Number(name.exec(attributes)?.[1] ?? 1));
}

/** Limits OpenDocument's repeat counts: a few bytes can ask the parser for any number of cells or spaces. */
function checkRepeats(content: string, file: string): void {
  let [rowRepeats, total] = [1, 0];
  for (const [, closing, tag, attributes] of content.matchAll(TAG)) {
    if (closing) continue;
    if (tag === "table-row") rowRepeats = countIn(attributes, /number-rows-repeated\s*=\s*["']([^"']*)/);
    else if (tag === "table-cell" && !attributes.endsWith("/")) {
      total += rowRepeats * countIn(attributes, /number-columns-repeated\s*=\s*["']([^"']*)/);
    } else if (tag === "s") total += Math.floor(countIn(attributes, /c\s*=\s*["']([^"']*)/) / 8);
    checkCellCount(total, file);
  }
}

/** Removes drawings. A text box is stored inside its anchor cell, and the parser would read it as the cell's text. */
function withoutDrawings(content: string): string {
  let [kept, from, depth] = ["", 0, 0];
  for (const { 0: tag, 1: closing, index } of content.matchAll(/<(\/?)draw:[^<>]*>/g)) {
    if (depth === 0) kept += content.slice(from, index);
    if (!tag.endsWith("/>")) depth += closing ? -1 : 1;
    from = index + tag.length;
  }
  return depth === 0 ? kept + content.slice(from) : content;
}

function plainOpenDocument(xml: string, file: string): string {
  const content = xml.replace(EMPTY_CELL, "$1/>");
  checkRepeats(content, file);
  // The parser writes a warning to the console for each conditional number format.
  return withoutDrawings(content).replace(/<style:map [^<>]*>/g, "");
}

/** Reads an .ods file. The parser gets only the parts with values, and only data of a checked size. */
export async function readOpenDocumentSheets(entries: readonly FileEntry[], file: string): Promise<FileSheet[]> {
  const parts = await new ZipTextExtractor(file).extract(
    entries.filter(({ filename }) => VALUE_PARTS.test(filename)),
    OPEN_DOCUMENT_ROW_SYNTAX,
  );
  const isSpreadsheet = parts.get("mimetype")?.includes("spreadsheet") ?? parts.has("content.xml");
  if (!isSpreadsheet) throw createValueError("fileFormatUnknown", { file });
  if (parts.get("meta-inf/manifest.xml")?.includes("encryption-data")) {
    throw createValueError("fileEncrypted", { file });
  }
  for (const [path, text] of parts) {
    if (/^(content|styles)/.test(path)) parts.set(path, plainOpenDocument(text, file));
  }
  const formatting = readOpenDocumentFormatting(parts.get("content.xml") ?? "", parts.get("styles.xml") ?? "");
  return readOpenDocumentParts(parts, file, formatting);
}
