import type { Value } from "../cells/cell.ts";
import { buildRankingRows, formatSearchVerdict, type SearchOutcome } from "../functions/convention-search/search.ts";
import { conventionTexts as texts } from "../messages/convention-search.ts";
import { translate } from "../messages/language.ts";
import { buildResultSheet } from "./result-block.ts";
import type { Sheet } from "./sheet.ts";
import { VALUE_FORMAT } from "./styles.ts";

const FORMATS: Readonly<Record<string, string>> = {
  meanDifference: "0.00E+00",
  largestDifference: "0.00E+00",
  old: VALUE_FORMAT,
  new: VALUE_FORMAT,
  difference: VALUE_FORMAT,
  relative: "0.0000%",
};

/** The ranking, and the rows under one convention, as values. `basis` describes what was compared. */
export function buildConventionSheets(
  outcome: SearchOutcome,
  rank: number,
  differences: readonly Value[][],
  basis: string,
): Sheet[] {
  const numberFormat = (key: string): string | undefined => FORMATS[key];
  // The options go last, where their long text has room. The verdict stands above, in words.
  const ranks = buildRankingRows(outcome).map(([place, , frequency, options, met, mean, largest]) => [
    place,
    frequency,
    met,
    mean,
    largest,
    options,
  ]);
  const ranking = buildResultSheet(
    translate(texts.sheet),
    translate(texts.sheetTitle),
    `${basis} ${formatSearchVerdict(outcome)}`,
    { grid: ranks, numberFormat },
    11,
  );
  const rows = differences.map((row) =>
    row.map((cell) => (typeof cell === "boolean" ? translate(cell ? texts.yes : texts.no) : cell)),
  );
  return [
    { ...ranking, columnWidths: [7, 11, 8, 12, 12, 60] },
    buildResultSheet(
      translate(texts.rowsSheet),
      translate(texts.rowsOfRank, { rank }),
      basis,
      { grid: rows, numberFormat },
      9,
    ),
  ];
}
