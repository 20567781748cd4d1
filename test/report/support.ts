import { readFileSync } from "node:fs";
import path from "node:path";
import { readFileSheets } from "../../src/import/read-file.ts";
import { runJobSync } from "../../src/kernel/job.ts";
import { createReport, type RunOutcome, type RunRequest } from "../../src/report/create-report.ts";
import { PROJECT_ROOT } from "../support/data.ts";

export const getReportSamplePath = (name: string) => path.join(PROJECT_ROOT, "test/report/samples", name);

export async function readReportSheets(file: string | Uint8Array): Promise<Record<string, any[][]>> {
  const sheets = await readFileSheets(typeof file === "string" ? readFileSync(file) : file, "report.xlsx");
  return Object.fromEntries(sheets.map(({ name, grid }) => [name, grid as any[][]]));
}

/** The figures beside a label, in the block under a heading. */
export function getValuesByLabel(grid: any[][], heading: string, label: string): any[] {
  const start = grid.findIndex(([first]) => first === heading);
  const row = start < 0 ? undefined : grid.slice(start + 1).find(([first]) => first === label);
  if (!row) throw new Error(`No row ${label} under ${heading}`);
  return row.slice(1).filter((cell) => cell !== null && cell !== "");
}

export const listQuestionKeys = ({ questions }: RunOutcome): string[] =>
  questions.map(({ answers }) => answers[0].choices.answers![0].question);

/** Answers every question of the run with "keep". */
export function createConfirmedReport(request: RunRequest): RunOutcome {
  const outcome = runJobSync(createReport(request));
  const answers = listQuestionKeys(outcome).map((question) => ({ question, choice: "keep" }));
  return answers.length === 0 ? outcome : runJobSync(createReport({ ...request, answers }));
}

export const toCloseMatchers = (figures: number[], digits = 6) =>
  figures.map((figure) => expect.closeTo(figure, digits));

export const FIRST_YEAR_FLAGS = [
  ...["--table", "AVOE1999P", "--date", "2026-12-31", "--firm", "Made-up & Co"],
  ...["--ugb", "2.1%", "--method", "teilwert", "--ias19", "3.9%", "--salary-growth", "3%", "--growth", "2%"],
  ...["--past-salary-growth", "0"],
  ...[
    "--jubilees",
    "25=1, 35=2, 40=3",
    "--options",
    "onCosts=8%; spouseAgeGap=3; survivorShare=60%; invalidityShare=1",
  ],
];
export const SECOND_YEAR_FLAGS = ["--ugb", "2.3%", "--ias19", "3.7%"];

/** The members of staff-2026.csv who have a pension, written out by hand. */
export const PROMISES_2026 = [
  ["id", "sex", "birthDate", "status", "entryDate", "pension"],
  [11, "m", "1975-03-14", "active", "1998-09-01", 12000],
  [14, "m", "1962-06-21", "active", "1990-02-17", 8400],
  [17, "m", "1951-02-08", "retired", "", 24000],
  [18, "m", "1974-01-30", "deferred", "", 2500],
];
export const BENEFIT_SHARE_OPTIONS = "spouseAgeGap=3; survivorShare=0.6; invalidityShare=1";
