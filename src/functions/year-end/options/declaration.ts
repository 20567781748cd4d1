// What is declared about an option or a report's setting. The functions, the report, the pane's form and the
// reference all derive from it.
import type { ValueType } from "../../../cells/value-types.ts";
import { type AustrianLaw, getAustrianLaw } from "../../../kernel/law.ts";
import type { AssumptionChangeKind } from "../../../kernel/obligation/assumption-changes.ts";
import type { AccountingStandard, StaffBenefit } from "../../../kernel/obligation/valuation.ts";
import type { LocalizedText } from "../../../messages/language.ts";
import type { OptionDefinition } from "../../runtime/options.ts";
import type { ScopeName, YearEndOptionContext } from "./scopes.ts";

export type DeclaredValue = string | number | boolean;
export type ChoiceLabels = Readonly<Record<string, LocalizedText>>;

/** A field of the pane's form. `standard` and `benefit` are the prefixes of the key that it sets. */
export interface FieldDeclaration {
  readonly standard?: AccountingStandard;
  readonly benefit?: StaffBenefit;
  /** These two replace those of the setting. */
  readonly label?: LocalizedText;
  readonly choiceLabels?: ChoiceLabels;
  readonly placeholder?: LocalizedText;
  /** Set for a field that takes a range. It describes the columns. */
  readonly rangeHint?: LocalizedText;
}

/** Plausibility bounds, both included. They are no rule of law. */
export interface UsualRange {
  readonly min: number;
  readonly max: number;
  /** If true, 0 is usual although it is below `min`. */
  readonly includesZero?: boolean;
  /** Replaces `max` for each rate in a range of cells. */
  readonly maxInGrid?: number;
}

export interface SettingTraits {
  /** Without a label, the key is shown. */
  readonly label?: LocalizedText;
  /** The description without the default. */
  readonly meaning?: LocalizedText;
  readonly unit?: "percent" | "years" | "money" | "date";
  /** A report asks about a number outside this range. */
  readonly usualRange?: UsualRange;
  readonly choiceLabels?: ChoiceLabels;
  readonly default?: DeclaredValue | ((law: AustrianLaw) => DeclaredValue);
  /** Where the setting applies; by default everywhere. Elsewhere a function refuses it. */
  readonly scope?: ScopeName;
  /** If true, a function ignores the option outside `scope` instead of refusing it. */
  readonly isIgnoredOutsideScope?: boolean;
  /** The value that a standard prescribes outside `scope`. */
  readonly getPrescribedValue?: (context: YearEndOptionContext, law: AustrianLaw) => DeclaredValue | undefined;
  /** The line of the roll-forward that a change goes to; by default `demographic`. */
  readonly change?: AssumptionChangeKind;
  /** The part of `scope` in which a report states the default; by default all of it. */
  readonly defaultStatedIn?: ScopeName;
  /** The part of `scope` in which a report requires a value. */
  readonly requiredIn?: ScopeName;
  /** If true, a report applies the setting under tax law only if its key starts with `tax.`. */
  readonly needsTaxPrefix?: boolean;
  /** The prefix that a report's key must have. */
  readonly requiredPrefix?: "standard" | "benefit";
  /** If true, next year's report does not inherit the setting. */
  readonly isSingleYear?: boolean;
  /** The name of the only table that takes the option. */
  readonly table?: string;
  readonly fields?: readonly FieldDeclaration[];
}

export type YearEndOption<T = unknown> = OptionDefinition<T> & SettingTraits;

export function getDeclaredDefault(traits: SettingTraits, law: AustrianLaw): DeclaredValue | undefined {
  return typeof traits.default === "function" ? traits.default(law) : traits.default;
}

/** The option's description is its `meaning`, followed by its default under the latest law. */
export function defineYearEndOption<T>(
  type: ValueType<T>,
  traits: SettingTraits & {
    readonly label: LocalizedText;
    readonly meaning: LocalizedText;
    readonly neutral?: NoInfer<T>;
  },
): YearEndOption<T> {
  const [{ meaning }, value] = [traits, getDeclaredDefault(traits, getAustrianLaw())];
  const description =
    value === undefined
      ? meaning
      : { en: `${meaning.en}; default ${value}`, de: `${meaning.de}; Standard ${String(value).replace(".", ",")}` };
  return { ...traits, type, description };
}

/** Adds the year-end's traits to an option that other functions share. */
export function extendOption<T>(option: OptionDefinition<T>, traits: SettingTraits): YearEndOption<T> {
  return { ...option, ...traits };
}
