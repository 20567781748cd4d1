// Decides which column holds which field, and asks where that is open.
import { createValueError } from "../../kernel/refusal.ts";
import { translate } from "../../messages/language.ts";
import { listTexts } from "../../messages/lists.ts";
import { answerTexts } from "../../messages/questions.ts";
import { formatColumnLetters } from "../addresses.ts";
import { isBlank } from "../blanks.ts";
import type { Cell, Grid } from "../cell.ts";
import { parseCellNumber } from "../numbers.ts";
import { getCellText, quoteCell } from "../text.ts";
import { isNumberOrDate, matchesFieldFormat } from "./cell-classification.ts";
import { type ListColumn, listFieldColumns, type ListParseState, toSheetRowNumber } from "./parse-state.ts";
import { createFieldAnswer, createIgnoreAnswer } from "./answers.ts";
import type { Answer, Question } from "./questions.ts";
import type { ListHeader } from "./header.ts";
import { type AmountField, type FieldDefinition, getFieldDisplayName, type ListSchema } from "./schema.ts";
import { findMappedColumnIndex, IGNORE_CHOICE } from "./mapping.ts";
import {
  extractHeaderLetters,
  hasSpouseKeyword,
  type HeaderMatch,
  isMisspelling,
  isSimilarHeader,
  matchHeaderToField,
  toSpouseHeaderMatch,
} from "./header-matching.ts";
import type { ListSource } from "./source.ts";

const SAMPLED_ROWS = 200;
const CHOSEN = -1;
/** A spouse may repeat two headers, for the sex and the birth. */
const MIN_BLOCK_COLUMNS = 3;

function proposals(grid: Grid, kind: ListSchema, header: ListHeader): (HeaderMatch | undefined)[] {
  if (header.end === header.first) {
    return header.columns
      .map((_, index) => kind.byPosition?.[index])
      .map((field) => (field ? { field, rank: 0 } : undefined));
  }
  const matches = header.columns.map(({ parts }) => matchHeaderToField(kind, parts));
  const hasAmounts = matches.some((match) => kind.fields[match?.field ?? ""]?.form === "amount");
  const lent = hasAmounts
    ? undefined
    : kind.wordInTitle?.(grid.slice(0, header.first).flat().map(getCellText).join(" "));
  const seen = new Set<string | undefined>();
  return header.columns.map(({ parts, group }, index) => {
    const under = (upper: string | undefined): HeaderMatch | undefined =>
      upper && parts.length > 0 ? matchHeaderToField(kind, [upper, ...parts]) : undefined;
    const own = matches[index];
    const isSpouses = own && seen.has(own.field) && hasSpouseKeyword(group ?? "");
    seen.add(own?.field);
    return isSpouses ? toSpouseHeaderMatch(kind, own) : (own ?? under(group) ?? under(lent));
  });
}

/** What the headers and the user's mapping say. Several columns may still name one field. */
export function proposeColumns(grid: Grid, kind: ListSchema, header: ListHeader, source: ListSource): ListColumn[] {
  const names = header.columns.map(({ name }) => name);
  const choices = new Map(
    source.mapping.columns.map((choice) => [findMappedColumnIndex(names, choice.column, source.origin.column), choice]),
  );
  return proposals(grid, kind, header).map((meaning, index) => {
    const choice = choices.get(index);
    const column = {
      index,
      name: names[index],
      label: header.columns[index].parts.join(" "),
      how: [],
      proposedField: meaning?.field,
    };
    if (!choice) {
      return {
        ...column,
        field: meaning?.field,
        rank: meaning?.rank ?? 0,
        units: [],
        isChosen: false,
        isConfirmed: false,
      };
    }
    const field = choice.field === IGNORE_CHOICE ? undefined : choice.field;
    // A choice of units for a column that was proposed anyway leaves the other columns as they are.
    const rank = field === meaning?.field && choice.units.length > 0 ? (meaning?.rank ?? CHOSEN) : CHOSEN;
    // Only the user can have had a column ignored whose header names a field.
    const isConfirmed = choice.origin !== "assumed" || (field === undefined && meaning !== undefined);
    return {
      ...column,
      field,
      rank,
      units: choice.units,
      isChosen: true,
      isConfirmed,
      isSaved: choice.origin !== undefined,
    };
  });
}

