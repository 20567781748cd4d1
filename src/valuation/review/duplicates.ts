// Finds people who would be valued twice.
import type { Cell } from "../../cells/cell.ts";
import { addAmountCells } from "../../cells/lists/readers/amounts.ts";
import { createCappedFindings } from "../../cells/lists/report.ts";
import { formatRowName, toSheetRowNumber } from "../../cells/lists/parse-state.ts";
import { createQuestionError, formatKeySubject } from "../../cells/lists/questions.ts";
import { formatRecordNames, formatRecordSubject, removeRecords } from "../../cells/lists/record-names.ts";
import { normalizeText, quoteCell } from "../../cells/text.ts";
import { translate } from "../../messages/language.ts";
import { answerTexts, questionTexts } from "../../messages/questions.ts";
import type { PersonCells } from "./person-cells.ts";
import { filterCollidingRows, hashCell } from "./row-hashing.ts";

/** In a longer list, two people with different ids and no names may agree in every figure by chance. */
const MAX_ROWS_WITHOUT_COINCIDENCE = 500;
/** A list in which more rows than this share agree but for the id is a model, not a payroll. */
const MAX_ACCIDENTAL_SHARE = 0.2;
const MAX_QUOTED_PAIRS = 5;

/**
 * `identical`: one row twice. `similar`: one person in rows that differ. `lookalike`: the same but for id and name.
 * `split`: one id with a salary in each row.
 */
const PAIR_KINDS = ["identical", "similar", "lookalike", "split"] as const;
type PairKind = (typeof PAIR_KINDS)[number];
type Pair = readonly [first: number, second: number];

class DuplicateFinder {
  readonly pairs: Record<PairKind, Pair[]> = { identical: [], similar: [], lookalike: [], split: [] };
  private readonly people: PersonCells;
  private readonly pairedRows = new Set<number>();
  private readonly contentKeys: readonly string[];

  constructor(people: PersonCells) {
    this.people = people;
    this.contentKeys = Object.keys(people.fields).filter((key) => key !== "id" && key !== "name");
  }

  /** Each part of a joined list has been checked on its own. */
  private isComparable(first: number, second: number): boolean {
    return !this.people.draft.source.joinedRows || this.people.getPartIndex(first) !== this.people.getPartIndex(second);
  }

  private isPaid(row: number): boolean {
    const { people } = this;
    return people.getAmount("salary", row) > 0 && people.isActive(row) && !people.hasLeft(row);
  }

  getContent(row: number): string {
    return this.contentKeys.map((key) => this.people.getCell(key, row) || "").join("|");
  }

  private classifyPair(first: number, second: number): PairKind | undefined {
    const { people } = this;
    if (!this.isComparable(first, second) || people.isDead(first) || people.isDead(second)) return undefined;
    const hasTwoPensions = people.hasPension(first) && people.hasPension(second);
    const [firstId, secondId] = [people.getCell("id", first), people.getCell("id", second)];
    const isIdentical = this.getContent(first) === this.getContent(second);
    // The rows of one id are the layers of a pension, and have one claim to a lump sum.
    if (firstId && firstId === secondId) {
      if (hasTwoPensions && isIdentical) return "identical";
      const hasNoPension = !people.hasPension(first) && !people.hasPension(second);
      if (hasNoPension && this.isPaid(first) && this.isPaid(second)) return "split";
      if (people.isActive(first) !== people.isActive(second)) {
        const active = people.isActive(first) ? first : second;
        const isClaimant = people.hasPension(active) || (this.isPaid(active) && !people.isLaterEntrant(active));
        return isClaimant && people.getCell("status", first + second - active) === "retired" ? "similar" : undefined;
      }
      return hasTwoPensions && people.draft.source.joinedRows ? "similar" : undefined;
    }
    const isTwice = (row: number, other: number): boolean =>
      this.isPaid(row) && (this.isPaid(other) || !people.isActive(other));
    if (!hasTwoPensions && !isTwice(first, second) && !isTwice(second, first)) return undefined;
    const hasIds = Boolean(firstId && secondId) && !people.draft.source.joinedRows;
    const [firstName, secondName] = [first, second].map((row) => normalizeText(people.getCell("name", row) || ""));
    if (isIdentical && firstName !== secondName) return "lookalike";
    if (isIdentical) return !hasIds ? "identical" : firstName ? "similar" : "lookalike";
    // Without ids, the layers of one promise are rows with one name.
    const isLayer = !hasIds && !people.draft.source.joinedRows && !isTwice(first, second) && !isTwice(second, first);
    return isLayer ? undefined : "similar";
  }

  /** Compares each of `rows` with the first earlier one that has its key. */
  compareByKey(rows: readonly number[], getKey: (row: number) => Cell): void {
    const firstRows = new Map<Cell, number>();
    for (const row of rows) {
      const key = this.pairedRows.has(row) ? undefined : getKey(row);
      if (!key) continue;
      const first = firstRows.get(key);
      if (first === undefined) firstRows.set(key, row);
      const kind = first === undefined ? undefined : this.classifyPair(first, row);
      if (first === undefined || !kind) continue;
      this.pairs[kind].push([first, row]);
      this.pairedRows.add(row);
    }
  }

  /** Compares the rows that may agree in all of `keys`. */
  compareByFields(keys: readonly string[], getKey: (row: number) => Cell): void {
    const { people } = this;
    const present = keys.filter((key) => people.fields[key]);
    function getHash(row: number): number {
      let hash = 0;
      for (const key of present) hash = hashCell(people.getCell(key, row) || null, hash);
      return hash;
    }
    this.compareByKey(filterCollidingRows(people.draft.records, getHash), getKey);
  }
}

