import { formatCellAddress, formatRangeAddress, parseRangeAddress } from "../../cells/addresses.ts";
import { GROUP_ALIASES } from "../../functions/tables/model-options.ts";
import { translate } from "../../messages/language.ts";
import { GROUP_ENTRIES, RG99_SHEET_TEXTS as TEXTS } from "../../messages/rg99-sheets.ts";
import { AVOE1999P_GROUPS } from "../../published/avoe1999p.ts";
import type { SheetBuilder } from "../sheet-builder.ts";
import { createAbsoluteReference } from "../formula.ts";
import type { Formula } from "../sheet.ts";
import { buildRg99Options, CONSTANT_KEYS, GROUP_KEYS, RG99_SEXES, type Rg99Inputs } from "./inputs.ts";
import {
  CHOICE_CELLS,
  getConstantPosition,
  GROUP_BLOCKS,
  OPTIONS_RANGE,
  type Rg99Form,
  type Rg99Names,
} from "./layout.ts";

export const GROUP_COLUMN_CELL = "B45";
const SPELLINGS_AT = parseRangeAddress("E47");

const absolute = (range: string, sheet?: string): string => createAbsoluteReference(range, sheet).formula;

/** Excel passes an empty cell as 0. So an empty cell is passed as "" (the default), and zero as the text "0". */
function passed(cell: string): Formula {
  return { formula: `IF(${cell}="","",IF(${cell}=0,"0",${cell}))` };
}

export function formatBlankCondition(cell: string): string {
  return `OR(TRIM(${cell})="",${cell}=0)`;
}

/** Passes both an empty cell and 0 as "". For choices where 0 is not a valid value. */
function unlessBlank(cell: string): Formula {
  return { formula: `IF(${formatBlankCondition(cell)},"",${cell})` };
}

/** The formula of each option, by its key. */
function optionFormulas(names: Rg99Names): Record<string, Formula> {
  const parameters = RG99_SEXES.flatMap((sex) =>
    GROUP_KEYS.map((key, index) => {
      const byGroup = absolute(
        formatRangeAddress({ ...GROUP_BLOCKS[sex], row: GROUP_BLOCKS[sex].row + index, rows: 1 }),
      );
      return [`${key}_${sex}`, passed(`INDEX(${byGroup},1,${absolute(GROUP_COLUMN_CELL)})`)];
    }),
  );
  const constants = RG99_SEXES.flatMap((sex) =>
    CONSTANT_KEYS.map((key) => {
      const { row, column } = getConstantPosition(key, sex);
      return [`${key}_${sex}`, passed(absolute(formatCellAddress(row, column), names.constants))];
    }),
  );
  return {
    group: unlessBlank(absolute(CHOICE_CELLS.group)),
    spouseBirthYear: unlessBlank(absolute(CHOICE_CELLS.spouseBirthYear)),
    ...Object.fromEntries([...parameters, ...constants]),
  };
}

/** The cell of the block that holds the spouse's generation, or "". */
export const SPOUSE_OPTION_CELL = formatCellAddress(parseRangeAddress(OPTIONS_RANGE).row + 1, 1);

/** Writes the formula that finds the chosen group's column, and the spellings that it looks in. */
export function putGroupColumn(canvas: SheetBuilder, inputs: Rg99Inputs, form: Rg99Form): void {
  const spellings = AVOE1999P_GROUPS.flatMap((group, index) =>
    [group, ...GROUP_ALIASES[group]].map((spelling) => [String(spelling), null, null, null, index + 1]),
  );
  const list = (column: number): string =>
    absolute(formatRangeAddress({ ...SPELLINGS_AT, column: SPELLINGS_AT.column + column, rows: spellings.length }));
  const group = absolute(CHOICE_CELLS.group);
  const found = `INDEX(${list(4)},MATCH(TRIM(${group}),${list(0)},0))`;
  const formula = `IF(${formatBlankCondition(group)},${AVOE1999P_GROUPS.indexOf("mixed") + 1},${found})`;

  canvas.put("A44", [[translate(form === "live" ? TEXTS.options : TEXTS.helpers)]], { style: "title" });
  canvas.put("A45", [[translate(TEXTS.groupColumn), { formula, value: AVOE1999P_GROUPS.indexOf(inputs.group) + 1 }]]);
  canvas.put("E46", [[translate(TEXTS.spellings)]], { style: "note" });
  canvas.put(SPELLINGS_AT, spellings, { style: "note" });
}

/** Writes the block of built-in formulas that collects the chosen group's parameters and all constants as `options`. */
export function putOptionsBlock(canvas: SheetBuilder, inputs: Rg99Inputs, names: Rg99Names): void {
  const formulas = optionFormulas(names);
  const rows = buildRg99Options(inputs).map(([key, value]) => [
    key,
    { ...formulas[key], value: key === "group" ? translate(GROUP_ENTRIES[inputs.group]) : value },
  ]);
  canvas.put("A46", [[translate(TEXTS.key), translate(TEXTS.value)]], { style: "header" });
  canvas.put(OPTIONS_RANGE, rows);
}
