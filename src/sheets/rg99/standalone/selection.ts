// The sheet "Auswahl": the chosen parameters with their checks, the curves' coefficients, and the quadrature's weights.
import { formatCellAddress } from "../../../cells/addresses.ts";
import { PARTIAL_QUADRATURE_WEIGHTS, QUADRATURE_NODES, QUADRATURE_WEIGHTS } from "../../../kernel/quadrature.ts";
import { createIntensities, type Intensities } from "../../../kernel/tables/avoe1999p/intensities.ts";
import type { LiebmannParameters } from "../../../kernel/tables/avoe1999p/parameters.ts";
import { getPartnerSex } from "../../../kernel/tables/basis.ts";
import { computeInstalmentCoefficients } from "../../../kernel/valuation/instalments.ts";
import { workbookTexts } from "../../../messages/formula-workbook.ts";
import { type LocalizedText, translate } from "../../../messages/language.ts";
import { CURVE_LABELS, SELECTION_TEXTS as TEXTS } from "../../../messages/rg99-formulas.ts";
import { createAbsoluteReference } from "../../formula.ts";
import { createFormulaCell } from "../../formula-workbook/age-layout.ts";
import { VALID_MARKER } from "../../formula-workbook/input-cells.ts";
import type { Formula, Sheet } from "../../sheet.ts";
import { resolveRg99Parameters, type Rg99Inputs } from "../inputs.ts";
import type { Rg99Names } from "../layout.ts";
import { ChoiceRowWriter } from "./choices.ts";
import {
  type CellNameResolver,
  computeCurveCoefficients,
  CURVE_COEFFICIENTS,
  formatCoefficientFormulas,
  formatPlausibilityCondition,
  isSpouseCurve,
  MORTALITY_CURVES,
} from "./curves.ts";
import { createValidationCell, NamedCellWriter } from "./named-cells.ts";

/** The largest error in a step's probabilities at which results are shown. */
const MAX_QUADRATURE_ERROR = "0.0000001";
const CHECK_COLUMN = 2;

export interface Rg99Life {
  readonly parameters: LiebmannParameters;
  readonly intensities: Intensities;
}

export interface Rg99Selection {
  readonly name: CellNameResolver;
  readonly member: Rg99Life;
  readonly spouse: Rg99Life;
  /** Says that all inputs are allowed, or names the first that is not. */
  readonly status: Formula;
  /** `errors` refers to the error of each step on "Berechnungen". */
  sheet(errors: string): Sheet;
}

function lifeOf(parameters: LiebmannParameters, generation: number): Rg99Life {
  return { parameters, intensities: createIntensities(parameters, generation) };
}

function addInvalidity(cells: NamedCellWriter, p: LiebmannParameters, generation: number): void {
  const { name } = cells;
  function growth(key: string, label: LocalizedText, low: string, high: string, years: string, value: number): void {
    const formula = `IF(${name(low)}=${name(high)},0,LN(${name(high)}/${name(low)})/${years})`;
    const rule = `AND(${years}>0,(${name(low)}=0)=(${name(high)}=0))`;
    const allowed = translate(key === "nu_growth" ? TEXTS.allowedNu : TEXTS.allowedSurcharges);
    cells.value(key, translate(label), createFormulaCell(formula, value || 0), [rule, allowed]);
  }
  const years = `(${name("x2")}-${name("x1")})`;
  growth("nu_growth", TEXTS.nuGrowth, "nuMin", "nuMax", years, Math.log(p.nuMax / p.nuMin) / (p.x2 - p.x1));
  const surchargeGrowth = Math.log(p.surcharge60 / p.surcharge50) / 10;
  growth("surcharge_growth", TEXTS.surchargeGrowth, "surcharge50", "surcharge60", "(60-50)", surchargeGrowth);
  const excess = `${name("makeham")}*${name("const_g")}^(${name("generation")}-1960)`;
  cells.value(
    "excess",
    translate(TEXTS.excess),
    createFormulaCell(excess, p.makeham * p.const_g ** (generation - 1960)),
  );
}

function addCurves(cells: NamedCellWriter, member: Rg99Life, spouse: Rg99Life): void {
  const { name } = cells;
  cells.section([translate(TEXTS.curves), null, translate(workbookTexts.check), ...CURVE_COEFFICIENTS]);
  for (const curve of MORTALITY_CURVES) {
    const { parameters, intensities } = isSpouseCurve(curve) ? spouse : member;
    const formulas = formatCoefficientFormulas(name, curve);
    const values = computeCurveCoefficients(
      intensities[curve === "spouse_population" ? "population" : curve],
      parameters.xMin,
    );
    CURVE_COEFFICIENTS.forEach((key, index) => cells.define(`${curve}_${key}`, CHECK_COLUMN + 1 + index));
    cells.format(1, 1, { style: "note" }).format(CHECK_COLUMN, CHECK_COLUMN, { align: "right" });
    cells.add([
      translate(CURVE_LABELS[curve]),
      `${curve}_…`,
      createValidationCell(formatPlausibilityCondition(name, curve)),
      ...CURVE_COEFFICIENTS.map((key) => createFormulaCell(formulas[key], values[key])),
    ]);
  }
  cells.add([translate(TEXTS.curvesNote)], "note");
}

