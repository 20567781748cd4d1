import { buildAuditReportRows } from "../../audit/report.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { AUDIT_PARAMETERS, createAuditJob } from "./request.ts";

export const AVOE_AUDIT = defineTabularFunction({
  name: "AVOE_AUDIT",
  summary: {
    en: "Each published figure beside the computed one",
    de: "Jeder veröffentlichte Wert neben dem berechneten",
  },
  remarks: {
    en:
      "One row per figure: source, table, cell, printed, computed, difference, tolerance, status, note, evidence. " +
      "The status is match, explained (the note gives the reason and its bound), differs or needs table. evidence " +
      "says what the row proves: only independent means that the figure was reproduced; consistency is print against " +
      "print or a circular agreement, known deviation a miss for a known reason, and an empty cell proves nothing. " +
      "table is your licensed table for avoe2018p and avoe2008p, a life table for population, a factor table for " +
      "fbs, or edited inputs for basel.",
    de:
      "Eine Zeile je Wert: source, table, cell, printed, computed, difference, tolerance, status, note, evidence. " +
      "Der Status ist match (stimmt), explained (note nennt Grund und Schranke), differs (weicht ab) oder needs " +
      "table (Tafel fehlt). evidence sagt, was die Zeile nachweist: Nur independent heißt, dass der Wert " +
      "reproduziert wurde; consistency ist Druck gegen Druck oder ein Zirkelschluss, known deviation eine Abweichung " +
      "mit bekanntem Grund, und eine leere Zelle weist nichts nach. table ist bei avoe2018p und avoe2008p Ihre " +
      "lizenzierte Tafel, bei population eine Sterbetafel, bei fbs eine Faktorentabelle und bei basel geänderte " +
      "Grundlagen.",
  },
  parameters: AUDIT_PARAMETERS,
  example: ["population"],
  *compute(source, table, options, ...furtherTables) {
    return buildAuditReportRows(yield* createAuditJob(source, table, options, ...furtherTables), options);
  },
});
