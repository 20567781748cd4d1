import type { Command } from "commander";
import type { Value } from "../cells/cell.ts";
import { dateType, type ValueType } from "../cells/value-types.ts";
import { runJobAsync } from "../functions/runtime/scheduler.ts";
import { staffBenefitType, standardType } from "../functions/year-end/parameters.ts";
import { listImportedFields } from "../import/list/import-lists.ts";
import { chooseSheet } from "../import/sheet-choice.ts";
import { formatIsoDate, type SerialDay } from "../kernel/calendar.ts";
import { type Job, runJobsSequentially, scaleProgress } from "../kernel/job.ts";
import {
  ACCOUNTING_STANDARDS,
  type AccountingStandard,
  STAFF_BENEFITS,
  type StaffBenefit,
} from "../kernel/obligation/valuation.ts";
import { BUILT_IN_TABLE_LIST_TEXT } from "../messages/built-in-tables.ts";
import { translate } from "../messages/language.ts";
import { reportTexts } from "../messages/report.ts";
import { comparisonNotes } from "../messages/run-questions.ts";
import { formatErrorMessage } from "../messages/errors/index.ts";
import { createReport } from "../report/create-report.ts";
import { createProvisionMeasure } from "../report/provision-measure.ts";
import { createRunRequest, getInheritedMapping } from "../report/run-list.ts";
import { buildExampleReport } from "../report/example.ts";
import { explainMember } from "../report/explanation.ts";
import { createReportTable, listBenefitsToCheck, type ReportTable, type YearRecord } from "../report/inputs.ts";
import { loadRecordSheets, readYearRecord } from "../report/record.ts";
import { getReportedProvision, type YearEndReport } from "../report/report.ts";
import { resolveRun, type RunSources, type UserInput } from "../report/resolve-run.ts";
import { buildReportSheets } from "../report/sheets/index.ts";
import type { Sheet } from "../sheets/sheet.ts";
import { serializeXlsx } from "../sheets/xlsx.ts";
import { findTablePath, getFileArgumentPath, parseTableFilePath, readTableFlag } from "./arguments.ts";
import { createFlagParser, parseXlsxFileName } from "./flags.ts";
import { addMappingOutput, formatFindingLines, type LoadedList, importListParts, readListParts } from "./list-file.ts";
import { checkAnswerFlags, reportOpenQuestions } from "./questions.ts";
import { addListFlags, createRepeatableFlagParser, type ListFlags, MAP_FLAG_PATTERN } from "./list-flags.ts";
import { printNotes, printResult, runWithProgress, showProgress } from "./output.ts";
import { type OutputContents, withOutputFiles } from "./output-files.ts";
import { createArgumentErrorHints, withErrorHints } from "./error-hints.ts";
import { getSourceFileName, parseSourceFileSpec, readSourceFileSheets } from "./source-file.ts";
import {
  createMissingSettingsError,
  listSettingPaths,
  readSettingFlags,
  type SettingFlags,
  toSelection,
} from "./year-end-settings.ts";

interface Flags extends ListFlags, SettingFlags {
  readonly table?: string;
  readonly date?: SerialDay;
  readonly firm?: string;
  readonly previous?: string;
  readonly previousTable?: string;
  readonly benefits?: readonly StaffBenefit[];
  readonly standards?: readonly AccountingStandard[];
  readonly explain?: readonly string[];
  readonly omitTable?: boolean;
  readonly example?: boolean;
  readonly json?: boolean;
  readonly output: string;
}

const WITH_EXAMPLE = ["example", "explain", "json", "output", "force"];

const HELP = `
A key of --options may start with a standard, a benefit or both. Its value may be @file, and an empty one removes last
year's. The totals are printed as CSV, and the check of the list goes to standard error.

Examples:
  pensionstafel year-end --example -o example.xlsx
  pensionstafel year-end staff.xlsx --table AVOE1999P --date 2026-12-31 --ugb 2.1% --method teilwert --ias19 3.9% \\
    --salary-growth 3% --past-salary-growth 3% --growth 2% --jubilees "25=1, 35=2, 40=3" \\
    --options "onCosts=8%; spouseAgeGap=3" -o 2026.xlsx
  pensionstafel year-end staff-2027.xlsx --previous 2026.xlsx --ugb 2.3% --ias19 3.7% \\
    --options "abfertigung.benefitsPaid=84000; pension.salaryGrowth=0" -o 2027.xlsx`;

function createListFlagParser<T>(type: ValueType<T>): (written: string) => T[] {
  return (written) => written.split(",").map(createFlagParser(type));
}

