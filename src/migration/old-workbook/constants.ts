import { type CellArea, type CellPosition, formatRangeAddress, parseRangeAddress } from "../../cells/addresses.ts";
import { isEmpty } from "../../cells/blanks.ts";
import { parseNumber } from "../../cells/numbers.ts";
import { toLabelKey } from "../../cells/text.ts";
import { ACTIVE_KEYS, LIEBMANN_OPTIONS, PENSIONER_KEYS, WIDOW_KEYS } from "../../functions/tables/model-options.ts";
import { type LiebmannSex, resolveLiebmannParameters } from "../../kernel/tables/avoe1999p/parameters.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import { translate } from "../../messages/language.ts";
import { oldWorkbookTexts as texts } from "../../messages/old-workbook.ts";
import { PERIOD_CONSTANTS } from "../../published/avoe1999p-period.ts";
import { CONSTANT_KEYS, type ConstantKey, RG99_SEXES } from "../../sheets/rg99/inputs.ts";
import { FACTOR_BLOCKS } from "../../sheets/rg99/layout.ts";
import { parseSexLabel } from "./codes.ts";
import { type FindingEvidence, isApproximatelyEqual, type MigrationFindings } from "./findings.ts";
import type { LabelCell, OldSheet } from "./old-sheet.ts";

export type OldWorkbookConstants = Record<LiebmannSex, Record<ConstantKey, number>>;

/** The paper names no cell for these constants, or prints no value, so their absence is not reported. */
const OTHERS: readonly string[] = [
  "xMin",
  "selectionEnd",
  "surcharge50",
  "surcharge60",
  ...PENSIONER_KEYS,
  ...WIDOW_KEYS,
];

const ACTIVES_BLOCK = parseRangeAddress("H26:I30");
/** Each has one row for each of its three factors. */
const PENSION_BLOCKS = [FACTOR_BLOCKS.pensioners, FACTOR_BLOCKS.widows];
/** A figure outside these bounds is rather an age or a percentage. */
const [MIN_PLAUSIBLE_FACTOR, MAX_PLAUSIBLE_FACTOR] = [0.01, 10];
const MAX_CONSTANT_CANDIDATES = 10;

interface Candidate {
  readonly value: number;
  readonly at: CellPosition;
  /** Undefined if no heading names the sex. */
  readonly sex: LiebmannSex | undefined;
  readonly evidence: FindingEvidence;
}

/** The sheet of constants, with its headings that name a sex and the labelled figures for each constant. */
interface Searched {
  readonly sheet: OldSheet;
  readonly headings: readonly LabelCell[];
  readonly labelled: ReadonlyMap<ConstantKey, readonly Candidate[]>;
}

/** The nearest heading that names a sex, in the cell's row or above it, and not to its right. */
function sexAt(headings: readonly LabelCell[], { row, column }: CellPosition): LiebmannSex | undefined {
  return parseSexLabel(headings.filter((heading) => heading.row <= row && heading.column <= column).pop()?.text ?? "");
}

/** The figures labelled `a`, `a =`, `a Gen` or `const_a`: in the label's own cell, to its right, or else below it. */
function figuresOf(sheet: OldSheet, headings: readonly LabelCell[], key: ConstantKey): Candidate[] {
  const letter = key.replace("const_", "").toLowerCase();
  const names = [toLabelKey(key), letter, `${letter}gen`];
  const labels = sheet.labels.filter(({ name }) => names.includes(name)).slice(0, MAX_CONSTANT_CANDIDATES);
  return labels.flatMap((label) => {
    const inline = parseNumber(label.text.split("=")[1] ?? "");
    if (!Number.isNaN(inline)) return [{ value: inline, at: label, sex: sexAt(headings, label), evidence: "label" }];
    const right = sheet.numbersRightOf(label).slice(0, 2);
    const below = [1, 2].map((down) => ({ row: label.row + down, column: label.column }));
    const cells = (right.length > 0 ? right : below).filter(
      ({ row, column }) => !Number.isNaN(sheet.number(row, column)),
    );
    const sexes = cells.map((at) => sexAt(headings, at));
    const isUnheadedPair = cells.length === 2 && sexes[0] === undefined;
    return cells.map((at, index) => ({
      value: sheet.number(at.row, at.column),
      at,
      sex: isUnheadedPair ? RG99_SEXES[index] : sexes[index],
      evidence: "label",
    }));
  });
}