/** The filled cells among the first rows below the header. */
export function sampleColumnCells({ grid, header }: ListParseState, { index }: ListColumn): Cell[] {
  return grid
    .slice(header.end, header.end + SAMPLED_ROWS)
    .map((row) => row[index])
    .filter((cell) => !isBlank(cell));
}

/** Whether no record fills both columns, as with one column for promises and one for pensions in payment. */
function complement({ grid, records }: ListParseState, a: ListColumn, b: ListColumn): boolean {
  return records.every((row) => isBlank(grid[row][a.index]) || isBlank(grid[row][b.index]));
}

/** Either column alone, or for money the sum of both. */
function listRivalAnswers(kind: ListSchema, key: string, first: ListColumn, second: ListColumn): Answer[] {
  const choose = (column: ListColumn, other: ListColumn): Answer => {
    const answer = createFieldAnswer(kind, column, key, column.units);
    // If the mapping names both, choosing one again would change nothing.
    return other.isChosen ? { ...answer, choices: createIgnoreAnswer(other).choices } : answer;
  };
  const { addedBy } = kind.fields[key] as AmountField;
  const sum = addedBy ? [createFieldAnswer(kind, second, addedBy, [], answerTexts.addColumn)] : [];
  return [choose(first, second), choose(second, first), ...sum];
}

/** Choosing one of each pair of columns would lose the people of the other block. */
function assertSingleBlock({ columns, kind, source }: ListParseState): void {
  const groups = Map.groupBy(
    columns.filter(({ proposedField }) => proposedField),
    ({ label }) => label,
  );
  const repeated = [...groups.values()].filter((same) => same.length > 1).map(([, second]) => second);
  const hasAmount = repeated.some(({ proposedField = "" }) => kind.fields[proposedField].form === "amount");
  if (
    repeated.length < MIN_BLOCK_COLUMNS ||
    !hasAmount ||
    !repeated.some(({ proposedField }) => proposedField === kind.anchor)
  ) {
    return;
  }
  throw createValueError("listSideBySide", { column: formatColumnLetters(source.origin.column + repeated[0].index) });
}

/** Leaves each field its best column. Columns that are equally good are asked about. */
export function resolveColumnConflicts(draft: ListParseState): void {
  const isFilled = ({ index }: ListColumn): boolean => draft.records.some((row) => !isBlank(draft.grid[row][index]));
  assertSingleBlock(draft);
  const getPriority = ({ isChosen, isSaved }: ListColumn): number => Number(isChosen) + Number(isChosen && !isSaved);
  for (const [key, field] of Object.entries(draft.kind.fields)) {
    const all = listFieldColumns(draft, key).sort((a, b) => getPriority(b) - getPriority(a) || a.rank - b.rank);
    if (all.length < 2 || field.joins) continue;
    const [best, ...rivals] = all.some(isFilled) ? all.filter(isFilled) : [all[0]];
    const kept = [best];
    for (const rival of rivals) {
      const isEqual = getPriority(rival) === getPriority(best) && (rival.isChosen || rival.rank === best.rank);
      const isMoney = field.form === "amount" && field.isMoney && (rival.isChosen || best.rank !== CHOSEN);
      if (isMoney && kept.every((column) => complement(draft, column, rival))) kept.push(rival);
      else if (isEqual && (field.form !== "text" || rival.isChosen)) {
        const details = {
          name: draft.kind.name,
          field: getFieldDisplayName(draft.kind, key),
          first: quoteCell(best.name),
          second: quoteCell(rival.name),
        };
        const answers = listRivalAnswers(draft.kind, key, best, rival);
        draft.questions.push({
          refusal: createValueError("listColumnTwice", details),
          blocks: true,
          field: key,
          answers,
        });
        break;
      }
    }
    for (const column of all.filter((other) => !kept.includes(other))) {
      column.field = undefined;
      // The user's choice of one column also settles its rivals.
      column.isConfirmed ||= best.isConfirmed && best.rank === CHOSEN;
    }
  }
}

