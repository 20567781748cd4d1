import { createValueError } from "../../kernel/refusal.ts";
import { parseColumnLetters } from "../addresses.ts";
import { normalizeText, quoteCell, toHeaderKey, toLabelKey } from "../text.ts";
import { DATE_ORDERS } from "../date-tokens.ts";
import type { FieldDefinition, ListSchema } from "./schema.ts";

/** In place of a field, for a column that is not read. In place of a code, for rows that are left out. */
export const IGNORE_CHOICE = "ignore";

interface ScopedChoice {
  /** The file or sheet to which the choice is limited. Without it, the choice holds for all parts of a list. */
  readonly part?: string;
}

export interface ColumnChoice extends ScopedChoice {
  /** The column's name or its letter. */
  readonly column: string;
  readonly field: string;
  readonly units: readonly string[];
  /** Set for a choice from a saved mapping: `assumed` if it may have been only a proposal, and otherwise `saved`. */
  readonly origin?: "saved" | "assumed";
  /** The year and the source for which the user has chosen it in the pane. */
  readonly context?: string;
}

export interface CodeChoice extends ScopedChoice {
  readonly field: string;
  /** What stands in the cells. If it is absent, the code holds for every row. */
  readonly written?: string;
  readonly code: string;
}

/** The answer to a question that is about neither a column's meaning nor a code. */
export interface StoredAnswer {
  /** The question's key, `topic:subject`. */
  readonly question: string;
  readonly choice: string;
  /** The valuation year for which the user has clicked it in the pane. */
  readonly year?: number;
}

/** What a user has decided about a list. Everything else is proposed from the list itself. */
export interface ListMapping {
  readonly columns: readonly ColumnChoice[];
  readonly codes: readonly CodeChoice[];
  readonly answers: readonly StoredAnswer[];
}

export const EMPTY_LIST_MAPPING: ListMapping = { columns: [], codes: [], answers: [] };

export const AMOUNT_SCALES = { plain: 1, thousands: 1000, cents: 0.01 } as const;
export const AMOUNT_PERIODS = ["yearly", "monthly", "x12", "x13", "x14"] as const;
/** What a column of pay may hold, with the factor that gives one month's salary without special payments. */
export const SALARY_BASES = { month: 1, of14: 1 / 14, of12: 1 / 12, twelfth: 12 / 14 } as const;
/** A share of hours is a fraction, a percentage, or hours out of those of full time. */
export const HOURS_UNITS = ["plain", "percent", "of38.5", "of40"] as const;
const TIMES = /^x[1-9]\d{0,2}$/;
const FULL_TIME_HOURS = /^of[1-9]\d{0,2}(\.\d\d?)?$/;

/** The groups of units that a field can have. One unit of each group may be chosen. */
export function listUnitGroups(field: FieldDefinition): readonly (readonly string[])[] {
  if (field.form === "amount" && field.isSalary) return [Object.keys(SALARY_BASES), Object.keys(AMOUNT_SCALES)];
  if (field.form === "amount") {
    return field.isMoney ? [AMOUNT_PERIODS, Object.keys(AMOUNT_SCALES)] : [["plain", "thousands"]];
  }
  if (field.form === "rate") return [["plain", "percent"]];
  if (field.form === "date") return [DATE_ORDERS];
  return field.form !== "code" && field.units ? [field.units] : [];
}

/** Any number of payments is a period, and any number of hours may be full time, not only the usual ones. */
export function isUnitInGroup(group: readonly string[], unit: string): boolean {
  const pattern = group === AMOUNT_PERIODS ? TIMES : group === HOURS_UNITS ? FULL_TIME_HOURS : undefined;
  return group.includes(unit) || Boolean(pattern?.test(unit));
}

/** The index of the column that a choice names, or −1. A name comes before a letter. */
export function findMappedColumnIndex(names: readonly string[], column: string, firstColumn: number): number {
  const named = names.findIndex((name) => toHeaderKey(name) === toHeaderKey(column));
  if (named >= 0 || !/^[A-Z]{1,3}$/.test(column)) return named;
  const index = parseColumnLetters(column) - firstColumn;
  return index >= 0 && index < names.length ? index : -1;
}

/** Returns the entry of `choices` that `written` spells. The error lists field keys without German glosses. */
function parseChoice(written: string, choices: readonly string[], name: string, kind: "code" | "field"): string {
  const found = choices.find((choice) => normalizeText(choice) === normalizeText(written));
  if (found !== undefined) return found;
  const details = { name, value: quoteCell(written) };
  throw kind === "code"
    ? createValueError("unknownCode", { ...details, allowed: choices })
    : createValueError("listFieldUnknown", { ...details, keys: choices });
}

