// Reads one row of a list of people.
import { isBlank, isEmpty } from "../../cells/blanks.ts";
import type { Cell } from "../../cells/cell.ts";
import { createMissingColumnError, type ListField, type ParsedList } from "../../cells/lists/list.ts";
import { dateType, sexType, type ValueType, yearlyRateType } from "../../cells/value-types.ts";
import { computeAgeAtDate } from "../../kernel/ages.ts";
import { formatIsoDate, getCalendarYear, type SerialDay, toSerialDay } from "../../kernel/calendar.ts";
import { findExclusionReason, type Person, type StaffStatus } from "../../kernel/obligation/person.ts";
import type { Valuation } from "../../kernel/obligation/valuation.ts";
import { createValueError } from "../../kernel/refusal.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import {
  amountType,
  exactAgeType,
  jubileeProvisionsType,
  pensionShareType,
  shareType,
  signedAmountType,
} from "./field-types.ts";
import { MEMBER_LIST_SCHEMA, MIN_ENTRY_AGE } from "./member-list.ts";
import type { MemberId } from "./member-rows.ts";
import { schemeType, STAFF_LIST_SCHEMA, type StaffFieldKey, staffStatusType } from "./staff-list.ts";
import { memberStatusType } from "./statuses.ts";

/** What decides which cells are needed. */
export type StaffScope = Pick<Valuation, "date" | "benefit" | "plan"> & Partial<Pick<Valuation, "standard">>;
export type MutablePerson = { -readonly [Key in keyof Person]: Person[Key] };
type Fields = ParsedList<StaffFieldKey>["fields"] & Record<"sex" | "birthDate", ListField>;

/** Payroll systems write a day like this for something without an end. */
const OPEN_END = toSerialDay(2999, 1, 1);

export function needsSalary({ benefit, plan }: StaffScope): boolean {
  return benefit !== "pension" && (plan?.some(({ months }) => months > 0) ?? true);
}

/** Every field is set, so that all people have one object shape. */
function createPerson(id: MemberId, sex: Sex, birth: SerialDay, status: StaffStatus): MutablePerson {
  const person: Record<keyof Person, unknown> = {
    id,
    sex,
    birth,
    status,
    exclusion: undefined,
    entry: undefined,
    serviceStart: undefined,
    promise: undefined,
    firstPromise: undefined,
    scheme: undefined,
    frozen: undefined,
    exit: undefined,
    salary: undefined,
    pension: undefined,
    pensionShare: undefined,
    pensionAge: undefined,
    endAge: undefined,
    endDate: undefined,
    invalidityShare: undefined,
    survivorShare: undefined,
    spouseBirthYear: undefined,
    spouseSex: undefined,
    salaryGrowth: undefined,
    pensionGrowth: undefined,
    previousProvision: undefined,
    carried: undefined,
  };
  return person as MutablePerson;
}

function isFilled(field: ListField | undefined, row: number): boolean {
  return field !== undefined && !isBlank(field.cell(row));
}

function isNonZero(field: ListField | undefined, row: number): boolean {
  return isFilled(field, row) && field?.cell(row) !== "0";
}

/** Reads a list of staff, or a list of members, which has a part of its fields and no negative layers. */
export class PersonReader {
  private readonly list: ParsedList<StaffFieldKey>;
  private readonly scope: StaffScope;
  private readonly fields: Fields;
  private readonly isMemberList: boolean;
  private readonly adultBirth: SerialDay;
  /** Whether any row that was read cuts a pension. */
  hasReductions = false;
  private readonly hasEmptyCells = new Map<ListField, boolean>();

  constructor(list: ParsedList<StaffFieldKey>, scope: StaffScope) {
    this.list = list;
    this.scope = scope;
    this.fields = list.fields as Fields;
    this.isMemberList = list.kind === MEMBER_LIST_SCHEMA;
    this.adultBirth = this.isMemberList ? scope.date : scope.date - 366 * MIN_ENTRY_AGE;
  }

  /** Refuses an empty cell, or the lack of its column. */
  private readRequired<T>(key: StaffFieldKey, row: number, type: ValueType<T>): T {
    const field = this.fields[key];
    if (!field) throw createMissingColumnError(this.list, key);
    return field.read(row, type, STAFF_LIST_SCHEMA.fields[key].form === "amount" ? "listZeroOrBlank" : "missing");
  }

