export * from "./factors.ts";
export * from "./pension.ts";
