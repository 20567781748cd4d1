import * as fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { GRAD_SPLINE, GRAD_WHITTAKER, GRAD_WOOLHOUSE } from "../../../src/functions/graduation/index.ts";
import { listIntegerRange, sumNumbers, toColumnRange } from "../../support/tables.ts";
import { computeMaxAbsolute, computeMaxDifference, flattenResult } from "./support.ts";

const whittaker = (values, weights?, ...rest) =>
  flattenResult(GRAD_WHITTAKER(toColumnRange(values), weights && toColumnRange(weights), ...rest));
const wavy = listIntegerRange(0, 29).map((x) => 2 + Math.sin(x) + x / 10);
const uneven = listIntegerRange(0, 29).map((x) => (x % 7 === 3 ? 0 : 1 + (x % 5)));
const points = fc.array(
  fc.record({ value: fc.integer({ min: -100, max: 100 }), weight: fc.integer({ min: 1, max: 1000 }) }),
  { minLength: 8, maxLength: 40 },
);
const lambdas = fc.constantFrom(0.001, 0.2, 2, 1e4, 1e9);

describe("GRAD_WHITTAKER", () => {
  test.each([1, 2, 3, 5])("order %i solves (w + λK′K)·x = w·q", (order) => {
    let K = Matrix.eye(30);
    for (let n = 0; n < order; n++) K = K.subMatrix(1, K.rows - 1, 0, 29).sub(K.subMatrix(0, K.rows - 2, 0, 29));
    const w = Matrix.diag(uneven.map((weight) => weight / sumNumbers(uneven)));
    const dense = solve(K.transpose().mmul(K).mul(0.3).add(w), w.mmul(Matrix.columnVector(wavy))).to1DArray();
    expect(computeMaxDifference(whittaker(wavy, uneven, 0.3, order), dense)).toBeLessThan(1e-10);
  });

  test("keeps the weighted moments below its order", async () => {
    await fc.assert(
      fc.property(points, lambdas, fc.integer({ min: 1, max: 5 }), (data, lambda, order) => {
        const smooth = whittaker(
          data.map(({ value }) => value),
          data.map(({ weight }) => weight),
          lambda,
          order,
        );
        for (let power = 0; power < order; power++) {
          const moment = sumNumbers(
            data.map(({ value, weight }, x) => weight * (x / data.length) ** power * (smooth[x] - value)),
          );
          expect(Math.abs(moment) / sumNumbers(data.map(({ weight }) => weight))).toBeLessThan(1e-8);
        }
      }),
    );
  });

  test("leaves a polynomial of lower order unchanged, across gaps and beyond both ends", async () => {
    await fc.assert(
      fc.property(
        fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 6 }),
        lambdas,
        (coefficients, lambda) => {
          const polynomial = listIntegerRange(0, 39).map((x) =>
            sumNumbers(coefficients.map((c, power) => c * (x / 20) ** power)),
          );
          const weights = [0, 0, ...uneven, 0, 0, 0, 0, 0, 0, 0, 0];
          const given = polynomial.map((value, x) =>
            weights[x] > 0 ? value : [0, "", null, new Error("#N/A")][x % 4],
          );
          expect(computeMaxDifference(whittaker(given, weights, lambda, coefficients.length), polynomial)).toBeLessThan(
            1e-7,
          );
        },
      ),
    );
  });

  test("takes order 10 over a whole table, and refuses what rounding would spoil", () => {
    const polynomial = listIntegerRange(0, 100).map((x) => (x / 50 - 1) ** 9);
    expect(computeMaxDifference(whittaker(polynomial, undefined, 1e6, 10), polynomial)).toBeLessThan(1e-8);
    const long = listIntegerRange(0, 499);
    expect(() =>
      whittaker(
        long.map(() => 1),
        long.map((x) => (x < 30 ? 1 : 0)),
        1,
        20,
      ),
    ).toRefuse("graduationUnstable");
  });

  test("on the log scale it continues an exponential curve", () => {
    const curve = listIntegerRange(0, 9).map((x) => 0.01 * 1.1 ** x);
    expect(
      computeMaxDifference(
        whittaker([...curve.slice(0, 6), 0, 0, 0, 0], [5, 4, 3, 2, 1, 1, 0, 0, 0, 0], 2, 2, "log=true"),
        curve,
      ),
    ).toBeLessThan(1e-14);
  });

  test("defaults, the scale of the weights and the direction of the range do not matter", () => {
    const expected = whittaker(
      wavy,
      wavy.map(() => 250),
      1,
      2,
    );
    expect(computeMaxDifference(whittaker(wavy, undefined, 0, ""), expected)).toBeLessThan(1e-13);
    expect(GRAD_WHITTAKER([wavy])).toEqual([whittaker(wavy)]);
    expect(computeMaxDifference(whittaker([1, "", 3, null]), [1, 2, 3, 4])).toBeLessThan(1e-13);
  });

  test.each([
    [
      [[1, 0, 3], [1, 1, 1], 1, 2, "log=true"],
      "inRow",
      { name: "values", row: 2, cause: expect.toBeRefusal("notPositiveForLog", { value: 0 }) },
    ],
    [
      [
        [1, "", 3],
        [1, 4, 1],
      ],
      "inRow",
      { name: "values", row: 2, cause: expect.toBeRefusal("emptyButWeighted", { weight: 4 }) },
    ],
    [
      [["q", 2, 3]],
      "inRow",
      { name: "values", row: 1, cause: expect.toBeRefusal("notANumber", { name: "value", value: '"q"' }) },
    ],
    [[[1, 2, 3, 0, 0]], "inRow", { name: "values", row: 4, cause: expect.toBeRefusal("zerosAtSeriesEnd") }],
    [
      [
        [1, 2, 3],
        [1, -1, 1],
      ],
      "inRow",
      { name: "weights", row: 2, cause: expect.toBeRefusal("outOfRange", { name: "weight", value: -1 }) },
    ],
    [
      [
        [1, 2, 3],
        [1, 1],
      ],
      "seriesLengthsDiffer",
      { name: "weights", count: 2, expected: 3 },
    ],
    [
      [
        [1, 2, 3],
        [0, 1, 0],
      ],
      "tooFewPoints",
      { needed: 2, count: 1 },
    ],
    [[[1, 2, 3], undefined, -1], "outOfRange", { name: "lambda", value: -1 }],
    [[listIntegerRange(1, 2001)], "notOneSeries", { most: 2000 }],
  ])("refusal %#", (args: any, reason, details) => {
    expect(() => whittaker(args[0], args[1], ...args.slice(2))).toRefuse(reason, details);
  });
});

