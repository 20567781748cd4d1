import { Button, makeStyles } from "@fluentui/react-components";
import { type MouseEvent, type ReactElement, useEffect, useRef, useState } from "react";
import { formatQuestionMessage, type Answer, type Question } from "../../cells/lists/questions.ts";
import { translate } from "../../messages/language.ts";
import { listViewTexts as texts } from "../../messages/list-import.ts";
import { questionTexts, type Total } from "../../messages/questions.ts";
import { useJob } from "../components/job.tsx";
import { Actions, FOCUS_RING, Note } from "../components/layout.tsx";
import { ErrorBar, Notice } from "../components/messages.tsx";
import { useFieldsValid } from "../components/validity.tsx";
import { countPartCells } from "../worker/read-input.ts";
import type { MeasuredValuation } from "../worker/tasks.ts";
import { runInWorker } from "../worker/worker-client.ts";
import { AnswerControl } from "./answer-controls.tsx";
import { ListAnswers } from "./list-answers.tsx";
import type { PickedList } from "./use-list.ts";

/** Measuring the answers takes about as long as reading a list this many times as large. */
const EFFORT = 20;
const NO_QUESTIONS: readonly Question[] = [];

const useStyles = makeStyles({
  questions: {
    display: "flex",
    flexDirection: "column",
    gap: "14px",
    ":focus-visible": FOCUS_RING,
    // Cancels the gap of its stack. With `display: none` it could not hold the focus.
    ":empty": { marginTop: "-10px", outlineStyle: "none" },
  },
  question: { display: "flex", flexDirection: "column", gap: "6px" },
});

interface Props {
  readonly list: PickedList;
  /** Those of the list and of its valuation, or undefined while they are computed. They must keep their identity. */
  readonly questions: readonly Question[] | undefined;
  readonly measured?: MeasuredValuation;
  readonly usedKeys?: readonly string[];
}

/** The totals of each answer, by the message of its question. */
type TotalsByMessage = ReadonlyMap<string, readonly (readonly Total[])[]>;

interface AnswerTotals {
  readonly totals?: TotalsByMessage;
  readonly isOutdated: boolean;
  readonly error?: Error;
}

/** The totals arrive after the questions, since each answer needs a valuation of its own. */
function useAnswerTotals({ list: { name, parts, settings }, questions, measured }: Props): AnswerTotals {
  const { start, cancel, result, error } = useJob<Omit<Props, "list"> & { readonly totals: TotalsByMessage }>();
  const [latest, setLatest] = useState(result);
  if (result && result !== latest) setLatest(result);
  useEffect(() => {
    if (!parts || !questions?.length) return cancel();
    const request = { name, parts, settings, questions, ...measured };
    void start(async (options) => {
      const effects = await runInWorker("measureAnswers", request, EFFORT * countPartCells(parts), options);
      const totals = new Map(
        questions.map(({ refusal }, index) => [formatQuestionMessage({ refusal }), effects[index]]),
      );
      return { questions, measured, totals };
    });
  }, [start, cancel, name, parts, settings, questions, measured]);
  const isCurrent = useFieldsValid() && latest?.questions === questions && latest?.measured === measured;
  return { totals: latest?.totals, isOutdated: !isCurrent, error };
}

/** While the same cells are read again, their unanswered questions stay on screen and can be answered. */
function useVisibleQuestions({ list, questions }: Props): [readonly Question[], (answered: Question) => void] {
  const sheets = list.picks.map(({ picked }) => picked);
  const [latest, setLatest] = useState({ sheets, questions: NO_QUESTIONS });
  const hasSameSheets =
    latest.sheets.length === sheets.length && latest.sheets.every((sheet, index) => sheet === sheets[index]);
  const visible = questions ?? (hasSameSheets && !list.job.error ? latest.questions : NO_QUESTIONS);
  if (visible !== latest.questions || !hasSameSheets) setLatest({ sheets, questions: visible });
  return [visible, (answered) => setLatest({ sheets, questions: visible.filter((other) => other !== answered) })];
}

/** The open questions, each with its answers and what they do to the totals, and below them the stored answers. */
export function ListQuestions(props: Props): ReactElement | null {
  const { list } = props;
  const styles = useStyles();
  const { totals, isOutdated, error } = useAnswerTotals(props);
  const [questions, hideQuestion] = useVisibleQuestions(props);
  const container = useRef<HTMLDivElement>(null);
  // The button that had the focus is removed. The container takes it, so that a repeated key answers nothing.
  const keepFocus = (): void => container.current?.focus({ preventScroll: true });
  function chooseAnswer(question: Question, answer: Answer): void {
    list.applyAnswer(question, answer);
    hideQuestion(question);
    keepFocus();
  }
  if (!list.parts) return null;
  const messages = questions.map(({ refusal }) => formatQuestionMessage({ refusal }));
  return (
    <div
      ref={container}
      className={styles.questions}
      role="group"
      aria-label={translate(texts.questionsAndAnswers)}
      tabIndex={-1}
      data-questions
    >
      {questions.map((question, index) => {
        const [title, message] = [`${translate(questionTexts.question)} ${index + 1}`, messages[index]];
        const isRepeated = messages.indexOf(message) !== messages.lastIndexOf(message);
        return (
          <div key={isRepeated ? index : message} className={styles.question} role="group" aria-label={title}>
            <Notice intent="warning" title={title}>
              {message}
            </Notice>
            {question.answers.map((answer, position) => (
              <AnswerControl
                key={position}
                answer={answer}
                totals={isRepeated ? undefined : totals?.get(message)?.[position]}
                areTotalsOutdated={isOutdated}
                onChoose={(chosen) => chooseAnswer(question, chosen)}
              />
            ))}
            {question.isColumnMissing && <Note>{translate(texts.chooseBelow)}</Note>}
          </div>
        );
      })}
      <ErrorBar error={error} />
      <ListAnswers list={list} usedKeys={props.usedKeys} onUndo={keepFocus} />
    </div>
  );
}

function focusQuestions({ currentTarget }: MouseEvent): void {
  const container = currentTarget.closest("[data-view]")?.querySelector<HTMLElement>("[data-questions]");
  container?.closest("details")?.setAttribute("open", "");
  container?.focus({ preventScroll: true });
  container?.scrollIntoView();
}

/** Stands in place of a result, which may be far below the questions. */
export function OpenQuestionsNote(): ReactElement {
  return (
    <Actions>
      <Note>{translate(texts.answerFirst)}</Note>
      <Button size="small" onClick={focusQuestions}>
        {translate(texts.goToQuestions)}
      </Button>
    </Actions>
  );
}
