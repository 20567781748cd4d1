// A formula cannot ask. It refuses what is known to change the total, and names what it does not know.
import * as fc from "fast-check";
import { AVOE_PROVISION, AVOE_VALUE } from "../../../src/index.ts";
import { toRowObjects } from "../../support/data.ts";

const HEADER = ["id", "sex", "birthDate", "status", "pension"];
const MAN = [1, "m", "1950-04-02", "retired", 14000];
const WOMAN = [2, "f", "1955-08-09", "retired", 9000];
const value = (...rows) => toRowObjects(AVOE_VALUE("AVOE1999P", rows, "2026-12-31", 0.06, "total=true"));
const getTotal = (...rows) => value(...rows).at(-1)?.presentValue;
const TOTAL = getTotal(HEADER, MAN, WOMAN);

test("an unknown flag is named in the message of its rows", () => {
  const rows = value([...HEADER, "lebt"], [...MAN, "J"], [...WOMAN, "N"]);
  expect(rows.map(({ message }) => message)).toEqual(["", 'The unknown column "lebt" is not read.', ""]);
  expect(rows[2].presentValue).toBe(TOTAL);
});

test("a doubtful heading is named in the message of its rows", () => {
  expect(value(HEADER, MAN, ["Abgefunden", "", "", "", ""], WOMAN)[2].message).toContain('heading "Abgefunden"');
});

test("a harmless column is not named", () => {
  const rows = value([...HEADER, "Abteilung"], [...MAN, "Lager"], [...WOMAN, "Verkauf"]);
  expect(rows.map(({ message }) => message)).toEqual(["", "", ""]);
});

test("identical rows are refused, unless they are numbered as layers", () => {
  const rows = value(HEADER, MAN, MAN);
  expect(rows[1].message).toContain("identical to row 2");
  expect(typeof rows[2].presentValue).not.toBe("number");
  expect(getTotal([...HEADER, "layer"], [...MAN, 1], [...MAN, 2])).toBeCloseTo(2 * getTotal(HEADER, MAN), 6);
});

test.each([
  ["a total that differs", [HEADER, MAN, WOMAN, ["Total", "", "", "", 30000]], "add up to 23,000.00"],
  ["another currency", [HEADER.with(4, "Jahrespension CHF"), MAN, WOMAN], "is in CHF"],
])("%s is refused", (_, rows, text) => {
  expect(() => value(...rows)).toThrow(text);
});

test("a death ends a pension, and an active member who has left is a fault", () => {
  expect(getTotal([...HEADER, "deathDate"], [...MAN, ""], [...WOMAN, "2026-05-01"])).toBe(getTotal(HEADER, MAN));
  const [{ message }] = value([...HEADER, "exitDate"], [3, "m", "1970-01-01", "active", 5000, "2026-05-01"]);
  expect(message).toBeRefusal("activeButLeft");
});

test("shares of hours, added pay and time slices give the provision of the clean list", async () => {
  const person = fc.record({
    salary: fc.integer({ min: 2000, max: 9000 }),
    share: fc.constantFrom(0.5, 0.75, 1),
    extra: fc.integer({ min: 0, max: 500 }),
    entryYear: fc.integer({ min: 1990, max: 2002 }),
    creditedYears: fc.integer({ min: 0, max: 3 }),
  });
  const computeProvision = (rows) =>
    toRowObjects(AVOE_PROVISION("", rows, "2026-12-31", "abfertigung", "tax", "", "total=true")).at(-1)?.provision;
  await fc.assert(
    fc.property(fc.array(person, { minLength: 1, maxLength: 6 }), (people) => {
      const header = ["id", "sex", "birthDate", "entryDate", "salary"];
      const slices = people.flatMap(({ salary, share, extra, entryYear, creditedYears }, index) => {
        const cells = [index + 1, "m", "1968-03-04", `${entryYear}-05-01`];
        return [
          [...cells, salary + 300, share, extra, creditedYears, "2027-01-01", ""],
          [...cells, salary, share, extra, creditedYears, "2026-01-01", "2026-12-31"],
        ];
      });
      const clean = people.map(({ salary, share, extra, entryYear, creditedYears }, index) => {
        return [index + 1, "m", "1968-03-04", `${entryYear - creditedYears}-05-01`, salary * share + extra];
      });
      const auxiliary = ["hoursShare", "extraPay", "creditedService", "validFrom", "validTo"];
      const expected = computeProvision([header, ...clean]);
      expect(expected).toBeGreaterThan(0);
      expect(computeProvision([[...header, ...auxiliary], ...slices])).toBeCloseTo(expected, 6);
    }),
  );
});
