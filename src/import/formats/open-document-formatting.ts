// Reads from the XML of an .ods file what is hidden or struck through, the currencies of formats, and comments.
import { SHEET_COLUMNS } from "../../cells/cell.ts";
import {
  addCurrencyCell,
  addStruckCell,
  createRowComment,
  createSheetFormatting,
  isMostlyStruck,
  type SheetFormatting,
} from "../row-marks.ts";
import { findForeignCurrency } from "./number-format-currency.ts";
import {
  createAttributeReader,
  createElementFinder,
  PREFIX_PATTERN,
  unescapeXml,
  type XmlElement,
} from "./xlsx/xml.ts";

interface Style {
  readonly parentName: string | undefined;
  /** Undefined if it is inherited. */
  readonly isStruck: boolean | undefined;
  readonly isHidden: boolean;
  /** The name of the number format. Undefined if it is inherited. */
  readonly dataStyleName: string | undefined;
}

const MAX_STYLE_DEPTH = 20;
/** Groups: 1 `/` of an end tag, 2 the name, 3 the attributes, 4 the text that follows. */
const TAG_AND_TEXT = new RegExp(String.raw`<(/?)${PREFIX_PATTERN}([\w.-]+)(?=[\s/>])([^<>]*)>([^<]*)`, "g");
const COMMENT_METADATA = /^(date|date-string|creator-initials|sender-initials)$/;
const HIDING_ATTRIBUTE = /table:display\s*=\s*["']false|:row-height\s*=\s*["'][0.]+[a-z]/;

const [findStyles, findDataStyles, findCurrencySymbols, findLiterals] = [
  "style",
  "(?:number|currency)-style",
  "currency-symbol",
  "text",
].map(createElementFinder);
const readDataStyleName = createAttributeReader("data-style-name");
const [readName, readParentName, readLineThrough, readStyleName, readDefaultStyleName, readVisibility] = [
  "name",
  "parent-style-name",
  "text-line-through-(?:style|type)",
  "style-name",
  "default-cell-style-name",
  "visibility",
].map(createAttributeReader);
const [readRowRepeats, readColumnRepeats] = ["number-rows-repeated", "number-columns-repeated"].map(
  createAttributeReader,
);

function parseStyles(xml: string): [name: string | undefined, style: Style][] {
  return findStyles(xml).map(({ attributes, content }) => {
    const lineThrough = readLineThrough(content);
    const isStruck = lineThrough === undefined ? undefined : lineThrough !== "none";
    return [
      readName(attributes),
      {
        parentName: readParentName(attributes),
        isStruck,
        isHidden: HIDING_ATTRIBUTE.test(content),
        dataStyleName: readDataStyleName(attributes),
      },
    ];
  });
}

/** The name of each number format that names a currency other than the euro, with that currency. */
function parseDataStyleCurrencies(xml: string): [name: string | undefined, code: string][] {
  const decodeContent = ({ content }: XmlElement): string => unescapeXml(content);
  return findDataStyles(xml).flatMap(({ attributes, content }) => {
    const code = findForeignCurrency(
      findCurrencySymbols(content).map(decodeContent),
      findLiterals(content).map(decodeContent),
    );
    return code === undefined ? [] : [[readName(attributes), code]];
  });
}

/** The formatting of each sheet, in the workbook's order. The repeat counts of filled cells must have been checked. */
export function readOpenDocumentFormatting(contentXml: string, stylesXml: string): SheetFormatting[] {
  const styles = new Map([...parseStyles(stylesXml), ...parseStyles(contentXml)]);
  const hasMarkingStyle = [...styles.values()].some(({ isStruck, isHidden }) => isStruck || isHidden);
  const currencies = new Map([...parseDataStyleCurrencies(stylesXml), ...parseDataStyleCurrencies(contentXml)]);
  if (!hasMarkingStyle && currencies.size === 0 && !/visibility|annotation/.test(contentXml)) return [];
  function findStyleCurrency(name: string | undefined, depth: number = 0): string | undefined {
    const style = depth < MAX_STYLE_DEPTH ? styles.get(name) : undefined;
    if (style?.dataStyleName === undefined) return style && findStyleCurrency(style.parentName, depth + 1);
    // Of a format with several sections, the one for positive numbers is stored under the suffix `P0`.
    return currencies.get(`${style.dataStyleName}P0`) ?? currencies.get(style.dataStyleName);
  }
  function isStyleStruck(name: string | undefined, depth: number = 0): boolean | undefined {
    const style = depth < MAX_STYLE_DEPTH ? styles.get(name) : undefined;
    return style && (style.isStruck ?? isStyleStruck(style.parentName, depth + 1));
  }
  const hasHidingStyle = (attributes: string): boolean => styles.get(readStyleName(attributes))?.isHidden ?? false;

  const sheets: SheetFormatting[] = [];
  let sheet = createSheetFormatting();
  let columnStyleNames: (string | undefined)[] = [];
  let [row, rowCount, rowAttributes, column, columnCount] = [0, 0, "", 0, 0];
  /** For the open cell and each open span in it. */
  let isStruckStack: boolean[] = [];
  let runs: { text: string; isStruck: boolean }[] = [];
  let currency: string | undefined;
  let comment: { author: string; text: string } | undefined;
  for (const [, closing, name, attributes, text] of contentXml.matchAll(TAG_AND_TEXT)) {
    const isEmptyElement = attributes.endsWith("/");
    if (name === "annotation") {
      if (comment) sheet.comments.push(createRowComment(row, unescapeXml(comment.text), unescapeXml(comment.author)));
      comment = closing || isEmptyElement ? undefined : { author: "", text: "" };
    }
    if (comment) {
      if (name === "creator") comment.author += text;
      else if (name === "span" || name === "a") comment.text += text;
      else if (!COMMENT_METADATA.test(name)) comment.text += ` ${text}`;
      continue;
    }
    if (name === "table" && !closing && !isEmptyElement) {
      sheets.push((sheet = { ...createSheetFormatting(), isHidden: hasHidingStyle(attributes) }));
      [columnStyleNames, row, rowCount] = [[], 0, 0];
    } else if (name === "table-column" && !closing) {
      const count = Math.min(Number(readColumnRepeats(attributes) ?? 1), SHEET_COLUMNS - columnStyleNames.length);
      columnStyleNames.push(...Array.from({ length: count }, () => readDefaultStyleName(attributes)));
    } else if (name === "table-row" && !closing) {
      row += rowCount;
      [rowCount, rowAttributes, column, columnCount] = [Number(readRowRepeats(attributes) ?? 1), attributes, 0, 0];
    } else if (name.endsWith("table-cell") && !closing) {
      column += columnCount;
      columnCount = Number(readColumnRepeats(attributes) ?? 1);
      const styleName = readStyleName(attributes) ?? readDefaultStyleName(rowAttributes) ?? columnStyleNames[column];
      [isStruckStack, runs] = [isEmptyElement ? [] : [isStyleStruck(styleName) ?? false], []];
      currency = currencies.size > 0 ? findStyleCurrency(styleName) : undefined;
    } else if (name === "table-cell") {
      const isRowHidden = (readVisibility(rowAttributes) ?? "visible") !== "visible" || hasHidingStyle(rowAttributes);
      const isStruck = runs.length > 0 ? isMostlyStruck(runs) : isStruckStack[0];
      for (let index = row; index < row + rowCount; index++) {
        if (isRowHidden) sheet.hiddenRows.add(index);
        for (let offset = 0; isStruck && offset < columnCount; offset++) addStruckCell(sheet, index, column + offset);
        for (let offset = 0; currency && offset < columnCount; offset++) {
          addCurrencyCell(sheet, index, column + offset, currency);
        }
      }
      isStruckStack = [];
    } else if (name === "span" && !isEmptyElement) {
      if (closing) isStruckStack.pop();
      else isStruckStack.push(isStyleStruck(readStyleName(attributes)) ?? isStruckStack.at(-1) ?? false);
    }
    if (isStruckStack.length > 0 && text.trim() !== "") runs.push({ text, isStruck: isStruckStack.at(-1)! });
  }
  return sheets;
}
