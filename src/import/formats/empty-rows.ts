// Drops runs of empty rows from a sheet's XML while it is decompressed. A sheet that is formatted down to its last row
// has hundreds of megabytes of them.

export interface RowSyntax {
  /** The name of a row's element, without a prefix. */
  readonly rowTag: string;
  /** Matches anything in a run of rows but rows and cells without a value. */
  readonly contentPattern: RegExp;
  /** Short XML that takes up as many rows as `xml`. */
  collapseRows(xml: string): string;
}

export const XLSX_ROW_SYNTAX: RowSyntax = {
  rowTag: "row",
  contentPattern: /<(?!c |\/?(?:[\w.-]+:)?(?:c|row)[\s/>])/,
  collapseRows(xml) {
    const lastRow = xml.slice(findLastRowStart(xml, "row"));
    const rowNumber = /^<[^<>]*?\sr\s*=\s*["'](\d+)/.exec(lastRow)?.[1];
    return rowNumber === undefined
      ? xml.replace(/<\/?(?:[\w.-]+:)?c(?=[\s/>])[^<>]*>/g, "")
      : `<row r="${rowNumber}"/>`;
  },
};

export const OPEN_DOCUMENT_ROW_SYNTAX: RowSyntax = {
  rowTag: "table-row",
  contentPattern: /<(?!\/?table:(?:table-row|table-cell|covered-table-cell)[\s/>]|text:p\/>)|value|formula/,
  collapseRows(xml) {
    let rowCount = 0;
    for (const [, count = 1] of xml.matchAll(/<table:table-row(?:[^<>]*?number-rows-repeated\s*=\s*["'](\d+))?/g)) {
      rowCount += Number(count);
    }
    return `<table:table-row table:number-rows-repeated="${rowCount}"><table:table-cell/></table:table-row>`;
  },
};

/** The index of the last start tag of a row, with any namespace prefix, or −1. */
function findLastRowStart(xml: string, rowTag: string): number {
  const startTag = new RegExp(String.raw`<(?:[\w.-]+:)?${rowTag}[\s/>]`, "y");
  for (let index = xml.lastIndexOf("<"); index >= 0; index = index === 0 ? -1 : xml.lastIndexOf("<", index - 1)) {
    startTag.lastIndex = index;
    if (startTag.test(xml)) return index;
  }
  return -1;
}

/** Passes on `chunks`, and collapses the rows between the last row starts of two chunks if all are empty. */
export async function* collapseEmptyRows(chunks: AsyncIterable<string>, syntax: RowSyntax): AsyncGenerator<string> {
  /** The text from the last start tag of a row on, or "". */
  let openRow = "";
  for await (const chunk of chunks) {
    const index = findLastRowStart(chunk, syntax.rowTag);
    const xml = openRow + (index < 0 ? chunk : chunk.slice(0, index));
    const isEmpty = openRow !== "" && index >= 0 && !syntax.contentPattern.test(xml);
    yield isEmpty ? syntax.collapseRows(xml) : xml;
    openRow = index < 0 ? "" : chunk.slice(index);
  }
  yield openRow;
}
