// Asks about the cell comments on the rows of people.
import type { ListParseState } from "../../cells/lists/parse-state.ts";
import { formatKeySubject } from "../../cells/lists/questions.ts";
import { formatRecordNames, formatRecordSubject } from "../../cells/lists/record-names.ts";
import { translate } from "../../messages/language.ts";
import { questionTexts } from "../../messages/questions.ts";
import { askAboutGroup, type ChosenRows } from "./row-groups.ts";
import { isAlarmingText, isHarmlessText } from "./vocabulary.ts";

const MAX_COMMENT_QUESTIONS = 20;
const MAX_QUOTED_LENGTH = 200;
const MAX_QUOTED_COMMENTS = 3;

interface CommentGroup {
  /** All comments of one row that are not harmless. */
  readonly text: string;
  readonly rows: readonly number[];
}

/** Groups the records by their comments. Alarming texts come first, so that they get questions of their own. */
function groupCommentedRows({ source, records }: ListParseState, skippedRows: readonly number[]): CommentGroup[] {
  const openRows = new Set(records);
  for (const row of skippedRows) openRows.delete(row);
  const comments = (source.comments ?? []).filter(({ row, text }) => openRows.has(row) && !isHarmlessText(text));
  const rowTexts = [...Map.groupBy(comments, ({ row }) => row)].map(([row, rowComments]) => ({
    row,
    text: [...new Set(rowComments.map(({ text }) => text))].join(" / "),
  }));
  const groups = [...Map.groupBy(rowTexts, ({ text }) => text)].map(([text, members]) => ({
    text,
    rows: members.map(({ row }) => row),
  }));
  const { alarming = [], other = [] } = Object.groupBy(groups, ({ text }) =>
    isAlarmingText(text) ? "alarming" : "other",
  );
  return [...alarming, ...other];
}

function quoteComment({ text }: CommentGroup): string {
  return `"${text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text}"`;
}

/** Raises one question for all rows of `groups`. */
function askAboutCommentGroups(draft: ListParseState, chosen: ChosenRows, groups: readonly CommentGroup[]): void {
  const rows = groups.flatMap((group) => group.rows).sort((first, second) => first - second);
  const subjects = groups.map((group) => `${formatRecordSubject(draft, group.rows)}:${formatKeySubject([group.text])}`);
  const message = translate(groups.length > 1 ? questionTexts.furtherComments : questionTexts.commentOnRows, {
    count: rows.length,
    rows: formatRecordNames(draft, rows),
    text: groups.slice(0, MAX_QUOTED_COMMENTS).map(quoteComment).join(", "),
  });
  askAboutGroup(draft, chosen, {
    // A long subject is hashed as a whole, since `askAboutGroup` would truncate the key and drop the text.
    key: `comment:${formatKeySubject(subjects.sort())}`,
    message: `${message} ${translate(questionTexts.whatOfRows)}`,
    rows,
  });
}

/** Rows that are already in `chosen.skip` are not asked about. */
export function askAboutComments(draft: ListParseState, chosen: ChosenRows): void {
  if (!draft.source.comments) return;
  const groups = groupCommentedRows(draft, chosen.skip);
  for (const group of groups.slice(0, MAX_COMMENT_QUESTIONS)) askAboutCommentGroups(draft, chosen, [group]);
  if (groups.length > MAX_COMMENT_QUESTIONS) askAboutCommentGroups(draft, chosen, groups.slice(MAX_COMMENT_QUESTIONS));
}
