import { type AuditTables, runAudit } from "../../audit/audit.ts";
import { checkMixedTable } from "../../audit/death-risk.ts";
import { AUDIT_SOURCES, type AuditFinding, type AuditSource } from "../../audit/figure.ts";
import type { LicensedTable } from "../../audit/licensed-tables.ts";
import type { Grid } from "../../cells/cell.ts";
import { createEnumType } from "../../cells/value-types.ts";
import type { Job } from "../../kernel/job.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import { tryOrRefusal, withErrorContext } from "../../kernel/error-handling.ts";
import { AVOE1999P_TITLE } from "../../messages/built-in-tables.ts";
import { readBaselTable } from "../basel/table-range.ts";
import type { Argument } from "../runtime/arguments.ts";
import { defineOption, defineOptionsParameter, type OptionValues } from "../runtime/options.ts";
import {
  defineRangeParameter,
  defineScalarParameter,
  readRawGrid,
  toOptionalParameter,
} from "../runtime/parameters.ts";
import { readEdition } from "../fbs/edition.ts";
import { getBuiltInTable } from "../tables/built-in-tables.ts";
import { RATE_OPTIONS, VALUATION_OPTIONS } from "../tables/model-options.ts";
import type { Table } from "../tables/table.ts";
import { readTable } from "../tables/table-argument.ts";
import { readPartnerTables } from "./partners.ts";

/** From section 2.3 of the AVÖ 2018-P documentation. */
const BASE_YEAR_2018P = 2008;

const sourceType = createEnumType({
  avoe1999p: ["AVÖ 1999-P"],
  avoe2018p: ["AVÖ 2018-P"],
  avoe2008p: ["AVÖ 2008-P"],
  population: ["AT2008", "Bevölkerung"],
  fbs: ["Höherversicherung"],
  basel: [],
  all: ["alle"],
});
export const auditStatusType = createEnumType({
  match: [],
  explained: [],
  differs: [],
  "needs table": ["needs-table"],
});

const evidenceType = createEnumType({ independent: [], consistency: [], "known deviation": ["known-deviation"] });

const OPTIONS = {
  result: defineOption(createEnumType({ figures: [], summary: [] }), {
    en: "figures (default), or summary for the counts by source, status and evidence",
    de: "figures (Standard) oder summary für die Anzahlen je Quelle, Status und Nachweis",
  }),
  status: defineOption(auditStatusType, {
    en: "Only the figures with this status",
    de: "Nur die Werte mit diesem Status",
  }),
  evidence: defineOption(evidenceType, {
    en: "Only the figures with this evidence",
    de: "Nur die Werte mit diesem Nachweis",
  }),
  baseYear: defineOption(RATE_OPTIONS.baseYear.type, {
    en: "Base year of table; default its setting, and without one 2008 for AVÖ 2018-P",
    de: "Basisjahr von table; Standard ist ihre Einstellung, ohne diese 2008 für AVÖ 2018-P",
  }),
  damping: defineOption(RATE_OPTIONS.damping.type, {
    en: "Damping of table; default 0 for chapters 9 and 11 whatever its setting, and its setting for population",
    de:
      "Trendabschwächung von table; Standard 0 für die Kapitel 9 und 11 unabhängig von ihrer Einstellung, bei " +
      "population ihre Einstellung",
  }),
  approximation: VALUATION_OPTIONS.approximation,
  spouseGeneration: VALUATION_OPTIONS.spouseGeneration,
} as const;
type Options = OptionValues<typeof OPTIONS>;

export const AUDIT_PARAMETERS = [
  defineScalarParameter(
    "source",
    {
      en: `avoe1999p (${AVOE1999P_TITLE.en}), avoe2018p, avoe2008p, population, fbs or basel; blank is all`,
      de: `avoe1999p (${AVOE1999P_TITLE.de}), avoe2018p, avoe2008p, population, fbs oder basel; leer sind alle`,
    },
    sourceType,
    "all",
  ),
  toOptionalParameter(
    defineRangeParameter(
      "table",
      {
        en: "Your own table for that source; with all sources, your AVÖ 2018-P",
        de: "Ihre eigene Tafel für diese Quelle; bei allen Quellen Ihre AVÖ 2018-P",
      },
      readRawGrid,
    ),
  ),
  defineOptionsParameter(OPTIONS),
  toOptionalParameter(
    defineRangeParameter(
      "table2008",
      { en: "Your AVÖ 2008-P, for the comparisons with it", de: "Ihre AVÖ 2008-P, für die Vergleiche mit ihr" },
      readRawGrid,
    ),
  ),
  toOptionalParameter(
    defineRangeParameter(
      "partners",
      {
        en: "The population's h for chapter 9: columns such as h_197x_m",
        de: "h der Bevölkerung für Kapitel 9: Spalten wie h_197x_m",
      },
      readPartnerTables,
    ),
  ),
  toOptionalParameter(
    defineRangeParameter(
      "mixed",
      {
        en: "Your AVÖ 2018-P for the mixed population, for section 5.4.3",
        de: "Ihre AVÖ 2018-P für den Mischbestand, für Abschnitt 5.4.3",
      },
      readRawGrid,
    ),
  ),
  toOptionalParameter(
    defineRangeParameter(
      "mixed2008",
      {
        en: "Your AVÖ 2008-P for the mixed population, for section 5.4.3",
        de: "Ihre AVÖ 2008-P für den Mischbestand, für Abschnitt 5.4.3",
      },
      readRawGrid,
    ),
  ),
] as const;

