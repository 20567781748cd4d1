import { CELL_TEXT_SEPARATOR } from "./headers-and-metadata.ts";
import { formatSourceColumnLabel, type SourceColumn, type TableLayout } from "./layout.ts";
import { parseYearOrPeriod } from "./years.ts";

const MAX_TITLE_LENGTH = 100;
/** A year, or a period such as 2022/24. */
const YEAR_IN_TEXT = /(?<!\d)(?:1[6-9]|2[0-2])\d\d(?:[-/](?:\d\d){1,2})?(?!\d)/g;

function listYears(text: string): string[] {
  return text.match(YEAR_IN_TEXT) ?? [];
}

/** The year that tells the table of `column` from others in its file: that of its rows, its header or its sheet. */
function findTableYear({ year, columns, sheetName }: TableLayout, column: SourceColumn): string | undefined {
  const findHeaderYear = (candidate: SourceColumn): string | undefined =>
    candidate.across ? undefined : listYears(formatSourceColumnLabel(candidate)).at(-1);
  const headerYears = new Set(columns.flatMap((candidate) => findHeaderYear(candidate) ?? []));
  return year ?? (headerYears.size > 1 ? findHeaderYear(column) : undefined) ?? parseYearOrPeriod(sheetName);
}

/** The name that the file gives, followed by the table's year unless the name has that year and no other. */
export function createDefaultTableName(layout: TableLayout, column: SourceColumn): string {
  const name =
    layout.settings.name ||
    column.declared?.name ||
    (layout.titles[0]?.split(CELL_TEXT_SEPARATOR)[0] || layout.sheetName).slice(0, MAX_TITLE_LENGTH);
  const year = findTableYear(layout, column);
  return year === undefined || listYears(name).join() === year ? name : `${name} ${year}`;
}
