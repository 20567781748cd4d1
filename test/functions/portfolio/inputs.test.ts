import { AVOE_CONVENTIONS, AVOE_VALUE } from "../../../src/index.ts";
import { runCli, writeTempFile } from "../../support/command.ts";
import { toRowObjects } from "../../support/data.ts";

const MEMBERS = [
  ["Nr", "Anrede", "Geb.-Datum", "Status", "Pension monatlich, 14 x"],
  [1, "Frau", "08.02.1951", "Witwe", 1000],
  ["", "", "", "", ""],
  [2, "Herr", "31.02.1960", "aktiv", 500],
];
const valued = (options: string, rows = MEMBERS) =>
  AVOE_VALUE("AVOE1999P", rows, "2026-12-31", 0.06, options) as any[][];

test("inputs adds what was valued after the released columns, also for a faulty row", () => {
  const rows = valued("inputs=de; pensionAge=62; invalidityShare=0.5");
  expect(rows.map((row) => row.slice(0, 12))).toEqual(valued("pensionAge=62; invalidityShare=0.5"));
  expect(rows.map((row) => row.slice(12))).toEqual([
    ["sex", "birthDate", "status", "pension", "pensionAge", "invalidityShare"],
    ["w", 18667, "Witwe(r)", 14000, 62, 0.5],
    ["", "", "", "", "", ""],
    ["m", "", "aktiv", 7000, "", ""],
  ]);
});

test("the yearly pensions have a total only if every row is sound", () => {
  expect(
    toRowObjects(valued("inputs=en; total=true", MEMBERS.slice(0, 2))).map(({ status, pension }) => [status, pension]),
  ).toEqual([
    ["survivor", 14000],
    ["", 14000],
  ]);
  expect(toRowObjects(valued("inputs=en; total=true")).at(-1)!.pension).toBe("");
});

test("the conventions state the defaults, and every option that departs from them", () => {
  expect((AVOE_CONVENTIONS("AVOE1999P") as string[][]).flat().slice(0, 3)).toEqual([
    "Table: AVÖ 1999-P part 2. Group: Mixed.",
    "Pensions are paid once a year in advance, and do not increase.",
    "The pension age is the statutory one unless the list gives one. Ages are those of the nearest birthday.",
  ]);
  expect(
    String(AVOE_CONVENTIONS("AT2008", "frequency=14; fractional=balducci; growth=2%; invalidsRetire=false")),
  ).toMatch(
    /options: fractional=balducci.*14 times a year in advance \(instalments summed exactly\), and increase by 2 % a year.*for life/,
  );
});

test("the command states them on standard error", async () => {
  const file = writeTempFile("two.csv", "sex,birthDate,status,pension\nm,1951-02-08,retired,24000\n");
  const { stderr } = await runCli("value", file, "--table", "AVOE1999P", "--date", "2026-12-31", "--interest", "6%");
  expect(stderr).toMatch(/^Conventions: Table: .* Pensions are paid once a year in advance/m);
});
