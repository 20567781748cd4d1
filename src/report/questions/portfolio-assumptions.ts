// Asks about a portfolio's implausible assumptions, by the usual ranges of the year-end's settings.
import type { ListFinding } from "../../cells/lists/findings.ts";
import type { StoredAnswer } from "../../cells/lists/mapping.ts";
import { type Question, QuestionCollector } from "../../cells/lists/questions.ts";
import { parseCellNumber } from "../../cells/numbers.ts";
import { type Argument, isGrid } from "../../functions/runtime/arguments.ts";
import { formatOptions, parseOptionPairs } from "../../functions/runtime/options.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import { resolveUnusualSettings } from "./unusual-settings.ts";
import { SETTING_DECLARATIONS } from "../setting-declarations.ts";

/** As the arguments of AVOE_VALUE. A range is not checked. */
interface PortfolioAssumptions {
  readonly interest: Argument;
  readonly withdrawal: Argument;
  readonly options: Argument;
}

export interface AssumptionReview<Assumptions> {
  /** With the corrections that the answers choose. */
  readonly assumptions: Assumptions;
  readonly questions: readonly Question[];
  readonly notes: readonly ListFinding[];
  readonly usedKeys: readonly string[];
}

/** An auditor may well value at 10 % or at 0, so only a positive interest below this is asked about. */
const MIN_PLAUSIBLE_INTEREST = 0.01;

function toSettingName(key: string): string {
  return Object.keys(SETTING_DECLARATIONS).find((name) => name.toLowerCase() === key.toLowerCase()) ?? key;
}

export function reviewAssumptions<Assumptions extends PortfolioAssumptions>(
  assumptions: Assumptions,
  answers: readonly StoredAnswer[],
): AssumptionReview<Assumptions> {
  const { interest, withdrawal, options } = assumptions;
  // The valuation refuses options that cannot be parsed.
  const pairs = (tryOrUndefined(() => (isGrid(options) ? [] : parseOptionPairs(options))) ?? []).map(
    ([key, value]) => [toSettingName(String(key)), value] as const,
  );
  const figures = [...pairs, ...Object.entries({ interest, withdrawal })]
    .map(([name, value]) => [name, isGrid(value) ? NaN : parseCellNumber(value)] as const)
    .filter(([name, figure]) =>
      name === "interest" ? figure > 0 && figure < MIN_PLAUSIBLE_INTEREST : !Number.isNaN(figure),
    );
  const collector = new QuestionCollector(answers, 0);
  const corrections = resolveUnusualSettings(Object.fromEntries(figures), collector);
  const correctedOptions = pairs.map(([name, value]) => [name, corrections[name] ?? value]);
  return {
    assumptions: {
      ...assumptions,
      interest: corrections.interest ?? interest,
      withdrawal: corrections.withdrawal ?? withdrawal,
      options: pairs.some(([name]) => name in corrections)
        ? formatOptions(Object.fromEntries(correctedOptions))
        : options,
    },
    questions: collector.open,
    notes: collector.notes,
    usedKeys: [...collector.usedKeys],
  };
}
