import type { PresentValueEffectOptions, StoredValueComparison } from "../kernel/reconciliation.ts";
import { listIntegers } from "../kernel/tables/age-vector.ts";
import { findColumnLabel } from "../messages/column-labels.ts";
import { BENEFIT_MEANINGS } from "../messages/formula-workbook.ts";
import { type LocalizedText, translate } from "../messages/language.ts";
import { migrationSheetTexts as texts } from "../messages/migration.ts";
import { evidenceTexts } from "../messages/old-workbook.ts";
import { VERSION } from "../messages/version.ts";
import { createUniqueSheetNames } from "../sheets/names.ts";
import { createRg99Names, RG99_SHEET_BUILDERS, type Rg99Form } from "../sheets/rg99/index.ts";
import { RowWriter } from "../sheets/row-writer.ts";
import type { Sheet, SheetCell } from "../sheets/sheet.ts";
import { RATE_FORMAT, VALUE_FORMAT } from "../sheets/styles.ts";
import { isChangedFromPublished, type MigrationFindings } from "./old-workbook/findings.ts";
import type { OldBasis } from "./old-workbook/old-basis.ts";
import { computeRelativeChange, type LargestDifference, type Reconciliation } from "./reconciliation.ts";
import { formatComparisonLabel, translateMigrationCode } from "./labels.ts";

export interface Migration {
  readonly file: string;
  readonly findings: MigrationFindings;
  readonly basis: OldBasis;
  readonly terms: PresentValueEffectOptions;
  readonly reconciliation: Reconciliation;
}

const CHANGE_FORMAT = "+0.000%;-0.000%;0.000%";
const COMPARED: readonly LocalizedText[] = [texts.old, texts.new, texts.difference, texts.relative];

const sayAll = (headers: readonly LocalizedText[]): string[] => headers.map((header) => translate(header));

/** Old, new, difference and relative difference, from `column` on in the writer's next row. */
function comparedCells(
  writer: RowWriter,
  column: number,
  comparison: StoredValueComparison | undefined,
  numberFormat: string,
): SheetCell[] {
  if (!comparison) return COMPARED.map(() => null);
  const [old, ours, difference] = [0, 1, 2].map((offset) => writer.next(column + offset));
  writer.format(column, column + 2, { numberFormat }).format(column + 3, column + 3, { numberFormat: CHANGE_FORMAT });
  return [
    comparison.stored,
    comparison.ours,
    { formula: `${ours}-${old}`, value: comparison.ours - comparison.stored },
    { formula: `IF(${old}=0,"",${difference}/${old})`, value: computeRelativeChange(comparison) ?? "" },
  ];
}

function addLargest(
  writer: RowWriter,
  title: LocalizedText,
  rows: readonly LargestDifference[],
  kind: "rate" | "benefit",
): void {
  const numberFormat = kind === "rate" ? RATE_FORMAT : VALUE_FORMAT;
  if (rows.length > 0) writer.section(sayAll([title, texts.age, ...COMPARED]));
  for (const largest of rows) {
    writer.add([
      formatComparisonLabel(largest.of, kind),
      largest.age,
      ...comparedCells(writer, 2, largest, numberFormat),
    ]);
  }
}

function summarySheet(name: string, { file, findings, reconciliation }: Migration): Sheet {
  const writer = new RowWriter()
    .add([translate(texts.summaryTitle, { file })], "title")
    .add([translate(texts.summaryNote, { version: VERSION })], "note");
  for (const warning of findings.warnings) writer.add([warning]);
  addLargest(writer, texts.largestInRates, reconciliation.largestInRates, "rate");
  addLargest(writer, texts.largestInValues, reconciliation.largestInValues, "benefit");
  writer.section(sayAll([texts.read, texts.value, texts.published, texts.changed, texts.place, texts.evidence]));
  for (const finding of new Set([...findings.notable, ...findings.found])) {
    const { key, value, published, place, evidence } = finding;
    writer.add([
      translateMigrationCode(key),
      typeof value === "string" ? translateMigrationCode(value) : value,
      published ?? null,
      isChangedFromPublished(finding) ? translate(texts.yes) : null,
      place,
      translate(evidenceTexts[evidence]),
    ]);
  }
  return { name, rows: writer.rows, formats: writer.formats, columnWidths: [38, 16, 16, 12, 18, 22] };
}

function ratesSheet(name: string, { reconciliation: { rates } }: Migration): Sheet {
  const stored = [...rates.values()].flat().map(({ age }) => age);
  const writer = new RowWriter().add([translate(texts.ratesTitle)], "title").add([translate(texts.ratesNote)], "note");
  writer.section([
    translate(texts.age),
    ...[...rates.keys()].flatMap((kind) => sayAll(COMPARED).map((header) => `${kind} ${header}`)),
  ]);
  for (const age of listIntegers(Math.min(...stored), Math.max(...stored))) {
    writer.add([
      age,
      ...[...rates.values()].flatMap((comparisons, index) =>
        comparedCells(
          writer,
          1 + index * COMPARED.length,
          comparisons.find((comparison) => comparison.age === age),
          RATE_FORMAT,
        ),
      ),
    ]);
  }
  return {
    name,
    rows: writer.rows,
    formats: writer.formats,
    columnWidths: [6, ...Array<number>(rates.size * COMPARED.length).fill(10)],
    frozenRows: 4,
  };
}

/** The conventions of the present values that are compared. */
export function formatEffectTerms({ basis, terms }: Pick<Migration, "basis" | "terms">): string {
  const spouseBirthYear = basis.spouseBirthYear ?? basis.birthYear;
  return translate(texts.effectsTerms, { ...terms, percent: 100 * terms.interest, spouseBirthYear });
}

function effectsSheet(name: string, { basis, terms, reconciliation }: Migration): Sheet {
  const writer = new RowWriter()
    .add([translate(texts.effectsTitle)], "title")
    .add([formatEffectTerms({ basis, terms })], "note")
    .add([translate(texts.effectsNote)], "note");
  writer.section([findColumnLabel("benefit") ?? null, translate(texts.age), ...sayAll(COMPARED), null]);
  for (const effect of reconciliation.effects) {
    const meaning = effect.benefit === "w" ? texts.spousesPension : BENEFIT_MEANINGS[effect.benefit];
    writer
      .format(6, 6, { style: "note" })
      .add([effect.benefit, effect.age, ...comparedCells(writer, 2, effect, VALUE_FORMAT), translate(meaning)]);
  }
  return { name, rows: writer.rows, formats: writer.formats, columnWidths: [9, 6, 12, 12, 12, 12, 60], frozenRows: 5 };
}

/** The summary of what was read, the reconciliation sheets, and the rg99 sheets in the given form. */
export function buildMigrationSheets(
  migration: Migration,
  form: Rg99Form,
  taken?: Parameters<typeof createRg99Names>[0],
): Sheet[] {
  const [summary, rates, effects] = createUniqueSheetNames(
    sayAll([texts.summarySheet, texts.ratesSheet, texts.effectsSheet]),
    taken?.sheets ?? [],
  );
  const hasStored = migration.reconciliation.largestInRates.length > 0;
  return [
    summarySheet(summary, migration),
    ...(hasStored ? [ratesSheet(rates, migration), effectsSheet(effects, migration)] : []),
    ...RG99_SHEET_BUILDERS[form]({ ...migration.basis, ...migration.terms }, createRg99Names(taken)),
  ];
}
