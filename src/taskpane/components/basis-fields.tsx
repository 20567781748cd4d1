import { makeStyles } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { calendarYearType, yearlyRateType } from "../../cells/value-types.ts";
import { getDefaultBasis, hasPartnerColumns } from "../../functions/tables/capabilities.ts";
import { ageType, pensionAgeType } from "../../functions/tables/member-parameters.ts";
import { Table } from "../../functions/tables/table.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import { basisTexts, frequencyTexts, groupTexts, sexTexts } from "../../messages/pane.ts";
import {
  basisInput,
  getBasisValuationYear,
  hasGroups,
  hasSelectRates,
  INITIAL_BASIS,
  type SelectedBasis,
  setBasisAge,
  setBasisBirthYear,
  setBasisValuationYear,
  useBasis,
} from "../state/basis.ts";
import { bindField, type FieldBinding } from "../state/inputs.ts";
import { type PaneTable, useTable } from "../state/tables.ts";
import { NumberField, type SelectChoice, SelectField } from "./fields.tsx";
import { FieldGrid } from "./layout.tsx";
import { TablePicker } from "./table-picker.tsx";

/** `years` is the valuation year, the year of birth and the age, which depend on each other. */
type Key = Exclude<keyof SelectedBasis, "age"> | "years";

const ALL: readonly Key[] = [
  "table",
  "years",
  "sex",
  "spouseBirthYear",
  "interest",
  "pensionAge",
  "frequency",
  "group",
  "selectAge",
];

const useStyles = makeStyles({
  years: {
    display: "grid",
    gridColumn: "1 / -1",
    gridTemplateColumns: "10fr 9fr 5fr",
    gap: "10px",
    alignItems: "start",
  },
});

/** Turns a map from codes to texts into the choices of a select field. */
export function toSelectChoices<Code extends string>(
  texts: Readonly<Record<Code, LocalizedText>>,
): SelectChoice<Code>[] {
  return (Object.keys(texts) as Code[]).map((value) => ({ value, label: translate(texts[value]) }));
}

function ageGap({ birthYear, spouseBirthYear }: SelectedBasis): string | undefined {
  if (spouseBirthYear === undefined) return undefined;
  const younger = spouseBirthYear - birthYear;
  const text =
    younger === 0 ? basisTexts.spouseSameAge : younger > 0 ? basisTexts.spouseYounger : basisTexts.spouseOlder;
  return translate(text, { years: Math.abs(younger) });
}

/** What all of these tables have. A faulty table rules nothing out. */
function offeredBy(tables: readonly PaneTable[]): { sexes: SelectChoice<Sex>[]; isCollective: boolean } {
  const sound = tables.flatMap(({ table }) => (table instanceof Error ? [] : [table]));
  const has = (table: Table, sex: Sex): boolean =>
    tryOrUndefined(() => getDefaultBasis(table).sexes.includes(sex)) ?? true;
  return {
    sexes: toSelectChoices(sexTexts).filter(({ value }) => sound.every((table) => has(table, value))),
    isCollective: sound.every(hasPartnerColumns),
  };
}

interface Props {
  /** Which fields, in this order; by default all. */
  readonly fields?: readonly Key[];
  /** The tables that the view values with, if not the chosen one. */
  readonly tables?: readonly PaneTable[];
}

/** The fields of the shared basis. They offer only what the tables have. */
export function BasisFields({ fields = ALL, tables: given }: Props): ReactElement {
  const styles = useStyles();
  const basis = useBasis();
  const chosen = useTable(basis.table);
  const tables = given ?? [chosen];
  const { sexes, isCollective } = offeredBy(tables);
  const lacksSex = !sexes.some(({ value }) => value === basis.sex);
  const [year, thisYear] = [getBasisValuationYear(basis), getBasisValuationYear(INITIAL_BASIS)];

  function bound<K extends keyof SelectedBasis>(key: K): FieldBinding<SelectedBasis[K]> & { label: string } {
    return { label: translate(basisTexts[key]), ...bindField(basisInput, basis, key) };
  }

  const frequencies = toSelectChoices(frequencyTexts).map(({ value, label }) => ({ value: Number(value), label }));
  const birthYear = <NumberField {...bound("birthYear")} type={calendarYearType} onChange={setBasisBirthYear} />;
  const controls: Record<Key, ReactElement | false> = {
    table: <TablePicker {...bound("table")} />,
    sex: (
      <SelectField
        {...bound("sex")}
        choices={
          lacksSex ? [{ value: basis.sex, label: translate(sexTexts[basis.sex]), disabled: true }, ...sexes] : sexes
        }
        warning={lacksSex ? translate(basisTexts.sexLacking) : undefined}
      />
    ),
    years: (
      <div className={styles.years}>
        <NumberField
          label={translate(basisTexts.valuationYear)}
          type={calendarYearType}
          value={year}
          inputKey="basis.valuationYear"
          onChange={setBasisValuationYear}
          hint={year === thisYear ? undefined : translate(basisTexts.notThisYear)}
        />
        {birthYear}
        <NumberField {...bound("age")} type={ageType} onChange={setBasisAge} />
      </div>
    ),
    birthYear,
    interest: <NumberField {...bound("interest")} type={yearlyRateType} percent />,
    pensionAge: <NumberField {...bound("pensionAge")} type={pensionAgeType} />,
    frequency: <SelectField {...bound("frequency")} choices={frequencies} />,
    spouseBirthYear: (
      <NumberField
        {...bound("spouseBirthYear")}
        type={calendarYearType}
        optional
        placeholder={isCollective ? translate(basisTexts.collective) : undefined}
        unit={ageGap(basis)}
        hint={basis.spouseBirthYear === undefined && !isCollective ? translate(basisTexts.noCollective) : undefined}
      />
    ),
    selectAge: tables.some(hasSelectRates) && (
      <NumberField {...bound("selectAge")} type={ageType} optional placeholder={translate(basisTexts.ultimate)} />
    ),
    group: tables.some(hasGroups) && <SelectField {...bound("group")} choices={toSelectChoices(groupTexts)} />,
  };
  return (
    <FieldGrid>
      {fields.map((key) => (
        <Fragment key={key}>{controls[key]}</Fragment>
      ))}
    </FieldGrid>
  );
}
