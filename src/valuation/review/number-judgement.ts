// Judges an unread column of numbers by its content: harmless, or what it may mean.
import { parseWrittenAmount } from "../../cells/lists/cell-classification.ts";
import { computeMedian } from "../../cells/lists/readers/reader.ts";
import { getCellText } from "../../cells/text.ts";
import { parseAmountUnits } from "../../cells/vocabulary/amount-words.ts";
import { type ColumnProfile, DAYS_PER_YEAR, type FigureDoubt, type FigureVerdict, isMostly } from "./column-profile.ts";
import { parseHoursFraction } from "./derived-fields.ts";
import type { PersonCells } from "./person-cells.ts";
import { isPayHeader, isPensionHeader, isRelevantHeader, statesActualPay } from "./vocabulary.ts";

/** A year's pay is this many monthly salaries, with or without special payments and overtime. */
const YEARLY_PAY_RATIO = { min: 11.5, max: 17 } as const;
const FULL_TIME_HOURS = [
  { min: 36, max: 40 },
  { min: 156, max: 174 },
] as const;
const MIN_ROWS_FOR_A_PATTERN = 3;
const MAX_SERIES_SPREAD = 1.25;
const MIN_IDENTIFIER = 1_000_000;

/** Whether the figures follow from a column that is read: a running number, an age, the service or a year's pay. */
export function isDerivedColumn(people: PersonCells, { column, getCell, rows, filledRows }: ColumnProfile): boolean {
  // A few figures may agree with another column by chance.
  if (2 * filledRows.length <= rows.length && !(isPensionHeader(column.label) && filledRows.length > 1)) return false;
  const getFigure = (row: number): number => parseWrittenAmount(getCell(row));
  const isYearsSince = (key: string): boolean =>
    filledRows.every(
      (row) => Math.abs((people.date - (people.getDay(key, row) ?? NaN)) / DAYS_PER_YEAR - getFigure(row)) < 1.01,
    );
  const isMultiple = (
    key: string,
    test: (ratio: number) => boolean,
    share: typeof isMostly<number> = (items, each) => items.every(each),
  ): boolean => share(filledRows, (row) => test(getFigure(row) / people.getAmount(key, row)));
  const isNear = (ratio: number, ...factors: number[]): boolean =>
    factors.some((factor) => Math.abs(ratio / factor - 1) < 0.001);
  const isMonthlyHeader = isPensionHeader(column.label) || parseAmountUnits(column.label).periods.includes("month");
  const first = filledRows.slice(0, 50).map(getFigure);
  const isRunning =
    first[0] === 1 &&
    filledRows.length === rows.length &&
    first.every(
      (figure, index) => figure >= index + 1 && figure <= (first[index - 1] ?? 0) + 3 && figure !== first[index - 1],
    );
  const isAscending = first.every((figure, index) => Number.isInteger(figure) && figure > (first[index - 1] ?? 0));
  const isNumbering =
    isAscending &&
    filledRows.length === rows.length &&
    rows.length > MIN_ROWS_FOR_A_PATTERN &&
    !isRelevantHeader(column.label) &&
    !isMostly(first, (figure) => figure % 10 === 0);
  return (
    (isRunning && rows.length > 1) ||
    isNumbering ||
    ["birthDate", "entryDate", "serviceDate"].some(isYearsSince) ||
    isMultiple("salary", (ratio) => isNear(ratio, 1, 14 / 12, 12 / 14, 1 / 12, 1 / 14)) ||
    isMultiple("pension", (ratio) => isNear(ratio, 1) || (isMonthlyHeader && isNear(ratio, 1 / 12, 1 / 14))) ||
    (2 * filledRows.length > rows.length &&
      isMultiple("salary", (ratio) => ratio >= YEARLY_PAY_RATIO.min && ratio <= YEARLY_PAY_RATIO.max, isMostly))
  );
}

