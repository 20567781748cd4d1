import { normalizeText, quoteCell } from "../../cells/text.ts";
import type { RateUnit } from "../../cells/vocabulary/units.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { MIN_CLOSING_RATE } from "../../kernel/tables/closure.ts";
import { importNotes } from "../../messages/import-notes.ts";
import { translate } from "../../messages/language.ts";
import type { SelectedColumn, ValuesByAge } from "./selected-column.ts";
import { findAbridgedStartAge } from "./entries.ts";
import { formatSourceColumnLabel } from "./layout.ts";
import { isSelectKind, type TrendForm } from "./target.ts";
import { assertPlausibleRates, convertFromUnit, inferColumnUnit, MAX_TREND_MAGNITUDE } from "./units.ts";

function mapped(figures: ValuesByAge, change: (value: number, age: number) => number): ValuesByAge {
  return new Map([...figures].map(([age, value]) => [age, change(value, age)]));
}

function statedFigures({ layout: { place }, column, target }: SelectedColumn): ValuesByAge {
  // A select table may give only every fifth age at selection.
  const mayHaveGaps = column.across !== undefined && isSelectKind(target.kind);
  const entries = mayHaveGaps ? column.entries.filter(({ cell }) => cell !== null) : column.entries;
  const stepsFrom = mayHaveGaps ? undefined : findAbridgedStartAge(entries);
  if (stepsFrom !== undefined) throw createValueError("importAbridged", { place, age: stepsFrom });
  return new Map(
    entries.map(({ age, cell, address }, offset) => {
      const expected = entries[0].age + offset;
      if ((age !== expected && !mayHaveGaps) || cell === null) {
        throw createValueError("importAgeMissing", { place, column: column.id, age: expected });
      }
      if (typeof cell !== "number") {
        throw createValueError("importNotAFigure", { place, cell: address, value: quoteCell(cell) });
      }
      return [age, cell];
    }),
  );
}

