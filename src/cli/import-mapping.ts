import { InvalidArgumentError } from "commander";
import { normalizeText } from "../cells/text.ts";
import { SOURCE_KINDS } from "../cells/vocabulary/rate-kinds.ts";
import { RATE_UNITS, type RateUnit } from "../cells/vocabulary/units.ts";
import { clearAssignmentTarget, type ColumnAssignment } from "../import/table/assignment.ts";
import { collapseGridColumns, type GridDetectionOptions, type YearAxis } from "../import/table/grids.ts";
import { formatSourceColumnLabel, type TableLayout } from "../import/table/layout.ts";
import { createVariantMapping, type MappingProposal, proposeTableMapping } from "../import/table/mapping.ts";
import { listSelectRowsChoices } from "../import/table/select-grids.ts";
import type { SelectRows } from "../import/table/select-readings.ts";
import { type ColumnTarget, formatTargetName, parseTarget } from "../import/table/target.ts";
import { findVariantByName, type TableVariant } from "../import/table/variants.ts";
import { createValueError, Refusal } from "../kernel/refusal.ts";
import type { Sex } from "../kernel/tables/basis.ts";
import { tryOrUndefined } from "../kernel/error-handling.ts";

/** One `--map [FILE:]COLUMN=NAME[:UNIT]`. */
export interface MapFlag {
  readonly column: string;
  readonly target: ColumnTarget;
  readonly unit?: RateUnit;
}

const MAX_COLUMN_LABEL_LENGTH = 70;

export function parseMapFlag(written: string): MapFlag[] {
  return written.split(/(?<==[\w:]{1,30}),/).map((pair) => {
    const [, column, name = "", unitName] = /^(.+)=\s*(\w+)(?::(\w+))?$/s.exec(pair.trim()) ?? [];
    const [target, unit] = [parseTarget(name), RATE_UNITS.find((known) => known === unitName)];
    if (target && unit === unitName) return { column: column.trim(), target, unit };
    throw new InvalidArgumentError(
      `Write COLUMN=KIND[_rg][_m|_f|_u][:UNIT], such as B=q_m. Kinds: ${SOURCE_KINDS.join(", ")}. Units: ${RATE_UNITS.join(", ")}.`,
    );
  });
}

class Columns {
  private readonly layouts: readonly TableLayout[];
  readonly proposed: readonly ColumnAssignment[];

  constructor(layouts: readonly TableLayout[], proposed: readonly ColumnAssignment[]) {
    this.layouts = layouts;
    this.proposed = proposed;
  }

  private prefix({ layout }: ColumnAssignment): string {
    return `${this.layouts.indexOf(layout) + 1}:`;
  }

  id(assignment: ColumnAssignment): string {
    return (this.layouts.length > 1 ? this.prefix(assignment) : "") + assignment.column.id;
  }

  list(): string {
    const width = Math.max(5, ...this.proposed.map((assignment) => this.id(assignment).length));
    return this.proposed
      .map((assignment) => {
        const { column, target, isDoubtful } = assignment;
        const name = `${target ? formatTargetName(target) : ""}${isDoubtful ? "?" : ""}` || "-";
        const ages = `${column.entries[0].age}–${column.entries[column.entries.length - 1].age}`;
        return `  ${this.id(assignment).padEnd(width)} ${name.padEnd(9)} ${ages.padEnd(7)} ${formatSourceColumnLabel(column).slice(0, MAX_COLUMN_LABEL_LENGTH)}`.trimEnd();
      })
      .join("\n");
  }

  /**
   * Finds a column by its letters, its whole header or its lowest header cell. `$F` means column F even if another
   * column has the header F.
   */
  find(written: string): ColumnAssignment {
    const found = this.proposed.filter((assignment) => {
      const { id, headers } = assignment.column;
      const name = written.startsWith(this.prefix(assignment))
        ? written.slice(this.prefix(assignment).length)
        : written;
      return (
        name === id ||
        name === `$${id}` ||
        [formatSourceColumnLabel(assignment.column), headers.join(" "), headers[headers.length - 1]]
          .map(normalizeText)
          .includes(normalizeText(name))
      );
    });
    const lettered = this.proposed.filter(
      (assignment) => normalizeText(this.id(assignment)) === normalizeText(written),
    );
    const [only, ...others] = found.length > 0 ? found : lettered;
    if (!only || others.length > 0) {
      throw createValueError("importColumnUnknown", { value: written, columns: this.list() });
    }
    return only;
  }

  private pairs(assignments: readonly ColumnAssignment[]): string[] {
    return assignments.flatMap((one) => (one.target ? [`${this.id(one)}=${formatTargetName(one.target)}`] : []));
  }

  example(): string {
    return (
      this.pairs(this.proposed)
        .map((pair) => `--map ${pair}`)
        .join(" ") || "--map COLUMN=KIND"
    );
  }

