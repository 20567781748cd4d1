import { workbookTexts } from "../../../messages/formula-workbook.ts";
import { translate } from "../../../messages/language.ts";
import { createFormulaCell } from "../../formula-workbook/age-layout.ts";
import { VALID_MARKER } from "../../formula-workbook/input-cells.ts";
import { createUniqueRangeName } from "../../names.ts";
import { RowWriter } from "../../row-writer.ts";
import type { Formula, NamedRange } from "../../sheet.ts";

/** A cell that says whether a condition holds. An error in the condition counts as no. */
export function createValidationCell(condition: string): Formula {
  const refused = `"${translate(workbookTexts.notAllowed)}"`;
  return createFormulaCell(
    `IF(ISERROR(${condition}),${refused},IF(${condition},"${VALID_MARKER}",${refused}))`,
    VALID_MARKER,
  );
}

/** Writes a sheet whose cells have names, so that the formulas on other sheets can be read like the paper's. */
export class NamedCellWriter extends RowWriter {
  private readonly takenRanges: readonly string[];
  readonly names: NamedRange[] = [];
  private readonly found = new Map<string, string>();

  constructor(takenRanges: readonly string[]) {
    super();
    this.takenRanges = takenRanges;
  }

  /** The name that stands for `key` in this workbook. Thousands of formulas ask for the same few. */
  readonly name = (key: string): string => {
    const name = this.found.get(key) ?? createUniqueRangeName(key.replace(/^x(\d)$/, "age_x$1"), this.takenRanges);
    this.found.set(key, name);
    return name;
  };

  /** Names cells of the row that is added next. */
  define(key: string, firstColumn: number = 1, lastColumn: number = firstColumn): this {
    const range =
      firstColumn === lastColumn ? this.next(firstColumn) : `${this.next(firstColumn)}:${this.next(lastColumn)}`;
    this.names.push({ name: this.name(key), range });
    return this;
  }

  /** A row with a label, a named value, its check and what is allowed. */
  value(key: string, label: string, cell: Formula, check?: readonly [condition: string, allowed: string]): void {
    this.define(key).format(1, 1, { align: "right" }).format(2, 2, { align: "right" }).format(3, 4, { style: "note" });
    this.add([label, cell, check ? createValidationCell(check[0]) : null, this.name(key), check?.[1] ?? null]);
  }
}
