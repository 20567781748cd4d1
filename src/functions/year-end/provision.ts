import type { Value } from "../../cells/cell.ts";
import type { ListInput } from "../../cells/lists/list.ts";
import { type Job, scaleProgress } from "../../kernel/job.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { isShareOfClaim, type Valuation } from "../../kernel/obligation/valuation.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { valuationDateParameter } from "../portfolio/parameters.ts";
import { SYNTHETIC_STAFF_NOTE, YEAR_END_EXAMPLE } from "./examples.ts";
import { TAX_OPTION_KEYS } from "./options.ts";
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
import { layOutPayments, layOutProvisions, layOutSensitivities } from "./layout.ts";
import { computeStaffPayments, computeStaffSensitivities } from "../../valuation/disclosures.ts";
import { createProvisionTable, type ValuedStaff, valueStaff } from "../../valuation/provisions.ts";
import { readStaff } from "../../valuation/lists/staff.ts";

const CASE = [
  yearEndTableParameter,
  staffParameter,
  valuationDateParameter,
  staffBenefitParameter,
  standardParameter,
  yearEndInterestParameter,
] as const;

function* valueList(input: ListInput, valuation: Valuation): Job<ValuedStaff> {
  const staff = yield* scaleProgress(readStaff(input, valuation), 0, 0.4);
  return yield* scaleProgress(valueStaff(staff, valuation), 0.4, 1);
}

export const AVOE_PROVISION = defineTabularFunction({
  name: "AVOE_PROVISION",
  summary: {
    en: "The provision for pensions, Abfertigung or jubilees under UGB, tax law or IAS 19",
    de: "Rückstellung für Pensionen, Abfertigungen oder Jubiläumsgelder nach UGB, EStG oder IAS 19",
  },
  remarks: {
    en:
      "One row for each row of members. serviceCost, interestCost, payments and premium are those of the coming year; " +
      "a figure that the standard does not have is empty. A standard refuses what it forbids: tax takes no interest, " +
      "salary growth or withdrawal, and ugb needs the option method. Further columns: serviceDate, frozenDate, " +
      "exitDate, endAge, pensionGrowth, pensionShare, previousProvision. " +
      "status may also be deferred or orphan. A faulty member has " +
      `errors in its row and the reason under message. ${SYNTHETIC_STAFF_NOTE.en}`,
    de:
      "Eine Zeile je Zeile von members. serviceCost (Dienstzeitaufwand), interestCost (Zinsaufwand), payments und " +
      "premium gelten für das Folgejahr; was der Standard nicht kennt, bleibt leer. tax nimmt weder Zins noch " +
      "Gehaltstrend noch Fluktuation, ugb braucht die Option method. Weitere Spalten: Dienstzeit ab, Teilübertritt, " +
      "Austrittsdatum, Waisenendalter, Pensionstrend, Pensionsprozentsatz, Steuerliche Rückstellung Vorjahr. " +
      "Status darf auch unverfallbar oder Waise " +
      `sein. Eine fehlerhafte Person hat Fehlerwerte in ihrer Zeile und den Grund unter message. ${SYNTHETIC_STAFF_NOTE.de}`,
  },
  parameters: [...CASE, defineYearEndOptionsParameter(), yearEndWithdrawalParameter, planParameter],
  example: YEAR_END_EXAMPLE,
  *compute(table, members, date, benefit, standard, curve, options, withdrawal, plan): Job<Value[][]> {
    const valuation = createValuation({ table, date, benefit, standard, curve, options, withdrawal, plan });
    const figures = yield* scaleProgress(valueList(members, valuation), 0, 0.85);
    return yield* scaleProgress(layOutProvisions(createProvisionTable(figures), options.total ?? false), 0.85, 1);
  },
});

export const AVOE_PROVISION_PAYMENTS = defineTabularFunction({
  name: "AVOE_PROVISION_PAYMENTS",
  summary: {
    en: "The expected payments behind a provision, by financial year, with duration",
    de: "Erwartete Zahlungen aus einer Rückstellung je Wirtschaftsjahr, mit Duration",
  },
  remarks: {
    en:
      "The arguments are those of AVOE_PROVISION. Only what is earned so far counts, so presentValue sums to the " +
      "provision, and duration to its Macaulay duration. year is the one in which the financial year ends. One " +
      `faulty member fails the whole call. ${SYNTHETIC_STAFF_NOTE.en}`,
    de:
      "Die Argumente sind die von AVOE_PROVISION. Es zählt nur das bisher Erdiente; presentValue summiert sich daher " +
      "zur Rückstellung, duration zu ihrer Macaulay-Duration. year ist das Jahr, in dem das Wirtschaftsjahr endet. " +
      `Eine fehlerhafte Person lässt den ganzen Aufruf scheitern. ${SYNTHETIC_STAFF_NOTE.de}`,
  },
  parameters: [
    ...CASE,
    defineYearEndOptionsParameter({ refused: ["taxShare", "taxShareFrom50"] }),
    yearEndWithdrawalParameter,
    planParameter,
  ],
  example: YEAR_END_EXAMPLE,
  *compute(table, members, date, benefit, standard, curve, options, withdrawal, plan): Job<Value[][]> {
    if (isShareOfClaim({ benefit, standard })) throw createValueError("taxHasNoPayments", {});
    const valuation = createValuation({ table, date, benefit, standard, curve, options, withdrawal, plan });
    const figures = yield* scaleProgress(valueList(members, valuation), 0, 0.5);
    return layOutPayments(yield* scaleProgress(computeStaffPayments(figures), 0.5, 1), options.total ?? false);
  },
});

export const AVOE_SENSITIVITY = defineTabularFunction({
  name: "AVOE_SENSITIVITY",
  summary: {
    en: "How a provision moves with interest, pay, pensions and life expectancy",
    de: "Sensitivität einer Rückstellung auf Zins, Gehaltstrend, Pensionstrend und Lebenserwartung",
  },
  remarks: {
    en:
      "The arguments are those of AVOE_PROVISION, for ugb or ias19. Each rate moves by half a point. For life " +
      "expectancy, all death rates of a sex get the factor that adds or takes a year for a pensioner of 65. One " +
      `faulty member fails the whole call. ${SYNTHETIC_STAFF_NOTE.en}`,
    de:
      "Die Argumente sind die von AVOE_PROVISION, für ugb oder ias19. Jeder Satz ändert sich um einen halben " +
      "Prozentpunkt. Für die Lebenserwartung erhalten alle Sterbewahrscheinlichkeiten eines Geschlechts den Faktor, " +
      "der sie mit 65 um ein Jahr ändert. Eine fehlerhafte Person lässt den ganzen Aufruf scheitern. " +
      SYNTHETIC_STAFF_NOTE.de,
  },
  parameters: [
    ...CASE,
    defineYearEndOptionsParameter({ refused: TAX_OPTION_KEYS, unrelated: ["total"] }),
    yearEndWithdrawalParameter,
    planParameter,
  ],
  example: YEAR_END_EXAMPLE,
  *compute(table, members, date, benefit, standard, curve, options, withdrawal, plan): Job<Value[][]> {
    if (standard === "tax") throw createValueError("taxHasNoSensitivity", {});
    const valuation = createValuation({ table, date, benefit, standard, curve, options, withdrawal, plan });
    const figures = yield* scaleProgress(valueList(members, valuation), 0, 0.2);
    return layOutSensitivities(yield* scaleProgress(computeStaffSensitivities(figures), 0.2, 1));
  },
});