function trendFormOf({ layout, column }: SelectedColumn, figures: ValuesByAge): TrendForm {
  if (column.declared?.trendForm) return column.declared.trendForm;
  const header = normalizeText(formatSourceColumnLabel(column));
  const words = `${header} ${normalizeText(layout.titles.join(" "))}`;
  if ([...figures.values()].every((value) => value > 1 - MAX_TREND_MAGNITUDE)) return "factor";
  if (column.across?.isReduction && !/lamb?da|λ/.test(words)) return "reduction";
  if ([...figures.values()].filter((value) => value < 0).length > figures.size / 2) {
    throw createValueError("importTrendNegative", { place: layout.place, column: column.id });
  }
  if (/lamb?da|λ/.test(words)) return "lambda";
  // The Society of Actuaries' scales are all yearly reductions.
  if (/\bscale (aa|bb|[a-h]|g2)\b|\b(aa|bb|g2)_?[xy]?\b/.test(words)) return "reduction";
  if (
    column.declared === undefined &&
    /trend/.test(header) &&
    !/redu[ck]tion|\(1 ?[-−]/.test(`${words} ${normalizeText(layout.footnotes.join(" "))}`)
  ) {
    return "lambda";
  }
  throw createValueError("importTrendFormNeeded", { place: layout.place, column: column.id });
}

/** A last figure that lost a digit when its file was cut off gives a rate of at least this. */
const MIN_TRUNCATED_FIGURE_RATE = 0.9;

/**
 * q(x) = 1 − l(x+1) / l(x), which is 1 at the last age that has survivors. Leading zeros are no figures. Survivors that
 * stop while the rates are below `MIN_CLOSING_RATE` give no rate at their last age, unless a 0 or an open group
 * ends them.
 */
function ratesOfSurvivors({ layout: { place }, column }: SelectedColumn, survivors: ValuesByAge): ValuesByAge {
  const first = column.entries.findIndex(({ cell }) => cell !== 0);
  for (const [offset, { age, cell, address }] of column.entries.entries()) {
    const value = cell as number;
    if (value < 0 || (offset > first && value > (survivors.get(age - 1) ?? Infinity))) {
      throw createValueError("importSurvivorsRise", { place, cell: address, value });
    }
  }
  const living = new Map([...survivors].filter(([, value]) => value > 0));
  const rates = mapped(living, (value, age) => (value - (living.get(age + 1) ?? 0)) / value);
  const lastAge = Math.max(...living.keys());
  if (survivors.has(lastAge + 1) || column.openAge === lastAge) return rates;
  const [lastRate, previousRate] = [1, 2].map((years) => rates.get(lastAge - years) ?? NaN);
  if (lastRate >= MIN_TRUNCATED_FIGURE_RATE && previousRate < MIN_CLOSING_RATE) {
    const { address, cell } = column.entries[column.entries.length - 1];
    throw createValueError("importSurvivorsTruncated", { place, cell: address, value: cell as number });
  }
  if (lastRate < MIN_CLOSING_RATE) rates.delete(lastAge);
  return rates;
}

/** How the figures of a column, or of a whole grid, are to be understood. */
export interface ColumnEncoding {
  readonly unit: RateUnit;
  readonly form?: TrendForm;
}

/** Whatever is assumed is added to `notes`. */
export function resolveColumnEncoding(
  chosen: SelectedColumn,
  givenForm: TrendForm | undefined,
  name: string,
  notes: string[],
): ColumnEncoding {
  const { kind } = chosen.target;
  const stated = statedFigures(chosen);
  if (kind === "y" || kind === "lx") return { unit: "plain" };
  const unit = chosen.unit ?? inferColumnUnit(chosen, stated);
  if (unit !== "plain") notes.push(translate(importNotes.unit, { name, unit: importNotes.units[unit] }));
  const figures = mapped(stated, (value) => convertFromUnit(value, unit));
  if (chosen.unit === undefined) assertPlausibleRates(chosen, figures);
  return { unit, form: kind === "trend" ? (givenForm ?? trendFormOf(chosen, figures)) : undefined };
}

function lambdaOf(value: number, form: TrendForm): number {
  return form === "lambda"
    ? value
    : 0 - (form === "beta" ? value : form === "factor" ? Math.log(value) : Math.log1p(-value));
}

/** The age of a last row that is an open group, if its death rate becomes 1. */
export function findClosingAge({ column, target: { kind } }: SelectedColumn, figures: ValuesByAge): number | undefined {
  return (kind.startsWith("q") || kind === "px") && figures.has(column.openAge ?? NaN) ? column.openAge : undefined;
}

/** A column's figures as the table needs them: a trend as λ, and a year of a scale as the reduction r. */
export function convertColumnValues(chosen: SelectedColumn, { unit, form }: ColumnEncoding): ValuesByAge {
  const { kind } = chosen.target;
  if (kind === "lx") return ratesOfSurvivors(chosen, statedFigures(chosen));
  const figures = mapped(statedFigures(chosen), (stated) => {
    const value = convertFromUnit(stated, unit);
    if (!form) return kind === "px" ? Number((1 - value).toFixed(15)) : value;
    if (!chosen.column.across) return lambdaOf(value, form);
    return form === "reduction" ? value : 0 - Math.expm1(-lambdaOf(value, form));
  });
  const closing = findClosingAge(chosen, figures);
  return closing === undefined ? figures : figures.set(closing, 1);
}

/** The figures of a column by age alone. Whatever is assumed or converted is added to `notes`. */
export function readColumnValues(
  chosen: SelectedColumn,
  givenForm: TrendForm | undefined,
  name: string,
  notes: string[],
): ValuesByAge {
  const reading = resolveColumnEncoding(chosen, givenForm, name, notes);
  const figures = convertColumnValues(chosen, reading);
  if (chosen.target.kind === "lx") {
    const lastAge = Math.max(0, ...figures.keys());
    const note = figures.get(lastAge) === 1 ? importNotes.fromSurvivors : importNotes.fromOpenSurvivors;
    notes.push(translate(note, { name, age: lastAge }));
  }
  if (reading.form && !chosen.column.declared?.trendForm) {
    notes.push(translate(importNotes.trendForms[reading.form], { name }));
  }
  const age = findClosingAge(chosen, figures);
  if (age !== undefined) notes.push(translate(importNotes.openGroup, { name, age }));
  return figures;
}
