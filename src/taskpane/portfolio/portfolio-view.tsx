import { type ReactElement, useEffect, useMemo } from "react";
import { formatOptions, joinOptions } from "../../functions/runtime/options.ts";
import { definePortfolioOptionsParameter } from "../../functions/portfolio/parameters.ts";
import { formatLocalDate, getLanguage, translate } from "../../messages/language.ts";
import { listViewTexts } from "../../messages/list-import.ts";
import { componentTexts } from "../../messages/pane.ts";
import { portfolioTexts } from "../../messages/portfolio.ts";
import { getLocalizedExampleMembers, layOutPortfolioValues, type PortfolioResults } from "../../sheets/portfolio.ts";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { OutputModeField } from "../components/output-mode-field.tsx";
import { JobProgress, useJob } from "../components/job.tsx";
import { Columns, Note, Section, Stack } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import { useFitsFormula } from "../components/use-fits-formula.ts";
import { useFieldsValid } from "../components/validity.tsx";
import { CorrectionNotices } from "../lists/list-answers.tsx";
import { ListCheck } from "../lists/list-check.tsx";
import { ListPicker } from "../lists/list-picker.tsx";
import { OpenQuestionsNote } from "../lists/list-questions.tsx";
import { formatListSources, type PickedList, useList } from "../lists/use-list.ts";
import { useRange } from "../ranges/use-range.ts";
import { resolveCallOptions, useAnnuityBasis } from "../state/annuity-options.ts";
import { updateInput } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { useTable } from "../state/tables.ts";
import { tryOrError } from "../state/try-or-error.ts";
import { useWorkbook } from "../state/workbook.ts";
import type { SheetRecipe } from "../worker/sheet-recipe.ts";
import { runInWorker } from "../worker/worker-client.ts";
import { countGridCells } from "../worker/read-input.ts";
import { reviewAssumptions } from "../../report/questions/portfolio-assumptions.ts";
import { memberDefaultsInput, membersInput, portfolioFormInput } from "./form.ts";
import { createMembersArgument, createPortfolioFormulas } from "./formulas.ts";
import { PortfolioFields } from "./portfolio-fields.tsx";
import { PaymentsChart, PortfolioTotalsPanel } from "./portfolio-results.tsx";
import type { ValuationRequest } from "./valuation.ts";

/** The example until the user picks a list, and nothing while hers cannot be read. */
function useMembers({ hasSource, parts, outcome }: PickedList): ValuationRequest["members"] | undefined {
  const language = getLanguage();
  return useMemo(() => {
    if (!hasSource) return language && { clean: getLocalizedExampleMembers() };
    if (!parts || !outcome?.clean) return undefined;
    return outcome.previews.length === 1 && outcome.previews[0].location === parts[0].location
      ? { part: { ...parts[0], otherSheets: undefined } }
      : { clean: outcome.clean.rows };
  }, [hasSource, parts, outcome, language]);
}

/** Whether pensions increase in a way that AVOE_ANNUITY has another default for. */
function differsInGrowthDefault(options: string): boolean {
  const { growth = 0, growthCarriesOver } = definePortfolioOptionsParameter().read(options);
  return growth !== 0 && growthCarriesOver === undefined;
}

