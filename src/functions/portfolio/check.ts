import type { Value } from "../../cells/cell.ts";
import { createListInput } from "../../cells/lists/input.ts";
import { createIntegerType } from "../../cells/value-types.ts";
import type { Job } from "../../kernel/job.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { defineOption, defineOptionsParameter, listOptionKeys, withOptionScope } from "../runtime/options.ts";
import { checkMembers, checkStaff } from "../../valuation/checks/staff-findings.ts";
import { staffBenefitType } from "../year-end/parameters.ts";
import { resolveMemberRules } from "../../valuation/member-values.ts";
import { EXAMPLE_MEMBERS, membersParameter, PORTFOLIO_OPTIONS, valuationDateParameter } from "./parameters.ts";

const COLUMNS = ["level", "topic", "row", "column", "count", "sum", "message"] as const;
const ACTING = ["pensionAge", "invalidityShare", "survivorShare", "ageMethod", "betweenAges", "spouseAgeGap"];

const OPTIONS = {
  ...PORTFOLIO_OPTIONS,
  firstRow: defineOption(createIntegerType(1, 1_048_576), {
    en: "The sheet's number of the range's first row, so that findings name the sheet's rows; default 1",
    de: "Zeilennummer der ersten Zeile des Bereichs, damit Befunde die Zeilen des Blatts nennen; Standard 1",
  }),
  benefit: defineOption(staffBenefitType, {
    en: "Checks the list as AVOE_PROVISION reads it for pension, abfertigung or jubilaeum",
    de: "Prüft die Liste so, wie AVOE_PROVISION sie für pension, abfertigung oder jubilaeum liest",
  }),
} as const;

export const AVOE_CHECK = defineTabularFunction({
  name: "AVOE_CHECK",
  summary: {
    en: "Checks a list of members: how each column is read, what is ignored, and what looks wrong",
    de: "Prüft einen Bestand: wie jede Spalte gelesen wird, was ignoriert wird und was auffällt",
  },
  remarks: {
    en:
      "One row for each finding: faults, then warnings, then notes. A fault keeps AVOE_VALUE from giving a total. The " +
      "notes end with the count and the yearly pensions of each status, to tick off against the source. It takes the " +
      "options of AVOE_VALUE. The example's members are made up.",
    de:
      "Eine Zeile je Befund: erst Fehler (fault), dann Warnungen (warning), dann Hinweise (note). Bei einem Fehler gibt " +
      "AVOE_VALUE keine Summe. Am Ende stehen Anzahl und Jahrespensionen je Status zum Abgleich mit der Quelle. Die " +
      "Optionen sind die von AVOE_VALUE. Die Personen des Beispiels sind erfunden.",
  },
  parameters: [
    membersParameter,
    valuationDateParameter,
    withOptionScope(defineOptionsParameter(OPTIONS), {
      unrelated: listOptionKeys(PORTFOLIO_OPTIONS).filter((key) => !ACTING.includes(key)),
    }),
  ],
  example: [EXAMPLE_MEMBERS, "2026-12-31"],
  *compute(members, valuationDate, { firstRow, benefit, ...options }): Job<Value[][]> {
    const input =
      firstRow === undefined
        ? members
        : createListInput(members.grid, { ...members.source, origin: { row: firstRow - 1, column: 0 } });
    const findings = yield* benefit
      ? checkStaff(input, valuationDate, [{ benefit, plan: undefined, rules: options }])
      : checkMembers(input, valuationDate, resolveMemberRules(options));
    return [[...COLUMNS], ...findings.map((finding) => COLUMNS.map((column) => finding[column] ?? ""))];
  },
});
