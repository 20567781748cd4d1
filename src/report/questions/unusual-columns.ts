// Asks about a member's own ages, rates and shares that are outside the usual range of the setting they replace.
import type { QuestionCollector } from "../../cells/lists/questions.ts";
import type { UsualRange } from "../../functions/year-end/options/declaration.ts";
import { type IdentityList, isSurvivorStatus, type PersonIdentity } from "../../kernel/obligation/matching.ts";
import { findExclusionReason, needsPensionAge, type Person } from "../../kernel/obligation/person.ts";
import { fieldTexts } from "../../messages/lists.ts";
import { unusualValueTexts } from "../../messages/run-questions.ts";
import { SETTING_DECLARATIONS } from "../setting-declarations.ts";
import type { BenefitStaff } from "./comparison.ts";
import { askAboutPeople, type Subject } from "./person-questions.ts";
import { formatBounds, formatFigure, isUsual } from "./usual-range.ts";

const isActive = ({ status }: Person): boolean => status === "active";

/** Each field of the list, the setting that it replaces, and the members on whom it acts. */
const OWN_VALUES = [
  ["pensionAge", "pensionAge", needsPensionAge],
  ["endAge", "endAge", ({ status }: Person): boolean => status === "orphan"],
  ["salaryGrowth", "salaryGrowth", isActive],
  ["pensionGrowth", "growth", (): boolean => true],
  ["invalidityShare", "invalidityShare", isActive],
  ["survivorShare", "survivorShare", ({ status }: Person): boolean => !isSurvivorStatus(status)],
] as const;

/** `lists` are readings of the one list that `identities` describes. */
export function askAboutUnusualColumns(
  lists: readonly { readonly scope: Omit<BenefitStaff["scope"], "standard">; readonly staff: BenefitStaff["staff"] }[],
  { people, hasIds }: IdentityList,
  collector: QuestionCollector,
): void {
  for (const [field, name, actsOn] of OWN_VALUES) {
    const range = SETTING_DECLARATIONS[name].usualRange as UsualRange;
    const isPercent = SETTING_DECLARATIONS[name].unit === "percent";
    const subjects = new Map<string, Subject>();
    for (const { scope, staff } of lists.filter((each) => each.staff.list.fields[field])) {
      staff.members.forEach((person, index) => {
        const value = person?.[field];
        if (!person || value === undefined || isUsual(value, range)) return;
        if (!actsOn(person) || findExclusionReason(person, scope)) return;
        const identity = people[index] as PersonIdentity;
        const subject = { identity, hasIds, figures: [value], formatDetail: () => formatFigure(value, isPercent) };
        subjects.set(`${person.id === "" ? `#${index}` : person.id} ${value}`, subject);
      });
    }
    askAboutPeople(collector, {
      topic: `unusual-${field}`,
      subjects: [...subjects.values()],
      text: unusualValueTexts.column,
      details: { field: fieldTexts[field], ...formatBounds(range, isPercent) },
    });
  }
}
