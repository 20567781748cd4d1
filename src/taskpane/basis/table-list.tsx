import { Badge, Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatRangeAddress } from "../../cells/addresses.ts";
import { getDefaultBasis, listSampleCohorts } from "../../functions/tables/capabilities.ts";
import type { Table } from "../../functions/tables/table.ts";
import { RATE_KINDS } from "../../kernel/tables/basis.ts";
import { formatGridStep } from "../../kernel/tables/column-key.ts";
import { getLastGridStep } from "../../kernel/tables/grid.ts";
import { tableListTexts } from "../../messages/basis.ts";
import { findBuiltInTableTexts } from "../../messages/built-in-tables.ts";
import { importTexts } from "../../messages/import.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import { sexTexts } from "../../messages/pane.ts";
import { useJob } from "../components/job.tsx";
import { Actions, Note } from "../components/layout.tsx";
import { ErrorBar } from "../components/messages.tsx";
import { getPaneTableTitle } from "../components/table-picker.tsx";
import { openView } from "../shell/route.ts";
import { tryOrError } from "../state/try-or-error.ts";
import { updateBasis, useBasis } from "../state/basis.ts";
import { removeImportedTable } from "../state/imported-tables.ts";
import type { PaneTable } from "../state/tables.ts";
import { useWorkbook } from "../state/workbook.ts";

const ABOUT: Readonly<Record<string, LocalizedText>> = tableListTexts.about;

const useStyles = makeStyles({
  list: { display: "flex", flexDirection: "column", gap: "12px", margin: 0, padding: 0 },
  item: {
    display: "flex",
    flexDirection: "column",
    gap: "6px",
    paddingTop: "10px",
    borderTop: `1px solid ${tokens.colorNeutralStroke3}`,
    overflowWrap: "anywhere",
  },
  name: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
});

/** What runs across each kind of grid that a table has. */
function gridFacts({ figures }: Table): string[] {
  const facts = [...(figures?.grids ?? [])].map(([key, grid]) => {
    const last = formatGridStep({ step: getLastGridStep(grid), open: grid.isOpenAfter ? "after" : undefined });
    const text = tableListTexts.grids[key.startsWith("improvement") ? "improvement" : grid.axis];
    return translate(text, { first: String(grid.first), last, count: grid.columns.length });
  });
  return [...new Set(facts)];
}

function factsOf(table: Table): string {
  const basis = getDefaultBasis(table);
  const cohorts = listSampleCohorts(table);
  return [
    translate(tableListTexts.ages, { first: cohorts[0].firstAge, last: cohorts[0].lastAge }),
    translate(basis.generational ? tableListTexts.generational : tableListTexts.period),
    ...gridFacts(table),
    basis.sexes.map((sex) => translate(sexTexts[sex]).toLowerCase()).join(", "),
    RATE_KINDS.filter((kind) => cohorts.some((cohort) => cohort.has(kind) && cohort.rates(kind).some(Boolean))).join(
      ", ",
    ),
  ].join(" · ");
}

function TableItem({ entry }: { readonly entry: PaneTable }): ReactElement {
  const styles = useStyles();
  const workbook = useWorkbook();
  const isChosen = useBasis().table === entry.id;
  const showing = useJob();
  const { table, place, origin, name } = entry;
  const note = findBuiltInTableTexts(entry.id)?.note;
  const facts = table instanceof Error ? table : tryOrError(() => factsOf(table));

  function valueWithIt(): void {
    updateBasis({ table: entry.id });
    openView("calculator");
  }

  return (
    <li className={styles.item}>
      <Actions>
        <h3 className={styles.name}>{getPaneTableTitle(entry)}</h3>
        {isChosen && <Badge appearance="outline">{translate(tableListTexts.chosen)}</Badge>}
      </Actions>
      {note && <Note>{translate(note)}</Note>}
      {origin === "built-in" && name in ABOUT && <Note>{translate(ABOUT[name])}</Note>}
      {place && (
        <Note>
          {place.sheet}!{formatRangeAddress(place)}
        </Note>
      )}
      {facts instanceof Error ? <ErrorBar error={facts} /> : <Note>{facts}</Note>}
      <Actions>
        {!(facts instanceof Error) && (
          <Button size="small" onClick={valueWithIt}>
            {translate(tableListTexts.use)}
          </Button>
        )}
        {workbook && place && (
          <Button
            size="small"
            onClick={() => showing.start(() => workbook.show(place.sheet, formatRangeAddress(place)))}
          >
            {translate(tableListTexts.show)}
          </Button>
        )}
        {origin === "imported" && (
          <Button
            size="small"
            aria-label={translate(importTexts.removeSource, { name })}
            onClick={() => removeImportedTable(name)}
          >
            {translate(importTexts.remove)}
          </Button>
        )}
      </Actions>
      <ErrorBar error={showing.error} />
    </li>
  );
}

export function TableList({ tables }: { readonly tables: readonly PaneTable[] }): ReactElement {
  return (
    <ul className={useStyles().list}>
      {tables.map((entry) => (
        <TableItem key={entry.id} entry={entry} />
      ))}
    </ul>
  );
}
