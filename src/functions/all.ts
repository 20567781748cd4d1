// Each of these modules exports worksheet functions and nothing else.
export * from "./core/index.ts";
export * from "./markov/index.ts";
export * from "./portfolio/index.ts";
export * from "./year-end/index.ts";
export * from "./convention-search/index.ts";
export * from "./fbs/index.ts";
export * from "./basel/index.ts";
export * from "./graduation/index.ts";
export * from "./audit/index.ts";
