import { Checkbox, Field, Input, makeStyles, mergeClasses, Select, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { isEmpty } from "../../cells/blanks.ts";
import { dateType, type ValueType } from "../../cells/value-types.ts";
import type { SerialDay } from "../../kernel/calendar.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { formatLocalDate, translate } from "../../messages/language.ts";
import { componentTexts } from "../../messages/pane.ts";
import { useFieldDraft } from "./field-draft.ts";
import { formatNumberInput, parseNumberInput } from "./format.ts";
import { useFaultDisclosure } from "./use-fault-disclosure.ts";
import { useReportFieldError } from "./validity.tsx";

const useStyles = makeStyles({
  field: { minWidth: 0, gridTemplateColumns: "minmax(0, 1fr)" },
  wide: { gridColumn: "1 / -1" },
  label: {
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground2,
  },
  control: {
    minWidth: 0,
    width: "100%",
    "& select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
    "& input": { width: "100%" },
  },
  unit: { color: tokens.colorNeutralForeground3, fontSize: "11px", whiteSpace: "nowrap" },
});

export interface LabelProps {
  readonly label: string;
  readonly hint?: string;
  /** About a value that can be used, but may not be what was meant. */
  readonly warning?: string;
  /** Takes a whole row of a `FieldGrid`. */
  readonly wide?: boolean;
  readonly disabled?: boolean;
}

/** Label, hint and message around any Fluent control. */
export function LabelledField({
  label,
  hint,
  warning,
  wide,
  error,
  children,
}: LabelProps & { readonly error?: Error; readonly children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <Field
      className={mergeClasses(styles.field, wide && styles.wide)}
      label={{ children: label, className: styles.label }}
      hint={hint}
      validationState={error ? "error" : warning ? "warning" : "none"}
      validationMessage={error ? formatErrorMessage(error) : warning}
    >
      {children}
    </Field>
  );
}

interface TypedProps<T> extends LabelProps {
  readonly value: T;
  readonly placeholder?: string;
  /** Names the stored input that the field edits. Unreadable text is then stored too, and shows in every view. */
  readonly inputKey?: string;
  onChange(value: T): void;
}

interface Reading<T> {
  readonly unit?: string;
  readonly numeric?: boolean;
  read(typed: string): T;
  write(value: T): string;
}

/** Calls `onChange` only for text that can be read. The typed text stays until the value is changed elsewhere. */
function TypedField<T>({
  value,
  onChange,
  read,
  write,
  unit,
  numeric,
  placeholder,
  inputKey,
  ...labels
}: TypedProps<T> & Reading<T>): ReactElement {
  const styles = useStyles();
  const { text, fault, change, commit } = useFieldDraft({ value, inputKey, read, onChange });
  const error = labels.disabled ? undefined : fault;
  useReportFieldError(error !== undefined);
  const element = useFaultDisclosure<HTMLInputElement>(error !== undefined);

  return (
    <LabelledField {...labels} error={error}>
      <Input
        className={styles.control}
        ref={element}
        value={text ?? write(value)}
        placeholder={placeholder}
        disabled={labels.disabled}
        inputMode={numeric ? "decimal" : "text"}
        autoComplete="off"
        spellCheck={false}
        contentAfter={unit && { children: unit, className: styles.unit }}
        onChange={({ target }) => change(target.value)}
        onBlur={commit}
      />
    </LabelledField>
  );
}

/** Restates an out-of-range refusal in per cent, the unit in which the rate is typed. */
function inPercent(thrown: unknown): unknown {
  if (!(thrown instanceof Refusal) || (thrown.reason !== "outOfRange" && thrown.reason !== "rateOutOfRange")) {
    return thrown;
  }
  const { name, value, min, max } = thrown.details;
  const percent = (fraction: unknown): string => `${formatNumberInput(Number(fraction) * 100)} %`;
  return createValueError("outOfRange", { name, value: percent(value), min: percent(min), max: percent(max) });
}

/** Formulas take 0.03 for 3 %, so the same is easily typed into a field that takes per cent. */
function fractionWarning(value: number | undefined, { bounds }: ValueType<number>): string | undefined {
  const meant = 100 * (value ?? 0);
  const mayBeMeant = bounds !== undefined && meant >= bounds.min && meant <= bounds.max;
  // Only for a share is 1 likely to mean 100 %.
  const isSmall = Math.abs(meant) < 1 || (meant === 1 && mayBeMeant && bounds.max > 1);
  if (meant === 0 || !isSmall || !mayBeMeant) return undefined;
  return translate(componentTexts.smallPercent, {
    read: formatNumberInput(meant),
    meant: formatNumberInput(100 * meant),
  });
}

type NumberProps = {
  readonly type: ValueType<number>;
  /** 0.06 is shown and typed as 6. */
  readonly percent?: boolean;
  readonly unit?: string;
} & (
  (TypedProps<number> & { readonly optional?: false }) | (TypedProps<number | undefined> & { readonly optional: true })
);

/** Reads its text with the value type of a function's parameter. An `optional` one gives undefined when empty. */
export function NumberField({ type, percent, unit, optional, ...field }: NumberProps): ReactElement {
  function read(typed: string): number | undefined {
    if (optional && isEmpty(typed)) return undefined;
    try {
      return type.read(parseNumberInput(typed, field.label, percent), field.label);
    } catch (thrown) {
      throw percent ? inPercent(thrown) : thrown;
    }
  }
  const write = (value: number | undefined): string =>
    value === undefined ? "" : formatNumberInput(percent ? value * 100 : value);
  return (
    <TypedField
      {...(field as TypedProps<number | undefined>)}
      read={read}
      write={write}
      unit={percent ? "%" : unit}
      warning={percent ? fractionWarning(field.value, type) : field.warning}
      numeric
    />
  );
}

export function DateInputField(field: TypedProps<SerialDay>): ReactElement {
  return <TypedField {...field} read={(typed) => dateType.read(typed, field.label)} write={formatLocalDate} />;
}

/** Passes on the text as typed. With a `type`, it must be readable, or empty if `optional`. */
export function TextField({
  type,
  optional,
  ...field
}: TypedProps<string> & {
  readonly type?: Pick<ValueType<unknown>, "read">;
  readonly optional?: boolean;
}): ReactElement {
  function read(typed: string): string {
    if (!(optional && isEmpty(typed))) type?.read(typed, field.label);
    return typed;
  }
  return <TypedField {...field} read={read} write={String} />;
}

export interface SelectChoice<T> {
  readonly value: T;
  readonly label: string;
  readonly disabled?: boolean;
}

interface SelectProps<T> extends LabelProps {
  readonly value: T;
  readonly choices: readonly SelectChoice<T>[];
  readonly error?: Error;
  onChange(value: NoInfer<T>): void;
}

export function SelectField<T extends string | number>({
  value,
  choices,
  onChange,
  ...labels
}: SelectProps<T>): ReactElement {
  const styles = useStyles();
  // A value outside the list gets an extra option; otherwise the first choice would appear selected.
  const listed = choices.some((choice) => choice.value === value)
    ? choices
    : [{ value, label: String(value), disabled: true }, ...choices];
  return (
    <LabelledField {...labels}>
      <Select
        className={styles.control}
        value={String(value)}
        disabled={labels.disabled}
        onChange={({ target }) => onChange(listed[target.selectedIndex].value)}
      >
        {listed.map((choice) => (
          <option key={choice.value} value={choice.value} disabled={choice.disabled}>
            {choice.label}
          </option>
        ))}
      </Select>
    </LabelledField>
  );
}

export function CheckField({
  label,
  value,
  wide,
  disabled,
  onChange,
}: Omit<TypedProps<boolean>, "hint" | "placeholder">): ReactElement {
  const styles = useStyles();
  return (
    <Checkbox
      className={mergeClasses(wide && styles.wide)}
      label={label}
      checked={value}
      disabled={disabled}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}
