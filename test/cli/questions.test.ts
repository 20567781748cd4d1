// Further traps in made-up lists, and answers in their second year. The reference list is that of the cases.
import { readFileSync } from "node:fs";
import { buildWorkbookBytes } from "../import/support.ts";
import { getTempPath, writeTempFile } from "../support/command.ts";
import { getCasePath, listOfferedFlags, runYearEnd, writeList } from "../support/questions.ts";

const ABFERTIGUNG = 149730;
const [HEADER, ...ROWS] = readFileSync(getCasePath("st00-reference.csv"), "utf8").trimEnd().split(/\r?\n/);
const LEAVER = "6;m;09.05.1966;01.01.1990;7000";
const formatList = (...lines: string[]) => lines.join("\n");
const writeWithColumn = (header: string, cells: Record<number, string>, rows = ROWS) =>
  writeList(formatList(`${HEADER};${header}`, ...rows.map((row, index) => `${row};${cells[index] ?? ""}`)));
const getAbfertigung = async (...args: string[]) => (await runYearEnd(...args)).totals.abfertigung;
const writeLastYear = async (...args: string[]) => (await runYearEnd(...args, "--date", "2025-12-31")).report;

test.each([
  ["a marked footnote", [HEADER, ...ROWS, LEAVER.replace("6;", "6*;"), "* seit Ostern weg"], "seit Ostern weg"],
  ["a footnote with an id", [HEADER, ...ROWS, LEAVER, "Nr. 6 ist seit Ostern weg"], "seit Ostern weg"],
  ["a pensioner's department", [`${HEADER};Abteilung`, ...ROWS, `${LEAVER};Pensionisten`], '"Pensionisten"'],
  ["an unknown remark", [`${HEADER};Info`, ...ROWS, `${LEAVER};nimmer da`], '"nimmer da"'],
  ["an unticked row", [`${HEADER};dabei`, ...ROWS.map((row) => `${row};x`), LEAVER], "says nothing"],
])("%s is asked about once, and its first answer leaves the row out", async (_, lines, subject) => {
  const list = writeList(formatList(...lines));
  const { questions } = await runYearEnd(list);
  expect(questions).toEqual([expect.stringContaining(subject)]);
  expect(await getAbfertigung(list, ...listOfferedFlags(questions[0])[0])).toBe(ABFERTIGUNG);
});

test.each([
  ["Ausgetretene 2026", ""],
  ["Stand 31.12.2024", ""],
  ["Gehälter 15x jährlich", ""],
  ["", "Gehälter inkl. anteiliger Sonderzahlungen"],
  ["", "Alle Gehälter auf Vollzeitbasis"],
  ["", "Anzahl Mitarbeiter: 8"],
])("the title %j or footer %j is asked about", async (title, footer) => {
  const { questions } = await runYearEnd(writeList(formatList(title, HEADER, ...ROWS, footer)));
  expect(questions).toEqual([expect.stringContaining(title || footer)]);
});

test.each([
  ["Abfertigungsrückstellung, Stand 31.12.2026", "Anzahl Mitarbeiter: 5"],
  ["Gehälter 14x jährlich ausbezahlt", "ohne Austritte"],
])("the title %j and footer %j are harmless", async (title, footer) => {
  expect(await getAbfertigung(writeList(formatList(title, HEADER, ...ROWS, footer)))).toBe(ABFERTIGUNG);
});

test("a word for a status on a few rows is no status", async () => {
  expect(await getAbfertigung(writeWithColumn("Familienstand", { 1: "Witwe" }))).toBe(ABFERTIGUNG);
});

test.each([
  ["an entry into the group", ROWS.with(0, ROWS[0].replace("1996", "2008")), "01.09.1996", "earlierEntry"],
  ["pay before a reduction", ROWS.with(0, ROWS[0].replace("5200", "3120")), "5200", "overridingPay"],
  ["an allowance of a twelfth", ROWS.with(0, ROWS[0].replace("5200", "4800")), "400", "extraPay"],
])("%s on one row is asked about", async (_, rows, cell, field) => {
  const list = writeWithColumn("Spalte X", { 0: cell }, rows);
  expect(listOfferedFlags((await runYearEnd(list)).questions[0])[0]).toEqual(["--map", `Spalte X=${field}`]);
  expect(await getAbfertigung(list, "--map", `Spalte X=${field}`)).toBe(ABFERTIGUNG);
});

test.each([
  ["equal", "2600", "2600"],
  ["unequal", "5000", "200"],
])("a salary in two %s parts is asked about, and can be added", async (_, first, second) => {
  const list = writeList(
    formatList(HEADER, ROWS[0].replace("5200", first), ROWS[0].replace("5200", second), ...ROWS.slice(1)),
  );
  const flags = listOfferedFlags((await runYearEnd(list)).questions[0]).at(-1);
  expect(await getAbfertigung(list, ...flags)).toBe(ABFERTIGUNG);
});

test("a thousands comma beside decimal commas is asked about", async () => {
  const writePension = (amount: string) =>
    writeWithColumn("Jahrespension", { 0: amount }, ROWS.with(1, `${ROWS[1]},00`));
  const list = writePension("9,000");
  const [flags] = listOfferedFlags((await runYearEnd(list)).questions[0]);
  expect((await runYearEnd(list, ...flags)).totals).toEqual((await runYearEnd(writePension("9000"))).totals);
});

