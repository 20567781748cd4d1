import { booleanType, createEnumType, createIntegerType, createNumberType } from "../../cells/value-types.ts";
import { listDistinctSorted } from "../../kernel/graduation/counts.ts";
import {
  evaluateSpline,
  fitSmoothingSpline,
  fitSplineWithinTolerance,
  type SplineKnot,
} from "../../kernel/graduation/spline.ts";
import { computeSum } from "../../kernel/graduation/statistics.ts";
import { checkWeightedPoints, fitWhittaker } from "../../kernel/graduation/whittaker.ts";
import { applyWoolhouseFormula, WOOLHOUSE_RADIUS } from "../../kernel/graduation/woolhouse.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { defineOption, defineOptionsParameter } from "../runtime/options.ts";
import { defineScalarParameter, toOptionalParameter } from "../runtime/parameters.ts";
import { appendSyntheticDataNote, EXAMPLE_VALUES, EXAMPLE_WEIGHTS } from "./examples.ts";
import { DEFAULT_LAMBDA, differenceOrderParameter, lambdaParameter, lambdaType } from "./options.ts";
import {
  assertNoTrailingZeros,
  type CellSeries,
  defineSeriesParameter,
  readWeightedPoints,
  seriesValueType,
} from "./readers/series.ts";
import { toNumberOrEmpty } from "./results.ts";

const values = defineSeriesParameter("values", {
  en: "Raw values in one row or column; 0 is a value unless its weight is 0",
  de: "Rohwerte in einer Zeile oder Spalte; 0 ist ein Wert, außer bei Gewicht 0",
});
const weights = toOptionalParameter(
  defineSeriesParameter("weights", {
    en: "Such as exposures; 0 marks a gap or an extension; default equal",
    de: "Gewichte, etwa Exposures; 0 kennzeichnet Lücken und Fortsetzungen; Standard gleich",
  }),
);
const logOption = defineOption(booleanType, {
  en: "true graduates the logarithms; default false",
  de: "true gleicht die Logarithmen aus; Standard false",
});

export const GRAD_WHITTAKER = defineTabularFunction({
  name: "GRAD_WHITTAKER",
  summary: { en: "Whittaker-Henderson graduation", de: "Ausgleich nach Whittaker-Henderson" },
  remarks: appendSyntheticDataNote({
    en:
      "Equation 3.2 of AVÖ 2018-P, for values at consecutive ages. The weights are scaled to sum to 1; the paper " +
      "then uses lambda from 0.2 to 2. Desktop Excel sends an empty cell as 0, so mark gaps by the weight 0.",
    de:
      "Gleichung 3.2 der AVÖ 2018-P, für Werte zu aufeinanderfolgenden Altern. Die Gewichte werden auf die Summe 1 " +
      "normiert; die Dokumentation verwendet dann lambda von 0,2 bis 2. Desktop-Excel übergibt leere Zellen als 0; " +
      "kennzeichnen Sie Lücken daher mit dem Gewicht 0.",
  }),
  parameters: [values, weights, lambdaParameter, differenceOrderParameter, defineOptionsParameter({ log: logOption })],
  example: [EXAMPLE_VALUES, EXAMPLE_WEIGHTS, 0.5, 2, "log=true"],
  compute(values, given, lambda, order, { log = false }) {
    const { points, weights } = readWeightedPoints(values, given, log);
    const smooth = fitWhittaker(points, weights, { lambda, order }).values;
    return values.shaped([...(log ? smooth.map(Math.exp) : smooth)]);
  },
});

/** The points with a positive weight, sorted by x. */
function knotsOf(
  x: readonly number[],
  points: readonly number[],
  weights: readonly number[],
  ages: CellSeries | undefined,
): SplineKnot[] {
  const order = x
    .map((_, index) => index)
    .filter((index) => weights[index] > 0)
    .sort((a, b) => x[a] - x[b]);
  const repeated = order.findIndex((index, rank) => rank > 0 && x[index] === x[order[rank - 1]]);
  if (ages && repeated >= 0) {
    throw ages.at(
      order[repeated],
      createValueError("repeatedCount", { keys: `age ${x[order[repeated]]}`, other: order[repeated - 1] + 1 }),
    );
  }
  return order.map((index) => ({ x: x[index], y: points[index], weight: weights[index] }));
}

/**
 * Refuses a lowest age of 0 if the gap to the next age is the largest of all, since the 0 is probably an empty cell.
 */
function readAges(ages: CellSeries): number[] {
  const x = ages.read((cell) => seriesValueType.read(cell, "age"));
  const [first, next, ...later] = listDistinctSorted(x);
  const steps = later.map((age, index) => age - (later[index - 1] ?? next));
  if (first === 0 && next > 1 && next > Math.max(...steps)) {
    throw ages.at(x.indexOf(0), createValueError("ageZeroOrBlank", { next }));
  }
  return x;
}

