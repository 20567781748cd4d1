// Folds columns that differ only in their year into one column that stands for the grid.
import { detectGridAxis, hasImprovementScaleKeyword, isAxisLabel } from "../../cells/vocabulary/axes.ts";
import { type GridColumnName, readGridColumnName } from "../../functions/tables/table-grids.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import { hasMortalityShape, listColumnNumbers, type SourceColumn, type TableLayout } from "./layout.ts";
import { parseHeaderKind } from "./notation.ts";
import {
  type ColumnRun,
  type ColumnStep,
  createGridColumn,
  findColumnRuns,
  getRepresentativeColumn,
  hasConsecutiveSteps,
  replaceRunsWithGrids,
} from "./column-runs.ts";
import { collapseSelectColumns } from "./select-grids.ts";
import type { SelectRows } from "./select-readings.ts";
import { type PartSex, resolvePartSexes } from "./soa-sexes.ts";
import { MAX_TREND_MAGNITUDE } from "./units.ts";

export const YEAR_AXES = ["born", "year"] as const;
export type YearAxis = (typeof YEAR_AXES)[number];

/** What the user has said about the grids of a sheet. */
export interface GridDetectionOptions {
  /** Overrules the file. With `one`, the years stay columns of their own, so that one can be chosen. */
  readonly across?: YearAxis | "one";
  readonly selectRows?: SelectRows;
  readonly partSex?: PartSex;
}

const MIN_GRID_YEARS = 3;
const YEAR_AT_END =
  /^(.*?)(<= ?|≤ ?)?(?<![\d/–-])((?:1[7-9]|2[0-2])\d\d)\)? ?(\+|(?:and|und|&) (?:later|after|beyond|später)|ff\.?)?$/i;

/** A column's year, and its headers without it. */
function yearOf({ headers }: SourceColumn): ColumnStep | undefined {
  for (let row = headers.length - 1; row >= 0; row--) {
    const [, rest, before, year, after] = YEAR_AT_END.exec(headers[row]) ?? [];
    if (year === undefined) continue;
    const others = headers.map((header, index) => (index === row ? rest.replace(/[\s,;:(_=]+$/, "") : header));
    return {
      step: Number(year),
      open: before ? "before" : after ? "after" : undefined,
      headers: others.filter(Boolean),
    };
  }
  return undefined;
}

/** The header of a table range names kind and axis, as in `q_m born` or `improvement_f`. */
function ownHeaderOf({ headers, parts }: ColumnRun): GridColumnName | undefined {
  return headers.length === 1 ? tryOrUndefined(() => readGridColumnName(`${headers[0]} ${parts[0].step}`)) : undefined;
}

function isScale(run: ColumnRun, { titles }: TableLayout): boolean {
  const sample = getRepresentativeColumn(run);
  if (sample.declared) return sample.declared.kind === "trend";
  const kind = ownHeaderOf(run)?.kind ?? parseHeaderKind({ ...sample, headers: run.headers });
  if (kind) return kind === "trend" || kind === "improvement";
  const isSmall = listColumnNumbers(sample).every((value) => Math.abs(value) < MAX_TREND_MAGNITUDE);
  return hasImprovementScaleKeyword(titles.join(" ")) || (isSmall && !hasMortalityShape(sample));
}

/** Whether the first columns each start one age lower, as generations do that were all alive in one calendar year. */
function startsInOneCalendarYear({ parts }: ColumnRun): boolean {
  const years = parts.slice(0, MIN_GRID_YEARS).map(({ step, column }) => step + column.entries[0].age);
  return years.length === MIN_GRID_YEARS && years.every((year) => year === years[0]);
}

function statedAxis(run: ColumnRun, { titles, ageHeaders = [] }: TableLayout): YearAxis | undefined {
  const named =
    (ownHeaderOf(run)?.axis as YearAxis | undefined) ?? detectGridAxis([...run.headers, ...ageHeaders], titles);
  return named ?? (run.parts[0].column.declared && startsInOneCalendarYear(run) ? "born" : undefined);
}

function yearRuns(layout: TableLayout): ColumnRun[] {
  return findColumnRuns(layout, yearOf).filter(({ parts }) => parts.length > 1);
}

/** Whether a sheet has columns of rates by year that could be one grid. */
export function hasYearColumns(layout: TableLayout): boolean {
  return yearRuns(layout).some((run) => run.parts.length >= MIN_GRID_YEARS && !isScale(run, layout));
}

function yearGrid(
  run: ColumnRun,
  layout: TableLayout,
  across: GridDetectionOptions["across"],
): SourceColumn | undefined {
  const stated = statedAxis(run, layout);
  const chosen = across === "one" ? undefined : across;
  const isPlain = run.parts.length >= MIN_GRID_YEARS && hasConsecutiveSteps(run);
  const own = ownHeaderOf(run);
  const headers = own
    ? [own.key.replace("improvement", "trend")]
    : run.headers.filter((header) => !isAxisLabel(header));
  const [first, last] = [run.parts[0].step, run.parts[run.parts.length - 1].step].map(String);
  const question = createValueError("importAxisNeeded", { place: layout.place, first, last });
  if ((isPlain || own || (getRepresentativeColumn(run).declared && hasConsecutiveSteps(run))) && isScale(run, layout)) {
    const isNamed =
      getRepresentativeColumn(run).declared !== undefined ||
      hasImprovementScaleKeyword([...layout.titles, ...run.headers].join(" "));
    const axis = stated ?? (isNamed ? "year" : chosen);
    const column = createGridColumn(run, headers, { axis, kind: "trend", isReduction: isNamed });
    return { ...column, question: axis ? undefined : question };
  }
  // Tables of census years stand side by side without being a grid.
  const isGrid =
    chosen ||
    own ||
    isPlain ||
    getRepresentativeColumn(run).declared ||
    (stated === "born" && run.parts.length >= MIN_GRID_YEARS);
  if (across === "one" || !isGrid) return undefined;
  const axis = chosen ?? stated;
  return { ...createGridColumn(run, headers, { axis }), question: axis ? undefined : question };
}

/** The layout with each of its grids as one column. */
export function collapseGridColumns(
  layout: TableLayout,
  { across, selectRows, partSex }: GridDetectionOptions = {},
): TableLayout {
  const grids = yearRuns(layout).flatMap((run) => {
    const grid = yearGrid(run, layout, across);
    return grid ? [{ run, grid }] : [];
  });
  return resolvePartSexes(collapseSelectColumns(replaceRunsWithGrids(layout, grids), selectRows), partSex);
}
