import { fitGenerationSurface } from "../kernel/graduation/liebmann.ts";
import { createIntensities } from "../kernel/tables/avoe1999p/intensities.ts";
import {
  type LiebmannOverrides,
  type LiebmannSex,
  resolveLiebmannParameters,
} from "../kernel/tables/avoe1999p/parameters.ts";
import { auditNotes } from "../messages/audit-notes.ts";
import { translate } from "../messages/language.ts";
import { SELECTION_PERCENTAGES } from "../published/avoe1999p.ts";
import { PERIOD_CONSTANTS } from "../published/avoe1999p-period.ts";
import { type AuditFigure, getRoundingTolerance } from "./figure.ts";

const GENERATION = 1935;
const AGE = 65;

/** The middle years of the first and the last census table. */
const CENSUSES = [1950, 1991] as const;
/** The mean and standard deviation of the birth years 1880 to 1961, which are fitted for these census tables. */
const FITTED = { centre: 1920.5, spread: 23.7 };
/** The paper's fitted lines have R² = 1 to six decimals, so the residuals are at most this share of the spread. */
const SCATTER = Math.sqrt(getRoundingTolerance(6));

/** Pensioners' mortality in per cent of the population's: the only results that the paper prints. */
export function listSelectionFigures(overrides: LiebmannOverrides = {}): AuditFigure[] {
  return (["m", "f"] as const).flatMap((sex) =>
    (["workers", "mixed", "salaried-high"] as const).map((group) => {
      const printed = SELECTION_PERCENTAGES[sex][group];
      const { selection, selectionEnd } = resolveLiebmannParameters(sex, { group });
      // The percentage is s^(1 − 65/(ω − 1)), and s is printed to two decimals.
      const fromSelection = (printed * (1 - AGE / selectionEnd) * getRoundingTolerance(2)) / selection;
      return {
        table: "selection",
        cell: `${sex}, ${group.replace("-high", "")}`,
        printed,
        decimals: 0,
        tolerance: getRoundingTolerance(0) + fromSelection,
        circular: true,
        note: translate(auditNotes.selectionEnd),
        compute(): number {
          const { pensioner, population } = createIntensities(
            resolveLiebmannParameters(sex, { ...overrides, group }),
            GENERATION,
          );
          return (100 * pensioner(AGE)) / population(AGE);
        },
      };
    }),
  );
}

/**
 * Derives the generation constants from the period constants. ln C = ln a + G·ln b and m = d + G·k are lines in
 * the birth year G. Their intercepts lie 1,900 years from the data, so a and d are compared at the centre of the
 * data, using the printed slope.
 */
export function listGenerationConstantFigures(sex: LiebmannSex, overrides: LiebmannOverrides = {}): AuditFigure[] {
  const [a, b, k, d] = PERIOD_CONSTANTS.slice(sex === "m" ? 0 : 4);
  const ours = fitGenerationSurface({ a, b, k, d }, ...CENSUSES);
  const printed = resolveLiebmannParameters(sex, overrides);
  const [errorOfLogB, errorOfK] = [SCATTER * Math.abs(Math.log(ours.b)), SCATTER * ours.k];
  const figure = (name: keyof typeof ours, computed: number, tolerance: number): AuditFigure => ({
    table: "generation constants",
    cell: `${name}, ${sex}`,
    printed: printed[`const_${name}`],
    decimals: undefined,
    tolerance,
    circular: true,
    note: translate(auditNotes.generationConstants),
    compute: () => computed,
  });
  return [
    figure("a", ours.a * (ours.b / printed.const_b) ** FITTED.centre, ours.a * errorOfLogB * FITTED.spread),
    figure("b", ours.b, ours.b * errorOfLogB),
    figure("k", ours.k, errorOfK),
    figure("d", ours.d + (ours.k - printed.const_k) * FITTED.centre, errorOfK * FITTED.spread),
  ];
}
