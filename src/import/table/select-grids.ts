// Folds the durations of a select table into one column, by age at selection.
import { normalizeText } from "../../cells/text.ts";
import { normalizeAndStripAccents } from "../../cells/vocabulary/accents.ts";
import {
  hasSelectFactorKeyword,
  hasSelectionAgeKeyword,
  hasSelectionKeyword,
  isAttainedAgeLabel,
} from "../../cells/vocabulary/axes.ts";
import { detectSexInText } from "../../cells/vocabulary/sexes.ts";
import { stripUnitWords } from "../../cells/vocabulary/units.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { MAX_TABLE_AGE } from "../../kernel/tables/basis.ts";
import { formatSourceColumnLabel, type SourceColumn, type TableLayout } from "./layout.ts";
import {
  type ColumnRun,
  type ColumnStep,
  createGridColumn,
  findColumnRuns,
  hasConsecutiveSteps,
  replaceRunsWithGrids,
} from "./column-runs.ts";
import {
  applySelectRows,
  inferSelectReading,
  SELECT_ROWS,
  type SelectAgeAxis,
  type SelectDecision,
  type SelectEvidence,
  type SelectRows,
  toRatesByAge,
} from "./select-readings.ts";

const DURATION = /^(?:(?:dur[a-z]*|(?:policy )?year|(?:versicherungs)?jahr|dauer)\W*)?(\d{1,2})$/i;
const DURATION_LABEL = /^(dur[a-z]*|dauer|policy years?|versicherungsjahre?)\.?( \w)?$/i;
const OWN_HEADER = /^(select\w*) (\d{1,3})$/i;
/** q[x], q[x]+1, and q[x−1]+1, which is by attained age. */
const NOTATION = /^(?:1000\W*)?q\W*\[x(-\d+)?\](?:\+(\d+))?\W*$/;
const ULTIMATE = /^ult|schluss|\d\+$|^q\W*x/;

function compact(header: string): string {
  return normalizeText(header).replace(/[\s_]/g, "").replace(/[−–]/g, "-");
}

/** The lowest header, but for a row of units below it. */
function symbolOf({ headers }: SourceColumn): string {
  return headers.filter((header) => /[\p{L}\d]/u.test(stripUnitWords(normalizeAndStripAccents(header)))).pop() ?? "";
}

function durationOf(column: SourceColumn): ColumnStep | undefined {
  const [{ headers }, lowest] = [column, symbolOf(column)];
  const [own, notation] = [OWN_HEADER.exec(lowest), NOTATION.exec(compact(lowest))];
  if (own) return { step: Number(own[2]), headers: [own[1]] };
  const step = Number(notation ? (notation[2] ?? 0) : DURATION.exec(lowest)?.[1]);
  const upper = headers.filter(
    (header) =>
      header !== lowest && !NOTATION.test(compact(header)) && !DURATION.test(header) && !DURATION_LABEL.test(header),
  );
  return Number.isNaN(step) ? undefined : { step, headers: upper };
}

function labelsOf({ parts }: ColumnRun): string {
  return parts.map(({ column }) => formatSourceColumnLabel(column)).join(" ");
}

function selectRuns(layout: TableLayout): ColumnRun[] {
  return findColumnRuns(layout, durationOf).filter((run) => {
    const { parts } = run;
    const isNamed = hasSelectionKeyword(`${labelsOf(run)} ${parts.length > 1 ? layout.titles.join(" ") : ""}`);
    return parts[0].step <= 1 && hasConsecutiveSteps(run) && (isNamed || parts.length > 2);
  });
}

/** Whether each duration starts or ends a year later than the one before, as it would by attained age. */
function isStaggered({ parts }: ColumnRun): boolean {
  return [0, -1].some((position) => {
    const ages = parts.map(({ column }) => column.entries.at(position)?.age ?? NaN);
    return ages.every((age, index) => age === ages[0] + index);
  });
}

function hasOwnHeader({ parts }: ColumnRun): boolean {
  return OWN_HEADER.test(formatSourceColumnLabel(parts[0].column));
}

function hasFactors(run: ColumnRun, { titles }: TableLayout): boolean {
  const { declared } = run.parts[0].column;
  if (declared) return declared.kind === "select_factor";
  return hasSelectFactorKeyword(hasOwnHeader(run) ? labelsOf(run) : `${labelsOf(run)} ${titles.join(" ")}`);
}

