// Asks about a heading that may set its rows apart from the others.
import { isEmpty } from "../../cells/blanks.ts";
import {
  addListWarning,
  type ListHeading,
  type ListParseState,
  toSheetRowNumber,
} from "../../cells/lists/parse-state.ts";
import { formatRecordNames } from "../../cells/lists/record-names.ts";
import { PAGE_NUMBER } from "../../cells/lists/rows.ts";
import { getCellText, normalizeText } from "../../cells/text.ts";
import { translate } from "../../messages/language.ts";
import { questionTexts } from "../../messages/questions.ts";
import { askAboutGroup, type ChosenRows } from "./row-groups.ts";
import { isAlarmingText, isHarmlessText, isNounPhrase } from "./vocabulary.ts";

interface HeadedGroup extends ListHeading {
  readonly rows: number[];
}

/** What a program prints on every page. */
const PAGE_MARGIN =
  /^(erstellt|gedruckt|druck|ausdruck|fortsetzung|printed|created|continued|stand\b|stichtag)|\b(seite|page|blatt):? ?\d/;
/** Two groups may be the rule and its exception. */
const MIN_PARTITION_GROUPS = 3;

/** A heading holds until the next one. One that stands directly above another holds until the next such pair. */
function listHeadedGroups({ headings, header, records }: ListParseState): HeadedGroup[] {
  const titles = new Set(headings.filter(({ row }) => row < header.first).map(({ text }) => text));
  const inner = headings.filter(
    ({ row, text }) =>
      row >= header.end &&
      !titles.has(text) &&
      (isAlarmingText(text) || !PAGE_MARGIN.test(normalizeText(text))) &&
      !PAGE_NUMBER.test(normalizeText(text)),
  );
  let position = 0;
  const starts = inner.map(({ row }) => {
    while (position < records.length && records[position] < row) position++;
    return position;
  });
  const groups: HeadedGroup[] = [];
  let outerEnd = records.length;
  let pendingEnd = records.length;
  for (let index = inner.length - 1; index >= 0; index--) {
    const isOuter = starts[index + 1] === starts[index];
    if (!isOuter) outerEnd = pendingEnd;
    else pendingEnd = starts[index];
    const end = isOuter ? outerEnd : (starts[index + 1] ?? records.length);
    groups.push({ ...inner[index], rows: records.slice(starts[index], end) });
  }
  return groups.reverse();
}

/** The first rows are the rule. Several headings that divide the whole list are departments, unless they say more. */
function isHarmlessHeading(draft: ListParseState, groups: readonly HeadedGroup[], index: number): boolean {
  const { text, rows } = groups[index];
  if (isAlarmingText(text)) return false;
  const { status, sex } = draft.kind.fields;
  const namesCode = [status, sex].some((field) => field.form === "code" && field.codeNamedBy(text) !== undefined);
  if (namesCode || isHarmlessText(text) || rows[0] === draft.records[0]) return true;
  const repeatsCell = draft.columns.some(
    ({ field, index: column }) => !field && getCellText(draft.grid[rows[0]][column]) === text,
  );
  const isPartition = groups[0].rows[0] === draft.records[0] && groups.length >= MIN_PARTITION_GROUPS;
  return repeatsCell || (isPartition && isNounPhrase(text));
}

/** Returns the texts that head no rows. */
export function askAboutHeadings(draft: ListParseState, chosen: ChosenRows): ListHeading[] {
  const all = listHeadedGroups(draft);
  const groups = all.filter(({ rows }) => rows.length > 0);
  const doubtful = groups.filter((_, index) => !isHarmlessHeading(draft, groups, index));
  for (const [text, same] of Map.groupBy(doubtful, (group) => group.text)) {
    const rows = same.flatMap((group) => group.rows);
    const details = {
      text: `"${text}"`,
      row: toSheetRowNumber(draft, same[0].row),
      rows: formatRecordNames(draft, rows),
    };
    const message = translate(questionTexts.heading, details);
    if (!draft.source.isImported) {
      draft.doubts.push({ kind: "underHeading", text, rows });
      addListWarning(draft, "heading", message);
      continue;
    }
    askAboutGroup(draft, chosen, { key: `heading:${text}`, message, rows });
  }
  return all.filter(({ rows }) => rows.length === 0);
}

/** A lone text that is shaped like the names around it is a person whose other cells are empty. */
export function restoreNameOnlyRows(draft: ListParseState): void {
  const { grid, columns, headings, header, records } = draft;
  const column = columns.find(({ field }) => field === "name");
  if (!column || headings.length === 0) return;
  const getShape = (text: string): string => text.replace(/\p{Lu}[\p{L}'’-]*\.?/gu, "A").replace(/\d+/g, "1");
  const shapes = new Set(records.slice(0, 200).map((row) => getShape(getCellText(grid[row][column.index]))));
  const recordSet = new Set(records);
  const hasGroups = headings.some(({ row }) => row >= header.end && row < records[0]);
  const isPerson = ({ row, text }: ListHeading): boolean =>
    recordSet.has(row - 1) &&
    !hasGroups &&
    !isEmpty(grid[row][column.index]) &&
    shapes.has(getShape(text)) &&
    !isHarmlessText(text) &&
    !isAlarmingText(text) &&
    !PAGE_MARGIN.test(normalizeText(text)) &&
    Object.values(draft.kind.fields).every((field) => field.form !== "code" || !field.codeNamedBy(text));
  const rows = new Set(headings.filter(isPerson).map(({ row }) => row));
  if (rows.size === 0) return;
  draft.records = [...records, ...rows].sort((a, b) => a - b);
  headings.splice(0, Infinity, ...headings.filter(({ row }) => !rows.has(row)));
  const sheetRows = new Set([...rows].map((row) => toSheetRowNumber(draft, row)));
  draft.findings.splice(0, Infinity, ...draft.findings.filter(({ row }) => row === undefined || !sheetRows.has(row)));
}
