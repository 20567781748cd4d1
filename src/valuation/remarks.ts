// What a reader should know about one row's figure.
import { MONTHLY_SALARY_THRESHOLD } from "../cells/lists/readers/amount-units.ts";
import { computeMedian } from "../cells/lists/readers/reader.ts";
import { HALF_CENT } from "../kernel/money.ts";
import { formatIsoDate, type SerialDay } from "../kernel/calendar.ts";
import { getAustrianLaw } from "../kernel/law.ts";
import { computeModelExitAge, computeModelPensionAge } from "../kernel/obligation/dates.ts";
import {
  computeYearlyPension,
  computeYearlySalary,
  type ExclusionReason,
  findExclusionReason,
  lacksSpouse,
  type Person,
  resolvePensionGrowth,
} from "../kernel/obligation/person.ts";
import { isShareOfClaim, type Valuation } from "../kernel/obligation/valuation.ts";
import { translate } from "../messages/language.ts";
import { marriedRemarkText } from "../messages/spouse.ts";
import { exclusionTexts, remarkTexts } from "../messages/year-end.ts";
import { hasZeroCell } from "./lists/cover.ts";
import type { Staff } from "./lists/staff.ts";

const TEXTS = { ...exclusionTexts, ...remarkTexts, married: marriedRemarkText };

export interface Remark {
  readonly kind: keyof typeof TEXTS;
  readonly details: Readonly<Record<string, string | number>>;
}

export function formatRemarks(remarks: readonly Remark[]): string {
  return remarks.map(({ kind, details }) => translate(TEXTS[kind], details)).join(" ");
}

export function isExclusion({ kind }: Remark): boolean {
  return kind in exclusionTexts;
}

export function createExclusionRemark(kind: ExclusionReason, date: SerialDay): Remark {
  return { kind, details: { year: getAustrianLaw(date).abfertigungEntry.beforeYear } };
}

/** The options that fill a column's blank cells, by the column. */
const FILLING_OPTIONS = {
  salaryGrowth: "salaryGrowth",
  pensionGrowth: "growth",
  invalidityShare: "invalidityShare",
  survivorShare: "survivorShare",
} as const;
type FilledField = keyof typeof FILLING_OPTIONS;

/** Finds the remarks on the rows of one valuation. Rows with the same remarks share one array. */
export class RemarkFinder {
  private readonly staff: Staff;
  private readonly valuation: Valuation;
  /** The pension of each row whose id has several, with all its layers. */
  private readonly wholePensions = new Map<number, number>();
  private readonly looksYearly: boolean;
  private readonly filledFields: readonly FilledField[];
  private readonly byExclusion = new Map<ExclusionReason, readonly Remark[]>();
  private readonly byContent = new Map<string, readonly Remark[]>();
  /** What a formula could not ask about, by the row's index below the header. */
  private readonly doubts = new Map<number, Remark[]>();
  private found: Remark[] = [];

  constructor(staff: Staff, valuation: Valuation) {
    this.staff = staff;
    this.valuation = valuation;
    const { benefit, rules } = valuation;
    const { fields } = staff.list;
    for (const indices of staff.repeated) {
      const layers = indices.flatMap((index) => staff.members[index] ?? []);
      const whole = layers.reduce((sum, layer) => sum + computeYearlyPension(layer, rules), 0);
      for (const index of indices) this.wholePensions.set(index, whole);
    }
    for (const { kind, text, rows } of staff.list.doubts) {
      const remark = { kind, details: { text: `"${text}"` } };
      const indices = rows.map((row) => row - staff.list.header.end);
      for (const index of indices) if (!this.doubts.get(index)?.push(remark)) this.doubts.set(index, [remark]);
    }
    const salaries = staff.members.slice(0, 1000).flatMap((person) => person?.salary ?? []);
    this.looksYearly =
      computeMedian(salaries) >= MONTHLY_SALARY_THRESHOLD && fields.salary?.columns[0].label === "salary";
    this.filledFields = (Object.keys(FILLING_OPTIONS) as FilledField[]).filter(
      (key) => fields[key] && rules[FILLING_OPTIONS[key]] && (benefit === "pension" || key === "salaryGrowth"),
    );
  }

  private add(kind: Remark["kind"], details: Remark["details"] = {}): void {
    this.found.push({ kind, details });
  }

  private addOnZeros(person: Person, index: number): void {
    const { list } = this.staff;
    for (const key of this.filledFields) {
      const isRead = person.status === "active" || key === "pensionGrowth" || key === "survivorShare";
      if (isRead && person[key] === undefined && hasZeroCell(list, key, index)) {
        this.add("zeroOrBlank", { name: list.fields[key]?.name ?? key });
      }
    }
  }

  private addOnExit(person: Person, exit: SerialDay): void {
    const { valuation } = this;
    if (isShareOfClaim(valuation) || valuation.benefit === "jubilaeum") return;
    if (computeModelExitAge(person, valuation) >= computeModelPensionAge(person, valuation)) return;
    this.add(valuation.benefit === "pension" ? "exitIgnored" : "exitAhead", { date: formatIsoDate(exit) });
  }

  private addOnTaxLimits(person: Person, index: number): void {
    const { rules, date } = this.valuation;
    const limit = getAustrianLaw(date).taxPensionLimit.shareOfPay;
    const whole = this.wholePensions.get(index) ?? computeYearlyPension(person, rules);
    if (person.salary && whole > limit * computeYearlySalary(person, rules) + HALF_CENT) {
      this.add("aboveLimit", { percent: 100 * limit });
    }
    const growth = resolvePensionGrowth(person, this.valuation);
    if (growth !== 0) this.add("agreedGrowth", { percent: 100 * growth });
  }

  private addOnPension(person: Person, index: number): void {
    const { rules, standard, date } = this.valuation;
    if (standard === "tax") this.addOnTaxLimits(person, index);
    if (person.status !== "orphan" && person.endAge !== undefined) this.add("endAgeIgnored");
    if (person.endDate !== undefined && person.endDate <= date) {
      this.add("ended", { date: formatIsoDate(person.endDate) });
    }
    if (rules.spouseAgeGap !== undefined && lacksSpouse(person, rules)) {
      this.add("married", { gap: rules.spouseAgeGap });
    }
  }

  /** Undefined if there is nothing to say about the row. */
  find(person: Person, index: number): readonly Remark[] | undefined {
    const { valuation, byExclusion, byContent } = this;
    const exclusion = findExclusionReason(person, valuation);
    if (exclusion) {
      if (!byExclusion.has(exclusion)) byExclusion.set(exclusion, [createExclusionRemark(exclusion, valuation.date)]);
      return byExclusion.get(exclusion);
    }
    const isPension = valuation.benefit === "pension";
    if (this.doubts.size > 0) this.found.push(...(this.doubts.get(index) ?? []));
    if (this.looksYearly && (!isPension || person.pensionShare !== undefined)) this.add("largeSalary");
    this.addOnZeros(person, index);
    if (person.exit !== undefined) this.addOnExit(person, person.exit);
    if (isPension) this.addOnPension(person, index);
    const { found } = this;
    if (found.length === 0) return undefined;
    this.found = [];
    const key = JSON.stringify(found);
    if (!byContent.has(key)) byContent.set(key, found);
    return byContent.get(key);
  }
}
