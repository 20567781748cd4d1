export * from "./age.ts";
export * from "./annuities.ts";
export * from "./explain.ts";
export * from "./liebmann.ts";
export * from "./lives.ts";
export * from "./rates.ts";
export * from "./survival.ts";
export * from "./table.ts";
