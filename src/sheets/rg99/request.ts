import type { Cell } from "../../cells/cell.ts";
import type { Argument } from "../../functions/runtime/arguments.ts";
import { findNonNeutralOptionKey, listOptionKeys } from "../../functions/runtime/options.ts";
import {
  birthYearParameter,
  frequencyParameter,
  interestParameter,
  pensionAgeParameter,
  sexParameter,
} from "../../functions/tables/member-parameters.ts";
import { LIEBMANN_OPTIONS, MODEL_OPTIONS, modelOptions } from "../../functions/tables/model-options.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { type LiebmannSex, resolveLiebmannParameters } from "../../kernel/tables/avoe1999p/parameters.ts";
import { AVOE1999P } from "../../kernel/tables/avoe1999p/source.ts";
import { CONSTANT_KEYS, GROUP_KEYS, RG99_SEXES, type Rg99Inputs } from "./inputs.ts";

/** What the workbook opens with where nothing else is asked for. Its yellow cells can all be changed later. */
const USUAL_CHOICES = { sex: "m", birthYear: 1960, interest: 0.06 } as const;

export interface Rg99Request extends Partial<
  Record<"sex" | "birthYear" | "interest" | "pensionAge" | "frequency", Cell>
> {
  readonly options?: Argument;
}

const WITHOUT_A_CELL = listOptionKeys(MODEL_OPTIONS).filter(
  (key) => !(key in LIEBMANN_OPTIONS) && key !== "spouseBirthYear",
);

/** Reads the arguments of AVOE_ANNUITY as the workbook's entries. */
export function readRg99Request(request: Rg99Request): Rg99Inputs {
  const given = { ...USUAL_CHOICES, ...request };
  const options = modelOptions.read(given.options);
  const key = findNonNeutralOptionKey(MODEL_OPTIONS, options, WITHOUT_A_CELL);
  if (key !== undefined) throw createValueError("notInRg99Workbook", { key });
  const chosenSex = sexParameter.read(given.sex);
  if (chosenSex === "u") {
    throw createValueError("sexNotInTable", { table: AVOE1999P, sex: chosenSex, allowed: RG99_SEXES });
  }
  const { group = "mixed", spouseBirthYear } = options;
  const valuesOf = (own: LiebmannSex, keys: readonly string[]): object =>
    Object.fromEntries(Object.entries(resolveLiebmannParameters(own, options)).filter(([name]) => keys.includes(name)));
  return {
    sex: chosenSex,
    birthYear: birthYearParameter.read(given.birthYear) ?? USUAL_CHOICES.birthYear,
    group,
    spouseBirthYear,
    interest: interestParameter.read(given.interest),
    pensionAge: pensionAgeParameter.read(given.pensionAge),
    frequency: frequencyParameter.read(given.frequency),
    parameters: Object.fromEntries(RG99_SEXES.map((own) => [own, { [group]: valuesOf(own, GROUP_KEYS) }])),
    constants: Object.fromEntries(RG99_SEXES.map((own) => [own, valuesOf(own, CONSTANT_KEYS)])),
  };
}