function findPairs(people: PersonCells): Record<PairKind, Pair[]> {
  const { draft, fields } = people;
  const { isImported, joinedRows } = draft.source;
  const finder = new DuplicateFinder(people);
  const isShort = draft.records.length <= MAX_ROWS_WITHOUT_COINCIDENCE;
  const withBirthDate = (cell: Cell, row: number): Cell =>
    cell && `${normalizeText(cell)}|${people.getCell("birthDate", row)}`;
  const repeatedRows = fields.id ? people.groupRepeatedPersons().flat() : [];
  // The rows of a split salary belong to the person's first row, whether or not two of them are equal.
  const promisedRows = repeatedRows.filter((row) => !isImported || people.hasPension(row));
  finder.compareByKey(promisedRows, (row) => `${people.getCell("id", row) || ""}|${finder.getContent(row)}`);
  if (isImported) finder.compareByKey(repeatedRows, (row) => withBirthDate(people.getCell("id", row), row));
  if (!fields.id || isShort || joinedRows) {
    finder.compareByFields(
      ["birthDate", "pension", "salary"],
      (row) => (isShort ? "" : normalizeText(people.getCell("name", row))) + finder.getContent(row),
    );
  }
  for (const key of isImported ? ["name", ...(joinedRows && isShort ? ["entryDate"] : [])] : []) {
    if (fields[key]) finder.compareByFields([key, "birthDate"], (row) => withBirthDate(people.getCell(key, row), row));
  }
  return finder.pairs;
}

function formatPairs({ draft }: PersonCells, kind: PairKind, pairs: readonly Pair[]): string {
  const quoted = pairs
    .slice(0, MAX_QUOTED_PAIRS)
    .map(([first, second]) => `${formatRowName(draft, first)} + ${formatRecordNames(draft, [second])}`);
  return translate(questionTexts[kind], {
    rows: [...quoted, ...(pairs.length > quoted.length ? ["…"] : [])],
  });
}

/** A formula refuses identical rows, so the clean range numbers those that the user keeps. */
function numberLayers(people: PersonCells, pairs: readonly Pair[]): void {
  const layers = new Map<number, number>();
  const counts = new Map<number, number>();
  for (const [first, second] of pairs) {
    counts.set(first, (counts.get(first) ?? 1) + 1);
    layers.set(first, 1).set(second, counts.get(first) as number);
  }
  people.overrideCells("layer", layers);
}

/** All rows but each person's last. */
function listEarlierRows(pairs: readonly Pair[]): number[] {
  const lastRows = new Set(new Map(pairs).values());
  return pairs.flat().filter((row) => !lastRows.has(row));
}

function addSalaries(people: PersonCells, pairs: readonly Pair[]): void {
  const sums = new Map<number, Cell>();
  for (const [first, second] of pairs) {
    sums.set(
      first,
      addAmountCells([sums.get(first) ?? people.getCell("salary", first), people.getCell("salary", second)]),
    );
  }
  people.overrideCells("salary", sums);
}

export function askAboutDuplicates(people: PersonCells): void {
  const { draft } = people;
  const found = findPairs(people);
  for (const kind of PAIR_KINDS) {
    const pairs = found[kind];
    if (pairs.length === 0) continue;
    const isModel = kind === "lookalike" && pairs.length > MAX_ACCIDENTAL_SHARE * draft.records.length;
    if (!draft.source.isImported && kind === "identical") {
      for (const [first, second] of pairs) {
        const cause = translate(questionTexts.identicalInFormula, { row: formatRowName(draft, first) });
        draft.rowErrors.set(second, createQuestionError(cause));
      }
    } else if (!draft.source.isImported || isModel) {
      draft.findings.push(
        ...createCappedFindings(pairs, (pair) => ({
          level: "warning",
          topic: "duplicate",
          row: toSheetRowNumber(draft, pair[1]),
          message: formatPairs(people, kind, [pair]),
        })),
      );
    } else {
      const laterRows = pairs.map(([, second]) => second);
      const choice = draft.collector.resolve({
        key: `${kind}:${formatRecordSubject(draft, laterRows)}`,
        message: formatPairs(people, kind, pairs),
        choices: {
          first: answerTexts.firstRow,
          ...((kind === "similar" || kind === "split") && { last: answerTexts.lastRow }),
          ...(kind === "split" ? { sum: answerTexts.addRows } : { keep: answerTexts.bothRows }),
        },
        concernsLaterEntrants: people.areActiveLaterEntrants(pairs.flat()),
      });
      if (choice === "sum") addSalaries(people, pairs);
      if (choice === "first" || choice === "sum") removeRecords(draft, laterRows);
      if (choice === "last") removeRecords(draft, listEarlierRows(pairs));
      if (choice === "keep" && kind === "identical") numberLayers(people, pairs);
    }
  }
}

/** Each part of a joined list may count its people from 1. */
export function askAboutSharedIds(people: PersonCells): void {
  const { draft } = people;
  const conflicts = people
    .groupRepeatedPersons()
    .flatMap(([first, ...others]) =>
      others.filter(
        (row) =>
          people.getPartIndex(row) !== people.getPartIndex(first) &&
          people.getDay("birthDate", row) !== people.getDay("birthDate", first),
      ),
    );
  if (conflicts.length === 0) return;
  const ids = [...new Set(conflicts.map((row) => String(people.getCell("id", row))))];
  const choice = draft.collector.resolve({
    key: `ids:${formatKeySubject(ids)}`,
    message: translate(questionTexts.sharedIds, {
      id: quoteCell(ids[0]),
      rows: formatRecordNames(draft, conflicts),
    }),
    choices: { separate: answerTexts.separateIds },
  });
  if (choice) {
    people.overrideCells(
      "id",
      new Map(conflicts.map((row) => [row, `${people.getPartIndex(row) + 1}-${people.getCell("id", row)}`])),
    );
  }
}
