// The rows of "Auswahl" that fetch and check what the user has entered on "Parameter" and "Konstanten".
import { formatCellAddress, formatRangeAddress } from "../../../cells/addresses.ts";
import { type NumericBounds, yearlyRateType } from "../../../cells/value-types.ts";
import { SEX_CODES } from "../../../cells/vocabulary/sexes.ts";
import {
  ACTIVE_KEYS,
  INVALIDITY_KEYS,
  LIEBMANN_OPTIONS,
  PENSIONER_KEYS,
  WIDOW_KEYS,
} from "../../../functions/tables/model-options.ts";
import {
  AVOE1999P_LAST_AGE,
  FIRST_BIRTH_YEAR,
  LAST_BIRTH_YEAR,
  type LiebmannParameterKey,
  type LiebmannSex,
} from "../../../kernel/tables/avoe1999p/parameters.ts";
import { getPartnerSex } from "../../../kernel/tables/basis.ts";
import { DEFAULT_PENSION_AGE } from "../../../kernel/tables/cohort.ts";
import { workbookTexts } from "../../../messages/formula-workbook.ts";
import { translate } from "../../../messages/language.ts";
import { SELECTION_TEXTS as TEXTS } from "../../../messages/rg99-formulas.ts";
import { CHOICE_LABELS, SEX_ENTRIES } from "../../../messages/rg99-sheets.ts";
import { AVOE1999P_GROUPS } from "../../../published/avoe1999p.ts";
import { createAbsoluteReference } from "../../formula.ts";
import { createFormulaCell } from "../../formula-workbook/age-layout.ts";
import { formatBoundsCondition } from "../../formula-workbook/input-cells.ts";
import {
  CONSTANT_KEYS,
  type ConstantKey,
  GROUP_KEYS,
  type GroupKey,
  resolveRg99Parameters,
  RG99_SEXES,
  type Rg99Choices,
  type Rg99Inputs,
} from "../inputs.ts";
import {
  CHOICE_CELLS,
  GENERAL_BLOCK,
  getConstantPosition,
  getDefaultsColumnOffset,
  GROUP_BLOCKS,
  type Rg99Names,
} from "../layout.ts";
import { formatBlankCondition, GROUP_COLUMN_CELL } from "../options-block.ts";
import type { NamedCellWriter } from "./named-cells.ts";

const ALL_KEYS: readonly LiebmannParameterKey[] = [...GROUP_KEYS, ...CONSTANT_KEYS];
const NOT_OF_SPOUSE: readonly string[] = [...INVALIDITY_KEYS, ...ACTIVE_KEYS, ...PENSIONER_KEYS, "makeham"];
const BIRTH_YEARS = { min: FIRST_BIRTH_YEAR, max: LAST_BIRTH_YEAR, whole: true };

function within(cell: string, bounds: NumericBounds): [condition: string, allowed: string] {
  const { min, max, whole } = bounds;
  return [
    formatBoundsCondition(cell, bounds),
    translate(whole ? workbookTexts.allowedWhole : TEXTS.fromTo, { min, max }),
  ];
}

export class ChoiceRowWriter {
  private readonly cells: NamedCellWriter;
  private readonly inputs: Rg99Inputs;
  private readonly sheets: Rg99Names;

  constructor(cells: NamedCellWriter, inputs: Rg99Inputs, sheets: Rg99Names) {
    this.cells = cells;
    this.inputs = inputs;
    this.sheets = sheets;
  }

  private entry(key: keyof Rg99Choices): string {
    return createAbsoluteReference(CHOICE_CELLS[key], this.sheets.parameter).formula;
  }

  private label(key: keyof Rg99Choices): string {
    return `${translate(CHOICE_LABELS[key])} (${this.sheets.parameter}!${CHOICE_CELLS[key]})`;
  }

  private add(key: string, label: string, formula: string, value: number, bounds: NumericBounds): void {
    this.cells.value(key, label, createFormulaCell(formula, value), within(this.cells.name(key), bounds));
  }

  /** The entry for one sex, or the default beside it if the cell is empty. */
  private entered(key: LiebmannParameterKey, sex: LiebmannSex): string {
    const { cells, sheets } = this;
    const row = GROUP_KEYS.indexOf(key as GroupKey);
    function cell(isDefault: boolean): string {
      if (row < 0) {
        const at = getConstantPosition(key as ConstantKey, sex);
        const column = at.column + (isDefault ? getDefaultsColumnOffset(GENERAL_BLOCK.area) : 0);
        return createAbsoluteReference(formatCellAddress(at.row, column), sheets.constants).formula;
      }
      const block = GROUP_BLOCKS[sex];
      const column = block.column + (isDefault ? getDefaultsColumnOffset(block) : 0);
      const groups = createAbsoluteReference(
        formatRangeAddress({ ...block, row: block.row + row, rows: 1, column }),
        sheets.parameter,
      );
      return `INDEX(${groups.formula},1,${cells.name("groupColumn")})`;
    }
    return `IF(${cell(false)}="",${cell(true)},${cell(false)})`;
  }

