// The sheet "Berechnungen" solves Liebmann's differential equations by the quadrature of transitions.ts, a row a step.
import { formatCellAddress, formatRangeAddress } from "../../../cells/addresses.ts";
import { computeIntegral, QUADRATURE_NODES } from "../../../kernel/quadrature.ts";
import { advanceStocks, ALL_ACTIVE_STOCKS } from "../../../kernel/tables/avoe1999p/stocks.ts";
import { computeTransitions, type TransitionProbabilities } from "../../../kernel/tables/avoe1999p/transitions.ts";
import { RADIX } from "../../../kernel/valuation/commutation.ts";
import { translate } from "../../../messages/language.ts";
import { CALCULATION_TEXTS as TEXTS, NODE_HEADINGS, STEP_HEADINGS } from "../../../messages/rg99-formulas.ts";
import { createAbsoluteReference, quoteSheetName } from "../../formula.ts";
import { createFormulaCell } from "../../formula-workbook/age-layout.ts";
import { createHeaderFormats } from "../../labelled-header.ts";
import type { Sheet, SheetCell } from "../../sheet.ts";
import { RATE_FORMAT } from "../../styles.ts";
import type { Rg99Names } from "../layout.ts";
import { RG99_AGES, RG99_HEADER_ROW } from "../results.ts";
import {
  formatInvalidityFormula,
  formatInvalidMortalityFormula,
  formatMeanMortalityFormula,
  formatMortalityFormula,
} from "./curves.ts";
import type { Rg99Selection } from "./selection.ts";

/** Two of a year's steps may have to begin at the kinks x1 and x2 of the invalidity intensity. */
const STEPS_A_YEAR = 3;

export type StepColumn = keyof typeof STEP_HEADINGS;
type NodeColumns = keyof typeof NODE_HEADINGS;

const STEP_COLUMNS = Object.keys(STEP_HEADINGS) as StepColumn[];
const NODE_COLUMNS = Object.keys(NODE_HEADINGS) as NodeColumns[];

export interface Rg99Calculation {
  readonly sheet: Sheet;
  /** References from another sheet: to all steps' errors, to a year's steps, and to its first step. */
  readonly errors: string;
  year(column: StepColumn, age: number): string;
  start(column: StepColumn, age: number): string;
}

/** One step, with the add-in's own figures for it. */
interface Step {
  readonly row: number;
  readonly age: number;
  /** 0 for the first step of a year. */
  readonly part: number;
  readonly from: number;
  readonly to: number;
  readonly span: TransitionProbabilities;
  readonly stocks: Readonly<Record<"La" | "Li" | "Lp" | "share", number>>;
}

const rowOf = (age: number): number => RG99_HEADER_ROW + 1 + STEPS_A_YEAR * (age - RG99_AGES[0]);
const at = (column: StepColumn, row: number): string => formatCellAddress(row, STEP_COLUMNS.indexOf(column));
const firstNode = (columns: NodeColumns): number =>
  STEP_COLUMNS.length + QUADRATURE_NODES.length * NODE_COLUMNS.indexOf(columns);
const nodes = (columns: NodeColumns, row: number): string =>
  formatRangeAddress({ row, column: firstNode(columns), rows: 1, columns: QUADRATURE_NODES.length });

function stepsOf({ member: { parameters, intensities } }: Rg99Selection): Step[] {
  const { x1, x2 } = parameters;
  const steps: Step[] = [];
  let [stocks, pensioners] = [{ ...ALL_ACTIVE_STOCKS, actives: RADIX }, RADIX];
  for (const age of RG99_AGES) {
    const isInside = (kink: number): boolean => kink > age && kink < age + 1;
    const second = isInside(x1) ? x1 : isInside(x2) ? (age + x2) / 2 : age + 1 / 3;
    const bounds = [age, second, isInside(x2) ? x2 : (second + age + 1) / 2, age + 1];
    for (let part = 0, share = 1; part < STEPS_A_YEAR; part++) {
      const [from, to] = bounds.slice(part);
      const span = computeTransitions(intensities, from, to);
      const atStart = { La: stocks.actives, Li: stocks.invalids, Lp: pensioners, share };
      steps.push({ row: rowOf(age) + part, age, part, from, to, span, stocks: atStart });
      stocks = advanceStocks(stocks, span);
      pensioners *= Math.exp(-span.pensionerHazard);
      share *= span.staysActive;
    }
  }
  return steps;
}

