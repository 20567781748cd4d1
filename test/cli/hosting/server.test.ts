import { spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import net from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { sendHttpRequest, type ServerProcess, spawnServerProcess } from "../../../scripts/server-test-client.ts";
import { buildSideloadingArguments } from "../../../scripts/sideloading.ts";
import { serveSite } from "../../../src/cli/hosting/server.ts";
import { parseSiteNamespace, parseSiteUrl, readSite } from "../../../src/cli/hosting/site.ts";
import { ensurePackageBuilt } from "../../support/build.ts";
import { PROJECT_ROOT } from "../../support/data.ts";

const dist = ensurePackageBuilt();
const COMMAND = path.join(dist, "cli/main.js");
const home = mkdtempSync(path.join(tmpdir(), "pensionstafel-"));
const options = { cwd: home, env: { ...process.env, HOME: home, USERPROFILE: home } };
const run = (...args: string[]) =>
  spawnSync(process.execPath, [COMMAND, ...args], { ...options, encoding: "utf8", timeout: 60_000 });
const inHome = (...parts: string[]) => path.join(home, ...parts);

const started: ServerProcess[] = [];
async function start(args: string[]) {
  started.push(await spawnServerProcess(process.execPath, args, options));
  return started[started.length - 1];
}
/** Always with --no-trust: a test must leave the trust store alone. */
const serve = (...flags: string[]) => start([COMMAND, "serve", "--no-trust", "--port", "0", ...flags]);

afterAll(async () => {
  await Promise.all(started.map(({ child }) => child.exitCode === null && child.kill() && once(child, "exit")));
  rmSync(home, { recursive: true });
});

describe("pensionstafel serve", () => {
  let address: string;
  let ca: Buffer;
  beforeAll(async () => {
    ({ address } = await serve("--namespace", "pt"));
    ca = readFileSync(inHome(".pensionstafel/ca.crt"));
  });

  test("serves the add-in over HTTPS, with its own address in the manifest and the help links", async () => {
    expect(address).toMatch(/^https:/);
    const [page, manifest, metadata] = await Promise.all(
      ["/taskpane.html?_host_Info=Excel", "/manifest.xml", "/functions.json"].map((file) =>
        sendHttpRequest(address, file, { ca }),
      ),
    );
    expect(page).toMatchObject({
      status: 200,
      headers: { "content-type": "text/html; charset=utf-8" },
      body: expect.stringContaining('content="PT"'),
    });
    expect(manifest.body).toContain(`${address}taskpane.html`);
    expect(metadata.headers["access-control-allow-origin"]).toBe("*");
    expect(JSON.parse(metadata.body).functions[0].helpUrl).toContain(address);
  });

  test("serves nothing outside the build, and only reads", async () => {
    for (const outside of ["/../index.js", "/%2e%2e/index.js", "/..\\index.js", "/assets", "/%", "/../.fingerprint"]) {
      expect((await sendHttpRequest(address, outside, { ca })).status).toBe(404);
    }
    expect((await sendHttpRequest(address, "/taskpane.html", { ca, method: "PUT" })).status).toBe(405);
    expect(await sendHttpRequest(address, "/", { ca, method: "HEAD" })).toMatchObject({ status: 200, body: "" });
  });

  test("keeps its certificate, and takes one that is given", async () => {
    const again = await serve();
    const own = await serve(
      "--cert",
      inHome(".pensionstafel/localhost.crt"),
      "--key",
      inHome(".pensionstafel/localhost.key"),
    );
    for (const server of [again, own]) expect((await sendHttpRequest(server.address, "/", { ca })).status).toBe(200);
  });

  test("says what is wrong with a port or a certificate", () => {
    const { port } = new URL(address);
    expect(run("serve", "--http", "--port", port)).toMatchObject({
      status: 1,
      stderr: expect.toBeRefusal("portUnavailable", { port }),
    });
    expect(run("serve", "--no-trust", "--cert", "a.crt", "--key", "a.key")).toMatchObject({
      status: 1,
      stderr: expect.toBeRefusal("certificateUnusable", { certFile: "a.crt", keyFile: "a.key" }),
    });
    expect(run("serve", "--no-trust", "--cert", "a.crt").status).toBe(2);
    expect(run("serve", "--http", "--port", "web").status).toBe(2);
  });

  test("listens on loopback only", async () => {
    const listen = jest.spyOn(net.Server.prototype, "listen");
    const server = await serveSite(readSite(path.join(dist, "addin")), { port: 0 });
    expect((listen.mock.contexts[0] as net.Server).address()).toMatchObject({ address: "127.0.0.1" });
    server.close();
    listen.mockRestore();
  });
});

describe("pensionstafel manifest", () => {
  test("writes the whole site for the address, and can write it anew", () => {
    expect(run("manifest", "--url", "https://old.example", "--namespace", "PT").status).toBe(0);
    expect(run("manifest", "--url", "https://intranet.example/tools").status).toBe(0);
    const site = readSite(inHome("pensionstafel-site"));
    expect([...site.keys()].sort()).toEqual([...readSite(path.join(dist, "addin")).keys()].sort());
    expect(String(site.get("manifest.xml"))).toContain('"https://intranet.example/tools/taskpane.html"');
    for (const file of ["manifest.xml", "functions.json", "functions.de.json", "taskpane.html"]) {
      expect(String(site.get(file))).not.toMatch(/localhost|old\.example|"PT"/);
    }
  });

  test("leaves another's files alone", () => {
    mkdirSync(inHome("other"));
    writeFileSync(inHome("other/manifest.xml"), "mine");
    expect(run("manifest", "--url", "https://intranet.example", "--out", "other")).toMatchObject({
      status: 1,
      stderr: expect.toBeRefusal("siteFolderInUse", { file: "manifest.xml" }),
    });
    expect(readdirSync(inHome("other"))).toEqual(["manifest.xml"]);
    expect(readFileSync(inHome("other/manifest.xml"), "utf8")).toBe("mine");
  });

  test("refuses before it writes, in the language asked for", () => {
    expect(run("--language", "de", "manifest", "--url", "http://intranet.example", "--out", "none")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Erlaubt: die https-Adresse"),
    });
    expect(existsSync(inHome("none"))).toBe(false);
    expect(run("manifest").status).toBe(2);
  });

  test("reads addresses and namespaces", () => {
    expect(parseSiteUrl("https://Intranet.example:8443/F&E/Prüfung $1//")).toBe(
      "https://intranet.example:8443/F%26E/Pr%C3%BCfung%20$1/",
    );
    for (const bad of [
      "intranet.example",
      "https://a:b@intranet.example",
      "https://intranet.example/?a",
      "https://intranet.example/#",
      "https://intranet.example/taskpane.html",
    ]) {
      expect(() => parseSiteUrl(bad)).toRefuse("siteAddress");
    }
    expect(parseSiteNamespace(" pt_2 ")).toBe("PT_2");
    for (const bad of ["", "1A", "A.B", "PT1", "R1C1", "R", 'A"B', "Ä"]) {
      expect(() => parseSiteNamespace(bad)).toRefuse("siteNamespace");
    }
  });
});

test("office-addin-debugging loads without its cloud toolkit, and knows the flags that npm start gives it", () => {
  const args = buildSideloadingArguments("start");
  const help = spawnSync(process.execPath, [...args.slice(0, 2), "--help"], { encoding: "utf8" }).stdout;
  for (const flag of args.filter((word) => word.startsWith("--"))) expect(help).toContain(`${flag} `);
});

test("npm start serves the pane without a certificate, until npm stop", async () => {
  symlinkSync(dist, inHome("dist"), "junction");
  const script = (name: string) => [path.join(PROJECT_ROOT, "scripts", name)];
  const { child, address } = await start([...script("start.ts"), "--browser"]);
  expect(address).toMatch(/^http:/);
  expect((await sendHttpRequest(address, "/taskpane.html")).body).toContain("<title>Pensionstafel</title>");
  const ended = once(child, "exit");
  expect(spawnSync(process.execPath, [...script("stop.ts"), "--browser"], options).status).toBe(0);
  expect(await ended).toEqual([0, null]);
});
