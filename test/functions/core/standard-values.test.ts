// Each value against an enumeration of the times of death, on made-up tables.

import * as fc from "fast-check";
import {
  AVOE_ANNUITY,
  AVOE_ASSURANCE,
  AVOE_COMMUTATION,
  AVOE_EX,
  AVOE_EXPLAIN,
  AVOE_JOINT,
  AVOE_JOINT_ASSURANCE,
  AVOE_QX,
  AVOE_SURVIVAL,
} from "../../../src/functions/core/index.ts";
import {
  computePayoffMoments,
  computeQuarterlyDeaths,
  type ContractTerms,
  createAnnuityPayoff,
  createAssurancePayoff,
  createReversionPayoff,
  ENUMERATION_FIRST_AGE,
  type Payoff,
} from "../../support/enumeration-oracle.ts";
import { toRowObjects } from "../../support/data.ts";
import { buildTestTable, expectClose, listIntegerRange, sumNumbers } from "../../support/tables.ts";

const YEARS = 9;
const quarters = (least: number, most: number) =>
  fc.integer({ min: 4 * least, max: 4 * most }).map((count) => count / 4);
const anyRates = fc
  .array(fc.integer({ min: 1, max: 40 }), { minLength: YEARS - 1, maxLength: YEARS - 1 })
  .map((percents) => [...percents.map((percent) => percent / 100), 1]);

const anyCase = fc
  .record({
    men: anyRates,
    women: anyRates,
    age: quarters(60, 63),
    age2: quarters(60, 63),
    elapsed: quarters(0, 4),
    interest: fc.constantFrom(-0.01, 0, 0.03, 0.08),
    frequency: fc.constantFrom(1, 2, 4),
    arrears: fc.boolean(),
    deferral: fc.oneof(fc.constant(0), quarters(0, 3)),
    term: fc.oneof(fc.constant(15), quarters(2, 6)),
    guarantee: fc.oneof(fc.constant(0), quarters(0, 2)),
    rise: fc.constantFrom([0, 0], [0.05, 0], [0, 0.5], [0, -0.05]),
    premiumTerm: quarters(1, 3),
    premiumFrequency: fc.constantFrom(1, 4),
    cover: fc.constantFrom("death", "survival", "endowment"),
    paid: fc.constantFrom<"mid" | number>("mid", 1, 2, 4),
    status: fc.constantFrom("joint", "last"),
    carriesOver: fc.boolean(),
  })
  .map(({ rise: [growth, increase], ...c }) => ({
    ...c,
    growth,
    increase,
    table: buildTestTable(ENUMERATION_FIRST_AGE, ENUMERATION_FIRST_AGE + YEARS - 1, {
      q_m: (age) => c.men[age - ENUMERATION_FIRST_AGE],
      q_f: (age) => c.women[age - ENUMERATION_FIRST_AGE],
    }),
    options: `betweenAges=exact; deferral=${c.deferral}; term=${c.term}; growth=${growth}; increase=${increase}; timing=${c.arrears ? "arrears" : "advance"}`,
  }));

type Case = typeof anyCase extends fc.Arbitrary<infer Made> ? Made : never;

interface Product {
  /** Our figure for lives who are `older` years older than at entry. */
  ours(c: Case, older: number, options: string): unknown;
  payoff(c: Case, elapsed: number): Payoff;
  /** The quarter in which the premiums stop. */
  paysUntil(c: Case): Payoff;
  hasVariance?(c: Case): boolean;
}

const first = (): Payoff => (x) => x;
const ofStatus = ({ status }: Case): Payoff => (status === "joint" ? Math.min : Math.max);
const then = (end: Payoff, payoff: Payoff): Payoff => {
  const known = new Map<number, number>();
  return (x, y) => (known.has(end(x, y)) ? known : known.set(end(x, y), payoff(end(x, y)))).get(end(x, y))!;
};
const couple = (c: Case, older: number) =>
  [c.table, "m", "", c.age + older, "f", "", c.age2 + older, c.interest] as const;

