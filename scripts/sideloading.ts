import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { PROJECT_ROOT } from "./build-fingerprint.ts";

/**
 * Holds the process id of a running `npm start`, which exits when the file is deleted or holds another id. `npm stop`
 * only deletes the file, so it can never kill an unrelated process.
 */
export const PID_FILE = path.resolve(".cache/running");

/** Whether Excel is installed, and --browser was not given. */
export function shouldUseExcel(): boolean {
  if (process.argv.includes("--browser")) return false;
  if (process.platform === "win32") {
    return spawnSync("reg", ["query", "HKCR\\Excel.Application"], { stdio: "ignore" }).status === 0;
  }
  if (process.platform !== "darwin") return false;
  return ["/", homedir()].some((root) => existsSync(path.join(root, "Applications/Microsoft Excel.app")));
}

export function buildSideloadingArguments(action: "start" | "stop"): string[] {
  const flags = action === "start" ? ["--app", "excel", "--no-debug", "--no-live-reload"] : [];
  const script = path.join(PROJECT_ROOT, "node_modules/office-addin-debugging/cli.js");
  return [script, action, "manifest.xml", "desktop", ...flags];
}

/**
 * Runs office-addin-debugging, which prints its own errors. The call must not block, because Excel meanwhile requests
 * the add-in from the server in this process.
 */
export async function runSideloadingTool(action: "start" | "stop"): Promise<void> {
  await once(spawn(process.execPath, buildSideloadingArguments(action), { stdio: "inherit" }), "exit");
}
