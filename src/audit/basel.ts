import { BASEL_LAST_AGE, type BaselSex, sumOverAges } from "../kernel/schemes/basel/inputs.ts";
import { type BaselScheme, PREMIUM_STEPS_PER_FRANC, roundTiesDown } from "../kernel/schemes/basel/scheme.ts";
import { listIntegers } from "../kernel/tables/age-vector.ts";
import { auditNotes } from "../messages/audit-notes.ts";
import { translate } from "../messages/language.ts";
import { BASEL_FIRST_AGE, BASEL_LAST_ENTRY_AGE, BASEL_PENSION_AGE, BASEL_STATUTE } from "../published/basel-inputs.ts";
import { BASEL_RESULT_COLUMNS as PRINTED, BASEL_TEXT_FIGURES } from "../published/basel-results.ts";
import {
  computeAnnuityError,
  computeContributionError,
  computeDColumnError,
  computeGroupPremiumError,
  computeIndividualPremiumError,
  computeOldAgeValueError,
  computeOrphanClaimsError,
  computeOrphanValueError,
  computeSumError,
  computeUnmarriedAnnuityError,
  computeUnmarriedContributionError,
  computeWidowClaimsError,
  computeWidowValueError,
} from "./basel-rounding.ts";
import { type AuditFigure, getRoundingTolerance, type KnownDeviation } from "./figure.ts";

interface Column extends Pick<AuditFigure, "table" | "decimals" | "note" | "circular"> {
  /** From age 20 on. */
  readonly printed: readonly number[];
  /** Ages below this get no row in the audit. */
  readonly firstAge?: number;
  compute(age: number): number;
  tolerance(age: number): number;
  /** Known deviations by age. If `within` is left out, the tolerance of the cell is used. */
  readonly explanations?: Readonly<Record<number, Omit<KnownDeviation, "within"> & { readonly within?: number }>>;
}

/**
 * The columns that follow from Fuchs's printed inputs alone. The other columns use a figure that we backed out of the
 * printed results, start from a printed figure of the same column (Nw at 65), or restate the statutory premiums.
 */
const INDEPENDENT_COLUMNS = [
  "D, m",
  "C, m",
  "Dstar, m",
  "Dw, m",
  "D, f",
  "Dustar, f",
  "contributions, m",
  "unmarried, f",
  "oldAge, m",
  "oldAge, f",
  "widow, m",
  "P1, f",
];

/** The printed N^k and D give 292.96 at age 31, but the author continued his calculation with 292.254. */
const ORPHANS_AT_31 = 292.96;

function commutationColumns({ lives, benefits }: BaselScheme): Column[] {
  // The row for 65 of Dw and Dk needs the survivors at 66, so it takes the tolerance of the row for 64.
  const upTo64 =
    (errorAt: (age: number) => number) =>
    (age: number): number =>
      errorAt(Math.min(age, BASEL_LAST_AGE));
  // N at 65 is an input, and so gets no row.
  const withoutTail = (printed: readonly number[]): readonly number[] =>
    printed.slice(0, BASEL_PENSION_AGE - BASEL_FIRST_AGE);
  const backedOut = { circular: true, note: translate(auditNotes.baselChildAnnuity) };
  return [
    {
      table: "D, m",
      printed: PRINTED.dMen,
      decimals: 0,
      compute: (x) => lives.D("m", x),
      tolerance: (x) => computeDColumnError("m", x),
    },
    {
      table: "C, m",
      printed: PRINTED.cMen,
      decimals: 0,
      compute: (x) => lives.halfC("m", x),
      tolerance: () => getRoundingTolerance(0),
    },
    {
      table: "Dstar, m",
      printed: PRINTED.dStarMen,
      decimals: 0,
      compute: (x) => lives.contributions("m", x),
      tolerance: (x) => computeContributionError("m", x),
    },
    {
      table: "Dw, m",
      printed: PRINTED.dWidow,
      decimals: 3,
      compute: (x) => benefits.widowClaims(x),
      tolerance: upTo64(computeWidowClaimsError),
    },
    {
      table: "Nw, m",
      printed: withoutTail(PRINTED.nWidow),
      decimals: 3,
      compute: (x) => benefits.widowClaimsFrom(x),
      tolerance: (x) => computeSumError(computeWidowClaimsError, x),
    },
    {
      table: "Dk, m",
      printed: PRINTED.dOrphans,
      decimals: 3,
      compute: (x) => benefits.orphanClaims(x),
      tolerance: upTo64(computeOrphanClaimsError),
      ...backedOut,
    },
    {
      table: "Nk, m",
      printed: withoutTail(PRINTED.nOrphans),
      decimals: 3,
      ...backedOut,
      compute: (x) => benefits.orphanClaimsFrom(x),
      tolerance: (x) => computeSumError(computeOrphanClaimsError, x),
    },
    {
      table: "D, f",
      printed: PRINTED.dWomen,
      decimals: 0,
      compute: (x) => lives.D("f", x),
      tolerance: (x) => computeDColumnError("f", x),
    },
    {
      table: "Dustar, f",
      printed: PRINTED.dStarUnmarried,
      decimals: 0,
      compute: (x) => lives.unmarriedContributions(x),
      tolerance: computeUnmarriedContributionError,
      explanations: {
        [BASEL_LAST_AGE]: {
          reason: translate(auditNotes.baselExtrapolated),
          expected: PRINTED.dStarUnmarried[BASEL_LAST_AGE - BASEL_FIRST_AGE],
          within: 2,
        },
      },
    },
  ];
}

