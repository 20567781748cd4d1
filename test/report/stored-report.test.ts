// report-v1.xlsx has the format and the figures of commit 9a2042b, for a made-up firm with all three benefits under
// all three standards. Every expected figure is either stored in it or was computed by that commit.
import { getTempPath, runCli } from "../support/command.ts";
import { toRowObjects } from "../support/data.ts";
import {
  getReportSamplePath,
  getValuesByLabel,
  readReportSheets,
  SECOND_YEAR_FLAGS,
  toCloseMatchers,
} from "./support.ts";

const STORED_REPORT_PATH = getReportSamplePath("report-v1.xlsx");
const [UGB, TAX, IAS19] = [0, 1, 2];
const TAX_COLUMN = "Provision\nTax law";

type Sheets = Awaited<ReturnType<typeof readReportSheets>>;
let storedSheets: Sheets;
let nextSheets: Sheets;

beforeAll(async () => {
  const outputPath = getTempPath("2027.xlsx");
  const { code, stderr } = await runCli(
    ...["year-end", getReportSamplePath("staff-2027.csv"), "--previous", STORED_REPORT_PATH],
    ...[...SECOND_YEAR_FLAGS, "-o", outputPath],
  );
  if (code !== 0) throw new Error(stderr);
  [storedSheets, nextSheets] = [await readReportSheets(STORED_REPORT_PATH), await readReportSheets(outputPath)];
});

const getClosingProvisions = (heading: string) =>
  getValuesByLabel(nextSheets.Summary, "Provisions at 2027-12-31", heading);

/** The figures of the rows from the opening to the closing provision, with 0 for an empty cell. */
function readRollForward(heading: string): number[][] {
  const grid = nextSheets["Roll-forward"];
  const rows = grid.slice(grid.findIndex(([label]) => label === heading));
  const [first, last] = ["At the start of the year", "At the end of the year"].map((text) =>
    rows.findIndex(([label]) => label === text),
  );
  return rows.slice(first, last + 1).map((row) => [UGB, TAX, IAS19].map((index) => row[index + 1] || 0));
}

function readTaxProvisionsById(sheetName: string): Record<string, number> {
  return Object.fromEntries(toRowObjects(nextSheets[sheetName].slice(3)).map((row) => [row.Id, row[TAX_COLUMN]]));
}

describe.each(["Pensions", "Abfertigung", "Jubilees"])("the roll-forward of %s", (heading) => {
  test("opens with the stored provisions of all three standards", () => {
    const storedProvisions = getValuesByLabel(storedSheets.Summary, "Provisions at 2026-12-31", heading);
    expect(storedProvisions.filter((provision) => provision > 0)).toHaveLength(3);
    expect(readRollForward(heading)[0]).toEqual(toCloseMatchers(storedProvisions));
  });

  test("sums to this year's provisions", () => {
    const rows = readRollForward(heading);
    const closing = rows.pop();
    const sums = [UGB, TAX, IAS19].map((index) => rows.reduce((sum, row) => sum + row[index], 0));
    expect(closing).toEqual(toCloseMatchers(getClosingProvisions(heading)));
    expect(sums).toEqual(toCloseMatchers(getClosingProvisions(heading)));
  });
});

test("a raised or unchanged pension has the tax provision of the released command", () => {
  expect(readTaxProvisionsById("Pensions")).toEqual({
    // Active, and raised from 12,000 to 13,000.
    "0011": expect.closeTo(84672.19857968, 6),
    "0014": expect.closeTo(103113.00562202, 6),
    "0017": expect.closeTo(223047.94493386, 6),
    // Deferred, and unchanged.
    "0018": expect.closeTo(16321.0112419, 6),
    Total: expect.closeTo(427154.16037747, 6),
  });
});

test("the Abfertigung, and each provision under IAS 19, are those of the released command", () => {
  expect(getClosingProvisions("Abfertigung")).toEqual(toCloseMatchers([125349.46607235, 81648, 111927.82447838]));
  expect(getClosingProvisions("Pensions")[IAS19]).toBeCloseTo(698114.95463111, 6);
  expect(getClosingProvisions("Jubilees")[IAS19]).toBeCloseTo(24213.59583598, 6);
});

// The released command does not continue jubilees. The expected total is its AVOE_PROVISION on two rows for each
// member: the salary of 2026 promised on entry, and the rise promised in 2027. Last year's provision of each
// jubilee is carried with four decimals, which limits the precision.
test("the year's rise in pay is a new promise of jubilees", () => {
  expect(getClosingProvisions("Jubilees")[TAX]).toBeCloseTo(17995.2183, 3);
});
