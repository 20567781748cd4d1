import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Server } from "node:http";
import path from "node:path";
import { retainPreviousScripts } from "../../scripts/retain-previous-scripts.ts";
import { AVOE_QX } from "../../src/index.ts";
import { readFileSheets } from "../../src/import/read-file.ts";
import { ensurePackageBuilt } from "../support/build.ts";
import { openPane, SimulatedWorkbook } from "../support/browser.ts";
import { getTempPath } from "../support/command.ts";
import { PROJECT_ROOT } from "../support/data.ts";
import { navigateToView, readDisplayedValue } from "../support/pane.ts";
import { serveStaticDirectory } from "../support/site.ts";

ensurePackageBuilt();
const ADDRESS = "https://owner.example/some-repository";
const SITE = getTempPath("site");

/** Runs the workflow's own line that writes the site. */
function publish(folder: string) {
  const [line] = /node dist\/cli.*/.exec(readFileSync(path.join(PROJECT_ROOT, ".github/workflows/pages.yml"), "utf8"))!;
  execFileSync("bash", ["-c", line.replace("_site", '"$OUT"')], {
    cwd: PROJECT_ROOT,
    env: { ...process.env, ADDRESS, NAMESPACE: "", OUT: folder },
  });
}

let server: Server;
let base: string;
beforeAll(async () => {
  publish(SITE);
  const served = await serveStaticDirectory(SITE, "/some-repository/");
  [server, base] = [served.server, `${served.origin}/some-repository/`];
});
afterAll(() => server.close());

test("under a sub-path, the start page offers the workbook, the manifest and the calculator", async () => {
  const site = await openPane({ address: base });
  const link = (name: string) => site.page.getByRole("link", { name });
  expect(await site.page.getByRole("heading", { level: 3 }).allInnerTexts()).toEqual([
    "Excel on the web",
    "Windows",
    "Mac",
    "A whole firm",
  ]);
  expect(await site.problems()).toEqual([]);

  const workbook = await site.download(() => link("Download the workbook").click());
  const rates = (await readFileSheets(workbook.bytes, workbook.name)).find(({ name }) => name === "GrundW")!.grid;
  expect(rates.find(([age]) => age === 65)![5]).toBe(AVOE_QX("AVOE1999P", "m", 1960, 65));

  const manifest = String((await site.download(() => link("Download the manifest").click())).bytes);
  const files = [...manifest.matchAll(/"(https:[^"#]*)/g)].map(([, address]) => address.replace(`${ADDRESS}/`, ""));
  expect(files.length).toBeGreaterThan(5);
  expect(files.filter((file) => !existsSync(path.join(SITE, file)))).toEqual([]);

  await link("Open the calculator").click();
  expect(await readDisplayedValue(site.page, "p")).toMatch(/^\d+\.\d{4}$/);
  await navigateToView(site.page, "portfolio");
  await site.page.getByText(/^Duration/).waitFor();
  expect(await site.problems()).toEqual([]);
});

test("every link of both pages leads to a file of the site", async () => {
  const site = await openPane({ address: `${base}de.html`, width: 1100, theme: "dark" });
  expect(await site.problems()).toEqual([]);
  const links = ["index.html", "de.html"].flatMap((page) => [
    ...readFileSync(path.join(SITE, page), "utf8").matchAll(/href="([^"?]*)/g),
  ]);
  expect(links.map(([, file]) => file).filter((file) => !existsSync(path.join(SITE, file)))).toEqual([]);
});

test("each start page opens the calculator and the manual in its own language, whatever the browser's", async () => {
  const { page, problems } = await openPane({ address: `${base}de.html`, language: "en-US" });
  const getTitle = (name: string) => page.getByRole("heading", { name, exact: true });
  await page.getByRole("link", { name: "Rechner öffnen" }).click();
  await getTitle("Rechner").waitFor();
  await page.getByRole("button", { name: "English" }).click();
  await page.reload();
  await getTitle("Calculator").waitFor();

  await page.goBack();
  await page.getByRole("link", { name: "Handbuch lesen" }).click();
  await getTitle("Einstieg").waitFor();

  await page.goto(base);
  await page.getByRole("link", { name: "Read the manual" }).click();
  await page.getByRole("link", { name: "The task pane" }).click();
  await page.locator("img").evaluate((image: HTMLImageElement) => image.decode());
  expect(await problems()).toEqual([]);
});

test("the add-in works from there in Excel", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPane({ address: `${base}taskpane.html`, workbook, platform: "web" });
  const { value } = await pane.page.evaluate<any>(`fakeHost.call("FBS_FACTOR", [[["1985"]], [["m"]], [[40]], [[65]]])`);
  expect(value).toEqual([[0.01264]]);
  expect(await pane.problems()).toEqual([]);
});

test("a deployment keeps the scripts of earlier ones for 30 days", async () => {
  async function deployed(script: string, before: string | undefined, day: string) {
    const folder = getTempPath(day);
    mkdirSync(folder);
    writeFileSync(path.join(folder, script), day);
    const { server, origin } = await serveStaticDirectory(before ?? getTempPath("nothing"), "/repository/");
    await retainPreviousScripts(`${origin}/repository/`, folder, new Date(day));
    server.close();
    return folder;
  }
  const first = await deployed("pane.aaaaaaaa.js", undefined, "2026-01-01");
  const second = await deployed("pane.bbbbbbbb.js", first, "2026-06-01");
  const third = await deployed("pane.cccccccc.js", second, "2026-07-02");
  expect(readFileSync(path.join(second, "pane.aaaaaaaa.js"), "utf8")).toBe("2026-01-01");
  expect(readdirSync(third).sort()).toEqual(["pane.bbbbbbbb.js", "pane.cccccccc.js", "scripts.json"]);
});

test("a server's own start page is left as it is", () => {
  const folder = getTempPath("intranet");
  mkdirSync(folder);
  writeFileSync(path.join(folder, "index.html"), "ours");
  for (let time = 0; time < 2; time++) publish(folder);
  expect([
    readFileSync(path.join(folder, "index.html"), "utf8"),
    existsSync(path.join(folder, "taskpane.html")),
  ]).toEqual(["ours", true]);
});
