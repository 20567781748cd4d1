// Asks about salaries and pensions that have jumped since last year. docs/year-end.md lists the thresholds.
import type { QuestionCollector } from "../../cells/lists/questions.ts";
import { computeMedian } from "../../cells/lists/readers/reader.ts";
import { quoteCell } from "../../cells/text.ts";
import { parseRecordedMapping } from "../../import/list/saved-mapping.ts";
import { computeYearlyPension, type Person } from "../../kernel/obligation/person.ts";
import { formatMoneyAmount } from "../../messages/language.ts";
import { fieldTexts } from "../../messages/lists.ts";
import { comparisonTexts } from "../../messages/run-questions.ts";
import { needsSalary } from "../../valuation/lists/person-reader.ts";
import {
  type BenefitStaff,
  type ComparedPerson,
  type Comparison,
  createSubject,
  findPensionClaim,
} from "./comparison.ts";
import { askAboutPeople, describeChange, type Subject } from "./person-questions.ts";
import { type AmountFieldKey, listCorrectingUnitAnswers } from "./unit-answers.ts";

/** Bounds on this year's amount divided by last year's. */
type RatioBounds = readonly [min: number, max: number];

const USUAL_RATIOS = {
  /** Admits a move between full time and 15 hours a week. */
  salary: [1 / 2.75, 2.75],
  promise: [1 / 1.5, 1.5],
  retirement: [0.5, 1.5],
  /** A vested or an invalidity pension is a part of the promise. */
  earlyExit: [0.2, 1.5],
  inPayment: [0.9, 1.15],
  /** For most amounts of a column. It excludes a mix-up of 12 and 14 payments. */
  column: [0.95, 1.15],
} as const satisfies Record<string, RatioBounds>;

/** A column has jumped if this share of its amounts has, in one direction. */
const COLUMN_SHARE = 0.75;
/** With fewer people, only the bounds for one person apply. */
const MIN_COLUMN_COUNT = 3;
/** The ratios that count as one factor, relative to their median. */
const SAME_FACTOR: RatioBounds = [0.85, 1.15];

interface AmountChange {
  readonly person: ComparedPerson;
  readonly before: number;
  readonly after: number;
  readonly ratio: number;
  readonly isJump: boolean;
}

function isWithin(ratio: number, [min, max]: RatioBounds): boolean {
  return ratio >= min && ratio <= max;
}

/** A share of pay counts with the default number of salaries, so that both years compare alike. */
export function sumYearlyPensions(rows: readonly Person[]): number {
  return rows.reduce((sum, row) => sum + computeYearlyPension(row, {}), 0);
}

function hasShare({ pensionShare }: Person): boolean {
  return pensionShare !== undefined;
}

/** Only a salary on which a claim depends is compared. */
function findSalaryChange({ thisYear }: Comparison, person: ComparedPerson): AmountChange | undefined {
  for (const claim of person.claims) {
    const [before, after] = [claim.before.at(0)?.salary, claim.after.at(0)?.salary];
    if (before === undefined || after === undefined || before + after === 0) continue;
    if (!needsSalary((thisYear[claim.benefit] as BenefitStaff).scope) && !claim.after.some(hasShare)) continue;
    return { person, before, after, ratio: after / before, isJump: !isWithin(after / before, USUAL_RATIOS.salary) };
  }
  return undefined;
}

function isUsualPensionRatio(ratio: number, was: Person, is: Person): boolean {
  if (was.status !== "active") {
    return isWithin(ratio, was.status === is.status ? USUAL_RATIOS.inPayment : USUAL_RATIOS.retirement);
  }
  if (is.status !== "active") {
    return isWithin(ratio, USUAL_RATIOS[is.status === "retired" ? "retirement" : "earlyExit"]);
  }
  const payRatio = (is.salary ?? NaN) / (was.salary ?? NaN);
  const followsPay = isWithin(ratio, USUAL_RATIOS.salary) && isWithin(ratio / payRatio, USUAL_RATIOS.promise);
  return followsPay || isWithin(ratio, USUAL_RATIOS.promise);
}

