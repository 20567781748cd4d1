// A deployment to GitHub Pages replaces the whole site, while open workbooks and caches still ask for the old scripts.
import { readdirSync, writeFileSync } from "node:fs";
import path from "node:path";

/** Lists the site's scripts, each with the time at which it was replaced, or null while it is current. */
const SCRIPT_INDEX_FILE = "scripts.json";
const HASHED_SCRIPT_PATTERN = /^[\w-]+\.[0-9a-f]{8}\.(js|css)$/;
const RETENTION_MS = 30 * 24 * 3600 * 1000;

type Listed = Record<string, string | null>;

/** Undefined if the site does not have the file, as before its first deployment. */
async function fetchSiteFile(address: string, file: string): Promise<Buffer | undefined> {
  // The query gets past the cache of GitHub Pages.
  const response = await fetch(`${address}${file}?${Date.now()}`);
  if (response.status === 404) return undefined;
  if (!response.ok) throw new Error(`${address}${file} answers ${response.status}.`);
  return Buffer.from(await response.arrayBuffer());
}

/** Copies into `folder` the scripts of the published site that were current in the last 30 days. */
export async function retainPreviousScripts(address: string, folder: string, now: Date = new Date()): Promise<void> {
  const current = readdirSync(folder).filter((file) => HASHED_SCRIPT_PATTERN.test(file));
  const listed: Listed = Object.fromEntries(current.map((file) => [file, null]));
  try {
    const published = JSON.parse(String((await fetchSiteFile(address, SCRIPT_INDEX_FILE)) ?? "{}")) as Listed;
    for (const [file, replaced] of Object.entries(published)) {
      const since = replaced ?? now.toISOString();
      if (file in listed || !HASHED_SCRIPT_PATTERN.test(file) || now.getTime() - Date.parse(since) > RETENTION_MS) {
        continue;
      }
      const script = await fetchSiteFile(address, file);
      if (!script) continue;
      writeFileSync(path.join(folder, file), script);
      listed[file] = since;
    }
  } catch (error) {
    // A new domain may not answer yet. Open workbooks then ask their users to reopen them.
    console.error(`The earlier scripts could not be kept: ${(error as Error).message}`);
  }
  writeFileSync(path.join(folder, SCRIPT_INDEX_FILE), JSON.stringify(listed, undefined, 2));
}
