// Finds each person of last year's list in this year's.
import { type SerialDay, toCalendarDate } from "../calendar.ts";
import type { Person, StaffStatus } from "./person.ts";

/** What identifies the person of one row, whatever the benefit. */
export interface PersonIdentity extends Pick<Person, "id" | "sex" | "birth" | "status" | "entry"> {
  /** Empty if the list has none. */
  readonly name: string;
}

export interface IdentityList {
  /** One entry for each row of the list. */
  readonly people: readonly (PersonIdentity | undefined)[];
  /** False if the ids are row numbers. */
  readonly hasIds: boolean;
}

/** One person's rows, by index, in last year's list and in this year's. Either may be empty. */
export interface PersonMatch {
  readonly before: readonly number[];
  readonly after: readonly number[];
  /** Set if `after` is empty and a new survivor or orphan has the person's id. */
  readonly hasSurvivor?: boolean;
}

/** Two people match if they have the same key, which is not undefined, and `accepts` holds. */
interface MatchRule {
  readonly getKey: (person: PersonIdentity) => string | number | undefined;
  readonly accepts: (was: PersonIdentity, is: PersonIdentity) => boolean;
}

/** Limits the comparisons for each person and rule, which keeps the matching linear. */
const MAX_CANDIDATES = 50;
const MAX_SHIFTED_DAYS = 3;

export function isSurvivorStatus(status: StaffStatus): boolean {
  return status === "survivor" || status === "orphan";
}

/** Whether two dates are a few days apart, differ in only one of day, month and year, or swap day and month. */
function isSimilarDate(first: SerialDay, second: SerialDay): boolean {
  if (Math.abs(first - second) <= MAX_SHIFTED_DAYS) return true;
  const [a, b] = [toCalendarDate(first), toCalendarDate(second)];
  const isSwapped = a.year === b.year && a.month === b.day && a.day === b.month;
  return isSwapped || Number(a.year !== b.year) + Number(a.month !== b.month) + Number(a.day !== b.day) === 1;
}

/** A spreadsheet drops the leading zeros that a text file keeps. */
function getIdKey({ id }: PersonIdentity): string | undefined {
  return id === "" ? undefined : String(id).replace(/^0+(?=.)/, "");
}

const nameKeys = new WeakMap<PersonIdentity, string>();

/** Ignores case, punctuation and the order of the words. */
function getNameKey(person: PersonIdentity): string | undefined {
  if (person.name === "") return undefined;
  let key = nameKeys.get(person);
  if (key === undefined) {
    key = (person.name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).sort().join(" ");
    nameKeys.set(person, key);
  }
  return key;
}

function getEmploymentKey({ sex, birth, entry }: PersonIdentity): string {
  return `${sex} ${birth} ${entry}`;
}

function hasOtherName(was: PersonIdentity, is: PersonIdentity): boolean {
  return was.name !== is.name && was.name !== "" && is.name !== "" && getNameKey(was) !== getNameKey(is);
}

function hasSameEntry(was: PersonIdentity, is: PersonIdentity): boolean {
  return was.entry !== undefined && was.entry === is.entry;
}

function lacksEntry(was: PersonIdentity, is: PersonIdentity): boolean {
  return was.entry === undefined || is.entry === undefined;
}

/** A survivor or an orphan may have the id, the name and the entry of the deceased. */
function isSuccessor(was: PersonIdentity, is: PersonIdentity): boolean {
  return was.status !== is.status && (isSurvivorStatus(was.status) || isSurvivorStatus(is.status));
}

/** Whether two matched people agree in so much that chance cannot explain it, even in long lists. */
export function isCertainMatch(was: PersonIdentity, is: PersonIdentity): boolean {
  if (was.birth === is.birth && (hasSameEntry(was, is) || lacksEntry(was, is))) return true;
  const hasSameLabel = (getKey: typeof getIdKey): boolean => getKey(was) !== undefined && getKey(was) === getKey(is);
  return isSimilarDate(was.birth, is.birth) && (hasSameLabel(getIdKey) || hasSameLabel(getNameKey));
}

/** The rules for an unchanged birth date, with the strongest first. */
function listExactRules(hasIds: boolean): MatchRule[] {
  return [
    {
      getKey: getIdKey,
      accepts: (was, is) =>
        was.birth === is.birth && was.sex === is.sex && was.entry === is.entry && !hasOtherName(was, is),
    },
    { getKey: (person) => (hasIds ? getIdKey(person) : undefined), accepts: (was, is) => was.birth === is.birth },
    {
      getKey: (person) => (person.name === "" ? undefined : `${person.birth} ${getNameKey(person)}`),
      accepts: (was, is) => was.sex === is.sex || !isSuccessor(was, is),
    },
    { getKey: getEmploymentKey, accepts: (was, is) => !isSuccessor(was, is) && !hasOtherName(was, is) },
  ];
}

