import { compareTexts } from "../../messages/basis.ts";
import { listBuiltInTableRemarks } from "../../messages/built-in-tables.ts";
import { annuityBenefitTexts, calculatorTexts, stateTexts } from "../../messages/calculator.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { basicsTexts } from "../../messages/help.ts";
import { translate } from "../../messages/language.ts";
import { groupTexts } from "../../messages/pane.ts";
import { RowWriter } from "../../sheets/row-writer.ts";
import type { Sheet, SheetCell } from "../../sheets/sheet.ts";
import { VALUE_FORMAT } from "../../sheets/styles.ts";
import { buildRatesSheet, writeBasisRows } from "../calculator/value-sheets.ts";
import {
  BENEFITS_BY_STATE,
  describeBasisConventions,
  evaluateAnnuityCall,
  evaluateRatesCall,
  type MainBenefit,
  type MemberState,
  type ResultWithFormula,
  splitRateColumns,
} from "../calculator/values.ts";
import { getPaneTableTitle } from "../components/table-picker.tsx";
import type { AnnuityBasis } from "../state/annuity-options.ts";
import { hasGroups } from "../state/basis.ts";
import type { PaneTable } from "../state/tables.ts";

/** One of the two sides of a comparison. Their bases differ only in the table and the group. */
export interface ComparisonSide {
  readonly letter: "A" | "B";
  readonly basis: AnnuityBasis;
  readonly table: PaneTable;
}

export type ComparisonSides = readonly [ComparisonSide, ComparisonSide];

export interface ValueChange {
  readonly state: MemberState;
  readonly benefit: MainBenefit;
  readonly answers: readonly ResultWithFormula<number>[];
  /** B / A − 1; undefined where a value is missing or A is 0. */
  readonly change?: number;
}

export function formatSideTitle({ basis, table }: ComparisonSide): string {
  return hasGroups(table)
    ? `${getPaneTableTitle(table)}, ${translate(groupTexts[basis.group])}`
    : getPaneTableTitle(table);
}

export function computeValueChanges(sides: ComparisonSides): ValueChange[] {
  return BENEFITS_BY_STATE.flatMap(([state, benefits]) =>
    benefits.map((benefit) => {
      const answers = sides.map(({ basis, table }) => evaluateAnnuityCall(basis, table, benefit));
      const [from, to] = answers.map(({ result }) => result);
      return {
        state,
        benefit,
        answers,
        change: typeof from === "number" && typeof to === "number" && from !== 0 ? to / from - 1 : undefined,
      };
    }),
  );
}

/** One rate of both sides over all the ages that either has. */
export function alignRatesByAge(
  sides: ComparisonSides,
  kind: string,
): { ages: number[]; rates: (number | undefined)[][] } {
  const byAge = sides.map(({ basis, table }) => {
    const { result } = evaluateRatesCall(basis, table);
    if (result instanceof Error) return new Map();
    const columns = splitRateColumns(result);
    const ages = columns.get("age") as number[];
    return new Map(
      (columns.get(kind) ?? []).flatMap((rate, row) => (typeof rate === "number" ? [[ages[row], rate]] : [])),
    );
  });
  const ages = [...new Set(byAge.flatMap((rates): number[] => [...rates.keys()]))].sort((a, b) => a - b);
  return { ages, rates: byAge.map((rates) => ages.map((age) => rates.get(age))) };
}

function buildChangesSheet(sides: ComparisonSides, live: boolean): Sheet {
  const writer = new RowWriter().add([translate(compareTexts.changes)], "title");
  for (const side of sides) writer.add([translate(compareTexts.table, { side: side.letter }), formatSideTitle(side)]);
  writeBasisRows(writer, sides[0].basis, [
    "interest",
    "sex",
    "valuationYear",
    "birthYear",
    "age",
    "spouseBirthYear",
    "pensionAge",
    "frequency",
  ]);
  writer.section([
    translate(compareTexts.benefit),
    translate(basicsTexts.code),
    "A",
    "B",
    translate(compareTexts.change),
  ]);

  const cellOf = ({ result, formula }: ResultWithFormula<number>): SheetCell =>
    result instanceof Error ? null : live ? { ...formula, value: result } : result;
  const changes = computeValueChanges(sides);
  for (const { state, benefit, answers, change } of changes) {
    const [a, b] = [writer.next(2), writer.next(3)];
    writer.format(2, 3, { numberFormat: VALUE_FORMAT }).format(4, 4, { numberFormat: "0.00%" });
    writer.add([
      `${translate(stateTexts[state])}: ${translate(annuityBenefitTexts[benefit])}`,
      benefit,
      ...answers.map(cellOf),
      change === undefined ? null : { formula: `${b}/${a}-1`, value: change },
    ]);
  }

  writer.add();
  const remarks = new Set(sides.flatMap(({ table }) => listBuiltInTableRemarks(table.id)));
  for (const note of [...listComparisonNotes(sides, changes), ...remarks]) writer.add([note], "note");
  return {
    name: translate(compareTexts.sheet),
    rows: writer.rows,
    formats: writer.formats,
    columnWidths: [56, 7, 12, 12, 12],
  };
}

/** The present values and the rates of both sides. With `live`, the present values are formulas. */
export function buildComparisonSheets(sides: ComparisonSides, live: boolean): Sheet[] {
  const rateSheets = sides.flatMap(({ letter, basis, table }) => {
    const { result } = evaluateRatesCall(basis, table);
    const name = `${translate(calculatorTexts.ratesSheet)} ${letter}`;
    return result instanceof Error ? [] : [buildRatesSheet(name, basis, table, result)];
  });
  return [buildChangesSheet(sides, live), ...rateSheets];
}

/** Why values are missing, and the conventions of both sides. */
export function listComparisonNotes(sides: ComparisonSides, changes: readonly ValueChange[]): string[] {
  const reasons = changes.flatMap(({ answers }) =>
    answers.flatMap(({ result }, index) =>
      result instanceof Error ? [`${sides[index].letter}: ${formatErrorMessage(result)}`] : [],
    ),
  );
  return [
    ...new Set(reasons),
    ...sides.map(({ letter, basis, table }) => `${letter}: ${describeBasisConventions(basis, table)}`),
  ];
}
