import * as fc from "fast-check";
import { multiplyAndRound } from "../../src/cells/lists/readers/reader.ts";
import { parseNumber } from "../../src/cells/numbers.ts";

const digitsArbitrary = fc.stringMatching(/^[0-9]{1,10}$/);

test("parseNumber returns the same double as Number, with and without a per cent sign", async () => {
  await fc.assert(
    fc.property(fc.constantFrom("", "-"), digitsArbitrary, digitsArbitrary, (sign, integer, fraction) => {
      expect(parseNumber(`${sign}${integer},${fraction}`)).toBe(Number(`${sign}${integer}.${fraction}`));
      expect(parseNumber(`${sign}${integer}.${fraction} %`)).toBe(Number(`${sign}${integer}.${fraction}e-2`));
    }),
    { numRuns: 2000 },
  );
});

test("multiplyAndRound rounds the product to 15 significant digits", async () => {
  const factorArbitrary = fc.constantFrom(12, 14, 1000, 0.01, 1 / 14, 12 / 14);
  await fc.assert(
    fc.property(fc.integer(), factorArbitrary, (cents, factor) => {
      expect(multiplyAndRound(cents / 100, factor)).toBe(Number(((cents / 100) * factor).toPrecision(15)));
    }),
    { numRuns: 2000 },
  );
});
