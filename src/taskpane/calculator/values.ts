import type { Value } from "../../cells/cell.ts";
import type { Argument, Result } from "../../functions/runtime/arguments.ts";
import type { WorksheetFunction } from "../../functions/runtime/define-function.ts";
import { AVOE_ANNUITY, AVOE_RATES } from "../../functions/core/index.ts";
import { formatAnnuityConventions } from "../../functions/tables/conventions.ts";
import { modelOptions } from "../../functions/tables/model-options.ts";
import { isSurvivorExpectancy } from "../../kernel/valuation/benefits.ts";
import type { annuityBenefitTexts, stateTexts } from "../../messages/calculator.ts";
import { createCallFormula } from "../../sheets/formula.ts";
import type { Formula } from "../../sheets/sheet.ts";
import { type AnnuityBasis, resolveCallOptions } from "../state/annuity-options.ts";
import { tryOrError } from "../state/try-or-error.ts";
import type { PaneTable } from "../state/tables.ts";

export type MainBenefit = keyof typeof annuityBenefitTexts;
export type MemberState = keyof typeof stateTexts;

export const VALUE_DECIMALS = 4;

export const BENEFITS_BY_STATE: readonly (readonly [MemberState, readonly MainBenefit[]])[] = [
  ["active", ["ap", "ai", "aw", "a"]],
  ["pensioner", ["p", "pw"]],
  ["invalid", ["i", "ip", "iw"]],
  ["survivor", ["w"]],
];

/** The conventions of these values in words, or nothing if the options cannot be read. */
export function describeBasisConventions(basis: AnnuityBasis, pane: PaneTable): string {
  const [{ table }, options] = [pane, tryOrError(() => modelOptions.read(resolveCallOptions(basis, pane, true)))];
  if (table instanceof Error || options instanceof Error) return "";
  return formatAnnuityConventions(table, basis.frequency, options).join(" ");
}

/** A result and the formula that gives it, made from one list of arguments so that they cannot disagree. */
export interface ResultWithFormula<T> {
  readonly result: T | Error;
  readonly formula: Formula;
}

function answer<T extends Result>(
  worksheetFunction: WorksheetFunction,
  table: PaneTable,
  ...args: (string | number | undefined)[]
): ResultWithFormula<T> {
  return {
    result:
      table.table instanceof Error
        ? table.table
        : tryOrError(() => worksheetFunction(table.argument, ...(args as Argument[])) as T),
    formula: createCallFormula(worksheetFunction.declaration.name, table.inFormula, ...args),
  };
}

export function evaluateAnnuityCall(
  basis: AnnuityBasis,
  table: PaneTable,
  benefit: MainBenefit,
): ResultWithFormula<number> {
  const { sex, birthYear, age, interest, pensionAge, frequency } = basis;
  return answer(
    AVOE_ANNUITY,
    table,
    sex,
    birthYear,
    age,
    interest,
    benefit,
    pensionAge,
    frequency,
    resolveCallOptions(basis, table, isSurvivorExpectancy(benefit)) || undefined,
  );
}

/** A header and one row per age. */
export function evaluateRatesCall(basis: AnnuityBasis, table: PaneTable): ResultWithFormula<Value[][]> {
  return answer(AVOE_RATES, table, basis.sex, basis.birthYear, resolveCallOptions(basis, table, true) || undefined);
}

/** The columns of `evaluateRatesCall` by kind; the spouse's is `qw`. */
export function splitRateColumns([header, ...rows]: readonly Value[][]): Map<string, Value[]> {
  return new Map(header.map((name, column) => [String(name).split(" ")[0], rows.map((row) => row[column])]));
}
