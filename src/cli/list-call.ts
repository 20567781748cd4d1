// Calls a function whose list comes from a file. The check of the list is printed before the result.
import { listNonEmptyCells } from "../cells/blanks.ts";
import type { Value } from "../cells/cell.ts";
import type { ListFinding } from "../cells/lists/findings.ts";
import type { ListInput } from "../cells/lists/list.ts";
import type { Argument, Result } from "../functions/runtime/arguments.ts";
import type { FunctionDeclaration, WorksheetFunction } from "../functions/runtime/define-function.ts";
import { AVOE_CHECK, AVOE_VALUE } from "../functions/portfolio/index.ts";
import { AVOE_CASHFLOWS } from "../functions/portfolio/cash-flows.ts";
import { AVOE_CONVENTIONS } from "../functions/portfolio/conventions.ts";
import { AVOE_PROVISION } from "../functions/year-end/index.ts";
import type { BenefitCheckScope } from "../valuation/checks/staff-findings.ts";
import {
  createDefaultCheckSettings,
  examineListByKind,
  isPersonList,
  LIST_KIND_NAMES,
  LIST_KINDS,
  type ListCheckSettings,
  type ListKindName,
} from "../import/list/kinds.ts";
import type { StoredAnswer } from "../cells/lists/mapping.ts";
import { type AssumptionReview, reviewAssumptions } from "../report/questions/portfolio-assumptions.ts";
import { createListInput } from "../cells/lists/input.ts";
import type { TotalsMeasure } from "../import/list/answer-effects.ts";
import { effectTexts } from "../messages/questions.ts";
import { isJob, runJobSync } from "../kernel/job.ts";
import { conventionSentences } from "../messages/conventions.ts";
import { translate } from "../messages/language.ts";
import { addMappingOutput, formatFindingLines, loadListFiles } from "./list-file.ts";
import { checkAnswerFlags, reportOpenQuestions } from "./questions.ts";
import type { ListFlags } from "./list-flags.ts";
import { printNotes, runWithProgress, toResultRows } from "./output.ts";
import type { OutputContents } from "./output-files.ts";
import { createArgumentErrorHints, withErrorHints } from "./error-hints.ts";
import { parseSourceFileSpec } from "./source-file.ts";

/** The position of a function's list among its arguments, and the kind of that list. */
export function findListParameter({
  parameters,
}: FunctionDeclaration): { position: number; name: ListKindName } | undefined {
  const position = parameters.findIndex(({ list }) => list !== undefined);
  const name = LIST_KIND_NAMES.find((known) => parameters[position]?.list === LIST_KINDS[known]);
  return name && { position, name };
}

/** Members are checked against the call's own valuation date and options. */
function checkSettingsOf({ name, parameters }: FunctionDeclaration, args: readonly Argument[]): ListCheckSettings {
  function read(wanted: string): unknown {
    const position = parameters.findIndex((parameter) => parameter.name === wanted);
    const parameter = parameters[position];
    return parameter?.broadcast === false ? parameter.read(args[position], name) : undefined;
  }
  const date = read("valuationDate");
  if (typeof date !== "number") return createDefaultCheckSettings();
  const [options, benefit] = [(read("options") ?? {}) as object, read("benefit")];
  const checked = { benefit, standard: read("standard"), plan: read("plan"), rules: options } as BenefitCheckScope;
  return { ...options, date, benefits: benefit ? [checked] : undefined };
}

/**
 * A result by member has a row for every row below the list's header. This drops those of totals, headings and
 * footnotes. Empty rows stay in a list that has nothing else between its members, so that the result lines up with it.
 */
function withoutSkippedRows(result: Result, name: ListKindName, input: ListInput, settings: ListCheckSettings): Result {
  const { grid, records, header } = runJobSync(examineListByKind(name, input, settings));
  const [own, last] = [new Set(records), records[records.length - 1]];
  const isPlain = grid.every(
    (row, index) => index < header.end || index > last || own.has(index) || listNonEmptyCells(row).length === 0,
  );
  const stays = (row: number): boolean => row >= grid.length || own.has(row) || (isPlain && row < last);
  return (result as Value[][]).filter((_, index) => index === 0 || stays(header.end + index - 1));
}

