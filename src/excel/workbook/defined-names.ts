import { isWithinTableLimits } from "../../functions/tables/table-argument.ts";
import { hasTableHeader } from "../../functions/tables/table-range.ts";
import { quoteSheetName } from "../../sheets/formula.ts";
import {
  getExcelRange,
  getExcelTableLocation,
  getRangeLocation,
  RANGE_LOCATION_PROPERTIES,
} from "./range-references.ts";
import { type ExcelContext, mapSequentially, runExcelBatch } from "./run-batch.ts";
import type { NamedHandle, NamedRangeLocation, UsedWorkbookNames } from "./workbook.ts";

/** A range's header is looked for in this many rows from its top. */
const HEAD_ROWS = 50;
const HEADS_A_REQUEST = 25;

const HANDLE_FORMULA = /^=(?:\w+\.)?AVOE_TABLE\(([^()]+)\)$/i;

const nameOf = ({ name }: { name: string }): string => name;

export function listUsedNames(): Promise<UsedWorkbookNames> {
  return runExcelBatch(async (context) => {
    const worksheets = context.workbook.worksheets.load("items/name");
    const names = context.workbook.names.load("items/name");
    const tables = context.workbook.tables.load("items/name");
    await context.sync();
    // Sheet-level names count as taken too: on its sheet, such a name would hide a new workbook-level name.
    const local = worksheets.items.map((sheet) => sheet.names.load("items/name"));
    await context.sync();
    return {
      sheets: worksheets.items.map(nameOf),
      ranges: [names, tables, ...local].flatMap(({ items }) => items.map(nameOf)),
    };
  });
}

async function namedRanges(context: ExcelContext): Promise<NamedRangeLocation[]> {
  const worksheets = context.workbook.worksheets.load("items/name");
  await context.sync();
  const scopes = [
    { prefix: "", names: context.workbook.names },
    ...worksheets.items.map((sheet) => ({ prefix: `${quoteSheetName(sheet.name)}!`, names: sheet.names })),
  ];
  for (const { names } of scopes) names.load("items/name,items/type,items/visible");
  await context.sync();
  const found = scopes.flatMap(({ prefix, names }) =>
    names.items
      .filter((item) => item.visible && item.type === "Range" && !/^(_xl|Print_)/.test(item.name))
      .map((item) => ({
        name: prefix + item.name,
        range: item.getRangeOrNullObject().load(RANGE_LOCATION_PROPERTIES),
      })),
  );
  await context.sync();
  return found
    .filter(({ range }) => !range.isNullObject)
    .map(({ name, range }) => ({ ...getRangeLocation(range), name, reference: name }));
}

async function excelTables(context: ExcelContext): Promise<NamedRangeLocation[]> {
  const tables = context.workbook.tables.load("items/name,items/showHeaders,items/showTotals");
  await context.sync();
  const ranges = tables.items.map((table) => table.getRange().load(RANGE_LOCATION_PROPERTIES));
  await context.sync();
  return tables.items.map((table, index) => ({ ...getExcelTableLocation(table, ranges[index]), name: table.name }));
}

/** Only the header is checked, so a table with a bad cell is still listed, and the fault is reported on use. */
async function keepTables(context: ExcelContext, places: readonly NamedRangeLocation[]): Promise<NamedRangeLocation[]> {
  const heads = places.map((place) =>
    getExcelRange(context, { ...place, rows: Math.min(place.rows, HEAD_ROWS) }).load("values"),
  );
  await context.sync();
  return places.filter((_, index) => hasTableHeader(heads[index].values));
}

export function listNamedRanges(): Promise<NamedRangeLocation[]> {
  return runExcelBatch(namedRanges);
}

export function listNamedHandles(): Promise<NamedHandle[]> {
  return runExcelBatch(async (context) => {
    const places = (await namedRanges(context)).filter(({ rows, columns }) => rows * columns === 1);
    const cells = places.map((place) => getExcelRange(context, place).load("formulas"));
    await context.sync();
    return places.flatMap(({ name }, index) => {
      const table = HANDLE_FORMULA.exec(String(cells[index].formulas[0][0]))?.[1];
      return table ? [{ name, table }] : [];
    });
  });
}

export function listWorkbookTables(): Promise<NamedRangeLocation[]> {
  return runExcelBatch(async (context) => {
    const places = [...(await namedRanges(context)), ...(await excelTables(context))].filter(
      ({ rows, columns }) => rows > 1 && columns > 1 && isWithinTableLimits(rows, columns),
    );
    const groups: NamedRangeLocation[][] = [];
    for (let start = 0; start < places.length; start += HEADS_A_REQUEST) {
      groups.push(places.slice(start, start + HEADS_A_REQUEST));
    }
    return (await mapSequentially(groups, (group) => keepTables(context, group))).flat();
  });
}
