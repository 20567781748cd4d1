import {
  FBS_1985,
  FBS_1985_DRAFT,
  FIRST_CONTRIBUTION_AGE,
  PRINTED_FACTOR_SCALE,
  type PrintedEdition,
  type PrintedFactors,
} from "../../../published/fbs-1985.ts";
import { createNotAvailableError, createValueError } from "../../refusal.ts";
import type { AgeVector, Sex } from "../../tables/basis.ts";
import { createAgeVector, findFirstDefinedAge, findLastDefinedAge } from "../../tables/age-vector.ts";

/** The monthly amounts that a contribution of 1 buys, for one sex. Each vector is by contribution age. */
export interface FbsFactorTable {
  /** One column per pension age, in ascending order. */
  readonly columns: ReadonlyMap<number, AgeVector>;
  /** The Höherversicherungspension, which is paid by itself if there is no pension that it could be added to. */
  readonly standalone?: AgeVector;
}

export interface FbsEdition {
  readonly name: string;
  /** True for the two printed tables of 1985, and false for a user's range. */
  readonly printed: boolean;
  readonly bySex: Readonly<Partial<Record<Sex, FbsFactorTable>>>;
}

function printedFactors({ firstPensionAge, rows, standalone }: PrintedFactors): FbsFactorTable {
  const column = (unitsInRow: (row: number) => number): AgeVector =>
    createAgeVector(
      FIRST_CONTRIBUTION_AGE,
      FIRST_CONTRIBUTION_AGE + rows.length - 1,
      (age) => unitsInRow(age - FIRST_CONTRIBUTION_AGE) / PRINTED_FACTOR_SCALE || NaN,
    );
  return {
    columns: new Map(rows[0].map((_, offset) => [firstPensionAge + offset, column((row) => rows[row][offset])])),
    standalone: column((row) => standalone[row]),
  };
}

function printedEdition(name: string, { m, f }: PrintedEdition): FbsEdition {
  return { name, printed: true, bySex: { m: printedFactors(m), f: printedFactors(f) } };
}

export const FBS_EDITIONS = {
  "1985": printedEdition("1985", FBS_1985),
  "1985-draft": printedEdition("1985-draft", FBS_1985_DRAFT),
} as const;

export function getEditionFactors(edition: FbsEdition, sex: Sex): FbsFactorTable {
  const factors = edition.bySex[sex];
  if (!factors) {
    throw createNotAvailableError("fbsSexNotInEdition", {
      edition: edition.name,
      sex,
      allowed: Object.keys(edition.bySex),
    });
  }
  return factors;
}

/**
 * Looks up a factor. The first row also serves younger ages, but only if its age is 20 or less: a range that starts
 * later is taken to be an excerpt.
 */
function inColumn(column: AgeVector, contributionAge: number, header: string, edition: FbsEdition): number {
  const first = findFirstDefinedAge(column);
  const factor = column[first <= FIRST_CONTRIBUTION_AGE ? Math.max(contributionAge, first) : contributionAge];
  if (factor > 0) return factor;
  throw createNotAvailableError("fbsNoFactor", {
    edition: edition.name,
    column: header,
    age: contributionAge,
    first,
    last: findLastDefinedAge(column),
  });
}

/** The first column also serves earlier pension ages, and the last column later ones. */
export function getFbsFactor(edition: FbsEdition, sex: Sex, contributionAge: number, pensionAge: number): number {
  if (contributionAge > pensionAge) {
    throw createValueError("fbsContributionAfterPensionAge", { contributionAge, pensionAge });
  }
  const { columns } = getEditionFactors(edition, sex);
  const pensionAges = [...columns.keys()];
  const served = Math.min(Math.max(pensionAge, pensionAges[0]), pensionAges[pensionAges.length - 1]);
  const column = columns.get(served);
  if (!column) throw createNotAvailableError("fbsNoColumn", { edition: edition.name, pensionAge, pensionAges });
  return inColumn(column, contributionAge, `FBS${served}`, edition);
}

export function getStandaloneFbsFactor(edition: FbsEdition, sex: Sex, contributionAge: number): number {
  const { standalone } = getEditionFactors(edition, sex);
  if (!standalone) throw createNotAvailableError("fbsNoStandalone", { edition: edition.name });
  return inColumn(standalone, contributionAge, "pension", edition);
}
