// Every person and rate in these tests is made up.
import { AVOE_PROVISION } from "../../../src/functions/year-end/index.ts";
import { readReferenceGrid, toRowObjects } from "../../support/data.ts";

/** The made-up table. It needs the option baseYear. */
export const YEAR_END_TEST_TABLE = readReferenceGrid("synthetic-table.csv");
export const TEST_JUBILEE_PLAN = [
  ["years", "months"],
  [25, 1],
  [35, 2],
  [40, 3],
];

export type PersonRecord = Record<string, any>;

/** A list from objects. Ids count from 1 unless they are given. */
export function buildListFromRecords(...people: PersonRecord[]): any[][] {
  const header = [...new Set(["id", ...people.flatMap(Object.keys)])];
  return [header, ...people.map((person, index) => header.map((key) => ({ id: index + 1, ...person })[key] ?? ""))];
}

export interface ProvisionTestCase {
  benefit: string;
  standard: string;
  date?: string;
  table?: any;
  interest?: any;
  options?: string;
  withdrawal?: any;
  plan?: any;
}

/** The arguments of AVOE_PROVISION. */
export function buildProvisionArguments(members: any[][], asked: ProvisionTestCase): any[] {
  const {
    benefit,
    standard,
    date = "2026-12-31",
    table = YEAR_END_TEST_TABLE,
    interest,
    options = "",
    withdrawal,
  } = asked;
  const { plan = benefit === "jubilaeum" ? TEST_JUBILEE_PLAN : undefined } = asked;
  const all = table === YEAR_END_TEST_TABLE ? `baseYear=2008; ${options}` : options;
  return [table, members, date, benefit, standard, interest, all, withdrawal, plan];
}

export const evaluateProvisionRows = (people: PersonRecord[], asked: ProvisionTestCase) =>
  toRowObjects(AVOE_PROVISION(...buildProvisionArguments(buildListFromRecords(...people), asked)));
export const evaluatePersonProvision = (person: PersonRecord, asked: ProvisionTestCase) =>
  evaluateProvisionRows([person], asked)[0];
export const evaluateProvisionTotal = (people: PersonRecord[], asked: ProvisionTestCase) =>
  evaluateProvisionRows(people, { ...asked, options: `${asked.options ?? ""}; total=true` }).pop()!;

/** A firm with every status, broken years of service, layers and growth rates of their own. */
// prettier-ignore
export const TEST_FIRM_STAFF: PersonRecord[] = [
  { id: 1, sex: "m", birthDate: "1971-03-10", status: "active", entryDate: "1999-05-17", promiseDate: "2008-07-01", salary: 6100, pension: 12000, invalidityShare: 1, survivorShare: 0.6 },
  { id: 1, sex: "m", birthDate: "1971-03-10", status: "active", entryDate: "1999-05-17", promiseDate: "2019-03-01", pension: -2000, invalidityShare: 1, survivorShare: 0.6 },
  { id: 2, sex: "f", birthDate: "1966-03-15", status: "active", entryDate: "1992-10-01", salary: 4300, pensionShare: 0.2, invalidityShare: 0.8, survivorShare: 0.6, spouseBirthDate: "1962-01-05", pensionGrowth: 0.01 },
  { id: 3, sex: "f", birthDate: "1990-08-02", status: "active", entryDate: "2025-09-15", salary: 3900, pension: 6000, salaryGrowth: 0.04, invalidityShare: 1 },
  { id: 4, sex: "m", birthDate: "1978-11-23", status: "active", entryDate: "2002-02-01", frozenDate: "2012-06-30", salary: 3500 },
  { id: 5, sex: "m", birthDate: "1974-01-30", status: "deferred", pension: 2500, invalidityShare: 1, survivorShare: 0.6 },
  { id: 6, sex: "f", birthDate: "1969-06-21", status: "invalid", pension: 9000, survivorShare: 0.6 },
  { id: 7, sex: "m", birthDate: "1951-02-08", status: "retired", pension: 24000, survivorShare: 0.6, spouseBirthDate: "1954-10-27" },
  { id: 8, sex: "f", birthDate: "1946-08-19", status: "survivor", pension: 10000 },
  { id: 9, sex: "f", birthDate: "2015-04-09", status: "orphan", pension: 1800, endAge: 18 },
];

const SALARY_GROWTH_OPTION = "salaryGrowth=0.03";
/** Every benefit under every method. */
export const PROVISION_TEST_CASES: ProvisionTestCase[] = ["pension", "abfertigung", "jubilaeum"].flatMap((benefit) => {
  const own = { pension: "growth=0.02", abfertigung: "paidLeavers=0.3", jubilaeum: "onCosts=0.08" }[benefit];
  return [
    { benefit, standard: "tax" },
    { benefit, standard: "ias19", interest: 0.038, options: `${SALARY_GROWTH_OPTION}; ${own}`, withdrawal: 0.05 },
    {
      benefit,
      standard: "ugb",
      interest: 0.02,
      options: `${SALARY_GROWTH_OPTION}; ${own}; method=teilwert`,
      withdrawal: 0.05,
    },
    { benefit, standard: "ugb", interest: 0.02, options: `${SALARY_GROWTH_OPTION}; method=teilwert; premium=salary` },
  ];
});