/** The unit of `hoursShare` that the figures suggest, and the figure of full time. */
function findHoursUnit(
  figures: readonly number[],
  mode: number,
): readonly [unit: string, fullTime: number] | undefined {
  const largest = Math.max(...figures);
  if (largest <= 1 && figures.some((figure) => figure < 1)) return ["plain", 1];
  if (largest === 100 && mode > 10) return ["percent", 100];
  const fullTime = [mode, largest].find((hours) =>
    FULL_TIME_HOURS.some(({ min, max }) => hours >= min && hours <= max),
  );
  return fullTime !== undefined && largest <= 1.25 * fullTime
    ? [`of${Number(fullTime.toFixed(2))}`, fullTime]
    : undefined;
}

function listAmountReadings(
  people: PersonCells,
  { column, rows, filledRows, sampleRows, getCell }: ColumnProfile,
): string[] {
  const { fields } = people;
  const { periods, times } = parseAmountUnits(column.label);
  const periodUnits =
    periods.join() === "year"
      ? ["yearly"]
      : times
        ? [`x${times}`]
        : periods.length > 0
          ? ["x14", "x12"]
          : ["yearly", "x14"];
  const pension = periodUnits.map((unit) => `${fields.pension ? "extraPension" : "pension"}:${unit}`);
  const isDense = 2 * filledRows.length > rows.length;
  if (!fields.salary) {
    const isSalary = isDense && (!fields.pension || isPayHeader(column.label));
    return isSalary ? ["salary", ...pension] : [...pension, "extraPay", "salary"];
  }
  const ratio = computeMedian(
    sampleRows.map((row) => parseWrittenAmount(getCell(row)) / people.getAmount("salary", row)),
  );
  if (!Number.isFinite(ratio) || isPensionHeader(column.label)) return [...pension, "extraPay"];
  if (periods.includes("year") || /bonus|pr(ä|ae)mie/i.test(column.label)) {
    return ratio < 1 || !periods.includes("year") ? ["extraPay:of14", ...pension] : [...pension, "extraPay:of14"];
  }
  if (ratio < 0.5) return ["extraPay", ...pension];
  if (isDense && ratio < 2.5) return [filledRows.length < rows.length ? "overridingPay" : "salary", "extraPay"];
  return ratio < 2.5 ? ["overridingPay", "extraPay", ...pension] : [...pension, "extraPay:of14"];
}

