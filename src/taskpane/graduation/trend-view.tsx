import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo } from "react";
import type { Grid } from "../../cells/cell.ts";
import { calendarYearType, dampingType } from "../../cells/value-types.ts";
import {
  filterCounts,
  listCountSexes,
  type YearlyCountRow,
  yearlyCountsParameter,
} from "../../functions/graduation/readers/counts.ts";
import { SAMPLER_OPTIONS } from "../../functions/graduation/trend.ts";
import { gammaType } from "../../functions/graduation/trend-options.ts";
import { formatOptions } from "../../functions/runtime/options.ts";
import { runJobAsync } from "../../functions/runtime/scheduler.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import { countsTexts, trendMethodTexts, trendTexts } from "../../messages/graduation.ts";
import { importTexts } from "../../messages/import.ts";
import { translate } from "../../messages/language.ts";
import { basisTexts } from "../../messages/pane.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { CheckField, NumberField, type SelectChoice, SelectField } from "../components/fields.tsx";
import { JobProgress, useJob } from "../components/job.tsx";
import { Actions, Columns, Disclosure, FieldGrid, Section, Stack } from "../components/layout.tsx";
import { useFieldsValid, ValidationScope } from "../components/validity.tsx";
import { bindField } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { CountsSection, type PickedCounts, useCounts } from "./counts-section.tsx";
import { createSyntheticPopulationCounts } from "./synthetic-counts.ts";
import { requestedFitInput, TREND_INPUTS, trendModelInput } from "./graduation-inputs.ts";
import { toSexChoices, WindowFields } from "./settings.tsx";
import { fitTrendsBySex, type TrendFitOutput, type TrendFitRequest } from "./trend-fit.ts";
import { TrendResult } from "./trend-result.tsx";

/** Men and women can also be fitted one after the other, or added up. */
function listSexChoices(rows: readonly YearlyCountRow[]): SelectChoice<Sex | "both">[] {
  const sexes = listCountSexes(rows);
  return sexes.includes("m") && sexes.includes("f")
    ? [{ value: "both", label: translate(trendTexts.bothSexes) }, ...toSexChoices(["m", "f", "u"])]
    : toSexChoices(sexes);
}

interface SettingProps {
  readonly sexes: readonly SelectChoice<Sex | "both">[];
  readonly sex: Sex | "both" | undefined;
}

function SettingFields({ sexes, sex }: SettingProps): ReactElement {
  const model = useStore(trendModelInput);
  const { method } = model;
  return (
    <>
      <FieldGrid>
        <SelectField
          label={translate(countsTexts.method)}
          choices={toSelectChoices(trendMethodTexts)}
          {...bindField(trendModelInput, model, "method")}
          wide
        />
        {method === "mcmc" && (
          <NumberField
            label={translate(trendTexts.sweeps)}
            type={SAMPLER_OPTIONS.sweeps.type}
            {...bindField(trendModelInput, model, "sweeps")}
          />
        )}
        {method === "mcmc" && (
          <NumberField
            label={translate(trendTexts.seed)}
            type={SAMPLER_OPTIONS.seed.type}
            {...bindField(trendModelInput, model, "seed")}
          />
        )}
        <WindowFields input={TREND_INPUTS.window} withYears />
        {sex && sexes.length > 1 && (
          <SelectField
            label={translate(basisTexts.sex)}
            choices={sexes}
            {...bindField(trendModelInput, model, "sex")}
            value={sex}
          />
        )}
        <NumberField
          label={translate(importTexts.baseYear)}
          type={calendarYearType}
          {...bindField(trendModelInput, model, "baseYear")}
        />
      </FieldGrid>
      <Disclosure title={translate(countsTexts.more)} hasFields>
        <FieldGrid>
          <NumberField
            label={translate(trendTexts.gammaAlpha)}
            type={gammaType}
            {...bindField(trendModelInput, model, "gammaAlpha")}
          />
          <NumberField
            label={translate(trendTexts.gammaBeta)}
            type={gammaType}
            {...bindField(trendModelInput, model, "gammaBeta")}
          />
          <NumberField
            label={translate(importTexts.damping)}
            type={dampingType}
            {...bindField(trendModelInput, model, "damping")}
          />
          <CheckField
            label={translate(trendTexts.halfDeaths)}
            {...bindField(trendModelInput, model, "halfDeaths")}
            wide
          />
        </FieldGrid>
      </Disclosure>
    </>
  );
}

function Trend({
  rows,
  picked,
}: {
  readonly rows: readonly YearlyCountRow[];
  readonly picked: PickedCounts;
}): ReactElement {
  const valid = useFieldsValid();
  const sexes = useMemo(() => listSexChoices(rows), [rows]);
  const { sex: storedSex, sweeps, seed, ...model } = useStore(trendModelInput);
  const window = useStore(TREND_INPUTS.window);
  const sex = (sexes.find(({ value }) => value === storedSex) ?? sexes.at(0))?.value;
  // Sorted, since the order of an input's members changes with a reload and must not change `requestKey`.
  const options = Object.fromEntries(
    Object.entries({ ...model, ...window, ...(model.method === "mcmc" && { sweeps, seed }) }).sort(),
  );
  const requests = (sex === "both" ? (["m", "f"] as const) : [sex]).map((fitSex): TrendFitRequest => ({
    sex: fitSex,
    options: formatOptions({ sex: fitSex, ...options }),
  }));
  const requestKey = JSON.stringify(requests);
  const isRequested = useStore(requestedFitInput) === requestKey && valid;

  const job = useJob<{ readonly grid: Grid; readonly requestKey: string; readonly fits: TrendFitOutput[] }>();
  const [{ start, cancel, result }, { grid }] = [job, picked];
  useEffect(() => {
    if (!isRequested) return cancel();
    void start(async (pacing) => {
      const fits = await runJobAsync<TrendFitOutput[]>(fitTrendsBySex(grid, JSON.parse(requestKey)), pacing);
      return { grid, requestKey, fits };
    });
  }, [start, cancel, isRequested, grid, requestKey]);
  const fits = isRequested && result?.grid === grid && result.requestKey === requestKey ? result.fits : undefined;

  return (
    <Stack>
      <Section title={translate(trendTexts.settings)}>
        <SettingFields sexes={sexes} sex={sex} />
        <Actions>
          <Button
            appearance="primary"
            disabled={!valid}
            disabledFocusable={job.running}
            onClick={() => requestedFitInput.set(requestKey)}
          >
            {translate(trendTexts.run)}
          </Button>
        </Actions>
        <JobProgress job={{ ...job, cancel: () => requestedFitInput.set("") }} label={translate(trendTexts.running)} />
      </Section>
      {fits && (
        <ValidationScope>
          <TrendResult
            fits={fits}
            picked={picked}
            usedCounts={fits.flatMap((fit) => filterCounts(rows, { ...window, sex: fit.sex }))}
          />
        </ValidationScope>
      )}
    </Stack>
  );
}

export default function TrendView(): ReactElement {
  const counts = useCounts(TREND_INPUTS, yearlyCountsParameter, createSyntheticPopulationCounts);
  const { picked, rows } = counts;
  return (
    <Columns>
      <CountsSection
        intro={translate(trendTexts.intro)}
        hint={translate(trendTexts.hint)}
        counts={counts}
        inputs={TREND_INPUTS}
      />
      {picked && Array.isArray(rows) && <Trend rows={rows} picked={picked} />}
    </Columns>
  );
}
