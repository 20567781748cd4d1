// Generators of made-up members for property tests.
import * as fc from "fast-check";
import "../../support/seed.ts";
import { addDays, formatDate, parseDate } from "./calendar-rules.ts";
import type { PersonRecord } from "./support.ts";

/** Month ends, so that each is a balance-sheet day. */
export const VALUATION_DATES = ["2026-12-31", "2027-06-30", "2027-02-28", "2028-02-29"];
export const MEMBER_STATUSES = ["active", "invalid", "retired", "survivor"];
export const ALL_STATUSES = [...MEMBER_STATUSES, "deferred", "orphan"];

export const generateOptional = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined, freq: 2 });
export const generateOptionalOf = <T>(...values: T[]) => generateOptional(fc.constantFrom(...values));

/** A date in the given years, of which more than half are a first or last of a month, or 29 February. */
export function generateDate(firstYear: number, lastYear: number): fc.Arbitrary<string> {
  const integer = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
  return fc
    .tuple(integer(firstYear, lastYear), integer(1, 12), integer(2, 28), integer(0, 6))
    .map(([year, month, day, kind]) => {
      if (kind === 0) return formatDate(year, month, 1);
      if (kind <= 2) return formatDate(year, month + 1, 0);
      const leapYear = year - (year % 4);
      return kind === 3 && leapYear >= firstYear ? formatDate(leapYear, 2, 29) : formatDate(year, month, day);
    });
}

const BIRTH_YEARS: Record<string, [number, number]> = {
  active: [1960, 2003],
  deferred: [1960, 1995],
  invalid: [1958, 1995],
  retired: [1925, 1964],
  survivor: [1925, 1985],
  orphan: [2004, 2025],
};

/** One row with a pension. `hasStaffColumns` adds the columns that AVOE_VALUE lacks. */
function generatePensionRow(status: string, hasStaffColumns: boolean): fc.Arbitrary<PersonRecord> {
  return generateDate(...BIRTH_YEARS[status]).chain((birthDate) => {
    const [birthYear] = parseDate(birthDate);
    const fields: Record<string, fc.Arbitrary<unknown>> = {
      sex: fc.constantFrom("m", "f"),
      pension: fc.integer({ min: 1000, max: 40_000 }),
      endDate: generateOptional(generateDate(2026, 2070)),
    };
    if (hasStaffColumns) fields.pensionGrowth = generateOptionalOf(0, 0.015);
    if (status === "orphan") fields.endAge = fc.constantFrom(18, 27);
    else if (status !== "survivor") {
      fields.pensionAge = generateOptionalOf(60, 62.5, 63.25, 65);
      fields.survivorShare = fc.constantFrom(0.6, 0.4, 0);
      fields.spouseBirthDate = generateOptional(generateDate(birthYear - 15, Math.min(2005, birthYear + 20)));
      fields.spouseSex = generateOptionalOf("m", "f");
    }
    if (status === "active") {
      fields.entryDate = generateDate(birthYear + 18, 2026);
      fields.promiseDate = generateOptional(generateDate(birthYear + 18, 2026));
      fields.invalidityShare = fc.constantFrom(1, 0.5, 0);
      fields.salaryGrowth = generateOptionalOf(0, 0.02, 0.04);
    }
    return fc.record(fields).map((row: PersonRecord) => ({
      ...row,
      birthDate,
      status,
      promiseDate: row.promiseDate < row.entryDate ? row.entryDate : row.promiseDate,
      endDate: row.endDate < row.entryDate ? row.entryDate : row.endDate,
      spouseSex: row.spouseBirthDate && row.spouseSex,
    }));
  });
}

/** The rows of one member: a promise, and for some active members a later layer. */
export function generatePensionRows(statuses: string[]): fc.Arbitrary<PersonRecord[]> {
  const hasStaffColumns = statuses.includes("deferred");
  return fc
    .tuple(
      fc
        .noBias(fc.constantFrom("active", "active", ...statuses))
        .chain((status) => generatePensionRow(status, hasStaffColumns)),
      generateOptionalOf(0.25, hasStaffColumns ? -0.4 : 0.5),
      fc.integer({ min: 1, max: 4000 }),
    )
    .map(([row, layerShare, dayCount]) => {
      if (row.status !== "active" || layerShare === undefined) return [row];
      const [promiseDate] = [addDays(row.promiseDate ?? row.entryDate, dayCount), "2026-12-31"].sort();
      return [row, { ...row, promiseDate, pension: layerShare * row.pension }];
    });
}

/** An employee who entered before 2003, and so has both lump sums. */
export const EMPLOYEE_ARBITRARY: fc.Arbitrary<PersonRecord> = generateDate(1960, 1984).chain((birthDate) =>
  fc.record({
    sex: fc.constantFrom("m", "f"),
    birthDate: fc.constant(birthDate),
    entryDate: generateDate(parseDate(birthDate)[0] + 17, 2002),
    salary: fc.integer({ min: 1500, max: 9000 }),
    salaryGrowth: generateOptionalOf(0, 0.04),
    pensionAge: generateOptionalOf(62, 62.5, 63.25),
    frozenDate: generateOptional(generateDate(2004, 2025)),
    exitDate: generateOptional(generateDate(2029, 2036)),
  }),
);

/** Gives all rows of a member one id, counted from 1. */
export const assignIds = (members: PersonRecord[][]) =>
  members.flatMap((rows, index) => rows.map((row): PersonRecord => ({ ...row, id: index + 1 })));

/** The text of the options that have a value. */
export const formatOptions = (options: Record<string, unknown>) =>
  Object.entries(options)
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}=${value}`))
    .join("; ");
