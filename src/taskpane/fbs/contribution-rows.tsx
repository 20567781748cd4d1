import { Button, makeStyles } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { createAmountType } from "../../cells/value-types.ts";
import { revaluationType, yearOrDateType } from "../../functions/fbs/contributions.ts";
import { fbsTexts as texts } from "../../messages/fbs.ts";
import { translate } from "../../messages/language.ts";
import { portfolioTexts } from "../../messages/portfolio.ts";
import { NumberField, TextField } from "../components/fields.tsx";
import { Actions } from "../components/layout.tsx";
import type { FieldBinding } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { type TypedContribution, typedRowsInput } from "./fbs-inputs.ts";

const AMOUNT = createAmountType();

const useStyles = makeStyles({
  row: {
    display: "flex",
    gap: "6px",
    alignItems: "start",
    "> div": { flex: "1 1 0" },
    "> button": { marginTop: "24px" },
  },
});

function bindRowField<Name extends keyof TypedContribution>(
  row: TypedContribution,
  name: Name,
): FieldBinding<TypedContribution[Name]> {
  return {
    value: row[name],
    inputKey: `${typedRowsInput.key}.${row.id}.${name}`,
    onChange: (value) =>
      typedRowsInput.set(
        typedRowsInput.get().map((other) => (other.id === row.id ? { ...other, [name]: value } : other)),
      ),
  };
}

export function ContributionRows({ hasRevaluation }: { readonly hasRevaluation: boolean }): ReactElement {
  const rows = useStore(typedRowsInput);
  const styles = useStyles();
  return (
    <>
      {rows.map((row, index) => {
        const number = index + 1;
        return (
          <div key={row.id} className={styles.row} role="group" aria-label={translate(texts.numbered, { number })}>
            <TextField
              label={translate(hasRevaluation ? portfolioTexts.year : texts.paid)}
              type={yearOrDateType}
              optional
              {...bindRowField(row, "paid")}
            />
            <NumberField label={translate(texts.amount)} type={AMOUNT} optional {...bindRowField(row, "amount")} />
            {hasRevaluation && (
              <NumberField
                label={translate(texts.revaluation)}
                type={revaluationType}
                optional
                {...bindRowField(row, "revaluation")}
              />
            )}
            <Button
              appearance="subtle"
              size="small"
              icon={<Dismiss16Regular />}
              aria-label={translate(texts.remove, { number })}
              disabled={rows.length === 1}
              onClick={() => typedRowsInput.set(rows.filter((other) => other !== row))}
            />
          </div>
        );
      })}
      <Actions>
        <Button size="small" onClick={() => typedRowsInput.set([...rows, { id: crypto.randomUUID(), paid: "" }])}>
          {translate(texts.add)}
        </Button>
      </Actions>
    </>
  );
}
