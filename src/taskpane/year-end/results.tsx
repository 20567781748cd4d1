import { type ReactElement, useEffect, useMemo } from "react";
import { getGridSize } from "../../cells/addresses.ts";
import type { Grid } from "../../cells/cell.ts";
import { isGrid } from "../../functions/runtime/arguments.ts";
import { layOutExplanation, layOutProvisions, PROVISION_COLUMNS } from "../../functions/year-end/layout.ts";
import { getCalendarYear } from "../../kernel/calendar.ts";
import type { Job } from "../../kernel/job.ts";
import { DEFAULT_VALUATION_RULES } from "../../kernel/obligation/valuation.ts";
import { formatLocalDate, translate } from "../../messages/language.ts";
import { reportSheetNames, reportTexts, stepTexts } from "../../messages/report.ts";
import { staffBenefitTexts, standardTexts } from "../../messages/year-end.ts";
import { yearEndTexts as texts } from "../../messages/year-end-view.ts";
import type { ProvisionExplanation } from "../../report/explanation.ts";
import type { YearInputs } from "../../report/inputs.ts";
import { type CaseResult, getReportedProvision, type YearEndReport } from "../../report/report.ts";
import { resolveSettingKeys } from "../../report/settings.ts";
import { buildExplanationRows, formatExplanationTitle } from "../../report/sheets/explanation.ts";
import type { FormulaArgument } from "../../sheets/formula.ts";
import { DataTable } from "../components/data-table.tsx";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { CheckField, TextField } from "../components/fields.tsx";
import { formatNumber } from "../components/format.ts";
import { FormulaList, type LabelledFormula } from "../components/formula-list.tsx";
import { FormulaBox } from "../components/insert-button.tsx";
import { OutputModeField } from "../components/output-mode-field.tsx";
import { JobProgress, useJob } from "../components/job.tsx";
import { Disclosure, Note } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import { useFitsFormula } from "../components/use-fits-formula.ts";
import { useWorkbook } from "../state/workbook.ts";
import { runInWorker } from "../worker/worker-client.ts";
import { countGridCells } from "../worker/read-input.ts";
import { type CaseFormulaFactory, createCaseFormulaFactory } from "./formulas.ts";

const SHOWN_STEPS = ["event", "age", "provision"] as const;

interface FormulaProps {
  readonly createFormula: CaseFormulaFactory;
}

/** The benefits stand above each other, since three columns of large amounts do not fit beside their names. */
function Totals({ report, createFormula }: FormulaProps & { readonly report: YearEndReport }): ReactElement {
  function createTotalFormula(result: CaseResult): LabelledFormula {
    const { benefit, standard, heldBack } = result;
    return {
      ...createFormula(result),
      label: `${translate(staffBenefitTexts[benefit])}, ${translate(standardTexts[standard])}`,
      spill: { rows: report.inputs.members.length + 1, columns: PROVISION_COLUMNS.length },
      note: heldBack ? translate(texts.heldBack, { amount: formatNumber(heldBack, 2) }) : undefined,
    };
  }
  return (
    <>
      {[...Map.groupBy(report.results, ({ benefit }) => benefit)].map(([benefit, results]) => (
        <DataTable
          key={benefit}
          label={translate(staffBenefitTexts[benefit])}
          columns={[
            translate(staffBenefitTexts[benefit]),
            { header: translate(reportTexts.provision), decimals: 2, align: "right" },
          ]}
          rows={results.map((result) => {
            const total = getReportedProvision(result);
            return [translate(standardTexts[result.standard]), total instanceof Error ? "–" : total || 0];
          })}
          getSource={(row) =>
            results[row].heldBack ? undefined : { ...createFormula(results[row]), row: "total", column: "provision" }
          }
        />
      ))}
      <FormulaList formulas={report.results.map(createTotalFormula)} />
    </>
  );
}

/** The one default that the form does not show, and where the report states the rest. */
function conventionsOf({ cases, settings }: YearInputs): string {
  const frequencies = cases
    .filter(({ benefit }) => benefit === "pension")
    .map((asked) =>
      Number(settings[resolveSettingKeys(settings, asked).frequency] ?? DEFAULT_VALUATION_RULES.frequency),
    );
  const stated = translate(texts.statedIn, { first: reportSheetNames.assumptions, second: reportSheetNames.methods });
  return frequencies.length > 0
    ? `${translate(texts.paidTimes, { frequency: [...new Set(frequencies)] })} ${stated}`
    : stated;
}