const PRODUCTS: Record<string, Product> = {
  annuity: {
    ours: (c, older, options) =>
      AVOE_ANNUITY(
        c.table,
        "m",
        "",
        c.age + older,
        c.interest,
        "p",
        "",
        c.frequency,
        `${options}; guarantee=${c.guarantee}`,
      ),
    payoff: (c, elapsed) => then(first(), createAnnuityPayoff(c, elapsed)),
    paysUntil: first,
  },
  "annuity on two lives": {
    ours: (c, older, options) =>
      AVOE_JOINT(...couple(c, older), c.status, c.frequency, `${options}; guarantee=${c.guarantee}`),
    payoff: (c, elapsed) => then(ofStatus(c), createAnnuityPayoff(c, elapsed)),
    paysUntil: ofStatus,
  },
  "reversionary annuity": {
    ours: (c, older, options) =>
      AVOE_JOINT(...couple(c, older), "reversionary", c.frequency, `${options}; growthCarriesOver=${c.carriesOver}`),
    payoff: (c, elapsed) => createReversionPayoff(c, c.carriesOver, elapsed),
    paysUntil: () => Math.min,
    hasVariance: (c) => c.carriesOver || (c.growth === 0 && c.increase === 0),
  },
  assurance: {
    ours: (c, older, options) =>
      AVOE_ASSURANCE(c.table, "m", "", c.age + older, c.interest, "", c.paid, `${options}; cover=${c.cover}`),
    payoff: (c, elapsed) => then(first(), createAssurancePayoff(c, c.cover, c.paid, elapsed)),
    paysUntil: first,
  },
  "assurance on two lives": {
    ours: (c, older, options) =>
      AVOE_JOINT_ASSURANCE(...couple(c, older), c.status, c.paid, `${options}; cover=${c.cover}`),
    payoff: (c, elapsed) => then(ofStatus(c), createAssurancePayoff(c, c.cover, c.paid, elapsed)),
    paysUntil: ofStatus,
  },
};

const moments = (c: Case, payoff: Payoff, older: number) =>
  computePayoffMoments(
    payoff,
    computeQuarterlyDeaths(c.men, c.age + older),
    computeQuarterlyDeaths(c.women, c.age2 + older),
  );

describe.each(Object.entries(PRODUCTS))("%s", (_, { ours, payoff, paysUntil, hasVariance }) => {
  test("has the mean and the variance of its present value", () =>
    fc.assert(
      fc.property(anyCase, (c) => {
        const { mean, variance } = moments(c, payoff(c, 0), 0);
        expectClose(ours(c, 0, c.options), mean);
        if (hasVariance?.(c) ?? true) expectClose(ours(c, 0, `${c.options}; result=variance`), variance, 10);
        else expect(() => ours(c, 0, `${c.options}; result=variance`)).toRefuse("varianceOfOwnIncreases");
      }),
    ));

  test("has the premium that balances it, and the reserve of what is still to come", () =>
    fc.assert(
      fc.property(anyCase, (c) => {
        const premiums: ContractTerms = {
          interest: c.interest,
          frequency: c.premiumFrequency,
          term: c.premiumTerm,
          arrears: false,
          deferral: 0,
          guarantee: 0,
          growth: 0,
          increase: 0,
        };
        const [benefits, income] = [
          (after: number) => payoff(c, after),
          (after: number) => then(paysUntil(c), createAnnuityPayoff(premiums, after)),
        ].map((own) => (after: number) => moments(c, own(after), after).mean);
        const premium = benefits(0) / income(0);
        const options = `${c.options}; premiumTerm=${c.premiumTerm}; premiumFrequency=${c.premiumFrequency}`;
        expectClose(ours(c, 0, `${options}; result=premium`), premium);
        expectClose(
          ours(c, c.elapsed, `${options}; result=reserve; entryAge=${c.age}`),
          benefits(c.elapsed) - premium * income(c.elapsed),
        );
      }),
    ));

  test("is interpolated between the values at whole ages", () =>
    fc.assert(
      fc.property(anyCase, (given) => {
        const c = { ...given, deferral: 0, term: 15, guarantee: 0, growth: 0, increase: 0, arrears: false };
        const around = (age: number) => [
          [Math.floor(age), 1 - (age % 1)],
          [Math.floor(age) + 1, age % 1],
        ];
        const corners = around(c.age).flatMap(([age, weight]) =>
          around(c.age2).map(
            ([age2, weight2]) => weight * weight2 * moments({ ...c, age, age2 }, payoff(c, 0), 0).mean,
          ),
        );
        expectClose(ours(c, 0, "betweenAges=interpolate; approximation=exact; term=15"), sumNumbers(corners));
      }),
      { numRuns: 15 },
    ));
});

