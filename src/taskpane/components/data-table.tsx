import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type CSSProperties, isValidElement, type ReactElement, type UIEvent, useMemo, useState } from "react";
import type { Cell, Grid } from "../../cells/cell.ts";
import { findColumnLabel } from "../../messages/column-labels.ts";
import { type FigureSource, toFigureAttributes } from "./figure-source.ts";
import { formatCell, measureFractionWidth } from "./format.ts";
import { FOCUS_RING, WIDE_MEDIA_QUERY } from "./layout.tsx";

export type DataTableCell = Cell | ReactElement;

export interface DataTableColumn {
  readonly header: string | ReactElement;
  /** Fixed decimals; otherwise six significant digits. */
  readonly decimals?: number;
  /** By default a column that holds numbers is right-aligned. */
  readonly align?: "left" | "right";
  format?(value: number): string;
}

interface Props {
  /** Names the table for a screen reader. */
  readonly label: string;
  readonly columns: readonly (string | DataTableColumn)[];
  readonly rows: readonly (readonly DataTableCell[])[];
  /** In pixels. */
  readonly maxHeight?: number;
  /** Fixed column widths for a label and a few short figures, so that the label wraps and stacked tables line up. */
  readonly fitted?: boolean;
  /** Shows cells as they stand on a sheet. Only such a table, or one that is folded away, may scroll sideways. */
  readonly isPreview?: boolean;
  /** The formula behind the number at these indices of `rows`. */
  getSource?(row: number, column: number): FigureSource | undefined;
}

const ROW_HEIGHT = 26;
/** A longer table renders only the rows in sight, each on one line. */
const MAX_UNVIRTUALIZED_ROWS = 60;
const SPARE_ROWS = 10;
/** In characters. */
const MIN_WRAPPED_WIDTH = 7;
const SAMPLED_ROWS = 200;

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

const useStyles = makeStyles({
  frame: {
    position: "relative",
    flexShrink: 0,
    overflow: "auto",
    overflowAnchor: "none",
    isolation: "isolate",
    backgroundColor: tokens.colorNeutralBackground1,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    ":focus-visible": FOCUS_RING,
  },
  table: {
    width: "100%",
    borderSpacing: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: "17px",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": {
      boxSizing: "border-box",
      height: `${ROW_HEIGHT}px`,
      padding: "4px 6px",
      borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    },
    "& thead th, & thead td": {
      position: "sticky",
      top: 0,
      zIndex: 1,
      fontWeight: tokens.fontWeightSemibold,
      backgroundColor: tokens.colorNeutralBackground3,
    },
  },
  fitted: {
    tableLayout: "fixed",
    "& th, & td": { paddingInline: "4px", hyphens: "auto" },
    "& th:not(:first-child)": { width: "58px", [WIDE_MEDIA_QUERY]: { width: "64px" } },
  },
  oneLine: { whiteSpace: "nowrap" },
  left: { textAlign: "left", hyphens: "auto", overflowWrap: "anywhere" },
  right: { textAlign: "right", "&:is(td)": { whiteSpace: "nowrap" } },
  error: { color: tokens.colorStatusDangerForeground1 },
});

function contentOf(cell: DataTableCell, column: DataTableColumn): string | ReactElement {
  if (isValidElement(cell)) return cell;
  return column.format && Number.isFinite(cell)
    ? column.format(cell as number)
    : formatCell(cell as Cell, column.decimals);
}

interface Shape {
  readonly align: "left" | "right";
  readonly minWidth: string;
  /** The most characters after a number's whole part. */
  readonly fraction: number;
}

function fractionOf(cell: DataTableCell, column: DataTableColumn): number {
  return typeof cell === "number" && !column.format ? measureFractionWidth(formatCell(cell, column.decimals)) : NaN;
}

/** A column's alignment and width, from a sample of all its rows, so that they do not change on scrolling. */
function shapeOf(column: DataTableColumn, sample: readonly DataTableCell[], oneLine: boolean): Shape {
  const longest = Math.max(
    0,
    ...sample.map((cell) => (isValidElement(cell) ? 0 : String(contentOf(cell, column)).length)),
  );
  return {
    align: column.align ?? (sample.some((cell) => typeof cell === "number") ? "right" : "left"),
    minWidth: `calc(${oneLine ? Math.min(longest, 40) : Math.min(longest, MIN_WRAPPED_WIDTH)}ch + 12px)`,
    fraction: Math.max(0, ...sample.map((cell) => fractionOf(cell, column) || 0)),
  };
}