test("an unknown salary, its hours and an allowance are asked about together, and settle the status", async () => {
  const header = `${HEADER.replace("Monatsgehalt", "Gehalt VZ")};Std/Wo;Zulage;Jahrespension`;
  const rows = ROWS.map((row, index) => (index === 0 ? `${row.replace("5200", "10000")};20;200;9000` : `${row};40;;`));
  const list = writeList(formatList(header, ...rows));
  const flags = ["Gehalt VZ=salary", "Std/Wo=hoursShare:of40", "Zulage=extraPay"].map((value) => ["--map", value]);
  expect((await runYearEnd(list)).questions.map(listOfferedFlags)).toEqual(
    flags.map((flag) => expect.arrayContaining([flag])),
  );
  expect(await getAbfertigung(list, ...flags.flat())).toBe(ABFERTIGUNG);
});

test("hours such as 24/40 multiply the salary", async () => {
  const list = writeWithColumn("Ausmaß", { 0: "20/40", 1: "40/40" }, ROWS.with(0, ROWS[0].replace("5200", "10400")));
  expect(await getAbfertigung(list, ...listOfferedFlags((await runYearEnd(list)).questions[0])[0])).toBe(ABFERTIGUNG);
});

test("two lists side by side are refused", async () => {
  const list = formatList(`${HEADER};${HEADER}`, `${ROWS[0]};${ROWS[1]}`, `${ROWS[2]};${ROWS[3]}`);
  expect((await runYearEnd(writeList(list))).stderr).toBeRefusal("listSideBySide", { column: "F" });
});

test("a sheet of leavers by id is asked about, and a sheet without people is noted", async () => {
  const toCells = (lines: string[]) => lines.map((line) => line.split(";"));
  const sheets = {
    Personal: toCells([HEADER, ...ROWS]),
    Abgang: toCells(["PersNr;Datum", "3;30.06.2026"]),
    Deckblatt: [["Entwurf"]],
  };
  const book = writeTempFile("leavers.xlsx", buildWorkbookBytes("xlsx", sheets));
  expect((await runYearEnd(book)).questions).toEqual([expect.stringContaining('The sheet "Abgang"')]);
  expect((await runYearEnd(book, "--answer", "sheet:Abgang=skip")).stderr).toContain('not read: "Deckblatt"');
});

test("an answer about one of two files holds for that file alone, also next year", async () => {
  const header = HEADER.replace("Monatsgehalt", "Gehalt");
  const yearly = ROWS.slice(2).map((row) => row.replace(/\d+$/, (salary) => String(14 * Number(salary))));
  const writeFiles = (year: number) => [
    writeTempFile(`workers-${year}.csv`, formatList(header, ...ROWS.slice(0, 2))),
    writeTempFile(`staff-${year}.csv`, formatList(header, ...yearly)),
  ];
  const { questions } = await runYearEnd(...writeFiles(2026));
  expect(questions[0]).toMatch(/--map "staff-2026.csv#Gehalt=salary:of14"\n.*149,730.00/);
  expect(await getAbfertigung(...writeFiles(2026), "--map", "staff-2026.csv#Gehalt=salary:of14")).toBe(ABFERTIGUNG);
  const previous = await writeLastYear(...writeFiles(2025), "--map", "staff-2025.csv#Gehalt=salary:of14");
  expect(await getAbfertigung(...writeFiles(2026), "--previous", previous)).toBe(ABFERTIGUNG);
});

describe("last year's answer", () => {
  test("about pay does not pass to another person with that number, nor to another year", async () => {
    const onLeave = writeList(formatList(HEADER, ...ROWS.with(3, ROWS[3].replace("3800", "0"))));
    const mapping = getTempPath("leave.json");
    const previous = await writeLastYear(onLeave, "--answer", "pay:4/30.01.1975=3700", "--save-mapping", mapping);
    expect((await runYearEnd(onLeave, "--previous", previous)).questions).toEqual([expect.stringContaining("is 0")]);
    const renumbered = writeList(formatList(HEADER, ...ROWS.slice(0, 3), "4;m;09.05.1966;01.01.1990;0"));
    expect((await runYearEnd(renumbered, "--mapping", mapping)).questions).toEqual([expect.stringContaining("is 0")]);
  });

  test("about a footnote does not cover another text", async () => {
    const writeNoted = (text: string) => writeList(formatList(HEADER, ...ROWS, `Nr. 3 ${text}`));
    const [question] = (await runYearEnd(writeNoted("ist in Altersteilzeit"))).questions;
    const previous = await writeLastYear(writeNoted("ist in Altersteilzeit"), ...listOfferedFlags(question).at(-1));
    expect(await getAbfertigung(writeNoted("ist in Altersteilzeit"), "--previous", previous)).toBe(ABFERTIGUNG);
    expect((await runYearEnd(writeNoted("ist weg"), "--previous", previous)).questions).toHaveLength(1);
  });

  test("to ignore a column does not cover a new word for a death", async () => {
    const previous = await writeLastYear(writeWithColumn("Info", { 0: "ehem. Betriebsrat" }), "--map", "Info=ignore");
    const { questions } = await runYearEnd(
      writeWithColumn("Info", { 0: "ehem. Betriebsrat", 2: "verstorben" }),
      "--previous",
      previous,
    );
    expect(questions).toEqual([expect.stringContaining('"verstorben"')]);
  });

  test("about a column with a year in its header moves on with the year", async () => {
    const writeTwoYears = (year: number) =>
      writeList(
        formatList(
          HEADER.replace("Monatsgehalt", `Gehalt ${year - 1};Gehalt ${year}`),
          ...ROWS.map((row) => row.replace(/;(\d+)$/, ";3000;$1")),
        ),
      );
    const previous = await writeLastYear(writeTwoYears(2025), "--map", "Gehalt 2025=salary");
    expect(await getAbfertigung(writeTwoYears(2026), "--previous", previous)).toBe(ABFERTIGUNG);
  });
});
