import type { Refusal } from "../refusal.ts";

export type Sex = "m" | "f" | "u";

export const DEATH_KINDS = ["qa", "qi", "qp", "qw", "qg"] as const;
/**
 * The rates from active directly to the invalidity pension, and to Rehabilitationsgeld: i^(a,IP) and i^(a,RG) of (6.2).
 */
export const REHAB_SPLIT_KINDS = ["i_direct", "i_rehab"] as const;
export const RATE_KINDS = [...DEATH_KINDS, "i", "r", "ap", "h", "y", ...REHAB_SPLIT_KINDS] as const;
export type DeathKind = (typeof DEATH_KINDS)[number];
export type RateKind = (typeof RATE_KINDS)[number];

/** No table reaches beyond this age. */
export const MAX_TABLE_AGE = 150;

/**
 * A vector indexed by attained age from 0, with NaN at ages that have no value. Caches share these
 * vectors, so never write to one.
 */
export type AgeVector = number[];

/** The one-year rates of one sex and generation. Built-in tables and users' tables are all read through this. */
export interface CohortRates {
  readonly sex: Sex;
  readonly birthYear: number | undefined;
  readonly firstAge: number;
  /** Unless `isOpenEnded`, nobody survives this age: every death rate is 1 there. */
  readonly lastAge: number;
  /** True if lives remain after `lastAge`. A value that needs a later age is then refused. */
  readonly isOpenEnded: boolean;
  /** True under invalidity=modified. `rates("i")` then refuses, and `PresentValues.invalidityRates` has the rates. */
  readonly isInvalidityModified?: boolean;
  has(kind: RateKind): boolean;
  /** Refuses if the table lacks the column. `qw` is the death rate of a surviving spouse of this sex and generation. */
  rates(kind: RateKind): AgeVector;
  /** Why a rate is missing at an age, if the table can tell more than that its column has ended. */
  gapAt(kind: RateKind, age: number): Refusal | undefined;
}

/** A table together with the options that shape its rates. */
export interface Basis {
  readonly name: string;
  readonly sexes: readonly Sex[];
  /** Whether the rates depend on the birth year. If they do not, the birth year may be left out. */
  readonly generational: boolean;
  cohort(sex: Sex, birthYear: number | undefined): CohortRates;
  /** The basis for a life that is older by these years and was selected on the same day. */
  olderBy(years: number): Basis;
}

export function isDeathKind(kind: string): kind is DeathKind {
  return (DEATH_KINDS as readonly string[]).includes(kind);
}

export function getPartnerSex(sex: "m" | "f"): "m" | "f";
export function getPartnerSex(sex: Sex): Sex;
export function getPartnerSex(sex: Sex): Sex {
  return sex === "u" ? "u" : sex === "m" ? "f" : "m";
}