function Steps({
  explanation,
  createFormula,
}: FormulaProps & { readonly explanation: ProvisionExplanation }): ReactElement {
  const { id, steps } = explanation;
  const shown = createFormula(explanation, id);
  const title = formatExplanationTitle(explanation);
  const columns = SHOWN_STEPS.map((key) => ({
    header: translate(stepTexts[key]),
    decimals: key === "provision" ? 2 : 1,
  }));
  return (
    <Disclosure title={title}>
      <DataTable
        label={title}
        columns={columns}
        rows={buildExplanationRows(explanation, SHOWN_STEPS)}
        maxHeight={260}
        getSource={(row, column) => ({
          formula: shown.formula,
          row: steps[row]?.row ?? "total",
          column: SHOWN_STEPS[column],
        })}
      />
      <FormulaBox {...shown} spill={getGridSize(layOutExplanation(steps, true))} appearance="secondary" />
    </Disclosure>
  );
}

interface Props {
  readonly report: YearEndReport;
  /** How a formula refers to the table, if it stands in the workbook. */
  readonly tableInWorkbook: FormulaArgument;
  readonly delivery: ReportExportOptions;
  onChange(delivery: ReportExportOptions): void;
}

/** These outlast a report, which is computed anew after each change. */
export interface ReportExportOptions {
  readonly isLive: boolean;
  /** Until the user chooses, it is as in last year's report. */
  readonly keepsTable?: boolean;
  readonly explained: string;
}

function layOutCaseResult({ provisions }: CaseResult): Job<Grid> {
  return layOutProvisions(provisions, true);
}

export function YearEndResultsPanel({ report, tableInWorkbook, delivery, onChange }: Props): ReactElement {
  const { inputs, previous, isComplete } = report;
  const inExcel = useWorkbook() !== undefined;
  const { start, cancel, ...explaining } = useJob<ProvisionExplanation[]>();
  const id = delivery.explained.trim();
  useEffect(() => {
    if (id === "") return cancel();
    void start((pacing) => runInWorker("explainMember", { inputs, id }, countGridCells(inputs.members), pacing));
  }, [start, cancel, inputs, id]);

  const createFormula = useMemo(() => createCaseFormulaFactory(inputs, tableInWorkbook), [inputs, tableInWorkbook]);
  const fits = useFitsFormula(report.results, layOutCaseResult);
  const keepsTable = delivery.keepsTable ?? !previous?.omitsTable;
  const hasOwnTable = isGrid(inputs.table?.argument);
  const hadOtherOwnTable = isGrid(previous?.table?.argument) && previous.table.mark !== inputs.table?.mark;
  // Live formulas need both years' tables somewhere in the workbook.
  const lacksTable = !keepsTable && ((hasOwnTable && tableInWorkbook === undefined) || hadOtherOwnTable);
  const isLive = inExcel && delivery.isLive && fits === true && !lacksTable;
  const layout = {
    isLive,
    omitsTable: !keepsTable,
    table: tableInWorkbook,
    explanations: explaining.result,
  };
  return (
    <>
      {!isComplete && <Notice intent="error">{translate(reportTexts.incomplete)}</Notice>}
      <strong>{translate(texts.valuedAt, { date: formatLocalDate(inputs.date) })}</strong>
      <Totals report={report} createFormula={createFormula} />
      <Note>
        {inputs.table && `${translate(texts.valuedOn, { name: inputs.table.name })} `}
        {conventionsOf(inputs)}
      </Note>
      <TextField
        label={translate(texts.explain)}
        hint={translate(texts.explainHint)}
        value={delivery.explained}
        onChange={(explained) => onChange({ ...delivery, explained })}
      />
      <JobProgress job={{ ...explaining, start, cancel }} />
      {explaining.result?.map((explanation) => (
        <Steps key={formatExplanationTitle(explanation)} explanation={explanation} createFormula={createFormula} />
      ))}
      {inExcel && (
        <OutputModeField
          isLive={delivery.isLive}
          fits={fits !== false}
          onChange={(isLive) => onChange({ ...delivery, isLive })}
        />
      )}
      {inExcel && delivery.isLive && lacksTable && <Notice intent="warning">{translate(texts.liveNeedsTable)}</Notice>}
      {(hasOwnTable || hadOtherOwnTable) && (
        <CheckField
          label={translate(texts.keepTable)}
          value={keepsTable}
          onChange={(keepsTable) => onChange({ ...delivery, keepsTable })}
        />
      )}
      {hasOwnTable && <Note>{translate(texts.keepTableNote)}</Note>}
      <ExportSheetsButton
        label={translate(texts.write)}
        downloadLabel={translate(texts.download)}
        disabled={explaining.running || fits === undefined}
        fileName={translate(reportTexts.fileName, { year: getCalendarYear(inputs.date) })}
        sheets={() => ({ kind: "report", cellCount: countGridCells(inputs.members), report, layout })}
      />
    </>
  );
}