function search(sheet: OldSheet): Searched {
  const headings = sheet.labels.filter(({ text }) => parseSexLabel(text) !== undefined);
  return { sheet, headings, labelled: new Map(CONSTANT_KEYS.map((key) => [key, figuresOf(sheet, headings, key)])) };
}

function isFactor(sheet: OldSheet, { row, column }: CellPosition): boolean {
  return sheet.number(row, column) >= MIN_PLAUSIBLE_FACTOR && sheet.number(row, column) <= MAX_PLAUSIBLE_FACTOR;
}

/** The rows of a block in which both columns hold a factor. */
function factorRows(sheet: OldSheet, block: CellArea): number[] {
  return Array.from({ length: block.rows }, (_, offset) => block.row + offset).filter((row) =>
    [0, 1].every((across) => isFactor(sheet, { row, column: block.column + across })),
  );
}

/** Men come first, unless a heading above the block says otherwise. */
function columnOf(headings: readonly LabelCell[], block: CellPosition, sex: LiebmannSex): number {
  const firstSex =
    sexAt(
      headings.filter(({ column }) => column === block.column),
      block,
    ) ?? "m";
  return block.column + (sex === firstSex ? 0 : 1);
}

/** Finds a factor for pensioners or spouses at the paper's address. */
function pensionFactorByAddress({ sheet, headings }: Searched, key: ConstantKey, sex: LiebmannSex): Candidate[] {
  return PENSION_BLOCKS.flatMap(({ area, keys }): Candidate[] => {
    const at = { row: area.row + (keys as readonly string[]).indexOf(key), column: columnOf(headings, area, sex) };
    return at.row >= area.row && isFactor(sheet, at)
      ? [{ value: sheet.number(at.row, at.column), at, sex, evidence: "address" }]
      : [];
  });
}

/**
 * Finds a factor for actives at the paper's address. The paper gives five rows for three factors, so a row is certain
 * only if exactly three rows are filled. Otherwise every filled row is a candidate.
 */
function activesByAddress({ sheet, headings }: Searched, key: ConstantKey, sex: LiebmannSex): Candidate[] {
  const [rows, index] = [factorRows(sheet, ACTIVES_BLOCK), (ACTIVE_KEYS as readonly string[]).indexOf(key)];
  if (index < 0 || rows.length < ACTIVE_KEYS.length) return [];
  const column = columnOf(headings, { ...ACTIVES_BLOCK, row: rows[0] }, sex);
  return (rows.length === ACTIVE_KEYS.length ? [rows[index]] : rows).map((row) => ({
    value: sheet.number(row, column),
    at: { row, column },
    sex,
    evidence: "address",
  }));
}

function candidatesFor(searched: Searched, key: ConstantKey, sex: LiebmannSex): Candidate[] {
  const own = (name: ConstantKey): Candidate[] =>
    (searched.labelled.get(name) ?? []).filter(
      (candidate) =>
        (candidate.sex ?? sex) === sex &&
        tryOrUndefined(() => LIEBMANN_OPTIONS[name].type.read(candidate.value, name)) !== undefined &&
        !PERIOD_CONSTANTS.some((period) => isApproximatelyEqual(candidate.value, period)),
    );
  // The paper prints j and h as a second f and g, and a workbook may do the same.
  const pair = (
    [
      ["const_f", "const_j"],
      ["const_g", "const_h"],
    ] as const
  ).find((keys: readonly ConstantKey[]) => keys.includes(key));
  if (pair && own(pair[1]).length === 0) {
    const both = own(pair[0]).filter((candidate) => candidate.sex === sex);
    if (both.length === 2) return [both[key === pair[0] ? 0 : 1]];
  }
  return own(key).length > 0
    ? own(key)
    : [...activesByAddress(searched, key, sex), ...pensionFactorByAddress(searched, key, sex)];
}

