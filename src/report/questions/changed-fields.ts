// Asks about dates, sex and status that differ from last year's.
import type { ListFinding } from "../../cells/lists/findings.ts";
import type { QuestionCollector } from "../../cells/lists/questions.ts";
import type { AgeMethod } from "../../kernel/ages.ts";
import { getCalendarYear, type SerialDay } from "../../kernel/calendar.ts";
import { computeValuationAge } from "../../kernel/obligation/dates.ts";
import type { IdentityList, PersonIdentity } from "../../kernel/obligation/matching.ts";
import type { StaffStatus } from "../../kernel/obligation/person.ts";
import { type LocalizedText, translate, translateKey } from "../../messages/language.ts";
import { fieldTexts, sexLetters, staffStatusTexts } from "../../messages/lists.ts";
import { comparisonNotes, comparisonTexts } from "../../messages/run-questions.ts";
import { getSettingValue } from "../settings.ts";
import { type ComparedPerson, type Comparison, createSubject, findPensionClaim } from "./comparison.ts";
import {
  askAboutPeople,
  createPeopleNotes,
  describeChange,
  describeDateChange,
  type Subject,
} from "./person-questions.ts";
import type { RunTopic } from "./topics.ts";

/** A person who is in both lists. */
interface Stayer extends ComparedPerson {
  readonly before: PersonIdentity;
  readonly after: PersonIdentity;
}

type DateChange = readonly [before: SerialDay, after: SerialDay];

const NEXT_STATUSES: Readonly<Record<StaffStatus, readonly StaffStatus[]>> = {
  active: ["active", "invalid", "retired", "deferred"],
  invalid: ["active", "invalid", "retired", "deferred"],
  deferred: ["active", "invalid", "retired", "deferred"],
  retired: ["retired"],
  survivor: ["survivor"],
  orphan: ["orphan"],
};

function isStayer(person: ComparedPerson): person is Stayer {
  return person.before !== undefined && person.after !== undefined && person.claims.length > 0;
}

function hasClaimNow({ claims }: Stayer): boolean {
  return claims.some(({ after }) => after.length > 0);
}

function findDateChange(before: SerialDay | undefined, after: SerialDay | undefined): DateChange | undefined {
  return before === undefined || after === undefined || before === after ? undefined : [before, after];
}

/** An entry in the year is a re-entry if the person had no claim last year. */
function findEntryChange({ before, after, claims }: Stayer, previousDate: SerialDay): DateChange | undefined {
  if (before.entry === after.entry || before.status !== "active" || after.status !== "active") return undefined;
  const isReentry = (after.entry ?? 0) > previousDate && claims.every((claim) => claim.before.length === 0);
  return isReentry ? undefined : findDateChange(before.entry, after.entry);
}

/** A date that merely defaults to the entry in both years has not changed by itself. */
function excludeEntryChange(change: DateChange | undefined, { before, after }: Stayer): DateChange | undefined {
  return change?.[0] === before.entry && change?.[1] === after.entry ? undefined : change;
}

function findClaimDateChange(person: Stayer, field: "serviceStart" | "frozen"): DateChange | undefined {
  for (const { before, after } of person.claims) {
    const change = excludeEntryChange(findDateChange(before.at(0)?.[field], after.at(0)?.[field]), person);
    // The order of a person's rows may have changed.
    if (change && !after.some((row) => row[field] === change[0])) return change;
  }
  return undefined;
}

/** A layer's date has changed if one of last year's dates is gone and another is new. */
function findPromiseChange(person: Stayer): DateChange | undefined {
  const { before = [], after = [] } = findPensionClaim(person) ?? {};
  if (before.length === 0 || after.length === 0) return undefined;
  const [oldDates, newDates] = [before, after].map((rows) => new Set(rows.flatMap(({ promise }) => promise ?? [])));
  const removed = [...oldDates].find((date) => !newDates.has(date));
  const added = [...newDates].find((date) => !oldDates.has(date));
  return excludeEntryChange(findDateChange(removed, added), person);
}

