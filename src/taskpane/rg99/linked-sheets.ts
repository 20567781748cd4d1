import { type CellArea, formatRangeAddress, parseRangeAddress } from "../../cells/addresses.ts";
import { isEmpty } from "../../cells/blanks.ts";
import type { Cell } from "../../cells/cell.ts";
import { calendarYearType, sexType, type ValueType } from "../../cells/value-types.ts";
import { shouldUseDefault } from "../../cells/zero-or-blank.ts";
import type { NamedRangeLocation, SheetCellRows, Workbook } from "../../excel/workbook/workbook.ts";
import {
  frequencyParameter,
  interestParameter,
  pensionAgeParameter,
} from "../../functions/tables/member-parameters.ts";
import { groupType } from "../../functions/tables/model-options.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import type { LiebmannSex } from "../../kernel/tables/avoe1999p/parameters.ts";
import { AVOE1999P } from "../../kernel/tables/avoe1999p/source.ts";
import { buildConstantRows, buildGroupParameterRows, getRg99ChoiceCell } from "../../sheets/rg99/input-sheets.ts";
import { RG99_SEXES, type Rg99Choices } from "../../sheets/rg99/inputs.ts";
import {
  CHOICE_CELLS,
  CHOICE_KEYS,
  CONSTANTS_LAYOUTS,
  CONSTANTS_SHEET_MARKER,
  type ConstantsBlock,
  GROUP_BLOCKS,
  PARAMETER_SHEET_MARKER,
} from "../../sheets/rg99/layout.ts";
import { isFormula, type SheetCell } from "../../sheets/sheet.ts";
import { tryOrError } from "../state/try-or-error.ts";

export type ChoiceKey = keyof Rg99Choices;

/** The current names of the rg99 sheets "Parameter" and "Konstanten". */
export interface LinkedSheets {
  /** The defined name that identifies this set of sheets, even after they are renamed. */
  readonly mark: string;
  readonly parameter: string;
  /** Undefined if it was deleted, or its cells have moved. */
  readonly constants?: string;
  /** Where that sheet has its constants, which depends on the version that wrote it. */
  readonly blocks: readonly ConstantsBlock[];
}

export interface SheetChoice {
  readonly cell: SheetCell;
  /** The cell's value as the worksheet functions read it. */
  readonly value: Rg99Choices[ChoiceKey] | Error;
}

export type SheetChoices = Readonly<Record<ChoiceKey, SheetChoice>>;

export interface LinkedSheetsSnapshot {
  readonly choices: SheetChoices;
  /** Whether any parameter or constant is not at its default. */
  readonly departs: boolean;
}

const MARK = new RegExp(`^${PARAMETER_SHEET_MARKER.name}(?:_(\\d+))?$`);

/** Finds the latest set of rg99 sheets by its defined name, so that a user's sheet "Parameter" is never touched. */
export async function findLinkedSheets(workbook: Workbook): Promise<LinkedSheets | undefined> {
  const places = await workbook.listNamedRanges();
  const numberOf = ({ name }: NamedRangeLocation): number => Number(MARK.exec(name)?.[1] ?? 1);
  const [parameter] = places.filter(({ name }) => MARK.test(name)).sort((a, b) => numberOf(b) - numberOf(a));
  if (!parameter) return undefined;
  if (formatRangeAddress(parameter) !== PARAMETER_SHEET_MARKER.range) {
    throw createValueError("parameterCellsMoved", { sheet: parameter.sheet });
  }
  const constantsMark = parameter.name.replace(PARAMETER_SHEET_MARKER.name, CONSTANTS_SHEET_MARKER.name);
  const constants = places.find((place) => place.name === constantsMark);
  const blocks = constants && CONSTANTS_LAYOUTS[formatRangeAddress(constants)];
  return {
    mark: parameter.name,
    parameter: parameter.sheet,
    constants: blocks && constants.sheet,
    blocks: blocks ?? [],
  };
}

function orDefault<T, Default>(type: ValueType<T>, name: ChoiceKey, fallback: Default): (cell: Cell) => T | Default {
  return (cell) => (shouldUseDefault(type, cell) ? fallback : type.read(cell, name));
}

