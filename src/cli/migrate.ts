import { type Command, InvalidArgumentError, Option } from "commander";
import type { Value } from "../cells/cell.ts";
import { yearlyRateType } from "../cells/value-types.ts";
import { frequencyType, pensionAgeType } from "../functions/tables/member-parameters.ts";
import type { PresentValueEffectOptions } from "../kernel/reconciliation.ts";
import { createValueError } from "../kernel/refusal.ts";
import { DEFAULT_PENSION_AGE } from "../kernel/tables/cohort.ts";
import { translate } from "../messages/language.ts";
import { evidenceTexts } from "../messages/old-workbook.ts";
import {
  type MigrationAnswers,
  type MigrationFinding,
  type MigrationQuestion,
  PERSON_KEYS,
} from "../migration/old-workbook/findings.ts";
import { readOldWorkbook } from "../migration/old-workbook/read.ts";
import {
  computeRelativeChange,
  type LargestDifference,
  reconcileStoredRates,
  type Reconciliation,
} from "../migration/reconciliation.ts";
import { buildMigrationSheets } from "../migration/sheets.ts";
import { CONSTANT_KEYS, RG99_SEXES } from "../sheets/rg99/inputs.ts";
import { serializeXlsx } from "../sheets/xlsx.ts";
import { createFlagParser, createNamespaceFlag, parseXlsxFileName } from "./flags.ts";
import { printNotes, printResult } from "./output.ts";
import { withOutputFiles } from "./output-files.ts";
import { getSourceFileName, readSourceFileSheets } from "./source-file.ts";

interface Flags extends PresentValueEffectOptions {
  readonly answer?: MigrationAnswers;
  readonly output?: string;
  readonly values?: boolean;
  readonly formulas?: boolean;
  readonly namespace?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

const ANSWER_KEYS = [
  ...PERSON_KEYS,
  "secondColumn",
  "unit",
  ...CONSTANT_KEYS.flatMap((key) => RG99_SEXES.map((sex) => `${key}_${sex}`)),
];

const HELP = `
Prints the largest relative difference of each rate and benefit as CSV. What was read is told on standard error.
Where the file leaves something open, nothing is written and the message names the --answer that settles it.

Examples:
  pensionstafel migrate RG99Li10.xls --output new.xlsx
  pensionstafel migrate RG99Li10.xls --answer sex=f --answer group=mixed --interest 4% --values --output new.xlsx`;

function addAnswer(written: string, earlier: MigrationAnswers = {}): MigrationAnswers {
  const [, key, value] = /^\s*(\w+)\s*=(.+)$/.exec(written) ?? [];
  if (!ANSWER_KEYS.includes(key)) {
    throw new InvalidArgumentError(`Write KEY=VALUE, with one of ${ANSWER_KEYS.slice(0, 7).join(", ")} and so on.`);
  }
  return { ...earlier, [key]: value.trim() };
}

function asked({ key, text, choices }: MigrationQuestion): string {
  return `${text}\n  --answer ${key}=${choices?.join("|") ?? "YEAR"}`;
}

function summaryRows({ largestInRates, largestInValues }: Reconciliation): Value[][] {
  const row = (what: string, largest: LargestDifference): Value[] => [
    what,
    largest.of,
    largest.age,
    largest.stored,
    largest.ours,
    largest.ours - largest.stored,
    computeRelativeChange(largest) ?? "",
  ];
  return [
    ["what", "of", "age", "old", "new", "difference", "relative"],
    ...largestInRates.map((largest) => row("rate", largest)),
    ...largestInValues.map((largest) => row("benefit", largest)),
  ];
}

function told({ key, value, place, evidence }: MigrationFinding): string {
  return `${key} = ${value} (${[place, translate(evidenceTexts[evidence])].filter(Boolean).join(", ")})`;
}

export function addMigrateCommand(program: Command): void {
  program
    .command("migrate")
    .description(
      "read a workbook laid out like RG99Li10.xls, reconcile its stored rates with ours, and write the new sheets",
    )
    .argument("<file>", "the old workbook: .xls, .xlsx or .ods")
    .option("--answer <key=value>", "settle what the file leaves open, or overrule it; repeatable", addAnswer)
    .option("--interest <rate>", "for the present values", createFlagParser(yearlyRateType), 0.06)
    .option("--pension-age <age>", "for the present values", createFlagParser(pensionAgeType), DEFAULT_PENSION_AGE)
    .option("--frequency <payments>", "payments a year, for the present values", createFlagParser(frequencyType), 1)
    .option("-o, --output <file>", "write the new sheets and the reconciliation to this .xlsx file", parseXlsxFileName)
    .option("--values", "write the new sheets as values, which open without the add-in")
    .addOption(new Option("--formulas", "write them in Excel's own formulas, which need no add-in").conflicts("values"))
    .addOption(createNamespaceFlag().conflicts(["values", "formulas"]))
    .option("--force", "replace that file if it exists")
    .option("--json", "print JSON")
    .addHelpText("after", HELP)
    .action(async (path: string, { answer, output, values, formulas, namespace, force, json, ...terms }: Flags) => {
      if (namespace !== undefined && output === undefined) throw createValueError("namespaceUnused", {});
      await withOutputFiles({ output, force, inputs: [path] }, async (outputs) => {
        const [file, sheets] = [getSourceFileName({ path }), await readSourceFileSheets({ path })];
        const { basis, stored, findings } = readOldWorkbook(sheets, file, answer);
        if (!basis) {
          throw createValueError("oldWorkbookUnsettled", { file, questions: findings.open.map(asked).join("\n") });
        }
        const reconciliation = reconcileStoredRates(basis, stored, terms);
        if (output !== undefined) {
          const form = values ? "values" : formulas ? "formulas" : "live";
          const written = buildMigrationSheets({ file, findings, basis, terms, reconciliation }, form);
          outputs.set(output, await serializeXlsx(written, { namespace }));
        }
        printNotes([...findings.notable.map(told), ...findings.warnings]);
        printResult(summaryRows(reconciliation), json);
      });
    });
}