function findStatedAxis(run: ColumnRun, { ageHeaders = [] }: TableLayout): SelectAgeAxis | undefined {
  const labels = compact(labelsOf(run));
  if (hasOwnHeader(run) || run.parts.length === 1) return "selection";
  if (/\[x-\d/.test(labels)) return "attained";
  const { declared } = run.parts[0].column;
  if (declared) return declared.selectRows;
  if (/\[x\]\+/.test(labels)) return "selection";
  if (ageHeaders.some(isAttainedAgeLabel)) return "attained";
  return ageHeaders.some(hasSelectionAgeKeyword) ? "selection" : undefined;
}

function isUltimateColumn(column: SourceColumn, layout: TableLayout): boolean {
  if (column.across || durationOf(column)) return false;
  if (column.declared) return column.declared.kind === "q";
  return ULTIMATE.test(compact(symbolOf(column))) && !layout.listsFactors;
}

function detectColumnSex(column: SourceColumn): string | undefined {
  return column.declared?.sex ?? detectSexInText(`${column.caption ?? ""} ${formatSourceColumnLabel(column)}`);
}

/** The run that a column of ultimate rates belongs to: of those for its sex, the last before it, or else the first. */
function findRunOfUltimate(column: SourceColumn, runs: readonly ColumnRun[], { columns }: TableLayout): ColumnRun {
  const sameSex = runs.filter(({ parts }) => detectColumnSex(parts[0].column) === detectColumnSex(column));
  const candidates = sameSex.length > 0 ? sameSex : runs;
  return (
    candidates.findLast(({ parts }) => columns.indexOf(parts[0].column) < columns.indexOf(column)) ?? candidates[0]
  );
}

/** What the file says about the ages of a run and of its ultimate rates. */
function collectEvidence(run: ColumnRun, ultimate: SourceColumn | undefined, layout: TableLayout): SelectEvidence {
  const { declared, block } = run.parts[0].column;
  const statedAxis = findStatedAxis(run, layout);
  const sharesRows = !declared && ultimate?.block === block;
  const statedOffset = ultimate && sharesRows ? /x\+(\d+)/.exec(compact(symbolOf(ultimate)))?.[1] : undefined;
  return {
    place: layout.place,
    durations: run.parts.map(({ column }) => toRatesByAge(column)),
    ultimate: ultimate && !hasFactors(run, layout) ? toRatesByAge(ultimate) : undefined,
    statedAxis,
    // The custom of mort.soa.org is a row for each age at selection, unless the shape speaks against it.
    usualAxis: statedAxis ?? (declared && !isStaggered(run) ? "selection" : undefined),
    statedOffset: statedOffset === undefined ? undefined : Number(statedOffset),
    hasOwnUltimateAges: !sharesRows,
    isStaggered: run.parts.length > 1 && isStaggered(run),
  };
}

/** A select table of a sheet. */
interface SelectTable {
  readonly run: ColumnRun;
  readonly ultimates: readonly SourceColumn[];
  readonly evidence: SelectEvidence;
  /** Whether its ultimate rates, if any, have to come from another sheet. */
  readonly needsJoinCheck: boolean;
}

function findSelectTables(layout: TableLayout): SelectTable[] {
  const runs = selectRuns(layout);
  const candidates = runs.length === 0 ? [] : layout.columns.filter((column) => isUltimateColumn(column, layout));
  return runs.map((run) => {
    const ultimates = candidates.filter((column) => findRunOfUltimate(column, runs, layout) === run);
    const needsJoinCheck = ultimates.length === 0 && !hasOwnHeader(run) && !hasFactors(run, layout);
    // The headers of a table range leave nothing open.
    const evidence = collectEvidence(run, hasOwnHeader(run) ? undefined : ultimates[0], layout);
    return { run, ultimates, evidence, needsJoinCheck };
  });
}

function acceptsChoice({ evidence, needsJoinCheck }: SelectTable): boolean {
  return needsJoinCheck || inferSelectReading(evidence).isInferred;
}

/** The values of `selectRows` that have an effect on a sheet. There are none if the file settles its select tables. */
export function listSelectRowsChoices(layout: TableLayout): SelectRows[] {
  const tables = findSelectTables(layout).filter(acceptsChoice);
  return SELECT_ROWS.filter((rows) => tables.some(({ evidence }) => rows !== "both-selection" || evidence.ultimate));
}

function withAgesMoved(column: SourceColumn, years: number): SourceColumn {
  const entries = column.entries.map((entry) => ({ ...entry, age: entry.age + years }));
  return { ...column, entries: entries.filter(({ age }) => age >= 0 && age <= MAX_TABLE_AGE), openAge: undefined };
}

function createSelectGrid(
  { run, needsJoinCheck }: SelectTable,
  layout: TableLayout,
  { axis, question }: SelectDecision,
  isChosen: boolean,
): SourceColumn {
  const { declared } = run.parts[0].column;
  const isByAttainedAge = axis === "attained";
  const parts = run.parts.map(({ column }, index) => ({
    step: index + 1,
    column: isByAttainedAge ? withAgesMoved(column, -index) : column,
  }));
  const kind = hasFactors(run, layout) ? "select_factor" : "select";
  const across = { axis: "duration", kind, isByAttainedAge, needsJoinCheck: needsJoinCheck && !isChosen } as const;
  return {
    ...createGridColumn({ parts }, run.headers, across),
    declared: declared && { ...declared, kind: declared.kind && kind, state: undefined },
    question,
  };
}

function createUltimateColumn(column: SourceColumn, { ultimateOffset, question }: SelectDecision): SourceColumn {
  const moved = ultimateOffset === 0 ? column : withAgesMoved(column, ultimateOffset);
  return { ...moved, ultimateAfter: ultimateOffset, question };
}

export function collapseSelectColumns(layout: TableLayout, chosen: SelectRows | undefined): TableLayout {
  const ultimateColumns = new Map<SourceColumn, SourceColumn>();
  const grids = findSelectTables(layout).map((table) => {
    const { run, ultimates, evidence } = table;
    const rows = acceptsChoice(table) ? chosen : undefined;
    const decision = rows ? applySelectRows(evidence, rows) : inferSelectReading(evidence);
    for (const column of ultimates) ultimateColumns.set(column, createUltimateColumn(column, decision));
    return { run, grid: createSelectGrid(table, layout, decision, rows !== undefined) };
  });
  const columns = layout.columns.map((column) => ultimateColumns.get(column) ?? column);
  const result = replaceRunsWithGrids(grids.length === 0 ? layout : { ...layout, columns }, grids);
  // A select column that is left over would pass for ultimate rates.
  const stray = result.columns.find(
    (column) => !column.across && !column.declared && /^[a-z]\W*\[x/.test(compact(symbolOf(column))),
  );
  if (stray) throw createValueError("importSelectTable", { place: layout.place, column: stray.id });
  return result;
}
