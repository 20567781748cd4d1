export * from "./chain.ts";
export * from "./reactivation.ts";
export * from "./retirement.ts";
export * from "./thiele.ts";
