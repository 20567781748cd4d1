// Made-up payroll lists and runs with one ordinary trap each. The totals are those stated with the cases.
import { existsSync, readFileSync } from "node:fs";
import { FBS_PENSION } from "../../src/index.ts";
import { getTempPath, runCli, writeTempFile } from "../support/command.ts";
import { getCasePath, listOfferedFlags, runYearEnd, writeList } from "../support/questions.ts";

const ABFERTIGUNG = 149730;
const STAFF_TOTALS = { pension: 342077.92, abfertigung: 78120 };
const readCase = (name: string) => readFileSync(getCasePath(name), "utf8").trimEnd();
const [REFERENCE, STAFF] = [readCase("st00-reference.csv"), readCase("staff.csv")];
const appendColumn = (list: string, ...cells: string[]) =>
  list
    .split(/\r?\n/)
    .map((line, index) => `${line};${cells[index] ?? ""}`)
    .join("\n");
const valuePension = async (pension: number) =>
  (await runYearEnd(writeList(`id;sex;birthDate;status;pension\n7;m;1950-04-02;retired;${pension}`))).totals;

describe("a list of staff", () => {
  test.each([
    ["st01-exit-column.csv", '"tätig bis"', "--map", "tätig bis=exitDate"],
    ["st02-flag.csv", '"im Stand"', "--answer", "rows:im Stand:N=skip"],
    ["st03-heading.csv", '"Austritte 2026"', "--answer", "heading:Austritte 2026=skip"],
    ["st04-remark.csv", '"Anmerkung"', "--answer", "rows:Anmerkung:ausgetreten 30.6.2026=skip"],
    ["st07-scheme-heading.csv", "Vorsorgekasse", "--answer", "heading:Übertritt in die Vorsorgekasse=new"],
    ["st08-part-time.csv", '"Beschäftigungsgrad"', "--map", "Beschäftigungsgrad=hoursShare"],
    ["st09-allowances.csv", '"Zulagen"', "--map", "Zulagen=extraPay"],
    ["st09-allowances.csv", '"Gesamt"', "--map", "Gesamt=salary"],
    ["st10-two-salaries.csv", '"Bezug ab 1.12."', "--map", "Bezug ab 1.12.=salary"],
    ["st13-credited-years.csv", '"Vordienstjahre"', "--map", "Vordienstjahre=creditedService:years"],
    ["st20-struck.xlsx", "Struck through: row 7", "--answer", "struck:6/09.05.1966=skip"],
    ["st21-hidden.xlsx", "filtered out: row 7", "--answer", "hidden:6/09.05.1966=skip"],
  ])("%s is asked about by %s, and one answer settles it", async (name, subject, flag, value) => {
    const { code, totals, questions, report } = await runYearEnd(getCasePath(name));
    expect([code, totals, existsSync(report)]).toEqual([1, {}, false]);
    const question = questions.find((text) => text.split("\n")[0].includes(subject));
    expect(question?.split(`${flag} "${value}"\n`)[1].split("\n")[0]).toContain("149,730.00");
    expect((await runYearEnd(getCasePath(name), flag, value)).totals).toEqual({ abfertigung: ABFERTIGUNG });
  });

  test.each([
    ["st11-leave.csv", "is 0 in row 5", "pay:4/30.01.1975=3.800"],
    ["st12-hourly.csv", "is 24.55 in row 3", "pay:2/22.11.1969=4100"],
  ])("%s is asked about, and the answer gives the pay", async (name, subject, answer) => {
    expect((await runYearEnd(getCasePath(name))).questions).toEqual([expect.stringContaining(subject)]);
    expect((await runYearEnd(getCasePath(name), "--answer", answer)).totals).toEqual({ abfertigung: ABFERTIGUNG });
  });

  test.each([
    ["st00-reference.csv", undefined],
    ["st05-death.csv", undefined],
    ["st06-scheme-flag.csv", "Row 6 [Personalnummer 5] entered in 2003 or later"],
    ["st14-slices.csv", undefined],
    ["st15-sv-number.csv", "can be fictitious"],
    ["st19-harmless.csv", undefined],
  ])("%s is read", async (name, warning) => {
    const { totals, stderr } = await runYearEnd(getCasePath(name));
    expect(totals).toEqual({ abfertigung: ABFERTIGUNG });
    expect(stderr.match(/^Warning.*/gm) ?? []).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });

  test("a date of death ends a pension too", async () => {
    const list = `${appendColumn(STAFF, "Sterbedatum")}\n4;w;01.01.1940;;;Pensionistin;9000;14.08.2026`;
    expect((await runYearEnd(writeList(list))).totals).toEqual(STAFF_TOTALS);
  });

  test("a social insurance number with a wrong check digit is a fault", async () => {
    const { code, stderr } = await runYearEnd(writeList(readCase("st15-sv-number.csv").replace("9906 22", "9906 21")));
    expect([code, stderr]).toEqual([1, expect.stringMatching(/Fault: Row 3: .*wrong check digit/)]);
  });

  test("unknown words for entry and salary are asked about together, with the likeliest answer first", async () => {
    const { questions } = await runYearEnd(getCasePath("st16-unknown-words.csv"));
    const flags = questions.flatMap((question) => listOfferedFlags(question)[0]);
    expect(flags).toEqual(["--map", "im Haus seit=entryDate", "--map", "Fixum=salary"]);
    expect((await runYearEnd(getCasePath("st16-unknown-words.csv"), ...flags)).totals.abfertigung).toBe(ABFERTIGUNG);
  });

  test("without a status everyone is active, and an unknown word for the pension is asked about", async () => {
    const unknown = readCase("st18-unknown-pension.csv");
    const expected = (await runYearEnd(writeList(unknown.replace("Direktzusage EUR", "Jahrespension")))).totals;
    expect(expected).toEqual({ pension: expect.any(Number), abfertigung: ABFERTIGUNG });
    const withoutStatus = await runYearEnd(getCasePath("st17-no-status.csv"));
    expect(withoutStatus).toMatchObject({ totals: expected, stderr: expect.stringMatching(/Note: .* as active/) });
    const [flags] = listOfferedFlags((await runYearEnd(writeList(unknown))).questions[0]);
    expect((await runYearEnd(writeList(unknown), ...flags)).totals).toEqual(expected);
  });

  test("of a row a year, that of the valuation year counts", async () => {
    expect((await runYearEnd(getCasePath("st22-pension-years.csv"))).totals).toEqual(await valuePension(14000));
  });

  test.each(["420", "4200", "42000"])("a pension of %s without a unit is asked about", async (amount) => {
    const list = writeList(readCase("st23-pension-without-unit.csv").replace("4200", amount));
    expect((await runYearEnd(list)).questions).toEqual([expect.stringContaining('"Pension" are yearly or monthly')]);
    expect((await runYearEnd(list, "--map", "Pension=pension:x14")).totals).toEqual(await valuePension(14 * +amount));
  });
});

