// Checks the paths that a command will write to.
import {
  accessSync,
  type BigIntStats,
  constants,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import path from "node:path";
import { createValueError, Refusal } from "../kernel/refusal.ts";

/** The files of one run, as the command line names them. An undefined path is a flag that was not given. */
export interface FileDeclaration {
  readonly output?: string;
  readonly saveMapping?: string;
  /** An input that `saveMapping` may replace. */
  readonly mapping?: string;
  /** Every other file that the run reads. `-` is standard input. */
  readonly inputs: readonly (string | undefined)[];
  readonly force?: boolean;
}

export interface OutputTarget {
  /** As the command line names it. */
  readonly file: string;
  /** The absolute path after all symbolic links. */
  readonly realPath: string;
  /** Undefined for a new file. */
  readonly stats: BigIntStats | undefined;
}

/** Reports an error of the file system as a refusal that names `file`. */
export function withOutputError<T>(file: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const { code = "" } = error as NodeJS.ErrnoException;
    throw code === "ENOENT" || code === "ENOTDIR"
      ? createValueError("outputDirectoryMissing", { file })
      : createValueError("importOutputFailed", { file, cause: code });
  }
}

/** Unlike `realpath`, this also follows a link whose target does not exist yet. The links must not form a loop. */
function resolveLinks(file: string): string {
  const directory = realpathSync.native(path.dirname(file));
  const entry = path.join(directory, path.basename(file));
  if (!lstatSync(entry, { throwIfNoEntry: false })?.isSymbolicLink()) return entry;
  const target = readlinkSync(entry);
  return resolveLinks(path.isAbsolute(target) ? target : directory + path.sep + target);
}

/** Undefined for an input that cannot be read, which its reader reports. */
function findInputStats(file: string): BigIntStats | undefined {
  try {
    return file === "-" ? fstatSync(0, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

function isSameFile(first: BigIntStats | undefined, second: BigIntStats | undefined): boolean {
  return first !== undefined && first.isFile() && first.ino === second?.ino && first.dev === second.dev;
}

function checkOutputPath(file: string, inputs: readonly (string | undefined)[], force: boolean): OutputTarget {
  const stats = statSync(file, { throwIfNoEntry: false, bigint: true });
  if (stats?.isDirectory() || path.basename(file) === "" || file.endsWith("/") || file.endsWith(path.sep)) {
    throw createValueError("outputIsDirectory", { file });
  }
  if (inputs.some((input) => input !== undefined && isSameFile(stats, findInputStats(input)))) {
    throw createValueError("outputIsInput", { file });
  }
  if (stats && !force) throw createValueError("importOutputExists", { file });
  if (stats) accessSync(file, constants.W_OK);
  if (stats && !stats.isFile()) return { file, realPath: path.resolve(file), stats };
  const realPath = resolveLinks(file);
  accessSync(path.dirname(realPath), constants.W_OK | constants.X_OK);
  return { file, realPath, stats };
}

/** The file systems of Windows and macOS usually ignore letter case. */
function toPathKey({ realPath }: OutputTarget): string {
  return process.platform === "linux" ? realPath : realPath.toLowerCase();
}

/** Refuses each output that cannot be written, or that would destroy another file of the run. */
export function checkOutputPaths({
  output,
  saveMapping,
  mapping,
  inputs,
  force = false,
}: FileDeclaration): OutputTarget[] {
  const check = (file: string | undefined, protectedFiles: FileDeclaration["inputs"]): OutputTarget[] =>
    file === undefined ? [] : [withOutputError(file, () => checkOutputPath(file, protectedFiles, force))];
  const targets = [...check(output, [...inputs, mapping]), ...check(saveMapping, inputs)];
  const [first, second] = targets;
  if (second && (toPathKey(first) === toPathKey(second) || isSameFile(first.stats, second.stats))) {
    throw createValueError("outputTwice", { first: first.file, second: second.file });
  }
  return targets;
}
