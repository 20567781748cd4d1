import { type CellArea, formatRangeAddress, parseRangeAddress } from "../../cells/addresses.ts";
import { LIEBMANN_OPTIONS } from "../../functions/tables/model-options.ts";
import type { LiebmannSex } from "../../kernel/tables/avoe1999p/parameters.ts";
import { AVOE1999P_NOTE } from "../../messages/built-in-tables.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import {
  CHOICE_HINTS,
  CHOICE_LABELS,
  FACTOR_HEADINGS,
  GROUP_ENTRIES,
  RG99_SHEET_TEXTS as TEXTS,
  SEX_ENTRIES,
  SEX_HEADINGS,
} from "../../messages/rg99-sheets.ts";
import { AVOE1999P_GROUPS } from "../../published/avoe1999p.ts";
import { SheetBuilder } from "../sheet-builder.ts";
import type { CellStyle, Formula, Sheet, SheetCell } from "../sheet.ts";
import {
  getGroupParameter,
  getRg99Constant,
  GROUP_KEYS,
  GROUP_SYMBOLS,
  RG99_SEXES,
  type Rg99Choices,
  type Rg99Inputs,
  type Rg99Overrides,
} from "./inputs.ts";
import {
  CHOICE_CELLS,
  CHOICE_KEYS,
  CONSTANTS_SHEET_MARKER,
  type ConstantsBlock,
  FACTOR_BLOCKS,
  GENERAL_BLOCK,
  getDefaultsColumnOffset,
  GROUP_BLOCKS,
  OPTIONS_NAME,
  OPTIONS_RANGE,
  PARAMETER_SHEET_MARKER,
  type Rg99Form,
  type Rg99Names,
} from "./layout.ts";
import { putGroupColumn, putOptionsBlock } from "./options-block.ts";

/** The constants a to h are published with 15 digits. */
const GENERATION_CONSTANTS = 8;
const ALL_DIGITS = "0.00000000000000E+00";

const USAGE: Readonly<Record<Rg99Form, readonly LocalizedText[]>> = {
  live: [TEXTS.editable, TEXTS.restoring],
  formulas: [TEXTS.editableAlone, TEXTS.emptyIsDefault],
  values: [TEXTS.valuesOnly],
};

const inputStyle = (form: Rg99Form): { style?: CellStyle } => (form !== "values" ? { style: "input" } : {});
const sayAll = (texts: Readonly<Record<string, LocalizedText>>): string[] =>
  Object.values(texts).map((text) => translate(text));

/** The cell content for one of the choices on "Parameter". */
export function getRg99ChoiceCell(choices: Rg99Choices, key: keyof Rg99Choices): SheetCell {
  if (key === "sex") return translate(SEX_ENTRIES[choices.sex]);
  return key === "group" ? translate(GROUP_ENTRIES[choices.group]) : (choices[key] ?? null);
}

/** The cells of `GROUP_BLOCKS`. */
export function buildGroupParameterRows(overrides: Rg99Overrides, sex: LiebmannSex): number[][] {
  return GROUP_KEYS.map((key) => AVOE1999P_GROUPS.map((group) => getGroupParameter(overrides, sex, group, key)));
}

export function buildConstantRows(overrides: Rg99Overrides, { keys }: ConstantsBlock): number[][] {
  return keys.map((key) => RG99_SEXES.map((sex) => getRg99Constant(overrides, sex, key)));
}

/** Puts the values, then a column that marks each row that departs from its defaults, then the defaults. */
function putWithDefaults(
  canvas: SheetBuilder,
  block: CellArea,
  values: number[][],
  defaults: number[][],
  form: Rg99Form,
): CellArea {
  const defaultsBlock = { ...block, column: block.column + getDefaultsColumnOffset(block) };
  const marks = values.map((cells, index) => {
    const value = cells.some((cell, column) => cell !== defaults[index][column]) ? translate(TEXTS.changed) : "";
    const [own, published] = [block, defaultsBlock].map((area) =>
      formatRangeAddress({ ...area, row: area.row + index, rows: 1 }),
    );
    return [
      form !== "values"
        ? { formula: `IF(SUMPRODUCT((${own}<>${published})*(${own}<>""))>0,"${translate(TEXTS.changed)}","")`, value }
        : value,
    ];
  });
  canvas.put(block, values, inputStyle(form));
  canvas.put({ row: block.row, column: block.column + block.columns }, marks, { style: "note", align: "indented" });
  canvas.put(defaultsBlock, defaults, { style: "note" });
  return defaultsBlock;
}

function putGroupBlock(canvas: SheetBuilder, inputs: Rg99Inputs, sex: LiebmannSex, form: Rg99Form): void {
  const block = GROUP_BLOCKS[sex];
  const defaults = putWithDefaults(
    canvas,
    block,
    buildGroupParameterRows(inputs, sex),
    buildGroupParameterRows({}, sex),
    form,
  );
  canvas.put({ row: block.row - 2, column: 0 }, [[translate(SEX_HEADINGS[sex])]], { style: "title" });
  canvas.put({ row: block.row - 2, column: defaults.column }, [[translate(TEXTS.defaults)]], { style: "note" });
  canvas.put(
    { row: block.row - 1, column: 0 },
    [[translate(TEXTS.meaning), null, null, translate(TEXTS.symbol), ...sayAll(GROUP_ENTRIES)]],
    { style: "header" },
  );
  canvas.put({ row: block.row - 1, column: defaults.column }, [sayAll(GROUP_ENTRIES)], { style: "header" });
  canvas.put(
    { row: block.row, column: 0 },
    GROUP_KEYS.map((key) => [translate(LIEBMANN_OPTIONS[key].description), null, null, GROUP_SYMBOLS[key]]),
  );
}

