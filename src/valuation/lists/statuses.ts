// The words that payroll systems have for a member's status.
import type { Cell } from "../../cells/cell.ts";
import type { CodeField } from "../../cells/lists/schema.ts";
import { getCellText, normalizeText } from "../../cells/text.ts";
import { createEnumType } from "../../cells/value-types.ts";
import { HEADER_WORDS } from "../../cells/vocabulary/columns.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import type { StaffStatus } from "../../kernel/obligation/person.ts";
import { fieldTexts, statusTexts } from "../../messages/lists.ts";

type Status = Exclude<StaffStatus, "deferred" | "orphan">;

export const memberStatusType = createEnumType({ active: ["a"], invalid: ["i"], retired: ["p"], survivor: ["w"] });

/** A word has the first status that it matches: a "Witwenpensionistin" is a survivor. */
const WORDS: readonly [Status, RegExp][] = [
  ["active", /^(aktiv(e[rns]?)?|actives?|(pensions|renten|leistungs)?anwaerter(in(nen)?)?)$/],
  ["survivor", /^(witwe[rn]?(pension\w*|rente\w*)?|hinterblieben\w*|widow(er)?s?|survivors?)$/],
  ["invalid", /^(invalid\w*|berufsunfaehig\w*|erwerbs(unfaehig|gemindert|minderung)\w*|disab(led|ility))$/],
  [
    "retired",
    /^((alters|firmen|betriebs)?(pensionist|pensionaer|rentner)\w*|pensioniert\w*|pensioners?|retire[de]e?s?|alters(pension|rente)\w*)$/,
  ],
];

/** These mean a status only in the column of statuses. As a heading, "Angestellte" may well head pensioners. */
const IN_OWN_COLUMN: readonly [Status, RegExp][] = [
  [
    "active",
    /^(akt|anw|(pensions)?anwartschaft|beschaeftigt\w*|angestellt\w*|arbeiter(in)?|employe[ed]|im dienst|in service)$/,
  ],
  ["survivor", /^(h|wwe|witw|hinterbl|surviving spouse)$/],
  ["invalid", /^(inv|bu( pension| rente)?)$/],
  ["retired", /^(pens|(in |eigen)?pension|(in )?rente|(im )?ruhestand|ruhestaendler(in)?)$/],
];

/** "Anwärter, ausgeschieden" and "nicht aktiv" are not active. */
const QUALIFIED =
  /ausgesch|ausgetr|unverfall|ehem|former|deferred|vested|verstorb|nicht|\bno[nt]\b|ruhend|beitragsfrei|waise|orphan|ohne|without/;

function statusNamedBy(text: string): Status | undefined {
  const words = normalizeText(text).split(/[^a-z]+/);
  const named = new Set(words.flatMap((word) => WORDS.find(([, pattern]) => pattern.test(word))?.[0] ?? []));
  return named.size === 1 && !QUALIFIED.test(normalizeText(text)) ? [...named][0] : undefined;
}

function statusOf(cell: Cell): Status | undefined {
  const text = normalizeText(getCellText(cell))
    .replace(/[^a-z]+/g, " ")
    .trim();
  return (
    tryOrUndefined(() => memberStatusType.read(cell, "status")) ??
    statusNamedBy(text) ??
    IN_OWN_COLUMN.find(([, pattern]) => pattern.test(text))?.[0]
  );
}

export const STATUS_FIELD: CodeField = {
  form: "code",
  label: fieldTexts.status,
  codes: statusTexts,
  spellings: HEADER_WORDS.status,
  headers: [
    /^(pensions?|versorgungs|bestands|member)(status|art|gruppe)$|^status$/,
    /^(personen|mitarbeiter|ma|beschaeftigungs|employee|employment)?(status|zustand|stat)(code|kz|kennzeichen|text)?$/,
  ],
  codeOf: statusOf,
  codeNamedBy: statusNamedBy,
};
