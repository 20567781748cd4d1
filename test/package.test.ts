import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import manifest from "../package.json";
import * as library from "../src/index.ts";
import { ensurePackageBuilt } from "./support/build.ts";
import { PROJECT_ROOT } from "./support/data.ts";
import { listPageScripts, OFFICE_JS_URL } from "./support/office-host.ts";

const dist = ensurePackageBuilt();
const read = (file: string) => readFileSync(path.join(dist, file), "utf8");

test("the script that must load before the first function answers is under 100 KB gzipped", () => {
  const scripts = listPageScripts(path.join(dist, "addin"));
  expect(scripts).toEqual([`${OFFICE_JS_URL}office.js`, "functions.js"]);
  expect(gzipSync(read("addin/functions.js")).length).toBeLessThan(100_000);
});

test("require() and import give the same functions, and the typings declare exactly those", () => {
  const script = `
    import { createRequire } from "node:module";
    import * as imported from "pensionstafel";
    const required = createRequire(process.cwd() + "/")("pensionstafel");
    console.log(JSON.stringify(Object.keys(required).filter((name) => required[name] === imported[name])));`;
  const exported = JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "--eval", script], {
      cwd: PROJECT_ROOT,
      encoding: "utf8",
    }),
  );
  const typed = new Set([...read("index.d.ts").matchAll(/^export function (\w+)/gm)].map((match) => match[1]));
  expect(exported.sort()).toEqual(Object.keys(library).sort());
  expect([...typed].sort()).toEqual(exported);
});

test("the package depends on nothing, and carries the notices of what it bundles", () => {
  expect(Object.keys(manifest).filter((key) => /dependencies/i.test(key))).toEqual(["devDependencies"]);
  expect(read("addin/licences.txt")).toMatch(/^react-dom .*\n\nMIT License/m);
  expect(read("third-party-licences.txt")).toMatch(/^commander .*\n\n.*MIT License/m);
});

test("the lockfile names no registry", () => {
  expect(readFileSync(path.join(PROJECT_ROOT, "package-lock.json"), "utf8")).not.toContain('"resolved"');
});