/** The rules for one corrected field. With `hasStableIds`, a different id counts against a match. */
function listCorrectionRules(hasIds: boolean, hasStableIds: boolean, previousDate: SerialDay): MatchRule[] {
  const isCompatible = (was: PersonIdentity, is: PersonIdentity): boolean =>
    !isSuccessor(was, is) && !hasOtherName(was, is) && (is.entry ?? previousDate) <= previousDate;
  return [
    {
      getKey: (person) => (hasIds ? getIdKey(person) : undefined),
      accepts(was: PersonIdentity, is: PersonIdentity): boolean {
        if (isSuccessor(was, is)) return false;
        const [isSimilar, hasSameName] = [isSimilarDate(was.birth, is.birth), was.name !== "" && was.name === is.name];
        if (was.sex !== is.sex) return isSimilar && hasSameEntry(was, is) && !hasOtherName(was, is);
        if (hasSameEntry(was, is)) return isSimilar || !hasOtherName(was, is);
        return isCompatible(was, is) && (isSimilar || hasSameName);
      },
    },
    {
      getKey: getNameKey,
      accepts: (was, is) =>
        was.sex === is.sex &&
        isCompatible(was, is) &&
        (isSimilarDate(was.birth, is.birth)
          ? hasSameEntry(was, is) || lacksEntry(was, is)
          : !hasStableIds && hasSameEntry(was, is)),
    },
    { getKey: getEmploymentKey, accepts: (was, is) => !isSuccessor(was, is) },
    {
      getKey: ({ birth }) => birth,
      accepts(was: PersonIdentity, is: PersonIdentity): boolean {
        if (!isCompatible(was, is)) return false;
        if (was.sex !== is.sex) return !hasStableIds && hasSameEntry(was, is);
        // On retirement a person may get a new id and lose the entry date.
        return lacksEntry(was, is) ? is.status !== "active" || was.status === "active" : !hasStableIds;
      },
    },
    {
      getKey: ({ sex, entry }) => (hasStableIds || entry === undefined ? undefined : `${sex} ${entry}`),
      accepts: (was, is) => isCompatible(was, is) && isSimilarDate(was.birth, is.birth),
    },
  ];
}

interface PersonGroup {
  /** That of the first row. */
  readonly identity: PersonIdentity;
  readonly rows: number[];
}

function groupRowsByPerson({ people }: IdentityList): PersonGroup[] {
  const groups = new Map<string | number, PersonGroup>();
  people.forEach((identity, index) => {
    if (!identity) return;
    const key = identity.id === "" ? index : String(identity.id);
    if (!groups.get(key)?.rows.push(index)) groups.set(key, { identity, rows: [index] });
  });
  return [...groups.values()];
}

/** An id alone proves nothing: it may have been reassigned, and a widow may keep her husband's. */
export function matchPeople(before: IdentityList, after: IdentityList, previousDate: SerialDay): PersonMatch[] {
  const matches: PersonMatch[] = [];
  let [earlier, later] = [groupRowsByPerson(before), groupRowsByPerson(after)];
  let changedIdCount = 0;
  function applyRule({ getKey, accepts }: MatchRule): void {
    if (earlier.length === 0 || later.length === 0) return;
    const candidatesByKey = Map.groupBy(earlier.toReversed(), ({ identity }) => getKey(identity));
    candidatesByKey.delete(undefined);
    const matched = new Set<PersonGroup>();
    later = later.filter(({ identity, rows }) => {
      const candidates = candidatesByKey.get(getKey(identity)) ?? [];
      const end = Math.max(0, candidates.length - MAX_CANDIDATES);
      for (let index = candidates.length - 1; index >= end; index--) {
        const candidate = candidates[index];
        if (!accepts(candidate.identity, identity)) continue;
        candidates.splice(index, 1);
        matched.add(candidate);
        matches.push({ before: candidate.rows, after: rows });
        if (candidate.identity.id !== identity.id && getIdKey(candidate.identity) !== getIdKey(identity)) {
          changedIdCount++;
        }
        return false;
      }
      return true;
    });
    earlier = earlier.filter((group) => !matched.has(group));
  }
  const hasIds = before.hasIds && after.hasIds;
  listExactRules(hasIds).forEach(applyRule);
  const hasStableIds = hasIds && 2 * changedIdCount <= matches.length;
  listCorrectionRules(hasIds, hasStableIds, previousDate).forEach(applyRule);

  const survivors = hasStableIds ? later.filter(({ identity }) => isSurvivorStatus(identity.status)) : [];
  const survivorIds = new Set(survivors.flatMap(({ identity }) => getIdKey(identity) ?? []));
  return [
    ...matches,
    ...earlier.map(({ identity, rows }) => ({
      before: rows,
      after: [],
      hasSurvivor: !isSurvivorStatus(identity.status) && survivorIds.has(getIdKey(identity) ?? ""),
    })),
    ...later.map(({ rows }) => ({ before: [], after: rows })),
  ];
}
