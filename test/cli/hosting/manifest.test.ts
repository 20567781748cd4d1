import { XMLParser, XMLValidator } from "fast-xml-parser";
import { version } from "../../../package.json";
import { readSite, relocateSite } from "../../../src/cli/hosting/site.ts";
import { ensureAddinBuilt } from "../../support/build.ts";

const built = readSite(ensureAddinBuilt());

/**
 * Children in the order of Microsoft's page "How to find the proper order of manifest elements". An element not listed
 * has none.
 */
const ORDER = {
  OfficeApp:
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl AppDomains Hosts Requirements DefaultSettings Permissions VersionOverrides",
  Description: "Override",
  Hosts: "Host",
  Requirements: "Sets",
  Sets: "Set",
  DefaultSettings: "SourceLocation",
  VersionOverrides: "Description Requirements Hosts Resources",
  Host: "Runtimes AllFormFactors DesktopFormFactor",
  Runtimes: "Runtime",
  AllFormFactors: "ExtensionPoint",
  ExtensionPoint: "Script Page Metadata Namespace OfficeTab",
  Script: "SourceLocation",
  Page: "SourceLocation",
  Metadata: "SourceLocation",
  DesktopFormFactor: "GetStarted FunctionFile ExtensionPoint",
  GetStarted: "Title Description LearnMoreUrl",
  OfficeTab: "Group",
  Group: "Label Icon Control",
  Control: "Label Supertip Icon Action",
  Supertip: "Title Description",
  Icon: "bt:Image",
  Action: "TaskpaneId SourceLocation Title",
  Resources: "bt:Images bt:Urls bt:ShortStrings bt:LongStrings",
  "bt:Images": "bt:Image",
  "bt:Urls": "bt:Url",
  "bt:ShortStrings": "bt:String",
  "bt:LongStrings": "bt:String",
  "bt:Url": "bt:Override",
  "bt:String": "bt:Override",
};

const KIND_OF_RESOURCE = {
  "bt:Images": ["bt:Image"],
  "bt:Urls": ["Runtime", "SourceLocation", "FunctionFile", "LearnMoreUrl"],
  "bt:ShortStrings": ["Label", "Title", "Namespace"],
  "bt:LongStrings": ["Description"],
};

function elementsOf(nodes: any[], parent?: string): any[] {
  return nodes.flatMap((node) => {
    const tag = Object.keys(node).find((key) => key !== ":@")!;
    if (tag === "#text" || tag === "?xml") return [];
    const below = elementsOf(node[tag], tag);
    const children = below.filter((element) => node[tag].includes(element.node));
    return [{ tag, parent, node, children, text: node[tag][0]?.["#text"], ...node[":@"] }, ...below];
  });
}

describe.each([
  ["as built", built, "https://localhost:3000/", undefined],
  [
    "for a firm's server, with a namespace",
    relocateSite(built, "https://intranet.example/tools/", "PT"),
    "https://intranet.example/tools/",
    "PT",
  ],
])("the manifest %s", (_, site, address, namespace) => {
  const xml = String(site.get("manifest.xml"));
  const elements = elementsOf(
    new XMLParser({ preserveOrder: true, ignoreAttributes: false, attributeNamePrefix: "" }).parse(xml),
  );
  const all = (tag) => elements.filter((element) => element.tag === tag);
  const resource = (id) => elements.find((element) => element.id === id);

  test("is well-formed, and its elements stand in Microsoft's order", () => {
    expect(XMLValidator.validate(xml)).toBe(true);
    for (const { tag, children } of elements) {
      const found = [...new Set(children.map((child) => child.tag))];
      expect({ tag, children: found }).toEqual({
        tag,
        children: (ORDER[tag] ?? "").split(" ").filter((allowed) => found.includes(allowed)),
      });
    }
    expect(all("Version")[0].text).toBe(`${version}.0`);
    expect(all("Permissions")[0].text).toBe("ReadWriteDocument");
  });

  test("resolves every resource id to one resource of the right kind, and uses them all", () => {
    const references = elements.filter((element) => element.resid);
    for (const { tag, resid } of references) expect(KIND_OF_RESOURCE[resource(resid).parent]).toContain(tag);
    const ids = elements.filter((element) => element.parent in KIND_OF_RESOURCE).map(({ id }) => id);
    expect(ids.sort()).toEqual([...new Set(references.map(({ resid }) => resid))].sort());
    for (const id of ids) expect(id.length).toBeLessThanOrEqual(32);
  });

  test("names only files of the build, as do the help links", () => {
    const help = ["functions.json", "functions.de.json"].flatMap((file) =>
      JSON.parse(String(site.get(file))).functions.map(({ helpUrl }) => helpUrl.split("#")[0]),
    );
    const urls = elements
      .map((element) => element.DefaultValue ?? element.Value)
      .filter((value) => /^\w+:\//.test(value));
    expect(urls.length).toBeGreaterThan(10);
    for (const url of new Set([...urls, ...help])) {
      expect([...site.keys()].map((file) => address + file)).toContain(url);
    }
  });

  test("has icons of the sizes it states", () => {
    const sized = all("bt:Image")
      .filter(({ size }) => size)
      .map(({ size, resid }) => [Number(size), resource(resid).DefaultValue]);
    for (const [size, url] of [
      ...sized,
      [32, all("IconUrl")[0].DefaultValue],
      [64, all("HighResolutionIconUrl")[0].DefaultValue],
    ]) {
      const png = site.get(url.slice(address.length))!;
      expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
    }
  });

  test("shares one long-lived runtime among functions, ribbon and pane", () => {
    const pages = [...all("Runtime"), ...all("FunctionFile"), ...all("Page")[0].children, ...all("Action")[0].children];
    expect(pages.map(({ resid }) => resid)).toEqual(Array(4).fill("Taskpane.Url"));
    expect(all("Runtime")[0].lifetime).toBe("long");
  });

  test("requires no set that perpetual Office lacks", () => {
    const highestMinor = { SharedRuntime: 1, CustomFunctionsRuntime: 3, ExcelApi: 14 };
    expect(all("Set").map(({ Name }) => Name)).toEqual(Object.keys(highestMinor));
    for (const { Name, MinVersion } of all("Set")) {
      expect(Number(MinVersion.replace(/^1\./, ""))).toBeLessThanOrEqual(highestMinor[Name]);
    }
  });

  test("has German for every text but the names, within Office's lengths", () => {
    const texts = [
      all("Description")[0],
      ...all("bt:String").filter(({ id }) => !/Name/.test(id)),
      resource("Functions.Metadata.Url"),
    ];
    for (const text of texts) {
      expect(text.children.map(({ Locale }) => Locale)).toEqual(["de-DE", "de-AT", "de-CH"]);
      const most = text.parent === "bt:ShortStrings" ? 125 : 250;
      for (const value of [text.DefaultValue, ...text.children.map(({ Value }) => Value)]) {
        expect(value.length).toBeLessThanOrEqual(most);
      }
    }
  });

  test("agrees with the pane on the namespace", () => {
    expect(all("Namespace").map(({ resid }) => resource(resid).DefaultValue)).toEqual(namespace ? [namespace] : []);
    expect(String(site.get("taskpane.html"))).toContain(
      `<meta name="pensionstafel-namespace" content="${namespace ?? ""}">`,
    );
  });
});
