import type { CoupleCohorts } from "../../kernel/reconciliation.ts";
import type { LiebmannOverrides, LiebmannSex } from "../../kernel/tables/avoe1999p/parameters.ts";
import { createAvoe1999pSource } from "../../kernel/tables/avoe1999p/source.ts";
import type { RateSource } from "../../kernel/tables/source.ts";
import type { Avoe1999pGroup } from "../../published/avoe1999p.ts";
import { RG99_SEXES } from "../../sheets/rg99/inputs.ts";
import type { OldWorkbookConstants } from "./constants.ts";
import type { GroupParameters } from "./group-parameters.ts";

/** Everything read from an old workbook that is needed to build the rg99 sheets. */
export interface OldBasis {
  readonly sex: LiebmannSex;
  readonly birthYear: number;
  readonly group: Avoe1999pGroup;
  readonly spouseBirthYear: number | undefined;
  readonly parameters: GroupParameters;
  readonly constants: OldWorkbookConstants;
}

export function createOldBasisSource({ group, parameters, constants }: OldBasis): RateSource {
  const overrides = RG99_SEXES.flatMap((sex) =>
    Object.entries({ ...constants[sex], ...parameters[sex][group] }).map(([key, value]) => [`${key}_${sex}`, value]),
  );
  return createAvoe1999pSource(Object.fromEntries(overrides) as LiebmannOverrides);
}

/** If the spouse's birth year is missing, the member's is used, as in AVOE_RATES. */
export function getOldBasisCouple({ sex, birthYear, spouseBirthYear = birthYear }: OldBasis): CoupleCohorts {
  return { sex, birthYear, spouseBirthYear };
}
