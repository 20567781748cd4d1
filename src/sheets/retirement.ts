import { formatRangeAddress, getGridSize } from "../cells/addresses.ts";
import type { Grid } from "../cells/cell.ts";
import { AVOE_ANNUITY } from "../functions/core/index.ts";
import { AVOE_RETIREMENT_ANNUITY, AVOE_RETIREMENT_RATES, AVOE_RETIREMENT_STOCKS } from "../functions/markov/index.ts";
import type { Argument } from "../functions/runtime/arguments.ts";
import type { WorksheetFunction } from "../functions/runtime/define-function.ts";
import { joinOptions } from "../functions/runtime/options.ts";
import { AVOE1999P } from "../kernel/tables/avoe1999p/source.ts";
import { listBuiltInTableRemarks } from "../messages/built-in-tables.ts";
import { annuityBenefitTexts } from "../messages/calculator.ts";
import { translate } from "../messages/language.ts";
import { sexLetters } from "../messages/lists.ts";
import { basisTexts } from "../messages/pane.ts";
import { portfolioTexts } from "../messages/portfolio.ts";
import { retirementTexts as texts } from "../messages/retirement.ts";
import { createAbsoluteReference, createCallFormula, type FormulaArgument } from "./formula.ts";
import { createUniqueSheetNames } from "./names.ts";
import { putResult } from "./result-block.ts";
import { toSheetCell } from "./result-cells.ts";
import { RowWriter } from "./row-writer.ts";
import { SheetBuilder } from "./sheet-builder.ts";
import type { Formula, Sheet, SheetCell } from "./sheet.ts";
import { PERCENT_FORMAT, VALUE_FORMAT } from "./styles.ts";

const MEMBER_KEYS = ["sex", "birthYear", "age", "interest", "pensionAge", "frequency"] as const;
const BENEFITS = ["ap", "ai", "a"] as const;
const ROWS_PER_YEAR = "rowsPerYear=4";
const GAP_WIDTH = 3;

export interface RetirementSetup extends Readonly<Record<Exclude<(typeof MEMBER_KEYS)[number], "sex">, number>> {
  readonly sex: string;
  /** The options that AVOE_ANNUITY takes too. */
  readonly options: string;
  readonly earlySurcharge: boolean;
  readonly schedule: Grid;
  readonly madeUp: boolean;
}

/** The results of all calls of a comparison, or their formulas. */
export interface RetirementFigures<Single, Table = Single> {
  readonly values: readonly {
    readonly benefit: (typeof BENEFITS)[number];
    readonly fixed: Single;
    readonly variable: Single;
  }[];
  readonly rates: Table;
  readonly stocks: Table;
}

type OptionsKey = "options" | "variableOptions" | "tableOptions";
type CallArguments<T> = Readonly<Record<(typeof MEMBER_KEYS)[number] | "schedule" | OptionsKey, T>>;

/** The one list of calls behind both the results and the formulas. */
function mapCalls<T, R>(
  args: CallArguments<T>,
  call: (worksheetFunction: WorksheetFunction, ...args: (T | string)[]) => R,
): RetirementFigures<R> {
  const { sex, birthYear, age, interest, pensionAge, frequency, schedule } = args;
  const member = [AVOE1999P, sex, birthYear, age, interest];
  return {
    values: BENEFITS.map((benefit) => ({
      benefit,
      // This function refuses more options, so its refusal comes first.
      variable: call(
        AVOE_RETIREMENT_ANNUITY,
        ...member,
        schedule,
        benefit,
        pensionAge,
        frequency,
        args.variableOptions,
      ),
      fixed: call(AVOE_ANNUITY, ...member, benefit, pensionAge, frequency, args.options),
    })),
    rates: call(AVOE_RETIREMENT_RATES, AVOE1999P, sex, birthYear, schedule, args.tableOptions),
    stocks: call(AVOE_RETIREMENT_STOCKS, AVOE1999P, sex, birthYear, schedule, pensionAge, args.tableOptions),
  };
}

/** `latestAge` retires the remaining actives at the pension age in the rates and stocks, as in the present values. */
function formatCallOptions({ options, earlySurcharge, pensionAge }: RetirementSetup): Record<OptionsKey, string> {
  const variableOptions = joinOptions(options, earlySurcharge && "earlySurcharge=true");
  return {
    options,
    variableOptions,
    tableOptions: joinOptions(variableOptions, `latestAge=${pensionAge}`, ROWS_PER_YEAR),
  };
}

function createFormulas(args: CallArguments<FormulaArgument>): RetirementFigures<Formula> {
  return mapCalls(args, ({ declaration }, ...callArguments) => createCallFormula(declaration.name, ...callArguments));
}

