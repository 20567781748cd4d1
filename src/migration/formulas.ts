// The formulas behind the largest differences of a reconciliation.
import { formatOptions } from "../functions/runtime/options.ts";
import type { PresentValueEffectOptions } from "../kernel/reconciliation.ts";
import { AVOE1999P } from "../kernel/tables/avoe1999p/source.ts";
import { getPartnerSex } from "../kernel/tables/basis.ts";
import { createCallFormula } from "../sheets/formula.ts";
import { buildRg99Options } from "../sheets/rg99/inputs.ts";
import type { Formula } from "../sheets/sheet.ts";
import { getOldBasisCouple, type OldBasis } from "./old-workbook/old-basis.ts";
import type { LargestDifference } from "./reconciliation.ts";

/** The group, the spouse, and the parameters and constants that differ from the published ones. */
function formatOldBasisOptions(basis: OldBasis, spouseBirthYear: number | undefined): string {
  const { group } = basis;
  const published = new Map(buildRg99Options({ group }));
  const changed = buildRg99Options({ ...basis, spouseBirthYear: undefined }).filter(
    ([key, value]) => published.get(key) !== value,
  );
  return formatOptions({ group, spouseBirthYear, ...Object.fromEntries(changed) });
}

/** Our figure over the old one, less 1. It is a present value under `terms`, and a rate without them. */
export function createDifferenceFormula(
  basis: OldBasis,
  { of: code, age, stored }: LargestDifference,
  terms?: PresentValueEffectOptions,
): Formula {
  const couple = getOldBasisCouple(basis);
  const isSpouse = code === "qw" || code === "w";
  const person = isSpouse ? [getPartnerSex(couple.sex), couple.spouseBirthYear] : [couple.sex, couple.birthYear];
  const options = formatOldBasisOptions(basis, code.endsWith("w") && !isSpouse ? couple.spouseBirthYear : undefined);
  const { formula } = terms
    ? createCallFormula(
        "AVOE_ANNUITY",
        AVOE1999P,
        ...person,
        age,
        terms.interest,
        code,
        terms.pensionAge,
        terms.frequency,
        options,
      )
    : createCallFormula("AVOE_QX", AVOE1999P, ...person, age, code, options);
  return { formula: `${formula}/${stored}-1` };
}
