import { Refusal } from "../kernel/refusal.ts";
import type { RateKind, Sex } from "../kernel/tables/basis.ts";
import { createBasis } from "../kernel/tables/cohort.ts";
import type { RateSource, StatedRates } from "../kernel/tables/source.ts";
import type { InvalidityDefinition } from "../kernel/tables/tabulated.ts";
import { tryOrRefusal } from "../kernel/error-handling.ts";
import type { ValuationConventions } from "../kernel/valuation/conventions.ts";
import { Model } from "../kernel/valuation/model.ts";
import { auditNotes } from "../messages/audit-notes.ts";
import { translate } from "../messages/language.ts";
import { PARTNER_TABLES, PARTNER_VARIANTS, type PartnerVariant } from "../published/avoe2018p-chapters-9-10.ts";
import {
  CHANGE_DECIMALS,
  formatFigureCell,
  isSuspectedMisprint,
  listPrintedComparisons,
  type PresentValueKey,
  SUSPECTED_MISPRINT,
  VALUE_DECIMALS,
} from "./chapter-11.ts";
import { type AuditFigure, getRoundingTolerance } from "./figure.ts";

export type LicensedSource = "avoe2018p" | "avoe2008p";

/** A user's table, with its trend applied as in chapters 9 and 11 of the AVÖ 2018-P documentation. */
export type LicensedTable = (invalidity: InvalidityDefinition) => RateSource;

export interface LicensedTables {
  readonly avoe2018p?: LicensedTable;
  readonly avoe2008p?: LicensedTable;
  /** AVÖ 2018-P and 2008-P for the mixed population. The two tables above are for salaried employees. */
  readonly mixed?: LicensedTable;
  readonly mixed2008?: LicensedTable;
  /** The alternative partner probabilities of chapter 9. Only their column h is used. */
  readonly partners?: Readonly<Partial<Record<PartnerVariant, RateSource>>>;
  readonly conventions?: Pick<ValuationConventions, "approximation" | "spouseGeneration">;
}

const PENSION_AGE = 65;
const FREQUENCY = 12;
const CHAPTER_11_YEAR = 2018;
const CHAPTER_9 = { birthYear: 1965, interest: 0.06 };

/** The relative error of a value that is allowed for the rounding of the user's rates. Seven decimals are enough. */
const RATE_ROUNDING = 1e-5;
/**
 * A cap on that error, which does not grow with the value. It is about the effect of rounding all rates to seven
 * decimals in the same direction.
 */
const MAX_RATE_ROUNDING_ERROR = 1e-4;

interface Case extends PresentValueKey {
  readonly birthYear: number;
}

/** A function that values a case, or else a note that says which table is needed. */
type Valuer = ((valued: Case) => number) | string;

function valuerOf(source: () => RateSource, conventions: ValuationConventions): Valuer {
  const model = tryOrRefusal(() => new Model(createBasis(source(), conventions), conventions));
  return ({ sex, birthYear, age, interest, benefit }) => {
    if (model instanceof Refusal) throw model;
    return model.annuity(sex, birthYear, age, interest, benefit, PENSION_AGE, FREQUENCY);
  };
}

/** Joins the notes on missing tables among `parts`, without repeating any. */
export function formatMissingTableNotes(parts: readonly Valuer[]): string {
  return [...new Set(parts)].filter((part) => typeof part === "string").join(" ");
}

function valueFigure(table: string, valued: Case, printed: number, valuer: Valuer): AuditFigure {
  const cell = formatFigureCell(valued.benefit, valued);
  const misprint = {
    reason: translate(auditNotes.suspectDigit),
    expected: SUSPECTED_MISPRINT.expected,
    within: SUSPECTED_MISPRINT.within,
  };
  return {
    table,
    cell,
    printed,
    decimals: VALUE_DECIMALS,
    independent: true,
    tolerance: getRoundingTolerance(VALUE_DECIMALS) + Math.min(RATE_ROUNDING * printed, MAX_RATE_ROUNDING_ERROR),
    explanation: isSuspectedMisprint(table, valued, printed) ? misprint : undefined,
    compute: typeof valuer === "string" ? valuer : () => valuer(valued),
  };
}

