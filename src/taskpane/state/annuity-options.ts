// The options that all views of the shared basis value with.
import { useMemo } from "react";
import * as v from "valibot";
import { formatOptions, joinOptions } from "../../functions/runtime/options.ts";
import { hasGroups, hasSelectRates, type SelectedBasis, useBasis } from "./basis.ts";
import { defineInput } from "./inputs.ts";
import { useStore } from "./store.ts";
import type { PaneTable } from "./tables.ts";

export const annuityOptionsInput = defineInput(
  "options",
  v.object({
    timing: v.picklist(["advance", "arrears"]),
    growth: v.number(),
    invalidsRetire: v.boolean(),
    /** Any other options, as text. */
    further: v.string(),
  }),
  { timing: "advance", growth: 0, invalidsRetire: true, further: "" },
);

/** The shared basis with the shared options. */
export interface AnnuityBasis extends SelectedBasis {
  /** As the text that a formula takes. It is empty for the defaults. */
  readonly options: string;
}

/** The result keeps its identity until the basis or an option changes. */
export function useAnnuityBasis(): AnnuityBasis {
  const basis = useBasis();
  const { timing, growth, invalidsRetire, further } = useStore(annuityOptionsInput);
  const options = joinOptions(
    timing !== "advance" && `timing=${timing}`,
    growth !== 0 && `growth=${growth}`,
    !invalidsRetire && "invalidsRetire=false",
    further.trim(),
  );
  return useMemo(() => ({ ...basis, options }), [basis, options]);
}

/**
 * The `options` argument of every call on the shared basis: the parts of the basis that `table` has, and all shared
 * options, so that a function which cannot honour one refuses it. Set `withSpouse` for survivors' benefits and the
 * column qw, which depend on the spouse's birth year.
 */
export function resolveCallOptions(basis: AnnuityBasis, table: PaneTable, withSpouse: boolean = false): string {
  return joinOptions(
    formatOptions({
      group: hasGroups(table) ? basis.group : undefined,
      selectAge: hasSelectRates(table) ? basis.selectAge : undefined,
      spouseBirthYear: withSpouse ? basis.spouseBirthYear : undefined,
    }),
    basis.options,
  );
}
