import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beginBuild, isBuildCurrent, PROJECT_ROOT } from "../../scripts/build-fingerprint.ts";

const BUILD_LOCK_FILE = path.join(PROJECT_ROOT, ".cache/build.lock");

function isProcessRunning(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Jest's workers are processes of their own: one builds while the others wait. */
function withBuildLock(work: () => void) {
  mkdirSync(path.dirname(BUILD_LOCK_FILE), { recursive: true });
  for (;;) {
    try {
      writeFileSync(BUILD_LOCK_FILE, String(process.pid), { flag: "wx" });
      break;
    } catch (error: any) {
      if (error.code !== "EEXIST") throw error;
      const holder = Number(readFileSync(BUILD_LOCK_FILE, { encoding: "utf8", flag: "a+" }));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
      if (
        holder === 0
          ? readFileSync(BUILD_LOCK_FILE, { encoding: "utf8", flag: "a+" }) === ""
          : !isProcessRunning(holder)
      ) {
        rmSync(BUILD_LOCK_FILE, { force: true });
      }
    }
  }
  try {
    work();
  } finally {
    rmSync(BUILD_LOCK_FILE, { force: true });
  }
}

function runNodeProcess(...args: string[]) {
  execFileSync(process.execPath, args, {
    cwd: PROJECT_ROOT,
    stdio: ["ignore", 2, 2],
    env: { ...process.env, NODE_ENV: undefined },
  });
}

/**
 * The folder of an add-in built from the present sources. That is the production build where it is current, as under
 * `npm test`, and otherwise a quicker development build. Call it at the top of a test file, where no timeout runs.
 */
export function ensureAddinBuilt(): string {
  if (isBuildCurrent("dist")) return path.join(PROJECT_ROOT, "dist/addin");
  withBuildLock(() => {
    if (isBuildCurrent(".cache/addin")) return;
    const endBuild = beginBuild(".cache/addin");
    runNodeProcess("node_modules/webpack/bin/webpack.js", "--mode", "development");
    endBuild();
  });
  return path.join(PROJECT_ROOT, ".cache/addin");
}

/** The folder of the current production build: add-in, library and command. */
export function ensurePackageBuilt(): string {
  if (!isBuildCurrent("dist")) withBuildLock(() => runNodeProcess("scripts/prepare.ts"));
  return path.join(PROJECT_ROOT, "dist");
}