function addQuadrature(cells: NamedCellWriter): void {
  const rows = [
    ["nodes", translate(TEXTS.nodes), QUADRATURE_NODES],
    ["weights", translate(TEXTS.weights), QUADRATURE_WEIGHTS],
    ...PARTIAL_QUADRATURE_WEIGHTS.map(
      (row, n) => [`weights_to_${n + 1}`, translate(TEXTS.partialWeights, { node: n + 1 }), row] as const,
    ),
  ] as const;
  cells.section([
    translate(TEXTS.quadrature),
    translate(workbookTexts.nameInFormulas),
    null,
    ...QUADRATURE_NODES.map((_, n) => n + 1),
  ]);
  for (const [key, label, figures] of rows) {
    cells.define(key, CHECK_COLUMN + 1, CHECK_COLUMN + QUADRATURE_NODES.length).format(1, 1, { style: "note" });
    cells.add([label, cells.name(key), null, ...figures]);
  }
}

/** α and β of order 1.5, the default of AVOE_ANNUITY. */
function addInstalments(cells: NamedCellWriter, { interest, frequency }: Rg99Inputs, isValid: string): void {
  const [i, m] = [cells.name("interest"), cells.name("payments")];
  const beta = `(${m}-1)/(2*${m})+(1-1/${m}^2)*(${i}/6-${i}^2/12)`;
  cells.value(
    "v",
    translate(workbookTexts.discount),
    createFormulaCell(`IF(${isValid},1/(1+${i}),NA())`, 1 / (1 + interest)),
  );
  cells.value("alpha", translate(workbookTexts.alpha), createFormulaCell("1", 1));
  cells.value(
    "beta",
    translate(TEXTS.beta),
    createFormulaCell(beta, computeInstalmentCoefficients(interest, frequency).beta),
  );
}

export function buildRg99Selection(inputs: Rg99Inputs, sheets: Rg99Names): Rg99Selection {
  const member = lifeOf(resolveRg99Parameters(inputs, inputs.sex), inputs.birthYear);
  const spouse = lifeOf(
    resolveRg99Parameters(inputs, getPartnerSex(inputs.sex)),
    inputs.spouseBirthYear ?? inputs.birthYear,
  );
  const cells = new NamedCellWriter(sheets.takenRanges);
  const choices = new ChoiceRowWriter(cells, inputs, sheets);
  const headings = [workbookTexts.value, workbookTexts.check, workbookTexts.nameInFormulas, workbookTexts.allowed];
  const section = (title: LocalizedText): void =>
    void cells.section([title, ...headings].map((text) => translate(text)));
  const since = (row: number, column: number = CHECK_COLUMN): string =>
    `${formatCellAddress(row, column)}:${formatCellAddress(cells.rows.length - 1, column)}`;
  const refused = `"${translate(workbookTexts.notAllowed)}"`;
  const allAllowed = (row: number): string => `COUNTIF(${since(row)},${refused})=0`;

  cells
    .add([translate(TEXTS.title)], "title")
    .add([translate(TEXTS.note, { parameter: sheets.parameter, constants: sheets.constants })], "note");
  const first = cells.rows.length;
  section(TEXTS.member);
  choices.addMember();
  addInvalidity(cells, member.parameters, inputs.birthYear);
  section(TEXTS.spouse);
  choices.addSpouse();
  addCurves(cells, member, spouse);
  const inputsValid = createFormulaCell(`IF(${allAllowed(first)},1,0)`, 1);
  section(TEXTS.solution);
  cells.value("inputsValid", translate(TEXTS.inputsValid), inputsValid);
  const errorRow = cells.rows.length;
  const isAccurate = `${cells.name("largestError")}<=${MAX_QUADRATURE_ERROR}`;
  cells.value("largestError", translate(TEXTS.largestError), createFormulaCell("0", 0), [
    isAccurate,
    translate(TEXTS.allowedError),
  ]);
  cells.value("solved", translate(TEXTS.solved), createFormulaCell(`IF(${allAllowed(first)},1,0)`, 1));
  section(TEXTS.terms);
  const terms = cells.rows.length;
  choices.addTerms();
  addInstalments(cells, inputs, allAllowed(terms));

  const [labels, checks] = [0, CHECK_COLUMN].map(
    (column) => createAbsoluteReference(since(first, column), sheets.selection).formula,
  );
  const faulty = `${refused}&": "&INDEX(${labels},MATCH(${refused},${checks},0))&"${translate(TEXTS.seeSheet, { sheet: sheets.selection })}"`;
  const status = createFormulaCell(`IF(COUNTIF(${checks},${refused})=0,"${VALID_MARKER}",${faulty})`, VALID_MARKER);
  addQuadrature(cells);

  function sheet(errors: string): Sheet {
    cells.rows[errorRow][1] = createFormulaCell(`MAX(${errors})`, 0);
    const { rows, formats, names } = cells;
    return {
      name: sheets.selection,
      rows,
      formats,
      names,
      columnWidths: [52, 21, 14, 21, ...Array<number>(5).fill(14)],
    };
  }
  return { name: cells.name, member, spouse, status, sheet };
}
