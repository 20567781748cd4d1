import { normalizeText } from "../../cells/text.ts";
import { hasSelectionKeyword } from "../../cells/vocabulary/axes.ts";
import { isIgnoredHeader } from "../../cells/vocabulary/columns.ts";
import {
  detectSourceKind,
  hasBaseRateKeyword,
  hasDeathKeyword,
  hasOtherEventKeyword,
  hasRehabKeyword,
  hasSimilarQuantityKeyword,
  hasSurvivorKeyword,
  isStateOnlyHeader,
  type SourceKind,
} from "../../cells/vocabulary/rate-kinds.ts";
import { detectSexInName, detectSexInText, parseSexLetter } from "../../cells/vocabulary/sexes.ts";
import { extractHeaderStem, isBothSexesLabel, parseSexCell } from "../../cells/vocabulary/stems.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import { hasRehabVariant } from "../../kernel/tables/column-key.ts";
import {
  formatSourceColumnLabel,
  hasMortalityShape,
  hasSurvivalProbabilityShape,
  hasSurvivorCurveShape,
  isConstantColumn,
  type SourceColumn,
  type TableLayout,
} from "./layout.ts";
import {
  getLowestHeader,
  hasTableRangeHeader,
  type HeaderNotation,
  isStateSpecificKind,
  parseColumnNotation,
  parseHeaderKind,
  parseSexMarkers,
  resolveColumnNotations,
} from "./notation.ts";
import { type ColumnTarget, isSelectKind, parseTarget } from "./target.ts";
import { isBirthYearHeader, isYearHeader } from "./years.ts";

/** What a column seems to hold. With neither field set, it is a column that a table does not need. */
export interface ColumnGuess {
  readonly target?: ColumnTarget;
  /** The user must decide. */
  readonly isDoubtful?: boolean;
  /** Something speaks against the target, beyond a header that is unknown. */
  readonly isSuspect?: boolean;
}

/** Columns to ignore: deaths, years lived, expectancies, commutation columns, present values and row numbers. */
const NOT_NEEDED = /^(\d*(d|t|e|m|n|c|s|a|ae|mu)[xy]\d*[mfwu]?|nr|no|id|index|year|jahr)$/;

/** Words that narrow down whose rates these are, and leave them death rates. */
const POPULATION = /(blue|white)[ -]collar|(top|bottom) quartile|\barbeiter\b|\bangestellte\b|\d\. ?ord(nung|\.)?/gi;

function sexInHeaders({ headers, caption = "" }: SourceColumn): Sex | "both" | undefined {
  const sexOf = (header: string): Sex | "both" | undefined =>
    parseSexCell(header) ?? detectSexInText(header) ?? (isBothSexesLabel(header) ? "both" : undefined);
  return headers.toReversed().map(sexOf).find(Boolean) ?? detectSexInText(caption);
}

