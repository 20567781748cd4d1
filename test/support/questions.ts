// Runs `year-end` as a user does, and reads its questions and totals.
import path from "node:path";
import { getTempPath, runCli, writeTempFile } from "./command.ts";
import { PROJECT_ROOT } from "./data.ts";

let fileCount = 0;

/** Made-up lists with one trap each. */
export const getCasePath = (name: string) => path.join(PROJECT_ROOT, "test/support/cases", name);
export const writeList = (text: string) => writeTempFile(`list-${++fileCount}.csv`, text);

export async function runYearEnd(...args: string[]) {
  const report = getTempPath(`report-${++fileCount}.xlsx`);
  const basis = args.includes("--previous") ? [] : ["--table", "AVOE1999P"];
  const date = args.includes("--previous") || args.includes("--date") ? [] : ["--date", "2026-12-31"];
  const { code, stdout, stderr } = await runCli("year-end", ...args, ...basis, ...date, "-o", report);
  const rows = stdout.trim().split(/\r?\n/).slice(1);
  const totals = Object.fromEntries(
    rows.map((row) => row.split(",")).map(([benefit, , total]) => [benefit, Math.round(100 * Number(total)) / 100]),
  );
  const questions = stderr.split(/^Question \d+: /m).slice(1);
  return { code, stderr, totals, questions, report };
}

/** The flags that a question offers, each as its two arguments. */
export const listOfferedFlags = (question: string) =>
  [...question.matchAll(/^ {3}(--\w+) (["']?)(.*)\2$/gm)].map(([, flag, , value]) => [flag, value]);
