import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { runCommandLine } from "../../src/cli/program.ts";
import { setLanguage } from "../../src/messages/language.ts";

const tempDirectory = mkdtempSync(path.join(tmpdir(), "pensionstafel-"));
afterAll(() => rmSync(tempDirectory, { recursive: true }));

export const getTempPath = (name: string) => path.join(tempDirectory, name);

export function writeTempFile(name: string, content: string | Uint8Array) {
  writeFileSync(getTempPath(name), content);
  return getTempPath(name);
}

/** Runs the command in this process. */
export async function runCli(...args: string[]) {
  const streams = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((name) =>
    jest.spyOn(process[name], "write").mockImplementation((text) => Boolean((streams[name] += text))),
  );
  try {
    const code = await runCommandLine(args);
    return { code, ...streams };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.exitCode = 0;
    setLanguage("en");
  }
}

/** The JSON that a command prints. A failure shows its message. */
export async function runCliAsJson(...args: string[]) {
  const { code, stdout, stderr } = await runCli(...args, "--json");
  if (code !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
