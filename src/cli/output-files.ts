// Writes the files of a run, so that a failure leaves each old file whole.
import { randomUUID } from "node:crypto";
import { chmodSync, chownSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createValueError } from "../kernel/refusal.ts";
import { checkOutputPaths, type FileDeclaration, type OutputTarget, withOutputError } from "./output-paths.ts";

type FileContent = string | Uint8Array;

/** The content of each output, by the path that was declared. */
export type OutputContents = Map<string, FileContent>;

const TERMINATION_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function writeTemporaryFile(temporaryPath: string, { stats }: OutputTarget, content: FileContent): void {
  writeFileSync(temporaryPath, content, { flag: "wx", flush: true, mode: stats ? 0o600 : 0o666 });
  if (!stats) return;
  try {
    chownSync(temporaryPath, process.getuid?.() === 0 ? Number(stats.uid) : -1, Number(stats.gid));
  } catch {
    // Only a member of the group may assign it.
  }
  chmodSync(temporaryPath, Number(stats.mode) & 0o7777);
}

/** No file is renamed until all are written. A device or a pipe is written in place. */
function replaceFiles(targets: readonly OutputTarget[], contents: OutputContents): void {
  const devices = targets.filter(({ stats }) => stats && !stats.isFile());
  for (const { file } of devices) withOutputError(file, () => writeFileSync(file, contents.get(file)!));
  const files = targets
    .filter((target) => !devices.includes(target))
    .map((target) => ({
      ...target,
      temporaryPath: path.join(path.dirname(target.realPath), `.pensionstafel-${randomUUID()}.tmp`),
    }));
  // A signal with a listener cannot interrupt synchronous code, so no temporary file outlasts Ctrl-C.
  const ignoreSignal = (): void => {};
  for (const signal of TERMINATION_SIGNALS) process.on(signal, ignoreSignal);
  try {
    for (const target of files) {
      withOutputError(target.file, () => writeTemporaryFile(target.temporaryPath, target, contents.get(target.file)!));
    }
    for (const { file, temporaryPath, realPath } of files) {
      withOutputError(file, () => renameSync(temporaryPath, realPath));
    }
  } finally {
    for (const { temporaryPath } of files) rmSync(temporaryPath, { force: true });
    for (const signal of TERMINATION_SIGNALS) process.off(signal, ignoreSignal);
  }
}

/**
 * Checks the output paths, calls `run`, and writes the contents that it has set. Nothing is written if `run` throws.
 * If it sets a failing exit code, as for a faulty row, its files are written only if none would replace a file.
 */
export async function withOutputFiles(
  declaration: FileDeclaration,
  run: (outputs: OutputContents) => Promise<void>,
): Promise<void> {
  checkOutputPaths(declaration);
  const contents: OutputContents = new Map();
  await run(contents);
  // A file may have appeared during the run.
  const targets = checkOutputPaths(declaration).filter(({ file }) => contents.has(file));
  const existingFiles = targets.filter(({ stats }) => stats?.isFile()).map(({ file }) => file);
  if (process.exitCode && existingFiles.length > 0) throw createValueError("outputKept", { files: existingFiles });
  replaceFiles(targets, contents);
}