function readSex(cell: Cell): LiebmannSex {
  const read = sexType.read(cell, "sex");
  if (read === "u") throw createValueError("sexNotInTable", { table: AVOE1999P, sex: read, allowed: RG99_SEXES });
  return read;
}

const READERS: { readonly [Key in ChoiceKey]: (cell: Cell) => Rg99Choices[Key] } = {
  sex: readSex,
  birthYear: (cell) => calendarYearType.read(cell, "birthYear"),
  group: orDefault(groupType, "group", "mixed" as const),
  spouseBirthYear: orDefault(calendarYearType, "spouseBirthYear", undefined),
  interest: interestParameter.read,
  pensionAge: pensionAgeParameter.read,
  frequency: frequencyParameter.read,
};

const cellAt = (rows: SheetCellRows, row: number, column: number): SheetCell => rows[row]?.[column] ?? null;
export const getSheetCellValue = (cell: SheetCell): Cell => (isFormula(cell) ? cell.value : cell);

export function formatChoiceCellAddress(sheets: LinkedSheets, key: ChoiceKey): string {
  return `${sheets.parameter}!${CHOICE_CELLS[key]}`;
}

function choiceOn(rows: SheetCellRows, sheets: LinkedSheets, key: ChoiceKey): SheetChoice {
  const { row, column } = parseRangeAddress(CHOICE_CELLS[key]);
  const cell = cellAt(rows, row, column);
  const value = tryOrError(() => READERS[key](getSheetCellValue(cell)));
  return {
    cell,
    value:
      value instanceof Refusal
        ? createValueError("inParameterCell", { cell: formatChoiceCellAddress(sheets, key), cause: value })
        : value,
  };
}

function departsFrom(defaults: readonly number[][], rows: SheetCellRows, block: CellArea): boolean {
  return defaults.some((cells, row) =>
    cells.some((published, column) => {
      const value = getSheetCellValue(cellAt(rows, block.row + row, block.column + column));
      return !isEmpty(value) && value !== published;
    }),
  );
}

export async function readLinkedSheets(workbook: Workbook, sheets: LinkedSheets): Promise<LinkedSheetsSnapshot> {
  const parameters = await workbook.readFormulas(sheets.parameter);
  const constants = sheets.constants === undefined ? [] : await workbook.readFormulas(sheets.constants);
  const choices = Object.fromEntries(CHOICE_KEYS.map((key) => [key, choiceOn(parameters, sheets, key)]));
  return {
    choices: choices as SheetChoices,
    departs:
      RG99_SEXES.some((own) => departsFrom(buildGroupParameterRows({}, own), parameters, GROUP_BLOCKS[own])) ||
      sheets.blocks.some((block) => departsFrom(buildConstantRows({}, block), constants, block.area)),
  };
}

/** Writes the choices named in `keys` to the sheet, and returns the new contents of those cells. */
export async function writeChoices(
  workbook: Workbook,
  sheets: LinkedSheets,
  choices: Rg99Choices,
  keys: readonly ChoiceKey[],
): Promise<Partial<SheetChoices>> {
  await workbook.write(
    sheets.parameter,
    keys.map((key) => ({ at: CHOICE_CELLS[key], rows: [[getRg99ChoiceCell(choices, key)]] })),
  );
  return Object.fromEntries(keys.map((key) => [key, { cell: getRg99ChoiceCell(choices, key), value: choices[key] }]));
}

/** Restores the published values. It finds the sheets again, as they may have changed while the user was asked. */
export async function restoreDefaults(workbook: Workbook, asked: LinkedSheets): Promise<void> {
  const sheets = await findLinkedSheets(workbook);
  if (sheets?.mark !== asked.mark) throw createValueError("sheetGone", {});
  await workbook.write(
    sheets.parameter,
    RG99_SEXES.map((own) => ({ at: formatRangeAddress(GROUP_BLOCKS[own]), rows: buildGroupParameterRows({}, own) })),
  );
  if (sheets.constants !== undefined) {
    const blocks = sheets.blocks.map((block) => ({
      at: formatRangeAddress(block.area),
      rows: buildConstantRows({}, block),
    }));
    await workbook.write(sheets.constants, blocks);
  }
}
