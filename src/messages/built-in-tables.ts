import { type LocalizedText, translate } from "./language.ts";

/** The name alone is ambiguous: AVÖ 1999-P has two parts, and the population's trend was fitted to several periods. */
export const BUILT_IN_TABLE_TEXTS = {
  AVOE1999P: {
    title: { en: "AVÖ 1999-P part 2", de: "AVÖ 1999-P Teil 2" },
    gloss: {
      en: "AVÖ 1999-P part 2, Liebmann's continuous method",
      de: "AVÖ 1999-P Teil 2, Liebmanns kontinuierliche Methode",
    },
    note: {
      en:
        "Part 2 is Liebmann's continuous method. Most people mean part 1 by AVÖ 1999-P; for 2000 and 2010 he found " +
        "present values up to 5 % apart.",
      de:
        "Teil 2 ist Liebmanns kontinuierliche Methode. Mit AVÖ 1999-P ist meist Teil 1 gemeint; für 2000 und 2010 " +
        "fand er bis zu 5 % Unterschied in den Barwerten.",
    },
    hint: {
      en: "Liebmann's continuous method. Values from the usual part 1 differ by up to 5 %.",
      de: "Liebmanns kontinuierliche Methode. Der übliche Teil 1 weicht um bis zu 5 % ab.",
    },
  },
  AT2008: {
    title: { en: "AT2008 (trend 1970–2017)", de: "AT2008 (Trend 1970–2017)" },
    gloss: { en: "Austrian population, trend 1970–2017", de: "österreichische Bevölkerung, Trend 1970–2017" },
    note: {
      en: "The Austrian population, with a trend fitted to the years 1970 to 2017.",
      de: "Die österreichische Bevölkerung, mit einem Trend aus den Jahren 1970 bis 2017.",
    },
  },
} as const;

type BuiltInName = keyof typeof BUILT_IN_TABLE_TEXTS;

interface TableTexts {
  readonly title: LocalizedText;
  /** A few words that explain the table's code. */
  readonly gloss: LocalizedText;
  /** Shown with the title or the gloss wherever there is room. */
  readonly note: LocalizedText;
  /** A shorter note, for when `note` does not fit in two lines of the pane. */
  readonly hint?: LocalizedText;
}

export const AVOE1999P_TITLE: LocalizedText = BUILT_IN_TABLE_TEXTS.AVOE1999P.title;
export const AVOE1999P_NOTE: LocalizedText = BUILT_IN_TABLE_TEXTS.AVOE1999P.note;

/** The texts of a built-in table; undefined for any other table. */
export function findBuiltInTableTexts(name: string): TableTexts | undefined {
  return Object.hasOwn(BUILT_IN_TABLE_TEXTS, name) ? BUILT_IN_TABLE_TEXTS[name as BuiltInName] : undefined;
}

/** The code with its gloss, for the help on an argument. */
export function formatTableNameWithGloss(name: BuiltInName): LocalizedText {
  const { gloss } = BUILT_IN_TABLE_TEXTS[name];
  return { en: `${name} (${gloss.en})`, de: `${name} (${gloss.de})` };
}

export const BUILT_IN_TABLE_LIST_TEXT: LocalizedText = {
  en: `${formatTableNameWithGloss("AVOE1999P").en}, ${formatTableNameWithGloss("AT2008").en}`,
  de: `${formatTableNameWithGloss("AVOE1999P").de}, ${formatTableNameWithGloss("AT2008").de}`,
};

/** The remarks that a sheet shows beside the code of a built-in table; empty for any other table. */
export function listBuiltInTableRemarks(name: string): string[] {
  const texts = findBuiltInTableTexts(name);
  return texts ? [`${translate(texts.title)}. ${translate(texts.note)}`] : [];
}