function sampleOf(rows: Props["rows"], index: number): DataTableCell[] {
  const step = Math.max(1, Math.ceil(rows.length / SAMPLED_ROWS));
  return Array.from({ length: Math.ceil(rows.length / step) }, (_, taken) => rows[taken * step][index]);
}

/** Pads a number on the right, so that the decimal separators of its column line up. */
function indentOf(cell: DataTableCell, column: DataTableColumn, { align, fraction }: Shape): CSSProperties | undefined {
  const missing = fraction - fractionOf(cell, column);
  return missing > 0 && align === "right" ? { paddingRight: `calc(6px + ${missing}ch)` } : undefined;
}

/** A table that scrolls in both directions. Numbers are shown in the user's locale, and errors as their message. */
export function DataTable(props: Props): ReactElement {
  const { label, columns: declaredColumns, rows, maxHeight = 340, fitted, isPreview, getSource } = props;
  const styles = useStyles();
  const [topRow, setTopRow] = useState(0);
  const windowed = rows.length > MAX_UNVIRTUALIZED_ROWS;
  const count = windowed ? Math.ceil(maxHeight / ROW_HEIGHT) + 2 * SPARE_ROWS : rows.length;
  const first = Math.max(0, Math.min(topRow - SPARE_ROWS, rows.length - count));
  const inSight = rows.slice(first, first + count);

  const columns = useMemo(
    () => declaredColumns.map((column) => (typeof column === "string" ? { header: column } : column)),
    [declaredColumns],
  );
  const shapes = useMemo(
    () => columns.map((column, index) => shapeOf(column, sampleOf(rows, index), windowed)),
    [columns, rows, windowed],
  );
  const gap = (skipped: number): ReactElement | null =>
    skipped > 0 ? <tr aria-hidden style={{ height: skipped * ROW_HEIGHT }} /> : null;
  const scroll = ({ currentTarget }: UIEvent): void => setTopRow(Math.floor(currentTarget.scrollTop / ROW_HEIGHT));

  return (
    <div
      className={styles.frame}
      style={{ maxHeight }}
      data-preview={isPreview}
      role="group"
      aria-label={label}
      tabIndex={0}
      onScroll={windowed ? scroll : undefined}
    >
      <table
        className={mergeClasses(styles.table, windowed && styles.oneLine, fitted && styles.fitted)}
        aria-label={label}
        aria-rowcount={rows.length + 1}
      >
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column, index) => {
              const Header = column.header === "" ? "td" : "th";
              const { align, minWidth } = shapes[index];
              return (
                <Header
                  key={index}
                  scope={Header === "th" ? "col" : undefined}
                  className={styles[align]}
                  style={{ minWidth }}
                >
                  {column.header}
                </Header>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {gap(first)}
          {inSight.map((row, offset) => (
            <tr key={first + offset} aria-rowindex={first + offset + 2}>
              {columns.map((column, index) => (
                <td
                  key={index}
                  className={mergeClasses(
                    styles[shapes[index].align],
                    row[index] instanceof Error && styles.error,
                    ISO_DATE.test(String(row[index])) && styles.oneLine,
                  )}
                  style={indentOf(row[index], column, shapes[index])}
                  {...toFigureAttributes(Number.isFinite(row[index]) ? getSource?.(first + offset, index) : undefined)}
                >
                  {contentOf(row[index], column)}
                </td>
              ))}
            </tr>
          ))}
          {gap(rows.length - first - inSight.length)}
        </tbody>
      </table>
    </div>
  );
}

/** A function's result, whose first row is its header. The headers are shown in words, unless `showsKeys`. */
export function ResultTable({
  grid,
  showsKeys,
  ...table
}: Omit<Props, "columns" | "rows"> & { readonly grid: Grid; readonly showsKeys?: boolean }): ReactElement {
  const columns = (grid[0] ?? []).map(
    (cell) => (showsKeys ? undefined : findColumnLabel(String(cell))) ?? formatCell(cell),
  );
  return <DataTable {...table} columns={columns} rows={grid.slice(1)} />;
}
