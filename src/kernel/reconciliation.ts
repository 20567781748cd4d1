import { AVOE1999P_FIRST_AGE, AVOE1999P_LAST_AGE, type LiebmannSex } from "./tables/avoe1999p/parameters.ts";
import { type AgeVector, type Basis, getPartnerSex } from "./tables/basis.ts";
import { listIntegers } from "./tables/age-vector.ts";
import { createBasis } from "./tables/cohort.ts";
import { createOverlaySource } from "./tables/overlay.ts";
import type { RateSource } from "./tables/source.ts";
import { createTabulatedSource } from "./tables/tabulated.ts";
import type { BenefitCode } from "./valuation/benefits.ts";
import { Model } from "./valuation/model.ts";

/**
 * The columns of the old workbook's sheet GrundW, in the paper's order. qw is the spouse's rate, by the spouse's age.
 */
export const STORED_RATE_KINDS = ["qa", "i", "qi", "qg", "qp", "qw"] as const;
export type StoredRateKind = (typeof STORED_RATE_KINDS)[number];
export type StoredRates = Readonly<Partial<Record<StoredRateKind, AgeVector>>>;

export interface CoupleCohorts {
  readonly sex: LiebmannSex;
  readonly birthYear: number;
  readonly spouseBirthYear: number;
}

export interface StoredValueComparison {
  readonly age: number;
  readonly stored: number;
  readonly ours: number;
}

export function getReferenceRates(
  basis: Basis,
  { sex, birthYear, spouseBirthYear }: CoupleCohorts,
  kind: StoredRateKind,
): AgeVector {
  return (kind === "qw" ? basis.cohort(getPartnerSex(sex), spouseBirthYear) : basis.cohort(sex, birthYear)).rates(kind);
}

/** Pairs the stored rates with ours, at every age of the table that has a stored rate. */
export function compareRates(
  basis: Basis,
  couple: CoupleCohorts,
  stored: StoredRates,
  kind: StoredRateKind,
): StoredValueComparison[] {
  const ours = getReferenceRates(basis, couple, kind);
  return listIntegers(AVOE1999P_FIRST_AGE, AVOE1999P_LAST_AGE)
    .map((age) => ({ age, stored: stored[kind]?.[age] ?? NaN, ours: ours[age] }))
    .filter((pair) => !Number.isNaN(pair.stored));
}

/**
 * The mean of |ln(stored / ours)| over the member's rates at working ages, where the table's groups differ most. It is
 * NaN if there are no rates to compare.
 */
export function computeRateDistance(source: RateSource, couple: CoupleCohorts, stored: StoredRates): number {
  const basis = createBasis(source);
  const distances = (["qa", "i", "qi", "qp"] as const)
    .flatMap((kind) => compareRates(basis, couple, stored, kind))
    .filter(({ age, stored: rate, ours }) => age >= 20 && age < 65 && rate > 0 && ours > 0)
    .map(({ stored: rate, ours }) => Math.abs(Math.log(rate / ours)));
  return distances.reduce((sum, distance) => sum + distance, 0) / distances.length;
}

export interface PresentValueEffectOptions {
  readonly interest: number;
  readonly pensionAge: number;
  readonly frequency: number;
}

export interface PresentValueEffect extends StoredValueComparison {
  readonly benefit: BenefitCode;
}

const AGE_STEP = 5;
const [YOUNGEST, OLDEST] = [20, 90];

/**
 * Present values from the stored rates and from ours, by the same recursions. Where no rate is stored, ours is used on
 * both sides, so that the values differ only where the rates do.
 */
export function computePresentValueEffects(
  source: RateSource,
  { sex, birthYear, spouseBirthYear }: CoupleCohorts,
  stored: StoredRates,
  { interest, pensionAge, frequency }: PresentValueEffectOptions,
): PresentValueEffect[] {
  const columns = new Map(
    Object.entries(stored).map(([kind, rates]) => [`${kind}_${kind === "qw" ? getPartnerSex(sex) : sex}`, rates]),
  );
  const old = createOverlaySource(
    source,
    createTabulatedSource(
      { name: source.name, firstAge: AVOE1999P_FIRST_AGE, lastAge: AVOE1999P_LAST_AGE, columns },
      {},
    ),
  );
  const models = [old, source].map((rates) => new Model(createBasis(rates), { spouseBirthYear }));
  const shown = listIntegers(YOUNGEST, OLDEST).filter((age) => age % AGE_STEP === 0 || age === pensionAge);
  const spouseIsInTable = (age: number): boolean =>
    age + birthYear - spouseBirthYear >= AVOE1999P_FIRST_AGE && age + birthYear - spouseBirthYear <= AVOE1999P_LAST_AGE;
  return (["a", "ai", "ap", "aw", "i", "ip", "iw", "p", "pw", "w"] as const).flatMap((benefit) =>
    shown
      .filter((age) => (benefit.startsWith("p") || benefit === "w" ? age >= pensionAge : age < pensionAge))
      .filter((age) => benefit === "w" || !benefit.endsWith("w") || spouseIsInTable(age))
      .map((age) => {
        const [who, born] = benefit === "w" ? [getPartnerSex(sex), spouseBirthYear] : [sex, birthYear];
        const [before, after] = models.map((model) =>
          model.annuity(who, born, age, interest, benefit, pensionAge, frequency),
        );
        return { benefit, age, stored: before, ours: after };
      }),
  );
}
