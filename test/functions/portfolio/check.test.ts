import { AVOE_CHECK, AVOE_VALUE } from "../../../src/functions/portfolio/index.ts";
import { toRowObjects } from "../../support/data.ts";
import { FIVE_MEMBERS, FIVE_MEMBERS_PRESENT_VALUE } from "../../support/five-members.ts";

const HEADER = ["Nr.", "Geschl.", "Geb.-Datum", "Status", "Pension", "Eintritt"];
const rowsOf = (people) => people.map((person) => Object.values(person)) as any[][];
const check = (people, options = "") => toRowObjects(AVOE_CHECK([HEADER, ...rowsOf(people)], "2026-12-31", options));
const doubts = (people, options = "") => check(people, options).filter(({ level }) => level !== "note");
const plus = (changes) => [...FIVE_MEMBERS, { ...FIVE_MEMBERS[1], id: 1006, pension: 12000, ...changes }];

test("a sound list has only notes: each column's reading, and the counts and sums", () => {
  const findings = check(FIVE_MEMBERS);
  expect(doubts(FIVE_MEMBERS)).toEqual([]);
  expect(findings.flatMap(({ column }) => column || [])).toEqual(HEADER);
  expect(findings.slice(-4).map(({ topic, count, sum }) => [topic, count, sum])).toEqual([
    ["active", 2, 38500],
    ["retired", 2, 28000],
    ["survivor", 1, 7350],
    ["all", 5, 73850],
  ]);
});

test.each([
  ["the same person under another id", { pension: 24500 }, { level: "warning", topic: "duplicate" }],
  ["one monthly amount", { pension: 900 }, { level: "warning", topic: "amount", column: "Pension" }],
  ["an entry at 13", { entry: "1982-11-22" }, { level: "warning", topic: "entry", column: "Eintritt" }],
  ["an entry after the valuation date", { entry: "2027-01-01" }, { level: "fault", column: "Eintritt" }],
  ["an active member of 75", { born: "1951-11-23" }, { level: "warning", topic: "age", column: "Status" }],
  ["a day that does not exist", { born: "31.02.1968" }, { level: "fault", column: "Geb.-Datum" }],
])("%s is found in its row", (_, changes, finding) => {
  expect(doubts(plus(changes))).toMatchObject([{ ...finding, row: 7 }]);
  expect(doubts(plus(changes), "firstRow=11")).toMatchObject([{ row: 17 }]);
});

test("an entry on the 14th birthday is in order", () => {
  expect(doubts(plus({ entry: "1982-11-23" }))).toEqual([]);
});

test("a list of monthly amounts is warned of", () => {
  const monthly = FIVE_MEMBERS.map((person) => ({ ...person, pension: person.pension / 14 }));
  expect(doubts(monthly)).toMatchObject([
    { topic: "amount", count: 5, message: expect.stringContaining("look monthly") },
  ]);
});

test("a formula reads a sheet with a title and a total as desktop Excel passes it, with 0 for empty cells", () => {
  const sheet = [
    ["Pensionen 2026", 0, 0, 0, 0, 0],
    [0, 0, 0, 0, 0, 0],
    HEADER,
    ...rowsOf(FIVE_MEMBERS),
    ["Summe", 0, 0, 0, 73850, 0],
  ];
  const rows = toRowObjects(AVOE_VALUE("AVOE1999P", sheet, "2026-12-31", 0.03, "total=true"));
  expect(rows.map(({ id }) => id)).toEqual([1001, 1002, 1003, 1004, 1005, "", "total"]);
  expect(rows[6].presentValue).toBeCloseTo(FIVE_MEMBERS_PRESENT_VALUE, 2);
});
