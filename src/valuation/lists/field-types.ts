// What the cells of a list of people may hold.
import type { Cell } from "../../cells/cell.ts";
import { createAmountType, createNumberType, type ValueType } from "../../cells/value-types.ts";
import type { JubileeProvisions } from "../../kernel/obligation/person.ts";

export const amountType = createAmountType();
/** A layer that cuts a promise is negative, and so is its provision. */
export const signedAmountType = createAmountType(-1e15);
export const shareType = createNumberType(0, 2, "rateOutOfRange");
export const pensionShareType = createNumberType(-1, 1, "rateOutOfRange");
/** An age such as 62.5. It counts in whole months. */
export const exactAgeType = createNumberType(1, 120);

const JUBILEE_PROVISION = /^\s*(\d+(?:\.\d+)?)\s*=\s*(\S.*)$/;

/** The text that `jubileeProvisionsType` reads, to the hundredth of a cent. */
export function formatJubileeProvisions(provisions: JubileeProvisions): string {
  const parts = Object.entries(provisions).map(([years, provision]) => `${years}=${provision.toFixed(4)}`);
  return parts.join("; ") || "0";
}

/** One amount for all jubilees, or one for each, as in `25=812.34; 35=410.2`. */
export const jubileeProvisionsType: ValueType<number | JubileeProvisions> = {
  zeroIsValue: false,
  read(cell: Cell, name: string): number | JubileeProvisions {
    const provisions: Record<number, number> = {};
    for (const part of String(cell).split(";")) {
      const match = JUBILEE_PROVISION.exec(part);
      if (!match) return signedAmountType.read(cell, name);
      provisions[Number(match[1])] = signedAmountType.read(match[2], name);
    }
    return provisions;
  },
};