function kindOf(
  column: SourceColumn,
  notation: HeaderNotation | undefined,
  layout: TableLayout,
): { kind?: SourceKind | null; isDoubtful?: boolean } {
  const header = getLowestHeader(column);
  if (column.across?.kind) return { kind: column.across.kind };
  if (column.ultimateAfter !== undefined) return { kind: "q" };
  if (layout.listsFactors) return { kind: "select_factor" };
  if (
    column.headers.some(isIgnoredHeader) ||
    NOT_NEEDED.test(extractHeaderStem(header)) ||
    isYearHeader(header) ||
    (isBirthYearHeader(header) && isConstantColumn(column))
  ) {
    return { kind: null };
  }
  const countsRows = column.entries.every(({ cell }, offset) => cell === Number(column.entries[0].cell) + offset);
  if (column.headers.length === 0 && Number.isInteger(column.entries[0].cell) && countsRows) return { kind: null };
  const isBeside = (symbol: RegExp): boolean => layout.columns.some((other) => symbol.test(getLowestHeader(other)));
  // Next to the survivors lx, Lx is the years lived. Next to the commutation column Mx, Rx is the sum of the Mx.
  if (
    /^L_?[xy]\^/.test(header) ||
    (/^L[_(]?[xy]/.test(header) && isBeside(/^l[_(]?[xy]/)) ||
    (/^R[_(]?[xy]/.test(header) && isBeside(/^M[_(]?[xy]/))
  ) {
    return { kind: null };
  }
  const worded = [...column.headers]
    .reverse()
    .map(detectSourceKind)
    .filter((kind) => kind !== undefined);
  const state = worded.find((kind) => /^q./.test(kind ?? ""));
  if (notation) return { kind: notation.kind === "q" ? (state ?? "q") : notation.kind };
  const isNamed = detectSourceKind(header) !== undefined;
  if (worded.length > 0) return { kind: worded[0] === "q" ? (state ?? "q") : worded[0], isDoubtful: !isNamed };

  if (hasBaseRateKeyword(header) && hasMortalityShape(column) && isBeside(/trend|lamb?da|improvement/i)) {
    return { kind: "q" };
  }

  const titled = detectSourceKind(layout.titles.join(" "));
  if (titled !== undefined && titled !== "q" && titled !== "lx") {
    return { kind: header === "" ? (titled ?? undefined) : undefined, isDoubtful: true };
  }
  // An unknown header or a stray column beside named ones could be anything.
  const isStray = column.headers.length === 0 && layout.columns.some(({ headers }) => headers.length > 0);
  const kind = hasSurvivorCurveShape(column) ? "lx" : hasMortalityShape(column) ? "q" : undefined;
  return { kind, isDoubtful: isStray || (header !== "" && !/^(19|20)\d\d\b|\b(19|20)\d\d$/.test(header)) };
}

/** Whether a column `i` or `r` may be an interest rate: it is constant, and the table knows no states. */
export function isPossibleInterestColumn(column: SourceColumn, { columns }: TableLayout): boolean {
  return (
    /^[ir]$/.test(extractHeaderStem(column.headers.join(" "))) &&
    isConstantColumn(column) &&
    !columns.some((other) => /^q[ai]$/.test(parseHeaderKind(other) ?? ""))
  );
}

/** Whether the headers or titles suggest that a column only resembles this kind of rate. */
function isLookalike(
  column: SourceColumn,
  kind: SourceKind,
  notation: HeaderNotation | undefined,
  layout: TableLayout,
): boolean {
  const [label, titles] = [column.headers.join(" "), layout.titles.join(" ")];
  if (isSelectKind(kind)) {
    return !hasSelectionKeyword(
      `${titles} ${layout.sheetName} ${formatSourceColumnLabel(column.across?.parts[0].column ?? column)}`,
    );
  }
  const namesState = label.split(/[ -]/).map(detectSourceKind).some(isStateSpecificKind);
  // A table has one trend for all its death rates and none for invalidity, so a trend for one state is doubtful. The
  // actives' l_x falls by invalidity too, so it gives no death rates.
  if (kind === "trend") return namesState;
  if (kind === "lx") return namesState && /aktive|active/.test(normalizeText(label));
  // "i Reha" may also be all invalidity with Rehabilitationsgeld, which is i_rg.
  if (kind === "i_rehab" && notation && /reha/.test(normalizeText(label)) && !parseTarget(getLowestHeader(column))) {
    return true;
  }
  // The AVÖ's i^U is the transitional rule, not unisex.
  if (notation) return notation.letter !== undefined && notation.suffix === "u";
  if (hasSimilarQuantityKeyword(label)) return true;
  if (!kind.startsWith("q") || hasDeathKeyword(label)) return false;
  const titled = detectSourceKind(titles);
  const saysMoreThanState = column.headers.some(
    (header) => isStateSpecificKind(detectSourceKind(header)) && !isStateOnlyHeader(header.replace(POPULATION, "")),
  );
  const titlesDisagree =
    hasSimilarQuantityKeyword(titles) ||
    /^death rates \(period/.test(normalizeText(titles)) ||
    titled === "i" ||
    titled === "r" ||
    titled === "ap";
  return (
    saysMoreThanState ||
    hasOtherEventKeyword(label) ||
    titlesDisagree ||
    (hasOtherEventKeyword(titles) && !hasDeathKeyword(titles))
  );
}

function guessDeclared(column: SourceColumn): ColumnGuess {
  const { kind, sex, isSexUnclear } = column.declared ?? {};
  if (!kind) return { isDoubtful: true };
  const areSurvivors = hasSurvivorCurveShape(column) || hasSurvivalProbabilityShape(column);
  return {
    target: { kind: kind === "q" && areSurvivors ? "lx" : kind, sex },
    isDoubtful: isSexUnclear,
    isSuspect: isSexUnclear,
  };
}

const SWAPPED: Readonly<Record<string, string | undefined>> = { x: "y", y: "x" };

/** By custom x is a man's age, but only if y stands for a woman's somewhere. */
function sexOfAgeLetter(letter: string | undefined, hasWomensLetter: boolean): Sex | undefined {
  if (letter === "x") return hasWomensLetter ? "m" : undefined;
  return letter === "y" ? "f" : parseSexLetter(letter);
}

/** The sex of the surviving spouses, where their column's header tells it. */
function sexOfSurvivors(column: SourceColumn, headed: Sex | undefined): Sex | undefined {
  const words = normalizeText(getLowestHeader(column));
  if (hasSurvivorKeyword(words)) return headed;
  const [widowers, widows] = [/witwer|widower/.test(words), /witwen?\b|witwens|widows?\b/.test(words)];
  return widowers === widows ? undefined : widowers ? "m" : "f";
}

/** Gives the sex of the title to the columns without one, unless a member's column has the other sex. */
function withTitledSex(guesses: ColumnGuess[], titled: Sex | "both" | undefined): ColumnGuess[] {
  if (
    titled === undefined ||
    titled === "both" ||
    guesses.some(({ target }) => (target?.sex ?? titled) !== titled && target?.kind !== "qw")
  ) {
    return guesses;
  }
  return guesses.map((guess) =>
    guess.target && !guess.target.sex ? { ...guess, target: { ...guess.target, sex: titled } } : guess,
  );
}

/** What each column of a sheet seems to hold, by its headers, the titles and its figures. */
export function guessColumns(layout: TableLayout): ColumnGuess[] {
  if (layout.columns.some(({ declared }) => declared)) return layout.columns.map(guessDeclared);
  const notations = resolveColumnNotations(layout);
  const marks = layout.columns.map((column, index) => notations[index] ?? parseSexMarkers(column));
  const hasWomensLetter = [...marks, ...(layout.unfilled ?? []).map(parseColumnNotation)].some(
    (mark) => mark?.letter === "y",
  );
  const hasPartners = notations.some((notation) => notation?.kind === "h");
  const titled = detectSexInText(layout.titles.join(" "));
  const sheetSex = titled ?? detectSexInName(layout.sheetName, { byLetter: false });
  const membersLetters = new Set(
    marks.map(({ letter }, index) => (notations[index]?.kind === "qw" ? undefined : letter)),
  );
  // With both qx and qy on it, a sheet's name is not about all of its columns.
  const stated = titled ?? (membersLetters.has("x") && membersLetters.has("y") ? undefined : sheetSex);
  // MortalityTables writes x for the member and y for the partner, also where the member is a woman.
  const isXAWoman = stated === "f" && hasWomensLetter && hasPartners && !membersLetters.has("y");
  const guesses = layout.columns.map((column, index): ColumnGuess => {
    const [notation, { letter, suffix }] = [notations[index], marks[index]];
    const { kind, isDoubtful: isUnknown } = kindOf(column, notation, layout);
    if (!kind || isPossibleInterestColumn(column, layout)) return { isDoubtful: kind !== null };
    // A column y may be the women's age instead of the partner's: just before women's rates, or if there is no h.
    const mayBeAges =
      kind === "y" &&
      extractHeaderStem(getLowestHeader(column)) === "y" &&
      !suffix &&
      (notations[index + 1]?.letter === "y" || (hasWomensLetter && !hasPartners));
    const lettered = sexOfAgeLetter(isXAWoman ? SWAPPED[letter ?? ""] : letter, hasWomensLetter);
    const worded = sexInHeaders(column);
    const rehab = hasRehabVariant(kind) && (notation?.rehab || hasRehabKeyword(column.headers.join(" ")));
    const headed = worded === "both" ? (lettered ?? "u") : (worded ?? lettered);
    const guess = (sex: Sex | undefined, isSexOpen: boolean): ColumnGuess => {
      const isSuspect = isSexOpen || mayBeAges || isLookalike(column, kind, notation, layout);
      return { target: { kind, rehab, sex }, isDoubtful: isUnknown || isSuspect, isSuspect };
    };
    if (kind === "qw") {
      // Under "Männer", qw may be that of widowers or of the men's widows.
      const ownSheetSex = sheetSex === "both" ? undefined : sheetSex;
      const sex = parseSexLetter(suffix) ?? sexOfSurvivors(column, headed ?? ownSheetSex) ?? lettered;
      return guess(
        sex ?? headed,
        sex === undefined && (headed ?? (hasTableRangeHeader(column) ? titled : sheetSex)) !== undefined,
      );
    }
    // The m of `qpm` may be part of the symbol.
    const suffixed = parseTarget(getLowestHeader(column))?.sex ? undefined : parseSexLetter(suffix);
    const named = [worded ?? titled, suffixed, lettered === "f" ? lettered : undefined];
    const isContradicted =
      (named.includes("m") && named.includes("f")) ||
      (!worded && lettered !== undefined && (stated === "m" || stated === "f") && lettered !== stated);
    return guess(parseSexLetter(suffix) ?? headed, isContradicted);
  });
  return withTitledSex(guesses, titled);
}
