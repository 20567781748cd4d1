import { parseRangeAddress } from "../../src/cells/addresses.ts";
import { AVOE_QX } from "../../src/functions/core/index.ts";
import { checkSheets } from "../../src/sheets/validation.ts";
import { buildTemplateSheet, TABLE_TEMPLATES, type TableTemplate } from "../../src/sheets/table-template.ts";

const template = (kind: TableTemplate["kind"], trend: boolean) => ({
  ...TABLE_TEMPLATES[kind],
  kind,
  trend,
  name: "Mine",
});

/** The named range, with each cell under a header filled by `fill`. */
function filled(given: TableTemplate, fill: (column: string) => number | null) {
  const sheet = buildTemplateSheet(given);
  checkSheets([sheet]);
  const { rows, columns } = parseRangeAddress(sheet.names![0].range);
  const headerRow = sheet.rows.findIndex((row) => row[0] === "age");
  return sheet.rows.slice(0, rows).map((cells, row) =>
    Array.from({ length: columns }, (_, column): any => {
      if (row > headerRow && column > 0) return fill(sheet.rows[headerRow][column] as string);
      return cells[0] === "baseYear" && column === 1 ? 2000 : (cells[column] ?? null);
    }),
  );
}

test.each([
  ["pension", true],
  ["pension", false],
  ["life", true],
  ["life", false],
] as const)("the template %s, trend %s, is a table once filled", (kind, trend) => {
  const table = filled(template(kind, trend), (column) =>
    column.startsWith("y") ? 50 : column.endsWith("_f") ? 0.02 : 0.03,
  );
  expect(AVOE_QX(table, "f", 1950, 60)).toBeCloseTo(trend ? 0.02 * Math.exp(-0.02 * 10) : 0.02, 12);
});

test("h and y lie over AVÖ 1999-P and leave its rates alone", () => {
  const table = filled(template("partners", true), (column) => (column.startsWith("y") ? 50 : 0.7));
  expect(AVOE_QX(table, "m", 1935, 60, "h")).toBe(0.7);
  expect(AVOE_QX(table, "m", 1935, 20, "qa", "group=workers")).toBeCloseTo(0.00186669744446, 10);
});

test("an unfilled template gives no rate, and its ages must ascend", () => {
  expect(() =>
    AVOE_QX(
      filled(template("life", false), () => null),
      "m",
      1950,
      60,
    ),
  ).toRefuse("tableWithoutRates");
  expect(() => buildTemplateSheet({ ...template("life", false), firstAge: 120 })).toRefuse("templateAgesOutOfOrder");
});
