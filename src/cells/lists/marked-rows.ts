// Rows that are hidden or struck through may be meant as deleted.
import { translate } from "../../messages/language.ts";
import { answerTexts, questionTexts } from "../../messages/questions.ts";
import type { ListParseState } from "./parse-state.ts";
import { formatRecordNames } from "./record-names.ts";
import { applySkips, resolveForRows } from "./row-questions.ts";

export function skipMarkedRows(draft: ListParseState): void {
  for (const topic of ["struck", "hidden"] as const) {
    const marked = new Set(draft.source[`${topic}Rows`]);
    const rows = marked.size === 0 ? [] : draft.records.filter((row) => marked.has(row));
    const choices = resolveForRows(draft, topic, rows, 0, (group) => ({
      message: translate(questionTexts[topic], { rows: formatRecordNames(draft, group) }),
      choices: { skip: answerTexts.skipRows, keep: answerTexts.keepRows },
    }));
    applySkips(draft, choices);
  }
}
