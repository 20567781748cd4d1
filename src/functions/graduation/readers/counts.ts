import { isBlank } from "../../../cells/blanks.ts";
import type { Grid } from "../../../cells/cell.ts";
import { createListInput } from "../../../cells/lists/input.ts";
import { toSheetRowNumber } from "../../../cells/lists/parse-state.ts";
import {
  analyzeList,
  assertNoBlockingAmbiguity,
  createMissingColumnError,
  type ListField,
  type ListInput,
  type ParsedList,
  readRecords,
} from "../../../cells/lists/list.ts";
import { UNKNOWN_COUNT_MARKER } from "../../../cells/lists/readers/amounts.ts";
import { MAX_LIST_TITLE_ROWS } from "../../../cells/lists/header.ts";
import { calendarYearType, sexType } from "../../../cells/value-types.ts";
import type { DeathCount, YearDeathCount } from "../../../kernel/graduation/counts.ts";
import { runJobSync } from "../../../kernel/job.ts";
import { createValueError } from "../../../kernel/refusal.ts";
import type { Sex } from "../../../kernel/tables/basis.ts";
import { defineOption, type OptionValues } from "../../runtime/options.ts";
import { defineListParameter } from "../../runtime/parameters.ts";
import { ageType } from "../../tables/member-parameters.ts";
import { nonZeroAgeType } from "../options.ts";
import { COUNT_LIST_SCHEMA, COUNT_SEXES, getCountFieldKey } from "./count-list.ts";
import { assertUniqueRecordKeys, checkGraduationRangeSize, countType, type NumberedRow } from "./rows.ts";

export interface CountRow extends DeathCount, NumberedRow {
  readonly year?: number;
  readonly sex?: Sex;
}

/** One pair of columns for deaths and exposure. `sex` is set if their headers name a sex, as in `deaths_m`. */
interface Layout {
  readonly sex?: Sex;
  readonly deaths?: ListField;
  readonly exposure: ListField;
}

function examined(input: ListInput, name: string): ParsedList {
  checkGraduationRangeSize(input.grid, name);
  return runJobSync(analyzeList(input, { ...COUNT_LIST_SCHEMA, name }, 0));
}

export function hasDeathsColumn(grid: Grid): boolean {
  const { fields } = examined(createListInput(grid.slice(0, MAX_LIST_TITLE_ROWS)), "data");
  return [undefined, ...COUNT_SEXES].some((sex) => fields[getCountFieldKey("deaths", sex)]);
}

function needed(list: ParsedList, key: string): ListField {
  const field = list.fields[key];
  if (!field) throw createMissingColumnError(list, key);
  return field;
}

function layoutsOf(list: ParsedList, withDeaths: boolean): Layout[] {
  const { fields, kind } = list;
  function layout(sex: Sex | undefined): Layout {
    const deaths = withDeaths ? needed(list, getCountFieldKey("deaths", sex)) : undefined;
    return { sex, deaths, exposure: needed(list, getCountFieldKey("exposure", sex)) };
  }
  const named = COUNT_SEXES.filter(
    (sex) => fields[getCountFieldKey("exposure", sex)] ?? (withDeaths && fields[getCountFieldKey("deaths", sex)]),
  );
  if (named.length === 0) return [layout(undefined)];
  // A column without a sex is probably the total, which must not pass as the counts of one sex.
  if (fields.exposure) throw createValueError("countsWithAndWithoutSex", { name: kind.name, sex: named[0] });
  return named.map(layout);
}

/** Refuses ages such as 60, 65, 70. They start age groups, whose deaths would be taken for those of a single age. */
function checkSingleAges(list: ParsedList): void {
  const cells = list.records.map((row) => Number(list.fields.age?.cell(row)));
  const ages = [...new Set(cells)].filter((age) => age > 1).sort((a, b) => a - b);
  const step = ages[1] - ages[0];
  if (ages.length > 2 && step > 1 && ages.every((age, index) => age === ages[0] + index * step)) {
    throw createValueError("countsInAgeGroups", { name: list.kind.name, step });
  }
}

function countIn(list: ParsedList, row: number, layout: Layout): CountRow[] {
  const cells = [layout.deaths?.cell(row), layout.exposure.cell(row)];
  if (cells.every(isBlank) || cells.includes(UNKNOWN_COUNT_MARKER)) return [];
  const deaths = layout.deaths?.read(row, countType, "asItIs") ?? 0;
  const exposure = layout.exposure.read(row, countType) ?? 0;
  if (exposure === 0 && deaths === 0) return [];
  const year = list.fields.year?.read(row, calendarYearType, "asItIs");
  const sex = layout.sex ?? list.fields.sex?.read(row, sexType, "missing");
  return [
    {
      row: toSheetRowNumber(list, row),
      age: needed(list, "age").read(row, ageType, "asItIs"),
      year,
      sex,
      deaths,
      exposure,
    },
  ];
}