function changesAge({ inputs }: Comparison, { before, after }: Stayer, ageMethods: readonly AgeMethod[]): boolean {
  const computeAge = (person: PersonIdentity, ageMethod: AgeMethod): number =>
    computeValuationAge(person, { date: inputs.date, rules: { ageMethod } });
  return (
    getCalendarYear(before.birth) !== getCalendarYear(after.birth) ||
    ageMethods.some((method) => computeAge(before, method) !== computeAge(after, method))
  );
}

function hasImpossibleStatus({ lists }: Comparison, { match, before, after }: Stayer): boolean {
  if (before.status === after.status) return false;
  const listStatuses = ({ people }: IdentityList, rows: readonly number[]): StaffStatus[] => [
    ...new Set(rows.flatMap((index) => people[index]?.status ?? [])),
  ];
  const possible = listStatuses(lists.before, match.before).flatMap((status) => NEXT_STATUSES[status]);
  return !listStatuses(lists.after, match.after).some((status) => possible.includes(status));
}

/** Returns a note on the corrected birth dates that change neither the valuation age nor the year of birth. */
export function askAboutChangedFields(comparison: Comparison, collector: QuestionCollector): ListFinding[] {
  const { settings, cases } = comparison.inputs;
  const stayers = comparison.people.filter(isStayer);
  function listDateChanges(
    people: readonly Stayer[],
    findChange: (person: Stayer) => DateChange | undefined,
  ): Subject[] {
    return people.flatMap((person) => {
      const change = findChange(person);
      return change ? createSubject(comparison, person, describeDateChange(...change)) : [];
    });
  }
  function askAboutField(topic: RunTopic, field: LocalizedText, subjects: readonly Subject[]): void {
    askAboutPeople(collector, { topic, subjects, text: comparisonTexts.changed, details: { field } });
  }

  const ageMethods = [
    ...new Set(cases.map((each) => (getSettingValue(settings, each, "ageMethod") ?? "nearest") as AgeMethod)),
  ];
  const findBirthChange = ({ before, after }: Stayer): DateChange | undefined =>
    findDateChange(before.birth, after.birth);
  const { large = [], small = [] } = Object.groupBy(stayers.filter(findBirthChange).filter(hasClaimNow), (person) =>
    changesAge(comparison, person, ageMethods) ? "large" : "small",
  );
  askAboutField("birth-changed", fieldTexts.birthDate, listDateChanges(large, findBirthChange));

  const sexChanges = stayers
    .filter((person) => person.before.sex !== person.after.sex && hasClaimNow(person))
    .map((person) =>
      createSubject(
        comparison,
        person,
        describeChange(person.before.sex, person.after.sex, String, (sex) => translateKey(sexLetters, sex) ?? sex),
      ),
    );
  askAboutField("sex-changed", fieldTexts.sex, sexChanges);

  const dateFields: readonly [RunTopic, LocalizedText, (person: Stayer) => DateChange | undefined][] = [
    ["entry-changed", fieldTexts.entryDate, (person) => findEntryChange(person, comparison.previous.date)],
    ["service-changed", fieldTexts.serviceDate, (person) => findClaimDateChange(person, "serviceStart")],
    ["promise-changed", fieldTexts.promiseDate, findPromiseChange],
    ["freeze-changed", fieldTexts.frozenDate, (person) => findClaimDateChange(person, "frozen")],
  ];
  for (const [topic, field, findChange] of dateFields) {
    askAboutField(topic, field, listDateChanges(stayers, findChange));
  }

  const formatStatus = (status: StaffStatus): string => translate(staffStatusTexts[status]);
  const subjects = stayers
    .filter((person) => hasImpossibleStatus(comparison, person))
    .map((person) =>
      createSubject(
        comparison,
        person,
        describeChange(person.before.status, person.after.status, String, formatStatus),
      ),
    );
  askAboutPeople(collector, { topic: "status-changed", subjects, text: comparisonTexts.status });
  return createPeopleNotes(listDateChanges(small, findBirthChange), comparisonNotes.birthCorrected);
}
