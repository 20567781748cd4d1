// The words above the symbols that head the columns.
import { benefitLabels, findColumnLabel } from "../../messages/column-labels.ts";
import { STATE_LABELS, SYMBOL_LABELS } from "../../messages/formula-workbook.ts";
import { translate, translateKey } from "../../messages/language.ts";

export function getBenefitColumnLabel(header: string): string | undefined {
  return translateKey(benefitLabels, header) ?? findColumnLabel(header);
}

/** A partner's columns may end in a birth year, or in its distance from the member's. */
export function getStepColumnLabel(header: string): string | undefined {
  const [, benefit] = /^V\((.*), x\+½\)$/.exec(header) ?? [];
  if (benefit) return translate(SYMBOL_LABELS.midYear, { benefit: getBenefitColumnLabel(benefit) ?? benefit });
  const symbol = header.replace(/ (G[+-]\d+|\d+|\(partner\))$/, "");
  return translateKey(SYMBOL_LABELS, symbol.startsWith("λ") ? "λ" : symbol) ?? findColumnLabel(symbol);
}

export function getCommutationColumnLabel(header: string): string | undefined {
  const [, letter, of, temporary] = /^([lDN])(\w+)(\(PA\))?$/.exec(header) ?? [];
  if (!letter) return getStepColumnLabel(header);
  const state = translateKey(STATE_LABELS, of);
  const what =
    letter === "D" && !state
      ? SYMBOL_LABELS.year
      : SYMBOL_LABELS[temporary && state ? "N(PA)" : (letter as "l" | "D" | "N")];
  return `${state ?? getBenefitColumnLabel(of === "aip" ? "ap" : of + (temporary ?? ""))}; ${translate(what)}`;
}
