// Values a finished table once for each sex and state, so that a gap shows at import and not in a balance sheet.
import { createTableFromRange } from "../../functions/tables/table-factory.ts";
import type { TableRange } from "../../functions/tables/table-range.ts";
import { Refusal } from "../../kernel/refusal.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import { findFirstDefinedAge } from "../../kernel/tables/age-vector.ts";
import { DEFAULT_PENSION_AGE } from "../../kernel/tables/cohort.ts";
import type { ColumnKind } from "../../kernel/tables/column-key.ts";
import {
  findAgeColumn,
  findTableSeries,
  getSampleBirthYear,
  listTableKeys,
  listYearGrids,
} from "../../kernel/tables/table-series.ts";
import { type BenefitCode, DEATH_KIND_BY_STATE, getRecursionDefinition } from "../../kernel/valuation/benefits.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { importWarnings } from "../../messages/import-notes.ts";
import { translate } from "../../messages/language.ts";

/** The benefit that a table promises by having a column of this kind. */
const PROMISES = [
  { kind: "q", benefit: "p" },
  { kind: "qp", benefit: "p" },
  { kind: "qw", benefit: "w" },
  { kind: "qi", benefit: "i" },
  { kind: "qa", benefit: "ap" },
  { kind: "i", benefit: "ai" },
  { kind: "h", benefit: "pw" },
] as const satisfies readonly { kind: ColumnKind; benefit: BenefitCode }[];
/** The columns that a benefit starts from. The trial begins at the first age that all of them have. */
const NEEDS: Partial<Record<BenefitCode, readonly ColumnKind[]>> = { ai: ["qa", "q"], pw: ["qp", "q", "y"] };
function firstAgeOf(table: TableRange, kinds: readonly ColumnKind[], sex: Sex): number {
  return Math.max(...kinds.map((kind) => findFirstDefinedAge(findAgeColumn(table, kind, sex, false) ?? [])));
}

/** One warning for each benefit that the table has a column for, but cannot value. */
export function runTrialValuation(table: TableRange): string[] {
  const model = createTableFromRange(table).model({});
  const sexesOf = (kind: ColumnKind): Sex[] =>
    model.basis.sexes.filter((sex) =>
      sex === "u" ? listTableKeys(table).includes(`${kind}_u`) : findTableSeries(table, kind, sex, false) !== undefined,
    );
  const birthYear = getSampleBirthYear(table);
  const failures = new Map<BenefitCode, string>();
  for (const { kind, benefit } of PROMISES) {
    for (const sex of sexesOf(kind)) {
      try {
        const cohort = model.basis.cohort(sex, birthYear);
        // A generation enters a grid's years at some age, and needs no rates before it.
        const firstAge =
          listYearGrids(table).length === 0
            ? cohort.firstAge
            : findFirstDefinedAge(cohort.rates(DEATH_KIND_BY_STATE[getRecursionDefinition(benefit).state]));
        const age = Math.max(firstAge, firstAgeOf(table, [kind, ...(NEEDS[benefit] ?? [])], sex));
        const pensionAge = Math.min(Math.max(age, DEFAULT_PENSION_AGE), table.lastAge);
        model.annuity(sex, birthYear, age, 0, benefit, pensionAge, 1);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const lives = importWarnings.benefits[benefit];
        if (!failures.has(benefit)) {
          failures.set(benefit, translate(importWarnings.notValued, { lives, cause: formatErrorMessage(error) }));
        }
      }
    }
  }
  return [...failures.values()];
}
