import * as fc from "fast-check";
import {
  AVOE_ANNUITY,
  AVOE_ASSURANCE,
  AVOE_COMMUTATION,
  AVOE_EXPLAIN,
  AVOE_JOINT,
  AVOE_JOINT_ASSURANCE,
  AVOE_QX,
  AVOE_SURVIVAL,
} from "../../../src/functions/core/index.ts";
import { toRowObjects } from "../../support/data.ts";
import {
  annuityCaseArbitrary,
  expectClose,
  listIntegerRange,
  readSyntheticTable,
  sumNumbers,
} from "../../support/tables.ts";

const table = readSyntheticTable();
const args = (c, changes = {}) => {
  const { sex, birthYear, age, interest, benefit, pensionAge, frequency, options } = { ...c, ...changes };
  return [table, sex, birthYear, age, interest, benefit, pensionAge, frequency, options];
};
const value = (c, changes = {}) => AVOE_ANNUITY(...args(c, changes)) as number;

test("aw = aaw + aiw + apw", async () => {
  await fc.assert(
    fc.property(annuityCaseArbitrary, (c) =>
      expectClose(
        value(c, { benefit: "aw" }),
        sumNumbers(["aaw", "aiw", "apw"].map((benefit) => value(c, { benefit }))),
      ),
    ),
  );
});

test("values fall as interest rises", async () => {
  await fc.assert(
    fc.property(annuityCaseArbitrary, (c) => {
      expect(value(c, { interest: c.interest + 0.005 })).toBeLessThanOrEqual(value(c));
    }),
    { numRuns: 200 },
  );
});

test("AVOE_EXPLAIN sums to AVOE_ANNUITY, and each row follows from its own columns", async () => {
  await fc.assert(
    fc.property(
      annuityCaseArbitrary,
      fc.constantFrom("", "growth=0.02", "growth=0.02; growthCarriesOver=true"),
      (c, growth) => {
        const options = `${c.options}; ${growth}`;
        const rows = toRowObjects(AVOE_EXPLAIN(...args(c, { options })));
        expectClose(sumNumbers(rows.map((row) => row.presentValue)), value(c, { options }));
        rows.forEach((row, year) => {
          const events = (row.death * row.onDeath + row.invalidity * row.onInvalidity) / Math.sqrt(1 + c.interest);
          expectClose(row.presentValue, row.probability * row.discount * row.amount * (row.instalments + events));
          expectClose(row.discount, (1 + c.interest) ** -year);
          if (year + 1 < rows.length) {
            expectClose(
              rows[year + 1].probability,
              row.probability * (1 - row.death - row.invalidity) * (1 - row.spouseDeath),
            );
          }
        });
      },
    ),
    { numRuns: 150 },
  );
});

test("the commutation columns give the values of the recursions by the formulas of section 4.5", async () => {
  await fc.assert(
    fc.property(annuityCaseArbitrary, fc.integer({ min: 20, max: 54 }), (c, age) => {
      const options = `invalidsRetire=${c.invalidsRetire}; approximation=0`;
      const rows = toRowObjects(
        AVOE_COMMUTATION(table, c.sex, c.birthYear, c.interest, c.pensionAge, c.frequency, options),
      );
      const [x, pa] = [age, c.pensionAge].map((at) => rows.find((row) => row.age === at)!);
      const beta = (c.frequency - 1) / (2 * c.frequency);
      const temporary = (state) => x[`N${state}(PA)`] / x[`D${state}`] - beta * (1 - pa[`D${state}`] / x[`D${state}`]);
      const pension = pa.Np / pa.Dp - beta;
      const expected = {
        p: x.Np / x.Dp - beta,
        w: x.Nw / x.Dw - beta,
        a: temporary("a"),
        "i(PA)": temporary("i"),
        i: c.invalidsRetire ? temporary("i") : x.Ni / x.Di - beta,
        ai: x.Nai / x.Da,
        "ai(PA)": x["Nai(PA)"] / x.Da,
        ap: (pa.Da * pension + x.Naip) / x.Da,
        ip: c.invalidsRetire ? (pa.Di / x.Di) * pension : 0,
        pw: x.Npw / x.Dp,
        iw: x.Niw / x.Di,
        aaw: x.Naaw / x.Da,
        aiw: x.Naiw / x.Da,
        apw: x.Napw / x.Da,
        aw: (x.Naaw + x.Naiw + x.Napw) / x.Da,
      };
      for (const [benefit, figure] of Object.entries(expected)) {
        expectClose(value(c, { age, benefit, options }), figure);
      }
    }),
    { numRuns: 25 },
  );
});

test("without h and y the survivors' commutation columns are empty", () => {
  const [first] = toRowObjects(AVOE_COMMUTATION("AVOE1999P", "m", 1960, 0.04));
  expect(first).toMatchObject({ age: 14, la: 100000, Da: expect.closeTo(100000 / 1.04 ** 14, 6), Naaw: "", Npw: "" });
});

