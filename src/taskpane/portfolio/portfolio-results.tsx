import { type ReactElement, useMemo, useState } from "react";
import { formatTotalRemark } from "../../functions/portfolio/layout.ts";
import { PENSION_KINDS } from "../../kernel/obligation/exits.ts";
import { METHOD_FIGURES, type MethodFigure } from "../../kernel/obligation/views/all-methods.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { translate } from "../../messages/language.ts";
import { fieldTexts } from "../../messages/lists.ts";
import { basisTexts } from "../../messages/pane.ts";
import { figureTexts, portfolioTexts } from "../../messages/portfolio.ts";
import type { PortfolioResults } from "../../sheets/portfolio.ts";
import type { Formula } from "../../sheets/sheet.ts";
import { type PaymentYear, sumPaymentYears } from "../../valuation/disclosures.ts";
import { computeTotal, type Figure, getFigure, listMemberIndices } from "../../valuation/figure-table.ts";
import type { MemberValueTable } from "../../valuation/member-values.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { Chart } from "../components/chart.tsx";
import { DataTable } from "../components/data-table.tsx";
import { SelectField } from "../components/fields.tsx";
import { formatNumber } from "../components/format.ts";
import { FormulaList, type LabelledFormula } from "../components/formula-list.tsx";
import { Disclosure, Note, Section } from "../components/layout.tsx";
import { useMessageLabels } from "../components/message-labels.ts";
import { Notice } from "../components/messages.tsx";

const MAX_DISPLAYED_ERRORS = 50;

function toDisplayCell(figure: Figure): number | string {
  return typeof figure === "number" ? figure : "–";
}

/** Why a method has no figures at all. The Gegenwartswert can start from the promise or the entry. */
function formatAbsentMethodsNote({ resultKeys }: MemberValueTable): string | undefined {
  const figures = METHOD_FIGURES.filter((key) => !resultKeys.includes(key)).map((key) => figureTexts[key]);
  return figures.length > 0
    ? translate(portfolioTexts.needsColumn, { figures, column: fieldTexts.entryDate })
    : undefined;
}

/** One figure at a time, since the pane has no room for all nine beside each other. */
function ByMember({ values, formula }: { readonly values: MemberValueTable; readonly formula: Formula }): ReactElement {
  const [figure, setFigure] = useState<MethodFigure>("presentValue");
  const rows = useMemo(
    () =>
      listMemberIndices(values).map((index) => [
        String(values.ids[index]),
        toDisplayCell(getFigure(values, "age", index)),
        toDisplayCell(getFigure(values, figure, index)),
      ]),
    [values, figure],
  );
  const columns = [
    translate(fieldTexts.id),
    translate(basisTexts.age),
    { header: translate(portfolioTexts.amount), decimals: 2 },
  ];
  return (
    <>
      <SelectField
        label={translate(portfolioTexts.figure)}
        value={figure}
        choices={toSelectChoices(figureTexts)}
        onChange={setFigure}
      />
      <DataTable
        label={translate(portfolioTexts.members)}
        columns={columns}
        rows={rows}
        getSource={(row, column) => ({ formula, row: rows[row][0], column: column === 1 ? "age" : figure })}
      />
    </>
  );
}

/** The index of each faulty member's row, and her position among the members. */
function listFaults(values: MemberValueTable): { readonly index: number; readonly position: number }[] {
  if (!values.errors.some(Boolean)) return [];
  return listMemberIndices(values).flatMap((index, position) => (values.errors[index] ? { index, position } : []));
}

interface TotalsProps {
  readonly results: PortfolioResults;
  readonly formula: LabelledFormula;
  /** Each member's row on the user's sheet. */
  readonly sheetRows?: readonly number[];
}

export function PortfolioTotalsPanel({
  results: { values, conventions },
  formula,
  sheetRows,
}: TotalsProps): ReactElement {
  const labelMessage = useMessageLabels();
  const faults = useMemo(() => listFaults(values), [values]);
  const faultRows = faults
    .slice(0, MAX_DISPLAYED_ERRORS)
    .map(({ index, position }) => [
      sheetRows?.[position] ?? position + 2,
      `${values.ids[index]}: ${labelMessage(formatErrorMessage(values.errors[index]))}`,
    ]);
  const rows = useMemo(() => METHOD_FIGURES.map((key) => computeTotal(values, key)), [values]).map(
    (total, position) => [translate(figureTexts[METHOD_FIGURES[position]]), toDisplayCell(total)],
  );
  const absentMethods = formatAbsentMethodsNote(values);
  const remark = formatTotalRemark(values);
  return (
    <>
      {faults.length > 0 && (
        <Notice intent="error">{translate(portfolioTexts.faulty, { count: faults.length })}</Notice>
      )}
      {faults.length > 0 && (
        <DataTable
          label={translate(portfolioTexts.reason)}
          columns={[translate(portfolioTexts.row), translate(portfolioTexts.reason)]}
          rows={faultRows}
          maxHeight={200}
        />
      )}
      <DataTable
        label={translate(portfolioTexts.totals)}
        columns={[
          translate(portfolioTexts.figure),
          { header: translate(portfolioTexts.amount), decimals: 2, align: "right" },
        ]}
        rows={rows}
        getSource={(row) => ({ formula: formula.formula, row: "total", column: METHOD_FIGURES[row] })}
      />
      {absentMethods && <Note>{absentMethods}</Note>}
      {faults.length === 0 && remark !== "" && <Note>{remark}</Note>}
      <Note>{conventions.join(" ")}</Note>
      <Note>{translate(portfolioTexts.taxNote)}</Note>
      <Disclosure title={translate(portfolioTexts.byMember)}>
        <ByMember values={values} formula={formula.formula} />
      </Disclosure>
      <FormulaList formulas={[formula]} />
    </>
  );
}

interface PaymentsProps {
  readonly payments: readonly PaymentYear[];
  readonly formula: LabelledFormula;
}

export function PaymentsChart({ payments, formula }: PaymentsProps): ReactElement {
  return (
    <Section title={translate(portfolioTexts.payments)}>
      <Chart
        label={translate(portfolioTexts.payments)}
        x={payments.map(({ year }) => year)}
        xLabel={translate(portfolioTexts.year)}
        yLabel={translate(portfolioTexts.amount)}
        format={(amount) => formatNumber(amount, 0)}
        series={PENSION_KINDS.map((kind) => ({
          label: translate(figureTexts[kind]),
          values: payments.map((year) => year[kind]),
        }))}
        sources={PENSION_KINDS.map((column) => ({ formula: formula.formula, column }))}
      />
      <FormulaList formulas={[formula]} />
      <Note>
        {translate(portfolioTexts.duration, { years: formatNumber(sumPaymentYears(payments, "duration"), 2) })}
      </Note>
    </Section>
  );
}
