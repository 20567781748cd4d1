import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { getTempPath } from "./support/command.ts";
import { PROJECT_ROOT } from "./support/data.ts";

const SOURCES = {
  "addin.ts": 'import "./cells/allowed.ts";',
  "cells/allowed.ts": 'import "../kernel/leaf.ts";',
  "cells/first.ts": 'import type { Second } from "./second.ts"; export type First = Second[];',
  "cells/second.ts": 'import type { First } from "./first.ts"; export type Second = { first: First };',
  "cells/server.ts": 'import "node:fs";',
  "cli/main.ts": 'import "node:fs"; import "../cells/allowed.ts";',
  "kernel/leaf.ts": "export {};",
  "kernel/upward.ts": 'import type { First } from "../cells/first.ts"; export type Alias = First;',
  "sheets/entry.ts": 'import "../addin.ts";',
  "unlisted/file.ts": 'import "../kernel/leaf.ts";',
};

let violations: string[];
beforeAll(() => {
  for (const [file, text] of Object.entries(SOURCES)) {
    mkdirSync(path.dirname(getTempPath(`src/${file}`)), { recursive: true });
    writeFileSync(getTempPath(`src/${file}`), text);
  }
  const program = path.join(PROJECT_ROOT, "node_modules/dependency-cruiser/bin/dependency-cruiser.mjs");
  const args = [program, "src", "--config", path.join(PROJECT_ROOT, ".dependency-cruiser.js"), "--output-type", "json"];
  const { stdout } = spawnSync(process.execPath, args, { cwd: getTempPath(""), encoding: "utf8" });
  violations = JSON.parse(stdout).summary.violations.map(({ from, rule }) => `${from} ${rule.name}`);
});

test("a directory may import from an earlier one, and the command from Node", () => {
  expect(violations.filter((violation) => /addin|allowed|cli|leaf/.test(violation))).toEqual([]);
});

test.each([
  ["a type imported from a later directory", "src/kernel/upward.ts layer-kernel"],
  ["an import of an entry point", "src/sheets/entry.ts layer-sheets"],
  ["a cycle of type imports", "src/cells/first.ts no-circular"],
  ["a module of Node in browser code", "src/cells/server.ts no-node-in-browser"],
  ["a directory that is not listed", "src/unlisted/file.ts no-unlisted-layer"],
])("%s is a violation", (_, expected) => expect(violations).toContain(expected));
