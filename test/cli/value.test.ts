import { runCli, runCliAsJson, writeTempFile } from "../support/command.ts";
import { toRowObjects } from "../support/data.ts";

// Made up, so that each figure can be done by hand: at 25 %, a year of survival and interest is worth 0.4.
const TABLE = `@${writeTempFile("halves.csv", "age,q\n64,0.5\n65,0.5\n66,1\n")}`;
const FLAGS = ["--table", TABLE, "--date", "31.12.2026", "--interest", "25%"];
const GERMAN = "Personalnummer;Geschlecht;Geburtsdatum;Status;Jahrespension\n";

test("values a list as a German spreadsheet saves it", async () => {
  const members = writeTempFile(
    "bestand.csv",
    Buffer.from(`${GERMAN}007;männlich;31.12.1961;Pensionist;1.000,50\nB;w;31.12.1962;aktiv;100\n`, "latin1"),
  );
  const rows = toRowObjects(await runCliAsJson("value", members, ...FLAGS, "--options", "total=true; pensionAge=65"));
  expect(rows.map(({ id, age }) => [id, age])).toEqual([
    ["007", 65],
    ["B", 64],
    ["total", ""],
  ]);
  [1000.5 * 1.4, 100 * (0.4 + 0.16), 1456.7].forEach((value, row) =>
    expect(rows[row].presentValue).toBeCloseTo(value, 9),
  );
  // The woman's statutory pension age is 60, so by default her pension is due at once.
  const [, woman] = toRowObjects(await runCliAsJson("value", members, ...FLAGS));
  expect(woman.presentValue).toBeCloseTo(100 * (1 + 0.4 + 0.16), 9);
});

test.each(["Bestand", "Stichtag:;31.12.2026", "Bestand\nStichtag:;31.12.2026\n"])(
  "passes over the caption %j, and takes a table's file without @",
  async (caption) => {
    const members = writeTempFile("titled.csv", `${caption}\n${GERMAN}1;m;31.12.1961;Pensionist;100\n`);
    const [row] = toRowObjects(await runCliAsJson("value", members, ...FLAGS.map((flag) => flag.replace(/^@/, ""))));
    expect(row.presentValue).toBeCloseTo(140, 9);
  },
);

test("--payments prints the expected payments by year", async () => {
  const rows = toRowObjects(
    await runCliAsJson(
      "value",
      writeTempFile("one.csv", `${GERMAN}1;m;31.12.1961;Pensionist;100\n`),
      ...FLAGS,
      "--payments",
    ),
  );
  expect(rows.map(({ year, total }) => [year, total])).toEqual([
    [2027, 100],
    [2028, 50],
  ]);
});

test("a bad member fails the command, the others are valued, and an id stays text", async () => {
  const { code, stdout, stderr } = await runCli(
    "value",
    writeTempFile("bad.csv", `${GERMAN}=1+1;m;31.12.1961;Pensionist;100\n2;x;31.12.1961;Pensionist;100\n`),
    ...FLAGS,
  );
  const [, good, bad] = stdout.split("\n");
  expect([code, stderr]).toEqual([1, expect.toBeRefusal("unknownCode", { name: "sex", value: '"x"' })]);
  expect(good).toMatch(/^'=1\+1,65,140,/);
  expect(bad).toMatch(/^2,,"#VALUE! /);
});

test("a missing flag is wrong usage", async () => {
  expect(await runCli("value", "members.csv", "--table", "AT2008")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--date"),
  });
});
