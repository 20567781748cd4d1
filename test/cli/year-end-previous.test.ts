// The command with last year's report, on lists of made-up people.
import { getTempPath, runCli, writeTempFile } from "../support/command.ts";

const SALARIES = `Personalnummer;Geschlecht;Geburtsdatum;Eintritt;Monatsgehalt
1;w;22.11.1969;01.02.1999;4100
2;m;14.03.1972;01.09.1996;5200`;
const STAFF = `Personalnummer;Geschlecht;Geburtsdatum;Eintritt;Monatsgehalt;Status;Jahrespension
1;w;22.11.1969;01.02.1999;4100;aktiv;12000
2;m;14.03.1972;01.09.1996;5200;aktiv;18000
3;m;05.06.1950;01.04.1980;;Pensionist;24000`;
const DATE_LINE = /^Valuation date: 2026-12-31, one year after the report .*2025\.xlsx for 2025-12-31\.\n/;

const runYearEnd = (list: string, ...flags: string[]) =>
  runCli("year-end", writeTempFile("staff.csv", list), ...flags, "--force");
const runNextYear = (list: string, ...flags: string[]) =>
  runYearEnd(list, "--previous", getTempPath("2025.xlsx"), "-o", getTempPath("2026.xlsx"), ...flags);

beforeAll(() =>
  runYearEnd(
    SALARIES,
    "--table",
    "AVOE1999P",
    "--date",
    "2025-12-31",
    "--firm",
    "Erfunden GmbH",
    "-o",
    getTempPath("2025.xlsx"),
  ),
);

test("the derived date is stated first, and pensions are valued although last year had none", async () => {
  const { code, stdout, stderr } = await runNextYear(STAFF);
  expect([code, stderr]).toEqual([0, expect.stringMatching(DATE_LINE)]);
  expect(stdout).toMatch(/pension,tax,342077\.9[12]/);
});

test("a date that is given is not stated", async () => {
  expect((await runNextYear(STAFF, "--date", "2026-12-31")).stderr).not.toContain("Valuation date");
});

test.each([
  ["a later entry", `${STAFF}\n4;w;01.02.2000;01.03.2027;3000;aktiv;`, "id 4, 2027-03-01"],
  ["another firm's list", SALARIES.replace(/\d\d\.\d\d\.19/g, "07.07.19").replace("1996", "1994"), "Erfunden GmbH"],
])("%s is refused after the date is stated", async (_, list, text) => {
  const { code, stdout, stderr } = await runNextYear(list);
  expect([code, stdout, stderr]).toEqual([1, "", expect.stringMatching(DATE_LINE)]);
  expect(stderr).toContain(text);
});

test("a list without ids is named by its rows", async () => {
  const list = SALARIES.replace(/^\w+;/gm, "").replace("14.03.1972", "15.03.1972");
  expect((await runNextYear(list)).stderr).toContain("row 3, from 1972-03-14 to 1972-03-15");
});
