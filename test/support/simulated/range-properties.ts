// Hidden rows and strikethrough. As Microsoft documents, a value that is not uniform in a range or row is null.
// A test sets them with `setFormat`, as `RowHidden` and `Font.Strikethrough`; null is a cell with partly struck text.
import { hasAreaOverlap, mapArea, type SheetRegion } from "./model.ts";

function getUniformValue(region: SheetRegion, property: string): boolean | null {
  const { sheet } = region;
  if (!sheet.formats.some((format) => format.property === property && hasAreaOverlap(format.area, region))) {
    return false;
  }
  const values = new Set(mapArea(region, (row, column) => sheet.format(row, column, property)).flat());
  if (values.delete(undefined)) values.add(false);
  return values.size === 1 ? [...values][0] : null;
}

export const getStrikethrough = (region: SheetRegion) => getUniformValue(region, "Font.Strikethrough");

/** A row is hidden as a whole, so set `RowHidden` on whole rows, such as `7:9`. */
export const getRowHidden = (region: SheetRegion) => getUniformValue({ ...region, columns: 1 }, "RowHidden");

/** Returns only the properties that `options` selects, and fails for one that `getters` lacks. */
function selectProperties(region: SheetRegion, options: object, getters: object): object {
  return Object.fromEntries(
    Object.entries(options)
      .filter(([, option]) => option)
      .map(([name, option]) => {
        const getter = getters[name];
        if (!getter) throw new Error(`The simulated workbook does not know the load option ${name}.`);
        return [name, typeof getter === "function" ? getter(region) : selectProperties(region, option, getter)];
      }),
  );
}

const CELL_GETTERS = { format: { font: { strikethrough: getStrikethrough } } };

export function getRowProperties(region: SheetRegion, options: object) {
  return Array.from({ length: region.rows }, (_, index) =>
    selectProperties({ ...region, row: region.row + index, rows: 1 }, options, {
      ...CELL_GETTERS,
      rowHidden: getRowHidden,
    }),
  );
}

export function getCellProperties(region: SheetRegion, options: object) {
  return mapArea(region, (row, column) =>
    selectProperties({ ...region, row, column, rows: 1, columns: 1 }, options, CELL_GETTERS),
  );
}
