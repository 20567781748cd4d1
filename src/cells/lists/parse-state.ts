import type { Refusal } from "../../kernel/refusal.ts";
import type { Grid } from "../cell.ts";
import type { ListFinding } from "./findings.ts";
import type { ListHeader } from "./header.ts";
import type { Question, QuestionCollector } from "./questions.ts";
import type { ListSchema } from "./schema.ts";
import type { ListSource } from "./source.ts";

export interface ListColumn {
  readonly index: number;
  readonly name: string;
  /** The header's texts as one. It is empty for a column without a header. */
  readonly label: string;
  /** Absent if the column is not read. */
  field?: string;
  /** How well the header names the field. A column that the user has mapped has −1. */
  rank: number;
  /** The units that the user has chosen. */
  readonly units: readonly string[];
  /** Whether the mapping names the column. */
  readonly isChosen: boolean;
  /** Whether the user has decided on the column with its content in view, so that it is not asked about. */
  isConfirmed: boolean;
  /** Whether that choice comes from a saved mapping, and so was made for other cells. */
  readonly isSaved?: boolean;
  /** The field that the header names, even if another column holds it. */
  readonly proposedField?: string;
  /** Set if the cells are social insurance numbers, whose last digits give the field's date. */
  holdsInsuranceNumbers?: boolean;
  /** Short phrases that say how the cells are read. */
  readonly how: string[];
}

/** A row of text between the records, and the index of that row. */
export interface ListHeading {
  readonly row: number;
  readonly text: string;
}

export interface ListDoubt {
  readonly kind: "unknownColumn" | "underHeading";
  /** The header or the heading. */
  readonly text: string;
  readonly rows: readonly number[];
}

/** A list while it is being read. Each step of `readList` adds to it. */
export interface ListParseState {
  readonly grid: Grid;
  readonly kind: ListSchema;
  readonly source: ListSource;
  /** The year from which years with two digits are counted back. */
  readonly year: number;
  readonly header: ListHeader;
  readonly columns: ListColumn[];
  /** The indices of the rows that hold a record. */
  records: number[];
  /** The rows that were records, but are not valid on the valuation date. */
  outdatedRecords: number[];
  readonly headings: ListHeading[];
  /** Every text of the titles, upper headers, headings and footnotes. */
  readonly prose: string[];
  /** The open questions of `collector`. */
  readonly questions: Question[];
  readonly collector: QuestionCollector;
  readonly findings: ListFinding[];
  /** In a formula, which cannot ask: the records that are refused, by their index. */
  readonly rowErrors: Map<number, Refusal>;
  /** In a formula: what a file would be asked about, but is not known to change the total. */
  readonly doubts: ListDoubt[];
}

/** The number that the sheet gives a row of the grid. */
export function toSheetRowNumber({ source }: Pick<ListParseState, "source">, index: number): number {
  return source.joinedRows?.[index - 1]?.sheetRow ?? source.origin.row + index + 1;
}

/** A row as a message names it: its number, and in a joined list also its file. */
export function formatRowName(list: Pick<ListParseState, "source">, index: number): string | number {
  const joined = list.source.joinedRows?.[index - 1];
  return joined ? `${joined.sheetRow} (${joined.location})` : toSheetRowNumber(list, index);
}

export function listFieldColumns({ columns }: Pick<ListParseState, "columns">, field: string): ListColumn[] {
  return columns.filter((column) => column.field === field);
}

export function addListWarning(
  { findings }: ListParseState,
  topic: string,
  message: string,
  column?: ListColumn,
): void {
  findings.push({ level: "warning", topic, message, column: column?.name });
}