test("annuities and assurances on one and two lives fit together", async () => {
  await fc.assert(
    fc.property(annuityCaseArbitrary, (c) => {
      const [first, second] = [
        [c.sex, c.birthYear, c.age],
        ["f", c.birthYear + 3, c.age - 3],
      ];
      const options = `approximation=${c.approximation}; timing=${c.timing}`;
      const joint = (status, frequency = c.frequency, given = options) =>
        AVOE_JOINT(table, ...first, ...second, c.interest, status, frequency, given) as number;
      const [x, y] = [first, second].map(
        (life) => AVOE_ANNUITY(table, ...life, c.interest, "p", 65, c.frequency, options) as number,
      );
      expectClose(joint("last"), x + y - joint("joint"));
      expectClose(joint("reversionary"), y - joint("joint"));
      const d = c.interest / (1 + c.interest);
      const assurance = 1 - d * (AVOE_ANNUITY(table, ...first, c.interest) as number);
      expectClose(AVOE_ASSURANCE(table, ...first, c.interest), assurance);
      expectClose(AVOE_ASSURANCE(table, ...first, c.interest, "qp", "mid"), assurance * Math.sqrt(1 + c.interest));
      expectClose(
        AVOE_ASSURANCE(table, ...first, c.interest, "qp", "immediate"),
        assurance * (c.interest ? c.interest / Math.log(1 + c.interest) : 1),
      );
      expectClose(AVOE_JOINT_ASSURANCE(table, ...first, ...second, c.interest, "last"), 1 - d * joint("last", 1, ""));
    }),
    { numRuns: 30 },
  );
});

test("long columns of members give what each row gives alone, faulty and blank rows included", async () => {
  const mostly = (usual, ...others) => fc.oneof({ arbitrary: usual, weight: 8 }, fc.constantFrom(...others));
  const member = fc.tuple(
    mostly(fc.constantFrom("m", "f"), "w", "u", "M", "male", "x", "", 0),
    // 1960 and 1448 would share a slot, as would 1960 and 1960.2.
    mostly(fc.integer({ min: 1959, max: 1961 }), 1448, 1960.2, "1960", 0, null),
    mostly(fc.integer({ min: 10, max: 125 }), 0, -1, 65.5, 151, 1e9, "65", "", true, NaN),
  );
  const outcome = (call) => {
    try {
      return call();
    } catch (error) {
      return error;
    }
  };
  const shown = (value) => (value instanceof Error ? value.message : value);
  await fc.assert(
    fc.property(
      annuityCaseArbitrary,
      fc.constantFrom("", "; term=5", "; period=2020"),
      fc.array(member, { minLength: 150, maxLength: 200 }),
      (c, more, members) => {
        const annuity = (...own) =>
          AVOE_ANNUITY(table, ...own, c.interest, c.benefit, c.pensionAge, c.frequency, c.options + more);
        for (const call of [annuity, (...own) => AVOE_QX(table, ...own, "qa", c.options + more)]) {
          const together = call(...[0, 1, 2].map((place) => members.map((row) => [row[place]]))) as any[][];
          expect(together.flat().map(shown)).toEqual(members.map((row) => shown(outcome(() => call(...row)))));
        }
      },
    ),
    { numRuns: 25 },
  );
});

describe("a reversionary annuity with growth", () => {
  const [him, her] = [
    ["m", 1961, 65],
    ["f", 1964, 62],
  ] as const;
  const reversionary = (frequency, options) =>
    AVOE_JOINT(
      "AT2008",
      ...him,
      ...her,
      0.03,
      "reversionary",
      frequency,
      `growth=0.02; approximation=exact; ${options}`,
    ) as number;
  const alive = (life, years) => AVOE_SURVIVAL("AT2008", ...(life as [any, any, any]), years) as number;

  test.each([
    ["advance", 0, 70],
    ["arrears", 0, 70],
    ["advance", 5, 10],
    ["arrears", 5, 10],
  ])("starts at 1: yearly in %s, deferred %i years for %i", (timing, deferral, term) => {
    const dates = listIntegerRange(deferral, deferral + term - 1).map((year) => year + (timing === "arrears" ? 1 : 0));
    const firstPaidAt = (date) => (date === dates[0] ? 1 : alive(him, date - 1)) - alive(him, date);
    const payments = dates.flatMap((start) =>
      dates
        .filter((date) => date >= start)
        .map((date) => (firstPaidAt(start) * alive(her, date) * 1.02 ** (date - start)) / 1.03 ** date),
    );
    expectClose(reversionary(1, `timing=${timing}; deferral=${deferral}; term=${term}`), sumNumbers(payments));
  });

  test("paid monthly, it rises on each anniversary of its first payment", () => {
    const [his, hers] = [him, her].map((life) => listIntegerRange(0, 119).map((month) => alive(life, month / 12)));
    const payments = listIntegerRange(1, 119).flatMap((start) =>
      listIntegerRange(start, 119).map(
        (month) =>
          ((his[start - 1] - his[start]) * hers[month] * 1.02 ** Math.floor((month - start) / 12)) /
          1.03 ** (month / 12) /
          12,
      ),
    );
    expectClose(reversionary(12, "term=10"), sumNumbers(payments));
  });

  test("takes over the increases on request", () => {
    expectClose(
      reversionary(1, "growthCarriesOver=true"),
      sumNumbers(
        listIntegerRange(0, 60).map((year) => (1 - alive(him, year)) * alive(her, year) * (1.02 / 1.03) ** year),
      ),
    );
  });
});