  /** The number 0 may stand for an empty cell, unless the column shows that empty cells arrive as such. */
  private readWithZero<T>(field: ListField | undefined, row: number, type: ValueType<T>): T | undefined {
    const value = field?.read(row, type);
    if (!field || value !== undefined || field.cell(row) !== 0) return value;
    const getCell = (record: number): Cell => this.list.grid[record][field.columns[0].index];
    if (!this.hasEmptyCells.has(field)) this.hasEmptyCells.set(field, this.list.records.map(getCell).some(isEmpty));
    return this.hasEmptyCells.get(field) || this.list.source.isImported ? type.read("0", field.name) : undefined;
  }

  private readPastDay(field: ListField | undefined, row: number, birth: SerialDay): SerialDay | undefined {
    const day = field?.read(row, dateType);
    if (!field || day === undefined || (day >= birth && day <= this.scope.date)) return day;
    const details = { name: field.name, date: formatIsoDate(day) };
    throw field.fault(
      day > this.scope.date
        ? createValueError("dateAfterValuation", { ...details, valuationDate: formatIsoDate(this.scope.date) })
        : createValueError("dateBeforeBirth", { ...details, birth: formatIsoDate(birth) }),
    );
  }

  private readEndDay(field: ListField | undefined, row: number, { entry }: Person): SerialDay | undefined {
    const day = field?.read(row, dateType);
    if (field && day !== undefined && entry !== undefined && day < entry) {
      const details = { name: field.name, date: formatIsoDate(day), entry: formatIsoDate(entry) };
      throw field.fault(createValueError("dateBeforeEntry", details));
    }
    return day !== undefined && day < OPEN_END ? day : undefined;
  }

  private readService(person: MutablePerson, row: number, ownStart?: ListField): void {
    const { fields } = this;
    const { birth } = person;
    const start = this.readPastDay(ownStart, row, birth) ?? this.readPastDay(fields.serviceDate, row, birth);
    person.entry = this.readPastDay(fields.entryDate, row, birth) ?? start;
    person.serviceStart = start ?? person.entry;
    person.exit = this.readEndDay(fields.exitDate, row, person);
    person.salaryGrowth = fields.salaryGrowth?.read(row, yearlyRateType);
  }

  private hasPension(row: number): boolean {
    return isNonZero(this.fields.pension, row) || isNonZero(this.fields.pensionShare, row);
  }

  private readLumpSum(person: MutablePerson, row: number): void {
    const { fields, scope } = this;
    if (person.status !== "active") return void (person.exclusion = "notInService");
    const isAbfertigung = scope.benefit === "abfertigung";
    this.readService(person, row, isAbfertigung ? fields.abfertigungDate : fields.jubileeDate);
    if (person.exit !== undefined && person.exit <= scope.date) return void (person.exclusion = "left");
    if (isAbfertigung) {
      person.scheme = fields.scheme?.read(row, schemeType);
      person.frozen = this.readEndDay(fields.frozenDate, row, person);
    } else {
      // In a row with a pension, `promiseDate` and `previousProvision` are those of the pension.
      const own = this.hasPension(row) ? undefined : fields;
      person.promise = this.readPastDay(own?.promiseDate, row, person.birth) ?? person.entry;
      person.previousProvision =
        this.readWithZero(fields.previousJubileeProvision, row, jubileeProvisionsType) ??
        this.readWithZero(own?.previousProvision, row, signedAmountType);
    }
    person.salary = fields.salary?.read(row, amountType);
    person.pensionAge = fields.pensionAge?.read(row, exactAgeType);
  }

  /** In a list of all employees, most have a salary and no promise. Anywhere else an empty pension is a fault. */
  private lacksPromise({ status }: Person, row: number): boolean {
    const { salary, exitDate, promiseDate } = this.fields;
    if (status !== "active" || this.hasPension(row)) return false;
    return (isFilled(salary, row) || isFilled(exitDate, row)) && !isFilled(promiseDate, row);
  }

  /** A row without a promise is read only if another row of its id has one. */
  readEmployment(person: MutablePerson, row: number): void {
    this.readService(person, row);
    if (person.exit !== undefined && person.exit <= this.scope.date) {
      throw createValueError("activeButLeft", { date: formatIsoDate(person.exit) });
    }
    person.salary = this.fields.salary?.read(row, amountType);
    person.pensionAge = this.fields.pensionAge?.read(row, exactAgeType);
  }

