import { EsbuildPlugin } from "esbuild-loader";
import HtmlPlugin from "html-webpack-plugin";
import path from "node:path";
import webpack, { type Compiler, type Configuration } from "webpack";
import { buildManualFiles } from "./scripts/manual/build-manual.ts";
import { LAZY_FAMILIES } from "./src/excel/functions/families.ts";
import { MIN_BROWSER_VERSIONS } from "./src/messages/startup.ts";

/** The language level, which `lib` in tsconfig.json also holds the source to. */
const ECMASCRIPT = "es2024";
const TARGET = [ECMASCRIPT, ...Object.entries(MIN_BROWSER_VERSIONS).map(([browser, version]) => browser + version)];

/** The first script registers every function by name, but must not contain the families that load on first use. */
async function listLazyFunctionNames(): Promise<Record<string, string[]>> {
  const names: Record<string, string[]> = {};
  for (const [family, loadFamily] of Object.entries(LAZY_FAMILIES)) names[family] = Object.keys(await loadFamily());
  return names;
}

/** The manual's pages are data files and not chunks, since the first script would have to list every chunk. */
function emitManual(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap("manual", (compilation) => {
    compilation.hooks.additionalAssets.tap("manual", () => {
      for (const [file, content] of buildManualFiles()) {
        compilation.emitAsset(file, new webpack.sources.RawSource(content));
      }
    });
  });
}

export default async function createWebpackConfig(
  _env?: unknown,
  { mode = "production" }: Pick<Configuration, "mode"> = {},
): Promise<Configuration> {
  const production = mode === "production";
  return {
    mode,
    context: import.meta.dirname,
    target: ["web", ECMASCRIPT],
    entry: { functions: "./src/addin.ts" },
    output: {
      path: path.join(import.meta.dirname, production ? "dist/addin" : ".cache/addin"),
      // Excel caches files for a long time, so a changed script needs a new address. Chunks get a hash in their name.
      // The first script's name is fixed by the manifest, so it gets the hash as a query (`hash` below).
      filename: "[name].js",
      chunkFilename: production ? "[name].[contenthash:8].js" : "[name].js",
      publicPath: "",
      clean: true,
      copy: ["manifest.xml", "functions*.json", { from: "assets/*.png", to: "assets" }],
    },
    // The default devtool in development mode uses eval, which the content security policy forbids.
    devtool: false,
    cache: {
      type: "filesystem",
      cacheDirectory: path.join(import.meta.dirname, ".cache/webpack"),
      buildDependencies: { config: [import.meta.filename] },
    },
    experiments: { css: true },
    module: {
      rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } }],
    },
    optimization: {
      sideEffects: true,
      usedExports: true,
      minimizer: [new EsbuildPlugin({ target: TARGET, css: true, legalComments: "eof" })],
    },
    plugins: [
      new webpack.DefinePlugin({ LAZY_FUNCTION_NAMES: JSON.stringify(await listLazyFunctionNames()) }),
      emitManual,
      new HtmlPlugin({
        template: "src/taskpane/taskpane.html",
        filename: "taskpane.html",
        inject: "body",
        scriptLoading: "blocking",
        minify: false,
        hash: production,
      }),
    ],
    performance: false,
    stats: "errors-warnings",
  };
}