async function readReportTable(word: string): Promise<ReportTable | undefined> {
  const file = parseTableFilePath(word);
  return createReportTable(
    await readTableFlag(word),
    file === undefined ? word : getSourceFileName(parseSourceFileSpec(file)),
  );
}

async function readPreviousRecord({ previous }: Flags): Promise<YearRecord | undefined> {
  if (previous === undefined) return undefined;
  const source = parseSourceFileSpec(previous);
  const [sheets, file] = [
    await loadRecordSheets((mark) => readSourceFileSheets(source, mark)),
    getSourceFileName(source),
  ];
  return readYearRecord(source.sheet === undefined ? sheets : [chooseSheet(sheets, file, source.sheet)], file);
}

async function loadRunInputs(
  words: readonly string[],
  flags: Flags,
  command: Command,
): Promise<[RunSources, LoadedList]> {
  if (words.length === 0) command.error("error: name the list of staff, or give --example");
  if (flags.previousTable !== undefined && flags.previous === undefined) {
    command.error("error: --previous-table needs --previous");
  }
  const previous = await readPreviousRecord(flags);
  if (flags.date === undefined && !previous) command.error("error: give --date or --previous");
  if (flags.date === undefined && previous) {
    const details = {
      date: formatIsoDate(resolveRun({ user: {}, record: previous }).date),
      file: flags.previous ?? "",
    };
    printNotes([translate(comparisonNotes.derivedDate, { ...details, previous: formatIsoDate(previous.date) })]);
  }
  const settings = await readSettingFlags(flags);
  const user: UserInput = {
    date: flags.date,
    firm: flags.firm,
    table: flags.table === undefined ? undefined : ((await readReportTable(flags.table)) ?? null),
    previousTable: flags.previousTable === undefined ? undefined : await readReportTable(flags.previousTable),
    benefits: toSelection(STAFF_BENEFITS, flags.benefits),
    standards: toSelection(ACCOUNTING_STANDARDS, flags.standards),
    settings,
  };
  const { date } = resolveRun({ user, record: previous });

  const sources = words.map((word) => parseSourceFileSpec(word.replace(/^@/, "")));
  const listFlags = { ...flags, usualMapping: getInheritedMapping(previous) };
  const opened = await withErrorHints(createArgumentErrorHints(words[0]), async () => {
    const parts = await readListParts(sources, "staff", listFlags);
    const run = resolveRun(
      { user, record: previous },
      { fields: await runWithProgress(listImportedFields("staff", parts, { date })) },
    );
    return importListParts(parts, "staff", flags, { date, benefits: listBenefitsToCheck(run.settings, run.cases) });
  });
  return [{ user, record: previous }, opened];
}

/** Refuses the run with all open questions and missing settings together. */
async function requireReport(sources: RunSources, list: LoadedList, flags: Flags): Promise<YearEndReport> {
  const request = list.draft && createRunRequest(sources, list.draft, list);
  const outcome = request && (await runWithProgress(createReport(request)));
  const missing = outcome?.missingKeys.length ? createMissingSettingsError(outcome.missingKeys) : undefined;
  await reportOpenQuestions(
    { ...list.request, questions: [...list.questions, ...(outcome?.questions ?? [])] },
    { measure: createProvisionMeasure(sources), refusesAny: true, footer: missing && formatErrorMessage(missing) },
  );
  if (!outcome?.report) throw missing;
  checkAnswerFlags(flags, [...list.usedAnswerKeys, ...outcome.usedAnswerKeys]);
  return outcome.report;
}

async function computeReport(
  words: readonly string[],
  flags: Flags,
  command: Command,
  outputs: OutputContents,
): Promise<YearEndReport> {
  if (flags.example) return runWithProgress(buildExampleReport());
  const [sources, list] = await loadRunInputs(words, flags, command);
  const report = await withErrorHints({ previousTableNeeded: () => "--previous-table FILE" }, () =>
    requireReport(sources, list, flags),
  );
  addMappingOutput(list, "staff", flags, outputs);
  return report;
}

function* buildSheets(report: YearEndReport, { explain = [], omitTable }: Flags): Job<Sheet[]> {
  const explanations = yield* scaleProgress(
    runJobsSequentially(explain, (id) => explainMember(report.inputs, id)),
    0,
    0.05,
  );
  return yield* scaleProgress(
    buildReportSheets(report, { omitsTable: omitTable, explanations: explanations.flat() }),
    0.05,
    0.2,
  );
}

function listInputPaths(words: readonly string[], flags: Flags): (string | undefined)[] {
  const previousPath = flags.previous && parseSourceFileSpec(flags.previous).path;
  const tablePaths = [flags.table, flags.previousTable].map(findTablePath);
  return [...words.map(getFileArgumentPath), previousPath, ...tablePaths, ...listSettingPaths(flags)];
}

