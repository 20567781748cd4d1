import path from "node:path";
import Papa from "papaparse";
import { toCsv } from "../../src/cli/output.ts";
import { BASEL_INPUTS } from "../../src/functions/basel/index.ts";
import { runCli, writeTempFile } from "../support/command.ts";
import { PROJECT_ROOT } from "../support/data.ts";
import { buildTestTable } from "../support/tables.ts";

const MADE_UP = path.join(PROJECT_ROOT, "test/support/reference/synthetic-table.csv");

const audit = (...args: string[]) => runCli("audit", ...args);

test("with no table nothing differs, and the exit code is 0", async () => {
  const { code, stdout, stderr } = await audit();
  expect([code, stderr]).toEqual([0, expect.stringContaining(" 0 differ,")]);
  const rows = Papa.parse<any>(stdout.trimEnd(), { header: true }).data;
  expect(rows.find((row) => row.table === "P1, m")).toMatchObject({
    source: "basel",
    cell: "x=20",
    printed: "43.84",
    status: "match",
  });
});

test.each([
  [[], /^Figures reproduced independently: 526 for Basel 1932\. None for AVÖ 1999-P part 2, .*Höherversicherung\. /],
  [["fbs"], /^Figures reproduced independently: 0\. None for Höherversicherung\. Only consistent: 986\./],
  [["basel", "--language", "de"], /^Unabhängig reproduzierte Werte: 526 für Basel 1932\. Nur stimmig/],
])("%j leads with what was reproduced independently, whatever is printed", async (args, lead) => {
  const { code, stdout, stderr } = await audit(...args, "--evidence", "known deviation");
  expect([code, stderr]).toEqual([0, expect.stringMatching(lead)]);
  expect(
    stdout
      .trimEnd()
      .split("\n")
      .slice(1)
      .filter((line) => !line.endsWith(",known deviation")),
  ).toEqual([]);
});

test("the mixed tables go to section 5.4.3", async () => {
  const table = writeTempFile(
    "made-up-mixed.csv",
    toCsv(buildTestTable(20, 60, { q_m: () => 0.002, q_f: () => 0.002 })),
  );
  const { code, stdout } = await audit("--mixed", table, "--mixed2008", table, "--status", "differs", "--json");
  const risk = expect.closeTo(100 * (1 - 0.998 ** 30), 10);
  expect([
    code,
    JSON.parse(stdout)
      .slice(1)
      .map((row) => row.slice(3, 5)),
  ]).toEqual([
    1,
    [
      [3.11, risk],
      [1.3, risk],
      [4.07, risk],
      [1.69, risk],
    ],
  ]);
});

test("the made-up table as AVÖ 2018-P exits 1, whatever is printed", async () => {
  const { code, stdout } = await audit("avoe2018p", "--table", MADE_UP, "--status", "explained");
  const [header, ...rows] = stdout.trimEnd().split("\n");
  expect([code, header]).toEqual([1, "source,table,cell,printed,computed,difference,tolerance,status,note,evidence"]);
  expect(rows).toEqual([expect.stringMatching(/^avoe2018p,11.2 changes,/)]);
});

test("Basel's inputs from a file pass as they are, and fail once one is perturbed", async () => {
  const printed = toCsv(BASEL_INPUTS() as any);
  for (const [text, code] of [
    [printed, 0],
    [printed.replace("77665", "77675"), 1],
  ] as const) {
    expect(await audit("basel", "--table", writeTempFile("inputs.csv", text), "--summary")).toMatchObject({
      code,
      stdout: expect.stringContaining("total"),
    });
  }
});

test("prints the summary as JSON", async () => {
  const { code, stdout } = await audit(
    "avoe2008p",
    "--table",
    `@${MADE_UP}`,
    "--options",
    "baseYear=2008",
    "--summary",
    "--json",
  );
  expect(code).toBe(1);
  expect(JSON.parse(stdout)[0]).toEqual([
    "source",
    "match",
    "explained",
    "differs",
    "needs table",
    "independent",
    "consistency",
    "known deviation",
  ]);
});

test.each([
  [["nothing"], 2, expect.toBeRefusal("unknownCode", { name: "source" })],
  [["--table", "absent.csv"], 1, expect.toBeRefusal("fileMissing", { file: "absent.csv" })],
  [["--status", "good"], 2, expect.stringMatching(/Allowed choices/)],
])("%j is refused", async (args, code, expected) => {
  expect(await audit(...args)).toEqual({ code, stdout: "", stderr: expected });
});
