// Asks about settings that are valid but outside the usual range of their declaration.
import type { Grid } from "../../cells/cell.ts";
import { formatKeySubject, type QuestionCollector } from "../../cells/lists/questions.ts";
import type { UsualRange } from "../../functions/year-end/options/declaration.ts";
import {
  planParameter,
  yearEndInterestParameter,
  yearEndWithdrawalParameter,
} from "../../functions/year-end/parameters.ts";
import { STAFF_BENEFITS } from "../../kernel/obligation/valuation.ts";
import { translate } from "../../messages/language.ts";
import { planColumnTexts, runAnswerTexts, unusualValueTexts } from "../../messages/run-questions.ts";
import { getSettingLabel, SETTING_DECLARATIONS } from "../setting-declarations.ts";
import type { ReportSettings, SettingValue } from "../settings.ts";
import { KEEP_CHOICES } from "./person-questions.ts";
import { formatBounds, formatFigure, isUsual, roundFigure } from "./usual-range.ts";

/** A value that was probably meant. */
interface Correction {
  readonly choice: string;
  readonly label: string;
  readonly value: SettingValue;
}

interface UnusualSetting {
  /** The part of the question's key that changes with the value. */
  readonly subject: string;
  /** The unusual figures as text, and the range that they are outside of. */
  readonly details: Readonly<Record<"value" | "min" | "max", string>>;
  readonly corrections: readonly Correction[];
}

/** A mix-up of percentage and fraction is likelier than a slipped decimal. */
const CORRECTION_FACTORS = [0.01, 100, 0.1, 10] as const;
const MAX_QUOTED_FIGURES = 5;
/** The lowest usual spot rate at the short end of a curve. */
const MIN_SHORT_RATE = -0.01;

function formatFigures(values: readonly number[], isPercent: boolean): string {
  const quoted = [...new Set(values)].map((value) => formatFigure(value, isPercent));
  return [...quoted.slice(0, MAX_QUOTED_FIGURES), ...(quoted.length > MAX_QUOTED_FIGURES ? ["…"] : [])].join("; ");
}

function checkNumber(value: number, range: UsualRange, isPercent: boolean): UnusualSetting | undefined {
  if (isUsual(value, range)) return undefined;
  const formatCode = (figure: number): string => (isPercent ? `${roundFigure(100 * figure)}%` : String(figure));
  const candidates = isPercent ? CORRECTION_FACTORS.map((factor) => roundFigure(factor * value)) : [];
  const corrections = candidates
    .filter((candidate) => isUsual(candidate, range))
    .slice(0, 1)
    .map((candidate) => ({
      choice: formatCode(candidate),
      label: translate(runAnswerTexts.useValue, { value: formatFigure(candidate, true) }),
      value: candidate,
    }));
  const details = { value: formatFigure(value, isPercent), ...formatBounds(range, isPercent) };
  return { subject: String(value), details, corrections };
}

/** A range of rates as its header and its rows of a term, age or service with a rate. */
function readRateRows(name: string, grid: Grid): [header: string[], rows: [number, number][]] {
  if (name === "interest") {
    return [["years", "rate"], yearEndInterestParameter.read(grid)?.spots.map(({ term, rate }) => [term, rate]) ?? []];
  }
  const { by = "age", rates = [] } = yearEndWithdrawalParameter.read(grid) ?? {};
  const rows = Array.from(rates, (rate, index): [number, number] => [index, rate]);
  return [
    [by, "withdrawal"],
    rows.slice(
      rows.findIndex(([, rate]) => rate > 0),
      rows.findLastIndex(([, rate]) => rate > 0) + 1,
    ),
  ];
}

/** Rates below the range are usual at the short end of a curve, and at any age for withdrawal, unless all are. */
function listUnusualRates(name: string, rates: readonly number[], range: UsualRange): number[] {
  const firstUsual = rates.findIndex((rate) => rate >= range.min);
  const isExempt = (rate: number, index: number): boolean =>
    firstUsual >= 0 && rate < range.min && rate >= MIN_SHORT_RATE && (name !== "interest" || index < firstUsual);
  return rates.filter((rate, index) => !isUsual(rate, range) && !isExempt(rate, index));
}

