import type { Value } from "../../cells/cell.ts";
import { textType } from "../../cells/value-types.ts";
import type { Job } from "../../kernel/job.ts";
import { explainStaffMember } from "../../valuation/explanation.ts";
import { readStaff } from "../../valuation/lists/staff.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { defineScalarParameter } from "../runtime/parameters.ts";
import { valuationDateParameter } from "../portfolio/parameters.ts";
import { layOutExplanation } from "./layout.ts";
import { EXAMPLE_ASSUMPTIONS, EXAMPLE_CASE, EXAMPLE_STAFF, SYNTHETIC_STAFF_NOTE } from "./examples.ts";
import {
  createValuation,
  defineYearEndOptionsParameter,
  planParameter,
  staffBenefitParameter,
  staffParameter,
  standardParameter,
  yearEndInterestParameter,
  yearEndTableParameter,
  yearEndWithdrawalParameter,
} from "./parameters.ts";

export const AVOE_PROVISION_EXPLAIN = defineTabularFunction({
  name: "AVOE_PROVISION_EXPLAIN",
  summary: {
    en: "One member's provision, year by year",
    de: "Die Rückstellung einer Person, Jahr für Jahr",
  },
  remarks: {
    en:
      "The arguments are those of AVOE_PROVISION, with the member's id. presentValue is probability × amount × " +
      "factor × discount, and its earned share sums to the provision. For a pension, probability is that of being " +
      "in state at the start of the year, and factor is what the year then pays or triggers for a pension of 1, as " +
      `in AVOE_EXPLAIN. Premiums still to come are negative. ${SYNTHETIC_STAFF_NOTE.en}`,
    de:
      "Die Argumente sind die von AVOE_PROVISION, dazu die Personalnummer. presentValue ist probability × amount × " +
      "factor × discount; sein erdienter Anteil (earned) summiert sich zur Rückstellung. Bei einer Pension gilt " +
      "probability für den Zustand state zu Jahresbeginn, und factor ist, was das Jahr dann für eine Pension von 1 " +
      `zahlt oder auslöst, wie in AVOE_EXPLAIN. Künftige Prämien sind negativ. ${SYNTHETIC_STAFF_NOTE.de}`,
  },
  parameters: [
    yearEndTableParameter,
    staffParameter,
    valuationDateParameter,
    staffBenefitParameter,
    standardParameter,
    defineScalarParameter("id", { en: "The member's id", de: "Personalnummer" }, textType),
    yearEndInterestParameter,
    defineYearEndOptionsParameter(),
    yearEndWithdrawalParameter,
    planParameter,
  ],
  example: ["AVOE1999P", EXAMPLE_STAFF, ...EXAMPLE_CASE, "made-up 2", ...EXAMPLE_ASSUMPTIONS],
  *compute(table, members, date, benefit, standard, id, curve, options, withdrawal, plan): Job<Value[][]> {
    const valuation = createValuation({ table, date, benefit, standard, curve, options, withdrawal, plan });
    const staff = yield* readStaff(members, valuation);
    return layOutExplanation(explainStaffMember(staff, valuation, id), options.total ?? false);
  },
});
