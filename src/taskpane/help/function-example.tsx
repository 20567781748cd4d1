import { type ReactElement, useEffect } from "react";
import { formatColumnLetters } from "../../cells/addresses.ts";
import type { Grid } from "../../cells/cell.ts";
import { isGrid, type Result } from "../../functions/runtime/arguments.ts";
import type { FunctionDeclaration, WorksheetFunction } from "../../functions/runtime/define-function.ts";
import { functionListTexts } from "../../messages/help.ts";
import { translate } from "../../messages/language.ts";
import {
  buildExampleCells,
  buildFunctionExampleSheet,
  createExampleFormula,
  formatExampleRangeLabel,
  getResultSize,
} from "../../sheets/function-example.ts";
import { DataTable, ResultTable } from "../components/data-table.tsx";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { formatCell } from "../components/format.ts";
import { formatFormulaForLocale, FormulaBox, InsertButton } from "../components/insert-button.tsx";
import { JobProgress, useJob } from "../components/job.tsx";
import { Code, Disclosure, Note, Section } from "../components/layout.tsx";
import { useWorkbook } from "../state/workbook.ts";

const PREVIEW_HEIGHT = 200;

function Preview({ label, grid }: { readonly label: string; readonly grid: Grid }): ReactElement {
  const width = Math.max(...grid.map((row) => row.length));
  const hasHeader = grid.length > 1 && grid[0].length === width && grid[0].every((cell) => typeof cell === "string");
  if (hasHeader) return <ResultTable isPreview showsKeys label={label} grid={grid} maxHeight={PREVIEW_HEIGHT} />;
  return (
    <DataTable
      isPreview
      label={label}
      columns={Array.from({ length: width }, (_, column) => formatColumnLetters(column))}
      rows={grid}
      maxHeight={PREVIEW_HEIGHT}
    />
  );
}

function Outcome({ result }: { readonly result: Result }): ReactElement {
  if (!Array.isArray(result)) {
    return (
      <div>
        {translate(functionListTexts.result)}: <strong>{formatCell(result)}</strong>
      </div>
    );
  }
  return (
    <>
      <Note>{translate(functionListTexts.resultSize, { ...getResultSize(result) })}</Note>
      <Preview label={translate(functionListTexts.result)} grid={result} />
    </>
  );
}

function RangeArguments({ declaration }: { readonly declaration: FunctionDeclaration }): ReactElement {
  return (
    <>
      {declaration.example.map(
        (argument, position) =>
          isGrid(argument) && (
            <Disclosure key={position} title={formatExampleRangeLabel(declaration, position)}>
              <Preview label={formatExampleRangeLabel(declaration, position)} grid={argument} />
            </Disclosure>
          ),
      )}
    </>
  );
}

/** The example is calculated first, because the size of its result tells how much room the formula needs. */
export function FunctionExample({ known }: { readonly known: WorksheetFunction }): ReactElement {
  const { declaration } = known;
  const inExcel = useWorkbook() !== undefined;
  const job = useJob<Result>();
  const { start, result } = job;
  useEffect(() => void start(() => known.start(known.declaration.example)), [start, known]);

  const formula = createExampleFormula(declaration, (_, position) => declaration.parameters[position].name);
  const spill = getResultSize(result ?? "");
  const disabled = result === undefined;
  return (
    <Section title={translate(functionListTexts.example)}>
      {declaration.example.some(isGrid) ? (
        <>
          <Code>{formatFormulaForLocale(formula)}</Code>
          <RangeArguments declaration={declaration} />
          <InsertButton
            disabled={disabled}
            insert={(workbook) =>
              workbook.insertCells((origin) => buildExampleCells(declaration, spill, origin), spill)
            }
          />
        </>
      ) : (
        <FormulaBox formula={formula} spill={spill} disabled={disabled} />
      )}
      {inExcel && Array.isArray(result) && (
        <ExportSheetsButton
          appearance="secondary"
          label={translate(functionListTexts.onNewSheet)}
          fileName={declaration.name}
          sheets={() => [buildFunctionExampleSheet(declaration, result)]}
        />
      )}
      <JobProgress job={job} cancellable={false} />
      {result !== undefined && <Outcome result={result} />}
    </Section>
  );
}
