import { type ReactElement, useState } from "react";
import * as v from "valibot";
import { getGridSize } from "../../cells/addresses.ts";
import { compareTexts } from "../../messages/basis.ts";
import { annuityBenefitTexts, calculatorTexts, stateTexts } from "../../messages/calculator.ts";
import { translate } from "../../messages/language.ts";
import { basisTexts, componentTexts, groupTexts, rateTexts } from "../../messages/pane.ts";
import { AVOE1999P_GROUPS } from "../../published/avoe1999p.ts";
import { AnnuityOptionsPanel } from "../calculator/annuity-options.tsx";
import { evaluateRatesCall, type MemberState, VALUE_DECIMALS } from "../calculator/values.ts";
import { BasisFields, toSelectChoices } from "../components/basis-fields.tsx";
import { Chart } from "../components/chart.tsx";
import { DataTable, type DataTableCell, type DataTableColumn } from "../components/data-table.tsx";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { SelectField } from "../components/fields.tsx";
import { formatPercent } from "../components/format.ts";
import { FormulaList } from "../components/formula-list.tsx";
import { listTableRanges } from "../components/formula-ranges.ts";
import { Columns, FieldGrid, Note, Section, Stack } from "../components/layout.tsx";
import { Message } from "../components/messages.tsx";
import { TablePicker } from "../components/table-picker.tsx";
import { useFieldsValid } from "../components/validity.tsx";
import { useAnnuityBasis } from "../state/annuity-options.ts";
import { hasGroups, type SelectedBasis, updateBasis } from "../state/basis.ts";
import { defineInput } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { useTable } from "../state/tables.ts";
import { useWorkbook } from "../state/workbook.ts";
import {
  alignRatesByAge,
  buildComparisonSheets,
  type ComparisonSide,
  type ComparisonSides,
  computeValueChanges,
  formatSideTitle,
  listComparisonNotes,
  type ValueChange,
} from "./comparison.ts";

type Choice = Pick<SelectedBasis, "table" | "group">;

/** Side B. Until the user chooses it, it is the other built-in table. */
const otherSideInput = defineInput<Choice | undefined>(
  "compare.other",
  v.optional(v.object({ table: v.string(), group: v.picklist(AVOE1999P_GROUPS) })),
  undefined,
);

const formatShare = (share: number): string => formatPercent(share, 0);

function SideFields({
  side: { letter, basis, table },
  onChange,
}: {
  readonly side: ComparisonSide;
  onChange(change: Partial<Choice>): void;
}): ReactElement {
  return (
    <>
      <TablePicker
        label={translate(compareTexts.table, { side: letter })}
        value={basis.table}
        onChange={(id) => onChange({ table: id })}
      />
      {hasGroups(table) && (
        <SelectField
          label={translate(compareTexts.group, { side: letter })}
          value={basis.group}
          choices={toSelectChoices(groupTexts)}
          onChange={(group) => onChange({ group })}
        />
      )}
    </>
  );
}

function Changes({ sides }: { readonly sides: ComparisonSides }): ReactElement {
  const live = useWorkbook() !== undefined;
  const changes = computeValueChanges(sides);
  const rowOf = ({ benefit, answers, change }: ValueChange): DataTableCell[] => [
    `${translate(annuityBenefitTexts[benefit])} (${benefit})`,
    ...answers.map(({ result }) => (result instanceof Error ? "–" : result)),
    change ?? "–",
  ];
  const columns = (state: MemberState): (string | DataTableColumn)[] => [
    translate(stateTexts[state]),
    ...sides.map(({ letter }): DataTableColumn => ({ header: letter, decimals: VALUE_DECIMALS, align: "right" })),
    { header: "± %", format: (change) => formatPercent(change, 1, true).replace(/\s?%/, ""), align: "right" },
  ];
  const formulas = changes.flatMap(({ state, benefit, answers }) =>
    sides.flatMap(({ letter, table }, index) => {
      const { result, formula } = answers[index];
      const label = `${letter}: ${benefit}, ${translate(stateTexts[state])}: ${translate(annuityBenefitTexts[benefit])}`;
      return result instanceof Error ? [] : [{ label, formula, ranges: listTableRanges(table) }];
    }),
  );
  return (
    <Section title={translate(compareTexts.changes)}>
      {[...Map.groupBy(changes, ({ state }) => state)].map(([state, stateChanges]) => (
        <DataTable
          key={state}
          fitted
          label={translate(stateTexts[state])}
          columns={columns(state)}
          rows={stateChanges.map(rowOf)}
          getSource={(row, column) => stateChanges[row].answers[column - 1]}
        />
      ))}
      <FormulaList formulas={formulas} />
      {listComparisonNotes(sides, changes).map((reason) => (
        <Note key={reason}>
          <Message text={reason} />
        </Note>
      ))}
      <ExportSheetsButton
        appearance="secondary"
        fileName={translate(compareTexts.sheet)}
        sheets={() => buildComparisonSheets(sides, live)}
      />
    </Section>
  );
}

