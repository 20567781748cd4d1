// Reads the values of an .xlsx or .xlsm file. SheetJS would take several times as long for a list of members.
import type { FileEntry } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { checkCellCount, type FileSheet } from "../../file-sheet.ts";
import { createSheetFormatting, toSheetMarks } from "../../row-marks.ts";
import { XLSX_ROW_SYNTAX } from "../empty-rows.ts";
import { readZipEntryStart, ZipTextExtractor } from "../zip.ts";
import { readXlsxComments } from "./comments.ts";
import { findDateStyles, findStruckStyles, findStyleCurrencies } from "./styles.ts";
import { parseMergedRanges, parseRichText, parseWorksheetCells } from "./worksheet.ts";
import { createAttributeReader, createElementFinder, isXmlTrue, normalizeXml } from "./xml.ts";

/** With the worksheets, the parts needed to read values. Macros, links and drawings are not decompressed. */
const WORKBOOK_PART = /^xl\/((workbook|sharedStrings|styles)\.xml|_rels\/workbook\.xml\.rels)$/i;
const WORKSHEET_PART = /^xl\/worksheets\/[^/]+\.xml$/i;
/** How many characters at the start of a worksheet's XML are searched for the mark. */
const MARK_SEARCH_LENGTH = 128 * 1024;

const findSheets = createElementFinder("sheet");
const findWorkbookProperties = createElementFinder("workbookPr");
const findRelationships = createElementFinder("Relationship");
const findStringItems = createElementFinder("si");
const readName = createAttributeReader("name");
const readSheetRelationshipId = createAttributeReader("id");
const readRelationshipId = createAttributeReader("Id");
const readTarget = createAttributeReader("Target");
const readDate1904 = createAttributeReader("date1904");
const readState = createAttributeReader("state");

/** The worksheets that have `mark` in a cell near their top, or all if none has. */
async function selectMarkedWorksheets(
  worksheets: readonly FileEntry[],
  mark: string,
  sharedStrings: readonly string[],
): Promise<readonly FileEntry[]> {
  const sharedMark = new RegExp(`t="s"[^<>]*><v>${sharedStrings.indexOf(mark)}<`);
  const marked: FileEntry[] = [];
  for (const entry of worksheets) {
    const start = await readZipEntryStart(entry, MARK_SEARCH_LENGTH);
    if (start.includes(`>${mark}<`) || sharedMark.test(start)) marked.push(entry);
  }
  return marked.length > 0 ? marked : worksheets;
}

/** With `mark`, sheets that lack it may be returned empty. A chart sheet is always empty. */
export async function readXlsxSheets(entries: readonly FileEntry[], file: string, mark?: string): Promise<FileSheet[]> {
  const extractor = new ZipTextExtractor(file);
  const parts = await extractor.extract(entries.filter(({ filename }) => WORKBOOK_PART.test(filename)));
  const workbookXml = normalizeXml(parts.get("xl/workbook.xml"));
  const sharedStringXml = findStringItems(normalizeXml(parts.get("xl/sharedstrings.xml"))).map(
    ({ content }) => content,
  );
  const sharedStrings = sharedStringXml.map(parseRichText);
  const stylesXml = normalizeXml(parts.get("xl/styles.xml"));
  const isDate1904 = isXmlTrue(readDate1904(findWorkbookProperties(workbookXml)[0]?.attributes ?? ""));
  const context = {
    file,
    sharedStrings,
    formattedStrings: new Map(sharedStringXml.flatMap((xml, index) => (xml.includes("rPr") ? [[index, xml]] : []))),
    date1904Styles: isDate1904 ? await findDateStyles(stylesXml) : new Set<number>(),
    struckStyles: findStruckStyles(stylesXml),
    styleCurrencies: findStyleCurrencies(stylesXml),
  };
  const pathsById = new Map(
    findRelationships(normalizeXml(parts.get("xl/_rels/workbook.xml.rels"))).map(({ attributes }) => [
      readRelationshipId(attributes),
      readTarget(attributes)
        ?.toLowerCase()
        .replace(/^\.*\/?(xl\/)?/, "xl/"),
    ]),
  );

  const allWorksheets = entries.filter(({ filename }) => WORKSHEET_PART.test(filename));
  const selected =
    mark === undefined ? allWorksheets : await selectMarkedWorksheets(allWorksheets, mark, sharedStrings);
  const worksheets = await extractor.extract(selected, XLSX_ROW_SYNTAX);
  const commentsByPath = await readXlsxComments(entries, selected, extractor);
  const sheets = findSheets(workbookXml);
  if (sheets.length === 0 || worksheets.size === 0) throw new Error(`${file} has no worksheet`);
  let cellCount = 0;
  return sheets.map(({ attributes }) => {
    const path = pathsById.get(readSheetRelationshipId(attributes)) ?? "";
    const xml = normalizeXml(worksheets.get(path));
    // A part is parsed once, however many sheets refer to it.
    worksheets.delete(path);
    const formatting = {
      ...createSheetFormatting(),
      isHidden: /hidden/i.test(readState(attributes) ?? ""),
      comments: commentsByPath.get(path) ?? [],
    };
    const grid = parseWorksheetCells(xml, context, formatting);
    checkCellCount((cellCount += grid.length * (grid[0]?.length ?? 0)), file);
    return {
      name: readName(attributes) ?? "",
      grid,
      merges: parseMergedRanges(xml),
      ...toSheetMarks(grid, formatting),
    };
  });
}
