// The review of a list of people: every row and column that could change a total is understood or asked about.
import type { ListReview } from "../../cells/lists/list.ts";
import type { SerialDay } from "../../kernel/calendar.ts";
import type { Job } from "../../kernel/job.ts";
import { askAboutColumns } from "./column-questions.ts";
import { selectValidRows } from "./dated-rows.ts";
import { deriveFields } from "./derived-fields.ts";
import { askAboutDuplicates, askAboutSharedIds } from "./duplicates.ts";
import { PersonCells } from "./person-cells.ts";
import { askAboutPay, askAboutTinyPensions } from "./amount-questions.ts";
import { askAboutLeavers, askAboutMissingStatus, assumeActiveStatus, limitSchemeFlags } from "./status-questions.ts";
import { selectPersonRows } from "./row-selection.ts";

export function createPersonReview(date: SerialDay): ListReview {
  let schemes = new Map<number, string>();
  return {
    date,
    selectRows(draft): void {
      if (!draft.source.isReviewed) schemes = selectPersonRows(draft, date);
    },
    *reviewFields(draft, fields): Job<void> {
      const people = new PersonCells(draft, fields, date);
      if (draft.source.joinedRows) {
        askAboutSharedIds(people);
        askAboutDuplicates(people);
      }
      if (draft.source.isReviewed) return;
      deriveFields(people);
      limitSchemeFlags(people);
      if ("scheme" in draft.kind.fields) people.overrideCells("scheme", schemes);
      selectValidRows(people);
      assumeActiveStatus(people);
      askAboutLeavers(people);
      askAboutTinyPensions(people);
      yield 0.2;
      const oddlyPaidRows = askAboutPay(people);
      yield* askAboutColumns(people, oddlyPaidRows);
      askAboutMissingStatus(people);
      // Until the user has said what tells a person's rows apart, they would all look like duplicates.
      const hasOpenSlices = draft.questions.some(({ answers }) =>
        answers.some(({ choices }) => choices.columns?.[0].field === "period"),
      );
      if (fields.birthDate && !hasOpenSlices) askAboutDuplicates(people);
    },
  };
}
