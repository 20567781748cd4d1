import { AUDIT_PATTERNS, AUDIT_WORDS } from "../messages/audit-labels.ts";
import { benefitLabels } from "../messages/column-labels.ts";
import { translate, translateKey } from "../messages/language.ts";
import type { AuditFinding } from "./figure.ts";

function inWords(part: string): string {
  const word = translateKey(AUDIT_WORDS, part);
  if (word) return word;
  for (const [pattern, text] of AUDIT_PATTERNS) {
    const groups = pattern.exec(part);
    if (groups) return translate(text, { 1: groups[1] ?? "", 2: groups[2] ?? "" });
  }
  return part;
}

/** In the tables of present values, a cell starts with the benefit's code. */
function benefitInWords(part: string): string[] {
  const [benefit, ...rest] = part.split(" ");
  const label = benefitLabels[benefit as keyof typeof benefitLabels];
  return label
    ? [`${translate(label)} (${benefit})`, ...(rest.length > 0 ? [inWords(rest.join(" "))] : [])]
    : [inWords(part)];
}

/** The figure's table and its place in that table, in words. The functions and the command give codes. */
export function formatFindingLabels({ table, cell }: Pick<AuditFinding, "table" | "cell">): {
  table: string;
  cell: string;
} {
  const [first, ...others] = cell.split(", ");
  const lead = /^(9|11)\./.test(table) ? benefitInWords(first) : [inWords(first)];
  return { table: table.split(", ").map(inWords).join(", "), cell: [...lead, ...others.map(inWords)].join(", ") };
}