function checkRates(name: string, grid: Grid, declared: UsualRange): UnusualSetting | undefined {
  const range = { ...declared, max: declared.maxInGrid ?? declared.max };
  const [header, rows] = readRateRows(name, grid);
  const rates = rows.map(([, rate]) => rate);
  const unusual = listUnusualRates(name, rates, range);
  if (unusual.length === 0) return undefined;
  const scaleRates = (factor: number): number[] => rates.map((rate) => roundFigure(factor * rate));
  // One factor can only correct a range that is unusual as a whole.
  const isWholeRange = 2 * unusual.length >= rates.filter(Boolean).length;
  const corrections = (isWholeRange ? CORRECTION_FACTORS : [])
    .filter((factor) => listUnusualRates(name, scaleRates(factor), range).length === 0)
    .slice(0, 1)
    .map((factor) => ({
      choice: `x${factor}`,
      label: translate(runAnswerTexts.multiply, { factor }),
      value: [header, ...scaleRates(factor).map((rate, index) => [rows[index][0], rate])],
    }));
  const details = { value: formatFigures(unusual, true), ...formatBounds(range, true) };
  return { subject: formatKeySubject(rows.map((row) => row.join("/"))), details, corrections };
}

function checkPlan(key: string, grid: Grid): UnusualSetting | undefined {
  const benefit = STAFF_BENEFITS.find((each) => key.split(".").includes(each));
  const ranges = benefit && SETTING_DECLARATIONS.plan.usualSteps?.[benefit];
  if (!ranges) return undefined;
  const steps = planParameter.read(grid) ?? [];
  for (const column of ["years", "months", "amount"] as const) {
    const unusual = steps.map((step) => step[column]).filter((value) => !isUsual(value, ranges[column]));
    if (unusual.length === 0) continue;
    const value = `${formatFigures(unusual, false)} (${translate(planColumnTexts[column])})`;
    const subject = formatKeySubject(steps.map(({ years, months, amount }) => `${years}/${months}/${amount}`));
    return {
      subject: `${benefit}/${subject}`,
      details: { value, ...formatBounds(ranges[column], false) },
      corrections: [],
    };
  }
  return undefined;
}

function checkSetting(key: string, name: string, value: SettingValue): UnusualSetting | undefined {
  if (typeof value === "string" || !Object.hasOwn(SETTING_DECLARATIONS, name)) return undefined;
  const { usualRange, unit } = SETTING_DECLARATIONS[name];
  if (typeof value === "number") return usualRange && checkNumber(value, usualRange, unit === "percent");
  return usualRange ? checkRates(name, value, usualRange) : checkPlan(key, value);
}

/**
 * Asks once for each name and value, and returns the values that the answers put in place of those in `settings`.
 * A key needs no prefix here, so the options and the interest of a portfolio can be checked too.
 */
export function resolveUnusualSettings(settings: ReportSettings, collector: QuestionCollector): ReportSettings {
  const findings = Object.entries(settings).flatMap(([key, value]) => {
    const name = key.slice(key.lastIndexOf(".") + 1);
    const unusual = checkSetting(key, name, value);
    return unusual ? { ...unusual, key, name, isGrid: typeof value === "object" } : [];
  });
  const corrected: Record<string, SettingValue> = {};
  for (const [questionKey, group] of Map.groupBy(findings, ({ name, subject }) => `setting:${name}/${subject}`)) {
    const [{ name, details, corrections, isGrid }] = group;
    const keys = group.map(({ key }) => key);
    const setting = translate(getSettingLabel(name)) + (keys.join() === name ? "" : ` (${keys.join(", ")})`);
    const choice = collector.resolve({
      key: questionKey,
      message: translate(isGrid ? unusualValueTexts.grid : unusualValueTexts.setting, { ...details, setting }),
      choices: { ...KEEP_CHOICES, ...Object.fromEntries(corrections.map((each) => [each.choice, each.label])) },
    });
    const correction = corrections.find((each) => each.choice === choice);
    if (correction) for (const key of keys) corrected[key] = correction.value;
  }
  return corrected;
}
