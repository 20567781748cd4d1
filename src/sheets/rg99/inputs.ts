import {
  type LiebmannParameterKey,
  type LiebmannParameters,
  type LiebmannSex,
  resolveLiebmannParameters,
  sortPensionFactorsLast,
} from "../../kernel/tables/avoe1999p/parameters.ts";
import type { Avoe1999pGroup } from "../../published/avoe1999p.ts";

export const RG99_SEXES = ["m", "f"] as const;

/** The rows of E25:H30 and E36:H41, with their symbols. */
export const GROUP_SYMBOLS = {
  selection: "s",
  x1: "x1",
  nuMin: "ν_min",
  x2: "x2",
  nuMax: "ν_max",
  makeham: "B",
} as const;
export type GroupKey = keyof typeof GROUP_SYMBOLS;
export type ConstantKey = Exclude<LiebmannParameterKey, GroupKey>;

export const GROUP_KEYS = Object.keys(GROUP_SYMBOLS) as GroupKey[];
export const CONSTANT_KEYS = Object.keys(resolveLiebmannParameters("m")).filter(
  (key) => !(key in GROUP_SYMBOLS),
) as ConstantKey[];

/** The cells B2 to B11 of "Parameter". */
export interface Rg99Choices {
  readonly sex: LiebmannSex;
  readonly birthYear: number;
  readonly group: Avoe1999pGroup;
  readonly spouseBirthYear?: number;
  readonly interest: number;
  readonly pensionAge: number;
  readonly frequency: number;
}

type Some<Key extends string, T> = { readonly [Given in Key]?: T };

/** Whatever is left out takes its published value. */
export interface Rg99Overrides {
  readonly parameters?: Some<LiebmannSex, Some<Avoe1999pGroup, Some<GroupKey, number>>>;
  readonly constants?: Some<LiebmannSex, Some<ConstantKey, number>>;
}

export type Rg99Inputs = Rg99Choices & Rg99Overrides;

export function getGroupParameter(
  { parameters }: Rg99Overrides,
  sex: LiebmannSex,
  group: Avoe1999pGroup,
  key: GroupKey,
): number {
  return parameters?.[sex]?.[group]?.[key] ?? resolveLiebmannParameters(sex, { group })[key];
}

export function getRg99Constant({ constants }: Rg99Overrides, sex: LiebmannSex, key: ConstantKey): number {
  return constants?.[sex]?.[key] ?? resolveLiebmannParameters(sex)[key];
}

/**
 * The `options` argument that the live sheets build from their cells. It has the parameters of both sexes, since the
 * spouse's rates need those of the other sex.
 */
export function buildRg99Options(
  inputs: Omit<Rg99Inputs, "sex" | "birthYear" | "interest" | "pensionAge" | "frequency">,
): [key: string, value: string | number][] {
  // Zero is passed as text, since the number 0 would be taken for an empty cell.
  const row = (key: LiebmannParameterKey, sex: LiebmannSex, value: number): [string, string | number] => [
    `${key}_${sex}`,
    value === 0 ? "0" : value,
  ];
  return [
    ["group", inputs.group],
    ["spouseBirthYear", inputs.spouseBirthYear ?? ""],
    ...RG99_SEXES.flatMap((sex) =>
      GROUP_KEYS.map((key) => row(key, sex, getGroupParameter(inputs, sex, inputs.group, key))),
    ),
    ...sortPensionFactorsLast(
      RG99_SEXES.flatMap((sex) => CONSTANT_KEYS.map((key) => row(key, sex, getRg99Constant(inputs, sex, key)))),
    ),
  ];
}

/** All parameters and constants of one sex, for the chosen group. */
export function resolveRg99Parameters(inputs: Rg99Inputs, sex: LiebmannSex): LiebmannParameters {
  return resolveLiebmannParameters(sex, {
    group: inputs.group,
    ...inputs.constants?.[sex],
    ...inputs.parameters?.[sex]?.[inputs.group],
  });
}
