import type { Cell } from "../../cells/cell.ts";
import type { TableSettings } from "../../cells/setting-rows.ts";
import type { RateUnit } from "../../cells/vocabulary/units.ts";
import { Refusal } from "../../kernel/refusal.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import type { GridStep } from "../../kernel/tables/column-key.ts";
import type { RateGridAxis } from "../../kernel/tables/grid.ts";
import type { ColumnTarget, TrendForm } from "./target.ts";

/** One cell of a column of figures. */
export interface SourceColumnEntry {
  readonly age: number;
  readonly cell: Cell;
  /** Such as `B7`, for messages. */
  readonly address: string;
}

/** A column of figures by age, as a file has it. */
export interface SourceColumn {
  /** The column's letters, with a suffix if it holds several series: `C/f` for women, `B/2` for a second table. */
  readonly id: string;
  /** From the top down, merged cells included. */
  readonly headers: readonly string[];
  /** By ascending age, from the first filled cell to the last. */
  readonly entries: readonly SourceColumnEntry[];
  /** The age of the last row, if that row is an open group such as "100 und älter". */
  readonly openAge?: number;
  /** Of tables side by side, the one that the column belongs to, counted from 0. */
  readonly block?: number;
  /** The title above that table alone. */
  readonly caption?: string;
  readonly declared?: SourceColumnMetadata;
  /** Set if the first row is an open group such as `<= 20`. */
  readonly coversYounger?: boolean;
  /** Set if this stands for a whole grid. The entries are then those of one of its columns. */
  readonly across?: SourceGrid;
  /** Set for ultimate rates beside select ones: the years that were added to the age of each row. */
  readonly ultimateAfter?: number;
  /** What the user must settle before the column can be taken. */
  readonly question?: Refusal;
}

export interface GridPart extends GridStep {
  readonly column: SourceColumn;
}

/** Columns that differ only in their year or duration. */
export interface SourceGrid {
  /** Undefined while it is open whether the years are years of birth or calendar years. */
  readonly axis: RateGridAxis | undefined;
  /** Set unless the grid holds rates by year, whose kind is guessed like that of any column. */
  readonly kind?: "trend" | "select" | "select_factor";
  /** Set for a scale that calls itself one of improvement, which by custom holds yearly reductions. */
  readonly isReduction?: boolean;
  /** Set for select rates whose rows in the file are attained ages. */
  readonly isByAttainedAge?: boolean;
  /** Set for select rates that have yet to be compared with ultimate rates, since their sheet has none. */
  readonly needsJoinCheck?: boolean;
  /** In ascending order. Durations count from 1, and their ages are ages at selection. */
  readonly parts: readonly GridPart[];
}

/** What a file of a known layout, such as that of mort.soa.org, says about a column. */
export interface SourceColumnMetadata {
  /** `null` if the column holds none of our kinds. */
  readonly kind: ColumnTarget["kind"] | null;
  /** The state whose death rates these are. It is used only beside the rates of another state. */
  readonly state?: ColumnTarget["kind"];
  readonly sex?: Sex;
  /** The sex that the description of the column's own table names. */
  readonly partSex?: Sex;
  /** Set if name and description disagree on the sex, or name both without saying how they are combined. */
  readonly isSexUnclear?: boolean;
  /** What the descriptions say that the rows of select rates are. */
  readonly selectRows?: "attained";
  readonly trendForm?: TrendForm;
  /** The name of the table that the column belongs to, where the sheet has several. */
  readonly name?: string;
  /** Set only if the figures end earlier. */
  readonly lastAge?: number;
}

/** What was found on one sheet, before anything is interpreted. */
export interface TableLayout {
  /** The file and sheet, for messages and the table's source. */
  readonly place: string;
  readonly sheetName: string;
  readonly titles: readonly string[];
  readonly footnotes: readonly string[];
  /** Other text about the table. It is searched only for the damping of the trend. */
  readonly commentary: string;
  readonly settings: TableSettings;
  readonly columns: readonly SourceColumn[];
  /** Empty columns. Their headers still help to read the others: next to an empty `qy`, `qx` is for men. */
  readonly unfilled?: readonly SourceColumn[];
  /** The unit that a row such as `Base: 1000` gives. */
  readonly unit?: RateUnit;
  /** The calendar year or period that was taken from the sheet. */
  readonly year?: string;
  /** The headers of the column of ages, which may also tell what runs across. */
  readonly ageHeaders?: readonly string[];
  /** Set if the rows are the durations of select factors, and not ages. */
  readonly listsFactors?: boolean;
  /** What was assumed or computed in reading the sheet. */
  notes?(): string[];
}

export function formatSourceColumnLabel({ headers }: SourceColumn): string {
  return headers.join(" · ");
}

export function listColumnNumbers({ entries }: SourceColumn): number[] {
  return entries.flatMap(({ cell }) => (typeof cell === "number" ? [cell] : []));
}

/** Whether the last figure is well above the middle one, as with death rates but not with a trend or a count. */
export function hasMortalityShape(column: SourceColumn): boolean {
  const numbers = listColumnNumbers(column).filter((value) => value !== 0);
  const [middle, last] = [numbers[numbers.length >> 1], numbers[numbers.length - 1]];
  return numbers.every((value) => value > 0) && last >= middle * (numbers.length > 20 ? 1.2 : 1);
}

export function hasSurvivorCurveShape(column: SourceColumn): boolean {
  const all = listColumnNumbers(column);
  // A generation's table has zeros at the ages that it had passed when the table was made.
  const numbers = all.slice(all.findIndex((value) => value !== 0));
  return numbers[0] >= 1000 && numbers.every((value, index) => index === 0 || value <= numbers[index - 1]);
}

/** Survivors out of 1: the first figure is 1, and the later ones fall. No column of rates does that. */
export function hasSurvivalProbabilityShape(column: SourceColumn): boolean {
  const numbers = listColumnNumbers(column).filter((value) => value !== 0);
  return (
    numbers[0] === 1 &&
    numbers[numbers.length - 1] < 1 &&
    numbers.every((value, index) => !(value > numbers[index - 1]))
  );
}

export function isConstantColumn(column: SourceColumn): boolean {
  const numbers = listColumnNumbers(column);
  return numbers.length > 1 && numbers.every((value) => value === numbers[0]);
}
