import * as v from "valibot";
import { supportsGroupOption, supportsSelectAgeOption } from "../../functions/tables/capabilities.ts";
import { AVOE1999P } from "../../kernel/tables/avoe1999p/source.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import { AVOE1999P_GROUPS, type Avoe1999pGroup } from "../../published/avoe1999p.ts";
import { defineInput, updateInput } from "./inputs.ts";
import { useStore } from "./store.ts";
import type { PaneTable } from "./tables.ts";

/** The choices that all views share. No formula reads them: the pane writes them into cells. */
export interface SelectedBasis {
  /** The id of a `PaneTable`. */
  readonly table: string;
  readonly sex: Sex;
  readonly birthYear: number;
  readonly group: Avoe1999pGroup;
  /** Undefined selects the ultimate rates of a select table. */
  readonly selectAge?: number;
  /** Undefined selects the collective method. */
  readonly spouseBirthYear?: number;
  readonly age: number;
  readonly interest: number;
  readonly pensionAge: number;
  readonly frequency: number;
}

const THIS_YEAR = new Date().getFullYear();

export const INITIAL_BASIS: SelectedBasis = {
  table: AVOE1999P,
  sex: "m",
  birthYear: 1975,
  group: "mixed",
  spouseBirthYear: 1978,
  age: THIS_YEAR - 1975,
  interest: 0.06,
  pensionAge: 65,
  frequency: 12,
};

export const basisSchema: v.GenericSchema<unknown, SelectedBasis> = v.object({
  table: v.string(),
  sex: v.picklist(["m", "f", "u"]),
  birthYear: v.number(),
  group: v.picklist(AVOE1999P_GROUPS),
  selectAge: v.optional(v.number()),
  spouseBirthYear: v.optional(v.number()),
  age: v.number(),
  interest: v.number(),
  pensionAge: v.number(),
  frequency: v.number(),
});

export const basisInput = defineInput("basis", basisSchema, INITIAL_BASIS);

export function useBasis(): SelectedBasis {
  return useStore(basisInput);
}

export function updateBasis(change: Partial<SelectedBasis>): void {
  updateInput(basisInput, change);
}

export function getBasisValuationYear({ birthYear, age }: SelectedBasis): number {
  return birthYear + age;
}

/** Another generation in the same valuation year, with the same gap to the spouse's age. */
export function withBirthYear(basis: SelectedBasis, birthYear: number): SelectedBasis {
  const later = birthYear - basis.birthYear;
  const spouseBirthYear = basis.spouseBirthYear === undefined ? undefined : basis.spouseBirthYear + later;
  return { ...basis, birthYear, age: basis.age - later, spouseBirthYear };
}

/** Whether the user has typed a year of birth since she last typed a valuation year. */
const keepsGenerationInput = defineInput("basis.keepsGeneration", v.boolean(), false);

export function setBasisBirthYear(birthYear: number): void {
  keepsGenerationInput.set(true);
  basisInput.set(withBirthYear(basisInput.get(), birthYear));
}

export function setBasisValuationYear(year: number): void {
  keepsGenerationInput.set(false);
  updateBasis({ age: year - basisInput.get().birthYear });
}

/** An age moves the year of birth. If the user has just typed that herself, it moves the valuation year instead. */
export function setBasisAge(age: number): void {
  const basis = basisInput.get();
  basisInput.set(
    keepsGenerationInput.get() ? { ...basis, age } : withBirthYear(basis, getBasisValuationYear(basis) - age),
  );
}

export function hasGroups({ table }: PaneTable): boolean {
  return !(table instanceof Error) && supportsGroupOption(table);
}

export function hasSelectRates({ table }: PaneTable): boolean {
  return !(table instanceof Error) && supportsSelectAgeOption(table);
}
