import type { WorksheetFunction } from "../../functions/runtime/define-function.ts";

export type FunctionFamily = Readonly<Record<string, WorksheetFunction>>;

/**
 * Every function family of `functions/all.ts` except core, keyed by its folder name.
 * A family is fetched when one of its functions is first called.
 */
export const LAZY_FAMILIES: Readonly<Record<string, () => Promise<FunctionFamily>>> = {
  markov: () => import(/* webpackChunkName: "markov" */ "../../functions/markov/index.ts"),
  portfolio: () => import(/* webpackChunkName: "portfolio" */ "../../functions/portfolio/index.ts"),
  "year-end": () => import(/* webpackChunkName: "year-end" */ "../../functions/year-end/index.ts"),
  "convention-search": () =>
    import(/* webpackChunkName: "convention-search" */ "../../functions/convention-search/index.ts"),
  fbs: () => import(/* webpackChunkName: "fbs" */ "../../functions/fbs/index.ts"),
  basel: () => import(/* webpackChunkName: "basel" */ "../../functions/basel/index.ts"),
  graduation: () => import(/* webpackChunkName: "graduation" */ "../../functions/graduation/index.ts"),
  audit: () => import(/* webpackChunkName: "audit" */ "../../functions/audit/index.ts"),
};
