// npm runs this after `npm ci`, before `npm pack` and when it installs from git. It builds if dist/ is stale.
// It imports no package, since the build tools may not be installed yet.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { isBuildCurrent } from "./build-fingerprint.ts";

function runShellCommand(command: string): void {
  // To standard error, since `npm pack` prints the name of its file on standard output.
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// A global install from git without --install-links would report success, but leave only a link to a temporary clone
// that npm then deletes.
if (
  process.env.npm_config_global === "true" &&
  process.env.npm_config_install_links !== "true" &&
  /[\\/]git-clone[^\\/]*$/.test(process.cwd())
) {
  console.error(
    "To install Pensionstafel globally from git, add --install-links: npm install -g --install-links git+…",
  );
  process.exit(1);
}

if (!isBuildCurrent("dist")) {
  if (!existsSync("node_modules/webpack")) {
    runShellCommand("npm ci --global=false --dry-run=false --include=dev --ignore-scripts");
  }
  runShellCommand("node scripts/build.ts");
}