export function computeRetirementResults(setup: RetirementSetup): RetirementFigures<number, Grid> {
  const args: CallArguments<Argument> = { ...setup, ...formatCallOptions(setup) };
  return mapCalls(args, (compute, ...callArguments) => compute(...callArguments)) as RetirementFigures<number, Grid>;
}

/** `schedule` refers to the cells of `setup.schedule`. */
export function createRetirementFormulas(
  setup: RetirementSetup,
  schedule: FormulaArgument,
): RetirementFigures<Formula> {
  return createFormulas({ ...setup, ...formatCallOptions(setup), schedule });
}

/** Writes the inputs, and returns the formulas that read them. */
function writeInputs(
  writer: RowWriter,
  setup: RetirementSetup,
  live: boolean,
  sheetName: string,
): RetirementFigures<Formula> {
  function writeInput(label: string, value: SheetCell, numberFormat?: string): Formula {
    const reference = createAbsoluteReference(writer.next(1), sheetName);
    writer.format(1, 1, { align: "left", style: live ? "input" : undefined, numberFormat }).add([label, value]);
    return reference;
  }
  const shown = { ...setup, sex: translate(sexLetters[setup.sex as keyof typeof sexLetters]) };
  const member = Object.fromEntries(
    MEMBER_KEYS.map((key) => [
      key,
      writeInput(translate(basisTexts[key]), shown[key], key === "interest" ? PERCENT_FORMAT : undefined),
    ]),
  ) as Record<(typeof MEMBER_KEYS)[number], Formula>;
  const surcharge = writeInput(translate(texts.earlySurcharge), translate(setup.earlySurcharge ? texts.yes : texts.no));
  const options = writeInput(translate(portfolioTexts.options), setup.options);

  writer.add().add([translate(setup.madeUp ? texts.madeUp : texts.schedule)], "subtitle");
  const area = { row: writer.rows.length, column: 0, ...getGridSize(setup.schedule) };
  setup.schedule.forEach((row, index) => writer.add(row.map(toSheetCell), index === 0 ? "header" : undefined));
  const variable = `${options.formula}&"; earlySurcharge="&${surcharge.formula}`;
  return createFormulas({
    ...member,
    schedule: createAbsoluteReference(formatRangeAddress(area), sheetName),
    options,
    variableOptions: { formula: variable },
    tableOptions: { formula: `${variable}&"; ${ROWS_PER_YEAR}; latestAge="&${member.pensionAge.formula}` },
  });
}

function buildTablesSheet(
  name: string,
  results: RetirementFigures<number, Grid>,
  formulas: RetirementFigures<Formula> | undefined,
): Sheet {
  const canvas = new SheetBuilder();
  canvas.put("A1", [[translate(texts.tablesSheet)]], { style: "title" });
  const widths: number[] = [];
  for (const [key, format] of [
    ["rates", VALUE_FORMAT],
    ["stocks", "#,##0"],
  ] as const) {
    if (widths.length > 0) widths.push(GAP_WIDTH);
    const numberFormat = (header: string): string => (header === "age" ? "0.00" : format);
    const block = { grid: results[key], formula: formulas?.[key], mostRows: results.stocks.length, numberFormat };
    putResult(canvas, { row: 1, column: widths.length }, block);
    widths.push(...results[key][0].map(() => 9));
  }
  return { name, ...canvas.contents(), columnWidths: widths };
}

/** The inputs with the present values, and the rates and stocks: with `live` as formulas, otherwise as numbers. */
export function buildRetirementSheets(setup: RetirementSetup, live: boolean, takenSheets: readonly string[]): Sheet[] {
  const results = computeRetirementResults(setup);
  const title = translate(texts.sheet);
  const [name, tablesName] = createUniqueSheetNames([title, translate(texts.tablesSheet)], takenSheets);
  const writer = new RowWriter().add([title], "title");
  const formulas = writeInputs(writer, setup, live, name);

  writer.section([texts.expectancies, texts.fixed, texts.variable].map((text) => translate(text)));
  results.values.forEach(({ benefit, ...values }, index) => {
    const cells = (["fixed", "variable"] as const).map((key) =>
      live ? { ...formulas.values[index][key], value: values[key] } : values[key],
    );
    writer.format(1, 2, { numberFormat: VALUE_FORMAT });
    writer.add([`${translate(annuityBenefitTexts[benefit])} (${benefit})`, ...cells]);
  });
  writer.add();
  for (const note of [translate(texts.latestAge), ...listBuiltInTableRemarks(AVOE1999P)]) writer.add([note], "note");
  return [
    { name, rows: writer.rows, formats: writer.formats, columnWidths: [44, 22, 22] },
    buildTablesSheet(tablesName, results, live ? formulas : undefined),
  ];
}
