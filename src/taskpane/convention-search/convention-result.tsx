import { type ReactElement, useEffect, useMemo, useState } from "react";
import { getGridSize } from "../../cells/addresses.ts";
import type { Value } from "../../cells/cell.ts";
import {
  buildDifferenceRows,
  buildRankingRows,
  formatConventionOptions,
  formatSearchVerdict,
  type SearchOutcome,
} from "../../functions/convention-search/search.ts";
import type { ConventionCandidate } from "../../kernel/convention-search/conventions.ts";
import { withSpouseBirthYear } from "../../kernel/valuation/conventions.ts";
import { conventionTexts as texts } from "../../messages/convention-search.ts";
import { translate } from "../../messages/language.ts";
import { migrationSheetTexts as headers } from "../../messages/migration.ts";
import { buildConventionSheets } from "../../sheets/convention-search.ts";
import { createCallFormula } from "../../sheets/formula.ts";
import type { Formula } from "../../sheets/sheet.ts";
import { DataTable } from "../components/data-table.tsx";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { SelectField } from "../components/fields.tsx";
import { CreateHandlePrompt } from "../components/create-handle-prompt.tsx";
import { FormulaList } from "../components/formula-list.tsx";
import { createRangeArgument, listTableRanges } from "../components/formula-ranges.ts";
import { FormulaBox } from "../components/insert-button.tsx";
import { JobProgress, useJob } from "../components/job.tsx";
import { Disclosure, Note, Section } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import type { PickedRange } from "../ranges/range-source.ts";
import type { PaneTable } from "../state/tables.ts";
import type { SearchRequest } from "./search-request.ts";

/** The headers of the functions' results, by the columns of the tables on the screen. */
const RANKING_COLUMNS = ["rank", "options", "rowsMet", "largestDifference"];
const DIFFERENCE_COLUMNS = ["age", "old", "new", "met"];

function described({
  frequency,
  approximation,
  timing,
  period,
  ageShift,
  invalidsRetire,
  betweenAges,
}: ConventionCandidate): string {
  return [
    translate(texts.payments, { frequency }),
    translate(texts[timing]),
    frequency > 1 &&
      (approximation === "exact" ? translate(texts.exact) : translate(texts.order, { order: Number(approximation) })),
    period !== undefined && translate(texts.period, { period }),
    ageShift !== 0 && translate(texts.shift, { shift: ageShift > 0 ? `+${ageShift}` : `−${-ageShift}` }),
    betweenAges && translate(betweenAges === "exact" ? texts.fromExactAge : texts.interpolated),
    !invalidsRetire && translate(texts.invalidsStay),
  ]
    .filter(Boolean)
    .join(", ");
}

function firstRowFormula(outcome: SearchOutcome, convention: ConventionCandidate, table: PaneTable): Formula {
  const { sex, birthYear, age, interest, benefit, pensionAge, spouseBirthYear, amount } = outcome.search.results[0];
  const options = formatConventionOptions(
    { ...outcome, options: withSpouseBirthYear(outcome.options, spouseBirthYear) },
    convention,
  );
  const annuity = createCallFormula(
    "AVOE_ANNUITY",
    table.inFormula,
    sex,
    birthYear,
    age,
    interest,
    benefit,
    pensionAge,
    convention.frequency,
    options || undefined,
  );
  return amount === 1 ? annuity : { formula: `${amount}*${annuity.formula}` };
}

interface Props {
  readonly outcome: SearchOutcome;
  readonly request: SearchRequest;
  readonly oldResults: PickedRange;
  /** A description of what was compared, for the sheet. */
  readonly basis: string;
}

export function ConventionResult({ outcome, request, oldResults, basis }: Props): ReactElement {
  const { fits, fitting } = outcome;
  const [rank, setRank] = useState(1);
  const rows = useJob<Value[][]>();
  const { start, result: differences } = rows;
  useEffect(() => void start(() => buildDifferenceRows(outcome, rank)), [start, outcome, rank]);

  const choices = fits.map(({ convention }, index) => ({
    value: index + 1,
    label: `${translate(texts.rank)} ${index + 1}: ${described(convention)}`,
  }));
  const { table } = request;
  const rangeTitle = translate(texts.oldResults);
  const cells = useMemo(() => createRangeArgument(rangeTitle, oldResults), [rangeTitle, oldResults]);
  const ranges = [...listTableRanges(table), ...cells.ranges];
  const args = [table.inFormula, cells.argument, ...request.args, undefined, request.options || undefined];
  const annuityFormula = firstRowFormula(outcome, fits[rank - 1].convention, table);
  const rankingFormula = createCallFormula("AVOE_RECONCILE", ...args);
  const rowsFormula = createCallFormula("AVOE_RECONCILE_ROWS", ...args, rank);
  const rowsTitle = translate(texts.rowsOfRank, { rank });
  return (
    <Section title={translate(texts.result)}>
      <Notice intent={fitting === 1 ? "success" : fitting === 0 ? "warning" : "info"}>
        {formatSearchVerdict(outcome)}
      </Notice>
      <SelectField
        label={translate(texts.shown)}
        hint={described(fits[rank - 1].convention)}
        value={rank}
        choices={choices}
        onChange={setRank}
      />
      <Note>{translate(texts.inFormula)}</Note>
      <FormulaBox formula={annuityFormula} ranges={listTableRanges(table)} appearance="secondary" />
      <CreateHandlePrompt table={table} />
      <Disclosure title={translate(texts.ranking)}>
        <DataTable
          label={translate(texts.ranking)}
          columns={[translate(texts.rank), translate(texts.shown), translate(texts.rowsMet), translate(texts.largest)]}
          rows={fits.map(({ convention, rowsMet, largestDifference }, index) => [
            index + 1,
            described(convention),
            rowsMet,
            Number(largestDifference.toPrecision(2)),
          ])}
          getSource={(row, column) => ({ formula: rankingFormula, row: row + 1, column: RANKING_COLUMNS[column] })}
        />
        <FormulaBox
          formula={rankingFormula}
          spill={getGridSize(buildRankingRows(outcome))}
          ranges={ranges}
          appearance="secondary"
        />
      </Disclosure>
      <JobProgress job={rows} cancellable={false} />
      {differences && (
        <Section title={rowsTitle}>
          <DataTable
            label={rowsTitle}
            columns={[translate(headers.age), translate(headers.old), translate(headers.new), translate(texts.met)]}
            rows={differences
              .slice(1)
              .map(([, , , age, , old, ours, , , met]) => [age, old, ours, translate(met ? texts.yes : texts.no)])}
            getSource={(row, index) => {
              const column = DIFFERENCE_COLUMNS[index];
              if (row === 0 && column === "new") return { formula: annuityFormula };
              return { formula: rowsFormula, row: differences[row + 1][0] as number, column };
            }}
          />
          <FormulaList
            formulas={[{ label: rowsTitle, formula: rowsFormula, spill: getGridSize(differences), ranges }]}
          />
          <ExportSheetsButton
            fileName={translate(texts.sheet)}
            sheets={() => buildConventionSheets(outcome, rank, differences, basis)}
          />
        </Section>
      )}
    </Section>
  );
}
