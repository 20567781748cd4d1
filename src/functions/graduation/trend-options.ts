import type { Cell } from "../../cells/cell.ts";
import { normalizeText } from "../../cells/text.ts";
import {
  booleanType,
  calendarYearType,
  createAmountType,
  dampingType,
  type ValueType,
} from "../../cells/value-types.ts";
import { withNumericZeroRejected } from "../../cells/zero-or-blank.ts";
import { PAPER_TREND_MODEL, type TrendModel } from "../../kernel/graduation/trend/model.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { defineOption, type OptionValues } from "../runtime/options.ts";
import {
  COUNT_FILTER_OPTIONS,
  type CountFilter,
  filterSingleSexCounts,
  type YearlyCountRow,
} from "./readers/counts.ts";

/** For an option that is switched off with the word `none`, since the number 0 could be an empty cell. */
function offByName(type: ValueType<number>): ValueType<number> {
  const read = (cell: Cell, name: string): number => (normalizeText(cell) === "none" ? 0 : type.read(cell, name));
  return withNumericZeroRejected({ ...type, read }, "zeroOptionOrBlank");
}

export const gammaType = createAmountType(0, 1e15);

export const TREND_TIME_OPTIONS = {
  baseYear: defineOption(calendarYearType, {
    en: "Year in which q = ½·exp(α); default 2008",
    de: "Basisjahr, in dem q = ½·exp(α) gilt; Standard 2008",
  }),
  damping: defineOption(offByName(dampingType), {
    en: "Damping η of the trend; default 0.005; none for a linear trend",
    de: "Trendabschwächung η; Standard 0,005; none für einen linearen Trend",
  }),
} as const;

export const GAMMA_OPTIONS = {
  gammaAlpha: defineOption(offByName(gammaType), {
    en: "Smoothness γ of α; default 200; none switches it off",
    de: "Regularisierung γ von α; Standard 200; none schaltet sie ab",
  }),
  gammaBeta: defineOption(offByName(gammaType), {
    en: "Smoothness γ of β; default 3000000; none switches it off",
    de: "Regularisierung γ von β; Standard 3000000; none schaltet sie ab",
  }),
} as const;

export const TREND_DATA_OPTIONS = {
  halfDeaths: defineOption(booleanType, {
    en: "true adds half the deaths to the years lived, so that q is a probability; default false, as in the paper",
    de:
      "true addiert die halben Todesfälle zu den verlebten Jahren, sodass q eine Wahrscheinlichkeit ist; Standard " +
      "false wie in der Dokumentation",
  }),
  ...COUNT_FILTER_OPTIONS,
} as const;

export function createTrendModel(options: OptionValues<typeof TREND_TIME_OPTIONS & typeof GAMMA_OPTIONS>): TrendModel {
  const { baseYear, damping, gammaAlpha, gammaBeta } = { ...PAPER_TREND_MODEL, ...options };
  return { baseYear, damping, gammaAlpha, gammaBeta };
}

/** The counts for the likelihood (10.2). */
export function computeBinomialCounts(
  rows: readonly YearlyCountRow[],
  options: CountFilter & { readonly halfDeaths?: boolean },
): YearlyCountRow[] {
  return filterSingleSexCounts(rows, options).map((count) => {
    const { row, deaths } = count;
    const exposure = count.exposure + (options.halfDeaths ? deaths / 2 : 0);
    // One life that dies within the year gives more deaths than years lived, so an excess below 1 is allowed. Up to
    // that excess the posterior stays proper.
    if (deaths >= exposure + 1) {
      throw createValueError("inRow", {
        name: "data",
        row,
        cause: createValueError("deathsAboveExposure", { deaths, exposure }),
      });
    }
    return { ...count, exposure };
  });
}