test("a sum paid at the moment of death is discounted evenly over each quarter", () =>
  fc.assert(
    fc.property(anyCase, (c) => {
      const force = Math.log(1 + c.interest);
      const overQuarter = force === 0 ? 1 : Math.expm1(force / 4) / (force / 4);
      const atEnd = computePayoffMoments(
        createAssurancePayoff(c, "death", 4),
        computeQuarterlyDeaths(c.men, c.age),
      ).mean;
      expectClose(AVOE_ASSURANCE(c.table, "m", "", c.age, c.interest, "", "immediate", c.options), atEnd * overQuarter);
    }),
  ));

test("life expectancies and death rates from any age", () =>
  fc.assert(
    fc.property(anyCase, (c) => {
      const deaths = computeQuarterlyDeaths(c.men, c.age);
      const lived = (quarter: number) => Math.max(0, Math.min(c.term, (quarter + 0.5) / 4 - c.deferral));
      const ours = (kind: string) => AVOE_EX(c.table, "m", "", c.age, "", `${c.options}; expectancy=${kind}`);
      expectClose(ours("complete"), computePayoffMoments(lived, deaths).mean);
      expectClose(ours("curtate"), computePayoffMoments((quarter) => Math.floor(lived(quarter)), deaths).mean);
      expectClose(AVOE_QX(c.table, "m", "", c.age, "", "betweenAges=exact"), sumNumbers(deaths.slice(0, 4)));
      const [below, above] = [0, 1].map((up) => c.men[Math.floor(c.age) + up - ENUMERATION_FIRST_AGE]);
      expectClose(
        AVOE_QX(c.table, "m", "", c.age, "", "betweenAges=interpolate"),
        below + (c.age % 1) * (above - below),
      );
      expectClose(
        AVOE_SURVIVAL(c.table, "m", "", c.age, 1, "", "betweenAges=interpolate"),
        1 - below - (c.age % 1) * (above - below),
      );
    }),
  ));

test("under a constant force, the complete expectancy is that of an exponential lifetime", () => {
  const table = buildTestTable(60, 80, { q: () => 0.3 });
  const options = "expectancy=complete; fractional=constant-force; betweenAges=exact; term=7.3";
  expectClose(AVOE_EX(table, "m", "", 60.4, "", options), (1 - 0.7 ** 7.3) / -Math.log(0.7));
});

test("M over D is the assurance, and C over D its first year", () =>
  fc.assert(
    fc.property(anyCase, (c) => {
      for (const { age, Cp, Mp, Dp, Mw, Dw } of toRowObjects(AVOE_COMMUTATION(c.table, "m", "", c.interest))) {
        const { mean } = computePayoffMoments(
          (quarter) => (1 + c.interest) ** -(Math.floor(quarter / 4) + 1),
          computeQuarterlyDeaths(c.men, age),
        );
        expectClose(Mp / Dp, mean);
        expectClose(Mw / Dw, mean);
        expectClose(Cp / Dp, c.men[age - ENUMERATION_FIRST_AGE] / (1 + c.interest));
      }
    }),
    { numRuns: 10 },
  ));

