import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { LOCAL_SITE_URL } from "../../functions/metadata.ts";
import { createValueError } from "../../kernel/refusal.ts";

/** The files of the add-in, by their path below its address. */
export type SiteFiles = ReadonlyMap<string, Buffer>;

const NAMES_THE_ADDRESS = /^(manifest\.xml|functions(\.\w+)?\.json)$/;

/** Tells our start page from one that the owner of a server has put beside the add-in. */
export const START_PAGE_GENERATOR_TAG = '<meta name="generator" content="Pensionstafel">';

export function readSite(folder: string): SiteFiles {
  if (!existsSync(path.join(folder, "taskpane.html"))) throw createValueError("addinNotBuilt", { folder });
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (file) => !file.startsWith(".") && statSync(path.join(folder, file)).isFile(),
  );
  return new Map(files.map((file) => [file.split(path.sep).join("/"), readFileSync(path.join(folder, file))]));
}

/** The address of a folder, ending in a slash, with no character that XML or JSON would need escaped. */
export function parseSiteUrl(written: string): string {
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (
    url?.protocol !== "https:" ||
    url.username ||
    url.password ||
    /[?#]/.test(written) ||
    /[&"']/.test(url.host) ||
    /\.(html?|xml)$/i.test(url.pathname)
  ) {
    throw createValueError("siteAddress", { value: written });
  }
  return url.origin + url.pathname.replace(/\/*$/, "/").replace(/&/g, "%26");
}

/** A namespace follows Excel's rules for a function name, but may not contain a dot or look like a cell address. */
export function parseSiteNamespace(written: string): string {
  const namespace = written.trim().toUpperCase();
  if (!/^[A-Z][A-Z0-9_]{0,31}$/.test(namespace) || /^([A-Z]{1,3}\d+|(R\d*)?(C\d*)?)$/.test(namespace)) {
    throw createValueError("siteNamespace", { value: written });
  }
  return namespace;
}

/** The same site for another address, and with a namespace before its functions if one is given. */
export function relocateSite(site: SiteFiles, address: string, namespace?: string): SiteFiles {
  const files = new Map(site);
  function replace(file: string, old: string, replacement: string): void {
    files.set(file, Buffer.from(String(files.get(file)).split(old).join(replacement)));
  }
  for (const file of site.keys()) if (NAMES_THE_ADDRESS.test(file)) replace(file, LOCAL_SITE_URL, address);
  if (namespace !== undefined) {
    replace("manifest.xml", "</Metadata>", '</Metadata>\n            <Namespace resid="Functions.Namespace"/>');
    replace(
      "manifest.xml",
      "<bt:ShortStrings>",
      `<bt:ShortStrings>\n        <bt:String id="Functions.Namespace" DefaultValue="${namespace}"/>`,
    );
    replace(
      "taskpane.html",
      'name="pensionstafel-namespace" content=""',
      `name="pensionstafel-namespace" content="${namespace}"`,
    );
  }
  return files;
}

/**
 * Writes the site to a folder. It overwrites an earlier copy of the site, but no other files. The scripts of the
 * earlier copy are not deleted, because workbooks that are still open may load them.
 */
export function writeSite(whole: SiteFiles, folder: string): void {
  const site = new Map([...whole].filter(([file]) => !isForeignPage(whole, folder, file)));
  if (existsSync(folder) && !holdsEarlierCopy(site, folder)) {
    const taken = [...site.keys()].find((file) => existsSync(path.join(folder, file)));
    if (taken !== undefined) throw createValueError("siteFolderInUse", { folder, file: taken });
  }
  for (const [file, content] of site) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), content);
  }
}

function isForeignPage(site: SiteFiles, folder: string, file: string): boolean {
  const there = path.join(folder, file);
  const isStartPage = file.endsWith(".html") && String(site.get(file)).includes(START_PAGE_GENERATOR_TAG);
  return isStartPage && existsSync(there) && !readFileSync(there, "utf8").includes(START_PAGE_GENERATOR_TAG);
}

function holdsEarlierCopy(site: SiteFiles, folder: string): boolean {
  const [id] = /<Id>.*?<\/Id>/.exec(String(site.get("manifest.xml")))!;
  const manifest = path.join(folder, "manifest.xml");
  return (
    existsSync(path.join(folder, "taskpane.html")) &&
    existsSync(manifest) &&
    readFileSync(manifest, "utf8").includes(id)
  );
}
