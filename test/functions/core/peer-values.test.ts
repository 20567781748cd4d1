// The published values of other libraries' tests, each to its printed digits.

import { readFileSync } from "node:fs";
import {
  AVOE_ANNUITY,
  AVOE_ASSURANCE,
  AVOE_COMMUTATION,
  AVOE_EX,
  AVOE_JOINT,
  AVOE_SURVIVAL,
} from "../../../src/functions/all.ts";
import { describeWithPublicFiles, getPublicFilePath, toRowObjects } from "../../support/data.ts";

const table = (name: string) => JSON.parse(readFileSync(getPublicFilePath("peer-tables.json"), "utf8"))[name];
const annuity = (name, age, interest, frequency, options) => () =>
  AVOE_ANNUITY(table(name), "m", "", age, interest, "p", "", frequency, options);
const assurance = (name, age, interest, paid, options?) => () =>
  AVOE_ASSURANCE(table(name), "m", "", age, interest, "", paid, options);
const expectancy = (name, age, options) => () => AVOE_EX(table(name), "m", "", age, "", options);
const perLife = (column) => () => toRowObjects(AVOE_COMMUTATION(table("ssa_male"), "m", "", 0.05))[0][column] / 100_000;
const EXACT = "betweenAges=exact";

describeWithPublicFiles("the peers' values", () => {
  // prettier-ignore
  test.each<[string, string, () => unknown]>([
    ["quarterly annuity at 6.2", "1.9355489449", annuity("linear10", 6.2, 0.04, 4, EXACT)],
    ["the same, deferred 0.6 years", "1.3669367219", annuity("linear10", 6.2, 0.04, 4, `${EXACT}; deferral=0.6`)],
    ["half-yearly assurance at 7", "0.9041743648", assurance("linear10", 7, 0.06, 2)],
    ["the same at 8.3", "0.9373494359", assurance("linear10", 8.3, 0.06, 2, EXACT)],
    ["variance of a term assurance", "0.012471", assurance("soa08", 30, 0.04, "", "term=10; result=variance")],
    ["quarterly assurance", "0.1048", assurance("soa08", 30, 0.06, 4)],
    ["increasing assurance", "4.99676", assurance("soa08", 50, 0.06, "", "increase=1")],
    ["premium of whole life", "0.00881", assurance("soa08", 36, 0.06, "", "result=premium")],
    ["curtate expectancy over 2 years", "1.89858", expectancy("soa08", 70, "term=2")],
    ["premium of an endowment", "821.74",
      () => 45_000 * Number(assurance("italy1998m", 28, 0.04, "mid", "cover=endowment; term=30; result=premium")())],
    ["C(0)", "0.00665714285714", perLife("Cp")],
    ["M(0)", "0.0422372822324", perLife("Mp")],
    ["premium of a select life", "0.0059327036351", assurance("vbt2001_select30", 30, 0.05, "", "result=premium")],
    ["reserve after 1 year", "0.0059012862413", assurance("vbt2001_select30", 31, 0.05, "", "result=reserve; entryAge=30")],
    ["reserve after 2", "0.0119711961204", assurance("vbt2001_select30", 32, 0.05, "", "result=reserve; entryAge=30")],
    ["guaranteed last survivor", "1.9523809524",
      () => AVOE_JOINT(table("half1"), "m", "", 0, "f", "", 0, 0.05, "last", 1, "term=2; guarantee=2")],
    ["complete expectancy", "9.4982773327", expectancy("tv7377", 60, "expectancy=complete; term=10")],
    ["rising annuity in arrears", "46.33017", annuity("tv7377", 50, 0.02, 1, "increase=1; term=10; timing=arrears")],
    // The value 47.5374643 is cut off, not rounded: the same library prints these digits in another example.
["rising annuity in advance", "47.5374643954", annuity("tv7377", 50, 0.02, 1, "increase=1; term=10")],
    ["(IA) at 50", "15.8074315620", assurance("tv7377", 50, 0.02, "", "increase=1")],
    ["endowment at 50", "0.8239403730", assurance("tv7377", 50, 0.02, "", "cover=endowment; term=10")],
  ])("%s is %s", (_, printed, compute) => {
    expect((compute() as number).toFixed(printed.split(".")[1].length)).toBe(printed); });

  test("the complete expectancy from 60.1 over 10.2 years is published too high, for a fault in its last 0.3 years", () => {
    const survival = (age, years) => Number(AVOE_SURVIVAL(table("tv7377"), "m", "", age, years));
    const over = (term) => Number(expectancy("tv7377", 60.1, `expectancy=complete; term=${term}; ${EXACT}`)());
    // lifeactuary weights those years with the survival to 69.1, where that to 70 is due, and takes their end point.
    expect((over(9.9) + survival(60.1, 9) * 0.3 * survival(70, 0.3)).toFixed(10)).toBe("9.6735116783");
    const midpoints = Array.from({ length: 102 }, (_, tenth) => survival(60.1, (tenth + 0.5) / 10) / 10);
    expect(over(10.2)).toBeCloseTo(
      midpoints.reduce((total, part) => total + part),
      11,
    );
  });
});
