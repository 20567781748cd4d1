import { toLabelKey } from "../../cells/text.ts";
import { createEnumType } from "../../cells/value-types.ts";
import { STORED_RATE_KINDS, type StoredRateKind, type StoredRates } from "../../kernel/reconciliation.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { type AgeVector, MAX_TABLE_AGE } from "../../kernel/tables/basis.ts";
import {
  createEmptyAgeVector,
  findFirstDefinedAge,
  findLastDefinedAge,
  listIntegers,
} from "../../kernel/tables/age-vector.ts";
import { translate } from "../../messages/language.ts";
import { oldWorkbookTexts as texts } from "../../messages/old-workbook.ts";
import type { MigrationFindings } from "./findings.ts";
import { MAX_OLD_SHEET_COLUMNS, type OldSheet } from "./old-sheet.ts";

/** The header of each rate: its symbol without x or y, or else a word from the paper's description. */
const HEADERS: Readonly<Record<StoredRateKind, readonly [symbol: RegExp, word: RegExp]>> = {
  qa: [/^qaa?$/, /aktive|active/],
  i: [/^i$/, /invalidisierung|invalidity/],
  qi: [/^qii?$/, /invaliden?$|invalids?$/],
  qg: [/^qg$/, /gesamt|total/],
  qp: [/^q[rp]$/, /rentner|pensionist|pensioner/],
  qw: [/^qw(spouse)?$/, /ehe|partner|witwe|spouse/],
};
const HEADER_ROWS = 3;
const MIN_STORED_AGES = 10;

export const unitType = createEnumType({ permille: ["‰"], percent: ["%"] });

interface AgeColumn {
  readonly column: number;
  readonly rowOf: ReadonlyMap<number, number>;
  readonly top: number;
}

/** The longest run of ages that go up by one. Empty rows and rows of half years may lie between them. */
function agesIn(sheet: OldSheet, column: number): AgeColumn[] {
  let [longest, run] = [new Map<number, number>(), new Map<number, number>()];
  for (let row = 0; row < sheet.rows; row++) {
    const age = sheet.number(row, column);
    if (!Number.isInteger(age) || age < 0 || age > MAX_TABLE_AGE) continue;
    if (!run.has(age - 1) || run.has(age)) run = new Map();
    if (run.set(age, row).size > longest.size) longest = run;
  }
  return longest.size < MIN_STORED_AGES ? [] : [{ column, rowOf: longest, top: Math.min(...longest.values()) }];
}

/** The header keys above a column, nearest first. A last entry joins the nearest two, for a header in two rows. */
function headersOf(sheet: OldSheet, column: number, top: number): string[] {
  const rows = [...new Set(sheet.labels.filter(({ row }) => row < top).map(({ row }) => row))]
    .slice(-HEADER_ROWS)
    .reverse();
  const keys = rows.map((row) => toLabelKey(sheet.text(row, column))).filter(Boolean);
  return keys.length > 1 ? [...keys, keys[1] + keys[0]] : keys;
}

function kindOf(headers: readonly string[]): StoredRateKind | undefined {
  const symbols = headers.map((header) => header.replace(/[xy]|1000|inpromille/g, ""));
  // Try the longest symbol first: q above i means qi, not i.
  const bySymbol = symbols
    .sort((a, b) => b.length - a.length)
    .map((symbol) => STORED_RATE_KINDS.find((kind) => HEADERS[kind][0].test(symbol)))
    .find(Boolean);
  const byWord = STORED_RATE_KINDS.filter((kind) => headers.some((header) => HEADERS[kind][1].test(header)));
  return bySymbol ?? (byWord.length === 1 ? byWord[0] : undefined);
}

/** Zeros at either end mean that the workbook has no rate there. */
function ratesIn(sheet: OldSheet, { rowOf }: AgeColumn, column: number): AgeVector {
  const rates = createEmptyAgeVector();
  for (const [age, row] of rowOf) rates[age] = sheet.number(row, column);
  const nonZero = rates.map((rate) => rate || NaN);
  return rates.fill(NaN, 0, Math.max(0, findFirstDefinedAge(nonZero))).fill(NaN, findLastDefinedAge(nonZero) + 1);
}

/**
 * The cells whose rates could not be read, as after a gap or an annotated age that ends the run of ages. They are
 * reported, so that nobody assumes that they were compared and agree.
 */
