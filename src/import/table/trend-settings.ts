import { normalizeText } from "../../cells/text.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { importNotes } from "../../messages/import-notes.ts";
import { translate } from "../../messages/language.ts";
import type { SelectedColumn } from "./selected-column.ts";
import { formatSourceColumnLabel } from "./layout.ts";

export interface TrendSettings {
  readonly baseYear?: number;
  readonly damping?: number;
}

const BASE_YEAR = /(?:base year|basisjahr)\W{0,5}(\d{4})|(\d{4}) (?:base year|iam period table)/g;
/** A year in the symbol itself, as in `qx2001`, `q(x, 2012)` or `qbar_x^B (2000)`. */
const YEAR_OF_RATE = /\bq(?:bar)?[a-z_]{0,4}(?:\^[a-z])?\W{0,2}[xy]?\W{0,2}((?:19|20)\d\d)(?![\d/-])/g;
/** The half-life t½ of the AVÖ's damping arctan(t / t½)·t½, so η = 1 / t½. */
const HALF_LIFE = /t ?\(?(?:1\/2|½)\)? ?= ?(\d+)(?![\d.,]*\d)/g;
/** Signs of a damped trend: words for it, tables known to have one, or a title that may be a mistyped setting. */
const HINT_OF_DAMPING =
  /arctan|damp|daempf|ab(ge)?schwaech|halbwert|η|\bavoe? ?20(05|08|18)|(^|\n)[a-z_]+:? · 0[.,]\d+(\n|$)/;

function numbersIn(text: string, pattern: RegExp): number[] {
  return [...text.matchAll(pattern)].map((match) => Number(match[1] ?? match[2]));
}

function agreed(key: keyof TrendSettings, values: readonly (number | undefined)[]): number | undefined {
  const distinct = [...new Set(values)].filter((value) => value !== undefined);
  if (distinct.length > 1) throw createValueError("importSettingsDiffer", { key, values: distinct });
  return distinct[0];
}

/** Base year and damping: from the user if given, else from a settings row, else from the text in the files. */
export function resolveTrendSettings(
  chosen: readonly SelectedColumn[],
  given: TrendSettings,
  notes: string[],
): TrendSettings {
  const layouts = [...new Set(chosen.map(({ layout }) => layout))];
  const setting = (key: keyof TrendSettings): number | undefined =>
    given[key] ??
    agreed(
      key,
      layouts.map(({ settings }) => settings[key]),
    );
  const prose = layouts
    .flatMap(({ titles, footnotes }) => [...titles, ...footnotes])
    .map(normalizeText)
    .join("\n");
  const commentary = normalizeText(layouts.map((layout) => layout.commentary).join(" "));
  const headers = normalizeText(chosen.map(({ column }) => formatSourceColumnLabel(column)).join(" | "));
  let [baseYear, damping] = [setting("baseYear"), setting("damping")];

  if (baseYear === undefined) {
    baseYear = agreed("baseYear", [
      ...numbersIn(`${prose} | ${headers}`, BASE_YEAR),
      ...numbersIn(headers, YEAR_OF_RATE),
    ]);
    if (baseYear === undefined) throw createValueError("importBaseYearNeeded", {});
    notes.push(translate(importNotes.baseYearFound, { year: baseYear }));
  }
  // A scale states each year, and is not damped.
  if (damping === undefined && !chosen.some(({ column, target }) => target.kind === "trend" && column.across)) {
    const halfLives = /arctan/.test(prose + commentary) ? numbersIn(`${prose} ${commentary}`, HALF_LIFE) : [];
    damping = agreed(
      "damping",
      halfLives.map((years) => 1 / years),
    );
    if (damping === undefined && HINT_OF_DAMPING.test(`${prose}\n${commentary}`)) {
      throw createValueError("importDampingNeeded", {});
    }
    notes.push(
      damping === undefined
        ? translate(importNotes.noDamping)
        : translate(importNotes.dampingFound, { damping, years: halfLives[0] }),
    );
  }
  return { baseYear, damping };
}
