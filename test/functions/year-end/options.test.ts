import { AVOE_PROVISION } from "../../../src/functions/year-end/index.ts";
import { getAssumptionChangeKind, LABELLED_OPTIONS } from "../../../src/functions/year-end/options.ts";
import { getDeclaredDefault } from "../../../src/functions/year-end/options/declaration.ts";
import { isInScope } from "../../../src/functions/year-end/options/scopes.ts";
import { getAustrianLaw } from "../../../src/kernel/law.ts";
import { ACCOUNTING_STANDARDS, STAFF_BENEFITS } from "../../../src/kernel/obligation/valuation.ts";
import { createValuationCases } from "../../../src/report/inputs.ts";

const STAFF = [
  ["id", "sex", "birthDate", "status", "entryDate", "salary", "pension", "promiseDate", "pensionGrowth"],
  [1, "m", "1975-03-14", "active", "1998-09-01", 5200, 12000, "2025-06-01", 0.02],
  [2, "f", "1980-05-15", "active", "2002-01-01", 4100, 8000, "2005-01-01", ""],
];
const JUBILEES = [
  ["years", "months"],
  [35, 2],
];

test.each(createValuationCases(STAFF_BENEFITS, ACCOUNTING_STANDARDS))(
  "the declared defaults are those that $benefit uses under $standard",
  ({ benefit, standard }) => {
    const base: any = { ...(standard === "ugb" && { method: "teilwert" }), survivorShare: 0.6, spouseAgeGap: 3 };
    const plan = benefit === "jubilaeum" ? JUBILEES : undefined;
    const [interest, withdrawal] = standard === "tax" ? [] : [0.03, 0.02];
    const computeRows = (options: object) => {
      const text = Object.entries(options)
        .map((pair) => pair.join("="))
        .join("; ");
      return AVOE_PROVISION("AVOE1999P", STAFF, "2026-12-31", benefit, standard, interest, text, withdrawal, plan);
    };
    const context = { benefit, standard, options: base, hasPlan: plan !== undefined };
    const defaults = Object.entries(LABELLED_OPTIONS)
      .filter(([, option]) => option.default !== undefined && isInScope(option.scope, context))
      .map(([key, option]) => [key, getDeclaredDefault(option, getAustrianLaw())]);
    expect(computeRows({ ...Object.fromEntries(defaults), ...base })).toEqual(computeRows(base));
  },
);

test.each([
  [
    "pastServiceCost",
    "invalidityShare survivorShare endAge vestingYears salariesPerYear frequency timing growthCarriesOver",
  ],
  ["financial", "salaryGrowth growth pensionGrowthAgreed onCosts"],
  ["method", "method premium attribution attributionStart attributionEnd attributionLast ageMethod approximation"],
  ["method", "taxShare taxShareFrom50 taxStart jubileesSince decrements entryAge jubileeDeduction pastSalaryGrowth"],
  ["demographic", "pensionAge dependants paidLeavers spouseAgeGap taxWithdrawal group loading ageShift"],
])("the line %s takes a change of %s", (expected, keys) => {
  expect(new Set(keys.split(" ").map(getAssumptionChangeKind))).toEqual(new Set([expected]));
});
