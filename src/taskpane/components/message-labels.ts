// Messages name arguments, options and columns by their keys, as formulas and the command take them. The pane shows
// the labels of its fields in their place.
import { useCallback } from "react";
import { conventionTexts } from "../../messages/convention-search.ts";
import { fbsTexts } from "../../messages/fbs.ts";
import { type LocalizedText, translate, translateKey } from "../../messages/language.ts";
import { fieldTexts } from "../../messages/lists.ts";
import { basisTexts } from "../../messages/pane.ts";
import { portfolioTexts } from "../../messages/portfolio.ts";
import { retirementTexts } from "../../messages/retirement.ts";
import { useRoute } from "../shell/route.ts";

type Labels = Readonly<Record<string, LocalizedText>>;

const { age, birthYear, interest, selectAge, spouseBirthYear, valuationYear } = basisTexts;
const { members, spouseAgeGap, valuationDate, withdrawal } = portfolioTexts;

const SHARED_LABELS: Labels = {
  ...fieldTexts,
  age,
  birthYear,
  interest,
  selectAge,
  spouseBirthYear,
  valuationYear,
  members,
  valuationDate,
  withdrawal,
};

/** The keys that have a field in some views only. Elsewhere the user types the key, so a message keeps it. */
const LABELS_BY_VIEW: Readonly<Record<string, Labels>> = {
  portfolio: { spouseAgeGap },
  "year-end": { spouseAgeGap },
  retirement: { retirement: retirementTexts.schedule },
  convention: { oldResults: conventionTexts.oldResults },
  fbs: {
    contributions: fbsTexts.contributions,
    contributionAge: fbsTexts.contributionAge,
    laterFactors: fbsTexts.laterFactors,
    pensionStart: fbsTexts.start,
  },
};

const QUOTED_LABEL: LocalizedText = { en: "“{label}”", de: "„{label}“" };

/** What the user has written or has to write: a quotation, a list of keys or headers, or the header of a column. */
const VERBATIM = /"[^"]*"|„[^“]*“|“[^”]*”|\w+(?:, \w+){2,}|(?:columns?|Spalten?) \w+/;
/** A German message gives the key in brackets after its German word. */
const GLOSSED_KEY = / \((?<glossed>[a-z]\w*)\)/;
/** A key of one word cannot be told from prose, except as the subject that opens a message. */
const LEADING_KEY = /(?<=^|: )(?<leading>[a-z]\w*)(?= is | has |, row )/;
/** `key=value` is to be typed as it stands, unless the value is a placeholder in capitals. */
const COMPOUND_KEY = /\b(?<compound>[a-z]+[A-Z]\w*)\b(?:=[A-Z]+\b|(?!=))/;
const TOKEN = new RegExp([VERBATIM, GLOSSED_KEY, LEADING_KEY, COMPOUND_KEY].map(({ source }) => source).join("|"), "g");

/** `message` with the label that the view `viewId` has for each key in it. */
export function replaceKeysByLabels(message: string, viewId: string | undefined): string {
  const labels = { ...SHARED_LABELS, ...LABELS_BY_VIEW[viewId ?? ""] };
  return message.replace(TOKEN, (token: string, glossed?: string, leading?: string, compound?: string, offset = 0) => {
    const label = translateKey(labels, glossed ?? leading ?? compound ?? "");
    if (label === undefined) return token;
    const before = message.slice(0, offset);
    const quoted = translate(QUOTED_LABEL, { label });
    if (glossed) return before.toLowerCase().endsWith(label.toLowerCase()) ? "" : ` (${quoted})`;
    return /^$|[.:] $/.test(before) ? label : quoted;
  });
}

/** Returns `replaceKeysByLabels` for the view that is shown. */
export function useMessageLabels(): (message: string) => string {
  const { view } = useRoute();
  return useCallback((message) => replaceKeysByLabels(message, view), [view]);
}