/** R and pandas export row numbers in a first column without a header. */
function isNumbering({ grid, records }: ListParseState, { index }: ListColumn): boolean {
  return index === 0 && records.every((row) => isBlank(grid[row][0]) || Number.isInteger(grid[row][0]));
}

function doubtAbout(draft: ListParseState, column: ListColumn, row: number): void {
  const { kind, grid, source } = draft;
  function addQuestion(question: Pick<Question, "refusal" | "field">): void {
    const answers = [
      ...(question.field ? [createFieldAnswer(kind, column, question.field)] : []),
      createIgnoreAnswer(column),
    ];
    draft.questions.push({ ...question, column: column.name, blocks: true, answers });
  }
  const place = { row: toSheetRowNumber(draft, row), column: source.origin.column + column.index + 1 };
  if (column.label === "") {
    if (isNumbering(draft, column)) return;
    return addQuestion({
      refusal: createValueError("cellWithoutHeader", {
        name: kind.name,
        ...place,
        value: quoteCell(grid[row][column.index]),
      }),
    });
  }
  // "Austrittsdatum" is two slips from "Eintrittsdatum", so only a rate is doubted beside its own column.
  const isSecond = (key: string): boolean =>
    kind.fields[key].form === "rate" && isMisspelling(column.label, key, kind.fields[key]);
  const isOpen = (key: string): boolean =>
    (listFieldColumns(draft, key).length === 0 || isSecond(key)) && !kind.required.includes(key);
  const mayBe = (key: string, field: FieldDefinition): boolean =>
    (isSimilarHeader(column.label, key, field) && matchesFieldFormat(field, grid[row][column.index])) ||
    Boolean(field.looksLike?.(sampleColumnCells(draft, column).map(parseCellNumber)));
  const field = Object.keys(kind.fields).find(
    (key) => isOpen(key) && kind.fields[key].form !== "text" && mayBe(key, kind.fields[key]),
  );
  const details = { name: kind.name, value: quoteCell(column.name) };
  if (field) {
    addQuestion({
      refusal: createValueError("listHeaderMisspelt", {
        ...details,
        ...place,
        field: getFieldDisplayName(kind, field),
      }),
      field,
    });
  } else if (kind.assumptions?.test(extractHeaderLetters(column.label))) {
    addQuestion({ refusal: createValueError("listHeaderAssumption", details) });
  }
}

/** Asks about an ignored column whose header suggests a field or an assumption. */
export function checkIgnoredColumns(draft: ListParseState): void {
  const { grid, kind, records, header, source } = draft;
  for (const column of draft.columns) {
    if (column.field || header.columns[column.index].parts.some((part) => part.startsWith("#"))) continue;
    const figure = records.find((row) => isNumberOrDate(grid[row][column.index]));
    if (figure === undefined) continue;
    if (
      kind.hasOptionalFigures &&
      !column.isChosen &&
      !column.isConfirmed &&
      (header.end > header.first || kind.byPosition)
    ) {
      doubtAbout(draft, column, figure);
    }
  }
  const names = draft.columns.map(({ name }) => name);
  for (const { column, field } of source.mapping.columns) {
    if (field === IGNORE_CHOICE || findMappedColumnIndex(names, column, source.origin.column) >= 0) continue;
    const message = translate(listTexts.mappedColumnAbsent, {
      column: quoteCell(column),
      field: getFieldDisplayName(kind, field),
    });
    draft.findings.push({ level: "warning", topic: "mapping", column, message });
  }
}
