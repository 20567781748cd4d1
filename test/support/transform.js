// Jest's transform: strips types only. `tsc` checks the source.
import { transformSync } from "esbuild";
import path from "node:path";

const SRC = path.resolve(import.meta.dirname, "../../src");

// esbuild exports through getters, which makes every call between files slow. The source has no circles and exports
// only constants, so plain properties do the same.
const PLAIN_EXPORTS = 'module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });';

export default {
  process(source, file) {
    const loader = file.endsWith(".tsx") ? "tsx" : file.endsWith(".ts") ? "ts" : "js";
    const { code, map } = transformSync(source, {
      loader,
      format: "cjs",
      target: "node26",
      jsx: "automatic",
      sourcemap: true,
      sourcefile: file,
      supported: { "dynamic-import": false },
      define: { "import.meta.dirname": "__dirname" },
      footer: file.startsWith(SRC) ? PLAIN_EXPORTS : "",
    });
    return { code, map };
  },
};
