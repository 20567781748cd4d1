import { makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import type { WorksheetFunction } from "../../functions/runtime/define-function.ts";
import { findOptionsParameter } from "../../functions/runtime/options.ts";
import type { FunctionParameter } from "../../functions/runtime/parameters.ts";
import { functionListTexts } from "../../messages/help.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import { createCallFormula } from "../../sheets/formula.ts";
import { formatFormulaForLocale } from "../components/insert-button.tsx";
import { Code, Disclosure, Note, Section } from "../components/layout.tsx";
import { FunctionExample } from "./function-example.tsx";
import { listDocumentedOptions } from "./search.ts";

const useStyles = makeStyles({
  terms: { margin: 0, fontSize: tokens.fontSizeBase200, lineHeight: "17px" },
  term: { fontFamily: tokens.fontFamilyMonospace, fontWeight: tokens.fontWeightSemibold },
  quiet: { color: tokens.colorNeutralForeground3 },
  meaning: { margin: "0 0 8px", ":last-child": { marginBottom: 0 } },
});

interface Term {
  readonly name: string;
  readonly description: LocalizedText;
  readonly choices?: readonly string[];
  readonly traits?: readonly string[];
}

function Terms({ terms }: { readonly terms: readonly Term[] }): ReactElement {
  const styles = useStyles();
  const unmentioned = (choices: readonly string[], text: string): boolean =>
    choices.some((choice) => !text.includes(choice));
  return (
    <dl className={styles.terms}>
      {terms.map(({ name, description, choices = [], traits = [] }) => (
        <Fragment key={name}>
          <dt>
            <span className={styles.term} translate="no">
              {name}
            </span>{" "}
            <span className={styles.quiet}>{traits.join(" · ")}</span>
          </dt>
          <dd className={styles.meaning}>
            {translate(description)}{" "}
            {unmentioned(choices, translate(description)) && (
              <span className={styles.quiet}>({choices.join(", ")})</span>
            )}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

function termOf(parameter: FunctionParameter): Term {
  return {
    ...parameter,
    traits: [
      ...(parameter.optional ? [translate(functionListTexts.optional)] : []),
      ...(parameter.broadcast ? [translate(functionListTexts.takesRange)] : []),
    ],
  };
}

/** The help page of one function, made from its declaration. */
export function FunctionPage({ known }: { readonly known: WorksheetFunction }): ReactElement {
  const { name, summary, remarks, parameters } = known.declaration;
  const signature = createCallFormula(
    name,
    ...parameters.map((parameter) => ({ formula: parameter.optional ? `[${parameter.name}]` : parameter.name })),
  );
  const options = listDocumentedOptions(known.declaration).map(([key, { description, type }]) => ({
    name: key,
    description,
    choices: type.choices,
  }));
  const { refused, unrelated } = findOptionsParameter(parameters)?.scope ?? {};
  return (
    <>
      <Section title={name}>
        <div>{translate(summary)}.</div>
        <Code>{formatFormulaForLocale(signature)}</Code>
        {remarks && <Note>{translate(remarks)}</Note>}
      </Section>
      <FunctionExample known={known} />
      {parameters.length > 0 && (
        <Section title={translate(functionListTexts.arguments)}>
          <Terms terms={parameters.map(termOf)} />
          {options.length > 0 && (
            <Disclosure title={translate(functionListTexts.options, { count: options.length })}>
              <Terms terms={options} />
              {refused && <Note>{translate(functionListTexts.refusedOptions, { keys: refused })}</Note>}
              {unrelated && <Note>{translate(functionListTexts.unrelatedOptions, { keys: unrelated })}</Note>}
            </Disclosure>
          )}
        </Section>
      )}
    </>
  );
}