function valueColumns({ lives, benefits }: BaselScheme): Column[] {
  return [
    {
      table: "contributions, m",
      printed: PRINTED.annuityMen,
      decimals: 3,
      compute: (x) => lives.contributionAnnuity("m", x),
      tolerance: (x) => computeAnnuityError("m", x),
    },
    {
      table: "unmarried, f",
      printed: PRINTED.annuityUnmarried,
      decimals: 3,
      note: translate(auditNotes.baselUnmarried),
      compute: (x) => lives.unmarriedAnnuity(x),
      tolerance: computeUnmarriedAnnuityError,
    },
    {
      table: "oldAge, m",
      printed: PRINTED.oldAgeMen,
      decimals: 3,
      compute: (x) => benefits.oldAge("m", x),
      tolerance: (x) => computeOldAgeValueError("m", x),
    },
    {
      table: "oldAge, f",
      printed: PRINTED.oldAgeWomen,
      decimals: 3,
      compute: (x) => benefits.oldAge("f", x),
      tolerance: (x) => computeOldAgeValueError("f", x),
    },
    {
      table: "widow, m",
      printed: PRINTED.widow,
      decimals: 3,
      compute: (x) => benefits.widow(x),
      tolerance: computeWidowValueError,
      explanations: {
        27: { reason: translate(auditNotes.baselMisprint), expected: 89.112 },
        53: { reason: translate(auditNotes.baselMisprint), expected: 148.37 },
      },
    },
    {
      table: "orphans, m",
      printed: PRINTED.orphans,
      decimals: 3,
      note: translate(auditNotes.baselUsesChildAnnuity),
      compute: (x) => benefits.orphans(x),
      tolerance: computeOrphanValueError,
      explanations: { 31: { reason: translate(auditNotes.baselSlip), expected: ORPHANS_AT_31 } },
    },
  ];
}

function premiumColumns(scheme: BaselScheme): Column[] {
  const at31 = (printed: readonly number[]): number => printed[31 - BASEL_FIRST_AGE];
  const slipCarried = (printed: readonly number[], annuity: number): Column["explanations"] => ({
    31: {
      reason: translate(auditNotes.baselSlipCarried),
      expected: Number((at31(printed) + (ORPHANS_AT_31 - at31(PRINTED.orphans)) / annuity).toFixed(3)),
    },
  });
  const groupAnnuity =
    at31(PRINTED.annuityMen) + BASEL_STATUTE.womenPremiumShare * scheme.inputs.g[31] * at31(PRINTED.annuityUnmarried);
  // The premium of age 20 is an input.
  const statutory = (sex: BaselSex, printed: readonly number[]): Column => ({
    table: `statutory, ${sex}`,
    printed,
    decimals: 2,
    firstAge: BASEL_FIRST_AGE + 1,
    note: translate(auditNotes.baselStatutory),
    compute: (x) => scheme.statutoryPremium(sex, x),
    tolerance: () => 0,
  });
  const menP1: Column = {
    table: "P1, m",
    printed: PRINTED.p1Men,
    decimals: 2,
    explanations: slipCarried(PRINTED.p1Men, at31(PRINTED.annuityMen)),
    compute: (x) => scheme.individualPremium("m", x),
    tolerance: (x) => computeIndividualPremiumError("m", x),
  };
  return [
    // The text states the pension only for entry age 20. For later ages it is inferred, so those rows are circular.
    { ...menP1, printed: PRINTED.p1Men.slice(0, 1), note: translate(auditNotes.baselUsesChildAnnuity) },
    { ...menP1, firstAge: BASEL_FIRST_AGE + 1, circular: true, note: translate(auditNotes.baselPensionStep) },
    {
      table: "P1, f",
      printed: PRINTED.p1Women,
      decimals: 2,
      compute: (x) => scheme.individualPremium("f", x),
      tolerance: (x) => computeIndividualPremiumError("f", x),
    },
    {
      table: "P2, m",
      printed: PRINTED.p2Men,
      decimals: 2,
      note: translate(auditNotes.baselUnrounded),
      explanations: slipCarried(PRINTED.p2Men, groupAnnuity),
      compute: (x) => scheme.groupPremium(x),
      tolerance: computeGroupPremiumError,
    },
    {
      table: "P2, f",
      printed: PRINTED.p2Women,
      decimals: 2,
      note: translate(auditNotes.baselFromMen),
      compute: (x) =>
        roundTiesDown(BASEL_STATUTE.womenPremiumShare * PRINTED.p2Men[x - BASEL_FIRST_AGE], PREMIUM_STEPS_PER_FRANC),
      tolerance: () => 0,
    },
    statutory("m", PRINTED.pgMen),
    statutory("f", PRINTED.pgWomen),
  ];
}

