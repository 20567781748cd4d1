import type { AuditFinding } from "../../audit/figure.ts";
import { formatFindingLabels } from "../../audit/labels.ts";
import { normalizeText } from "../../cells/text.ts";
import { auditSourceTexts } from "../../messages/audit.ts";
import { translate } from "../../messages/language.ts";

/** A shorter phrase must start a word, so "men" excludes "women". A longer one may be part of a German compound. */
const MIN_INFIX_LENGTH = 5;

interface SearchEntry {
  readonly finding: AuditFinding;
  /** The source, table and cell, as codes and in words. */
  readonly labels: string;
  readonly note: string;
}

type EntryFilter = (entry: SearchEntry) => boolean;

function createEntry(finding: AuditFinding): SearchEntry {
  const { table, cell } = formatFindingLabels(finding);
  const source = translate(auditSourceTexts[finding.source]);
  return {
    finding,
    labels: normalizeText(`${finding.table}: ${finding.cell} | ${source}, ${table}, ${cell}`),
    note: normalizeText(finding.note),
  };
}

/** Returns the strictest filter for `phrase` that some entry passes. Notes come last: they may name other rows. */
function createPhraseFilter(entries: readonly SearchEntry[], phrase: string): EntryFilter {
  const escaped = phrase.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const start = phrase.length < MIN_INFIX_LENGTH && /^\w/.test(phrase) ? "\\b" : "";
  const [complete, partial] = [new RegExp(`${start}${escaped}\\b`), new RegExp(start + escaped)];
  const filters: EntryFilter[] = [
    ...(start !== "" || /\d$/.test(phrase) ? [({ labels }: SearchEntry) => complete.test(labels)] : []),
    ({ labels }) => partial.test(labels),
    ({ note }) => partial.test(note),
  ];
  const filter = filters.find((candidate) => entries.some(candidate));
  if (filter || !phrase.includes(" ")) return filter ?? (() => false);
  const wordFilters = phrase.split(" ").map((word) => createPhraseFilter(entries, word));
  return (entry) => wordFilters.every((wordFilter) => wordFilter(entry));
}

/** The returned function gives the findings that match every comma-separated phrase of `query`. */
export function createFindingSearch(findings: readonly AuditFinding[]): (query: string) => AuditFinding[] {
  const entries = findings.map(createEntry);
  return (query) => {
    const filters = normalizeText(query)
      .split(/ ?, ?/)
      .map((phrase) => createPhraseFilter(entries, phrase));
    return entries.filter((entry) => filters.every((filter) => filter(entry))).map(({ finding }) => finding);
  };
}