export function judgeNumbers(people: PersonCells, profile: ColumnProfile): FigureVerdict {
  const { fields, draft } = people;
  const { column, rows, filledRows, sampleRows, getCell } = profile;
  const getFigure = (row: number): number => parseWrittenAmount(getCell(row));
  const figures = sampleRows.map(getFigure).filter(Number.isFinite);
  const counts = Map.groupBy(figures, (figure) => figure);
  const [mode] = [...counts].reduce((best, entry) => (entry[1].length > best[1].length ? entry : best));
  const [isFull, isWhole, largest] = [
    filledRows.length === rows.length,
    figures.every(Number.isInteger),
    Math.max(...figures),
  ];
  const isRelevant = isRelevantHeader(column.label);
  const createDoubt = (kind: FigureDoubt["kind"], readings: readonly string[]): FigureDoubt => ({
    kind,
    readings,
    rows: filledRows,
  });
  const isIdentifier =
    sampleRows.some((row) => /^0\d+$/.test(getCellText(getCell(row)))) ||
    figures.every((figure) => figure >= MIN_IDENTIFIER);
  // Numbers of one series lie close together, and amounts of pay do not.
  const isSeries =
    isFull &&
    !isRelevant &&
    rows.length > MIN_ROWS_FOR_A_PATTERN &&
    largest > 300 &&
    largest <= MAX_SERIES_SPREAD * Math.min(...figures) &&
    !isMostly(figures, (figure) => figure % 50 === 0 && figure < 1000);
  if (isWhole && ((isIdentifier && counts.size > 2) || (isSeries && Boolean(fields.salary ?? fields.pension)))) {
    return "harmless";
  }

  const [unit, fullTime] = (/jahre|years/i.test(column.label) ? undefined : findHoursUnit(figures, mode)) ?? [];
  if (
    unit &&
    "salary" in draft.kind.fields &&
    (fields.salary || !fields.pension || unit.startsWith("of")) &&
    2 * filledRows.length > rows.length
  ) {
    const partTimers = filledRows.filter((row) => getFigure(row) !== fullTime && people.isActive(row));
    if (partTimers.length === 0 || statesActualPay(fields.salary?.columns[0].label ?? "")) return "harmless";
    return { kind: "shares", readings: [unit === "plain" ? "hoursShare" : `hoursShare:${unit}`], rows: partTimers };
  }
  const isConstant =
    isFull && rows.length >= MIN_ROWS_FOR_A_PATTERN && filledRows.every((row) => getCell(row) === getCell(rows[0]));
  if (isConstant && (!isRelevant || mode === 1)) return "harmless";
  if (fields.pension && isWhole && figures.every((figure) => figure >= 12 && figure <= 15) && isFull) {
    return createDoubt("numbers", ["payments"]);
  }
  if (largest <= 1 && !isWhole) return createDoubt("shares", ["hoursShare", "pensionShare", "survivorShare"]);
  const isYear = (figure: number): boolean => figure >= 1900 && figure <= draft.year + 60;
  if (isWhole && figures.every(isYear) && !isRelevant) return "categories";
  if (isWhole && largest <= 70 && figures.every((figure) => figure >= 55)) {
    return createDoubt("numbers", ["pensionAge", "survivorShare:percent", "hoursShare:percent"]);
  }
  const isMonths =
    parseAmountUnits(column.label).periods.includes("month") &&
    !parseAmountUnits(column.label).hasCurrency &&
    isWhole &&
    largest <= 240 &&
    !isFull;
  if (largest > 100 && !isMonths) return createDoubt("amounts", listAmountReadings(people, profile));
  if (isWhole && !isRelevant && (isFull || (counts.size === 1 && mode === 1))) return "categories";
  const service = isMonths
    ? ["creditedService:months"]
    : isFull
      ? ["creditedService:total"]
      : ["creditedService:years", "creditedService:months"];
  const hours =
    Math.min(...figures) < 5 || isMonths ? [] : [largest <= 40 ? "hoursShare:of38.5" : "hoursShare:percent"];
  const shares =
    Math.min(...figures) >= 10 && !isMonths ? [fields.pension ? "survivorShare:percent" : "pensionShare:percent"] : [];
  return createDoubt("numbers", [
    ...(largest <= 60 || isMonths ? service : []),
    ...hours,
    ...shares,
    ...(largest >= 20 ? ["extraPay"] : []),
  ]);
}

/** Hours out of those of full time, as in `24/40`. */
export function judgeFractions({ sampleRows, filledRows, getCell }: ColumnProfile): FigureDoubt | undefined {
  if (!sampleRows.every((row) => parseHoursFraction(getCell(row)) !== undefined)) return undefined;
  const rows = filledRows.filter((row) => parseHoursFraction(getCell(row)) !== 1);
  return rows.length > 0 ? { kind: "shares", readings: ["hoursShare"], rows } : undefined;
}

/** The columns among `profiles` that add up to the salary, as basic pay and allowances do to a total that is read. */
export function findSalaryParts(
  people: PersonCells,
  profiles: readonly ColumnProfile[],
  sampleRows: readonly number[],
): ColumnProfile[] {
  const paidRows = sampleRows.filter((row) => people.getAmount("salary", row) > 0).slice(0, 100);
  const candidates = profiles.filter(({ type }) => type === "number").slice(-8);
  for (let mask = 1; paidRows.length > 0 && mask < 2 ** candidates.length; mask++) {
    const parts = candidates.filter((_, index) => mask & (1 << index));
    const sumParts = (row: number): number =>
      parts.reduce((sum, { getCell }) => sum + (parseWrittenAmount(getCell(row)) || 0), 0);
    if (paidRows.every((row) => Math.abs(sumParts(row) - people.getAmount("salary", row)) < 0.02)) return parts;
  }
  return [];
}
