// Carries each person's tax provision from last year's report into this year's list. Whatever has changed in the
// promise then counts as a new promise, and the list needs no row for it.
import type { Cell, Grid } from "../cells/cell.ts";
import type { Claim } from "../kernel/obligation/claim.ts";
import { sumRows } from "../kernel/obligation/columns.ts";
import { ObligationEngine } from "../kernel/obligation/engine.ts";
import type { PersonMatch } from "../kernel/obligation/matching.ts";
import { ClaimValuer } from "../kernel/obligation/methods.ts";
import { computeYearlyPension, type Person, type PersonRows } from "../kernel/obligation/person.ts";
import { getJubileeYears } from "../kernel/obligation/plans/jubilee.ts";
import { isContinued } from "../kernel/obligation/premiums.ts";
import { formatJubileeProvisions } from "../valuation/lists/field-types.ts";
import type { Staff } from "../valuation/lists/staff.ts";
import type { StaffFieldKey } from "../valuation/lists/staff-list.ts";
import type { ValuedStaff } from "../valuation/provisions.ts";

/** New cells of one column of the clean list, by the row's index below the header. */
export interface CarriedColumn {
  readonly key: StaffFieldKey;
  readonly cells: ReadonlyMap<number, Cell>;
}

function listActiveRows(people: PersonRows, rows: readonly number[]): number[] {
  return rows.filter((index) => people[index]?.status === "active" && !people[index].exclusion);
}

/** Each layer continues those of its own date. Where the dates do not match, the provision is split by the pensions. */
function splitAmongLayers(previous: ValuedStaff, before: readonly number[], layers: readonly Person[]): number[] {
  const provisions = previous.figures.provision;
  if (layers.length === 1) return [sumRows(provisions, before)];
  const rowsByDate = Map.groupBy(before, (index) => previous.staff.members[index]?.promise);
  const dates = new Set(layers.map(({ promise }) => promise));
  if (dates.size === layers.length && [...rowsByDate.keys()].every((date) => dates.has(date))) {
    return layers.map(({ promise }) => sumRows(provisions, rowsByDate.get(promise) ?? []));
  }
  const pensions = layers.map((layer) => computeYearlyPension(layer, previous.valuation.rules));
  const [whole, provision] = [pensions.reduce((sum, pension) => sum + pension), sumRows(provisions, before)];
  return pensions.map((pension) => provision * (whole > 0 ? pension / whole : 1 / layers.length));
}

function listJubileeProvisions(valuer: ClaimValuer, claims: readonly Claim[]): Record<number, number> {
  const provisions: Record<number, number> = {};
  for (const claim of claims) {
    valuer.valueClaim(claim);
    provisions[getJubileeYears(claim)] = valuer.provision;
  }
  return provisions;
}

/**
 * `staff` is this year's list, read for the benefit of `previous`, which is last year's tax valuation and has no
 * faulty row. A provision that the list gives itself stays.
 */
export function carryForwardProvisions(
  staff: Staff,
  previous: ValuedStaff,
  matches: readonly PersonMatch[],
): CarriedColumn {
  const isPension = previous.valuation.benefit === "pension";
  const valuer = new ClaimValuer(new ObligationEngine(previous.valuation));
  const jubileesByRow = Map.groupBy(isPension ? [] : previous.portfolio.claims, (claim) => claim.index);
  const cells = new Map<number, Cell>();
  for (const match of matches) {
    const rows = listActiveRows(staff.members, match.after);
    const layers = rows.map((index) => staff.members[index] as Person);
    if (rows.length === 0 || layers.some(isContinued)) continue;
    let before = listActiveRows(previous.staff.members, match.before);
    // An invalid or a deferred member may be back in service.
    if (isPension && before.length === 0 && rows.length === match.after.length) {
      before = match.before.filter((index) => !previous.staff.members[index]?.exclusion);
    }
    if (before.length === 0) continue;
    if (isPension) {
      // A true 0 is text, so that it stays apart from an empty cell.
      splitAmongLayers(previous, before, layers).forEach((provision, layer) =>
        cells.set(rows[layer], provision || "0"),
      );
    } else {
      cells.set(rows[0], formatJubileeProvisions(listJubileeProvisions(valuer, jubileesByRow.get(before[0]) ?? [])));
    }
  }
  return { key: isPension ? "previousProvision" : "previousJubileeProvision", cells };
}

/** `members` is a clean list, whose first row is its header. */
export function withCarriedColumns(members: Grid, carried: readonly CarriedColumn[]): Grid {
  const columns = carried.filter(({ cells }) => cells.size > 0);
  if (columns.length === 0) return members;
  const header = [...new Set([...members[0], ...columns.map(({ key }) => key)])];
  const rows = members.slice(1).map((row): Cell[] => header.map((_, column) => row[column] ?? ""));
  for (const { key, cells } of columns) {
    const column = header.indexOf(key);
    for (const [index, cell] of cells) rows[index][column] = cell;
  }
  return [header, ...rows];
}
