import { Button } from "@fluentui/react-components";
import { SelectObject20Regular } from "@fluentui/react-icons/svg/select-object";
import { type ReactElement, useMemo } from "react";
import type { Workbook } from "../../excel/workbook/workbook.ts";
import { importTexts } from "../../messages/import.ts";
import { translate } from "../../messages/language.ts";
import { componentTexts } from "../../messages/pane.ts";
import { ConsentField } from "../components/consent-field.tsx";
import { CheckField } from "../components/fields.tsx";
import { FilePicker, readFileBytes } from "../components/file-picker.tsx";
import { JobProgress, useJob } from "../components/job.tsx";
import { Actions, Note, Section } from "../components/layout.tsx";
import { useStableArray } from "../components/use-stable-array.ts";
import { createSelectionSource, getSourceName, type RangeSource } from "../ranges/range-source.ts";
import { useRanges } from "../ranges/use-range.ts";
import { storeFile } from "../state/files.ts";
import { bindField } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { tryOrError } from "../state/try-or-error.ts";
import { useWorkbook } from "../state/workbook.ts";
import { type ExaminedSource, examineSource } from "./examine-source.ts";
import { addImportSource, sourcesInput } from "./import-inputs.ts";
import { SourceCard } from "./source-card.tsx";
import { TableSetup, type TableSources } from "./table-setup.tsx";

/** Undefined unless every source has its layouts. */
function joinSources(sources: readonly (ExaminedSource | Error | undefined)[]): TableSources | undefined {
  const readable = sources.flatMap((source) =>
    source && "layouts" in source && source.layoutKey && !(source.layouts instanceof Error)
      ? [{ layouts: source.layouts, layoutKey: source.layoutKey }]
      : [],
  );
  if (readable.length === 0 || readable.length < sources.length) return undefined;
  return { layouts: readable.flatMap(({ layouts }) => layouts), layoutKey: readable[0].layoutKey };
}

export default function ImportView(): ReactElement {
  const workbook = useWorkbook();
  const selectionJob = useJob<RangeSource>();
  const sources = useStore(sourcesInput);
  const { parts } = sources;
  const ranges = useRanges(parts.map(({ source }) => source));
  const contents = useStableArray(ranges.map(({ file, picked }) => file ?? picked));
  const examined = useMemo(
    () => contents.map((content, index) => content && tryOrError(() => examineSource(parts[index], content))),
    [parts, contents],
  );
  const joined = useMemo(() => joinSources(examined), [examined]);
  const fileName = [...new Set(parts.map(({ source }) => getSourceName(source)))].join(", ");

  function addFile(file: File): void {
    selectionJob.cancel();
    addImportSource({ kind: "file", file: storeFile(file.name, readFileBytes(file), true) });
  }

  async function addSelection(from: Workbook): Promise<void> {
    const source = await selectionJob.start((pacing) => createSelectionSource(from, false, pacing));
    if (source) addImportSource(source);
  }

  return (
    <>
      <Section title={translate(importTexts.source)}>
        <Note>{translate(importTexts.intro)}</Note>
        <FilePicker onPick={addFile} />
        {workbook && (
          <Actions>
            <Button
              icon={<SelectObject20Regular />}
              disabledFocusable={selectionJob.running}
              onClick={() => addSelection(workbook)}
            >
              {translate(componentTexts.useSelection)}
            </Button>
          </Actions>
        )}
        <JobProgress job={selectionJob} label={translate(componentTexts.reading)} cancellable={false} />
        {parts.some(({ source }) => source.kind !== "selection") && <ConsentField />}
        {parts.length > 0 && (
          <CheckField label={translate(importTexts.join)} {...bindField(sourcesInput, sources, "joinsNext")} />
        )}
        {parts.map((part, index) => (
          <SourceCard key={part.id} part={part} range={ranges[index]} examined={examined[index]} />
        ))}
      </Section>
      {/* After a failed selection, the table of the earlier sources must not be mistaken for the new one. */}
      {joined && !selectionJob.running && !selectionJob.error && <TableSetup {...joined} fileName={fileName} />}
    </>
  );
}
