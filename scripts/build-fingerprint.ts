// Tells whether a build was made from the current sources. Folders are relative to the checkout.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

export const PROJECT_ROOT = path.resolve(import.meta.dirname, "..");
const BUILD_INPUT_PATTERN =
  /^(src|assets|scripts|docs|functions.*\.json|manifest\.xml|package(-lock)?\.json|tsconfig\.json|webpack\.config\.ts|LICENSE|(NOTICE|CHANGELOG)\.md)$/;

function listFilesRecursively(entry: string): string[] {
  if (!statSync(path.join(PROJECT_ROOT, entry)).isDirectory()) return [entry];
  return readdirSync(path.join(PROJECT_ROOT, entry))
    .sort()
    .flatMap((name) => listFilesRecursively(`${entry}/${name}`));
}

function computeSourceFingerprint(): string {
  const hash = createHash("sha256");
  const entries = readdirSync(PROJECT_ROOT).filter((name) => BUILD_INPUT_PATTERN.test(name));
  for (const file of entries.sort().flatMap(listFilesRecursively)) {
    hash.update(`${file}\0`).update(readFileSync(path.join(PROJECT_ROOT, file)));
  }
  return hash.digest("hex");
}

/** The stamp file holds the hash of the sources. It lies in the build folder, so it is deleted with the build. */
function getFingerprintPath(folder: string): string {
  return path.join(PROJECT_ROOT, folder, ".fingerprint");
}

export function isBuildCurrent(folder: string): boolean {
  return (
    existsSync(getFingerprintPath(folder)) &&
    readFileSync(getFingerprintPath(folder), "utf8") === computeSourceFingerprint()
  );
}

/**
 * Call this before a build, and call the returned function after it. The stamp then holds the hash of the sources as
 * they were when the build began.
 */
export function beginBuild(folder: string): () => void {
  const sources = computeSourceFingerprint();
  rmSync(getFingerprintPath(folder), { force: true });
  return () => writeFileSync(getFingerprintPath(folder), sources);
}
