// Decides what the rows of a select table are, by whether its select rates join its ultimate rates.
import { createValueError, type Refusal } from "../../kernel/refusal.ts";
import type { SourceColumn } from "./layout.ts";

/** The user's answer. With `both-selection`, the rows of the ultimate rates are ages at selection too. */
export const SELECT_ROWS = ["selection", "attained", "both-selection"] as const;
export type SelectRows = (typeof SELECT_ROWS)[number];

/** The ages down the select rates. */
export type SelectAgeAxis = "selection" | "attained";

type RatesByAge = ReadonlyMap<number, number>;

interface SelectReading {
  readonly axis: SelectAgeAxis;
  /** The years to add to a row of the ultimate rates to get the attained age. */
  readonly ultimateOffset: number;
}

export interface SelectEvidence {
  readonly place: string;
  /** The select rates of each duration, by the ages of their rows. */
  readonly durations: readonly RatesByAge[];
  readonly ultimate?: RatesByAge;
  /** What headers or descriptions say. The figures can question a statement, but not overrule it. */
  readonly statedAxis?: SelectAgeAxis;
  readonly statedOffset?: number;
  /** What holds unless the figures speak against it. */
  readonly usualAxis?: SelectAgeAxis;
  /** Whether the ultimate rates have a column of ages to themselves. These are usually attained ages. */
  readonly hasOwnUltimateAges?: boolean;
  /** Whether each duration starts or ends a year later than the one before. */
  readonly isStaggered?: boolean;
}

export interface SelectDecision extends SelectReading {
  /** Whether the file left the reading open, so that the user may set it. */
  readonly isInferred: boolean;
  readonly question?: Refusal;
}

/** The last select rate as a share of the ultimate rate at the same age: what is possible, and what is typical. */
const [MIN_JOIN_RATIO, MIN_TYPICAL_JOIN_RATIO, MAX_JOIN_RATIO] = [0.4, 0.75, 1.1];
/** Ages at selection that are misread as attained ages show as a lower share than this in the first year. */
const MIN_FIRST_YEAR_RATIO = 0.2;
/** With a shorter select period, the readings differ by less than the effect of selection itself. */
const MIN_DISTINGUISHABLE_YEARS = 4;

export function toRatesByAge({ entries }: SourceColumn): RatesByAge {
  return new Map(entries.flatMap(({ age, cell }) => (typeof cell === "number" && cell > 0 ? [[age, cell]] : [])));
}

/** A select rate beside the ultimate rate that it should come close to. */
interface RatePair {
  readonly row: number;
  readonly selectRate: number;
  readonly ultimateRow: number;
  readonly ultimateRate: number;
  readonly ratio: number;
}

/** The pair with the median ratio in the duration `index`. Undefined if the ages do not overlap. */
function findMedianPair(
  { durations, ultimate }: SelectEvidence,
  { axis, ultimateOffset }: SelectReading,
  index: number = durations.length - 1,
): RatePair | undefined {
  const pairs = [...durations[index]].flatMap(([row, selectRate]) => {
    const sameAgeRow = row + (axis === "selection" ? index : 0) - ultimateOffset;
    const ultimateRow = ultimate?.has(sameAgeRow) ? sameAgeRow : sameAgeRow + 1;
    const ultimateRate = ultimate?.get(ultimateRow);
    return ultimateRate ? [{ row, selectRate, ultimateRow, ultimateRate, ratio: selectRate / ultimateRate }] : [];
  });
  return pairs.sort((one, other) => one.ratio - other.ratio)[pairs.length >> 1];
}

/** Ages that do not overlap are no evidence against a reading. */
function joinsUltimate(evidence: SelectEvidence, reading: SelectReading, minRatio: number = MIN_JOIN_RATIO): boolean {
  const pair = findMedianPair(evidence, reading);
  return !pair || (pair.ratio > minRatio && pair.ratio < MAX_JOIN_RATIO);
}

