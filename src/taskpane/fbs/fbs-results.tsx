import { type ReactElement, useState } from "react";
import type { Cell, Grid } from "../../cells/cell.ts";
import { findColumnLabel } from "../../messages/column-labels.ts";
import { fbsTexts as texts } from "../../messages/fbs.ts";
import { translate } from "../../messages/language.ts";
import { formatFbsFactorLabel } from "../../sheets/fbs.ts";
import { DataTable, type DataTableColumn } from "../components/data-table.tsx";
import { SelectField } from "../components/fields.tsx";
import { formatNumber, formatPercent } from "../components/format.ts";
import { FormulaList, type LabelledFormula } from "../components/formula-list.tsx";
import { Note } from "../components/layout.tsx";
import type { FbsPensionFormulas } from "./formulas.ts";

const FACTOR_DECIMALS = 5;

interface SupplementProps {
  /** From FBS_PENSION, with its row of totals. */
  readonly lines: Grid;
  readonly formulas: FbsPensionFormulas;
}

export function FbsSupplementTables({ lines: [header, ...rows], formulas }: SupplementProps): ReactElement {
  const [year, revalued, factor, share, monthly, yearly] = [
    "year",
    "revalued",
    "factor",
    "share",
    "monthly",
    "yearly",
  ].map((key) => header.indexOf(key));
  const totals = rows[rows.length - 1];
  const column = (key: string, decimals: number): DataTableColumn => ({
    header: findColumnLabel(key) as string,
    decimals,
  });
  // The pane is too narrow for a fifth column, so a survivor's share stands with the factor.
  const hasShare = rows[0][share] !== 1;
  const formatFactor = (row: Grid[number]): Cell =>
    hasShare
      ? `${formatNumber(row[factor] as number, FACTOR_DECIMALS)} ×\u00a0${formatPercent(row[share] as number, 0)}`
      : row[factor];
  const factorColumn = hasShare ? translate(texts.factorTimesShare) : column("factor", FACTOR_DECIMALS);
  return (
    <>
      <DataTable
        label={translate(texts.result)}
        columns={[translate(texts.result), { header: translate(texts.amount), decimals: 2 }]}
        rows={[
          [translate(texts.monthly), totals[monthly]],
          [translate(texts.yearly), totals[yearly]],
        ]}
        getSource={(row) => [formulas.monthly, formulas.yearly][row]}
      />
      <DataTable
        label={translate(texts.lines)}
        columns={[column("year", 0), column("revalued", 2), factorColumn, column("monthly", 2)]}
        rows={rows.slice(0, -1).map((row) => [row[year], row[revalued], formatFactor(row), row[monthly]])}
        getSource={(row, index) =>
          index === 0
            ? undefined
            : {
                formula: formulas.lines.formula,
                row: rows[row][year] as number,
                column: ["revalued", "factor", "monthly"][index - 1],
              }
        }
      />
      <FormulaList formulas={Object.values(formulas)} />
    </>
  );
}

interface TableProps {
  /** From FBS_TABLE. */
  readonly factors: Grid;
  readonly pensionAge: number;
  readonly isStandalone: boolean;
  readonly formula: LabelledFormula;
}

/** One column at a time. It starts on the one that serves the member. */
export function FbsFactorTableView({
  factors: [header, ...rows],
  pensionAge,
  isStandalone,
  formula,
}: TableProps): ReactElement {
  const ages = header.map((key) => Number(/\d+/.exec(String(key))?.[0]));
  const reached = Math.max(1, ...ages.map((age, column) => (age <= pensionAge ? column : 0)));
  const [column, setColumn] = useState(isStandalone ? header.length - 1 : reached);
  const shownRows = rows.filter((row) => row[column] !== "").map((row) => [row[0], row[column]]);
  return (
    <>
      <SelectField
        label={translate(texts.column)}
        value={column}
        choices={header.map((key, value) => ({ value, label: formatFbsFactorLabel(key) })).slice(1)}
        onChange={setColumn}
      />
      <DataTable
        label={translate(texts.factors)}
        columns={[
          translate(texts.contributionAge),
          { header: findColumnLabel("factor") as string, decimals: FACTOR_DECIMALS },
        ]}
        rows={shownRows}
        getSource={(row, index) =>
          index === 0
            ? undefined
            : { formula: formula.formula, row: shownRows[row][0] as number, column: String(header[column]) }
        }
        maxHeight={240}
      />
      <Note>{translate(texts.factorsNote)}</Note>
      <FormulaList formulas={[formula]} />
    </>
  );
}
