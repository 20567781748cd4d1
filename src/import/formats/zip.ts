import {
  type Entry,
  type FileEntry,
  Uint8ArrayReader,
  ZipReader,
  type ZipReaderConstructorOptions,
} from "@zip.js/zip.js/lib/zip-core-custom.js";
import { createValueError } from "../../kernel/refusal.ts";
import { MAX_STREAMED_BYTES, MAX_UNPACKED_BYTES, MAX_ZIP_ENTRIES, MEGABYTE } from "../file-sheet.ts";
import { collapseEmptyRows, type RowSyntax } from "./empty-rows.ts";
import { createXmlDecoder } from "./xlsx/xml.ts";

const READER_OPTIONS: ZipReaderConstructorOptions = {
  useWebWorkers: false,
  checkCrc32: true,
  // Some programs write local headers that disagree with the directory, and Excel opens their files.
  strictness: "tolerant",
  normalizeFilename: (name) => name.replaceAll("\\", "/"),
};

export async function listZipEntries(bytes: Uint8Array, file: string): Promise<FileEntry[]> {
  const entries: Entry[] = [];
  for await (const entry of new ZipReader(new Uint8ArrayReader(bytes), READER_OPTIONS).getEntriesGenerator()) {
    if (entry.encrypted) throw createValueError("fileEncrypted", { file });
    if (entries.push(entry) > MAX_ZIP_ENTRIES) {
      throw createValueError("fileTooManyParts", { file, max: MAX_ZIP_ENTRIES });
    }
  }
  return entries.filter((entry) => entry.directory === false);
}

async function* readTextChunks(entry: FileEntry): AsyncGenerator<string> {
  const reader = entry.createReadable().getReader();
  let decoder: TextDecoder | undefined;
  try {
    for (let chunk; !(chunk = await reader.read()).done;) {
      yield (decoder ??= createXmlDecoder(chunk.value)).decode(chunk.value, { stream: true });
    }
  } finally {
    await reader.cancel();
  }
}

/** Decompresses only as much of `entry` as gives `length` characters. No checksum covers them. */
export async function readZipEntryStart(entry: FileEntry, length: number): Promise<string> {
  let text = "";
  for await (const chunk of readTextChunks(entry)) if ((text += chunk).length >= length) break;
  return text.slice(0, length);
}

/** Decompresses the XML parts of one file, and holds them all to one size limit. */
export class ZipTextExtractor {
  private readonly file: string;
  private streamedBytes = 0;
  private keptLength = 0;

  constructor(file: string) {
    this.file = file;
  }

  /**
   * The text of `entries`, by lowercase path. With `rowSyntax`, runs of empty rows are collapsed. zip.js rejects an
   * entry that exceeds its declared size, so the limits hold.
   */
  async extract(entries: readonly FileEntry[], rowSyntax?: RowSyntax): Promise<Map<string, string>> {
    const parts = new Map<string, string>();
    for (const entry of entries) {
      this.checkSize(
        (this.streamedBytes += Math.max(entry.uncompressedSize, entry.compressedSize)),
        MAX_STREAMED_BYTES,
      );
      const texts: string[] = [];
      const chunks = readTextChunks(entry);
      for await (const text of rowSyntax ? collapseEmptyRows(chunks, rowSyntax) : chunks) {
        this.checkSize((this.keptLength += text.length), MAX_UNPACKED_BYTES);
        texts.push(text);
      }
      parts.set(entry.filename.toLowerCase(), texts.join(""));
    }
    return parts;
  }

  private checkSize(size: number, limit: number): void {
    if (size > limit) throw createValueError("fileUnpacksTooLarge", { file: this.file, most: limit / MEGABYTE });
  }
}
