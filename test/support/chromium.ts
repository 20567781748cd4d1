import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const BROWSER_COMMANDS = [
  // The headless shell needs half the processor time of a full browser.
  "chromium-headless-shell",
  "chrome-headless-shell",
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
  "microsoft-edge",
  "microsoft-edge-stable",
];
const MAC_BROWSER_NAMES = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_BROWSER_PATHS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];

function findInstalledBrowsers() {
  const { PATH = "", HOME = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  const below = (folders: (string | undefined)[], files: string[]) =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? [path.join(folder, file)] : [])));
  return [
    ...below(PATH.split(path.delimiter), BROWSER_COMMANDS),
    ...below(
      ["/Applications", path.join(HOME, "Applications")],
      MAC_BROWSER_NAMES.map((name) => `${name}.app/Contents/MacOS/${name}`),
    ),
    ...below([PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA], WINDOWS_BROWSER_PATHS),
  ].filter((file) => existsSync(file));
}

/** A Chromium for Linux that comes inside an npm package, with the system libraries that a bare machine lacks. */
async function launchPackagedChromium(args: string[]) {
  if (process.platform !== "linux") throw new Error("The packaged Chromium runs on Linux only.");
  // The package is an ES module that locates its own files, so it runs outside Jest. It unpacks those libraries only
  // if the environment is that of AWS Lambda.
  const script = `import chromium from "@sparticuz/chromium";
    console.log(JSON.stringify({ executablePath: await chromium.executablePath(), env: process.env }));`;
  const env = { AWS_EXECUTION_ENV: "AWS_Lambda_nodejs26.x", ...process.env };
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", script], { env, encoding: "utf8" });
  return chromium.launch({ ...JSON.parse(output), args: ["--no-zygote", "--disable-gpu", ...args] });
}

/**
 * An installed Chrome, Edge or Chromium, else the packaged one. PENSIONSTAFEL_BROWSER names a program to use instead,
 * or `packaged`.
 */
export async function launchBrowser(args: string[] = []) {
  const chosen = process.env.PENSIONSTAFEL_BROWSER;
  if (chosen) {
    return chosen === "packaged" ? launchPackagedChromium(args) : chromium.launch({ executablePath: chosen, args });
  }
  const failures: string[] = [];
  for (const launch of [
    ...findInstalledBrowsers().map((executablePath) => () => chromium.launch({ executablePath, args })),
    () => launchPackagedChromium(args),
  ]) {
    try {
      return await launch();
    } catch (error) {
      failures.push(String(error));
    }
  }
  throw new Error(
    `No browser could be started. Install Chrome, Edge or Chromium, or set PENSIONSTAFEL_BROWSER to its path.\n${failures.join("\n")}`,
  );
}
