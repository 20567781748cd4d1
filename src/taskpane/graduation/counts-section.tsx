import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { Grid } from "../../cells/cell.ts";
import type { ListParameter } from "../../functions/runtime/parameters.ts";
import { openListPart } from "../../import/list/list-parts.ts";
import { createDefaultCheckSettings, LIST_KINDS } from "../../import/list/kinds.ts";
import { countsTexts } from "../../messages/graduation.ts";
import { translate } from "../../messages/language.ts";
import { ResultTable } from "../components/data-table.tsx";
import { createListArgument, type RangeArgument } from "../components/formula-ranges.ts";
import { Actions, Disclosure, Note, Section } from "../components/layout.tsx";
import { ErrorBar, Notice } from "../components/messages.tsx";
import { createImportedListArgument } from "../lists/list-argument.ts";
import { ListCheck } from "../lists/list-check.tsx";
import { ListPicker } from "../lists/list-picker.tsx";
import { formatListSources, type PickedList, useList } from "../lists/use-list.ts";
import { useStore } from "../state/store.ts";
import { tryOrError } from "../state/try-or-error.ts";
import type { BuildInputs } from "./graduation-inputs.ts";

export interface PickedCounts extends RangeArgument {
  readonly grid: Grid;
  /** Where the counts came from, in the current language. */
  readonly source: string;
  readonly madeUp?: boolean;
}

export interface CountsInputState<Rows> {
  readonly list: PickedList;
  readonly picked?: PickedCounts;
  /** The rows read from the picked cells, or the error that says why they cannot be read. */
  readonly rows?: Rows | Error;
}

/** A list that the user picks, or else the made-up example, read as a function's argument would be. */
export function useCounts<Rows>(
  inputs: BuildInputs,
  parameter: ListParameter<Rows>,
  createExample: () => Grid,
): CountsInputState<Rows> {
  const [settings] = useState(createDefaultCheckSettings);
  const list = useList(inputs.counts, "counts", settings);
  const isExample = useStore(inputs.usesExample) && !list.hasSource;
  const example = useMemo(() => (isExample ? createExample() : undefined), [isExample, createExample]);
  const [{ parts, outcome }, { picked: firstRange }] = [list, list.picks[0]];
  const grid = example ?? outcome?.clean?.rows;
  const source = example ? translate(countsTexts.madeUp) : formatListSources(list);
  const argument = useMemo(
    () =>
      example
        ? createListArgument(source, LIST_KINDS.counts, example)
        : createImportedListArgument("counts", outcome, firstRange),
    [example, source, outcome, firstRange],
  );
  const picked = grid && argument && { ...argument, grid, source, madeUp: isExample };
  const rows = useMemo(() => {
    if (!grid) return undefined;
    // A single list is read from its own cells, so that a fault names their row.
    const isSingle = parts?.length === 1 && !parts[0].otherSheets?.length;
    return tryOrError(() =>
      parameter.read(isSingle ? openListPart(parts[0], parts[0].mapping, settings.date).input : grid),
    );
  }, [grid, parts, parameter, settings]);
  return { list, picked, rows };
}

interface Props {
  readonly intro: string;
  readonly hint: string;
  readonly inputs: BuildInputs;
  readonly counts: CountsInputState<unknown>;
}

export function CountsSection({ intro, hint, inputs, counts: { list, picked, rows } }: Props): ReactElement {
  function tryExample(): void {
    for (const { id } of list.picks) list.remove(id);
    inputs.usesExample.set(true);
  }
  return (
    <Section title={translate(countsTexts.counts)}>
      <Note>{intro}</Note>
      <ListPicker list={list} label={translate(countsTexts.range)} hint={hint} />
      {list.outcome?.clean && <ListCheck findings={list.outcome.findings} />}
      <ErrorBar error={rows instanceof Error && rows} />
      {picked?.madeUp ? (
        <>
          <Notice intent="warning">{translate(countsTexts.madeUpWarning)}</Notice>
          <Disclosure title={translate(countsTexts.showCounts)}>
            <ResultTable label={translate(countsTexts.madeUp)} grid={picked.grid} maxHeight={200} />
          </Disclosure>
          <Actions>
            <Button size="small" onClick={() => inputs.usesExample.set(false)}>
              {translate(countsTexts.dropExample)}
            </Button>
          </Actions>
        </>
      ) : (
        !list.parts && (
          <Actions>
            <Button onClick={tryExample}>{translate(countsTexts.tryExample)}</Button>
          </Actions>
        )
      )}
    </Section>
  );
}
