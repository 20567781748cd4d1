// The columns of a list of deaths and exposures.
import type { AmountField, ListSchema } from "../../../cells/lists/schema.ts";
import { SEX_FIELD } from "../../../cells/lists/sex-field.ts";
import { normalizeText } from "../../../cells/text.ts";
import { HEADER_WORDS } from "../../../cells/vocabulary/columns.ts";
import { SEX_SUFFIXES } from "../../../cells/vocabulary/sexes.ts";
import type { Sex } from "../../../kernel/tables/basis.ts";
import { fieldTexts, listSexTexts } from "../../../messages/lists.ts";

export const COUNT_SEXES = ["m", "f", "u"] as const;
export type CountKind = "deaths" | "exposure";

const STEMS: Readonly<Record<CountKind, string>> = {
  deaths:
    "(?:anzahl|anz|number|no|beobachtete|observed|actual)?(?:deaths?|dx|tote|todesfaelle|sterbefaelle|gestorbene|verstorbene)",
  exposure:
    "(?:central)?(?:exposures?(?:torisk)?|exposedtorisk|personyears|yearslived|personenjahre|risikojahre|verlebtejahre)",
};
const BOTH_SEXES = ["insgesamt", "zusammen", "all"];

export function getCountFieldKey(counted: CountKind, sex: Sex | undefined): string {
  return sex ? `${counted}_${sex}` : counted;
}

function countField(counted: CountKind, sex: Sex | undefined): AmountField {
  const [{ en, de }, stem] = [fieldTexts[counted], STEMS[counted]];
  const amount = { form: "amount", isMoney: false } as const;
  if (!sex) {
    return { ...amount, label: { en, de }, spellings: HEADER_WORDS[counted], headers: [new RegExp(`^${stem}$`)] };
  }
  const words = `(?:${[...SEX_SUFFIXES[sex], ...(sex === "u" ? BOTH_SEXES : [])].map(normalizeText).join("|")})s?`;
  const label = { en: `${en}, ${listSexTexts[sex].en}`, de: `${de}, ${listSexTexts[sex].de}` };
  return { ...amount, label, headers: [new RegExp(`^${stem}${words}$|^${words}${stem}$`)] };
}

const COUNT_FIELDS = Object.fromEntries(
  [undefined, ...COUNT_SEXES].flatMap((sex) =>
    (["deaths", "exposure"] as const).map((counted) => [getCountFieldKey(counted, sex), countField(counted, sex)]),
  ),
);

export const COUNT_LIST_SCHEMA: ListSchema = {
  name: "data",
  fields: {
    year: {
      form: "number",
      label: fieldTexts.year,
      spellings: HEADER_WORDS.year,
      headers: [/^(kalender|berichts|beobachtungs|calendar)?(jahr|year)$/],
    },
    age: {
      form: "age",
      label: fieldTexts.age,
      spellings: HEADER_WORDS.age,
      headers: [/^(vollendetes|erreichtes|attained)?(lebens)?(alter(sjahre?)?|age)x?$/],
    },
    sex: {
      ...SEX_FIELD,
      codeOf: (cell) =>
        SEX_FIELD.codeOf(cell) ?? ([...SEX_SUFFIXES.u, ...BOTH_SEXES].includes(normalizeText(cell)) ? "u" : undefined),
    },
    ...COUNT_FIELDS,
  },
  required: ["age"],
  anchor: "age",
  keys: ["year", "age", "sex"],
  // The Human Mortality Database has one file of deaths and one of exposures, and only the title tells them apart.
  wordInTitle(title: string): string | undefined {
    const named = [
      /\b(deaths|gestorbene|sterbefaelle|todesfaelle)\b/,
      /\b(exposures?|risikojahre|personenjahre)\b/,
    ].map((pattern) => pattern.test(normalizeText(title)));
    return named[0] === named[1] ? undefined : named[0] ? "deaths" : "exposure";
  },
};