describe("with last year's report", () => {
  const writeLastYear = async (list: string, ...flags: string[]) =>
    (await runYearEnd(writeList(list), "--date", "2025-12-31", ...flags)).report;

  test("a monthly column that now holds yearly amounts is asked about", async () => {
    const list = readCase("st23-pension-without-unit.csv");
    const previous = await writeLastYear(list.replace("4200", "1000"), "--map", "Pension=pension:x14");
    const args = [writeList(list.replace("4200", "14000")), "--previous", previous];
    const { questions } = await runYearEnd(...args);
    expect(listOfferedFlags(questions[0])).toContainEqual(["--map", "Pension=pension:yearly"]);
    expect((await runYearEnd(...args, "--map", "Pension=pension:yearly")).totals).toEqual(await valuePension(14000));
  });

  test("a column that was empty is read once it says neu", async () => {
    const list = `${REFERENCE}\n6;m;09.05.1966;01.01.1990;7000`;
    const previous = await writeLastYear(appendColumn(list, "Abfertigung"));
    const now = writeList(appendColumn(list, "Abfertigung", "", "", "", "", "", "neu"));
    expect((await runYearEnd(now, "--previous", previous)).totals).toEqual({ abfertigung: ABFERTIGUNG });
  });

  test("stored answers hold, and only what is new is asked about", async () => {
    const flagged = readCase("st02-flag.csv");
    const answers = ["--answer", "rows:im Stand:N=skip", "--answer", "heading:Austritte 2025=skip"];
    const addLeaver = (year: number) => `${flagged}\nAustritte ${year}\n${year};w;01.02.1970;01.01.1995;3000;J`;
    const previous = await writeLastYear(addLeaver(2025), ...answers);
    expect((await runYearEnd(writeList(addLeaver(2026)), "--previous", previous)).totals.abfertigung).toBe(ABFERTIGUNG);
    const { questions } = await runYearEnd(writeList(flagged.replace("3800;J", "3800;K")), "--previous", previous);
    expect(questions).toEqual([expect.stringContaining('says "K" in row 5')]);
  });

  test("a chosen salary holds, and a new rival is asked about", async () => {
    const list = readCase("st10-two-salaries.csv");
    const previous = await writeLastYear(list, "--map", "Bezug ab 1.12.=salary");
    expect((await runYearEnd(writeList(list), "--previous", previous)).totals.abfertigung).toBe(ABFERTIGUNG);
    const wider = writeList(appendColumn(list, "Bruttogehalt", "5300", "4150", "6500", "3900", "4800"));
    expect((await runYearEnd(wider, "--previous", previous)).questions).toEqual([
      expect.stringContaining("Bruttogehalt"),
    ]);
  });

  test("a mapping of version 1 holds, but does not hide a leaver in a column that it ignored", async () => {
    const columns = [
      { column: "Fixum", field: "salary", units: [] },
      { column: "im Stand", field: "ignore", units: [] },
    ];
    const stored = JSON.stringify({ format: "pensionstafel-mapping", version: 1, list: "staff", columns, codes: [] });
    const flags = ["--mapping", writeTempFile("version-1.json", stored)];
    const list = readCase("st02-flag.csv").replace("Monatsgehalt", "Fixum");
    expect((await runYearEnd(writeList(list), ...flags)).questions).toEqual([expect.stringContaining('"im Stand"')]);
    const withoutLeaver = writeList(list.replace(/\n6;.*/, ""));
    expect((await runYearEnd(withoutLeaver, ...flags)).totals).toEqual({ abfertigung: ABFERTIGUNG });
  });
});

