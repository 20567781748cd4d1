export { AVOE_CASHFLOWS } from "./cash-flows.ts";
export * from "./check.ts";
export { AVOE_CONVENTIONS } from "./conventions.ts";
export * from "./value.ts";