describe("GRAD_SPLINE", () => {
  const x = [0, 1, 2.5, 3, 5, 8, 9, 12];
  const y = x.map((at) => Math.sin(at));
  const w = [1, 2, 3, 1, 5, 2, 1, 4];

  test("solves (W + λ·Q·R⁻¹·Q′)·g = W·y", () => {
    const h = x.slice(1).map((at, i) => at - x[i]);
    const [Q, R] = [Matrix.zeros(8, 6), Matrix.zeros(6, 6)];
    for (let j = 0; j < 6; j++) {
      Q.set(j, j, 1 / h[j])
        .set(j + 1, j, -1 / h[j] - 1 / h[j + 1])
        .set(j + 2, j, 1 / h[j + 1]);
      R.set(j, j, (h[j] + h[j + 1]) / 3);
      if (j < 5) R.set(j, j + 1, h[j + 1] / 6).set(j + 1, j, h[j + 1] / 6);
    }
    const W = Matrix.diag(w.map((weight) => weight / sumNumbers(w)));
    const dense = solve(Q.mmul(solve(R, Q.transpose())).mul(0.05).add(W), W.mmul(Matrix.columnVector(y))).to1DArray();
    expect(computeMaxDifference(flattenResult(GRAD_SPLINE([y], [w], 0.05, [x])), dense)).toBeLessThan(1e-12);
    expect(
      computeMaxDifference(
        flattenResult(GRAD_SPLINE([[...y].reverse()], [[...w].reverse()], 0.05, [[...x].reverse()])).reverse(),
        dense,
      ),
    ).toBeLessThan(1e-12);
  });

  test("a point of weight 0 gets the value that a vanishing weight would give it", () => {
    const at = (weight) =>
      flattenResult(GRAD_SPLINE([[...y, 7, 7, 7]], [[...w, weight, weight, weight]], 0.05, [[...x, -2, 6, 15]]));
    expect(computeMaxDifference(at(0), at(1e-8))).toBeLessThan(1e-5);
  });

  test("Reinsch's tolerance is met exactly, or a straight line is within it", () => {
    const fit = (tolerance) => flattenResult(GRAD_SPLINE([y], [w], "", [x], `tolerance=${tolerance}`));
    expect(sumNumbers(fit(0.8).map((g, i) => w[i] * (y[i] - g) ** 2))).toBeCloseTo(0.8, 8);
    const line = fit(1000);
    expect(computeMaxAbsolute(line.map((g, i) => g - line[0] - ((line[7] - line[0]) * x[i]) / 12))).toBeLessThan(1e-9);
    expect(() => GRAD_SPLINE([y], [w], 1, [x], "tolerance=1")).toRefuse("optionDoesNotApply", {
      key: "tolerance",
      setting: "lambda",
    });
  });

  test("an empty age that arrives as 0 is named, and a true age 0 is kept", () => {
    expect(() => GRAD_SPLINE([[1, 2, 3, 4]], null, 1, [[60, 61, 0, 63]])).toRefuse("inSeriesColumn", {
      name: "ages",
      column: 3,
      cause: expect.toBeRefusal("ageZeroOrBlank"),
    });
    expect(
      computeMaxDifference(flattenResult(GRAD_SPLINE([[1, 2, 3, 4]], null, 1, [[0, 5, 10, 15]])), [1, 2, 3, 4]),
    ).toBeLessThan(1e-12);
  });

  test("keeps a straight line, also of three points, and names a repeated age", () => {
    expect(
      computeMaxDifference(flattenResult(GRAD_SPLINE([[1, 2, 4, 0]], [[1, 1, 1, 0]], 1, "", "log=true")), [1, 2, 4, 8]),
    ).toBeLessThan(1e-12);
    expect(() => GRAD_SPLINE(toColumnRange([1, 2, 3, 4]), "", 1, toColumnRange([60, 61, 60, 62]))).toRefuse("inRow", {
      name: "ages",
      row: 3,
      cause: expect.toBeRefusal("repeatedCount", { keys: "age 60", other: 1 }),
    });
  });
});

