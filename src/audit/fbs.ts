import { computeNetInterest } from "../kernel/schemes/fbs/factor-derivation.ts";
import type { FbsEdition, FbsFactorTable } from "../kernel/schemes/fbs/factors.ts";
import type { AgeVector } from "../kernel/tables/basis.ts";
import { findFirstDefinedAge, findLastDefinedAge, listIntegers } from "../kernel/tables/age-vector.ts";
import { auditNotes } from "../messages/audit-notes.ts";
import { translate } from "../messages/language.ts";
import { DRAFT_INTEREST } from "../published/fbs-1985.ts";
import { type AuditFigure, computeQuotientError, getRoundingTolerance } from "./figure.ts";

const FACTOR_DECIMALS = 5;
const ROUNDING = getRoundingTolerance(FACTOR_DECIMALS);

type Check = Omit<AuditFigure, "table" | "cell" | "printed" | "decimals">;

function definedAges(column: AgeVector): number[] {
  return listIntegers(findFirstDefinedAge(column), findLastDefinedAge(column)).filter((age) => column[age] > 0);
}

/**
 * The ratio of two neighbouring columns is the same in every row. It is taken from the first row other than `age`,
 * since the first rows have the most significant digits.
 */
function ratioCheck(column: AgeVector, earlier: AgeVector | undefined, age: number): Check {
  const row =
    earlier && earlier[age] > 0 ? definedAges(column).find((other) => other !== age && earlier[other] > 0) : undefined;
  if (!earlier || row === undefined) return { tolerance: ROUNDING, compute: translate(auditNotes.fbsRatesUnpublished) };
  const ratio = column[row] / earlier[row];
  return {
    tolerance:
      ROUNDING + ratio * ROUNDING + earlier[age] * computeQuotientError(ratio, ROUNDING, earlier[row], ROUNDING),
    circular: true,
    note: translate(auditNotes.fbsRatio, { row }),
    compute: () => earlier[age] * ratio,
  };
}

function figuresOf(table: string, { columns, standalone }: FbsFactorTable): AuditFigure[] {
  const figures: AuditFigure[] = [];
  let earlier: AgeVector | undefined;
  for (const [pensionAge, column] of columns) {
    for (const age of definedAges(column)) {
      figures.push({
        table,
        cell: `FBS${pensionAge}, x=${age}`,
        printed: column[age],
        decimals: FACTOR_DECIMALS,
        ...ratioCheck(column, earlier, age),
      });
    }
    earlier = column;
  }
  const last = earlier;
  if (!standalone || !last) return figures;
  const note = translate(auditNotes.fbsStandalone);
  return [
    ...figures,
    ...definedAges(standalone).map((age) => ({
      table,
      cell: `pension, x=${age}`,
      printed: standalone[age],
      decimals: FACTOR_DECIMALS,
      tolerance: 0,
      note,
      compute: () => last[age],
    })),
  ];
}

/**
 * Checks the two identities of a factor table: neighbouring columns have a constant ratio, and the standalone pension
 * equals the last column. Columns that several sexes share are checked once.
 */
export function listFactorFigures({ name, bySex }: FbsEdition): AuditFigure[] {
  const vectorsOf = ({ columns, standalone }: FbsFactorTable): (AgeVector | undefined)[] => [
    ...columns.values(),
    standalone,
  ];
  const checked: (AgeVector | undefined)[][] = [];
  return (["u", "m", "f"] as const).flatMap((sex) => {
    const factors = bySex[sex];
    if (!factors) return [];
    const vectors = vectorsOf(factors);
    if (checked.some((other) => vectors.every((vector, index) => vector === other[index]))) return [];
    checked.push(vectors);
    return figuresOf(`${name}, ${sex}`, factors);
  });
}

/**
 * The gross interest at both ends of the ranges in the draft's notes. The notes derive the net interest from these
 * ranges, so this check only reverses their calculation.
 */
export function listGrossInterestFigures(): AuditFigure[] {
  return [DRAFT_INTEREST.low, DRAFT_INTEREST.high].map(({ gross, revaluation, adjustment }) => ({
    table: "1985-draft, gross interest",
    cell: `revaluation ${revaluation}%, adjustment ${adjustment}%`,
    printed: gross,
    decimals: 0,
    tolerance: getRoundingTolerance(0),
    note: translate(auditNotes.fbsGrossInterest),
    compute: () => (100 + DRAFT_INTEREST.net) / (1 + computeNetInterest(0, revaluation / 100, adjustment / 100)) - 100,
  }));
}