function checkedColumn(choice: ColumnChoice, kind: ListSchema): ColumnChoice {
  const { column, field: written, units } = choice;
  const field = parseChoice(written, [...Object.keys(kind.fields), IGNORE_CHOICE], column, "field");
  const groups = field === IGNORE_CHOICE ? [] : listUnitGroups(kind.fields[field]);
  const places = units.map((unit) => groups.findIndex((group) => isUnitInGroup(group, normalizeText(unit))));
  const wrong = units.find((_, index) => places[index] < 0 || places.indexOf(places[index]) < index);
  if (wrong !== undefined) {
    const allowed = groups.map((group) => group.join("|"));
    throw createValueError("listUnitUnknown", {
      field,
      value: quoteCell(wrong),
      units: allowed.length > 0 ? allowed : "–",
    });
  }
  return { ...choice, field, units: units.map(normalizeText) };
}

function checkedCode(choice: CodeChoice, kind: ListSchema): CodeChoice {
  const { field: named, written, code } = choice;
  const coded = Object.keys(kind.fields).filter((key) => kind.fields[key].form === "code");
  const field = parseChoice(named, coded, "field", "field");
  const declared = kind.fields[field];
  if (declared.form !== "code") return { ...choice, field };
  const allowed = [...Object.keys(declared.codes), ...(written === undefined ? [] : [IGNORE_CHOICE])];
  return { ...choice, field, code: declared.codeOf(code) ?? parseChoice(code, allowed, field, "code") };
}

/** Refuses a field, unit or code that this kind of list does not have, and spells the others as the reader does. */
export function validateListMapping({ columns, codes, answers }: ListMapping, kind: ListSchema): ListMapping {
  return {
    columns: columns.map((choice) => checkedColumn(choice, kind)),
    codes: codes.map((choice) => checkedCode(choice, kind)),
    answers,
  };
}

/** `later` wins where both decide the same thing. */
export function mergeListMappings(earlier: ListMapping, later: Partial<ListMapping>): ListMapping {
  const { columns = [], codes = [], answers = [] } = later;
  const covers = (choice: ScopedChoice, old: ScopedChoice): boolean => (choice.part ?? old.part) === old.part;
  const isSameCode = (a: CodeChoice, b: CodeChoice): boolean =>
    covers(a, b) && a.field === b.field && normalizeText(a.written) === normalizeText(b.written);
  return {
    columns: [
      ...earlier.columns.filter(
        (old) => !columns.some((choice) => choice.column === old.column && covers(choice, old)),
      ),
      ...columns,
    ],
    codes: [...earlier.codes.filter((old) => !codes.some((choice) => isSameCode(choice, old))), ...codes],
    answers: [
      ...new Map([...earlier.answers, ...answers].map((answer) => [normalizeText(answer.question), answer])).values(),
    ],
  };
}

const RELATIVE_YEARS = ["YYYY", "YYYY-1"];

/** Writes the valuation year and the year before as `YYYY` and `YYYY-1`, so that "Austritte 2026" holds next year. */
export function toRelativeYears(text: string, year: number): string {
  return text.replace(/(?<!\d)\d{4}(?!\d)/g, (digits) => RELATIVE_YEARS[year - Number(digits)] ?? digits);
}

/** The command and the pane separate a file from its sheet differently. */
export function toPartKey(location: string, year: number): string {
  return toLabelKey(toRelativeYears(location, year));
}

/** The choices that hold for the part at `location`, with the years of `year` in the columns' names. */
export function scopeListMapping(
  { columns, codes, answers }: ListMapping,
  location: string,
  year: number,
): ListMapping {
  function selectChoices<Choice extends ScopedChoice>(choices: readonly Choice[]): Choice[] {
    const own = choices.filter(({ part }) => part !== undefined && toPartKey(part, year) === toPartKey(location, year));
    return [
      ...choices.filter(({ part }) => part === undefined),
      ...own.map((choice) => ({ ...choice, part: undefined })),
    ];
  }
  // A date's format in a header is no year.
  const resolveYears = (name: string): string =>
    name.replace(/(?<!(?:MM|DD)\W?)YYYY(-1)?(?!\W?MM)/g, (_, earlier) => String(earlier ? year - 1 : year));
  return {
    columns: selectChoices(columns).map((choice) => ({ ...choice, column: resolveYears(choice.column) })),
    codes: selectChoices(codes).reduce((kept, code) => mergeListMappings(kept, { codes: [code] }), EMPTY_LIST_MAPPING)
      .codes,
    answers,
  };
}