  private addParameters(keys: readonly LiebmannParameterKey[], isSpouse: boolean): void {
    const values = resolveRg99Parameters(this.inputs, isSpouse ? getPartnerSex(this.inputs.sex) : this.inputs.sex);
    for (const key of keys) {
      const [ofMen, ofWomen] = RG99_SEXES.map((sex) => this.entered(key, isSpouse ? getPartnerSex(sex) : sex));
      const formula = `CHOOSE(${this.cells.name("sexColumn")},${ofMen},${ofWomen})`;
      const label = isSpouse ? translate(TEXTS.ofSpouse, { key }) : key;
      this.add(
        isSpouse ? `spouse_${key}` : key,
        label,
        formula,
        values[key],
        LIEBMANN_OPTIONS[key].type.bounds as NumericBounds,
      );
    }
  }

  addMember(): void {
    const { cells, inputs } = this;
    const [isMan, isWoman] = RG99_SEXES.map((sex) => {
      const spellings = [...new Set([sex, ...SEX_CODES[sex]].map((spelling) => `"${spelling.toLowerCase()}"`))];
      return `OR(${spellings.map((spelling) => `TRIM(${this.entry("sex")})=${spelling}`).join(",")})`;
    });
    const sex = createFormulaCell(`IF(${isMan},1,IF(${isWoman},2,NA()))`, RG99_SEXES.indexOf(inputs.sex) + 1);
    const sexes = RG99_SEXES.map((own, index) => `${translate(SEX_ENTRIES[own])} (${index + 1})`).join(", ");
    cells.value("sexColumn", this.label("sex"), sex, [`ISNUMBER(${cells.name("sexColumn")})`, sexes]);
    this.add("generation", this.label("birthYear"), this.entry("birthYear"), inputs.birthYear, BIRTH_YEARS);
    const group = createAbsoluteReference(GROUP_COLUMN_CELL, this.sheets.parameter).formula;
    const columns = { min: 1, max: AVOE1999P_GROUPS.length, whole: true };
    this.add("groupColumn", this.label("group"), group, AVOE1999P_GROUPS.indexOf(inputs.group) + 1, columns);
    this.addParameters(
      ALL_KEYS.filter((key) => !(WIDOW_KEYS as readonly string[]).includes(key)),
      false,
    );
  }

  addSpouse(): void {
    const { cells, inputs } = this;
    const [entry, hasSpouse] = [this.entry("spouseBirthYear"), inputs.spouseBirthYear !== undefined];
    cells.value(
      "hasSpouse",
      translate(TEXTS.hasSpouse),
      createFormulaCell(`IF(${formatBlankCondition(entry)},0,1)`, Number(hasSpouse)),
    );
    const generation = `IF(${cells.name("hasSpouse")}=1,${entry},${cells.name("generation")})`;
    const value = inputs.spouseBirthYear ?? inputs.birthYear;
    this.add("spouse_generation", this.label("spouseBirthYear"), generation, value, BIRTH_YEARS);
    this.addParameters(
      ALL_KEYS.filter((key) => !NOT_OF_SPOUSE.includes(key)),
      true,
    );
  }

  /** The choices that only the present values need. */
  addTerms(): void {
    const { cells, inputs } = this;
    const interest = createFormulaCell(
      `IF(${this.entry("interest")}="",NA(),${this.entry("interest")})`,
      inputs.interest,
    );
    const isRate = formatBoundsCondition(cells.name("interest"), yearlyRateType.bounds as NumericBounds);
    cells.value("interest", this.label("interest"), interest, [isRate, translate(workbookTexts.allowedRate)]);
    for (const [key, name, fallback, max] of [
      ["pensionAge", "pensionAge", DEFAULT_PENSION_AGE, AVOE1999P_LAST_AGE],
      ["frequency", "payments", 1, 365],
    ] as const) {
      const formula = `IF(${formatBlankCondition(this.entry(key))},${fallback},${this.entry(key)})`;
      this.add(name, this.label(key), formula, inputs[key], { min: 1, max, whole: true });
    }
  }
}
