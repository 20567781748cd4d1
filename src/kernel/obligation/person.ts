import { getCalendarYear, type SerialDay } from "../calendar.ts";
import { getAustrianLaw } from "../law.ts";
import type { Sex } from "../tables/basis.ts";
import { STANDARD_RULES } from "./standards.ts";
import { DEFAULT_VALUATION_RULES, type Valuation, type ValuationRules } from "./valuation.ts";

export const STAFF_STATUSES = ["active", "invalid", "retired", "survivor", "deferred", "orphan"] as const;
export type StaffStatus = (typeof STAFF_STATUSES)[number];

/** Why a row has no claim to the benefit. */
export type ExclusionReason =
  "noPromise" | "notInService" | "left" | "died" | "furtherRow" | "laterEntrant" | "newScheme";

/** The tax provision of each jubilee, by its years of service. */
export type JubileeProvisions = Readonly<Record<number, number>>;

/** One row of the list, as far as one benefit needs it. It holds no assumption but the row's own. */
export interface Person {
  readonly id: string | number;
  readonly sex: Sex;
  readonly birth: SerialDay;
  readonly status: StaffStatus;
  readonly exclusion?: ExclusionReason;
  readonly entry?: SerialDay;
  /** The day from which service counts. It is before the entry if earlier service is credited. */
  readonly serviceStart?: SerialDay;
  readonly promise?: SerialDay;
  /** Set if the promise has several layers: the date of the earliest, from which they all vest. */
  readonly firstPromise?: SerialDay;
  /** Set if the list says under which law the Abfertigung falls, whatever the date of entry. */
  readonly scheme?: "old" | "new";
  readonly frozen?: SerialDay;
  readonly exit?: SerialDay;
  /** One month's, without special payments. */
  readonly salary?: number;
  readonly pension?: number;
  readonly pensionShare?: number;
  readonly pensionAge?: number;
  readonly endAge?: number;
  /** The last day for which any pension of this row is paid. */
  readonly endDate?: SerialDay;
  readonly invalidityShare?: number;
  readonly survivorShare?: number;
  readonly spouseBirthYear?: number;
  readonly spouseSex?: Sex;
  readonly salaryGrowth?: number;
  readonly pensionGrowth?: number;
  /** Last year's tax provision. */
  readonly previousProvision?: number | JubileeProvisions;
  /** Last year's pension and its tax premium, which stand for `previousProvision`. */
  readonly carried?: { readonly pension: number; readonly premium: number };
}

/** One entry for each row of the list. A row without a valid member is undefined. */
export type PersonRows = readonly (Person | undefined)[];

export function findExclusionReason(
  { exclusion, entry, scheme, frozen }: Person,
  { benefit, plan, date }: Pick<Valuation, "benefit" | "plan" | "date">,
): ExclusionReason | undefined {
  if (exclusion || benefit !== "abfertigung") return exclusion;
  if (scheme === "new" && frozen === undefined) return "newScheme";
  if (plan || scheme === "old" || entry === undefined) return undefined;
  return getCalendarYear(entry) < getAustrianLaw(date).abfertigungEntry.beforeYear ? undefined : "laterEntrant";
}

export function needsPensionAge({ status }: Person): boolean {
  return status === "active" || status === "deferred" || status === "invalid";
}

export function computeYearlySalary({ salary = 0 }: Person, rules: ValuationRules): number {
  return salary * (rules.salariesPerYear ?? DEFAULT_VALUATION_RULES.salariesPerYear);
}

/** The yearly pension in payment, or the promised one on today's pay. */
export function computeYearlyPension(person: Person, rules: ValuationRules): number {
  return person.pension ?? (person.pensionShare ?? 0) * computeYearlySalary(person, rules);
}

/** Only an active member has an invalidity pension in prospect. */
export function resolveInvalidityShare({ status, invalidityShare }: Person, rules: ValuationRules): number {
  return status === "active" ? (invalidityShare ?? rules.invalidityShare ?? 0) : 0;
}

export function resolveSurvivorShare({ status, survivorShare }: Person, rules: ValuationRules): number {
  return status === "survivor" || status === "orphan" ? 0 : (survivorShare ?? rules.survivorShare ?? 0);
}

/** Whether a survivor's pension depends on a spouse whose year of birth is not known. */
export function lacksSpouse(person: Person, rules: ValuationRules): boolean {
  return person.spouseBirthYear === undefined && resolveSurvivorShare(person, rules) > 0;
}

/** A pension that is neither a share of pay nor taken to grow with it is a fixed amount. */
export function isSalaryLinked(person: Person, { benefit, rules }: Pick<Valuation, "benefit" | "rules">): boolean {
  return (
    benefit !== "pension" || person.pensionShare !== undefined || Boolean(person.salaryGrowth ?? rules.salaryGrowth)
  );
}

/** Undefined if the member's claim does not follow pay. */
export function findSalaryGrowth(person: Person, valuation: Valuation): number | undefined {
  if (person.status !== "active" || !isSalaryLinked(person, valuation)) return undefined;
  return person.salaryGrowth ?? valuation.rules.salaryGrowth ?? 0;
}

/** Tax law takes a member's own rate only if it is agreed. */
export function resolvePensionGrowth({ pensionGrowth }: Person, { standard, rules, shifts }: Valuation): number {
  const isOwn =
    pensionGrowth !== undefined && (rules.pensionGrowthAgreed || STANDARD_RULES[standard].anticipatesGrowth);
  return (isOwn ? pensionGrowth : (rules.growth ?? 0)) + (shifts?.growth ?? 0);
}
