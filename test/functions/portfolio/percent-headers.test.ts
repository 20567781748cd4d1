import { AVOE_RETIREMENT_ANNUITY } from "../../../src/functions/markov/index.ts";
import { AVOE_VALUE } from "../../../src/functions/portfolio/index.ts";
import { AVOE_PROVISION } from "../../../src/functions/year-end/index.ts";
import { runCliAsJson, writeTempFile } from "../../support/command.ts";
import "../../support/refusals.ts";

const MEMBERS = [
  ["id", "sex", "birthDate", "status", "pension", "entryDate"],
  [1, "m", "1975-03-14", "active", 18000, "2001-09-01"],
];
const toRows = (header: unknown[], keys: number[], rates: unknown[]): any => [
  header,
  ...keys.map((key, index) => [key, rates[index]]),
];
const computeValues = (interest: any, withdrawal?: any) =>
  AVOE_VALUE("AVOE1999P", MEMBERS, "2026-12-31", interest, "", withdrawal);

test.each([
  ["Zins in %", ["2,5", "3,25"], [0.025, 0.0325]],
  ["Rate (%)", [0.05, 0.29], [0.0005, 0.0029]],
  ["Zins in Prozent", [-0.3, 0.2], [-0.003, 0.002]],
  ["per cent", ["2 %", 3], [0.02, 0.03]],
  // Excel passes cells that are formatted in per cent as fractions.
  ["Zins in %", [0.025, 0.0325], [0.025, 0.0325]],
])("a curve under %s with %j is %j", (header, given, fractions) => {
  const expected = computeValues(toRows(["years", "rate"], [1, 2], fractions));
  expect(computeValues(toRows(["Jahre", header], [1, 2], given))).toEqual(expected);
  expect(computeValues([[header], ...given.map((rate) => [rate])])).toEqual(expected);
  expect(computeValues([[header, ...given]])).toEqual(expected);
});

test("a curve that mixes cells in per cent format with plain figures is refused", () => {
  expect(() => computeValues(toRows(["Jahre", "Zins in %"], [1, 2], [0.025, 3]))).toRefuse("percentAmbiguous", {
    value: 0.025,
  });
});

test("without a header in per cent, 2.5 is still refused", () => {
  expect(() => computeValues(toRows(["Jahre", "Zins"], [1, 2], [2.5, 3]))).toRefuse("rateOutOfRange", { value: 2.5 });
});

test("a withdrawal scale in per cent is read by age and by service", () => {
  const [percents, fractions] = [
    ["2,5", 0.5, 0],
    [0.025, 0.005, 0],
  ];
  expect(computeValues(0.03, toRows(["Alter", "Fluktuation in %"], [52, 53, 54], percents))).toEqual(
    computeValues(0.03, toRows(["age", "withdrawal"], [52, 53, 54], fractions)),
  );
  const computeProvisions = (withdrawal: any) =>
    AVOE_PROVISION("AVOE1999P", MEMBERS, "2026-12-31", "pension", "ias19", 0.03, "", withdrawal);
  expect(computeProvisions(toRows(["Dienstjahre", "Fluktuation (%)"], [25, 26, 27], percents))).toEqual(
    computeProvisions(toRows(["service", "withdrawal"], [25, 26, 27], fractions)),
  );
});

test("probabilities in per cent that could all be fractions are refused", () => {
  expect(() => computeValues(0.03, toRows(["age", "withdrawal in %"], [52, 53], [0.5, 1]))).toRefuse(
    "percentAmbiguous",
    { name: "withdrawal", value: 0.5 },
  );
});

test("a retirement schedule may be in per cent", () => {
  const computeAnnuity = (schedule: any) => AVOE_RETIREMENT_ANNUITY("AVOE1999P", "m", 1965, 55, 0.06, schedule, "ap");
  expect(computeAnnuity(toRows(["age", "probability in %"], [60, 65], [10, 100]))).toBe(
    computeAnnuity(toRows(["age", "probability"], [60, 65], [0.1, 1])),
  );
});

test("the command reads a file with a curve in per cent", async () => {
  const members = writeTempFile("members.csv", MEMBERS.map((row) => row.join(",")).join("\n"));
  const runValue = (interest: string) =>
    runCliAsJson("call", "AVOE_VALUE", "AVOE1999P", `@${members}`, "2026-12-31", `@${interest}`);
  expect(await runValue(writeTempFile("percent.csv", "Jahre;Zins in %\n1;2,5\n10;3,25"))).toEqual(
    await runValue(writeTempFile("fractions.csv", "years,rate\n1,0.025\n10,0.0325")),
  );
});
