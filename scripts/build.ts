// `npm run build`: bundles the add-in, the library and the command, each with its dependencies.
import { build as esbuild, type BuildOptions } from "esbuild";
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import webpack, { type Stats } from "webpack";
import createWebpackConfig from "../webpack.config.ts";
import { beginBuild, PROJECT_ROOT } from "./build-fingerprint.ts";
import { buildLibraryTypings } from "./library-typings.ts";
import { buildStartPageFiles } from "./start-page.ts";
import { buildThirdPartyLicences } from "./third-party-licences.ts";

const COMMAND_OPTIONS: BuildOptions = {
  // Some of the command's dependencies are CommonJS modules, which expect `require` and `__dirname`.
  banner: {
    js: '#!/usr/bin/env node\nconst require = process.getBuiltinModule("module").createRequire(import.meta.url);',
  },
  define: { __dirname: "import.meta.dirname" },
  // A dependency that is imported on demand gets a file of its own, which other commands never have to parse.
  splitting: true,
};

/** Each build returns the source files that went into it. */
async function buildAddin(): Promise<string[]> {
  const compiler = webpack(await createWebpackConfig());
  const stats = (await promisify(compiler.run.bind(compiler))()) as Stats;
  if (stats.hasErrors()) throw new Error(stats.toString("errors-warnings"));
  if (stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
  const sources = [...stats.compilation.modules].map((module) => module.nameForCondition() ?? "");
  await promisify(compiler.close.bind(compiler))();
  return sources;
}

async function bundleForNode(entry: string, outdir: string, options: BuildOptions = {}): Promise<string[]> {
  const { metafile } = await esbuild({
    entryPoints: [entry],
    outdir,
    bundle: true,
    platform: "node",
    target: "node26",
    format: "esm",
    legalComments: "eof",
    ...options,
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

/** One ES module, which Node also loads for `require()`. It must therefore have no top-level await. */
async function buildLibrary(): Promise<string[]> {
  const sources = await bundleForNode("src/index.ts", "dist");
  writeFileSync("dist/index.d.ts", buildLibraryTypings());
  return sources;
}

async function buildCommand(): Promise<string[]> {
  const sources = await bundleForNode("src/cli/main.ts", "dist/cli", COMMAND_OPTIONS);
  chmodSync("dist/cli/main.js", 0o755);
  // office-addin-dev-certs looks for its scripts one folder above its code, which is bundled into dist/cli.
  cpSync("node_modules/office-addin-dev-certs/scripts", "dist/scripts", { recursive: true });
  return sources;
}

async function buildPackage(): Promise<void> {
  // On standard error, since `npm pack` prints the name of its file on standard output.
  console.error("Building the add-in, the library and the command…");
  process.chdir(PROJECT_ROOT);
  const endBuild = beginBuild("dist");
  rmSync("dist", { recursive: true, force: true });
  const inAddin = await buildAddin();
  const inPackage = [...inAddin, ...(await buildLibrary()), ...(await buildCommand())];
  for (const [file, content] of await buildStartPageFiles()) writeFileSync(`dist/addin/${file}`, content);
  const ownNotices = `${readFileSync("LICENSE", "utf8")}\n${readFileSync("NOTICE.md", "utf8")}\n`;
  writeFileSync("dist/addin/licences.txt", ownNotices + buildThirdPartyLicences(inAddin));
  writeFileSync("dist/third-party-licences.txt", buildThirdPartyLicences(inPackage));
  endBuild();
}

buildPackage().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
