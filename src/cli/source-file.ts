import { createReadStream, existsSync } from "node:fs";
import path from "node:path";
import { DECIMAL_MARKS, type DecimalMark } from "../import/formats/type-inference.ts";
import { checkFileSize, type FileSheet, readFileSheets } from "../import/read-file.ts";
import { isA1Range } from "../import/sheet-choice.ts";
import { createValueError, Refusal } from "../kernel/refusal.ts";

/** A file as the command line names it: `path[#sheet][#range][#decimal=comma]`. */
export interface SourceFileSpec {
  readonly path: string;
  readonly sheet?: string;
  readonly range?: string;
  readonly decimal?: DecimalMark;
}

/** A `#` may also be part of a file or sheet name, so the path is the longest prefix that exists on the disk. */
export function parseSourceFileSpec(word: string): SourceFileSpec {
  const parts = word.split("#");
  let length = parts.length;
  while (length > 1 && !existsSync(parts.slice(0, length).join("#"))) length--;
  const rest = parts.slice(length);
  const decimal = DECIMAL_MARKS.find((mark) => rest[rest.length - 1] === `decimal=${mark}`);
  if (decimal) rest.pop();
  const range = isA1Range(rest[rest.length - 1] ?? "") ? rest.pop() : undefined;
  return { path: parts.slice(0, length).join("#"), sheet: rest.join("#") || undefined, range, decimal };
}

/** Reads in pieces, so that the size limit also holds for a pipe. `-` is standard input. */
async function readBytes(file: string): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of file === "-" ? process.stdin : createReadStream(file, { highWaterMark: 1 << 20 })) {
      checkFileSize((size += (piece as Buffer).length), file);
      pieces.push(piece as Buffer);
    }
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (error instanceof Refusal) throw error;
    if (code === "ENOENT") throw createValueError("fileMissing", { file });
    throw code === "EISDIR"
      ? createValueError("fileIsFolder", { file })
      : createValueError("fileUnreadable", { file, cause: code });
  }
  return Buffer.concat(pieces);
}

let standardInput: { readonly stream: unknown; readonly bytes: Promise<Uint8Array> } | undefined;

/** Standard input can be read only once, but a file is looked at twice if it turns out to be a list. */
export function readInputBytes(file: string): Promise<Uint8Array> {
  if (file !== "-") return readBytes(file);
  if (standardInput?.stream !== process.stdin) standardInput = { stream: process.stdin, bytes: readBytes(file) };
  return standardInput.bytes;
}

/** The file's name without its folder, which should not appear in the source text of an imported table. */
export function getSourceFileName(source: SourceFileSpec): string {
  return source.path === "-" ? "stdin" : path.basename(source.path);
}

export async function readSourceFileSheets(source: SourceFileSpec, mark?: string): Promise<FileSheet[]> {
  return readFileSheets(await readInputBytes(source.path), getSourceFileName(source), {
    decimal: source.decimal,
    mark,
  });
}
