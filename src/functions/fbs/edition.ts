import type { Cell, Grid, Value } from "../../cells/cell.ts";
import { normalizeText, quoteCell } from "../../cells/text.ts";
import { createEnumType, createIntegerType, createNumberType, sexType } from "../../cells/value-types.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { FBS_EDITIONS, type FbsEdition, type FbsFactorTable } from "../../kernel/schemes/fbs/factors.ts";
import { type AgeVector, MAX_TABLE_AGE, type Sex } from "../../kernel/tables/basis.ts";
import { findFirstDefinedAge, findLastDefinedAge, listIntegers } from "../../kernel/tables/age-vector.ts";
import { defineRangeParameter } from "../runtime/parameters.ts";
import { readAgeRange } from "../tables/age-range.ts";
import { buildRowsByAge } from "../tables/columns.ts";

const editionName = createEnumType({ "1985": [1985], "1985-draft": ["1985 draft", "1985-Entwurf", "1985 Entwurf"] });
export const fbsAgeType = createIntegerType(1, MAX_TABLE_AGE);

/** The limit catches factors typed in per cent. */
const factorType = createNumberType(0, 0.1);

/** Reads a header such as `FBS60` or `pension`, with an optional suffix for the sex. */
function readHeader(cell: Cell, column: number, name: string): string {
  const parts = /^(?:(?:fbs ?)?([1-9]\d)\.?|pension)(?:_([mfuw]))?$/.exec(normalizeText(cell));
  if (!parts) throw createValueError("fbsUnknownColumn", { name, column, value: quoteCell(cell) });
  const [, pensionAge, suffix] = parts;
  return `${pensionAge ? `FBS${pensionAge}` : "pension"}${suffix ? `_${sexType.read(suffix, "sex")}` : ""}`;
}

/** The regulation writes its rows as "21." and "20. und früher". */
function readAge(cell: Cell): number {
  return fbsAgeType.read(
    typeof cell === "string" ? cell.trim().replace(/^(\d+)\.?\s+und früher$/i, "$1") : cell,
    "age",
  );
}

/** A column for the sex wins over one for every sex. */
function factorsFor(
  member: Sex,
  read: ReadonlyMap<string, AgeVector>,
  unisexServesAll: boolean,
): FbsFactorTable | undefined {
  const find = (stem: string): AgeVector | undefined =>
    read.get(`${stem}_${member}`) ?? read.get(stem) ?? (unisexServesAll ? read.get(`${stem}_u`) : undefined);
  const columns = new Map<number, AgeVector>();
  for (const pensionAge of listIntegers(10, 99)) {
    const column = find(`FBS${pensionAge}`);
    if (column) columns.set(pensionAge, column);
  }
  return columns.size > 0 ? { columns, standalone: find("pension") } : undefined;
}

/**
 * Reads the name of a built-in edition, or a range with the header `age`, `FBS60` …, `pension`. A column with the
 * suffix `_m`, `_f` or `_u` is for that sex, and one without a suffix is for every sex.
 */
export function readEdition(grid: Grid, name: string, unisexServesAll: boolean = false): FbsEdition {
  if (grid.length === 1 && grid[0].length <= 1) return FBS_EDITIONS[editionName.read(grid[0][0], name)];
  const columns = readAgeRange(grid, name, {
    column: (header, number) => readHeader(header, number, name),
    age: readAge,
    value: (cell, column) => factorType.read(cell, column) || NaN,
  });
  const bySex: Partial<Record<Sex, FbsFactorTable>> = {};
  for (const member of ["m", "f", "u"] as const) {
    const factors = factorsFor(member, columns, unisexServesAll);
    if (factors) bySex[member] = factors;
  }
  if (Object.keys(bySex).length === 0) throw createValueError("fbsRangeWithoutHeader", { name });
  return { name, printed: false, bySex };
}

/** The law's later factors are unisex, so columns that end in _u serve men and women too. */
export function readLaterFactors(grid: Grid, name: string): FbsEdition {
  return readEdition(grid, name, true);
}

export const editionParameter = defineRangeParameter(
  "edition",
  {
    en: '"1985", "1985-draft" or a range of factors',
    de: '"1985", "1985-draft" (Entwurf) oder ein Bereich mit Faktoren',
  },
  readEdition,
);

/** The factors as a range that `readEdition` reads. Each header names its sex, so it cannot be used for another sex. */
export function buildFactorGrid(bySex: FbsEdition["bySex"]): Value[][] {
  const columns = Object.entries(bySex).flatMap(([member, { columns, standalone }]): [string, AgeVector][] => {
    const named = [...columns].map(([pensionAge, values]): [string, AgeVector] => [
      `FBS${pensionAge}_${member}`,
      values,
    ]);
    return standalone ? [...named, [`pension_${member}`, standalone]] : named;
  });
  const vectors = columns.map(([, values]) => values);
  return buildRowsByAge(
    Math.min(...vectors.map(findFirstDefinedAge)),
    Math.max(...vectors.map(findLastDefinedAge)),
    columns,
  );
}
