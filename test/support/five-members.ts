// The five made-up people of test/support/members, and lists of them in any layout.
import path from "node:path";
import { PROJECT_ROOT } from "./data.ts";

export const getMemberFilePath = (name: string) => path.join(PROJECT_ROOT, "test/support/members", name);

/** Their present value on AVOE1999P at 3 % on 2026-12-31, as stated with the files. */
export const FIVE_MEMBERS_PRESENT_VALUE = 832242.09;

export const FIVE_MEMBERS = [
  { id: 1001, sex: "f", born: "1975-03-04", status: "active", pension: 14000, entry: "2001-09-01" },
  { id: 1002, sex: "m", born: "1968-11-23", status: "active", pension: 24500, entry: "1995-02-01" },
  { id: 1003, sex: "f", born: "1952-07-08", status: "retired", pension: 18200, entry: "1980-01-01" },
  { id: 1004, sex: "m", born: "1956-01-12", status: "retired", pension: 9800, entry: "1990-04-01" },
  { id: 1005, sex: "f", born: "1948-12-05", status: "survivor", pension: 7350, entry: "1975-06-01" },
];
export type FixtureMember = (typeof FIVE_MEMBERS)[number];

const MONTH_ABBREVIATIONS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** `form` has the letters YYYY, YY, MMM, MM, M, DD and D. */
export function formatDateByPattern(iso: string, form = "DD.MM.YYYY") {
  const [year, month, day] = iso.split("-");
  const parts = {
    YYYY: year,
    YY: year.slice(2),
    MMM: MONTH_ABBREVIATIONS[+month - 1],
    MM: month,
    M: +month,
    DD: day,
    D: +day,
  };
  return form.replace(/YYYY|YY|MMM|MM|M|DD|D/g, (letters) => parts[letters]);
}

export const formatGermanAmount = new Intl.NumberFormat("de-DE", { minimumFractionDigits: 2 }).format;

/** Id, sex, date of birth, status and pension as a German export has them. */
export function toGermanExportCells({ id, sex, born, status, pension }: FixtureMember, changes = {}) {
  const state = { active: "aktiv", retired: "Pensionist", survivor: "Witwe" }[status];
  const usual = {
    id,
    sex: sex === "f" ? "w" : "m",
    born: formatDateByPattern(born),
    status: state,
    pension: formatGermanAmount(pension),
  };
  return Object.values({ ...usual, ...changes }).filter((cell) => cell !== undefined);
}

export const GERMAN_EXPORT_HEADER = "Personalnummer;Geschlecht;Geburtsdatum;Status;Jahrespension";

/** One line for each person, with some cells changed or added. */
export const formatMemberCsvLines = (changes: (person: FixtureMember) => object = () => ({}), people = FIVE_MEMBERS) =>
  people.map((person) => toGermanExportCells(person, changes(person)).join(";")).join("\n");
