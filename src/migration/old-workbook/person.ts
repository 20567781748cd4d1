import { type CellPosition, parseRangeAddress } from "../../cells/addresses.ts";
import { isBlank, isEmpty } from "../../cells/blanks.ts";
import type { Cell } from "../../cells/cell.ts";
import { quoteCell } from "../../cells/text.ts";
import { createEnumType, createIntegerType } from "../../cells/value-types.ts";
import { FIRST_BIRTH_YEAR, LAST_BIRTH_YEAR, type LiebmannSex } from "../../kernel/tables/avoe1999p/parameters.ts";
import { translate } from "../../messages/language.ts";
import { oldWorkbookTexts as texts } from "../../messages/old-workbook.ts";
import type { Avoe1999pGroup } from "../../published/avoe1999p.ts";
import { CHOICE_CELLS } from "../../sheets/rg99/layout.ts";
import { type CodeTextParser, parseLiebmannGroup, parseLiebmannSex, resolveCodeByLegend } from "./codes.ts";
import type { FindingEvidence, MigrationFindings } from "./findings.ts";
import type { LabelCell, OldSheet } from "./old-sheet.ts";

export const birthYearType = createIntegerType(FIRST_BIRTH_YEAR, LAST_BIRTH_YEAR);
export const liebmannSexType = createEnumType({ m: ["male", "männlich"], f: ["w", "female", "weiblich"] });

const SHORTEST_LIST = 4;
const SPOUSE = /(?<!si|st)ehe|partner|gatt|spouse|witwe/;
const GENERATION = /generation|geburtsjahr|jahrgang|birth|born/;

const IS_LABEL = {
  sex: (key: string): boolean => /geschlecht|^sex|gender/.test(key) && !SPOUSE.test(key),
  birthYear: (key: string): boolean => GENERATION.test(key) && !SPOUSE.test(key),
  group: (key: string): boolean => /gruppe|group/.test(key),
  spouseBirthYear: (key: string): boolean => SPOUSE.test(key) && !key.includes("geschlecht"),
} as const;

/** How many of sex, generation and group have a label. */
export function countLabelledInputs(sheet: OldSheet): number {
  return [IS_LABEL.sex, IS_LABEL.birthYear, IS_LABEL.group].filter((isLabel) =>
    sheet.labels.some(({ key }) => isLabel(key)),
  ).length;
}

interface Input extends CellPosition {
  readonly cell: Cell;
  readonly place: string;
  readonly evidence: FindingEvidence;
}

/**
 * Finds an input cell: beside its label, or else at the paper's address.
 * A label in the paper's row may stand on either side of the input cell.
 */
function findInput(sheet: OldSheet, name: keyof typeof IS_LABEL, isPlausible: (at: CellPosition) => boolean): Input {
  const paper = parseRangeAddress(CHOICE_CELLS[name]);
  const labels = sheet.labels.filter(({ key }) => IS_LABEL[name](key));
  const inPapersRow = labels.some(({ row, column }) => row === paper.row && column !== paper.column);
  // With a label in the paper's row, ignore headings further down, such as "Gruppe | Arbeiter | …", even if the input
  // cell is unclear.
  const isSettled = inPapersRow && (name !== "spouseBirthYear" || !isEmpty(sheet.cell(paper.row, paper.column)));
  const headsList = (label: LabelCell): boolean =>
    sheet.rightOf(label).slice(0, SHORTEST_LIST).filter(isPlausible).length === SHORTEST_LIST;
  const own = labels.filter((label) => (isSettled ? label.row === paper.row : !headsList(label)));
  const beside = [...(inPapersRow ? [paper] : []), ...own.flatMap((label) => sheet.rightOf(label).slice(0, 1))];
  const labelled = beside.find(isPlausible) ?? (inPapersRow ? paper : beside[0]);
  const { row, column } = labelled ?? paper;
  return {
    row,
    column,
    cell: sheet.cell(row, column),
    place: sheet.place({ row, column }),
    evidence: labelled ? "label" : "address",
  };
}

/** Undefined if the year is still an open question, or if the spouse's cell is empty. */
export function readBirthYear(
  sheet: OldSheet,
  key: "birthYear" | "spouseBirthYear",
  findings: MigrationFindings,
): number | undefined {
  function isYear({ row, column }: CellPosition): boolean {
    const year = sheet.number(row, column);
    return Number.isInteger(year) && year >= FIRST_BIRTH_YEAR && year <= LAST_BIRTH_YEAR;
  }
  const input = findInput(sheet, key, isYear);
  const { cell, place, evidence } = input;
  const isLeftOut = key === "spouseBirthYear" && isBlank(cell);
  if (!isYear(input) && !isLeftOut) {
    findings.questions.push({
      key,
      text: translate(texts.askYear, { place, value: quoteCell(cell), what: texts[key] }),
      facts: [place, cell],
    });
  }
  return (
    findings.answer(key, birthYearType, place) ??
    (isYear(input) ? findings.add({ key, value: sheet.number(input.row, input.column), place, evidence }) : undefined)
  );
}

/** A sex or a group as read from the sheet. `value` is undefined if the sheet does not make it clear. */
export interface CodedInput<T> {
  readonly value: T | undefined;
  readonly cell: Cell;
  readonly place: string;
  readonly evidence: FindingEvidence;
}

function readCoded<T>(sheet: OldSheet, name: "sex" | "group", meaningOf: CodeTextParser<T>): CodedInput<T> {
  const isCode = ({ row, column }: CellPosition): boolean =>
    Number.isInteger(sheet.number(row, column)) && Math.abs(sheet.number(row, column)) <= 9;
  // A text with a digit and a name, such as `1 = Männer`, is a legend and not the choice.
  const named = ({ row, column }: CellPosition): T | undefined =>
    /\d\s*=|=\s*\d/.test(sheet.text(row, column)) ? undefined : meaningOf(sheet.text(row, column));
  const input = findInput(sheet, name, (at) => isCode(at) || named(at) !== undefined);
  const byLegend = isEmpty(input.cell) ? undefined : resolveCodeByLegend(sheet, input, meaningOf);
  return { ...input, value: named(input) ?? byLegend, evidence: byLegend === undefined ? input.evidence : "legend" };
}

export function readSex(sheet: OldSheet): CodedInput<LiebmannSex> {
  return readCoded(sheet, "sex", parseLiebmannSex);
}

/** Without a legend only the codes 1 and 4 are certain: the paper's two orders of the groups differ in 2 and 3. */
export function readGroup(sheet: OldSheet): CodedInput<Avoe1999pGroup> {
  const read = readCoded(sheet, "group", parseLiebmannGroup);
  const inBothOrders = ({ 1: "workers", 4: "salaried-low" } as Record<string, Avoe1999pGroup>)[
    Number(typeof read.cell === "boolean" ? NaN : read.cell)
  ];
  return { ...read, value: read.value ?? inBothOrders };
}
