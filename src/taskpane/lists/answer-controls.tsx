// The control for one answer to a question: a button with its totals, or a field for a number.
import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, type SyntheticEvent, useState } from "react";
import { type Answer, fillInNumber, needsNumber } from "../../cells/lists/questions.ts";
import { createNumberType } from "../../cells/value-types.ts";
import { translate } from "../../messages/language.ts";
import { listViewTexts as texts } from "../../messages/list-import.ts";
import type { Total } from "../../messages/questions.ts";
import { NumberField } from "../components/fields.tsx";
import { formatNumber, formatNumberInput } from "../components/format.ts";
import { useFieldsValid, ValidationScope } from "../components/validity.tsx";

const answerNumberType = createNumberType(0.000001, 1e9);

const useStyles = makeStyles({
  button: { display: "block", paddingBlock: "5px", textAlign: "left", overflowWrap: "anywhere" },
  label: { display: "block", fontWeight: tokens.fontWeightSemibold },
  total: { display: "flex", justifyContent: "space-between", gap: "8px", color: tokens.colorNeutralForeground2 },
  value: { whiteSpace: "nowrap", fontVariantNumeric: "tabular-nums" },
  outdated: { visibility: "hidden" },
  form: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", alignItems: "end", gap: "8px" },
});

interface Props {
  readonly answer: Answer;
  readonly totals?: readonly Total[];
  /** Outdated totals are invisible but keep their space, so that no button moves while new ones are computed. */
  readonly areTotalsOutdated: boolean;
  onChoose(answer: Answer): void;
}

function AnswerButton({ answer, totals = [], areTotalsOutdated, onChoose }: Props): ReactElement {
  const styles = useStyles();
  // The second click of a double click would hit the next question, which has moved up.
  return (
    <Button size="small" className={styles.button} onClick={({ detail }) => detail < 2 && onChoose(answer)}>
      <span className={styles.label}>{answer.label}</span>
      {totals.map(({ label, value, isCount }) => (
        <span key={label} className={mergeClasses(styles.total, areTotalsOutdated && styles.outdated)}>
          <span>{label}</span> <span className={styles.value}>{formatNumber(value, isCount ? 0 : 2)}</span>
        </span>
      ))}
    </Button>
  );
}

function NumberAnswer({ answer, onChoose }: Props): ReactElement {
  const styles = useStyles();
  const [number, setNumber] = useState<number>();
  const isComplete = useFieldsValid() && number !== undefined;
  function submitNumber(event: SyntheticEvent): void {
    event.preventDefault();
    if (isComplete) {
      onChoose({ ...fillInNumber(answer, number), label: `${answer.label}: ${formatNumberInput(number)}` });
    }
  }
  return (
    <form className={styles.form} onSubmit={submitNumber}>
      <NumberField label={answer.label} type={answerNumberType} optional value={number} onChange={setNumber} />
      <Button type="submit" disabled={!isComplete}>
        {translate(texts.applyNumber)}
      </Button>
    </form>
  );
}

export function AnswerControl(props: Props): ReactElement {
  if (!needsNumber(props.answer)) return <AnswerButton {...props} />;
  return (
    <ValidationScope>
      <NumberAnswer {...props} />
    </ValidationScope>
  );
}