  private readActivePromise(person: MutablePerson, row: number): void {
    const { fields } = this;
    this.readEmployment(person, row);
    person.promise = this.readPastDay(fields.promiseDate, row, person.birth) ?? person.entry;
    person.pensionShare = fields.pensionShare?.read(row, pensionShareType) || undefined;
    if (person.pensionShare && person.pension) throw createValueError("pensionAndShare", {});
    if (person.pensionShare) person.pension = undefined;
    person.invalidityShare = this.readWithZero(fields.invalidityShare, row, shareType);
    person.previousProvision = this.readWithZero(fields.previousProvision, row, signedAmountType);
    const premium = fields.previousPremium?.read(row, signedAmountType);
    if (premium === undefined || person.previousProvision !== undefined) return;
    person.carried = { premium, pension: this.readRequired("previousPension", row, signedAmountType) };
  }

  private readPension(person: MutablePerson, row: number, hasStatus: boolean): void {
    const { fields } = this;
    const pensionType = this.isMemberList ? amountType : signedAmountType;
    person.pension = fields.pension?.read(row, pensionType);
    if (!person.pension && this.lacksPromise(person, row)) {
      person.pension = undefined;
      return void (person.exclusion = "noPromise");
    }
    if (!hasStatus) this.readRequired("status", row, staffStatusType);
    if (person.status === "active") this.readActivePromise(person, row);
    else person.pensionAge = fields.pensionAge?.read(row, exactAgeType);
    if (person.pensionShare === undefined) person.pension ??= this.readRequired("pension", row, pensionType);
    if ((person.pension ?? (person.pensionShare as number)) < 0) this.hasReductions = true;
    person.endAge = fields.endAge?.read(row, exactAgeType);
    person.endDate = this.readEndDay(fields.endDate, row, person);
    person.pensionGrowth = fields.pensionGrowth?.read(row, yearlyRateType);
    person.survivorShare = this.readWithZero(fields.survivorShare, row, shareType);
    const spouseBirth = this.readPastDay(fields.spouseBirthDate, row, 0);
    person.spouseBirthYear = spouseBirth === undefined ? undefined : getCalendarYear(spouseBirth);
    person.spouseSex = fields.spouseSex?.read(row, sexType);
  }

  read(row: number, id: MemberId): Person {
    const { fields, scope, list } = this;
    if (list.rowErrors.size > 0 && list.rowErrors.has(row) && (scope.benefit === "pension" || !fields.id)) {
      throw list.rowErrors.get(row);
    }
    const sex = fields.sex.read(row, sexType, "missing");
    const birth = this.readPastDay(fields.birthDate, row, 0) ?? this.readRequired("birthDate", row, dateType);
    const status = fields.status?.read<StaffStatus>(row, this.isMemberList ? memberStatusType : staffStatusType);
    if (status !== "orphan" && birth > this.adultBirth && computeAgeAtDate(birth, scope.date, "last") < MIN_ENTRY_AGE) {
      const details = { name: fields.birthDate.name, date: formatIsoDate(birth), age: MIN_ENTRY_AGE };
      throw fields.birthDate.fault(createValueError("tooYoungForStatus", details));
    }
    const person = createPerson(id, sex, birth, status ?? "active");
    if ((this.readEndDay(fields.deathDate, row, person) ?? Infinity) <= scope.date) person.exclusion = "died";
    else if (scope.benefit === "pension") this.readPension(person, row, status !== undefined);
    else this.readLumpSum(person, row);
    return person;
  }

  /** What a row must have depends on the other rows of its id, so this comes after they are compared. */
  checkComplete(person: Person, row: number): void {
    if (this.isMemberList || person.status !== "active" || findExclusionReason(person, this.scope)) return;
    const { benefit, standard } = this.scope;
    const start = benefit === "pension" && standard === "tax" ? person.promise : person.serviceStart;
    if (start === undefined) this.readRequired("entryDate", row, dateType);
    if (person.salary === undefined && (person.pensionShare !== undefined || needsSalary(this.scope))) {
      this.readRequired("salary", row, amountType);
    }
  }
}