/** Removes duplicates. If the published value is a candidate, also removes the published values of other constants. */
function distinct(candidates: readonly Candidate[], published: number): Candidate[] {
  if (candidates.length < 2) return [...candidates];
  const others = RG99_SEXES.flatMap((sex) => Object.values(resolveLiebmannParameters(sex))).filter(
    (other) => other !== published,
  );
  const unique = candidates.filter(
    ({ value }, index) => candidates.findIndex((first) => isApproximatelyEqual(first.value, value)) === index,
  );
  const own = unique.filter(({ value }) => !others.some((other) => isApproximatelyEqual(value, other)));
  return own.some(({ value }) => isApproximatelyEqual(value, published)) ? own : unique;
}

function readConstant(
  searched: Searched | undefined,
  name: ConstantKey,
  sex: LiebmannSex,
  findings: MigrationFindings,
): number {
  const [key, published] = [`${name}_${sex}`, resolveLiebmannParameters(sex)[name]];
  const candidates = searched ? distinct(candidatesFor(searched, name, sex), published) : [];
  const places = candidates.map(({ at }) => (searched as Searched).sheet.place(at));
  // A single figure without a sex serves both sexes. But the const_ values differ by sex, so ask if one was changed.
  const isOpen =
    candidates.length > 1 ||
    (candidates.length === 1 &&
      candidates[0].sex === undefined &&
      name.startsWith("const_") &&
      !isApproximatelyEqual(candidates[0].value, published));
  if (isOpen) {
    const choices = [...new Set([...candidates.map(({ value }) => value), published])];
    findings.questions.push({
      key,
      text: translate(texts.askConstant, { key, places, published }),
      facts: choices,
      choices,
    });
  }
  const answer = findings.answer(key, LIEBMANN_OPTIONS[name].type, places.join(", "), published);
  if (answer !== undefined || isOpen) return answer ?? published;
  if (candidates.length === 1) {
    return findings.add({
      key,
      value: candidates[0].value,
      place: places[0],
      evidence: candidates[0].evidence,
      published,
    });
  }
  return OTHERS.includes(name)
    ? published
    : findings.add({ key, value: published, place: "", evidence: "default", published });
}

/** The paper does not say what each row of these blocks means, so any figure in them other than 1 gets a warning. */
function warnOfPensionFactors(sheet: OldSheet, findings: MigrationFindings): void {
  for (const { area, keys } of PENSION_BLOCKS) {
    const cells = keys.flatMap((_, down) =>
      [0, 1].map((across) => ({ row: area.row + down, column: area.column + across })),
    );
    const changed = cells.filter(
      ({ row, column }) => !isEmpty(sheet.cell(row, column)) && sheet.number(row, column) !== 1,
    );
    const isLabelled = (at: CellPosition): boolean =>
      findings.found.some(({ place, evidence }) => place === sheet.place(at) && evidence === "label");
    const unread = changed.find((at) => !isFactor(sheet, at));
    if (unread) findings.warnings.push(translate(texts.factorNotRead, { place: sheet.place(unread) }));
    if (changed.some((at) => isFactor(sheet, at) && !isLabelled(at))) {
      findings.warnings.push(
        translate(texts.factorsByAddress, { place: `${sheet.name}!${formatRangeAddress(area)}`, keys }),
      );
    }
  }
}

export function readConstants(sheet: OldSheet | undefined, findings: MigrationFindings): OldWorkbookConstants {
  const searched = sheet && search(sheet);
  const [m, f] = RG99_SEXES.map((sex) =>
    Object.fromEntries(CONSTANT_KEYS.map((key) => [key, readConstant(searched, key, sex, findings)])),
  );
  if (sheet) warnOfPensionFactors(sheet, findings);
  return { m, f } as OldWorkbookConstants;
}