  listVariants(variants: readonly TableVariant[]): string {
    return variants
      .map(({ name, columns }, index) => `  ${String(index + 1).padEnd(5)} ${name}  (${this.pairs(columns).join(",")})`)
      .join("\n");
  }

  /** The refusal that shows the columns, and the variants if there are any. */
  question(variants: readonly TableVariant[]): Refusal {
    const details = { columns: this.list(), example: this.example() };
    return variants.length === 0
      ? new Refusal("importMappingNeeded", details)
      : new Refusal("importVariantNeeded", { ...details, variants: this.listVariants(variants) });
  }
}

/** What the user has said about the columns. */
export interface MappingFlags {
  readonly map?: readonly MapFlag[];
  readonly sex?: Sex;
  readonly variant?: string;

  readonly across?: YearAxis;
  readonly selectRows?: SelectRows;
}

function chosenVariant(proposal: MappingProposal, wanted: string, columns: Columns): ColumnAssignment[] {
  const { variants } = proposal;
  if (variants.length === 0) throw createValueError("importNoVariants", { columns: columns.list() });
  const variant = findVariantByName(variants, wanted);
  if (!variant) {
    throw createValueError("importVariantUnknown", { value: wanted, variants: columns.listVariants(variants) });
  }
  return createVariantMapping(proposal, variant);
}

/** Years side by side are one grid, unless a flag picks one of them. */
function withChosenGrids(
  layouts: readonly TableLayout[],
  { map = [], sex, variant, across, selectRows }: MappingFlags,
): TableLayout[] {
  const partSex = sex ?? (map.length > 0 && layouts.length === 1 ? "separate" : undefined);
  const foldedAs = (choice: GridDetectionOptions["across"]): TableLayout[] =>
    layouts.map((layout) => collapseGridColumns(layout, { across: choice, selectRows, partSex }));
  if (selectRows && !layouts.flatMap(listSelectRowsChoices).includes(selectRows)) {
    throw createValueError("importSelectRowsUnused", { rows: selectRows });
  }
  const grids = foldedAs(across);
  if (across) {
    if (grids.some(({ columns }) => columns.some((column) => column.across?.axis === across))) return grids;
    throw createValueError("importAxisUnused", { across });
  }
  if (grids.every((grid, index) => grid === layouts[index])) return grids;
  const whole = new Columns(grids, proposeTableMapping(grids).mapping);
  const namesOneYear = map.some(({ column }) => tryOrUndefined(() => whole.find(column)) === undefined);
  return variant !== undefined || namesOneYear ? foldedAs("one") : grids;
}

/**
 * What becomes of each column. From a file with a column named in `map`, only the named columns are taken. Any other
 * file uses the chosen variant or the proposed mapping, which is refused if it is doubtful or empty.
 */
export function resolveTableMapping(found: readonly TableLayout[], flags: MappingFlags = {}): ColumnAssignment[] {
  const { map = [], sex, variant } = flags;
  const layouts = withChosenGrids(found, flags);
  const columns = new Columns(layouts, proposeTableMapping(layouts, sex).mapping);
  const given = map.map(({ column, target, unit }) => ({
    ...columns.find(column),
    target: { ...target, sex: target.sex ?? sex },
    unit,
  }));
  const others = layouts.filter((layout) => !given.some((assignment) => assignment.layout === layout));
  const proposal = proposeTableMapping(others, sex, layouts.length > 1);
  const proposed = variant === undefined ? proposal.mapping : chosenVariant(proposal, variant, columns);
  const givesNothing = (layout: TableLayout): boolean =>
    !proposed.some((assignment) => assignment.layout === layout && assignment.target !== undefined);
  const [question] = proposed.flatMap(({ column, target }) => (target && column.question) || []);
  if (question) throw question;
  if (others.some(givesNothing) || proposed.some(({ isDoubtful }) => isDoubtful === true)) {
    throw columns.question(proposal.variants);
  }
  if (sex && ![...given, ...proposed].some(({ target }) => target?.sex === sex)) {
    throw createValueError("importSexUnused", { sex, columns: columns.list() });
  }
  const unnamed = columns.proposed
    .filter(({ layout, column }) => !others.includes(layout) && !given.some((one) => one.column === column))
    .map((one) => clearAssignmentTarget(one, { isDoubtful: false }));
  // A join with a mapped trend still knows which of the other files' rates are projected.
  const projected = columns.proposed.filter(({ isProjected }) => isProjected).map(({ column }) => column);
  const all = [...given, ...proposed, ...unnamed].map((one) => ({
    ...one,
    isProjected: projected.includes(one.column),
  }));
  return layouts.flatMap((layout) => all.filter((assignment) => assignment.layout === layout));
}