function findPensionChange({ previous, inputs }: Comparison, person: ComparedPerson): AmountChange | undefined {
  const claim = findPensionClaim(person);
  if (!claim || claim.before.length === 0 || claim.after.length === 0) return undefined;
  if (claim.after.every(({ endDate = Infinity }) => endDate <= inputs.date)) return undefined;
  const sumShares = (rows: readonly Person[]): number => rows.reduce((sum, row) => sum + (row.pensionShare ?? NaN), 0);
  // An unchanged share of pay moves with the salary, which is compared by itself.
  if (sumShares(claim.before) === sumShares(claim.after)) return undefined;
  const [before, after] = [sumYearlyPensions(claim.before), sumYearlyPensions(claim.after)];
  if (before === 0 && after === 0) return undefined;
  const ratio = after / before;
  const isUsual = (value: number): boolean => isUsualPensionRatio(value, claim.before[0], claim.after[0]);
  // A layer dated in the year records a deliberate rise or cut.
  const oldLayers = claim.after.filter(({ promise = 0 }) => promise <= previous.date);
  const isExplained = isWithin(ratio, [0, USUAL_RATIOS.salary[1]]) && isUsual(sumYearlyPensions(oldLayers) / before);
  return { person, before, after, ratio, isJump: !isUsual(ratio) && !isExplained };
}

/** The changes to ask about: each jump, and all that are part of a jump of the column. */
function selectJumps(changes: readonly AmountChange[]): AmountChange[] {
  const [min, max] = USUAL_RATIOS.column;
  const directions = [({ ratio }: AmountChange) => ratio < min, ({ ratio }: AmountChange) => ratio > max];
  const threshold = Math.max(MIN_COLUMN_COUNT, COLUMN_SHARE * changes.length);
  const isInColumnJump = directions.find((isInDirection) => changes.filter(isInDirection).length >= threshold);
  return changes.filter((change) => change.isJump || isInColumnJump?.(change));
}

/** The factor that most of a column's `count` amounts share, if there is one. */
function findCommonFactor(jumps: readonly AmountChange[], count: number): number | undefined {
  const factor = computeMedian(jumps.map(({ ratio }) => ratio));
  const sharedCount = jumps.filter(({ ratio }) => isWithin(ratio / factor, SAME_FACTOR)).length;
  return sharedCount >= COLUMN_SHARE * count ? factor : undefined;
}

function askAboutField(comparison: Comparison, field: AmountFieldKey, collector: QuestionCollector): void {
  const findChange = field === "salary" ? findSalaryChange : findPensionChange;
  const changes = comparison.people.flatMap((person) => findChange(comparison, person) ?? []);
  const jumps = selectJumps(changes);
  if (jumps.length === 0) return;
  const subjects = jumps.map(({ person, before, after }): Subject =>
    createSubject(
      comparison,
      person,
      describeChange(before, after, (amount) => Math.round(100 * amount) / 100, formatMoneyAmount),
    ),
  );
  const factor = findCommonFactor(jumps, changes.length);
  const columns =
    parseRecordedMapping(comparison.inputs.mapping)?.columns.filter((choice) => choice.field === field) ?? [];
  const unitAnswers = factor
    ? listCorrectingUnitAnswers(field, columns, (correction) => isWithin(factor * correction, USUAL_RATIOS.column))
    : [];
  const isColumnJump = factor !== undefined && (jumps.length > 1 || unitAnswers.length > 0);
  const isOpen = askAboutPeople(collector, {
    topic: `${field}-jump`,
    subjects,
    text: isColumnJump ? comparisonTexts.columnJump : comparisonTexts[`${field}Jump`],
    details: {
      column: columns.length > 0 ? columns.map(({ column }) => quoteCell(column)) : fieldTexts[field],
      factor: Number((factor ?? 1).toPrecision(3)),
    },
  });
  if (!isOpen) return;
  const [question] = collector.open.splice(-1);
  collector.open.push({ ...question, answers: [...question.answers, ...unitAnswers] });
}

export function askAboutAmountJumps(comparison: Comparison, collector: QuestionCollector): void {
  askAboutField(comparison, "salary", collector);
  askAboutField(comparison, "pension", collector);
}
