import { translate } from "./language.ts";

export const marriedRemarkText = {
  en: "spouseAgeGap={gap} takes everyone as married.",
  de: "spouseAgeGap={gap} nimmt alle als verheiratet an.",
} as const;

/** What every result says that rests on the option `spouseAgeGap`. */
export function formatSpouseAgeGapRemark(gap: number): string {
  return translate(marriedRemarkText, { gap });
}