/** A change in per cent. The printed changes were computed from unrounded values. */
function changeFigure(
  table: string,
  versus: string,
  valued: Case,
  printed: number,
  before: Valuer,
  after: Valuer,
): AuditFigure {
  const tolerance = getRoundingTolerance(CHANGE_DECIMALS) + 2 * RATE_ROUNDING * (100 + printed);
  const cell = formatFigureCell(`${valued.benefit} ${versus} %`, valued);
  const figure = { table, cell, printed, decimals: CHANGE_DECIMALS, tolerance, independent: true };
  if (typeof before !== "string" && typeof after !== "string") {
    return { ...figure, compute: () => 100 * (after(valued) / before(valued) - 1) };
  }
  return { ...figure, compute: formatMissingTableNotes([before, after]) };
}

/** Tables 11.1 to 11.6. The changes are listed under the source AVÖ 2018-P, and need both tables. */
export function listComparisonFigures(source: LicensedSource, tables: LicensedTables): AuditFigure[] {
  const { avoe2018p, avoe2008p, conventions } = tables;
  const valuer = (table: LicensedTable | undefined, invalidity: InvalidityDefinition, needed: string): Valuer =>
    table ? valuerOf(() => table(invalidity), { ...conventions, invalidsRetire: true }) : needed;
  const older = valuer(avoe2008p, "permanent", translate(auditNotes.needs2008));
  const permanent = valuer(avoe2018p, "permanent", translate(auditNotes.needs2018));
  const withRehab = valuer(avoe2018p, "rehab", translate(auditNotes.needs2018));

  return listPrintedComparisons().flatMap(({ table, rehab, ...printed }) => {
    const valued = { ...printed, birthYear: CHAPTER_11_YEAR - printed.age };
    if (source === "avoe2008p") return printed.older === null ? [] : [valueFigure(table, valued, printed.older, older)];
    const newer = rehab ? withRehab : permanent;
    return [
      ...(printed.newer === null ? [] : [valueFigure(table, valued, printed.newer, newer)]),
      ...(printed.change === null ? [] : [changeFigure(table, "vs 2008p", valued, printed.change, older, newer)]),
    ];
  });
}

/** Takes h from `partners`. y and the death rates stay those of `base`. */
function withPartnersOf(base: RateSource, partners: RateSource): RateSource {
  function stated(sex: Sex, birthYear: number | undefined): StatedRates {
    const rates = base.stated(sex, birthYear);
    const from = (kind: RateKind): StatedRates => (kind === "h" ? partners.stated(sex, birthYear) : rates);
    return { ...rates, has: (kind) => from(kind).has(kind), rates: (kind) => from(kind).rates(kind) };
  }
  return { ...base, stated };
}

/**
 * Tables 9.1 to 9.3. In them invalids stay invalids for life, as is evident from table 9.3 still differing from
 * table 9.2 from age 70 on.
 */
export function listPartnerFigures({ avoe2018p, avoe2008p, partners, conventions }: LicensedTables): AuditFigure[] {
  const forLife = { ...conventions, invalidsRetire: false };
  const needs2018 = translate(auditNotes.needs2018);
  const base = avoe2018p ? valuerOf(() => avoe2018p("permanent"), forLife) : needs2018;
  const variants = PARTNER_VARIANTS.map((variant) => {
    const other = variant === "2008p" ? avoe2008p?.("permanent") : partners?.[variant];
    if (!other) {
      return variant === "2008p" ? translate(auditNotes.needs2008) : translate(auditNotes.needsPartners, { variant });
    }
    return avoe2018p ? valuerOf(() => withPartnersOf(avoe2018p("permanent"), other), forLife) : needs2018;
  });
  return PARTNER_TABLES.flatMap((table) =>
    (["m", "f"] as const).flatMap((sex) =>
      table.ages.flatMap((age, row) => {
        const valued = { ...CHAPTER_9, sex, age, benefit: table.benefit };
        const [printed, ...changes] = table[sex][row];
        return [
          valueFigure(table.number, valued, printed, base),
          ...changes.map((change, index) =>
            changeFigure(table.number, `with h ${PARTNER_VARIANTS[index]}`, valued, change, base, variants[index]),
          ),
        ];
      }),
    ),
  );
}
