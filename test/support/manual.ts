// Lists and reads the pages of the manual.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { PROJECT_ROOT } from "./data.ts";

export const readProjectFile = (file: string) => readFileSync(path.join(PROJECT_ROOT, file), "utf8");

const listPages = (directory: string) =>
  readdirSync(path.join(PROJECT_ROOT, directory))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `${directory}/${name}`);

export const ENGLISH_PAGES = listPages("docs");
export const GERMAN_PAGES = listPages("docs/de");

/** Converts the separators of German Excel to English ones. Quoted text is unchanged. */
export const toEnglishFormula = (formula: string) =>
  formula.replace(/"[^"]*"|[,;]/g, (token) => ({ ",": ".", ";": "," })[token] ?? token);
