import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { UsedWorkbookNames } from "../../excel/workbook/workbook.ts";
import type { ImportedTable } from "../../import/table/build-table.ts";
import { buildImportedTableSheet } from "../../import/table/table-sheet.ts";
import { listIntegers } from "../../kernel/tables/age-vector.ts";
import { listGridColumns } from "../../kernel/tables/column-key.ts";
import { importTexts, sourceKindTexts } from "../../messages/import.ts";
import { translate } from "../../messages/language.ts";
import { basisTexts } from "../../messages/pane.ts";
import { createUniqueRangeName, sanitizeSheetName } from "../../sheets/names.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import { Chart } from "../components/chart.tsx";
import { SaveTableButtons, type TableRows } from "../components/save-table-buttons.tsx";
import { Section } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";

/** Probabilities, trends and partners' ages differ in scale, so each gets a separate chart. */
const CHARTS = [
  {
    keys: /^(?!trend|y|improvement|select_factor)/,
    label: importTexts.probabilitiesChart,
    axis: importTexts.probability,
    log: true,
  },
  { keys: /^trend/, label: importTexts.trendChart, axis: importTexts.trend, log: false },
  { keys: /^improvement/, label: importTexts.scaleChart, axis: importTexts.reduction, log: false },
  { keys: /^y/, label: importTexts.partnerAgeChart, axis: sourceKindTexts.y, log: false },
] as const;

const useStyles = makeStyles({
  notes: {
    margin: 0,
    paddingLeft: "18px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: "17px",
    overflowWrap: "anywhere",
  },
});

function Charts({ table: { firstAge, lastAge, columns, grids } }: Pick<ImportedTable, "table">): ReactElement {
  const x = useMemo(() => listIntegers(firstAge, lastAge), [firstAge, lastAge]);
  const series = useMemo(() => {
    // A grid is shown by its first and its last column.
    const ends = [...(grids ?? [])].flatMap(([key, grid]) =>
      listGridColumns(key, grid).filter((_, index, { length }) => index === 0 || index === length - 1),
    );
    const all = [...columns, ...ends].map(([label, values]) => ({
      label,
      values: values.slice(firstAge, lastAge + 1),
    }));
    return CHARTS.map(({ keys }) => all.filter(({ label }) => keys.test(label)));
  }, [columns, grids, firstAge, lastAge]);
  return (
    <>
      {CHARTS.map(
        ({ label, axis, log }, index) =>
          series[index].length > 0 && (
            <Chart
              key={index}
              label={translate(label)}
              x={x}
              series={series[index]}
              log={log}
              xLabel={translate(basisTexts.age)}
              yLabel={translate(axis)}
            />
          ),
      )}
    </>
  );
}

interface Props {
  readonly imported: ImportedTable;
  readonly fileName: string;
  readonly isLicensed: boolean;
  onLicensedChange(isLicensed: boolean): void;
}

/** The finished table: its charts, what was assumed, and the ways to keep it. */
export function TableResult({ imported, ...storage }: Props): ReactElement {
  const styles = useStyles();
  function buildSheets(name: string, rows: TableRows, { ranges }: UsedWorkbookNames): Sheet[] {
    const rangeName = createUniqueRangeName(name, ranges);
    return [buildImportedTableSheet({ ...imported, rows }, sanitizeSheetName(name), rangeName, ranges)];
  }

  return (
    <>
      {imported.warnings.map((warning) => (
        <Notice key={warning} intent="warning">
          {warning}
        </Notice>
      ))}
      <Charts table={imported.table} />
      {imported.notes.length > 0 && (
        <Section title={translate(importTexts.assumed)}>
          <ul className={styles.notes}>
            {imported.notes.map((note, index) => (
              <li key={index}>{note}</li>
            ))}
          </ul>
        </Section>
      )}
      <SaveTableButtons {...storage} name={imported.table.name} rows={imported.rows} sheets={buildSheets} />
    </>
  );
}