describe("a run", () => {
  const [HEADER, ...ROWS] = STAFF.split(/\r?\n/);
  const writeRows = (...rows: string[]) => writeList([HEADER, ...rows].join("\n"));

  test("asks about a second sheet, and then about what that sheet lacks", async () => {
    const args = [getCasePath("two-sheets.xlsx"), "--answer", "sheet:Pensionisten=add"];
    expect((await runYearEnd(args[0])).questions).toEqual([expect.stringContaining('The sheet "Pensionisten"')]);
    expect(listOfferedFlags((await runYearEnd(...args)).questions[0])).toContainEqual([
      "--set",
      "two-sheets.xlsx#Pensionisten#sex=m",
    ]);
    expect((await runYearEnd(...args, "--set", "sex=m")).totals).toEqual(STAFF_TOTALS);
  });

  test("reads the visible sheet, and names the hidden one", async () => {
    const { totals, stderr } = await runYearEnd(getCasePath("hidden-sheet.xlsx"));
    expect([totals, stderr]).toEqual([STAFF_TOTALS, expect.stringContaining('hidden sheet "2019 alt"')]);
  });

  const withoutIds = (rows: string[]) => writeList([HEADER, ...rows].map((row) => row.replace(/^\w+;/, "")).join("\n"));
  test.each([
    ["one file twice", () => [getCasePath("staff.csv"), getCasePath("staff.csv")]],
    ["files that share a person", () => [writeRows(ROWS[0], ROWS[1]), writeRows(ROWS[1], ROWS[2])]],
    ["one person with two amounts", () => [writeRows(...ROWS), writeRows(ROWS[2].replace("24000", "23000"))]],
    [
      "one person under two ids",
      () => [writeRows(...ROWS), writeRows(ROWS[1].replace("2;", "9;").replace("5200", "5000"))],
    ],
    ["files without ids", () => [withoutIds(ROWS.slice(0, 2)), withoutIds(ROWS.slice(1))]],
  ])("asks about %s", async (_, writeFiles) => {
    const files = writeFiles();
    const { questions } = await runYearEnd(...files);
    expect(questions).toEqual([expect.stringContaining("valued twice")]);
    expect((await runYearEnd(...files, ...listOfferedFlags(questions[0])[0])).totals).toEqual(STAFF_TOTALS);
  });

  test("joins files that each count from 1, after asking", async () => {
    const files = [writeRows(ROWS[0], ROWS[1]), writeRows(ROWS[2].replace("3;", "1;"))];
    const [flags] = listOfferedFlags((await runYearEnd(...files)).questions[0]);
    expect((await runYearEnd(...files, ...flags)).totals).toEqual(STAFF_TOTALS);
  });

  test("checks joined files as one list: a column that one lacks is no fault, and a bad cell is", async () => {
    const writePensioners = (amount: string) =>
      writeList(`Nr;Geschlecht;Geburtsdatum;Status;Jahrespension\n3;m;05.06.1950;Pensionist;${amount}`);
    const actives = writeRows(ROWS[0], ROWS[1]);
    const joined = await runYearEnd(actives, writePensioners("24000"));
    expect([joined.code, joined.totals, joined.stderr.includes("Fault")]).toEqual([0, STAFF_TOTALS, false]);
    const { code, stderr } = await runYearEnd(actives, writePensioners("viel"));
    expect([code, stderr]).toEqual([1, expect.stringMatching(/Fault: Row 2 \(list-\d+\.csv\): .*viel/)]);
  });

  const inSchilling = STAFF.replace(/;(\d+000)$/gm, (_, euros) => `;${(13.7603 * euros).toFixed(2).replace(".", ",")}`);
  test.each([
    ["the header", inSchilling.replace("Jahrespension", "Jahrespension in ATS")],
    ["a cell", STAFF.replace("24000", "öS 330.247,20")],
    ["a column", appendColumn(STAFF.replace("24000", "330247,2"), "Whg.", "EUR", "", "ATS")],
  ])("converts Schilling that %s names", async (_, list) => {
    expect((await runYearEnd(writeList(list))).totals).toEqual(STAFF_TOTALS);
  });

  const inFrancs = STAFF.replace("24000", "20000");
  test.each([
    ["the header", "Nr;Geschlecht;Geburtsdatum;Status;Jahrespension in CHF\n7;m;02.04.1950;Pensionist;20000", 24000],
    ["a cell", inFrancs.replace("20000", "CHF 20000")],
    ["a column", appendColumn(inFrancs, "Auszahlung in", "EUR", "EUR", "CHF")],
  ] as const)("asks about another currency that %s names", async (_, text, euros = 0) => {
    const list = writeList(text);
    expect((await runYearEnd(list)).questions).toEqual([expect.stringContaining("is in CHF")]);
    const { totals } = await runYearEnd(list, "--answer", "rate:CHF/2026=1.2");
    expect(totals).toEqual(euros ? await valuePension(euros) : STAFF_TOTALS);
  });

  test("converts contributions in Schilling", () => {
    const computePension = (header: string, amount: number) =>
      FBS_PENSION("1985", "m", 1961, "2026-04-01", [
        ["Jahr", header, "Aufwertung"],
        [1998, amount, 1.5],
      ]);
    expect(computePension("Betrag (ATS)", 13760.3)).toEqual(computePension("Betrag", 1000));
  });

  test("asks about a total that disagrees, and writes no report", async () => {
    const { questions, report } = await runYearEnd(writeList(`${STAFF}\nSumme;;;;;;60000`));
    expect([questions, existsSync(report)]).toEqual([[expect.stringContaining("add up to 54,000.00")], false]);
  });

  test("takes a row with only a name for a faulty row, in a list without ids", async () => {
    const list = REFERENCE.replace("Personalnummer", "Name").replace(/^(\d);/gm, "Muster Person$1;");
    const { code, stderr } = await runYearEnd(writeList(list.replace("\nMuster Person3", "\nMuster Person9$&")));
    expect([code, stderr]).toEqual([1, expect.stringContaining("Fault: Row 4")]);
  });

  test("asks about the list and the settings together, and names what is missing", async () => {
    const settings = ["--withdrawal", "1", "--ias19", "0.039%", "--options", "pensionAge=99"];
    const { questions, stderr } = await runYearEnd(getCasePath("st02-flag.csv"), ...settings);
    const subjects = ["im Stand", "0.039 %", "100 %", "99"];
    expect(questions).toEqual(expect.arrayContaining(subjects.map((text) => expect.stringContaining(text))));
    expect(stderr).toContain("--salary-growth");
  });

  test("refuses to leave out rows by a value that no row has", async () => {
    const { stderr } = await runYearEnd(getCasePath("st19-harmless.csv"), "--answer", "rows:Abteilung:Lagre=skip");
    expect(stderr).toBeRefusal("listAnswerUnused");
  });

  test("of `value` asks about a slip in its assumptions", async () => {
    const args = ["value", getCasePath("staff.csv"), "--table", "AVOE1999P", "--date", "2026-12-31", "--interest"];
    expect((await runCli(...args, "0.03%")).stderr).toContain('--answer "setting:interest/0.0003=3%"');
    const corrected = await runCli(...args, "0.03%", "--answer", "setting:interest/0.0003=3%");
    expect(corrected.stdout).toBe((await runCli(...args, "3%")).stdout);
  });

  test("values an imported list by the slices of its own date", async () => {
    const clean = getTempPath("slices.csv");
    await runCli("import", getCasePath("st14-slices.csv"), "--list", "staff", "--output", clean);
    expect((await runYearEnd(clean)).totals).toEqual({ abfertigung: ABFERTIGUNG });
    expect((await runYearEnd(clean, "--date", "2025-12-31")).stderr).toContain("monthly salaries 18,800.00");
  });
});
