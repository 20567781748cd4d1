export * from "./explain.ts";
export * from "./provision.ts";
export { AVOE_HEADCOUNT, AVOE_ROLLFORWARD } from "./roll-forward.ts";
