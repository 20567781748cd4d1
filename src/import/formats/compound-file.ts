import { createValueError } from "../../kernel/refusal.ts";

// The container of an .xls file, as [MS-CFB] describes it.
const LAST_SECTOR = 0xfffffffa;
const SECTORS_IN_HEADER = 109;
const ENTRY_BYTES = 128;
const SMALL_STREAM_BYTES = 4096;
const SMALL_SECTOR_BYTES = 64;

// Records of the workbook, as [MS-XLS] numbers them.
const PASSWORD_RECORD = 0x002f;
/** The only records that the parser gets. Others can be costly: for a link, it would visit every cell covered. */
const VALUE_RECORDS = new Set<number>(
  Object.values({
    padding: 0,
    start: 0x0809,
    end: 0x000a,
    continued: 0x003c,
    sheet: 0x0085,
    codePage: 0x0042,
    dateSystem: 0x0022,
    format: 0x041e,
    cellFormat: 0x00e0,
    texts: 0x00fc,
    dimensions: 0x0200,
    merges: 0x00e5,
    number: 0x0203,
    shortNumber: 0x027e,
    shortNumbers: 0x00bd,
    text: 0x0204,
    richText: 0x00d6,
    sharedText: 0x00fd,
    truthOrError: 0x0205,
    formula: 0x0006,
    formulaText: 0x0207,
  }),
);
/** All other records are given this type, printer settings, which the parser skips. */
const IGNORED_RECORD = 0x004d;

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function numbersIn(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => view.getUint32(4 * index, true));
}

/** Joins the contents of the sectors. A repeated sector throws, so that a circular chain cannot loop forever. */
function joined(area: Uint8Array, size: number, sectors: Iterable<number>): Uint8Array {
  const seen = new Set<number>();
  for (const sector of sectors) {
    if (seen.has(sector) || !(sector * size < area.length)) throw new RangeError("sector");
    seen.add(sector);
  }
  const content = new Uint8Array(seen.size * size);
  [...seen].forEach((sector, index) => content.set(area.subarray(sector * size, (sector + 1) * size), index * size));
  return content;
}

function* chain(first: number, next: (sector: number) => number): Generator<number> {
  for (let sector = first; !(sector > LAST_SECTOR); sector = next(sector)) yield sector;
}

function namedStream(bytes: Uint8Array, file: string): Uint8Array {
  const header = numbersIn(bytes.subarray(0, 512));
  const size = viewOf(bytes).getUint16(30, true) === 12 ? 4096 : 512;
  const area = bytes.subarray(size);
  const furtherLists = joined(
    area,
    size,
    chain(header[17], (sector) => viewOf(area).getUint32((sector + 1) * size - 4, true)),
  );
  const listed = [
    ...header.slice(-SECTORS_IN_HEADER),
    ...numbersIn(furtherLists).filter((_, index) => (index + 1) % (size / 4) !== 0),
  ];
  const links = numbersIn(joined(area, size, listed.slice(0, header[11])));
  const stream = (first: number): Uint8Array =>
    joined(
      area,
      size,
      chain(first, (sector) => links[sector]),
    );

  const directory = stream(header[12]);
  for (let at = 0; at < directory.length; at += ENTRY_BYTES) {
    const name = new TextDecoder("utf-16le")
      .decode(directory.subarray(at, at + 64))
      .split("\0")[0]
      .toLowerCase();
    if (name === "encryptedpackage") throw createValueError("fileEncrypted", { file });
    if (name !== "workbook" && name !== "book") continue;
    const [first, length] = numbersIn(directory.subarray(at + 116, at + 124));
    const smallLinks = length < SMALL_STREAM_BYTES ? numbersIn(stream(header[15])) : undefined;
    const content = smallLinks
      ? joined(
          stream(viewOf(directory).getUint32(116, true)),
          SMALL_SECTOR_BYTES,
          chain(first, (sector) => smallLinks[sector]),
        )
      : stream(first);
    if (content.length < length) throw createValueError("fileDamaged", { file });
    return content.subarray(0, length);
  }
  throw createValueError("fileFormatUnknown", { file });
}

/**
 * Extracts the workbook records of an .xls file, without its macros. We read the container ourselves because the
 * parser's reader hangs on some damaged files.
 */
export function extractWorkbookRecords(bytes: Uint8Array, file: string): Uint8Array {
  const records = namedStream(bytes, file);
  if (records[0] !== 0x09 || records[1] !== 0x08) throw createValueError("fileDamaged", { file });
  return records;
}

/** A copy of `records` in which the parser skips all that it does not need for values. */
export function selectValueRecords(records: Uint8Array, file: string): Uint8Array {
  const selected = records.slice();
  const view = viewOf(selected);
  for (let at = 0; at + 4 <= selected.length; at += 4 + view.getUint16(at + 2, true)) {
    const type = view.getUint16(at, true);
    if (type === PASSWORD_RECORD) throw createValueError("fileEncrypted", { file });
    if (!VALUE_RECORDS.has(type)) view.setUint16(at, IGNORED_RECORD, true);
  }
  return selected;
}