describe("GRAD_WOOLHOUSE", () => {
  test("is the mean of five parabolas through values five years apart", () => {
    const parabola = (centre, at) => {
      const [t, below, middle, above] = [(at - centre) / 5, wavy[centre - 5], wavy[centre], wavy[centre + 5]];
      return middle + (t * (above - below)) / 2 + (t * t * (above - 2 * middle + below)) / 2;
    };
    const smooth = flattenResult(GRAD_WOOLHOUSE(toColumnRange(wavy)));
    expect(
      computeMaxDifference(
        smooth.slice(7, 23),
        listIntegerRange(7, 22).map(
          (at) => sumNumbers(listIntegerRange(at - 2, at + 2).map((centre) => parabola(centre, at))) / 5,
        ),
      ),
    ).toBeLessThan(1e-13);
    expect([...smooth.slice(0, 7), ...smooth.slice(23)]).toEqual(Array(14).fill(""));
  });

  test("two passes keep a cubic", () => {
    const cubic = listIntegerRange(1, 31).map((at) => at ** 3 - 4 * at + 5);
    expect(computeMaxDifference(flattenResult(GRAD_WOOLHOUSE([cubic], 2, "keep")), cubic)).toBeLessThan(1e-9);
    expect(flattenResult(GRAD_WOOLHOUSE([cubic], 2)).filter((value) => value !== "")).toHaveLength(3);
    expect(() => GRAD_WOOLHOUSE([cubic.slice(3)], 2)).toRefuse("tooFewPoints", { needed: 29 });
    expect(() => GRAD_WOOLHOUSE([[...cubic, "", 1]])).toRefuse("inSeriesColumn", {
      name: "values",
      column: 32,
      cause: expect.toBeRefusal("missing", { name: "value" }),
    });
  });
});
