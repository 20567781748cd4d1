// Tests and formats a value against the usual range that a setting declares.
import type { UsualRange } from "../../functions/year-end/options/declaration.ts";
import { translate } from "../../messages/language.ts";

const NUMBER_TEXT = { en: "{value}", de: "{value}" } as const;

export function isUsual(value: number, { min, max, includesZero = false }: UsualRange): boolean {
  return (value >= min && value <= max) || (includesZero && value === 0);
}

/** Removes the binary rounding error of a product. */
export function roundFigure(value: number): number {
  return Number(value.toPrecision(12));
}

export function formatFigure(value: number, isPercent: boolean): string {
  return translate(NUMBER_TEXT, { value: isPercent ? 100 * value : value }) + (isPercent ? " %" : "");
}

export function formatBounds({ min, max }: UsualRange, isPercent: boolean): Record<"min" | "max", string> {
  return { min: formatFigure(min, isPercent), max: formatFigure(max, isPercent) };
}