function unreadPlaces(sheet: OldSheet, { column: ageColumn, rowOf }: AgeColumn, column: number): string[] {
  const read = new Set(rowOf.values());
  const isUnread = (row: number): boolean => {
    if (read.has(row)) return sheet.cell(row, column) instanceof Error || /^#|\d/.test(sheet.text(row, column));
    const isHalfYear = sheet.number(row, ageColumn) % 1 > 0;
    return !isHalfYear && sheet.number(row, column) % 1 > 0;
  };
  return listIntegers(0, sheet.rows - 1)
    .filter(isUnread)
    .map((row) => sheet.place({ row, column }));
}

/** The divisor that turns the stored figures into probabilities; undefined while the unit is an open question. */
function scaleOf(sheet: OldSheet, largest: number, findings: MigrationFindings): number | undefined {
  if (largest <= 1) return 1;
  const says = (unit: RegExp): boolean => sheet.labels.some(({ text }) => unit.test(text));
  const stated =
    largest > 100 || says(/‰|promille|mille|1[.,]?000/i)
      ? "permille"
      : says(/%|prozent|per ?cent/i)
        ? "percent"
        : undefined;
  if (!stated) {
    findings.questions.push({
      key: "unit",
      text: translate(texts.askUnit, { sheet: sheet.name, largest }),
      facts: [sheet.name, largest],
      choices: unitType.choices,
    });
  }
  const unit =
    findings.answer("unit", unitType, sheet.name) ??
    (stated && findings.add({ key: "unit", value: stated, place: sheet.name, evidence: "label" }));
  return unit === undefined ? undefined : unit === "permille" ? 1000 : 100;
}

/** The rates that the sheet GrundW held when it was last saved. Empty if no column of rates can be identified. */
export function readStoredRates(sheet: OldSheet, findings: MigrationFindings): StoredRates {
  const counting = listIntegers(0, MAX_OLD_SHEET_COLUMNS - 1).flatMap((column) => agesIn(sheet, column));
  const headed = counting.filter(({ column, top }) =>
    headersOf(sheet, column, top).some((header) => /^([xy]$|alter|age)/.test(header)),
  );
  const ageColumns = headed.length > 0 ? headed : counting.slice(0, 1);
  const columns = listIntegers(0, MAX_OLD_SHEET_COLUMNS - 1).flatMap((column) => {
    // The spouse's rates may follow an age column of their own.
    const byAge = ageColumns.filter((candidate) => candidate.column < column).pop();
    if (!byAge || counting.some((other) => other.column === column)) return [];
    const rates = ratesIn(sheet, byAge, column);
    return findFirstDefinedAge(rates) < 0
      ? []
      : [
          {
            rates,
            place: sheet.place({ row: byAge.top, column }),
            kind: kindOf(headersOf(sheet, column, byAge.top)),
            unread: unreadPlaces(sheet, byAge, column),
          },
        ];
  });
  const inPapersOrder =
    columns.length === STORED_RATE_KINDS.length &&
    columns.every(({ kind }, index) => (kind ?? STORED_RATE_KINDS[index]) === STORED_RATE_KINDS[index]);
  const taken = STORED_RATE_KINDS.flatMap((kind, index) => {
    const [column, twin] = inPapersOrder ? [columns[index]] : columns.filter((candidate) => candidate.kind === kind);
    if (twin) findings.warnings.push(translate(texts.columnTwice, { kind, place: column.place, other: twin.place }));
    return column ? [{ ...column, kind, evidence: column.kind ? ("label" as const) : ("address" as const) }] : [];
  });
  const unread = taken.flatMap((column) => column.unread);
  if (unread.length > 0) {
    findings.warnings.push(translate(texts.ratesUnread, { count: unread.length, place: unread[0] }));
  }

  const figures = taken.flatMap(({ rates }) => rates.filter((rate) => !Number.isNaN(rate)));
  const scale = scaleOf(sheet, Math.max(0, ...figures), findings);
  if (scale === undefined) return {};
  return Object.fromEntries(
    taken.map(({ kind, rates, place, evidence }) => {
      const age = rates.findIndex((rate) => rate < 0 || rate > scale);
      if (age >= 0) {
        throw createValueError("inOldWorkbook", {
          place,
          cause: createValueError("outOfRange", { name: `${kind}(${age})`, value: rates[age], min: 0, max: scale }),
        });
      }
      findings.add({
        key: kind,
        value: `${findFirstDefinedAge(rates)} – ${findLastDefinedAge(rates)}`,
        place,
        evidence,
      });
      return [kind, rates.map((rate) => rate / scale)];
    }),
  );
}
