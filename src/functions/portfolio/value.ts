import type { Value } from "../../cells/cell.ts";
import { type Job, scaleProgress } from "../../kernel/job.ts";
import { readMembers } from "../../valuation/lists/staff.ts";
import { listMemberInputs } from "../../valuation/member-inputs.ts";
import { valueMembers } from "../../valuation/member-values.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { tableParameter } from "../tables/table-argument.ts";
import { layOutMemberValues } from "./layout.ts";
import {
  createMemberAssumptions,
  definePortfolioOptionsParameter,
  interestOrCurveParameter,
  membersParameter,
  PORTFOLIO_EXAMPLE,
  valuationDateParameter,
  withdrawalRatesParameter,
} from "./parameters.ts";

export const AVOE_VALUE = defineTabularFunction({
  name: "AVOE_VALUE",
  summary: {
    en: "Values a portfolio: present values, Teilwert, Gegenwartswert and projected unit credit",
    de: "Bewertet einen Bestand: Barwerte, Teilwert, Gegenwartswert und PUC-Methode",
  },
  remarks: {
    en:
      "One row for each row of members. status is active, invalid, retired or survivor. Optional columns: entryDate, " +
      "promiseDate, pensionAge, invalidityShare, survivorShare, spouseBirthDate, spouseSex, " +
      "salaryGrowth, endDate, serviceDate; a missing share is 0. " +
      "A faulty member has errors in its row and the reason under message. " +
      "AVOE_CHECK shows how the list is read. All methods share one set of assumptions, and the pension age is the " +
      "statutory one unless it is given. For a balance sheet use AVOE_PROVISION, which follows the rules of one standard. The " +
      "example's members are made up.",
    de:
      "Eine Zeile je Zeile von members. Status ist aktiv, invalid, Pensionist oder Hinterbliebene. Weitere Spalten: " +
      "Eintrittsdatum, Zusagedatum, Pensionsalter, Invaliditätsanteil, Hinterbliebenenanteil, Geburtsdatum " +
      "Ehepartner, Geschlecht Ehepartner, Gehaltstrend, Befristet bis, Dienstzeit ab; " +
      "ein fehlender Anteil ist 0. Eine fehlerhafte Person hat Fehlerwerte in ihrer Zeile " +
      "und den Grund unter message. AVOE_CHECK zeigt, wie die Liste gelesen wird. Alle Verfahren teilen dieselben " +
      "Annahmen, und ohne Angabe gilt das Regelpensionsalter. Für eine Bilanz nehmen Sie AVOE_PROVISION, das den Regeln " +
      "eines Standards folgt. Die Personen des Beispiels sind erfunden.",
  },
  parameters: [
    tableParameter,
    membersParameter,
    valuationDateParameter,
    interestOrCurveParameter,
    definePortfolioOptionsParameter(),
    withdrawalRatesParameter,
  ],
  example: PORTFOLIO_EXAMPLE,
  *compute(table, members, valuationDate, curve, options, withdrawal): Job<Value[][]> {
    const assumptions = createMemberAssumptions(table, valuationDate, curve, options, withdrawal);
    const staff = yield* scaleProgress(readMembers(members, valuationDate), 0, 0.3);
    const values = yield* scaleProgress(valueMembers(staff, assumptions), 0.3, 0.9);
    const inputs = options.inputs ? listMemberInputs(staff, assumptions) : [];
    return yield* scaleProgress(layOutMemberValues(values, inputs, options), 0.9, 1);
  },
});
