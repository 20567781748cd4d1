import { buildFunctionsMetadata } from "../src/functions/metadata.ts";
import { buildReferencePage } from "./reference-page.ts";

/** The committed files that derive from the declarations, by path. */
export function buildGeneratedFiles(): Record<string, string> {
  return {
    "functions.json": `${JSON.stringify(buildFunctionsMetadata("en"), null, 2)}\n`,
    "functions.de.json": `${JSON.stringify(buildFunctionsMetadata("de"), null, 2)}\n`,
    "docs/reference.md": buildReferencePage(),
  };
}
