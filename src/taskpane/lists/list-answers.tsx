import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import { LIST_KINDS } from "../../import/list/kinds.ts";
import { translate } from "../../messages/language.ts";
import { listViewTexts as texts } from "../../messages/list-import.ts";
import { questionTexts } from "../../messages/questions.ts";
import { Disclosure } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import { type AnswerSummary, type MappingEntry, summarizeAnswers } from "./stored-answers.ts";
import type { PickedList } from "./use-list.ts";

const useStyles = makeStyles({
  list: { margin: 0, padding: 0 },
  item: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: "8px",
    paddingBlock: "4px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  question: { color: tokens.colorNeutralForeground3 },
  answer: { fontWeight: tokens.fontWeightSemibold },
});

function AnswerItem({ summary, onUndo }: { readonly summary: AnswerSummary; onUndo(): void }): ReactElement {
  const [styles, id] = [useStyles(), useId()];
  return (
    <li className={styles.item}>
      <div id={id}>
        <div className={styles.question}>{summary.question}</div>
        <div className={styles.answer}>{summary.answer}</div>
      </div>
      <Button size="small" aria-describedby={id} onClick={({ detail }) => detail < 2 && onUndo()}>
        {translate(texts.undoAnswer)}
      </Button>
    </li>
  );
}

function summarizeListAnswers(
  { name, parts = [], outcome }: PickedList,
  usedKeys: readonly string[] = [],
): AnswerSummary[] {
  return summarizeAnswers(
    parts.map(({ mapping }) => mapping),
    LIST_KINDS[name],
    [...(outcome?.usedAnswerKeys ?? []), ...usedKeys],
  );
}

interface Props {
  readonly list: PickedList;
  /** The keys of the answers that the valuation has applied. */
  readonly usedKeys?: readonly string[];
  onUndo(): void;
}

/** The answers that the user has clicked, and those of the mapping in use. */
export function ListAnswers({ list, usedKeys, onUndo }: Props): ReactElement | null {
  const styles = useStyles();
  const summaries = summarizeListAnswers(list, usedKeys);
  if (summaries.length === 0) return null;
  function undoAnswer({ entries }: AnswerSummary): void {
    list.undoAnswer(entries);
    onUndo();
  }
  return (
    <Disclosure startsOpen title={translate(texts.storedAnswers, { count: summaries.length })}>
      <ul className={styles.list}>
        {summaries.map((summary, index) => (
          <AnswerItem key={index} summary={summary} onUndo={() => undoAnswer(summary)} />
        ))}
      </ul>
    </Disclosure>
  );
}

interface CorrectionProps {
  readonly list: PickedList;
  /** The keys of the answers that the valuation has applied. */
  readonly usedKeys: readonly string[];
}

/** Stands beside a result, since the field of a corrected assumption still shows the value that was typed. */
export function CorrectionNotices({ list, usedKeys }: CorrectionProps): ReactElement[] {
  const isCorrection = (entry: MappingEntry): boolean =>
    "question" in entry &&
    entry.question.startsWith("setting:") &&
    entry.choice !== "keep" &&
    usedKeys.includes(entry.question);
  return summarizeListAnswers(list)
    .filter(({ entries }) => entries.some(isCorrection))
    .map(({ question, answer }) => (
      <Notice key={question} title={translate(texts.correctedAssumption)}>
        {translate(questionTexts.answered, { question, answer })}
      </Notice>
    ));
}
