import type { Grid } from "../../cells/cell.ts";
import { Refusal } from "../../kernel/refusal.ts";
import { tryOrRefusal } from "../../kernel/error-handling.ts";
import { isGrid, toGrid } from "../runtime/arguments.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { formatOptions, withOptionScope } from "../runtime/options.ts";
import { registerTableHandle } from "../runtime/table-handles.ts";
import { countUsedColumns, countUsedRows } from "../runtime/whole-columns.ts";
import { modelOptions, VALUATION_OPTION_KEYS } from "../tables/model-options.ts";
import { freezeTableCells, readTable, tableParameter } from "../tables/table-argument.ts";

/** Blank rows and columns at the end are left out, so that a range and its whole columns have the same handle. */
function filledPart(grid: Grid): Grid {
  const columns = countUsedColumns(grid);
  return grid.slice(0, countUsedRows(grid)).map((row) => Array.from({ length: columns }, (_, column) => row[column]));
}

export const AVOE_TABLE = defineTabularFunction({
  name: "AVOE_TABLE",
  summary: {
    en: "A short text that stands for a table, for formulas that are filled down",
    de: "Ein kurzer Text, der für eine Tafel steht, für nach unten ausgefüllte Formeln",
  },
  remarks: {
    en:
      "Put it in one cell, and give that cell as table to any function: Excel then sends the table once, not with " +
      "every formula. The text, the table's handle, changes when any cell of the table does. Its options apply in " +
      "every call that takes it, and a call that gives one of them another value is refused.",
    de:
      "Schreiben Sie die Formel in eine Zelle und geben Sie diese in jeder Funktion als table an: Excel überträgt " +
      "die Tafel dann einmal statt mit jeder Formel. Der Text, die Kennung der Tafel, ändert sich mit jeder ihrer " +
      "Zellen. Seine Optionen gelten in jedem Aufruf mit dieser Kennung; ein abweichender Wert im Aufruf wird " +
      "abgelehnt.",
  },
  parameters: [
    { ...tableParameter, read: (argument) => ({ argument, table: readTable(argument) }) },
    withOptionScope(modelOptions, { refused: VALUATION_OPTION_KEYS }),
  ],
  example: ["AVOE1999P", "group=workers"],
  needsAddresses: true,
  compute({ argument, table }, given) {
    const options = formatOptions(Object.fromEntries(Object.entries(given).filter(([key]) => !isValueKey(key))));
    // A trend table may still lack its base year, which a call can give.
    const model = tryOrRefusal(() => table.model(given));
    if (model instanceof Refusal && model.reason !== "baseYearNeeded") throw model;
    if (isGrid(argument) && argument.length > 1) {
      return registerTableHandle(table.name, {
        table: freezeTableCells(filledPart(toGrid(argument, "table"))),
        options,
      });
    }
    return options === "" ? table.name : registerTableHandle(table.name, { table: table.name, options });
  },
});

function isValueKey(key: string): boolean {
  return (VALUATION_OPTION_KEYS as readonly string[]).includes(key);
}