function putChoices(canvas: SheetBuilder, choices: Rg99Choices, form: Rg99Form): void {
  const hints: Partial<Record<keyof Rg99Choices, LocalizedText>> = form !== "values" ? CHOICE_HINTS : {};
  for (const key of CHOICE_KEYS) {
    const { row, column } = parseRangeAddress(CHOICE_CELLS[key]);
    const hint = hints[key];
    canvas.put({ row, column: column - 1 }, [[translate(CHOICE_LABELS[key])]]);
    canvas.put({ row, column }, [[getRg99ChoiceCell(choices, key)]], { ...inputStyle(form), align: "right" });
    if (hint) canvas.put({ row, column: column + 2 }, [[translate(hint)]], { style: "note" });
  }
  canvas.format(CHOICE_CELLS.interest, { numberFormat: "0.00##%" });
}

/** `status` says whether the inputs are allowed, where no function of the add-in does. */
export function buildRg99ParameterSheet(inputs: Rg99Inputs, names: Rg99Names, form: Rg99Form, status?: Formula): Sheet {
  const canvas = new SheetBuilder();
  const usage = USAGE[form];
  const notes = [...usage, TEXTS.reconstruction, TEXTS.licence, AVOE1999P_NOTE];
  canvas.put("A1", [[translate(TEXTS.parameterTitle)]], { style: "title" });
  putChoices(canvas, inputs, form);
  if (status) canvas.put("A12", [[translate(TEXTS.status), status]], { style: "subtitle" });
  canvas.put(
    "A14",
    notes.map((note) => [translate(note)]),
    { style: "note" },
  );
  for (const sex of RG99_SEXES) putGroupBlock(canvas, inputs, sex, form);
  // The helper rows below the parameters are not printed.
  const print = { area: "A1:M41", isOnePage: true };
  const sheet = { name: names.parameter, columnWidths: [28, 30, 3, 8, 11, 11, 11, 11, 10, 11, 11, 11, 11], print };
  if (form === "values") return { ...sheet, ...canvas.contents() };

  putGroupColumn(canvas, inputs, form);
  if (form === "live") putOptionsBlock(canvas, inputs, names);
  return {
    ...sheet,
    ...canvas.contents(),
    dropDowns: [
      { range: CHOICE_CELLS.sex, choices: sayAll(SEX_ENTRIES) },
      { range: CHOICE_CELLS.group, choices: sayAll(GROUP_ENTRIES) },
    ],
    names: [
      { ...PARAMETER_SHEET_MARKER, name: PARAMETER_SHEET_MARKER.name + names.suffix },
      ...(form === "live" ? [{ name: OPTIONS_NAME + names.suffix, range: OPTIONS_RANGE }] : []),
    ],
  };
}

/** Puts a block with its headings, its symbols on the left and its defaults on the right. */
function putConstants(canvas: SheetBuilder, inputs: Rg99Inputs, block: ConstantsBlock, form: Rg99Form): CellArea {
  const { row, column } = block.area;
  const defaultHeadings = RG99_SEXES.map((sex) => translate(TEXTS.defaultOf, { sex: SEX_HEADINGS[sex] }));
  const headings = [translate(TEXTS.symbol), ...sayAll(SEX_HEADINGS), null, ...defaultHeadings];
  canvas.put({ row: row - 1, column: column - 1 }, [headings], { style: "header" });
  canvas.put(
    { row, column: column - 1 },
    block.keys.map((key) => [key.replace("const_", "")]),
  );
  return putWithDefaults(canvas, block.area, buildConstantRows(inputs, block), buildConstantRows({}, block), form);
}

const meaningsOf = ({ keys }: ConstantsBlock): string[][] =>
  keys.map((key) => [translate(LIEBMANN_OPTIONS[key].description)]);

export function buildRg99ConstantsSheet(inputs: Rg99Inputs, names: Rg99Names, form: Rg99Form): Sheet {
  const canvas = new SheetBuilder();
  canvas.put("A1", [[translate(TEXTS.constantsTitle)]], { style: "title" });
  canvas.put("A2", [[translate(USAGE[form][USAGE[form].length - 1])]], { style: "note" });
  const defaults = putConstants(canvas, inputs, GENERAL_BLOCK, form);
  canvas.put({ row: defaults.row, column: defaults.column + defaults.columns }, meaningsOf(GENERAL_BLOCK), {
    style: "note",
    align: "indented",
  });
  for (const block of [GENERAL_BLOCK.area, defaults]) {
    canvas.format(formatRangeAddress({ ...block, rows: GENERATION_CONSTANTS }), { numberFormat: ALL_DIGITS });
  }
  for (const group of ["pensioners", "actives", "widows"] as const) {
    const block = FACTOR_BLOCKS[group];
    putConstants(canvas, inputs, block, form);
    canvas.put({ row: block.area.row - 1, column: 0 }, [[translate(FACTOR_HEADINGS[group])]], { style: "subtitle" });
    canvas.put({ row: block.area.row, column: 0 }, meaningsOf(block), { style: "note" });
  }
  canvas.put("A32", [[translate(TEXTS.factorCells)]], { style: "note" });
  return {
    name: names.constants,
    ...canvas.contents(),
    columnWidths: [13, 22, 22, 9, 22, 22, 14, 10, 10, 9, 17, 17],
    print: { isOnePage: true },
    names: form === "values" ? [] : [{ ...CONSTANTS_SHEET_MARKER, name: CONSTANTS_SHEET_MARKER.name + names.suffix }],
  };
}
