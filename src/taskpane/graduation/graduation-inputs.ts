// What the user has given in the views Graduate and Trend.
import * as v from "valibot";
import { DEFAULT_DIFFERENCE_ORDER, DEFAULT_LAMBDA } from "../../functions/graduation/options.ts";
import { DEFAULT_SWEEPS } from "../../functions/graduation/trend.ts";
import { PAPER_TREND_MODEL } from "../../kernel/graduation/trend/model.ts";
import { defineListInput, type ListInputState } from "../lists/list-input.ts";
import { defineInput, type Input } from "../state/inputs.ts";

const optionalNumber = v.optional(v.number());
const windowSchema = v.object({
  firstAge: optionalNumber,
  lastAge: optionalNumber,
  firstYear: optionalNumber,
  lastYear: optionalNumber,
});
export type DataWindow = v.InferOutput<typeof windowSchema>;

const extensionSchema = v.object({
  law: v.picklist(["heligman-pollard", "gompertz", "makeham", "none"]),
  endAge: optionalNumber,
});
export type ExtensionSettings = v.InferOutput<typeof extensionSchema>;

const tableSchema = v.object({
  /** Absent for the default of the current language. */
  name: v.optional(v.string()),
  isLicensed: v.boolean(),
  /** The checksum of the table whose extension to high ages the user has confirmed. */
  confirmedChecksum: v.optional(v.string()),
});

/** The inputs that both views have, each its own. */
export interface BuildInputs {
  readonly counts: Input<ListInputState>;
  /** Whether the made-up counts stand in while `counts` has no source. */
  readonly usesExample: Input<boolean>;
  readonly window: Input<DataWindow>;
  readonly extension: Input<ExtensionSettings>;
  readonly table: Input<v.InferOutput<typeof tableSchema>>;
}

function defineBuildInputs(viewId: string): BuildInputs {
  return {
    counts: defineListInput(`${viewId}.counts`),
    usesExample: defineInput(`${viewId}.usesExample`, v.boolean(), false),
    window: defineInput(`${viewId}.window`, windowSchema, {}),
    extension: defineInput(`${viewId}.extension`, extensionSchema, { law: "heligman-pollard" }),
    table: defineInput(`${viewId}.table`, tableSchema, { isLicensed: false }),
  };
}

export const GRADUATE_INPUTS = defineBuildInputs("graduate");
export const TREND_INPUTS = defineBuildInputs("trend");

export const smoothingInput = defineInput(
  "graduate.smoothing",
  v.object({ lambda: v.number(), order: v.number(), method: v.picklist(["likelihood", "log", "linear"]) }),
  { lambda: DEFAULT_LAMBDA, order: DEFAULT_DIFFERENCE_ORDER, method: "likelihood" },
);

export const trendModelInput = defineInput(
  "trend.model",
  v.object({
    /** It holds only while the counts offer it. */
    sex: v.optional(v.picklist(["m", "f", "u", "both"])),
    method: v.picklist(["mode", "mcmc"]),
    sweeps: v.number(),
    seed: v.number(),
    baseYear: v.number(),
    damping: v.number(),
    gammaAlpha: v.number(),
    gammaBeta: v.number(),
    halfDeaths: v.boolean(),
  }),
  // GRAD_TREND follows the paper and defaults to `halfDeaths=false`, whose rates overstate the deaths.
  { ...PAPER_TREND_MODEL, method: "mode", sweeps: DEFAULT_SWEEPS, seed: 1, halfDeaths: true },
);

/** The options for which the user has started a fit, or "". The fit is shown as long as they are the current ones. */
export const requestedFitInput = defineInput("trend.requestedFit", v.string(), "");
