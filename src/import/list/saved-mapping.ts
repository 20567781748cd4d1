// A mapping as a file, so that next year's list is read the same way. docs/lists.md describes the format.
import type { ParsedList } from "../../cells/lists/list.ts";
import {
  type CodeChoice,
  type ColumnChoice,
  EMPTY_LIST_MAPPING,
  IGNORE_CHOICE,
  type ListMapping,
  mergeListMappings,
  type StoredAnswer,
  toRelativeYears,
  validateListMapping,
} from "../../cells/lists/mapping.ts";
import { toYearIndependentKey } from "../../cells/lists/questions.ts";
import { DATING_FIELDS } from "../../valuation/review/dated-rows.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import { checkFileSize, MEGABYTE } from "../file-sheet.ts";
import { decodeText } from "../formats/encoding.ts";
import { LIST_KIND_NAMES, LIST_KINDS, type ListKindName } from "./kinds.ts";

const FORMAT = "pensionstafel-mapping";
const VERSION = 2;

/** The columns that are read, those that the user has had ignored, and her units, codes and answers. */
export function getEffectiveMapping(
  { columns, source, year, collector }: ParsedList,
  impliedAnswers: readonly StoredAnswer[],
): ListMapping {
  const decided = columns.filter(({ field, isChosen, isConfirmed, holdsInsuranceNumbers }) =>
    field ? !holdsInsuranceNumbers && (isChosen || !DATING_FIELDS.includes(field)) : isConfirmed,
  );
  return {
    codes: source.mapping.codes,
    columns: decided.map(({ name, field = IGNORE_CHOICE, units }) => ({
      column: toRelativeYears(name, year),
      field,
      units,
    })),
    answers: [...source.mapping.answers, ...collector.impliedAnswers, ...impliedAnswers].map(
      ({ question, choice }) => ({
        question: toYearIndependentKey(question, year),
        choice,
      }),
    ),
  };
}

export interface DecidedPart {
  /** The file and sheet, with relative years. */
  readonly scope: string;
  readonly decided: ListMapping;
}

/** Limits a choice to its part where another part decides otherwise. */
function limitConflictingChoices({ scope, decided }: DecidedPart, all: readonly ListMapping[]): ListMapping {
  const isSame = (a: object, b: object): boolean => JSON.stringify(a) === JSON.stringify(b);
  const columns = decided.columns.map((choice) => {
    const rivals = all.flatMap((mapping) => mapping.columns.filter(({ column }) => column === choice.column));
    const isShared = rivals.every((rival) => isSame(rival, choice));
    return isShared ? choice : { ...choice, part: scope };
  });
  const codes = decided.codes.map((choice) => {
    const isShared = all.every((mapping) => mapping.codes.some((other) => isSame(other, choice)));
    return isShared ? choice : { ...choice, part: scope };
  });
  return { ...decided, columns, codes };
}

/** One file for all parts of a list. */
export function serializeMapping(list: ListKindName, parts: readonly DecidedPart[], indent: number = 2): string {
  const all = parts.map(({ decided }) => decided);
  const { columns, codes, answers } = parts
    .map((part) => limitConflictingChoices(part, all))
    .reduce(mergeListMappings, EMPTY_LIST_MAPPING);
  return `${JSON.stringify({ format: FORMAT, version: VERSION, list, columns, codes, answers }, undefined, indent)}\n`;
}

const isText = (value: unknown): boolean => typeof value === "string";

function isColumnChoice(choice: Partial<ColumnChoice> | null): boolean {
  return (
    isText(choice?.part ?? "") &&
    isText(choice?.column) &&
    isText(choice?.field) &&
    Array.isArray(choice?.units) &&
    choice.units.every(isText)
  );
}

function isCodeChoice(choice: Partial<CodeChoice> | null): boolean {
  return isText(choice?.part ?? "") && isText(choice?.field) && isText(choice?.code) && isText(choice?.written ?? "");
}

function isStoredAnswer(answer: Partial<StoredAnswer> | null): boolean {
  return isText(answer?.question) && isText(answer?.choice);
}

/**
 * A saved field may have been only proposed, so it does not settle a rival column that is new. Version 1 also saved
 * every unread column as ignored, whether or not the user had seen its content.
 */
function markAssumedColumns(columns: readonly ColumnChoice[], version: unknown): ColumnChoice[] {
  return columns.map((choice) => ({
    ...choice,
    origin: choice.field !== IGNORE_CHOICE || version === 1 ? "assumed" : "saved",
  }));
}

function parsed(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The mapping that a report has recorded. One that cannot be read is dropped, since the list is then read anew. */
export function parseRecordedMapping(text: string | undefined): ListMapping | undefined {
  return text ? tryOrUndefined(() => readMapping(new TextEncoder().encode(text), "", "staff").mapping) : undefined;
}

export function readMapping(
  bytes: Uint8Array,
  file: string,
  expected?: ListKindName,
): { list: ListKindName; mapping: ListMapping } {
  checkFileSize(bytes.length, file, MEGABYTE);
  const { format, version, list, columns, codes, answers = [] } = parsed(decodeText(bytes, file)) ?? {};
  if (format === FORMAT && typeof version === "number" && version > VERSION) {
    throw createValueError("mappingTooNew", { file, version });
  }
  const saved = LIST_KIND_NAMES.find((name) => name === list);
  const isWhole =
    Array.isArray(columns) &&
    columns.every(isColumnChoice) &&
    Array.isArray(codes) &&
    codes.every(isCodeChoice) &&
    Array.isArray(answers) &&
    answers.every(isStoredAnswer);
  if (format !== FORMAT || (version !== 1 && version !== VERSION) || !saved || !isWhole) {
    throw createValueError("mappingUnreadable", { file });
  }
  if (expected && saved !== expected) throw createValueError("mappingOfOtherList", { file, saved, expected });
  return {
    list: saved,
    mapping: validateListMapping({ columns: markAssumedColumns(columns, version), codes, answers }, LIST_KINDS[saved]),
  };
}
