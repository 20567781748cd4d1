// Reads the comments and threaded comments of an .xlsx file.
import type { FileEntry } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { parseRangeAddress } from "../../../cells/addresses.ts";
import type { RowComment } from "../../../cells/lists/source.ts";
import { createRowComment } from "../../row-marks.ts";
import type { ZipTextExtractor } from "../zip.ts";
import { parseRichText } from "./worksheet.ts";
import { createAttributeReader, createElementFinder, normalizeXml, unescapeXml } from "./xml.ts";

const COMMENT_RELATIONSHIP_TYPE = /\/(comments|threadedComment)$/i;

const [findRelationships, findAuthors, findComments, findThreadedComments, findTexts] = [
  "Relationship",
  "author",
  "comment",
  "threadedComment",
  "text",
].map(createElementFinder);
const [readType, readTarget, readAddress, readAuthorIndex] = ["Type", "Target", "ref", "authorId"].map(
  createAttributeReader,
);

/** The lowercase path of the part that a relationship of a part in `xl/worksheets/` refers to. */
function resolveTargetPath(target: string): string {
  const segments = target.startsWith("/") ? [] : ["xl", "worksheets"];
  for (const segment of target.toLowerCase().split("/")) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

/** `xml` joins the comment parts of one sheet. Each reply in a thread is a comment of its own. */
function parseComments(xml: string): RowComment[] {
  const parseRow = (attributes: string): number => parseRangeAddress(readAddress(attributes)?.toUpperCase() ?? "").row;
  const authors = findAuthors(xml).map(({ content }) => unescapeXml(content));
  const threaded = findThreadedComments(xml);
  // Excel stores a copy of each thread as a plain comment on the same cell.
  const threadAddresses = new Set(threaded.map(({ attributes }) => readAddress(attributes)));
  return [
    ...findComments(xml)
      .filter(({ attributes }) => !threadAddresses.has(readAddress(attributes)))
      .map(({ attributes, content }) =>
        createRowComment(parseRow(attributes), parseRichText(content), authors[Number(readAuthorIndex(attributes))]),
      ),
    ...threaded
      .filter(({ attributes }) => readAddress(attributes) !== undefined)
      .map(({ attributes, content }) =>
        createRowComment(parseRow(attributes), unescapeXml(findTexts(content)[0]?.content ?? "")),
      ),
  ];
}

/** The comments of each of `worksheets`, by its lowercase path. `entries` are all parts of the file. */
export async function readXlsxComments(
  entries: readonly FileEntry[],
  worksheets: readonly FileEntry[],
  extractor: ZipTextExtractor,
): Promise<Map<string, RowComment[]>> {
  const entriesByPath = new Map(entries.map((entry) => [entry.filename.toLowerCase(), entry]));
  async function extractXml(paths: readonly string[]): Promise<string> {
    const parts = await extractor.extract(paths.flatMap((path) => entriesByPath.get(path) ?? []));
    return [...parts.values()].map((xml) => normalizeXml(xml)).join("");
  }
  const commentsByPath = new Map<string, RowComment[]>();
  for (const { filename } of worksheets) {
    const path = filename.toLowerCase();
    const commentPaths = findRelationships(await extractXml([path.replace(/[^/]+$/, "_rels/$&.rels")]))
      .filter(({ attributes }) => COMMENT_RELATIONSHIP_TYPE.test(readType(attributes) ?? ""))
      .map(({ attributes }) => resolveTargetPath(readTarget(attributes) ?? ""));
    commentsByPath.set(path, parseComments(await extractXml(commentPaths)));
  }
  return commentsByPath;
}