function startFormula({ name }: Rg99Selection, { row, part }: Step): string {
  const age = at("age", row);
  const isInside = (kink: string): string => `AND(${name(kink)}>${age},${name(kink)}<${age}+1)`;
  if (part === 0) return age;
  return part === 1
    ? `IF(${isInside("x1")},${name("x1")},IF(${isInside("x2")},(${age}+${name("x2")})/2,${age}+1/3))`
    : `IF(${isInside("x2")},${name("x2")},(${at("from", row - 1)}+${age}+1)/2)`;
}

function stepCells(selection: Rg99Selection, step: Step): Record<StepColumn, SheetCell> {
  const { name, member, spouse } = selection;
  const { row, age, part, from, to, span, stocks } = step;
  const [own, before] = [row, row - 1].map((of) => (column: StepColumn) => at(column, of));
  const overStep = (...factors: string[]): string => `${own("h")}*SUMPRODUCT(${name("weights")},${factors.join(",")})`;
  const [active, death, nu] = (["active", "mu_a", "nu"] as const).map((columns) => nodes(columns, row));
  const hazard = (curve: "pensioner" | "widow"): string =>
    `${own("h")}*${formatMeanMortalityFormula(name, curve, own("age"), nodes("t", row))}`;
  const stock = (
    column: keyof Step["stocks"],
    formula: string,
    isFirst: boolean = row === rowOf(RG99_AGES[0]),
  ): SheetCell => (isFirst ? stocks[column] : createFormulaCell(formula, stocks[column]));
  const end = part === STEPS_A_YEAR - 1 ? `${own("age")}+1` : at("from", row + 1);
  const exits = (t: number): number => member.intensities.active(t) + member.intensities.invalidity(t);
  return {
    age,
    from: createFormulaCell(startFormula(selection, step), from),
    h: createFormulaCell(`IF(${name("inputsValid")}=1,${end}-${own("from")},NA())`, to - from),
    La: stock("La", `${before("La")}*EXP(-${before("H_a")})`),
    Li: stock("Li", `${before("Li")}*EXP(-${before("H_i")})+${before("La")}*${before("invalid")}`),
    Lp: stock("Lp", `${before("Lp")}*EXP(-${before("H_p")})`),
    share: stock("share", `${before("share")}*EXP(-${before("H_a")})`, part === 0),
    H_a: createFormulaCell(overStep(`${death}+${nu}`), computeIntegral(exits, from, to)),
    H_i: createFormulaCell(overStep(nodes("mu_i", row)), span.invalidHazard),
    H_p: createFormulaCell(hazard("pensioner"), span.pensionerHazard),
    H_w: createFormulaCell(hazard("widow"), computeIntegral(spouse.intensities.widow, from, to)),
    dies: createFormulaCell(overStep(active, death), span.diesActive),
    disabled: createFormulaCell(overStep(active, nu), span.becomesInvalid),
    invalid: createFormulaCell(overStep(active, nu, nodes("survives", row)), span.activeToInvalid),
    error: createFormulaCell(`ROUND(ABS(EXP(-${own("H_a")})+${own("dies")}+${own("disabled")}-1),10)`, 0),
  };
}

