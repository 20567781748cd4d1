// What the styles of an .xlsx file say about a cell's value: whether it is a date or struck through, and its currency.
import { parseFormatCurrency } from "../number-format-currency.ts";
import { createAttributeReader, createElementFinder, isXmlTrue, type XmlElement } from "./xml.ts";

const [
  findNumberFormatLists,
  findNumberFormats,
  findCellFormatLists,
  findCellFormats,
  findFontLists,
  findFonts,
  findStrikes,
] = ["numFmts", "numFmt", "cellXfs", "xf", "fonts", "font", "strike"].map(createElementFinder);
const [readNumberFormatId, readFormatCode, readFontId, readValue] = ["numFmtId", "formatCode", "fontId", "val"].map(
  createAttributeReader,
);

function listCellFormats(stylesXml: string): XmlElement[] {
  return findCellFormats(findCellFormatLists(stylesXml)[0]?.content ?? "");
}

function findStyleIndices(stylesXml: string, matches: (attributes: string) => boolean): Set<number> {
  return new Set(listCellFormats(stylesXml).flatMap(({ attributes }, index) => (matches(attributes) ? [index] : [])));
}

/** The indices of the cell styles with a date format. */
export async function findDateStyles(stylesXml: string): Promise<Set<number>> {
  const { isDateFormat } = await import("../sheetjs.ts");
  const codesById = new Map(
    findNumberFormats(stylesXml).map(({ attributes }) => [readNumberFormatId(attributes), readFormatCode(attributes)]),
  );
  return findStyleIndices(stylesXml, (attributes) => {
    const id = readNumberFormatId(attributes);
    return isDateFormat(codesById.get(id) ?? Number(id));
  });
}

/** By the index of a cell style, the currency other than the euro that its number format names. */
export function findStyleCurrencies(stylesXml: string): (string | undefined)[] {
  // Conditional formats have `numFmt` elements outside the list, whose ids may repeat those in it.
  const currenciesById = new Map(
    findNumberFormats(findNumberFormatLists(stylesXml)[0]?.content ?? "").map(({ attributes }) => {
      const id = Number(readNumberFormatId(attributes));
      return [id, parseFormatCurrency(readFormatCode(attributes) ?? "", id)];
    }),
  );
  if (![...currenciesById.values()].some(Boolean)) return [];
  return listCellFormats(stylesXml).map(({ attributes }) => currenciesById.get(Number(readNumberFormatId(attributes))));
}

/** `fontXml` is the content of a `font` or `rPr` element. */
export function isFontStruck(fontXml: string): boolean {
  return findStrikes(fontXml).some(({ attributes }) => isXmlTrue(readValue(attributes) ?? "1"));
}

/** The indices of the cell styles with a strikethrough font. */
export function findStruckStyles(stylesXml: string): Set<number> {
  if (!stylesXml.includes("strike")) return new Set();
  const isStruckByFont = findFonts(findFontLists(stylesXml)[0]?.content ?? "").map(({ content }) =>
    isFontStruck(content),
  );
  return findStyleIndices(stylesXml, (attributes) => isStruckByFont[Number(readFontId(attributes) ?? 0)]);
}