/** Reads the counts, whose rows may be in any order. A row with neither deaths nor exposure is dropped. */
export function readCounts(
  input: ListInput,
  name: string,
  needs: { readonly year?: boolean; readonly deaths?: boolean } = {},
): CountRow[] {
  const list = examined(input, name);
  assertNoBlockingAmbiguity(list);
  if (needs.year) needed(list, "year");
  const layouts = layoutsOf(list, needs.deaths ?? true);
  const counts = readRecords(list, (row) => layouts.flatMap((layout) => countIn(list, row, layout))).flat();
  assertUniqueRecordKeys(counts, name, ["sex", "year", "age"]);
  if (counts.length === 0) throw createValueError("noCounts", { name });
  if (needs.deaths ?? true) checkSingleAges(list);
  return counts;
}

export const countsParameter = defineListParameter(
  COUNT_LIST_SCHEMA,
  {
    en: "Range with the header age, deaths, exposure (years lived), and optionally year and sex",
    de: "Bereich mit der Kopfzeile age, deaths, exposure (verlebte Jahre), wahlweise auch year und sex",
  },
  (input, name) => readCounts(input, name),
);

export type YearlyCountRow = CountRow & YearDeathCount;

export const yearlyCountsParameter = defineListParameter(
  COUNT_LIST_SCHEMA,
  {
    en: "Range with the header year, age, deaths, exposure, and optionally sex",
    de: "Bereich mit der Kopfzeile year, age, deaths, exposure, wahlweise auch sex",
  },
  (input, name) => readCounts(input, name, { year: true }) as YearlyCountRow[],
);

/** Which rows of the counts to use. */
export const COUNT_FILTER_OPTIONS = {
  sex: defineOption(sexType, {
    en: "Sex to use; u adds men and women unless the data have unisex rows",
    de: "Zu verwendendes Geschlecht; u addiert Männer und Frauen, sofern die Daten keine Unisex-Zeilen haben",
  }),
  firstAge: defineOption(nonZeroAgeType, {
    en: "Lowest age of the data to use; default all",
    de: "Niedrigstes verwendetes Alter der Daten; Standard alle",
  }),
  lastAge: defineOption(nonZeroAgeType, {
    en: "Highest age of the data to use; default all",
    de: "Höchstes verwendetes Alter der Daten; Standard alle",
  }),
  firstYear: defineOption(calendarYearType, {
    en: "First calendar year to use; default all",
    de: "Erstes verwendetes Kalenderjahr; Standard alle",
  }),
  lastYear: defineOption(calendarYearType, {
    en: "Last calendar year to use; default all",
    de: "Letztes verwendetes Kalenderjahr; Standard alle",
  }),
} as const;

export type CountFilter = OptionValues<typeof COUNT_FILTER_OPTIONS>;

export function listCountSexes(rows: readonly CountRow[]): Sex[] {
  return COUNT_SEXES.filter((sex) => rows.some((count) => count.sex === sex));
}

function added<Row extends CountRow>(rows: readonly Row[]): Row[] {
  const totals = new Map<string, Row>();
  for (const count of rows) {
    const key = `${count.year},${count.age}`;
    const before = totals.get(key);
    totals.set(key, {
      ...count,
      sex: "u",
      deaths: count.deaths + (before?.deaths ?? 0),
      exposure: count.exposure + (before?.exposure ?? 0),
    });
  }
  return [...totals.values()];
}

function ofSex<Row extends CountRow>(rows: readonly Row[], sex: Sex): Row[] {
  const sexes = listCountSexes(rows);
  if (sexes.length === 0) return rows.map((count) => ({ ...count, sex }));
  if (sexes.includes(sex)) return rows.filter((count) => count.sex === sex);
  if (sex === "u" && sexes.length === 2) return added(rows);
  throw createValueError("countsLackSex", { sex, sexes });
}

export function filterCounts<Row extends CountRow>(rows: readonly Row[], selection: CountFilter): Row[] {
  const { sex, firstAge = 0, lastAge = Infinity, firstYear = 0, lastYear = Infinity } = selection;
  if (rows[0].year === undefined && (selection.firstYear ?? selection.lastYear) !== undefined) {
    throw createValueError("countsLackYears", {});
  }
  const inside = ({ age, year = 0 }: Row): boolean =>
    age >= firstAge && age <= lastAge && year >= firstYear && year <= lastYear;
  const chosen = (sex ? ofSex(rows, sex) : rows).filter(inside);
  if (chosen.length === 0) throw createValueError("noCounts", { name: "data" });
  // National data have such rows at the highest ages, so they are refused only if they are used.
  const unexposed = chosen.find(({ exposure }) => exposure === 0);
  if (unexposed) {
    const cause = createValueError("deathsWithoutExposure", { deaths: unexposed.deaths });
    throw createValueError("inRow", { name: "data", row: unexposed.row, cause });
  }
  // A fixed order makes every sum, and so every seeded run, independent of the order of the rows.
  return chosen.sort((a, b) => a.age - b.age || (a.year ?? 0) - (b.year ?? 0));
}

/** The selected counts for a fit. Several sexes are refused, so that they are never mixed without the user asking. */
export function filterSingleSexCounts<Row extends CountRow>(rows: readonly Row[], selection: CountFilter): Row[] {
  const chosen = filterCounts(rows, selection);
  const sexes = listCountSexes(chosen);
  if (sexes.length > 1) throw createValueError("countsOfSeveralSexes", { sexes });
  return chosen;
}