function Rates({ sides }: { readonly sides: ComparisonSides }): ReactElement {
  const [kind, setKind] = useState<keyof typeof rateTexts>("qp");
  const { ages, rates } = alignRatesByAge(sides, kind);
  const shares = rates[0].map((from, index) => (rates[1][index] ?? NaN) / (from ?? NaN));
  const calls = sides.map(({ basis, table }) => evaluateRatesCall(basis, table));
  const formulas = sides.flatMap((side, index) => {
    const { result, formula } = calls[index];
    if (result instanceof Error) return [];
    const label = `${side.letter}: ${formatSideTitle(side)}`;
    return [{ label, formula, spill: getGridSize(result), ranges: listTableRanges(side.table) }];
  });
  const axis = { x: ages, xLabel: translate(basisTexts.age), readAt: sides[0].basis.age };
  return (
    <Section title={translate(calculatorTexts.rates)}>
      <SelectField
        label={translate(compareTexts.rate)}
        value={kind}
        choices={toSelectChoices(rateTexts)}
        onChange={setKind}
      />
      {rates.flat().some(Boolean) ? (
        <Chart
          {...axis}
          log
          label={translate(compareTexts.ratesChart, { rate: kind })}
          yLabel={translate(calculatorTexts.probability)}
          series={sides.map((side, index) => ({
            label: `${side.letter}: ${formatSideTitle(side)}`,
            values: rates[index],
          }))}
          sources={calls.map(({ formula }) => ({ formula, column: kind }))}
        />
      ) : (
        <Note>{translate(compareTexts.noRates)}</Note>
      )}
      {shares.some((share) => Number.isFinite(share) && share > 0) && (
        <Chart
          {...axis}
          height={160}
          label={translate(compareTexts.ratio)}
          yLabel="B / A"
          format={formatShare}
          series={[{ label: translate(compareTexts.ratio), values: shares, colour: 2 }]}
        />
      )}
      <FormulaList formulas={formulas} />
    </Section>
  );
}

export default function CompareView(): ReactElement {
  const basis = useAnnuityBasis();
  const other = useStore(otherSideInput) ?? {
    table: basis.table === "AT2008" ? "AVOE1999P" : "AT2008",
    group: basis.group,
  };
  const sides: ComparisonSides = [
    { letter: "A", basis, table: useTable(basis.table) },
    { letter: "B", basis: { ...basis, ...other }, table: useTable(other.table) },
  ];
  const ready = useFieldsValid() && sides.every(({ table }) => !(table.table instanceof Error));
  const changers = [updateBasis, (change: Partial<Choice>): void => otherSideInput.set({ ...other, ...change })];
  return (
    <Columns>
      <Stack>
        <Section>
          {sides.map((side, index) => (
            <FieldGrid key={side.letter}>
              <SideFields side={side} onChange={changers[index]} />
            </FieldGrid>
          ))}
          <BasisFields
            tables={sides.map(({ table }) => table)}
            fields={["years", "sex", "spouseBirthYear", "interest", "pensionAge", "frequency", "selectAge"]}
          />
          <AnnuityOptionsPanel />
        </Section>
        {ready ? (
          <Changes sides={sides} />
        ) : (
          <Section>
            <Note>{translate(componentTexts.correctFields)}</Note>
          </Section>
        )}
      </Stack>
      <div hidden={!ready}>
        <Rates sides={sides} />
      </div>
    </Columns>
  );
}