function columnFigures({
  printed,
  firstAge = BASEL_FIRST_AGE,
  compute,
  tolerance,
  explanations,
  ...shared
}: Column): AuditFigure[] {
  return printed.slice(firstAge - BASEL_FIRST_AGE).map((figure, index) => {
    const age = firstAge + index;
    const explanation = explanations?.[age];
    return {
      ...shared,
      cell: `x=${age}`,
      printed: figure,
      tolerance: tolerance(age),
      compute: () => compute(age),
      independent: INDEPENDENT_COLUMNS.includes(shared.table),
      explanation: explanation && { within: tolerance(age), ...explanation },
    };
  });
}

function textFigures(scheme: BaselScheme): AuditFigure[] {
  const { a, b, meanLoadingPercent, ageOfLowestLoading } = BASEL_TEXT_FIGURES;
  const table = "text";
  const total = (premiumAt: (age: number) => number): number =>
    sumOverAges(BASEL_FIRST_AGE, BASEL_LAST_ENTRY_AGE, premiumAt);
  const lowestLoading = (sex: BaselSex): number =>
    listIntegers(BASEL_FIRST_AGE, BASEL_LAST_ENTRY_AGE).reduce((best, age) =>
      scheme.loading(sex, age) < scheme.loading(sex, best) ? age : best,
    );
  const fromInterest = {
    table,
    decimals: 5,
    tolerance: getRoundingTolerance(5),
    note: translate(auditNotes.baselLinear),
    independent: true,
  };
  return [
    { ...fromInterest, cell: "a", printed: a, compute: () => scheme.lives.a },
    { ...fromInterest, cell: "b", printed: b, compute: () => scheme.lives.b },
    {
      table,
      cell: `pension, m, x=${BASEL_LAST_ENTRY_AGE}`,
      printed: BASEL_STATUTE.lowestPensionMen,
      decimals: 0,
      tolerance: 0,
      compute: () => scheme.pension("m", BASEL_LAST_ENTRY_AGE),
      explanation: { reason: translate(auditNotes.baselLowestPension), expected: 198, within: 0 },
    },
    {
      table,
      cell: "mean loading %",
      printed: meanLoadingPercent,
      decimals: 2,
      tolerance: getRoundingTolerance(2),
      compute: () =>
        100 * (total((x) => scheme.statutoryPremium("m", x)) / total((x) => scheme.netPremium("m", x)) - 1),
      explanation: { reason: translate(auditNotes.baselMeanLoading), expected: 5.61, within: 0.02 },
    },
    {
      table,
      cell: "age of lowest loading, m",
      printed: ageOfLowestLoading.m,
      decimals: 0,
      tolerance: 0,
      compute: () => lowestLoading("m"),
    },
    {
      table,
      cell: "age of lowest loading, f",
      printed: ageOfLowestLoading.f,
      decimals: 0,
      tolerance: 0,
      compute: () => lowestLoading("f"),
      explanation: { reason: translate(auditNotes.baselLowestLoading), expected: 33, within: 0 },
    },
  ];
}

/** Every figure that Fuchs derives. His inputs get no row. */
export function listBaselFigures(scheme: BaselScheme): AuditFigure[] {
  return [
    ...textFigures(scheme),
    ...[...commutationColumns(scheme), ...valueColumns(scheme), ...premiumColumns(scheme)].flatMap(columnFigures),
  ];
}