async function writeReport(
  words: readonly string[],
  flags: Flags,
  command: Command,
  outputs: OutputContents,
): Promise<void> {
  if (flags.example && (words.length > 0 || Object.keys(flags).some((key) => !WITH_EXAMPLE.includes(key)))) {
    command.error("error: --example takes no list and no assumptions");
  }
  const report = await computeReport(words, flags, command, outputs);
  const bytes = await showProgress(async (onProgress) => {
    const sheets = await runJobAsync(buildSheets(report, flags), { onProgress });
    return serializeXlsx(sheets, { onProgress: (share) => onProgress(0.2 + 0.8 * share) });
  });
  if (report.findings.some(({ level }) => level === "fault")) process.exitCode = 1;
  outputs.set(flags.output, bytes);
  printNotes(formatFindingLines(report.findings));
  if (report.inputs.isMadeUp) printNotes([translate(reportTexts.madeUp)]);
  if (Array.isArray(report.inputs.table?.argument) && !(flags.omitTable ?? report.previous?.omitsTable)) {
    printNotes([translate(reportTexts.fileHoldsTable)]);
  }
  const columns = ["serviceCost", "interestCost", "payments"] as const;
  const rows = report.results.map((result) => [
    result.benefit,
    result.standard,
    ...[getReportedProvision(result), ...columns.map((key) => result.totals[key]), result.provisions.interest].map(
      (figure): Value => figure ?? "",
    ),
  ]);
  printResult([["benefit", "standard", "provision", ...columns, "interest"], ...rows], flags.json);
}

export function addYearEndCommand(program: Command): void {
  const command = program
    .command("year-end")
    .description("value pensions, Abfertigung and jubilees under UGB, tax law and IAS 19, and write the report")
    .argument("[staff...]", "the list of staff, as FILE[#SHEET][#A1:L200]; several are joined")
    .option("--previous <file>", "last year's report; it gives the roll-forward, and every default but interest")
    .option("--date <date>", "the valuation date, such as 2026-12-31", createFlagParser(dateType))
    .option("--table <table>", `${BUILT_IN_TABLE_LIST_TEXT.en} or a file`)
    .option("--firm <name>", "for the title of each sheet")
    .option("--ugb <interest>", "value under UGB at this rate, such as 2.1%")
    .option("--method <method>", "under UGB: puc or teilwert")
    .option("--ias19 <interest>", "value under IAS 19 at this rate, or on @file of spot rates")
    .option("--salary-growth <rate>", "under UGB and IAS 19; required if it would act")
    .option("--past-salary-growth <rate>", "under tax law: the yearly rise of pay so far; required if it would act")
    .option("--growth <rate>", "of pensions in payment, under UGB and IAS 19; required if it would act")
    .option("--withdrawal <rate>", "under UGB and IAS 19: a yearly rate, or @file of rates by age or service")
    .option("--jubilees <plan>", 'years and months of pay, such as "25=1, 35=2, 40=3", or @file')
    .option(
      "--options <settings>",
      'such as "onCosts=8%; ugb.pension.premium=salary"; repeatable',
      createRepeatableFlagParser(/=/, "onCosts=8%"),
    )
    .option(
      "--benefits <list>",
      "of pension, abfertigung, jubilaeum; by default last year's, and those that the list and plan allow",
      createListFlagParser(staffBenefitType),
    )
    .option(
      "--standards <list>",
      "of ugb, tax, ias19; by default tax and each with an interest rate",
      createListFlagParser(standardType),
    )
    .option(
      "--explain <id>",
      "add this member's figures year by year; repeatable",
      createRepeatableFlagParser(/./, "1001"),
    )
    .option("--omit-table", "leave a table of your own out of the file, in later years too")
    .option("--no-omit-table", "include it again, although last year's report omits it")
    .option("--previous-table <table>", "last year's table, if its report omits it and it has changed")
    .option("--example", "write the report of a made-up firm")
    .option(
      "--map <column=field>",
      "what a column holds: Bezug=salary:of14, F=ignore; repeatable",
      createRepeatableFlagParser(MAP_FLAG_PATTERN, "Bezug=salary"),
    );
  addListFlags(command)
    .option("--json", "print JSON")
    .requiredOption("-o, --output <file>", "the .xlsx file to write", parseXlsxFileName)
    .option("--force", "replace that file if it exists")
    .addHelpText("after", HELP)
    .action((words: string[], flags: Flags) =>
      withOutputFiles({ ...flags, inputs: listInputPaths(words, flags) }, (outputs) =>
        writeReport(words, flags, command, outputs),
      ),
    );
}