/** Whether the table as a whole fits a reading. Several readings can fit its last duration equally well. */
function isPlausible(evidence: SelectEvidence, reading: SelectReading): boolean {
  const { durations, isStaggered } = evidence;
  if (reading.axis === "selection" && isStaggered) return false;
  // By attained age, nobody can have been selected before birth.
  if (reading.axis === "attained" && durations.some((rates, index) => Math.min(...rates.keys()) < index)) return false;
  const { ratio = 1 } = findMedianPair(evidence, reading, 0) ?? {};
  return ratio < MAX_JOIN_RATIO && (reading.axis === "selection" || ratio > MIN_FIRST_YEAR_RATIO);
}

/** The readings that the file's statements allow, the most common first. */
function listReadings({ durations, ultimate, statedAxis, statedOffset }: SelectEvidence): SelectReading[] {
  const offsets = statedOffset !== undefined ? [statedOffset] : ultimate ? [0, durations.length] : [0];
  const readings: SelectReading[] = [
    ...offsets.map((ultimateOffset) => ({ axis: "selection" as const, ultimateOffset })),
    { axis: "attained", ultimateOffset: 0 },
  ];
  return readings.filter(({ axis }) => axis === (statedAxis ?? axis));
}

function createQuestion(evidence: SelectEvidence, reading: SelectReading, isAmbiguous: boolean): Refusal {
  const { place, durations } = evidence;
  const pair = findMedianPair(evidence, reading);
  if (!pair) return createValueError("importSelectRowsNeeded", { place });
  const { row, selectRate, ultimateRow, ultimateRate } = pair;
  const details = { place, years: durations.length, row, selectRate, ultimateRow, ultimateRate };
  return isAmbiguous
    ? createValueError("importSelectJoinAmbiguous", details)
    : createValueError("importSelectNotJoined", details);
}

export function inferSelectReading(evidence: SelectEvidence): SelectDecision {
  const { durations, ultimate, usualAxis, statedAxis, hasOwnUltimateAges } = evidence;
  const readings = listReadings(evidence);
  const joined = readings.filter((reading) => joinsUltimate(evidence, reading));
  const isTypical = (reading: SelectReading): boolean =>
    findMedianPair(evidence, reading) !== undefined && joinsUltimate(evidence, reading, MIN_TYPICAL_JOIN_RATIO);
  const plausible = joined.filter((reading) => isPlausible(evidence, reading));
  const [first] = readings;
  const question = createQuestion(evidence, first, joined.includes(first));

  const isUsual = usualAxis !== undefined && (readings.length === 1 || hasOwnUltimateAges || !ultimate);
  if (isUsual && joined.includes(first)) {
    const hasRival = durations.length >= MIN_DISTINGUISHABLE_YEARS && !isTypical(first) && plausible.some(isTypical);
    return hasRival ? { ...first, isInferred: true, question } : { ...first, isInferred: false };
  }
  const [only, ...others] = joined.length > 1 && ultimate ? plausible : joined;
  const isStated = statedAxis !== undefined && !isUsual;
  const isClear = only && others.length === 0 && (isStated || (isTypical(only) && plausible.includes(only)));
  return isClear ? { ...only, isInferred: true } : { ...first, isInferred: true, question };
}

/** The reading that the user's answer stands for. With `selection`, the figures may still move the ultimate rates. */
export function applySelectRows(evidence: SelectEvidence, rows: SelectRows): SelectDecision {
  const { durations, statedOffset, hasOwnUltimateAges } = evidence;
  if (rows === "attained") return { axis: "attained", ultimateOffset: 0, isInferred: false };
  const inferred = hasOwnUltimateAges ? undefined : inferSelectReading({ ...evidence, statedAxis: "selection" });
  const ultimateOffset = rows === "both-selection" ? durations.length : (statedOffset ?? inferred?.ultimateOffset ?? 0);
  return { axis: "selection", ultimateOffset, isInferred: false };
}

/** Refuses select rates, by age at selection, that do not join the ultimate rates of another sheet. */
export function assertSelectRatesJoin(evidence: SelectEvidence): void {
  const decision = inferSelectReading({ ...evidence, usualAxis: "selection", hasOwnUltimateAges: true });
  if (!decision.isInferred) return;
  throw decision.question ?? createQuestion(evidence, { axis: "selection", ultimateOffset: 0 }, false);
}