/** The defaults differ from the pane's first choices, so a total alone cannot be compared. */
function tellConventions([table, , , , options]: readonly Argument[]): void {
  printNotes([`${translate(conventionSentences.title)}: ${toResultRows(AVOE_CONVENTIONS(table, options)).join(" ")}`]);
}

/** `args` are those of AVOE_VALUE. */
function reviewArguments(
  args: readonly Argument[],
  answers: readonly StoredAnswer[],
): AssumptionReview<readonly Argument[]> {
  const [table, members, date, interest, options, withdrawal] = args;
  const { assumptions, ...review } = reviewAssumptions({ interest, options, withdrawal }, answers);
  return {
    ...review,
    assumptions: [table, members, date, assumptions.interest, assumptions.options, assumptions.withdrawal],
  };
}

function createPresentValueMeasure(args: readonly Argument[]): TotalsMeasure {
  return function* ({ rows }, { answers }) {
    const [table, , ...assumptions] = reviewArguments(args, answers).assumptions;
    const started = AVOE_VALUE.start([table, createListInput(rows, { isReviewed: true }), ...assumptions]);
    const [header, ...results] = (isJob(started) ? yield* started : started) as Value[][];
    const values = results.slice(0, rows.length - 1).map((row) => row[header.indexOf("presentValue")]);
    if (!values.every((value) => typeof value === "number")) return [];
    return [{ label: translate(effectTexts.presentValue), value: values.reduce((sum, value) => sum + value, 0) }];
  };
}

/** A list of contributions or counts that is read just as it stands needs no report. */
function isRoutine({ level, topic }: ListFinding): boolean {
  return level === "note" && (topic === "all" || topic === "column");
}

/**
 * `file` takes the place of the list among `args`. Without `flags`, the command has none for a mapping, and an open
 * question points to `import`.
 */
export async function callWithListFile(
  called: WorksheetFunction,
  args: readonly Argument[],
  file: string,
  flags?: ListFlags,
  outputs?: OutputContents,
): Promise<Result> {
  const { position, name: declared } = findListParameter(called.declaration) as {
    position: number;
    name: ListKindName;
  };
  const [source, settings] = [parseSourceFileSpec(file), checkSettingsOf(called.declaration, args)];
  // With the option benefit, AVOE_CHECK takes the list of a year-end.
  const name = "benefit" in settings ? "staff" : declared;
  const opened = await withErrorHints(createArgumentErrorHints(file), () =>
    loadListFiles([source], name, flags ?? {}, settings),
  );
  const isValuation = called === AVOE_VALUE || called === AVOE_CASHFLOWS;
  // `call` stands for a formula, which takes any valid assumption.
  const review = isValuation && flags ? reviewArguments(args, opened.answers) : undefined;
  const { assumptions: resolved = args, questions = [], notes = [], usedKeys = [] } = review ?? {};
  if (called !== AVOE_CHECK) {
    await reportOpenQuestions(
      { ...opened.request, questions: [...opened.questions, ...questions] },
      {
        measure: isValuation ? createPresentValueMeasure(args) : undefined,
        command: flags ? undefined : `pensionstafel import "${file}" --list ${name} --output list.csv …`,
      },
    );
    checkAnswerFlags(flags ?? {}, [...opened.usedAnswerKeys, ...usedKeys]);
    const told = opened.findings.filter(
      (finding) => isPersonList(name) || (finding.level !== "fault" && !isRoutine(finding)),
    );
    printNotes(formatFindingLines([...told, ...notes]));
  }
  if (flags && outputs) addMappingOutput(opened, name, flags, outputs);
  const list = opened.input;
  const result = await runWithProgress(
    called.start(resolved.map((argument, at) => (at === position ? list : argument))),
  );
  if (isValuation) tellConventions(resolved);
  return called === AVOE_VALUE || called === AVOE_PROVISION ? withoutSkippedRows(result, name, list, settings) : result;
}
