import type { Value } from "../../cells/cell.ts";
import type { CountRow } from "../../functions/graduation/readers/counts.ts";
import { saveTableTexts } from "../../messages/graduation.ts";
import { translate } from "../../messages/language.ts";

/** Counts that end before this age leave the law without the ages that it is meant to be fitted to. */
const MIN_RELIABLE_LAST_AGE = 90;

/** Says which ages of the table `rows` are extrapolated, if `counts` end too early for one of their sexes. */
export function formatExtensionWarning(counts: readonly CountRow[], rows: readonly Value[][]): string | undefined {
  const lastAges = [...Map.groupBy(counts, ({ sex }) => sex).values()].map((ofSex) =>
    ofSex.reduce((oldest, { age }) => Math.max(oldest, age), 0),
  );
  const [lastAge, endAge] = [Math.min(...lastAges), rows[rows.length - 1][0] as number];
  return lastAge < Math.min(MIN_RELIABLE_LAST_AGE, endAge)
    ? translate(saveTableTexts.extrapolated, { lastAge, firstAge: lastAge + 1, endAge })
    : undefined;
}
