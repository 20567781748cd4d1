import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { PROJECT_ROOT } from "../../scripts/build-fingerprint.ts";

export { PROJECT_ROOT };

const PUBLIC_FILES_DIRECTORY = path.resolve(PROJECT_ROOT, "../shared/public");

/** A CSV file as a range: numbers are numbers and an empty cell is "". */
export function readCsvGrid(file: string): any[][] {
  const rows = Papa.parse<string[]>(readFileSync(file, "utf8").trimEnd()).data;
  return rows.map((row) =>
    row.map((cell) => (cell.trim() !== "" && Number.isFinite(Number(cell)) ? Number(cell) : cell)),
  );
}

/** Rows under a header, as objects. */
export function toRowObjects(grid: any): Record<string, any>[] {
  const [header, ...rows] = grid;
  return rows.map((row) => Object.fromEntries(header.map((key, column) => [key, row[column]])));
}

/** A file of test/support/reference: values from an independent implementation, and a made-up table. */
export const readReferenceGrid = (name: string) => readCsvGrid(path.join(PROJECT_ROOT, "test/support/reference", name));

/** Other people's files, which are read in place and never committed. */
export const getPublicFilePath = (name: string) => path.join(PUBLIC_FILES_DIRECTORY, name);

/**
 * `describe` for tests that read those files. Read them inside the tests, since a skipped block still runs its body.
 */
export function describeWithPublicFiles(title: string, body: () => void) {
  if (existsSync(PUBLIC_FILES_DIRECTORY)) return describe(title, body);
  process.stderr.write(`Skipped "${title}": ../shared/public is absent.\n`);
  describe.skip(`${title} (skipped: ../shared/public is absent)`, body);
}

/** The arguments of AVOE_ANNUITY after `table`, from a row of the reference annuities. */
export const toAnnuityArguments = (row: Record<string, any>) =>
  ["sex", "birth_year", "age", "interest", "benefit", "pension_age", "frequency", "options"].map((key) => row[key]);
