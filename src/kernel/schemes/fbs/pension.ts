import { REVALUATION_FACTORS, REVALUATION_YEAR } from "../../../published/revaluation-2026.ts";
import { formatIsoDate, type SerialDay, toSerialDay } from "../../calendar.ts";
import { createNotAvailableError, createValueError } from "../../refusal.ts";
import type { Sex } from "../../tables/basis.ts";
import { type FbsEdition, getFbsFactor, getStandaloneFbsFactor } from "./factors.ts";

export const FBS_PAYMENTS_PER_YEAR = 14;
export const FBS_SURVIVOR_SHARE = 0.6;

/** § 248 ASVG: from 1956 to 1985 a contribution earns a flat 1 % a month. */
const FIRST_FLAT_YEAR = 1956;
const FIRST_FACTOR_YEAR = 1986;
const FLAT_FACTOR = 0.01;

/** Contributions paid after 31 March 2016 fall under BGBl. II 64/2016 instead of the factors of 1985. */
const LAST_1985_YEAR = 2016;
const LAST_1985_DAY = toSerialDay(LAST_1985_YEAR, 3, 31);

/** A calendar year, and the day if it is known. */
export interface YearOrDate {
  readonly year: number;
  readonly day?: SerialDay;
}

export interface FbsContribution {
  readonly paid: YearOrDate;
  readonly amount: number;
  readonly revaluation?: number;
}

export type FbsBenefit = "own" | "invalidity" | "survivor" | "standalone";

export interface FbsClaim {
  readonly edition: FbsEdition;
  /** For contributions after 31 March 2016. */
  readonly laterEdition?: FbsEdition;
  readonly sex: Sex;
  readonly birthYear: number;
  /** For a survivor: the start of the insured person's own pension, or the death if there was none. */
  readonly start: YearOrDate;
  readonly benefit: FbsBenefit;
}

export interface FbsPensionLine {
  readonly year: number;
  readonly age: number;
  /** The edition's name, or `1956-1985` for the flat rate. */
  readonly rule: string;
  readonly amount: number;
  readonly revaluation: number;
  readonly revalued: number;
  readonly factor: number;
  readonly share: number;
  readonly monthly: number;
  readonly yearly: number;
}

function written({ year, day }: YearOrDate): string {
  return day === undefined ? String(year) : formatIsoDate(day);
}

function editionFor({ edition, laterEdition }: FbsClaim, paid: YearOrDate): FbsEdition {
  if (paid.year < LAST_1985_YEAR || (!edition.printed && !laterEdition)) return edition;
  if (paid.year === LAST_1985_YEAR && paid.day === undefined) throw createValueError("fbsDateNeeded", {});
  if (paid.day !== undefined && paid.day <= LAST_1985_DAY) return edition;
  if (!laterEdition) {
    throw createNotAvailableError("fbsLaterFactorsNeeded", { paid: written(paid), edition: edition.name });
  }
  return laterEdition;
}

function builtInRevaluation(year: number, startYear: number): number {
  if (startYear !== REVALUATION_YEAR) {
    throw createNotAvailableError("fbsRevaluationNeeded", { startYear, builtIn: REVALUATION_YEAR });
  }
  // The regulation's last factor is 1.000, for the year before the pension starts. A contribution in the starting
  // year is not revalued either.
  return REVALUATION_FACTORS[year] ?? 1;
}

/** What one contribution adds to the monthly pension: contribution × revaluation factor × factor. */
export function computeFbsPensionLine(claim: FbsClaim, contribution: FbsContribution): FbsPensionLine {
  const { sex, birthYear, start, benefit } = claim;
  const { paid, amount } = contribution;
  const { year } = paid;
  if (year < FIRST_FLAT_YEAR) throw createNotAvailableError("fbsBefore1956", { paid: written(paid) });
  if (year <= birthYear) throw createValueError("fbsPaidBeforeBirth", { paid: written(paid), birthYear });
  if (year > start.year || (paid.day ?? -Infinity) > (start.day ?? Infinity)) {
    throw createValueError("fbsPaidAfterStart", { paid: written(paid), start: written(start) });
  }

  const age = year - birthYear;
  const edition = year < FIRST_FACTOR_YEAR ? undefined : editionFor(claim, paid);
  let factor = FLAT_FACTOR;
  if (edition) {
    factor =
      benefit === "standalone"
        ? getStandaloneFbsFactor(edition, sex, age)
        : getFbsFactor(edition, sex, age, start.year - birthYear);
  } else if (benefit === "standalone") {
    throw createNotAvailableError("fbsStandaloneBefore1986", { paid: written(paid) });
  }

  const revaluation = contribution.revaluation ?? builtInRevaluation(year, start.year);
  const revalued = amount * revaluation;
  const share = benefit === "survivor" ? FBS_SURVIVOR_SHARE : 1;
  const monthly = revalued * factor * share;
  return {
    year,
    age,
    rule: edition?.name ?? "1956-1985",
    amount,
    revaluation,
    revalued,
    factor,
    share,
    monthly,
    yearly: FBS_PAYMENTS_PER_YEAR * monthly,
  };
}
