// `npm run check:install`: installs the last commit outside the checkout, from `npm pack` and from a git URL, and tries
// out both installations. For Linux and macOS. With --reuse-build, both take dist/ from here if it matches the commit.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempDisposableSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { AVOE_ANNUITY } from "../src/index.ts";
import { PROJECT_ROOT } from "./build-fingerprint.ts";
import { sendHttpRequest, spawnServerProcess } from "./server-test-client.ts";

const ANNUITY_ARGUMENTS = ["AVOE1999P", "m", 1960, 65, 0.06];

const TYPED_CONSUMER_SOURCE = `import { AVOE_ANNUITY, AVOE_RATES, type Result, type Value } from "pensionstafel";
const one: number = AVOE_ANNUITY(${JSON.stringify(ANNUITY_ARGUMENTS).slice(1, -1)});
const many: Result = AVOE_ANNUITY("AVOE1999P", [["m"], ["f"]], 1960, 65, 0.06);
const rows: Value[][] = AVOE_RATES("AVOE1999P", "f", 1960, "group=workers");
// @ts-expect-error: interest is required
const withoutInterest = () => AVOE_ANNUITY("AVOE1999P", "m", 1960, 65);
console.log(one);
`;

/** The environment without the additions of `npm run`, which would point npm and PATH back at this checkout. */
const cleanEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package_|lifecycle_|command|config_(local_prefix|legacy_peer_deps))/.test(name),
    ),
  ),
  PATH: process.env
    .PATH!.split(path.delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(path.delimiter),
};

function runProgram(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, {
    cwd,
    env: cleanEnvironment,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();
}

function checkLibrary(project: string): void {
  for (const file of ["use.cts", "use.mts"]) writeFileSync(path.join(project, file), TYPED_CONSUMER_SOURCE);
  runProgram(
    project,
    path.join(PROJECT_ROOT, "node_modules/.bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "use.cts",
    "use.mts",
  );
  for (const file of ["use.cjs", "use.mjs"]) {
    assert.equal(Number(runProgram(project, process.execPath, file)), AVOE_ANNUITY(...ANNUITY_ARGUMENTS));
  }
}

async function checkCommand(project: string): Promise<void> {
  const command = path.join(project, "node_modules/.bin/pensionstafel");
  assert.equal(
    Number(runProgram(project, command, "call", "AVOE_ANNUITY", ...ANNUITY_ARGUMENTS.map(String))),
    AVOE_ANNUITY(...ANNUITY_ARGUMENTS),
  );
  writeFileSync(path.join(project, "ages.csv"), "65\n66\n");
  assert.equal(
    runProgram(project, command, "call", "AVOE_QX", "AVOE1999P", "m", "1960", "@ages.csv").split("\n").length,
    2,
  );
  runProgram(project, command, "manifest", "--url", "https://intranet.example/pensionstafel");
  assert.ok(existsSync(path.join(project, "pensionstafel-site/assets/icon-32.png")));

  const { child, address } = await spawnServerProcess(command, ["serve", "--no-trust", "--port", "0"], {
    cwd: project,
    env: { ...cleanEnvironment, HOME: project },
  });
  try {
    const ca = readFileSync(path.join(project, ".pensionstafel/ca.crt"));
    for (const file of ["/taskpane.html", "/functions.js", "/functions.de.json", "/manifest.xml"]) {
      assert.equal((await sendHttpRequest(address, file, { ca })).status, 200, file);
    }
  } finally {
    child.kill();
    await once(child, "exit");
  }
}

async function checkInstallation(project: string, source: string): Promise<void> {
  mkdirSync(project);
  writeFileSync(path.join(project, "package.json"), '{ "private": true }\n');
  runProgram(project, "npm", "install", source);
  assert.deepEqual(
    readdirSync(path.join(project, "node_modules")).filter((name) => !name.startsWith(".")),
    ["pensionstafel"],
  );
  assert.ok(!existsSync(path.join(project, "node_modules/pensionstafel/node_modules")));
  checkLibrary(project);
  await checkCommand(project);
  console.log(`Installed from ${path.basename(project)}: the command, the typed library and serve work.`);
}

/** scripts/prepare.ts compares the build's fingerprint with the clone's sources, and builds only if they differ. */
function commitCurrentBuild(clone: string): void {
  cpSync(path.join(PROJECT_ROOT, "dist"), path.join(clone, "dist"), { recursive: true });
  runProgram(clone, "git", "add", "--force", "dist");
  runProgram(
    clone,
    "git",
    "-c",
    "user.name=check",
    "-c",
    "user.email=check@localhost",
    "commit",
    "--quiet",
    "-m",
    "Build",
  );
}

async function checkTarballAndGitInstalls(workingDirectory: string): Promise<void> {
  const clone = path.join(workingDirectory, "clone");
  runProgram(workingDirectory, "git", "clone", "--quiet", PROJECT_ROOT, clone);
  if (process.argv.includes("--reuse-build")) commitCurrentBuild(clone);
  const tarball = runProgram(clone, "npm", "pack", "--silent").split("\n").pop()!;
  await checkInstallation(path.join(workingDirectory, "tarball"), path.join(clone, tarball));
  await checkInstallation(path.join(workingDirectory, "git"), `git+${pathToFileURL(clone)}`);
}

using temporaryDirectory = mkdtempDisposableSync(path.join(tmpdir(), "pensionstafel-"));
await checkTarballAndGitInstalls(temporaryDirectory.path);