export const GRAD_SPLINE = defineTabularFunction({
  name: "GRAD_SPLINE",
  summary: { en: "Weighted cubic smoothing spline (Reinsch)", de: "Gewichteter kubischer Ausgleichsspline (Reinsch)" },
  remarks: appendSyntheticDataNote({
    en:
      "Minimises Σ w·(value − g)² + lambda·∫g″², with the weights scaled to sum to 1. Points of weight 0 get the " +
      "spline's value, which goes on straight beyond the ends.",
    de:
      "Minimiert Σ w·(Wert − g)² + lambda·∫g″² mit auf die Summe 1 normierten Gewichten. Punkte mit Gewicht 0 " +
      "erhalten den Wert des Splines, der über die Ränder hinaus gerade weiterläuft.",
  }),
  parameters: [
    values,
    weights,
    defineScalarParameter("lambda", lambdaParameter.description, lambdaType, undefined),
    toOptionalParameter(
      defineSeriesParameter("ages", {
        en: "Age of each value, in any order and spacing; default consecutive",
        de: "Alter zu jedem Wert, in beliebiger Folge und beliebigem Abstand; Standard fortlaufend",
      }),
    ),
    defineOptionsParameter({
      log: logOption,
      tolerance: defineOption(createNumberType(1e-300, 1e300), {
        en: "In place of lambda: the smoothest spline with Σ w·(value − g)² at most this, for the weights as given",
        de:
          "Statt lambda: der glatteste Spline, bei dem Σ w·(Wert − g)² mit den unnormierten Gewichten höchstens so " +
          "groß ist",
      }),
    }),
  ],
  example: [EXAMPLE_VALUES, EXAMPLE_WEIGHTS, 0.5],
  compute(values, given, lambda, ages, { log = false, tolerance }) {
    if (lambda !== undefined && tolerance !== undefined) {
      throw createValueError("optionDoesNotApply", { key: "tolerance", setting: "lambda" });
    }
    const { points, weights } = readWeightedPoints(values, given, log);
    checkWeightedPoints(weights, 3);
    ages?.checkMatches(values);
    const x = ages ? readAges(ages) : points.map((_, index) => index);
    const knots = knotsOf(x, points, weights, ages);
    const spline =
      tolerance === undefined
        ? fitSmoothingSpline(knots, (lambda ?? DEFAULT_LAMBDA) * computeSum(weights))
        : fitSplineWithinTolerance(knots, tolerance);
    return values.shaped(x.map((at) => (log ? Math.exp(evaluateSpline(spline, at)) : evaluateSpline(spline, at))));
  },
});

export const GRAD_WOOLHOUSE = defineTabularFunction({
  name: "GRAD_WOOLHOUSE",
  summary: {
    en: "Graduation by Woolhouse's 15-term formula",
    de: "Ausgleich nach der 15-gliedrigen Formel von Woolhouse",
  },
  remarks: appendSyntheticDataNote({
    en:
      "For values at consecutive ages, without gaps. The Basel life table of 1918 to 1924 was graduated with two " +
      "passes. Each pass cannot reach seven values at either end.",
    de:
      "Für Werte zu aufeinanderfolgenden Altern, ohne Lücken. Die Basler Sterbetafel 1918 bis 1924 wurde zweimal " +
      "ausgeglichen. Jeder Durchgang erreicht an beiden Rändern sieben Werte nicht.",
  }),
  parameters: [
    defineSeriesParameter("values", {
      en: "Raw values in one row or column",
      de: "Rohwerte in einer Zeile oder Spalte",
    }),
    defineScalarParameter(
      "passes",
      { en: "How often the formula is applied; default 1", de: "Anzahl der Durchgänge; Standard 1" },
      createIntegerType(1, 10),
      1,
    ),
    defineScalarParameter(
      "ends",
      {
        en: "Values out of reach: empty (default) or keep",
        de: "Nicht erreichte Randwerte: empty (leer, Standard) oder keep (unverändert)",
      },
      createEnumType({ empty: ["leer"], keep: ["behalten"] }),
      "empty",
    ),
  ],
  example: [[[10, 12, 11, 14, 13, 17, 16, 20, 19, 24, 23, 28, 30, 31, 36, 37, 43]], 1, "keep"],
  compute(values, passes, ends) {
    assertNoTrailingZeros(values);
    const points = values.read((cell) => seriesValueType.read(cell, "value"));
    const needed = 2 * WOOLHOUSE_RADIUS * (ends === "keep" ? 1 : passes) + 1;
    if (points.length < needed) throw createValueError("tooFewPoints", { count: points.length, needed });
    return values.shaped(applyWoolhouseFormula(points, passes, ends === "keep").map(toNumberOrEmpty));
  },
});
