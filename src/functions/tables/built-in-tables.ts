import { isBlank } from "../../cells/blanks.ts";
import type { Cell } from "../../cells/cell.ts";
import { normalizeText, quoteCell } from "../../cells/text.ts";
import { createNotAvailableError, createValueError } from "../../kernel/refusal.ts";
import { getAt2008Table } from "../../kernel/tables/at2008.ts";
import { AVOE1999P, createAvoe1999pSource } from "../../kernel/tables/avoe1999p/source.ts";
import type { RateSource } from "../../kernel/tables/source.ts";
import type { SourceOptions } from "./rehab-options.ts";
import { createValidatedRateSource, Table } from "./table.ts";

function liebmann(options: SourceOptions): RateSource {
  for (const key of ["baseYear", "damping"] as const) {
    if (options[key]) throw createValueError("optionNeedsTrend", { key, table: AVOE1999P });
  }
  if ((options.invalidity ?? "permanent") !== "permanent") {
    throw createValueError("optionNeedsRehab", { invalidity: String(options.invalidity), table: AVOE1999P });
  }
  return createAvoe1999pSource(options);
}

export const BUILT_IN_TABLES: readonly Table[] = [
  new Table(AVOE1999P, liebmann),
  new Table("AT2008", (options) => createValidatedRateSource(getAt2008Table(), options)),
];

const LICENSED = new Map([
  ["avoe2018p", "AVÖ 2018-P"],
  ["avoe2008p", "AVÖ 2008-P"],
]);

export function getBuiltInTable(cell: Cell): Table {
  for (const table of BUILT_IN_TABLES) if (table.name === cell) return table;
  if (isBlank(cell)) throw createValueError("missing", { name: "table" });
  const key = normalizeText(cell).replace(/[\s_-]/g, "");
  const table = BUILT_IN_TABLES.find((candidate) => candidate.name.toLowerCase() === key);
  if (table) return table;
  const licensed = LICENSED.get(key) ?? LICENSED.get(`${key}p`);
  if (licensed) throw createNotAvailableError("licensedTable", { table: licensed });
  throw createValueError("unknownTable", {
    value: quoteCell(cell),
    tables: BUILT_IN_TABLES.map((known) => known.name),
  });
}
