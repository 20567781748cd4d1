// The intensities of kernel/tables/avoe1999p/intensities.ts as formulas. `name` gives the name of a cell on "Auswahl".
import { type Intensity, MAX_INTENSITY } from "../../../kernel/tables/avoe1999p/intensities.ts";
import { AVOE1999P_FIRST_AGE, AVOE1999P_LAST_AGE } from "../../../kernel/tables/avoe1999p/parameters.ts";

export type CellNameResolver = (key: string) => string;

export const MORTALITY_CURVES = ["population", "active", "pensioner", "spouse_population", "widow"] as const;
export type MortalityCurveName = (typeof MORTALITY_CURVES)[number];

/** A parabola with `bend` from `atMin` to `at37`, exponential `growth` up to 65, and then C·m^x. */
export const CURVE_COEFFICIENTS = ["atMin", "at37", "C", "m", "growth", "bend"] as const;
export type CurveCoefficient = (typeof CURVE_COEFFICIENTS)[number];

export function isSpouseCurve(curve: MortalityCurveName): boolean {
  return curve === "spouse_population" || curve === "widow";
}

function ownerOf(name: CellNameResolver, curve: MortalityCurveName): CellNameResolver {
  return (key) => name(isSpouseCurve(curve) ? `spouse_${key}` : key);
}

function knotFormulas(
  name: CellNameResolver,
  curve: MortalityCurveName,
): Record<Exclude<CurveCoefficient, "growth" | "bend">, string> {
  const of = ownerOf(name, curve);
  if (curve.endsWith("population")) {
    const [generation, at65] = [of("generation"), `${of("population_C")}*${of("population_m")}^65`];
    const at40 = `${of("const_f")}*${of("const_g")}^${generation}`;
    return {
      atMin: `${of("const_j")}*${of("const_h")}^${generation}`,
      at37: `${at40}*(${at40}/(${at65}))^(3/25)`,
      C: `${of("const_a")}*${of("const_b")}^${generation}`,
      m: `${of("const_k")}*${generation}+${of("const_d")}`,
    };
  }
  const isSelected = curve !== "active";
  return {
    atMin: `${of(`${curve}Min`)}*${of("population_atMin")}`,
    at37: `${of(`${curve}37`)}*${of("population_at37")}`,
    C: `${of(`${curve}65`)}*${isSelected ? `${of("selection")}*` : ""}${of("population_C")}`,
    m: of("population_m") + (isSelected ? `/${of("selection")}^(1/${of("selectionEnd")})` : ""),
  };
}

export function formatCoefficientFormulas(
  name: CellNameResolver,
  curve: MortalityCurveName,
): Record<CurveCoefficient, string> {
  const [atMin, at37, level, base] = CURVE_COEFFICIENTS.map((key) => name(`${curve}_${key}`));
  return {
    ...knotFormulas(name, curve),
    growth: `LN(${level}*${base}^65/${at37})/(65-37)`,
    bend: `(${at37}-${atMin})/(37-${ownerOf(name, curve)("xMin")})^2`,
  };
}

export function computeCurveCoefficients(intensity: Intensity, xMin: number): Record<CurveCoefficient, number> {
  const [atMin, at37, at65, m] = [intensity(xMin), intensity(37), intensity(65), intensity(66) / intensity(65)];
  const [growth, bend] = [Math.log(at65 / at37) / (65 - 37), (at37 - atMin) / (37 - xMin) ** 2];
  return { atMin, at37, C: at65 / m ** 65, m, growth, bend };
}

/** The three pieces of a mortality curve at `age`, which may be a range of ages. */
function piecesOf(
  name: CellNameResolver,
  curve: MortalityCurveName,
  age: string,
): [young: string, middle: string, old: string] {
  const [atMin, at37, level, base, growth, bend] = CURVE_COEFFICIENTS.map((key) => name(`${curve}_${key}`));
  return [
    `${atMin}+${bend}*(${age}-${ownerOf(name, curve)("xMin")})^2`,
    `${at37}*EXP(${growth}*(${age}-37))`,
    `${level}*${base}^${age}`,
  ];
}

function pieceAt(age: string, [young, middle, old]: readonly string[]): string {
  return `IF(${age}>=65,${old},IF(${age}>=37,${middle},${young}))`;
}

export function formatMortalityFormula(name: CellNameResolver, curve: MortalityCurveName, age: string): string {
  return pieceAt(age, piecesOf(name, curve, age));
}

/** The mean of a curve over a step within the year of age `age`. `nodes` is the range of the step's nodes. */
export function formatMeanMortalityFormula(
  name: CellNameResolver,
  curve: MortalityCurveName,
  age: string,
  nodes: string,
): string {
  return pieceAt(
    age,
    piecesOf(name, curve, nodes).map((piece) => `SUMPRODUCT(${name("weights")},${piece})`),
  );
}

export function formatInvalidMortalityFormula(name: CellNameResolver, age: string): string {
  return `${name("excess")}*MAX(0,80-${age})/60+${piecesOf(name, "population", age)[2]}`;
}

/** MEDIAN holds the age within the span over which an intensity grows. */
export function formatInvalidityFormula(name: CellNameResolver, age: string): string {
  const plain = `${name("nuMin")}*EXP(${name("nu_growth")}*(MEDIAN(${name("x1")},${age},${name("x2")})-${name("x1")}))`;
  return `${plain}*(1+${name("surcharge50")}*EXP(${name("surcharge_growth")}*(MEDIAN(50,${age},60)-50)))`;
}

/** The condition under which the add-in accepts a curve. */
export function formatPlausibilityCondition(name: CellNameResolver, curve: MortalityCurveName): string {
  const [young, old] = [
    piecesOf(name, curve, String(AVOE1999P_FIRST_AGE))[0],
    (age: number): string => piecesOf(name, curve, String(age))[2],
  ];
  const knots = [young, name(`${curve}_atMin`), name(`${curve}_at37`), old(65), old(AVOE1999P_LAST_AGE + 1)].join(",");
  return `AND(MIN(${knots})>0,MAX(${knots})<=${MAX_INTENSITY})`;
}
