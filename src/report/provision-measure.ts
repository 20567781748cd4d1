import type { TotalsMeasure } from "../import/list/answer-effects.ts";
import { translate } from "../messages/language.ts";
import { effectTexts } from "../messages/questions.ts";
import { staffBenefitTexts, standardTexts } from "../messages/year-end.ts";
import { computeRunTotals } from "./create-report.ts";
import type { RunSources } from "./resolve-run.ts";
import { createRunRequest } from "./run-list.ts";

/** Measures an answer by the provision of each benefit under each standard. */
export function createProvisionMeasure(sources: RunSources): TotalsMeasure {
  return function* (draft, imported) {
    const totals = yield* computeRunTotals(createRunRequest(sources, draft, imported));
    return totals.map(({ benefit, standard, provision }) => ({
      label: translate(effectTexts.provision, {
        benefit: staffBenefitTexts[benefit],
        standard: standardTexts[standard],
      }),
      value: provision,
    }));
  };
}
