import type { CellPosition } from "../../cells/addresses.ts";
import { normalizeText } from "../../cells/text.ts";
import { hasSexKeyword } from "../../cells/vocabulary/sexes.ts";
import type { LiebmannSex } from "../../kernel/tables/avoe1999p/parameters.ts";
import type { Avoe1999pGroup } from "../../published/avoe1999p.ts";
import type { OldSheet } from "./old-sheet.ts";

/** Reads a text as a sex or a group; undefined unless the text names exactly one. */
export type CodeTextParser<T> = (text: string) => T | undefined;

function onlyOne<T>(candidates: readonly (T | false)[]): T | undefined {
  const named = new Set(candidates.filter((candidate): candidate is T => candidate !== false));
  return named.size === 1 ? [...named][0] : undefined;
}

/** The sex that a label names in words. A single letter does not count, as it may be the name of a constant. */
export function parseSexLabel(text: string): LiebmannSex | undefined {
  return onlyOne((["m", "f"] as const).filter((sex) => hasSexKeyword(text, sex, { inCompounds: true })));
}

/** Like `parseSexLabel`, but also accepts single letters, including the actuarial x for a man and y for a woman. */
export function parseLiebmannSex(text: string): LiebmannSex | undefined {
  const words = normalizeText(text);
  return onlyOne<LiebmannSex>([
    parseSexLabel(text) ?? false,
    /\b[mx]\b/.test(words) && "m",
    /\b[fwy]\b/.test(words) && "f",
  ]);
}

export function parseLiebmannGroup(text: string): Avoe1999pGroup | undefined {
  const words = normalizeText(text);
  const [workers, salaried] = [/\b(arb|worker)/.test(words), /\b(ang|salaried)/.test(words)];
  const [high, low] = [/\b(hoh|hoch|high)/.test(words), /\b(nied|low\b)/.test(words)];
  return onlyOne<Avoe1999pGroup>([
    ((workers && salaried) || /\b(gemischt|misch|mixed)/.test(words)) && "mixed",
    workers && !salaried && "workers",
    high && "salaried-high",
    low && "salaried-low",
  ]);
}

type Legend<T> = readonly (readonly [code: number, meaning: T])[];

/**
 * Parses a legend such as `1 = Männer, 2 = Frauen` or `Männer (1), Frauen (2)`. If the text starts with a name, names
 * stand before their codes; if it ends with a name, they stand after them.
 */
function legendIn<T>(text: string, meaningOf: CodeTextParser<T>): Legend<T> {
  const parts = text.split(/(?<![\p{L}\d])(\d)(?![\p{L}\d])/u);
  const [namesLead, namesFollow] = [parts[0], parts[parts.length - 1]].map((end) => meaningOf(end) !== undefined);
  if (namesLead === namesFollow) return [];
  return parts.flatMap((part, index) => {
    const meaning = index % 2 === 1 ? meaningOf(parts[index + (namesLead ? -1 : 1)]) : undefined;
    return meaning === undefined ? [] : [[Number(part), meaning]];
  });
}

const SIDES = [
  [0, -1],
  [0, 1],
  [-1, 0],
  [1, 0],
] as const;

/** The meaning of the code in `input`, from a legend on the sheet: a text, or numbers in cells beside names. */
export function resolveCodeByLegend<T>(
  sheet: OldSheet,
  input: CellPosition,
  meaningOf: CodeTextParser<T>,
): T | undefined {
  const beside = SIDES.map(([down, right]) =>
    sheet.labels.flatMap(({ row, column, text }): Legend<T> => {
      const [code, meaning] = [sheet.number(row + down, column + right), meaningOf(text)];
      const isInput = row + down === input.row && column + right === input.column;
      return meaning !== undefined && Number.isInteger(code) && code >= 0 && code <= 9 && !isInput
        ? [[code, meaning]]
        : [];
    }),
  );
  const legends = [sheet.labels.flatMap(({ text }) => legendIn(text, meaningOf)), ...beside];
  // In a row of names and numbers, a name could go with either neighbour. Take the reading with the most codes.
  const sizes = legends.map((legend) => new Set(legend.map(([code]) => code)).size);
  const fullest = legends.filter((_, index) => sizes[index] === Math.max(2, ...sizes));
  return onlyOne(fullest.flat().map(([code, meaning]) => code === sheet.number(input.row, input.column) && meaning));
}
