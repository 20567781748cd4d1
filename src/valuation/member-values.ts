// Values a list of members under every method at once, on one set of assumptions.
import { getFieldDisplayName } from "../cells/lists/schema.ts";
import type { AgeMethod } from "../kernel/ages.ts";
import { getCalendarYear, type SerialDay, toSerialDay } from "../kernel/calendar.ts";
import { type Job, scaleProgress } from "../kernel/job.ts";
import type { Valuation, ValuationRules } from "../kernel/obligation/valuation.ts";
import { computeAllMethods, METHOD_FIGURES, type MethodFigure } from "../kernel/obligation/views/all-methods.ts";
import { projectPayments } from "../kernel/obligation/views/payments.ts";
import { createNotAvailableError, createValueError, type Refusal } from "../kernel/refusal.ts";
import { figureTexts } from "../messages/portfolio.ts";
import { listPaymentYears, type PaymentYear } from "./disclosures.ts";
import { createFigureTable, type FigureTable } from "./figure-table.ts";
import { MEMBER_LIST_SCHEMA } from "./lists/member-list.ts";
import { createRowErrorFactory } from "./lists/member-rows.ts";
import type { Staff } from "./lists/staff.ts";
import { createStaffPortfolio } from "./provisions.ts";

export interface MemberRules extends ValuationRules {
  /** Whether present values, Teilwert and payments anticipate the growth of pay. */
  readonly projectSalaries?: boolean;
}

export interface MemberAssumptions extends Pick<Valuation, "date" | "basis" | "curve" | "withdrawal"> {
  readonly rules: MemberRules;
}

/** `betweenAges` and the exact age need each other, so the first selects the second. */
export function resolveAgeMethod({ ageMethod, betweenAges }: ValuationRules): AgeMethod {
  if (ageMethod && (ageMethod === "exact") !== (betweenAges !== undefined)) {
    throw createValueError("ageMethodAndBetweenAges", { ageMethod });
  }
  return betweenAges ? "exact" : (ageMethod ?? "nearest");
}

/** Unlike a year-end, it pays yearly and starts a Gegenwartswert on the day of the promise, and rights never vest. */
export function resolveMemberRules(rules: MemberRules): MemberRules {
  return { frequency: 1, taxStart: "date", vestingYears: Infinity, ...rules, ageMethod: resolveAgeMethod(rules) };
}

/** Tax law stands for the Gegenwartswert only: the interest and the withdrawal are those given. */
function createValuations({
  rules: memberRules,
  ...assumptions
}: MemberAssumptions): Parameters<typeof computeAllMethods>[0] {
  const rules = resolveMemberRules(memberRules);
  const puc: Valuation = { ...assumptions, benefit: "pension", standard: "ias19", plan: undefined, rules };
  return {
    puc,
    teilwert: { ...puc, standard: "ugb", rules: { ...rules, method: "teilwert" }, isPayFrozen: !rules.projectSalaries },
    gegenwartswert: { ...puc, standard: "tax" },
  };
}

export type MemberValueKey = "age" | "pensionAge" | MethodFigure;
export type MemberValueTable = FigureTable<MemberValueKey>;

const NEED_ENTRY = ["teilwert", "obligation", "serviceCost", "interestCost"] as const;

/**
 * If the list has no column for the date that a method needs, that method has no figures at all. Otherwise their sum
 * would cover only a part of the portfolio.
 */
export function* valueMembers(staff: Staff, assumptions: MemberAssumptions): Job<MemberValueTable> {
  const valuations = createValuations(assumptions);
  const portfolio = yield* scaleProgress(createStaffPortfolio(staff, valuations.puc), 0, 0.15);
  const { figures, errors } = yield* scaleProgress(computeAllMethods(valuations, portfolio), 0.15, 1);
  const { entryDate, serviceDate, promiseDate } = staff.list.fields;
  const [hasEntries, hasPromises] = [
    Boolean(entryDate ?? serviceDate),
    Boolean(entryDate ?? serviceDate ?? promiseDate),
  ];
  const absentKeys: MethodFigure[] = [
    ...(hasEntries ? [] : NEED_ENTRY),
    ...(hasPromises ? [] : ["gegenwartswert" as const]),
  ];
  for (const key of absentKeys) figures[key].fill(NaN);
  staff.members.forEach((person, index) => {
    const lacksEntry = hasEntries && Number.isNaN(figures.teilwert[index]);
    const lacksPromise = hasPromises && Number.isNaN(figures.gegenwartswert[index]);
    if (person && (lacksEntry || lacksPromise) && !errors.has(index)) {
      errors.set(index, createDateError(lacksEntry, lacksPromise));
    }
  });
  const columns = { age: portfolio.facts.age, pensionAge: portfolio.facts.pensionAge, ...figures };
  const resultKeys = METHOD_FIGURES.filter((key) => !absentKeys.includes(key));
  return createFigureTable<MemberValueKey>(staff, valuations.puc, columns, resultKeys, errors);
}

function createDateError(lacksEntry: boolean, lacksPromise: boolean): Refusal {
  const keys: MethodFigure[] = lacksEntry ? ["teilwert", "obligation"] : [];
  if (lacksPromise) keys.push("gegenwartswert");
  return createNotAvailableError("startDateMissing", {
    name: getFieldDisplayName(MEMBER_LIST_SCHEMA, lacksEntry ? "entryDate" : "promiseDate"),
    figures: keys.map((en) => ({ en, de: figureTexts[en].de })),
  });
}

/** The part of its calendar year that lies before `day`. Whole months keep an instalment from slipping by a day. */
function computeElapsedPart(day: SerialDay): number {
  const [newYear, nextNewYear] = [0, 1].map((years) => toSerialDay(getCalendarYear(day) + years, 1, 1));
  return Math.min(11, Math.round((12 * (day - newYear)) / (nextNewYear - newYear))) / 12;
}

/** The payments behind the present values, by calendar year. A faulty row refuses them. */
export function* projectMemberPayments(staff: Staff, assumptions: MemberAssumptions): Job<PaymentYear[]> {
  if (assumptions.rules.betweenAges === "exact") throw createValueError("exactAgesInPayments", {});
  const valuation = createValuations(assumptions).teilwert;
  const portfolio = yield* scaleProgress(createStaffPortfolio(staff, valuation), 0, 0.15);
  const firstDay = valuation.date + 1;
  const job = projectPayments(
    valuation,
    portfolio,
    () => 1,
    computeElapsedPart(firstDay),
    createRowErrorFactory(staff),
  );
  return listPaymentYears(yield* scaleProgress(job, 0.15, 1), getCalendarYear(firstDay));
}
