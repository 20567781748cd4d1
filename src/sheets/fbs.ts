// A member's Höherversicherung, with the factors behind it.
import { formatRangeAddress } from "../cells/addresses.ts";
import type { Cell, Grid } from "../cells/cell.ts";
import { MAX_YEAR_NUMBER } from "../cells/lists/cell-classification.ts";
import type { Argument } from "../functions/runtime/arguments.ts";
import { CONTRIBUTION_LIST_SCHEMA } from "../functions/fbs/contributions.ts";
import { buildFactorGrid, readLaterFactors } from "../functions/fbs/edition.ts";
import { FBS_TABLE } from "../functions/fbs/factors.ts";
import { FBS_PENSION } from "../functions/fbs/pension.ts";
import { getEditionFactors } from "../kernel/schemes/fbs/factors.ts";
import type { FbsBenefit } from "../kernel/schemes/fbs/pension.ts";
import { editionNotes, editionTexts, fbsBenefitTexts, fbsTexts as texts } from "../messages/fbs.ts";
import { formatLocalDate, translate } from "../messages/language.ts";
import { basisTexts, sexTexts } from "../messages/pane.ts";
import { SheetBuilder } from "./sheet-builder.ts";
import { createAbsoluteReference, createCallFormula } from "./formula.ts";
import { createUniqueSheetNames } from "./names.ts";
import { buildResultSheet, getResultHeaderRow, putResult } from "./result-block.ts";
import type { Formula, Sheet } from "./sheet.ts";
import { MONEY_FORMAT } from "./styles.ts";

export interface FbsCase {
  readonly edition: keyof typeof editionTexts;
  /** The edition `own`. */
  readonly ownFactors?: Grid;
  readonly laterFactors?: Grid;
  readonly sex: "m" | "f";
  readonly birthYear: number;
  readonly startYear: number;
  readonly benefit: FbsBenefit;
  /** A clean range, with its header. */
  readonly contributions: Grid;
}

const FACTOR_FORMAT = "0.00000";
const FORMATS: Readonly<Record<string, string | undefined>> = {
  amount: MONEY_FORMAT,
  revaluation: "0.000",
  revalued: MONEY_FORMAT,
  factor: FACTOR_FORMAT,
  share: "0%",
  monthly: MONEY_FORMAT,
  yearly: MONEY_FORMAT,
};

function editionOf({ edition, ownFactors }: Pick<FbsCase, "edition" | "ownFactors">): Argument {
  return edition === "own" ? ownFactors : edition;
}

export function computeFbsPensionRows(own: FbsCase): Grid {
  const { sex, birthYear, startYear, contributions, benefit, laterFactors } = own;
  return FBS_PENSION(editionOf(own), sex, birthYear, startYear, contributions, benefit, laterFactors) as Grid;
}

export function computeFbsFactorTable(own: Pick<FbsCase, "edition" | "ownFactors" | "sex">): Grid {
  return FBS_TABLE(editionOf(own), own.sex) as Grid;
}

/** The words for a header of FBS_TABLE, such as `FBS60_m`. */
export function formatFbsFactorLabel(header: Cell): string {
  const [, age] = /^FBS(\d+)/.exec(String(header)) ?? [];
  if (age) return translate(texts.pensionFrom, { age });
  return translate(header === "age" ? texts.contributionAge : fbsBenefitTexts.standalone);
}

function contributionSheet(name: string, grid: Grid): Sheet {
  const labels = grid[0].map((key) =>
    translate(CONTRIBUTION_LIST_SCHEMA.fields[key as keyof typeof CONTRIBUTION_LIST_SCHEMA.fields].label),
  );
  const sheet = buildResultSheet(name, name, "", { grid, labels, numberFormat: (key) => FORMATS[key] }, 14);
  return { ...sheet, columnWidths: grid[0].map(() => 14) };
}

/** With `live`, the lines are a formula over the entries above them and over the other sheets. */
export function buildFbsSheets(own: FbsCase, live: boolean, takenSheets: readonly string[]): Sheet[] {
  const { edition, sex, birthYear, startYear, benefit, contributions, laterFactors } = own;
  const wanted = [texts.title, texts.contributions, texts.factors, texts.laterFactors].map((text) => translate(text));
  const [name, paidName, factorsName, laterName] = createUniqueSheetNames(wanted, takenSheets);
  const rangeOn = (sheet: string, grid: Grid, note: string = translate(texts.factorsNote)): Formula =>
    createAbsoluteReference(
      formatRangeAddress({ row: getResultHeaderRow(note), column: 0, rows: grid.length, columns: grid[0].length }),
      sheet,
    );
  const factorSheet = (sheet: string, title: string, grid: Grid): Sheet =>
    buildResultSheet(
      sheet,
      title,
      translate(texts.factorsNote),
      {
        grid,
        labels: grid[0].map((header) => formatFbsFactorLabel(header).replace("rungspension", "rungs-\npension")),
        numberFormat: (_, column) => (column > 0 ? FACTOR_FORMAT : undefined),
      },
      10,
    );

  const factors = computeFbsFactorTable(own);
  const later =
    laterFactors && buildFactorGrid({ [sex]: getEditionFactors(readLaterFactors(laterFactors, "laterFactors"), sex) });
  // A day stands as text, since its column also holds years.
  const year = contributions[0].indexOf("year");
  const paid = contributions.map((row) =>
    row.map((cell, column) =>
      column === year && Number(cell) > MAX_YEAR_NUMBER ? formatLocalDate(Number(cell)) : cell,
    ),
  );
  const formula = createCallFormula(
    "FBS_PENSION",
    edition === "own" ? rangeOn(factorsName, factors) : edition,
    sex,
    createAbsoluteReference("C3"),
    createAbsoluteReference("C4"),
    rangeOn(paidName, paid, ""),
    benefit,
    later && rangeOn(laterName, later),
  );

  const canvas = new SheetBuilder();
  canvas.put("A1", [[translate(texts.title)]], { style: "title" });
  canvas.put("A2", [
    [translate(basisTexts.sex), null, translate(sexTexts[sex])],
    [translate(basisTexts.birthYear), null, birthYear],
    [translate(texts.start), null, startYear],
    [translate(texts.benefit), null, translate(fbsBenefitTexts[benefit])],
    [`${translate(editionNotes[edition])} ${translate(texts.conventions)}`],
  ]);
  canvas.format("C3:C4", { align: "left", style: live ? "input" : undefined });
  canvas.format("A6", { style: "note" });
  const block = {
    grid: computeFbsPensionRows(own),
    formula: live ? formula : undefined,
    hasTotal: true,
    mostRows: paid.length + 50,
  };
  const total = putResult(canvas, { row: 7, column: 0 }, { ...block, numberFormat: (key) => FORMATS[key] });

  return [
    { name, ...canvas.contents(), ...total, columnWidths: [10, 8, 14, ...Array<number>(7).fill(10)] },
    ...(live ? [contributionSheet(paidName, paid)] : []),
    factorSheet(factorsName, translate(texts.factorsTitle, { edition: editionTexts[edition] }), factors),
    ...(later ? [factorSheet(laterName, translate(texts.laterFactors), later)] : []),
  ];
}