test("AVOE_EXPLAIN sums to the annuity on one or two lives, and each row multiplies out", () =>
  fc.assert(
    fc.property(anyCase, fc.constantFrom("", "joint", "last", "reversionary"), (given, status) => {
      const c = { ...given, guarantee: status === "reversionary" ? 0 : given.guarantee };
      const options = `${c.options}; guarantee=${c.guarantee}`;
      const second = status ? ["f", "", c.age2, status] : [];
      const rows = toRowObjects(
        AVOE_EXPLAIN(c.table, "m", "", c.age, c.interest, "", "", c.frequency, options, ...second),
      );
      const product =
        PRODUCTS[
          status === "" ? "annuity" : status === "reversionary" ? "reversionary annuity" : "annuity on two lives"
        ];
      const expected = moments(
        c,
        product.payoff({ ...c, status: status as Case["status"], carriesOver: false }, 0),
        0,
      ).mean;
      expectClose(sumNumbers(rows.map((row) => row.presentValue)), expected);
      rows.forEach((row, index) => {
        expectClose(row.presentValue, row.probability * row.discount * row.amount * row.instalments);
        if (c.guarantee === 0 && index > 0) {
          expectClose(row.probability, rows[index - 1].probability * (1 - rows[index - 1].death));
        }
      });
    }),
  ));

describe("refusals", () => {
  const table = buildTestTable(60, 70, { q: () => 0.1 });
  const annuity =
    (options: string, age = 60, benefit = "p") =>
    () =>
      AVOE_ANNUITY(table, "m", "", age, 0.03, benefit, 65, 12, options);
  const assurance = (options: string) => () => AVOE_ASSURANCE(table, "m", "", 60, 0.03, "", "", options);

  test.each([
    [annuity("", 60.5), "fractionalAge", { name: "age", age: 60.5 }],
    [() => AVOE_JOINT(table, "m", "", 60, "f", "", 60.5, 0.03), "fractionalAge", { name: "age2", age: 60.5 }],
    [() => AVOE_EX(table, "m", "", 60.5), "fractionalAge", {}],
    [() => AVOE_QX(table, "m", "", 60.5, "i", "betweenAges=exact"), "exactNeedsDeathRate", {}],
    [annuity("deferral=0.5; betweenAges=interpolate"), "fractionalYears", { key: "deferral", value: 0.5 }],
    [annuity("betweenAges=exact; approximation=1"), "seriesBesideExact", { approximation: "1" }],
    [annuity("betweenAges=interpolate", 70.5), "ageOutsideTable", { first: 60, last: 70 }],
    [annuity("increase=1; growth=2%"), "increaseAndGrowth", {}],
    [annuity("increase=-0.2; term=7"), "increaseBelowZero", {}],
    [annuity("increase=1; growthCarriesOver=true; spouseAgeGap=0", 60, "pw"), "increaseCarriedOver", {}],
    [annuity("result=variance", 60, "ap"), "varianceOfExpectancy", {}],
    [annuity("result=premium"), "premiumTermNeeded", {}],
    [annuity("result=premium", 66, "ap"), "noPremiumsLeft", {}],
    [annuity("result=reserve; entryAge=60; growth=2%", 66, "ap"), "reserveAfterRetirement", {}],
    [assurance("result=reserve"), "reserveAndEntryAge", {}],
    [assurance("entryAge=60"), "reserveAndEntryAge", {}],
    [assurance("result=reserve; entryAge=61"), "entryAfterAge", {}],
    [assurance("premiumTerm=5"), "optionNeedsPremiums", {}],
    [assurance("cover=endowment"), "coverNeedsTerm", {}],
    [
      () => AVOE_JOINT(table, "m", "", 60, "f", "", 60, 0.03, "reversionary", 1, "guarantee=5"),
      "guaranteeOnReversion",
      {},
    ],
  ])("case %#", (call, reason, details) => expect(call).toRefuse(reason, details));
});

test("by default, premiums run for the deferral of an annuity and the whole cover of an assurance", () => {
  const table = buildTestTable(60, 90, { q: () => 0.1 });
  const due = (from: number, to: number) => sumNumbers(listIntegerRange(from, to).map((year) => (0.9 / 1.03) ** year));
  expectClose(AVOE_ANNUITY(table, "m", "", 60, 0.03, "p", "", 1, "deferral=5; result=premium"), due(5, 30) / due(0, 4));
  expectClose(
    AVOE_ASSURANCE(table, "m", "", 60, 0.03, "", "", "deferral=2; term=5; result=premium"),
    ((0.1 / 1.03) * due(2, 6)) / due(0, 6),
  );
});
