import { FBS_DERIVE, FBS_FACTOR } from "../../../src/functions/fbs/index.ts";
import { toRowObjects } from "../../support/data.ts";
import { createForwardSumValuer, SYNTHETIC_UNDAMPED_TABLE } from "../../support/forward-sum-oracle.ts";

test.each([
  ["m", 0.0275, "", 60, 65, 0.6],
  ["f", 0.03, "", 55, 60, 0.6],
  ["m", 0, "firstPensionAge=62; lastPensionAge=68; survivorShare=0.4", 62, 68, 0.4],
  ["f", 0.06, "survivorShare=0", 55, 60, 0],
])(
  "the benefits that 1 buys are worth 1, whenever the member plans to retire: %s, %d, %s",
  (sex, interest, options, first, last, share) => {
    const derived = FBS_DERIVE(SYNTHETIC_UNDAMPED_TABLE, sex, 1960, interest, options);
    const values = createForwardSumValuer(sex, 1960, interest);
    for (let pensionAge = first; pensionAge <= last; pensionAge++) {
      const { graded } = values(pensionAge, false);
      for (let age = 20; age <= pensionAge; age++) {
        const yearlyAmount = (startAge) => 14 * (FBS_FACTOR(derived, sex, age, startAge) as number);
        if (age % 7 === 6 || age >= first - 1) expect(graded(age, share, yearlyAmount)).toBeCloseTo(1, 10);
      }
    }
  },
);

test("has the shape of the printed table", () => {
  const rows = toRowObjects(FBS_DERIVE(SYNTHETIC_UNDAMPED_TABLE, "f", 1960, 0.03));
  expect(Object.keys(rows[0])).toEqual([
    "age",
    "FBS55_f",
    "FBS56_f",
    "FBS57_f",
    "FBS58_f",
    "FBS59_f",
    "FBS60_f",
    "pension_f",
  ]);
  expect(rows.map((row) => row.pension_f)).toEqual(rows.map((row) => row.FBS60_f));
  expect(rows.at(-1)).toMatchObject({ age: 60, FBS59_f: "" });
});

test("a plain life table gives the deferred annuity", () => {
  const certainTo69 = [["age", "q"], ...Array.from({ length: 50 }, (_, n) => [20 + n, 1e-15])];
  expect(toRowObjects(FBS_DERIVE(certainTo69, "u", "", 0, "survivorShare=0; closeTable=true"))[0].FBS60_u).toBeCloseTo(
    1 / 14 / (10 - 11 / 24),
    12,
  );
});

test.each([
  [["AVOE1999P", "m", 1960, 0.03], "partnerColumnsMissing", {}],
  [
    [SYNTHETIC_UNDAMPED_TABLE, "m", 1960, 0.03, "lastPensionAge=59"],
    "fbsPensionAgesOutOfOrder",
    { lastPensionAge: 59 },
  ],
  [[SYNTHETIC_UNDAMPED_TABLE, "m", 1960, 0.03, "invalidsRetire=true"], "unknownOption", {}],
  [[SYNTHETIC_UNDAMPED_TABLE, "m", 1960, 0.03, [["survivorShare", 0]]], "zeroAsNumber", {}],
])("refuses case %#", (args: any, reason, details) => {
  expect(() => FBS_DERIVE(...args)).toRefuse(reason, details);
});