export default function PortfolioView(): ReactElement {
  const basis = useAnnuityBasis();
  const table = useTable(basis.table);
  const inExcel = useWorkbook() !== undefined;
  const valid = useFieldsValid();
  const [form, defaults] = [useStore(portfolioFormInput), useStore(memberDefaultsInput)];
  const [day, isDateDefault] = [form.date ?? form.defaultDate, form.date === undefined];
  const options = joinOptions(
    resolveCallOptions(basis, table),
    `frequency=${basis.frequency}`,
    formatOptions(defaults),
    form.options.trim(),
    "total=true",
    `inputs=${getLanguage()}`,
  );
  const [curve, withdrawalScale] = [useRange(form.curve), useRange(form.withdrawalScale)];
  const lacksRange = [curve, withdrawalScale].some(({ source, picked }) => source && !picked);
  const interest = curve.picked?.grid ?? basis.interest;
  const withdrawal = withdrawalScale.picked?.grid ?? form.withdrawal;

  const list = useList(
    membersInput,
    "members",
    useMemo(() => ({ ...defaults, date: day, isDateDefault }), [defaults, day, isDateDefault]),
  );
  const [members, { outcome }, language] = [useMembers(list), list, getLanguage()];

  const entered = useMemo(() => ({ interest, options, withdrawal }), [interest, options, withdrawal]);
  // An answer shows no present value that rests on a field's last readable value.
  const measured = useMemo(
    () => (valid && !lacksRange ? { valuation: { table: table.argument, date: day, ...entered } } : {}),
    [valid, lacksRange, table, day, entered],
  );
  // The example has no mapping that could store an answer, so it takes any valid assumption.
  const review = useMemo(
    () => outcome && tryOrError(() => reviewAssumptions(entered, outcome.answers)),
    [outcome, entered],
  );
  const reviewed = review instanceof Error ? undefined : review;
  const questions = useMemo(
    () => outcome && [...outcome.questions, ...(reviewed?.questions ?? [])],
    [outcome, reviewed],
  );
  const hasQuestions = Boolean(questions?.length);
  const findings = outcome ? [...outcome.findings, ...(reviewed?.notes ?? [])] : [];
  const assumptions = reviewed?.assumptions ?? entered;

  const request = useMemo(
    () =>
      members && !hasQuestions && !lacksRange
        ? { table: table.argument, date: day, ...assumptions, members }
        : undefined,
    [members, hasQuestions, lacksRange, table, day, assumptions],
  );
  const job = useJob<{ readonly request: ValuationRequest; readonly results: PortfolioResults }>();
  const { start, cancel } = job;
  const result = valid && request && job.result?.request === request ? job.result.results : undefined;
  useEffect(() => {
    if (!request) return cancel();
    void start(async (pacing) => {
      if (table.table instanceof Error) throw table.table;
      if (review instanceof Error) throw review;
      const grid = "part" in request.members ? request.members.part.sheet.grid : request.members.clean;
      return { request, results: await runInWorker("valuePortfolio", request, countGridCells(grid), pacing) };
    });
  }, [start, cancel, table, request, review, language]);

  const fits = useFitsFormula(
    useMemo(() => (result ? [result] : []), [result]),
    layOutPortfolioValues,
  );
  const setup = useMemo(
    () => ({ tableName: table.name, table: table.inFormula, valuationDate: day, ...assumptions }),
    [table, day, assumptions],
  );
  const verbatim = outcome?.isVerbatim ? list.picks[0].picked : undefined;
  // Apart from the formulas, so that a long list is not hashed in the same render as its result.
  const membersArgument = useMemo(
    () => language && createMembersArgument(outcome, verbatim),
    [verbatim, outcome, language],
  );
  const formulas = useMemo(() => {
    const cells = { members: membersArgument, curve: curve.picked, withdrawalScale: withdrawalScale.picked };
    return result && createPortfolioFormulas(setup, table, cells, result);
  }, [setup, table, membersArgument, curve.picked, withdrawalScale.picked, result]);
  function createSheetRecipe(): SheetRecipe {
    const rows = outcome?.clean?.rows;
    const ownCells = verbatim && { members: { formula: verbatim.reference ?? "" }, rows: verbatim.grid.length };
    return {
      kind: "portfolio",
      cellCount: countGridCells(rows ?? []),
      setup: { ...setup, ...ownCells },
      results: result as PortfolioResults,
      isLive: inExcel && form.isLive && fits === true,
      list: rows && { name: "members", rows, findings, source: formatListSources(list) },
    };
  }
  return (
    <Columns>
      <Section>
        <ListPicker
          list={list}
          label={translate(portfolioTexts.members)}
          hint={translate(portfolioTexts.membersHint)}
          review={{ questions, measured }}
        />
        <PortfolioFields date={day} curve={curve} withdrawalScale={withdrawalScale} />
      </Section>
      <Stack>
        {valid && outcome?.clean && (
          <Section title={translate(listViewTexts.check)}>
            <ListCheck findings={findings} />
          </Section>
        )}
        <Section title={translate(portfolioTexts.totals)}>
          {!list.hasSource && <Notice>{translate(portfolioTexts.exampleShown)}</Notice>}
          {hasQuestions && <OpenQuestionsNote />}
          {valid ? <JobProgress job={job} /> : <Note>{translate(componentTexts.correctFields)}</Note>}
          {reviewed && <CorrectionNotices list={list} usedKeys={reviewed.usedKeys} />}
          {result && formulas && (
            <>
              <strong>{translate(portfolioTexts.valuedAt, { date: formatLocalDate(day) })}</strong>
              <PortfolioTotalsPanel results={result} formula={formulas.values} sheetRows={outcome?.clean?.sheetRows} />
              {differsInGrowthDefault(setup.options) && <Note>{translate(portfolioTexts.growthCarriesOver)}</Note>}
            </>
          )}
          {inExcel && (
            <OutputModeField
              isLive={form.isLive}
              fits={fits !== false}
              onChange={(isLive) => updateInput(portfolioFormInput, { isLive })}
            />
          )}
          <ExportSheetsButton
            disabled={!result || fits === undefined}
            fileName={translate(portfolioTexts.valuationSheet)}
            label={translate(list.hasSource ? portfolioTexts.write : portfolioTexts.insertExample)}
            downloadLabel={list.hasSource ? undefined : translate(portfolioTexts.downloadExample)}
            sheets={createSheetRecipe}
          />
        </Section>
        {result?.payments && formulas && <PaymentsChart payments={result.payments} formula={formulas.payments} />}
      </Stack>
    </Columns>
  );
}
