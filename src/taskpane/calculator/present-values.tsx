import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ChevronDown16Regular } from "@fluentui/react-icons/svg/chevron-down";
import { ChevronRight16Regular } from "@fluentui/react-icons/svg/chevron-right";
import { type ReactElement, useState } from "react";
import { annuityBenefitTexts, calculatorTexts, stateTexts } from "../../messages/calculator.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { translate } from "../../messages/language.ts";
import { toFigureAttributes } from "../components/figure-source.ts";
import { formatNumber } from "../components/format.ts";
import { CreateHandlePrompt } from "../components/create-handle-prompt.tsx";
import { listTableRanges } from "../components/formula-ranges.ts";
import { FormulaBox } from "../components/insert-button.tsx";
import { FOCUS_RING, Note, Stack } from "../components/layout.tsx";
import { useMessageLabels } from "../components/message-labels.ts";
import { ErrorBar, Message, Notice } from "../components/messages.tsx";
import type { AnnuityBasis } from "../state/annuity-options.ts";
import type { PaneTable } from "../state/tables.ts";
import {
  BENEFITS_BY_STATE,
  describeBasisConventions,
  evaluateAnnuityCall,
  type MainBenefit,
  type ResultWithFormula,
  VALUE_DECIMALS,
} from "./values.ts";

const useStyles = makeStyles({
  state: {
    margin: "0 0 2px",
    fontSize: tokens.fontSizeBase200,
    fontWeight: tokens.fontWeightSemibold,
    color: tokens.colorNeutralForeground3,
  },
  item: { borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  row: {
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr) auto",
    alignItems: "center",
    gap: "4px",
    width: "100%",
    minHeight: "32px",
    padding: "4px 0",
    font: "inherit",
    fontSize: "13px",
    lineHeight: "17px",
    textAlign: "left",
    color: "inherit",
    backgroundColor: "transparent",
    border: "none",
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorNeutralBackground2 },
    ":focus-visible": FOCUS_RING,
  },
  code: {
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground3,
  },
  value: {
    paddingLeft: "4px",
    fontSize: tokens.fontSizeBase300,
    fontWeight: tokens.fontWeightSemibold,
    fontVariantNumeric: "tabular-nums",
  },
  openValue: { fontSize: tokens.fontSizeBase500, lineHeight: "24px", color: tokens.colorBrandForeground1 },
  missing: { fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground3 },
  details: { padding: "2px 0 10px" },
});

interface RowProps {
  readonly benefit: MainBenefit;
  readonly answer: ResultWithFormula<number>;
  readonly table: PaneTable;
  readonly open: boolean;
  onToggle(): void;
}

function ValueRow({ benefit, answer: { result, formula }, table, open, onToggle }: RowProps): ReactElement {
  const styles = useStyles();
  const labelMessage = useMessageLabels();
  const failed = result instanceof Error;
  return (
    <div className={styles.item} data-benefit={benefit}>
      <button
        type="button"
        className={styles.row}
        aria-expanded={open}
        title={failed ? labelMessage(formatErrorMessage(result)) : undefined}
        onClick={onToggle}
      >
        {open ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
        <span>
          {translate(annuityBenefitTexts[benefit])} <span className={styles.code}>{benefit}</span>
        </span>
        <span
          className={mergeClasses(styles.value, failed ? styles.missing : open && styles.openValue)}
          {...toFigureAttributes(failed ? undefined : { formula })}
        >
          {failed ? translate(calculatorTexts.unavailable) : formatNumber(result, VALUE_DECIMALS)}
        </span>
      </button>
      {open && (
        <div className={styles.details}>
          {failed ? (
            <Notice intent="warning">
              <Message text={formatErrorMessage(result)} />
            </Notice>
          ) : (
            <Stack>
              <FormulaBox formula={formula} ranges={listTableRanges(table)} />
              <CreateHandlePrompt table={table} />
            </Stack>
          )}
        </div>
      )}
    </div>
  );
}

/** The list of present values. The expanded row shows its formula, or why the table cannot give the value. */
export function PresentValueList({
  basis,
  table,
  hidden,
}: {
  readonly basis: AnnuityBasis;
  readonly table: PaneTable;
  readonly hidden: boolean;
}): ReactElement | null {
  const styles = useStyles();
  const [open, setOpen] = useState<MainBenefit | undefined>("ap");
  if (hidden) return null;
  const answers = new Map(
    BENEFITS_BY_STATE.flatMap(([, benefits]) => benefits).map((benefit) => [
      benefit,
      evaluateAnnuityCall(basis, table, benefit),
    ]),
  );
  const results = [...answers.values()].map(({ result }) => result);
  if (results.every((result) => result instanceof Error)) return <ErrorBar error={answers.get("p")?.result} />;
  const closedReasons = [...answers].flatMap(([benefit, { result }]) =>
    result instanceof Error && benefit !== open ? [formatErrorMessage(result)] : [],
  );
  return (
    <>
      {basis.age >= basis.pensionAge && <Notice>{translate(calculatorTexts.retiredByNow)}</Notice>}
      {BENEFITS_BY_STATE.map(([state, benefits]) => (
        <div key={state}>
          <h3 className={styles.state}>{translate(stateTexts[state])}</h3>
          {benefits.map((benefit) => (
            <ValueRow
              key={benefit}
              benefit={benefit}
              answer={answers.get(benefit) as ResultWithFormula<number>}
              table={table}
              open={benefit === open}
              onToggle={() => setOpen(benefit === open ? undefined : benefit)}
            />
          ))}
          {state === "survivor" && <Note>{translate(calculatorTexts.survivorIsMember)}</Note>}
        </div>
      ))}
      {[...new Set(closedReasons)].map((reason) => (
        <Note key={reason}>
          {translate(calculatorTexts.unavailable)}: <Message text={reason} />
        </Note>
      ))}
      <Note>{describeBasisConventions(basis, table)}</Note>
    </>
  );
}
