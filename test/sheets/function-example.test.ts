import { FUNCTION_CATALOG } from "../../src/functions/catalog.ts";
import { checkSheets } from "../../src/sheets/validation.ts";
import { buildFunctionExampleSheet, getResultSize } from "../../src/sheets/function-example.ts";
import { SimulatedWorkbook } from "../support/simulated/workbook.ts";

describe.each([0, ""] as const)("with empty cells sent as %p", (blank) => {
  test.each(FUNCTION_CATALOG.map((known) => [known.declaration.name, known] as const))(
    "the cells of the example of %s give its result",
    (_, known) => {
      const result = known(...known.declaration.example);
      const size = getResultSize(result);
      const sheet = buildFunctionExampleSheet(known.declaration, Array.isArray(result) ? result : [[result]]);
      checkSheets([sheet]);
      const workbook = new SimulatedWorkbook().load([sheet]);
      workbook.blank = blank;
      expect(workbook.values({ sheet: workbook.sheet(sheet.name), row: 4, column: 0, ...size })).toEqual(
        Array.isArray(result) ? result : [[result]],
      );
    },
  );
});