/**
 * Reads a licensed table. Damping defaults to 0, since chapters 9 and 11 use none. If `usualBaseYear` is not given, a
 * table with a trend must state its base year.
 */
function licensed(grid: Grid, { baseYear, damping = 0 }: Options, usualBaseYear?: number): LicensedTable {
  const table = readTable(grid);
  const asStated = tryOrRefusal(() => table.source({ baseYear, damping }));
  const lacksBaseYear =
    asStated instanceof Refusal && asStated.reason === "baseYearNeeded" && usualBaseYear !== undefined;
  if (asStated instanceof Refusal && !lacksBaseYear) throw asStated;
  return (invalidity) => table.source({ baseYear: lacksBaseYear ? usualBaseYear : baseYear, damping, invalidity });
}

/** Reads one of the further tables. It uses its own settings and not the options, and a refusal names the argument. */
function further(name: "table2008" | "mixed" | "mixed2008", grid: Grid | undefined): LicensedTable | undefined {
  return (
    grid &&
    withErrorContext(
      () => {
        const table = licensed(grid, {}, name === "mixed" ? BASE_YEAR_2018P : undefined);
        if (name !== "table2008") checkMixedTable(table);
        return table;
      },
      (cause) => createValueError("auditInArgument", { name, cause }),
    )
  );
}

function suppliedFor(source: AuditSource | "all", grid: Grid, options: Options): AuditTables {
  if (source === "avoe1999p") throw createValueError("auditArgumentUnused", { name: "table", source });
  if (source === "fbs") return { fbs: readEdition(grid, "table") };
  if (source === "basel") return { basel: readBaselTable(grid, "table") };
  if (source === "avoe2008p") return { avoe2008p: licensed(grid, options) };
  if (source !== "population") return { avoe2018p: licensed(grid, options, BASE_YEAR_2018P) };
  const table: Table = readTable(grid);
  const { baseYear, damping } = options;
  const isAppendix = table === getBuiltInTable("AT2008") && baseYear === undefined && damping === undefined;
  return isAppendix ? {} : { population: table.model({ baseYear, damping }).basis };
}

/** Refuses an argument or option that the audit would not use, so that an auditor cannot believe it was checked. */
function refuseUnused(
  source: AuditSource | "all",
  given: Readonly<Record<string, unknown>>,
  used: Readonly<Record<string, boolean>>,
): void {
  const name = Object.keys(used).find((key) => given[key] !== undefined && !used[key]);
  if (name !== undefined) throw createValueError("auditArgumentUnused", { name, source });
}

export function createAuditJob(
  source: AuditSource | "all",
  table: Grid | undefined,
  options: Options,
  table2008?: Grid,
  partners?: AuditTables["partners"],
  mixed?: Grid,
  mixed2008?: Grid,
): Job<AuditFinding[]> {
  const own = table ? suppliedFor(source, table, options) : {};
  const isLicensed = own.avoe2018p !== undefined || own.avoe2008p !== undefined;
  const takesTrend = isLicensed || (source === "population" && table !== undefined);
  const values = isLicensed || table2008 !== undefined;
  refuseUnused(
    source,
    { ...options, table2008, partners, mixed, mixed2008 },
    {
      table2008: source === "all" || (source === "avoe2018p" && isLicensed) || (source === "avoe2008p" && !isLicensed),
      partners: own.avoe2018p !== undefined,
      mixed: source === "all" || source === "avoe2018p",
      mixed2008: source === "all" || source === "avoe2008p",
      baseYear: takesTrend,
      damping: takesTrend,
      approximation: values,
      spouseGeneration: values,
    },
  );
  const older = table2008 && { avoe2008p: further("table2008", table2008) };
  const mixedTables = { mixed: further("mixed", mixed), mixed2008: further("mixed2008", mixed2008) };
  const conventions = { approximation: options.approximation, spouseGeneration: options.spouseGeneration };
  return runAudit(source === "all" ? AUDIT_SOURCES : [source], {
    ...own,
    ...older,
    ...mixedTables,
    partners,
    conventions,
  });
}

export interface AuditArguments {
  readonly source?: Argument;
  readonly table?: Argument;
  readonly options?: Argument;
  readonly table2008?: Argument;
  readonly partners?: Argument;
  readonly mixed?: Argument;
  readonly mixed2008?: Argument;
}

/**
 * Starts an audit for the command line and the pane, which need the findings unfiltered. The arguments
 * are read as in AVOE_AUDIT.
 */
export function startAudit(given: AuditArguments): {
  readonly options: Options;
  readonly findings: Job<AuditFinding[]>;
} {
  const [source, table, optionsParameter, table2008, partners, mixed, mixed2008] = AUDIT_PARAMETERS;
  const options = optionsParameter.read(given.options);
  const findings = createAuditJob(
    source.read(given.source),
    table.read(given.table),
    options,
    table2008.read(given.table2008),
    partners.read(given.partners),
    mixed.read(given.mixed),
    mixed2008.read(given.mixed2008),
  );
  return { options, findings };
}
