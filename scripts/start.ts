// `npm start`: serves the build and sideloads it into Excel.
// Without Excel, or with --browser, it serves the pane over plain HTTP.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { getTrustedCertificate } from "../src/cli/hosting/certificate.ts";
import { type RunningServer, serveSite } from "../src/cli/hosting/server.ts";
import { readSite, type SiteFiles } from "../src/cli/hosting/site.ts";
import { LOCAL_SITE_URL } from "../src/functions/metadata.ts";
import { Refusal } from "../src/kernel/refusal.ts";
import { formatErrorMessage } from "../src/messages/errors/index.ts";
import { PID_FILE, runSideloadingTool, shouldUseExcel } from "./sideloading.ts";

const PORT = Number(new URL(LOCAL_SITE_URL).port);
const PID_POLL_INTERVAL_MS = 250;

async function startInExcel(site: SiteFiles): Promise<RunningServer> {
  const server = await serveSite(site, { port: PORT, certificate: await getTrustedCertificate() }).catch(
    (error: unknown) => {
      throw error instanceof Refusal
        ? new Error(`Port ${PORT}, which manifest.xml names, is in use. Stop the program that uses it.`)
        : error;
    },
  );
  await runSideloadingTool("start");
  console.log("If Excel does not open with the add-in, docs/installing.md shows how to install manifest.xml by hand.");
  return server;
}

function startInBrowser(site: SiteFiles): Promise<RunningServer> {
  console.log("Serving the pane as a calculator, without Excel. Open its address in a browser.");
  return serveSite(site, { port: PORT }).catch(() => serveSite(site, { port: 0 }));
}

function isPidFileOwner(): boolean {
  return existsSync(PID_FILE) && readFileSync(PID_FILE, "utf8") === String(process.pid);
}

async function startLocalServer(): Promise<void> {
  const site = readSite("dist/addin");
  const hasPredecessor = existsSync(PID_FILE);
  mkdirSync(path.dirname(PID_FILE), { recursive: true });
  writeFileSync(PID_FILE, String(process.pid));
  if (hasPredecessor) await pause(2 * PID_POLL_INTERVAL_MS);

  const server = await (shouldUseExcel() ? startInExcel(site) : startInBrowser(site));
  console.log(`Pensionstafel is at ${server.address}taskpane.html (Ctrl+C or npm stop ends it)`);
  while (isPidFileOwner()) await pause(PID_POLL_INTERVAL_MS);
  server.close();
}

startLocalServer().catch((error: unknown) => {
  console.error(formatErrorMessage(error));
  process.exitCode = 1;
});
