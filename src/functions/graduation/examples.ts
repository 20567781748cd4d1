import type { Grid } from "../../cells/cell.ts";
import type { LocalizedText } from "../../messages/language.ts";

/** Appends to a function's remarks that its example is made up, as every figure in this file is. */
export function appendSyntheticDataNote({ en, de }: LocalizedText): LocalizedText {
  return { en: `${en} The example's figures are made up.`, de: `${de} Die Zahlen des Beispiels sind erfunden.` };
}

export const EXAMPLE_VALUES: Grid = [[0.01], [0.013], [0.012], [0.016], [0.015], [0.019]];
export const EXAMPLE_WEIGHTS: Grid = [[900], [850], [800], [700], [650], [500]];

export const EXAMPLE_COUNTS: Grid = [
  ["age", "deaths", "exposure"],
  [80, 52, 1000],
  [81, 51, 930],
  [82, 57, 860],
  [83, 55, 790],
  [84, 60, 720],
  [85, 59, 650],
];

export const EXAMPLE_YEARLY_COUNTS: Grid = [
  ["year", "age", "deaths", "exposure"],
  [2000, 80, 705, 10000],
  [2000, 81, 690, 9000],
  [2010, 80, 570, 10000],
  [2010, 81, 575, 9000],
  [2020, 80, 470, 10000],
  [2020, 81, 462, 9000],
];

export const EXAMPLE_FIT: Grid = [
  ["age", "alpha", "beta"],
  [80, -2.12, -0.02],
  [81, -2.02, -0.019],
  [82, -1.91, -0.018],
];

export const EXAMPLE_PARTNERS: Grid = [
  ["age", "partnerAge", "deaths"],
  [70, 66, 30],
  [70, 68, 40],
  [70, "none", 30],
  [71, 68, 65],
  [71, "none", 35],
];
