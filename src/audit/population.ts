import type { Basis } from "../kernel/tables/basis.ts";
import { computeLifeExpectancy } from "../kernel/valuation/status/life-expectancy.ts";
import { createSingleLifeStatus } from "../kernel/valuation/status/status.ts";
import { auditNotes } from "../messages/audit-notes.ts";
import { translate } from "../messages/language.ts";
import { LIFE_EXPECTANCIES } from "../published/avoe2018p-chapters-9-10.ts";
import { type AuditFigure, getRoundingTolerance, type KnownDeviation } from "./figure.ts";

const YEAR = 2018;

/**
 * The life expectancies from appendix D.1, by a separate calculation that continues q and the trend
 * geometrically past age 98.
 */
const FROM_APPENDIX = {
  m: [90.29, 67.99, 45.53, 24.41, 8.04],
  f: [93.47, 71.83, 49.76, 28.35, 9.7],
  u: [91.94, 69.98, 47.73, 26.57, 9.12],
} as const;

/** How far the life expectancies may differ from those above, because AT2008 extends the ages in another way. */
const EXTENSION_EFFECT = 0.05;

/**
 * The documentation extrapolates from age 85 but does not give the line. With the parameters of the trend since 1980,
 * table 10.1 is met within this many years.
 */
const EXTRAPOLATION_EFFECT = 0.2;

/** Table 10.1, against appendix D.1 (the trend since 1970) or against the user's table of the trend since 1980. */
export function listLifeExpectancyFigures(basis: Basis, isAppendix: boolean): AuditFigure[] {
  return (["m", "f", "u"] as const).flatMap((sex) =>
    LIFE_EXPECTANCIES.ages.map((age, index) => {
      const printed = LIFE_EXPECTANCIES[sex][index];
      const explanation: KnownDeviation = isAppendix
        ? { reason: translate(auditNotes.otherWindow), expected: FROM_APPENDIX[sex][index], within: EXTENSION_EFFECT }
        : { reason: translate(auditNotes.extrapolation), expected: printed, within: EXTRAPOLATION_EFFECT };
      return {
        table: "10.1",
        cell: `e, ${sex}, x=${age}`,
        printed,
        decimals: 1,
        tolerance: getRoundingTolerance(1),
        explanation,
        independent: true,
        compute: () => computeLifeExpectancy(createSingleLifeStatus(basis.cohort(sex, YEAR - age), "qp", age)),
      };
    }),
  );
}