function nodeCells(
  { name, member: { intensities } }: Rg99Selection,
  { row, from, to }: Step,
  n: number,
): Record<NodeColumns, SheetCell> {
  const [node, t] = [formatCellAddress(row, firstNode("t") + n), from + (to - from) * QUADRATURE_NODES[n]];
  const soFar = (integrand: string): string =>
    `${at("h", row)}*SUMPRODUCT(${name(`weights_to_${n + 1}`)},${integrand})`;
  return {
    t: createFormulaCell(`${at("from", row)}+${at("h", row)}*INDEX(${name("nodes")},1,${n + 1})`, t),
    mu_a: createFormulaCell(formatMortalityFormula(name, "active", node), intensities.active(t)),
    nu: createFormulaCell(formatInvalidityFormula(name, node), intensities.invalidity(t)),
    mu_i: createFormulaCell(formatInvalidMortalityFormula(name, node), intensities.invalid(t)),
    active: createFormulaCell(
      `EXP(-${soFar(`${nodes("mu_a", row)}+${nodes("nu", row)}`)})`,
      computeTransitions(intensities, from, t).staysActive,
    ),
    survives: createFormulaCell(
      `EXP(${soFar(nodes("mu_i", row))}-${at("H_i", row)})`,
      Math.exp(-computeIntegral(intensities.invalid, t, to)),
    ),
  };
}

function sheetOf(selection: Rg99Selection, { calculation: name, selection: sheet }: Rg99Names): Sheet {
  const steps = stepsOf(selection).map((step) => {
    const [cells, atNodes] = [
      stepCells(selection, step),
      QUADRATURE_NODES.map((_, n) => nodeCells(selection, step, n)),
    ];
    return [
      ...STEP_COLUMNS.map((column) => cells[column]),
      ...NODE_COLUMNS.flatMap((columns) => atNodes.map((node) => node[columns])),
    ];
  });
  const headings = [
    ...Object.values(STEP_HEADINGS),
    ...NODE_COLUMNS.flatMap((columns) => QUADRATURE_NODES.map(() => NODE_HEADINGS[columns])),
  ];
  const codes = [
    ...STEP_COLUMNS,
    ...NODE_COLUMNS.flatMap((columns) => QUADRATURE_NODES.map((_, n) => `${columns}(${n + 1})`)),
  ];
  const figures = (column: number, columns: number, numberFormat: string): { range: string; numberFormat: string } => ({
    range: formatRangeAddress({ row: RG99_HEADER_ROW + 1, column, rows: steps.length, columns }),
    numberFormat,
  });
  return {
    name,
    rows: [
      [translate(TEXTS.title)],
      [translate(TEXTS.equations)],
      [translate(TEXTS.method, { sheet })],
      headings.map((heading) => translate(heading)),
      codes,
      ...steps,
    ],
    formats: [
      { range: "A1", style: "title" },
      { range: "A2:A3", style: "note" },
      ...createHeaderFormats({ row: RG99_HEADER_ROW - 1, column: 0 }, codes.length),
      figures(1, codes.length - 1, RATE_FORMAT),
      figures(STEP_COLUMNS.indexOf("from"), 2, "0.0000"),
      figures(STEP_COLUMNS.indexOf("La"), 3, "#,##0.00"),
      figures(firstNode("t"), QUADRATURE_NODES.length, "0.0000"),
    ],
    columnWidths: [7, 10, 10, ...Array<number>(codes.length - 3).fill(12)],
    // The figures at the quadrature's nodes would fill twenty more pages.
    print: {
      area: formatRangeAddress({
        row: 0,
        column: 0,
        rows: RG99_HEADER_ROW + 1 + steps.length,
        columns: STEP_COLUMNS.length,
      }),
    },
    frozenRows: RG99_HEADER_ROW + 1,
  };
}

export function buildRg99Calculation(selection: Rg99Selection, names: Rg99Names): Rg99Calculation {
  const prefix = `${quoteSheetName(names.calculation)}!`;
  const errors = `${at("error", rowOf(RG99_AGES[0]))}:${at("error", rowOf(RG99_AGES[0] + RG99_AGES.length) - 1)}`;
  return {
    sheet: sheetOf(selection, names),
    errors: createAbsoluteReference(errors, names.calculation).formula,
    year: (column, age) => `${prefix}${at(column, rowOf(age))}:${at(column, rowOf(age + 1) - 1)}`,
    start: (column, age) => prefix + at(column, rowOf(age)),
  };
}
