import { benefitLabels } from "../messages/column-labels.ts";
import { type LocalizedText, translateKey } from "../messages/language.ts";
import { migrationViewTexts as texts } from "../messages/migration.ts";
import { basisTexts, groupTexts, rateTexts, sexTexts } from "../messages/pane.ts";
const WORDS: Readonly<Record<string, LocalizedText>> = {
  ...sexTexts,
  ...groupTexts,
  permille: texts.permille,
  percent: texts.percent,
  secondColumn: texts.secondColumn,
  unit: texts.unit,
  sex: basisTexts.sex,
  birthYear: basisTexts.birthYear,
  group: basisTexts.group,
  spouseBirthYear: basisTexts.spouseBirthYear,
};

/** A key or code of an old workbook in the user's language, if there is a translation. */
export function translateMigrationCode(code: string): string {
  return translateKey(WORDS, code) ?? code.replace(/(?<=\()[a-z-]+(?=\)$)/, translateMigrationCode);
}

/** A rate or a benefit in words, with its code. */
export function formatComparisonLabel(code: string, kind: "rate" | "benefit"): string {
  const label = translateKey(kind === "rate" ? rateTexts : benefitLabels, code);
  return label ? `${label} (${code})` : code;
}
