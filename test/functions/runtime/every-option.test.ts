import type { WorksheetFunction } from "../../../src/functions/runtime/define-function.ts";
import { findOptionsParameter, formatOptions } from "../../../src/functions/runtime/options.ts";
import { FUNCTION_CATALOG } from "../../../src/functions/catalog.ts";
import { AVOE_QX, AVOE_RATES, AVOE_TABLE } from "../../../src/functions/core/index.ts";
import { AVOE_CONVENTIONS } from "../../../src/functions/portfolio/index.ts";
import { Refusal } from "../../../src/kernel/refusal.ts";
import { listOptionTestInputs, OPTION_TEST_VALUES, type OptionTestInput } from "./option-test-inputs.ts";

/**
 * The figures of a call, or its refusal. Text is left out, so that a result which only repeats an option has not
 * changed.
 */
function outcome(
  known: WorksheetFunction,
  probe: OptionTestInput,
  tried: Record<string, unknown>,
): unknown[] | Refusal {
  const { parameters, example } = known.declaration;
  const args = parameters.map(({ name }, position) => {
    if (name === "options") return formatOptions({ ...probe.options, ...tried });
    return name in probe ? probe[name] : example[position];
  });
  try {
    const result = known(...args);
    // Stating the options is all that this function is for.
    if (known === AVOE_CONVENTIONS) return [...String(result)].map((letter) => letter.charCodeAt(0));
    // A handle is text, so its options show in the rates that it stands for.
    const getHandleRates = () =>
      probe.kind
        ? AVOE_QX(result, probe.sex, probe.birthYear, probe.age, probe.kind)
        : AVOE_RATES(result, probe.sex, probe.birthYear);
    const figures = known === AVOE_TABLE ? getHandleRates() : result;
    return [figures].flat(2).map((cell) => (typeof cell === "string" ? 0 : Number(cell)));
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** By more than the rounding of another order of sums. An error in a cell is NaN, and counts as no change. */
function differ(before: any[], after: any[]): boolean {
  return (
    before.length !== after.length ||
    before.some((figure, index) => Math.abs(figure - after[index]) > 1e-9 * Math.abs(figure))
  );
}

/** Whether a cell that held an error now holds a figure. */
function clearsError(before: any[], after: any[]): boolean {
  return before.some((figure, index) => Number.isNaN(figure) && Number.isFinite(after[index]));
}

describe.each(
  FUNCTION_CATALOG.filter((known) => findOptionsParameter(known.declaration.parameters)).map(
    (known) => [known.declaration.name, known] as const,
  ),
)("%s", (name, known) => {
  const {
    options,
    scope: { refused = [], unrelated = [] },
  } = findOptionsParameter(known.declaration.parameters)!;
  const plainKey = (key: string) => (options[key].unlisted ? key.replace(/_[mf]$/, "") : key);
  const valuesOf = (key: string) =>
    (options[key].type.choices ?? OPTION_TEST_VALUES[plainKey(key)]).filter(
      (value) => String(value) !== String(options[key].neutral),
    );
  const plain = new Map<OptionTestInput, unknown[] | Refusal>();

  /** Each probe that has a result of its own, with each value of the option. */
  function* trials(key: string) {
    for (const probe of listOptionTestInputs(name, key)) {
      if (!plain.has(probe)) plain.set(probe, outcome(known, probe, {}));
      const before = plain.get(probe)!;
      if (before instanceof Refusal) continue;
      for (const value of valuesOf(key)) yield { value, before, after: outcome(known, probe, { [key]: value }) };
    }
  }

  for (const key of Object.keys(options)) {
    if (refused.includes(plainKey(key))) {
      test(`refuses ${key}`, () => {
        const results = [...trials(key)].map(({ after }) => after);
        expect(results.length).toBeGreaterThan(0);
        for (const result of results) expect(result).toBeRefusal("optionNotHonoured", { function: name, key });
      });
    } else if (unrelated.includes(plainKey(key))) {
      test(`does not depend on ${key}, as it declares`, () => {
        const answered = [...trials(key)].filter(({ after }) => !(after instanceof Refusal));
        expect(answered.length).toBeGreaterThan(0);
        expect(
          answered.filter(({ before, after }) => differ(before, after as any[])).map(({ value }) => value),
        ).toEqual([]);
      });
    } else {
      test(`has an input on which ${key} changes the result`, () => {
        const withoutEffect = new Set<unknown>();
        for (const { value, before, after } of trials(key)) {
          if (!(after instanceof Refusal) && (differ(before, after) || clearsError(before, after))) return;
          withoutEffect.add(after instanceof Refusal ? after.message : `${key}=${value} changes nothing`);
        }
        // An option also acts if it permits an input that is refused without it.
        const refusedProbes = listOptionTestInputs(name, key).filter(
          (probe) => outcome(known, probe, {}) instanceof Refusal,
        );
        const permits = (probe: OptionTestInput) =>
          valuesOf(key).some((value) => !(outcome(known, probe, { [key]: value }) instanceof Refusal));
        if (refusedProbes.some(permits)) return;
        throw new Error([...withoutEffect].join("\n") || "No probe has a result.");
      });
    }
  }
});
