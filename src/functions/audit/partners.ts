import { isBlank } from "../../cells/blanks.ts";
import type { Grid } from "../../cells/cell.ts";
import { findHeaderRow } from "../../cells/headers.ts";
import { normalizeText, quoteCell } from "../../cells/text.ts";
import { isAgeHeader } from "../../cells/vocabulary/columns.ts";
import { createValueError } from "../../kernel/refusal.ts";
import type { RateSource } from "../../kernel/tables/source.ts";
import { withErrorContext } from "../../kernel/error-handling.ts";
import { PARTNER_VARIANTS, type PartnerVariant } from "../../published/avoe2018p-chapters-9-10.ts";
import { checkRangeSize } from "../tables/age-range.ts";
import { readTable } from "../tables/table-argument.ts";

/** The variant `2008p` is left out, because its h is read from the AVÖ 2008-P table itself. */
const VARIANTS = PARTNER_VARIANTS.filter((variant) => variant !== "2008p");
const HEADER = new RegExp(`^h_(${VARIANTS.join("|")})_([mfw])$`);

/** Reads a range with the header `age`, `h_197x_m`, `h_197x_f` …. Each variant's columns become a separate table. */
export function readPartnerTables(grid: Grid, name: string): Partial<Record<PartnerVariant, RateSource>> {
  checkRangeSize(grid, name);
  const headerRow = findHeaderRow(grid, isAgeHeader);
  const header = grid[headerRow] ?? [];
  const unknown = header.find((cell) => !isBlank(cell) && !isAgeHeader(cell) && !HEADER.test(normalizeText(cell)));
  if (unknown !== undefined) {
    throw createValueError("auditUnknownPartners", { name, value: quoteCell(unknown), variants: VARIANTS });
  }

  const sources: Partial<Record<PartnerVariant, RateSource>> = {};
  for (const variant of VARIANTS) {
    const kept = [...header.keys()].filter(
      (index) => isAgeHeader(header[index]) || HEADER.exec(normalizeText(header[index]))?.[1] === variant,
    );
    if (kept.length < 2) continue;
    // The rows above the header are kept as blank rows, so that a message names the right row.
    const own = grid.map((row, index) =>
      kept.map((column) =>
        index > headerRow
          ? row[column]
          : index === headerRow
            ? normalizeText(row[column]).replace(`_${variant}`, "")
            : "",
      ),
    );
    sources[variant] = withErrorContext(
      () => readTable(own).source({}),
      (cause) => createValueError("auditInArgument", { name: `${name} (${variant})`, cause }),
    );
  }
  if (Object.keys(sources).length === 0) throw createValueError("auditPartnersWithoutHeader", { name });
  return sources;
}
