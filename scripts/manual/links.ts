// Turns the links of a Markdown file into routes of the pane.
import path from "node:path";
import { findFunction } from "../../src/functions/catalog.ts";
import { formatFunctionLink, formatManualLink } from "../../src/taskpane/shell/route.ts";
import type { PageSource } from "./sources.ts";

export type LinkTarget =
  | { readonly kind: "route" | "external"; readonly href: string }
  /** A file of the repository that the site does not have. */
  | { readonly kind: "source"; readonly file: string };

/** The file that `href` in `fromFile` refers to. Both files are relative to the checkout. */
export function resolveFile(href: string, fromFile: string): string {
  return href === "" ? fromFile : path.posix.join(path.posix.dirname(fromFile), decodeURI(href));
}

export function resolveLink(href: string, fromFile: string, sources: readonly PageSource[]): LinkTarget {
  if (URL.canParse(href)) return { kind: "external", href };
  const [relativeFile, anchor = ""] = href.split("#");
  const file = resolveFile(relativeFile, fromFile);
  const page = sources.find(({ files }) => files.en === file || files.de === file)?.name;
  if (page === undefined) return { kind: "source", file };
  const functionName = page === "reference" && findFunction(anchor)?.declaration.name;
  return {
    kind: "route",
    href: functionName ? formatFunctionLink(functionName) : formatManualLink({ page, section: decodeURI(anchor) }),
  };
}
