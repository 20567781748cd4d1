import * as fc from "fast-check";
import {
  GRAD_DEPENDENT,
  GRAD_INDEPENDENT,
  GRAD_PARTNERS,
  GRAD_PARTNERS_PROJECTED,
  GRAD_RAW,
  GRAD_RAW_MOVEMENTS,
  GRAD_RAW_STOCKS,
} from "../../../src/functions/graduation/index.ts";
import { toRowObjects } from "../../support/data.ts";
import { listIntegerRange, toColumnRange } from "../../support/tables.ts";
import { flattenResult } from "./support.ts";

describe("raw rates", () => {
  test("the three forms of (3.1) agree on one stock", () => {
    // 1000 at the start, 30 entries, 12 deaths, 50 other exits: 968 at the end and 984 years lived.
    for (const rate of [GRAD_RAW(12, 984), GRAD_RAW_STOCKS(12, 1000, 968), GRAD_RAW_MOVEMENTS(12, 1000, 30, 50)]) {
      expect(rate).toBeCloseTo(12 / 990, 15);
    }
    expect(GRAD_RAW_MOVEMENTS(12, 1000)).toBe(0.012);
    expect(GRAD_RAW(30, 100, "constant-force")).toBeCloseTo(1 - Math.exp(-0.3), 15);
  });

  test("no deaths give 0, an empty row stays empty, and an impossible row fails alone", () => {
    const [none, empty, unexposed, tooMany, fine] = flattenResult(
      GRAD_RAW(toColumnRange([0, 0, 2, 1, 1]), toColumnRange([50, 0, 0, 0.17, 99.5])),
    );
    expect([none, empty, fine]).toEqual([0, "", 0.01]);
    expect(unexposed).toBeRefusal("deathsWithoutExposure", { deaths: 2 });
    expect(tooMany).toBeRefusal("exitsAboveAtRisk", { exits: 1, atRisk: 0.67 });
    expect(GRAD_RAW(0, 0)).toBe("");
    expect(() => GRAD_RAW_MOVEMENTS(5, 10, 0, 6)).toRefuse("exitsAboveStock", { left: 11 });
    expect(() => GRAD_RAW(-1, 10)).toRefuse("outOfRange", { name: "deaths", value: -1 });
  });
});

describe("dependent and independent rates", () => {
  const rate = fc.integer({ min: 0, max: 600 }).map((perMille) => perMille / 1000);

  test.each(["1985", "uniform", "constant-force"])(
    "%s: each direction undoes the other, and survival is their product",
    async (method) => {
      await fc.assert(
        fc.property(rate, rate, (q, i) => {
          const [death, invalidity]: any[] = [GRAD_DEPENDENT(q, i, method), GRAD_DEPENDENT(i, q, method)];
          expect(GRAD_INDEPENDENT(death, invalidity, method)).toBeCloseTo(q, 12);
          if (method === "1985") expect(death).toBeCloseTo(q * (1 - invalidity / 2), 14);
          else expect(1 - death - invalidity).toBeCloseTo((1 - q) * (1 - i), 14);
        }),
      );
    },
  );

  test("constant forces share the exits by their intensities", () => {
    expect(GRAD_DEPENDENT(1 - Math.exp(-0.1), 1 - Math.exp(-0.3), "constant-force")).toBeCloseTo(
      (1 - Math.exp(-0.4)) / 4,
      15,
    );
    expect([GRAD_DEPENDENT(1, 0.3, "constant-force"), GRAD_DEPENDENT(0.3, 1, "constant-force")]).toEqual([1, 0]);
  });

  test("the raw rates of two causes become the shares of a closed stock", () => {
    expect(GRAD_DEPENDENT(GRAD_RAW_MOVEMENTS(12, 1000, 0, 50), GRAD_RAW_MOVEMENTS(50, 1000, 0, 12))).toBeCloseTo(
      0.012,
      15,
    );
  });

  test("exits above 1 are refused", () => {
    expect(() => GRAD_INDEPENDENT(0.7, 0.4)).toRefuse("dependentAboveOne", { sum: 1.1 });
    expect(() => GRAD_DEPENDENT(1, 0.5)).toRefuse("dependentAboveOne");
  });
});

describe("partners", () => {
  const data = [
    ["age", "partnerAge", "deaths"],
    [72, 0, 5],
    [70, 66, 10],
    [70, "", 20],
    [70, 69, 15],
    [70, 69, 5],
  ];

  test("h and y follow 9.2.3, with gaps left empty", () => {
    expect(GRAD_PARTNERS(data)).toEqual([
      ["age", "h", "y", "deaths", "partners"],
      [70, 0.6, 68, 50, 30],
      [71, "", "", 0, 0],
      [72, 0, "", 5, 0],
    ]);
    expect(() => GRAD_PARTNERS([...data, [0, 60, 1]])).toRefuse("inRow", {
      name: "data",
      row: 7,
      cause: expect.toBeRefusal("notWhole", { name: "age", value: 0 }),
    });
  });

  test("a column sex must name one sex, and the one that is projected", () => {
    const ofSexes = (...sexes) => [
      ["Geschlecht", "age", "partnerAge", "deaths"],
      ...sexes.map((sex) => [sex, 70, 66, 10]),
    ];
    expect(GRAD_PARTNERS(ofSexes("f", "w"))[1]).toEqual([70, 1, 66, 20, 20]);
    expect(() => GRAD_PARTNERS(ofSexes("m", "f"))).toRefuse("inRow", {
      name: "data",
      row: 3,
      cause: expect.toBeRefusal("fitsDisagree", { key: "sex", value: "f", other: "m" }),
    });
    expect(() => GRAD_PARTNERS_PROJECTED(ofSexes("f"), "AT2008", "m", 2013, 2015)).toRefuse("countsLackSex", {
      sex: "m",
      sexes: ["f"],
    });
  });

  test("the projection thins the partners by the other sex's rates of each calendar year (9.1)", () => {
    const table = [
      ["baseYear", 2013],
      ["age", "q_m", "q_f", "trend"],
      ...listIntegerRange(60, 100).map((age) => [age, 0.5, age / 1000, 0.1]),
    ];
    const alive = (age) => (1 - (0.85 * age) / 1000) * (1 - ((0.85 * (age + 1)) / 1000) * Math.exp(-0.1));
    const [projected] = toRowObjects(GRAD_PARTNERS_PROJECTED(data, table, "m", 2013, 2015, "loading=0.85"));
    expect(projected.age).toBe(72);
    expect(projected.h).toBeCloseTo((10 * alive(66) + 20 * alive(69)) / 50, 14);
    expect(projected.y).toBeCloseTo(
      (10 * alive(66) * 68 + 20 * alive(69) * 71) / (10 * alive(66) + 20 * alive(69)),
      12,
    );
    expect(GRAD_PARTNERS_PROJECTED(data, table, "m", 2013, 2013)).toEqual(GRAD_PARTNERS(data));
    expect(() => GRAD_PARTNERS_PROJECTED(data, table, "m", 2013, 2012)).toRefuse("outOfRange", {
      name: "targetYear",
      value: 2012,
    });
  });
});
