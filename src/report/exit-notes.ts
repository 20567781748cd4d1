// Names the people behind the roll-forward's estimate of Abfertigung paid.
import type { IdentityList, PersonIdentity } from "../kernel/obligation/matching.ts";
import type { AbfertigungExit } from "../kernel/obligation/views/abfertigung-exits.ts";
import { formatMoneyAmount, translate } from "../messages/language.ts";
import { exitNoteTexts } from "../messages/run-questions.ts";
import { formatPeople, formatPerson, MAX_PEOPLE_IN_NOTE } from "./person-labels.ts";

/** One text for each cause of exit. `lastYear` is the list that the exits refer to. */
export function formatExitNotes(exits: readonly AbfertigungExit[], lastYear: IdentityList): string[] {
  const formatExit = ({ index, cause, amount }: AbfertigungExit): string =>
    formatPerson(
      lastYear.people[index] as PersonIdentity,
      lastYear.hasIds,
      cause === "unknown" ? "" : formatMoneyAmount(amount),
    );
  return [...Map.groupBy(exits, ({ cause }) => cause)].map(([cause, group]) =>
    translate(exitNoteTexts[cause], { people: formatPeople(group, MAX_PEOPLE_IN_NOTE, formatExit) }),
  );
}
