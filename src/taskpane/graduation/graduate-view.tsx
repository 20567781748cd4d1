import { Slider } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { getGridSize } from "../../cells/addresses.ts";
import { formatOptions, joinOptions } from "../../functions/runtime/options.ts";
import {
  buildExperienceRows,
  computeExperienceTablesBySex,
  experienceOptions,
} from "../../functions/graduation/experience.ts";
import { differenceOrderType, lambdaType } from "../../functions/graduation/options.ts";
import {
  type CountRow,
  countsParameter,
  filterCounts,
  listCountSexes,
} from "../../functions/graduation/readers/counts.ts";
import { runJobSync } from "../../kernel/job.ts";
import { countsTexts, graduateTexts, graduationMethodTexts } from "../../messages/graduation.ts";
import { translate } from "../../messages/language.ts";
import { sexTexts } from "../../messages/pane.ts";
import { createCallFormula } from "../../sheets/formula.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { LabelledField, NumberField, SelectField } from "../components/fields.tsx";
import { formatNumber } from "../components/format.ts";
import { FormulaList } from "../components/formula-list.tsx";
import { Columns, Disclosure, FieldGrid, Section, Stack } from "../components/layout.tsx";
import { ErrorBar } from "../components/messages.tsx";
import { useFieldsValid, ValidationScope } from "../components/validity.tsx";
import { bindField, type FieldBinding } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { tryOrError } from "../state/try-or-error.ts";
import { CountsSection, type PickedCounts, useCounts } from "./counts-section.tsx";
import { formatFitQuality, GraduationCharts } from "./graduation-charts.tsx";
import { GRADUATE_INPUTS, smoothingInput } from "./graduation-inputs.ts";
import { type DerivedTable, SaveTableSection } from "./save-table-section.tsx";
import { createSyntheticPortfolioCounts } from "./synthetic-counts.ts";
import { ExtensionFields, formatExtensionOptions, toSexChoices, WindowFields } from "./settings.tsx";

/** The slider moves λ over these powers of ten. */
const POWERS = { min: -4, max: 4, step: 0.1 };

function LambdaSlider({ value, onChange }: FieldBinding<number>): ReactElement {
  return (
    <LabelledField label={translate(graduateTexts.slider)} wide>
      <Slider
        min={POWERS.min / POWERS.step}
        max={POWERS.max / POWERS.step}
        value={Math.round(Math.log10(value) / POWERS.step)}
        aria-valuetext={`λ = ${formatNumber(value)}`}
        onChange={(_, { value: position }) => onChange(Number((10 ** (position * POWERS.step)).toPrecision(2)))}
      />
    </LabelledField>
  );
}

function Graduation({
  rows,
  picked,
}: {
  readonly rows: readonly CountRow[];
  readonly picked: PickedCounts;
}): ReactElement {
  const valid = useFieldsValid();
  const sexes = useMemo(() => listCountSexes(rows), [rows]);
  const [shownSex, setShownSex] = useState(sexes[0]);
  const smoothing = useStore(smoothingInput);
  const { lambda, order, method } = smoothing;
  const [storedWindow, extension] = [useStore(GRADUATE_INPUTS.window), useStore(GRADUATE_INPUTS.extension)];
  const withYears = rows[0].year !== undefined;
  const window = withYears ? storedWindow : { firstAge: storedWindow.firstAge, lastAge: storedWindow.lastAge };
  const options = joinOptions(formatOptions({ method, ...window }), formatExtensionOptions(extension));

  const tables = useMemo(
    () =>
      tryOrError(() =>
        runJobSync(computeExperienceTablesBySex(rows, { lambda, order }, experienceOptions.read(options))),
      ),
    [rows, lambda, order, options],
  );
  const fitted = valid && !(tables instanceof Error) ? tables : undefined;
  const built: DerivedTable | undefined = fitted && {
    rows: buildExperienceRows(fitted),
    methods: [`GRAD_TABLE: ${formatOptions({ lambda, order })}; ${options}`],
    notes: fitted.map((table) => (table.sex ? `${translate(sexTexts[table.sex])}: ` : "") + formatFitQuality(table)),
  };
  const formula = createCallFormula("GRAD_TABLE", picked.argument, lambda, order, options);
  const shown = fitted?.find(({ sex }) => sex === shownSex) ?? fitted?.[0];

  return (
    <Stack>
      <Section title={translate(graduateTexts.title)}>
        <FieldGrid>
          <NumberField
            label={translate(graduateTexts.lambda)}
            type={lambdaType}
            {...bindField(smoothingInput, smoothing, "lambda")}
          />
          {sexes.length > 1 && (
            <SelectField
              label={translate(countsTexts.shownSex)}
              choices={toSexChoices(sexes)}
              value={shown?.sex ?? shownSex}
              onChange={setShownSex}
            />
          )}
          <LambdaSlider {...bindField(smoothingInput, smoothing, "lambda")} />
        </FieldGrid>
        <ErrorBar error={valid && tables instanceof Error && tables} />
        {shown && <GraduationCharts table={shown} formula={formula} />}
        <Disclosure title={translate(countsTexts.more)} hasFields>
          <FieldGrid>
            <SelectField
              label={translate(countsTexts.method)}
              choices={toSelectChoices(graduationMethodTexts)}
              {...bindField(smoothingInput, smoothing, "method")}
              wide
            />
            <WindowFields input={GRADUATE_INPUTS.window} withYears={withYears} />
            <ExtensionFields input={GRADUATE_INPUTS.extension} />
            <NumberField
              label={translate(graduateTexts.order)}
              type={differenceOrderType}
              {...bindField(smoothingInput, smoothing, "order")}
            />
          </FieldGrid>
        </Disclosure>
        {built && (
          <FormulaList
            formulas={[
              { label: translate(graduateTexts.title), formula, spill: getGridSize(built.rows), ranges: picked.ranges },
            ]}
          />
        )}
      </Section>
      {built && (
        <ValidationScope>
          <SaveTableSection
            input={GRADUATE_INPUTS.table}
            built={built}
            picked={picked}
            usedCounts={filterCounts(rows, window)}
          />
        </ValidationScope>
      )}
    </Stack>
  );
}

export default function GraduateView(): ReactElement {
  const counts = useCounts(GRADUATE_INPUTS, countsParameter, createSyntheticPortfolioCounts);
  const { picked, rows } = counts;
  return (
    <Columns>
      <CountsSection
        intro={translate(graduateTexts.intro)}
        hint={translate(graduateTexts.hint)}
        counts={counts}
        inputs={GRADUATE_INPUTS}
      />
      {picked && Array.isArray(rows) && <Graduation rows={rows} picked={picked} />}
    </Columns>
  );
}
